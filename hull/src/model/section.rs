use std::sync::Arc;

use super::{Bulkhead, CompartmentId, Extent, Gauged, Material, Origin, Part, Primary, SizeSource, Stated, Waiver, id};
use super::{EndConnection, HotSpot};
use crate::fe::Fe;
use crate::geometry::{Path, Point};
use crate::layout::Layout;
use crate::profile::Profile;
use crate::schema::{Ends, Role};
use crate::span::Span;

/// A cross-section as described: the port half, if it is symmetric.
#[derive(Clone, Debug)]
pub struct Section {
    pub name: String,
    pub origin: Origin,
    pub x: f64,
    /// The stretch that it stands for: `x` alone, unless one is stated.
    pub extent: Extent,
    pub symmetric: bool,
    /// Only a ship of `type = other` can do without.
    pub web_frame_spacing: Option<f64>,
    pub panels: Vec<Panel>,
    /// In the order of their panels, and along each path.
    pub strakes: Vec<Strake>,
    pub groups: Vec<Group>,
    pub longitudinals: Vec<Longitudinal>,
    pub hatches: Vec<Hatch>,
    pub markers: Vec<SpaceMarker>,
    pub bulkheads: Vec<Bulkhead>,
    pub primaries: Vec<Primary>,
    pub parts: Vec<Part>,
    pub fe: Fe,
    pub hot_spots: Vec<HotSpot>,
    pub waivers: Vec<Waiver>,
    /// Some of its steel could not be read, so its section properties are only near the truth.
    pub incomplete: bool,
    /// How the plating fits together. `None` when the geometry is faulty.
    pub layout: Option<Arc<Layout>>,
    /// Where the geometry is faulty.
    pub faults: Vec<Point>,
}

id!(PanelId indexes Section { panels: Panel }, all by panel_ids);
id!(StrakeId indexes Section { strakes: Strake }, all by strake_ids);
id!(GroupId indexes Section { groups: Group }, all by group_ids);
id!(LongitudinalId indexes Section { longitudinals: Longitudinal }, all by longitudinal_ids);

#[derive(Clone, Debug)]
pub struct Panel {
    pub name: String,
    pub origin: Origin,
    pub role: Role,
    pub role_span: Span,
    pub path: Path,
    pub path_span: Span,
    pub tight: bool,
    pub effective: bool,
    pub free_edge: bool,
    /// Only a ship of `type = other` can do without.
    pub web_frame_spacing: Option<f64>,
    /// kN/m2
    pub deck_load: Option<f64>,
    /// mm of a girder's height.
    pub openings: f64,
    /// Degrees.
    pub waterline_angle: Option<f64>,
    pub corrugated: bool,
    pub waivers: Vec<Waiver>,
    /// A line that may have described its supports could not be read.
    pub may_lack_supports: bool,
}

impl Panel {
    pub fn is_bilge_curve(&self) -> bool {
        self.role == Role::Bilge && self.path.radius().is_some()
    }
}

#[derive(Clone, Debug)]
pub struct Strake {
    pub name: String,
    pub origin: Origin,
    pub panel: PanelId,
    /// Girths on the panel's path.
    pub from: f64,
    pub to: f64,
    /// As built, with any owner's extra.
    pub thickness: f64,
    pub material: Material,
    pub owners_extra: f64,
    pub source: SizeSource,
    pub waivers: Vec<Waiver>,
    pub gauged: Gauged,
    /// From butt to butt.
    pub extent: Option<Extent>,
    /// Net, at the nearer end of the ship.
    pub end_thickness: Option<f64>,
    /// The thickness of a corrugation's webs, and where it is written.
    pub corrugation_web: Option<(f64, Span)>,
    pub gauged_web: Gauged,
    /// It also stands in for a neighbour that could not be read.
    pub doubtful: bool,
}

impl Strake {
    pub fn width(&self) -> f64 {
        self.to - self.from
    }
}

