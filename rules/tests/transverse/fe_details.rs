//! Toes, heels, sniped stiffeners and the shear force adjustment.

use crate::design::*;

const WEB: &str = "vertical_web V = T 2400x14+500x28 AH36, tank centre {
    bracket B = 16 AH36, length 2.4, depth 1.8; web_stiffeners S = FB 150x12 A, every 800; }";

fn screened(statement: &str, rows: &str) -> Design {
    two_bulkheads(WEB).modelled(&format!("{statement} {{; {rows}; }}"))
}

#[test]
fn a_toe_adds_its_plate_and_its_face_plate_in_the_same_load_case() {
    let rows = "stress 1, case sea, sx 100, sy 0, txy 0, thickness 14; stress 2, case sea, axial -80, section_area 2800
        stress 1, case port, sx 10, sy 0, txy 0, thickness 14; stress 2, case port, axial -150, section_area 2800";
    let toe = |leg| {
        screened(&format!("bracket_toe T, on \"V/B\", small_height 200, large_height 800, leg {leg}"), rows)
            .check("M/T.B", "fine-mesh-screening")
    };
    let sum = 0.75 * 2.0 * 100.0 + 0.55 * 1.0 * 80.0;
    toe(700).offers(0.95 * sum * 0.78 / 235.0).requires(1.5);
    toe(2000).offers(0.8 * sum * 0.78 / 235.0);
}

#[test]
fn a_heel_takes_3_times_its_von_mises_stress_or_5_2_times_the_lengthwise_one() {
    let heel = |at, case| {
        screened(&format!("heel H, on V, at {at}"), &format!("stress 1, case {case}, sx -80, sy 0, txy 60"))
            .check("M/H.V", "fine-mesh-screening")
    };
    heel("side_girder", "sea").offers(3.0 * (6400.0f64 + 10_800.0).sqrt() * 0.78 / 235.0).requires(1.5);
    heel("longitudinal_bulkhead", "port").offers(5.2 * 80.0 * 0.72 / 235.0).requires(1.2);
}

#[test]
fn a_fine_mesh_on_the_same_member_takes_the_place_of_the_screening() {
    let refined = |on: &str| {
        let fine = format!(
            "fe_model local {{; mesh = fine; sign = tension_positive; elements E, on {on} {{; stress 1, case sea, sx 9, sy 0, txy 0; }}; }}"
        );
        screened("heel H, on V, at side_girder, refined_in local", "stress 1, case sea, sx 300, sy 0, txy 0")
            .with(&fine)
    };
    assert!(refined("V").check("M/H.V", "fine-mesh-screening").passes());
    let (checker, errors) = refined("deck").read();
    assert_eq!(errors, ["`local` has no elements on `V`"]);
    let screenings =
        checker.checks(scantling_rules::Pace::Slow).into_iter().filter(|check| check.rule.id == "fine-mesh-screening");
    assert_eq!(screenings.map(|check| check.status().word()).collect::<Vec<_>>(), ["not_checked"]);
}

#[test]
fn a_sniped_end_has_a_quarter_of_the_net50_area() {
    let half = two_bulkheads(WEB).corrosion("V/S") / 2.0;
    let area = (150.0 - half / 2.0) * (12.0 - half) / 100.0;
    let with = |end: f64, middle: f64| {
        two_bulkheads(WEB)
            .modelled(&format!("sniped_stiffener N, on \"V/S\", end_area {end}, middle_area {middle}"))
            .check("M/N.S", "sniped-stiffener-area")
    };
    assert!(with(area / 4.0, area).passes());
    assert!(!with(area, area).passes() && (with(area, area).verdict().required / (area / 4.0) - 1.0).abs() < 0.01);
    assert!(!with(area / 4.0, 18.0).offers(18.0).passes());
}

#[test]
fn the_adjustment_starts_from_the_larger_force_at_each_bulkhead() {
    let with = |more: &str| {
        let forces = "aft_outside 30600, aft_inside 30000, forward_inside -31000, forward_outside -30400";
        two_bulkheads("")
            .modelled(&format!("shear_adjustment B3, target -42000, {forces}{more}"))
            .check("M/B3", "shear-force-adjustment")
    };
    let right = with(", aft_adjustment 11400, forward_adjustment -11000, frames 9, skipped_frames 1");
    assert!(right.shows("dQ_aft", 11_400.0).shows("dQ_fwd", -11_000.0).shows("dw_2", 22_400.0 / 8.0).passes());
    assert!(!with(", aft_adjustment 12000, forward_adjustment -11000").offers(42_600.0).requires(42_000.0).passes());
    assert!(!with(", aft_adjustment 11400, forward_adjustment 11000").offers(20_000.0).passes());
    assert!(with("").reason().contains("should be 11400 kN"));
    assert!(with(", only_down true").passes());
}
