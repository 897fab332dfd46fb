//! Deck transverses, below the deck and above it.

use scantling_hull::problem::Severity;

use crate::arithmetic::*;
use crate::design::*;

const SIDE: &str = "side_transverse W = 16 AH32 {; tank = cargo; }";

fn deck(properties: &str) -> Design {
    centreline(&format!("deck_transverse D = T 2000x16+400x30 AH32 {{; tank = cargo; {properties}; }}"))
}

/// kN/m on the centreline ship's.
const LOAD: f64 = 200.0 * 4.0;

/// From the side transverse, which spans 12 m from z 4 to z 16.
fn carried_over(l_dt: f64) -> f64 {
    let skin = (mid_breadth(12.0, 4.0), 14.0);
    let (I_dt, I_st) = (usual_web(mid_breadth(l_dt, 4.0)).I, stack(&[skin, (14.0, 2000.0), skin]).I);
    0.056 * (0.9 * 12.0 / l_dt * I_dt / I_st).clamp(0.1, 0.65) * cargo(8.0) * 4.0 * 144.0
}

#[test]
fn the_least_moment_holds_all_along() {
    let design = deck("").with(SIDE);
    assert!(0.042 * LOAD * 196.0 + carried_over(14.0) < 0.083 * LOAD * 196.0);
    let check = design.check("D", "primary-modulus");
    check.under("4").requires(modulus_for(0.083 * LOAD * 196.0)).offers(usual_web(end_breadth(14.0, 4.0)).Z);
    design.check("D", "primary-shear").requires(area_for(0.65 * LOAD * 14.0)).offers(280.0);
    design.check("D", "primary-depth").requires(1400.0).offers(2000.0);
}

#[test]
fn brackets_shorten_the_spans_and_the_side_passes_on_a_moment() {
    // The triangle of 1.5 to 1 is 3 m long, and half as deep as the web 1.5 m from the side.
    let design = deck("bracket B = 16 AH32, length 3.5, depth 2").with(SIDE);
    let phi_t = f64::max(1.0 - 5.0 * 1.5 / 11.0, 0.6);
    let check = design.check("D", "primary-modulus");
    check.shows("l_bdg", 11.0).shows("phi_t", phi_t).shows("M_c", carried_over(11.0));
    check.requires(modulus_for((0.042 * phi_t * LOAD * 121.0 + carried_over(11.0)).max(0.083 * LOAD * 121.0)));
    design.check("D", "primary-shear").requires(area_for(0.65 * LOAD * 8.0));
}

#[test]
fn the_span_counts_as_at_least_six_tenths_of_the_tank() {
    let M = 0.042 * LOAD * 8.4 * 8.4 + carried_over(8.4);
    assert!(M > 0.083 * LOAD * 8.4 * 8.4);
    deck("span = 5").with(SIDE).check("D", "primary-modulus").requires(modulus_for(M));
}

#[test]
fn a_stand_in_does_not_soften_a_sure_failure() {
    // With no side transverse, it is taken to pass on all that it could.
    let (sure, stand_in) = (0.083 * LOAD * 196.0, 0.042 * LOAD * 196.0 + 0.056 * 0.65 * cargo(8.0) * 4.0 * 256.0);
    let weak = deck("").check("D", "primary-modulus");
    assert_eq!(weak.requires(modulus_for(sure)).record().severity(), Some(Severity::Error));
    let doubtful = deck("").changing("2000x16+400x30", "3000x16+550x34").check("D", "primary-modulus");
    assert_eq!(doubtful.requires(modulus_for(stand_in)).record().severity(), Some(Severity::Warning));
}

#[test]
fn green_sea_governs_a_low_deck() {
    let design = deck("").with(SIDE).changing("valve_pressure = 200", "").changing("draught = 12", "draught = 16");
    let check = design.check("D", "primary-modulus");
    let P = check.under("1").step("P");
    assert!(P > 34.3);
    check.requires(1000.0 * 0.067 * P * 4.0 * 196.0 / (0.85 * 315.0));
    design.check("D", "primary-shear").requires(10.0 * 0.65 * P * 4.0 * 14.0 / (0.85 * TAU));
}

#[test]
fn a_load_on_deck_counts_as_green_sea_does() {
    let check =
        deck("").with(SIDE).changing("role = deck", "role = deck;deck_load = 400").check("D", "primary-modulus");
    let P = check.under("9").step("P");
    assert!(P > 400.0);
    check.requires(1000.0 * 0.067 * P * 4.0 * 196.0 / (0.85 * 315.0));
}

#[test]
fn above_the_deck_the_side_connection_picks_the_model() {
    for (connection, f_bdg, f_shr) in
        [("", 8.0, 0.63), ("side_connection = flexible", 8.0 / 0.8, 0.63), ("side_connection = rigid", 12.0 / 0.8, 0.5)]
    {
        let design = deck(&format!("above_deck = true;{connection}"));
        design.check("D", "primary-modulus").requires(modulus_for(LOAD * 196.0 / f_bdg));
        // In the open air it has an addition of 2.5 mm.
        design.check("D", "primary-shear").requires(area_for(f_shr * LOAD * 14.0)).offers(20.0 * 14.75);
    }
    let verified = deck("above_deck = true;side_connection = rigid;fe_verified = true");
    verified.check("D", "primary-modulus").requires(0.85 * 0.8 * modulus_for(LOAD * 196.0 / 12.0));
    verified.check("D", "primary-shear").requires(0.85 * area_for(0.5 * LOAD * 14.0));
}

