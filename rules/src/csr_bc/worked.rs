//! A Capesize and a Handymax that were worked out apart from this code, with the hull girder that they assume.

use scantling_hull::geometry::Point;
use scantling_hull::profile::{Form, Profile};
use scantling_hull::properties::Properties;
use scantling_hull::schema::Ends;

use super::buckling::{COLUMNS, PANELS, Thrust, peak_stress};
use crate::bulk::sample::{CAPESIZE, Sample, build};
use crate::maths::assert_rounds_to;
use crate::shared::column::Column;
use crate::shared::panel::Panel;
use crate::trace::Trace;
use crate::{Checker, Member, Step, Verdict};

pub struct Worked {
    pub sample: Sample,
    /// m: spacing and span of the bottom longitudinals, and of the side frames.
    bottom: [f64; 2],
    frames: [f64; 2],
    /// m4
    inertia: f64,
}

pub const SHIPS: [Worked; 2] = [
    Worked {
        sample: Sample { B_IB: 33.0, h_HPL: 5.5, hold: "cargo_mass = 38000\nempty_in_alternate = true", ..CAPESIZE },
        bottom: [0.85, 2.7],
        frames: [0.9, 9.0],
        inertia: 534.0,
    },
    Worked {
        sample: Sample {
            particulars: [182.0, 32.26, 18.0, 12.8, 0.85],
            l_H: 29.0,
            h_DB: 1.8,
            B_IB: 23.5,
            h_HPL: 4.0,
            hold: "cargo_mass = 19000\nempty_in_alternate = true",
            ..CAPESIZE
        },
        bottom: [0.8, 2.4],
        frames: [0.8, 7.0],
        inertia: 104.8,
    },
];

pub fn value(steps: &[Step], symbol: &str) -> f64 {
    steps.iter().rfind(|step| step.symbol == symbol).unwrap_or_else(|| panic!("no {symbol} in {steps:#?}")).value
}

impl Worked {
    /// Each strake `M` is the one bay that was worked out.
    pub fn text(&self) -> String {
        let (Sample { particulars: [_, B, D, ..], h_DB, h_HPL, .. }, [s, l], [every, span]) =
            (self.sample, self.bottom, self.frames);
        let (quarter, foot, head) = (B / 4.0, h_DB + h_HPL, h_DB + h_HPL + span);
        let tee = "T 350x13+120x17 AH32";
        let bay_at = |y: f64| {
            format!(
                "strake M = 20 AH32, to y {}\nstrake N = 20 AH32\nstiffeners L = {tee}, from y {}, every {s} m, count 3",
                y + s,
                y - s
            )
        };
        let fill = |text: String, panel: &str, lines: String| {
            let start = text.find(&format!("panel {panel} {{")).unwrap();
            text[..start].to_owned() + &text[start..].replacen("strake A = 20 AH32", &lines, 1)
        };
        let text = self.sample.text().replace("web_frame_spacing = 2.7", &format!("web_frame_spacing = {l}"));
        let text = text.replace(&format!(", {}) -> (", D - 5.0), &format!(", {head}) -> ("));
        let text = fill(text, "bottom", format!("strake A = 20 AH32, to y {quarter}\n{}", bay_at(quarter)));
        let text = fill(text, "inner_bottom", format!("strake A = 20 AH32, to y {s}\n{}", bay_at(s)));
        let text = fill(text, "deck", "strake A = 20 AH36".into());
        let text =
            fill(text, "hopper", format!("strake A = 20 AH32\nstiffeners L = {tee}, from {s} m, every {s} m, count 6"));
        let side = format!(
            "strake A = 20 AH32, to z {foot}\nstrake M = 20 AH32, to z {head}\nstrake N = 20 AH32\n\
             frames F = T 500x16+200x20 AH32, every {every} m, from z {foot}, to z {head} {{\n\
             lower_bracket = T 900x18+200x20 DH32, length {}\n}}",
            0.125 * span
        );
        fill(text, "side", side)
    }

    pub fn explain_in(&self, text: &str, member: &str, rule: &str) -> (Verdict, Vec<Step>) {
        let (ship, section) = build(text);
        let member =
            Member::of_section(&section).into_iter().find(|own| own.name(&ship, Some(&section)) == member).unwrap();
        let (checker, inertia, mut trace) = (Checker::new(ship, section), self.inertia, Trace::recording());
        let centroid = Point::new(0.0, 0.44 * self.sample.particulars[2]);
        let judge = checker.judge(Some(Properties { area: 1.0, centroid, inertia, inertia_horizontal: 2.5 * inertia }));
        let check = checker.run(
            &*judge.unwrap(),
            checker.rules.iter().position(|own| own.id == rule).unwrap(),
            member,
            &mut trace,
        );
        (*check.unwrap().verdict().unwrap(), trace.into_steps())
    }

    #[track_caller]
    fn gives(&self, member: &str, rule: &str, expected: &[(&str, f64, i32)]) -> Verdict {
        let (verdict, steps) = self.explain_in(&self.text(), member, rule);
        for &(symbol, expected, decimals) in expected {
            assert_rounds_to(value(&steps, symbol), expected, decimals);
        }
        verdict
    }
}

#[test]
fn the_hull_girder_matches() {
    for (worked, [Z_R, I_min, M_req]) in SHIPS.iter().zip([[38.61, 438.5, 12_616.0], [10.40, 77.1, 3398.0]]) {
        worked.gives("mid/deck", "hull-girder-modulus", &[("Z_R", Z_R, 2)]);
        worked.gives("mid", "hull-girder-inertia", &[("I_min", I_min, 1)]);
        let verdict = worked.gives("mid", "ultimate-strength", &[]);
        assert_eq!(verdict.case.unwrap().load, "sagging");
        assert_rounds_to(verdict.required / 1000.0, M_req, 0);
    }
}

