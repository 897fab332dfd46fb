//! One way to fail each rule on FE results.

use crate::case::Base::Transverse;
use crate::case::Case;

/// The lines, in a model of their own.
fn model(properties: &str, lines: &str) -> Case {
    let head = "web_frame_spacing = 5 m\nfe_model tanks {\nsign = tension_positive\nsx_runs = along\nload_case B1, loads dynamic";
    Transverse.with("section/web_frame_spacing", format!("{head}\n{properties}\n{lines}\n}}"))
}

/// A statement with one element, whose thickness is unknown unless `stresses` gives it.
fn with(statement: &str, stresses: &str) -> Case {
    model("", &format!("{statement} {{\nstress 7, case B1, {stresses}\n}}"))
}

fn opening(height: u32, sx: i32) -> Case {
    let strip =
        |name, element| format!("strip {name} {{\nstress {element}, case B1, sx {sx}, sy 0, txy 0, length 850\n}}");
    let rows = format!("{}\n{}\nstress 7, case B1, sx 0, sy 0, txy 0, length 850", strip("P1", 6), strip("P2", 8));
    model("", &format!("web_opening hole, on F, height {height}, length 500, modelled left_out {{\n{rows}\n}}"))
}

pub fn failures() -> Vec<Case> {
    const PLATING: &str = "panel deck/strake A";
    const FOLDS: &str = "bulkhead folded/strake A";
    let (deck, calm) = ("elements plating, on deck", "sx 10, sy 0, txy 0");
    let fine = |stresses: &str| model("mesh = fine", &format!("{deck} {{\nstress 7, case B1, {stresses}\n}}"));
    let forces = "aft_outside 30, aft_inside 29, forward_inside -29, forward_outside -30";
    vec![
        model(
            "",
            &format!(
                "{deck} {{\nstress 7, case B1, {calm}\n}}\nelements other, on side {{\nstress 8, case B2, {calm}\n}}"
            ),
        )
        .warns("fe-coverage")
        .at("elements plating")
        .saying("no row in load case `B2`"),
        with(deck, &format!("{calm}, thickness 30")).fails("fe-thickness").at(PLATING),
        with(deck, "sx 320, sy 0, txy 0").fails("fe-yield").at(PLATING).saying("at element 7 in load case B1"),
        model("buckling_program, is_reference true", &format!("{deck} {{\nstress 7, case B1, buckling 1.01\n}}"))
            .fails("fe-buckling")
            .at(PLATING),
        with("strut middle, on X", "axial -240, section_area 32000").fails("fe-cross-tie-buckling").at("cross_tie"),
        with("corrugations folds, on folded", "x 150, y 2, z 15, sx -320, sy 0, txy 0")
            .fails("corrugation-flange-buckling")
            .at(FOLDS),
        model("", "corrugations crane, on folded, force 30000 kN").fails("corrugation-column-buckling").at(FOLDS),
        opening(1100, -10).fails("opening-model").at("web_opening"),
        opening(600, -300).fails("opening-buckling").at("web_opening"),
        with("heel outer, on \"plane/S1\", at side_girder", "sx 160, sy 0, txy 0")
            .fails("fine-mesh-screening")
            .at("heel"),
        fine("sx 460, sy 0, txy 0, length 50").fails("fine-mesh-yield").at(PLATING),
        fine(&format!("{calm}, length 60")).fails("fine-mesh-size").at("elements plating"),
        model("", "sniped_stiffener flats, on \"F/S\", end_area 40")
            .fails("sniped-stiffener-area")
            .at("sniped_stiffener"),
        model("", &format!("shear_adjustment B3, target -40, {forces}, aft_adjustment 9, forward_adjustment -10"))
            .fails("shear-force-adjustment")
            .at("shear_adjustment"),
    ]
}
