//! Each rule's formula written out again, on the worked Capesize. Its steel is AH32, so `k` is 0.78.

use scantling_hull::profile::{Form, Profile};
use scantling_hull::schema::Ends;

use super::buckling::{COLUMNS, PANELS, Thrust, curved, peak_stress};
use super::plating::{net_thickness, usable_share};
use super::pressures::Regime;
use super::worked::{SHIPS, value};
use crate::maths::{assert_close, pi};
use crate::net::panels::{Framing, Sides};
use crate::shared::column::Column;
use crate::shared::panel::Panel;
use crate::trace::Trace;
use crate::{Step, Verdict};

const K: f64 = 0.78;
const R_Y: f64 = 235.0 / K;
const E: f64 = 206_000.0;
/// No ballast hides the sea's pressure.
const DRY: (&str, &str) = ("content = ballast", "content = dry");

struct Calculation(Verdict, Vec<Step>);

fn calculation(edits: &[(&str, &str)], member: &str, rule: &str) -> Calculation {
    let text = edits.iter().fold(SHIPS[0].text(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replace(old, new)
    });
    let (verdict, steps) = SHIPS[0].explain_in(&text, &format!("mid/{member}"), rule);
    Calculation(verdict, steps)
}

impl Calculation {
    #[track_caller]
    fn of<const N: usize>(&self, symbols: [&str; N]) -> [f64; N] {
        symbols.map(|symbol| value(&self.1, symbol))
    }

    #[track_caller]
    fn shows(&self, symbol: &str, expected: f64) -> &Calculation {
        assert_close(value(&self.1, symbol), expected);
        self
    }
}

fn plate(t: f64) -> Panel {
    Panel { t, l_a: 800.0, alpha: 3.0, sig_yd: 315.0, E, sources: PANELS }
}

#[test]
fn the_share_of_yield_left_for_pressure() {
    let share = |regime, in_girder| usable_share(regime, in_girder, 300.0, &mut Trace::default());
    assert_close(share(Regime::Intact, None), 0.9);
    assert_close(share(Regime::Intact, Some((Framing::Longitudinal, -200.0))), 0.65);
    assert_close(share(Regime::Intact, Some((Framing::Transverse, 200.0))), 0.35);
    assert_close(share(Regime::Flooded, Some((Framing::Longitudinal, 200.0))), 1.15 * 0.65);
    assert_close(share(Regime::Testing, Some((Framing::Longitudinal, 200.0))), 1.05);
}

#[test]
fn curvature_and_a_short_panel_lessen_the_thickness() {
    let t =
        |long, radius| net_thickness(Sides { short: 800.0, long }, radius, (135.0, 0.9), 300.0, &mut Trace::default());
    let flat = 15.8 * 0.8 * 0.5f64.sqrt();
    assert_close(t(4.0, None), flat);
    assert_close(t(0.8, None), flat * (1.21 * 1.33f64.sqrt() - 0.69));
    assert_close(t(4.0, Some(2.0)), flat * 0.8);
    assert_close(t(4.0, Some(0.5)), flat * 0.4);
}

#[test]
fn a_curved_field_in_each_range_of_its_table() {
    let reductions = |t, d, R| curved(&plate(t), d, R, &mut Trace::default());
    let euler = |t: f64, d: f64| 0.9 * E * (t / d).powi(2);
    let (C_x, C_tau) = reductions(8.0, 2400.0, 4000.0);
    assert_close(C_x, 0.65 * 121.0 * euler(8.0, 2400.0) / 315.0);
    let K_tau = (3.0 * (28.3 + 0.67 * 2400f64.powi(3) / 32_000f64.powf(1.5))).sqrt();
    assert_close(C_tau, 0.65 * K_tau * euler(8.0, 2400.0) / 315.0);
    let K_tau = (3.0 * (28.3 + 0.67 * 2400f64.powi(3) / 40_000f64.powf(1.5))).sqrt();
    assert_close(reductions(20.0, 2400.0, 2000.0).1, 1.274 - 0.686 * (315.0 / K_tau / euler(20.0, 2400.0)).sqrt());
    // Long fields, along the axis and in shear.
    assert_close(reductions(2.5, 20_000.0, 1000.0).0, 0.65 * 0.267 * 2.0 * 160_000.0 * euler(2.5, 20_000.0) / 315.0);
    assert_close(reductions(10.0, 1e5, 1000.0).1, 0.65 * 3f64.sqrt() * 0.28e5 * euler(10.0, 1e5) / 315.0);
}

