//! What the faces of bulkheads, primary members and their fittings are exposed to.

use scantling_hull::geometry::Point;
use scantling_hull::model::{BulkheadId, Duty, Host, PartId, PrimaryId};

use super::exposure::{Addition, Exposure, Piece, Space, Spot, Surface};

impl Spot<'_> {
    pub(super) fn transverse(piece: Piece, spaces: [Space; 2], points: [Point; 2]) -> Self {
        Spot { piece, surface: Surface::Other, spaces, strip: None, points }
    }
}

impl Exposure<'_> {
    /// For the part as a whole, and for a primary member's face plate.
    pub fn of_part(&self, id: PartId) -> [Addition; 2] {
        let own = match self.section[id].duty {
            Duty::Plating { bulkhead, heights, .. } => self.plate(bulkhead, None, heights),
            Duty::Shelf { bulkhead, upper } | Duty::StoolSides { bulkhead, upper, .. } => {
                self.plate(bulkhead, Some(upper), self.section[bulkhead].stool_heights(upper))
            }
            Duty::Stiffeners { bulkhead, row } => {
                let ([own, beyond], points) = self.bulkhead_spaces(bulkhead, row.stool, row.heights);
                // Which side of the bulkhead they stand on is not known.
                let sides = [[beyond, own], [own, beyond]].into_iter().take(if row.stool.is_some() { 1 } else { 2 });
                self.largest(
                    sides.map(|sides| self.addition([Spot::transverse(Piece::BulkheadStiffener, sides, points); 2])),
                )
            }
            Duty::Primary { primary, stretch } => {
                return [Piece::Web, Piece::FacePlate].map(|piece| self.inside(primary, stretch, piece));
            }
            Duty::FrameBracket { frames, upper, .. } => {
                self.along_frames(frames, if upper { Piece::UpperBracket } else { Piece::LowerBracket })
            }
            duty => match duty.host() {
                Some(Host::Primary(primary)) => self.inside(primary, None, Piece::Web),
                Some(Host::Stiffeners(group)) => {
                    self.largest(self.section[group].longitudinals().map(|id| self.of_longitudinal(id)))
                }
                None => self.largest([].into_iter()),
            },
        };
        [own; 2]
    }

    /// The tank, then what lies beyond the bulkhead or inside the stool; and the points at those heights nearest the deck.
    fn bulkhead_spaces(&self, id: BulkheadId, stool: Option<bool>, heights: [f64; 2]) -> ([Space; 2], [Point; 2]) {
        let bulkhead = &self.section[id];
        let [own, beyond] =
            bulkhead.sides.map(|(tank, compartment)| self.space(Some(tank)).holding(self.ship, Some(compartment)));
        let beyond =
            stool.map_or(beyond, |upper| own.holding(self.ship, bulkhead.stool(upper).and_then(|stool| stool.inside)));
        ([own, beyond], heights.map(|z| Point::new(self.layout[bulkhead.sides[0].0].bounds.max.y, z)))
    }

    fn plate(&self, bulkhead: BulkheadId, stool: Option<bool>, heights: [f64; 2]) -> Addition {
        let ([own, beyond], points) = self.bulkhead_spaces(bulkhead, stool, heights);
        let piece = stool.map_or(Piece::Bulkhead, |upper| if upper { Piece::UpperStool } else { Piece::LowerStool });
        self.addition([[own, beyond], [beyond, own]].map(|sides| Spot::transverse(piece, sides, points)))
    }

    fn inside(&self, id: PrimaryId, stretch: Option<[f64; 2]>, piece: Piece) -> Addition {
        let primary = &self.section[id];
        let points = stretch.map_or(primary.ends, |stretch| {
            stretch.map(|along| primary.ends[0].toward(primary.ends[1], along / primary.length))
        });
        self.addition([Spot::transverse(piece, [self.space(primary.space); 2], points); 2])
    }
}
