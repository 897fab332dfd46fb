use super::prelude::*;
use crate::csr_h::impact::CLAUSE;
use crate::csr_h::loads::impact::{slamming, slamming_station};
use crate::shared::impact::slamming::{SlammingRules, judge};
use crate::trace::Source;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "bottom-slamming",
        topic: "bottom slamming",
        clause: CLAUSE,
        basis: Basis::Envelope,
        requires: "Where a forward draught is less than 0.045 L, the bottom forward of 0.7 L must carry the slamming pressure, up to 500 mm \
            above the baseline. Plating needs the usual thickness over 1.3, stiffeners a plastic modulus and a web, and primary \
            members a shear area and a web no more slender than 70.",
        method: "The pressure is the greater of those for `forward_draught` and `forward_draught_ballasted`, of which one must be \
            stated; with the second, ballast in the tank presses back. It is taken where it is worst in the section's extent. \
            A floor or bottom beam is checked for its whole shear force all along, as a safe-side stand-in. Of a girder, only \
            the web next to the shell is checked. A bilge with no longitudinals is reported as not checked.",
        cure: "Thicken the plate, use a larger profile, close up the stiffeners, or keep a deeper forward draught.",
        ..RULE
    },
    judge: |context, member, trace| judge(context, context, member, trace),
};

impl SlammingRules for Context<'_> {
    const TOP: f64 = 0.5;
    const DEEP_ENOUGH: f64 = 0.045;
    const PRIMARY: (f64, [Source; 2]) = (0.9, [(Basis::Cross, CLAUSE); 2]);

    fn slamming_station(&self) -> Option<f64> {
        slamming_station(self.particulars, self.section.extent)
    }

    fn slamming_pressure(&self, x: f64, forward_draught: f64, z_ball: f64, trace: &mut Trace) -> f64 {
        slamming(self.particulars, x, forward_draught, z_ball, trace)
    }

    fn beyond_the_formula(&self, forward_draught: f64) -> Option<&'static str> {
        (forward_draught < 0.01 * self.particulars.length)
            .then_some("the slamming formula is known to hold only for a forward draught of 0.01 L or more")
    }
}
