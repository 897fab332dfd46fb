//! Gives each row of a model to the statements that pick it.

use std::sync::Arc;

use super::pick::patterns;
use super::results::Tied;
use super::{Case, Model, ModelId, Pick, Results, Row, Table, Zone, ZoneId, ZoneKind, names_match};
use crate::model::Section;
use crate::problem::{Code, Problem};
use crate::schema::{Field, Mesh, Sign, Words};
use crate::wording::{nearest, significant, some_of};

/// N/mm2. No loaded hull has all its stresses below this.
const LEAST_PEAK_STRESS: f64 = 0.5;

#[derive(Clone, Debug)]
pub struct RowProblem {
    pub problem: Problem,
    /// The table's line that shows it, from 1.
    pub line: Option<u32>,
}

impl From<Problem> for RowProblem {
    fn from(problem: Problem) -> RowProblem {
        RowProblem { problem, line: None }
    }
}

impl Section {
    /// Hands a model the rows of its file; an empty table if it names none. Only the first call has an effect.
    pub fn tie(&self, id: ModelId, table: Arc<Table>) -> Vec<RowProblem> {
        let model = &self.fe[id];
        if model.doubtful {
            return Vec::new();
        }
        let peak = table.largest_stress().filter(|&peak| peak < LEAST_PEAK_STRESS && model.mesh != Mesh::VeryFine);
        if let Some((peak, file)) = peak.zip(model.file.as_ref()) {
            let message = format!("the largest stress in `{}` is only {} N/mm2", file.path, significant(peak, 3));
            return vec![
                Problem::error(Code::Table, file.span, message).help("is the unit of its stresses right?").into(),
            ];
        }
        let mut names = table.cases.clone();
        let typed_cases = model.typed.cases.all.iter().map(|name| names.number(name)).collect();
        let mut problems = Vec::new();
        let mut results = Results {
            cases: cases(model, names.all, &mut problems),
            model: id,
            tables: [table, model.typed.clone()],
            typed_cases,
            sign: if model.sign == Sign::TensionPositive { 1.0 } else { -1.0 },
            zones: Vec::new(),
            patches: Vec::new(),
            untied: Vec::new(),
        };
        let mut sorter = Sorter::new(self, &results, problems);
        sorter.sort();
        let Sorter { zones, patches, untied, problems, .. } = sorter;
        (results.zones, results.patches, results.untied) = (zones, patches, untied);
        model.results.get_or_init(|| results);
        problems
    }
}

/// A statement that names a load case outright wins over one with a `*`.
fn cases(model: &Model, names: Vec<String>, problems: &mut Vec<RowProblem>) -> Vec<Case> {
    for kind in model.cases.iter().filter(|kind| !names.iter().any(|name| names_match(&kind.names, name))) {
        let problem =
            Problem::warning(Code::Table, kind.origin.head, format!("no row has a load case `{}`", kind.names));
        let known = some_of(names.iter().map(String::as_str), "and");
        problems.push(if names.is_empty() { problem } else { problem.help(format!("the rows have {known}")) }.into());
    }
    let mut case = |name: String| {
        let outright = |list| patterns(list).any(|pattern| !pattern.contains('*') && names_match(pattern, &name));
        let mut kinds: Vec<_> = model.cases.iter().filter(|kind| names_match(&kind.names, &name)).collect();
        if kinds.iter().any(|kind| outright(&kind.names)) {
            kinds.retain(|kind| outright(&kind.names));
        }
        let rival = kinds.iter().find(|kind| kind.loads != kinds[0].loads);
        if let Some(rival) = rival {
            let message = format!("load case `{name}` is called both static and dynamic");
            let problem = Problem::error(Code::Duplicate, rival.origin.head, message);
            problems.push(problem.help(format!("`{}` also names it", kinds[0].names)).into());
        }
        let loads = kinds.first().filter(|_| rival.is_none()).map(|kind| kind.loads);
        Case { loads, alike_sides: !kinds.is_empty() && kinds.iter().all(|kind| kind.alike_sides), name }
    };
    names.into_iter().map(&mut case).collect()
}

struct Sorter<'a> {
    section: &'a Section,
    results: &'a Results,
    zones: Vec<Tied>,
    patches: Vec<Vec<u32>>,
    untied: Vec<u32>,
    problems: Vec<RowProblem>,
}

/// Of the zones that pick a row, only those of the highest rank get it.
fn rank(zone: &Zone) -> u8 {
    match zone.kind {
        ZoneKind::Elements => 0,
        ZoneKind::Ignored(_) => 2,
        _ => 1,
    }
}

impl Pick {
    /// But for its groups.
    fn admits(&self, row: Row) -> bool {
        let is_within =
            |&(field, [from, to]): &(Field, [f64; 2])| row.get(field).is_some_and(|at| (from..=to).contains(&at));
        self.numbers.as_ref().is_none_or(|numbers| numbers.contains(row.element())) && self.ranges.iter().all(is_within)
    }
}

