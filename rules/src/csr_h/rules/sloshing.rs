use scantling_hull::layout::TankId;
use scantling_hull::model::CompartmentId;
use scantling_hull::schema::Ends;

use super::prelude::*;
use crate::csr_h::loads::sloshing::pressures;
use crate::csr_h::{plating, stiffening};
use crate::net::panels::{Framing, Sides};
use crate::net::spans::Span;
use crate::net::still_water::Pair;
use crate::shared::sloshing::tank::{Sloshing, known};
use crate::shared::sloshing::{SloshingRules, Stiffening, judge};
use crate::trace::{Memo, Source};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "sloshing",
        topic: "sloshing",
        clause: "10/4",
        basis: Basis::Envelope,
        requires: "Tank boundaries, their stiffeners, and the webs, web stiffeners and tripping brackets of primary members must carry the \
            pressure of liquid moving in a part-filled tank. The plate and stiffener formulas apply with the static coefficients and \
            the seagoing still water moment. A ballast hold is exempt.",
        method: "Lengthwise sloshing loads transverse bulkheads and their stringers, and the sides and deck up to the first web frame. \
            Crosswise sloshing loads upright boundaries, stringers and beams, and the rest within a quarter of the tank's breadth of \
            them. All else gets the least pressure, as does a `cellular` tank. Fillings from 5% to 95% are tried, with a \
            `heavy_density` up to its `heavy_filling`. Web frames and wash bulkheads shorten the sloshing length only when their \
            openings are stated.\n\n\
            A transverse web gets the pressure reflected from the bulkhead, unless another is described as `next_to_bulkhead`. Its \
            peak is used all over the web, as a safe-side stand-in; what fails under the least pressure is still an error.",
        cure: "Thicken the plate or use a larger profile; give a tripping bracket a wider `base`. Stating `web_openings` or \
            `wash_bulkheads` may lower the pressure.",
        ..RULE
    },
    judge: |context, member, trace| judge(context, context, member, trace),
};

impl SloshingRules for Context<'_> {
    const REFLECTED: Source = (Basis::Cross, "4/6/6");
    const TRIPPING_BRACKET: (f64, [Source; 2]) = (0.75, [(Basis::Unconfirmed, "10/4"); 2]);

    fn pressures(&self, tank: TankId, compartment: CompartmentId, trace: &mut Trace) -> Result<Sloshing, Gap> {
        let (own, shape) = (&self.ship[compartment], &self.layout[tank]);
        let work = |trace: &mut Trace| pressures(self.particulars, own, shape, self.section.web_frame_spacing?, trace);
        known(
            if compartment == shape.compartment {
                trace.recall(self.loads.sloshing[tank.0].get_or_init(|| Memo::of(work)), work)
            } else {
                work(trace)
            },
            own,
        )
    }

    fn places(&self) -> Vec<f64> {
        self.loads.stations.iter().map(|station| station.x).collect()
    }

    fn still_water(&self, place: usize, trace: &mut Trace) -> Pair {
        self.moments(&self.loads.stations[place], trace).sea
    }

    fn bending_stress_at(&self, M_sw: f64, z: f64, trace: &mut Trace) -> f64 {
        let (z_NA, I_v) = self.neutral_axis_and_inertia(trace);
        step!(trace, Cross, "10/4/2", sig_hg: "N/mm2" = M_sw * (z - z_NA) / I_v * 1e-3);
        sig_hg
    }

    fn sloshed_plate(
        &self,
        sides: Sides,
        P: f64,
        (framing, sig_hg): (Framing, f64),
        R_eH: f64,
        trace: &mut Trace,
    ) -> f64 {
        let C_a = plating::permissible_share(
            if self.loads.in_cargo_region { framing } else { Framing::Other },
            false,
            sig_hg,
            R_eH,
            trace,
        );
        plating::net_thickness(sides, P, [1.0, C_a, R_eH], trace)
    }

    fn sloshed_stiffener(&self, span: &Span, P: f64, role: Stiffening, trace: &mut Trace) -> Verdict {
        let sig_hg = if let Stiffening::Longitudinal(sig_hg) = role { Some(sig_hg) } else { None };
        let (R_eH, s, l_bdg) =
            (stiffening::counted_yield_stress(span, false, sig_hg, trace), span.s(trace), span.l_bdg(trace));
        let most = if matches!(role, Stiffening::AcrossHullGirder) { 0.7 } else { 0.75 };
        let C_s = max(min(stiffening::permissible_share(false, sig_hg, R_eH, trace), most), 0.0);
        let factor = if span.cantilever {
            2.0
        } else if span.ends.value == Ends::Fixed {
            12.0
        } else {
            8.0
        };
        lookup!(trace, Text, "10/4/2", f_bdg: "" = factor, "{}", span.describe_ends());
        step!(trace, Cross, "10/4/2", Z: "cm3" = P * s * pow(l_bdg, 2.0) / (f_bdg * C_s * R_eH));
        Verdict::at_least("a net modulus", Z, self.offered_modulus(span, trace), "cm3")
    }
}
