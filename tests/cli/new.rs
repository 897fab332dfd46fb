use crate::harness::*;

#[test]
fn a_new_tanker_has_its_dimensions_passes_and_is_tidy() {
    let folder = Folder::with(&[]);
    folder.run("new tanker --length 180 --breadth 31.5m -o a.ship").exits(0).complains("Wrote a.ship");
    folder.run("check").exits(0);
    folder.run("fmt --check").exits(0);
    let report = folder.run("report a.ship --format json").json();
    let input = |name| having(&report["inputs"], &[("name", name)])[0]["value"].as_f64();
    assert_eq!([input("length"), input("breadth")], [Some(180.0), Some(31.5)]);
}

#[test]
fn it_is_printed_unless_a_file_is_named_and_overwrites_nothing() {
    let folder = Folder::of(BOX);
    folder.run("new tanker").exits(0).prints("type = oil_tanker");
    folder.run("new tanker -o a.ship").exits(2).complains("already exists");
    assert_eq!(folder.read("a.ship"), BOX);
}

#[test]
fn impossible_dimensions_write_nothing() {
    let folder = Folder::with(&[]);
    for (option, cause) in [("--length 90", "150 m"), ("--depth -3", "above zero"), ("--breadth 32,2", "decimal point")]
    {
        folder.run(&format!("new tanker {option} -o a.ship")).exits(2).complains(cause);
    }
    assert!(!folder.path("a.ship").exists());
}

#[test]
fn the_contract_date_selects_the_rules_of_a_new_bulk_carrier() {
    let folder = Folder::with(&[]);
    folder.run("new bulk-carrier --length 150 --contract 2012-02-29 -o a.ship").exits(0);
    assert_eq!(folder.run("report a.ship --format json").json()["rules"], "csr_bc");
    folder.run("new bulk-carrier --contract 2013-02-29").exits(2).complains("year, month and day");
    folder.run("new bulk-carrier --contract 2001-01-01").exits(2).complains("older than the Common Structural Rules");
}
