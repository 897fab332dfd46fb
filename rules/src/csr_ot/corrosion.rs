//! The corrosion allowance of each face of a member (6/3.2, 12/1.4), in tenths of a millimetre.

use scantling_hull::geometry::Point;
use scantling_hull::schema::Content;

use super::loads::Loads;
use crate::check::Basis;
use crate::net::exposure::{Allowance, CorrosionTable, Exposure, Piece, Spot, Surface};

/// m below the weather deck.
const TOP_ZONE: f64 = 3.0;

/// Table 12.1.2
fn wastage(content: Option<Content>, piece: Piece, surface: Surface, top: bool) -> u8 {
    let by_zone = |in_top, elsewhere| if top { in_top } else { elsewhere };
    match (content, surface) {
        (Some(Content::Ballast), _) if piece == Piece::FacePlate => by_zone(20, 15),
        (Some(Content::Ballast), _) => by_zone(17, 12),
        (Some(Content::CargoOil | Content::DryBulk), _) if piece == Piece::FacePlate => by_zone(17, 14),
        (Some(Content::CargoOil | Content::DryBulk), Surface::Floor) => 21,
        (Some(Content::CargoOil | Content::DryBulk), _) => by_zone(17, 10),
        (Some(Content::Fuel | Content::FreshWater), Surface::Ceiling) => 10,
        (Some(Content::Fuel | Content::FreshWater | Content::Void | Content::PipeTunnel), _) => 7,
        (Some(Content::Dry), _) => 5,
        (None, Surface::WeatherDeck) => 17,
        (None, _) => 10,
    }
}

fn least(contents: [Option<Content>; 2]) -> u8 {
    if contents == [Some(Content::Dry); 2] { 10 } else { 15 }
}

impl CorrosionTable for Loads {
    fn allowance(&self, Exposure { section, layout, .. }: Exposure, spot: &Spot) -> Allowance {
        let (content, piece) = (spot.content(), spot.piece);
        let near_deck = |point: &Point| layout.height_at(point.y) - point.z <= TOP_ZONE + 1e-9;
        let top = matches!(content, Some(Content::Ballast | Content::CargoOil))
            && spot.spaces[0].tank.is_some_and(|tank| layout[tank].under_weather_deck)
            && spot.points.iter().any(near_deck);
        let at_quay = || self.quay_zone.zip(spot.strip).is_some_and(|(zone, strip)| zone.holds(section, strip));
        let (extra, note) = match (content, spot.heated_beyond()) {
            (Some(Content::Ballast), Some(Content::CargoOil)) if piece.is_plating() => (5, "next to heated cargo"),
            (Some(Content::Ballast), Some(Content::Fuel)) if piece.is_plating() => (7, "next to heated fuel"),
            (Some(Content::Ballast), Some(Content::CargoOil)) => (3, "on a heated cargo boundary"),
            (Some(Content::CargoOil), _) if spot.surface == Surface::Floor => (0, "tank bottom"),
            (None, _) if piece == Piece::Plate && at_quay() => (5, "quay zone"),
            _ => (0, ""),
        };
        let tenths = wastage(content, piece, spot.surface, top) + extra;
        Allowance { tenths, basis: Basis::Text, notes: [if top { "top 3 m" } else { "" }, note] }
    }

    fn least_wastage(&self, spots: &[Spot; 2]) -> u8 {
        least(spots.each_ref().map(Spot::content))
    }
}

#[cfg(test)]
mod tests {
    use super::Surface::{Floor, Other, WeatherDeck};
    use super::*;
    use crate::net::exposure::total;

    #[test]
    fn the_side_by_side_method_gives_table_6_3_1() {
        let [ballast, cargo, void, dry] = [Content::Ballast, Content::CargoOil, Content::Void, Content::Dry].map(Some);
        // Each face's space, surface and extra; then the totals in the top zone and elsewhere.
        let rows = [
            ([(ballast, Other, 3), (ballast, Other, 3)], Some(4.5), 3.5),
            ([(ballast, Other, 0), (ballast, Other, 0)], Some(4.0), 3.0),
            ([(cargo, Other, 0), (cargo, Other, 0)], Some(4.0), 2.5),
            ([(None, Other, 0), (None, Other, 0)], None, 2.5),
            ([(void, Other, 0), (void, Other, 0)], None, 2.0),
            ([(dry, Other, 0), (dry, Other, 0)], None, 1.5),
            ([(ballast, Other, 0), (cargo, Floor, 0)], None, 4.0),
            ([(ballast, Other, 0), (cargo, Other, 0)], Some(4.0), 3.0),
            ([(ballast, Other, 5), (cargo, Floor, 0)], None, 4.5),
            ([(ballast, Other, 5), (cargo, Other, 0)], Some(4.5), 3.5),
            ([(ballast, Other, 0), (None, Other, 0)], Some(3.5), 3.0),
            ([(ballast, Other, 0), (None, Other, 5)], Some(4.0), 3.5),
            ([(ballast, Other, 0), (void, Other, 0)], Some(3.0), 2.5),
            ([(ballast, Other, 0), (dry, Other, 0)], Some(3.0), 2.5),
            ([(cargo, Other, 0), (void, Other, 0)], Some(3.0), 2.5),
            ([(cargo, Other, 0), (dry, Other, 0)], Some(3.0), 2.0),
        ];
        let of_piece = |piece, faces: [(Option<Content>, Surface, u8); 2], top| {
            let tenths = faces.map(|(content, surface, extra)| wastage(content, piece, surface, top) + extra);
            total(tenths, least(faces.map(|face| face.0)))
        };
        let total = |faces, top| of_piece(Piece::Plate, faces, top);
        for (content, top, elsewhere) in [(ballast, 4.5, 3.5), (cargo, 4.0, 3.5)] {
            assert_eq!(
                [true, false].map(|top| of_piece(Piece::FacePlate, [(content, Other, 0); 2], top)),
                [top, elsewhere]
            );
        }
        for (faces, top, elsewhere) in rows {
            assert_eq!(total(faces, false), elsewhere, "{faces:?}");
            assert!(top.is_none_or(|top| total(faces, true) == top), "{faces:?}");
        }
        assert_eq!(total([(cargo, Other, 0), (None, WeatherDeck, 0)], true), 4.0);
    }
}
