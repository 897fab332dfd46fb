//! Upper bounds on the amplitudes of the fatigue loads, at a probability of 1e-2.
//!
//! The combination factors of the fatigue load cases are not available, so each counts as 1 and all effects add.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Strip, TankId};
use scantling_hull::schema::Content;

use crate::check::Gap;
use crate::csr_h::context::Context;
use crate::csr_h::loads::cargo::pressure_ratio;
use crate::csr_h::loads::cases::Case;
use crate::csr_h::loads::hull_girder::WaveEnvelope;
use crate::csr_h::loads::motions::{Accelerations, Condition, Motions, Scenario, Voyage};
use crate::csr_h::loads::{Seaway, Station};
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::net::arrangement::extent_of;
use crate::trace::{Trace, input, lookup, step};

/// One loading condition, at one place along the ship.
#[derive(Clone, Copy)]
pub struct Passage<'a> {
    context: &'a Context<'a>,
    condition: Condition,
    seaway: &'a Seaway,
    station: &'a Station,
}

impl<'a> Passage<'a> {
    pub fn of(context: &'a Context<'a>, condition: Condition, station: &'a Station) -> Passage<'a> {
        Passage {
            context,
            condition,
            station,
            seaway: context.seaway(Voyage { condition, scenario: Scenario::Extreme }),
        }
    }

    /// kNm: vertical and horizontal.
    pub fn moments(&self, trace: &mut Trace) -> [f64; 2] {
        let ship = self.context.particulars;
        let (L, f_T, T_LC) = (ship.length, self.condition.f_T(ship), self.condition.draught(ship));
        let waves = trace.in_background(|trace| WaveEnvelope::at(ship, self.station.x, trace));
        let (M_wv_h, m_wh) = (waves.vertical.hog, waves.horizontal);
        trace.heading(|| format!("Wave moments for fatigue, in {}", self.condition.name()));
        step!(trace, Text, "4/4/3.1", M_wv: "kNm" = 0.9 * (0.27 - (6.0 + 4.0 * f_T) * L * 1e-5) * M_wv_h);
        // The rule's 0.9 is in `m_wh` already, as the non-linear factor that fatigue goes without.
        step!(trace, Cross, "4/4/3.3", M_wh: "kNm" = (0.2 + 0.04 * f_T + (11.0 - 8.0 * f_T) * L * 1e-5) * m_wh * T_LC);
        [M_wv, M_wh]
    }

    /// kN/m2, on the shell.
    pub fn sea(&self, point: Point, trace: &mut Trace) -> f64 {
        let quiet = &mut Trace::default();
        let of_case = |case: &Case| {
            let swell = self.context.swell(self.station, (self.seaway, case), quiet).unreduced();
            let wetted =
                if point.z <= swell.T_LC { point } else { Point::new((swell.B_x / 2.0).copysign(point.y), swell.T_LC) };
            abs(swell.amplitude(case, wetted, quiet))
        };
        let largest = Case::ALL.iter().filter(|case| case.phase > 0.0).map(of_case).fold(0.0, max);
        let (T_LC, z) = (self.condition.draught(self.context.particulars), point.z);
        lookup!(trace, Envelope, "4/5/1.4", P: "kN/m2" = largest, "the largest wave pressure for strength, with no reduction");
        lookup!(trace, Envelope, "9/4", f_NL: "" = 1.15, "the peak of the factor near the waterline");
        step!(trace, Envelope, "4/5/1.4", P_W: "kN/m2" = f_NL * max(0.3 * P - rho_sw * g * max(z - T_LC, 0.0), 0.0));
        P_W
    }

    fn accelerations(&self, x: f64, Point { y, z }: Point, trace: &mut Trace) -> Accelerations {
        let ship = self.context.particulars;
        let Motions { R, sin_theta, sin_phi, a_surge, a_sway, a_heave, a_roll, a_pitch, .. } =
            self.context.motions(self.seaway, trace);
        let (L, B, f_T, theta, phi) =
            (ship.length, ship.breadth, self.condition.f_T(ship), sin_theta.asin(), sin_phi.asin());
        trace.heading(|| format!("Accelerations for fatigue at x {x:.2}, y {y:.2}, z {z:.2}"));
        step!(trace, Text, "4/3/2.1.1", f_roll: "" = 0.9 * (0.23 - 4.0 * f_T * B * 1e-4));
        step!(trace, Unconfirmed, "4/3/2.1", f_phi: "" = 0.9 * (0.27 - 0.02 * f_T - (13.0 - 5.0 * f_T) * L * 1e-5));
        step!(trace, Unconfirmed, "4/3/2.2", f_pitch: "" = 0.9 * (0.28 - (5.0 + 6.0 * f_T) * L * 1e-5));
        step!(trace, Unconfirmed, "4/3/2.2", f_surge: "" = 0.9 * (0.27 - (15.0 + 4.0 * f_T) * L * 1e-5));
        step!(trace, Unconfirmed, "4/3/2.2", f_sway: "" = 0.9 * (0.24 - (6.0 - 2.0 * f_T) * B * 1e-4));
        step!(trace, Unconfirmed, "4/3/2.2", f_heave: "" = 0.9 * (0.27 + 0.02 * f_T - 17.0 * L * 1e-5));
        step!(trace, Envelope, "4/3/3.2", a_X: "m/s2" = g * sin(f_phi * phi) + f_surge * a_surge + f_pitch * a_pitch * abs(z - R));
        step!(trace, Envelope, "4/3/3.2", a_Y: "m/s2" = g * sin(f_roll * theta) + f_sway * a_sway + f_roll * a_roll * abs(z - R));
        step!(trace, Envelope, "4/3/3.2", a_Z: "m/s2" = f_heave * a_heave + f_roll * a_roll * abs(y) + f_pitch * a_pitch * abs(x - 0.45 * L));
        Accelerations { a_X, a_Y, a_Z }
    }

    /// kN/m2, from what the compartment holds in this condition.
    pub fn contents(&self, tank: TankId, strip: &Strip, point: Point, trace: &mut Trace) -> Result<f64, Gap> {
        let (context, compartment) = (self.context, self.context.compartment(tank));
        let is_laden = !matches!(self.condition, Condition::Ballast | Condition::HeavyBallast);
        let density = match compartment.content {
            Content::DryBulk if is_laden => return self.cargo(tank, strip, point, trace),
            Content::DryBulk if self.condition == Condition::HeavyBallast && compartment.ballast_hold.value => rho_sw,
            Content::CargoOil if !is_laden => return Ok(0.0),
            Content::Ballast if is_laden => return Ok(0.0),
            content if content.is_liquid() => max(compartment.density.value, 0.9),
            _ => return Ok(0.0),
        };
        let (extent, own, x, Point { y, z }) = (extent_of(compartment)?, &context.layout[tank], self.station.x, point);
        let Accelerations { a_X, a_Y, a_Z } =
            trace.in_background(|trace| self.accelerations(extent.middle(), own.centroid, trace));
        input!(trace, rho_L: "t/m3" = density, "density in {}", compartment.name);
        input!(trace, l_x: "m" = max(x - extent.aft, extent.forward - x), "to its further end");
        input!(trace, l_y: "m" = max(y - own.bounds.min.y, own.bounds.max.y - y), "to its further side");
        input!(trace, l_z: "m" = abs(max(own.bounds.max.z, compartment.hold.coaming_top.unwrap_or(0.0)) - z), "to its top");
        step!(trace, Envelope, "4/6/1.3", P_ld: "kN/m2" = rho_L * (a_X * l_x + a_Y * l_y + a_Z * l_z));
        Ok(P_ld)
    }

    fn cargo(&self, tank: TankId, strip: &Strip, Point { y, z }: Point, trace: &mut Trace) -> Result<f64, Gap> {
        let (context, x) = (self.context, self.station.x);
        if let Some(Err(gap)) = context.loads.stowage(tank, self.condition).map(|memo| &memo.value) {
            return Err(gap.clone());
        }
        let loaded = context.stowage(tank, self.condition, trace).zip(context.loads.holds.at(Some(tank)));
        let Some((stowage, hold)) = loaded.filter(|(stowage, _)| z <= stowage.surface.z_at(y)) else { return Ok(0.0) };
        let (rho_C, x_G, centre, z_C) = (stowage.rho_C, stowage.x_G, stowage.surface.centre, stowage.surface.z_at(y));
        let Accelerations { a_X, a_Y, a_Z } = trace.in_background(|trace| self.accelerations(x_G, centre, trace));
        let (K_C, y_G) = (pressure_ratio(hold.alpha(strip), stowage.psi, trace), centre.y);
        lookup!(trace, Unconfirmed, "4/6/2.4", f_dc: "" = 0.5, "for fatigue");
        step!(trace, Envelope, "4/6/2.4", P_bd: "kN/m2" =
            rho_C * (0.25 * a_X * abs(x_G - x) + 0.25 * a_Y * abs(y_G - y) + f_dc * K_C * a_Z * (z_C - z)));
        Ok(P_bd)
    }
}
