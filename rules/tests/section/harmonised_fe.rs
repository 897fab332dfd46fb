//! CSR-H's rules on FE results, on the box tanker. Its steel is AH32, so `k` is 0.78.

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
