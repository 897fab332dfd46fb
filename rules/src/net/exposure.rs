//! What each face of a member is exposed to, and the corrosion addition that an edition's table makes of it.
//!
//! Allowances are in tenths of a millimetre, so that rounding their sum up is exact.

use scantling_hull::geometry::Point;
use scantling_hull::layout::{Layout, Side, Strip};
use scantling_hull::model::{CompartmentId, GroupId, LongitudinalId, Particulars, Section, Ship, StrakeId};
use scantling_hull::schema::{Content, Role, Words};

use crate::check::Basis;

/// mm: what may still go in the time from one survey to the next.
pub const RESERVE: f64 = 0.5;

pub trait CorrosionTable {
    fn allowance(&self, exposure: Exposure, spot: &Spot) -> Allowance;

    /// The least sum of both faces' allowances.
    fn least_wastage(&self, spots: &[Spot; 2]) -> u8;
}

/// One face of a member.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    pub piece: Piece,
    pub surface: Surface,
    /// What the face looks into, and what lies beyond its plating.
    pub spaces: [Space; 2],
    /// The section's plating that it is, or stands on.
    pub strip: Option<&'a Strip>,
    /// Its two ends in the section; of a longitudinal, the root and the tip.
    pub points: [Point; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    /// A strake of the section.
    Plate,
    Longitudinal,
    Frame,
    /// Of a hold's side frame.
    LowerBracket,
    UpperBracket,
    /// The plating of a transverse bulkhead.
    Bulkhead,
    LowerStool,
    UpperStool,
    BulkheadStiffener,
    /// Of a primary member, with its fittings.
    Web,
    FacePlate,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Surface {
    Other,
    /// Plating with the space on top of it.
    Floor,
    /// Plating with the space beneath it, and its stiffeners.
    Ceiling,
    WeatherDeck,
}

/// With no content it is the sea or the air; with no compartment, a void in a stool.
#[derive(Clone, Copy, Debug, Default)]
pub struct Space {
    /// The space of the section that has its shape.
    pub tank: Side,
    pub compartment: Option<CompartmentId>,
    pub content: Option<Content>,
    pub heated: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Allowance {
    pub tenths: u8,
    pub basis: Basis,
    /// What picked the value, as in "top 3 m". Either may be empty.
    pub notes: [&'static str; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Face {
    space: Space,
    is_weather_deck: bool,
    allowance: Allowance,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Addition {
    /// mm
    pub t_corr: f64,
    pub faces: [Face; 2],
}

impl Piece {
    pub fn is_stiffener(self) -> bool {
        matches!(self, Piece::Longitudinal | Piece::Frame | Piece::BulkheadStiffener)
    }

    /// It parts two spaces, or lies in one as a girder does.
    pub fn is_plating(self) -> bool {
        matches!(self, Piece::Plate | Piece::Bulkhead | Piece::LowerStool | Piece::UpperStool)
    }
}

impl Spot<'_> {
    pub fn content(&self) -> Option<Content> {
        self.spaces[0].content
    }

    /// What lies beyond its plating, if that is heated.
    pub fn heated_beyond(&self) -> Option<Content> {
        self.spaces[1].content.filter(|_| self.spaces[1].heated)
    }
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
}

impl Face {
    pub fn describe(&self, ship: &Ship) -> String {
        let space = match self.space.compartment.map(|id| &ship[id]) {
            Some(compartment) => format!("{} ({})", compartment.name, compartment.content.word().replace('_', " ")),
            None if self.space.content.is_some() => "void".into(),
            None if self.is_weather_deck => "weather deck".into(),
            None => "sea or air".into(),
        };
        let notes = self.allowance.notes.iter().filter(|note| !note.is_empty());
        let notes: String = notes.map(|note| format!(", {note}")).collect();
        format!("{space}{notes}: {:.1} mm", f64::from(self.allowance.tenths) / 10.0)
    }
}

/// mm, from the allowances of both faces.
pub fn total([one, other]: [u8; 2], least_wastage: u8) -> f64 {
    f64::from(((one + other).div_ceil(5) * 5).max(least_wastage)) / 10.0 + RESERVE
}

impl Addition {
    pub fn basis(&self) -> Basis {
        self.faces[0].allowance.basis.max(self.faces[1].allowance.basis)
    }

    /// As in "1.2 + 1.0 = 2.2, rounded up to 2.5, plus 0.5 in reserve".
    pub fn sum(&self) -> String {
        let tenths = self.faces.map(|face| face.allowance.tenths);
        let [one, other, both] = [tenths[0], tenths[1], tenths[0] + tenths[1]].map(|own| f64::from(own) / 10.0);
        let wastage = self.t_corr - RESERVE;
        let adjusted = if self.t_corr > total(tenths, 0) {
            format!(", raised to the minimum of {wastage:.1}")
        } else if wastage > both {
            format!(", rounded up to {wastage:.1}")
        } else {
            String::new()
        };
        format!("{one:.1} + {other:.1} = {both:.1}{adjusted}, plus {RESERVE} in reserve")
    }
}

/// Tells what a face is exposed to.
#[derive(Clone, Copy)]
pub struct Exposure<'a> {
    pub ship: &'a Ship,
    pub particulars: &'a Particulars,
    pub section: &'a Section,
    pub layout: &'a Layout,
    pub table: &'a dyn CorrosionTable,
}

impl Exposure<'_> {
    pub fn space(&self, tank: Side) -> Space {
        let unnamed = Space { tank, ..Space::default() };
        tank.map_or(unnamed, |tank| unnamed.holding(self.ship, Some(self.layout[tank].compartment)))
    }

    pub(super) fn addition(&self, spots: [Spot; 2]) -> Addition {
        let faces = spots.each_ref().map(|spot| Face {
            space: spot.spaces[0],
            is_weather_deck: spot.surface == Surface::WeatherDeck,
            allowance: self.table.allowance(*self, spot),
        });
        Addition { t_corr: total(faces.map(|face| face.allowance.tenths), self.table.least_wastage(&spots)), faces }
    }

    /// Of those given; for none, that of a web in the open air.
    pub(super) fn largest(&self, additions: impl Iterator<Item = Addition>) -> Addition {
        additions.reduce(|a, b| if b.t_corr > a.t_corr { b } else { a }).unwrap_or_else(|| {
            self.addition([Spot::transverse(Piece::Web, [Space::default(); 2], [Point::default(); 2]); 2])
        })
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

    fn on_strip<'s>(&self, piece: Piece, strip: &'s Strip, side: usize, points: [Point; 2]) -> Spot<'s> {
        let surface = Some(self.surface(strip, side)).filter(|&own| piece == Piece::Plate || own == Surface::Ceiling);
        let spaces = [side, 1 - side].map(|side| self.space(strip.sides[side]));
        Spot { piece, surface: surface.unwrap_or(Surface::Other), spaces, strip: Some(strip), points }
    }

    pub fn of_strake(&self, strake: StrakeId) -> Addition {
        self.largest(self.layout.strips_of(strake).iter().map(|&strip| {
            let strip = &self.layout[strip];
            self.addition([0, 1].map(|side| self.on_strip(Piece::Plate, strip, side, strip.ends)))
        }))
    }

    fn of_stiffener(&self, piece: Piece, strip: &Strip, own: Side, points: [Point; 2]) -> Addition {
        self.addition([self.on_strip(piece, strip, usize::from(strip.sides[0] != own), points); 2])
    }

    pub fn of_longitudinal(&self, id: LongitudinalId) -> Addition {
        let (member, seat) = (&self.section[id], self.layout.seat(id));
        let tip = member.root + member.web * (self.section[member.group].profile.height() / 1000.0);
        self.of_stiffener(Piece::Longitudinal, &self.layout[seat.strip], seat.own_side, [member.root, tip])
    }

    /// Only meaningful for a group of frames.
    pub fn of_frames(&self, group: GroupId) -> Addition {
        self.along_frames(group, Piece::Frame)
    }

    pub(super) fn along_frames(&self, group: GroupId, piece: Piece) -> Addition {
        let strips = self.layout.frame_spans.iter().filter(|span| span.group == group).flat_map(|span| &span.strips);
        self.largest(strips.filter_map(|&strip| {
            let strip = &self.layout[strip];
            Some(self.of_stiffener(piece, strip, strip.side(self.section[group].frames()?.side), strip.ends))
        }))
    }
}