#[test]
fn lateral_buckling_of_a_longitudinal_and_of_a_frame() {
    let profile = Profile::flanged(Form::Tee, [300.0, 10.0], [100.0, 15.0]);
    let (s, t, a, p, sig_n, tau) = (800.0, 8.0, 4000.0f64, 100.0, 120.0, 110.0);
    let column = Column { profile, net: profile.shape(0.0), s, t, l: 4.0, E };
    let stiffness = column.stiffness(0.7, true, false, COLUMNS, &mut Trace::default());
    let (I, W, c_f) = (stiffness.beam.inertia, stiffness.beam.modulus_at_flange, stiffness.c_f);
    let shear = 2f64.sqrt() * (tau - t * (315.0 * E * (1.47 / (a * a) + 0.49 / (s * s))).sqrt());
    let bending = |p_z: f64, c_f: f64, M_1: f64, w_1: f64| {
        ((pi / a).powi(2) * E * I * 1e4 * p_z * (s / 250.0 + w_1) / (c_f - p_z) + M_1) / (1000.0 * W)
    };
    let found = |across| {
        let thrust = Thrust { sig_n, across, tau, p, on_own_side: true };
        peak_stress(&column, &stiffness, (Ends::Fixed, 315.0), thrust, &mut Trace::default())
    };
    let (p_z, w_1) =
        (t / s * (sig_n * (1.0 + 4500.0 / 6400.0) * (pi / 5.0).powi(2) + shear), p * s * a.powi(4) / (384e7 * E * I));
    assert!((found(None) - sig_n - bending(p_z, c_f, p * s * a * a / 24e3, w_1)).abs() < 1e-9);
    let p_z = t / s * (2.0 * 0.75 * sig_n + shear);
    assert!((found(Some(0.75)) - bending(p_z, 2.0 * c_f, p * s * a * a / 16e3, 1.25 * w_1)).abs() < 1e-9);
}

#[test]
fn plate_buckling_combines_bending_and_shear() {
    for member in ["bottom/M", "side/M"] {
        let found = calculation(&[], member, "plate-buckling");
        let [sig_X, q, t, Q_SW, Q_WV, C_WV, e_1, u_n, u_t] =
            found.of(["sig_X", "q", "t_net50", "Q_SW", "Q_WV", "C_WV", "e_1", "u_n", "u_t"]);
        let ([C, C_tau], tau) =
            (found.of([if member == "side/M" { "C_y" } else { "C_x" }, "C_tau"]), (Q_SW + C_WV.abs() * Q_WV) * q / t);
        found.shows("e_1", 1.0 + C.powi(4)).shows("u_n", -sig_X / (C * 315.0));
        found.shows("u_t", tau * 3f64.sqrt() / (C_tau * 315.0));
        let e_3 = 1.0 + C * C_tau * C_tau;
        found.shows("eta", (u_n.powf(e_1) + (0.7 * u_t).powf(e_3)).max((0.7 * u_n).powf(e_1) + u_t.powf(e_3)));
    }
}

#[test]
fn frames_hold_the_edges_of_their_plating_by_their_form() {
    let frames = [("T 500x16+200x20", 1.21), ("HP 430x20", 1.1), ("FB 500x30", 1.05)];
    for (profile, F_1) in frames {
        calculation(&[("T 500x16+200x20", profile)], "side/M", "plate-buckling").shows("F_1", F_1);
    }
}

