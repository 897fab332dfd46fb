//! Whatever has a size and a grade, seen without regard to what it is.

use std::fmt;

use super::{Duty, Gauged, GroupId, Material, Origin, PartId, Section, SizeSource, StrakeId, Waiver};
use crate::profile::Profile;
use crate::span::Span;
use crate::wording::trimmed;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Item {
    Strake(StrakeId),
    Group(GroupId),
    Part(PartId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    /// As built, in mm.
    Plate(f64),
    Profile(Profile),
}

pub struct Scantling<'a> {
    pub origin: Origin,
    pub size: Size,
    pub material: &'a Material,
    pub owners_extra: f64,
    pub source: SizeSource,
    pub gauged: Gauged,
    /// Of a corrugation's webs, where they are stated apart from its flanges.
    pub web: Option<(f64, Span)>,
    pub gauged_web: Gauged,
    pub waivers: &'a [Waiver],
}

impl Scantling<'_> {
    /// mm, as built: of a profile's or a corrugation's web, or else of the plate.
    pub fn web_thickness(&self) -> f64 {
        self.web.map_or(self.size.thickness(), |web| web.0)
    }

    pub fn is_gauged(&self) -> bool {
        self.gauged.or(self.gauged_web).is_some()
    }
}

impl Size {
    /// Of a profile, its web's.
    pub fn thickness(self) -> f64 {
        match self {
            Size::Plate(thickness) => thickness,
            Size::Profile(profile) => profile.web_thickness,
        }
    }

    pub fn profile(self) -> Option<Profile> {
        if let Size::Profile(profile) = self { Some(profile) } else { None }
    }
}

/// As the format writes it.
impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Size::Plate(thickness) => f.write_str(&trimmed(*thickness, 3)),
            Size::Profile(profile) => profile.fmt(f),
        }
    }
}

impl Section {
    pub fn items(&self) -> impl Iterator<Item = Item> + use<> {
        self.strake_ids()
            .map(Item::Strake)
            .chain(self.group_ids().map(Item::Group))
            .chain(self.part_ids().map(Item::Part))
    }

    #[inline]
    pub fn scantling(&self, item: Item) -> Scantling<'_> {
        let (web, gauged_web) = match item {
            Item::Strake(id) => (self[id].corrugation_web, self[id].gauged_web),
            Item::Part(id) => match self[id].duty {
                Duty::Plating { web, gauged_web, .. } => (web, gauged_web),
                _ => (None, None),
            },
            Item::Group(_) => (None, None),
        };
        macro_rules! view {
            ($owner:expr, $size:expr) => {
                Scantling {
                    origin: $owner.origin,
                    size: $size,
                    material: &$owner.material,
                    owners_extra: $owner.owners_extra,
                    source: $owner.source,
                    gauged: $owner.gauged,
                    web,
                    gauged_web,
                    waivers: &$owner.waivers,
                }
            };
        }
        match item {
            Item::Strake(id) => view!(self[id], Size::Plate(self[id].thickness)),
            Item::Group(id) => view!(self[id], Size::Profile(self[id].profile)),
            Item::Part(id) => view!(self[id], self[id].size),
        }
    }

    /// A size of the wrong kind for the item is ignored.
    pub fn resize(&mut self, item: Item, size: Size, material: &Material) {
        match (item, size) {
            (Item::Strake(id), Size::Plate(thickness)) => {
                (self[id].thickness, self[id].material) = (thickness, material.clone())
            }
            (Item::Group(id), Size::Profile(profile)) => {
                (self[id].profile, self[id].material) = (profile, material.clone())
            }
            (Item::Part(id), size) if std::mem::discriminant(&size) == std::mem::discriminant(&self[id].size) => {
                (self[id].size, self[id].material) = (size, material.clone());
            }
            _ => {}
        }
    }

    /// mm: the depth of a primary member's web, or of any other profile's.
    pub fn web_depth(&self, part: PartId) -> f64 {
        match (self[part].size, self[part].duty) {
            (Size::Profile(profile), _) => profile.web_height,
            (_, Duty::Primary { primary, .. }) => self[primary].depth.unwrap_or(0.0),
            _ => 0.0,
        }
    }

    /// t per metre of the ship's length, both sides counted.
    pub fn item_steel(&self, item: Item) -> f64 {
        match item {
            Item::Strake(id) => self.strake_steel(id),
            Item::Group(id) => self.group_steel(id),
            Item::Part(id) => self.part_steel(id),
        }
    }
}
