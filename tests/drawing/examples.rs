use crate::sheet::*;

const CAPESIZE: &str = include_str!("../../examples/capesize.ship");
const HANDYMAX: &str = include_str!("../../examples/handymax.ship");

#[test]
fn the_examples_pass_with_no_waiver_and_are_formatted() {
    for text in [MR, VLCC, CAPESIZE, HANDYMAX] {
        assert_eq!(complaints(text), [""; 0]);
        assert!(analyse(text).checks().all(|placed| placed.check.waiver.is_none()));
        assert!(is_formatted(text));
    }
}

#[test]
fn a_bulk_carrier_is_drawn_with_its_hatch_and_frame_brackets() {
    let svg = draw(CAPESIZE);
    assert_eq!(Sheet::parse(&svg).having("data-outline").count(), 2);
    assert!(["hatch cover", "hold_5", "side frames SF lower bracket"].iter().all(|text| svg.contains(text)));
}
