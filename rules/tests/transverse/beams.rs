//! The general-purpose models, on a deck beam 6 m long that carries 3 m of plating.

use scantling_hull::problem::Severity;
use scantling_rules::{Basis, Status};

use crate::arithmetic::*;
use crate::design::*;

const W: f64 = 200.0 * 3.0 * 6.0;

fn beam(properties: &str) -> Design {
    centreline(&format!(
        "beam G = T 2000x16+400x30 AH32 {{; on = deck; at = y 7; span = 6; spacing = 3; {properties}; }}"
    ))
}

#[test]
fn each_model_has_its_factors() {
    for (supports, load, f_bdg, f_shr) in [
        ("fixed", "uniform", 12.0, 0.5),
        ("propped", "uniform", 8.0, 0.63),
        ("pinned", "uniform", 8.0, 0.5),
        ("fixed", "triangular", 10.0, 0.7),
        ("propped", "triangular", 7.5, 0.8),
        ("cantilever", "uniform", 2.0, 1.0),
    ] {
        let design = beam(&format!("supports = {supports};load = {load}"));
        design.check("G", "primary-modulus").under("4").requires(modulus_for(W * 6.0 / f_bdg));
        design.check("G", "primary-shear").requires(area_for(f_shr * W)).offers(280.0);
    }
    beam("").check("G", "primary-modulus").offers(usual_web(end_breadth(6.0, 3.0)).Z);
    beam("supports = pinned").check("G", "primary-modulus").offers(usual_web(mid_breadth(6.0, 3.0)).Z);
}

#[test]
fn a_model_that_the_table_lacks_is_a_stand_in() {
    let design = beam("supports = pinned;load = triangular");
    assert_eq!(
        design.check("G", "primary-modulus").requires(modulus_for(W * 6.0 / 7.5)).record().basis,
        Basis::Envelope
    );
    let weak = design.changing("T 2000", "T 500");
    for rule in ["primary-modulus", "primary-shear"] {
        assert_eq!(weak.check("G", rule).record().severity(), Some(Severity::Error));
    }
}

/// On plating that nothing presses on.
fn idle(properties: &str) -> Design {
    beam(properties).changing("on = deck", "on = side_girder").changing("at = y 7", "at = z 1")
}

#[test]
fn point_loads_follow_beam_theory() {
    // 900 kN, 2 m from the start.
    for (supports, M, Q) in [
        ("fixed", 900.0 * 2.0 * 16.0 / 36.0, 900.0 * 16.0 * (6.0 + 4.0) / 216.0),
        ("pinned", 900.0 * 2.0 * 4.0 / 6.0, 600.0),
        ("propped", 900.0 * 16.0 * (2.0 + 12.0) / 432.0 * 2.0, 900.0 * 16.0 * (2.0 + 12.0) / 432.0),
        ("cantilever", 900.0 * 4.0, 900.0),
    ] {
        let design = idle(&format!("supports = {supports};force = 900;force_at = 2"));
        design.check("G", "primary-modulus").requires(1000.0 * M / (0.85 * 315.0));
        design.check("G", "primary-shear").requires(10.0 * Q / (0.85 * TAU));
    }
}

#[test]
fn a_force_adds_to_the_pressure() {
    let design = beam("force = 900");
    design.check("G", "primary-modulus").requires(modulus_for(W * 6.0 / 12.0 + 900.0 * 6.0 / 8.0));
    design.check("G", "primary-shear").requires(area_for(W / 2.0 + 450.0));
}

#[test]
fn a_beam_with_no_load_is_not_passed() {
    assert_eq!(idle("").check("G", "primary-modulus").record().status(), Status::NotChecked);
}
