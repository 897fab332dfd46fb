//! Section properties of the hull girder, and its weight.

use std::iter::Sum;
use std::ops::{Add, Sub};

use crate::geometry::Point;
use crate::model::{Duty, GroupId, Item, LongitudinalId, PartId, PrimaryKind, STEEL_DENSITY, Section, Size, StrakeId};
use crate::profile::Shape;
use crate::schema::Ends;

/// Area and its moments about the origin, in m. They add up over the parts of a section.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Moments {
    pub area: f64,
    first: Point,
    /// The integrals of y² and of z².
    second: Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Properties {
    /// m2
    pub area: f64,
    /// Its z is the height of the neutral axis.
    pub centroid: Point,
    /// m4, for vertical bending.
    pub inertia: f64,
    /// m4, for horizontal bending.
    pub inertia_horizontal: f64,
}

impl Moments {
    /// `own` holds the integrals of y² and z² about the centroid.
    fn of(area: f64, centroid: Point, own: Point) -> Moments {
        let first = centroid * area;
        Moments { area, first, second: own + Point::new(first.y * centroid.y, first.z * centroid.z) }
    }

    fn with_twin(self, twin: bool) -> Moments {
        if twin { self + Moments { first: self.first.mirrored(), ..self } } else { self }
    }

    pub fn properties(self) -> Properties {
        let centroid = self.first * (1.0 / self.area.max(f64::MIN_POSITIVE));
        Properties {
            area: self.area,
            centroid,
            inertia: self.second.z - self.first.z * centroid.z,
            inertia_horizontal: self.second.y - self.first.y * centroid.y,
        }
    }
}

impl Add for Moments {
    type Output = Moments;
    fn add(self, other: Moments) -> Moments {
        Moments { area: self.area + other.area, first: self.first + other.first, second: self.second + other.second }
    }
}

impl Sub for Moments {
    type Output = Moments;
    fn sub(self, other: Moments) -> Moments {
        self + Moments { area: -other.area, first: -other.first, second: -other.second }
    }
}

impl Sum for Moments {
    fn sum<I: Iterator<Item = Moments>>(parts: I) -> Moments {
        parts.fold(Moments::default(), Add::add)
    }
}

impl Section {
    /// What a strake and its twin give the hull girder, `loss` mm thinner than built.
    pub fn strake_moments(&self, id: StrakeId, loss: f64) -> Moments {
        let (strake, panel) = (&self[id], &self[self[id].panel]);
        if !panel.effective {
            return Moments::default();
        }
        let t = (strake.thickness - loss).max(0.0) / 1000.0;
        let points = || panel.path.between(strake.from, strake.to);
        let runs = points().zip(points().skip(1)).map(|(a, b)| {
            let (along, across) = (b - a, (b - a).unit().left() * t);
            let area = along.length() * t;
            let own = Point::new(along.y.powi(2) + across.y.powi(2), along.z.powi(2) + across.z.powi(2));
            Moments::of(area, a.toward(b, 0.5), own * (area / 12.0))
        });
        runs.sum::<Moments>().with_twin(self.mirrors_panel(strake.panel))
    }

    /// A sniped stiffener is not continuous, so it takes none of the hull girder's load.
    pub fn is_in_hull_girder(&self, group: GroupId) -> bool {
        self[self[group].panel].effective && self[group].ends.value != Ends::Pinned
    }

    /// What a longitudinal of this shape and its twin give the hull girder. The web starts on the moulded line.
    pub fn longitudinal_moments(&self, id: LongitudinalId, shape: &Shape) -> Moments {
        let member = &self[id];
        if !self.is_in_hull_girder(member.group) {
            return Moments::default();
        }
        let centroid = member.root + (member.flange * shape.centroid.y + member.web * shape.centroid.z) * 1e-3;
        let [across, along, product] = shape.second_moments;
        let own = |flange: f64, web: f64| {
            (flange * flange * across + web * web * along + 2.0 * flange * web * product) * 1e-12
        };
        let own = Point::new(own(member.flange.y, member.web.y), own(member.flange.z, member.web.z));
        Moments::of(shape.area * 1e-6, centroid, own).with_twin(self.mirrors_longitudinal(id))
    }

    /// As built.
    pub fn gross_properties(&self) -> Properties {
        let plating: Moments = self.strake_ids().map(|id| self.strake_moments(id, 0.0)).sum();
        let stiffeners = self.groups.iter().flat_map(|group| {
            let shape = group.profile.shape(0.0);
            group.longitudinals().map(move |id| self.longitudinal_moments(id, &shape))
        });
        (plating + stiffeners.sum()).properties()
    }

    /// t/m of a strake and its twin.
    pub fn strake_steel(&self, id: StrakeId) -> f64 {
        let strake = &self[id];
        let sides = if self.mirrors_panel(strake.panel) { 2.0 } else { 1.0 };
        let corrugation = self.corrugated(strake.panel).and_then(|bulkhead| self[bulkhead].corrugation);
        let folds = corrugation.map_or(1.0, |corrugation| corrugation.folds());
        let thickness = self.mean_thickness(Item::Strake(id));
        sides * folds * strake.width() * thickness * 1e-3 * STEEL_DENSITY
    }

    /// mm, over the flanges and webs of a corrugation.
    fn mean_thickness(&self, item: Item) -> f64 {
        let own = self.scantling(item);
        let flange = own.size.thickness();
        let folded = own.web.and_then(|(web, _)| Some((web, self[self.corrugation_of(item)?].corrugation?)));
        folded.map_or(flange, |(web, shape)| (shape.flange * flange + shape.web * web) / (shape.flange + shape.web))
    }

    /// t/m of a statement's stiffeners or frames, and their twins.
    pub fn group_steel(&self, id: GroupId) -> f64 {
        let group = &self[id];
        let sides = |twin: bool| if twin { 2.0 } else { 1.0 };
        let metres = match group.frames() {
            Some(frames) => {
                sides(self.mirrors_panel(group.panel)) * (frames.to - frames.from) * 1000.0 / frames.spacing
            }
            None => group.longitudinals().map(|member| sides(self.mirrors_longitudinal(member))).sum(),
        };
        metres * group.profile.shape(0.0).area * 1e-6 * STEEL_DENSITY
    }

    /// t/m of a part and its twin, spread over the spacing of its member or the length of its tank.
    pub fn part_steel(&self, id: PartId) -> f64 {
        let part = &self[id];
        let is_tie =
            matches!(part.duty, Duty::Primary { primary, .. } if matches!(self[primary].kind, PrimaryKind::CrossTie));
        let volume = match part.size {
            Size::Plate(_) => self.mean_thickness(Item::Part(id)) * 1e-3,
            Size::Profile(profile) => {
                (profile.shape(0.0).area + if is_tie { profile.flange_breadth * profile.flange_thickness } else { 0.0 })
                    * 1e-6
            }
        };
        part.amount * volume * STEEL_DENSITY
    }

    /// t/m of all that is described, whether or not it counts in the hull girder.
    pub fn steel_per_metre(&self) -> f64 {
        self.items().map(|item| self.item_steel(item)).sum()
    }
}
