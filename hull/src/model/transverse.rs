//! Bulkheads and primary members. Each plate or profile of theirs is a [`Part`].

use super::{CompartmentId, GroupId, Material, Origin, PanelId, Size, SizeSource, Stated, StrakeId, Waiver};
use super::{Section, id};
use crate::geometry::Point;
use crate::layout::{Side, StripId, TankId};
use crate::schema::{Connection, Distribution, Ends, Run, Supports};
use crate::span::Span;

id!(PartId indexes Section { parts: Part }, all by part_ids);
id!(BulkheadId indexes Section { bulkheads: Bulkhead }, all by bulkhead_ids);
id!(PrimaryId indexes Section { primaries: Primary }, all by primary_ids);

/// A thickness as measured on the ship, in mm, and where it is written.
pub type Gauged = Option<(f64, Span)>;

#[derive(Clone, Debug)]
pub struct Part {
    /// The names of what it belongs to, then its own, joined by `/`.
    pub path: String,
    /// As a sentence names it.
    pub description: String,
    pub origin: Origin,
    pub duty: Duty,
    pub size: Size,
    pub material: Material,
    pub owners_extra: f64,
    pub source: SizeSource,
    pub gauged: Gauged,
    /// Its own, then those of the blocks around it up to the section.
    pub waivers: Vec<Waiver>,
    /// m2 of a plate, or m of a profile, for each metre of the ship's length.
    pub amount: f64,
    /// A line of the structure that it belongs to could not be read.
    pub doubtful: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Duty {
    /// A strake of a transverse bulkhead, between two heights.
    Plating {
        bulkhead: BulkheadId,
        heights: [f64; 2],
        web: Gauged,
        gauged_web: Gauged,
    },
    Stiffeners {
        bulkhead: BulkheadId,
        row: Row,
    },
    Shelf {
        bulkhead: BulkheadId,
        upper: bool,
    },
    /// With the spacing of their stiffeners in mm.
    StoolSides {
        bulkhead: BulkheadId,
        upper: bool,
        spacing: f64,
    },
    /// The member's own web and flange. A segment has its stretch, in m from the start.
    Primary {
        primary: PrimaryId,
        stretch: Option<[f64; 2]>,
    },
    /// `spacing` is in mm, and `length` in m.
    WebStiffeners {
        host: Host,
        run: Run,
        spacing: f64,
        length: Option<f64>,
    },
    /// `spacing` is in m, and `base` in mm.
    TrippingBrackets {
        host: Host,
        spacing: f64,
        base: f64,
        edge_stiffened: bool,
    },
    Bracket {
        primary: PrimaryId,
        bracket: Bracket,
    },
    /// A side frame with its bracket, at the corner of the tank. `length` is in m.
    FrameBracket {
        frames: GroupId,
        upper: bool,
        length: f64,
    },
    /// `length` is in m. That of a tripping bracket's edge follows from the web.
    EdgeStiffener {
        host: Host,
        edge: Edge,
        length: Option<f64>,
    },
}

/// What a fitting is welded to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    Primary(PrimaryId),
    /// Stiffeners that are enlarged for access.
    Stiffeners(GroupId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    Opening,
    EndBracket,
    /// With the bracket's base in mm.
    TrippingBracket(f64),
}

/// Stiffeners on a bulkhead or a stool.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub vertical: bool,
    /// mm
    pub spacing: f64,
    pub heights: [f64; 2],
    pub span: Option<f64>,
    pub shear_span: Option<f64>,
    pub ends: Stated<Ends>,
    /// They stand inside the lower (`false`) or upper stool.
    pub stool: Option<bool>,
}

#[derive(Clone, Copy, Debug)]
pub struct Bracket {
    /// m
    pub length: f64,
    pub depth: f64,
    /// At the member's start, and at its end.
    pub at: [bool; 2],
    pub edge_stiffened: bool,
    /// mm
    pub stiffened_every: Option<f64>,
    pub shallow: Option<ShallowBracket>,
}

/// The two sections at which a curved or shallow bracket is checked. Depths are in mm, beyond the member's own.
#[derive(Clone, Copy, Debug)]
pub struct ShallowBracket {
    pub toe_depth: f64,
    /// m
    pub inner_distance: f64,
    pub inner_depth: f64,
    /// Degrees.
    pub inner_slope: f64,
}

/// A transverse bulkhead, or a panel that is corrugated.
#[derive(Clone, Debug)]
pub struct Bulkhead {
    pub name: String,
    pub origin: Origin,
    /// The shape and the content of the space on each side.
    pub sides: [(TankId, CompartmentId); 2],
    pub heights: [f64; 2],
    /// `None` for a transverse bulkhead.
    pub panel: Option<PanelId>,
    pub corrugation: Option<Corrugation>,
    /// Its own, or its panel's.
    pub waivers: Vec<Waiver>,
    pub doubtful: bool,
}

