use scantling_hull::layout::{Strip, StripId};
use scantling_hull::model::StrakeId;

use super::prelude::*;
use crate::net::arrangement::reaches_amidships;
use crate::shared::grades::Place;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "adjoining-thickness",
        topic: "the thickness of its neighbours",
        clause: "6/4/2",
        basis: Basis::Cross,
        requires: "Four strakes must be no thinner than the plating beside them: the keel, than the next 2 m of bottom; the bilge, than the \
            bottom and the side; the sheer strake, than the next 2 m of side in the same tank; and within 0.6 L amidships the deck \
            stringer, than the deck.",
        method: "Net thicknesses as offered are compared. Related rules differ on whether keel and bilge follow the offered or the required \
            thickness of their neighbours; offered is the stricter. A rounded sheer strake follows both deck and side.",
        cure: "Thicken this strake, or make its neighbour no thicker than it needs to be.",
        ..RULE
    },
    judge,
};

/// The strips that run on from `own`, as far as `reach` m, or the first on each side if that is 0.
fn beyond(context: &Context, own: &[StripId], reach: f64) -> Vec<StripId> {
    let (layout, mut found) = (context.layout, Vec::new());
    for start in own.iter().flat_map(|&strip| [(strip, 0), (strip, 1)]) {
        let (mut at, mut covered) = (start, 0.0);
        while let Some((next, near)) =
            layout.continuation(at).filter(|(next, _)| !own.contains(next) && !found.contains(next))
        {
            found.push(next);
            (at, covered) = ((next, 1 - near), covered + layout[next].breadth());
            if covered >= reach - 1e-6 {
                break;
            }
        }
    }
    found
}

/// With the clause that asks it.
fn neighbours(context: &Context, strake: StrakeId) -> Option<(Vec<StripId>, &'static str)> {
    let (layout, section, panel) = (context.layout, context.section, context.section[strake].panel);
    let own = layout.strips_of(strake);
    let kept = |strips: Vec<StripId>, admit: &dyn Fn(&Strip) -> bool| {
        strips.into_iter().filter(|&strip| admit(&layout[strip])).collect::<Vec<_>>()
    };
    let has_role = |roles: &'static [Role]| move |strip: &Strip| roles.contains(&context.role(strip));
    Some(match context.place(strake) {
        (Place::Bottom, _) => (
            kept(context.keel_strip(strake).map(|_| beyond(context, own, 2.0))?, &has_role(&[Role::Bottom])),
            "6/4/2.1",
        ),
        (Place::Bilge, _) => {
            let whole: Vec<StripId> =
                section.strakes_of(panel).flat_map(|strake| layout.strips_of(strake)).copied().collect();
            (kept(beyond(context, &whole, 0.0), &has_role(&[Role::Bottom, Role::Side])), "6/4/2.2")
        }
        (Place::SheerStrake, _) if section[panel].path.radius().is_some() => {
            (kept(beyond(context, own, 2.0), &has_role(&[Role::Side, Role::Deck])), "6/4/2.4")
        }
        (Place::SheerStrake, at) => {
            let (sides, below) = (layout[at?].sides, kept(beyond(context, own, 2.0), &has_role(&[Role::Side])));
            let in_same_tank = |strip: &Strip| strip.sides.iter().all(|side| sides.contains(side));
            (kept(below, &|strip| context.strips(strip.strake).all(in_same_tank)), "6/4/2.4")
        }
        (Place::DeckStringer, _) if reaches_amidships(context.particulars, section, 0.6) => {
            (kept(beyond(context, own, 0.0), &has_role(&[Role::Deck])), "6/4/2.5")
        }
        _ => return None,
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Strake(strake) = member else { return None };
    let (strips, clause) = neighbours(context, strake)?;
    let others = strips.into_iter().map(|strip| context.layout[strip].strake).filter(|&other| other != strake);
    let thickest = others.max_by(|&a, &b| context.net_thickness(a).total_cmp(&context.net_thickness(b)))?;
    lookup!(trace, Cross, clause, t_net: "mm" = context.net_thickness(thickest), "net thickness of {}", Member::Strake(thickest).describe(context.ship, Some(context.section)));
    let margin = context.shown_loss(member, 1.0, trace);
    Some(Verdict::thickness("", t_net, context.section[strake].thickness, margin).citing(clause).into())
}
