//! Dry bulk cargo: its mass, density and pressure (4/6/2), in t, t/m3 and kN/m2.

use scantling_hull::geometry::Point;
use scantling_hull::model::Ship;

use super::motions::{Accelerations, Condition};
use crate::bulk::{Cargo, Hold, Surface};
use crate::check::Gap;
use crate::maths::*;
use crate::mechanics::g;
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// The cargo of one hold in one loading condition.
#[derive(Clone, Copy, Debug)]
pub struct Stowage {
    pub rho_C: f64,
    /// The angle of repose, in degrees.
    pub psi: f64,
    pub surface: Surface,
    pub x_G: f64,
}

/// The conditions in which a hold may carry cargo.
pub const LOADED: [Condition; 4] =
    [Condition::Full, Condition::HeavyCargo, Condition::AlternateLight, Condition::AlternateHeavy];

/// `alpha` is the plate's angle to the horizontal as the cargo meets it, in degrees.
pub fn pressure_ratio(alpha: f64, psi: f64, trace: &mut Trace) -> f64 {
    let (sin_alpha, sin_psi) = (sin(alpha.to_radians()), sin(psi.to_radians()));
    if alpha <= 90.0 {
        step!(trace, Cross, "4/6/2.4", K_C: "" = 1.0 - sin_psi * pow(sin_alpha, 2.0));
        K_C
    } else if alpha <= 120.0 {
        step!(trace, Cross, "4/6/2.4", K_C: "" = (1.0 - sin_psi) * pow(sin_alpha, 2.0));
        K_C
    } else {
        step!(trace, Cross, "4/6/2.4", K_C: "" = 0.75 * (1.0 - sin_psi) * max(1.0 - (alpha - 120.0) / max(60.0 - psi, 1e-9), 0.0));
        K_C
    }
}

impl Stowage {
    /// Table 1. `Ok(None)` where the hold is not loaded in this condition.
    pub fn of(ship: &Ship, hold: &Hold, condition: Condition, trace: &mut Trace) -> Result<Option<Stowage>, Gap> {
        let (compartment, volumes) = (&ship[hold.compartment], hold.volumes(ship)?);
        let densest = ship.particulars.ok_or_else(Gap::unreadable)?.cargo_density;
        trace.heading(|| format!("Cargo of {} in {}", compartment.name, condition.name()));
        input!(trace, M_H: "t" = hold.cargo_mass(ship)?, "cargo mass in homogeneous loading (given)");
        input!(trace, V_Full: "m3" = volumes.V_Full(), "volume of the hold, with its coaming");
        let M = match condition {
            Condition::Full => {
                step!(trace, Unconfirmed, "4/6 Table 1", M: "t" = max(M_H, 1.0 * V_Full));
                M
            }
            Condition::HeavyCargo => M_H,
            _ => {
                let Some(mass) = hold.alternate_mass(ship)? else { return Ok(None) };
                input!(trace, M_HD: "t" = mass, "cargo mass in alternate loading (given)");
                step!(trace, Unconfirmed, "4/6 Table 1", M: "t" = M_HD + 0.1 * M_H);
                M
            }
        };
        let is_heavy =
            matches!(condition, Condition::HeavyCargo | Condition::AlternateHeavy) && M / densest.value < V_Full;
        let stated = compartment.hold.angle_of_repose;
        let repose = stated.unwrap_or(if is_heavy { 35.0 } else { 30.0 });
        lookup!(trace, Cross, "4/6", psi: "deg" = repose, "angle of repose ({})", given_or_default(stated.is_some()));
        let (rho_C, surface) = if is_heavy {
            lookup!(trace, Unconfirmed, "4/6 Table 1", rho_C: "t/m3" = densest.value, "density of heavy cargo ({})", given_or_default(densest.given));
            (rho_C, hold.part_filled(&volumes, Cargo { mass: M, density: rho_C, repose }, "4/6/2.3", trace))
        } else {
            step!(trace, Unconfirmed, "4/6 Table 1", rho_C: "t/m3" = M / V_Full);
            (rho_C, hold.full(&volumes, "4/6/2.3", trace))
        };
        Ok(Some(Stowage { rho_C, psi, surface, x_G: volumes.extent.middle() }))
    }

    /// Without `moving`, which is `f_beta` and the accelerations at the cargo's centre, it is the static pressure.
    pub fn pressure(
        &self,
        moving: Option<(f64, Accelerations)>,
        alpha: f64,
        x: f64,
        Point { y, z }: Point,
        trace: &mut Trace,
    ) -> f64 {
        let (rho_C, x_G, y_G) = (self.rho_C, self.x_G, self.surface.centre.y);
        input!(trace, z_C: "m" = self.surface.z_at(y), "height of the cargo's surface here");
        let K_C = pressure_ratio(alpha, self.psi, trace);
        step!(trace, Cross, "4/6/2.4", P_bs: "kN/m2" = rho_C * g * K_C * max(z_C - z, 0.0));
        let Some((f_beta, Accelerations { a_X, a_Y, a_Z })) = moving.filter(|_| z <= z_C) else { return P_bs };
        step!(trace, Cross, "4/6/2.4", P_bd: "kN/m2" =
            f_beta * rho_C * (0.25 * a_X * (x_G - x) + 0.25 * a_Y * (y_G - y) + K_C * a_Z * (z_C - z)));
        step!(trace, Cross, "4/6/2.4", P_in: "kN/m2" = max(P_bs + P_bd, 0.0));
        P_in
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cargo_presses_less_on_a_wall_and_on_an_overhang() {
        for (alpha, K_C) in [(0.0, 1.0), (90.0, 0.5), (120.0, 0.375), (135.0, 0.1875), (160.0, 0.0)] {
            assert_close(pressure_ratio(alpha, 30.0, &mut Trace::default()), K_C);
        }
    }
}
