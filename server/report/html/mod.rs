//! The report as one page that needs no other file.

mod along;
mod calculations;
mod chart;
mod curvature;
mod fingerprint;
mod pressures;
mod sections;
mod tables;
mod typeset;
mod verdict;

use base64::Engine;
use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, Value, context};
use scantling_hull::model::Ship;
use scantling_rules::{edition_of, edition_text};
use serde_json::json;
use sha2::{Digest, Sha256};

use super::Report;
use super::lines::gathered;
use super::remark::Remark;
use crate::analysis::Analysis;
use crate::plain::printable;
use calculations::Calculations;
use fingerprint::Fingerprint;
use tables::Tables;

/// The ending `.html` turns escaping on.
const TEMPLATES: [(&str, &str); 7] = [
    ("page.html", include_str!("templates/page.html")),
    ("parts.html", include_str!("templates/parts.html")),
    ("result.html", include_str!("templates/result.html")),
    ("inputs.html", include_str!("templates/inputs.html")),
    ("plots.html", include_str!("templates/plots.html")),
    ("section.html", include_str!("templates/section.html")),
    ("calculations.html", include_str!("templates/calculations.html")),
];
const STYLE: &str = include_str!("templates/page.css");
const SCRIPT: &str = include_str!("templates/page.js");

pub fn render(report: &Report, analysis: &Analysis, ship: &Ship) -> Result<String, minijinja::Error> {
    let lines = tables::lines(analysis, ship);
    let calculations = Calculations::choose(analysis, &lines);
    let tables = Tables { analysis, ship, lines: &lines, calculations: &calculations };
    let name = if ship.name.is_empty() { fingerprint::file_name(analysis) } else { ship.name.clone() };
    let page = context! {
        footer => typeset::css_string(&name),
        name,
        report => Serde(context_of(report, analysis)),
        edition => Serde(edition_of(ship).map(edition_text)),
        verdict => Serde(verdict::of(report, analysis)),
        fingerprint => Serde(Fingerprint::of(analysis)),
        findings => Serde(tables.findings()),
        inputs => Serde(gathered(&report.inputs, |&input| &input.of)),
        along => Serde(along::plots(analysis, ship)),
        ship_checks => Serde(tables.of_section(None)),
        sections => Serde(sections::all(report, tables)),
        calculations => Serde(calculations.worked(tables)),
        bases => Serde(tables.bases()),
        style => Value::from_safe_string(STYLE.into()),
        script => Value::from_safe_string(SCRIPT.into()),
        script_hash => base64::engine::general_purpose::STANDARD.encode(Sha256::digest(SCRIPT)),
    };
    environment()?.get_template("page.html")?.render(page)
}

/// The parts of the JSON report that the page shows as they are.
fn context_of(report: &Report, analysis: &Analysis) -> serde_json::Value {
    let Report { program, notice, summary, text_errors, text_warnings, .. } = report;
    let [errors, warnings] = [text_errors, text_warnings].map(|remarks| {
        let listed = remarks.iter().map(|Remark { file, line, message, .. }| {
            json!({"place": format!("{}:{line}", fingerprint::shown(analysis, file.as_ref())), "message": message})
        });
        listed.collect::<Vec<_>>()
    });
    json!({
        "program": program, "notice": notice, "summary": summary, "errors": errors, "warnings": warnings,
    })
}

fn environment() -> Result<Environment<'static>, minijinja::Error> {
    let mut environment = Environment::new();
    environment
        .set_syntax(SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build()?);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_formatter(|out, state, value| match value.as_str().filter(|_| !value.is_safe()) {
        Some(text) => minijinja::escape_formatter(out, state, &Value::from(&*printable(text))),
        None if value.is_none() => Ok(()),
        None => minijinja::escape_formatter(out, state, value),
    });
    environment.add_filter("prose", |text: &str| Value::from_safe_string(typeset::prose(text)));
    environment.add_filter("formula", |text: &str| Value::from_safe_string(typeset::formula(text)));
    environment.add_filter("member", |text: &str| Value::from_safe_string(typeset::member(text)));
    environment.add_filter("quantity", typeset::quantity);
    environment.add_filter("units", typeset::units);
    TEMPLATES.into_iter().try_for_each(|(name, source)| environment.add_template(name, source))?;
    Ok(environment)
}
