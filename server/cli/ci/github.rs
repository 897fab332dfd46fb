//! GitHub Actions' workflow commands, which become annotations.
//!
//! The runner obeys commands that it finds in any other line, so the summary is inside commands too.

use scantling_hull::problem::Severity;

use super::{Root, in_full};
use crate::cli::run::Run;
use crate::plain::{page, printable};
use crate::report::remark::Remark;

pub fn render(run: &Run, root: &Root) -> String {
    let titled = |level, title: &str, message: &str| command(level, &[("title", printable(title).into())], message);
    let troubles = run.troubles.iter().map(|trouble| titled("error", "Scantling", &printable(trouble)));
    // GitHub shows only the first few of each level, and this notice must be among them.
    let verdict = titled("notice", "Scantling", &page([run.verdict()].into_iter().chain(run.exclusions())));
    let findings = run.shown().map(|remark| annotation(remark, root));
    let ships = run
        .ships
        .iter()
        .map(|ship| titled("notice", &ship.title(), &page([ship.title()].into_iter().chain(ship.lines()))));
    troubles.chain([verdict]).chain(findings).chain(ships).collect()
}

fn annotation(remark: &Remark, root: &Root) -> String {
    let level = match remark.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info => "notice",
    };
    let mut properties = vec![
        ("title", format!("Scantling ({})", remark.code)),
        ("file", root.path(&remark.file)),
        ("line", remark.line.to_string()),
        ("endLine", remark.end_line.to_string()),
    ];
    // An annotation of several lines may have no columns.
    if remark.line == remark.end_line {
        properties.extend([("col", remark.column.to_string()), ("endColumn", remark.end_column.to_string())]);
    }
    // The log shows only the message, so that names the place again.
    let Remark { file, line, column, message, .. } = remark;
    command(level, &properties, &in_full(remark, &format!("{file}:{line}:{column}: {message}")))
}

fn command(level: &str, properties: &[(&str, String)], message: &str) -> String {
    let property = |(name, value): &(&str, String)| {
        format!("{name}={}", escaped(&printable(value)).replace(':', "%3A").replace(',', "%2C"))
    };
    let properties: Vec<_> = properties.iter().map(property).collect();
    format!("::{level} {}::{}\n", properties.join(","), escaped(message.trim_end()))
}

fn escaped(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}
