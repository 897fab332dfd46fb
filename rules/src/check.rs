//! The record that every rule yields. Diagnostics, hovers, fixes and reports are views of it.

use std::borrow::Cow;
use std::fmt;

use scantling_hull::fe::{Row, RowId};
use scantling_hull::model::{Section, Ship, Waiver};
use scantling_hull::problem::{Remedy, Severity};
use scantling_hull::span::Span;
use scantling_hull::wording::{significant, trimmed};

use crate::member::Member;
use crate::rule::{Aim, Rule};

/// Stands for a demand that nothing meets, so that reports hold only finite numbers.
const UNBOUNDED_UTILISATION: f64 = 99.0;

/// How well a formula is confirmed, from best to worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    #[default]
    Text,
    Cross,
    Unconfirmed,
    Envelope,
}

impl Basis {
    pub const ALL: [Basis; 4] = [Basis::Text, Basis::Cross, Basis::Unconfirmed, Basis::Envelope];

    pub fn word(self) -> &'static str {
        ["text", "cross", "unconfirmed", "envelope"][self as usize]
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Basis::Text => "every formula was read in a published text of these rules",
            Basis::Cross => "a formula was not read in these rules, but agrees with a related rule or program",
            Basis::Unconfirmed => "a formula has not been compared with a published text",
            Basis::Envelope => {
                "a safe-side stand-in replaces rule data that is not available, so a failure only means: check by hand"
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Pass,
    Fail,
    Waived,
    NotChecked,
}

impl Status {
    pub fn word(self) -> &'static str {
        ["pass", "fail", "waived", "not_checked"][self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Check {
    pub rule: &'static Rule,
    pub member: Member,
    pub outcome: Outcome,
    pub basis: Basis,
    /// The `allow` that waives it. Never set on a check that passes.
    pub waiver: Option<Box<Waiver>>,
}

#[derive(Clone, Debug)]
pub enum Outcome {
    Judged(Verdict),
    NotChecked(Gap),
}

#[derive(Clone, Copy, Debug)]
pub struct Verdict {
    /// What is compared, as in "has *a net section modulus* of". Empty for a plate's own thickness.
    pub quantity: &'static str,
    /// Thicknesses are as built, with corrosion addition and any owner's extra.
    pub required: f64,
    pub offered: f64,
    pub unit: &'static str,
    pub limit: Limit,
    /// Finite, and above 1 exactly when the check fails.
    pub utilisation: f64,
    /// The utilisation compares net thicknesses.
    pub net: bool,
    /// `required` is a stress or force in the member, which `quantity` names, and `offered` is the most that it may be.
    pub is_demand: bool,
    /// Required and offered, where they are not numbers.
    pub words: Option<[&'static str; 2]>,
    pub case: Option<LoadCase>,
    pub reading: Option<Reading>,
    /// Where it is more exact than the rule's own.
    pub clause: Option<&'static str>,
    /// Where the offered value is written, if that is not the member's size.
    pub span: Option<Span>,
}

/// The row of FE results that a verdict rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    pub row: RowId,
    /// It rests on a mean over some elements, of which this is one.
    pub is_mean: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    AtLeast,
    AtMost,
}

/// Empty parts do not apply.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LoadCase {
    pub load: &'static str,
    pub sea: &'static str,
    pub condition: &'static str,
    /// The rules' own names for the design load set and the dynamic case.
    pub set: &'static str,
    pub case: &'static str,
    /// All the dynamic case's factors are negated.
    pub reversed: bool,
    /// Only for a section that stands for a stretch of the ship.
    pub x: Option<f64>,
}

/// Why a check has no verdict.
#[derive(Clone, Debug)]
pub struct Gap {
    pub cause: Cause,
    /// A clause that can follow "is not checked: ".
    pub reason: Cow<'static, str>,
    /// Where to mend it, if that is not the member.
    pub span: Option<Span>,
    pub remedy: Option<Remedy>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// No edition covers the ship.
    OutOfScope,
    /// The designer can supply what is missing.
    MissingInput,
    /// The rules' method is not available, or the structure is not described.
    NoMethod,
    /// It depends on a line that has its own error.
    Unreadable,
}

impl Verdict {
    pub(crate) fn at_least(quantity: &'static str, required: f64, offered: f64, unit: &'static str) -> Verdict {
        Verdict {
            quantity,
            required,
            offered,
            unit,
            limit: Limit::AtLeast,
            utilisation: utilisation(required, offered),
            net: false,
            is_demand: false,
            words: None,
            case: None,
            reading: None,
            clause: None,
            span: None,
        }
    }

