//! A hold's dimensions, measured on the section.

use scantling_hull::geometry::{Point, polygon};
use scantling_hull::layout::{Layout, Side, Strip, Tank, TankId};
use scantling_hull::model::{Compartment, CompartmentId, Extent, GroupId, Hand, Section, Ship};
use scantling_hull::schema::{self, Content, Notation, Role};

use crate::check::{Cause, Gap};

/// Lengths in m. Heights named `h` are above the inner bottom, and those named `z` above the baseline.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hold {
    pub tank: TankId,
    pub compartment: CompartmentId,
    /// The breadth above the hoppers.
    pub B_H: f64,
    /// The breadth of the flat inner bottom.
    pub B_IB: f64,
    /// The height of the inner bottom above the baseline.
    pub h_DB: f64,
    /// The top of the hopper; 0 with none.
    pub h_HPL: f64,
    /// The lower corner of the topside tank; the deck at side with none.
    pub h_HPU: f64,
    /// m2, from that corner up to the deck at the coaming.
    pub S_0: f64,
    pub z_coaming_top: f64,
    /// Where the upper part begins, which corrodes less.
    pub z_upper_part: f64,
    /// The y of the middle of its breadth.
    pub y_middle: f64,
    /// The shell is its side.
    pub single_side: bool,
    /// `None` without the compartment's `extent`.
    volumes: Option<Volumes>,
}

/// What needs the hold's length. Volumes in m3.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Volumes {
    pub extent: Extent,
    pub l_H: f64,
    /// Without the coaming.
    pub V_H: f64,
    /// Inside the coaming.
    pub V_HC: f64,
    /// Of the lower stools.
    pub V_TS: f64,
    /// The centre of the whole volume in the section. Along the ship it is the middle of `extent`.
    pub centre: Point,
}

/// What a plate is to the hold that it faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    InnerBottom,
    Hopper,
    /// The shell or the inner side.
    Side,
    Topside,
    /// The deck and the coaming.
    Top,
    Other,
}

/// The holds of a section.
#[derive(Clone, Debug, Default)]
pub(crate) struct Holds(Vec<Hold>);

impl Holds {
    pub fn of(ship: &Ship, section: &Section, layout: &Layout) -> Holds {
        let holds = layout.tank_ids().filter(|&tank| ship[layout[tank].compartment].content == Content::DryBulk);
        Holds(holds.map(|tank| Hold::measure(ship, section, layout, tank, layout[tank].compartment)).collect())
    }

    pub fn iter(&self) -> impl Iterator<Item = &Hold> + Clone {
        self.0.iter()
    }

    pub fn at(&self, side: Side) -> Option<&Hold> {
        self.iter().find(|hold| Some(hold.tank) == side)
    }

    pub fn beside(&self, strip: &Strip) -> Option<&Hold> {
        strip.sides.into_iter().find_map(|side| self.at(side))
    }

    /// The hold that `group` are the side frames of: frames on a single skin.
    pub fn framed_by(&self, section: &Section, layout: &Layout, group: GroupId) -> Option<&Hold> {
        let spans = layout.frame_spans.iter().filter(|span| span.group == group);
        let mut on_shell = spans
            .flat_map(|span| &span.strips)
            .map(|&strip| &layout[strip])
            .filter(|strip| section[strip.panel].role == Role::Side && strip.is_envelope());
        on_shell.find_map(|strip| self.beside(strip))
    }
}

impl Place {
    /// By its slope where the role does not say, so that no choice of role spares a plate the cargo's wear.
    fn of(role: Role, alpha: f64) -> Place {
        match role {
            Role::Deck | Role::Coaming if alpha >= 90.0 => Place::Top,
            Role::Topside if alpha >= 90.0 => Place::Topside,
            _ if alpha < 5.0 => Place::InnerBottom,
            _ if alpha < 80.0 && !role.is_shell() => Place::Hopper,
            Role::Hopper if alpha < 90.0 => Place::Hopper,
            Role::Side | Role::Bilge | Role::InnerSide | Role::Hopper if alpha <= 100.0 || role.is_shell() => {
                Place::Side
            }
            _ if (100.0..170.0).contains(&alpha) => Place::Topside,
            _ => Place::Other,
        }
    }
}

fn alpha(strip: &Strip, tank: TankId) -> f64 {
    let into_hold = if strip.side(Hand::Left) == Some(tank) { strip.normal() } else { -strip.normal() };
    (into_hold.z.clamp(-1.0, 1.0).acos().to_degrees() * 1e6).round() / 1e6
}

