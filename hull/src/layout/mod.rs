//! How the plating of a section fits together: its joints, the spaces on each side, and the bays between supports.
//!
//! A layout always covers both sides of the ship. It depends on no thickness or profile, so sizing can reuse it.

mod bays;
mod faces;
mod graph;
mod regions;
mod roles;
mod seats;
mod soundness;
mod spaces;
mod strips;

use crate::geometry::{Bounds, Point, polygon};
use crate::model::{CompartmentId, GroupId, Hand, LongitudinalId, PanelId, Section, Ship, StrakeId, id};
use crate::problem::{Code, Problem};
pub use regions::Regions;

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub strips: Vec<Strip>,
    /// The points where strips meet.
    pub nodes: Vec<Node>,
    pub bays: Vec<Bay>,
    pub tanks: Vec<Tank>,
    /// One for each longitudinal.
    pub seats: Vec<Seat>,
    pub frame_spans: Vec<FrameSpan>,
    /// The outer boundary of the enclosed spaces.
    pub outlines: Vec<Vec<Point>>,
    /// For each strake, its strips on the side described, in path order.
    by_strake: Vec<Vec<StripId>>,
}

id!(StripId indexes Layout { strips: Strip }, all by strip_ids);
id!(NodeId indexes Layout { nodes: Node }, all by node_ids);
id!(BayId indexes Layout { bays: Bay }, all by bay_ids);
id!(TankId indexes Layout { tanks: Tank }, all by tank_ids);

/// What lies on one side of a plate. `None` is the sea or the open air.
pub type Side = Option<TankId>;

/// Plating of one strake with no joint, knuckle or stiffener inside it.
#[derive(Clone, Debug)]
pub struct Strip {
    pub id: StripId,
    pub panel: PanelId,
    pub strake: StrakeId,
    /// It is the starboard mirror image of a strip that was described.
    pub twin: bool,
    /// On the panel's path.
    pub girths: [f64; 2],
    pub ends: [Point; 2],
    pub middle: Point,
    /// The direction into the strip from each end.
    pub inward: [Point; 2],
    pub nodes: [NodeId; 2],
    /// To the left and to the right, looking from the first end to the second.
    pub sides: [Side; 2],
    pub bay: BayId,
    /// The transverse frames that cross it.
    pub frames: Option<GroupId>,
}

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub point: Point,
    /// Each strip that meets here, and which of its ends does.
    pub strips: Vec<(StripId, usize)>,
    /// Each longitudinal that stands here, and whether it is the twin.
    pub longitudinals: Vec<(LongitudinalId, bool)>,
}

