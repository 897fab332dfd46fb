//! `scantling.toml` on the command line.

use serde_json::json;

use crate::harness::*;

const SETTINGS: &str = "scantling.toml";

/// The tanker with one error, and nothing else that a test here could take for it.
fn with_narrow_keel(settings: &str) -> Folder {
    let narrow = TANKER.replacen("    strake K = ", "    strake N = 30 EH36, width 0.2\n    strake K = ", 1);
    Folder::with(&[("a.ship", &narrow), (SETTINGS, settings)])
}

#[test]
fn a_lowered_failure_is_never_silent() {
    with_narrow_keel("").run("check").exits(1).prints("error[keel-width]").prints("Failed: 1 error,");
    for severity in ["warning", "info"] {
        let folder = with_narrow_keel(&format!("[severity]\nkeel-width = \"{severity}\"\n"));
        let account = format!("scantling.toml lowers keel-width from error to {severity}: 1 finding");
        let run = folder.run("check").exits(0).prints(&format!("{severity}[keel-width]")).prints(&account);
        run.prints("1 finding lowered by scantling.toml.");
        folder.run("check --strict").exits(1);
        for format in ["short", "json", "sarif", "github", "gitlab", "junit"] {
            folder.run(&format!("check --format {format}")).exits(0).prints("(lowered from error by scantling.toml)");
        }
        folder.run("report a.ship").prints(&account);
        folder.run("report a.ship --format csv").prints(&account);
        let report = folder.run("report a.ship --format json").json();
        let lowered = json!([{"code": "keel-width", "from": "error", "to": severity, "findings": 1}]);
        assert_eq!(report["summary"]["settings"]["lowered"], lowered);
        assert_eq!(having(&report["checks"], &[("rule", "keel-width"), ("status", "fail")]).len(), 1);
    }
}

#[test]
fn a_severity_can_be_raised() {
    let folder = Folder::with(&[("a.ship", BOX), (SETTINGS, "severity.applicability = \"error\"")]);
    folder.run("check").exits(1).prints("scantling.toml raises applicability from info to error");
    folder.pipe(BOX, "check -").exits(1);
}

#[test]
fn the_limit_is_that_of_the_option_which_overrides_it() {
    let folder = Folder::of(TANKER);
    let by_option = folder.run("check --format short --max-utilisation 0.9").exits(1).stdout;
    folder.write(SETTINGS, utf16("# Å\r\nMax_Utilization = 0.90\r\n"));
    assert_eq!(folder.run("check --format short").exits(1).stdout, by_option.replace("--max-utilisation", SETTINGS));
    folder.run("check --max-utilisation 1").exits(0).prints("--max-utilisation limits utilisation to 1,");
    folder.run("report a.ship").prints("scantling.toml limits utilisation to 0.9, which adds").omits("INCOMPLETE");
}

#[test]
fn fix_sizes_for_the_limit() {
    let folder = Folder::of(TANKER);
    let by_option = folder.run("fix a.ship --max-utilisation 0.97").omits("Nothing to change").stdout;
    folder.write(SETTINGS, "max-utilisation = 0.97");
    assert_eq!(folder.run("fix a.ship").stdout, by_option);
}

#[test]
fn the_nearest_file_above_the_ship_holds_wherever_the_command_is_run() {
    let raised = "severity.applicability = \"error\"";
    let folder =
        Folder::with(&[(SETTINGS, raised), ("a/deep/a.ship", BOX), ("b/b.ship", BOX), ("b/scantling.toml", "")]);
    folder.run("check b").exits(0);
    let run = Run::of(folder.command("check ../a").current_dir(folder.path("b"))).exits(1);
    run.prints(&format!("..{}scantling.toml raises", std::path::MAIN_SEPARATOR));
}

#[test]
fn what_is_excluded_is_named_in_every_format() {
    let settings = "exclude = ['.\\old\\', \"*-draft.ship\", \"!keep-draft.ship\"]";
    let files = [("old/x/a.ship", "}"), ("new/b-draft.ship", "}"), ("new/keep-draft.ship", BOX), (SETTINGS, settings)];
    let folder = Folder::with(&files);
    folder.run("check").exits(0).prints("keep-draft.ship: Box").prints("2 files excluded.");
    for format in ["full", "short", "json", "sarif", "github", "gitlab", "junit"] {
        folder.run(&format!("check --format {format}")).exits(0).prints("b-draft.ship");
    }
    folder.run("fmt --check").exits(0);
    folder.run("check old").exits(2).complains("other than 1 file that scantling.toml excludes");
    folder.run("check . old/x/a.ship").exits(1).prints("1 file excluded.");
}

