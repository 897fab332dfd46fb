//! `scantling fix` and `scantling optimize`

use scantling_hull::model::Limits;
use scantling_hull::problem::Severity;

use super::arguments::{Fix, Optimize};
use super::members::section_named;
use super::terminal::{self, StatusLine};
use super::{Exit, Outcome, files, ships};
use crate::analysis::Analysis;
use crate::diagnostics::diagnostics;
use crate::fixes::ship::{Goal, Job, Progress, Refusal, Resized, diff, resize};
use crate::plain::{counted, page};
use crate::report::remark::Remark;

pub fn fix(options: &Fix) -> Outcome {
    run(options, Goal::Fix, |_| {})
}

pub fn optimize(options: &Optimize) -> Outcome {
    run(&options.common, Goal::Optimize, |limits| {
        limits.choose_grades |= options.grades;
        limits.choose_spacing |= options.spacing;
        limits.most_profiles = options.most_profiles.map(usize::from).or(limits.most_profiles);
        limits.thickness_step = options.thickness_step.or(limits.thickness_step);
    })
}

fn run(options: &Fix, goal: Goal, adjust: impl Fn(&mut Limits)) -> Outcome {
    if options.write && files::is_standard_stream(&options.file) {
        return Err("`--write` needs a file, not standard input".into());
    }
    let analysis = ships::analyse(&options.file, None)?;
    let name = analysis.files[0].path.display();
    let mut limits = analysis.sizing_limits();
    limits.utilisation = options.max_utilisation.unwrap_or(limits.utilisation);
    adjust(&mut limits);
    let only = options.section.as_deref().map(|name| section_named(&analysis, name)).transpose()?;
    let status = StatusLine::default();
    let proceed = |Progress { stage, percent }| {
        status.show(format!("{percent:>3}%  {stage}"));
        true
    };
    let result = resize(&analysis, Job { goal, limits: &limits, only, proceed: &proceed });
    drop(status);
    let resized = match result {
        Ok(resized) => resized,
        Err(Refusal::Mistakes) => return name_mistakes(&analysis),
        Err(Refusal::Because(reason)) => return Err(format!("cannot size {name}: {reason}")),
        Err(Refusal::Cancelled) => return Err(format!("sizing {name} was cancelled")),
    };
    let changed: Vec<_> = resized.changed_files(&analysis).map(|(id, _, new)| (analysis.file(id), new)).collect();
    if options.write {
        files::rewrite_all(&changed).map_err(|cause| format!("nothing is written: {cause}"))?;
    }
    let diffs = changed.iter().map(|(file, new)| diff(&file.path.display().to_string(), file.text(), new));
    let mut parts = vec![diffs.collect::<String>()];
    if goal == Goal::Optimize {
        parts.push(page(resized.governing()));
        parts.extend(resized.steel_by_panel(&analysis, &limits).into_iter().map(page));
    }
    let (findings, exit) = findings(&resized);
    let closing = match (changed.len(), options.write) {
        (0, _) => "Nothing to change.".into(),
        (count, true) => format!("Wrote {}.", counted(count, "file")),
        (_, false) => "Nothing is written: add --write to make these changes.".into(),
    };
    let summary = [resized.weights(&analysis), resized.stale_models(&analysis), vec![resized.tally(), closing]];
    parts.extend([findings, page(summary.concat())]);
    parts.retain(|part| !part.is_empty());
    terminal::show(&parts.join("\n"))?;
    Ok(exit)
}

/// Those that keep a part of the ship from being checked.
fn name_mistakes(analysis: &Analysis) -> Outcome {
    let errors =
        diagnostics(analysis).into_iter().filter(|found| found.severity == Severity::Error && found.label.is_none());
    let lines = errors.map(|found| Remark::new(analysis, found).to_string());
    terminal::show(&page(lines.chain(["Nothing is sized until these errors are mended.".into()])))?;
    Ok(Exit::Errors)
}

fn findings(resized: &Resized) -> (String, Exit) {
    let (left, renderer) = (resized.left(), terminal::renderer());
    let fails = left.iter().any(|found| found.severity == Severity::Error) || !resized.sizing.unmet.is_empty();
    let shown = left.into_iter().map(|found| Remark::new(&resized.analysis, found).annotated(&renderer) + "\n");
    let unmet = resized.sizing.unmet.iter().map(|limit| page([format!("error: {limit}")]));
    (shown.chain(unmet).collect::<Vec<_>>().join("\n"), if fails { Exit::Errors } else { Exit::Clean })
}
