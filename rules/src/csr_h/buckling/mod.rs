//! The buckling capacities of 8/5, in the form of IACS UR S35, as functions of a panel and its stresses.
//!
//! Lengths are net and in mm, and compression is positive. A utilisation `eta` is one over the factor by which the
//! stresses may grow before the panel fails, while the pressure stays as it is.

pub mod curved;
pub mod loading;
mod overall;
mod panels;
pub mod plate;
mod reduction;
pub mod stiffener;
pub mod strut;
pub mod torsion;
#[cfg(test)]
pub mod worked;

/// Poisson's ratio.
#[allow(non_upper_case_globals)]
const nu: f64 = 0.3;

/// N/mm2. `x` runs along a plate's long edge, or along a stiffener.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stresses {
    /// The greatest compression on each edge.
    pub sig_x: f64,
    pub sig_y: f64,
    /// The least compression on each edge, over the greatest.
    pub psi_x: f64,
    pub psi_y: f64,
    pub tau: f64,
}

impl Stresses {
    pub fn uniform(sig_x: f64, sig_y: f64, tau: f64) -> Stresses {
        Stresses { sig_x, sig_y, psi_x: 1.0, psi_y: 1.0, tau }
    }
}

/// The factor on the stresses at which `fails` turns true, which it does once at most. It is never overstated.
///
/// Beyond `limit` the panel is known to fail. A panel that carries a thousand times its load counts as failing there.
fn failure_factor(limit: f64, fails: impl Fn(f64) -> bool) -> f64 {
    let (mut safe, mut failed) = (0.0, crate::maths::min(limit, 1000.0));
    for _ in 0..48 {
        let middle = f64::midpoint(safe, failed);
        *(if fails(middle) { &mut failed } else { &mut safe }) = middle;
        if failed - safe < 1e-6 * safe {
            break;
        }
    }
    safe
}
