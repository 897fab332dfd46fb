//! The page of each rule, and of each kind of mistake in the text.

use scantling_hull::problem::Code;
use scantling_hull::schema::Words;
use scantling_rules::{Basis, Rule, all_rules, edition_name, rules_named};

use super::table;

/// Of everything that has a page. A rule that several editions have comes up for each.
pub fn ids() -> impl Iterator<Item = &'static str> {
    all_rules().map(|rule| rule.id).chain(Code::ALL.iter().map(|code| code.word()))
}

pub fn link(id: &str) -> String {
    format!("[`{id}`](rules/{id}.md)")
}

pub fn index() -> String {
    let rules = all_rules().map(|rule| {
        let edition = rule.edition.map_or("all", edition_name);
        [link(rule.id), rule.topic.into(), edition.into(), rule.clause.into(), format!("`{}`", rule.basis.word())]
    });
    let bases = Basis::ALL.map(|basis| [format!("`{}`", basis.word()), basis.meaning().into()]);
    let codes = Code::CHOICES.iter().map(|code| [link(code.word), code.help.into()]);
    format!(
        include_str!("rules.md"),
        rules = table(["Rule", "Checked for", "Edition", "Clause", "Weakest basis"], rules),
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
