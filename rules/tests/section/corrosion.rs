//! Corrosion additions in place, the owner's extra, and renewal.

use crate::*;

fn addition(found: &Checked, name: &str) -> f64 {
    let (checker, member) = found.member(name);
    checker.corrosion(&[member]).remove(0).unwrap().addition
}

#[test]
fn each_member_gets_the_total_of_table_6_3_1() {
    let found = checked(&[]);
    let expected = [
        ("bottom/A", 3.0),
        ("side/L", 3.0),
        ("side/Q", 4.0),
        ("side/S", 3.5),
        ("deck/D", 4.0),
        ("inner_bottom/A", 4.0),
        ("inner_side/A", 3.0),
        ("inner_side/T", 4.0),
        ("centre/A", 2.5),
        ("centre/T", 4.0),
        ("bottom/BL.1", 3.0),
        ("centre/CL.16", 2.5),
        ("centre/CL.17", 4.0),
    ];
    for (member, total) in expected {
        assert_eq!(addition(&found, &format!("mid/{member}")), total, "{member}");
    }
}

#[test]
fn the_sum_shown_makes_up_the_addition() {
    let sum = |edits: &[(&str, &str)], name: &str| {
        let found = checked(edits);
        let (checker, member) = found.member(name);
        checker.corrosion(&[member]).remove(0).unwrap().sum
    };
    assert_eq!(sum(&[], "mid/bottom/BL.1"), "1.2 + 1.2 = 2.4, rounded up to 2.5, plus 0.5 in reserve");
    assert_eq!(sum(&[], "mid/centre/A"), "1.0 + 1.0 = 2.0, plus 0.5 in reserve");
}

#[test]
fn heated_cargo_corrodes_the_ballast_side_faster() {
    let found = checked(&[("cargo_oil", "cargo_oil\n  heated = true")]);
    for (member, total) in [
        ("inner_bottom/A", 4.5),
        ("inner_side/A", 3.5),
        ("inner_side/IL.1", 3.5),
        ("bottom/BL.1", 3.0),
        ("centre/A", 2.5),
    ] {
        assert_eq!(addition(&found, &format!("mid/{member}")), total, "{member}");
    }
}

#[test]
fn an_owners_extra_counts_toward_nothing() {
    let (plain, extra) = (checked(&[]), checked(&[("A = 16 AH32", "A = 17.5 AH32, owners_extra 1.5")]));
    assert_eq!(plain.sections[0].net50(), extra.sections[0].net50());
    let [plain, extra] = [plain, extra].map(|found| found.verdict("mid/bottom/A", "plate-thickness"));
    assert_eq!((extra.utilisation, extra.required), (plain.utilisation, plain.required + 1.5));
}

#[test]
fn a_gauged_plate_is_renewed_once_its_whole_addition_is_gone() {
    for (gauged, status) in [(13.0, Status::Pass), (12.9, Status::Fail)] {
        let found = checked(&[("A = 16 AH32", &format!("A = 17 AH32, owners_extra 1, gauged {gauged}"))]);
        assert_eq!(
            (
                found.verdict("mid/bottom/A", "renewal-thickness").required,
                found.status("mid/bottom/A", "renewal-thickness")
            ),
            (17.0 - 1.0 - 3.0, status)
        );
    }
}
