//! Loads on the hull girder that the designer states.

use super::Fallback::Derived;
use super::*;
use crate::units::{KN, KNM};

/// Sagging may be written with either sign.
const HOGGING: Type = number(KNM, 0.0, 1e8);
const SAGGING: Type = number(KNM, -1e8, 1e8);

const SHEAR: Type = number(KN, -1e7, 1e7);

pub static STILL_WATER: Statement = Statement {
    keyword: "still_water",
    repeats: true,
    help: "Permissible still water loads. One statement with no `x` holds for the whole length; \
           with `x`, values run linearly from station to station.",
    example: "still_water {\n  hogging = 1050 MNm\n  sagging = 780 MNm\n}",
    name: Naming::Optional,
    properties: &[
        property("x", Type::Station, Derived("the whole length"), "The station."),
        property("hogging", HOGGING, Derived("the rule minimum"), "Seagoing hogging moment."),
        property("sagging", SAGGING, Derived("the rule minimum"), "Seagoing sagging moment, with either sign."),
        property("harbour_hogging", HOGGING, Derived("1.25 times seagoing"), "Hogging moment in harbour."),
        property(
            "harbour_sagging",
            SAGGING,
            Derived("1.25 times seagoing"),
            "Sagging moment in harbour, with either sign.",
        ),
        property(
            "full_load_sagging",
            SAGGING,
            Derived("`sagging`, as a safe-side stand-in"),
            "The greatest sagging moment in the homogeneous full load, for ultimate strength.",
        ),
        property(
            "full_load_moment",
            SAGGING,
            Derived("no credit for compression"),
            "For CSR-OT's fatigue: the actual moment in the full load at departure. Hogging is positive and sagging negative.",
        ),
        property(
            "ballast_moment",
            SAGGING,
            Derived("no credit for compression"),
            "For CSR-OT's fatigue: the actual moment in normal ballast at departure. Hogging is positive and sagging negative.",
        ),
        property("shear", SHEAR, Derived("the rule minimum at the tank's ends"), "Seagoing shear force."),
        property("negative_shear", SHEAR, Derived("`shear`"), "Seagoing negative shear force, with either sign."),
        property(
            "harbour_shear",
            SHEAR,
            Derived("1.25 times seagoing, and at least the rule minimum"),
            "Shear force in harbour.",
        ),
        property(
            "harbour_negative_shear",
            SHEAR,
            Derived("`harbour_shear`"),
            "Negative shear force in harbour, with either sign.",
        ),
        property(
            "flooded_hogging",
            HOGGING,
            Derived("as seagoing"),
            "A bulk carrier's hogging moment with a hold flooded.",
        ),
        property(
            "flooded_sagging",
            SAGGING,
            Derived("as seagoing"),
            "A bulk carrier's sagging moment with a hold flooded.",
        ),
        property(
            "flooded_shear",
            SHEAR,
            Derived("as seagoing"),
            "A bulk carrier's greatest shear force of either sign with a hold flooded.",
        ),
    ],
    block: true,
    ..PLAIN
};
