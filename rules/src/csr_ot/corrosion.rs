//! Corrosion additions, from what each face of a member is exposed to (6/3.2, 12/1.4).
//!
//! Allowances are in tenths of a millimetre, so that rounding their sum up is exact.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Layout, Side, Strip};
use scantling_hull::model::{CompartmentId, GroupId, LongitudinalId, Section, Ship, StrakeId};
use scantling_hull::schema::{Content, Role, Words};

use super::zones::QuayZone;

/// m below the weather deck.
const TOP_ZONE: f64 = 3.0;
/// mm: what may still go in the time from one survey to the next.
pub const RESERVE: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Surface {
    Other,
    /// Plating with the space on top of it.
    Floor,
    /// Plating with the space beneath it, and its stiffeners.
    Ceiling,
    WeatherDeck,
    /// Of a primary member.
    FacePlate,
}

#[derive(Clone, Copy, Debug)]
pub struct Face {
    compartment: Option<CompartmentId>,
    content: Option<Content>,
    surface: Surface,
    top: bool,
    /// For the quay zone or a heated neighbour, and which.
    extra: (u8, &'static str),
}

/// What a face looks into. With no content it is the sea or the air; with no compartment, a void in a stool.
#[derive(Clone, Copy, Debug, Default)]
pub struct Space {
    compartment: Option<CompartmentId>,
    content: Option<Content>,
    heated: bool,
    under_weather_deck: bool,
}

impl Space {
    /// A space in the same place, of another compartment or a void.
    pub fn holding(self, ship: &Ship, compartment: Option<CompartmentId>) -> Space {
        let own = compartment.map(|id| &ship[id]);
        Space {
            compartment,
            content: Some(own.map_or(Content::Void, |own| own.content)),
            heated: own.is_some_and(|own| own.heated.value),
            ..self
        }
    }

    fn heated_content(self) -> Option<Content> {
        self.content.filter(|_| self.heated)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Addition {
    /// mm
    pub t_corr: f64,
    pub faces: [Face; 2],
}

impl Face {
    /// Table 12.1.2
    fn allowance(&self) -> u8 {
        let by_zone = |top, elsewhere| if self.top { top } else { elsewhere };
        let own = match (self.content, self.surface) {
            (Some(Content::Ballast), Surface::FacePlate) => by_zone(20, 15),
            (Some(Content::Ballast), _) => by_zone(17, 12),
            (Some(Content::CargoOil | Content::DryBulk), Surface::FacePlate) => by_zone(17, 14),
            (Some(Content::CargoOil | Content::DryBulk), Surface::Floor) => 21,
            (Some(Content::CargoOil | Content::DryBulk), _) => by_zone(17, 10),
            (Some(Content::Fuel | Content::FreshWater), Surface::Ceiling) => 10,
            (Some(Content::Fuel | Content::FreshWater | Content::Void | Content::PipeTunnel), _) => 7,
            (Some(Content::Dry), _) => 5,
            (None, Surface::WeatherDeck) => 17,
            (None, _) => 10,
        };
        own + self.extra.0
    }

    pub fn describe(&self, ship: &Ship) -> String {
        let space = match self.compartment.map(|id| &ship[id]) {
            Some(compartment) => format!("{} ({})", compartment.name, compartment.content.word().replace('_', " ")),
            None if self.content.is_some() => "void".into(),
            None if self.surface == Surface::WeatherDeck => "weather deck".into(),
            None => "sea or air".into(),
        };
        let floor = self.surface == Surface::Floor && self.content == Some(Content::CargoOil);
        let notes = [if self.top { "top 3 m" } else { "" }, if floor { "tank bottom" } else { "" }, self.extra.1];
        let notes: String = notes.iter().filter(|note| !note.is_empty()).map(|note| format!(", {note}")).collect();
        format!("{space}{notes}: {:.1} mm", f64::from(self.allowance()) / 10.0)
    }
}

impl Addition {
    pub fn of(faces: [Face; 2]) -> Addition {
        let least = if faces.iter().all(|face| face.content == Some(Content::Dry)) { 10 } else { 15 };
        let t_was = ((faces[0].allowance() + faces[1].allowance()).div_ceil(5) * 5).max(least);
        Addition { t_corr: f64::from(t_was) / 10.0 + RESERVE, faces }
    }

    /// Of those given; for none, that of plating in the open air.
    pub fn largest(additions: impl Iterator<Item = Addition>) -> Addition {
        let air = Face { compartment: None, content: None, surface: Surface::Other, top: false, extra: (0, "") };
        additions.reduce(|a, b| if b.t_corr > a.t_corr { b } else { a }).unwrap_or(Addition::of([air; 2]))
    }
}

/// Tells what a face is exposed to.
#[derive(Clone, Copy)]
pub struct Exposure<'a> {
    pub ship: &'a Ship,
    pub section: &'a Section,
    pub layout: &'a Layout,
}

impl Exposure<'_> {
    pub fn space(&self, side: Side) -> Space {
        side.map(|tank| &self.layout[tank]).map_or(Space::default(), |tank| {
            Space { under_weather_deck: tank.under_weather_deck, ..Space::default() }
                .holding(self.ship, Some(tank.compartment))
        })
    }

