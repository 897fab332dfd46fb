//! Which calculations the report works out, and their steps.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;
use scantling_hull::wording::significant;
use scantling_rules::{Member, Status, Step};
use serde::Serialize;

use super::tables::{Line, Row, Tables, governing};
use crate::analysis::{Analysis, Placed};
use crate::report::lines::{gathered, owner};
use crate::views::calculation::{FIGURES, working};

type Key = (Option<usize>, Member, &'static str);

pub struct Calculations {
    /// Indices of lines, in the order of the page.
    chosen: Vec<usize>,
    links: HashMap<Key, Link>,
}

#[derive(Clone, Copy, Serialize)]
pub struct Link {
    anchor: usize,
    /// Only one that governs its rule in its section has a number, and is printed unasked.
    number: Option<usize>,
}

/// Those of the ship, or of one section.
#[derive(Serialize)]
pub struct Chapter {
    section: Option<String>,
    calculations: Vec<Calculation>,
}

#[derive(Serialize)]
struct Calculation {
    row: Row,
    citation: String,
    requires: &'static str,
    message: String,
    steps: Vec<WorkedStep>,
}

#[derive(Serialize)]
struct WorkedStep {
    heading: Option<String>,
    symbol: &'static str,
    /// The formula, then the same with its numbers put in.
    working: Vec<String>,
    /// What a value that is read off stands for.
    meaning: Option<String>,
    value: String,
    unit: &'static str,
    clause: &'static str,
    basis: Option<&'static str>,
}

fn key(placed: Placed) -> Key {
    (placed.section, placed.check.member, placed.check.rule.id)
}

impl Calculations {
    /// What governs each rule in each section, what governs each statement's members, and all that does not pass.
    pub fn choose(analysis: &Analysis, lines: &[Line]) -> Calculations {
        let governing_keys = |groups: Vec<Vec<&Line>>| -> HashSet<Key> {
            groups.into_iter().filter_map(governing).map(|line| key(line.worst)).collect()
        };
        let of_rules = governing_keys(gathered(lines, |line| (line.worst.section, line.worst.check.rule.id)));
        let of_members = governing_keys(gathered(lines, |line| owner(analysis, line.worst)));
        let is_wanted = |Line { worst, .. }: &Line| {
            let is_breach = worst.check.verdict().is_some() && worst.check.status() != Status::Pass;
            is_breach || of_rules.contains(&key(*worst)) || of_members.contains(&key(*worst))
        };
        let mut chosen: Vec<usize> = (0..lines.len()).filter(|&index| is_wanted(&lines[index])).collect();
        chosen.sort_by_key(|&index| (lines[index].worst.section, !of_rules.contains(&key(lines[index].worst))));
        let mut numbers = 1..;
        let links = chosen.iter().enumerate().map(|(anchor, &index)| {
            let key = key(lines[index].worst);
            (key, Link { anchor, number: of_rules.get(&key).and_then(|_| numbers.next()) })
        });
        Calculations { links: links.collect(), chosen }
    }

    pub fn link(&self, placed: Placed) -> Option<Link> {
        self.links.get(&key(placed)).copied()
    }

    pub fn worked(&self, tables: Tables) -> Vec<Chapter> {
        let chapter = |chosen: &[usize]| Chapter {
            section: tables.analysis.section(tables.lines[chosen[0]].worst.section).map(|own| own.name.clone()),
            calculations: chosen.par_iter().map(|&index| calculation(tables, &tables.lines[index])).collect(),
        };
        let section = |index: &usize| tables.lines[*index].worst.section;
        self.chosen.chunk_by(|a, b| section(a) == section(b)).map(chapter).collect()
    }
}

fn calculation(tables: Tables, line: &Line) -> Calculation {
    let Placed { section, check } = line.worst;
    let explanation = tables.analysis.explain(section, check.member, check.rule.id);
    Calculation {
        row: tables.row(line),
        citation: check.citation(),
        requires: check.rule.requires,
        message: check.message(tables.ship, tables.analysis.section(section)),
        steps: explanation.into_iter().flat_map(|explanation| explanation.steps).map(worked).collect(),
    }
}

fn worked(step: Step) -> WorkedStep {
    WorkedStep {
        working: working(&step),
        meaning: step.substituted.is_none().then_some(step.formula),
        heading: step.heading,
        symbol: step.symbol,
        value: significant(step.value, FIGURES),
        unit: step.unit,
        clause: step.clause,
        basis: (!step.clause.is_empty()).then(|| step.basis.word()),
    }
}
