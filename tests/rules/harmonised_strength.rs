//! Buckling, collapse, impact and transverse structure under CSR-H.

use crate::case::Base::{Midship, Mr, Region};
use crate::case::{Base, Case};

fn harmonised(base: Base) -> Case {
    base.with("type =", "type = oil_tanker\nrules = csr_h")
}

fn edited(base: Base, place: &'static str, text: &str) -> Case {
    harmonised(base).and(place, text).at(place)
}

pub fn failures() -> Vec<Case> {
    let thin_deck = || {
        edited(Mr, "panel deck/let plating", "let plating = 5 mm")
            .and("panel deck/let longitudinal", "let longitudinal = HP 100x6")
            .at("section midship")
    };
    let light_web = "deck_transverse centre_deck_web = T 900x14+250x20 AH32 {";
    vec![
        thin_deck().fails("ultimate-strength").saying("CSR-H"),
        thin_deck().fails("residual-strength"),
        thin_deck().fails("plate-buckling").at("panel deck/strake B").saying("CSR-H"),
        thin_deck().fails("stiffener-buckling").at("panel deck/stiffeners DL").saying("CSR-H"),
        edited(Midship, "web-frame.ship/deck_transverse centre_deck_web", light_web)
            .fails("primary-modulus")
            .saying("CSR-H"),
        edited(Region, "bow.ship/panel side/strake S", "strake S = 14 AH36").fails("bow-impact").saying("CSR-H"),
    ]
}