#[test]
fn stiffeners_around_a_hold_have_a_safety_factor() {
    let deep = [("T 350x13+120x17", "T 300x20+300x30")];
    assert_close(calculation(&deep, "inner_bottom/L.2", "stiffener-buckling").0.offered, 315.0 / 1.15);
    assert_close(calculation(&deep, "bottom/L.2", "stiffener-buckling").0.offered, 315.0);
    let tripping = calculation(&[("T 350x13+120x17", "FB 600x15")], "bottom/L.2", "stiffener-buckling");
    assert_close(tripping.0.offered, 315.0 * tripping.of(["C_T"])[0]);
}

#[test]
fn hull_girder_shear_and_bending_stresses() {
    let found = calculation(&[], "side/M", "hull-girder-shear");
    let [q, Q_SW, Q_WV] = found.of(["q", "Q_SW", "Q_WV"]);
    // Each side takes half of the force, over somewhat less than the depth. Half of 4 mm is gone.
    assert!((0.5 / 24.7..0.7 / 24.7).contains(&q), "{q}");
    assert_close(found.0.required, (Q_SW + Q_WV) * q / 18.0);
    assert_close(found.0.offered, 120.0 / K);
    let found = calculation(&[], "side/N", "higher-strength-extent");
    // The worked moments are 4090 and 6098 MNm.
    assert_close(found.0.required, 10_188.0 * (24.7 - 0.44 * 24.7) / 534.0);
}

#[test]
fn the_allowable_stress_falls_toward_the_ends() {
    let ship = SHIPS[0].sample.build().0.particulars.unwrap();
    for (along, mild) in [(0.05, 130.0), (0.2, 175.0), (0.5, 190.0), (0.8, 175.0)] {
        assert_close(super::girder::allowable_stress(&ship, along * 279.0, K, &mut Trace::default()), mild / K);
    }
}

#[test]
fn a_longitudinal_offers_its_net_modulus_and_web() {
    // T 350x13+120x17 on 20 mm, all in ballast or sea: 3 mm off each, and 200 l of plating.
    let found = calculation(&[], "bottom/L.2", "stiffener-modulus");
    let parts = [(540.0 * 17.0, -8.5, 17.0), (353.0 * 10.0, 176.5, 353.0), (117.0 * 14.0, 360.0, 14.0f64)];
    let sum = |term: &dyn Fn(f64, f64) -> f64| parts.iter().map(|&(A, z, h)| A * term(z, h)).sum::<f64>();
    let axis = sum(&|z, _| z) / sum(&|_, _| 1.0);
    assert_close(found.0.offered, sum(&|z, h| (z - axis).powi(2) + h * h / 12.0) / (367.0 - axis) / 1000.0);
    assert_close(calculation(&[], "bottom/L.2", "stiffener-shear").0.offered, 36.7);
}

#[test]
fn a_stiffener_clear_of_the_hull_girder_and_one_under_test() {
    let idle = ("role = inner_bottom", "role = inner_bottom\neffective = false");
    let found = calculation(&[idle], "inner_bottom/L.2", "stiffener-modulus");
    assert_close(found.0.required, found.of(["p_in"])[0] * 0.85 * 2.7 * 2.7 * 1e3 / (12.0 * 0.9 * R_Y));
    // At sea only half of the air pipe counts, and the sea presses back.
    let pipe = ("content = ballast", "content = ballast\nexchange = sequential\nair_pipe = 30");
    let found =
        calculation(&[pipe, ("role = bottom", "role = bottom\neffective = false")], "bottom/L.2", "stiffener-modulus");
    let p = 10.0 * (24.7 + 30.0);
    assert_close(found.0.required, p * 0.85 * 2.7 * 2.7 * 1e3 / (12.0 * 1.05 * R_Y));
}

