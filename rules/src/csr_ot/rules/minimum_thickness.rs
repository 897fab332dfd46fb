use scantling_hull::layout::Strip;
use scantling_hull::model::{BulkheadId, Duty, Host, Item, StrakeId};
use scantling_hull::schema::Content;

use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "minimum-thickness",
        topic: "minimum thickness",
        clause: "8/2.1.5",
        requires: "Whatever its loads, each member needs a least net thickness, for robustness. It grows with the ship's length up \
            to 300 m, and depends on what the member is (Tables 8.2.1 and 8.2.2).",
        method: "A `girder` or `stringer` is a primary member, and a tight one is a tank boundary too. A panel with the role `other` \
            is other plating. The keel is the bottom strake on the centreline. Of a profile, the thinner of web and flange counts.",
        cure: "Thicken the member. A higher grade does not help.",
        ..RULE
    },
    judge,
};

/// A row of Table 8.2.1 or 8.2.2: what it is for, a constant, and a factor on the length.
#[derive(Clone, Copy)]
pub struct Row(&'static str, f64, f64, &'static str);

const KEEL: Row = Row("keel", 6.5, 0.03, "Table 8.2.1");
const SHELL: Row = Row("bottom, bilge and side shell", 4.5, 0.03, "Table 8.2.1");
const UPPER_DECK: Row = Row("upper deck", 4.5, 0.02, "Table 8.2.1");
const TANK_BOUNDARY: Row = Row("tank boundary", 4.5, 0.02, "Table 8.2.1");
const OTHER_PLATING: Row = Row("other plating", 4.5, 0.01, "Table 8.2.1");
const TIGHT_STIFFENER: Row = Row("stiffener on a tight boundary", 3.5, 0.015, "Table 8.2.1");
const OTHER_STIFFENER: Row = Row("other stiffener", 2.5, 0.015, "Table 8.2.1");
const CENTRE_GIRDER: Row = Row("double bottom centre girder", 5.5, 0.025, "Table 8.2.2");
const SIDE_GIRDER: Row = Row("double bottom girder", 5.5, 0.02, "Table 8.2.2");
const DOUBLE_HULL_WEB: Row = Row("web in the double hull", 5.0, 0.015, "Table 8.2.2");
pub const OTHER_PRIMARY: Row = Row("primary member", 5.5, 0.015, "Table 8.2.2");

impl Row {
    pub fn net_thickness(self, L2: f64, trace: &mut Trace) -> f64 {
        let Row(name, a, b, table) = self;
        trace.heading(|| format!("Minimum for: {name}"));
        step!(trace, Text, table, t_min: "mm" = a + b * L2);
        t_min
    }
}

fn rows(context: &Context, strip: &Strip) -> [Option<Row>; 2] {
    let panel = &context.section[strip.panel];
    let holds =
        |admit: fn(Content) -> bool| strip.sides.iter().flatten().any(|&tank| admit(context.compartment(tank).content));
    let reaches_bottom = || {
        context
            .section
            .strakes_of(strip.panel)
            .any(|strake| context.strip_meeting(strake, |other| context.role(other) == Role::Bottom).is_some())
    };
    let own = match panel.role {
        role if role.is_shell() => {
            if context.keel_strip(strip.strake).is_some() {
                KEEL
            } else {
                SHELL
            }
        }
        Role::Deck | Role::Coaming if strip.is_envelope() => UPPER_DECK,
        Role::Girder if reaches_bottom() => {
            if panel.path.on_centreline() {
                CENTRE_GIRDER
            } else {
                SIDE_GIRDER
            }
        }
        Role::Stringer if !holds(|content| content == Content::CargoOil) => DOUBLE_HULL_WEB,
        Role::Girder | Role::Stringer => OTHER_PRIMARY,
        _ => OTHER_PLATING,
    };
    [Some(own), (panel.tight && holds(Content::is_liquid)).then_some(TANK_BOUNDARY)]
}

fn row_of_part(context: &Context, duty: Duty) -> Row {
    let holds_liquid = |bulkhead: BulkheadId| {
        context.section[bulkhead].sides.iter().any(|&(_, compartment)| context.ship[compartment].content.is_liquid())
    };
    match (duty, duty.host()) {
        (Duty::Stiffeners { .. }, _) => TIGHT_STIFFENER,
        (Duty::WebStiffeners { .. } | Duty::EdgeStiffener { .. }, _) => OTHER_STIFFENER,
        (Duty::TrippingBrackets { .. }, _) => Row("tripping bracket", 5.0, 0.015, "Table 8.2.1"),
        (_, Some(Host::Primary(primary))) if context.section[primary].depth.is_some() => DOUBLE_HULL_WEB,
        (_, Some(_)) => OTHER_PRIMARY,
        _ if duty.bulkhead().is_some_and(holds_liquid) => TANK_BOUNDARY,
        _ => OTHER_PLATING,
    }
}

pub fn of_strake(context: &Context, strake: StrakeId, trace: &mut Trace) -> Option<f64> {
    let sides_differ = |(a, b): &(&Strip, Option<&Strip>)| b.is_none_or(|b| a.sides != b.sides);
    let strips =
        context.strips(strake).zip([None].into_iter().chain(context.strips(strake).map(Some))).filter(sides_differ);
    let rows = strips.flat_map(|(strip, _)| rows(context, strip)).flatten();
    trace.worst(rows, |&t_min| t_min, |row, trace| Some(row.net_thickness(context.L2(), trace)))
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let section = context.section;
    let verdict = match member.item(section)? {
        Item::Strake(strake) => {
            let t_min = of_strake(context, strake, trace)?;
            let is_primary = matches!(section[section[strake].panel].role, Role::Girder | Role::Stringer);
            context.thickness_verdict(member, "", t_min, context.thinnest(member)?, trace).citing(if is_primary {
                "8/2.1.6"
            } else {
                "8/2.1.5"
            })
        }
        Item::Part(part) => {
            let (row, size) = (row_of_part(context, section[part].duty), section[part].size);
            let t_min = row.net_thickness(context.L2(), trace);
            match (context.web(member), size.profile()) {
                (Some(_), Some(profile)) => trace.worst([false, true], Verdict::score, |flange, trace| {
                    Some(if flange {
                        context.face_plate_verdict(part, t_min, profile.flange_thickness, trace)
                    } else {
                        context.thickness_verdict(member, "a web", t_min, profile.web_thickness, trace)
                    })
                })?,
                (_, Some(profile)) => {
                    context.thickness_verdict(member, "a thickness", t_min, profile.least_thickness(), trace)
                }
                (_, None) => context.thickness_verdict(member, "", t_min, context.thinnest(member)?, trace),
            }
            .citing(if row.3 == "Table 8.2.2" { "8/2.1.6" } else { "8/2.1.5" })
        }
        Item::Group(group) => {
            let row = if section[section[group].panel].tight { TIGHT_STIFFENER } else { OTHER_STIFFENER };
            let t_min = row.net_thickness(context.L2(), trace);
            context.thickness_verdict(member, "a thickness", t_min, section[group].profile.least_thickness(), trace)
        }
    };
    Some(verdict.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_the_worked_values() {
        for (L2, expected) in [(300.0, [15.50, 13.50, 10.50]), (174.0, [11.72, 9.72, 7.98])] {
            for (row, expected) in [KEEL, SHELL, UPPER_DECK].into_iter().zip(expected) {
                assert_rounds_to(row.net_thickness(L2, &mut Trace::default()), expected, 2);
            }
        }
    }
}
