//! What a hover says, and in which order.

use scantling::fixes::{ActionKind, actions};
use scantling::views::{code_lenses, hover, inlay_hints};
use scantling_hull::schema::{self, all_statements};
use scantling_hull::span::FileId;
use scantling_rules::all_rules;
use scantling_syntax::{TextRange, TextSize};

use crate::design::*;

#[test]
fn a_strake_gives_verdict_table_formula_corrosion_and_basis() {
    let design = tanker(&[("T = 18", "T = 13")]);
    let (hover, needed) = (design.hover("T = |13"), number_in(&design.preferred("strake T").title));
    let verdict = format!("**Fails**: inner_bottom strake T is 13.0 mm; CSR-OT Table 8.2.4 requires {needed:.1} mm\n");
    assert!(hover.starts_with(&verdict), "{hover}");
    assert_holds_in_order(
        &hover,
        &[
            "Governed by `plate-thickness`, utilisation 1.",
            "(net): ",
            "| Rule ",
            "| plate-thickness ",
            "| **fail** ",
            "| slenderness ",
            "```text\nt_net = 0.0158 * alpha_p * s * sqrt(",
            "= 0.0158 * 1 * 800 * sqrt(",
            "mm  [Table 8.2.4]",
            "where\n",
            "  s = 800 mm",
            "  P_in = ",
            "Corrosion addition 4 mm: ",
            "= 3.3, rounded up to 3.5, plus 0.5 in reserve",
            "cargo (cargo oil)",
            "ballast (ballast)",
            "Renewal thickness 9 mm",
            "*Basis ",
            "`scantling explain tanker.ship midship/inner_bottom/T`",
        ],
    );
    assert_eq!(design.hover("strake |T"), hover);
    assert!(design.hover("T = 13 |DH32").starts_with(&hover));
}

#[test]
fn a_row_names_each_rules_worst_member() {
    let hover =
        tanker(&[(&format!("IL = {TEE}, from z 2.8, to z 15.6"), "IL = HP 260x12 DH32, from z 15.6, to z 2.8")])
            .hover("IL =");
    assert!(hover.starts_with("**Fails**: inner_side stiffener IL.17 has a net modulus"), "{hover}");
    let row = hover.lines().find(|line| line.starts_with("| stiffener-modulus")).unwrap();
    assert!(row.contains("| IL.17 ") && hover.matches("| stiffener-modulus").count() == 1, "{hover}");
    assert!(hover.contains("```text\nZ_req = "), "{hover}");
}

#[test]
fn a_line_that_two_sections_share_names_the_worse() {
    let aft = "\nsection aft {\n  based_on = midship\n  x = 75 m\n  owners_extra = 4 mm\n}\n";
    let hover = Design::of(&format!("{TANKER}{aft}")).hover("T = 18");
    assert_holds_in_order(
        &hover,
        &["**Fails**: in section aft, ", "| aft/inner_bottom/T ", "explain tanker.ship aft/"],
    );
}

#[test]
fn what_is_not_checked_is_never_shown_as_a_pass() {
    let hover = tanker(&[("  extent = 70 m .. 90 m\n", "")]).hover("T = 18");
    assert_holds_in_order(
        &hover,
        &["**Not fully checked**", "| not checked", "**Not checked** (`plate-thickness`", "`extent`"],
    );
    for (change, reason) in [
        (("T = 18 DH32", "T = 18 DH32, to"), "error"),
        (("(14, 0) -> (14, 16)", "(14, 0) -> (14, 15.5)"), "error"),
        (("oil_tanker", "other"), "`type = other`"),
        (("2012-01-10", "1999-01-10"), "2006"),
    ] {
        let hover = tanker(&[change]).hover("T = 18");
        assert!(hover.starts_with("**Not checked**") && hover.contains(reason) && !hover.contains("pass"), "{hover}");
    }
}

#[test]
fn a_waiver_shows_its_reason_as_text() {
    let line = "\"<b>S\" = 24 AH32 {\n allow \"steel-grade\", because \"see [memo](x) | *7*\"\n}";
    let hover = tanker(&[("S = 18 EH32", line)]).hover("<b>");
    assert!(hover.contains(r"**Waived** (`steel-grade`): see \[memo\](x) \| \*7\*"), "{hover}");
    assert!(hover.contains(r"side strake \<b\>S is AH32") && !hover.starts_with("**Passes"), "{hover}");
}

#[test]
fn a_section_gives_its_verdict_hull_girder_and_properties() {
    let design = tanker(&[]);
    let steel = format!("Steel {:.2} t/m", design.steel());
    let parts = [
        "**section midship**: ",
        &steel,
        "| hull-girder-modulus ",
        "| Neutral axis ",
        "Given: `x = 80 m`",
        "`symmetric`: `true`",
    ];
    assert_holds_in_order(&design.hover("midship"), &parts);
    assert!(tanker(&[("T = 18", "T = 13")]).hover("midship").starts_with("**Fails**: inner_bottom strake T"));
}

