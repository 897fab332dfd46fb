//! How a section's plates and stiffeners, and its loads, reach the buckling capacities.

use scantling_rules::Status;

use super::*;

/// The reduction factor of a plate of AH32 under uniform stress along it, with the buckling factor `K`.
fn C_x(t: f64, b: f64, K: f64) -> f64 {
    let lam = (315.0 / (K * 186_184.8 * (t / b).powi(2))).sqrt();
    1.13 * (1.0 / lam - 0.22 / (lam * lam))
}

/// The deck's compression in head seas, when sagging.
fn deck_stress(design: &Design) -> f64 {
    let girder = design.checker().net50().unwrap();
    (still_water_moments(200.0, 32.0)[1] + 1.05 * wave_moments(200.0, 32.0)[1]) * (18.0 - girder.centroid.z)
        / girder.inertia
        / 1000.0
}

#[test]
fn the_deck_buckles_in_sagging() {
    let design = harmonised(centreline(""));
    let found = design.check("deck/A", "plate-buckling");
    // Net, the deck is 12 mm and its tees' webs 8 mm.
    let (C, e_0) = (
        C_x(12.0, 800.0, 4.0 * (1.0 + 0.3 * (8f64 / 12.0).powi(3))),
        2.0 / (800.0 / 12.0 * (315f64 / 206_000.0).sqrt()).powf(0.25),
    );
    let T = found.step("T");
    found.shows("sig", deck_stress(&design)).shows("C_x", C).offers(1.0);
    found.requires(((deck_stress(&design) / (C * 315.0)).powf(e_0) + T.powf(e_0)).powf(1.0 / e_0));
    assert_near(found.step("tau"), 0.7 * found.step("Q") * found.step("q_v") / 14.0, 1e-9);
}

#[test]
fn thicker_plating_in_the_same_bay_helps() {
    let split = |rest: &str| {
        let deck =
            format!("strake A = 20 AH32, to y 4;strake B = 14 AH32, to y 4.4;strake C = {rest} AH32;stiffeners DL");
        harmonised(centreline(""))
            .changing("strake A = 16 AH32\n    stiffeners DL", &deck)
            .check("deck/B", "plate-buckling")
    };
    let slenderness = |b: f64| b / 10.0 * (315f64 / 206_000.0).sqrt();
    split("14").shows("beta_p", slenderness(800.0));
    split("20").shows("beta_p", slenderness(400.0 + 400.0 * (10f64 / 16.0).powf(1.5)));
}

#[test]
fn pressure_on_a_stiffeners_own_side_compresses_its_flange() {
    let design = harmonised(centreline("")).changing("valve_pressure = 200", "valve_pressure = 100");
    let found = design.check("deck/DL.5", "stiffener-buckling");
    let b_eff1 = 800.0 * C_x(12.0, 800.0, 4.0 * (1.0 + 0.3 * (8f64 / 12.0).powi(3)));
    let A_s = 304.0 * 8.0 + 96.0 * 12.0;
    found
        .under("OT-1")
        .shows("sig_a", deck_stress(&design) * (9600.0 + A_s) / (12.0 * b_eff1 + A_s))
        .shows("usage", 1.0);
    assert_eq!(found.verdict().case.unwrap().load, "stiffener-induced failure");
    assert!(found.step("P") < -100.0);
    found.shows("M_1", -found.step("P") * 800.0 * 4000.0 * 4000.0 / 24_000.0);
}

#[test]
fn an_open_girder_is_checked_with_no_pressure() {
    let stiffened = "strake A = 15 AH32;stiffeners G = FB 150x12 AH32, at z 1";
    let design = harmonised(centreline("")).changing("strake A = 15 AH32", stiffened);
    let found = design.check("side_girder/G.1", "stiffener-buckling");
    assert!(found.step("P") == 0.0 && found.step("sig") > 100.0 && found.step("t_w_red") < 9.0);
}

#[test]
fn a_bare_bilge_is_a_cylinder() {
    let design = harmonised(centreline(
        "panel bilge {; role = bilge; path = (15.2, 0) -> (16, 0.8), radius 0.8; strake A = 9 AH32; }",
    ))
    .changing("(0, 0) -> (16, 0)", "(0, 0) -> (15.2, 0)")
    .changing("(16, 0) -> (16, 18)", "(16, 0.8) -> (16, 18)");
    design.check("bilge/A", "plate-buckling").shows("d", 4000.0).shows("C_ax", 1.0);
}

#[test]
fn the_framed_side_of_a_hold_takes_its_mean_stress() {
    let design = bulk_carrier()
        .changing("strake A = 18 AH32\n    frames", "strake A = 18 AH32, to z 2;strake B = 18 AH32;frames");
    let plate = design.check("side/B", "plate-buckling");
    plate.shows("F_tran", 1.15).shows("psi", 1.0).shows("C_y12", (1.06 + 0.1 * 0.8 / 18.0) * plate.step("C_y"));
    design.check("side/F.1", "stiffener-buckling").shows("S", 1.15).shows("sig_a", 0.0);
}

#[test]
fn with_no_shear_force_only_a_failure_is_sure() {
    let design = bulk_carrier().changing("still_water, shear 40000 kN", "");
    assert_eq!(design.check("inner_bottom/IL.3", "stiffener-buckling").record().status(), Status::NotChecked);
    assert_eq!(design.check("deck/A", "plate-buckling").record().status(), Status::Fail);
}

#[test]
fn a_bulkhead_does_not_pass_where_a_stringer_adds_to_its_shear() {
    let status = |more: &str| {
        let design = harmonised(centreline(more)).changing("strake W = 16", "strake W = 40");
        design.check("wall/W", "plate-buckling").record().status()
    };
    assert_eq!([status(""), status(crate::bulkheads::PLANE)], [Status::Pass, Status::NotChecked]);
}
