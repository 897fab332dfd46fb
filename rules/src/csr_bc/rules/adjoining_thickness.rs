use scantling_hull::layout::StripId;
use scantling_hull::model::StrakeId;

use super::prelude::*;
use crate::net::material::material_factor;
use crate::shared::grades::Place;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "adjoining-thickness",
        topic: "the thickness of its neighbours",
        clause: "6/1/2.3.3",
        basis: Basis::Unconfirmed,
        requires: "Some strakes must be no thinner, net, than their neighbours are built. The keel follows the bottom, the bilge both bottom and \
            side, and the sheer strake the side, each within 2 m. The deck stringer follows the deck beside it. The lowest hopper \
            strake follows the inner bottom, in yield stress too (3/6/6.1.6).",
        method: "Net thicknesses are compared as they are, without rounding. A sheer strake of stronger steel than the side may be thinner by \
            the root of the ratio of their `k`; the rule allows such a correction without stating it.",
        cure: "Thicken this strake, or thin the neighbour that it follows.",
        ..RULE
    },
    judge,
};

/// m
const REACH: f64 = 2.0;

/// The strakes that the plating runs on into, within `reach` of the strips given.
fn beyond<'a>(context: &'a Context, own: &'a [StripId], reach: f64) -> impl Iterator<Item = StrakeId> + 'a {
    let layout = context.layout;
    let ends = own.first().map(|&strip| (strip, 0)).into_iter().chain(own.last().map(|&strip| (strip, 1)));
    ends.flat_map(move |end| {
        let onward = move |&(end, gone): &((StripId, usize), f64)| {
            let (next, near) = layout.continuation(end).filter(|_| gone < reach - 1e-6)?;
            Some(((next, 1 - near), gone + layout[next].breadth()))
        };
        std::iter::successors(Some((end, 0.0)), onward)
            .skip(1)
            .take(layout.strips.len())
            .map(move |((strip, _), _)| layout[strip].strake)
    })
}

/// The strakes that it follows, and the clause that says so.
fn neighbours(context: &Context, strake: StrakeId) -> (Vec<StrakeId>, &'static str) {
    let (section, layout, own) = (context.section, context.layout, context.layout.strips_of(strake));
    let role_of = |strake: StrakeId| section[section[strake].panel].role;
    let within = |reach, roles: &[Role]| {
        beyond(context, own, reach).filter(|&other| other != strake && roles.contains(&role_of(other))).collect()
    };
    match context.place(strake).0 {
        _ if context.keel_strip(strake).is_some() => (within(REACH, &[Role::Bottom]), "6/1/2.4.1"),
        Place::Bilge => (within(REACH, &[Role::Bottom, Role::Side]), "6/1/2.3.3"),
        Place::SheerStrake => (within(REACH, &[Role::Side]), SHEER_STRAKE),
        Place::DeckStringer => (within(0.001, &[Role::Deck]), "6/1/2.6.1"),
        _ if role_of(strake) == Role::Hopper => {
            let meeting = context.strips(strake).flat_map(|strip| strip.nodes).flat_map(|node| &layout[node].strips);
            (
                meeting
                    .map(|&(strip, _)| layout[strip].strake)
                    .filter(|&other| role_of(other) == Role::InnerBottom)
                    .collect(),
                HOPPER,
            )
        }
        _ => (Vec::new(), ""),
    }
}

const SHEER_STRAKE: &str = "6/1/2.5.1";
const HOPPER: &str = "3/6/6.1.6";

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let (own, (others, clause)) = (&context.section[strake], neighbours(context, strake));
    let yield_of = |strake: StrakeId| context.section[strake].material.yield_stress;
    if let Some(&stronger) = others.iter().find(|&&other| clause == HOPPER && yield_of(other) > yield_of(strake)) {
        input!(trace, ReH: "N/mm2" = yield_of(stronger), "yield stress of the inner bottom");
        let verdict = Verdict::at_least("a yield stress", ReH, yield_of(strake), "N/mm2").citing(HOPPER);
        return Some(verdict.written_at(own.source.grade.unwrap_or(own.source.size.span)).into());
    }
    let verdict = trace.worst(others, Verdict::score, |other, trace| {
        let name = || Member::Strake(other).describe(context.ship, Some(context.section));
        input!(trace, t_other: "mm" = context.net_thickness(other), "net thickness of {}", name());
        let [k, k_other] = [strake, other].map(|strake| material_factor(yield_of(strake)));
        let t_net = if clause == SHEER_STRAKE && k != k_other {
            step!(trace, Unconfirmed, clause, t_net: "mm" = t_other * sqrt(k / k_other));
            t_net
        } else {
            t_other
        };
        Some(Verdict::thickness("", t_net, own.thickness, context.shown_loss(member, 1.0, trace)).citing(clause))
    });
    verdict.map(Outcome::from)
}
