//! What each space of a section can hold, and so press on its boundaries with.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Layout, TankId};
use scantling_hull::model::{Bulkhead, CompartmentId, Extent, Particulars, Section, Ship};
use scantling_hull::schema::{Content, Role};

use super::cargo::{Stowage, Stowed};
use super::cases::Condition;
use super::liquid::Liquid;
use crate::bulk::{Hold, Volumes};
use crate::check::Gap;
use crate::net::arrangement::extent_of;
use crate::trace::Memo;

/// A compartment, in the shape of one of the section's tanks.
pub struct Space {
    pub compartment: CompartmentId,
    pub extent: Extent,
    pub centre: Point,
    pub liquid: Liquid,
    /// The conditions in which it is full of liquid.
    pub filled_in: &'static [Condition],
    pub is_tested: bool,
    pub can_flood: bool,
    pub hold: Option<(Hold, Volumes)>,
    pub cargoes: Vec<(Stowage, Memo<Stowed>)>,
    /// Why its pressures are not known.
    pub gap: Option<Gap>,
}

/// The section, with the height of its deck at side.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub ship: &'a Ship,
    pub particulars: &'a Particulars,
    pub section: &'a Section,
    pub layout: &'a Layout,
    pub z_deck: f64,
}

/// The compartments on each side of a bulkhead, and inside its lower or upper stool, each with its shape.
pub fn beside(bulkhead: &Bulkhead, stool: Option<bool>) -> impl Iterator<Item = (TankId, CompartmentId)> + use<> {
    let inside = stool.and_then(|upper| bulkhead.stool(upper)?.inside).map(|inside| (bulkhead.sides[0].0, inside));
    bulkhead.sides.into_iter().chain(inside)
}

impl Space {
    /// `hold` is its measure, if it is one.
    pub fn of(around: Surroundings, (tank, compartment): (TankId, CompartmentId), hold: Option<Hold>) -> Space {
        let Surroundings { ship, particulars, section, layout, z_deck } = around;
        let own = &ship[compartment];
        let in_double_side = || {
            layout
                .strips
                .iter()
                .any(|strip| section[strip.panel].role == Role::InnerSide && strip.sides.contains(&Some(tank)))
        };
        let filled_in: &[Condition] = match own.content {
            Content::Ballast => &[Condition::Ballast, Condition::HeavyBallast],
            // 3/6/7.2.1: a void double side is designed as a ballast tank.
            Content::Void if in_double_side() => &[Condition::Ballast, Condition::HeavyBallast],
            Content::DryBulk if own.ballast_hold.value => &[Condition::HeavyBallast],
            content if content.is_liquid() => &[Condition::Full, Condition::Ballast],
            _ => &[],
        };
        let loaded =
            hold.map(|hold| Ok::<_, Gap>((hold, hold.volumes(ship)?, Stowage::all(ship, particulars, &hold)?)));
        let unread = own.doubtful.then(Gap::unreadable);
        let gap = unread
            .or_else(|| extent_of(own).err().filter(|_| !filled_in.is_empty()))
            .or_else(|| loaded.as_ref()?.as_ref().err().cloned());
        let loaded = loaded.and_then(Result::ok);
        let cargoes = loaded.iter().flat_map(|(hold, volumes, stowages)| {
            stowages.iter().map(move |&stowage| {
                (stowage, Memo::of(|trace| stowage.stow(ship, particulars, (hold, volumes), trace)))
            })
        });
        Space {
            compartment,
            extent: own.extent.unwrap_or(section.extent),
            centre: loaded.as_ref().map_or(layout[tank].centroid, |(_, volumes, _)| volumes.centre),
            liquid: Liquid::of(own, &layout[tank], z_deck, hold.map(|hold| hold.z_coaming_top)),
            filled_in,
            // A void is tested as a cofferdam.
            is_tested: !filled_in.is_empty() || own.content == Content::Void,
            can_flood: !own.content.is_liquid(),
            cargoes: cargoes.collect(),
            hold: loaded.map(|(hold, volumes, _)| (hold, volumes)),
            gap,
        }
    }
}