/// Breadths and depth in mm.
#[derive(Clone, Copy, Debug)]
pub struct Corrugation {
    pub origin: Origin,
    pub flange: f64,
    pub web: f64,
    pub depth: f64,
    /// Lower and upper.
    pub stools: [Option<Stool>; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Stool {
    pub origin: Origin,
    pub height: f64,
    pub width: f64,
    pub base_width: f64,
    /// `None` is a void.
    pub inside: Option<CompartmentId>,
}

impl Corrugation {
    /// mm: half a flange, a web and half a flange, along the bulkhead.
    pub fn spacing(&self) -> f64 {
        self.flange + (self.web.powi(2) - self.depth.powi(2)).max(0.0).sqrt()
    }

    /// The length of plate in a unit length of bulkhead.
    pub fn folds(&self) -> f64 {
        (self.flange + self.web) / self.spacing()
    }

    /// Degrees between web and flange.
    pub fn angle(&self) -> f64 {
        (self.depth / self.web).min(1.0).asin().to_degrees()
    }
}

impl Bulkhead {
    pub fn stool(&self, upper: bool) -> Option<Stool> {
        self.corrugation?.stools[usize::from(upper)]
    }

    /// Between its stools.
    pub fn clear_heights(&self) -> [f64; 2] {
        let height = |upper| self.stool(upper).map_or(0.0, |stool| stool.height);
        [self.heights[0] + height(false), self.heights[1] - height(true)]
    }

    pub fn stool_heights(&self, upper: bool) -> [f64; 2] {
        let clear = self.clear_heights();
        if upper { [clear[1], self.heights[1]] } else { [self.heights[0], clear[0]] }
    }
}

#[derive(Clone, Debug)]
pub struct Primary {
    pub kind: PrimaryKind,
    /// Its own web and flange, outside any segment.
    pub part: PartId,
    /// The cargo tank that it stands in, under or beside. A beam may have none.
    pub tank: Option<TankId>,
    /// The space that it stands in.
    pub space: Side,
    /// Inboard or lower first.
    pub ends: [Point; 2],
    /// m, between its supports.
    pub length: f64,
    /// mm, of a web between two skins.
    pub depth: Option<f64>,
    /// The strakes of the section that are its flange.
    pub plating: Vec<StrakeId>,
    pub spacing: f64,
    pub span: Option<f64>,
    pub shear_span: Option<f64>,
    /// mm
    pub slots: f64,
    pub openings: Vec<Opening>,
    pub fe_verified: bool,
    pub next_to_bulkhead: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum PrimaryKind {
    Floor,
    /// With the heights of the hopper and of the upper bracket.
    SideTransverse {
        brackets: [f64; 2],
    },
    DeckTransverse {
        above_deck: bool,
        side_connection: Option<Connection>,
    },
    VerticalWeb,
    CrossTie,
    Stringer {
        bulkhead: BulkheadId,
        connection: Option<f64>,
    },
    /// `force` is in kN, with its distance from the start.
    Beam {
        strip: StripId,
        supports: Supports,
        load: Distribution,
        force: Option<(f64, f64)>,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Opening {
    /// mm
    pub height: f64,
    pub length: f64,
    /// m from the member's start. `None` is everywhere.
    pub at: Option<f64>,
}

impl Duty {
    pub fn bulkhead(&self) -> Option<BulkheadId> {
        match *self {
            Duty::Plating { bulkhead, .. }
            | Duty::Stiffeners { bulkhead, .. }
            | Duty::Shelf { bulkhead, .. }
            | Duty::StoolSides { bulkhead, .. } => Some(bulkhead),
            _ => None,
        }
    }

    pub fn host(&self) -> Option<Host> {
        match *self {
            Duty::Primary { primary, .. } | Duty::Bracket { primary, .. } => Some(Host::Primary(primary)),
            Duty::WebStiffeners { host, .. }
            | Duty::TrippingBrackets { host, .. }
            | Duty::EdgeStiffener { host, .. } => Some(host),
            _ => None,
        }
    }
}

impl Section {
    pub fn parts_on(&self, host: Host) -> impl Iterator<Item = (PartId, &Part)> + Clone {
        self.part_ids().map(|id| (id, &self[id])).filter(move |(_, part)| part.duty.host() == Some(host))
    }

    pub fn parts_of(&self, bulkhead: BulkheadId) -> impl Iterator<Item = (PartId, &Part)> + Clone {
        self.part_ids().map(|id| (id, &self[id])).filter(move |(_, part)| part.duty.bulkhead() == Some(bulkhead))
    }

    /// The lower or upper bracket of side frames, and its length in m.
    pub fn frame_bracket(&self, group: GroupId, at_top: bool) -> Option<(PartId, f64)> {
        self.part_ids().find_map(|id| match self[id].duty {
            Duty::FrameBracket { frames, upper, length } if (frames, upper) == (group, at_top) => Some((id, length)),
            _ => None,
        })
    }

    /// The bulkhead that a corrugated panel is.
    pub fn corrugated(&self, panel: PanelId) -> Option<BulkheadId> {
        self.bulkhead_ids().find(|&bulkhead| self[bulkhead].panel == Some(panel))
    }

    /// From the lowest up.
    pub fn stringers_of(&self, bulkhead: BulkheadId) -> Vec<PrimaryId> {
        let is_own =
            |&id: &PrimaryId| matches!(self[id].kind, PrimaryKind::Stringer { bulkhead: its, .. } if its == bulkhead);
        let mut stringers: Vec<PrimaryId> = self.primary_ids().filter(is_own).collect();
        stringers.sort_by(|&a, &b| self[a].ends[0].z.total_cmp(&self[b].ends[0].z));
        stringers
    }
}
