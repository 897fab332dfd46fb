//! How a statement stands: a sized item, a panel, a section, a compartment or the ship.

use scantling_hull::model::{Origin, Size};
use scantling_hull::properties::Properties;
use scantling_hull::schema::{self, Fallback};
use scantling_hull::span::{FileId, Location};
use scantling_hull::wording::{significant, trimmed};
use scantling_rules::{Cause, Member, Verdict, edition_name, edition_of};
use scantling_syntax::ast::Statement;

use super::checks::Checks;
use super::fe;
use super::within::owners;
use super::words::kind_of;
use crate::analysis::{Analysis, Placed};
use crate::views::markdown::{bullets, code, escaped, message, paragraphs, table};
use crate::views::standing::{Tally, governing};
use crate::views::statements;

/// Statements that have no size of their own, and stand as their members do.
static ASSEMBLIES: [&schema::Statement; 5] =
    [&schema::PANEL, &schema::BULKHEAD, &schema::CORRUGATION, &schema::LOWER_STOOL, &schema::UPPER_STOOL];

pub fn describe(analysis: &Analysis, file: FileId, statement: &Statement) -> Option<String> {
    let head = Location { file, range: statements::head(statement) };
    let subject = Subject { analysis, statement, head, kind: kind_of(None, &statement.keyword.text)? };
    let own = subject.checks(|placed| {
        let origin = analysis.ship().map(|ship| placed.check.member.origin(ship, analysis.section(placed.section)));
        let structure = analysis
            .section(placed.section)
            .and_then(|section| Some(section.scantling(placed.check.member.concerns(section)?).origin));
        origin.into_iter().chain(structure).any(|origin| subject.is(origin))
    })?;
    let parts = match subject.kind {
        kind if kind == &schema::SHIP => subject.ship(&own),
        kind if kind == &schema::SECTION => subject.section(&own)?,
        kind if ASSEMBLIES.contains(&kind) => subject.assembly()?,
        kind if [&schema::FRAME_CONNECTION, &schema::BULKHEAD_CONNECTION].contains(&kind) => subject.connection()?,
        kind if kind == &schema::FE_MODEL => subject.fe_model()?,
        kind if kind == &schema::OPENING => subject.opening()?,
        kind if matches!(kind.value, Some(schema::Type::Plate | schema::Type::Profile)) => subject.sized(&own),
        _ if !own.all.is_empty() => {
            vec![
                own.verdict(),
                own.table(),
                own.reservations(),
                own.every_working(),
                fe::idealisations(&own),
                subject.values(),
            ]
        }
        kind if kind.block => vec![subject.title(), subject.values()],
        _ => return None,
    };
    Some(paragraphs(parts))
}

struct Subject<'a> {
    analysis: &'a Analysis,
    statement: &'a Statement,
    head: Location,
    kind: &'static schema::Statement,
}

impl<'a> Subject<'a> {
    fn is(&self, origin: Origin) -> bool {
        origin.head.file == self.head.file && self.analysis.locate(origin.head) == self.head
    }

