//! The checks whose outcome a change has altered.

use scantling_rules::{Check, Status};

use super::page::Page;
use super::{Pair, Version, paired};
use crate::analysis::Placed;
use crate::report::lines::{Owner, gathered, in_member_order, owner, runs};
use crate::views::standing::columns;

/// A smaller change of utilisation does not show in two decimals.
const NOTICEABLE: f64 = 0.005;
const MOST_MOVED: usize = 10;

/// Only a verdict cures a failure: one that is waived, unchecked or gone has its own kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    NewlyFails,
    NotChecked,
    Waived,
    NewlyPasses,
    FailureGone,
    StillFails,
    NowChecked,
    /// Only counted, so that a ship with nothing left to check does not look sound.
    PassGone,
    /// It has the same status, and another utilisation.
    Moved,
}

/// Each with its heading, and its words in the headline.
const LISTED: [(Kind, &str, &str); 7] = [
    (Kind::NewlyFails, "Checks that newly fail", "newly failing"),
    (Kind::NotChecked, "Newly not checked", "newly not checked"),
    (Kind::Waived, "Newly waived", "newly waived"),
    (Kind::NewlyPasses, "Checks that newly pass", "newly passing"),
    (Kind::FailureGone, "Failures that are gone with their member or rule", "no longer applying"),
    (Kind::StillFails, "Checks that still fail", "still failing"),
    (Kind::NowChecked, "Newly checked, and passing", "newly checked"),
];

pub struct Change<'a> {
    kind: Kind,
    member: String,
    rule: &'static str,
    /// In the new version, or else in the old.
    owner: (bool, Owner),
    checks: Pair<&'a Check>,
}

fn utilisation(check: Option<&Check>) -> Option<f64> {
    check?.numeric_verdict().map(|verdict| verdict.utilisation)
}

fn shift([old, new]: Pair<&Check>) -> f64 {
    utilisation(new).zip(utilisation(old)).map_or(0.0, |(new, old)| (new - old).abs())
}

fn kind(checks: Pair<&Check>) -> Option<Kind> {
    use Status::*;
    let lost_its_verdict =
        checks[0].is_some_and(|old| old.verdict().is_some()) && checks[1].is_some_and(|new| new.gap().is_some());
    let reasons = checks.map(|check| check.and_then(Check::gap).map(|gap| &gap.reason));
    Some(match checks.map(|check| check.map(Check::status)) {
        [Some(Fail), Some(Fail)] => Kind::StillFails,
        [_, Some(Fail)] => Kind::NewlyFails,
        // One record stands for all that a tank lacks, so another reason is news.
        [Some(NotChecked), Some(NotChecked)] if reasons[0] == reasons[1] => return None,
        [_, Some(NotChecked)] => Kind::NotChecked,
        [Some(Waived), Some(Waived)] if lost_its_verdict => Kind::NotChecked,
        [Some(Pass), Some(Pass)] | [Some(Waived), Some(Waived)] if shift(checks) >= NOTICEABLE => Kind::Moved,
        [Some(Waived), Some(Waived)] => return None,
        [_, Some(Waived)] => Kind::Waived,
        [Some(Fail | Waived), Some(Pass)] => Kind::NewlyPasses,
        [Some(NotChecked), Some(Pass)] => Kind::NowChecked,
        [Some(Fail), None] => Kind::FailureGone,
        [Some(Pass), None] => Kind::PassGone,
        _ => return None,
    })
}

pub fn changes<'a>(versions: &[Version<'a>; 2]) -> Vec<Change<'a>> {
    let all = versions.each_ref().map(|version| {
        let keyed = |placed @ Placed { section, check }| {
            ((version.name(section, check.member), check.rule.id), (check, owner(version.analysis, placed)))
        };
        in_member_order(version.analysis, version.ship).into_iter().map(keyed).collect()
    });
    let change = |((member, rule), pair): (_, Pair<(&'a Check, Owner)>)| {
        let checks = pair.map(|own| own.map(|own| own.0));
        Some(Change { kind: kind(checks)?, member, rule, owner: (pair[1].is_some(), pair[1].or(pair[0])?.1), checks })
    };
    paired(all).into_iter().filter_map(change).collect()
}

