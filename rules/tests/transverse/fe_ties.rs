//! Mistakes in tying stresses to members. None may leave a pass behind.

use scantling_rules::{Member, Pace, Status};

use crate::design::*;

const ROW: &str = "stress 1, case sea, sx 1, sy 0, txy 0";

#[test]
fn each_mistake_costs_one_error_and_every_pass_of_its_statement() {
    let deck = |row: &str| format!("elements E, on deck {{; {row}; }}");
    let opening = |more: &str| {
        format!("web_opening O, on centre_girder, modelled left_out, {more} {{; strip P {{; {ROW}; }}; }}")
    };
    for (lines, error) in [
        (deck(ROW).replace("deck", "dekc"), "section `mid` has no member `dekc`"),
        (deck(ROW).replace("deck", "deck/A"), "this reads as arithmetic"),
        ("elements E, on deck, numbers 101-140".into(), "this reads as arithmetic"),
        ("elements E, on deck, numbers \"7-3\"".into(), "`7-3` is neither"),
        ("elements E, on deck, z_range 9 .. 3".into(), "does not rise"),
        ("elements E, on deck".into(), "`elements E` finds no row"),
        (deck(&format!("{ROW}, y 3, z 2")), "lies 20 m from the member"),
        (deck("stress 1, case sea, axial 5"), "is a rod, but the member is a plate"),
        (deck("stress 1, case sea, sx 5"), "`sy` has no value"),
        (deck(&ROW.replace("1,", "A1,").replace("sx A1", "sx 1")), "`A1` is not an element's number"),
        (deck(&format!("{ROW}; {ROW}")), "element 1 already has a `stress`"),
        (deck(ROW).replace("deck", "wall"), "its strake is unknown"),
        (format!("buckling_program; {}", deck(ROW)), "needs either `is_reference = true`"),
        (format!("corrugations E, on deck {{; {ROW}; }}"), "has a `corrugation`"),
        (format!("strut E, on deck {{; {ROW}; }}"), "must be on a `cross_tie`"),
        (
            format!("mesh = fine; heel E, on deck, at side_girder {{; {ROW}; }}"),
            "belongs in a model with a coarse mesh",
        ),
        (opening("height 2000"), "leaves nothing of a web 2000 mm high"),
        (opening("height 600"), "its strips are 700 mm high together, but it leaves 1400 mm"),
    ] {
        let design = two_bulkheads("").changing("strake W = 16 AH32", "strake V = 20 A, to z 10; strake W = 16 A");
        let (checker, errors) = design.modelled(&lines).read();
        assert!(errors.len() == 1 && errors[0].contains(error), "{lines}: {errors:?}");
        let passes = checker
            .checks(Pace::Slow)
            .into_iter()
            .filter(|check| matches!(check.member, Member::Fe(_)) && check.status() == Status::Pass);
        assert_eq!(passes.map(|check| check.rule.id).collect::<Vec<_>>(), [""; 0], "{lines}");
    }
}

#[test]
fn the_sign_convention_is_never_guessed() {
    let design = two_bulkheads("")
        .modelled(&format!("elements E, on deck {{; {ROW}; }}"))
        .changing("sign = tension_positive", "");
    assert_eq!(design.read().1, ["fe_model `M` needs `sign`"]);
}

#[test]
fn a_load_case_that_is_named_outright_escapes_a_pattern_but_two_patterns_conflict() {
    let with = |other: &str| {
        let cases = format!("load_case \"B1*\", loads dynamic; load_case {other}, loads static");
        two_bulkheads("").modelled(&format!("{cases}; elements E, on deck {{; {}; }}", ROW.replace("sea", "B10")))
    };
    with("B10").check("M/E.A", "fe-yield").requires(0.72 * 315.0);
    assert_eq!(with("\"*10\"").read().1, ["load case `B10` is called both static and dynamic"]);
}
