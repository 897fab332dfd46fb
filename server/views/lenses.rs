//! One line above each section that says how it stands.

use scantling_hull::span::FileId;
use scantling_rules::Member;
use scantling_syntax::TextRange;

use super::standing::Tally;
use crate::analysis::{Analysis, SectionAnalysis};

#[derive(Clone, Debug, PartialEq)]
pub struct Lens {
    /// The section's name.
    pub range: TextRange,
    pub title: String,
    pub section: String,
}

pub fn code_lenses(analysis: &Analysis, file: FileId) -> Vec<Lens> {
    let lens = |checked: &SectionAnalysis| {
        let section = checked.section();
        let head = analysis.locate(section.origin.head);
        (head.file == file).then(|| Lens { range: head.range, title: title(checked), section: section.name.clone() })
    };
    analysis.sections.iter().filter_map(|checked| lens(checked)).collect()
}

fn title(checked: &SectionAnalysis) -> String {
    let margin = |(member, place): (Member, &str)| {
        let check = checked.checks().find(|check| check.member == member && check.rule.id == "hull-girder-modulus")?;
        let verdict = check.verdict()?;
        let percent = 100.0 * (verdict.offered / verdict.required - 1.0);
        // A narrow failure must not round to no margin at all.
        Some(format!("{place} {:+.1}%", if verdict.passes() { percent.max(0.0) } else { percent.min(-0.1) }))
    };
    let margins: Vec<String> =
        [(Member::Deck, "deck"), (Member::Keel, "keel")].into_iter().filter_map(margin).collect();
    let margins = (!margins.is_empty()).then(|| format!("modulus margin: {}", margins.join(", ")));
    let section = checked.section();
    let steel = format!("{}{:.2} t/m", if section.incomplete { "about " } else { "" }, section.steel_per_metre());
    margins.into_iter().chain([steel, Tally::of(checked.checks()).sentence()]).collect::<Vec<_>>().join(" | ")
}
