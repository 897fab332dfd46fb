//! Names, units, arithmetic and the schema.

use scantling_hull::schema::Toughness;

use crate::*;

#[test]
fn every_way_of_writing_a_thickness_gives_the_same_plate() {
    let lets = "let t = u - 1\nlet u = 1.7 cm\nlet steel = ah32\nlet plate = t steel\nsection mid {";
    for value in
        ["16 AH32", "16mm ah32", "0.016 M AH32", "(10 + 22) / 2 AH32", "t AH32", "2 * 8 steel", "plate", "plate + 0"]
    {
        let section = edited(&[("section mid {", lets), ("A = 16 AH32", &format!("A = {value}"))]).sound();
        assert_eq!((section.strakes[1].thickness, &*section.strakes[1].material.name), (16.0, "AH32"), "{value}");
    }
}

#[test]
fn kn_is_knots_for_a_speed_and_kilonewtons_for_a_force() {
    let text = "speed = 15 KN\n}\nstill_water {\n  shear = 40000 kn\n  hogging = 1.2 GNm";
    let found = edited(&[("speed = 15", text)]);
    let ship = found.description.ship.unwrap();
    assert_eq!(
        (ship.particulars.unwrap().speed, ship.still_water[0].shear[1], ship.still_water[0].hogging),
        (15.0, Some(40_000.0), Some(1.2e6))
    );
}

#[test]
fn a_let_holds_in_its_own_block_and_hides_an_outer_one() {
    let edits = [
        ("section mid {", "let t = 12\nsection mid {"),
        ("strake K = 18", "let t = 19\n    strake K = t"),
        ("S = 16", "S = t"),
    ];
    let section = edited(&edits).sound();
    assert_eq!([section.strakes[0].thickness, section.strakes[3].thickness], [19.0, 12.0]);
}

#[test]
fn frames_become_metres_through_the_frame_table() {
    let table = "frame_table {\n  origin = -2\n  spacing = 800, to frame 40\n  spacing = 4000\n}\nsection mid {";
    // -2 + 40 * 0.8 + 15 * 4 = 90
    for (x, expected) in [("frame 55", 90.0), ("frame 55 + 400 mm", 90.4), ("frame 54.5", 88.0)] {
        assert_near(edited(&[("section mid {", table), ("x = 90", &format!("x = {x}"))]).sound().x, expected, 1e-9);
    }
    edited(&[("x = 90", "x = frame 55")]).says(&["needs a `frame_table`"]);
    edited(&[("section mid {", table), ("80 .. 100", "frame 52 .. 58")]).says(&["could be a frame or metres"]);
}

#[test]
fn a_material_of_ones_own_is_a_grade() {
    let section = edited(&[
        ("section mid {", "material HT27, yield 265, grade D\nsection mid {"),
        ("A = 16 AH32", "A = 16 HT27"),
    ])
    .sound();
    assert_eq!(
        (section.strakes[1].material.yield_stress, section.strakes[1].material.toughness),
        (265.0, Some(Toughness::D))
    );
}

#[test]
fn a_mistake_with_one_likely_meaning_comes_with_its_cure() {
    let mistakes: [(&str, &str, &[&str]); 12] = [
        ("every 1000", "every 1", &["1 mm is not plausible for `every`", "did you mean `1 m`?"]),
        ("A = 16 AH32", "A = 0.016 AH32", &["at `0.016`", "did you mean `0.016 m`?"]),
        ("from y 1,", "from y 1000,", &["at `1000`", "did you mean `1000 mm`?"]),
        ("A = 16 AH32", "A = 16 AH23", &["`AH23` is neither a unit nor a steel grade", "`AH32`"]),
        ("role = side", "role = sied", &["`role` cannot be `sied`", "`side`"]),
        ("oil_tanker", "oil tanker", &["`type` cannot be `oil tanker`", "did you mean `oil_tanker`?"]),
        ("depth =", "rules = CSR-H\n depth =", &["`rules` cannot be `CSR-H`", "did you mean `csr_h`?"]),
        ("depth =", "freeboard = B-60\n depth =", &["`freeboard` cannot be `B-60`", "did you mean `type_b_60`?"]),
        ("depth =", "service = ore/oil\n depth =", &["`service` cannot be `ore/oil`", "did you mean `ore_oil`?"]),
        ("stiffeners BL", "stiffners BL", &["unknown-keyword", "`stiffeners`"]),
        ("space cargo", "space cargoo", &["no compartment `cargoo`"]),
        ("length = 180", "length 180", &["needs `=`"]),
    ];
    for (old, new, words) in mistakes {
        let found = edited(&[(old, new)]);
        found.says(words);
        assert_eq!(found.mended().problems, [], "{new}");
    }
}

