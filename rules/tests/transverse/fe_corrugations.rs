//! CI-T1, on the bulkhead that stands from z 4 to z 16, with its seam at z 12.

use std::f64::consts::PI;

use crate::corrugations::on_stools;
use crate::design::*;

const E: f64 = 206_000.0;

/// An element 500 mm wide: its `x`, `y` and `z`, its length along the knuckles, and its compression.
type Element = ([f64; 3], f64, f64);

fn bulkhead(properties: &str, elements: &[Element]) -> Design {
    let row = |(number, ([x, y, z], length, stress)): (usize, &Element)| {
        format!(
            "stress {number}, case sea, x {x}, y {y}, z {z}, length {length}, breadth 500, sx {}, sy 40, txy 0;",
            -stress
        )
    };
    let rows: String = elements.iter().enumerate().map(row).collect();
    centreline(&on_stools()).modelled(&format!("corrugations E, on C{properties} {{; {rows} }}"))
}

/// Two elements abreast in the flange whose middle is at y 1.5.
fn level(z: f64, length: f64, stresses: [f64; 2]) -> [Element; 2] {
    [([88.0, 1.25, z], length, stresses[0]), ([88.0, 1.75, z], length, stresses[1])]
}

/// By case 1 with `psi = 1`: `K = 4` and `c = 1.13`.
fn flange_capacity(t: f64) -> f64 {
    let lam = (315.0 / (4.0 * 0.9 * E * (t / 1000.0).powi(2))).sqrt();
    315.0
        * if lam <= 0.565 * (1.0 + (1.0 - 0.88f64 / 1.13).sqrt()) {
            1.0
        } else {
            1.13 * (1.0 / lam - 0.22 / (lam * lam))
        }
}

fn net(strake: &str, built: f64) -> f64 {
    built - centreline(&on_stools()).corrosion(&format!("C/{strake}"))
}

#[test]
fn a_flange_is_averaged_across_but_not_along_and_each_thickness_has_its_own_maximum() {
    let levels =
        [level(8.0, 500.0, [100.0, 120.0]), level(8.5, 500.0, [190.0, 210.0]), level(13.0, 500.0, [140.0, 160.0])];
    // Neither the web nor the opposite flange is averaged in.
    let others = [([88.6, 2.25, 8.5], 500.0, 290.0), ([89.2, 3.0, 8.5], 500.0, 20.0), ([88.0, 4.5, 8.5], 500.0, 20.0)];
    let design = bulkhead("", &[levels.as_flattened(), &others].concat());
    design.check("M/E.A", "corrugation-flange-buckling").offers(200.0 / flange_capacity(net("A", 30.0))).requires(0.9);
    design.check("M/E.B", "corrugation-flange-buckling").offers(150.0 / flange_capacity(net("B", 26.0)));
    assert!(design.find("M/E.A", "corrugation-column-buckling").is_none());
}

#[test]
fn within_half_a_flange_of_an_end_the_stress_is_that_at_half_a_flange() {
    let sig_av = |levels: &[[Element; 2]], strake| {
        bulkhead("", levels.as_flattened())
            .check(&format!("M/E.{strake}"), "corrugation-flange-buckling")
            .step("sig_av")
    };
    // At z 4.5: 260 + (180 - 260) * 0.3 / 0.4
    let lower = [level(4.2, 400.0, [250.0, 270.0]), level(4.6, 400.0, [170.0, 190.0]), level(5.0, 400.0, [150.0; 2])];
    assert!((sig_av(&lower, "A") - 200.0).abs() < 1e-9);
    let upper = [level(15.4, 400.0, [100.0; 2]), level(15.8, 400.0, [180.0; 2])];
    assert!((sig_av(&upper, "B") - 120.0).abs() < 1e-9);
    // Centroids at z 4.75 and 6.25 leave z 4.5 beyond them: 200 + 60 * 0.25 / 1.5
    let long = [level(4.75, 1500.0, [200.0; 2]), level(6.25, 1500.0, [140.0; 2])];
    assert!((sig_av(&long, "A") - 210.0).abs() < 1e-9);
}

#[test]
fn the_sign_and_the_axis_are_as_stated() {
    let design = || bulkhead("", &level(8.0, 500.0, [100.0; 2]));
    let sig_av = |design: Design| design.check("M/E.A", "corrugation-flange-buckling").step("sig_av");
    assert_eq!(sig_av(design().changing("tension_positive", "compression_positive")), 0.0);
    assert_eq!(sig_av(design().changing("tension_", "compression_").changing("= along", "= across")), 40.0);
    assert!(
        design()
            .changing("sx_runs = along", "")
            .check("M/E.A", "corrugation-flange-buckling")
            .reason()
            .contains("`sx_runs`")
    );
}

/// Of strake B, which is the same all over.
fn column_capacity(f_end: f64, l: f64) -> f64 {
    // Two half flanges 600 mm from the axis, and a web 1300 mm wide that rises 1200 mm.
    let radius_squared = (1000.0 * 600.0 * 600.0 + 1300.0 * 1200.0 * 1200.0 / 12.0) / 2300.0;
    let sig_E = PI * PI * E * f_end * radius_squared / (1000.0 * l).powi(2);
    if sig_E <= 157.5 { sig_E } else { 315.0 * (1.0 - 315.0 / (4.0 * sig_E)) }
}

