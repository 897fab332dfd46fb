//! Sections that start from another and change parts of it.

use std::collections::HashMap;

use super::capacity;
use super::kept::Kept;
use super::record::Record;
use crate::problem::{Code, MOST_MISTAKES, Problem};
use crate::schema::{self, Statement};
use crate::wording::nearest;

/// Properties that stand for one another: giving one drops the others that were inherited.
const RIVALS: [(&Statement, &[&str]); 2] = [(&schema::STRAKE, &["to", "width"]), (&schema::PANEL, &["path", "radius"])];

/// Replaces each section that has `based_on` with the whole of what it describes. Those that are `kept` are left alone.
pub(super) fn resolve(file: &mut Record, kept: &Kept, problems: &mut Vec<Problem>) {
    capacity::drop_surplus_sections(file, problems);
    let mut by_name = HashMap::new();
    for (index, section) in file.children.iter().enumerate().filter(|(_, child)| child.is(&schema::SECTION)) {
        by_name.entry(section.name.clone()).or_insert(index);
    }
    let whole: Vec<Option<&Record>> =
        file.children.iter().map(|child| Some(&*kept.plan(child.origin.whole.anchor())?.record)).collect();
    let mut done: Vec<bool> = whole.iter().map(Option::is_some).collect();
    let mut inherited = 0;
    for start in 0..file.children.len() {
        let (mut chain, mut base) =
            (Vec::new(), Some(start).filter(|&start| file.children[start].is(&schema::SECTION)));
        while let Some(index) = base.filter(|&index| !done[index]) {
            done[index] = true;
            chain.push(index);
            base = base_of(&file.children[index], &by_name, problems);
        }
        if let Some(circle) = base.filter(|base| chain.contains(base)) {
            let section = &file.children[circle];
            let message = format!("section `{}` is based on itself, directly or through others", section.name);
            problems.push(Problem::error(Code::InvalidValue, section.span("based_on"), message));
            base = None;
        }
        for index in chain.into_iter().rev() {
            let own = file.children[index].clone();
            let source = base.map(|base| whole[base].unwrap_or(&file.children[base]));
            let source = source.filter(|base| capacity::may_inherit(&own, base, &mut inherited, problems));
            file.children[index] = match source {
                Some(base) => derive(base, own, problems),
                None if own.mentions("based_on") => {
                    Record { broken: true, has_stray_line: true, children: Vec::new(), ..own }
                }
                None => without_removals(own, problems),
            };
            base = Some(index);
        }
    }
}

fn base_of(section: &Record, by_name: &HashMap<String, usize>, problems: &mut Vec<Problem>) -> Option<usize> {
    let name = section.text("based_on")?;
    if !by_name.contains_key(&name) {
        let mut names: Vec<&str> =
            by_name.keys().map(String::as_str).filter(|_| problems.len() < MOST_MISTAKES).collect();
        names.sort_unstable();
        let near = nearest(&name, names).map(scantling_syntax::quote_name);
        let problem =
            Problem::error(Code::UnknownName, section.span("based_on"), format!("there is no section `{name}`"));
        problems.push(problem.suggest(near.as_deref(), "name another section of this ship"));
    }
    by_name.get(&name).copied()
}

fn without_removals(mut record: Record, problems: &mut Vec<Problem>) -> Record {
    for removal in record.all(&schema::REMOVE).filter(|removal| !removal.broken) {
        let problem = Problem::error(
            Code::UnknownName,
            removal.origin.head,
            format!("there is no inherited `{}` to remove", removal.name),
        );
        problems.push(problem.help("`remove` works on what a section takes from the one it is `based_on`"));
    }
    record.children = record.children.into_iter().map(|child| without_removals(child, problems)).collect();
    record
}

/// Its place along the ship is its own, and so are the stresses found there.
fn derive(base: &Record, own: Record, problems: &mut Vec<Problem>) -> Record {
    let mut base = base.clone();
    base.properties.retain(|(name, _)| !matches!(*name, "x" | "extent" | "based_on"));
    base.children.retain(|child| !child.is(&schema::HOT_SPOT) && !child.is(&schema::FE_MODEL));
    drop_waivers(&mut base);
    merge(base, own, problems)
}

/// A waiver is given for one place, for a reason that need not hold at another.
fn drop_waivers(record: &mut Record) {
    record.children.retain(|child| !child.is(&schema::ALLOW) && !child.is(&schema::REMOVE));
    record.children.iter_mut().for_each(drop_waivers);
}

fn merge(mut base: Record, mut own: Record, problems: &mut Vec<Problem>) -> Record {
    for (statement, rivals) in RIVALS {
        // A new radius alone still bends the old path.
        let changed = rivals.iter().any(|&rival| rival != "radius" && own.mentions(rival));
        base.properties.retain(|(name, _)| !(own.is(statement) && changed && rivals.contains(name)));
    }
    base.properties.retain(|(name, _)| !own.mentions(name));
    own.properties.extend(base.properties);
    own.value = own.value.or(base.value);
    own.broken |= base.broken;
    own.has_stray_line |= base.has_stray_line;
    own.children = merge_children(base.children, std::mem::take(&mut own.children), problems);
    own
}

fn merge_children(base: Vec<Record>, own: Vec<Record>, problems: &mut Vec<Problem>) -> Vec<Record> {
    // Each child, and whether it is still as inherited.
    let mut merged: Vec<(Record, bool)> = base.into_iter().map(|child| (child, true)).collect();
    let mut last_strake = None;
    for child in own {
        let same = |(other, inherited): &(Record, bool)| {
            *inherited && other.name == child.name && (other.statement == child.statement || child.is(&schema::REMOVE))
        };
        let Some(first) = merged.iter().position(same) else {
            let child = if child.is(&schema::REMOVE) { holding(child) } else { child };
            let child = without_removals(child, problems);
            // A new strake follows the one written before it.
            let after = last_strake.filter(|_| child.is(&schema::STRAKE));
            let place = after.and_then(|after| merged.iter().position(|(other, _)| other.origin == after));
            last_strake = if child.is(&schema::STRAKE) { Some(child.origin) } else { last_strake };
            merged.insert(place.map_or(merged.len(), |place| place + 1), (child, false));
            continue;
        };
        if child.is(&schema::REMOVE) || replaces_whole(&child) {
            merged.retain(|other| !same(other));
            merged.insert(first, (child, false));
            continue;
        }
        last_strake = if child.is(&schema::STRAKE) { Some(child.origin) } else { last_strake };
        for entry in merged.iter_mut().filter(|other| same(other)) {
            *entry = (merge(entry.0.clone(), child.clone(), problems), false);
        }
    }
    merged.into_iter().map(|(child, _)| child).collect()
}

/// A `remove` that matches nothing, wrapped so that it is reported as one in a plain section is.
fn holding(removal: Record) -> Record {
    Record { children: vec![removal.clone()], ..removal }
}

/// Rows that say where they stand replace all of their name; those that do not only change the size.
fn replaces_whole(child: &Record) -> bool {
    child.is(&schema::SPACE) || (child.statement.repeats && (child.mentions("at") || child.mentions("from")))
}
