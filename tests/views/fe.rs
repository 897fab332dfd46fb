//! Hovers and quick fixes for FE results.

use crate::design::*;

const MR: &str = include_str!("../../examples/mr-tanker.ship");
const STRAKE: &str = "strake B = 14 AH32, to y 7.7";

/// One element on the bottom's strake B, whose net50 thickness is 12.5 mm and whose limit is 252 N/mm2.
fn modelled(stress: u32) -> Design {
    let row = format!("stress 7, case B1, sx {stress}, sy 0, txy 0, thickness 12.5");
    let model = format!(
        "fe_model tanks {{\nsign = tension_positive\nload_case B1, loads dynamic\nelements shell, on \"bottom/B\" {{\n{row}\n}}\n}}"
    );
    Design::of(&changed(MR, &[("  panel bottom {", &format!("{model}\n  panel bottom {{"))]))
}

#[test]
fn the_member_and_its_statement_show_the_working() {
    let design = modelled(280);
    for place in ["strake |B = 14", "elements |shell"] {
        let parts = ["**Fails**", "at element 7 in load case B1", "sig_vm", "280", "sig_perm", "252", "Answer 298"];
        assert_holds_in_order(&design.hover(place), &parts);
        assert!(design.hover(place).contains("a stiffened panel by method 1"));
    }
    assert_holds_in_order(
        &design.hover("fe_model |tanks"),
        &["Rows read: 1", "Tension is positive", "With dynamic loads: `B1`"],
    );
    assert!(design.hover("strake |C = 14").contains("a stiffened panel by method 1, between web frames"));
}

#[test]
fn a_stronger_steel_cures_yield_with_no_new_run() {
    let design = modelled(280);
    let action = design.preferred(STRAKE);
    assert!(action.title.starts_with("Use 14 AH36, which needs no new FE run"), "{}", action.title);
    design.cured_by(&action);
}

#[test]
fn a_thicker_plate_is_only_an_estimate_and_the_failure_stands() {
    // 12.5 * (330 / 252 - 1) = 3.9 mm more. No grade reaches 330 / 0.8.
    let design = modelled(330);
    let action = design.action(STRAKE, "Try 18 AH32: an estimate");
    assert!(!action.preferred && action.diagnostics.is_empty());
    let after = design.applied(&action);
    assert!(after.has("fe-yield") && after.errors().iter().any(|error| error.contains("run the model again")));
    assert!(after.titles("strake B = 18").iter().all(|title| !title.contains("estimate")));
}

#[test]
fn a_design_that_is_thinner_than_its_model_can_be_put_back() {
    let design = modelled(100).changed("thickness 12.5", "thickness 13.5");
    let action = design.preferred(STRAKE);
    assert!(action.title.starts_with("Use 15 AH32, as the FE model has it"), "{}", action.title);
    design.cured_by(&action);
}

#[test]
fn a_thicker_web_passes_buckling_but_asks_for_a_new_run() {
    let strip =
        |name, element| format!("strip {name} {{\nstress {element}, case B1, sx -40, sy 0, txy 20, length 700\n}}");
    let opening = format!(
        "web_opening hole, on side_girder, height 600, modelled geometry, panel_length 1000, thickness 10.5, sx_runs along {{\n{}\n{}\n}}",
        strip("P1", 1),
        strip("P2", 2)
    );
    let design = modelled(100).changed("elements shell", &format!("{opening}\nelements shell"));
    assert!(design.has("opening-buckling"));
    let after = design.applied(&design.action("web_opening hole", "and run the FE model again"));
    assert!(!after.has("opening-buckling") && after.has("fe-thickness"));
}

#[test]
fn a_section_does_not_inherit_the_results_of_its_base() {
    let design = modelled(280).changed("section midship {", "section copy, based_on midship, x 90\nsection midship {");
    assert_eq!(design.errors().len(), 1, "{:?}", design.errors());
}

#[test]
fn a_failure_can_be_waived_for_its_statement() {
    let design = modelled(280);
    let after = design.applied(&design.action(STRAKE, "Waive `fe-yield` for elements shell"));
    assert!(!after.has("fe-yield") && !after.has("unused-allow"));
}
