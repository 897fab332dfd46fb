//! Quick fixes for a size or a grade that is written on its own line.

use scantling::fixes::{ActionKind, actions, advice};
use scantling_hull::model::Size;
use scantling_hull::profile::Form;
use scantling_rules::sizing::stock;
use scantling_syntax::{TextRange, TextSize};

use crate::design::*;

const THIN: (&str, &str) = ("T = 18 DH32", "T = 13 DH32");

#[test]
fn a_plate_becomes_the_thinnest_that_passes() {
    let design = tanker(&[("T = 18 DH32", "T = 13   dh32  # tank top")]);
    let fix = design.preferred("# tank top");
    let (after, thickness) = (design.cured_by(&fix), number_in(&fix.title));
    assert_eq!(fix.title, format!("Use {thickness} DH32 ({:+.2} t/m)", after.steel() - design.steel()));
    assert_eq!(after.text(), design.text().replace("T = 13 ", &format!("T = {thickness} ")));
    assert!(!design.changed("T = 13 ", &format!("T = {} ", thickness - 0.5)).errors().is_empty());
    let cured: Vec<_> = fix.diagnostics.iter().map(|&index| design.diagnostics[index].code).collect();
    assert!(cured.contains(&"plate-thickness") && cured.len() == design.errors().len(), "{cured:?}");
}

#[test]
fn a_written_unit_stays() {
    let thickness = number_in(&tanker(&[THIN]).preferred("T = 13").title);
    for (written, unit, mm) in [("13", "mm", 1.0), ("0.013", "m", 1000.0), ("0.5", "in", 25.4)] {
        let design = tanker(&[("T = 18", &format!("T = {written} {unit}"))]);
        let line = design.new_lines(&design.cured_by(&design.preferred("strake T"))).concat();
        assert!(line.ends_with(&format!(" {unit} DH32")), "{line}");
        assert!((0.0..0.003).contains(&(number_in(&line) * mm - thickness + 1e-9)), "{line}");
    }
}

#[test]
fn a_profile_becomes_the_lightest_of_its_form_that_passes() {
    let design = tanker(&[(&format!("TL = {TEE}"), "TL = HP 200x10 DH32")]);
    let fix = design.preferred("TL =");
    assert_eq!(design.cured_by(&fix).text(), design.text().replace("HP 200x10 DH32", size_in(&fix.title)));
    let bulbs = stock::of_form(Form::Bulb).iter().map(|&bulb| format!("{} DH32", Size::Profile(bulb)));
    let lighter: Vec<String> = bulbs.take_while(|bulb| bulb != size_in(&fix.title)).collect();
    for bulb in lighter.iter().rev().take(4) {
        assert!(!design.changed("HP 200x10 DH32", bulb).errors().is_empty(), "{bulb} passes too");
    }
}

#[test]
fn a_lighter_profile_of_another_form_is_offered_second() {
    let design = tanker(&[(&format!("TL = {TEE}"), "TL = FB 200x12 DH32")]);
    let fixes = design.actions("TL =", &[ActionKind::QuickFix]);
    assert!(fixes[0].title.starts_with("Use FB ") && !fixes[1].title.starts_with("Use FB ") && !fixes[1].preferred);
    assert!(design.cured_by(&fixes[1]).steel() < design.cured_by(&fixes[0]).steel());
}

#[test]
fn the_preferred_profile_never_takes_steel_that_the_hull_girder_needs() {
    let heavy = "DL = FB 600x19 DH32";
    let design = |moment: f64| {
        let loads = format!("still_water {{\n  hogging = {moment} MNm\n}}\n\nlet pitch");
        tanker(&[("DL = HP 280x13 DH32", heavy), ("let pitch", &loads)])
    };
    let moments = (10..60).map(|step| 100.0 * f64::from(step));
    let others_pass = |design: &Design| design.errors().iter().all(|error| error.contains("stiffener DL."));
    let design = moments.map(design).take_while(others_pass).last().unwrap();
    design.cured_by(&design.preferred(heavy));
    assert!(design.titles(heavy).iter().any(|title| title.contains("new failure")), "{:#?}", design.titles(heavy));
}

#[test]
fn a_stronger_grade_is_the_weakest_that_works_and_touches_only_the_grade() {
    let design = tanker(&[("T = 18 DH32", "T = 16.5 D")]);
    let fix = design.action("strake T", "Use 16.5 ");
    assert_eq!((&*fix.title, fix.preferred), ("Use 16.5 DH32 (+0.00 t/m)", false));
    assert_eq!(design.cured_by(&fix).text(), design.text().replace("T = 16.5 D", "T = 16.5 DH32"));
}

#[test]
fn a_grade_that_is_not_tough_enough_is_raised_and_nothing_stronger_is_offered() {
    let design = tanker(&[("S = 18 EH32", "S = 24 AH32")]);
    let after = design.cured_by(&design.preferred("strake S"));
    assert_eq!(design.new_lines(&after), ["    strake S = 24 DH32"]);
    assert_eq!(design.titles("strake S").iter().filter(|title| title.starts_with("Use ")).count(), 1);
}

