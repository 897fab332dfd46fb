//! A section as its source gives it: loose plates and stiffeners, in no order. Places are in m, and sizes in mm.

use scantling_hull::geometry::{Path, Point};
use scantling_hull::profile::Profile;
use scantling_hull::schema::{Content, Ends, Role, ShipType, WebAttitude};

use super::steel::Steel;

#[derive(Default)]
pub struct Sketch {
    pub heading: Heading,
    pub plates: Vec<Plate>,
    pub bars: Vec<Bar>,
    pub hatches: Vec<(String, Path)>,
    pub rooms: Vec<Room>,
    /// The transverse plates near the section.
    pub webs: Vec<Web>,
    /// A person chose the members' names, so the panels keep them.
    pub keeps_names: bool,
}

/// What is known of the ship, and of where the section lies in it.
#[derive(Default)]
pub struct Heading {
    /// One sentence.
    pub source: String,
    pub ship: String,
    pub kind: Option<ShipType>,
    /// By the properties of `ship`, and in their units.
    pub particulars: Vec<(&'static str, f64)>,
    pub section: Option<String>,
    /// From the aft end of the rule length.
    pub x: Option<f64>,
}

#[derive(Clone)]
pub struct Plate {
    /// The panel that it belongs to in the source. May be empty.
    pub member: String,
    pub name: Option<String>,
    pub path: Path,
    pub thickness: f64,
    pub steel: Steel,
    pub traits: Traits,
}

/// What the source says of a plate's panel.
#[derive(Clone, Copy, PartialEq)]
pub struct Traits {
    pub role: Option<Role>,
    pub tight: Option<bool>,
    pub effective: bool,
    pub web_frame_spacing: Option<f64>,
}

/// One longitudinal, or a stretch of frames.
#[derive(Clone)]
pub struct Bar {
    pub member: String,
    pub name: Option<String>,
    /// Of frames, their middle.
    pub root: Point,
    pub profile: Profile,
    pub steel: Steel,
    pub web: Option<Point>,
    /// With this stated, `web` only tells the side of the plate.
    pub attitude: Option<WebAttitude>,
    pub flange: Option<Point>,
    pub ends: Option<Ends>,
    pub span: Option<f64>,
    pub frames: Option<Frames>,
}

#[derive(Clone, Copy)]
pub struct Frames {
    pub between: [Point; 2],
    pub spacing: f64,
}

/// A compartment, placed by its outline or by points inside it.
#[derive(Clone, Default)]
pub struct Room {
    pub name: String,
    pub content: Option<Content>,
    pub extent: Option<[f64; 2]>,
    /// By the properties of `compartment`, and in their units.
    pub numbers: Vec<(&'static str, f64)>,
    /// In no order.
    pub outline: Vec<Path>,
    pub points: Vec<Point>,
}

pub struct Web {
    /// How far forward of the section it stands.
    pub offset: f64,
    pub outline: Path,
}

impl Heading {
    pub fn particular(&self, name: &str) -> Option<f64> {
        self.particulars.iter().find(|(own, _)| *own == name).map(|&(_, value)| value)
    }

    /// As a share of the rule length.
    pub fn distance_from_amidships(&self) -> Option<f64> {
        Some((self.x? / self.particular("length")? - 0.5).abs())
    }
}

impl Plate {
    pub fn is_sized_as(&self, other: &Plate) -> bool {
        (self.thickness - other.thickness).abs() < 0.005 && self.steel == other.steel
    }
}

impl Bar {
    /// As notes name it.
    pub fn label(&self) -> String {
        format!("{} at {}", self.profile, self.root)
    }

    pub fn mirrored(&self) -> Bar {
        Bar {
            root: self.root.mirrored(),
            web: self.web.map(Point::mirrored),
            flange: self.flange.map(Point::mirrored),
            frames: self.frames.map(|frames| Frames { between: frames.between.map(Point::mirrored), ..frames }),
            ..self.clone()
        }
    }
}

impl Room {
    pub fn encloses(&self, point: Point) -> bool {
        // The offset keeps the ray off the round heights at which one face ends and the next begins.
        let crossings = super::outline::crossings(&self.outline, point.z + 0.003_71);
        crossings.filter(|&y| y > point.y).count() % 2 == 1
    }
}
