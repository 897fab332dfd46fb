mod diff;
mod html;

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::harness::*;

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn csv_rows(text: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}

fn waived_keel(reason: &str) -> String {
    format!("{}allow \"minimum-thickness\", because \"{reason}\"\n", tanker_with_keel("9.5 AH32"))
}

#[test]
fn a_box_has_its_closed_form_values() {
    let report = Folder::of(BOX).run("report a.ship --format json").exits(0).json();
    let section = &report["sections"][0];
    for (pointer, expected) in [
        ("/gross/area", 1.0),
        ("/gross/neutral_axis", 5.0),
        ("/gross/inertia", 50.0 / 3.0),
        ("/gross/inertia_horizontal", 50.0 / 3.0),
        ("/plastic_moment", 881_250.0),
        ("/steel_per_metre", 7.85),
    ] {
        let found = number(section.pointer(pointer).unwrap());
        assert!((found / expected - 1.0).abs() < 2e-3, "{pointer} is {found}");
    }
    assert!(number(&section["ultimate"]["sagging"]) <= number(&section["plastic_moment"]));
    assert_eq!(json!([report["version"], report["rules"], section["net50"]]), json!([1, null, null]));
}

#[test]
fn a_failing_ship_is_reported_with_status_zero() {
    let report = Folder::of(&tanker_with_keel("9.5 AH32")).run("report a.ship --format json").exits(0).json();
    let check = having(&report["checks"], &[("member", KEEL), ("rule", "minimum-thickness")])[0];
    let fields = ["clause", "status", "offered", "unit", "basis", "line"].map(|field| &check[field]);
    assert_eq!(json!(fields), json!(["8/2.1.5", "fail", 9.5, "mm", "text", keel_line()]));
    let keel = having(&report["members"], &[("member", KEEL)])[0];
    let net = |gross: &Value| number(gross) - number(&keel["corrosion_addition"]);
    assert_eq!(number(&check["utilisation"]), net(&check["required"]) / net(&check["offered"]));
    assert_eq!(number(&keel["renewal_thickness"]), net(&check["offered"]));
    assert_eq!(json!([report["rules"], report["text_errors"]]), json!(["csr_ot", []]));
    assert!(number(&report["sections"][0]["net50"]["area"]) < number(&report["sections"][0]["gross"]["area"]));
}

#[test]
fn utilisation_is_above_one_exactly_when_a_check_fails() {
    let report = Folder::of(&tanker_with_keel("2 AH32")).run("report a.ship --format json").exits(0).json();
    for check in report["checks"].as_array().unwrap() {
        let status =
            check["utilisation"].as_f64().map_or("not_checked", |used| if used > 1.0 { "fail" } else { "pass" });
        assert_eq!(check["status"], status, "{check}");
    }
}

#[test]
fn inputs_say_whether_they_were_given() {
    let text = TANKER.replacen("content = cargo_oil", "content = cargo_oil\n  valve_pressure = 0.2 bar", 1);
    let report = Folder::of(&text).run("report a.ship --format json").json();
    let input = |name| {
        let input = having(&report["inputs"], &[("name", name)])[0];
        json!([input["value"], input["unit"], input["given"]])
    };
    assert_eq!(input("valve_pressure"), json!([20.0, "kN/m2", true]));
    assert_eq!(input("air_pipe"), json!([0.76, "m", false]));
    assert_eq!(input("loaded_gm"), json!([null, "m", false]));
}

#[test]
fn a_ballast_hold_shows_its_default_exchange() {
    let text = include_str!("../../examples/handymax.ship").replace("  exchange = sequential\n", "");
    let report = Folder::of(&text).run("report a.ship --format json").json();
    let exchange = |of| having(&report["inputs"], &[("name", "exchange"), ("of", of)]);
    assert_eq!(
        json!(["value", "given"].map(|field| &exchange("ship/hold_3")[0][field])),
        json!(["flow_through", false])
    );
    assert!(exchange("ship/hold_4").is_empty());
}

#[test]
fn every_format_has_every_check_the_waiver_and_one_notice() {
    let folder = Folder::of(&waived_keel("agreed with class"));
    let [text, json, csv] = ["text", "json", "csv"].map(|format| {
        let run = folder.run(&format!("report a.ship --format {format}")).exits(0).prints("agreed with class");
        assert_eq!(run.stdout.matches("design aid").count(), 1, "{format}");
        run
    });
    let (report, rows) = (json.json(), csv_rows(&csv.stdout));
    let checks = report["checks"].as_array().unwrap();
    let of_json = checks.iter().map(|check| ["member", "rule", "status"].map(|field| check[field].as_str().unwrap()));
    let of_csv = rows.iter().map(|row| ["member", "rule", "status"].map(|field| row[field].as_str()));
    assert!(of_json.clone().eq(of_csv));
    let heads: Vec<Vec<&str>> = text.stdout.lines().map(|line| line.split_whitespace().take(2).collect()).collect();
    of_json.for_each(|[member, rule, _]| assert!(heads.iter().any(|head| *head == [member, rule]), "{member} {rule}"));
    assert_eq!(having(&report["checks"], &[("member", KEEL), ("rule", "minimum-thickness")])[0]["status"], "waived");
}

#[test]
fn a_reason_cannot_become_a_formula() {
    let rows = csv_rows(&Folder::of(&waived_keel("=1+1")).run("report a.ship --format csv").stdout);
    assert!(rows.iter().any(|row| row["waiver"] == "'=1+1"));
}

#[test]
fn errors_in_the_text_are_plain_in_every_format() {
    let folder = Folder::of(&tanker_with_keel("14 AH33"));
    folder.run("report a.ship").exits(0).prints("INCOMPLETE: the text has 1 error").complains("has 1 error");
    assert_eq!(folder.run("report a.ship --format json").json()["text_errors"][0]["line"], keel_line());
    assert_eq!(csv_rows(&folder.run("report a.ship --format csv").stdout)[0]["status"], "error");
}

#[test]
fn the_ending_of_the_output_chooses_the_format() {
    let folder = Folder::of(BOX);
    assert_eq!(folder.run("report a.ship -o out.CSV").exits(0).stdout, "");
    assert!(folder.read("out.CSV").starts_with("member,rule,"));
    folder.run("report a.ship -o out.CSV --format json").exits(0);
    assert!(folder.read("out.CSV").starts_with('{'));
    folder.run("report a.ship -o out.xlsx").exits(2).complains(".csv");
}

#[test]
fn a_report_that_cannot_be_written_is_trouble_and_harms_no_ship() {
    let folder = Folder::with(&[("a.txt", BOX), ("b.ship", "let a = 1\n")]);
    folder.run("report a.txt -o ./a.txt").exits(2).complains("left alone");
    folder.run("report a.txt -o b.ship").exits(2);
    assert_eq!([folder.read("a.txt"), folder.read("b.ship")], [BOX, "let a = 1\n"]);
    folder.run("report a.txt -o gone/out.txt").exits(2).complains("its folder does not exist");
    folder.run("report b.ship").exits(2).complains("has no `ship` statement");
}
