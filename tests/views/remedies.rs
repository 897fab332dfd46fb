//! The cures that diagnostics carry.

use scantling_hull::schema::{Content, Words};

use crate::design::*;

#[test]
fn a_slip_is_put_right() {
    for (right, wrong, title) in [
        ("strake T", "strke T", "Change to `strake`"),
        ("T = 18 DH32", "T = 18 DH322", "Change to `DH32`"),
        ("role = side", "role = sdie", "Change to `side`"),
        ("draught = 10.5", "draught = 10,5", "Change to `10.5`"),
    ] {
        let design = tanker(&[(right, wrong)]);
        let fix = design.preferred(wrong);
        assert_eq!(fix.title, title);
        assert_eq!(design.cured_by(&fix).text(), tanker(&[]).text());
    }
}

#[test]
fn a_missing_number_is_never_guessed() {
    let design = tanker(&[("  speed = 14 kn\n", "")]);
    let fix = design.action("ship \"", "Add `speed`");
    let after = design.applied(&fix);
    assert_eq!(design.new_lines(&after), ["  speed = "]);
    assert!(!fix.preferred && !after.errors().is_empty());
    assert_eq!(after.changed("speed = ", "speed = 14 kn").text(), tanker(&[]).text());
}

#[test]
fn a_missing_choice_is_offered_word_by_word() {
    let design = tanker(&[("  content = cargo_oil\n", "")]);
    let expected: Vec<String> =
        Content::ALL.iter().map(|content| format!("Add `content = {}`", content.word())).collect();
    assert_eq!(design.titles("compartment cargo"), expected);
    let after = design.cured_by(&design.action("compartment cargo", "cargo_oil"));
    assert_eq!(design.new_lines(&after), ["  content = cargo_oil"]);
}

#[test]
fn a_property_of_a_one_line_statement_follows_a_comma() {
    let design = tanker(&[("to z 15.6, every 800", "to z 15.6")]);
    let after = design.applied(&design.action("IL =", "Add `every`"));
    assert_eq!(after.changed("every \n", "every 800\n").text(), tanker(&[]).text());
}

#[test]
fn input_that_a_check_waits_for_is_asked_for_and_not_waived() {
    let design = tanker(&[("  extent = 70 m .. 90 m\n", "")]);
    let mut titles = design.titles("compartment cargo");
    titles.retain(|title| !title.contains("`coverage`"));
    assert_eq!(titles, ["Add `extent`, to fill in"]);
}
