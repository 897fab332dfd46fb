//! Table B.2.2, B/2.7.2.4 and CI-T3, in a floor 2000 mm deep whose stiffeners are 1000 mm apart.

use crate::design::*;

const FLOOR: &str = "floor F = 14 A, tank centre {; web_stiffeners S = FB 150x12 A, every 1000; }";

/// The floor's thickness less this share of its corrosion addition.
fn net(share: f64) -> f64 {
    14.0 - share * two_bulkheads(FLOOR).corrosion("F")
}

fn opening(properties: &str, lines: &str) -> Design {
    two_bulkheads(FLOOR).modelled(&format!("web_opening O, on F, {properties} {{; {lines}; }}"))
}

fn row(element: u32, sx: f64, txy: f64) -> String {
    format!("stress {element}, case sea, sx {sx}, sy 0, txy {txy}, length 1000, breadth 600")
}

/// The strips are in compression of 60 and 20 N/mm2, with shear stresses of 30 and 50.
fn strips() -> String {
    format!("strip P1 {{; {}; }}; strip P2 {{; {}; }}", row(1, -60.0, 30.0), row(3, -20.0, -50.0))
}

#[test]
fn table_b_2_2_says_how_an_opening_must_be_modelled() {
    for (height, length, required) in [
        (690, 900, "no modelling"),
        (700, 900, "a mean thickness"),
        // g_0 = 1 + 1100^2 / (2.6 * 1400^2) = 1.237
        (600, 1100, "a mean thickness"),
        (1000, 600, "its geometry"),
        // g_0 = 1 + 2300^2 / (2.6 * 1400^2) = 2.038
        (600, 2300, "its geometry"),
    ] {
        let with = |modelled| {
            opening(&format!("height {height}, length {length}, modelled {modelled}"), &row(1, 0.0, 1.0))
                .check("M/O.F", "opening-model")
        };
        assert_eq!(with("left_out").verdict().words.unwrap()[0], required);
        assert_eq!([with("left_out").passes(), with("geometry").passes()], [required == "no modelling", true]);
    }
}

#[test]
fn a_mean_thickness_is_t_1_or_t_2() {
    for (size, share) in [
        ("height 800, length 600", 0.6),
        ("height 600, length 1100", 0.7 / (1.0 + 1100.0f64.powi(2) / (2.6 * 1400.0f64.powi(2)))),
    ] {
        let with = |t: f64| opening(&format!("{size}, modelled mean_thickness, thickness {t}"), &row(1, 0.0, 1.0));
        let mean = share * net(0.5);
        assert!(["opening-model", "fe-thickness"].iter().all(|rule| with(mean).check("M/O.F", rule).passes()));
        assert!(!with(net(0.5)).check("M/O.F", "opening-model").requires(mean).passes());
    }
}

#[test]
fn a_hole_in_the_model_must_enclose_the_opening() {
    let check = opening("height 800, length 600, modelled geometry, modelled_length 500", &row(1, 0.0, 1.0))
        .check("M/O.F", "opening-model");
    assert!(!check.requires(600.0).offers(500.0).passes());
}

#[test]
fn the_shear_stress_is_scaled_to_the_true_area_unless_all_three_exemptions_hold() {
    let tau = |properties: &str, txy: f64| {
        opening(properties, &row(1, 0.0, txy)).check("M/O.F", "fe-yield").verdict().offered / 3f64.sqrt()
    };
    let small = "height 200, modelled left_out, slots 150";
    for (properties, txy, expected) in [
        (format!("{small}, lugs true"), 100.0, 100.0),
        (small.to_owned(), 100.0, 100.0 * 2000.0 / 1650.0),
        // 80% of the limit is a shear stress of 108.5.
        (format!("{small}, lugs true"), 109.0, 109.0 * 2000.0 / 1650.0),
        ("height 250, modelled left_out, slots 150, lugs true".into(), 100.0, 100.0 * 2000.0 / 1600.0),
        ("height 800, modelled geometry, slots 200".into(), 100.0, 100.0 * 1200.0 / 1000.0),
        // A web thinned to t_2 has less area than the true one, so its stress falls (answer 298).
        (
            "height 600, length 1100, modelled mean_thickness, thickness 7".into(),
            120.0,
            120.0 * 2000.0 * 7.0 / (1400.0 * net(0.5)),
        ),
    ] {
        assert!((tau(&properties, txy) - expected).abs() < 1e-9, "{properties}: {}", tau(&properties, txy));
    }
    let slotted = two_bulkheads(&FLOOR.replace("centre", "centre, slots 400"))
        .modelled(&format!("elements E, on F {{; {}; }}", row(1, 0.0, 80.0)));
    slotted.check("M/E.F", "fe-yield").offers(100.0 * 3f64.sqrt());
}

fn slenderness(K: f64, side: f64) -> f64 {
    (235.0 / (K * 0.9 * 206_000.0 * (net(1.0) / side).powi(2))).sqrt()
}

fn in_shear(r: f64, short: f64, long: f64) -> f64 {
    (0.84 / slenderness(r * 3f64.sqrt() * (5.34 + 4.0 * (short / long).powi(2)), short)).min(1.0)
}

fn interaction(sigma: f64, C: f64, tau: f64, C_tau: f64) -> f64 {
    (sigma / (C * 235.0)).powf(1.0 + C.powi(4)) + (3f64.sqrt() * tau / (C_tau * 235.0)).powf(1.0 + C * C_tau * C_tau)
}

