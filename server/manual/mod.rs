//! The reference pages, generated from the schema and the rules.

mod format;
mod notes;
mod rules;
mod spelling;

pub use format::statement_page;
pub use rules::{rule_ids, rule_page};
pub use spelling::spelling;

const GENERATED: &str = "<!-- Generated from the code. `UPDATE_DOCS=1 cargo test` rewrites it. -->\n";

/// Each generated page, with its path under `docs/`.
pub fn pages() -> Vec<(String, String)> {
    let of_rules = rules::ids().filter_map(|id| Some((format!("rules/{id}.md"), rule_page(id)?)));
    let pages = [
        ("format.md".into(), format::page()),
        ("rules.md".into(), rules::index()),
        ("interpretations.md".into(), notes::page()),
    ]
    .into_iter()
    .chain(of_rules);
    pages.map(|(path, page)| (path, format!("{GENERATED}\n{page}"))).collect()
}

fn table<const COLUMNS: usize>(head: [&str; COLUMNS], rows: impl IntoIterator<Item = [String; COLUMNS]>) -> String {
    let line = |cells: [String; COLUMNS]| format!("| {} |\n", cells.map(|cell| cell.replace('|', "\\|")).join(" | "));
    [head.map(String::from), ["---"; COLUMNS].map(String::from)].into_iter().chain(rows).map(line).collect()
}
