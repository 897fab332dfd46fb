use scantling::template::{self, Order, bulk_carrier};
use scantling_hull::model::Date;
use scantling_hull::schema::Edition;

use crate::sheet::*;

const BEFORE_2015: Option<Date> = Some(Date { year: 2014, month: 6, day: 1 });

fn tanker(length: Option<f64>, breadth: Option<f64>, depth: Option<f64>) -> Result<String, String> {
    template::tanker(Order { dimensions: [length, breadth, depth], contract: BEFORE_2015 })
}

fn edition(text: &str) -> Option<Edition> {
    scantling_rules::edition_of(analyse(text).ship()?)
}

fn dimensions(text: &str) -> Option<[f64; 3]> {
    analyse(text).ship()?.particulars.map(|ship| [ship.length, ship.breadth, ship.depth])
}

#[test]
fn the_default_is_an_mr_tanker_no_heavier_than_the_example() {
    let text = tanker(None, None, None).unwrap();
    assert_eq!(dimensions(&text), Some([174.0, 32.2, 19.0]));
    assert_eq!(complaints(&text), [""; 0]);
    assert!(is_formatted(&text));
    let steel = |text| analyse(text).sections[0].section().steel_per_metre();
    assert!(steel(&text) < 1.05 * steel(MR), "{} t/m", steel(&text));
}

#[test]
fn every_size_of_tanker_passes() {
    for (length, breadth, depth) in [
        (150.0, None, None),
        (187.654, Some(27.345), Some(17.07)),
        (233.0, Some(42.0), Some(21.0)),
        (264.0, Some(48.0), Some(23.2)),
        (320.0, Some(60.0), Some(30.0)),
        (400.0, None, None),
    ] {
        let text = tanker(Some(length), breadth, depth).unwrap();
        assert_eq!(complaints(&text), [""; 0], "{length} m");
        assert_eq!(dimensions(&text).unwrap()[0], length);
        assert!(is_formatted(&text), "{length} m");
        assert_eq!(text.contains("space cargo_wing"), length > 300.0, "{length} m");
    }
}

#[test]
fn a_ship_with_no_contract_date_passes_the_harmonised_rules() {
    for text in [template::tanker, bulk_carrier].map(|design| design(Order::default()).unwrap()) {
        assert_eq!(edition(&text), Some(Edition::CsrH));
        assert_eq!(complaints(&text), [""; 0]);
        assert!(is_formatted(&text));
    }
}

#[test]
fn small_and_large_bulk_carriers_pass_either_edition() {
    for (dimensions, contract, rules) in
        [([110.0, 18.0, 10.0], None, Edition::CsrH), ([284.0, 45.0, 24.8], BEFORE_2015, Edition::CsrBc)]
    {
        let text = bulk_carrier(Order { dimensions: dimensions.map(Some), contract }).unwrap();
        assert_eq!(edition(&text), Some(rules));
        assert_eq!(complaints(&text), [""; 0], "{dimensions:?}");
        assert!(is_formatted(&text));
    }
    let short = bulk_carrier(Order { dimensions: [Some(89.0), None, None], contract: None });
    assert!(short.unwrap_err().contains("bulk carriers with a length from 90 m"));
}

#[test]
fn missing_dimensions_follow_in_proportion() {
    assert_eq!(dimensions(&tanker(None, Some(35.42), None).unwrap()), Some([191.4, 35.42, 20.9]));
}

#[test]
fn unusual_proportions_leave_only_their_own_warning() {
    let found = complaints(&tanker(Some(160.0), Some(34.0), Some(17.0)).unwrap());
    assert!(matches!(&found[..], [only] if only.starts_with("proportions: ")), "{found:?}");
}

#[test]
fn dimensions_that_make_no_tanker_are_refused_with_the_reason() {
    for ([length, breadth, depth], reason) in [
        ([Some(149.9), None, None], "from 150 m to 500 m, not 149.9 m"),
        ([Some(0.01); 3], "from 150 m to 500 m, not 0.01 m"),
        ([Some(1e300), None, None], "from 150 m to 500 m"),
        ([None, Some(20.0), None], "would be 108.1 m; give its length too"),
        ([Some(f64::NAN), None, None], "the length must be a number of metres above zero"),
        ([None, Some(f64::INFINITY), None], "the breadth must be"),
        ([None, None, Some(-19.0)], "the depth must be"),
        ([Some(174.0), Some(3.0), None], "length over breadth is 58"),
        ([Some(174.0), Some(32.0), Some(190.0)], "breadth over depth is 0.17"),
    ] {
        let error = tanker(length, breadth, depth).unwrap_err();
        assert!(error.contains(reason), "{error}");
    }
}

/// The editors' tests retype this number.
#[test]
fn bottom_strake_a_keeps_its_place_when_the_length_changes_a_little() {
    let place = |length| {
        let text = template::tanker(Order { dimensions: [length, None, None], contract: None }).unwrap();
        assert!(text.contains("\nsection midship {\n"));
        let mut bottom = text.lines().enumerate().skip_while(|(_, line)| *line != "  panel bottom {");
        let (line, _) = bottom.find(|(_, line)| line.starts_with("    strake A = 1")).unwrap();
        assert!(bottom.any(|(_, line)| line.starts_with("    stiffeners") && line.contains("every")));
        line
    };
    assert_eq!(place(None), place(Some(174.5)));
}
