//! Chooses the spacing of longitudinals, panel by panel. Each trial is a new text, since spacing changes the layout.

use scantling_hull::model::{Item, PanelId};
use scantling_hull::read::SectionPlan;

use super::{Goal, Job, Progress, Refusal, Resized, added_findings, size_and_write};
use crate::analysis::Analysis;
use crate::fixes::Edit;
use crate::fixes::draft::{applied, mistakes};
use crate::fixes::line::Line;
use crate::fixes::row::Row;
use crate::fixes::spacing::with_count;

/// By how much the number of stiffeners in each row is changed, either way, for as long as that pays.
const SHARES: [f64; 5] = [0.08, 0.16, 0.25, 0.34, 0.5];

/// `plain` is the best design with the spacing as written.
pub fn choose(written: &Analysis, plain: Resized, job: Job) -> Result<Resized, Refusal> {
    let panels = panels(&plain.analysis, job);
    let mut best = estimate(&plain.analysis, job, 0)?;
    let mut has_changed = false;
    for (done, &(section, panel)) in panels.iter().enumerate() {
        let percent = (100 * done / panels.len()) as u32;
        let mut better: Option<Resized> = None;
        for sign in [1.0, -1.0] {
            let mut trials: Vec<_> = SHARES.map(|share| edits(&best.analysis, section, panel, sign * share)).into();
            trials.dedup();
            for edits in trials.iter().filter(|edits| !edits.is_empty()) {
                let respaced = applied(&best.analysis, edits);
                if mistakes(&respaced) > mistakes(written) {
                    break;
                }
                let trial = estimate(&respaced, job, percent)?;
                let pays = trial.sizing.complete && trial.sizing.cost < better.as_ref().unwrap_or(&best).sizing.cost;
                if !pays || !added_findings(written, &trial.analysis).is_empty() {
                    break;
                }
                better = Some(trial);
            }
            if better.is_some() {
                break;
            }
        }
        has_changed |= better.is_some();
        best = better.unwrap_or(best);
    }
    let respaced = has_changed.then(|| size_and_write(&best.analysis, job)).transpose()?;
    let pays =
        |found: &Resized| found.sizing.cost < plain.sizing.cost && added_findings(written, &found.analysis).is_empty();
    Ok(respaced.filter(pays).unwrap_or(plain))
}

fn estimate(analysis: &Analysis, job: Job, percent: u32) -> Result<Resized, Refusal> {
    let proceed = |_| (job.proceed)(Progress { stage: "choosing the spacing", percent });
    size_and_write(analysis, Job { goal: Goal::Refit, proceed: &proceed, ..job })
}

/// Those with rows, each once although several sections share it.
fn panels(analysis: &Analysis, job: Job) -> Vec<(usize, PanelId)> {
    let sections = (0..analysis.sections.len()).filter(|&index| job.only.is_none_or(|only| only == index));
    let all = sections.flat_map(|index| analysis.sections[index].section().panel_ids().map(move |id| (index, id)));
    let mut seen = Vec::new();
    let is_new = |&(section, panel): &(usize, PanelId)| {
        let places: Vec<_> = rows(analysis, section, panel).map(|row| row.group.origin.whole).collect();
        let is_new = !places.is_empty() && !seen.contains(&places);
        seen.push(places);
        is_new
    };
    all.filter(is_new).collect()
}

/// Those that may be moved.
fn rows(analysis: &Analysis, section: usize, panel: PanelId) -> impl Iterator<Item = Row<'_>> {
    let groups = analysis.sections[section].section().groups_of(panel);
    let rows = groups.filter_map(move |group| Row::of(analysis, &Line::of(analysis, (section, Item::Group(group)))));
    let locked: Vec<_> = analysis.description.sections.iter().flat_map(SectionPlan::locked).collect();
    rows.filter(move |row| !row.group.access && row.group.gauged.is_none() && !locked.contains(&row.group.origin.head))
}

fn edits(analysis: &Analysis, section: usize, panel: PanelId, share: f64) -> Vec<Edit> {
    let of_row = |row: Row| {
        let count = (row.girths.len() as f64 * (1.0 + share)).round() as usize;
        with_count(&row, Some(count).filter(|&count| count > 1 && count != row.girths.len())?)
    };
    rows(analysis, section, panel).filter_map(of_row).flatten().collect()
}
