//! The rules on a plain bulk carrier, against arithmetic written out.

use super::worked::value;
use crate::bulk::sample::{CAPESIZE, Sample, build};
use crate::maths::assert_rounds_to;
use crate::{Cause, Checker, Explanation, Member, Pace, Status};

const RHO_G: f64 = 1.025 * 9.81;
const LOADED: Sample = Sample { hold: "cargo_mass = 20000\nalternate_mass = 36000\nhatch_length = 15", ..CAPESIZE };
const DOUBLE_SIDE: Sample = Sample { wing: 1.2, ..LOADED };

struct Checked(Checker);

impl Checked {
    fn of(sample: Sample, edits: &[(&str, &str)]) -> Checked {
        let edit = |text: String, (old, new): &(&str, &str)| {
            assert!(text.contains(old), "{old}");
            text.replacen(old, new, 1)
        };
        let (ship, section) = build(&edits.iter().fold(sample.text(), edit));
        Checked(Checker::new(ship, section))
    }

    fn member(&self, name: &str) -> Member {
        let Checker { ship, section, .. } = &self.0;
        Member::of_section(section)
            .into_iter()
            .find(|own| own.name(ship, Some(section)) == format!("mid/{name}"))
            .unwrap()
    }

    fn explain(&self, member: &str, rule: &str) -> Option<Explanation> {
        self.0.explain(self.member(member), rule)
    }

    #[track_caller]
    fn step(&self, member: &str, rule: &str, symbol: &str) -> f64 {
        value(&self.explain(member, rule).unwrap().steps, symbol)
    }

    fn load(&self, member: &str) -> &'static str {
        self.explain(member, "plate-thickness").unwrap().check.verdict().unwrap().case.unwrap().load
    }

    fn addition(&self, member: &str) -> f64 {
        self.0.corrosion(&[self.member(member)]).remove(0).unwrap().addition
    }
}

#[test]
fn corrosion_follows_the_table() {
    let members = ["bottom/A", "deck/A", "coaming/A", "inner_bottom/A", "hopper/A", "topside/A", "side/A"];
    // Each face, their sum rounded up, and 0.5 mm: 1.2 + 1, 1.7 + 1.7, 1.8 + 1, 3.7 + 1.2 twice, 1.8 + 1.7, and 2 + 1.5.
    let heavy = Checked::of(LOADED, &[]);
    assert_eq!(members.map(|member| heavy.addition(member)), [3.0, 4.0, 3.5, 5.5, 5.5, 4.0, 4.0]);
    // The hold's faces fall to 1, 2.4, 2.4, 1 and 1.2.
    let light = Checked::of(Sample { ship: "notation = bc_c", hold: "", ..LOADED }, &[]);
    assert_eq!(members.map(|member| light.addition(member)), [3.0, 4.0, 2.5, 4.5, 4.5, 3.5, 3.5]);
    let tunnel = Checked::of(LOADED, &[("content = ballast", "content = pipe_tunnel")]);
    assert_eq!([tunnel.addition("bottom/A"), tunnel.addition("inner_bottom/A")], [3.0, 5.0]);
}

#[test]
fn each_notation_has_its_own_cargo() {
    let inner_bottom = |ship, hold| {
        let checked = Checked::of(
            Sample { ship, hold, ..LOADED },
            &[("content = ballast", "content = dry"), ("speed", "damaged_waterline = 3\nspeed")],
        );
        (checked.load("inner_bottom/A"), checked.step("inner_bottom/A", "plate-thickness", "rho_C"), checked)
    };
    let (load, density, alternate) = inner_bottom("", LOADED.hold);
    assert_eq!((load, density), ("heavy cargo in alternate holds", 3.0));
    assert_eq!(alternate.step("inner_bottom/A", "plate-thickness", "M"), 38_000.0);
    let (load, density, _) = inner_bottom("notation = bc_b\ncargo_density = 2.5", "cargo_mass = 25000");
    assert_eq!((load, density), ("heavy cargo", 2.5));
    let (load, density, _) = inner_bottom("notation = bc_c", "");
    assert_eq!((load, density), ("full hold", 1.0));
}

#[test]
fn a_hold_with_no_mass_is_not_checked_and_asks_for_it() {
    let checked = Checked::of(CAPESIZE, &[]);
    for member in ["inner_bottom/A", "hopper/A", "side/A", "topside/A"] {
        let gap = checked.explain(member, "plate-thickness").unwrap().check.gap().unwrap().clone();
        assert_eq!((gap.cause, &*gap.reason), (Cause::MissingInput, "compartment `hold` needs `cargo_mass`"));
    }
    assert!(checked.explain("bottom/A", "plate-thickness").unwrap().check.verdict().is_some());
}

