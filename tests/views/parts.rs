//! Bulkheads, primary members and the checks that came with them.

use scantling::fixes::ActionKind;
use scantling::views::{HintKind, inlay_hints};
use scantling_hull::model::Item;
use scantling_syntax::{TextRange, TextSize};

use crate::design::*;
use crate::sweep::cure_each;

const TRANSVERSE: &str = include_str!("transverse.ship");
const HEAVY: (&str, &str) = ("content = cargo_oil", "content = cargo_oil\n  heavy_density = 1.4\n  heavy_filling = 9");
const DERIVED: &str = "section next {\n  based_on = midship\n  x = 85\n}\n";

fn with_sections(more: &str, changes: &[(&str, &str)]) -> Design {
    let root = changed(TANKER, &[("  space cargo", "  include \"transverse.ship\"\n  space cargo"), HEAVY]) + more;
    Design::with_files(&root, &[("transverse.ship", &changed(TRANSVERSE, changes))])
}

fn whole(changes: &[(&str, &str)]) -> Design {
    with_sections("", changes)
}

fn hint(design: &Design, needle: &str) -> String {
    let (file, offset) = design.find(needle);
    let text = design.analysis.file(file).text();
    let end = offset + TextSize::new(text[usize::from(offset)..].find('\n').unwrap() as u32);
    let hints = inlay_hints(&design.analysis, file, TextRange::new(offset, end)).into_iter();
    hints.filter(|hint| hint.kind == HintKind::Verdict).map(|hint| hint.label).collect()
}

#[test]
fn every_part_has_a_verdict_its_steps_and_its_renewal_thickness() {
    let design = whole(&[]);
    assert_eq!(design.errors(), [""; 0]);
    for line in [
        "strake |P1",
        "verticals |V",
        "stringer |S1",
        "strake |F1",
        "shelf = |27",
        "sides = |25",
        "side_stiffeners = HP |300",
        "floor |F",
        "web_stiffeners |FS",
        "edge_stiffener = FB |100",
        "segment |middle",
        "tripping_brackets |DB",
        "bracket |knee",
        "beam |G",
    ] {
        let hover = design.hover(line);
        assert_holds_in_order(
            &hover,
            &["**Passes**", "| Rule", "```text", " = ", "Renewal thickness", "scantling explain"],
        );
        assert!(hint(&design, line).starts_with("0.") || hint(&design, line).starts_with("1.00"), "{line}");
    }
}

#[test]
fn a_block_stands_as_the_worst_of_its_members() {
    let design = whole(&[("sides = 25", "sides = 12"), ("DS = FB 200x15", "DS = FB 80x8")]);
    for (line, verdict, title) in [
        ("bulkhead |folded", "**Fails**: bulkhead folded lower stool sides", "**bulkhead folded**"),
        ("bulkhead |plane", "**Passes**", "**bulkhead plane**"),
        ("opening |manhole", "deducted from the shear area", "`primary-shear`"),
        ("deck_transverse |DT", "**Passes**", "checks fail"),
    ] {
        assert_holds_in_order(&design.hover(line), &[verdict, title]);
    }
    for line in ["corrugation| {", "lower_stool| {"] {
        assert_holds_in_order(&design.hover(line), &["**Fails**", "stool-plating", "Given"]);
    }
}

#[test]
fn a_tank_shows_its_filling_limit_its_densities_and_what_is_not_described() {
    let design = whole(&[]);
    let hover = design.hover("compartment |cargo");
    assert_holds_in_order(
        &hover,
        &["**Not checked** (`coverage`)", "`filling-limit`", "h_max", "rho_FE", "= 0.9 t/m3", "rho_fatigue"],
    );
    assert_eq!(hint(&design, "heavy_filling"), "0.88, filling-limit allows 10.25 m");
    let overfilled = design.changed("heavy_filling = 9", "heavy_filling = 12");
    let fix = overfilled.preferred("heavy_filling");
    assert_eq!(overfilled.new_lines(&overfilled.cured_by(&fix)), ["  heavy_filling = 10.25 m"]);
}

#[test]
fn every_weakened_part_is_cured() {
    assert!(cure_each(&whole(&[]), |item| matches!(item, Item::Part(_))) >= 18);
}

#[test]
fn a_corrugation_gets_a_thicker_web_where_only_that_is_too_thin() {
    let design = whole(&[("web 22", "web 9")]);
    let fix = design.preferred("strake F1");
    let web = number_in(fix.title.split("web").nth(1).unwrap());
    assert_eq!(design.new_lines(&design.cured_by(&fix)), [format!("  strake F1 = 26 AH32, to z 12, web {web}")]);
    assert_ne!(whole(&[("web 22", &format!("web {}", web - 0.5))]).errors(), [""; 0]);
}

