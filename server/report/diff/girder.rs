//! The steel of each section, and the margins of its hull girder.

use scantling_hull::model::Section;
use scantling_rules::{Check, Member};

use super::checks::outcome;
use super::page::Page;
use super::{Pair, Version, paired};
use crate::analysis::Placed;
use crate::report::lines::gathered;
use crate::views::standing::{columns, governing};

/// t/m: less is lost in rounding.
const NOTICEABLE: f64 = 0.0005;
const RULES: [&str; 5] =
    ["hull-girder-inertia", "hull-girder-modulus", "hull-girder-shear", "ultimate-strength", "residual-strength"];

pub fn steel(versions: &[Version; 2], page: &mut Page) {
    let sections =
        versions.each_ref().map(|version| version.sections().map(|(name, (_, section))| (name, section)).collect());
    let row = |(name, pair): (&str, Pair<&Section>)| {
        let steel = pair.map(|section| section.map(Section::steel_per_metre));
        let change = match (steel, pair) {
            ([Some(old), Some(new)], _) if (new - old).abs() < NOTICEABLE => return None,
            ([Some(old), Some(new)], [Some(before), Some(after)]) => {
                let length =
                    Some(after.extent.length()).filter(|&length| length > 0.0 && before.extent == after.extent);
                let whole = length.map(|length| format!(", {:+.1} t over its {length:.1} m", (new - old) * length));
                let share = (old > 0.0).then(|| format!(" ({:+.2}%)", 100.0 * (new - old) / old));
                format!("{:+.3} t/m{}{}", new - old, share.unwrap_or_default(), whole.unwrap_or_default())
            }
            ([None, _], _) => "section added".into(),
            _ => "section removed".into(),
        };
        let [old, new] = steel.map(|steel| steel.map_or("-".into(), |steel| format!("{steel:.3} t/m")));
        Some([page.quoted(name), old, new, change])
    };
    page.table(
        "Steel weight",
        ["Section", "Old", "New", "Change"],
        paired(sections).into_iter().filter_map(row).collect(),
    );
}

/// All of a section's, if any of them has changed.
pub fn margins(versions: &[Version; 2], page: &mut Page) {
    let cells = |((section, rule, flange), pair): ((&str, &str, &str), Pair<&Check>)| {
        let [old, new] = pair.map(|check| {
            let verdict = check.and_then(Check::verdict);
            [verdict.map_or("-".into(), |verdict| columns(verdict).0[1].clone()), outcome(check)]
        });
        let row = [
            page.quoted(section),
            format!("{rule}{flange}"),
            old[0].clone(),
            new[0].clone(),
            old[1].clone(),
            new[1].clone(),
        ];
        (old != new && pair[1].is_some(), row)
    };
    let sections =
        gathered(paired(versions.each_ref().map(of_version)).into_iter().map(cells), |(_, row)| row[0].clone());
    let changed = sections.into_iter().filter(|rows| rows.iter().any(|(has_changed, _)| *has_changed));
    let head = ["Section", "Rule", "Old value", "New value", "Old util.", "New util."];
    page.table("Hull girder margins", head, changed.flatten().map(|(_, row)| row).collect());
}

/// By section, rule and flange. Shear is that of the worst strake, and is unknown if a strake is not checked.
fn of_version<'a>(version: &Version<'a>) -> Vec<((&'a str, &'static str, &'static str), &'a Check)> {
    let key = |Placed { section, check }: &Placed| {
        let flange = match check.member {
            Member::Deck => ", deck",
            Member::Keel => ", keel",
            _ => "",
        };
        (section.map_or("ship", |index| version.sections[index]), check.rule.id, flange)
    };
    let mut checks: Vec<Placed> =
        version.analysis.checks().filter(|placed| RULES.contains(&placed.check.rule.id)).collect();
    checks.sort_by_key(|placed| (placed.section, RULES.iter().position(|&rule| rule == placed.check.rule.id)));
    let worst = |same: Vec<Placed<'a>>| {
        let judged = governing(&same).filter(|worst| worst.check.verdict().is_some_and(|verdict| !verdict.passes()));
        let shown = judged.or(same.iter().copied().find(|placed| placed.check.gap().is_some())).or(governing(&same))?;
        Some((key(&shown), shown.check))
    };
    gathered(checks, key).into_iter().filter_map(worst).collect()
}
