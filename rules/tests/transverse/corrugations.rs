//! Corrugations 1500 mm apart, with a flange of 1000, a web of 1300 and a depth of 1200 mm.

use crate::arithmetic::*;
use crate::design::*;

const SHAPE: &str = "corrugation {; flange = 1000; web = 1300; depth = 1200";
const STOOLS: &str = "lower_stool {; height = 2; width = 1.5; base_width = 2.5; shelf = 30 AH32
    sides = 28 AH32, stiffened_every 700; side_stiffeners = T 300x12+100x16 AH32; }
    upper_stool {; height = 2; width = 1.5; shelf = 24 AH32
    sides = 22 AH32, stiffened_every 700; side_stiffeners = T 300x12+100x16 AH32; }";

/// From z 4 to z 16: `l_cg` is 12 m and `l_o` 14 m.
pub fn on_stools() -> String {
    format!(
        "bulkhead C {{; closes = cargo; strake A = 30 AH32, web 28, to z 12; strake B = 26 AH32; {SHAPE}; {STOOLS}; }}; }}"
    )
}

/// The centreline bulkhead, corrugated.
pub fn lengthwise() -> Design {
    let stiffeners = "stiffeners WL = T 400x12+150x20 AH32, from z 2.8, to z 17.2, every 800";
    centreline("").changing(stiffeners, &format!("{SHAPE}; {STOOLS}; }}")).changing("W = 16", "W = 30")
}

fn moment(C_i: f64, P: f64, l_o: f64) -> f64 {
    C_i * P * 1.5 * l_o * l_o / 12.0
}

/// The mean pressure of the case that governs.
fn pressure(check: &Worked) -> f64 {
    check.step("P_l").midpoint(check.step("P_u"))
}

/// At the lower end and at mid length of the transverse one.
fn moments(P: f64) -> [f64; 2] {
    let (R, q) = (4.0 / 12.0 * (1.0 + 21.5 / 12.0) * 2.0, (3f64 / 14.0).sqrt());
    let C_i = [0.95 - 0.41 / R + (-0.2 + 0.078 / R) * q, 0.63 + 0.25 / R + (-0.25 - 0.11 / R) * q];
    assert!(C_i[0] > 0.6 && C_i[1] > 0.55);
    C_i.map(|C_i| moment(C_i, P, 14.0))
}

fn modulus(t_f: f64, t_w: f64) -> f64 {
    (1000.0 * t_f * 600.0 + 1300.0 * t_w * 1200.0 / 6.0) / 1000.0
}

fn needed(M: f64, C_s: f64) -> f64 {
    1000.0 * M / (C_s * 315.0)
}

fn c_e(t_f: f64) -> f64 {
    let beta = 1000.0 / t_f * (315f64 / 206_000.0).sqrt();
    2.25 / beta - 1.25 / (beta * beta)
}

fn flange_for(M: f64, Z: f64) -> f64 {
    0.00657 * 1000.0 * (1000.0 * M / Z).sqrt() / (7.65 - 0.26 * 1.69)
}

#[test]
fn a_web_of_its_own_counts_in_the_steel() {
    let saved = |design: Design, line: &str| {
        let steel = |design: &Design| design.checker().section.steel_per_metre();
        steel(&design) - steel(&design.changing(line, &format!("{line}, web 20")))
    };
    // Each 1.5 m of bulkhead has 1.3 m of web. The panel is 16 m high, and its webs lose 10 mm.
    assert!((saved(lengthwise(), "W = 30 AH32") - 1.3 / 1.5 * 16.0 * 0.010 * 7.85).abs() < 1e-9);
    // Webs that lose 6 mm save as much as 1.3 / 2.3 of that off the whole strake.
    let across = || centreline(&on_stools());
    let [whole, thinner] =
        [across(), across().changing("B = 26", "B = 20")].map(|own| own.checker().section.steel_per_metre());
    assert!((saved(across(), "B = 26 AH32") - (whole - thinner) * 1.3 / 2.3).abs() < 1e-9);
}