    pub(crate) fn at_most(quantity: &'static str, allowed: f64, offered: f64, unit: &'static str) -> Verdict {
        Verdict {
            limit: Limit::AtMost,
            utilisation: utilisation(offered, allowed),
            ..Verdict::at_least(quantity, allowed, offered, unit)
        }
    }

    pub(crate) fn demand(quantity: &'static str, demand: f64, permissible: f64, unit: &'static str) -> Verdict {
        Verdict { is_demand: true, ..Verdict::at_least(quantity, demand, permissible, unit) }
    }

    /// Compares net thicknesses, and shows them with `margin` added back.
    pub(crate) fn thickness(quantity: &'static str, net_required: f64, built: f64, margin: f64) -> Verdict {
        let utilisation = utilisation(net_required, built - margin);
        Verdict { utilisation, net: true, ..Verdict::at_least(quantity, net_required + margin, built, "mm") }
    }

    pub(crate) fn under(self, case: LoadCase) -> Verdict {
        Verdict { case: Some(case), ..self }
    }

    pub(crate) fn citing(self, clause: &'static str) -> Verdict {
        Verdict { clause: Some(clause), ..self }
    }

    pub(crate) fn written_at(self, span: Span) -> Verdict {
        Verdict { span: Some(span), ..self }
    }

    /// For choosing the worst of several.
    pub(crate) fn score(&self) -> f64 {
        self.utilisation
    }

    pub fn passes(&self) -> bool {
        self.utilisation <= 1.0
    }

    /// Two decimals, but a failure never shows as 1.00.
    pub fn utilisation_text(&self) -> String {
        format!("{:.2}", if self.passes() { self.utilisation } else { self.utilisation.max(1.01) })
    }

    /// Required and offered with their unit, to enough figures to tell them apart.
    pub fn texts(&self) -> [String; 2] {
        if let Some(words) = self.words {
            return words.map(str::to_owned);
        }
        let show = |value: f64, figures: usize| match significant(value, figures) {
            _ if !value.is_finite() && self.is_demand => "no finite value".to_owned(),
            _ if !value.is_finite() => "more than any size gives at this hull girder stress".to_owned(),
            text if self.net && !text.contains('.') => format!("{text}.0 {}", self.unit),
            text => format!("{text} {}", self.unit).trim_end().to_owned(),
        };
        let both = |figures| [show(self.required, figures), show(self.offered, figures)];
        (4..10).map(both).find(|[required, offered]| self.passes() || required != offered).unwrap_or_else(|| both(4))
    }
}

/// Demand over capacity. What is not a sound pair of numbers fails.
fn utilisation(demand: f64, capacity: f64) -> f64 {
    let ratio = demand / capacity;
    if !(demand >= 0.0 && capacity > 0.0 && capacity.is_finite() && ratio.is_finite()) {
        UNBOUNDED_UTILISATION
    } else if (ratio - 1.0).abs() < 1e-9 {
        1.0
    } else {
        ratio.min(UNBOUNDED_UTILISATION)
    }
}

impl Gap {
    pub(crate) fn new(cause: Cause, reason: impl Into<Cow<'static, str>>) -> Gap {
        Gap { cause, reason: reason.into(), span: None, remedy: None }
    }

    pub(crate) fn unreadable() -> Gap {
        Gap::new(Cause::Unreadable, "it depends on a line that has an error")
    }

    pub(crate) fn at(self, span: Span) -> Gap {
        Gap { span: Some(span), ..self }
    }

