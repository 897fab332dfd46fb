//! Bottom slamming and bow impact, at 0.95 L in the centreline ship.

use scantling_hull::problem::Severity;
use scantling_rules::Status;

use crate::arithmetic::*;
use crate::design::*;

fn slamming(draught: f64) -> f64 {
    130.0 * 9.81 * (5.95 - 10.5 * (draught / 200.0).powf(0.2)) * (-0.0125 * 20f64.powf(0.705)).exp()
}

/// On the upright side, up to the scantling draught. Halfway from there to the deck it is greater by the root of 2.
fn bow() -> f64 {
    1.025 * 0.75 * (0.514 * 11.25 * 40f64.to_radians().sin() + 200f64.sqrt()).powi(2)
}

/// m: the side of the load patch.
fn patch() -> f64 {
    f64::sqrt(1.1 * 200.0 * 32.0 * 0.8 / 1000.0)
}

#[test]
fn the_bottom_plating_is_slammed() {
    let (design, t) = (centreline("").at_the_bow(), plate(800.0, slamming(6.0), 1.0) / 1.3);
    design.check("bottom/A", "bottom-slamming").shows("t_net", t).requires(rounded(t) + 3.0).offers(18.0);
    design.check("side_girder/A", "bottom-slamming").requires(rounded(2000.0 / 70.0 * m()) + 3.0);
    // At 0.75 L, the factor has fallen from 1 at 0.875 L toward 0 amidships.
    let further_aft = design.clone().changing("170 .. 194", "138 .. 162").changing("x = 190", "x = 150");
    further_aft.check("bottom/A", "bottom-slamming").shows("P_slm", slamming(6.0) * 0.25 / 0.375);
    let ballasted = design.clone().changing("forward_draught", "forward_draught_ballasted");
    ballasted.check("bottom/A", "bottom-slamming").shows("P_slm", slamming(6.0) - 1.25 * HEAD * 18.0);
    assert!(
        design
            .clone()
            .changing("forward_draught = 6", "forward_draught = 9.5")
            .find("bottom/A", "bottom-slamming")
            .is_none()
    );
    let unknown = design.changing("forward_draught = 6", "");
    assert_eq!(unknown.check("bottom/A", "bottom-slamming").record().status(), Status::NotChecked);
    assert!(centreline("").find("bottom/A", "bottom-slamming").is_none());
}

#[test]
fn a_bare_bilge_is_not_passed_in_silence() {
    let design =
        centreline("panel bilge {; role = bilge; path = (15.2, 0) -> (16, 0.8), radius 0.8; strake A = 18 AH32; }")
            .changing("(0, 0) -> (16, 0)", "(0, 0) -> (15.2, 0)")
            .changing("(16, 0) -> (16, 18)", "(16, 0.8) -> (16, 18)");
    assert_eq!(design.at_the_bow().check("bilge/A", "bottom-slamming").record().status(), Status::NotChecked);
}

fn bottom_longitudinal(profile: &str) -> Worked {
    centreline("").at_the_bow().changing("T 400x12+150x20 AH32", profile).check("bottom/BL.2", "bottom-slamming")
}

#[test]
fn stiffeners_need_a_plastic_modulus() {
    let Z = slamming(6.0) * 800.0 * 16.0 / (16.0 * 0.9 * 315.0);
    // Each loses 3 mm.
    let web = |d_w: f64, t_w: f64| 0.75 * d_w * d_w * t_w / 2000.0;
    bottom_longitudinal("T 400x18+150x20 AH32").requires(Z).offers(web(403.0, 15.0) + 147.0 * 17.0 * 411.5 / 1000.0);
    let beta = 1e6 * 225.0 * 16.0 / (80.0 * 147.0 * 147.0 * 17.0 * 411.5) + 15.0 / 294.0;
    assert!(beta < 0.5);
    let gamma = 0.25 * (1.0 + f64::sqrt(3.0 + 12.0 * beta));
    bottom_longitudinal("L 400x18+150x20 AH32")
        .offers(web(403.0, 15.0) + (2.0 * gamma - 1.0) * 147.0 * 17.0 * 411.5 / 1000.0);
    bottom_longitudinal("HP 340x14 AH32").offers(web(288.0, 11.0) + (70.0 + 22.0) * 23.4 * 318.0 / 1000.0);
    bottom_longitudinal("FB 300x23 AH32").offers(300.0 * 300.0 * 20.0 / 2000.0);
    bottom_longitudinal("T 400x18+150x20 AH32, ends pinned").requires(2.0 * Z);
}

