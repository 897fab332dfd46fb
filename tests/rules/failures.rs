//! One way to fail each rule.

use std::collections::BTreeSet;

use crate::case::Base::{Midship, Mr, Region};
use crate::case::{Case, assert_all};

fn of_ship() -> Vec<Case> {
    vec![
        Mr.with("length =", "length = 149 m").fails("applicability"),
        Mr.with("speed =", "speed = 15 kn\nloaded_gm = 3.9 m").warns("proportions").at("loaded_gm"),
        Region
            .with("midbody.ship/section tanks_4/extent", "extent = frame 80 .. frame 88")
            .leaves_unchecked("coverage")
            .at("tanks.ship/compartment wing_4")
            .saying("no section has an `extent` over x 106.4 to 112"),
        Midship
            .with("still-water.ship/x = frame 77/hogging", "hogging = 6000 MNm")
            .fails("still-water-moment")
            .at("still-water.ship/x = frame 70/still_water"),
        Mr.with("let pitch", "let pitch = 800 mm\nstill_water, shear 5000 kN")
            .fails("still-water-shear")
            .at("still_water"),
        Midship.with("tanks.ship/heavy_filling", "heavy_filling = 25 m").fails("filling-limit"),
        Mr.with("compartment cargo_3/extent", "extent = 76.65 m .. 99.35 m\nweb_openings = 1")
            .warns("sloshing-analysis")
            .at("compartment cargo_3"),
    ]
}

fn of_hull_girder() -> Vec<Case> {
    let thin_deck = || {
        Mr.with("panel deck/let plating", "let plating = 5 mm")
            .and("panel deck/let longitudinal", "let longitudinal = HP 100x6")
            .at("section midship")
    };
    let thin_bulkhead = || Mr.with("panel centre_bulkhead/strake C", "strake C = 7 A, to z 11.6");
    vec![
        Mr.with("length =", "length = 260 m").fails("hull-girder-inertia").at("section midship"),
        thin_deck().fails("hull-girder-modulus"),
        thin_deck().fails("ultimate-strength"),
        thin_deck().fails("plate-buckling").at("panel deck/strake B"),
        thin_bulkhead().fails("hull-girder-shear"),
        thin_bulkhead().fails("shear-buckling"),
        Mr.with("panel deck/let longitudinal", "let longitudinal = HP 100x8")
            .fails("stiffener-buckling")
            .at("panel deck/stiffeners DL"),
        thin_deck()
            .and("panel inner_side/strake E", "strake E = 14 A")
            .fails("higher-strength-extent")
            .at("panel inner_side/strake E"),
        Region.with("aft.ship/panel deck/strake B", "strake B = 16 DH36").fails("tapering"),
        Region.with("aft.ship/panel deck/strake B", "strake B = 30 DH36, extent 70 .. 72").warns("strake-length"),
    ]
}

fn of_panels() -> Vec<Case> {
    let thin_bilge = || Mr.with("panel bilge/strake E", "strake E = 10 AH32");
    let weak_row = || Mr.with("stiffeners TL", "stiffeners TL = HP 160x7 AH32, from y 0.8, to y 11.2, every pitch");
    let short_row = || {
        let row = "stiffeners BL = HP 340x14 AH32, from y 12.8, to y 14.2, every 700";
        Mr.with("stiffeners BL/stiffeners BL", row).and("panel bilge/strake E", "strake E = 18 AH32")
    };
    vec![
        Mr.with("panel bottom/strake A", "strake A = 12 AH32, to y 4.5").fails("plate-thickness"),
        Mr.with("panel stringer_2/strake", "strake web = 8 A").fails("minimum-thickness"),
        Mr.with("panel side/strake H", "strake H = 13 A, to z 11").fails("quay-zone"),
        thin_bilge().fails("adjoining-thickness"),
        weak_row().fails("stiffener-modulus"),
        weak_row().fails("stiffener-shear"),
        Mr.with("stiffeners PL", "stiffeners PL = FB 300x11 A, from y 14.77, every 665, count 2").fails("slenderness"),
        Midship.with("midship.ship/panel side/strake S", "strake S = 20 AH36").fails("steel-grade"),
        Midship
            .with("midship.ship/panel side/strake L", "strake L = 20 AH36, to z 28.06")
            .fails("strake-width")
            .at("midship.ship/panel side/strake S"),
        Mr.with("strake K", "strake K = 14.5 AH32, to y 0.5").fails("keel-width"),
        short_row().warns("bilge-support").at("panel bilge/strake E"),
        short_row().warns("bilge-seam").at("panel bottom/strake D"),
        Mr.with("strake K", "strake K = 14.5 AH32, to y 1.1, gauged 11").fails("renewal-thickness"),
        Midship
            .with(
                "midship.ship/stiffeners upper_walkway",
                "stiffeners W = T 1200x7+300x20 AH32, at z 22.02, access true",
            )
            .fails("access-stiffener")
            .at("midship.ship/stiffeners W"),
        Midship
            .with("midship.ship/panel centre_girder/strake", "strake web = 19.5 AH36\nopenings = 1500")
            .fails("girder-shear"),
    ]
}

