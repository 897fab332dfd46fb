//! Each rule of CSR-BC, failed on the Handymax.

use std::collections::BTreeSet;

use scantling_hull::schema::Edition;

use crate::case::Base::Handymax;
use crate::case::{Case, assert_all};

fn of_ship_and_hull_girder() -> Vec<Case> {
    let thin_deck = || {
        let row = "stiffeners DL = HP 100x8 AH36, from y 9.79, every 790, count 8";
        Handymax
            .with("panel deck/let plating", "let plating = 7 mm")
            .and("panel deck/stiffeners DL", row)
            .at("section empty_hold")
    };
    let thin_side = || Handymax.with("panel side/strake H", "strake H = 11 AH32, to z 13.4");
    vec![
        Handymax.with("block_coefficient", "block_coefficient = 0.59").warns("proportions"),
        Handymax
            .with("section empty_hold/extent", "x = 70 m")
            .leaves_unchecked("coverage")
            .at("compartment hold_4")
            .saying("no section has"),
        Handymax
            .with("let length_4", "let length_4 = 54 m .. 84 m")
            .and("hogging", "")
            .warns("still-water-moment")
            .at("section empty_hold"),
        Handymax.with("length =", "length = 230 m").fails("hull-girder-inertia").at("section empty_hold"),
        thin_deck().fails("hull-girder-modulus"),
        thin_deck().fails("ultimate-strength"),
        thin_deck().fails("stiffener-buckling").at("panel deck/stiffeners DL"),
        thin_side().fails("hull-girder-shear"),
        thin_side().fails("plate-buckling"),
        thin_side().fails("quay-zone"),
        thin_side().fails("slenderness"),
        Handymax.with("panel topside/strake C", "strake C = 20 A").fails("higher-strength-extent"),
    ]
}

fn of_panels() -> Vec<Case> {
    let weak_row =
        || Handymax.with("stiffeners HL", "stiffeners HL = HP 120x6 AH32, from 0.78 m, every pitch, count 7");
    let thin_floor = || Handymax.with("panel inner_bottom/strake B", "strake B = 16 AH32, to y 6");
    vec![
        thin_floor().fails("plate-thickness"),
        thin_floor().fails("grab"),
        weak_row().fails("stiffener-modulus"),
        weak_row().fails("stiffener-shear"),
        Handymax.with("panel girder_1/strake", "strake web = 10 AH32").fails("minimum-thickness"),
        Handymax
            .with("panel bottom/strake A", "strake A = 25 AH32, to y 4.4")
            .fails("adjoining-thickness")
            .at("strake K"),
        Handymax
            .with("panel hopper/strake A", "strake A = 30 A, to z 4.85")
            .fails("adjoining-thickness")
            .saying("yield stress"),
        Handymax
            .with("panel girder_1/stiffeners", "stiffeners GL = FB 150x30 AH32, from z 0.6, every 600, count 2")
            .fails("web-thickness-limit"),
        Handymax.with("panel side/strake G", "strake G = 20 AH32, to z 8.4").fails("steel-grade"),
        Handymax
            .with("panel side/strake J", "strake J = 18 AH32, to z 17")
            .and("panel side/strake S", "strake S = 24 DH36")
            .fails("strake-width")
            .at("panel side/strake S"),
        Handymax.with("strake K", "strake K = 20 AH32, to y 0.5").fails("keel-width"),
        Handymax.with("strake K", "strake K = 20 AH32, to y 1.1, gauged 16.9").fails("renewal-thickness"),
    ]
}

fn of_holds() -> Vec<Case> {
    let frames = |profile: &str| {
        Handymax.with(
            "frames SF",
            format!("frames SF = {profile} AH32, every frame_space, from z hopper_top, to z topside_foot {{"),
        )
    };
    let thin_folds = || Handymax.with("bulkhead aft_end/strake A", "strake A = 10 AH32, to z 12");
    let coils = "cargo_mass = 11600 t\nsteel_coils, mass 20, length 1.5, diameter 1.6, tiers 2, dunnages 3";
    vec![
        frames("T 200x14+100x14").fails("side-frame-modulus"),
        frames("T 200x14+100x14").fails("side-frame-shear"),
        frames("L 500x16+150x20").fails("side-frame-modulus").saying("built-up tee"),
        Handymax.with("lower_bracket", "lower_bracket = T 450x18+150x16 DH32, length 0.95").fails("side-frame-bracket"),
        Handymax
            .with("upper_bracket", "")
            .warns("side-frame-bracket")
            .at("frames SF")
            .saying("need an `upper_bracket`"),
        Handymax
            .with("empty_in_alternate", "")
            .warns("plate-thickness")
            .at("compartment hold_4")
            .saying("alternate_mass"),
        Handymax.with("cargo_mass", coils).leaves_unchecked("steel-coils").at("panel inner_bottom/strake A"),
        Handymax
            .with("bulkhead aft_end", "beam G = T 900x14+200x20 AH32, on deck, at y 12, span 5\nbulkhead aft_end {")
            .leaves_unchecked("primary-shear")
            .at("beam G"),
        thin_folds().fails("corrugation-modulus"),
        thin_folds().fails("corrugation-shear"),
        Handymax.with("shelf", "shelf = 15 AH32").fails("stool-plating"),
    ]
}

pub fn failures() -> Vec<Case> {
    [of_ship_and_hull_girder, of_panels, of_holds].iter().flat_map(|cases| cases()).collect()
}

#[test]
fn no_rule_of_this_edition_is_without_a_case() {
    let own = scantling_rules::all_rules().filter(|rule| rule.edition == Some(Edition::CsrBc)).map(|rule| rule.id);
    // These need the results of an FE analysis, and have their cases with the other such rules.
    let own: BTreeSet<&str> =
        own.filter(|id| !id.starts_with("fe-") && !id.contains("mesh") && !id.contains("fatigue")).collect();
    let tried: BTreeSet<&str> = failures().iter().map(|case| case.code).collect();
    assert_eq!(own.difference(&tried).collect::<Vec<_>>(), Vec::<&&str>::new());
}

#[test]
fn what_contradicts_a_hold_is_pointed_out() {
    let on_deck = "frames F = HP 200x9 AH36, every 800 {\nlower_bracket = T 400x12+100x12 AH36, length 0.5\n}";
    assert_all(&[
        Handymax
            .with("hatch_length", "hatch_length = 30 m")
            .and("panel coaming/strake", "strake A = 15 DH36")
            .warns("invalid-value")
            .saying("longer than its hold"),
        Handymax
            .with("hatch_length", "coaming_top = 1.5 m")
            .at("coaming_top")
            .warns("invalid-value")
            .saying("from the baseline"),
        Handymax.with("notation", "notation = bc_b").warns("invalid-value").at("alternate_mass").saying("no effect"),
        Handymax.with("stool_volume", "stool_volume = 160 m2").fails("invalid-value").saying("a volume"),
        Handymax
            .with("lower_bracket", "lower_bracket = T 650x16+150x16 DH32, length 3.5")
            .fails("invalid-value")
            .saying("half or more"),
        Handymax
            .with("panel deck/stiffeners DL", on_deck)
            .fails("invalid-value")
            .at("panel deck/lower_bracket")
            .saying("only on the side frames"),
    ]);
}
