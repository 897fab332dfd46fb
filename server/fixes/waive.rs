//! Waives a finding with an `allow` in the narrowest block that covers it.

use scantling_hull::model::Origin;
use scantling_hull::schema::SECTION;
use scantling_hull::span::Span;
use scantling_rules::{Cause, Rule};
use scantling_syntax::ast::Statement;
use scantling_syntax::quote_name;

use super::draft::Draft;
use super::text::Text;
use super::{Action, Edit, Request};
use crate::analysis::{Analysis, Placed};
use crate::diagnostics::{Diagnostic, Finding};
use crate::views::statements;

const REASON: &str = "TODO: say why this is acceptable, and who agreed";

/// A section does not inherit waivers, so a line that several share can need an `allow` for each.
pub fn waive(request: Request, diagnostic: &Diagnostic) -> Option<Action> {
    let Finding::Check { rule, .. } = diagnostic.finding else { return None };
    let (analysis, ship) = (request.analysis, request.analysis.ship().filter(|_| rule.can_be_waived())?);
    let (file, place) = (analysis.file(diagnostic.location.file), diagnostic.location);
    let is_on_the_line = |placed: &Placed| {
        let own = analysis.locate(placed.check.span(ship, analysis.section(placed.section)));
        own.file == place.file && file.line_of(own.range.start()) == file.line_of(place.range.start())
    };
    let reported =
        analysis.checks().filter(|placed| placed.check.rule.id == rule.id && placed.check.severity().is_some());
    let mut open: Vec<Placed> = reported.filter(is_on_the_line).collect();
    // What lacks only a value is cured by giving it.
    open.retain(|placed| placed.check.gap().is_none_or(|gap| gap.cause != Cause::MissingInput));
    let (mut edits, mut scopes, mut last) = (Vec::new(), Vec::new(), None);
    while let Some(&next) = open.first() {
        let attempt = |(edit, scope): (Edit, String)| {
            let draft = Draft::new(request, [&edits[..], std::slice::from_ref(&edit)].concat())?;
            let mut alike = open.iter().filter(|other| other.section == next.section);
            alike.all(|&other| is_waived(&draft, other)).then_some((edit, scope, draft))
        };
        // Each attempt rechecks the ship, and an `allow` that is already there has not waived this one.
        let mut untried = blocks(analysis, next, rule).into_iter().filter(|(edit, _)| !edits.contains(edit));
        let (edit, scope, draft) = untried.find_map(attempt)?;
        open.retain(|&other| !is_waived(&draft, other));
        edits.push(edit);
        scopes.push(scope);
        last = Some(draft);
    }
    let scope = match &scopes[..] {
        [only] => only.clone(),
        several => format!("this line in {} sections", several.len()),
    };
    Some(last?.titled(format!("Waive `{}` for {scope}, with a reason", rule.id)))
}

fn is_waived(draft: &Draft, Placed { section, check }: Placed) -> bool {
    let is_same = |other: &Placed| {
        (other.section, other.check.member, other.check.rule.id) == (section, check.member, check.rule.id)
    };
    draft.analysis.checks().find(is_same).is_some_and(|other| other.check.waiver.is_some())
}

/// The edits that could waive a check, the narrowest first, each with the name of what it covers.
fn blocks(analysis: &Analysis, placed: Placed, rule: &Rule) -> Vec<(Edit, String)> {
    let Some(ship) = analysis.ship() else { return Vec::new() };
    let (section, member) = (analysis.section(placed.section), placed.check.member);
    let allow = format!("allow \"{}\", because \"{REASON}\"", rule.id);
    let add = |whole: Span, lines: &[String]| {
        let location = analysis.locate(whole);
        let statement = statements::at(analysis, location)?;
        let name = statement.name.as_ref().map(|name| format!(" {}", name.text)).unwrap_or_default();
        Some((
            Text::of(analysis, location.file).add_to_block(statement, lines),
            format!("{}{name}", statement.keyword.text),
        ))
    };
    let directly = |origin: Origin| add(origin.whole, std::slice::from_ref(&allow));
    let panel = section.and_then(|section| Some(&section[member.panel(section)?]));
    let in_inherited_panel = section.zip(panel).and_then(|(section, panel)| {
        let lines = [format!("panel {} {{", quote_name(&panel.name)), format!("\t{allow}"), "}".to_owned()];
        let (edit, _) = add(section.origin.whole, &lines)?;
        Some((edit, format!("panel {} of section {}", panel.name, section.name)))
    });
    let in_inherited_member = section.filter(|_| panel.is_none()).and_then(|section| {
        let (lines, name) = restated(analysis, member.origin(ship, Some(section)), &allow)?;
        Some((add(section.origin.whole, &lines)?.0, format!("{name} of section {}", section.name)))
    });
    let narrow = [
        directly(member.origin(ship, section)),
        panel.and_then(|panel| directly(panel.origin)),
        in_inherited_panel,
        in_inherited_member,
    ];
    let wide = [section.and_then(|section| directly(section.origin)), directly(ship.origin)];
    let others =
        analysis.section_models().into_iter().filter(|other| section.is_none_or(|own| own.origin != other.origin));
    let others: Vec<_> = others.map(|other| analysis.locate(other.origin.whole)).collect();
    let is_in_another_section = |edit: &Edit| others.iter().any(|&other| super::meet(other, edit.location));
    narrow.into_iter().chain(wide).flatten().filter(|(edit, _)| !is_in_another_section(edit)).collect()
}

/// The blocks from a section down to a statement, as another section overrides them to hold `allow`; and their names.
fn restated(analysis: &Analysis, origin: Origin, allow: &str) -> Option<(Vec<String>, String)> {
    let location = analysis.locate(origin.whole);
    let mut nest = statements::around(analysis.file(location.file), location.range.start());
    nest.retain(|statement| !statement.keyword.text.eq_ignore_ascii_case(SECTION.keyword));
    let opening = |statement: &&Statement| {
        let name = statement.name.as_ref().map(|name| format!(" {}", quote_name(&name.text)));
        format!("{}{}", statement.keyword.text, name.unwrap_or_default())
    };
    let openings: Vec<String> = nest.iter().map(opening).collect();
    let lines = openings.iter().rfold(vec![allow.to_owned()], |inner, opening| {
        let inner = inner.into_iter().map(|line| format!("\t{line}"));
        [format!("{opening} {{")].into_iter().chain(inner).chain(["}".to_owned()]).collect()
    });
    (!openings.is_empty()).then(|| (lines, openings.join(" ")))
}
