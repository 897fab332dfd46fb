//! Inlay hints and code lenses.

use scantling::views::{code_lenses, inlay_hints};
use scantling_hull::span::FileId;
use scantling_syntax::{TextRange, TextSize};

use crate::design::*;

/// The line with its hints put in.
fn hinted(design: &Design, needle: &str) -> String {
    let (file, offset) = design.find(needle);
    let (text, at) = (design.analysis.file(file).text(), usize::from(offset));
    let (start, end) =
        (text[..at].rfind('\n').map_or(0, |before| before + 1), at + text[at..].find(['\r', '\n']).unwrap());
    let mut line = text[start..end].to_owned();
    let range = TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32));
    for hint in inlay_hints(&design.analysis, file, range).iter().rev() {
        line.insert_str(usize::from(hint.offset) - start, &format!("«{}»", hint.label));
    }
    line.trim().to_owned()
}

fn lens(design: &Design) -> String {
    code_lenses(&design.analysis, FileId(0)).remove(0).title
}

#[test]
fn a_sized_line_ends_in_its_utilisation_and_required_size() {
    let design = Design::of(&changed(TANKER, &[("T = 18 DH32", "T = 13 DH32 # top")]).replace('\n', "\r\n"));
    let needed = number_in(&design.preferred("strake T").title);
    let parts = ["strake T = 13«mm» DH32 # top«fails 1.", &format!(", plate-thickness needs {needed:.1} mm")];
    assert_holds_in_order(&hinted(&design, "strake T"), &parts);
    assert_holds_in_order(&hinted(&design, "strake I"), &["to z 10«0.", " needs "]);
}

#[test]
fn only_bare_numbers_get_a_unit() {
    let design = tanker(&[("length = 160 m", "length = 160"), ("K = 19", "K = 19 mm"), ("A = 18", "A = 17 + 1")]);
    assert_eq!(hinted(&design, "length ="), "length = 160«m»");
    assert_eq!(hinted(&design, "breadth ="), "breadth = 28 m");
    assert_eq!(hinted(&design, "block_coefficient"), "block_coefficient = 0.8");
    assert!(hinted(&design, "IL =").contains("every 800«mm»«0."));
    assert!(!hinted(&design, "strake K").contains("«mm»") && !hinted(&design, "strake A").contains("«mm»"));
}

#[test]
fn a_hint_never_shows_a_gap_or_a_waiver_as_a_pass() {
    assert!(hinted(&tanker(&[("  extent = 70 m .. 90 m\n", "")]), "strake T").ends_with("; not fully checked»"));
    let waived = tanker(&[("S = 18 EH32", "S = 24 AH32 { allow \"steel-grade\", because \"test\" }")]);
    assert!(hinted(&waived, "strake S").contains("«waived, steel-grade needs DH32"));
    assert!(hinted(&tanker(&[("(14, 0) -> (14, 16)", "(14, 0) -> (14, 15.5)")]), "strake T").ends_with("DH32"));
}

#[test]
fn a_line_that_two_sections_share_has_one_hint_for_the_worse() {
    let aft = "\nsection aft {\n  based_on = midship\n  x = 75 m\n  owners_extra = 4 mm\n}\n";
    let design = Design::of(&format!("{TANKER}{aft}"));
    assert!(hinted(&design, "strake T").starts_with("strake T = 18«mm» DH32«fails 1."));
    assert_eq!(hinted(&design, "strake T").matches('«').count(), 2);
    let lenses = code_lenses(&design.analysis, FileId(0));
    assert_eq!(lenses.iter().map(|lens| &design.text()[lens.range]).collect::<Vec<_>>(), ["midship", "aft"]);
    assert!(!lenses[0].title.contains("fail") && lenses[1].title.contains("fail") && lenses[1].section == "aft");
}

#[test]
fn a_lens_gives_margins_steel_and_failures() {
    let design = tanker(&[]);
    let steel = format!("% | {:.2} t/m | ", design.steel());
    assert_holds_in_order(&lens(&design), &["modulus margin: deck +", "%, keel +", &steel, " checks pass"]);
    let overloaded = tanker(&[("let pitch", "still_water {\n  hogging = 2800 MNm\n}\nlet pitch")]);
    assert_holds_in_order(&lens(&overloaded), &["deck -", " of ", " checks fail"]);
    assert!(lens(&tanker(&[("oil_tanker", "other")])).ends_with(" t/m | not checked"));
}
