//! CSR-BC's rules on FE results and hot spots, on the plain bulk carrier.

use scantling_rules::{Basis, Cause};

use super::harmonised_fe::model;
use super::*;

#[track_caller]
fn bulker(lines: &str, edits: &[(&str, &str)]) -> Checked {
    let own = [("2020-01-01", "2010-01-01\nnotation = bc_a"), ("x = 100", lines)];
    let text = include_str!("harmonised/bulker.ship").to_owned();
    let (found, problems) = check(&own.iter().chain(edits).fold(text, |text, (old, new)| text.replacen(old, new, 1)));
    assert!(problems.iter().all(|problem| problem.contains("has no effect")), "{problems:?}");
    found
}

/// One element in the load case H1.
#[track_caller]
fn with(properties: &str, statement: &str, row: &str) -> Checked {
    bulker(&model(properties, statement, &[format!("case H1, {row}")]), &[])
}

#[track_caller]
fn reason(ship: &Checked, member: &str, rule: &str) -> String {
    ship.find(member, rule).unwrap().gap().unwrap().reason.to_string()
}

/// The bottom is AH32, 15 mm net, with longitudinals every 850 mm and floors every 2700 mm.
const BOTTOM: &str = "elements E, on bottom";
const PATCH: &str = "mid/M/E.A";

#[test]
fn each_kind_of_model_has_its_limit() {
    for (properties, rule, limit) in
        [("", "fe-yield", 235.0), ("orthotropic = true", "fe-yield", 205.0), ("mesh = fine", "fine-mesh-yield", 280.0)]
    {
        let ship = with(properties, BOTTOM, "sx 200, sy -100, txy 50, thickness 16.5");
        assert_close(ship.verdict(PATCH, rule).required, limit / 0.78);
        assert_close(ship.verdict(PATCH, rule).offered, 77_500f64.sqrt());
        assert_eq!(ship.status(PATCH, "fe-thickness"), Status::Pass);
    }
}

#[test]
fn only_a_listed_detail_is_refined_above_95_per_cent() {
    const RULE: &str = "fine-mesh-screening";
    // The inner bottom is AH36: 0.95 * 235 / 0.72 = 310.07.
    let inner =
        |own: &str, sx: u32| with("", &format!("elements E, on inner_bottom{own}"), &format!("sx {sx}, sy 0, txy 0"));
    assert_eq!(
        [310, 311].map(|sx| inner(", listed_detail true", sx).status(PATCH, RULE)),
        [Status::Pass, Status::Fail]
    );
    assert!(reason(&inner("", 311), PATCH, RULE).contains("`listed_detail`"));
    assert!(inner(", listed_detail false", 320).find(PATCH, RULE).is_none());
    assert!(with("", BOTTOM, "sx 300, sy 0, txy 0").find(PATCH, RULE).is_none());

    let orthotropic = |own: &str| with("orthotropic = true", &format!("{BOTTOM}{own}"), "sx 10, sy 0, txy 0");
    assert_close(orthotropic("").verdict(PATCH, RULE).required, 0.85 * 205.0 / 0.78);
    assert_eq!(orthotropic(", listed_detail true").status(PATCH, RULE), Status::Fail);
}

#[test]
fn the_mesh_follows_the_spacing_and_the_web() {
    let passes = |properties: &str, own: &str, sides: &str| {
        let ship = with(properties, &format!("{BOTTOM}{own}"), &format!("sx 1, sy 0, txy 0, {sides}"));
        ship.verdict(PATCH, if properties.contains("fine") { "fine-mesh-size" } else { "fe-mesh" }).passes()
    };
    for (properties, own, sides, expected) in [
        ("", "", "length 900, breadth 850", true),
        ("", "", "length 900", false),
        ("", "", "length 3500, breadth 850", false),
        ("orthotropic = true", "", "length 2700, breadth 2550", true),
        ("orthotropic = true", "", "length 2700, breadth 1300", false),
        ("", ", web_height 1800", "length 800, breadth 600", true),
        ("", ", web_height 1800", "length 800, breadth 900", false),
        // Answer 675: a third of this web is 1.2 spacings.
        ("", ", web_height 3060", "length 800, breadth 1020", false),
        ("", ", web_height 3060", "length 800, breadth 765", true),
        ("mesh = fine", "", "length 225", true),
        ("mesh = fine", "", "length 240", false),
        ("mesh = fine", "", "length 250, breadth 80", false),
        ("mesh = fine", ", web_height 400", "length 200", false),
    ] {
        assert_eq!(passes(properties, own, sides), expected, "{properties}{own}, {sides}");
    }
}

