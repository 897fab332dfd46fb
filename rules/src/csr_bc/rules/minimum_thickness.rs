use scantling_hull::model::{Duty, GroupId, Item, StrakeId};

use super::prelude::*;
use crate::net::material::rounded;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "minimum-thickness",
        topic: "minimum thickness",
        clause: "6/1/2.2.1",
        basis: Basis::Unconfirmed,
        requires: "Whatever its loads, each member needs a least net thickness, which grows with the ship's length (6/1 Table 2, 6/4/1.5.1). \
            A stiffener's web needs `3 + 0.015 L`, and 40% of what its plating needs. The web of a hold's side frame needs \
            `0.75 (7 + 0.03 L)`, and 15% more in the foremost hold.",
        method: "A `girder` or `stringer` is a primary member's web. A panel with the role `other`, a coaming and a deck inside the hull \
            count as a watertight bulkhead if tight, and else as a wash bulkhead. The keel is the bottom strake on the centreline. \
            What a stiffener's plating needs is the largest of its minimum, its `quay-zone` and its `plate-thickness`.",
        cure: "Thicken the member. A higher grade does not help.",
        ..RULE
    },
    judge,
};

const TABLE: &str = "6/1 Table 2";

fn linear(name: &str, [a, b]: [f64; 2], L: f64, trace: &mut Trace) -> f64 {
    trace.heading(|| format!("Minimum for: {name}"));
    step!(trace, Text, TABLE, t_min: "mm" = a + b * L);
    t_min
}

fn by_root(name: &str, c: f64, (L, clause): (f64, &'static str), trace: &mut Trace) -> f64 {
    trace.heading(|| format!("Minimum for: {name}"));
    step!(trace, Text, clause, t_min: "mm" = c * sqrt(L));
    t_min
}

fn of_primary(context: &Context, trace: &mut Trace) -> f64 {
    by_root("web of a primary member", 0.6, (context.L2(), "6/4/1.5.1"), trace)
}

fn of_strake(context: &Context, strake: StrakeId, trace: &mut Trace) -> f64 {
    let (panel, L) = (&context.section[context.section[strake].panel], context.particulars.length);
    let table = (L, TABLE);
    match panel.role {
        _ if context.keel_strip(strake).is_some() => linear("keel", [7.5, 0.03], L, trace),
        Role::Bottom | Role::InnerBottom => linear("bottom and inner bottom", [5.5, 0.03], L, trace),
        Role::Side | Role::Bilge => by_root("side shell and bilge", 0.85, table, trace),
        Role::InnerSide | Role::Hopper | Role::Topside => by_root("inner side and sloping plates", 0.7, table, trace),
        Role::Deck if context.strips(strake).any(|strip| strip.is_envelope()) => {
            linear("weather deck", [4.5, 0.02], L, trace)
        }
        _ if panel.tight => by_root("watertight bulkhead", 0.6, table, trace),
        Role::Girder | Role::Stringer => of_primary(context, trace),
        _ => linear("wash bulkhead", [6.5, 0.0], L, trace),
    }
}

/// What Section 1 asks of a strake. Pressures that are not known are reported on the strake itself.
fn of_plating(context: &Context, strake: StrakeId, trace: &mut Trace) -> f64 {
    let memo = context.required_plating(strake, |trace| {
        let pressure = context.pressure_thickness(strake, trace).ok().flatten().map(|demand| demand.0);
        let others = [pressure.filter(|t| t.is_finite()), super::quay_zone::required(context, strake, trace)];
        rounded(others.into_iter().flatten().fold(of_strake(context, strake, trace), max))
    });
    trace.recall(memo, |_| memo.value)
}

fn of_web(context: &Context, trace: &mut Trace) -> f64 {
    let L_2 = context.L2();
    step!(trace, Text, "6/2/2.2.1", t_min: "mm" = 3.0 + 0.015 * L_2);
    t_min
}

fn of_stiffener(context: &Context, member: Member, group: GroupId, trace: &mut Trace) -> (f64, &'static str) {
    let (section, layout, L) = (context.section, context.layout, context.particulars.length);
    if let Some(hold) = section[group].frames().and_then(|_| context.loads.holds.framed_by(section, layout, group)) {
        let foremost = context.ship[hold.compartment].hold.foremost.value;
        lookup!(trace, Text, "6/2/2.2.2", alpha: "" = if foremost { 1.15 } else { 1.0 }, "{} the foremost hold", if foremost { "in" } else { "aft of" });
        step!(trace, Text, "6/2/2.2.2", t_min: "mm" = 0.75 * alpha * (7.0 + 0.03 * L));
        return (t_min, "6/2/2.2.2");
    }
    let plating = match member {
        Member::Longitudinal(id) => of_plating(context, layout[layout.seat(id).strip].strake, trace),
        _ => layout
            .strips
            .iter()
            .filter(|strip| strip.frames == Some(group))
            .map(|strip| of_plating(context, strip.strake, trace))
            .fold(0.0, max),
    };
    let t_min = of_web(context, trace);
    input!(trace, t_plate: "mm" = plating, "net thickness required of its plating");
    step!(trace, Text, "6/2/2.2.1", t_w: "mm" = max(t_min, 0.4 * t_plate));
    (t_w, "6/2/2.2.1")
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let (item, L) = (member.item(context.section)?, context.particulars.length);
    let (t_min, clause) = match item {
        Item::Strake(strake) => (of_strake(context, strake, trace), "6/1/2.2.1"),
        Item::Group(group) => of_stiffener(context, member, group, trace),
        Item::Part(part) => match context.section[part].duty {
            Duty::FrameBracket { frames, .. } => of_stiffener(context, Member::Frames(frames), frames, trace),
            Duty::Plating { .. } | Duty::Shelf { .. } | Duty::StoolSides { .. } => {
                (by_root("watertight bulkhead", 0.6, (L, TABLE), trace), "6/1/2.2.1")
            }
            Duty::Primary { .. } | Duty::Bracket { .. } => (of_primary(context, trace), "6/4/1.5.1"),
            Duty::Stiffeners { .. } => (of_web(context, trace), "6/2/2.2.1"),
            _ => (of_web(context, trace), "3/6/5.2.1"),
        },
    };
    let quantity = if context.section.scantling(item).size.profile().is_some() { "a web" } else { "" };
    Some(context.thickness_verdict(member, quantity, t_min, context.thinnest(member)?, trace).citing(clause).into())
}
