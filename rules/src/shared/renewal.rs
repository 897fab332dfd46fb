//! A gauged thickness, against the thickness at which the member is renewed.

use crate::check::{Outcome, Verdict};
use crate::maths::max;
use crate::member::Member;
use crate::net::Net;
use crate::net::exposure::RESERVE;
use crate::trace::{Source, Trace, input, step};

pub fn judge(net: &Net, member: Member, source: Source, trace: &mut Trace) -> Option<Outcome> {
    let scantling = Some(net.section.scantling(member.item(net.section)?)).filter(|own| own.is_gauged())?;
    let readings = [
        ("a gauged thickness", scantling.size.thickness(), scantling.gauged),
        ("a gauged web", scantling.web_thickness(), scantling.gauged_web),
    ];
    let worst = trace.worst(readings, Verdict::score, |(quantity, built, gauged), trace| {
        let (gauged, span) = gauged?;
        input!(trace, t_built: "mm" = built, "thickness as built");
        let t_lost = net.shown_loss(member, 1.0, trace);
        step!(trace, [source], t_annual: "mm" = t_built - t_lost + RESERVE);
        step!(trace, [source], t_ren: "mm" = t_annual - RESERVE);
        Some(Verdict::at_least(quantity, max(t_ren, 0.0), gauged, "mm").written_at(span))
    });
    worst.map(Outcome::from)
}
