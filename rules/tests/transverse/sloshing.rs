//! Sloshing and heavy cargo, in the centreline ship.

use scantling_hull::problem::Severity;
use scantling_rules::{Member, Status};

use crate::arithmetic::*;
use crate::bulkheads::PLANE;
use crate::design::*;

fn lengthwise(l_slh: f64) -> f64 {
    HEAD * l_slh * (0.4 - (0.39 - 1.7 * l_slh / 200.0) * 200.0 / 350.0)
}

fn crosswise() -> f64 {
    7.0 * HEAD * (14.0 / 32.0 - 0.3) * (0.24f64 * 32.0).powf(0.75)
}

#[test]
fn heavy_cargo_has_a_filling_limit() {
    let heavy = |more: &str| {
        centreline("").in_cargo_tank(&format!("heavy_density = 2.05;{more}")).check("cargo", "filling-limit")
    };
    assert!(heavy("").requires(8.0).shows("rho_FE", 1.025).shows("rho_fatigue", 0.9).passes());
    let over = heavy("heavy_filling = 10;homogeneous_density = 0.95");
    assert!(!over.requires(8.0).offers(10.0).shows("rho_FE", 2.05 * 10.0 / 16.0).shows("rho_fatigue", 0.95).passes());
    heavy("density = 1.23").requires(9.6);
    assert!(centreline("").find("cargo", "filling-limit").is_none());
}

#[test]
fn a_transverse_bulkhead_takes_the_lengthwise_wave() {
    let (design, P) = (centreline(PLANE), lengthwise(24.0));
    design.check("T/A", "sloshing").shows("P_slh", P).requires(rounded(plate(800.0, P, 0.8)) + 2.5).offers(20.0);
    // The upper span has the thinner plate.
    let offered = stack(&[(800.0, 14.0), (10.0, 604.0), (196.0, 18.0)]).Z;
    design.check("T/V", "sloshing").requires(P * 800.0 * 36.0 / (12.0 * 0.75 * 315.0)).offers(offered);
    design.check("T/S1", "sloshing").requires(rounded(plate(800.0, P, 0.8)) + 2.5).offers(16.0);
}

#[test]
fn heavy_cargo_sloshes_up_to_its_limit() {
    let design = centreline(PLANE).in_cargo_tank("heavy_density = 2.05");
    design.check("T/A", "sloshing").shows("P_slh", 2.0 * (1.0 - 2.0 * 0.04) * lengthwise(24.0));
    // Kept low, it is outdone by the usual cargo at 70%.
    design.in_cargo_tank("heavy_filling = 1.6").check("T/A", "sloshing").shows("P_slh", lengthwise(24.0));
}

#[test]
fn webs_and_wash_bulkheads_shorten_the_tank() {
    let webs = centreline(PLANE).in_cargo_tank("web_openings = 0.8");
    webs.check("T/A", "sloshing").shows("P_slh", lengthwise((1.0 + 5.0 * 0.8) * 24.0 / 6.0));
    // Four webs remain, two to each side of it. The crosswise wave is then the greater, on the stringers too.
    let (washed, l_slh) =
        (webs.in_cargo_tank("wash_bulkheads = 1;wash_openings = 0.2"), 1.2 * 2.6 * 24.0 / (2.0 * 3.0));
    for name in ["T/A", "T/S1"] {
        washed.check(name, "sloshing").shows("P_slh_lng", lengthwise(l_slh)).shows("P_slh", crosswise());
    }
}

#[test]
fn a_longitudinal_bulkhead_takes_both_waves_with_the_hull_girder_stress() {
    let check = centreline("").check("wall/W", "sloshing");
    let C_a = f64::min(0.9 - 0.5 * check.step("sig_hg").abs() / 315.0, 0.8);
    check.shows("t_net", plate(800.0, crosswise(), C_a));
    let check = centreline("").changing("x = 100", "x = 91").check("wall/WL.19", "sloshing");
    let C_s = 0.85 - check.step("sig_hg").abs() / 315.0;
    assert!(C_s < 0.75);
    check.requires(lengthwise(24.0) * 800.0 * 16.0 / (12.0 * C_s * 315.0));
    centreline("").check("inner_bottom/A", "sloshing").shows("P_slh", 20.0);
    centreline("").check("bottom/A", "sloshing").shows("P_slh", 12.0);
}

const WEB: &str = "vertical_web V = T 2000x16+400x30 AH32 {; tank = cargo
    web_stiffeners S = FB 150x12 A, every 800; tripping_brackets T = 12 A, every 3.2 m, base 800; }";

#[test]
fn the_first_web_takes_the_reflected_wave() {
    let (design, P) = (centreline(WEB), lengthwise(24.0) * (1.0 - 4.0 / 24.0f64).powi(2));
    design.check("V", "sloshing").shows("t_net", plate(800.0, P, 0.8)).offers(16.0);
    let stiffener = design.check("V/S", "sloshing");
    stiffener.requires(P * 800.0 * 4.0 / (8.0 * 0.75 * 235.0)).offers(stack(&[(800.0, 12.0), (8.0, 150.0)]).Z);
    let offered = stack(&[(2000.0 / 3.0, 12.0), (8.0, 800.0)]).Z;
    design.check("V/T", "sloshing").requires(1000.0 * P * 3.2 * 4.0 / (2.0 * 0.75 * 235.0)).offers(offered);
    let broad = design.clone().changing("base 800", "base 4000").check("V/T", "sloshing");
    broad.requires(10.0 * P * 3.2 * 2.0 / (0.75 * 235.0 / 3f64.sqrt())).offers(320.0);
    let sheltered =
        design.with("vertical_web first = T 2000x16+400x30 AH32 {; tank = cargo; next_to_bulkhead = true; }");
    sheltered.check("V", "sloshing").shows("P_slh", 20.0);
}

#[test]
fn failing_the_least_pressure_is_an_error() {
    let severity = |bar: &str| centreline(WEB).changing("FB 150x12", bar).check("V/S", "sloshing").record().severity();
    assert_eq!(
        ["FB 250x14", "FB 150x12", "FB 80x10"].map(severity),
        [None, Some(Severity::Warning), Some(Severity::Error)]
    );
}

#[test]
fn a_tank_of_unknown_length_is_not_passed() {
    let design = centreline(WEB).changing("extent = tanks", "cellular = true");
    assert_eq!(design.check("V", "sloshing").record().status(), Status::NotChecked);
}

#[test]
fn a_long_tank_needs_a_study() {
    assert!(centreline("").check("cargo", "sloshing-analysis").requires(26.0).offers(24.0).passes());
    let long = centreline("").changing("88 .. 112", "84 .. 116");
    assert_eq!(long.check("cargo", "sloshing-analysis").record().status(), Status::NotChecked);
    assert!(!long.in_cargo_tank("web_openings = 0.9").check("cargo", "sloshing-analysis").offers(7.3 * 4.0).passes());
}

#[test]
fn ballast_runs_lengthwise_only_in_an_open_tank_longer_than_3_percent_of_the_ship() {
    let runs = |extent: &str| {
        let ballast = format!("content = ballast;cellular = false;extent = {extent}");
        let checker = centreline("").changing("content = ballast\n  extent = tanks", &ballast).checker();
        let member = Member::of_section(&checker.section).into_iter().find(|own| matches!(own, Member::Strake(_)));
        let steps = checker.explain(member.unwrap(), "sloshing").unwrap().steps;
        steps.iter().any(|step| step.symbol == "P_slh_lng" && step.value > 0.0)
    };
    assert_eq!(["97.1 .. 102.9", "96.9 .. 103.1"].map(runs), [false, true]);
}
