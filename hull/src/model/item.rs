//! Whatever has a size and a grade, seen without regard to what it is.

use std::fmt;

use super::{GroupId, Material, Origin, Section, SizeSource, StrakeId, Waiver};
use crate::profile::Profile;
use crate::wording::trimmed;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Item {
    Strake(StrakeId),
    Group(GroupId),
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
    pub waivers: &'a [Waiver],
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
        self.strake_ids().map(Item::Strake).chain(self.group_ids().map(Item::Group))
    }

    pub fn scantling(&self, item: Item) -> Scantling<'_> {
        macro_rules! view {
            ($owner:expr, $size:expr) => {
                Scantling {
                    origin: $owner.origin,
                    size: $size,
                    material: &$owner.material,
                    owners_extra: $owner.owners_extra,
                    source: $owner.source,
                    waivers: &$owner.waivers,
                }
            };
        }
        match item {
            Item::Strake(id) => view!(self[id], Size::Plate(self[id].thickness)),
            Item::Group(id) => view!(self[id], Size::Profile(self[id].profile)),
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
            _ => {}
        }
    }

    /// t per metre of the ship's length, both sides counted.
    pub fn item_steel(&self, item: Item) -> f64 {
        match item {
            Item::Strake(id) => self.strake_steel(id),
            Item::Group(id) => self.group_steel(id),
        }
    }
}
