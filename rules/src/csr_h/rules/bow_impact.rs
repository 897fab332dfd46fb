use scantling_hull::model::STEEL_MODULUS;

use super::prelude::*;
use crate::csr_h::buckling::plate::Plate;
use crate::csr_h::impact::CLAUSE;
use crate::csr_h::loads::impact::bow_impact;
use crate::csr_h::primary::effective_breadth;
use crate::net::webs::Web;
use crate::shared::impact::bow::{Bow, BowRules, judge};
use crate::trace::Source;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bow-impact",
        topic: "bow impact",
        clause: CLAUSE,
        basis: Basis::Envelope,
        requires: "Forward of 0.9 L, the side from the ballast waterline up must carry the pressure of waves striking the bow. Plating needs \
            a thickness, stiffeners a plastic modulus and a web, and primary members a modulus, a shear area and a web that does \
            not buckle.",
        method: "The pressure is taken at the forward end of the section's extent, with the `waterline_angle` that is stated and the \
            section's own flare. A member takes the greatest pressure on its plating. The primary members are side transverses, \
            and beams on the side. Their webs stand square to the centreline, so the waterline angle leans them against the \
            shell, and they buckle by method B. The shear force of the toes holds all along, as a safe-side stand-in. Decks and \
            stringer panels are not checked for the blow on their edge.",
        cure: "Thicken the plate, use a larger profile, or close up the stiffeners.",
        ..RULE
    },
    judge: |context, member, trace| judge(context, context, member, trace),
};

impl BowRules for Context<'_> {
    const BENDING: (f64, Source) = (0.8, (Basis::Cross, CLAUSE));
    const SHEAR: (f64, Source) = (0.75, (Basis::Cross, CLAUSE));
    const WEB_BUCKLING: Source = (Basis::Cross, CLAUSE);

    fn is_at_the_bow(&self) -> bool {
        self.section.extent.forward > 0.9 * self.particulars.length + 1e-6
    }

    fn bow_pressure(&self, bow: Bow, trace: &mut Trace) -> f64 {
        bow_impact(self.particulars, bow, trace)
    }

    fn bow_span(&self, web: &Web) -> f64 {
        self.bending_span_of(web)
    }

    fn end_breadth(&self, web: &Web, l_bdg: f64, trace: &mut Trace) -> f64 {
        effective_breadth(web, l_bdg, trace)
    }

    fn web_reduction(&self, web: &Web, t: f64, sides: [f64; 2], trace: &mut Trace) -> f64 {
        let plate = Plate { straight_edges: false, ..Plate::new(sides, t, web.sig_yd, STEEL_MODULUS) };
        if sides[0] <= sides[1] { plate.along(1.0, trace) } else { plate.across(1.0, trace) }
    }
}
