//! Fixes for values that several lines or sections share.

use scantling::fixes::advice;

use crate::design::*;

const AT_DEFINITION: &str = "by changing the definition";
const WIDER_FRAMES: &str = "\nsection aft {\n  based_on = midship\n  x = 75 m\n  web_frame_spacing = 4.4 m\n}\n";

fn with_let(definition: &str, changes: &[(&str, &str)]) -> Design {
    Design::of(&changed(&changed(TANKER, changes), &[("let pitch", &format!("let {definition}\nlet pitch"))]))
}

#[test]
fn a_let_is_changed_here_or_for_all_that_share_it() {
    let design = with_let("t = 12 mm", &[("T = 18", "T = t"), ("J = 18", "J = t")]);
    let here = design.preferred("strake J");
    let own = number_in(&here.title);
    assert_eq!(design.new_lines(&design.applied(&here)), [format!("    strake J = {own} EH32")]);

    let for_all = design.action("strake J", "by changing the definition of `t`");
    let (after, common) = (design.cured_by(&for_all), number_in(&for_all.title));
    assert!(common > own && !for_all.preferred);
    assert_eq!(design.new_lines(&after), [format!("let t = {common} mm")]);
    assert!(for_all.title.ends_with(&format!("({:+.2} t/m)", after.steel() - design.steel())));
    assert!(!design.changed("t = 12 mm", &format!("t = {} mm", common - 0.5)).errors().is_empty());
}

#[test]
fn a_let_that_gives_size_and_grade_keeps_both() {
    let design = with_let("plate = 13 DH32", &[("T = 18 DH32", "T = plate")]);
    let here = design.preferred("strake T");
    assert_eq!(design.new_lines(&design.cured_by(&here)), [format!("    strake T = {}", size_in(&here.title))]);
    let after = design.cured_by(&design.action("strake T", AT_DEFINITION));
    assert_eq!(design.new_lines(&after), [format!("let plate = {}", size_in(&here.title))]);
}

#[test]
fn a_grade_from_a_let_is_changed_in_either_place() {
    for (definition, written, here, there) in [
        ("steel = AH32", "24 steel", "24 DH32", "steel = DH32"),
        ("plate = 24 AH32", "plate", "plate DH32", "plate = 24 DH32"),
    ] {
        let design = with_let(definition, &[("S = 18 EH32", &format!("S = {written}"))]);
        assert_eq!(
            design.new_lines(&design.cured_by(&design.preferred("strake S"))),
            [format!("    strake S = {here}")]
        );
        assert_eq!(
            design.new_lines(&design.cured_by(&design.action("strake S", AT_DEFINITION))),
            [format!("let {there}")]
        );
    }
}

#[test]
fn a_profile_from_a_let_is_sized_for_every_row() {
    let design =
        with_let("bar = HP 200x10", &[("BW = T 350x13+150x20", "BW = bar"), ("TL = T 350x13+150x20", "TL = bar")]);
    let after = design.cured_by(&design.action("BW =", AT_DEFINITION));
    assert!(matches!(&design.new_lines(&after)[..], [line] if line.starts_with("let bar = HP ")));
}

#[test]
fn a_definition_is_left_alone_when_another_user_would_fail() {
    let design = with_let("t = 12", &[("T = 18", "T = t"), ("I = 18", "I = 28 - t")]);
    assert!(design.errors().iter().all(|error| error.contains("strake T")));
    let titles = design.titles("strake T");
    assert!(titles[0].starts_with("Use ") && !titles.iter().any(|title| title.contains(AT_DEFINITION)), "{titles:?}");
}

#[test]
fn a_row_that_two_sections_share_passes_in_both() {
    let weak = changed(TANKER, &[(&format!("TL = {TEE}"), "TL = T 200x10+100x12 DH32")]);
    let (alone, both) = (Design::of(&weak), Design::of(&format!("{weak}{WIDER_FRAMES}")));
    let is_cured = |design: Design| !design.errors().iter().any(|error| error.contains("TL."));
    assert!(!is_cured(both.applied(&alone.preferred("TL ="))));
    assert!(is_cured(both.applied(&both.preferred("TL ="))));
}

#[test]
fn a_plate_that_two_sections_share_passes_in_both() {
    let extra = "\nsection aft {\n  based_on = midship\n  x = 75 m\n  owners_extra = 1 mm\n}\n";
    let weak = changed(TANKER, &[("T = 18", "T = 13")]);
    let (alone, both) = (Design::of(&weak), Design::of(&format!("{weak}{extra}")));
    let fix = both.preferred("strake T");
    assert_eq!(number_in(&fix.title), number_in(&alone.preferred("strake T").title) + 1.0);
    assert!(!both.applied(&fix).errors().iter().any(|error| error.contains("strake T")));
    for found in both.diagnostics.iter().filter(|found| found.message.contains("strake T is 13")) {
        assert!(advice(&both.analysis, found).unwrap().starts_with(size_in(&fix.title)));
    }
}

#[test]
fn a_fix_reaches_into_an_included_file() {
    let root =
        changed(TANKER, &[("strake T = 18 DH32", "include \"top.ship\""), ("let pitch", "let t = 13\nlet pitch")]);
    let design = Design::with_files(&root, &[("top.ship", "strake T = t DH32\n")]);
    let here = design.preferred("strake T");
    assert_eq!(design.new_lines(&design.cured_by(&here)), [format!("strake T = {}", size_in(&here.title))]);
    let after = design.cured_by(&design.action("strake T", AT_DEFINITION));
    assert_eq!(design.new_lines(&after), [format!("let t = {}", number_in(&here.title))]);
}
