//! The corrosion allowance of each face of a member (3/3 Table 1), in tenths of a millimetre.

use scantling_hull::model::Particulars;
use scantling_hull::schema::{Content, Notation, Role};

use super::loads::Loads;
use crate::bulk::Place;
use crate::check::Basis;
use crate::net::exposure::{Allowance, CorrosionTable, Exposure, Piece, Spot, Surface};

/// m below the top of a tank.
const TOP_ZONE: f64 = 3.0;
/// The cosine of 20 degrees: a deck within that of level counts as horizontal.
const LEVEL: f64 = 0.9396;

/// Whether it is a BC-A or BC-B ship. The notations begin at 150 m.
pub fn carries_heavy_cargo(ship: &Particulars) -> bool {
    ship.notation.value != Notation::BcC && ship.length >= 150.0
}

impl Loads {
    /// For a ship that carries heavy cargo, and for any other.
    fn in_hold(&self, Exposure { section, .. }: Exposure, spot: &Spot, [low, _]: [f64; 2]) -> ([u8; 2], &'static str) {
        let hold = self.holds.at(spot.spaces[0].tank);
        let upper = hold.is_some_and(|hold| low >= hold.z_upper_part - 0.001);
        match (spot.piece, hold.zip(spot.strip).map(|(hold, strip)| hold.place(section, strip))) {
            (Piece::LowerStool, _) => ([52, 26], "lower stool"),
            (Piece::Bulkhead | Piece::UpperStool, _) if upper => ([24, 10], "upper part"),
            (Piece::Bulkhead | Piece::UpperStool, _) => ([30, 15], ""),
            (Piece::LowerBracket, _) => ([22, 12], "lower bracket"),
            (Piece::UpperBracket, _) => ([18, 10], "upper bracket"),
            (Piece::Plate, Some(Place::InnerBottom)) => ([37, 24], "inner bottom"),
            (Piece::Plate, Some(Place::Hopper)) => ([37, 24], "hopper slope"),
            _ if upper => ([18, 10], "upper part"),
            _ => ([20, 12], ""),
        }
    }
}

impl CorrosionTable for Loads {
    fn allowance(&self, exposure: Exposure, spot: &Spot) -> Allowance {
        let Exposure { particulars: ship, section, layout, .. } = exposure;
        // A longitudinal takes the value at its foot.
        let [a, b] = [0, usize::from(spot.piece != Piece::Longitudinal)].map(|end| spot.points[end].z);
        let heights @ [low, high] = [a.min(b), a.max(b)];
        let shell = spot
            .strip
            .filter(|_| spot.piece == Piece::Plate)
            .map(|strip| section[strip.panel].role)
            .filter(|role| role.is_shell());
        let in_top = || {
            let tank = spot.spaces[0].tank.map(|tank| &layout[tank]);
            tank.is_some_and(|tank| tank.under_weather_deck && high > tank.bounds.max.z - TOP_ZONE + 1e-9)
        };
        let by_zone = |top, lower| if in_top() { (top, "top 3 m") } else { (lower, "") };
        let (tenths, note) = match spot.content() {
            Some(Content::Ballast) if spot.piece == Piece::FacePlate => by_zone(20, 15),
            Some(Content::Ballast) => by_zone(17, 12),
            Some(Content::DryBulk) => {
                let (tenths, note) = self.in_hold(exposure, spot, heights);
                (tenths[usize::from(!carries_heavy_cargo(ship))], note)
            }
            Some(Content::PipeTunnel) if shell.is_some() => (12, "shell, as in a ballast tank"),
            Some(Content::Fuel | Content::FreshWater | Content::Void | Content::PipeTunnel) => (7, ""),
            Some(Content::Dry | Content::CargoOil) => (5, ""),
            None if spot.surface == Surface::WeatherDeck
                && spot.strip.is_some_and(|strip| strip.normal().z.abs() >= LEVEL) =>
            {
                (17, "")
            }
            None if shell == Some(Role::Side) && high > ship.ballast_draught + 1e-9 && low < ship.draught - 1e-9 => {
                (15, "between the waterlines")
            }
            None => (10, ""),
        };
        let heated = spot.content() == Some(Content::Ballast)
            && spot.heated_beyond() == Some(Content::Fuel)
            && spot.piece.is_plating();
        let (extra, why) = if heated { (7, "next to heated fuel") } else { (0, "") };
        // The table was read, but the rounding of the sum is that of the harmonised rules.
        Allowance { tenths: tenths + extra, basis: Basis::Cross, notes: [note, why] }
    }

    fn least_wastage(&self, spots: &[Spot; 2]) -> u8 {
        if spots[0].piece.is_stiffener() { 0 } else { 15 }
    }
}
