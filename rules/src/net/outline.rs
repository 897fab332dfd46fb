//! The landmarks of a section that the rules refer to: deck edge, bilge, keel, sheer strake.

use scantling_hull::geometry::{JOIN, Point};
use scantling_hull::layout::{Layout, Strip, StripId};
use scantling_hull::model::{Particulars, Section, StrakeId};
use scantling_hull::schema::Role;

use super::Net;

/// The weather deck at side.
#[derive(Clone, Copy, Debug)]
pub struct DeckEdge {
    pub height: f64,
    /// From one edge to the other.
    pub breadth: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Outline {
    pub deck_edge: DeckEdge,
    /// Lower and upper, to port.
    pub bilge_turns: [Point; 2],
}

impl Outline {
    pub fn of(ship: &Particulars, section: &Section, layout: &Layout) -> Outline {
        let points = |admit: fn(Role) -> bool| {
            let strips =
                layout.strips.iter().filter(move |strip| strip.is_envelope() && admit(section[strip.panel].role));
            strips.flat_map(|strip| strip.ends).map(|end| Point::new(end.y.abs(), end.z))
        };
        let by_height = |a: &Point, b: &Point| a.z.total_cmp(&b.z).then(a.y.total_cmp(&b.y));
        let edge = points(Role::is_shell).max_by(by_height).unwrap_or(Point::new(ship.breadth / 2.0, ship.depth));
        let bilge = || points(|role| role == Role::Bilge);
        Outline {
            deck_edge: DeckEdge {
                height: edge.z,
                breadth: 2.0 * points(|role| role == Role::Deck).map(|point| point.y).fold(edge.y, f64::max),
            },
            bilge_turns: [bilge().min_by(by_height), bilge().max_by(by_height)].map(Option::unwrap_or_default),
        }
    }
}

impl<'a> Net<'a> {
    pub fn strips(&self, strake: StrakeId) -> impl Iterator<Item = &'a Strip> + Clone + use<'a> {
        let layout = self.layout;
        layout.strips_of(strake).iter().map(move |&strip| &layout[strip])
    }

    pub fn role(&self, strip: &Strip) -> Role {
        self.section[strip.panel].role
    }

    pub fn is_weather_deck(&self, strip: &Strip) -> bool {
        self.role(strip) == Role::Deck && strip.is_envelope()
    }

    /// The strip of the strake that lies on the keel line, if it is a keel strake.
    pub fn keel_strip(&self, strake: StrakeId) -> Option<StripId> {
        let on_centreline = |strip: &Strip| {
            strip.ends[0].y.min(strip.ends[1].y) <= JOIN && strip.ends[0].y.max(strip.ends[1].y) >= -JOIN
        };
        let is_keel = |strip: &Strip| matches!(self.role(strip), Role::Bottom | Role::Bilge) && on_centreline(strip);
        self.layout.strips_of(strake).iter().copied().find(|&strip| is_keel(&self.layout[strip]))
    }

    /// The strip of the strake that meets plating which `admit` accepts.
    pub fn strip_meeting(&self, strake: StrakeId, admit: impl Fn(&Strip) -> bool) -> Option<StripId> {
        let meets = |strip: &Strip| {
            strip.nodes.iter().flat_map(|&node| &self.layout[node].strips).any(|&(other, _)| admit(&self.layout[other]))
        };
        self.layout.strips_of(strake).iter().copied().find(|&strip| meets(&self.layout[strip]))
    }

    /// m: the unbroken run of plating around `start` whose strips `admit` accepts.
    pub fn run_width(&self, start: StripId, admit: impl Fn(&Strip) -> bool) -> f64 {
        let layout = self.layout;
        let onward = |&(strip, end): &(StripId, usize)| {
            let same_panel = layout[layout[strip].nodes[end]]
                .strips
                .iter()
                .copied()
                .find(|&(other, _)| other != strip && layout[other].panel == layout[strip].panel);
            let (next, near) = layout.continuation((strip, end)).or(same_panel)?;
            (next != start && admit(&layout[next])).then_some((next, 1 - near))
        };
        let beyond = |end| std::iter::successors(Some((start, end)), onward).skip(1).take(layout.strips.len());
        layout[start].breadth() + beyond(0).chain(beyond(1)).map(|(strip, _)| layout[strip].breadth()).sum::<f64>()
    }
}
