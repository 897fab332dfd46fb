//! The corrugated bulkhead of the box bulk carrier. It is 18 m long and 1.75 m to the half pitch, and floods to z 18.

use scantling_hull::problem::Severity;
use scantling_rules::Status;

use super::*;
use crate::arithmetic::*;

/// kN, from the water alone.
const FORCE: f64 = 1.75 * HEAD * 16.0 * 16.0 / 2.0;

/// cm3, at the compressed flange, with this share of the web.
fn modulus(t: f64, web_share: f64) -> f64 {
    let beta = 1000.0 / t * (315f64 / 206_000.0).sqrt();
    let compressed = 500.0 * t * (2.25 / beta - 1.25 / (beta * beta));
    // The flanges are drawn very thin, on the lines between which the web runs.
    stack(&[(500.0 * t / 1e-3, 1e-3), (web_share * 1.25 * t, 1000.0), (compressed / 1e-3, 1e-3)]).Z
}

fn thick() -> (Design, f64) {
    let design = bulk_carrier().changing("strake A = 22 AH32, to z 14.6", "strake A = 30 AH32, to z 14.6");
    let t = 30.0 - design.corrosion("T/A");
    (design, t)
}

#[test]
fn water_alone_governs_in_homogeneous_loading() {
    let (design, t) = thick();
    design.check("T/A", "plate-thickness").shows("t_net", 14.9 * 1.25 * (1.05 * HEAD * 16.0 / 315.0).sqrt());
    let Z_le = modulus(t, 0.3);
    let allowed = 0.95 * 315.0 * (0.5 * Z_le + modulus(t, 1.0).min(1.15 * Z_le)) / 1000.0;
    design.check("T/A", "corrugation-modulus").requires(FORCE * 18.0 / 8.0).offers(allowed);
    design.check("T/A", "corrugation-shear").requires(0.8 * FORCE / t).offers(157.5);
    let upper = 0.75 * (1000.0 * FORCE * 18.0 / 8.0 / 0.95 / 315.0 - 0.5 * Z_le);
    design.check("T/B", "corrugation-modulus").requires(upper).offers(modulus(18.0 - design.corrosion("T/B"), 1.0));
    assert!(design.find("T/B", "corrugation-shear").is_none());
}

#[test]
fn the_flood_is_higher_beside_the_foremost_hold_and_lower_in_a_small_ship() {
    let force = |design: Design, head: f64| {
        design.check("T/A", "corrugation-shear").shows("F_R", 1.75 * HEAD * head * head / 2.0);
    };
    force(thick().0.changing("cargo_mass", "foremost true, cargo_mass"), 18.0);
    force(thick().0.changing("speed = 14", "speed = 14;freeboard = type_b;deadweight = 45000"), 15.0);
}

#[test]
fn alternate_loading_has_no_cargo_behind_it() {
    let design = thick().0.changing("bc_b", "bc_a");
    assert_eq!(design.check("T/A", "corrugation-shear").record().status(), Status::NotChecked);
    // At 1.78 t/m3 this mass lies 15 m deep. With a repose of 30 degrees it presses with a third of its weight.
    let design = design.changing("cargo_mass", "alternate_mass 24030, cargo_mass");
    design
        .check("T/A", "corrugation-shear")
        .shows("F_R", FORCE + 1.75 * 9.81 * (1.78 - 0.7 * 1.025) / 3.0 * 15.0 * 15.0 / 2.0);
}

#[test]
fn what_gusset_plates_might_save_is_only_a_warning() {
    let severity = |t: &str| {
        let design = bulk_carrier().changing("22 AH32, to z 14.6", &format!("{t} AH32, to z 14.6"));
        design.check("T/A", "corrugation-modulus").record().severity()
    };
    assert_eq!(["20", "25", "30"].map(severity), [Some(Severity::Error), Some(Severity::Warning), None]);
}

#[test]
fn a_grab_strikes_the_lowest_strake() {
    let design = bulk_carrier();
    design.check("T/A", "grab").shows("t_G", 0.55 * (1250.0f64 * 0.78).sqrt() * 1.5f64.powf(0.25));
    assert!(design.find("T/B", "grab").is_none());
}

#[test]
fn a_strake_of_the_upper_third_does_not_answer_for_the_moment_at_mid_span() {
    let design = bulk_carrier().changing("strake B = 18", "strake B = 50");
    assert_eq!(design.check("T/A", "corrugation-modulus").verdict().quantity, "a bending moment");
    assert_eq!(design.check("T/B", "corrugation-modulus").verdict().quantity, "a net modulus");
}