    fn checks(&self, belongs: impl Fn(&Placed) -> bool) -> Option<Checks<'a>> {
        let analysis = self.analysis;
        Some(Checks { analysis, ship: analysis.ship()?, all: analysis.checks().filter(belongs).collect() })
    }

    fn title(&self) -> String {
        let name = self.statement.name.as_ref().map(|name| format!(" {}", escaped(&name.text)));
        format!("**{}{}**", self.kind.keyword, name.unwrap_or_default())
    }

    fn sized(&self, own: &Checks) -> Vec<String> {
        if own.all.is_empty() {
            let uncovered = self
                .analysis
                .checks()
                .find_map(|placed| placed.check.gap().filter(|gap| gap.cause == Cause::OutOfScope));
            let reason = match uncovered {
                Some(gap) => message(&gap.reason),
                None if own.ship.kind == schema::ShipType::Other => {
                    "no rule applies to a ship of `type = other`".into()
                }
                None if self.is_read() => return vec!["No rule sets a size for this.".into()],
                None => "this line, or one that it depends on, has an error".into(),
            };
            return vec![format!("**Not checked**: {reason}")];
        }
        let values = if self.kind.block { self.values() } else { String::new() };
        vec![
            own.verdict(),
            own.table(),
            self.fittings(own),
            own.reservations(),
            own.working(corrosion(own)),
            fe::idealisations(own),
            values,
        ]
    }

    /// Whether it is a part that was read in full, in a section that is checked.
    fn is_read(&self) -> bool {
        let checked = self.analysis.sections.iter().filter(|checked| checked.checker.net50().is_some());
        checked.flat_map(|checked| &checked.section().parts).any(|part| self.is(part.origin) && !part.doubtful)
    }

    /// Of what it holds or carries.
    fn within(&self) -> Option<Checks<'a>> {
        self.checks(|placed| {
            let section = self.analysis.section(placed.section);
            section.is_some_and(|section| owners(section, placed.check.member).any(|owner| self.is(owner)))
        })
    }

    fn fittings(&self, own: &Checks) -> String {
        let Some(mut within) = self.statement.body.as_ref().and_then(|_| self.within()) else { return String::new() };
        within.all.retain(|placed| !own.all.iter().any(|own| std::ptr::eq(own.check, placed.check)));
        if within.all.is_empty() { String::new() } else { format!("Its fittings: {}.", within.tally().sentence()) }
    }

    /// It counts in the shear check of the member around it.
    fn opening(&self) -> Option<Vec<String>> {
        let nest = statements::around(self.analysis.file(self.head.file), self.head.range.start());
        let range = statements::head(nest.iter().nth_back(1)?);
        let mut shear = Subject { head: Location { range, ..self.head }, ..*self }.within()?;
        shear.all.retain(|placed| placed.check.rule.id == "primary-shear");
        let title = format!("{}: it is deducted from the shear area.", self.title());
        let verdict = if shear.all.is_empty() { String::new() } else { shear.verdict() };
        Some(vec![title, verdict, shear.working(String::new()), self.values()])
    }

    /// It stands as the fatigue of the longitudinals that have it.
    fn connection(&self) -> Option<Vec<String>> {
        let own = self.checks(|placed| match (placed.check.member, self.analysis.section(placed.section)) {
            (Member::Longitudinal(id), Some(section)) if placed.check.rule.id == "stiffener-fatigue" => {
                section[section[id].group].connections.iter().any(|connection| self.is(connection.origin))
            }
            _ => false,
        })?;
        let summary = format!("{}: {}", self.title(), own.tally().sentence());
        let verdict = if own.all.is_empty() { String::new() } else { own.verdict() };
        Some(vec![verdict, summary, own.reservations(), self.values(), own.working(String::new())])
    }

    fn fe_model(&self) -> Option<Vec<String>> {
        let model_of = |placed: &Placed| match (placed.check.member, self.analysis.section(placed.section)) {
            (Member::Fe(own), Some(section)) => {
                Some(&section.fe[own.model(&section.fe)]).filter(|model| self.is(model.origin))
            }
            _ => None,
        };
        let within = self.checks(|placed| model_of(placed).is_some())?;
        let Some(model) = within.all.first().and_then(model_of) else { return Some(vec![self.title(), self.values()]) };
        let summary = format!("{}: {}. {}", self.title(), within.tally().sentence(), fe::contents(model));
        Some(vec![within.verdict(), summary, within.table(), within.reservations(), self.values()])
    }

    fn assembly(&self) -> Option<Vec<String>> {
        let within = self.within()?;
        let summary = format!("{}: {}", self.title(), within.tally().sentence());
        let verdict = if within.all.is_empty() { String::new() } else { within.verdict() };
        Some(vec![verdict, summary, within.table(), within.reservations(), self.values()])
    }

    fn section(&self, own: &Checks) -> Option<Vec<String>> {
        let index = self.analysis.sections.iter().position(|checked| self.is(checked.section().origin))?;
        let (checked, within) = (&self.analysis.sections[index], self.checks(|placed| placed.section == Some(index))?);
        let section = checked.section();
        let summary = format!(
            "{}: {}. Steel {:.2} t/m, {} longitudinals.{}{}",
            self.title(),
            within.tally().sentence(),
            section.steel_per_metre(),
            section.longitudinal_count(),
            if checked.is_complete() { "" } else { " Slow checks are still to come." },
            if section.incomplete { " Some steel could not be read, so these figures are rough." } else { "" },
        );
        let properties = properties(section.gross_properties(), checked.checker.net50());
        let working = if own.tally().failed > 0 { own.working(String::new()) } else { String::new() };
        Some(vec![
            within.verdict(),
            summary,
            own.table(),
            working,
            ultimate(own),
            properties,
            within.reservations(),
            self.values(),
        ])
    }

    fn ship(&self, own: &Checks) -> Vec<String> {
        let rules = edition_of(own.ship).map(|edition| format!(" under {}", edition_name(edition))).unwrap_or_default();
        let tally = Tally::of(self.analysis.checks().map(|placed| placed.check));
        let sections = self.analysis.sections.iter().map(|checked| {
            let (section, tally) = (checked.section(), Tally::of(checked.checks()));
            format!("section {}: {}; {:.2} t/m", escaped(&section.name), tally.sentence(), section.steel_per_metre())
        });
        let summary = format!("{}{rules}: {}", self.title(), tally.sentence());
        vec![summary, bullets(sections), own.table(), own.reservations(), self.values()]
    }

    /// Which properties are given, and what holds for the rest.
    fn values(&self) -> String {
        let text = self.analysis.file(self.head.file).text();
        let (mut given, mut defaults) = (Vec::new(), Vec::new());
        for property in self.kind.properties {
            match (statements::property(self.statement, property.name), property.default) {
                (Some((_, value)), _) => given.push(code(&format!("{} = {}", property.name, &text[value.range]))),
                (None, Fallback::Required | Fallback::RequiredByRules | Fallback::None) => {}
                (None, Fallback::Derived(rule)) if rule.starts_with("required") => {}
                (None, _) => defaults.push(format!("`{}`: {}", property.name, property.describe_default())),
            }
        }
        let label =
            if self.may_take_values_from_elsewhere() { "Defaults, unless inherited or included" } else { "Defaults" };
        let line =
            |label: &str, parts: Vec<String>| (!parts.is_empty()).then(|| format!("{label}: {}", parts.join("; ")));
        bullets(line("Given", given).into_iter().chain(line(label, defaults)))
    }

    fn may_take_values_from_elsewhere(&self) -> bool {
        let nest = statements::around(self.analysis.file(self.head.file), self.head.range.start());
        let mut lines = self.statement.body.iter().flatten();
        nest.iter().any(|outer| statements::property(outer, "based_on").is_some())
            || lines.any(|line| line.keyword.text.eq_ignore_ascii_case(schema::INCLUDE.keyword))
    }
}