/// One `stiffeners` or `frames` statement.
#[derive(Clone, Debug)]
pub struct Group {
    pub name: String,
    pub origin: Origin,
    pub panel: PanelId,
    pub kind: GroupKind,
    pub profile: Profile,
    pub material: Material,
    pub owners_extra: f64,
    pub ends: Stated<Ends>,
    pub span: Option<f64>,
    pub shear_span: Option<f64>,
    /// Enlarged as a permanent means of access.
    pub access: bool,
    /// At most one for web frames and one for bulkheads.
    pub connections: Vec<EndConnection>,
    pub gauged: Gauged,
    pub source: SizeSource,
    pub waivers: Vec<Waiver>,
}

#[derive(Clone, Debug)]
pub enum GroupKind {
    Longitudinals {
        /// Indices into [`Section::longitudinals`].
        members: std::ops::Range<usize>,
        grouped: bool,
    },
    Frames(Frames),
}

#[derive(Clone, Copy, Debug)]
pub struct Frames {
    /// Its place among the statements that share its name on the panel, from 1.
    pub number: usize,
    /// mm
    pub spacing: f64,
    /// Girths on the panel's path.
    pub from: f64,
    pub to: f64,
    pub side: Hand,
}

/// A side of a plate, looking along its path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hand {
    Left,
    Right,
}

impl Hand {
    pub fn other(self) -> Hand {
        if self == Hand::Left { Hand::Right } else { Hand::Left }
    }

    /// The direction to this side of `tangent`.
    pub fn of(self, tangent: Point) -> Point {
        if self == Hand::Left { tangent.left() } else { -tangent.left() }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Longitudinal {
    pub group: GroupId,
    /// Its place among the stiffeners that share its name on the panel, from 1.
    pub number: usize,
    pub girth: f64,
    /// Where the web meets the moulded line.
    pub root: Point,
    pub side: Hand,
    /// Unit directions: from the root along the web, and from the web along the flange.
    pub web: Point,
    pub flange: Point,
    /// The angle between web and plate in degrees, at most 90.
    pub web_angle: f64,
}

#[derive(Clone, Debug)]
pub struct Hatch {
    pub name: String,
    pub origin: Origin,
    pub path: Path,
}

/// A `space` statement.
#[derive(Clone, Copy, Debug)]
pub struct SpaceMarker {
    pub origin: Origin,
    pub compartment: CompartmentId,
    pub point: Point,
}

impl Group {
    pub fn longitudinals(&self) -> impl Iterator<Item = LongitudinalId> + Clone + use<> {
        match &self.kind {
            GroupKind::Longitudinals { members, .. } => members.clone().map(LongitudinalId),
            GroupKind::Frames(_) => (0..0).map(LongitudinalId),
        }
    }

    pub fn frames(&self) -> Option<&Frames> {
        match &self.kind {
            GroupKind::Frames(frames) => Some(frames),
            GroupKind::Longitudinals { .. } => None,
        }
    }
}

impl Section {
    /// Whether the panel has a twin on the starboard side.
    pub fn mirrors_panel(&self, panel: PanelId) -> bool {
        self.symmetric && !self[panel].path.on_centreline()
    }

    /// Whether the longitudinal has a twin on the starboard side.
    pub fn mirrors_longitudinal(&self, id: LongitudinalId) -> bool {
        self.symmetric && self[id].root.y.abs() >= 0.001
    }

    /// Both sides of the ship counted.
    pub fn longitudinal_count(&self) -> usize {
        self.longitudinal_ids().map(|id| 1 + usize::from(self.mirrors_longitudinal(id))).sum()
    }

    pub fn strakes_of(&self, panel: PanelId) -> impl Iterator<Item = StrakeId> + Clone + use<> {
        let first = self.strakes.partition_point(|strake| strake.panel < panel);
        (first..self.strakes.partition_point(|strake| strake.panel <= panel)).map(StrakeId)
    }

    pub fn groups_of(&self, panel: PanelId) -> impl Iterator<Item = GroupId> + Clone + use<> {
        let first = self.groups.partition_point(|group| group.panel < panel);
        (first..self.groups.partition_point(|group| group.panel <= panel)).map(GroupId)
    }
}
