use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::ShipType;

use super::prelude::*;
use crate::net::arrangement::Arrangement;
use crate::net::webs::Web;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "primary-depth",
        topic: "its depth",
        clause: "Pt 2 2/3/1",
        basis: Basis::Envelope,
        requires: "To be stiff enough, a web is at least a share of the bending span deep. For a tanker's deck transverse that is 0.10 \
            beside a centreline bulkhead, 0.20 in a wing tank and 0.13 in a centre tank. For a vertical web it is 0.14 on a \
            centreline bulkhead, else 0.09. Any web is 2.5 times as deep as its open slots.",
        method: "The shallowest profile of the member counts. CSR-OT accepts a shallower web that is as stiff. Whether and how this \
            edition does is not available, so too small a share of the span is only a warning. The share for a stringer is not \
            available either, so a tanker's stringer is not checked.",
        cure: "Deepen the web, or show by hand that it is as stiff as one of the required depth.",
        ..RULE
    },
    judge,
};

fn share_of_span(web: &Web, arrangement: Arrangement) -> Option<f64> {
    match (web.primary.kind, matches!(arrangement, Arrangement::CentrelineBulkhead(_))) {
        (PrimaryKind::DeckTransverse { .. }, true) => Some(0.10),
        (PrimaryKind::DeckTransverse { .. }, false) => {
            Some(if web.is_in_centre_tank(arrangement) { 0.13 } else { 0.20 })
        }
        (PrimaryKind::VerticalWeb, true) => Some(0.14),
        (PrimaryKind::VerticalWeb, false) => Some(0.09),
        _ => None,
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let web =
        context.web(member).filter(|web| web.part == web.primary.part && context.ship.kind == ShipType::OilTanker)?;
    let span = web.bending_span(context.section);
    let depths = context
        .profiles_of(web.id)
        .filter(|own| !context.stretches_of(own, span).is_empty())
        .map(|own| own.built.web_height);
    input!(trace, d: "mm" = depths.reduce(min)?, "least depth of the web");
    let slots = (web.primary.slots > 0.0).then(|| Verdict::at_least("a web depth", 2.5 * web.primary.slots, d, "mm"));
    let share = match share_of_span(&web, context.loads.arrangement) {
        _ if slots.is_some_and(|slots| !slots.passes()) => return slots.map(Outcome::from),
        Some(share) => share,
        None if matches!(web.primary.kind, PrimaryKind::Stringer { .. }) => {
            return Some(Gap::new(Cause::NoMethod, "CSR-H's least depth of a stringer is not available").into());
        }
        None => return slots.map(Outcome::from),
    };
    lookup!(trace, Cross, "Pt 2 2/3/1", c: "" = share, "least depth over the span");
    input!(trace, l_bdg: "m" = context.bending_span_of(&web), "bending span");
    step!(trace, Cross, "Pt 2 2/3/1", d_req: "mm" = 1000.0 * c * l_bdg);
    let verdict = Verdict::at_least("a web depth", d_req, d, "mm");
    if !verdict.passes() {
        trace.relies_on(Basis::Envelope);
    }
    Some(verdict.into())
}
