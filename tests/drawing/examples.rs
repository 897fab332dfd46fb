use crate::sheet::*;

#[test]
fn the_examples_pass_with_no_waiver_and_are_formatted() {
    for text in [MR, VLCC] {
        assert_eq!(complaints(text), [""; 0]);
        assert!(analyse(text).checks().all(|placed| placed.check.waiver.is_none()));
        assert!(is_formatted(text));
    }
}
