//! The chapter on one section.

use std::collections::HashMap;

use scantling_hull::wording::trimmed;
use scantling_rules::Member;
use serde::Serialize;

use super::chart::Chart;
use super::curvature;
use super::pressures::{self, Pressures};
use super::tables::{Row, Tables, governing};
use crate::drawing;
use crate::report::lines::{gathered, owner, runs};
use crate::report::sections::{MemberRow, SectionValues};
use crate::report::{Report, text};

#[derive(Serialize)]
pub struct Chapter<'a> {
    values: &'a SectionValues,
    /// Where it stands, or the stretch that it stands for.
    place: String,
    web_frame_spacing: Option<String>,
    /// SVG, with its text escaped.
    drawing: String,
    /// Name, gross and net50.
    properties: [[String; 3]; 7],
    curvature: Option<Chart>,
    pressures: Option<Pressures>,
    members: Vec<Scantling>,
    checks: Vec<Row>,
}

/// Members of one statement that corrode alike.
#[derive(Serialize)]
struct Scantling {
    names: Vec<String>,
    first: MemberRow,
    /// Of the whole statement.
    governing: Option<Row>,
    /// One of the statement's checks was not made.
    partly: bool,
}

pub fn all<'a>(report: &'a Report, tables: Tables) -> Vec<Chapter<'a>> {
    let chapter = |(index, values): (usize, _)| {
        let checked = &tables.analysis.sections[index];
        let section = checked.section();
        let [aft, forward] = [section.extent.aft, section.extent.forward].map(|x| trimmed(x, 3));
        Chapter {
            values,
            place: if aft == forward { format!("x = {aft} m") } else { format!("x = {aft} to {forward} m") },
            web_frame_spacing: section.web_frame_spacing.map(|spacing| trimmed(spacing, 3)),
            drawing: drawing::draw_for_print(tables.analysis, index),
            properties: text::properties(values),
            curvature: curvature::chart(checked),
            pressures: pressures::of(&checked.checker),
            members: scantlings(tables, index),
            checks: tables.of_section(Some(index)),
        }
    };
    report.sections.iter().enumerate().map(chapter).collect()
}

fn scantlings(tables: Tables, index: usize) -> Vec<Scantling> {
    let checker = &tables.analysis.sections[index].checker;
    let section = &checker.section;
    let lines = gathered(tables.lines, |line| owner(tables.analysis, line.worst));
    let lines: HashMap<_, _> = lines.into_iter().map(|own| (owner(tables.analysis, own[0].worst), own)).collect();
    let items = Member::of_section(section).into_iter().filter_map(|member| member.item(section));
    let sized = items.zip(MemberRow::all(checker));
    let alike = gathered(sized, |(item, row)| (*item, row.corrosion_addition.map(f64::to_bits), row.faces.clone()));
    let scantling = |rows: Vec<(_, MemberRow)>| {
        let names = runs(rows.iter().map(|(_, row)| &row.member[section.name.len() + 1..]));
        let (item, first) = rows.into_iter().next()?;
        let own = lines.get(&(Some(index), Ok(item))).into_iter().flatten().copied();
        let partly = own.clone().any(|line| line.worst.check.gap().is_some());
        Some(Scantling { names, first, partly, governing: governing(own).map(|line| tables.row(line)) })
    };
    alike.into_iter().filter_map(scantling).collect()
}
