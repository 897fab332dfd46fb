//! The surface of the cargo: level in a full hold, and a flat-topped heap in one that is part filled.

use scantling_hull::geometry::Point;

use super::hold::{Hold, Volumes};
use crate::maths::{pow, sqrt};
use crate::trace::{Trace, input, lookup, step};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cargo {
    /// t
    pub mass: f64,
    /// t/m3
    pub density: f64,
    /// Degrees.
    pub repose: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Surface {
    /// m above the inner bottom, in the middle.
    pub h_C: f64,
    /// Where the accelerations are taken.
    pub centre: Point,
    h_DB: f64,
    y_middle: f64,
    /// Half the breadth of the flat top, and the slope beyond it.
    half_top: f64,
    fall: f64,
}

impl Surface {
    /// m above the baseline, over `y`. Beyond the edge of a heap it lies below the plating.
    #[inline]
    pub fn z_at(&self, y: f64) -> f64 {
        self.h_DB + self.h_C - ((y - self.y_middle).abs() - self.half_top).max(0.0) * self.fall
    }
}

impl Hold {
    fn surface(&self, h_C: f64, centre: Point, fall: f64) -> Surface {
        Surface { h_C, centre, h_DB: self.h_DB, y_middle: self.y_middle, half_top: self.B_H / 4.0, fall }
    }

    /// Filled to the top of the coaming: the level that the same volume would have without the topside tanks.
    pub fn full(&self, volumes: &Volumes, clause: &'static str, trace: &mut Trace) -> Surface {
        input!(trace, h_HPU: "m" = self.h_HPU, "from the inner bottom to the topside tank");
        input!(trace, S_0: "m2" = self.S_0, "the hold's section from there to the deck");
        input!(trace, V_HC: "m3" = volumes.V_HC, "volume inside the coaming");
        input!(trace, l_H: "m" = volumes.l_H, "length of the hold");
        input!(trace, B_H: "m" = self.B_H, "breadth of the hold");
        step!(trace, Cross, clause, h_C: "m" = h_HPU + (S_0 + V_HC / l_H) / B_H);
        self.surface(h_C, volumes.centre, 0.0)
    }

    /// A flat top of half the hold's breadth, falling to the sides at half the angle of repose.
    pub fn part_filled(&self, volumes: &Volumes, cargo: Cargo, clause: &'static str, trace: &mut Trace) -> Surface {
        let (M, rho_C) = (cargo.mass, cargo.density);
        input!(trace, l_H: "m" = volumes.l_H, "length of the hold");
        input!(trace, B_H: "m" = self.B_H, "breadth of the hold");
        input!(trace, B_IB: "m" = self.B_IB, "breadth of the flat inner bottom");
        input!(trace, h_HPL: "m" = self.h_HPL, "height of the hopper above the inner bottom");
        input!(trace, V_TS: "m3" = volumes.V_TS, "volume of the lower stools");
        lookup!(trace, Cross, clause, t: "" = (cargo.repose / 2.0).to_radians().tan(), "tan(psi / 2)");
        step!(trace, Cross, clause, A_C: "m2" = (M / rho_C + V_TS) / l_H);
        step!(trace, Cross, clause, h_1: "m" = A_C / B_H - (B_H + B_IB) * h_HPL / (2.0 * B_H) - 3.0 / 16.0 * B_H * t);
        let h_C = if h_1 >= 0.0 {
            step!(trace, Cross, clause, h_C: "m" = h_HPL + h_1 + B_H / 4.0 * t);
            h_C
        } else {
            self.low_heap(A_C, t, clause, trace)
        };
        self.surface(h_C, Point::new(volumes.centre.y, self.h_DB + h_C / 2.0), t)
    }

    /// The height of a heap with the section `A_C` that ends below the top of the hopper.
    fn low_heap(&self, A_C: f64, t: f64, clause: &'static str, trace: &mut Trace) -> f64 {
        let Hold { B_H, B_IB, h_HPL, .. } = *self;
        let on_the_flat = t * (pow(B_IB, 2.0) / 4.0 - pow(B_H, 2.0) / 16.0);
        if A_C <= on_the_flat || B_H - B_IB < 0.001 {
            step!(trace, Cross, clause, h_C: "m" = sqrt(pow(B_H * t / 4.0, 2.0) + A_C * t) - B_H * t / 4.0);
            return h_C;
        }
        step!(trace, Cross, clause, m: "" = h_HPL / (B_H - B_IB));
        if A_C <= m * (pow(B_H, 2.0) / 4.0 - pow(B_IB, 2.0)) / 2.0 {
            // Narrower than its own flat top, so it lies level between the hoppers.
            step!(trace, Cross, clause, h_C: "m" = m * (sqrt(pow(B_IB, 2.0) + 2.0 * A_C / m) - B_IB));
            return h_C;
        }
        step!(trace, Cross, clause, B_2: "m" =
            sqrt((A_C + 0.5 * m * pow(B_IB, 2.0) + pow(B_H, 2.0) * t / 16.0) / (0.5 * (m + 0.5 * t))));
        step!(trace, Cross, clause, h_C: "m" = m * (B_2 - B_IB) + (B_2 / 2.0 - B_H / 4.0) * t);
        h_C
    }
}