#[test]
fn ship_compartment_and_panel_tell_given_values_from_defaults() {
    let design = tanker(&[("T = 18", "T = 13")]);
    let ship = [
        "**ship Test tanker** under CSR-OT",
        "section midship: ",
        "Given: ",
        "`speed = 14 kn`",
        "Defaults: ",
        "`bilge_keels`: `true`",
    ];
    assert_holds_in_order(&design.hover("Test tanker"), &ship);
    assert_holds_in_order(
        &design.hover("compartment |ballast"),
        &["`exchange = sequential`", "Defaults: `density`: 1.025 t/m3"],
    );
    assert_eq!(design.hover("space |ballast"), design.hover("compartment |ballast"));
    assert_holds_in_order(
        &design.hover("panel |inner_bottom"),
        &["**Fails**", "| T ", "Given: `role = inner_bottom`", "`effective`: `true`"],
    );
}

#[test]
fn words_explain_themselves_with_no_ship_and_among_errors() {
    let design = Design::of(
        "let gap = 2 * 400 mm\nlet bad = 1 m + 1 t\n} ?\npanel p {\n role = Hopper\n radius = 9 ft\n strake A = 20 eh36, to z 3\n \
         stiffeners S = L 250x90x12x16 A, every gap, toward up, count bad\n allow \"slenderness\"\n}\nspeed = 9 KN\n",
    );
    for (needle, expected) in [
        ("strake", schema::STRAKE.help),
        ("radius", "Default: straight"),
        ("Hopper", "**hopper**: The sloping plate"),
        ("9 |ft", "1 ft is 0.3048 m"),
        ("KN", "**kn**: the unit of a speed"),
        ("eh36", "**EH36**: steel with a yield stress of 355 N/mm2"),
        ("to z", "Where the strake ends"),
        ("z 3", "height above the baseline"),
        ("L 250", "Rolled angle"),
        ("every |gap", "let gap = 800 mm"),
        ("let |gap", "let gap = 800 mm"),
        ("count |bad", "has no value"),
        ("toward |up", "Upward"),
        ("slenderness", "**slenderness**: CSR-OT"),
    ] {
        assert!(design.hover(needle).contains(expected), "`{needle}` gives: {}", design.hover(needle));
    }
    assert_eq!(design.hover("} |?"), "");
}

#[test]
fn a_material_of_ones_own_gives_its_values() {
    let design =
        tanker(&[("let pitch", "material HT27 {\n  yield = 265\n}\nlet pitch"), ("T = 18 DH32", "T = 18 HT27")]);
    assert!(design.hover("18 |HT27").contains("**HT27**: steel with a yield stress of 265 N/mm2"));
}

#[test]
fn every_keyword_property_and_rule_has_a_meaning() {
    for statement in all_statements() {
        let parent = all_statements().into_iter().find(|parent| parent.children.contains(&statement));
        let outer = parent.map(|parent| format!("{} outer {{\n", parent.keyword)).unwrap_or_default();
        let closing = if parent.is_some() { "}\n" } else { "" };
        let lines: String = statement.properties.iter().map(|property| format!("\t{} = 1\n", property.name)).collect();
        let design = Design::of(&format!("{outer} {} inner {{\n{lines}}}\n{closing}", statement.keyword));
        assert!(
            design.hover(&format!(" |{} inner", statement.keyword)).contains(statement.help),
            "{}",
            statement.keyword
        );
        for property in statement.properties {
            assert!(design.hover(&format!("\t|{} = ", property.name)).contains(property.help), "{}", property.name);
        }
    }
    for rule in all_rules() {
        assert!(Design::of(&format!("allow \"{}\"", rule.id)).hover(rule.id).starts_with(&format!("**{}**", rule.id)));
    }
}

#[test]
fn half_typed_lines_are_answered_within_the_text() {
    let line = "stiffeners \"Ø\" = HP 200x10 DH32, from y 0.8, every pitch, count 14 { allow \"slenderness\" }";
    let old = format!("stiffeners TL = {TEE}, from y 0.8, to y 11.2, every pitch");
    for (typed, _) in line.char_indices().step_by(3) {
        let design = tanker(&[(&old, &format!("{}# end", &line[..typed]))]);
        let (analysis, all, (file, end)) =
            (&design.analysis, TextRange::up_to(TextSize::of(design.text())), design.find("# end"));
        for offset in (0..=typed as u32).map(|back| end - TextSize::new(back)).step_by(4) {
            assert!(hover(analysis, file, offset).is_none_or(|hover| hover.range.contains_inclusive(offset)));
        }
        assert!(inlay_hints(analysis, file, all).iter().all(|hint| design.text().is_char_boundary(hint.offset.into())));
        assert_eq!(code_lenses(analysis, FileId(0)).len(), 1);
        let offered = actions(analysis, &design.diagnostics, file, TextRange::empty(end), &ActionKind::ALL, &|| false);
        assert!(offered.iter().flat_map(|action| &action.edits).all(|edit| all.contains_range(edit.location.range)));
    }
}