#[test]
fn flange_and_web_are_each_renewed_by_their_own_thickness() {
    let gauged = |readings: &str| centreline(&on_stools()).changing("web 28", &format!("web 28, {readings}"));
    let addition = centreline(&on_stools()).corrosion("C/A");
    for (readings, built, offered) in [
        ("gauged 29", 30.0, 29.0),
        ("gauged_web 27", 28.0, 27.0),
        ("gauged 29, gauged_web 24", 28.0, 24.0),
        ("gauged 26, gauged_web 27", 30.0, 26.0),
    ] {
        let found = gauged(readings).check("C/A", "renewal-thickness");
        let verdict = found.verdict();
        assert_eq!((verdict.required, verdict.offered), (built - addition, offered), "{readings}");
    }
    let (_, errors) = centreline("").changing("W = 16 AH32", "W = 16 AH32, gauged_web 15").read();
    assert_eq!(errors, ["only a strake of a `corrugation` has a `gauged_web`"]);
}

#[test]
fn each_plate_carries_its_own_pressure() {
    let (design, P) = (centreline(&on_stools()), cargo(14.0));
    design.check("C/A", "plate-thickness").requires(rounded(plate(1300.0, P, 0.75)) + 2.5).offers(28.0);
    // A thin flange leaves more to the web, but is itself the worse off.
    let thin = design.changing("30 AH32, web 28", "22.5 AH32, web 29.5");
    let t_m = (0.0005 * 1300.0 * 1300.0 * P / (0.75 * 315.0) - 20.0 * 20.0).sqrt();
    assert!(t_m > plate(1300.0, P, 0.75) + 0.5);
    thin.check("C/A", "plate-thickness").requires(rounded(t_m) + 2.5).offers(29.5);
}

#[test]
fn the_lower_end_sets_modulus_flange_and_web() {
    let (design, [M, _], Z) = (centreline(&on_stools()), moments(cargo(8.0)), modulus(27.5, 25.5));
    design.check("C/A", "corrugation-modulus").under("4").requires(needed(M, 0.75)).offers(Z);
    // No coefficient eases the dynamic sets here, so one of them governs.
    let flange = design.check("C/A", "corrugation-flange");
    flange.under("3").shows("t_net", flange_for(moments(pressure(&flange))[0], Z)).offers(30.0);
    let t_w = 1000.0 * (1.5 * 12.0 * (3.0 * cargo(14.0) + cargo(2.0)) / 8.0) / (1200.0 * 0.75 * TAU);
    design.check("C/A", "corrugation-shear").shows("t_w_net", t_w).requires(rounded(t_w) + 2.5).offers(28.0);
    assert!(design.find("C/B", "corrugation-shear").is_none());
}

#[test]
fn a_slender_flange_lowers_the_stress_allowed_at_mid_length() {
    let design = centreline(&on_stools()).changing("30 AH32, web 28", "14.5 AH32");
    let check = design.check("C/A", "corrugation-modulus");
    check.shows("c_e", c_e(12.0)).offers(modulus(12.0, 12.0));
    check.requires(needed(moments(pressure(&check))[1], c_e(12.0)));
}

#[test]
fn the_upper_third_may_be_a_fifth_thinner() {
    let (design, [M, _]) = (centreline(&on_stools()), moments(cargo(8.0)));
    let Z = modulus(22.0 / 0.8, 22.0 / 0.8);
    design.check("C/B", "corrugation-modulus").requires(needed(M, 0.75)).offers(Z);
    let flange = design.check("C/B", "corrugation-flange");
    flange.requires(rounded(0.8 * flange_for(moments(pressure(&flange))[0], Z)) + 4.0);
    design.changing("to z 12", "to z 11.9").check("C/B", "corrugation-modulus").offers(modulus(22.0, 22.0));
}

#[test]
fn with_no_stool_the_foot_takes_the_whole_fixed_end_moment() {
    let design = centreline(&format!("bulkhead C {{; closes = cargo; strake A = 30 AH32; {SHAPE}; }}; }}"));
    design
        .check("C/A", "corrugation-modulus")
        .requires(needed(moment(1.0, cargo(8.0), 16.0), 0.75))
        .offers(modulus(26.0, 26.0));
    assert!(design.find("C/A", "corrugation-flange").is_none() && design.find("C/A", "corrugation-shear").is_none());
    // The ship is over 16 m deep.
    assert!(!design.check("C", "corrugation-shape").requires(1200.0).offers(0.0).passes());
}

