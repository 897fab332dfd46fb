use scantling::drawing::{self, ColourBy, Options, Theme};
use scantling_rules::Status;

use crate::sheet::*;

const STRAKE: &str = "midship/bottom/A";
const COLOURINGS: [ColourBy; 4] = [ColourBy::Utilisation, ColourBy::Thickness, ColourBy::Grade, ColourBy::Corrosion];

#[test]
fn exactly_the_failing_members_are_crossed_in_every_colouring() {
    let analysis = analyse(&with_bottom_strake("6 AH32"));
    let (ship, section) = (analysis.ship().unwrap(), analysis.section(Some(0)));
    let failures = analysis.checks().filter(|placed| placed.check.status() == Status::Fail);
    let failing: Vec<String> = failures.map(|placed| placed.check.member.name(ship, section)).collect();
    assert!(failing.contains(&STRAKE.to_owned()));
    for colour_by in COLOURINGS {
        let svg = drawing::draw(&analysis, 0, Options { colour_by, theme: Theme::Dark });
        let sheet = Sheet::parse(&svg);
        for member in sheet.having("data-member") {
            let name = member.attribute("data-member").unwrap().to_owned();
            assert_eq!(has_cross(member), failing.contains(&name), "{name}");
            if colour_by == ColourBy::Utilisation {
                assert_eq!(sheet.legend_for(member) == "fails", failing.contains(&name), "{name}");
            }
        }
        assert!(title(sheet.member(STRAKE)).contains("CSR-OT"));
    }
}

#[test]
fn a_passing_member_is_in_the_class_of_its_highest_utilisation() {
    let analysis = analyse(VLCC);
    let svg = drawing::draw(&analysis, 0, Options::default());
    let sheet = Sheet::parse(&svg);
    let mut compared = 0;
    for member in sheet.having("data-member").filter(|member| member.attribute("data-status") != Some("not checked")) {
        let name =
            |check: &scantling_rules::Check| check.member.name(analysis.ship().unwrap(), analysis.section(Some(0)));
        let own = analysis.sections[0].checks().filter(|check| Some(&*name(check)) == member.attribute("data-member"));
        let highest = own.filter_map(|check| check.margin_used()).fold(0.0, f64::max);
        let class = numbers(sheet.legend_for(member));
        assert!(highest <= class[class.len() - 1] && (class.len() == 1 || highest > class[0]), "{}", title(member));
        compared += 1;
    }
    assert!(compared > 100);
}

#[test]
fn what_is_not_checked_never_looks_as_if_it_passed() {
    let no_extent = edited(MR, "  content = cargo_oil\n  extent = tanks_3\n", "  content = cargo_oil\n");
    let svg = draw(&no_extent);
    let sheet = Sheet::parse(&svg);
    assert_eq!(sheet.legend_for(sheet.member("midship/inner_bottom/A")), "not checked");
    assert!(title(sheet.member("midship/inner_bottom/A")).contains("needs `extent`"));

    for text in [BOX, &edited(MR, "2012-09-20", "1999-09-20"), &edited(MR, "depth = 19 m", "depth = oops")] {
        let svg = draw(text);
        let sheet = Sheet::parse(&svg);
        assert!(sheet.having("data-member").count() > 10);
        assert!(sheet.having("data-member").all(|member| sheet.legend_for(member) == "not checked"));
        assert!(!sheet.says(" pass"));
    }
}

#[test]
fn a_member_that_lacks_one_check_is_told_apart() {
    let svg = draw(MR);
    let sheet = Sheet::parse(&svg);
    let bilge = sheet.member("midship/bilge/E");
    assert!(bilge.children().any(|shape| shape.has_attribute("stroke-dasharray")));
    assert!(title(bilge).contains("is not checked for") && sheet.says("* partly checked"));
}

#[test]
fn a_waived_failure_has_a_colour_of_its_own() {
    let waiver = "  panel bottom {\n    allow \"steel-grade\", because \"a test\"\n";
    let svg = draw(&edited(&with_bottom_strake("40 AH32"), "  panel bottom {\n", waiver));
    let sheet = Sheet::parse(&svg);
    assert_eq!(sheet.legend_for(sheet.member(STRAKE)), "waived");
}

#[test]
fn a_weak_hull_girder_is_named_in_the_heading() {
    let svg = draw(&format!("{MR}\nstill_water {{\n  hogging = 9000 MNm\n}}\n"));
    let sheet = Sheet::parse(&svg);
    assert!(sheet.texts().iter().any(|text| text.starts_with("Also fails") && text.contains("hull-girder-modulus")));
    assert!(!Sheet::parse(&draw(MR)).says("Also fails"));
}

#[test]
fn the_legend_gives_back_thickness_grade_and_corrosion() {
    let text = with_bottom_strake("48 EH40");
    let legend = |colour_by| {
        let svg = draw_by(&text, colour_by);
        let sheet = Sheet::parse(&svg);
        sheet.legend_for(sheet.member(STRAKE)).to_owned()
    };
    assert_eq!([ColourBy::Thickness, ColourBy::Grade, ColourBy::Corrosion].map(legend), ["48", "EH40", "3"]);
}

#[test]
fn every_option_gives_another_drawing_with_presentation_attributes_only() {
    let analysis = analyse(MR);
    let mut drawings = std::collections::HashSet::new();
    for (colour_by, theme) in COLOURINGS.into_iter().flat_map(|by| [(by, Theme::Light), (by, Theme::Dark)]) {
        let svg = drawing::draw(&analysis, 0, Options { colour_by, theme });
        assert!(
            Sheet::parse(&svg).0.descendants().all(|node| !node.has_tag_name("style") && !node.has_attribute("style"))
        );
        assert!(drawings.insert(svg));
    }
}