/// From the slow check's own record, so that the collapse is not worked out again.
fn ultimate(checks: &Checks) -> String {
    let check = checks.all.iter().map(|placed| placed.check).find(|check| check.rule.id == "ultimate-strength");
    let describe = |verdict: &Verdict| {
        let ([required, offered], case) = (verdict.texts(), verdict.case.map(|case| format!(" ({case})")));
        let sense = if verdict.case.is_some_and(|case| case.load == "hogging") { "hogging" } else { "sagging" };
        format!("Ultimate moment in {sense} {offered}, against {required} required{}.", case.unwrap_or_default())
    };
    check.and_then(|check| check.verdict()).map(describe).unwrap_or_default()
}

/// Of the governing member.
fn corrosion(checks: &Checks) -> String {
    let describe = |Placed { section, check }: Placed| {
        let checker = &checks.analysis.sections.get(section?)?.checker;
        let (found, item) = (checker.corrosion(&[check.member]).pop()??, check.member.item(&checker.section)?);
        let own = checker.section.scantling(item);
        let of = match own.size {
            Size::Profile(_) => " for the web",
            Size::Plate(_) if own.web.is_some() => " for the flange",
            Size::Plate(_) => "",
        };
        let ([one, other], [addition, renewal]) =
            (&found.faces, [found.addition, found.renewal].map(|mm| trimmed(mm, 2)));
        let faces =
            if one == other { format!("both faces, {one}") } else { format!("one face, {one}; the other, {other}") };
        let (sum, faces) = (&found.sum, escaped(&faces));
        Some(format!("Corrosion addition {addition} mm: {sum} ({faces}). Renewal thickness {renewal} mm{of}."))
    };
    governing(&checks.all)
        .and_then(describe)
        .or_else(|| checks.all.iter().copied().find_map(describe))
        .unwrap_or_default()
}

fn properties(gross: Properties, net50: Option<Properties>) -> String {
    let row = |name: &str, unit: &str, value: fn(Properties) -> f64| {
        let show = |properties| format!("{} {unit}", significant(value(properties), 5));
        [name.to_owned(), show(gross), net50.map(show).unwrap_or_default()]
    };
    let rows = [
        row("Area", "m2", |properties| properties.area),
        row("Neutral axis", "m", |properties| properties.centroid.z),
        row("Inertia, vertical", "m4", |properties| properties.inertia),
        row("Inertia, horizontal", "m4", |properties| properties.inertia_horizontal),
    ];
    table(["Property", "Gross", "Net50"], &rows)
}
