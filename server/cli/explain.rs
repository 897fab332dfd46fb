//! `scantling explain` and `scantling rules`

use std::path::Path;

use scantling_hull::model::Ship;
use scantling_hull::problem::Code;
use scantling_hull::schema::{Edition, Words, all_statements};
use scantling_hull::wording::{list, nearest};
use scantling_rules::{Basis, Status, all_rules, edition_name, edition_text, rules_named};

use super::arguments::Explain;
use super::members::{self, Named};
use super::{Exit, Outcome, documents, files, terminal};
use crate::analysis::{Analysis, Placed};
use crate::manual;
use crate::plain::{self, headed_table, indented, page, table};
use crate::report::checks::CheckRow;
use crate::report::sections::MemberRow;
use crate::views::calculation;

pub fn run(options: &Explain) -> Outcome {
    terminal::print(match &options.member {
        None => wrapped(&manual_page(&options.subject)?),
        Some(member) => {
            let (analysis, ship) = documents::open_ship(&options.subject, options.rules)?;
            let members = members::find(&analysis, &ship, member)?;
            page(calculations(&analysis, &ship, &members, options.rule.as_deref())?)
        }
    })?;
    Ok(Exit::Clean)
}

pub fn list_rules() -> Outcome {
    let rows = manual::rule_ids().into_iter().flat_map(rules_named).map(|rule| {
        [rule.id, rule.edition.map_or("all", edition_name), rule.clause, rule.basis.word(), rule.topic]
            .map(String::from)
    });
    let mut lines = headed_table(["Rule", "Edition", "Clause", "Basis", "Checked for"], rows);
    lines.push(String::new());
    lines.extend(table(
        Edition::ALL.iter().map(|&edition| [edition_name(edition), edition_text(edition)].map(String::from)),
    ));
    lines.push(String::new());
    lines.extend(table(Basis::ALL.map(|basis| [basis.word(), basis.meaning()].map(String::from))));
    lines.extend([String::new(), "`scantling explain RULE` shows a rule's page.".into()]);
    terminal::print(page(lines)).map(|()| Exit::Clean)
}

/// Tables and examples keep their lines.
fn wrapped(markdown: &str) -> String {
    let is_laid_out = |line: &str| line.starts_with(['|', ' ']);
    page(
        markdown
            .lines()
            .flat_map(|line| if is_laid_out(line) { vec![line.into()] } else { plain::wrapped(line, 80, "") }),
    )
}

fn manual_page(subject: &Path) -> Result<String, String> {
    let word = subject.to_string_lossy();
    let codes = Code::ALL.iter().map(|code| code.word());
    let keywords = all_statements().into_iter().map(|statement| statement.keyword);
    manual::rule_page(&word).or_else(|| manual::statement_page(&word)).ok_or_else(|| {
        if subject.is_file() || files::has_ending(subject, "ship") {
            return format!("name a member too, as in `scantling explain {word} midship/bottom/A`");
        }
        match nearest(&word, all_rules().map(|rule| rule.id).chain(codes).chain(keywords)) {
            Some(meant) => format!("there is no rule `{word}`; did you mean `{meant}`?"),
            None => format!("there is no rule `{word}`; `scantling rules` lists them"),
        }
    })
}

fn calculations(
    analysis: &Analysis,
    ship: &Ship,
    members: &[Named],
    only: Option<&str>,
) -> Result<Vec<String>, String> {
    let Some(first) = members.first() else { return Ok(Vec::new()) };
    let mut checks = worst_of_each_rule(analysis, members);
    if let Some(only) = only {
        let rules = list(checks.iter().map(|placed| placed.check.rule.id), "and");
        checks.retain(|placed| placed.check.rule.id.eq_ignore_ascii_case(only));
        if checks.is_empty() && !rules.is_empty() {
            return Err(format!("{} has no check of `{only}`; it has {rules}", first.name));
        }
    }
    let mut lines = match members {
        [first, .., last] => vec![format!("{} to {}: for each rule, the worst of them", first.name, last.name)],
        _ => vec![format!("{}: {}", first.name, first.member.describe(ship, analysis.section(first.section)))],
    };
    let mut part = |body: Vec<String>| lines.extend((!body.is_empty()).then(String::new).into_iter().chain(body));
    if let Some(index) = first.section {
        let mut shown: Vec<_> =
            checks.iter().map(|placed| placed.check.member).chain(checks.is_empty().then_some(first.member)).collect();
        shown.sort();
        shown.dedup();
        part(MemberRow::table(&MemberRow::of(&analysis.sections[index].checker, &shown)));
    }
    let rows: Vec<CheckRow> = checks.iter().map(|&placed| CheckRow::new(analysis, ship, placed)).collect();
    let within = members::within(analysis, ship, first);
    part(if rows.is_empty() && within.is_empty() {
        vec!["No check was made of it.".into()]
    } else {
        CheckRow::table(&rows)
    });
    if !within.is_empty() {
        part(["Its members have checks of their own:".into()].into_iter().chain(indented(within)).collect());
    }
    for (placed, row) in checks.into_iter().zip(rows) {
        part(worked(analysis, placed, row));
    }
    Ok(lines)
}

/// A failure is worse than no verdict, and that is worse than any pass.
fn worst_of_each_rule<'a>(analysis: &'a Analysis, members: &[Named]) -> Vec<Placed<'a>> {
    let badness = |placed: &Placed| {
        let order = [Status::Pass, Status::Waived, Status::NotChecked, Status::Fail];
        let utilisation = placed.check.verdict().map_or(0.0, |verdict| verdict.utilisation);
        (order.iter().position(|&status| status == placed.check.status()), utilisation)
    };
    let is_wanted = |placed: &Placed| {
        members.iter().any(|named| (named.section, named.member) == (placed.section, placed.check.member))
    };
    let mut worst: Vec<Placed> = Vec::new();
    for placed in analysis.checks().filter(is_wanted) {
        match worst.iter_mut().find(|known| known.check.rule.id == placed.check.rule.id) {
            Some(known) if badness(&placed) > badness(known) => *known = placed,
            Some(_) => {}
            None => worst.push(placed),
        }
    }
    worst
}

fn worked(analysis: &Analysis, Placed { section, check }: Placed, row: CheckRow) -> Vec<String> {
    let heading = format!("{} ({}): {}", row.rule, check.citation(), row.status.replace('_', " "));
    let mut lines = vec![heading.clone(), "=".repeat(heading.len()), row.message];
    lines.extend(check.label());
    lines.extend(row.waiver.map(|reason| format!("waived because: {reason}")));
    lines.push(format!("basis {}: {}", check.basis.word(), check.basis.meaning()));
    let steps = analysis.explain(section, check.member, check.rule.id).map(|explanation| explanation.steps);
    if let Some(steps) = steps.filter(|steps| !steps.is_empty()) {
        lines.push(String::new());
        lines.extend(calculation::lines(&steps, true));
    }
    let prose = textwrap::Options::new(100).subsequent_indent("  ");
    for note in check.rule.notes() {
        let text = format!("{}: {}", note.title(), note.gist);
        lines.push(String::new());
        lines.extend(textwrap::wrap(&text, &prose).into_iter().map(String::from));
    }
    lines
}
