//! Reducing, splitting and closing up.

use scantling::fixes::ActionKind;

use crate::design::*;

fn offers(design: &Design, needle: &str, title: &str) -> bool {
    design.titles(needle).iter().any(|offered| offered.starts_with(title))
}

#[test]
fn a_plate_is_reduced_as_far_as_it_goes() {
    let design = tanker(&[]);
    let action = design.action("strake T", "Reduce to");
    let (after, thickness) = (design.cured_by(&action), number_in(&action.title));
    assert_eq!((action.kind, action.preferred), (ActionKind::Refactor, false));
    assert_eq!(design.new_lines(&after), [format!("    strake T = {thickness} DH32")]);
    assert!(!design.changed("T = 18", &format!("T = {}", thickness - 0.5)).errors().is_empty());
    assert!(!offers(&after, "strake T", "Reduce"));
}

#[test]
fn a_profile_is_reduced_within_its_form() {
    let design = tanker(&[("GL = HP 240x12", "GL = HP 340x14")]);
    let action = design.action("GL =", "Reduce to HP ");
    let after = design.cured_by(&action);
    assert_eq!(after.text(), design.text().replace("HP 340x14 DH32", size_in(&action.title)));
    assert!(action.title.ends_with(&format!("({:+.2} t/m)", after.steel() - design.steel())));
    assert!(!offers(&after, "GL =", "Reduce"));
}

#[test]
fn a_reduction_stops_where_another_member_would_fail() {
    let design = |moment: u32| {
        let loads = format!("still_water {{\n  hogging = {moment} MNm\n}}\nlet pitch");
        tanker(&[("D = 17 EH32", "D = 24 EH32"), ("let pitch", &loads)])
    };
    let design = (5..30).map(|step| design(200 * step)).take_while(|design| design.errors().is_empty()).last().unwrap();
    let design = design.changed("D = 24", "D = 26");
    let action = design.action("strake D", "Reduce to");
    design.cured_by(&action);
    let errors = design.changed("D = 26", &format!("D = {}", number_in(&action.title) - 0.5)).errors();
    assert!(errors.iter().any(|error| !error.contains("strake D")), "{errors:?}");
}

#[test]
fn a_reduction_does_not_hide_behind_a_waiver_or_a_missing_input() {
    let least = number_in(&tanker(&[]).action("strake T", "Reduce to").title);
    let waiver = "allow \"plate-thickness\", because \"test\"\nlet pitch";
    assert_eq!(number_in(&tanker(&[("let pitch", waiver)]).action("strake T", "Reduce to").title), least);
    assert!(!offers(&tanker(&[("  extent = 70 m .. 90 m\n", "")]), "strake T", "Reduce"));
}

#[test]
fn a_let_is_reduced_to_what_all_its_users_need() {
    let design = tanker(&[("let pitch", "let t = 19\nlet pitch"), ("T = 18", "T = t"), ("J = 18", "J = t")]);
    let action = design.action("strake J", "by changing the definition");
    let needed = number_in(&design.action("strake T", "Reduce to").title);
    assert_eq!(design.new_lines(&design.cured_by(&action)), [format!("let t = {needed}")]);
}

fn positions(design: &Design) -> Vec<String> {
    let section = design.analysis.sections[0].section();
    section.longitudinals.iter().map(|one| format!("{}.{} {}", section[one.group].name, one.number, one.root)).collect()
}

#[test]
fn a_row_is_split_and_only_its_failing_part_is_sized() {
    for place in [
        "from z 2.8, to z 15.6, every 800",
        "from z 15.6, to z 2.8, every 0.8 m",
        "from 0.8, every pitch, count 17, toward outboard",
        "from foot, every pitch, count 17",
    ] {
        let row = format!("IL = HP 260x12 DH32, {place}");
        let old = format!("IL = {TEE}, from z 2.8, to z 15.6, every 800");
        let design = tanker(&[(&old, &row), ("let pitch", "let foot = z 2.8\nlet pitch")]);
        let action = design.action("IL =", "Split the row");
        let after = design.cured_by(&action);
        assert_eq!(positions(&after), positions(&design));
        let lines = design.new_lines(&after);
        assert!(lines.len() == 2 && lines.iter().all(|line| line.starts_with("    stiffeners IL = HP ")), "{lines:?}");
        assert_eq!(lines.iter().filter(|line| line.contains("HP 260x12 DH32")).count(), 1);
        assert!(after.steel() < design.applied(&design.preferred("IL =")).steel());
    }
}