#[test]
fn excluding_a_part_does_not_take_it_out_of_its_ship() {
    let thin = tanker_with_keel("9.5 AH32");
    let (head, section) = thin.split_at(thin.find("section midship").unwrap());
    let root = format!("{head}include \"parts/mid.ship\"\n");
    let folder = Folder::with(&[("a.ship", &root), ("parts/mid.ship", section), (SETTINGS, "exclude = [\"parts\"]")]);
    folder.run("check").exits(1).prints("error[minimum-thickness]").omits("xcluded");
}

#[test]
fn a_mistake_is_an_error_that_names_its_place() {
    let folder = Folder::of(BOX);
    for (text, place, words) in [
        ("exclud = []", "1:1", "did you mean `exclude`?"),
        ("exclude = \"old\"", "1:11", "must be a list"),
        ("exclude = [\n  1]", "2:3", "no name or pattern"),
        ("exclude = ['C:\\ships']", "1:12", "can never match"),
        ("exclude = [\"../old\"]", "1:12", "can never match"),
        ("exclude = [\"a[\"]", "1:12", "no valid pattern"),
        ("exclude = [\"old\\drafts\"]", "1:", "write `/` between folders"),
        ("max-utilisation = 95", "1:19", "at most 1"),
        ("max-utilisation = nan", "1:19", "at most 1"),
        ("max-utilisation = 0,95", "1:", "decimal point"),
        ("max-utilisation = \"0.9\"", "1:19", "without quotes"),
        ("max-utilisation = 0.9\nmax_utilisation = 1", "2:1", "given twice"),
        ("keel-width = \"warning\"", "1:1", "under a line `[severity]`"),
        ("severity = \"warning\"", "1:12", "must be a table"),
        ("[severity]\nkeel-wdth = \"warning\"", "2:1", "did you mean `keel-width`?"),
        ("[severity]\nmax-utilisation = 0.9", "2:1", "move it above"),
        ("[severity]\nkeel-width = \"off\"", "2:14", "cannot be turned off"),
        ("[severity]\nApplicability = \"warning\"", "2:17", "`applicability` can only be \"error\""),
        ("[severity]\ngeometry = \"info\"", "2:12", "`geometry` can only be \"error\""),
        ("[severity\n", "1:", "scantling.toml, line 1"),
    ] {
        folder.write(SETTINGS, text);
        let run = folder.run("check").exits(2).prints("error[settings]").prints(&format!("--> scantling.toml:{place}"));
        run.prints(words).complains("none of its settings were applied");
    }
    for command in ["report a.ship", "fix a.ship", "fmt"] {
        folder.run(command).exits(2).complains("scantling.toml, line 1: ");
    }
}

#[test]
fn one_mistake_suspends_the_rest_of_the_file() {
    let folder = with_narrow_keel("exclude = [\"a.ship\"]\nlimit = 1\n[severity]\nkeel-width = \"info\"\n");
    folder.run("check").exits(2).prints("error[keel-width]");
}

#[test]
fn settings_that_cannot_be_read_or_are_misnamed_are_not_passed_over() {
    let misnamed = Folder::with(&[("a.ship", BOX), ("scantling.toml.txt", "")]);
    misnamed.run("check").exits(2).prints("scantling.toml.txt: its name must be `scantling.toml`");
    Folder::with(&[("a.ship", BOX), ("scantling.toml/x", "")]).run("check").exits(2).prints("it is a folder");
}

#[test]
fn gitignore_holds_with_or_without_a_repository_but_not_from_above_one() {
    let folder = Folder::with(&[("hull/a.ship", BOX), ("hull/old/b.ship", "}"), (".gitignore", "old/\n")]);
    folder.run("check hull").exits(0);
    folder.write(".git/HEAD", "");
    folder.run("check hull").exits(0);
    folder.write("hull/.git/HEAD", "");
    folder.run("check hull").exits(1);
}