    /// Asks for a property that has no default.
    pub(crate) fn asking(
        statement: &'static scantling_hull::schema::Statement,
        origin: scantling_hull::model::Origin,
        name: &str,
        property: &str,
    ) -> Gap {
        let reason = format!("{} `{name}` needs `{property}`", statement.keyword).replace(" ``", "");
        let remedy =
            statement.property(property).map(|property| Remedy::AddProperty { statement: origin.whole, property });
        Gap { remedy, ..Gap::new(Cause::MissingInput, reason).at(origin.head) }
    }
}

impl Outcome {
    /// `Ok(None)` is a rule that does not apply.
    pub(crate) fn of(found: Result<Option<Verdict>, Gap>) -> Option<Outcome> {
        found.transpose().map(|found| found.map_or_else(Outcome::from, Outcome::from))
    }
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Outcome {
        Outcome::Judged(verdict)
    }
}

impl From<Gap> for Outcome {
    fn from(gap: Gap) -> Outcome {
        Outcome::NotChecked(gap)
    }
}

impl Check {
    pub fn verdict(&self) -> Option<&Verdict> {
        if let Outcome::Judged(verdict) = &self.outcome { Some(verdict) } else { None }
    }

    pub fn gap(&self) -> Option<&Gap> {
        if let Outcome::NotChecked(gap) = &self.outcome { Some(gap) } else { None }
    }

    pub fn status(&self) -> Status {
        match &self.outcome {
            _ if self.waiver.is_some() => Status::Waived,
            Outcome::Judged(verdict) if verdict.passes() => Status::Pass,
            Outcome::Judged(_) => Status::Fail,
            Outcome::NotChecked(_) => Status::NotChecked,
        }
    }

    /// `None` for a verdict in words too, since a grade's utilisation only ranks the grades.
    pub fn numeric_verdict(&self) -> Option<&Verdict> {
        self.verdict().filter(|verdict| verdict.words.is_none())
    }

    /// The utilisation, where it measures a margin of strength or size. A grade that just suffices has none.
    pub fn margin_used(&self) -> Option<f64> {
        self.verdict()
            .filter(|verdict| matches!(self.rule.aim, Aim::Size | Aim::Strength) || !verdict.passes())
            .map(|verdict| verdict.utilisation)
    }

    pub fn clause(&self) -> &'static str {
        self.verdict().and_then(|verdict| verdict.clause).unwrap_or(self.rule.clause)
    }

    /// Edition and clause, as in "CSR-OT 8/2.2.2".
    pub fn citation(&self) -> String {
        self.rule.cite(self.clause())
    }

    /// How loudly to report it. `None` when there is nothing to say, or another diagnostic says it.
    pub fn severity(&self) -> Option<Severity> {
        match (self.status(), self.gap().map(|gap| gap.cause)) {
            (Status::Pass | Status::Waived, _) | (_, Some(Cause::Unreadable)) => None,
            (_, Some(Cause::OutOfScope)) => Some(Severity::Error),
            (_, Some(Cause::MissingInput)) => Some(Severity::Warning),
            (_, Some(Cause::NoMethod)) => Some(Severity::Info),
            (_, None) if self.basis == Basis::Envelope || self.rule.advisory => Some(Severity::Warning),
            (_, None) => Some(Severity::Error),
        }
    }

    /// The text to point at: for a size, the very number.
    pub fn span(&self, ship: &Ship, section: Option<&Section>) -> Span {
        let own = match &self.outcome {
            Outcome::Judged(verdict) => verdict.span,
            Outcome::NotChecked(gap) => gap.span,
        };
        let source = section.and_then(|section| Some(section.scantling(self.member.item(section)?).source));
        let sized = source.filter(|_| self.verdict().is_some()).and_then(|source| match self.rule.aim {
            Aim::Size => Some(source.size.span),
            Aim::Grade | Aim::Strength => Some(source.grade.unwrap_or(source.size.span)),
            Aim::Arrangement => None,
        });
        own.or(sized).unwrap_or_else(|| self.member.origin(ship, section).head)
    }

