//! Adding and removing `allow`.

use crate::design::*;

const ALLOW: &str = "allow \"steel-grade\", because \"TODO: say why this is acceptable, and who agreed\"";

fn brittle(line: &str) -> Design {
    tanker(&[("strake S = 18 EH32", line)])
}

/// The placeholder reason is the only thing left to mend.
fn waived(design: &Design, action: &scantling::fixes::Action) -> Design {
    let after = design.applied(action);
    let errors = after.errors();
    assert!(
        !errors.is_empty() && errors.iter().all(|error| error.ends_with("its reason is still to be written")),
        "{errors:?}"
    );
    after
}

#[test]
fn a_waiver_opens_a_block_on_the_line_and_goes_again_with_it() {
    let design = brittle("strake S = 24 AH32 # sheer");
    let action = design.action("strake S", "Waive `steel-grade` for strake S");
    let after = waived(&design, &action);
    assert!(!action.preferred && design.diagnostics[action.diagnostics[0]].code == "steel-grade");
    assert_eq!(design.new_lines(&after), ["    strake S = 24 AH32 {", &format!("      {ALLOW}"), "    } # sheer"]);

    let mended = after.changed("S = 24 AH32", "S = 24 EH32");
    assert!(mended.has("unused-allow"));
    assert_eq!(mended.cured_by(&mended.preferred("allow")).text(), design.text().replace("S = 24 AH32", "S = 24 EH32"));
}

#[test]
fn a_waiver_joins_a_block_however_it_is_written() {
    for block in ["{}", "{ owners_extra = 0 }", "{ # note\n    }", "{\n      owners_extra = 0 # none\n    }"] {
        let design = brittle(&format!("strake S = 24 AH32 {block}"));
        let after = waived(&design, &design.action("strake S", "Waive"));
        assert!(after.text().contains(&format!("\n      {ALLOW}\n    }}\n")), "{}", after.text());
    }
}

#[test]
fn a_waiver_keeps_line_ends_and_tabs() {
    let design = Design::of(&brittle("strake S = 24 AH32").text().replace('\n', "\r\n").replace("  ", "\t"));
    let after = waived(&design, &design.action("strake S", "Waive"));
    assert!(after.text().contains(&format!("AH32 {{\r\n\t\t\t{ALLOW}\r\n\t\t}}\r\n")));
}

#[test]
fn a_section_that_inherits_the_line_gets_its_own_waiver() {
    let aft = "\nsection aft {\n  based_on = midship\n  x = 75 m\n}\n";
    let design = Design::of(&format!("{}{aft}", brittle("strake S = 24 AH32").text()));
    let after = waived(&design, &design.action("strake S", "in 2 sections"));
    assert!(
        after.text().ends_with(&format!("  x = 75 m\n  panel side {{\n    {ALLOW}\n  }}\n}}\n")),
        "{}",
        after.text()
    );
}

#[test]
fn the_hull_girder_is_waived_in_its_section() {
    let design = tanker(&[("let pitch", "still_water {\n  hogging = 2800 MNm\n}\nlet pitch")]);
    let after = design.applied(&design.action("section midship", "Waive `hull-girder-modulus` for section midship"));
    assert!(!after.has("hull-girder-modulus"));
    assert!(after.text().contains("3.2 m\n  allow \"hull-girder-modulus\""));
}

#[test]
fn a_ship_that_the_rules_do_not_cover_gets_no_waiver() {
    let design = tanker(&[("2012-01-10", "1999-01-10")]);
    assert!(design.has("applicability"));
    assert_eq!(design.titles("1999"), [""; 0]);
}

#[test]
fn an_unused_allow_goes_with_its_line() {
    let design = tanker(&[("    role = side\n", &format!("    role = side\n    {ALLOW}\n"))]);
    assert_eq!(design.cured_by(&design.preferred("allow")).text(), tanker(&[]).text());
}
