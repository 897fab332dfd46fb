//! The page of each rule, and of each kind of mistake in the text.

use std::collections::HashSet;

use scantling_hull::problem::Code;
use scantling_hull::schema::{Edition, Words};
use scantling_rules::{Basis, Rule, all_rules, edition_name, edition_text, rules_named};

use super::table;

const EDITIONS: [Edition; 3] = [Edition::CsrOt, Edition::CsrBc, Edition::CsrH];

/// Each once, in the order in which the editions first list them.
pub fn rule_ids() -> Vec<&'static str> {
    let mut seen = HashSet::new();
    all_rules().map(|rule| rule.id).filter(|&id| seen.insert(id)).collect()
}

/// Of everything that has a page.
pub fn ids() -> impl Iterator<Item = &'static str> {
    rule_ids().into_iter().chain(Code::ALL.iter().map(|code| code.word()))
}

pub fn link(id: &str) -> String {
    format!("[`{id}`](rules/{id}.md)")
}

pub fn index() -> String {
    let rules = rule_ids().into_iter().map(|id| {
        let [ot, bc, h] = EDITIONS.map(|edition| {
            let own = rules_named(id).find(|rule| rule.edition.is_none_or(|own| own == edition));
            own.map_or("".into(), |rule| format!("{}, `{}`", rule.clause, rule.basis.word()))
        });
        [link(id), rules_named(id).next().map_or("", |rule| rule.topic).into(), ot, bc, h]
    });
    let [ot, bc, h] = EDITIONS.map(edition_name);
    let editions = EDITIONS.map(|edition| [edition_name(edition), edition_text(edition)].map(String::from));
    let bases = Basis::ALL.map(|basis| [format!("`{}`", basis.word()), basis.meaning().into()]);
    let codes = Code::CHOICES.iter().map(|code| [link(code.word), code.help.into()]);
    format!(
        include_str!("rules.md"),
        editions = table(["Edition", "Text followed"], editions),
        rules = table(["Rule", "Checked for", ot, bc, h], rules),
        bases = table(["Basis", "Meaning"], bases),
        codes = table(["Code", "Meaning"], codes),
    )
}

/// For a rule id or the word of a [`Code`]. The Markdown also reads well as plain text.
pub fn rule_page(id: &str) -> Option<String> {
    if let Some(code) = Code::from_word(id) {
        return Some(code_page(code));
    }
    let editions: Vec<&Rule> = rules_named(id).collect();
    let title = format!("# {}\n", editions.first()?.id);
    Some(editions.into_iter().fold(title, |page, rule| page + &entry(rule)))
}

fn code_page(code: Code) -> String {
    format!(
        "# {}\n\n{}\n\nThis is a mistake in the description of the ship, so `allow` cannot waive it. The message at \
         the line says what to change.\n",
        code.word(),
        code.choice().help
    )
}

fn entry(rule: &Rule) -> String {
    let mut text = format!("\n## {}\n\n{}\n", rule.cite(rule.clause), rule.requires);
    if rule.advisory {
        text += "\nThe rules only advise this, so a failure is a warning.\n";
    }
    if !rule.method.is_empty() {
        text += &format!("\n### How it is checked\n\n{}\n", rule.method);
    }
    let notes: String = rule.notes().map(|note| format!("- {}: {}\n", note.title(), note.gist)).collect();
    if !notes.is_empty() {
        text += &format!("\n### Interpretations and amendments\n\n{notes}");
    }
    text += &format!("\n### If it fails\n\n{}\n", rule.cure);
    if rule.can_be_waived() {
        text += &format!(
            "\nTo waive it, write this in a block around the member, or at the top of the file:\n\n    \
             allow \"{}\", because \"your reason\"\n",
            rule.id
        );
    }
    text + &format!(
        "\n### Basis\n\nThe weakest that a result can have is `{}`: {}.\n",
        rule.basis.word(),
        rule.basis.meaning()
    )
}