    /// The row of FE results that it rests on.
    pub fn row<'a>(&self, section: Option<&'a Section>) -> Option<Row<'a>> {
        let id = self.verdict()?.reading?.row;
        Some(section?.fe.models.get(id.model().0)?.results()?.row(id))
    }

    /// As in "at element 4711 in load case B1".
    pub fn place(&self, section: Option<&Section>) -> Option<String> {
        let (row, at) = (self.row(section)?, if self.verdict()?.reading?.is_mean { "around" } else { "at" });
        Some(format!("{at} element {} in load case {}", row.element(), row.case().name))
    }

    /// One sentence: what is offered, and what the rule asks.
    pub fn message(&self, ship: &Ship, section: Option<&Section>) -> String {
        let subject = self.member.describe(ship, section);
        let verdict = match &self.outcome {
            Outcome::Judged(verdict) => verdict,
            Outcome::NotChecked(gap) if self.rule.aim == Aim::Arrangement && gap.cause != Cause::MissingInput => {
                return gap.reason.to_string();
            }
            Outcome::NotChecked(gap) => {
                return format!("{subject} is not checked for {}: {}", self.rule.topic, gap.reason);
            }
        };
        let ([mut required, mut offered], limit) =
            (verdict.texts(), if verdict.is_demand { Limit::AtMost } else { verdict.limit });
        if verdict.is_demand {
            std::mem::swap(&mut required, &mut offered);
        }
        let has = if verdict.quantity.is_empty() {
            format!("is {offered}")
        } else {
            format!("has {} of {offered}", verdict.quantity)
        };
        let has = self.place(section).map_or(has.clone(), |place| format!("{has} {place}"));
        let asks = match (limit, self.rule.advisory) {
            (Limit::AtLeast, false) => "requires",
            (Limit::AtMost, false) => "allows",
            (Limit::AtLeast, true) => "expects at least",
            (Limit::AtMost, true) => "expects at most",
        };
        if self.basis == Basis::Envelope && !verdict.passes() {
            format!(
                "{subject} {has} and is not shown to comply: a safe-side stand-in for {} {asks} {required}",
                self.citation()
            )
        } else {
            format!("{subject} {has}; {} {asks} {required}", self.citation())
        }
    }

    /// As in "utilisation 1.12 (net): sea pressure, head sea, full load".
    pub fn label(&self) -> Option<String> {
        let verdict = self.verdict().filter(|verdict| verdict.words.is_none())?;
        let case = verdict.case.map(|case| format!(": {case}")).unwrap_or_default();
        Some(format!("utilisation {}{}{case}", verdict.utilisation_text(), if verdict.net { " (net)" } else { "" }))
    }
}

impl LoadCase {
    pub(crate) fn named(load: &'static str) -> LoadCase {
        LoadCase { load, ..LoadCase::default() }
    }
}

impl fmt::Display for LoadCase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<&str> =
            [self.load, self.sea, self.condition].into_iter().filter(|part| !part.is_empty()).collect();
        f.write_str(&words.join(", "))?;
        let set = (!self.set.is_empty()).then(|| format!("set {}", self.set));
        let case = (!self.case.is_empty())
            .then(|| format!("case {}{}", self.case, if self.reversed { " reversed" } else { "" }));
        let details: Vec<String> =
            [set, case, self.x.map(|x| format!("x {} m", trimmed(x, 2)))].into_iter().flatten().collect();
        if details.is_empty() { Ok(()) } else { write!(f, " ({})", details.join(", ")) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unsound_numbers_never_pass() {
        for (required, offered) in [
            (1.0, 0.0),
            (0.0, 0.0),
            (1.0, -2.0),
            (-1.0, 2.0),
            (f64::NAN, 1.0),
            (1.0, f64::NAN),
            (1.0, f64::INFINITY),
            (f64::INFINITY, 1.0),
        ] {
            let verdict = Verdict::at_least("", required, offered, "");
            assert!(!verdict.passes() && verdict.utilisation.is_finite(), "{required} against {offered}");
        }
        assert!(!Verdict::thickness("", 0.0, 3.0, 3.0).passes());
    }

    #[test]
    fn a_narrow_failure_does_not_look_like_a_pass() {
        let verdict = Verdict::at_least("", 100.004, 100.001, "cm3");
        assert_eq!(verdict.utilisation_text(), "1.01");
        assert_eq!(verdict.texts(), ["100.004 cm3", "100.001 cm3"]);
    }
}
