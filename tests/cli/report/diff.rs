use crate::harness::*;

fn both(old: &str, new: &str) -> Folder {
    Folder::with(&[("old.ship", old), ("new.ship", new)])
}

/// With runs of spaces closed up, so that a test need not know the columns' widths.
fn diff(old: &str, new: &str) -> Run {
    let mut run = both(old, new).run("diff old.ship new.ship").exits(0);
    let lines = run.stdout.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n");
    run.stdout = lines.collect();
    run
}

#[track_caller]
fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old}");
    text.replacen(old, new, 1)
}

#[test]
fn a_comment_changes_nothing() {
    diff(TANKER, &format!("# Revision B\n{TANKER}"))
        .prints("no check newly fails\n")
        .prints("No input, member or check has changed.");
}

#[test]
fn steel_changes_by_the_thickness_times_the_girth() {
    // 40 m of plate, 1 mm thicker, at 7.85 t/m3.
    diff(BOX, &edited(BOX, "25 A", "26 A"))
        .prints("box 7.850 t/m 8.164 t/m +0.314 t/m (+4.00%)")
        .prints("box/walls/A changed 25 A 26 A");
}

#[test]
fn a_thin_keel_newly_fails_and_its_cure_newly_passes() {
    let thin = tanker_with_keel("6 AH32");
    diff(TANKER, &thin)
        .prints("checks newly fail")
        .prints(&format!("{KEEL} minimum-thickness "))
        .prints("FAIL 6.0 mm, required ")
        .prints("Hull girder margins")
        .prints("midship hull-girder-modulus, keel")
        .omits("newly pass");
    diff(&thin, TANKER).prints("no check newly fails").prints("Checks that newly pass").omits("Checks that newly fail");
    diff(&thin, &thin).prints("no check newly fails").prints("Checks that still fail");
}

#[test]
fn a_failure_that_is_waived_unread_or_renamed_does_not_count_as_a_pass() {
    let thin = tanker_with_keel("6 AH32");
    let waived = edited(&thin, "panel bottom {", "panel bottom {\nallow \"minimum-thickness\", because \"agreed\"");
    diff(&thin, &waived).prints("Newly waived").prints("because agreed").omits("newly pass");
    diff(&thin, &tanker_with_keel("6 XH99"))
        .prints("INCOMPLETE: the new text has 1 error")
        .omits("no check newly fails")
        .prints("Newly not checked")
        .omits("newly pass");
    diff(&thin, &edited(&thin, "strake K =", "strake keel ="))
        .prints("Failures that are gone")
        .prints("Checks that newly fail")
        .prints(&format!("{KEEL} removed 6 AH32 -"))
        .omits("newly pass");
}

#[test]
fn a_row_of_stiffeners_is_one_line() {
    let with = |row: &str| {
        edited(
            BOX,
            "    strake A = 25 A\n",
            &format!("    strake A = 25 A\n    web_frame_spacing = 2\n    stiffeners L = {row}\n"),
        )
    };
    let old = with("FB 200x10 A, from 1, every 800, count 3");
    diff(&old, &with("FB 220x10 A, from 1, every 800, count 4"))
        .prints("box/walls/L.1 to 3 changed FB 200x10 A FB 220x10 A\nbox/walls/L.4 added - FB 220x10 A\n");
    diff(&old, &with("FB 200x10 A, from 1, every 900, count 3")).prints("box/walls/L.2 to 3 moved by up to 200 mm");
}

#[test]
fn inputs_and_sections_are_compared_too() {
    let more = format!("{TANKER}\nsection fore {{\n  based_on = midship\n  x = 95 m\n}}\n");
    diff(TANKER, &more).prints("section added").omits("Members");
    diff(&more, TANKER).prints("section removed").prints(" no longer made");
    diff(TANKER, &edited(TANKER, "section midship", "section frame_80"))
        .prints("No input, member or check has changed.");
    diff(TANKER, &edited(TANKER, "  speed = ", "  loaded_gm = 5 m\n  speed = "))
        .prints("ship loaded_gm default: ")
        .prints("Other utilisations that changed");
}

#[test]
fn markdown_keeps_a_name_as_code_in_its_cell() {
    let named = |plate| edited(BOX, "A = 25 A", &format!("\"a|b `@c` <i>\" = {plate}"));
    let folder = both(&named("25 A"), &named("20 A"));
    folder.run("diff old.ship new.ship -o change.md").exits(0);
    let text = folder.read("change.md");
    assert!(text.starts_with("### `Box`: no check newly fails\n\n| Version |"), "{text}");
    assert!(text.contains("\n| `` box/walls/a\\|b `@c` <i> `` | changed | `25 A` | `20 A` |\n"), "{text}");
    assert_eq!(folder.run("diff old.ship new.ship --format markdown").stdout, text);
}

#[test]
fn what_cannot_be_compared_is_trouble() {
    let folder = both(BOX, "# Nothing yet.\n");
    folder.run("diff old.ship new.ship").exits(2).complains("new.ship has no `ship` statement");
    folder.run("diff gone.ship old.ship").exits(2).complains("cannot read gone.ship");
    folder.run("diff - -").exits(2).complains("only one");
    folder.run("diff old.ship old.ship -o a.pdf").exits(2).complains(".txt or .md");
    folder.run("diff old.ship old.ship --format text -o new.ship").exits(2).complains("left alone");
}

#[test]
fn a_piped_ship_that_shares_its_includes_gets_a_warning() {
    let (ship, section) = BOX.split_at(BOX.find("section").unwrap());
    let root = format!("{ship}include \"box.ship\"\n");
    let folder = Folder::with(&[("a.ship", &root), ("box.ship", section)]);
    folder.pipe(&root, "diff - a.ship").exits(0).complains("both ships include the same box.ship");
}
