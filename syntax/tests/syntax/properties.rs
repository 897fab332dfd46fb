//! Seeded, so that every run tries the same inputs. `PROPTEST_CASES` asks for more.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use scantling_syntax::{SyntaxKind, TextRange, TextSize, Tree, quote_name};

use crate::SAMPLE;
use crate::invariants::{equals_a_full_parse, formatting_settles_and_keeps_the_meaning, is_kept_whole};

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "{", "}", " {\n", "\n}", "\n", "\r", "\r\n", "\n  ", " ", "\t", "\u{FEFF}", "\u{A0}", "#", "\"", "“", "”", "'",
    "=", " = ", ",", ", ", "->", "..", ".", "(", ")", "+", "-", "−", "*", "/", ";", ":", "×", "°", "\0",
    "a", "b ", "x", "y ", "e", "m", "ø", "🚢", "1", "2.5", "t/m3", "FB 250x14", "HP220x12", "2011-03-15", "1/2/2011",
    "AH", "AH 36", "–", "→", "…", "㎜",
];

fn soup(max_fragments: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(FRAGMENTS), 0..max_fragments).prop_map(|fragments| fragments.concat())
}

type Edit = (Index, usize, String);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    prop::collection::vec((any::<Index>(), prop_oneof![0..3_usize, 0..40_usize], soup(3)), 1..6)
}

fn apply(tree: &Tree, (start, length, with): &Edit) -> Tree {
    let start = TextSize::new(start.index(tree.text().len() + 1) as u32);
    tree.edited(TextRange::at(start, TextSize::new(*length as u32)), with)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_is_kept_whole(text in prop_oneof![soup(60), any::<String>()]) {
        is_kept_whole(&text);
    }

    #[test]
    fn an_edit_gives_the_tree_of_a_full_parse(edits in edits()) {
        let mut tree = Tree::parse(SAMPLE);
        for edit in &edits {
            tree = apply(&tree, edit);
            equals_a_full_parse(&tree);
        }
    }

    #[test]
    fn formatting_an_edited_file_settles_and_keeps_its_meaning(edits in edits()) {
        let sample = Tree::parse(SAMPLE);
        for edit in &edits {
            formatting_settles_and_keeps_the_meaning(&apply(&sample, edit));
        }
    }

    #[test]
    fn formatting_any_value_settles_and_keeps_its_meaning(values in prop::collection::vec(soup(7), 10)) {
        for value in values {
            formatting_settles_and_keeps_the_meaning(&Tree::parse(&format!("a = {value}")));
            formatting_settles_and_keeps_the_meaning(&Tree::parse(&format!("a{value}")));
        }
    }

    #[test]
    fn a_quoted_name_reads_back(name in soup(4)) {
        let tree = Tree::parse(&format!("panel {} {{}}", quote_name(&name)));
        prop_assert_eq!(tree.errors(), []);
        let read = tree.statements().remove(0).name.map(|name| name.text);
        prop_assert_eq!(read, Some(name.replace('"', "'").replace(['\r', '\n'], " ")));
    }
}

#[test]
fn an_edit_inside_a_block_shares_the_other_blocks() {
    let before = Tree::parse(SAMPLE);
    let after = before.edited(TextRange::at(TextSize::new(SAMPLE.find("15.5").unwrap() as u32), 4.into()), "17");
    let blocks = |tree: &Tree| tree.root().descendants().filter(|node| node.kind() == SyntaxKind::Block);
    let is_shared = blocks(&before).zip(blocks(&after)).map(|(old, new)| std::ptr::eq(old.green(), new.green()));
    // The section and its bottom panel are new.
    assert_eq!(is_shared.collect::<Vec<_>>(), [true, true, false, false, true, true]);
}

#[test]
fn an_edit_outside_the_text_or_inside_a_character_is_clamped() {
    assert_eq!(Tree::parse("aø").edited(TextRange::new(2.into(), 99.into()), "b").text(), "ab");
}