    /// It is in the top zone if any of `points` is.
    pub fn face(&self, space: Space, surface: Surface, points: &[Point]) -> Face {
        let near_deck = |point: &Point| self.layout.height_at(point.y) - point.z <= TOP_ZONE + 1e-9;
        let has_zone = matches!(space.content, Some(Content::Ballast | Content::CargoOil)) && space.under_weather_deck;
        Face {
            compartment: space.compartment,
            content: space.content,
            surface,
            top: has_zone && points.iter().any(near_deck),
            extra: (0, ""),
        }
    }

    pub fn plate_face(&self, [own, behind]: [Space; 2], surface: Surface, points: &[Point]) -> Face {
        let extra = match (own.content, behind.heated_content()) {
            (Some(Content::Ballast), Some(Content::CargoOil)) => (5, "next to heated cargo"),
            (Some(Content::Ballast), Some(Content::Fuel)) => (7, "next to heated fuel"),
            _ => (0, ""),
        };
        Face { extra, ..self.face(own, surface, points) }
    }

    pub fn stiffener(&self, [own, behind]: [Space; 2], surface: Surface, points: &[Point]) -> Addition {
        let on_heated = (own.content, behind.heated_content()) == (Some(Content::Ballast), Some(Content::CargoOil));
        let extra = if on_heated { (3, "on a heated cargo boundary") } else { (0, "") };
        Addition::of([Face { extra, ..self.face(own, surface, points) }; 2])
    }

    fn surface(&self, strip: &Strip, side: usize) -> Surface {
        let (panel, upward) =
            (&self.section[strip.panel], if side == 0 { strip.normal().z } else { -strip.normal().z });
        match strip.sides[side] {
            None if panel.role == Role::Deck => Surface::WeatherDeck,
            Some(_) if panel.tight && (upward > 0.9 || (panel.role == Role::InnerBottom && upward > 0.0)) => {
                Surface::Floor
            }
            Some(_) if panel.tight && upward < -0.9 => Surface::Ceiling,
            _ => Surface::Other,
        }
    }

    pub fn of_strake(&self, strake: StrakeId, quay: Option<QuayZone>) -> Addition {
        Addition::largest(self.layout.strips_of(strake).iter().map(|&strip| {
            let strip = &self.layout[strip];
            Addition::of([0, 1].map(|side| {
                let face = self.plate_face(
                    [strip.sides[side], strip.sides[1 - side]].map(|side| self.space(side)),
                    self.surface(strip, side),
                    &strip.ends,
                );
                let at_quay = face.content.is_none() && quay.is_some_and(|zone| zone.holds(self.section, strip));
                if at_quay { Face { extra: (5, "quay zone"), ..face } } else { face }
            }))
        }))
    }

    fn on_strip(&self, strip: &Strip, own: Side, points: &[Point]) -> Addition {
        let side = usize::from(strip.sides[0] != own);
        let surface = if self.surface(strip, side) == Surface::Ceiling { Surface::Ceiling } else { Surface::Other };
        self.stiffener([own, strip.sides[1 - side]].map(|side| self.space(side)), surface, points)
    }

    pub fn of_longitudinal(&self, id: LongitudinalId) -> Addition {
        let (member, seat) = (&self.section[id], self.layout.seat(id));
        let tip = member.root + member.web * (self.section[member.group].profile.height() / 1000.0);
        self.on_strip(&self.layout[seat.strip], seat.own_side, &[member.root, tip])
    }

    /// Only meaningful for a group of frames.
    pub fn of_frames(&self, group: GroupId) -> Addition {
        let strips = self.layout.frame_spans.iter().filter(|span| span.group == group).flat_map(|span| &span.strips);
        Addition::largest(strips.filter_map(|&strip| {
            let strip = &self.layout[strip];
            Some(self.on_strip(strip, strip.side(self.section[group].frames()?.side), &strip.ends))
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::Surface::{FacePlate, Floor, Other, WeatherDeck};
    use super::*;

    #[test]
    fn the_side_by_side_method_gives_table_6_3_1() {
        let [ballast, cargo, void, dry] = [Content::Ballast, Content::CargoOil, Content::Void, Content::Dry].map(Some);
        // Each face's space, surface and extra; then the totals in the top zone and elsewhere.
        let rows = [
            ([(ballast, FacePlate, 0), (ballast, FacePlate, 0)], Some(4.5), 3.5),
            ([(ballast, Other, 3), (ballast, Other, 3)], Some(4.5), 3.5),
            ([(ballast, Other, 0), (ballast, Other, 0)], Some(4.0), 3.0),
            ([(cargo, FacePlate, 0), (cargo, FacePlate, 0)], Some(4.0), 3.5),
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
        let total = |faces: [(Option<Content>, Surface, u8); 2], top| {
            Addition::of(faces.map(|(content, surface, extra)| Face {
                compartment: None,
                content,
                surface,
                top,
                extra: (extra, ""),
            }))
            .t_corr
        };
        for (faces, top, elsewhere) in rows {
            assert_eq!(total(faces, false), elsewhere, "{faces:?}");
            assert!(top.is_none_or(|top| total(faces, true) == top), "{faces:?}");
        }
        assert_eq!(total([(cargo, Other, 0), (None, WeatherDeck, 0)], true), 4.0);
    }
}
