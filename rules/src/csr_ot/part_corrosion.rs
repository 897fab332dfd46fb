//! Corrosion additions of bulkheads, primary members and their fittings.

use scantling_hull::geometry::Point;
use scantling_hull::model::{BulkheadId, Duty, Host, PartId, PrimaryId};

use super::corrosion::{Addition, Exposure, Space, Surface};

impl Exposure<'_> {
    /// For the part as a whole, and for a primary member's face plate.
    pub fn of_part(&self, id: PartId) -> [Addition; 2] {
        let own = match self.section[id].duty {
            Duty::Plating { bulkhead, heights, .. } => self.plate(bulkhead, None, heights[1]),
            Duty::Shelf { bulkhead, upper } | Duty::StoolSides { bulkhead, upper, .. } => {
                self.plate(bulkhead, Some(upper), self.section[bulkhead].stool_heights(upper)[1])
            }
            Duty::Stiffeners { bulkhead, row } => {
                let ([own, beyond], point) = self.bulkhead_spaces(bulkhead, row.stool, row.heights[1]);
                // Which side of the bulkhead they stand on is not known.
                let sides = [[beyond, own], [own, beyond]].into_iter().take(if row.stool.is_some() { 1 } else { 2 });
                Addition::largest(sides.map(|sides| self.stiffener(sides, Surface::Other, &[point])))
            }
            Duty::Primary { primary, stretch } => {
                return [Surface::Other, Surface::FacePlate].map(|surface| self.inside(primary, stretch, surface));
            }
            duty => match duty.host() {
                Some(Host::Primary(primary)) => self.inside(primary, None, Surface::Other),
                Some(Host::Stiffeners(group)) => {
                    Addition::largest(self.section[group].longitudinals().map(|id| self.of_longitudinal(id)))
                }
                None => Addition::largest([].into_iter()),
            },
        };
        [own; 2]
    }

    /// The tank, then what lies beyond the bulkhead or inside the stool; and the point at that height nearest the deck.
    fn bulkhead_spaces(&self, id: BulkheadId, stool: Option<bool>, z: f64) -> ([Space; 2], Point) {
        let bulkhead = &self.section[id];
        let [own, beyond] =
            bulkhead.sides.map(|(tank, compartment)| self.space(Some(tank)).holding(self.ship, Some(compartment)));
        let beyond =
            stool.map_or(beyond, |upper| own.holding(self.ship, bulkhead.stool(upper).and_then(|stool| stool.inside)));
        ([own, beyond], Point::new(self.layout[bulkhead.sides[0].0].bounds.max.y, z))
    }

    fn plate(&self, bulkhead: BulkheadId, stool: Option<bool>, z: f64) -> Addition {
        let ([own, beyond], point) = self.bulkhead_spaces(bulkhead, stool, z);
        Addition::of([[own, beyond], [beyond, own]].map(|sides| self.plate_face(sides, Surface::Other, &[point])))
    }

    fn inside(&self, id: PrimaryId, stretch: Option<[f64; 2]>, surface: Surface) -> Addition {
        let primary = &self.section[id];
        let points = stretch.map_or(primary.ends, |stretch| {
            stretch.map(|along| primary.ends[0].toward(primary.ends[1], along / primary.length))
        });
        Addition::of([self.face(self.space(primary.space), surface, &points); 2])
    }
}