#[test]
fn minimum_thicknesses_match() {
    let members = ["bottom/A", "bottom/M", "deck/A", "side/M", "bottom/L.2", "side/F.1"];
    let expected = [[15.87, 13.87, 10.08, 14.20, 7.185, 11.53], [12.96, 10.96, 8.14, 11.47, 5.73, 9.345]];
    for (worked, thicknesses) in SHIPS.iter().zip(expected) {
        for (member, t_min) in members.into_iter().zip(thicknesses) {
            worked.gives(&format!("mid/{member}"), "minimum-thickness", &[("t_min", t_min, 2)]);
        }
    }
}

#[test]
fn the_bottom_matches() {
    for (worked, [p, t_net, w, A_sh]) in SHIPS.iter().zip([[240.1, 14.98, 826.0, 15.8], [175.9, 12.07, 450.0, 9.7]]) {
        // The worked values take the sea alone.
        let text = worked.text().replace("content = ballast", "content = dry");
        let (verdict, steps) = worked.explain_in(&text, "mid/bottom/M", "plate-thickness");
        assert_eq!(verdict.case.unwrap().case, "H1");
        for (symbol, expected, decimals) in
            [("p_sea", p, 1), ("sig_X", 207.3, 0), ("lam_P", 0.640, 3), ("t_net", t_net, 2)]
        {
            assert_rounds_to(value(&steps, symbol), expected, decimals);
        }
        assert_rounds_to(worked.explain_in(&text, "mid/bottom/L.2", "stiffener-modulus").0.required, w, 0);
        assert_rounds_to(worked.explain_in(&text, "mid/bottom/L.2", "stiffener-shear").0.required, A_sh, 1);
        worked.gives("mid/bottom/M", "plate-thickness", &[("t_corr", 3.0, 9)]);
    }
}

#[test]
fn ore_on_the_inner_bottom_matches() {
    let expected = [[12.45, 366.3, 116.4, 20.15, 25.5, 15.96, 14.14], [7.95, 233.9, 108.8, 15.99, 21.5, 15.48, 13.71]];
    for (worked, [h_C, p_CS, p_CW, t_net, built, on_floor, on_hopper]) in SHIPS.iter().zip(expected) {
        let steps = [
            ("h_C", h_C, 2),
            ("p_CS", p_CS, 1),
            ("p_CW", p_CW, 1),
            ("t_net", t_net, 2),
            ("t_corr", 5.5, 9),
            ("t_req", built, 9),
        ];
        worked.gives("mid/inner_bottom/M", "plate-thickness", &steps);
        worked.gives("mid/inner_bottom/M", "grab", &[("t_net", on_floor, 2)]);
        worked.gives("mid/hopper/A", "grab", &[("t_net", on_hopper, 2)]);
    }
}

#[test]
fn the_side_matches() {
    for (worked, [t_net, t_quay, p, w, A_sh]) in
        SHIPS.iter().zip([[13.73, 13.50, 203.6, 2586.0, 43.0], [10.56, 10.67, 153.0, 1045.0, 22.4]])
    {
        // The worked values take the sea alone.
        let light = Worked {
            sample: Sample { hold: "cargo_mass = 1000\nempty_in_alternate = true", ..worked.sample },
            ..*worked
        };
        light.gives("mid/side/M", "plate-thickness", &[("t_net", t_net, 2), ("t_corr", 4.0, 9)]);
        light.gives("mid/side/M", "quay-zone", &[("t_net", t_quay, 2)]);
        light.gives("mid/side/F.1", "side-frame-modulus", &[("p", p, 1), ("w_req", w, 0), ("t_corr", 4.5, 9)]);
        light.gives("mid/side/F.1", "side-frame-shear", &[("A_req", A_sh, 1)]);
    }
}

#[test]
fn the_buckling_of_the_bottom_matches() {
    let expected = [
        (16.5, [350.0, 10.0], [120.0, 14.0], [0.844, 0.780, 0.751, 0.771], 183.0 + 107.5 / 2.0),
        (14.0, [275.0, 8.0], [100.0, 12.0], [0.780, 0.844, 0.749, 0.768], 128.7 + 87.9 / 2.0),
    ];
    for (worked, (t, web, flange, [C_x, u_x, lateral, torsional], p)) in SHIPS.iter().zip(expected) {
        let ([s, l], sig_n, E, trace) = (worked.bottom, 207.3, 206_000.0, &mut Trace::default());
        let found = Panel { t, l_a: 1000.0 * s, alpha: l / s, sig_yd: 315.0, E, sources: PANELS }.along(1.0, trace);
        assert_rounds_to(found, C_x, 3);
        // The stress that goes in is itself rounded, to four figures.
        assert!((sig_n / (found * 315.0) - u_x).abs() < 0.001);
        let profile = Profile::flanged(Form::Tee, web, flange);
        let column = Column { profile, net: profile.shape(0.0), s: 1000.0 * s, t, l, E };
        let thrust = Thrust { sig_n, across: None, tau: 0.0, p, on_own_side: false };
        let stiffness = column.stiffness(found, true, false, COLUMNS, trace);
        assert!(
            (peak_stress(&column, &stiffness, (Ends::Fixed, 315.0), thrust, trace) / 315.0 - lateral).abs() < 0.001
        );
        assert_rounds_to(sig_n / (315.0 * column.torsional_reduction(315.0, COLUMNS, trace)), torsional, 3);
    }
}