impl<'a> Sorter<'a> {
    fn new(section: &'a Section, results: &'a Results, problems: Vec<RowProblem>) -> Sorter<'a> {
        let zones = vec![Tied { cases: vec![false; results.cases.len()], ..Tied::default() }; section.fe.zones.len()];
        Sorter {
            section,
            results,
            zones,
            patches: vec![Vec::new(); section.fe.patches.len()],
            untied: Vec::new(),
            problems,
        }
    }

    fn sort(&mut self) {
        let (fe, results) = (&self.section.fe, self.results);
        let picks: Vec<(ZoneId, &Pick)> =
            fe.zones_of(results.model).filter_map(|zone| Some((zone, fe[zone].pick.as_ref()?))).collect();
        let of_group = |name: &String| -> Vec<(ZoneId, &Pick)> {
            picks
                .iter()
                .copied()
                .filter(|(_, pick)| pick.groups.as_ref().is_none_or(|list| names_match(list, name)))
                .collect()
        };
        let by_group: Vec<_> = results.tables[0].groups.all.iter().map(of_group).collect();
        let (mut picked, mut has_picked) = (Vec::new(), vec![false; fe.zones.len()]);
        for (index, row) in (0..).zip(results.all()) {
            picked.clear();
            match row.typed() {
                Some(typed) => picked.push(fe[results.model].typed_in[typed].0),
                None => picked.extend(
                    by_group[row.key().group as usize].iter().filter(|(_, pick)| pick.admits(row)).map(|pick| pick.0),
                ),
            }
            let Some(highest) = picked.iter().map(|&zone| rank(&fe[zone])).max() else {
                self.untied.push(index);
                continue;
            };
            let is_ignored = picked.iter().any(|&zone| matches!(fe[zone].kind, ZoneKind::Ignored(_)));
            for &zone in &picked {
                has_picked[zone.0] = true;
                self.zones[zone.0].cases[row.case_index()] |= !is_ignored;
                if rank(&fe[zone]) == highest {
                    self.give(zone, index);
                }
            }
        }
        for (zone, pick) in picks {
            let lack = if has_picked[zone.0] { self.lacking_part(pick) } else { Some(self.why_nothing(pick)) };
            if let Some((what, help)) = lack {
                let message = format!("`{} {}` finds {what}", fe[zone].statement.keyword, fe[zone].name);
                self.refuse(zone, Problem::error(Code::Table, fe[zone].origin.head, message).help(help).into());
            }
        }
    }

    fn give(&mut self, zone: ZoneId, index: u32) {
        let (own, row) = (&self.section.fe[zone], self.results.at(index));
        match &own.kind {
            ZoneKind::Ignored(_) => self.zones[zone.0].rows.push(index),
            ZoneKind::Strip(strip) => {
                self.zones[zone.0].rows.push(index);
                self.zones[strip.opening.0].cases[row.case_index()] = true;
                self.give(strip.opening, index);
            }
            _ if self.zones[zone.0].has_error => {}
            _ => match self.section.patch_for(zone, row) {
                // An opening and its strip may both pick it.
                Ok(patch) if self.patches[patch.0].last() == Some(&index) => {}
                Ok(patch) => self.patches[patch.0].push(index),
                Err(cause) => {
                    let span =
                        row.typed().map_or(own.origin.head, |typed| self.section.fe[own.model].typed_in[typed].1);
                    let message =
                        format!("element {} of `{} {}` {cause}", row.element(), own.statement.keyword, own.name);
                    self.refuse(
                        zone,
                        RowProblem { problem: Problem::error(Code::Table, span, message), line: row.line() },
                    );
                }
            },
        }
    }

    fn refuse(&mut self, zone: ZoneId, problem: RowProblem) {
        self.problems.push(problem);
        self.zones[zone.0].has_error = true;
        if let ZoneKind::Strip(strip) = &self.section.fe[zone].kind {
            self.zones[strip.opening.0].has_error = true;
        }
    }

    /// What a pick finds none of, and advice, if the table lacks a group or an element that it lists.
    fn lacking_part(&self, pick: &Pick) -> Option<(String, String)> {
        let table = &self.results.tables[0];
        let groups = || table.groups.all.iter().map(String::as_str).filter(|name| !name.is_empty());
        let is_known = |pattern: &&str| groups().any(|name| names_match(pattern, name));
        let list = pick.groups.as_deref().filter(|&list| !groups().any(|name| name.eq_ignore_ascii_case(list)));
        if let Some(pattern) = list.into_iter().flat_map(patterns).find(|pattern| !is_known(pattern)) {
            let help = match nearest(pattern, groups()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None if !pattern.is_ascii() => {
                    format!("the table has {}; if they are garbled, state its `encoding`", some_of(groups(), "and"))
                }
                None => format!("the table has {}", some_of(groups(), "and")),
            };
            return Some((format!("no row of the group `{pattern}`"), help));
        }
        let run = pick
            .numbers
            .as_ref()?
            .runs()
            .iter()
            .find(|run| !table.keys.iter().any(|key| run.contains(&key.element)))?;
        let last = if run.start() == run.end() { String::new() } else { format!(" to {}", run.end()) };
        Some((format!("no row of element {}{last}", run.start()), "mend the number, or export that element too".into()))
    }

    fn why_nothing(&self, pick: &Pick) -> (String, String) {
        let table = &self.results.tables[0];
        let mut needed = pick.groups.iter().map(|_| Field::Group).chain(pick.ranges.iter().map(|range| range.0));
        let help = match needed.find(|&field| !table.has(field)) {
            _ if table.keys.is_empty() => {
                "give the `fe_model` a `table`, or type a `stress` in this statement's block".into()
            }
            Some(field) => {
                format!("the table has no `{}` column; name it in `columns`, or pick by `numbers`", field.word())
            }
            None => match self.lacking_part(pick) {
                Some(lack) => return lack,
                None => "no row meets all of its conditions".into(),
            },
        };
        ("no row".into(), help)
    }
}
