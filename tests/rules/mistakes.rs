//! What the reader of bulkheads and primary members refuses.

use crate::case::Base::Transverse;
use crate::case::{Case, assert_all};

fn geometry(place: &'static str, text: &str, words: &'static str) -> Case {
    Transverse.with(place, text).fails("geometry").saying(words)
}

fn invalid(place: &'static str, text: &str, words: &'static str) -> Case {
    Transverse.with(place, text).fails("invalid-value").saying(words)
}

#[test]
fn a_primary_member_needs_a_place_in_the_section() {
    assert_all(&[
        Transverse.with("floor F/tank", "tank = elsewhere").fails("unknown-name").saying("has no `space`"),
        Transverse.with("beam G/on", "on = dekc").fails("unknown-name").saying("has no panel `dekc`"),
        invalid("floor F/tank", "tank = ballast", "not a cargo tank"),
        geometry("side_transverse W/tank", "tank = centre", "no `inner_side` panel bounds `centre`"),
        geometry("cross_tie X/height", "height = 2", "runs from z 3 to z 30"),
        geometry("stringer S1/height", "height = 31", "outside its tank"),
        geometry("beam G/at", "at = y 31", "this puts the beam"),
        geometry("beam G/span", "span = 0.3", "0.3 m long").at("beam G"),
        geometry("beam G/force", "force_at = 4\nforce = 900 kN", "beyond the end of the span"),
    ]);
}

#[test]
fn a_side_transverse_is_as_deep_as_the_double_side_where_that_is_narrowest() {
    let sloping = Transverse.with("panel inner_side", "panel inner_side, role inner_side, path (27, 3) -> (29, 30) {");
    // 1000 mm less 300 of slots, and 38 mm less 2 of corrosion.
    assert_all(&[sloping.fails("primary-shear").at("side_transverse W").saying("area of 252 cm2")]);
}

#[test]
fn what_is_fitted_to_a_primary_member_must_fit() {
    let bracket = |rest| format!("bracket lower = 20 AH32, depth 4, {rest} {{");
    let after_foot = |line| format!("segment foot = T 3000x24+700x40 AH32, to 9\n{line}");
    assert_all(&[
        invalid("deck_transverse D", "deck_transverse D = HP 400x14 AH32 {", "a web and a flange"),
        invalid("segment foot", "segment foot = FB 400x20 AH32, to 9", "a web and a flange"),
        geometry("segment foot", "segment foot = T 3000x24+700x40 AH32, to 28", "between 0 and 27 m"),
        geometry("segment foot", "segment foot = T 3000x24+700x40 AH32, from 9, to 2", "must run forward"),
        geometry(
            "segment foot",
            &after_foot("segment knee = T 3000x20+700x40 AH32, from 8"),
            "overlaps segment `foot`",
        )
        .at("segment knee"),
        geometry("opening manhole", "opening manhole, height 800, at 23 {", "22 m long"),
        geometry("segment foot", "bracket both = 20 AH32, length 2, depth 2", "already has a bracket")
            .at("bracket lower"),
        geometry("bracket lower", &bracket("length 13.5"), "leave nothing"),
        geometry("bracket lower", &bracket("length 5, toe_depth 500"), "go together"),
        geometry("bracket lower", &bracket("length 5, toe_depth 500, inner_distance 6, inner_depth 900"), "within"),
        Transverse
            .with("segment foot", "tripping_brackets U = 14 A, every 3 m, base 900")
            .fails("duplicate")
            .at("vertical_web V/tripping_brackets T"),
        invalid("stiffeners W", "stiffeners W = T 1000x14+200x16 AH32, at z 15 {", "enlarged for access")
            .at("stiffeners W/web_stiffeners"),
    ]);
}

#[test]
fn a_bulkhead_must_be_one_that_can_be_built() {
    let corrugated = "strake A = 30 EH36\ncorrugation, flange 1200, web 1600, depth 1500";
    assert_all(&[
        geometry("verticals V", "verticals V = HP 400x14 AH32, every 800, from z 9, to z 9", "the same level"),
        geometry("verticals V", "verticals V = HP 400x14 AH32, every 800, to z 31", "these stiffeners end"),
        geometry("horizontals H", "stringer S0 = T 5600x36+880x50 DH36, height 12", "at this height").at("stringer S1"),
        geometry("corrugation/depth", "depth = 1700", "deeper than its web"),
        geometry("lower_stool/height", "height = 14", "leave no height")
            .and("upper_stool/height", "height = 13")
            .at("corrugation"),
        invalid("bulkhead folded/strake A", "verticals V = HP 400x14 AH32, every 800\nstrake A = 35 DH36", "takes no")
            .at("bulkhead folded/verticals"),
        invalid("bulkhead folded/strake A", "strake A = 35 DH36, end_thickness 12", "run along the ship"),
        invalid("bulkhead folded/strake A", "strake A = 35 DH36, extent 150 .. 160", "run along the ship"),
        Transverse.with("lower_stool/sides", "").fails("missing-property").at("side_stiffeners").saying("`sides`"),
        Transverse.with("upper_stool/shelf", "").warns("stool-plating").at("upper_stool").saying("needs `shelf`"),
        geometry("panel inner_bottom/strake", corrugated, "tight and upright").at("panel inner_bottom"),
        invalid("panel partition/strake", corrugated, "takes no stiffeners").at("stiffeners W"),
    ]);
}

#[test]
fn no_waiver_is_lost_in_a_block_that_is_no_member() {
    let allow = |rule| format!("allow \"{rule}\", because \"agreed\"");
    let waived = || Transverse.with("corrugation/depth", format!("depth = 1550\n{}", allow("corrugation-shape")));
    assert_all(&[
        waived().and("lower_stool/width", "width = 1.5"),
        waived().warns("unused-allow").at("corrugation/allow"),
        Transverse
            .with("opening manhole/edge_stiffener", allow("primary-shear"))
            .warns("unused-allow")
            .at("floor/allow"),
    ]);
}
