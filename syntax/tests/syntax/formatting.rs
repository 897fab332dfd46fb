use scantling_syntax::{Spelling, Tree, format};

use crate::SAMPLE;

fn spell(role: Spelling<'_>, word: &str) -> Option<&'static str> {
    let known: &[&str] = match role {
        Spelling::Keyword => &["strake", "role", "toward"],
        Spelling::Suffix => &["AH36", "kN/m2"],
        Spelling::Value { keyword: "role" } => &["deck"],
        Spelling::Value { keyword: "toward" } => &["up"],
        Spelling::Value { .. } => &[],
    };
    known.iter().copied().find(|known| known.eq_ignore_ascii_case(word))
}

#[track_caller]
fn formats(text: &str, expected: &str) {
    assert_eq!(format(&Tree::parse(text), &spell).as_deref(), Some(expected));
    assert_eq!(format(&Tree::parse(expected), &spell).as_deref(), Some(expected));
}

#[test]
fn a_tidy_file_is_left_alone() {
    formats(SAMPLE, SAMPLE);
    formats("", "");
}

#[test]
fn indentation_is_restored() {
    formats(&SAMPLE.lines().map(|line| format!("\t{}  \n", line.trim())).collect::<String>(), SAMPLE);
}

#[test]
fn spacing() {
    formats("a  1A=( 1+-2 )*850mm ,b(0,0)->c..d", "a 1A = (1 + -2) * 850 mm, b (0, 0) -> c .. d\n");
    formats("a{b=1}c{}", "a {\n  b = 1\n}\nc {}\n");
}

#[test]
fn spelling() {
    formats("STRAKE Role = 1 ah36 KN/M2 \"ah36\", TOWARD UP", "strake Role = 1 AH36 kN/m2 \"ah36\", toward up\n");
    formats("ROLE = DECK\nOther = DECK\nrole = DECK + 1", "role = deck\nOther = DECK\nrole = DECK + 1\n");
    formats(
        "a = t 500 X 11 + 150×25, b hp220x12, c Y 1, d FRAME 2",
        "a = T 500x11+150x25, b HP 220x12, c y 1, d frame 2\n",
    );
}

#[test]
fn a_word_processors_punctuation_is_made_plain() {
    formats("a “b c” = „d“, e «f», g \"h”, i 1", "a \"b c\" = \"d\", e \"f\", g \"h\", i 1\n");
    formats("a = (−1, b – 2) → c –> d, e 1 … 2", "a = (-1, b - 2) -> c -> d, e 1 .. 2\n");
    formats("a\u{A0}= FB 250\u{2009}×\u{2009}14 # “–”", "a = FB 250x14 # “–”\n");
}

#[test]
fn blank_lines_and_comments() {
    formats("\n\n#a  \n\n\n\nb {   # c\n\n\n d\n\n#e\n\n}# f\n\n", "#a\n\nb { # c\n\n  d\n\n  #e\n} # f\n");
    formats("a {\n\n b = 1,# c\n\n       d 2\n}", "a {\n  b = 1, # c\n    d 2\n}\n");
}

#[test]
fn line_ends_and_byte_order_mark_are_kept() {
    formats("\u{FEFF}a{\r\nb\n}", "\u{FEFF}a {\r\n  b\r\n}\r\n");
    formats("a\rb", "a\rb\r");
}

#[test]
fn a_file_with_errors_is_not_formatted() {
    assert_eq!(format(&Tree::parse("a = 19,5"), &spell), None);
}

#[test]
fn text_that_a_space_would_change_is_left_as_it_is() {
    formats("a=2\u{200B}x3", "a=2\u{200B}x3");
}
