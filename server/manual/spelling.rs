//! How the formatter spells the words of the schema.

use scantling_hull::read::suffix_spelling;
use scantling_hull::schema::{Type, all_statements};
use scantling_syntax::Spelling;

/// The callback for [`scantling_syntax::format`]. `None` leaves a word as it is written.
pub fn spelling(role: Spelling<'_>, word: &str) -> Option<&'static str> {
    let same = |known: &&str| known.eq_ignore_ascii_case(word);
    match role {
        Spelling::Suffix => suffix_spelling(word),
        Spelling::Keyword => keywords().map(|(keyword, _)| keyword).find(same),
        Spelling::Value { keyword } => {
            keywords().filter(|&(name, _)| name == keyword).filter_map(|(_, ty)| ty).flat_map(words_of).find(same)
        }
    }
}

/// Every statement and property, with the type of its value.
fn keywords() -> impl Iterator<Item = (&'static str, Option<Type>)> {
    all_statements().into_iter().flat_map(|statement| {
        let properties = statement.properties.iter().map(|property| (property.name, Some(property.ty)));
        [(statement.keyword, statement.value)].into_iter().chain(properties)
    })
}

fn words_of(ty: Type) -> Vec<&'static str> {
    match ty {
        Type::Choice(choices) => choices.iter().map(|choice| choice.word).collect(),
        Type::Flag => vec!["true", "false"],
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use scantling_syntax::{Tree, format};

    use super::*;

    #[test]
    fn words_of_the_schema_are_respelt_and_names_are_not() {
        let text = "PANEL Deck {\n  Role = DECK\n  TIGHT = True\n  Radius = Deck\n  Strake a = 20 MM ah36\n}\n";
        let tidy = "panel Deck {\n  role = deck\n  tight = true\n  radius = Deck\n  strake a = 20 mm AH36\n}\n";
        assert_eq!(format(&Tree::parse(text), &spelling).as_deref(), Some(tidy));
    }
}
