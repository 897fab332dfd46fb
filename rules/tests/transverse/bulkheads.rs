//! Plane transverse bulkheads and their stringers.

use scantling_rules::Status;

use crate::arithmetic::*;
use crate::design::*;

pub const PLANE: &str = "bulkhead T {; closes = cargo; strake A = 20 AH32, to z 8; strake B = 18 AH32
    verticals V = T 600x14+200x22 AH32, every 800
    stringer S1 = T 3000x16+500x30 AH32 {; height = 8; web_stiffeners W = FB 150x12 A, every 800; }
    stringer S2 = T 3000x16+500x30 AH32 {; height = 12; }; }";

const LEVEL: &str = "bulkhead T {; closes = cargo; strake A = 20 AH32, to z 8; strake B = 18 AH32
    horizontals H = T 400x12+150x20 AH32, every 800, span 4, from z 2.8, to z 10
    horizontals J = T 400x12+150x20 AH32, every 800, span 4, from z 10.8, to z 17.2; }";

#[test]
fn a_strake_is_loaded_at_its_lower_edge() {
    let design = centreline(PLANE);
    let (lower, upper) = (plate(800.0, cargo(16.0), 0.8), plate(800.0, cargo(10.0), 0.8));
    design.check("T/A", "plate-thickness").under("4").shows("t_net", lower).requires(rounded(lower) + 2.5).offers(20.0);
    design.check("T/B", "plate-thickness").shows("t_net", upper).requires(rounded(upper) + 4.0).offers(18.0);
    design.check("T/A", "minimum-thickness").requires(4.5 + 0.02 * 200.0 + 2.5);
    design.check("T/A", "slenderness").requires(rounded(8.0 * m()) + 2.5);
}

#[test]
fn verticals_span_between_stringers() {
    // From z 2 to z 8. They reach the top of the tank, so they lose 4 mm.
    let (design, P) = (centreline(PLANE), cargo(13.0));
    let offered = stack(&[(800.0, 17.5), (10.0, 604.0), (196.0, 18.0)]).Z;
    design.check("T/V", "stiffener-modulus").requires(P * 800.0 * 36.0 / (10.0 * 0.75 * 315.0)).offers(offered);
    let t_w = 0.7 * P * 800.0 * (6.0 - 0.4) / ((622.0 + 17.5) * 0.75 * TAU);
    design.check("T/V", "stiffener-shear").shows("t_w_net", t_w).requires(rounded(t_w) + 4.0).offers(14.0);
}

#[test]
fn horizontals_take_the_pressure_on_the_lowest() {
    let (design, P) = (centreline(LEVEL), cargo(15.2));
    let offered = stack(&[(800.0, 17.5), (9.5, 402.5), (147.5, 17.5)]).Z;
    design.check("T/H", "stiffener-modulus").requires(P * 800.0 * 16.0 / (12.0 * 0.75 * 315.0)).offers(offered);
    design.check("T/H", "stiffener-shear").shows("t_w_net", 0.5 * P * 800.0 * 3.6 / (437.5 * 0.75 * TAU));
    // The lowest bay lies below the first of them.
    design.check("T/A", "plate-thickness").shows("t_net", plate(800.0, cargo(16.0), 0.8));
}

#[test]
fn a_wide_bay_between_two_rows_counts_with_its_own_breadth() {
    let design = centreline(LEVEL).changing("from z 10.8", "from z 11.2");
    design.check("T/B", "plate-thickness").shows("t_net", plate(1200.0, cargo(8.0), 0.8));
}

#[test]
fn plating_that_nothing_stiffens_is_not_passed() {
    let design = centreline(PLANE).changing("200x22 AH32, every 800", "200x22 AH32, every 800, to z 12");
    assert_eq!(design.check("T/B", "plate-thickness").record().status(), Status::NotChecked);
    assert!(design.check("T/A", "plate-thickness").passes());
}

fn beyond(properties: &str) -> Design {
    centreline(PLANE)
        .changing("closes = cargo", "closes = cargo;beyond = next")
        .changing("section mid", &format!("compartment next {{;extent = 112 .. 136;{properties};}};section mid"))
}

#[test]
fn the_tank_beyond_presses_too() {
    let design = beyond("content = cargo_oil;density = 1.2;valve_pressure = 200");
    design.check("T/A", "plate-thickness").shows("t_net", plate(800.0, 1.2 * 9.81 * 16.0 + 200.0, 0.8));
}

#[test]
fn corrosion_follows_both_sides_and_the_height() {
    let (ballast, names) = (beyond("content = ballast"), ["T/A", "T/B", "T/V", "T/S1", "T/S1/W"]);
    assert_eq!(names.map(|name| centreline(PLANE).corrosion(name)), [2.5, 4.0, 4.0, 2.5, 2.5]);
    assert_eq!(names.map(|name| ballast.corrosion(name)), [3.0, 4.0, 4.0, 2.5, 2.5]);
    assert_eq!(
        names.map(|name| ballast.clone().in_cargo_tank("heated = true").corrosion(name)),
        [3.5, 4.5, 4.5, 2.5, 2.5]
    );
}

#[test]
fn a_face_plate_has_its_own_corrosion_addition() {
    let design = centreline(PLANE).changing("500x30", "500x11");
    design.check("T/S1", "minimum-thickness").requires(5.5 + 0.015 * 200.0 + 3.5).offers(11.0);
    design.check("T/S1", "slenderness").requires(rounded(250.0 / 12.0 * m()) + 3.5).offers(11.0);
}

#[test]
fn a_stringer_is_loaded_at_the_middle_of_its_plating() {
    // It carries from z 5 to z 10, and lies on the seam, so the thinner strake is its flange.
    let (design, P, S) = (centreline(PLANE), cargo(10.5), 5.0);
    let offered = stack(&[(end_breadth(14.0, S), 16.0), (14.75, 3000.0), (498.25, 28.25)]).Z;
    design.check("T/S1", "primary-modulus").requires(modulus_for(0.073 * P * S * 196.0)).offers(offered);
    design.check("T/S1", "primary-shear").requires(area_for(0.5 * P * S * 14.0)).offers(30.0 * 14.75);
    design.check("T/S1", "primary-depth").requires(0.2 * 14_000.0).offers(3000.0);
}

#[test]
fn stringers_between_two_bulkheads_have_their_own_coefficients() {
    let closing = |name: &str, tank: &str| {
        format!(
            "bulkhead {name} {{; closes = {tank}; strake A = 20 AH32; verticals V = T 600x14+200x22 AH32, every 800
            stringer S = T 4200x16+500x30 AH32 {{; height = 12; }}; }}"
        )
    };
    let (design, load) = (two_bulkheads(&closing("C", "centre")).with(&closing("W", "wing")), cargo(10.0) * 10.0);
    design.check("C/S", "primary-modulus").requires(modulus_for(0.063 * load * 400.0));
    design.check("W/S", "primary-modulus").requires(modulus_for(0.083 * load * 144.0));
    design.check("C/S", "primary-depth").requires(0.2 * 20_000.0);
    design.check("W/S", "primary-depth").requires(0.28 * 12_000.0);
    // With a shorter span of its own, the centre one still needs the wing's depth.
    design.changing("height = 12", "height = 12;span = 14").check("C/S", "primary-depth").requires(0.28 * 12_000.0);
}
