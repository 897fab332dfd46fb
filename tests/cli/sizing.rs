//! `fix` and `optimize`

use std::fs;

use crate::harness::{BOX, Folder, utf16};

/// It passes, with ample sizes.
const SMALL: &str = include_str!("../views/tanker.ship");
const THIN: (&str, &str) = ("strake T = 18", "strake T = 9");

/// With bulbs alone in stock, which keeps the search short.
fn small(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(format!("{SMALL}\nsizing {{\n  profiles = bulbs\n}}\n"), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

/// What follows `start` on its line, up to the next space.
fn value_after<'a>(text: &'a str, start: &str) -> &'a str {
    text.split_once(start).unwrap().1.split(' ').next().unwrap()
}

#[test]
fn fix_shows_a_diff_writes_only_when_told_and_then_has_nothing_to_do() {
    let (text, folder) = (small(&[THIN]), Folder::of(&small(&[THIN])));
    let shown = folder.run("fix a.ship").exits(0).prints("--- a.ship\n+++ a.ship\n@@ ").prints("add --write");
    let shown = shown.prints("\n-    strake T = 9 DH32\n+    strake T = ").prints("With these sizes: 0 errors");
    assert_eq!(folder.read("a.ship"), text);
    assert_eq!(folder.pipe(&text, "fix -").stdout, shown.stdout.replace("a.ship", "<stdin>"));
    folder.run("fix a.ship --write").exits(0).prints("Wrote 1 file.");
    folder.run("check a.ship").exits(0);
    let fixed = folder.read("a.ship");
    assert_eq!(fixed, text.replace(THIN.1, &format!("strake T = {}", value_after(&fixed, "strake T = "))));
    folder.run("fix a.ship --write").exits(0).prints("Nothing to change.").omits("---");
    assert_eq!(folder.read("a.ship"), fixed);
}

#[test]
fn every_other_byte_stays_as_it_was() {
    let text = small(&[("strake T = 18 DH32", "strake\tT =  0.9 cm  dh32 # Bjørn")]).replace('\n', "\r\n");
    let folder = Folder::with(&[]);
    folder.write("a.ship", utf16(&text));
    let shown = folder.run("fix a.ship --write").exits(0).stdout;
    let thickness = value_after(&shown, "+    strake\tT =  ");
    assert!((1.0..2.0).contains(&thickness.parse::<f64>().unwrap()));
    assert_eq!(fs::read(folder.path("a.ship")).unwrap(), utf16(&text.replace("0.9 cm", &format!("{thickness} cm"))));
}

#[test]
fn a_let_is_changed_and_a_size_worked_out_from_it_keeps_its_value() {
    let changes = [("let pitch", "let t = 9\nlet pitch"), ("T = 18", "T = t"), ("strake I = 18", "strake I = t + 9")];
    let folder = Folder::of(&small(&changes));
    folder.run("fix a.ship --write").exits(0).prints("+let t = 1").prints("+    strake I = 18 DH32");
    assert!(folder.read("a.ship").contains("strake T = t DH32"));
    folder.run("check a.ship").exits(0);
}

#[test]
fn what_no_size_cures_is_left_and_explained() {
    let changes = [("strake T = 18 DH32", "strake T = 9 DH32, locked true"), ("strake L = 18", "strake L = 9")];
    let folder = Folder::of(&small(&changes));
    folder.run("fix a.ship --write").exits(1).prints("Its size is locked.").prints("-    strake L = 9");
    folder.run("fix a.ship").exits(1).prints("Nothing to change.");
    folder.run("optimize a.ship").exits(1).prints("kept: it is locked").prints("Its size is locked.");
    let folder = Folder::of(&small(&[THIN, ("profiles = bulbs", "plates = 8, to 10")]));
    folder.run("fix a.ship").exits(1).prints("No size or grade in stock cures this");
}

#[test]
fn a_waived_failure_is_left_alone() {
    let waiver = "strake G = 9 DH32 {\n allow \"minimum-thickness\", because \"agreed\"\n allow \"slenderness\", because \"agreed\"\n}";
    let folder = Folder::of(&small(&[("strake G = 17 DH32", &waiver.replace("= 9", "= 10.5"))]));
    folder.run("fix a.ship").exits(0).prints("Nothing to change.");
    folder.run("optimize a.ship").exits(0).omits("-    strake G");
}

