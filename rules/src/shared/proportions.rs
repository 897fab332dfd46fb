//! The dimensions that limit how slender a profile may be.

use scantling_hull::profile::{Form, Profile};

use crate::check::{Outcome, Verdict};
use crate::member::Member;
use crate::net::Net;
use crate::trace::{Source, Trace, input, step};

/// mm, from the middle of the web to the edge of the flange.
pub fn outstand(profile: &Profile) -> f64 {
    if profile.form == Form::Tee {
        profile.flange_breadth / 2.0
    } else {
        profile.flange_breadth - profile.web_thickness / 2.0
    }
}

/// Holds the net web of a stiffener to twice its net plating.
pub fn web_against_plating(net: &Net, member: Member, source: Source, trace: &mut Trace) -> Option<Outcome> {
    let verdict = trace.worst(&net.spans_of(member), Verdict::score, |span, trace| {
        input!(trace, t_p: "mm" = span.plate_thickness, "net thickness of the plating");
        let t_lost = net.shown_loss(member, 1.0, trace);
        step!(trace, [source], t_w_max: "mm" = 2.0 * t_p + t_lost);
        Some(Verdict::at_most("a web", t_w_max, span.profile.web_thickness, "mm"))
    });
    verdict.map(Outcome::from)
}