/// The area of a space between two levels, and its first moment about the baseline.
fn slice(tank: &Tank, from: f64, to: f64) -> (f64, f64) {
    let corners = tank.outlines.iter().flatten().map(|point| point.z).filter(|&z| from < z && z < to);
    let mut levels: Vec<f64> = corners.chain([from, to.max(from)]).collect();
    levels.sort_by(f64::total_cmp);
    let breadth = |z: f64| {
        let mut ys: Vec<f64> = tank.outlines.iter().flat_map(|outline| polygon::crossings(outline, z)).collect();
        ys.sort_by(f64::total_cmp);
        ys.chunks_exact(2).map(|pair| pair[1] - pair[0]).sum::<f64>()
    };
    // The breadth is linear between corners, so two Gauss points are exact.
    let points = levels.windows(2).flat_map(|pair| {
        let (middle, half) = ((pair[0] + pair[1]) / 2.0, (pair[1] - pair[0]) / 2.0);
        [-1.0, 1.0].map(|sign| (middle + sign * half / 3f64.sqrt(), half))
    });
    points.fold((0.0, 0.0), |(area, moment), (z, weight)| {
        let strip = weight * breadth(z);
        (area + strip, moment + strip * z)
    })
}

/// The lower stool of a bulkhead that is described, half at each end of the hold, between the hoppers.
fn described_stool(section: &Section, compartment: CompartmentId, breadth: f64) -> f64 {
    let bulkheads = section.bulkheads.iter().filter(|bulkhead| bulkhead.panel.is_none());
    let stools = bulkheads.filter(|bulkhead| bulkhead.sides[0].1 == compartment).filter_map(|own| own.stool(false));
    stools.map(|stool| (stool.width + stool.base_width) / 2.0 * stool.height * breadth).fold(0.0, f64::max)
}

impl Hold {
    /// The hold `own`, in the shape of the space `id`.
    pub fn measure(ship: &Ship, section: &Section, layout: &Layout, id: TankId, own: CompartmentId) -> Hold {
        let (tank, bounds) = (&layout[id], layout[id].bounds);
        let (compartment, h_DB) = (&ship[own], bounds.min.z);
        let boundary = || layout.strips.iter().filter(move |strip| strip.sides.contains(&Some(id)));
        let corners = |place: Place| {
            let strips =
                boundary().filter(move |strip| Place::of(section[strip.panel].role, alpha(strip, id)) == place);
            strips.flat_map(|strip| strip.ends)
        };
        let lowest = |place| corners(place).map(|point| point.z).reduce(f64::min);
        let z_hopper = corners(Place::Hopper).map(|point| point.z).fold(h_DB, f64::max);
        let z_corner = lowest(Place::Topside).or(lowest(Place::Top)).unwrap_or(bounds.max.z).max(z_hopper);
        let coaming = boundary().filter(|strip| section[strip.panel].role == Role::Coaming && strip.is_envelope());
        let z_deck = coaming.flat_map(|strip| strip.ends).map(|point| point.z).fold(bounds.max.z, f64::min);
        let [starboard, port] = tank.sides_at(z_hopper + 0.001);
        let B_H = port - starboard;
        let flat = corners(Place::InnerBottom).filter(|point| point.z < h_DB + 0.5).map(|point| point.y);
        let B_IB = (flat.clone().fold(f64::MIN, f64::max) - flat.fold(f64::MAX, f64::min)).clamp(0.0, B_H);
        let volumes = compartment.extent.map(|extent| {
            let (l_H, stated) = (extent.length(), compartment.hold);
            let l_hatch = stated.hatch_length.unwrap_or(l_H).min(l_H);
            let [(body, body_moment), (trunk, trunk_moment)] =
                [slice(tank, h_DB, z_deck), slice(tank, z_deck, bounds.max.z)];
            let V_TS = stated.stool_volume.unwrap_or_else(|| described_stool(section, own, B_IB));
            let V_HC = trunk * l_hatch;
            let z_G = (body_moment * l_H + trunk_moment * l_hatch) / (body * l_H + V_HC);
            let V_H = stated.volume.map_or(body * l_H - V_TS, |volume| volume - V_HC);
            Volumes { extent, l_H, V_H, V_HC, V_TS, centre: Point::new(tank.centroid.y, z_G) }
        });
        Hold {
            tank: id,
            compartment: own,
            B_H,
            B_IB,
            h_DB,
            h_HPL: z_hopper - h_DB,
            h_HPU: z_corner - h_DB,
            S_0: slice(tank, z_corner, z_deck).0,
            z_coaming_top: compartment.hold.coaming_top.unwrap_or(bounds.max.z).max(bounds.max.z),
            z_upper_part: lowest(Place::Topside).unwrap_or(z_deck - (z_deck - h_DB) / 3.0),
            y_middle: (starboard + port) / 2.0,
            single_side: boundary().any(|strip| section[strip.panel].role == Role::Side),
            volumes,
        }
    }

