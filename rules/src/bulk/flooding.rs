//! The loads on the corrugated bulkhead of a flooded hold.

use scantling_hull::layout::Tank;
use scantling_hull::model::{Bulkhead, Compartment};
use scantling_hull::schema::{self, Content, Freeboard, Notation};

use crate::check::{Gap, LoadCase};
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::net::Net;
use crate::net::arrangement::extent_of;
use crate::trace::{Trace, input, lookup, step};

/// Where an edition states the loads of a flooded hold, and what its corrugations must meet.
#[derive(Debug)]
pub struct FloodClauses {
    pub loads: &'static str,
    pub thickness: &'static str,
    pub strength: &'static str,
}

/// t/m3: a lighter cargo earns a lower flood in alternate loading.
const LIGHT_CARGO: f64 = 1.78;
const PERMEABILITY: f64 = 0.3;
/// The layers in which a hold is filled.
const LAYERS: u32 = 200;

/// A level cargo.
#[derive(Clone, Copy, Debug)]
struct Cargo {
    density: f64,
    z_C: f64,
    /// Degrees.
    repose: f64,
}

/// One hold flooded.
#[derive(Clone, Copy, Debug)]
pub struct Flood {
    z_F: f64,
    cargo: Option<Cargo>,
    /// In homogeneous loading, the cargo of the hold beyond.
    backing: Option<Cargo>,
    condition: &'static str,
    pub clauses: &'static FloodClauses,
}

impl Cargo {
    /// `Ok(None)` for no cargo. A mass that does not fit at this density fills the hold at a greater one.
    fn of(net: &Net, bulkhead: &Bulkhead, hold: &Compartment, mass: f64, density: f64) -> Result<Option<Cargo>, Gap> {
        let (tank, length): (&Tank, f64) = (&net.layout[bulkhead.sides[0].0], extent_of(hold)?.length());
        let ([floor, top], stool) = (bulkhead.heights, bulkhead.stool(false));
        let step = (top - floor) / f64::from(LAYERS);
        let (mut volume, mut z_C) = (0.0, floor);
        while z_C < top - step / 2.0 && volume * density < mass {
            let ([starboard, port], rise) = (tank.sides_at(z_C + step / 2.0), z_C + step / 2.0 - floor);
            // Half a stool stands at each end of the hold.
            let taken =
                stool.filter(|stool| rise < stool.height).map_or(0.0, |stool| stool.width.midpoint(stool.base_width));
            let area = (port - starboard) * max(length - taken, 0.0);
            let layer = min(step, (mass / density - volume) / area + 1e-9);
            (volume, z_C) = (volume + area * layer, z_C + layer);
        }
        let density = mass / volume;
        let repose = hold.hold.angle_of_repose.unwrap_or(if density > 2.999 { 35.0 } else { 30.0 });
        Ok((mass > 0.0).then_some(Cargo { density, z_C, repose }))
    }

    /// The density, the head above `z`, and the share of its weight with which it presses sideways.
    fn at(self, z: f64, clause: &'static str, trace: &mut Trace) -> [f64; 3] {
        input!(trace, rho_C: "t/m3" = self.density, "density of the cargo");
        input!(trace, h_C: "m" = max(self.z_C - z, 0.0), "head of cargo, levelled at z {:.2}", self.z_C);
        lookup!(trace, Cross, clause, K_f: "" = pow((45.0 - self.repose / 2.0).to_radians().tan(), 2.0), "tan^2(45 - psi / 2), with an angle of repose of {} deg", self.repose);
        [rho_C, h_C, K_f]
    }
}

impl Flood {
    pub fn label(&self) -> LoadCase {
        LoadCase { condition: self.condition, ..LoadCase::named("flooded hold") }
    }

    /// The resultant, in kN/m2.
    pub fn pressure(&self, z: f64, trace: &mut Trace) -> f64 {
        trace.heading(|| format!("Pressure of the flooded hold at z {z:.2}"));
        lookup!(trace, Cross, self.clauses.loads, h_F: "m" = max(self.z_F - z, 0.0), "head of water, flooded to z {:.2}", self.z_F);
        let ([rho_C, h_C, K_f], perm) =
            (self.cargo.map_or([0.0; 3], |cargo| cargo.at(z, self.clauses.loads, trace)), PERMEABILITY);
        step!(trace, Cross, self.clauses.loads, P_f: "kN/m2" = g * (rho_sw * h_F + (rho_C * h_C - rho_sw * (1.0 - perm) * min(h_C, h_F)) * K_f));
        let Some([rho_C, h_C, K_f]) = self.backing.map(|cargo| cargo.at(z, self.clauses.loads, trace)) else {
            return P_f;
        };
        step!(trace, Cross, self.clauses.loads, P_R: "kN/m2" = P_f - 0.8 * rho_C * g * h_C * K_f);
        P_R
    }

