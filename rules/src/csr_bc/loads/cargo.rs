//! Dry bulk cargo: the loadings of a hold (4/7/3), and their pressure (4/6/1).

use scantling_hull::geometry::Point;
use scantling_hull::model::{Particulars, Ship};
use scantling_hull::schema::Notation;

use super::cases::Case;
use super::motions::Accelerations;
use crate::bulk::{Cargo, Hold, Surface, Volumes};
use crate::check::Gap;
use crate::maths::*;
use crate::mechanics::g;
use crate::trace::{Trace, given_or_default, input, lookup, step};

/// What a hold is loaded with. Masses are in t.
#[derive(Clone, Copy, Debug)]
pub enum Stowage {
    /// To the top of the coaming. A BC-C ship has no `M_H`, as its density is fixed.
    Full {
        M_H: Option<f64>,
    },
    Heavy {
        M_H: f64,
    },
    Alternate {
        M_H: f64,
        M_HD: f64,
    },
}

/// A stowage, as it lies in its hold.
#[derive(Clone, Copy, Debug)]
pub struct Stowed {
    pub surface: Surface,
    rho_C: f64,
    sin_psi: f64,
    l_H: f64,
}

impl Stowage {
    /// Those that can govern a plate or a stiffener.
    pub fn all(ship: &Ship, particulars: &Particulars, hold: &Hold) -> Result<Vec<Stowage>, Gap> {
        if particulars.notation.value == Notation::BcC {
            return Ok(vec![Stowage::Full { M_H: None }]);
        }
        let M_H = hold.cargo_mass(ship)?;
        let alternate = hold.alternate_mass(ship)?.map(|M_HD| Stowage::Alternate { M_H, M_HD });
        Ok([Stowage::Full { M_H: Some(M_H) }, Stowage::Heavy { M_H }].into_iter().chain(alternate).collect())
    }

    pub fn name(self) -> &'static str {
        match self {
            Stowage::Full { .. } => "full hold",
            Stowage::Heavy { .. } => "heavy cargo",
            Stowage::Alternate { .. } => "heavy cargo in alternate holds",
        }
    }

    pub fn stow(
        self,
        ship: &Ship,
        particulars: &Particulars,
        (hold, volumes): (&Hold, &Volumes),
        trace: &mut Trace,
    ) -> Stowed {
        let own = &ship[hold.compartment];
        trace.heading(|| format!("Cargo in {}: {}", own.name, self.name()));
        let (stated, is_heavy) = (own.hold.angle_of_repose, !matches!(self, Stowage::Full { .. }));
        lookup!(trace, Text, "4/6", psi: "deg" = stated.unwrap_or(if is_heavy { 35.0 } else { 30.0 }), "angle of repose ({})", given_or_default(stated.is_some()));
        let lying = |surface, rho_C| Stowed { surface, rho_C, sin_psi: psi.to_radians().sin(), l_H: volumes.l_H };
        let M = match self {
            Stowage::Full { M_H } => {
                let (M_H, V_H) = (M_H.unwrap_or(0.0), volumes.V_H);
                step!(trace, Text, "4/6 Table 1", rho_C: "t/m3" = max(M_H / V_H, 1.0));
                return lying(hold.full(volumes, "4/6/1.1.1", trace), rho_C);
            }
            Stowage::Heavy { M_H } => {
                input!(trace, M: "t" = M_H, "cargo in the homogeneous full load");
                M
            }
            Stowage::Alternate { M_H, M_HD } => {
                step!(trace, Text, "4/7/3.4", M: "t" = M_HD + 0.1 * M_H);
                M
            }
        };
        let (density, V_Full) = (particulars.cargo_density, volumes.V_Full());
        if M >= density.value * V_Full {
            step!(trace, Unconfirmed, "4/6/1.1.1", rho_C: "t/m3" = M / V_Full);
            return lying(hold.full(volumes, "4/6/1.1.1", trace), rho_C);
        }
        lookup!(trace, Text, "4/6 Table 1", rho_C: "t/m3" = density.value, "density of heavy cargo ({})", given_or_default(density.given));
        lying(hold.part_filled(volumes, Cargo { mass: M, density: rho_C, repose: psi }, "4/6/1.1.2", trace), rho_C)
    }
}

impl Stowed {
    /// `cos_alpha` is that of the plate's angle to the horizontal; `None` under the topside tank and the deck.
    #[inline]
    pub fn pressure(
        &self,
        case: Case,
        Accelerations { a_X, a_Y, a_Z }: Accelerations,
        cos_alpha: Option<f64>,
        Point { y, z }: Point,
        trace: &mut Trace,
    ) -> f64 {
        let Stowed { rho_C, sin_psi, l_H, .. } = *self;
        let (phase, y_G) = (case.phase, self.surface.centre.y);
        lookup!(trace, Cross, "4/6/1.1", z_C: "m" = self.surface.z_at(y), "height of the cargo's surface here");
        if z > z_C {
            return 0.0;
        }
        let K_C = if let Some(cos_alpha) = cos_alpha {
            step!(trace, Cross, "4/6", K_C: "" = pow(cos_alpha, 2.0) + (1.0 - sin_psi) * (1.0 - pow(cos_alpha, 2.0)));
            K_C
        } else {
            lookup!(trace, Unconfirmed, "4/6", K_C: "" = 0.0, "under the topside tank and the deck");
            K_C
        };
        step!(trace, Cross, "4/6/1.2.1", p_CS: "kN/m2" = rho_C * g * K_C * (z_C - z));
        step!(trace, Cross, "4/6/1.3.1", p_CW: "kN/m2" = rho_C * (0.25 * a_X * phase * 0.25 * l_H + 0.25 * a_Y * (y - y_G) + K_C * a_Z * (z_C - z)));
        step!(trace, Text, "4/6/1.3.1", p_in: "kN/m2" = max(p_CS + p_CW, 0.0));
        p_in
    }
}
