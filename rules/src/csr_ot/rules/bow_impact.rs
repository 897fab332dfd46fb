use scantling_hull::model::STEEL_MODULUS;

use super::prelude::*;
use crate::csr_ot::buckling::plate::Plate;
use crate::csr_ot::loads::impact::bow_impact;
use crate::csr_ot::primary::WebRules;
use crate::net::webs::Web;
use crate::shared::impact::bow::{Bow, BowRules, judge};
use crate::trace::Source;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bow-impact",
        topic: "bow impact",
        clause: "8/6.4",
        basis: Basis::Envelope,
        requires: "Forward of 0.9 L, the side from the ballast waterline up must carry the pressure of waves striking the bow. Plating needs \
            a thickness, stiffeners a plastic modulus and a web, and primary members a modulus, a shear area (8/6.4.7.6 as \
            amended) and a web that does not buckle. Stringers that meet the shell may be no more slender than 70.",
        method: "The pressure is taken at the forward end of the section's extent, with the `waterline_angle` that is stated and the \
            section's own flare. A member takes the greatest pressure on its plating. The primary members are side transverses, \
            and beams on the side. Their webs are taken to stand square to the centreline, so the waterline angle leans them \
            against the shell. A web buckles less readily with `web_stiffeners` that run across it. Two safe-side stand-ins \
            serve: the shear force of the toes holds all along, and a web pressed on its long edges counts as endless. \
            Decks and stringer panels are not checked for buckling under the blow.",
        cure: "Thicken the plate, use a larger profile, or close up the stiffeners.",
        ..RULE
    },
    judge: |context, member, trace| judge(context, context, member, trace),
};

impl BowRules for Context<'_> {
    const BENDING: (f64, Source) = (0.8, (Basis::Cross, "8/6.4.7.5"));
    const SHEAR: (f64, Source) = (0.75, (Basis::Text, "8/6.4.7.6"));
    const WEB_BUCKLING: Source = (Basis::Cross, "8/6.4.7.7");

    fn is_at_the_bow(&self) -> bool {
        self.section.extent.forward > 0.9 * self.particulars.length + 1e-6
    }

    fn bow_pressure(&self, bow: Bow, trace: &mut Trace) -> f64 {
        bow_impact(self.particulars, bow, trace)
    }

    fn bow_span(&self, web: &Web) -> f64 {
        self.counted_bending_span(web)
    }

    fn end_breadth(&self, web: &Web, l_bdg: f64, trace: &mut Trace) -> f64 {
        web.effective_breadth(l_bdg, 0.0, trace)
    }

    fn web_reduction(&self, web: &Web, t: f64, [loaded_edge, depth]: [f64; 2], trace: &mut Trace) -> f64 {
        let plate = |l_a: f64, alpha: f64| Plate { t, l_a, alpha, sig_yd: web.sig_yd, E: STEEL_MODULUS };
        if loaded_edge <= depth {
            return plate(loaded_edge, depth / loaded_edge).along(1.0, trace);
        }
        // Edges that are free to pull in have `c_1 = 1`, as an endless panel has.
        if web.stand_ins {
            trace.relies_on(Basis::Envelope);
        }
        plate(depth, if web.stand_ins { 1000.0 } else { loaded_edge / depth }).across(1.0, trace)
    }
}
