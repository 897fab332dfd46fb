//! A gauged thickness, against the thickness at which the member is renewed.

use crate::check::{Outcome, Verdict};
use crate::maths::max;
use crate::member::Member;
use crate::net::Net;
use crate::net::exposure::RESERVE;
use crate::trace::{Source, Trace, input, step};

pub fn judge(net: &Net, member: Member, source: Source, trace: &mut Trace) -> Option<Outcome> {
    let scantling = net.section.scantling(member.item(net.section)?);
    let (gauged, span) = scantling.gauged?;
    input!(trace, t_built: "mm" = scantling.size.thickness(), "thickness as built");
    let t_lost = net.shown_loss(member, 1.0, trace);
    step!(trace, [source], t_annual: "mm" = t_built - t_lost + RESERVE);
    step!(trace, [source], t_ren: "mm" = t_annual - RESERVE);
    Some(Verdict::at_least("a gauged thickness", max(t_ren, 0.0), gauged, "mm").written_at(span).into())
}
