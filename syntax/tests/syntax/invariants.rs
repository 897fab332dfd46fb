//! What holds for any text. The seeded tests and the fuzzers both assert it.

use std::ops::Range;

use scantling_syntax::{SyntaxKind, Tree, format};

use crate::outline::outline;

pub fn is_kept_whole(text: &str) {
    let tree = Tree::parse(text);
    assert_eq!(tree.root().to_string(), text);
    for error in tree.errors() {
        assert!(text.get(Range::from(error.range)).is_some_and(|place: &str| !place.is_empty()), "{error:?}");
    }
    assert!(tree.errors().is_sorted_by_key(|error| error.range.start()));
    assert!(!tree.errors().is_empty() || tree.statements().iter().all(|statement| !statement.broken));
}

pub fn equals_a_full_parse(tree: &Tree) {
    let full = Tree::parse(tree.text());
    assert_eq!(tree.root().green().to_owned(), full.root().green().to_owned());
    assert_eq!(tree.errors(), full.errors());
    assert_eq!(tree.statements(), full.statements());
}

pub fn formatting_settles_and_keeps_the_meaning(tree: &Tree) {
    let formatted = format(tree, &|_, _| None);
    assert_eq!(formatted.is_some(), tree.errors().is_empty());
    if let Some(formatted) = formatted {
        let again = Tree::parse(&formatted);
        assert_eq!(format(&again, &|_, _| None).as_ref(), Some(&formatted));
        assert_eq!(outline(&formatted).to_ascii_lowercase(), outline(tree.text()).to_ascii_lowercase());
        assert_eq!(comments(&again), comments(tree));
    }
}

fn comments(tree: &Tree) -> Vec<String> {
    let elements = tree.root().descendants_with_tokens();
    elements.filter(|it| it.kind() == SyntaxKind::Comment).map(|it| it.to_string().trim_end().to_owned()).collect()
}