/// The midship section in a file of its own, and a second that is based on it.
fn in_three_files() -> Folder {
    let text = small(&[("T = 18", "T = t"), ("strake L = 18", "strake L = 9")]);
    let (ship, midship) = text.split_at(text.find("section midship").unwrap());
    let fore = "section fore {\n  based_on = midship\n  x = 88\n  panel inner_side {\n    strake I = 8 DH32\n  }\n}\n";
    let root = format!("{ship}let t = 9\ninclude \"mid.ship\"\ninclude \"fore.ship\"\n");
    Folder::with(&[("a.ship", &root), ("mid.ship", midship), ("fore.ship", fore)])
}

#[test]
fn the_files_of_a_ship_are_all_written_or_none() {
    let folder = in_three_files();
    let read = || ["a.ship", "mid.ship", "fore.ship"].map(|name| folder.read(name));
    let (before, writable) = (read(), fs::metadata(folder.path("fore.ship")).unwrap().permissions());
    let mut read_only = writable.clone();
    read_only.set_readonly(true);
    fs::set_permissions(folder.path("fore.ship"), read_only).unwrap();
    folder.run("fix a.ship --write").exits(2).complains("nothing is written: cannot write fore.ship");
    assert_eq!(read(), before);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 3);
    fs::set_permissions(folder.path("fore.ship"), writable).unwrap();
    folder.run("fix a.ship --write").exits(0).prints("Wrote 3 files.");
    folder.run("check a.ship").exits(0);
}

#[test]
fn one_section_can_be_sized_alone() {
    let folder = in_three_files();
    folder.run("fix a.ship --section midship").exits(1).prints("--- mid.ship").omits("--- fore.ship");
    folder.run("fix a.ship --section aft").exits(2).complains("the ship has `midship` and `fore`");
}

#[test]
fn optimize_reports_by_panel_and_member_and_settles() {
    let folder = Folder::of(&small(&[]));
    let first = folder.run("optimize a.ship").exits(0).prints("midship, t/m").prints("\ninner_bottom ");
    let first = first.prints("midship/bottom/BL.1-14").prints("minimum-thickness, 1.00").prints(" t/m (-");
    let written = folder.run("optimize a.ship --write").exits(0).stdout;
    assert_eq!(written.rsplit_once("With").unwrap().0, first.stdout.rsplit_once("With").unwrap().0);
    folder.run("check a.ship").exits(0).prints("0 warnings");
    folder.run("optimize a.ship").exits(0).prints("Nothing to change.");
}

#[test]
fn spacing_is_chosen_on_request() {
    let steel = |text: &str| value_after(text.rsplit_once("midship: ").unwrap().1, " to ").parse::<f64>().unwrap();
    let folder = Folder::of(&small(&[("role = side", "role = side\n    locked = true")]));
    let plain = folder.run("optimize a.ship").exits(0).stdout;
    let respaced = folder.run("optimize a.ship --spacing --write").exits(0).omits("-    stiffeners SL").stdout;
    assert!(steel(&respaced) < steel(&plain));
    assert!(folder.read("a.ship").matches("every pitch").count() < SMALL.matches("every pitch").count());
    folder.run("check a.ship").exits(0).prints("0 warnings");
}

#[test]
fn what_cannot_be_checked_is_not_sized() {
    let mistake = small(&[THIN, ("strake L = 18 EH32", "strake L = 18 XH32")]);
    let folder = Folder::with(&[("a.ship", &mistake), ("box.ship", BOX), ("part.ship", "let t = 3\n")]);
    folder.run("fix a.ship --write").exits(1).prints("XH32").prints("Nothing is sized");
    assert_eq!(folder.read("a.ship"), mistake);
    folder.run("optimize box.ship").exits(2).complains("no rules apply to it");
    folder.run("fix part.ship").exits(2).complains("it has no `ship` statement");
    folder.pipe(SMALL, "fix - --write").exits(2).complains("needs a file");
}

#[test]
fn mistakes_in_the_limits_are_named() {
    for (line, message) in [
        ("price AH63, per_tonne 700", "there is no grade `AH63`"),
        ("plates = 20, to 10", "this run of plates does not rise"),
        ("plates = 20, every 2", "a run of plates needs `to`"),
        ("profile = HP 200x10 AH32", "needs a profile with no grade"),
        ("utilisation = 95", "95 is not plausible"),
    ] {
        Folder::of(&small(&[("profiles = bulbs", line)])).run("optimize a.ship").exits(1).prints(message);
    }
}