    /// kN, on a breadth of `s` mm above the height `foot`.
    pub fn force(&self, foot: f64, s: f64, trace: &mut Trace) -> f64 {
        trace.in_background(|trace| self.pressure(foot, trace));
        let surfaces = [self.cargo, self.backing].map(|cargo| cargo.map_or(foot, |cargo| cargo.z_C));
        let mut corners = [foot, self.z_F, surfaces[0], surfaces[1]].map(|z| max(z, foot));
        corners.sort_by(f64::total_cmp);
        let mean = |pair: &[f64]| self.pressure(pair[0].midpoint(pair[1]), &mut Trace::default());
        let per_metre: f64 = corners.windows(2).map(|pair| mean(pair) * (pair[1] - pair[0])).sum();
        trace.heading(|| "Corrugation".into());
        lookup!(trace, Cross, self.clauses.loads, F_R: "kN" = abs(per_metre) * s / 1000.0, "that pressure summed over the height, on one corrugation {s:.0} mm wide");
        F_R
    }
}

pub fn bounds_a_hold(net: &Net, bulkhead: &Bulkhead) -> bool {
    bulkhead.panel.is_none() && bulkhead.sides.iter().any(|&(_, id)| net.ship[id].content == Content::DryBulk)
}

/// Each hold beside the bulkhead in turn: empty, in homogeneous loading, and in alternate loading.
pub fn floods(net: &Net, bulkhead: &Bulkhead, clauses: &'static FloodClauses) -> Result<Vec<Flood>, Gap> {
    let (ship, sides) = (net.particulars, bulkhead.sides.map(|(_, id)| &net.ship[id]));
    let is_small = ship.freeboard.value == Freeboard::B && ship.deadweight.is_some_and(|tonnes| tonnes < 50_000.0);
    let share =
        if sides.iter().any(|hold| hold.hold.foremost.value) { 1.0 } else { 0.9 } - if is_small { 0.05 } else { 0.0 };
    let flood = Flood { z_F: share * ship.depth, cargo: None, backing: None, condition: "no cargo", clauses };
    let (mut floods, densest) = (vec![flood], ship.cargo_density.value);
    let asking = |hold: &Compartment, property| Gap::asking(&schema::COMPARTMENT, hold.origin, &hold.name, property);
    let homogeneous = |hold: &Compartment, density: f64| match hold.content {
        _ if hold.doubtful => Err(Gap::unreadable()),
        Content::DryBulk => {
            Cargo::of(net, bulkhead, hold, hold.cargo_mass.ok_or_else(|| asking(hold, "cargo_mass"))?, density)
        }
        _ => Ok(None),
    };
    for [own, beyond] in [sides, [sides[1], sides[0]]].into_iter().filter(|[own, _]| own.content == Content::DryBulk) {
        for density in [densest, min(densest, LIGHT_CARGO), 1e-3] {
            let (cargo, backing) = (homogeneous(own, density)?, homogeneous(beyond, density)?);
            floods.push(Flood { cargo, backing, condition: "homogeneous loading", ..flood });
            let is_empty = own.hold.empty_in_alternate.given && own.hold.empty_in_alternate.value;
            if ship.notation.value == Notation::BcA && (own.alternate_mass.is_some() || !is_empty) {
                let mass = own.alternate_mass.ok_or_else(|| asking(own, "alternate_mass"))?;
                let cargo = Cargo::of(net, bulkhead, own, mass, density)?;
                let is_light = cargo.is_some_and(|cargo| cargo.density < LIGHT_CARGO - 1e-3);
                let z_F = flood.z_F - if is_light { 0.05 * ship.depth } else { 0.0 };
                floods.push(Flood { z_F, cargo, backing: None, condition: "alternate loading", clauses });
            }
        }
    }
    Ok(floods)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With a repose of 30 degrees, `K_f` is a third.
    fn flood(z_C: f64) -> Flood {
        Flood {
            z_F: 20.0,
            cargo: Some(Cargo { density: 1.5, z_C, repose: 30.0 }),
            backing: None,
            condition: "",
            clauses: &FloodClauses { loads: "", thickness: "", strength: "" },
        }
    }

    #[test]
    fn cargo_below_the_water_presses_with_its_buoyant_weight() {
        let (at_foot, at_cargo) = (9.81 * (1.025 * 14.0 + (1.5 - 0.7175) * 9.0 / 3.0), 9.81 * 1.025 * 5.0);
        assert_rounds_to(flood(15.0).pressure(6.0, &mut Trace::default()), at_foot, 9);
        assert_rounds_to(
            flood(15.0).force(6.0, 1200.0, &mut Trace::default()),
            1.2 * (at_cargo * 2.5 + (at_cargo + at_foot) * 4.5),
            9,
        );
    }

    #[test]
    fn cargo_above_the_water_presses_with_its_whole_weight() {
        let (at_foot, at_water) = (9.81 * (1.025 * 14.0 + (1.5 * 17.0 - 0.7175 * 14.0) / 3.0), 9.81 * 1.5);
        assert_rounds_to(
            flood(23.0).force(6.0, 1000.0, &mut Trace::default()),
            at_water * 1.5 + (at_water + at_foot) * 7.0,
            9,
        );
    }

    #[test]
    fn the_next_hold_presses_back_with_four_fifths_of_its_cargo() {
        let (alone, trace) = (flood(15.0), &mut Trace::default());
        let backed = Flood { backing: alone.cargo, ..alone };
        assert_rounds_to(alone.pressure(6.0, trace) - backed.pressure(6.0, trace), 0.8 * 1.5 * 9.81 * 3.0, 9);
    }
}