#[test]
fn a_part_of_one_stiffener_is_written_with_at() {
    let design = tanker(&[(&format!("IL = {TEE}"), "IL = HP 260x12 DH32")]);
    let failing = design.new_lines(&design.applied(&design.action("IL =", "Split the row"))).remove(0);
    let last = number_in(failing.split("to z").nth(1).unwrap().split(',').next().unwrap());
    let row = format!(
        "IL = {TEE}, from z 2.8, to z {:.1}, every 800\n    stiffeners IM = HP 260x12 DH32, from z {last}",
        last - 0.8
    );
    let design = tanker(&[(&format!("IL = {TEE}, from z 2.8"), &row)]);
    let lines = design.new_lines(&design.cured_by(&design.action("IM =", "Split the row")));
    assert!(lines[0].ends_with(&format!("DH32, at z {last}")), "{lines:?}");
}

#[test]
fn what_fails_throughout_is_not_split() {
    let design = tanker(&[(&format!("TL = {TEE}"), "TL = HP 160x8 DH32"), ("T = 18", "T = 11")]);
    assert!(!offers(&design, "TL =", "Split") && !offers(&design, "strake T", "Split"));
}

#[test]
fn a_strake_is_split_and_only_its_failing_part_is_sized() {
    for (end, second_end) in [(", to z 10", ", to z 10"), (", width 8", " m")] {
        let design = tanker(&[("I = 18 DH32, to z 10", &format!("I = 14 DH32{end}"))]);
        let after = design.cured_by(&design.action("strake I", "Split the strake"));
        let lines = design.new_lines(&after);
        assert!(
            lines.len() == 2 && lines[1].starts_with("    strake I2 = 14 DH32") && lines[1].ends_with(second_end),
            "{lines:?}"
        );
        assert!(after.steel() < design.applied(&design.preferred("strake I")).steel());
    }
}

#[test]
fn the_last_strake_is_split_with_the_files_own_line_ends() {
    let design =
        Design::of(&changed(TANKER, &[("L = 18 EH32", "L = 13.5 EH32")]).replace('\n', "\r\n").replace("  ", "\t"));
    let after = design.cured_by(&design.action("strake L", "Split the strake"));
    assert_holds_in_order(after.text(), &["\r\n\t\tstrake L = ", ", to z ", "\r\n\t\tstrake L2 = 13.5 EH32\r\n"]);
}

#[test]
fn a_seam_alone_can_cure_a_strake_that_reaches_into_a_zone_of_more_corrosion() {
    let design = tanker(&[("L = 18 EH32", "L = 13.5 EH32")]);
    let after = design.cured_by(&design.action("strake L", "each part then passes"));
    assert!((after.steel() - design.steel()).abs() < 1e-9);
}

#[test]
fn a_strake_that_another_section_overrides_is_not_split() {
    let aft = "\nsection aft {\n  based_on = midship\n  x = 75 m\n  panel bulkhead {\n    strake L = 19 EH32\n  }\n}\n";
    let design = Design::of(&(changed(TANKER, &[("L = 18 EH32", "L = 13.5 EH32")]) + aft));
    assert!(offers(&design, "L = 13.5", "Use ") && !offers(&design, "L = 13.5", "Split"));
}

#[test]
fn a_row_is_closed_up_with_as_few_stiffeners_as_will_do() {
    let design = tanker(&[("T = 18", "T = 14")]);
    let action = design.action("strake T", "Close up TL");
    assert_eq!(design.action("TL =", "Close up").edits, action.edits);
    let after = design.cured_by(&action);
    let [line] = &design.new_lines(&after)[..] else { panic!("more than one line changed") };
    assert!(line.starts_with(&format!("    stiffeners TL = {TEE}, from y ")), "{line}");

    let count = positions(&after).iter().filter(|name| name.starts_with("TL.")).count();
    assert!(action.title.contains(&format!("{count} stiffeners for 14")), "{}", action.title);
    let every = (12_000 / count) as f64;
    let one_fewer = format!("    stiffeners TL = {TEE}, from y {}, every {every}, count {}", every / 1000.0, count - 1);
    assert!(after.changed(line, &one_fewer).has("plate-thickness"));
    assert!(!offers(&after, "TL =", "Close up"));
}

#[test]
fn closing_up_keeps_a_count_and_a_unit() {
    let row = "TL = HP 280x13 DH32, from y 0.8, every 0.8 m, count 14";
    let design = tanker(&[(&format!("TL = {TEE}, from y 0.8, to y 11.2, every pitch"), row)]);
    let after = design.cured_by(&design.action("TL =", "Close up"));
    assert_holds_in_order(
        &design.new_lines(&after).concat(),
        &["HP 280x13 DH32, from y 0.", ", every 0.", " m, count "],
    );
}
