use super::prelude::*;
use crate::net::exposure::RESERVE;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "renewal-thickness",
        topic: "wastage",
        clause: "12/1.4.2",
        basis: Basis::Unconfirmed,
        requires: "A member must be renewed once its mean gauged thickness is below the thickness as built, less any owner's extra and the \
            whole corrosion addition. Within 0.5 mm of that, it is gauged again every year.",
        method: "It is checked where `gauged` is stated; for a profile, on its web. Pitting, grooving, edge corrosion and the hull girder's \
            gauged properties are not checked. The other rules always use the thickness as built.",
        cure: "Renew the member, to at least its thickness as built.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let scantling = context.section.scantling(member.item(context.section)?);
    let (gauged, span) = scantling.gauged?;
    input!(trace, t_built: "mm" = scantling.size.thickness(), "thickness as built");
    let t_lost = context.shown_loss(member, 1.0, trace);
    step!(trace, Unconfirmed, "12/1.4.2", t_annual: "mm" = t_built - t_lost + RESERVE);
    step!(trace, Unconfirmed, "12/1.4.2", t_ren: "mm" = t_annual - RESERVE);
    Some(Verdict::at_least("a gauged thickness", max(t_ren, 0.0), gauged, "mm").written_at(span).into())
}
