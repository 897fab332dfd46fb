//! The findings of a ship under its settings, and an account of what those changed.

use std::collections::BTreeMap;

use scantling_hull::problem::Severity;
use scantling_hull::span::FileId;
use serde::Serialize;

use super::{FILE_NAME, Mistake, limit};
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding, diagnostics};
use crate::plain::counted;

/// The code of a mistake in the settings.
const MISTAKE: &str = "settings";

/// Its fields are those of the JSON output.
#[derive(Default, Serialize)]
pub struct Effects {
    /// `None` when only the command line has set something.
    file: Option<String>,
    max_utilisation: Option<f64>,
    /// The findings that the limit added.
    above_limit: usize,
    pub lowered: Vec<Regraded>,
    raised: Vec<Regraded>,
    #[serde(skip)]
    limit_set_by: &'static str,
}

#[derive(Serialize)]
pub struct Regraded {
    pub code: &'static str,
    from: &'static str,
    to: &'static str,
    pub findings: usize,
}

/// What the editor and `check` show. The effects are `None` when there are no settings.
pub fn findings(analysis: &Analysis) -> (Vec<Diagnostic>, Option<Effects>) {
    let (mut found, settings) = (diagnostics(analysis), &analysis.settings);
    let Some(ship) = analysis.ship().filter(|_| settings.are_given()) else {
        return (found, None);
    };
    let mut effects = Effects { file: settings.path.as_ref().map(|_| settings.name()), ..Effects::default() };
    if let Some(limit) = settings.limit {
        effects.above_limit = limit::apply(limit, analysis, ship, &mut found);
        (effects.max_utilisation, effects.limit_set_by) = (Some(limit.most), limit.set_by);
    }
    let mut counts = BTreeMap::new();
    for diagnostic in &mut found {
        let from = diagnostic.severity;
        if let Some(&to) = settings.severities.get(diagnostic.code).filter(|&&to| to != from) {
            *counts.entry((diagnostic.code, from, to)).or_default() += 1;
            let verb = if to > from { "lowered" } else { "raised" };
            diagnostic.message += &format!(" ({verb} from {} by {FILE_NAME})", from.word());
            diagnostic.severity = to;
        }
    }
    for ((code, from, to), findings) in counts {
        let list = if to > from { &mut effects.lowered } else { &mut effects.raised };
        list.push(Regraded { code, from: from.word(), to: to.word(), findings });
    }
    found.splice(0..0, settings.mistakes.iter().map(|mistake| of_mistake(analysis, mistake)));
    (found, Some(effects))
}

/// An editor shows it on the ship's first word, with a link to the line at fault.
fn of_mistake(analysis: &Analysis, Mistake { message, help, place }: &Mistake) -> Diagnostic {
    Diagnostic {
        location: analysis.first_word(FileId(0)),
        severity: Severity::Error,
        code: MISTAKE,
        message: message.clone(),
        label: None,
        help: help.clone(),
        finding: Finding::Row(place.clone()),
    }
}

impl Effects {
    pub fn on(analysis: &Analysis) -> Option<Effects> {
        analysis.settings.are_given().then(|| findings(analysis).1).flatten()
    }

    /// A sentence for each.
    pub fn lines(&self) -> Vec<String> {
        let file = self.file.as_deref().unwrap_or(FILE_NAME);
        let limit = self.max_utilisation.map(|most| {
            let set_by = if self.limit_set_by == FILE_NAME { file } else { self.limit_set_by };
            format!("{set_by} limits utilisation to {most}, which adds {}", counted(self.above_limit, "finding"))
        });
        let regraded = |verb, Regraded { code, from, to, findings }: &Regraded| {
            format!("{file} {verb} {code} from {from} to {to}: {}", counted(*findings, "finding"))
        };
        let lowered = self.lowered.iter().map(|change| regraded("lowers", change));
        lowered.chain(self.raised.iter().map(|change| regraded("raises", change))).chain(limit).collect()
    }
}
