//! The corrosion allowance of each face of a member (3/3 Table 1), in tenths of a millimetre.

use scantling_hull::model::Ship;
use scantling_hull::schema::{Content, Role};

use super::loads::{Loads, carries_heavy_cargo};
use crate::bulk::Place;
use crate::check::Basis;
use crate::maths::{max, min};
use crate::net::exposure::{Allowance, CorrosionTable, Exposure, Piece, Spot, Surface};

/// m below the top of the tank.
const TOP_ZONE: f64 = 3.0;

/// The lowest and highest point that counts. A longitudinal takes the value at its root.
fn heights(spot: &Spot) -> [f64; 2] {
    let [a, b] = spot.points.map(|point| point.z);
    if spot.piece == Piece::Longitudinal { [a; 2] } else { [min(a, b), max(a, b)] }
}

fn heating(spot: &Spot) -> (u8, &'static str, Basis) {
    match (spot.heated_beyond(), spot.piece.is_plating()) {
        (Some(Content::CargoOil), true) => (5, "next to heated cargo", Basis::Cross),
        (Some(Content::Fuel), true) => (7, "next to heated fuel", Basis::Cross),
        (Some(Content::CargoOil), false) => (3, "on a heated cargo boundary", Basis::Cross),
        (Some(Content::Fuel), false) => (3, "on a heated fuel boundary", Basis::Unconfirmed),
        _ => (0, "", Basis::Cross),
    }
}

impl Loads {
    fn in_hold(&self, Exposure { ship, section, .. }: Exposure, spot: &Spot) -> (u8, &'static str) {
        let hold = self.holds.at(spot.spaces[0].tank);
        let upper = hold.is_some_and(|hold| heights(spot)[0] >= hold.z_upper_part - 1e-6);
        let place = hold.zip(spot.strip).map(|(hold, strip)| hold.place(section, strip));
        let (heavy, light, note) = match (spot.piece, place) {
            (Piece::LowerStool, _) => (52, 26, "lower stool"),
            (Piece::Bulkhead | Piece::UpperStool, _) if upper => (24, 10, "upper part of a bulkhead"),
            (Piece::Bulkhead | Piece::UpperStool, _) => (30, 15, "bulkhead"),
            (Piece::Plate, Some(Place::InnerBottom | Place::Hopper)) => (37, 24, "inner bottom or hopper"),
            (Piece::LowerBracket, _) => (22, 12, "lower bracket"),
            (Piece::UpperBracket, _) => (18, 10, "upper bracket"),
            _ if upper => (18, 10, "upper part"),
            _ => (20, 12, ""),
        };
        (if wears_most(ship) { heavy } else { light }, note)
    }
}

/// BC-A or BC-B, of 150 m and more.
pub fn wears_most(ship: &Ship) -> bool {
    carries_heavy_cargo(ship) && ship.particulars.is_some_and(|ship| ship.length >= 150.0)
}

impl CorrosionTable for Loads {
    fn allowance(&self, exposure: Exposure, spot: &Spot) -> Allowance {
        let (Exposure { particulars, section, layout, .. }, [low, high]) = (exposure, heights(spot));
        let tank = spot.spaces[0].tank.map(|tank| &layout[tank]).filter(|tank| tank.under_weather_deck);
        let top = tank.is_some_and(|tank| tank.bounds.max.z - high <= TOP_ZONE + 1e-9);
        let zoned = |in_top, elsewhere| if top { (in_top, "top 3 m") } else { (elsewhere, "") };
        let role = spot.strip.filter(|_| spot.piece == Piece::Plate).map(|strip| section[strip.panel].role);
        let (is_shell, is_face_plate) = (role.is_some_and(Role::is_shell), spot.piece == Piece::FacePlate);
        let (tenths, note) = match spot.content() {
            Some(Content::Ballast) if is_face_plate => zoned(20, 15),
            Some(Content::Ballast) => zoned(17, 12),
            Some(Content::CargoOil) if is_face_plate => zoned(17, 14),
            Some(Content::CargoOil) if spot.surface == Surface::Floor => (21, "tank bottom"),
            Some(Content::CargoOil) => zoned(17, 10),
            Some(Content::DryBulk) => self.in_hold(exposure, spot),
            Some(Content::PipeTunnel) if is_shell => (12, "as a ballast tank"),
            Some(Content::Fuel | Content::FreshWater | Content::Void | Content::PipeTunnel) => (7, ""),
            Some(Content::Dry) => (5, ""),
            None if spot.surface == Surface::WeatherDeck => (17, ""),
            None if is_shell && high > particulars.ballast_draught + 1e-9 && low < particulars.draught - 1e-9 => {
                (15, "between the ballast and scantling draughts")
            }
            None => (10, ""),
        };
        let (extra, heated, basis) =
            if spot.content() == Some(Content::Ballast) { heating(spot) } else { (0, "", Basis::Cross) };
        Allowance { tenths: tenths + extra, basis, notes: [note, heated] }
    }

    fn least_wastage(&self, spots: &[Spot; 2]) -> u8 {
        if spots[0].piece.is_stiffener() { 10 } else { 15 }
    }
}
