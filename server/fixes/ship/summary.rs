//! What sizing did, in words and tables.

use scantling_hull::model::{Item, Limits, Section};
use scantling_hull::problem::Severity;
use scantling_hull::wording::trimmed;
use scantling_rules::sizing::{Change, Governs};
use scantling_rules::{Aim, Member, Status};

use super::Resized;
use crate::analysis::Analysis;
use crate::diagnostics::{Diagnostic, Finding, diagnostics};
use crate::fixes::resize::spelled;
use crate::plain::{counted, headed_table};

fn panel_name(section: &Section, item: Item) -> &str {
    match item {
        Item::Strake(strake) => &section[section[strake].panel].name,
        Item::Group(group) => &section[section[group].panel].name,
        Item::Part(part) => section[part].path.split('/').next().unwrap_or_default(),
    }
}

fn cost_per_metre(section: &Section, limits: &Limits) -> f64 {
    section.items().map(|item| section.item_steel(item) * limits.price(section.scantling(item).material)).sum()
}

fn compared(name: &str, before: f64, after: f64, decimals: usize) -> [String; 4] {
    let change = format!("{:+.decimals$}", after - before);
    let change = if trimmed(after - before, decimals) == "0" { String::new() } else { change };
    let [before, after] = [before, after].map(|value| format!("{value:>7.decimals$}"));
    [name.to_owned(), before, after, format!("{change:>7}")]
}

impl Resized {
    fn sections<'a>(&'a self, before: &'a Analysis) -> impl Iterator<Item = (&'a Section, &'a Section)> {
        before.section_models().into_iter().zip(self.analysis.section_models())
    }

    /// For each section that changes: "midship: 85.49 to 90.12 t/m (+5.4%)".
    pub fn weights(&self, before: &Analysis) -> Vec<String> {
        let line = |(old, new): (&Section, &Section)| {
            let (name, old, new) = (&new.name, old.steel_per_metre(), new.steel_per_metre());
            (old != new).then(|| format!("{name}: {old:.2} to {new:.2} t/m ({:+.1}%)", 100.0 * (new / old - 1.0)))
        };
        self.sections(before).filter_map(line).collect()
    }

    /// A table for each section, with a row for each panel, bulkhead and primary member.
    pub fn steel_by_panel(&self, before: &Analysis, limits: &Limits) -> Vec<Vec<String>> {
        let table = |(old, new): (&Section, &Section)| {
            let mut panels: Vec<(&str, [f64; 2])> = Vec::new();
            for item in old.items() {
                let (name, steel) = (panel_name(old, item), [old.item_steel(item), new.item_steel(item)]);
                match panels.iter_mut().find(|(known, _)| *known == name) {
                    Some((_, sum)) => *sum = [sum[0] + steel[0], sum[1] + steel[1]],
                    None => panels.push((name, steel)),
                }
            }
            panels.push(("all", [old.steel_per_metre(), new.steel_per_metre()]));
            let rows = panels.into_iter().map(|(name, [old, new])| compared(name, old, new, 2));
            let [old_cost, new_cost] = [old, new].map(|section| cost_per_metre(section, limits));
            let cost = (!limits.prices.is_empty()).then(|| compared("cost per metre", old_cost, new_cost, 0));
            headed_table([&format!("{}, t/m", new.name), " Before", "  After", " Change"], rows.chain(cost))
        };
        self.sections(before).map(table).collect()
    }

    /// A table with a row for each size that is written.
    pub fn governing(&self) -> Vec<String> {
        let row = |(items, governs): &(Vec<(usize, Item)>, Governs)| {
            let (ship, &(index, item)) = (self.analysis.ship()?, items.first()?);
            let section = self.analysis.section(Some(index))?;
            let members = Member::of_item(section, item);
            let mut name = members.first()?.name(ship, Some(section));
            if let [_, .., Member::Longitudinal(last)] = members[..] {
                name += &format!("-{}", section[last].number);
            }
            if items.len() > 1 {
                name += &format!(" and {} more", items.len() - 1);
            }
            let reason = match governs {
                Governs::Check(place, check) => {
                    let there = self.analysis.section(Some(*place))?;
                    let is_own = *place == index && check.member.item(there) == Some(item);
                    let whose =
                        if is_own { String::new() } else { format!(" of {}", check.member.name(ship, Some(there))) };
                    let used = check.verdict().filter(|_| check.margin_used().is_some());
                    let used = used.map(|verdict| format!(", {}", verdict.utilisation_text())).unwrap_or_default();
                    format!("{}{whose}{used}", check.rule.id)
                }
                Governs::Kept(reason) => format!("kept: {reason}"),
                Governs::LightestInStock => "the lightest in stock".into(),
                Governs::ThicknessStep => "the step to its neighbour".into(),
            };
            let place = self.analysis.locate(section.scantling(item).origin.whole);
            Some(((index, place.file, place.range.start()), [name, spelled(&Change::none(section, item)), reason]))
        };
        let mut rows: Vec<_> = self.sizing.governing.iter().filter_map(row).collect();
        rows.sort_by_key(|row| row.0);
        headed_table(["Member", "Size", "Governed by, with its utilisation"], rows.into_iter().map(|row| row.1))
    }

    /// For each section with an FE model in which a size or a grade changes.
    pub fn stale_models(&self, before: &Analysis) -> Vec<String> {
        let is_stale = |(old, new): &(&Section, &Section)| {
            !new.fe.models.is_empty() && old.items().any(|item| Change::none(old, item) != Change::none(new, item))
        };
        let sentence = |(_, new): (_, &Section)| format!("Run the FE model of {} again with these sizes.", new.name);
        self.sections(before).filter(is_stale).map(sentence).collect()
    }

    /// As in "With these sizes: 0 errors, 1 warning, 7 not checked."
    pub fn tally(&self) -> String {
        let left = self.left();
        let count = |severity: Severity| {
            counted(left.iter().filter(|found| found.severity == severity).count(), severity.word())
        };
        let unchecked = self.analysis.checks().filter(|placed| placed.check.status() == Status::NotChecked).count();
        let unchecked = if unchecked > 0 { format!(", {unchecked} not checked") } else { String::new() };
        format!("With these sizes: {}, {}{unchecked}.", count(Severity::Error), count(Severity::Warning))
    }

    /// The errors and warnings that remain. The help of a failed check says why sizing left it.
    pub fn left(&self) -> Vec<Diagnostic> {
        let mut left = diagnostics(&self.analysis);
        left.retain(|found| found.severity != Severity::Info);
        for found in left.iter_mut().filter(|found| found.help.is_some()) {
            let Finding::Check { section, member, rule, .. } = found.finding else { continue };
            let item = section.zip(self.analysis.section(section).and_then(|section| member.item(section)));
            let why = match item {
                _ if matches!(member, Member::Fe(_)) => "Sizing leaves FE results alone; the editor's fixes do not.",
                _ if rule.aim == Aim::Arrangement || section.is_none() => "No size or grade cures this.",
                Some(item) if self.sizing.locked.contains(&item) => "Its size is locked.",
                _ => "No size or grade in stock cures this and passes the other checks too.",
            };
            found.help = Some(format!("{why} {}", rule.cure));
        }
        left
    }
}
