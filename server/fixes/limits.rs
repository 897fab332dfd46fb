//! Quick fixes that bring a stated value down to the most that a rule allows.

use scantling_hull::model::{Duty, Host, Item};
use scantling_hull::span::Location;
use scantling_hull::units::tidy;
use scantling_hull::wording::trimmed;
use scantling_rules::{Limit, Member};

use super::draft::Draft;
use super::{Action, Edit, Request};
use crate::analysis::{Analysis, Placed};
use crate::diagnostics::{Diagnostic, Finding};
use crate::views::statements;

pub fn lower(request: Request, diagnostic: &Diagnostic) -> Option<Action> {
    let Finding::Check { section, member, rule, .. } = diagnostic.finding else { return None };
    let is_same =
        |placed: &Placed| (placed.section, placed.check.member, placed.check.rule.id) == (section, member, rule.id);
    let analysis = request.analysis;
    let verdict = analysis.checks().find(is_same)?.check.verdict().filter(|verdict| verdict.limit == Limit::AtMost)?;
    let (location, opening) = match rule.id {
        "filling-limit" => (analysis.locate(verdict.span?), "Lower `heavy_filling` to"),
        "tripping-brackets" => (tripping_spacing(analysis, section, member)?, "Fit the tripping brackets every"),
        _ => return None,
    };
    let text = format!("{} {}", trimmed(tidy(verdict.required * 100.0).floor() / 100.0, 2), verdict.unit);
    let draft = Draft::new(request, vec![Edit { location, text: text.clone() }])?;
    draft.analysis.checks().find(is_same)?.check.verdict().filter(|verdict| verdict.passes())?;
    let title = format!("{opening} {text}");
    Some(if section.is_some() { draft.weighed(&title) } else { draft.titled(title) })
}

/// The value of `every` on the member's `tripping_brackets`.
fn tripping_spacing(analysis: &Analysis, section: Option<usize>, member: Member) -> Option<Location> {
    let section = analysis.section(section)?;
    let host = match member.item(section)? {
        Item::Part(part) => section[part].duty.host()?,
        Item::Group(group) => Host::Stiffeners(group),
        Item::Strake(_) => return None,
    };
    let (_, brackets) = section.parts_on(host).find(|(_, part)| matches!(part.duty, Duty::TrippingBrackets { .. }))?;
    let whole = analysis.locate(brackets.origin.whole);
    Some(Location { range: statements::property(statements::at(analysis, whole)?, "every")?.1.range, ..whole })
}
