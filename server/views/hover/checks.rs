//! The parts of a hover that are made from check records.

use scantling_hull::model::{Section, Ship};
use scantling_hull::problem::Severity;
use scantling_rules::{Basis, Check, Member, NoteKind, Status};

use crate::analysis::{Analysis, Placed};
use crate::views::markdown::{self, bullets, code, escaped, paragraphs, table};
use crate::views::standing::{Tally, by_gravity, columns, governing, worst};

/// The checks of one statement, in every section that uses it.
pub struct Checks<'a> {
    pub analysis: &'a Analysis,
    pub ship: &'a Ship,
    pub all: Vec<Placed<'a>>,
}

impl<'a> Checks<'a> {
    pub fn tally(&self) -> Tally {
        Tally::of(self.all.iter().map(|placed| placed.check))
    }

    fn section(&self, placed: Placed) -> Option<&'a Section> {
        self.analysis.section(placed.section)
    }

    fn spans_sections(&self) -> bool {
        self.all.windows(2).any(|pair| pair[0].section != pair[1].section)
    }

    /// The verdict on them all, then the governing check: offered against required, and its rule.
    pub fn verdict(&self) -> String {
        let tally = self.tally();
        let Some(placed @ Placed { check, .. }) = governing(&self.all) else { return "**Not checked**".into() };
        let word = match check.status() {
            Status::Fail if check.severity() == Some(Severity::Error) => "Fails",
            Status::Fail if check.basis == Basis::Envelope => "Not shown to comply",
            Status::Fail => "Outside the rules' advice",
            _ if tally.not_checked > 0 => "Not fully checked",
            _ if tally.waived > 0 => "Waived",
            _ => "Passes",
        };
        let section = self.section(placed);
        let place = section.filter(|_| self.spans_sections()).map(|section| format!("in section {}, ", section.name));
        let sentence = escaped(&(place.unwrap_or_default() + &check.message(self.ship, section)));
        let label = check.label().map(|label| format!(", {}", escaped(&label))).unwrap_or_default();
        format!("**{word}**: {sentence}\n\nGoverned by `{}`{label}", check.rule.id)
    }

    /// The worst check of each kind, the worst first.
    fn worst_by<K: PartialEq>(&self, kind: impl Fn(&Check) -> K) -> Vec<Placed<'a>> {
        let mut found: Vec<Placed> = Vec::new();
        for &placed in &self.all {
            match found.iter_mut().find(|old| kind(old.check) == kind(placed.check)) {
                Some(old) => *old = worst([*old, placed]).unwrap_or(placed),
                None => found.push(placed),
            }
        }
        found.sort_by(|a, b| by_gravity(b, a));
        found
    }

    /// As short as tells it from the others: `BL.3`, or `aft/bottom/BL.3`.
    fn member_name(&self, placed: Placed) -> String {
        let name = placed.check.member.name(self.ship, self.section(placed));
        let of_panel = |placed: &Placed| self.section(*placed).and_then(|section| placed.check.member.panel(section));
        match name.rsplit_once('/') {
            _ if self.spans_sections() => name,
            _ if self.all.iter().all(|other| other.check.member == placed.check.member) => String::new(),
            Some((_, own))
                if self.all.iter().all(|other| of_panel(other).is_some() && of_panel(other) == of_panel(&placed)) =>
            {
                own.to_owned()
            }
            _ => name.split_once('/').map(|(_, within)| within.to_owned()).unwrap_or_default(),
        }
    }

    /// Each rule's worst member. Deck and keel have a row each.
    pub fn table(&self) -> String {
        let row = |placed @ Placed { check, .. }: Placed| {
            let ([required, offered], at_most) = check.verdict().map(columns).unwrap_or_default();
            let used = check.numeric_verdict().filter(|_| check.margin_used().is_some());
            let status = match check.status() {
                Status::Fail => "**fail**".to_owned(),
                other => other.word().replace('_', " "),
            };
            [
                check.rule.id.to_owned(),
                escaped(&self.member_name(placed)),
                escaped(&format!("{}{required}", if at_most { "≤ " } else { "" })),
                escaped(&offered),
                used.map(|verdict| verdict.utilisation_text()).unwrap_or_default(),
                status,
            ]
        };
        let rows: Vec<_> =
            self.worst_by(|check| (check.rule.id, check.member == Member::Keel)).into_iter().map(row).collect();
        table(["Rule", "Member", "Required", "Offered", "Utilisation", "Status"], &rows)
    }

    /// What is waived and what is not checked, each with its reason.
    pub fn reservations(&self) -> String {
        let mut reasons: Vec<(&str, String, Vec<String>)> = Vec::new();
        for &Placed { check, .. } in &self.all {
            let (what, reason) = match (&check.waiver, check.gap()) {
                (Some(waiver), _) => ("Waived", escaped(&waiver.reason)),
                (None, Some(gap)) => ("Not checked", markdown::message(&gap.reason)),
                (None, None) => continue,
            };
            let id = code(check.rule.id);
            match reasons.iter_mut().find(|known| (known.0, &known.1) == (what, &reason)) {
                Some((.., ids)) if ids.contains(&id) => {}
                Some((.., ids)) => ids.push(id),
                None => reasons.push((what, reason, vec![id])),
            }
        }
        bullets(reasons.into_iter().map(|(what, reason, ids)| format!("**{what}** ({}): {reason}", ids.join(", "))))
    }

    /// For a statement with few checks, each about something else.
    pub fn every_working(&self) -> String {
        let judged = self.worst_by(|check| check.rule.id).into_iter().filter(|placed| placed.check.verdict().is_some());
        paragraphs(judged.map(|placed| {
            let working = Checks { all: vec![placed], ..*self }.working(String::new());
            format!("{}:\n\n{working}", code(placed.check.rule.id))
        }))
    }

    /// The governing check's formula with its numbers put in, how well that is confirmed, and what IACS has said of it.
    pub fn working(&self, between: String) -> String {
        let Some(placed @ Placed { check, section }) = governing(&self.all) else { return between };
        let explanation = self.analysis.explain(section, check.member, check.rule.id);
        let formula = explanation.map(|explanation| super::formula::short(&explanation)).unwrap_or_default();
        let name = check.member.name(self.ship, self.section(placed));
        let file = self.analysis.files[0].path.file_name().unwrap_or_default().to_string_lossy();
        let command = code(&format!("scantling explain {} {}", argument(&file), argument(&name)));
        let basis = format!("*Basis {}: {}.* All steps: {command}", check.basis.word(), check.basis.meaning());
        let notes = check.rule.notes().filter(|note| note.kind != NoteKind::Amendment);
        let notes = bullets(notes.map(|note| format!("**{}**: {}", note.title(), escaped(note.gist))));
        paragraphs([formula, between, basis, notes])
    }
}

fn argument(text: &str) -> String {
    let is_plain = text.chars().all(|character| character.is_alphanumeric() || "_-./".contains(character));
    if is_plain { text.to_owned() } else { format!("\"{text}\"") }
}