#[test]
fn stiffeners_need_a_web() {
    let t_w = slamming(6.0) * 800.0 * 3.6 / (2.0 * (430.0 + 15.0) * TAU);
    bottom_longitudinal("T 400x12+250x30 AH32").shows("t_w_net", t_w).requires(rounded(t_w) + 3.0).offers(12.0);
}

#[test]
fn a_floor_needs_shear_area_and_a_stocky_web() {
    let floor = |thickness: u32| {
        let fittings = "slots = 400; opening M, height 800; web_stiffeners S = FB 150x12 A, every 800";
        centreline(&format!("floor F = {thickness} AH32 {{; tank = cargo; {fittings}; }}"))
            .at_the_bow()
            .check("F", "bottom-slamming")
    };
    let f = 0.5 * patch() / 4.0;
    let Q = 0.5 * (f.powi(3) - 2.0 * f * f + 2.0) * slamming(6.0) * patch() * patch();
    let doubtful = floor(17);
    assert_eq!(
        doubtful.requires(10.0 * Q / (0.9 * TAU)).offers(8.0 * 15.5).record().severity(),
        Some(Severity::Warning)
    );
    assert_eq!(floor(14).requires(rounded(800.0 / 70.0 * m()) + 3.0).record().severity(), Some(Severity::Error));
}

#[test]
fn the_side_is_struck_above_the_ballast_waterline() {
    let (design, t) = (centreline("").at_the_bow(), plate(1000.0, bow() * 2f64.sqrt(), 1.0));
    design.check("side/A", "bow-impact").shows("t_net", t).requires(rounded(t) + 4.0).offers(18.0);
    let thick = design.clone().changing("SL = T 400x12", "SL = T 400x18");
    thick.check("side/SL.9", "bow-impact").requires(bow() * 1000.0 * 16.0 / (16.0 * 0.9 * 315.0));
    assert!(design.find("side/SL.3", "bow-impact").is_none());
    design.check("", "bow-web-spacing").requires(3.0 + 0.008 * 200.0).offers(4.0);
    let unknown = design.changing("waterline_angle = 40", "");
    assert_eq!(unknown.check("side/A", "bow-impact").record().status(), Status::NotChecked);
}

/// At z 9.5, where it loses 3 mm, on plating of 16 mm at net50.
fn web_frame(profile: &str, fittings: &str) -> Worked {
    let beam = format!("beam G = {profile} AH32 {{; on = side; at = z 9.5; span = 6; {fittings}; }}");
    centreline(&beam).at_the_bow().check("G", "bow-impact")
}

const CLOSE: &str = "web_stiffeners S = FB 100x12 A, every 300";

fn lean() -> f64 {
    50f64.to_radians().sin()
}

#[test]
fn a_web_frame_needs_a_modulus_and_a_shear_area() {
    let f = patch() / 6.0;
    let Z = 1000.0 * (3.0 * f.powi(3) - 8.0 * f * f + 6.0 * f) * bow() * patch() * f * 36.0 / (12.0 * 0.8 * 315.0);
    let upright = stack(&[(end_breadth(6.0, 4.0), 16.0), (18.5, 600.0), (98.25, 10.25)]).Z;
    web_frame("T 600x20+100x12", CLOSE).requires(Z).offers(lean() * upright);
    let check = web_frame("T 600x12+400x30", CLOSE);
    check.requires(5.0 * f * bow() * patch() * 6.0 / (0.75 * TAU)).offers(lean() * 6.0 * 10.5);
    assert_eq!(check.record().clause(), "8/6.4.7.6");
    let holed = web_frame("T 900x14+400x30", &format!("{CLOSE};opening M, height 500, at 3"));
    assert_eq!(holed.offers(lean() * 4.0 * 12.5).record().severity(), Some(Severity::Warning));
}

#[test]
fn a_web_must_not_buckle_under_the_blow() {
    let needed = |C: f64| bow() * patch() / (lean() * C * 315.0);
    let slenderness = |K: f64, side: f64| (315.0 / (K * 0.9 * 206_000.0 * (9.0 / side).powi(2))).sqrt();
    let lam = slenderness(4.0, 800.0);
    let across = web_frame("T 1500x12+400x30", "web_stiffeners S = FB 100x12 A, every 800");
    assert!(across.shows("t_net", needed(1.13 * (1.0 / lam - 0.22 / (lam * lam)))).passes());
    // Stiffeners along the shell leave the blow on the long edges of the panels.
    let along = web_frame("T 1500x12+400x30", "web_stiffeners S = FB 100x12 A, every 800, run along");
    assert_eq!(
        along.shows("lam", slenderness((1.0 + 1.0 / 56.25f64).powi(2), 800.0)).record().severity(),
        Some(Severity::Error)
    );
    along.shows("t_net", needed(along.step("C_y")));
}
