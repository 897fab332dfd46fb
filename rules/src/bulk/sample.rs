//! A plain bulk carrier for tests, with every dimension of its hold open to choice.

use std::sync::Arc;

use scantling_hull::model::{Section, Ship};
use scantling_hull::read::read_text;

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    /// L, B, D, T and C_B.
    pub particulars: [f64; 5],
    pub l_H: f64,
    pub h_DB: f64,
    pub B_IB: f64,
    pub h_HPL: f64,
    /// The width of a double side; 0 for a single skin.
    pub wing: f64,
    /// Further lines of the ship, and of its hold.
    pub ship: &'static str,
    pub hold: &'static str,
}

pub const CAPESIZE: Sample = Sample {
    particulars: [279.0, 45.0, 24.7, 18.2, 0.86],
    l_H: 26.0,
    h_DB: 2.5,
    B_IB: 30.0,
    h_HPL: 7.5,
    wing: 0.0,
    ship: "",
    hold: "",
};

impl Sample {
    /// The topside tank is 5 m deep, and the coaming 1.5 m high at a quarter of the breadth.
    pub fn text(&self) -> String {
        let Sample { particulars: [L, B, D, T, C_B], l_H, h_DB, B_IB, h_HPL, wing, ship, hold } = *self;
        let (side, hatch, foot, knuckle, corner) = (B / 2.0, B / 4.0, B_IB / 2.0, h_DB + h_HPL, D - 5.0);
        let (inner, x, top) = (side - wing, L / 2.0, D + 1.5);
        let extent = format!("extent = {} .. {}", x - l_H / 2.0, x + l_H / 2.0);
        let panel = |name: &str, role: &str, path: String| {
            format!("panel {name} {{\nrole = {role}\npath = {path}\nstrake A = 20 AH32\n}}\n")
        };
        let mut panels = [
            panel("bottom", "bottom", format!("(0, 0) -> ({side}, 0)")),
            panel("side", "side", format!("({side}, 0) -> ({side}, {D})")),
            panel("deck", "deck", format!("({hatch}, {D}) -> ({side}, {D})")),
            panel("coaming", "coaming\neffective = false", format!("({hatch}, {D}) -> ({hatch}, {top})")),
            panel("inner_bottom", "inner_bottom", format!("(0, {h_DB}) -> ({foot}, {h_DB})")),
            panel("hopper", "hopper", format!("({foot}, {h_DB}) -> ({inner}, {knuckle})")),
            panel("topside", "topside", format!("({inner}, {corner}) -> ({hatch}, {D})")),
        ]
        .concat();
        if wing > 0.0 {
            panels += &panel("inner_side", "inner_side", format!("({inner}, {knuckle}) -> ({inner}, {corner})"));
        } else {
            panels += &format!("space ballast = ({}, {})\n", side - 0.5, D - 0.5);
        }
        format!(
            "ship {{\ntype = bulk_carrier\ncontract = 2010-01-01\nlength = {L}\nbreadth = {B}\ndepth = {D}\ndraught = {T}\n\
             ballast_draught = {}\nblock_coefficient = {C_B}\nspeed = 14.5\n{ship}\n}}\n\
             compartment hold {{\ncontent = dry_bulk\n{extent}\n{hold}\n}}\n\
             compartment ballast {{\ncontent = ballast\n{extent}\n}}\n\
             section mid {{\nx = {x}\nweb_frame_spacing = 2.7\nspace hold = (1, {knuckle})\nspace ballast = (1, 1)\n\
             hatch cover = (0, {top}) -> ({hatch}, {top})\n{panels}}}\n",
            0.42 * T
        )
    }

    pub fn build(&self) -> (Arc<Ship>, Section) {
        build(&self.text())
    }
}

pub fn build(text: &str) -> (Arc<Ship>, Section) {
    let description = read_text(text);
    assert_eq!(description.problems, []);
    let ship = description.ship.unwrap();
    let (section, problems) = description.sections[0].build(&ship);
    assert_eq!(problems, []);
    (ship, section)
}