#[test]
fn a_shelf_gets_the_steel_of_its_corrugation() {
    let design = whole(&[("shelf = 27 AH32", "shelf = 27 A")]);
    assert_eq!(design.new_lines(&design.cured_by(&design.preferred("shelf ="))), ["      shelf = 27 AH32"]);
}

#[test]
fn tripping_brackets_are_closed_up() {
    let design =
        whole(&[("every 3.2 m", "every 9 m"), ("  segment middle = T 1500x14+350x24 AH32, from 4, to 8\n", "")]);
    let after = design.applied(&design.preferred("deck_transverse DT"));
    assert!(design.has("tripping-brackets") && !after.has("tripping-brackets"));
    assert!(matches!(&design.new_lines(&after)[..], [line] if line.contains("tripping_brackets DB = 13 A, every ")));
}

#[test]
fn a_bulkhead_is_not_split_or_respaced_as_a_panel_is() {
    let design = whole(&[("P1 = 16", "P1 = 9"), ("V = T 450x13+150x22", "V = T 200x10+80x10")]);
    for line in ["strake P1", "verticals V"] {
        assert_eq!(design.actions(line, &[ActionKind::Refactor]), []);
        assert!(design.titles(line).iter().all(|title| title.starts_with("Use ") || title.starts_with("Waive ")));
    }
}

#[test]
fn a_waiver_lands_on_the_part_in_each_section_that_has_it() {
    let thin = [("shelf = 27", "shelf = 9")];
    let design = with_sections(DERIVED, &thin);
    let after = design.applied(&design.action("shelf =", "Waive `stool-plating`"));
    assert!(design.has("stool-plating") && !after.has("stool-plating") && !after.has("unused-allow"));
    let nest = ["section next", "bulkhead folded {", "corrugation {", "lower_stool {", "shelf {", "allow"];
    assert_holds_in_order(after.text(), &nest);
    assert!(after.changed("sides = 25", "sides = 12").has("stool-plating"));
}

#[test]
fn a_size_is_cured_for_a_section_that_overrides_only_its_other_properties() {
    let design = with_sections(&DERIVED.replace("x = 85", "x = 85\n  floor F, slots 1200"), &[]);
    assert!(design.has("primary-shear"), "{:#?}", design.errors());
    let after = design.applied(&design.preferred("floor F = 20"));
    // No thickness makes the floor deep enough for such slots, which must not stand in the way.
    assert!(!after.has("primary-shear") && after.has("primary-depth"));
}

#[test]
fn steel_that_is_too_weak_for_its_place_gets_a_stronger_grade() {
    let design = tanker(&[
        ("let pitch", "still_water {\n  hogging = 2200000\n  sagging = 800000\n}\nlet pitch"),
        ("J = 18 EH32", "J = 18 E"),
    ]);
    assert!(design.has("higher-strength-extent"), "{:#?}", design.errors());
    let after = design.applied(&design.preferred("strake J"));
    assert_eq!(design.new_lines(&after), ["    strake J = 18 EH32"]);
    assert!(!after.has("higher-strength-extent"));
}

#[test]
fn a_plate_is_thickened_for_hull_girder_shear() {
    let design = tanker(&[("let pitch", "still_water {\n  shear = 120000\n}\nlet pitch")]);
    let fails = |design: &Design| design.errors().iter().any(|error| error.starts_with("hull-girder-shear: bulkhead"));
    assert!(fails(&design), "{:#?}", design.errors());
    assert!(!fails(&design.applied(&design.preferred("strake L"))));
}

#[test]
fn a_section_shows_its_ultimate_strength_and_has_a_cure_for_it() {
    assert_holds_in_order(&tanker(&[]).hover("section |midship"), &["ultimate-strength", "Ultimate moment in sagging"]);
    let design = tanker(&[("let pitch", "still_water {\n  full_load_sagging = 3000000\n}\nlet pitch")]);
    let hover = design.hover("section |midship");
    assert_holds_in_order(&hover, &["**Fails**", "`ultimate-strength`", "M_req = "]);
    assert!(!design.applied(&design.preferred("section midship")).has("ultimate-strength"));
}

#[test]
fn deck_and_bottom_are_thickened_together_where_neither_alone_will_do() {
    let design = tanker(&[("let pitch", "still_water {\n  full_load_sagging = 6600000\n}\nlet pitch")]);
    let fix = design.preferred("section midship");
    assert!(fix.title.contains("every deck and bottom strake"), "{}", fix.title);
    assert!(!design.applied(&fix).has("ultimate-strength"));
}
