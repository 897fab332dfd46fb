//! What is wrong with a ship, as a list that any front end can show.

use std::collections::HashMap;
use std::ops::Range;

use scantling_hull::problem::{Code, MOST_MISTAKES, Problem, Remedy, Severity};
use scantling_hull::schema::Words;
use scantling_hull::span::{FileId, Location};
use scantling_rules::{Member, Pace, Rule};
use scantling_syntax::TextRange;

use crate::analysis::{Analysis, Placed};
use crate::source::SourceFile;
use crate::stresses::TableProblem;
use crate::table::Place;

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub location: Location,
    pub severity: Severity,
    /// A rule id, or the word of a [`Code`].
    pub code: &'static str,
    pub message: String,
    /// Goes under the marked text: the utilisation and its load case.
    pub label: Option<String>,
    pub help: Option<String>,
    pub finding: Finding,
}

/// What a diagnostic was made from, which is what a fix starts from.
#[derive(Clone, Debug)]
pub enum Finding {
    /// With the text that cures it, in place of the marked text.
    Syntax(Option<String>),
    Problem(Option<Remedy>),
    /// The worst of the members that share the line.
    Check {
        section: Option<usize>,
        member: Member,
        rule: &'static Rule,
        remedy: Option<Remedy>,
        /// The row of a stress table that it rests on.
        row: Option<Place>,
    },
    /// A mistake in a row of the table that the marked text names.
    Row(Place),
}

impl Diagnostic {
    pub fn row(&self) -> Option<&Place> {
        match &self.finding {
            Finding::Check { row, .. } => row.as_ref(),
            Finding::Row(row) => Some(row),
            _ => None,
        }
    }
}

/// In the order of the text. Slow checks appear once the analysis has made them.
pub fn diagnostics(analysis: &Analysis) -> Vec<Diagnostic> {
    let mut found = of_syntax(analysis);
    found.extend(problems(analysis).into_iter().map(|problem| of_problem(analysis, problem)));
    found.extend(
        analysis.sections.iter().flat_map(|section| section.table_problems()).map(|found| of_table(analysis, found)),
    );
    let mut found = first_mistakes(in_order(found));
    found.extend(of_checks(analysis));
    in_order(found)
}

fn in_order(mut found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let key = |found: &Diagnostic| (found.location.file, found.location.range.start(), found.severity, found.code);
    let line = |found: &Diagnostic| if let Finding::Row(row) = &found.finding { row.line } else { 0 };
    found.sort_by(|a, b| (key(a), line(a), &a.message).cmp(&(key(b), line(b), &b.message)));
    // A line that several sections share has its mistake once.
    found.dedup_by(|a, b| key(a) == key(b) && a.message == b.message);
    found
}

/// A file that is no ship at all would otherwise flood the terminal or the editor.
fn first_mistakes(found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let (mut errors, mut rest): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|found| found.severity == Severity::Error);
    let hidden = errors.len().saturating_sub(MOST_MISTAKES);
    if hidden > 1 {
        errors.truncate(MOST_MISTAKES + 1);
        errors[MOST_MISTAKES] = Diagnostic {
            message: format!("{hidden} more mistakes, from here on, are not shown"),
            help: Some("put right those above first".into()),
            finding: Finding::Problem(None),
            ..errors[MOST_MISTAKES].clone()
        };
    }
    rest.append(&mut errors);
    rest
}

fn of_syntax(analysis: &Analysis) -> Vec<Diagnostic> {
    let errors = (0..)
        .zip(&analysis.files)
        .flat_map(|(id, file)| file.tree.errors().iter().map(move |error| (FileId(id), error)));
    let diagnostics = errors.map(|(file, error)| Diagnostic {
        location: Location { file, range: error.range },
        severity: Severity::Error,
        code: Code::Syntax.word(),
        message: error.message.clone(),
        label: None,
        help: encoding_help(analysis.file(file), error.range).or_else(|| error.help.clone()),
        finding: Finding::Syntax(error.replacement.clone()),
    });
    diagnostics.collect()
}