fn of_impact() -> Vec<Case> {
    vec![
        Midship.with("midship.ship/panel inner_side/strake F", "strake F = 8 A, to z 27.124").fails("sloshing"),
        Region.with("bow.ship/panel bottom/strake A", "strake A = 14 AH36").fails("bottom-slamming"),
        Region.with("bow.ship/panel side/strake S", "strake S = 14 AH36").fails("bow-impact"),
        Region
            .with("bow.ship/web_frame_spacing", "web_frame_spacing = 5.6 m")
            .fails("bow-web-spacing")
            .at("bow.ship/section"),
    ]
}

fn of_transverse_structure() -> Vec<Case> {
    let thin_corrugation = || Region.with("aft.ship/bulkhead slop/strake A", "strake A = 10 AH36, to z 14");
    let light_web = || {
        let web = "deck_transverse centre_deck_web = T 900x14+250x20 AH32 {";
        Midship.with("web-frame.ship/deck_transverse centre_deck_web", web)
    };
    vec![
        thin_corrugation().fails("corrugation-modulus"),
        thin_corrugation().fails("corrugation-flange"),
        thin_corrugation().fails("corrugation-shear"),
        Region.with("aft.ship/corrugation/depth", "depth = 1200").fails("corrugation-shape").at("aft.ship/corrugation"),
        Region.with("aft.ship/lower_stool/shelf", "shelf = 18 AH36").fails("stool-plating"),
        light_web().fails("primary-modulus"),
        light_web().fails("primary-depth"),
        light_web().fails("primary-inertia"),
        Midship.with("web-frame.ship/floor wing_floor", "floor wing_floor = 16 AH36 {").fails("primary-shear"),
        Midship
            .with("web-frame.ship/cross_tie", "cross_tie strut = T 1800x16+400x24 AH32 {")
            .fails("cross-tie-buckling"),
        Midship
            .with("web-frame.ship/web_stiffeners", "web_stiffeners S = FB 120x14 A, every pitch")
            .fails("web-stiffener-inertia"),
        Midship
            .with("web-frame.ship/bracket B/edge_stiffener", "edge_stiffener = FB 200x14 A")
            .fails("edge-stiffener-depth"),
        Midship
            .with("web-frame.ship/tripping_brackets", "tripping_brackets T = 14 A, every 12 m, base 1300 {")
            .fails("tripping-brackets")
            .at("web-frame.ship/deck_transverse"),
    ]
}

fn cases() -> Vec<Case> {
    [
        of_ship,
        of_hull_girder,
        of_panels,
        of_impact,
        of_transverse_structure,
        crate::bulk_carriers::failures,
        crate::fatigue::failures,
        crate::fe::failures,
        crate::harmonised_strength::failures,
    ]
    .iter()
    .flat_map(|cases| cases())
    .collect()
}

#[test]
fn each_rule_can_be_made_to_fail() {
    assert_all(&cases());
}

#[test]
fn no_rule_is_without_a_case() {
    let rules: BTreeSet<&str> = scantling_rules::all_rules().map(|rule| rule.id).collect();
    let tried: BTreeSet<&str> = cases().iter().map(|case| case.code).collect();
    assert_eq!(rules.symmetric_difference(&tried).collect::<Vec<_>>(), Vec::<&&str>::new());
}
