//! What a change did to a ship: its inputs, members, steel, hull girder margins and checks.

mod checks;
mod girder;
mod members;
mod page;

use std::collections::HashMap;
use std::hash::Hash;

use clap::ValueEnum;
use scantling_hull::model::{Section, Ship};
use scantling_hull::problem::Severity;
use scantling_rules::{Member, edition_name, edition_of};

use super::{inputs, mistakes};
use crate::analysis::Analysis;
use crate::plain::counted;
use crate::views::standing::Tally;
use page::Page;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Tables to read
    Text,
    /// For a pull request
    #[value(alias = "md")]
    Markdown,
}

/// The ship before or after the change.
struct Version<'a> {
    analysis: &'a Analysis,
    ship: &'a Ship,
    /// The name under which each section is compared: the new one, if it was renamed.
    sections: Vec<&'a str>,
}

/// Old and new. At least one is there.
type Pair<T> = [Option<T>; 2];

/// Old, then new.
pub fn render(ships: [(&Analysis, &Ship); 2], format: Format) -> String {
    let mut versions = ships.map(|(analysis, ship)| {
        let sections = analysis.section_models().into_iter().map(|section| section.name.as_str()).collect();
        Version { analysis, ship, sections }
    });
    follow_renaming(&mut versions);
    let (mut page, changes) = (Page::new(format), checks::changes(&versions));
    let errors = versions
        .each_ref()
        .map(|version| mistakes(version.analysis).filter(|found| found.severity == Severity::Error).count());
    let headline = if errors == [0; 2] { checks::headline(&changes) } else { "the comparison is incomplete".into() };
    page.title(&versions[1].ship.name, &headline);
    for (errors, word) in errors.into_iter().zip(["old", "new"]).filter(|&(errors, _)| errors > 0) {
        page.warn(&format!("INCOMPLETE: the {word} text has {}, so do not rely on this", counted(errors, "error")));
    }
    let standing = versions.iter().zip(["Old", "New"]).map(|(Version { analysis, ship, .. }, word)| {
        let (file, tally) = (analysis.files[0].path.display(), Tally::of(analysis.checks().map(|placed| placed.check)));
        [
            word.into(),
            page.quoted(&file.to_string()),
            edition_of(ship).map_or("none", edition_name).into(),
            tally.sentence(),
        ]
    });
    page.table("", ["Version", "File", "Rules", "Result"], standing.collect());
    checks::list(&changes, &mut page);
    girder::steel(&versions, &mut page);
    girder::margins(&versions, &mut page);
    changed_inputs(&versions, &mut page);
    members::list(&versions, &mut page);
    checks::list_moved(&changes, &mut page);
    page.finish()
}

/// One section gone and one come, at the same place, is the same section.
fn follow_renaming([old, new]: &mut [Version; 2]) {
    let only_in = |own: &Version, other: &Version| -> Vec<usize> {
        (0..own.sections.len()).filter(|&index| !other.sections.contains(&own.sections[index])).collect()
    };
    if let (&[gone], &[come]) = (&only_in(old, new)[..], &only_in(new, old)[..])
        && old.analysis.sections[gone].section().x == new.analysis.sections[come].section().x
    {
        old.sections[gone] = new.sections[come];
    }
}

impl<'a> Version<'a> {
    fn sections(&self) -> impl Iterator<Item = (&'a str, (usize, &'a Section))> {
        self.sections.iter().copied().zip(self.analysis.section_models().into_iter().enumerate())
    }

    fn name(&self, index: Option<usize>, member: Member) -> String {
        let section = self.analysis.section(index);
        let name = member.name(self.ship, section);
        let within = section.and_then(|section| name.strip_prefix(&section.name));
        index.zip(within).map_or(name.clone(), |(index, within)| format!("{}{within}", self.sections[index]))
    }
}

/// In the new order, and then what has gone. Entries that share a key are paired in turn.
fn paired<K: Hash + Eq + Clone, T>([old, new]: [Vec<(K, T)>; 2]) -> Vec<(K, Pair<T>)> {
    let mut pairs: Vec<(K, Pair<T>)> = new.into_iter().map(|(key, own)| (key, [None, Some(own)])).collect();
    let mut unmatched: HashMap<K, Vec<usize>> = HashMap::new();
    for (place, (key, _)) in pairs.iter().enumerate().rev() {
        unmatched.entry(key.clone()).or_default().push(place);
    }
    for (key, own) in old {
        match unmatched.get_mut(&key).and_then(Vec::pop) {
            Some(place) => pairs[place].1[0] = Some(own),
            None => pairs.push((key, [Some(own), None])),
        }
    }
    pairs
}

fn changed_inputs(versions: &[Version; 2], page: &mut Page) {
    let all = versions.each_ref().map(|version| {
        let inputs = inputs::of(version.ship, &version.analysis.section_models()).into_iter();
        let stated = inputs.map(|input| {
            ((input.of, input.name), if input.given { input.text } else { format!("default: {}", input.text) })
        });
        stated.chain(members::arrangement(version)).collect()
    });
    // The defaults of a compartment that comes or goes are no news.
    let is_news = |pair: &Pair<String>| match pair {
        [Some(old), Some(new)] => old != new,
        _ => pair.iter().flatten().any(|text| !text.starts_with("default: ")),
    };
    let rows = paired(all).into_iter().filter(|(_, pair)| is_news(pair)).map(|((of, name), pair)| {
        let [old, new] = pair.map(|text| text.map_or("-".into(), |text| page.plain(&text)));
        [page.quoted(&of), name.into(), old, new]
    });
    page.table("Inputs", ["Of", "Property", "Old", "New"], rows.collect());
}