#[test]
fn a_longitudinal_one_has_its_own_coefficients() {
    // Half of its stool stands in each tank.
    let (b_ib, q) = (12.0 - 1.25, (3f64 / 24.0).sqrt());
    let R = 4.0 / 24.0 * (1.0 + 24.0 / b_ib) * 2.0;
    let C_i = f64::max(0.86 - 0.35 / R + (-0.17 + 0.1 / R) * q, 0.6);
    let check = lengthwise().check("wall/W", "corrugation-modulus");
    check.shows("R", R).shows("q", q).requires(needed(moment(C_i, cargo(8.0), 14.0), 0.75)).offers(modulus(26.0, 26.0));
}

#[test]
fn the_stools_of_one_bulkhead_shorten_the_tank_for_the_other() {
    let (design, ratio) = (lengthwise().with(&on_stools()), 1.0 + 21.5 / 10.75);
    design.check("C/A", "corrugation-modulus").shows("R", 4.0 / 10.75 * ratio * 2.0);
    design.check("wall/W", "corrugation-modulus").shows("R", 4.0 / 21.5 * ratio * 2.0);
}

#[test]
fn the_shape_has_limits() {
    let design = centreline(&on_stools());
    design
        .clone()
        .changing("depth = 1200", "depth = 1000")
        .check("C", "corrugation-shape")
        .requires(55.0)
        .offers(50.2849);
    let shallow = design.clone().changing("web = 1300", "web = 700").changing("depth = 1200", "depth = 700");
    shallow.check("C", "corrugation-shape").requires(12_000.0 / 15.0).offers(700.0);
    design.changing("width = 1.5", "width = 1.1").check("C", "corrugation-shape").requires(1200.0).offers(1100.0);
}

/// The least net flange that passes, where the web is `ratio` of it and both count `1 / share` times.
fn least_flange(ratio: f64, share: f64, P: f64) -> f64 {
    let passes = |t: f64| {
        let ([lower, middle], counted) = (moments(cargo(8.0)), t / share);
        let Z = modulus(counted, ratio * counted);
        Z >= needed(lower, 0.75).max(needed(middle, c_e(counted).min(0.75)))
            && counted >= flange_for(lower, Z)
            && t >= rounded(plate(1000.0, P, 0.75))
    };
    (10..100).map(|half| f64::from(half) / 2.0).find(|&t| passes(t)).unwrap()
}

#[test]
fn stool_plating_follows_the_corrugation() {
    let design = centreline(&on_stools());
    let (lower, upper) = (least_flange(28.0 / 30.0, 1.0, cargo(14.0)), least_flange(1.0, 0.8, cargo(6.0)));
    // Cargo on one face and a void on the other.
    design.check("C/lower_stool/shelf", "stool-plating").requires(lower + 2.5).offers(30.0);
    design.check("C/lower_stool/sides", "stool-plating").requires(rounded(0.9 * lower) + 2.5).offers(28.0);
    design.check("C/upper_stool/sides", "stool-plating").requires(rounded(0.8 * upper) + 3.0).offers(22.0);
    design.check("C/lower_stool/sides", "plate-thickness").shows("t_net", plate(700.0, cargo(16.0), 0.8));
    let Z = cargo(15.0) * 700.0 * 4.0 / (10.0 * 0.75 * 315.0);
    design.check("C/lower_stool/side_stiffeners", "stiffener-modulus").requires(Z);

    let weaker = design.changing("sides = 28 AH32", "sides = 40 A").changing("sides = 22 AH32", "sides = 22 A");
    assert!(!weaker.check("C/lower_stool/sides", "stool-plating").requires(315.0).offers(235.0).passes());
    weaker.check("C/upper_stool/sides", "stool-plating").requires(rounded(0.8 * upper / 0.78) + 3.0);
}

#[test]
fn a_deck_transverse_takes_the_moment_at_the_top() {
    let design = two_bulkheads("deck_transverse D = T 2000x16+400x30 AH32 {; tank = centre; span = 12; }")
        .changing("strake W = 16 AH32", &format!("strake W = 30 AH32; {SHAPE}; }}"));
    let M_c = 0.65 * 0.85 * cargo(10.0) * 5.0 * 400.0 / 12.0;
    design.check("D", "primary-modulus").requires(modulus_for(0.042 * 200.0 * 5.0 * 144.0 + M_c));
}