#[test]
fn deflection_is_measured_from_the_line_between_the_bulkheads() {
    let line = "deflection P1, length 18, breadth 26, aft -10, forward -50, bottom -141, at 0.25";
    let verdict = bulker(&format!("x = 100\nfe_model M {{\n{line}\n}}"), &[]).verdict("mid/M/P1", "fe-deflection");
    assert_eq!((verdict.offered, verdict.required, verdict.passes()), (121.0, 120.0, false));
    assert!(reason(&with("", BOTTOM, "sx 1, sy 0, txy 0"), "mid/M", "fe-deflection").contains("no `deflection`"));
}

/// One element that is a whole panel of the bottom.
fn panel(stresses: &str, edits: &[(&str, &str)]) -> Checked {
    bulker(&model("", BOTTOM, &[format!("case H1, x 1.35, y 4.6, z 0, length 2700, breadth 850, {stresses}")]), edits)
}

fn slenderness(t: f64, ReH: f64, K: f64) -> f64 {
    (ReH / (K * 0.9 * 206_000.0 * (t / 850.0).powi(2))).sqrt()
}

fn along(t: f64, ReH: f64) -> f64 {
    let lambda = slenderness(t, ReH, 4.0);
    1.13 * (1.0 / lambda - 0.22 / (lambda * lambda))
}

#[test]
fn a_panel_in_compression_and_shear_follows_the_interaction() {
    // The transverse stress is all Poisson's effect.
    let ship = panel("sx -200, sy -50, txy 80", &[]);
    let K_tau = 3f64.sqrt() * (5.34 + 4.0 * (850.0f64 / 2700.0).powi(2));
    let (C_x, C_tau) = (along(15.0, 315.0), (0.84 / slenderness(15.0, 315.0, K_tau)).min(1.0));
    let sum = (200.0 / (C_x * 315.0)).powf(1.0 + C_x.powi(4))
        + (80.0 * 3f64.sqrt() / (C_tau * 315.0)).powf(1.0 + C_x * C_tau * C_tau);
    assert_close(ship.verdict(PATCH, "fe-buckling").offered, sum);
    assert_eq!(ship.find(PATCH, "fe-buckling").unwrap().basis, Basis::Unconfirmed);
}

#[test]
fn poissons_effect_is_taken_out_only_of_two_compressions() {
    let edges =
        |stresses| ["sig_x", "sig_y", "psi_y"].map(|symbol| panel(stresses, &[]).step(PATCH, "fe-buckling", symbol));
    let [sig_x, sig_y, _] = edges("sx -100, sy -60, txy 0");
    assert_close(sig_x, 82.0 / 0.91);
    assert_close(sig_y, 30.0 / 0.91);
    assert_eq!(edges("sx -100, sy 60, txy 0"), [100.0, -60.0, 1.0]);
}

#[test]
fn a_mixed_panel_counts_as_its_thinnest_and_weakest() {
    let seam = ("strake A = 18 AH32", "strake A = 18 A, to y 4.9\nstrake B = 16 AH32");
    let ship = panel("sx -150, sy 0, txy 0", &[seam]);
    assert_close(ship.verdict(PATCH, "fe-buckling").offered, 150.0 / (along(13.0, 235.0) * 235.0));
}