#[test]
fn a_narrow_sheer_strake_is_cured_by_its_neighbour() {
    let design = tanker(&[("B = 18 EH32, to z 13", "B = 18 AH32, to z 15"), ("S = 18", "S = 24")]);
    assert!(design.has("strake-width"), "{:?}", design.errors());
    let fix = design.preferred("strake S");
    assert_eq!(fix.title, "Use DH32 for strake B (+0.00 t/m)");
    assert_eq!(design.new_lines(&design.cured_by(&fix)), ["    strake B = 18 DH32, to z 15"]);
}

fn overloaded() -> Design {
    tanker(&[("let pitch", "still_water {\n  hogging = 2800 MNm\n}\n\nlet pitch")])
}

#[test]
fn a_weak_hull_girder_gets_the_least_that_cures_it_on_every_deck_strake() {
    let design = overloaded();
    assert!(design.has("hull-girder-modulus"));
    let fix = design.action("section midship", "mm to every deck strake");
    let (after, thickness) = (design.applied(&fix), 17.0 + number_in(&fix.title));
    let expected = [format!("    strake C = {thickness} EH32, to y 6"), format!("    strake D = {thickness} EH32")];
    assert_eq!(design.new_lines(&after), expected);
    assert!(design.actions("section midship", &ActionKind::ALL)[0].preferred && !after.has("hull-girder-modulus"));
    let thinner = after.text().replace(&format!("= {thickness} EH32"), &format!("= {} EH32", thickness - 0.5));
    assert!(Design::of(&thinner).has("hull-girder-modulus"));
}

#[test]
fn a_weak_hull_girder_can_have_stronger_steel_instead() {
    let design = overloaded().changed("2800", "2300");
    let after = design.applied(&design.action("section midship", "Raise every deck strake"));
    assert!(!after.has("hull-girder-modulus") && after.steel() == design.steel());
    assert_eq!(design.new_lines(&after).len(), 2);
}

#[test]
fn preferred_fixes_settle() {
    let weak = changed(TANKER, &[]).replace(TEE, "HP 160x8 AH32").replace("18 EH32", "11 A").replace("17 EH32", "9 A");
    let mut design = Design::of(&weak);
    for _ in 0..60 {
        let fix = design.diagnostics.iter().find_map(|found| {
            let (place, kinds) = (found.location, [ActionKind::QuickFix]);
            let fixes = actions(&design.analysis, &design.diagnostics, place.file, place.range, &kinds, &|| false);
            fixes.into_iter().find(|fix| fix.preferred)
        });
        let Some(fix) = fix else { break };
        design = design.applied(&fix);
    }
    assert_eq!(design.errors(), [""; 0]);
}

#[test]
fn a_range_gets_the_fixes_of_every_line_that_it_touches() {
    let design = tanker(&[THIN, ("I = 18", "I = 12"), ("L = 18", "L = 12")]);
    let ((file, from), (_, to)) = (design.find("T = 13 DH32|"), design.find("|    strake I"));
    let ask = |range, cancelled: &dyn Fn() -> bool| {
        actions(&design.analysis, &design.diagnostics, file, range, &[ActionKind::QuickFix], cancelled)
    };
    assert_eq!(ask(TextRange::new(from, to), &|| false).iter().filter(|fix| fix.preferred).count(), 2);
    assert_eq!(ask(TextRange::up_to(TextSize::of(design.text())), &|| true), []);
    assert_eq!(design.actions("role = inner_bottom", &ActionKind::ALL), []);
    assert!(design.actions("T = 13", &[ActionKind::Refactor]).iter().all(|action| action.kind == ActionKind::Refactor));
}

#[test]
fn an_error_elsewhere_does_not_stop_a_fix() {
    let design = tanker(&[THIN, ("let pitch", "let broken = (\nlet pitch")]);
    assert!(!design.applied(&design.preferred("T = 13")).has("plate-thickness"));
}

#[test]
fn advice_names_the_preferred_fix_for_plates_only() {
    let design = tanker(&[THIN, ("DL = HP 280x13", "DL = HP 120x8")]);
    let advice_for =
        |code| advice(&design.analysis, design.diagnostics.iter().find(|found| found.code == code).unwrap());
    let title = design.preferred("T = 13").title;
    assert_eq!(advice_for("plate-thickness").unwrap(), title[4..].replacen(" (", " passes every check here (", 1));
    assert_eq!(advice_for("stiffener-modulus"), None);
}

#[test]
fn advice_does_not_promise_a_pass_of_what_is_not_checked() {
    let design = tanker(&[("T = 18", "T = 8"), ("  extent = 70 m .. 90 m\n", "")]);
    let found = design.diagnostics.iter().find(|found| found.code == "minimum-thickness").unwrap();
    assert!(!advice(&design.analysis, found).unwrap().contains("passes every check"));
}
