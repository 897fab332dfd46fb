//! SARIF 2.1.0, the OASIS format for the results of static analysis. Section numbers are the standard's.

use std::collections::BTreeSet;
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use scantling_hull::problem::{Code, Severity};
use scantling_hull::schema::Words;
use scantling_rules::rules_named;
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::{Fingerprints, Root, in_full};
use crate::cli::run::Run;
use crate::manual::rule_page;
use crate::plain::printable;
use crate::report::remark::Remark;
use crate::settings::FILE_NAME;
use crate::source::identity;

const BASE: &str = "%SRCROOT%";
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub fn render(run: &Run, root: &Root) -> Value {
    let codes = Vec::from_iter(run.diagnostics.iter().map(|remark| remark.code).collect::<BTreeSet<_>>());
    let mut fingerprints = Fingerprints::default();
    let results = run.diagnostics.iter().map(|remark| {
        let fingerprint = fingerprints.next(&root.path(&remark.file), remark.code, &remark.message);
        json!({
            "ruleId": remark.code,
            "ruleIndex": codes.iter().position(|&code| code == remark.code),
            "level": level(remark.severity),
            "message": message(&in_full(remark, &remark.message)),
            "locations": [{"physicalLocation": {"artifactLocation": artifact(&remark.file, root), "region": region(remark)}}],
            "partialFingerprints": {"scantling/v1": fingerprint},
        })
    });
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": "Scantling",
                "version": env!("CARGO_PKG_VERSION"),
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": Value::from_iter(codes.iter().copied().map(rule)),
            }},
            "invocations": [invocation(run)],
            "originalUriBaseIds": {BASE: base(root)},
            "columnKind": "unicodeCodePoints",
            "results": Value::from_iter(results),
            "properties": {"ships": run.ships},
        }],
    })
}

fn level(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info => "note",
    }
}

fn rule(code: &str) -> Value {
    let (title, meaning) = match (rules_named(code).next(), Code::from_word(code)) {
        (Some(rule), _) => (format!("The check for {}.", rule.topic), rule.requires.to_owned()),
        (_, Some(kind)) => ("A mistake in the description of the ship.".into(), kind.choice().help.to_owned()),
        _ => ("A mistake in the settings.".into(), format!("{FILE_NAME} has a mistake, so none of it applies.")),
    };
    let page = without_placeholders(&rule_page(code).unwrap_or_else(|| meaning.clone()));
    json!({
        "id": code,
        "shortDescription": message(&title),
        "fullDescription": message(&meaning),
        "help": {"text": page, "markdown": page},
    })
}

fn invocation(run: &Run) -> Value {
    let notification = |level, text: &str| json!({"level": level, "message": message(&printable(text))});
    let of_settings = run.ships.iter().flat_map(|ship| {
        ship.settings.iter().flat_map(|effects| effects.lines()).map(|line| format!("{}: {line}", ship.file))
    });
    let of_settings = of_settings.chain(run.excluded.iter().map(ToString::to_string));
    json!({
        "executionSuccessful": run.troubles.is_empty(),
        "exitCode": run.exit() as u8,
        "toolExecutionNotifications": Value::from_iter(run.troubles.iter().map(|text| notification("error", text))),
        "toolConfigurationNotifications": Value::from_iter(of_settings.map(|text| notification("warning", &text))),
    })
}

fn base(root: &Root) -> Value {
    let description = message("The top of the repository, or else the folder in which the check was run.");
    match Url::from_directory_path(&root.0) {
        Ok(url) => json!({"uri": strict(&url), "description": description}),
        Err(()) => json!({"description": description}),
    }
}

fn artifact(file: &str, root: &Root) -> Value {
    match (root.within(file), Url::from_file_path(identity(Path::new(file)))) {
        (None, Ok(url)) => json!({"uri": strict(&url)}),
        _ => json!({"uri": utf8_percent_encode(&root.path(file), RESERVED).to_string(), "uriBaseId": BASE}),
    }
}

/// A browser's URL may hold characters that RFC 3986 forbids in a path.
fn strict(url: &Url) -> String {
    url.as_str().replace('[', "%5B").replace(']', "%5D").replace('|', "%7C").replace('^', "%5E")
}

fn region(remark: &Remark) -> Value {
    json!({"startLine": remark.line, "startColumn": remark.column, "endLine": remark.end_line, "endColumn": remark.end_column})
}

/// Square brackets would make a link (3.11.6).
fn message(text: &str) -> Value {
    json!({"text": without_placeholders(text).replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]")})
}

/// A single brace starts a placeholder (3.11.5).
fn without_placeholders(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