/// As in "3 checks newly failing, 1 newly passing".
pub fn headline(changes: &[Change]) -> String {
    let count = |kind| changes.iter().filter(|change| change.kind == kind).count();
    let opening = match count(Kind::NewlyFails) {
        0 => "no check newly fails".into(),
        1 => "1 check newly fails".into(),
        many => format!("{many} checks newly fail"),
    };
    let rest =
        LISTED[1..].iter().filter(|own| count(own.0) > 0).map(|&(kind, _, words)| format!("{} {words}", count(kind)));
    let gone = Some(count(Kind::PassGone)).filter(|&gone| gone > 0).map(|gone| format!("{gone} no longer made"));
    [opening].into_iter().chain(rest).chain(gone).collect::<Vec<_>>().join(", ")
}

pub fn list(changes: &[Change], page: &mut Page) {
    for (kind, heading, _) in LISTED {
        table(heading, &lines(changes, kind, |[old, new]| utilisation(new).or(utilisation(old)).unwrap_or(0.0)), page);
    }
}

pub fn list_moved(changes: &[Change], page: &mut Page) {
    let lines = lines(changes, Kind::Moved, shift);
    let (largest, rest) = lines.split_at(lines.len().min(MOST_MOVED));
    let heading = if rest.is_empty() {
        "Other utilisations that changed".into()
    } else {
        format!("Other utilisations that changed: the {MOST_MOVED} largest changes of {}", lines.len())
    };
    table(&heading, largest, page);
}

/// The members of one statement that changed alike under one rule, and the one of them with the highest score.
type Line<'a> = (Vec<String>, &'a Change<'a>);

/// From the highest score down.
fn lines<'a>(changes: &'a [Change], kind: Kind, score: fn(Pair<&Check>) -> f64) -> Vec<Line<'a>> {
    let highest_first = |a: &Change, b: &Change| score(b.checks).total_cmp(&score(a.checks));
    let own = changes.iter().filter(|change| change.kind == kind);
    let alike = gathered(own, |change| {
        (change.owner, change.rule, change.checks.map(|check| check.map(|check| check.status().word())))
    });
    let line = |same: Vec<&'a Change>| {
        Some((
            runs(same.iter().map(|change| change.member.as_str())),
            same.into_iter().min_by(|a, b| highest_first(a, b))?,
        ))
    };
    let mut lines: Vec<Line> = alike.into_iter().filter_map(line).collect();
    lines.sort_by(|a, b| highest_first(a.1, b.1));
    lines
}

/// Its utilisation and status, as in "1.12 FAIL".
pub fn outcome(check: Option<&Check>) -> String {
    let Some(check) = check else { return "-".into() };
    let status = if check.status() == Status::Fail { "FAIL".into() } else { check.status().word().replace('_', " ") };
    let verdict = check.numeric_verdict();
    verdict.map_or(status.clone(), |verdict| format!("{} {status}", verdict.utilisation_text()))
}

fn table(heading: &str, lines: &[Line], page: &mut Page) {
    let row = |(members, Change { rule, checks: [old, new], .. }): &Line| {
        let compared = new.and_then(Check::verdict).map(columns).map(|([limit, offered], at_most)| {
            page.plain(&format!("{offered}, {} {limit}", if at_most { "allowed" } else { "required" }))
        });
        let gap = new.and_then(Check::gap).map(|gap| page.quoted(&gap.reason.replace('`', "")));
        let waiver =
            new.and_then(|new| new.waiver.as_ref()).map(|waiver| format!("because {}", page.quoted(&waiver.reason)));
        let remark: Vec<String> = [compared, gap, waiver].into_iter().flatten().collect();
        [page.quoted(&members.join(", ")), rule.to_string(), outcome(*old), outcome(*new), remark.join("; ")]
    };
    page.table(heading, ["Member", "Rule", "Old", "New", "Now"], lines.iter().map(row).collect());
}