#[test]
fn an_opening_raises_the_shear_and_lowers_the_buckling_factor() {
    let opening = |height: u32| {
        let sizes = format!("height {height}, length 400, web_height 2000, panel_length 800, modelled left_out");
        with("", &format!("web_opening E, on \"bottom/A\", {sizes}"), "sx 0, sy 0, txy 60, thickness 16.5")
    };
    let ship = opening(500);
    assert_close(ship.verdict(PATCH, "fe-yield").offered, 3f64.sqrt() * 60.0 * 2000.0 / 1500.0);
    assert_close(ship.step(PATCH, "fe-buckling", "K"), 0.5 * 0.75 * 3f64.sqrt() * (5.34 + 4.0 / 6.25));
    assert_eq!(opening(1500).find(PATCH, "fe-buckling").unwrap().gap().unwrap().cause, Cause::NoMethod);
}

const SPOT: &str = "mid/S";
const FATIGUE: &str = "hot-spot-fatigue";

/// On the inner bottom, which is 23.25 mm net50.
fn spot(properties: &str, scale: f64) -> String {
    let stresses = [
        ("full_load", [60, 50, -20, -14]),
        ("alternate", [200, 170, 110, 96]),
        ("normal_ballast", [-40, -30, -110, -90]),
        ("heavy_ballast", [90, 70, -60, -44]),
    ];
    let readings = stresses.map(|(voyage, own)| {
        let [a, b, c, d] = own.map(|stress| scale * f64::from(stress));
        format!("reading = {voyage}, case P1, near {a}, far {b}\nreading = {voyage}, case P2, near {c}, far {d}")
    });
    format!(
        "x = 100\nhot_spot S, plate \"inner_bottom/A\", predominant true, {properties} {{\n{}\n}}",
        readings.join("\n")
    )
}

/// The lives were worked out by a separate script, which sums the damage block by block.
#[test]
fn each_joint_has_its_worked_life() {
    for (properties, scale, years) in [
        ("angle 45", 2.0, 25.977),
        ("angle 90", 2.0, 90.706),
        ("joint bent", 2.0, 44.711),
        ("angle 45, ground true", 2.0, 44.689),
        ("angle 45, exposed_to hold", 2.0, 28.256),
        ("knuckle hopper, angle 45", 0.25, 40.330),
    ] {
        let life = bulker(&spot(properties, scale), &[]).verdict(SPOT, FATIGUE).offered;
        assert!((life / years - 1.0).abs() < 0.002, "{properties}: {life}, not {years}");
    }
}

#[test]
fn only_a_ground_weld_has_the_lower_notch_factor() {
    for (properties, K_f) in [("joint butt", 1.25), ("joint butt, ground true", 1.1), ("joint free_edge", 1.0)] {
        assert_close(bulker(&spot(properties, 2.0), &[]).step(SPOT, FATIGUE, "K_f"), K_f);
    }
}

#[test]
fn a_knuckle_earns_the_factors_of_what_is_fitted() {
    for (properties, factors) in [
        ("knuckle hopper, thicker_web true, longitudinal_rib true, transverse_rib true", [1.7, 0.9, 0.9, 0.9]),
        // R/t is 6.
        ("knuckle hopper, joint bent, radius 139.5, longitudinal_rib true", [2.275, 1.0, 0.7, 1.0]),
        ("knuckle hopper, joint bent, radius 400", [2.8, 1.0, 1.0, 1.0]),
        ("knuckle lower_stool, longitudinal_rib true", [1.7, 1.0, 1.0, 0.9]),
    ] {
        let ship = bulker(&spot(&format!("angle 45, {properties}"), 0.25), &[]);
        for (symbol, factor) in ["K1", "K2", "K3", "K4"].into_iter().zip(factors) {
            assert_close(ship.step(SPOT, FATIGUE, symbol), factor);
        }
    }
}

#[test]
fn a_hot_spot_gets_no_pass_from_what_is_missing() {
    let ship = bulker(&spot("angle 45", 1.0), &[("predominant true", "predominant false")]);
    assert!(reason(&ship, SPOT, FATIGUE).contains("H1"));
    let shallow = |scale| bulker(&spot("knuckle hopper, angle 30", scale), &[]).status(SPOT, FATIGUE);
    assert_eq!([0.1, 1.0].map(shallow), [Status::NotChecked, Status::Fail]);
    assert!(
        reason(&bulker("x = 100\nframe_connection = 1", &[]), "mid/bottom/BL.5", "stiffener-fatigue")
            .contains("`hot_spot`")
    );
}