#[test]
fn a_column_takes_the_weighted_mean_of_one_unit_with_tension_as_zero() {
    let elements = [
        ([88.0, 0.0, 13.0], 1000.0, 30.0),
        ([88.6, 0.75, 13.0], 1000.0, 60.0),
        // This flange's one element is shared by two units.
        ([89.2, 1.5, 13.0], 1000.0, 120.0),
        ([88.6, 2.25, 13.0], 1000.0, 200.0),
        ([88.6, 2.25, 15.0], 2000.0, -50.0),
        ([88.0, 3.0, 13.0], 1000.0, 100.0),
    ];
    let mean = (0.5 * 120.0 + 200.0 + 2.0 * 0.0 + 100.0) / 4.5;
    let check = bulkhead(", local_loads true", &elements).check("M/E.B", "corrugation-column-buckling");
    check.offers(mean / column_capacity(1.0, 12.0)).requires(0.9);
}

#[test]
fn a_horizontal_corrugation_is_always_a_pinned_column() {
    let elements =
        [([88.0, 5.0, 13.0], 1000.0, 90.0), ([88.6, 5.0, 13.75], 1000.0, 60.0), ([89.2, 5.0, 14.5], 1000.0, 30.0)];
    let design = bulkhead(", horizontal 0 .. 14", &elements).changing("width = 1.5", "width = 2.5");
    design.check("M/E.B", "corrugation-column-buckling").offers(60.0 / column_capacity(1.0, 14.0));
}

#[test]
fn an_end_is_fixed_at_a_wide_stool_or_on_the_inner_bottom() {
    let by_hand = |bulkhead: String, loads: &str| {
        centreline(&bulkhead)
            .modelled(&format!("corrugations E, on C, {loads}"))
            .check("M/E.B", "corrugation-column-buckling")
    };
    let stress = 2_000_000.0 / (2300.0 * net("B", 26.0));
    for (width, count, f_end) in [("2.4", 2, 1.0), ("2.41", 1, 2.0), ("2.41", 2, 4.0)] {
        let bulkhead = on_stools().replacen("; width = 1.5", &format!("; width = {width}"), count);
        by_hand(bulkhead, "force 2000").offers(stress / column_capacity(f_end, 12.0)).requires(0.9);
    }
    by_hand(on_stools(), "force 2000, static_force 1700").requires(0.72).shows("F", 1700.0);
    let bare = "bulkhead C {; closes = cargo; strake B = 26 AH32; corrugation, flange 1000, web 1300, depth 1200; }";
    by_hand(bare.into(), "force 2000").shows("f_end", 2.0).shows("l", 16.0).requires(0.81);
}

#[test]
fn a_web_with_its_own_thickness_is_told_from_the_flanges() {
    let half = centreline(&on_stools()).corrosion("C/A") / 2.0;
    let with = |web: f64| {
        let design = bulkhead(
            &format!(", thickness {}", 30.0 - half),
            &[([88.0, 0.0, 8.0], 500.0, 1.0), ([88.6, 0.75, 8.0], 500.0, 1.0), ([89.2, 1.5, 8.0], 500.0, 1.0)],
        );
        design
            .changing("x 88.6,", &format!("x 88.6, thickness {},", web - half))
            .check("M/E.A", "fe-thickness")
            .passes()
    };
    assert_eq!([with(28.0), with(30.0)], [true, false]);
}

#[test]
fn a_cross_tie_takes_the_mean_over_its_cross_section() {
    let rows = "stress 1, case sea, sx -100, sy 0, txy 0, length 900, breadth 1400, thickness 14
        stress 2, case sea, axial -160, section_area 16000; stress 3, case sea, axial 20, section_area 16000";
    let design = two_bulkheads("cross_tie X = T 1400x16+600x30 AH32, tank centre, height 12")
        .modelled(&format!("strut S, on X {{; {rows}; }}"));
    let sig_E = design.check("X", "cross-tie-buckling").step("sig_EC");
    let mean = (100.0 * 19_600.0 + 160.0 * 16_000.0) / 51_600.0;
    let sig_cr = 315.0 * (1.0 - 315.0 / (4.0 * sig_E));
    design.check("M/S.X", "fe-cross-tie-buckling").offers(mean / sig_cr).requires(0.75);
}

#[test]
fn a_stools_elements_are_not_taken_for_a_flange() {
    let elements = [
        ([87.5, 1.5, 4.2], 500.0, 1.0),
        ([88.0, 1.5, 8.0], 500.0, 300.0),
        ([88.6, 2.25, 8.0], 500.0, 1.0),
        ([89.2, 3.0, 8.0], 500.0, 1.0),
    ];
    assert!(
        bulkhead("", &elements)
            .check("M/E.A", "corrugation-flange-buckling")
            .reason()
            .contains("flanges cannot be found")
    );
}

#[test]
fn a_flange_needs_membrane_stresses() {
    let row = "stress 1, case sea, x 88, y 1.25, z 8, length 500, breadth 500, sx_top -9, sy_top 0, txy_top 0";
    let design = centreline(&on_stools()).modelled(&format!("corrugations E, on C {{; {row}; }}"));
    assert!(design.check("M/E.A", "corrugation-flange-buckling").reason().contains("membrane stresses"));
}