#[test]
fn a_flooded_stiffener_may_work_harder() {
    let empty = [DRY, ("cargo_mass = 38000", "cargo_mass = 1000"), ("speed", "damaged_waterline = 45\nspeed")];
    let found = calculation(&empty, "inner_bottom/L.2", "stiffener-modulus");
    let [a_Z, sig_X] = found.of(["a_Z", "sig_X"]);
    let (p, lam_S) = (1.025 * (9.81 + 0.6 * a_Z) * 42.5, 1.2 * (1.0 - 0.85 * sig_X.abs() / R_Y));
    assert_close(found.0.required, p * 0.85 * 2.7 * 2.7 * 1e3 / (16.0 * 1.15 * lam_S * R_Y));
}

#[test]
fn proportions_of_plates_and_profiles() {
    calculation(&[], "bottom/M", "slenderness").shows("t_net", 8.5);
    let of = |profile| calculation(&[("T 350x13+120x17", profile)], "bottom/L.2", "slenderness");
    of("FB 300x14").shows("t_net", 300.0 / (20.0 * K.sqrt()));
    of("T 597x12+200x20").shows("t_net", 600.0 / (65.0 * K.sqrt()));
    of("L 597x12+200x30").shows("t_net", 600.0 / (55.0 * K.sqrt()));
    of("T 300x13+403x14").shows("t_net", 400.0 / (33.0 * K.sqrt()));
    of("L 300x13+303x14").shows("t_net", 300.0 / (16.5 * K.sqrt()));
    of("T 397x18+63x13").shows("A_min", 400.0 * 15.0 / 600.0);
    calculation(&[], "bottom/A", "keel-width").shows("b_min", 800.0 + 5.0 * 279.0);
}

#[test]
fn a_web_follows_what_its_plating_needs() {
    // Ore asks 20.15 mm net of the inner bottom, which rounds to 20.
    calculation(&[], "inner_bottom/L.2", "minimum-thickness").shows("t_w", 0.4 * 20.0);
}

#[test]
fn a_lower_bracket_is_held_to_its_frame() {
    let of = |bracket| calculation(&[("T 900x18+200x20", bracket)], "side/F/lower_bracket", "side-frame-bracket");
    // The frame's web is 16 mm less 4.5, and the bracket loses 5.
    of("T 900x17+300x40").shows("t_net", 11.5 + 1.5);
    of("T 1495x20+200x20").shows("t_net", 1500.0 / (87.0 * K.sqrt()));
    of("L 1495x20+200x30").shows("t_net", 1500.0 / (73.0 * K.sqrt()));
    of("T 900x20+500x14").shows("t_net", 250.0 / (12.0 * K.sqrt()));
    let frame = calculation(&[], "side/F.1", "side-frame-modulus").0.required;
    assert_close(of("T 500x20+150x20").0.required, 2.0 * frame);
}

#[test]
fn a_sheer_strake_of_stronger_steel_may_be_thinner_than_the_side() {
    let sheer = ("strake N = 20 AH32\nframes", "strake N = 20 AH32, to z 23\nstrake S = 20 EH36\nframes");
    let found = calculation(&[sheer], "side/S", "adjoining-thickness");
    found.shows("t_net", found.of(["t_other"])[0] * (0.72 / K).sqrt());
}

#[test]
fn an_unstiffened_bilge_is_a_shell_between_floors() {
    let bilge = "panel bilge, role bilge, path (20.5, 0) -> (22.5, 2), radius 2 {\nstrake A = 20 AH32\n}\npanel deck";
    let edits = [DRY, ("-> (22.5, 0)", "-> (20.5, 0)"), ("(22.5, 0) ->", "(22.5, 2) ->"), ("panel deck", bilge)];
    let found = calculation(&edits, "bilge/A", "plate-thickness");
    found.shows("t_net", 0.76 * (found.of(["p_sea"])[0] * 2.7).powf(0.4) * 2f64.powf(0.6) * K.sqrt());
}

#[test]
fn a_deck_load_grows_with_the_vertical_acceleration() {
    let found = calculation(&[("role = deck", "role = deck\ndeck_load = 150")], "deck/A", "plate-thickness");
    found.shows("p", 150.0 * (1.0 + found.of(["a_Z"])[0] / 9.81));
}