#[test]
fn each_mistake_costs_one_problem_that_names_its_cause() {
    let mistakes: [(&str, &str, &[&str]); 16] = [
        ("length = 180", "length = 180 kNm", &["needs a length, but `kNm` measures a moment"]),
        ("length = 180", "length = 1e999", &["not plausible"]),
        ("length = 180", "length = 180 / 0", &["divides by zero"]),
        ("length = 180", "length = 180 m + 2 t", &["cannot add a mass to a length"]),
        ("length = 180", "length = lenght", &["`lenght` is not defined"]),
        ("  length = 180\n", "", &["missing-property", "needs `length`"]),
        ("length = 180", "length = 180\n  length = 181", &["given twice"]),
        ("2010-01-01", "2010-02-30", &["there is no date 2010-02-30"]),
        ("draught = 12", "draught = 19", &["more than the `depth`"]),
        ("A = 16 AH32", "A = 16", &["grade is missing"]),
        ("A = 16 AH32", "A = FB 200x12 A", &["needs a thickness", "but this is a profile"]),
        ("HP 300x12", "HP 305x12", &["not in the HP catalogue", "`HP 300x12`"]),
        ("strake A", "strake K", &["already taken"]),
        ("role = side", "role = side\n    x = 3", &["does not belong in `panel`", "`section`"]),
        ("section mid {", "let a = b\nlet b = a\nsection mid {", &["in terms of itself"]),
        ("x = 90", "x = 400", &["lies outside"]),
    ];
    for (old, new, words) in mistakes {
        let mut found = edited(&[(old, new)]);
        // A section outside the ship is outside each of its tanks too.
        found.problems.truncate(if new == "x = 400" { 1 } else { usize::MAX });
        found.says(words);
    }
}

#[test]
fn a_misspelt_property_does_not_fall_back_on_its_default() {
    let found = edited(&[("content = cargo_oil", "content = cargo_oil\n  densty = 1.5")]);
    found.says(&["did you mean `density`?"]);
    assert!(found.description.ship.unwrap().compartments[0].doubtful);
}

#[test]
fn a_long_chain_of_names_is_refused_and_not_a_crash() {
    let chain: String = (0..5000).map(|index| format!("let a{index} = a{} + 1\n", index + 1)).collect();
    let found = read(&format!("{chain}let a5000 = 1\n{TANKER}"));
    assert!(
        found.problems.iter().all(|problem| problem.message.contains("a chain of more than 300"))
            && !found.problems.is_empty()
    );
}

#[test]
fn a_size_knows_where_it_and_its_let_are_written() {
    let found =
        edited(&[("section mid {", "let t = 1.6 cm\nlet steel = DH36\nsection mid {"), ("A = 16 AH32", "A = t steel")]);
    let source = found.sections[0].strakes[1].source;
    let text = |span| &found.text[Range::<usize>::from(found.description.locate(span).range)];
    let definition = source.size_definition.unwrap();
    assert_eq!(
        [
            text(source.size.span),
            text(source.grade.unwrap()),
            text(definition.span),
            text(source.grade_definition.unwrap())
        ],
        ["t", "steel", "1.6", "DH36"]
    );
    assert_eq!(definition.unit.unwrap().symbol, "cm");
}

#[test]
fn an_edit_elsewhere_leaves_a_sections_plan_equal() {
    let (before, after) = (read(TANKER), edited(&[("ship \"Box\" {", "# A comment\n\nship \"Box\" {")]));
    assert_eq!(
        (before.description.ship, before.description.sections),
        (after.description.ship, after.description.sections)
    );
}
