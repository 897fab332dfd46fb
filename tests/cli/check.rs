//! What `check` says about one ship, and how it exits.

use std::collections::BTreeSet;

use serde_json::json;

use crate::harness::*;

#[test]
fn a_sound_ship_gets_a_summary() {
    let run = Folder::of(TANKER).run("check a.ship").exits(0).prints("a.ship: MR product tanker, CSR-OT");
    run.prints(" 0 failed, 0 waived").prints("Most utilised:").prints(" t/m").prints("Done: 0 errors").omits("-->");
}

#[test]
fn a_thin_plate_is_marked_at_its_number() {
    let run = Folder::of(&tanker_with_keel("9.5 AH32")).run("check").exits(1);
    let run = run.prints("error[minimum-thickness]: bottom strake K is 9.5 mm; CSR-OT 8/2.1.5 requires");
    let run = run.prints(&format!("--> a.ship:{}:16", keel_line())).prints("|                ^^^ utilisation 1.");
    run.prints("= help: ").prints("Failed: ");
}

#[test]
fn the_plate_that_is_advised_passes() {
    let output = Folder::of(&tanker_with_keel("9.5 AH32")).run("check --format json").json();
    let help = having(&output["diagnostics"], &[("code", "minimum-thickness")])[0]["help"].as_str().unwrap();
    let (plate, _) = help.split_once(" passes every check here (+").unwrap();
    Folder::of(&tanker_with_keel(plate)).run("check").exits(0);
}

#[test]
fn the_short_format_has_one_line_for_each_finding() {
    let run = Folder::of(&tanker_with_keel("9.5 AH32")).run("check --format short").exits(1).omits("-->");
    run.prints(&format!("a.ship:{}:16: error[minimum-thickness]: bottom strake K is 9.5 mm", keel_line()));
}

#[test]
fn json_counts_lines_and_characters_from_one() {
    let text = tanker_with_keel("9.5 AH32").replacen("strake K", "strake \"ø🚢\"", 1);
    let output = Folder::of(&text).run("check --format json").exits(1).json();
    let found = having(&output["diagnostics"], &[("code", "minimum-thickness"), ("severity", "error")])[0];
    let place = ["file", "line", "column", "end_line", "end_column"].map(|field| &found[field]);
    assert_eq!(json!(place), json!(["a.ship", keel_line(), 19, keel_line(), 22]));
    assert_eq!(output["version"], 1);
}

#[test]
fn what_is_not_checked_is_in_the_summary_and_in_json_and_fails_a_strict_run() {
    let folder = Folder::of(BOX);
    folder.run("check").exits(0).prints("Not checked:\n    applicability: no rule is checked").omits("info[");
    assert_eq!(having(&folder.run("check --format json").json()["diagnostics"], &[("severity", "info")]).len(), 1);
    folder.run("check --strict").exits(1).prints("Failed under --strict");
}

#[test]
fn a_warning_fails_only_a_strict_run() {
    let folder = Folder::of(&format!("{TANKER}allow \"minimum-thickness\", because \"old\"\n"));
    folder.run("check").exits(0).prints("warning[unused-allow]");
    folder.run("check --strict").exits(1);
}

#[test]
fn a_ship_that_no_edition_covers_fails() {
    for (from, to) in [("contract = 20", "contract = 19"), ("oil_tanker", "bulk_carrier")] {
        Folder::of(&TANKER.replace(from, to)).run("check").exits(1).prints("error[applicability]");
    }
}

#[test]
fn waiving_what_cannot_be_checked_satisfies_a_strict_run() {
    let report = Folder::of(TANKER).run("report a.ship --format json").json();
    let unchecked = having(&report["checks"], &[("status", "not_checked")]);
    let waivers: BTreeSet<String> =
        unchecked.iter().map(|check| format!("allow {}, because \"by hand\"\n", check["rule"])).collect();
    Folder::of(&format!("{TANKER}{}", String::from_iter(waivers)))
        .run("check --strict")
        .exits(0)
        .prints(" 0 not checked");
}

#[test]
fn a_utilisation_limit_fails_exactly_what_is_above_it() {
    let folder = Folder::of(TANKER);
    folder.run("check --max-utilisation 1").exits(0);
    let output = folder.run("check --max-utilisation 0.9 --format json").exits(1).json();
    let report = folder.run("report a.ship --format json").json();
    let errors = having(&output["diagnostics"], &[("severity", "error")]);
    for check in having(&report["checks"], &[("rule", "stiffener-modulus")]) {
        let has_error = errors.iter().any(|error| (&error["code"], &error["line"]) == (&check["rule"], &check["line"]));
        assert!(has_error || check["utilisation"].as_f64() <= Some(0.9), "{check}");
    }
    for error in errors {
        let on_line = |check: &&&serde_json::Value| check["line"] == error["line"];
        let checks = having(&report["checks"], &[("rule", error["code"].as_str().unwrap())]);
        assert!(checks.iter().filter(on_line).any(|check| check["utilisation"].as_f64() > Some(0.9)), "{error}");
        assert_ne!(error["code"], "steel-grade", "a grade that just suffices has no margin to keep");
    }
}

#[test]
fn a_limit_that_would_ask_for_nothing_is_refused() {
    for limit in ["95", "1.1", "0", "-1", "NaN", "0,95"] {
        Folder::of(TANKER).run(&format!("check --max-utilisation {limit}")).exits(2).complains("such as 0.95");
    }
}

#[test]
fn colour_is_only_for_those_who_want_it() {
    let folder = Folder::of(&tanker_with_keel("19,5 AH32"));
    folder.run("check").omits("\u{1b}");
    Run::of(folder.command("check").env("CLICOLOR_FORCE", "1")).prints("\u{1b}[");
    Run::of(folder.command("check").env("CLICOLOR_FORCE", "1").env("NO_COLOR", "1")).omits("\u{1b}");
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let name = "\"\u{1b}[2J\u{7}\"";
    let text = tanker_with_keel("9.5 AH32").replace("section midship", &format!("section {name}"));
    let folder = Folder::of(&text.replace("strake K", &format!("strake {name}")));
    for command in ["check", "check --format short", "report a.ship", "report a.ship --format csv"] {
        Run::of(folder.command(command).env("CLICOLOR_FORCE", "1")).prints("[2J").omits("\u{1b}[2J").omits("\u{7}");
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_verdict() {
    let folder = Folder::of(&tanker_with_keel("9.5 AH32"));
    for (command, status) in [("check", 1), ("report a.ship", 0), ("rules", 0)] {
        let (_, writer) = std::io::pipe().unwrap();
        assert_eq!(Run::of(folder.command(command).stdout(writer)).exits(status).stderr, "");
    }
}

#[test]
fn a_mistake_at_the_very_end_of_a_file_is_shown() {
    for text in ["ship {", "ship {\r", "ship \"a\" {\r\n  type =\r\n", "\u{feff}\tship ("] {
        Folder::of(text).run("check").exits(1).prints("error[syntax]");
    }
}

#[test]
fn help_has_examples_and_a_wrong_option_is_trouble() {
    let folder = Folder::with(&[]);
    folder.run("--version").exits(0).prints(concat!("scantling ", env!("CARGO_PKG_VERSION"), "\n"));
    folder.run("check --help").exits(0).prints("Examples:");
    folder.run("check --fromat json").exits(2).complains("--format");
    folder.run("").exits(2).complains("Examples:");
}