fn encoding_help(file: &SourceFile, range: TextRange) -> Option<String> {
    let is_garbled =
        file.storage.is_guessed() && file.text().get(Range::from(range)).is_some_and(|text: &str| !text.is_ascii());
    is_garbled.then(|| "the file was read as Windows-1252; if it is in another encoding, save it as UTF-8".into())
}

fn problems(analysis: &Analysis) -> Vec<Problem> {
    let of_sections = analysis.sections.iter().flat_map(|section| &section.problems);
    let mut problems: Vec<Problem> = analysis.description.problems.iter().chain(of_sections).cloned().collect();
    if let Some(ship) = analysis.ship() {
        let (checks, complete) = (analysis.unpassed_checks().map(|placed| placed.check), analysis.is_complete());
        problems.extend(scantling_rules::review_waivers(ship, &analysis.section_models(), checks, |rule| {
            rule.pace == Pace::Slow && !complete
        }));
    }
    problems
}

fn of_problem(analysis: &Analysis, problem: Problem) -> Diagnostic {
    Diagnostic {
        location: analysis.locate(problem.span),
        severity: problem.severity,
        code: problem.code.word(),
        message: problem.message,
        label: None,
        help: problem.help,
        finding: Finding::Problem(problem.remedy),
    }
}

fn of_table(analysis: &Analysis, TableProblem { problem, place }: &TableProblem) -> Diagnostic {
    let found = of_problem(analysis, problem.clone());
    match place {
        Some(place) => {
            Diagnostic { message: format!("{place}: {}", found.message), finding: Finding::Row(place.clone()), ..found }
        }
        None => found,
    }
}

/// The checks of one rule on one line.
struct Line<'a> {
    worst: Placed<'a>,
    severity: Severity,
    location: Location,
    count: usize,
}

fn of_checks(analysis: &Analysis) -> Vec<Diagnostic> {
    let Some(ship) = analysis.ship() else { return Vec::new() };
    let utilisation = |placed: Placed| placed.check.verdict().map_or(0.0, |verdict| verdict.utilisation);
    let mut lines: HashMap<_, Line> = HashMap::new();
    for (placed, severity) in analysis.unpassed_checks().filter_map(|placed| Some((placed, placed.check.severity()?))) {
        let location = analysis.locate(placed.check.span(ship, analysis.section(placed.section)));
        let key = (placed.check.rule.id, location.file, analysis.file(location.file).line_of(location.range.start()));
        let line = lines.entry(key).or_insert(Line { worst: placed, severity, location, count: 0 });
        line.count += 1;
        if severity < line.severity || (severity == line.severity && utilisation(placed) > utilisation(line.worst)) {
            *line = Line { worst: placed, severity, location, count: line.count };
        }
    }
    let diagnostic = |Line { worst: Placed { section: index, check }, severity, location, count }| {
        let section = analysis.section(index);
        let mut message = check.message(ship, section);
        if let Some(section) = section
            .filter(|section| analysis.sections.len() > 1 && !message.contains(&format!("section {}", section.name)))
        {
            message = format!("section {}: {message}", section.name);
        }
        let others = (count > 1).then(|| format!("{} more on this line", count - 1));
        let row = index.and_then(|index| analysis.sections[index].row_of(check));
        let label = [check.label(), row.as_ref().map(Place::to_string), others.filter(|_| check.verdict().is_some())]
            .into_iter()
            .flatten()
            .reduce(|a, b| format!("{a}; {b}"));
        let (remedy, help) =
            (check.gap().and_then(|gap| gap.remedy.clone()), check.verdict().map(|_| check.rule.cure.to_owned()));
        let finding = Finding::Check { section: index, member: check.member, rule: check.rule, remedy, row };
        Diagnostic { location, severity, code: check.rule.id, message, label, help, finding }
    };
    lines.into_values().map(diagnostic).collect()
}
