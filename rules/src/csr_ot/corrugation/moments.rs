//! The bending moments of a corrugation, which depend on its stools (8/2.5.7.6, Table 8.2.3).

use scantling_hull::layout::{Placement, TankId};
use scantling_hull::model::{Bulkhead, BulkheadId, Stool};

use crate::csr_ot::context::Context;
use crate::maths::*;
use crate::trace::{Trace, input, lookup, step};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    LowerEnd,
    MidLength,
    UpperEnd,
}

impl Context<'_> {
    /// The corrugated panel that bounds a tank.
    pub fn corrugation_beside(&self, tank: TankId) -> Option<BulkheadId> {
        let bounds = |own: &Bulkhead| own.panel.is_some() && own.sides.iter().any(|side| side.0 == tank);
        self.section.bulkhead_ids().find(|&id| bounds(&self.section[id]))
    }

    /// m: a tank's breadth and length between the stools, at its bottom or its top.
    fn clear_of_stools(&self, tank: TankId, upper: bool) -> (f64, f64) {
        let length = self.compartment(tank).extent.unwrap_or(self.section.extent).length();
        let (shape, base) =
            (&self.layout[tank], |own: &Bulkhead| own.stool(upper).map_or(0.0, |stool| stool.base_width));
        let z = if upper { min(self.outline.deck_edge.height, shape.bounds.max.z) - 0.01 } else { shape.bounds.min.z };
        let ([starboard, port], sides) =
            (shape.sides_at(z), if shape.placement == Placement::Centre { 2.0 } else { 1.0 });
        let beside = self.corrugation_beside(tank).map_or(0.0, |id| sides * base(&self.section[id]) / 2.0);
        let closes = |own: &&Bulkhead| own.panel.is_none() && own.sides[0].1 == shape.compartment;
        (port - starboard - beside, length - self.section.bulkheads.iter().find(closes).map_or(0.0, base))
    }

    /// Table 8.2.3, with the load in `tank`.
    fn moment_coefficient(&self, bulkhead: &Bulkhead, tank: TankId, level: Level, trace: &mut Trace) -> f64 {
        let (transverse, [lower, upper]) = (bulkhead.panel.is_none(), [false, true].map(|upper| bulkhead.stool(upper)));
        let [(b_ib, l_ib), (b_dk, l_dk)] = [false, true].map(|upper| self.clear_of_stools(tank, upper));
        let area = |stool: Stool| stool.height * stool.width.midpoint(stool.base_width);
        let (A_d, (along_ib, along_dk)) =
            (upper.map_or(0.0, area), if transverse { (b_ib, b_dk) } else { (l_ib, l_dk) });
        step!(trace, Text, "Table 8.2.3", q: "" = sqrt(A_d / along_dk));
        let at_end = level == Level::LowerEnd;
        let (a, b, least) = match lower {
            None if at_end => (1.0, -0.13, 0.55),
            None => (0.85, if transverse { -0.34 } else { -0.19 }, 0.60),
            Some(stool) => {
                let (A_b, b_av, h_s) = (area(stool), stool.width.midpoint(stool.base_width), stool.height);
                step!(trace, Text, "Table 8.2.3", R: "" = A_b / along_ib * (1.0 + l_ib / b_ib) * (1.0 + b_av / h_s));
                match (transverse, at_end) {
                    (true, true) => (0.95 - 0.41 / R, -0.20 + 0.078 / R, 0.60),
                    (true, false) => (0.63 + 0.25 / R, -0.25 - 0.11 / R, 0.55),
                    (false, true) => (0.86 - 0.35 / R, -0.17 + 0.10 / R, 0.60),
                    (false, false) => (0.32 + 0.24 / R, -0.12 - 0.10 / R, 0.55),
                }
            }
        };
        lookup!(trace, Text, "Table 8.2.3", f: "" = if level == Level::UpperEnd { 0.65 } else { 1.0 }, "at the {}", ["lower end", "mid length", "upper end"][level as usize]);
        step!(trace, Text, "Table 8.2.3", C_i: "" = f * max(a + b * q, least));
        C_i
    }

    /// kNm, on a breadth of `s_cg` mm, from the pressures at the lower and the upper end.
    pub fn corrugation_moment_over(
        &self,
        id: BulkheadId,
        tank: TankId,
        level: Level,
        [P_l, P_u]: [f64; 2],
        s_cg: f64,
        trace: &mut Trace,
    ) -> f64 {
        let bulkhead = &self.section[id];
        let (C_i, [bottom, top], [foot, head]) =
            (self.moment_coefficient(bulkhead, tank, level, trace), bulkhead.heights, bulkhead.clear_heights());
        input!(trace, l_o: "m" = (head - foot).midpoint(top - bottom), "from mid depth of stool to mid depth of stool");
        step!(trace, Unconfirmed, "8/2.5.7.6", M_cg: "kNm" = C_i * abs(P_l + P_u) / 2.0 * s_cg * pow(l_o, 2.0) / 12000.0);
        M_cg
    }
}
