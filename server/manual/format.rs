//! The reference page of the `.ship` format.

use scantling_hull::model::GRADES;
use scantling_hull::profile::{SIGNATURES, bulb};
use scantling_hull::schema::{ANYWHERE, Choice, FILE, Property, Statement, Type, all_statements};
use scantling_hull::units::UNITS;
use scantling_hull::wording::{list, trimmed};

use super::table;

pub fn page() -> String {
    let statements = all_statements();
    let links: Vec<String> = statements.iter().map(|entry| format!("[`{0}`](#{0})", entry.keyword)).collect();
    format!(
        include_str!("format.md"),
        units = units(),
        grades = grades(),
        profiles = profiles(),
        bulbs = bulbs(),
        contents = links.join(", "),
        statements = statements.into_iter().map(|statement| format!("\n##{}", entry(statement))).collect::<String>(),
    )
}

/// The part of the format's page that is about one statement.
pub fn statement_page(keyword: &str) -> Option<String> {
    all_statements().into_iter().find(|statement| statement.keyword.eq_ignore_ascii_case(keyword)).map(entry)
}

fn entry(statement: &'static Statement) -> String {
    let Statement { keyword, help, example, .. } = statement;
    let mut text = format!("# {keyword}\n\n{help}\n\n```ship\n{example}\n```\n\nIt stands {}.", places(statement));
    if let Some(value) = statement.value {
        text += &format!(" After `=` comes {}.", value.describe());
    }
    if !statement.children.is_empty() {
        text += &format!(" It may hold {}.", list(statement.children.iter().map(|child| child.keyword), "and"));
    }
    text += "\n";
    if !statement.properties.is_empty() {
        text += "\n";
        text += &table(["Property", "Meaning", "Value", "Default"], statement.properties.iter().map(property_row));
    }
    for property in statement.properties {
        if let Type::Choice(choices) = property.ty {
            let row = |choice: &Choice| [format!("`{}`", choice.word), choice.help.into()];
            text += "\n";
            text += &table([&format!("`{}`", property.name), "Meaning"], choices.iter().map(row));
        }
    }
    text
}

fn property_row(property: &Property) -> [String; 4] {
    let value = if matches!(property.ty, Type::Choice(_)) { "see below".into() } else { property.ty.describe() };
    [format!("`{}`", property.name), property.help.into(), value, property.describe_default()]
}

fn places(statement: &'static Statement) -> String {
    if ANYWHERE.contains(&statement) {
        return "at the top of a file or in any block".into();
    }
    let parents = all_statements().into_iter().filter(|parent| parent.children.contains(&statement));
    let parents = list(parents.map(|parent| parent.keyword), "or");
    let at_top = FILE.children.contains(&statement).then(|| "at the top of a file".to_owned());
    at_top.into_iter().chain((!parents.is_empty()).then(|| format!("in a {parents}"))).collect::<Vec<_>>().join(" or ")
}

fn units() -> String {
    let rows = UNITS
        .chunk_by(|a, b| a.dimension == b.dimension)
        .map(|alike| [alike[0].dimension.noun().into(), list(alike.iter().map(|unit| unit.symbol), "or")]);
    table(["For", "Write"], rows)
}

fn grades() -> String {
    let rows = GRADES
        .chunk_by(|a, b| a.yield_stress == b.yield_stress)
        .map(|alike| [list(alike.iter().map(|grade| &*grade.name), "and"), format!("{} N/mm2", alike[0].yield_stress)]);
    table(["Grades", "Yield stress"], rows)
}

fn profiles() -> String {
    let rows = SIGNATURES.iter().map(|form| {
        let dimensions: Vec<String> = form.dimensions.iter().map(|(sign, name)| format!("{sign} {name}")).collect();
        [format!("`{}`", form.example), form.help.into(), dimensions.join(" ").trim().into()]
    });
    table(["Example", "Form", "Dimensions"], rows)
}

fn bulbs() -> String {
    let rows = bulb::CATALOGUE.iter().map(|series| {
        let thicknesses: Vec<String> = series.thicknesses.iter().map(|&thickness| trimmed(thickness, 1)).collect();
        [trimmed(series.height, 1), thicknesses.join(", ")]
    });
    table(["HP height", "Thicknesses"], rows)
}
