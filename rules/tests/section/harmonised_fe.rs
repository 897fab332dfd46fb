//! CSR-H's rules on FE results, on the box tanker. Its steel is AH32, so `k` is 0.78.

use std::f64::consts::PI;

use scantling_rules::{Basis, Cause};

use super::*;

/// A model `M` whose statement `E` has the rows. Only the load case `sea` is dynamic.
pub fn model(properties: &str, statement: &str, rows: &[String]) -> String {
    let rows: String = rows.iter().enumerate().map(|(index, row)| format!("stress {}, {row}\n", index + 1)).collect();
    let head = "fe_model M {\nsign = tension_positive\nsx_runs = along";
    let dynamic = if rows.contains("case sea") { "load_case sea, loads dynamic" } else { "" };
    format!("x = 100\n{head}\n{dynamic}\n{properties}\n{statement} {{\n{rows}}}\n}}")
}

fn tanker(properties: &str, statement: &str, rows: &[String]) -> Checked {
    checked(&[("2010-01-01", "2020-01-01"), ("x = 100", &model(properties, statement, rows))])
}

const DECK: &str = "mid/M/E.D";

fn on_deck(properties: &str, own: &str, row: &str) -> Checked {
    tanker(properties, &format!("elements E, on \"deck/D\"{own}"), &[row.into()])
}

#[test]
fn the_yield_limits_follow_the_mesh_the_weld_and_the_loads() {
    for (mesh, own, rule, limits) in [
        ("coarse", "", "fe-yield", [1.0, 0.8]),
        ("coarse", ", under_corrugation true", "fe-yield", [0.9, 0.72]),
        ("fine", "", "fine-mesh-yield", [1.5, 1.2]),
        ("fine", ", at_weld false", "fine-mesh-yield", [1.7, 1.36]),
    ] {
        for (case, limit) in ["sea", "port"].into_iter().zip(limits) {
            let verdict = on_deck(&format!("mesh = {mesh}"), own, &format!("case {case}, sx 200, sy -100, txy 50"))
                .verdict(DECK, rule);
            assert_close(verdict.required, limit * 235.0 / 0.78);
            assert_close(verdict.offered, 77_500f64.sqrt());
        }
    }
}

#[test]
fn both_meshes_lose_half_the_corrosion_addition() {
    // The deck is 20 mm, with an addition of 4 mm.
    for mesh in ["mesh = coarse", "mesh = fine"] {
        let status = |t: u32| {
            on_deck(mesh, "", &format!("case sea, sx 9, sy 0, txy 0, thickness {t}")).status(DECK, "fe-thickness")
        };
        assert_eq!([16, 18, 20].map(status), [Status::NotChecked, Status::Pass, Status::Fail]);
    }
}

#[test]
fn a_fine_mesh_is_at_most_50_mm() {
    let status = |side: u32| {
        on_deck("mesh = fine", "", &format!("case sea, sx 9, sy 0, txy 0, length {side}"))
            .status(DECK, "fine-mesh-size")
    };
    assert_eq!([50, 51].map(status), [Status::Pass, Status::Fail]);
}

/// The five elements of the panel between the deck longitudinals at y 4.8 and 5.6, from the web frame at x 40.
pub fn bay(case: &str, stresses: impl Fn(f64) -> [f64; 3]) -> Vec<String> {
    let row = |index: u32| {
        let (x, [sx, sy, txy]) = (40.4 + 0.8 * f64::from(index), stresses(f64::from(index)));
        format!("case {case}, x {x}, y 5.2, z 18, length 800, sx {sx}, sy {sy}, txy {txy}")
    };
    (0..5).map(row).collect()
}

const ON_DECK: &str = "elements E, on \"deck/D\"";

#[test]
fn a_deck_panel_buckles_at_its_worked_stress() {
    // Net, the plate is 16 mm and the webs beside it are 8 mm.
    let sig_E = PI * PI * 206_000.0 / (12.0 * 0.91) * (16.0f64 / 800.0).powi(2);
    let lambda = (315.0 / (4.0 * (1.0 + 0.3 * 0.125) * sig_E)).sqrt();
    let C_x = 1.13 * (1.0 / lambda - 0.22 / (lambda * lambda));
    for (case, limit) in [("sea", 1.0), ("port", 0.8)] {
        let ship = tanker("frame_at = 40", ON_DECK, &bay(case, |index| [-200.0 - 5.0 * index, 0.0, 0.0]));
        let verdict = ship.verdict(DECK, "fe-buckling");
        assert_close(verdict.offered, 220.0 / (C_x * 315.0));
        assert_eq!((verdict.required, ship.find(DECK, "fe-buckling").unwrap().basis), (limit, Basis::Unconfirmed));
        assert_eq!(ship.find("mid/M", "fe-buckling").unwrap().gap().unwrap().cause, Cause::NoMethod);
    }
}

#[test]
fn the_elements_of_a_panel_are_fitted_together_only_between_known_web_frames() {
    let rows = bay("sea", |index| [0.0, -10.0 - 10.0 * index, 20.0 * index - 40.0]);
    let edges = |ship: &Checked| ["sig_y", "psi_y", "tau"].map(|symbol| ship.step(DECK, "fe-buckling", symbol));
    for (found, expected) in edges(&tanker("frame_at = 0", ON_DECK, &rows)).into_iter().zip([55.0, 5.0 / 55.0, 24.0]) {
        assert_close(found, expected);
    }
    let apart = tanker("", ON_DECK, &rows);
    assert_eq!((edges(&apart), apart.find(DECK, "fe-buckling").unwrap().basis), ([50.0, 1.0, 40.0], Basis::Envelope));
}

#[test]
fn a_whole_panel_that_fails_is_an_error_beside_a_worse_stand_in() {
    let mut rows = bay("sea", |_| [-290.0, 0.0, 0.0]);
    rows.push("case sea, x 60, y 6.8, z 18, length 800, sx -300, sy 0, txy 0".into());
    let ship = tanker("frame_at = 40", ON_DECK, &rows);
    let check = ship.find(DECK, "fe-buckling").unwrap();
    assert_eq!((check.status(), check.basis), (Status::Fail, Basis::Unconfirmed));
}

#[test]
fn a_statement_that_the_edition_has_no_rule_for_is_noted() {
    let line = "deflection P1, length 20, breadth 28, aft 0, forward 0, bottom -900";
    for contract in ["2010-01-01", "2020-01-01"] {
        let ship = checked(&[("2010-01-01", contract), ("x = 100", &format!("x = 100\nfe_model M {{\n{line}\n}}"))]);
        assert!(
            ship.find("mid/M/P1", "fe-coverage").unwrap().gap().unwrap().reason.contains("no rule for a `deflection`")
        );
    }
}