#[test]
fn with_unstiffened_edges_a_strip_is_an_outstand_and_the_whole_panel_takes_the_shear() {
    let outstand = |height: f64| 1.0 / (slenderness(0.425 + (height / 1000.0).powi(2), height).powi(2) + 0.51);
    let check =
        opening("height 600, length 500, modelled left_out", &format!("{}; {}", strips(), row(2, -200.0, 70.0)))
            .check("M/O.F", "opening-buckling");
    // Case 6 and the correction both count (answer 1081).
    let tau = (30.0 + 70.0 + 50.0) / 3.0 * 2000.0 / 1400.0;
    check.offers(interaction(60.0, outstand(700.0), tau, in_shear(0.5 * 0.7, 1000.0, 2000.0))).requires(1.0);
    let modelled = opening("height 600, length 500, modelled geometry", &strips()).check("M/O.F", "opening-buckling");
    modelled.offers(interaction(60.0, outstand(700.0), 40.0, in_shear(0.5 * 0.7, 1000.0, 2000.0)));
}

#[test]
fn with_stiffened_edges_each_strip_stands_alone() {
    let lam = slenderness(4.0, 700.0);
    let C = 1.13 * (1.0 / lam - 0.22 / (lam * lam));
    let lines = format!("{}; {}", strips(), row(2, -200.0, 120.0));
    let check = opening("height 600, length 900, modelled left_out, edge_stiffened true", &lines)
        .check("M/O.F", "opening-buckling");
    let utilisations =
        [(60.0, 30.0), (20.0, 50.0)].map(|(sigma, tau)| interaction(sigma, C, tau / 0.7, in_shear(1.0, 700.0, 1000.0)));
    check.offers(utilisations[0].max(utilisations[1]));
}

#[test]
fn in_an_enclosed_panel_only_the_elements_in_way_of_the_opening_are_corrected() {
    let quiet =
        format!("strip P1 {{; {}; }}; strip P2 {{; {}; }}; {}", row(1, 0.0, 1.0), row(3, 0.0, 1.0), row(2, 0.0, 1.0));
    let third =
        format!("strip P3, enclosed true, height 600, in_way 4 {{; {}; {}; }}", row(4, 0.0, 70.0), row(5, 0.0, 90.0));
    let design = opening("height 600, length 500, panel_height 1400, modelled left_out", &format!("{quiet}; {third}"));
    design.check("M/O.F", "opening-buckling").shows("tau_av", (100.0 + 90.0) / 2.0);
}

#[test]
fn beyond_0_7_of_its_panel_an_opening_has_no_verdict() {
    let with = |length| {
        opening(&format!("height 600, length {length}, modelled geometry"), &strips())
            .check("M/O.F", "opening-buckling")
    };
    assert!(with(700).record().verdict().is_some());
    assert!(with(701).reason().contains("no method"));
}

#[test]
fn a_mean_is_not_taken_of_part_of_a_panel_or_of_two_panels() {
    let reason = |modelled, lines: &str| {
        opening(&format!("height 600, modelled {modelled}"), lines)
            .check("M/O.F", "opening-buckling")
            .reason()
            .to_owned()
    };
    assert!(reason("left_out", &strips()).contains("in way of the opening"));
    assert!(
        reason("geometry", &strips().replace("stress 3, case sea", "stress 3, case port"))
            .contains("no mean can be taken")
    );
    assert!(
        reason("geometry", &strips().replace("1, case", "1, x 120, case").replace("3, case", "3, x 125, case"))
            .contains("further apart")
    );
}

#[test]
fn an_opening_is_screened_by_table_b_3_1() {
    let with = |properties: &str| {
        opening(properties, "stress 1, case sea, sx -50, sy -20, txy 42")
            .changing("F = 14 A", "F = 14 AH36")
            .check("M/O.F", "fine-mesh-screening")
    };
    let bracket = 70.0 + (2.0 + 2f64.powf(0.74) + 1.5f64.powf(0.74)) * 60.0;
    let size = "height 600, length 800, radius 200, modelled left_out";
    with(size).offers(0.85 * (1.0 - 0.23 * 0.3 + 2.12 * 0.09) * bracket * 0.78 / 235.0).requires(1.7);
    with(&format!("{size}, in_bracket true, shaded false")).offers(0.85 * bracket * 0.78 / 235.0);
    assert_eq!(
        with("height 600, length 800, modelled left_out, shaded false").verdict().words.unwrap()[0],
        "no screening"
    );
    assert!(!with("height 600, modelled geometry").passes());
}

#[test]
fn an_opening_of_the_design_that_the_model_says_nothing_of_is_missed() {
    let design = two_bulkheads(&FLOOR.replace("{;", "{; opening manhole, height 800;"))
        .modelled(&format!("elements E, on F {{; {}; }}", row(1, 0.0, 1.0)));
    assert!(design.check("M/E.F", "opening-model").reason().contains("no `web_opening`"));
}

#[test]
fn a_web_with_neither_opening_nor_slot_keeps_the_models_shear_stress() {
    let whole =
        two_bulkheads(FLOOR).modelled(&format!("elements E, on F {{; {}, thickness 10; }}", row(1, 0.0, 120.0)));
    whole.check("M/E.F", "fe-yield").offers(120.0 * 3f64.sqrt());
}