#[test]
fn next_to_a_bulkhead_it_is_a_fixed_beam() {
    let design = deck("next_to_bulkhead = true");
    design.check("D", "primary-modulus").requires(modulus_for(LOAD * 196.0 / 12.0));
    design.check("D", "primary-shear").requires(area_for(0.5 * LOAD * 14.0));
}

pub const RING: &str = "deck_transverse C = T 2000x16+400x30 AH32 {; tank = centre; }
    deck_transverse D = T 2500x16+400x30 AH32 {; tank = wing; }
    vertical_web V = T 2000x16+400x30 AH32 {; tank = centre; }
    side_transverse W = 16 AH32 {; tank = wing; }
    cross_tie X = T 1200x16+600x30 AH32 {; tank = centre; height = 11; }";

#[test]
fn a_wing_transverse_needs_what_the_centre_one_does() {
    let (design, Z) = (two_bulkheads(RING), modulus_for(0.083 * 200.0 * 5.0 * 400.0));
    // The vertical web spans 18 m, and is so like the transverse that beta takes its greatest value.
    design.check("C", "primary-modulus").requires(Z).shows("M_c", 0.016 * 0.5 * cargo(11.0) * 5.0 * 324.0);
    design.check("D", "primary-modulus").requires(Z);
    design
        .clone()
        .changing("2000x16+400x30 AH32", "2000x16+400x30 A")
        .check("D", "primary-modulus")
        .requires(Z * 315.0 / 235.0);
    design.check("D", "primary-shear").requires(area_for(0.65 * 200.0 * 5.0 * 12.0 + 0.04 * 22.0 * 20.0 * 5.0 * HEAD));
    design.check("C", "primary-shear").requires(area_for(0.65 * 200.0 * 5.0 * 20.0));
    design.check("D", "primary-depth").requires(0.2 * 12_000.0);
    let deep = design.changing("T 2000", "T 3000").changing("T 2500", "T 3200");
    deep.check("C", "primary-depth").requires(0.9 * 3200.0);
}

#[test]
fn it_must_hold_the_longitudinals_straight() {
    let A = stack(&[(640.0, 12.0), (8.0, 304.0), (96.0, 12.0)]).A;
    let I_req = 1.43 * 16.0 * A * 315.0 / 235.0;
    let check = deck("").check("D", "primary-inertia");
    check.requires(300.0 * 14f64.powi(4) * I_req / (64.0 * 800.0)).offers(usual_web(mid_breadth(14.0, 4.0)).I);
}

/// The notional member of CI-T5: 1400 mm deep, with the web that shear needs and a flange for mild steel.
fn notional_inertia() -> f64 {
    let (Z, t_w) = (1000.0 * LOAD * 196.0 / 12.0 / (0.7 * 235.0), 100.0 * area_for(0.5 * LOAD * 14.0) / 1400.0);
    let (plate, web) = (mid_breadth(14.0, 4.0) * 14.0, 1400.0 * t_w);
    // Heights from the top of the web, where the flange has no lever.
    let first = plate * 1407.0 + web * 700.0;
    let second = plate * (1407.0 * 1407.0 + 196.0 / 12.0) + web * 1400.0 * 1400.0 / 3.0;
    // With the axis e = first / area: Z = (second - first e) / e.
    let e = second / (1000.0 * Z + first);
    Z * e / 10.0
}

fn shallow(segments: &str) -> Design {
    deck(&format!("next_to_bulkhead = true;web_stiffeners S = FB 150x12 A, every 800;{segments}"))
        .changing("T 2000", "T 1200")
}

fn inertia(depth: f64) -> f64 {
    stack(&[(mid_breadth(14.0, 4.0), 14.0), (14.0, depth), (398.0, 28.0)]).I
}

#[test]
fn a_shallow_web_is_compared_by_inertia() {
    let check = shallow("").check("D", "primary-depth");
    assert_eq!(check.offers(inertia(1200.0)).record().clause(), "CI-T5");
    // The product's notional flange is 1 mm thick.
    assert!((check.verdict().required / notional_inertia() - 1.0).abs() < 2e-3, "{}", notional_inertia());
}

#[test]
fn a_varying_web_is_compared_by_deflection() {
    let design = shallow("segment a = T 2000x16+400x30 AH32, to 3.5;segment b = T 2000x16+400x30 AH32, from 10.5");
    // Over half of a unit span, by virtual work. The simple moment is x (1 - x) / 2.
    let over = |antiderivative: fn(f64) -> f64| {
        antiderivative(0.25) / inertia(2000.0) + (antiderivative(0.5) - antiderivative(0.25)) / inertia(1200.0)
    };
    let end_moment = over(|x| x * x / 4.0 - x.powi(3) / 6.0) / over(|x| x);
    let deflection = over(|x| x.powi(3) / 6.0 - x.powi(4) / 8.0) - end_moment * over(|x| x * x / 2.0);
    design.check("D", "primary-depth").offers(1.0 / (384.0 * deflection));
}