/// The plating between two supports: the rules' elementary plate panel.
#[derive(Clone, Debug)]
pub struct Bay {
    /// From the first edge to the second.
    pub strips: Vec<StripId>,
    pub edges: [BayEdge; 2],
    /// m, along the plate; the chord where the plate is curved.
    pub breadth: f64,
    /// The radius, where the bay lies on the curve of the bilge.
    pub bilge_radius: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct BayEdge {
    pub point: Point,
    pub node: NodeId,
    pub support: Support,
    /// The bay that the plating runs on into, and which of its edges this is.
    pub beyond: Option<(BayId, usize)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support {
    Free,
    /// The end of the bilge's curve, with nothing else there.
    TurnOfBilge,
    Stiffener,
    /// Another panel, or a knuckle.
    Plating,
}

/// A compartment's space on one side of the ship, or across the middle.
#[derive(Clone, Debug, PartialEq)]
pub struct Tank {
    pub compartment: CompartmentId,
    pub placement: Placement,
    /// Boundaries run from y toward z, and holes the other way.
    pub outlines: Vec<Vec<Point>>,
    pub area: f64,
    pub centroid: Point,
    pub bounds: Bounds,
    /// The y of the starboard and port ends of its top.
    pub top_ends: [f64; 2],
    pub under_weather_deck: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Placement {
    Port,
    Centre,
    Starboard,
}

/// How a longitudinal sits on its plating.
#[derive(Clone, Copy, Debug)]
pub struct Seat {
    pub node: NodeId,
    /// The strip of its own panel at its root, and the one that the plating runs on into.
    pub strip: StripId,
    pub other_strip: Option<StripId>,
    /// m: the breadth of plating that it carries.
    pub spacing: f64,
    pub own_side: Side,
    pub far_side: Side,
}

/// A stretch of frames between the panels that cross them.
#[derive(Clone, Debug)]
pub struct FrameSpan {
    pub group: GroupId,
    /// The strips that the frames cover there.
    pub strips: Vec<StripId>,
    /// m, between supports.
    pub length: f64,
    /// The start, middle and end of what they cover.
    pub points: [Point; 3],
    /// One end has no support.
    pub cantilever: bool,
}

/// A problem with the geometry, and the place to mark in a drawing.
pub(crate) struct Fault {
    pub problem: Problem,
    pub at: Option<Point>,
}

/// `None` when one of the faults is an error.
pub(crate) fn build(section: &Section, ship: &Ship, needs_spaces: bool, faults: &mut Vec<Fault>) -> Option<Layout> {
    let sound = |faults: &[Fault]| (!faults.iter().any(|fault| fault.problem.is_error())).then_some(());
    let lines = graph::lines(section);
    soundness::find_overlaps(section, &lines, faults);
    sound(faults)?;
    let Some(graph) = graph::Graph::join(lines) else {
        let message = format!("the panels of section `{}` meet more than {} times", section.name, graph::MOST_MEETINGS);
        faults.push(Fault { problem: Problem::error(Code::Geometry, section.origin.head, message), at: None });
        return None;
    };
    soundness::find_loose_ends(section, &graph, faults);
    sound(faults)?;
    let mut layout = Layout::default();
    let sides = if needs_spaces {
        spaces::find(section, ship, &graph, &mut layout, faults)
    } else {
        vec![[None; 2]; graph.edges.len()]
    };
    sound(faults)?;
    strips::cut(section, &graph, &sides, &mut layout);
    if needs_spaces {
        roles::check(section, ship, &layout, faults);
    }
    sound(faults)?;
    bays::gather(section, &mut layout);
    layout.seats = seats::of_longitudinals(section, &layout, faults)?;
    layout.frame_spans = seats::of_frames(section, &layout);
    Some(layout)
}

impl Strip {
    pub fn breadth(&self) -> f64 {
        self.girths[1] - self.girths[0]
    }

    /// For a strip on the side described.
    pub fn side(&self, hand: Hand) -> Side {
        self.sides[usize::from(hand == Hand::Right)]
    }

    /// Whether it has the sea or the air on one side, and a space on the other.
    pub fn is_envelope(&self) -> bool {
        self.sides[0].is_some() != self.sides[1].is_some()
    }

    /// The direction to the left of it.
    pub fn normal(&self) -> Point {
        (self.ends[1] - self.ends[0]).unit().left()
    }
}

impl Tank {
    /// The y of its starboard and port side at the height `z`, or just inside its bottom or top.
    pub fn sides_at(&self, z: f64) -> [f64; 2] {
        let z = z.min(self.bounds.max.z - 0.001).max(self.bounds.min.z + 0.001);
        let crossings = self.outlines.iter().flat_map(|outline| polygon::crossings(outline, z));
        let widen = |[least, most]: [f64; 2], [y, _]: [f64; 2]| [least.min(y), most.max(y)];
        crossings.map(|y| [y, y]).reduce(widen).unwrap_or([self.bounds.min.y, self.bounds.max.y])
    }
}

impl Bay {
    pub fn has_free_edge(&self) -> bool {
        self.edges.iter().any(|edge| edge.support == Support::Free)
    }
}

impl Layout {
    pub fn strips_of(&self, strake: StrakeId) -> &[StripId] {
        &self.by_strake[strake.0]
    }

    pub fn seat(&self, longitudinal: LongitudinalId) -> &Seat {
        &self.seats[longitudinal.0]
    }

    /// Whether the bay is the whole curve of the bilge, with no longitudinal on it.
    pub fn is_unstiffened_bilge(&self, bay: BayId) -> bool {
        let curve_goes_on = |edge: &BayEdge| edge.beyond.is_some_and(|(next, _)| self[next].bilge_radius.is_some());
        self[bay].bilge_radius.is_some() && !self[bay].edges.iter().any(curve_goes_on)
    }

    /// The flat bay between an edge of a bilge bay and the next longitudinal, and which of its edges is the far one.
    pub fn flat_beside(&self, edge: &BayEdge) -> Option<(BayId, usize)> {
        edge.beyond.filter(|_| edge.support == Support::TurnOfBilge).map(|(bay, near)| (bay, 1 - near))
    }

    /// The height of the top of the hull over `y`.
    pub fn height_at(&self, y: f64) -> f64 {
        let spanning = self.outlines.iter().flat_map(|outline| polygon::edges(outline));
        let spanning = spanning
            .filter(|(a, b)| a.y.min(b.y) - 0.001 <= y && y <= a.y.max(b.y) + 0.001 && (a.y - b.y).abs() > 1e-9);
        spanning
            .map(|(a, b)| a.toward(b, ((y - a.y) / (b.y - a.y)).clamp(0.0, 1.0)).z)
            .fold(f64::NEG_INFINITY, f64::max)
    }

    /// The breadth of the hull at the height `z`.
    pub fn breadth_at(&self, z: f64) -> f64 {
        2.0 * self.outlines.iter().flat_map(|outline| polygon::crossings(outline, z)).map(f64::abs).fold(0.0, f64::max)
    }
}
