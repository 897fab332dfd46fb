//! Limits of shape, of the ship and of its members.

use super::*;
use crate::arithmetic::*;

fn tanker(statements: &str) -> Design {
    harmonised(centreline(statements))
}

#[test]
fn a_ship_too_broad_too_shallow_or_too_fine() {
    let editions = [centreline(""), tanker("")];
    for design in editions {
        design
            .clone()
            .changing("length = 200", "length = 155")
            .check_ship("proportions")
            .requires(5.0)
            .offers(155.0 / 32.0);
        let shallow = design.changing("depth = 18", "depth = 12.5");
        shallow.check_ship("proportions").requires(2.5).offers(32.0 / 12.5);
    }
    tanker("").changing("coefficient = 0.8", "coefficient = 0.55").check_ship("proportions").requires(0.6).offers(0.55);
}

#[test]
fn the_keel_strake_is_wide_enough() {
    tanker("").check("bottom/A", "keel-width").requires(1800.0);
}

#[test]
fn a_longitudinal_needs_inertia_and_a_flange() {
    let with = |profile| tanker("").changing("T 400x12+150x20", profile).check("bottom/BL.3", "slenderness");
    // Net, on 0.8 s of 15 mm plate.
    with("T 83x12+63x12").requires(1.43 * 16.0 * stack(&[(640.0, 15.0), (9.0, 86.0), (60.0, 9.0)]).A * 315.0 / 235.0);
    with("T 397x14+70x20").requires(0.25 * 400.0 + 3.0);
}

#[test]
fn a_deck_transverse_holds_its_longitudinals_straight() {
    let found = tanker("deck_transverse D = T 1200x16+400x30 AH32, tank cargo").check("D", "primary-inertia");
    found.requires(300.0 * 14f64.powi(4) * found.step("I_st") / (64.0 * 800.0));
}

#[test]
fn a_narrow_flange_may_go_three_metres_unbraced() {
    tanker("deck_transverse D = T 1200x16+150x30 AH32, tank cargo").check("D", "tripping-brackets").requires(3.0);
}

#[test]
fn a_short_beam_has_little_plating() {
    let found =
        tanker("beam G = T 800x14+300x20 AH32, on deck, at y 6, span 3, spacing 2").check("G", "primary-modulus");
    found.shows("b_eff", 0.407 * 3.0 / 3f64.sqrt());
}

#[test]
fn a_corrugation_is_folded_steeply() {
    bulk_carrier().check("T", "corrugation-shape").requires(55.0).offers(0.8f64.asin().to_degrees());
}
