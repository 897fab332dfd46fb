//! Whether every row is checked, and every statement has every load case.

use scantling_hull::fe::{FeMember, Results, Row, ZoneKind};
use scantling_hull::schema::Mesh;
use scantling_hull::wording::some_of;

use crate::check::{Cause, Gap, Outcome, Verdict};
use crate::member::Member;
use crate::net::Net;

pub const METHOD: &str = "A row that no statement picks leaves the model not checked, and so does a statement that has no row in \
    one of the model's load cases. Rows that an `ignore` picks are counted in a note. Whether the table holds the whole model, \
    and the model every load case that the rules ask for, is not checked.";
pub const CURE: &str = "Tie the rows to their member with `elements`, or say why they need no check with `ignore`.";

/// The whole of the rule `fe-coverage`, in any edition. `has_rule` is whether the edition checks what a detail stands for.
pub fn judge(net: &Net, member: Member, has_rule: fn(&ZoneKind) -> bool) -> Option<Outcome> {
    let (Member::Fe(member), fe) = (member, &net.section.fe) else { return None };
    let model = &fe[member.model(fe)];
    let is_for_fatigue = model.mesh == Mesh::VeryFine;
    match (member, model.results()) {
        (FeMember::Model(_), None) => Some(Gap::unreadable().into()),
        (FeMember::Model(_), Some(_)) if is_for_fatigue => {
            let reason = format!(
                "FE model {} has a very fine mesh, so its rows are not checked; give the stresses at each detail in a `hot_spot`",
                model.name
            );
            Some(Gap::new(Cause::NoMethod, reason).into())
        }
        (FeMember::Model(id), Some(results)) => Some(match untied(results) {
            Some(gap) => gap.into(),
            None if fe.zones_of(id).any(|zone| results.has_error(zone)) => Gap::unreadable().into(),
            None => Verdict {
                words: Some(["every element checked", "tied in full"]),
                ..Verdict::at_least("", 1.0, 1.0, "")
            }
            .into(),
        }),
        (FeMember::Zone(id), Some(results)) if !results.has_error(id) && !is_for_fatigue => match &fe[id].kind {
            ZoneKind::Ignored(reason) => {
                let rows = counted(results.of_zone(id).len());
                Some(
                    Gap::new(
                        Cause::NoMethod,
                        format!("this leaves {rows} of FE model {} unchecked: {reason}", model.name),
                    )
                    .into(),
                )
            }
            _ => {
                let missing: Vec<&str> = results.cases_missing_from(id).map(|case| case.name.as_str()).collect();
                let reason = format!("it has no row in load case {}", some_of(missing.iter().copied(), "or"));
                if fe[id].has_rows && !missing.is_empty() {
                    return Some(Gap::new(Cause::MissingInput, reason).into());
                }
                let rest = if fe[id].has_rows { ", so its rows are checked only for yield and thickness" } else { "" };
                let reason = format!("this edition has no rule for a `{}`{rest}", fe[id].statement.keyword);
                (!has_rule(&fe[id].kind)).then(|| Gap::new(Cause::NoMethod, reason).into())
            }
        },
        _ => None,
    }
}

fn counted(rows: usize) -> String {
    if rows == 1 { "1 row".into() } else { format!("{rows} rows") }
}

fn untied(results: &Results) -> Option<Gap> {
    let first = results.untied().next()?;
    let mut seen = std::collections::HashSet::new();
    let groups: Vec<&str> =
        results.untied().map(Row::group).filter(|name| !name.is_empty() && seen.insert(*name)).collect();
    let of_groups = if groups.is_empty() { String::new() } else { format!(" of {}", some_of(groups, "and")) };
    let reason = format!(
        "no statement ties {}{of_groups} to a member, starting with element {} in row {}; add `elements` or `ignore` for them",
        counted(results.untied().len()),
        first.element(),
        first.line().unwrap_or_default()
    );
    Some(Gap::new(Cause::MissingInput, reason))
}