    /// Degrees between the plate and the horizontal, as the cargo meets it: 0 for the inner bottom, 90 for a wall, and
    /// more for an overhang.
    pub fn alpha(&self, strip: &Strip) -> f64 {
        alpha(strip, self.tank)
    }

    pub fn place(&self, section: &Section, strip: &Strip) -> Place {
        Place::of(section[strip.panel].role, self.alpha(strip))
    }

    /// Its compartment, unless that has an error.
    fn stated<'a>(&self, ship: &'a Ship) -> Result<&'a Compartment, Gap> {
        Some(&ship[self.compartment]).filter(|compartment| !compartment.doubtful).ok_or_else(Gap::unreadable)
    }

    fn asking(&self, ship: &Ship, property: &str) -> Gap {
        let compartment = &ship[self.compartment];
        Gap::asking(&schema::COMPARTMENT, compartment.origin, &compartment.name, property)
    }

    pub fn volumes(&self, ship: &Ship) -> Result<Volumes, Gap> {
        let compartment = self.stated(ship)?;
        let volumes = self.volumes.ok_or_else(|| self.asking(ship, "extent"))?;
        if volumes.V_H > 0.0 && self.B_H > 0.0 {
            return Ok(volumes);
        }
        let reason = format!("hold `{}` has no volume left beside its stools and its coaming", compartment.name);
        Err(Gap::new(Cause::MissingInput, reason).at(compartment.origin.head))
    }

    /// t: M_H.
    pub fn cargo_mass(&self, ship: &Ship) -> Result<f64, Gap> {
        self.stated(ship)?.cargo_mass.ok_or_else(|| self.asking(ship, "cargo_mass"))
    }

    /// t: M_HD. `None` where the hold is not loaded in alternate loading, or the ship has no such loading.
    pub fn alternate_mass(&self, ship: &Ship) -> Result<Option<f64>, Gap> {
        let compartment = self.stated(ship)?;
        let empty = compartment.hold.empty_in_alternate;
        match compartment.alternate_mass {
            _ if ship.particulars.is_some_and(|ship| ship.notation.value != Notation::BcA) => Ok(None),
            Some(mass) => Ok(Some(mass).filter(|&mass| mass > 0.0)),
            None if empty.given && empty.value => Ok(None),
            None => {
                let gap = self.asking(ship, "alternate_mass");
                Err(Gap { reason: format!("{}, or `empty_in_alternate = true`", gap.reason).into(), ..gap })
            }
        }
    }

    /// Whether it may be empty at the scantling draught. One of which nothing is said may be.
    pub fn may_be_empty(&self, ship: &Ship) -> bool {
        ship.particulars.is_some_and(|ship| ship.notation.value == Notation::BcA)
            && ship[self.compartment].hold.empty_in_alternate.value
    }
}

impl Volumes {
    /// To the top of the coaming.
    pub fn V_Full(&self) -> f64 {
        self.V_H + self.V_HC
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plate_is_placed_by_its_role_only_where_its_slope_agrees() {
        let cases = [
            (Role::Deck, 180.0, Place::Top),
            (Role::Deck, 0.0, Place::InnerBottom),
            (Role::Topside, 175.0, Place::Topside),
            (Role::Topside, 45.0, Place::Hopper),
            (Role::Hopper, 85.0, Place::Hopper),
            (Role::Hopper, 90.0, Place::Side),
            (Role::Side, 60.0, Place::Side),
            (Role::Side, 120.0, Place::Side),
            (Role::InnerSide, 120.0, Place::Topside),
            (Role::Other, 90.0, Place::Other),
        ];
        for (role, alpha, place) in cases {
            assert_eq!(Place::of(role, alpha), place, "{role:?} at {alpha}");
        }
    }
}
