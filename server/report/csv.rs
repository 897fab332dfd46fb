//! The report as one row for each check.

use std::collections::HashMap;
use std::error::Error;

use serde::{Serialize, Serializer};

use super::Report;
use crate::plain::{inert, marked_for_excel};
use crate::settings::Effects;

/// Text that a spreadsheet will not run.
#[derive(Default)]
struct Text<'a>(&'a str);

#[derive(Default, Serialize)]
struct Row<'a> {
    member: Text<'a>,
    rule: &'a str,
    edition: Option<&'a str>,
    clause: &'a str,
    status: &'a str,
    required: Option<f64>,
    offered: Option<f64>,
    unit: Option<&'a str>,
    limit: Option<&'a str>,
    utilisation: Option<f64>,
    basis: &'a str,
    load_case: Option<Text<'a>>,
    size: Option<Text<'a>>,
    grade: Option<Text<'a>>,
    corrosion_addition: Option<f64>,
    renewal_thickness: Option<f64>,
    message: Text<'a>,
    waiver: Option<Text<'a>>,
    file: Text<'a>,
    line: usize,
    /// Only the first row has it.
    notice: &'a str,
}

/// Errors in the text come first, with the status `error`, so that no reader of the checks can miss them.
pub fn render(report: &Report) -> Result<String, Box<dyn Error>> {
    let errors = report.text_errors.iter().map(|error| Row {
        rule: error.code,
        status: "error",
        message: Text(&error.message),
        file: Text(&error.file),
        line: error.line,
        ..Row::default()
    });
    let effects: Vec<String> = report.summary.settings.iter().flat_map(Effects::lines).collect();
    let settings = effects.iter().map(|line| Row { status: "setting", message: Text(line), ..Row::default() });
    let members: HashMap<_, _> = report.members.iter().map(|row| (&row.member, row)).collect();
    let checks = report.checks.iter().map(|check| {
        let member = members.get(&check.member);
        Row {
            member: Text(&check.member),
            rule: check.rule,
            edition: check.edition,
            clause: check.clause,
            status: check.status,
            required: check.required,
            offered: check.offered,
            unit: check.unit,
            limit: check.limit,
            utilisation: check.utilisation,
            basis: check.basis,
            load_case: check.load_case.as_deref().map(Text),
            size: member.map(|member| Text(&member.size)),
            grade: member.map(|member| Text(&member.grade)),
            corrosion_addition: member.and_then(|member| member.corrosion_addition),
            renewal_thickness: member.and_then(|member| member.renewal_thickness),
            message: Text(&check.message),
            waiver: check.waiver.as_deref().map(Text),
            file: Text(&check.file),
            line: check.line,
            notice: "",
        }
    });
    let mut writer = csv::Writer::from_writer(Vec::new());
    for (index, row) in errors.chain(settings).chain(checks).enumerate() {
        writer.serialize(Row { notice: if index == 0 { report.notice } else { "" }, ..row })?;
    }
    Ok(marked_for_excel(String::from_utf8(writer.into_inner()?)?))
}

impl Serialize for Text<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&inert(self.0))
    }
}
