use scantling_hull::layout::TankId;
use scantling_hull::model::CompartmentId;
use scantling_hull::schema::Ends;

use super::prelude::*;
use crate::csr_ot::loads::sets::Criteria::AC1;
use crate::csr_ot::loads::sloshing;
use crate::csr_ot::loads::tank::Liquid;
use crate::csr_ot::plating;
use crate::csr_ot::stiffening::{self, SpanRules};
use crate::net::panels::{Framing, Sides};
use crate::net::spans::Span;
use crate::net::still_water::Pair;
use crate::shared::sloshing::tank::{Sloshing, known};
use crate::shared::sloshing::{SloshingRules, Stiffening, judge};
use crate::trace::Source;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "sloshing",
        topic: "sloshing",
        clause: "8/6.2",
        basis: Basis::Envelope,
        requires: "Tank boundaries, their stiffeners, and the webs, web stiffeners and tripping brackets of primary members must carry the \
            pressure of liquid moving in a part-filled tank. The usual plate and stiffener formulas apply, with the static \
            coefficients and the seagoing still water moment.",
        method: "Lengthwise sloshing loads transverse bulkheads and their stringers, and the sides and deck up to the first web frame. \
            Crosswise sloshing loads upright boundaries, stringers and beams, and the rest within a quarter of the tank's breadth of them. All else \
            gets the least pressure, as does a `cellular` tank. Every filling from 5% to 95% is tried, with a heavy cargo up to \
            its own limit (CI-T2). Web frames and wash bulkheads shorten the sloshing length only when their openings are \
            stated; nothing narrows the breadth.\n\n\
            A transverse web gets the pressure reflected from the bulkhead, unless another is described as `next_to_bulkhead`. \
            How pressure falls off across a web is not available, so its peak is used all over, as a safe-side stand-in; what \
            fails under the least pressure is still an error. Wash bulkheads themselves cannot be described, and open \
            plating with the role `other` is not checked.",
        cure: "Thicken the plate or use a larger profile; give a tripping bracket a wider `base`. Stating \
            `web_openings` or `wash_bulkheads` may lower the pressure.",
        ..RULE
    },
    judge: |context, member, trace| judge(context, context, member, trace),
};

impl SloshingRules for Context<'_> {
    const REFLECTED: Source = (Basis::Cross, "7/4.2.2.5");
    const TRIPPING_BRACKET: (f64, [Source; 2]) =
        (0.75, [(Basis::Unconfirmed, "8/6.2.5.4"), (Basis::Unconfirmed, "8/6.2.5.5")]);

    fn pressures(&self, tank: TankId, compartment: CompartmentId, trace: &mut Trace) -> Result<Sloshing, Gap> {
        let liquid = Liquid { compartment: &self.ship[compartment], ..self.liquid(tank) };
        let work = |trace: &mut Trace| sloshing::pressures(&liquid, self.section.web_frame_spacing?, trace);
        let is_remembered = compartment == liquid.tank.compartment;
        known(
            if is_remembered { trace.recall(&self.loads.sloshing[tank.0], work) } else { work(trace) },
            liquid.compartment,
        )
    }

    fn places(&self) -> Vec<f64> {
        self.loads.stations.iter().map(|station| station.x).collect()
    }

    fn still_water(&self, place: usize, trace: &mut Trace) -> Pair {
        self.moments(&self.loads.stations[place], trace).sea
    }

    fn bending_stress_at(&self, M_sw: f64, z: f64, trace: &mut Trace) -> f64 {
        self.vertical_stress(M_sw, z, trace)
    }

    fn sloshed_plate(
        &self,
        sides: Sides,
        P: f64,
        (framing, sig_hg): (Framing, f64),
        sig_yd: f64,
        trace: &mut Trace,
    ) -> f64 {
        let C_a = plating::permissible_share(framing, AC1, sig_hg, sig_yd, trace);
        plating::net_thickness(sides, P, C_a, sig_yd, trace)
    }

    fn sloshed_stiffener(&self, span: &Span, P: f64, stiffening: Stiffening, trace: &mut Trace) -> Verdict {
        let sig_yd = span.counted_yield_stress(trace);
        let C_s = match stiffening {
            Stiffening::Longitudinal(sig_hg) => stiffening::permissible_share(AC1, Some(sig_hg), sig_yd, trace),
            Stiffening::AcrossHullGirder => 0.7,
            Stiffening::Other => 0.75,
        };
        lookup!(trace, Text, "8/6.2.4", f_bdg: "" = if span.cantilever { 2.0 } else if span.ends.value == Ends::Fixed { 12.0 } else { 8.0 }, "12 with both ends fixed, else 8");
        trace.relies_on(Basis::Unconfirmed);
        let Z_req = span.modulus_for(P, f_bdg, C_s, sig_yd, trace);
        Verdict::at_least("a net modulus", Z_req, span.offered_modulus(self, trace), "cm3")
    }
}
