//! A rule's identity and its entry in the manual.

use scantling_hull::schema::{Edition, Words};

use crate::check::Basis;
use crate::edition::{book, edition_name};

#[derive(Debug)]
pub struct Rule {
    /// Names the requirement, and holds across editions.
    pub id: &'static str,
    /// As in "not checked for *plate buckling*".
    pub topic: &'static str,
    /// `None` for what decides between the editions.
    pub edition: Option<Edition>,
    pub clause: &'static str,
    /// The weakest basis that a result can have.
    pub basis: Basis,
    /// What is required and why, in Markdown.
    pub requires: &'static str,
    /// How it is worked out, with the readings that we chose, in Markdown.
    pub method: &'static str,
    /// What to change when it fails.
    pub cure: &'static str,
    pub aim: Aim,
    pub pace: Pace,
    /// The rules advise it, so a failure is a warning.
    pub advisory: bool,
}

/// What a failure is usually cured by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    Size,
    /// A tougher grade.
    Grade,
    /// A stronger grade.
    Strength,
    /// No thickness, profile or grade cures it.
    Arrangement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    Quick,
    /// Too slow to run before an edit's first diagnostics.
    Slow,
}

impl Rule {
    /// The fields that most rules leave alone.
    pub(crate) const fn of(edition: Option<Edition>) -> Rule {
        Rule {
            id: "",
            topic: "",
            edition,
            clause: "",
            basis: Basis::Text,
            requires: "",
            method: "",
            cure: "",
            aim: Aim::Size,
            pace: Pace::Quick,
            advisory: false,
        }
    }

    /// As in "CSR-OT 8/2.2.2".
    pub fn cite(&self, clause: &str) -> String {
        format!("{} {clause}", self.edition.map_or("CSR", edition_name))
    }

    /// No `allow` can make a ship covered.
    pub fn can_be_waived(&self) -> bool {
        self.edition.is_some()
    }
}

/// Edition by edition, in the order of the manual.
pub fn all_rules() -> impl Iterator<Item = &'static Rule> {
    let books = Edition::ALL.iter().map(|&edition| book(edition));
    let of_books = books.flat_map(|book| book.ship_rules.iter().map(|entry| &entry.rule).chain((book.section_rules)()));
    [&crate::scope::APPLICABILITY.rule].into_iter().chain(of_books)
}

/// One for each edition that has the rule.
pub fn rules_named(id: &str) -> impl Iterator<Item = &'static Rule> {
    all_rules().filter(move |rule| rule.id.eq_ignore_ascii_case(id))
}