#[test]
fn a_ballast_hold_is_full_to_the_top_of_its_coaming() {
    let hold = "cargo_mass = 1000\nempty_in_alternate = true\nballast_hold = true\nexchange = sequential";
    let checked = Checked::of(Sample { hold, ..LOADED }, &[("content = ballast", "content = dry")]);
    let step = |symbol| checked.step("topside/A", "plate-thickness", symbol);
    assert_eq!(checked.load("topside/A"), "ballast in the hold");
    assert_rounds_to(step("p_BS"), RHO_G * (26.2 - 19.7), 6);
    // In a head sea, three quarters of the hold's length of water surges against it.
    assert_rounds_to(step("p_BW"), 1.025 * (step("a_Z") * 6.5 + step("a_X") * 0.75 * 26.0), 6);
}

#[test]
fn a_void_double_side_is_loaded_as_a_ballast_tank_but_corrodes_as_a_void() {
    let void = Checked::of(
        Sample { ship: "damaged_waterline = 3", ..DOUBLE_SIDE },
        &[("content = ballast", "content = void")],
    );
    assert_eq!(void.load("inner_side/A"), "void double side, as a ballast tank");
    // Its air pipe ends 0.76 m above the deck, and the inner side starts at z 10.
    assert_rounds_to(void.step("inner_side/A", "plate-thickness", "p_BS"), RHO_G * (14.7 + 0.38), 6);
    assert_eq!(void.addition("inner_side/A"), 3.5);
    assert_rounds_to(void.step("inner_side/A", "minimum-thickness", "t_min"), 0.7 * 279f64.sqrt(), 9);
}

#[test]
fn frames_in_a_double_side_are_ordinary_stiffeners() {
    let frames =
        ("role = side\n", "role = side\nframes F = T 500x16+200x20 AH32, every 900, from z 10, to z 19.7, span 4\n");
    let applies =
        |sample, rule| Checked::of(sample, &[frames]).explain("side/F.1", rule).map(|found| found.check.status());
    assert!(
        applies(DOUBLE_SIDE, "side-frame-modulus").is_none() && applies(DOUBLE_SIDE, "stiffener-modulus").is_some()
    );
    assert!(applies(LOADED, "side-frame-modulus").is_some() && applies(LOADED, "stiffener-modulus").is_none());
    assert_eq!(applies(LOADED, "side-frame-bracket"), Some(Status::NotChecked));
    assert_eq!(applies(DOUBLE_SIDE, "side-frame-bracket"), None);
}

#[test]
fn flooding_loads_the_boundaries_of_a_dry_space() {
    let checked = Checked::of(
        Sample { ship: "notation = bc_c", hold: "", ..DOUBLE_SIDE },
        &[("content = ballast", "content = dry")],
    );
    let step = |symbol| checked.step("inner_side/A", "plate-thickness", symbol);
    assert_eq!(checked.load("inner_side/A"), "flooding");
    assert_rounds_to(step("p_F"), 1.025 * (9.81 + 0.6 * step("a_Z")) * 14.7, 6);
}

#[test]
fn a_flooded_moment_counts_only_with_heavy_cargo() {
    let table = (
        "compartment hold",
        "still_water {\nhogging = 0\nsagging = 0\nflooded_sagging = 9000 MNm\n}\ncompartment hold",
    );
    let required = |sample| {
        Checked::of(sample, &[table]).explain("deck", "hull-girder-modulus").unwrap().check.verdict().unwrap().required
    };
    assert_rounds_to(required(LOADED), (9000.0 + 0.8 * 6404.0) * 0.78 / 190.0, 2);
    assert_rounds_to(required(Sample { ship: "notation = bc_c", hold: "", ..LOADED }), 37.72 * 0.78 / 0.72, 1);
}

#[test]
fn all_that_is_described_gets_a_record_of_its_strength() {
    let structure = "bulkhead end {\ncloses = hold\nstrake A = 20 AH32\nverticals V = T 700x13+200x24 AH32, every 800\n}\n\
        beam F = T 900x14+200x20 AH32, on deck, at y 15, span 5\nhatch cover";
    let checked = Checked::of(LOADED, &[("hatch cover", structure)]);
    for (member, rule, has_verdict) in [
        ("end/A", "plate-thickness", true),
        ("end/A", "grab", true),
        ("end/V", "stiffener-modulus", true),
        ("F", "primary-shear", false),
    ] {
        assert_eq!(checked.explain(member, rule).unwrap().check.verdict().is_some(), has_verdict, "{member}");
    }
}

#[test]
fn each_result_is_no_weaker_than_its_rule_says_and_explains_itself_alike() {
    let description = scantling_hull::read::read_text(include_str!("../../../examples/handymax.ship"));
    let ship = description.ship.unwrap();
    let checker = Checker::new(ship.clone(), description.sections[1].build(&ship).0);
    let mut explained = std::collections::HashSet::new();
    for check in [Pace::Quick, Pace::Slow].into_iter().flat_map(|pace| checker.checks(pace)) {
        assert!(check.basis <= check.rule.basis, "{} is {:?}", check.rule.id, check.basis);
        if explained.insert((check.rule.id, check.member.item(&checker.section))) {
            let again = checker.explain(check.member, check.rule.id).unwrap().check;
            assert_eq!((again.basis, again.margin_used()), (check.basis, check.margin_used()), "{}", check.rule.id);
        }
    }
}
