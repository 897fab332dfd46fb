//! The second pass over a model: cuts each part as it comes, and keeps only what the section needs.

use scantling_hull::geometry::{JOIN, Path, Point};
use scantling_hull::schema::THICKNESS;
use scantling_hull::units::{MM, TONNE};

use super::catalogue::{Entry, Shelf};
use super::preface::Preface;
use super::reach::Run;
use super::units::direction;
use super::vector::{Vector, x_range};
use super::xml::{Element, Stream};
use super::{compartment, curve, cut, opening};
use crate::import::notes::{Kind, Notes};
use crate::import::outline::{lean_path, rounded};
use crate::import::sketch::{Room, Web};
use crate::import::steel::Steel;

/// m. Web frames further from the section than this do not carry it.
const FARTHEST_WEB: f64 = 15.0;
/// m. Transverse stiffeners that stand further apart are not framing.
pub const WIDEST_FRAME_SPACE: f64 = 1.5;
/// The least x of the normal of a plate that stands across the ship.
const ACROSS: f64 = 0.95;
/// The starts of the function types of structure across the ship. It may be corrugated, or slope.
const TRANSVERSE: [&str; 4] = ["TRANSVERSAL", "WEB_FRAME", "BRACKET", "PLATING"];

/// An OCX panel, or a part that stands outside any.
#[derive(Default)]
pub struct Member {
    pub name: String,
    pub function: String,
    pub tightness: String,
    pub run: Run,
    pub plates: Vec<(Path, f64, Steel)>,
    pub stiffeners: Vec<Stiffener>,
    /// Where the section passes through its openings.
    pub openings: Vec<Path>,
    pub is_transverse: bool,
    plate_count: usize,
    /// For plates that have none of their own.
    contour: Option<Element>,
    shapeless: Vec<Element>,
}

pub struct Stiffener {
    pub name: String,
    pub is_edge_bar: bool,
    pub place: Place,
    pub bar: Option<Entry>,
    pub material: Option<Element>,
    pub web: Option<Point>,
    pub flange: Option<Point>,
}

pub enum Place {
    /// With its index among the runs of stiffeners.
    Along { root: Point, run: usize },
    /// With how far forward of the section it stands.
    Across { offset: f64, line: Path },
}

pub struct Parts {
    pub members: Vec<Member>,
    pub stiffener_runs: Vec<Run>,
    pub webs: Vec<Web>,
    pub rooms: Vec<Room>,
    /// Of all plates.
    pub range: [f64; 2],
    pub has_brackets: bool,
    /// Why the first part that could not be read was not.
    pub first_fault: Option<String>,
    x: f64,
}

impl Parts {
    pub fn read(mut stream: Stream, x: f64, preface: &mut Preface, notes: &mut Notes) -> Result<Parts, String> {
        let (members, stiffener_runs, webs, rooms) = Default::default();
        let mut parts = Parts {
            members,
            stiffener_runs,
            webs,
            rooms,
            range: x_range([]),
            has_brackets: false,
            first_fault: None,
            x,
        };
        let mut member = Member::default();
        while stream.advance()? {
            match stream.name() {
                "ReferenceSurfaces" | "DesignView" | "ClassCatalogue" | "LimitedBy" | "UnboundedGeometry" => {
                    stream.skip()?
                }
                "Bracket" | "Pillar" => {
                    parts.has_brackets = true;
                    stream.skip()?;
                }
                "Compartment" => parts.rooms.extend(compartment::read(&mut stream, x, &preface.units, notes)?),
                "Panel" => parts.close(std::mem::replace(&mut member, Member::of(&stream.head()?)), preface, notes),
                "OuterContour" if stream.parent() == "Panel" => member.contour = Some(stream.whole()?),
                "Plate" | "Stiffener" | "EdgeReinforcement" | "Hole2DContour" | "InnerContour" => {
                    if !stream.is_within("Panel") {
                        parts.close(std::mem::replace(&mut member, Member::of(&stream.head()?)), preface, notes);
                    }
                    let part = stream.whole()?;
                    let label = part.label();
                    let outcome = parts.add(part, &mut member, preface, notes);
                    parts.account(&label, outcome, notes);
                }
                _ => {}
            }
        }
        parts.close(member, preface, notes);
        Ok(parts)
    }

    fn account(&mut self, label: &str, outcome: Result<(), String>, notes: &mut Notes) {
        if let Err(cause) = outcome {
            notes.about(
                Kind::LeftOut,
                "Parts that cannot be read, and may lie in the section",
                format!("{label} ({cause})"),
            );
            self.first_fault.get_or_insert(cause);
        }
    }

    fn add(
        &mut self,
        part: Element,
        member: &mut Member,
        preface: &mut Preface,
        notes: &mut Notes,
    ) -> Result<(), String> {
        member.plate_count += usize::from(part.name == "Plate");
        match (part.name.as_str(), part.child("OuterContour")) {
            ("Plate", Some(contour)) => self.add_plate(&part, contour, member, preface, notes),
            ("Plate", None) => {
                member.shapeless.push(part);
                Ok(())
            }
            ("Hole2DContour" | "InnerContour", _) => self.add_opening(&part, member, preface),
            _ => self.add_stiffener(part, member, preface),
        }
    }

    fn close(&mut self, mut member: Member, preface: &Preface, notes: &mut Notes) {
        let contour = member.contour.take().filter(|_| member.plate_count == 1);
        for plate in std::mem::take(&mut member.shapeless) {
            let outcome = match &contour {
                Some(contour) => self.add_plate(&plate, contour, &mut member, preface, notes),
                None => Err(plate.fault("has no `OuterContour`; export the model with its plates' contours")),
            };
            self.account(&plate.label(), outcome, notes);
        }
        self.members.push(member);
    }

    fn add_plate(
        &mut self,
        plate: &Element,
        contour: &Element,
        member: &mut Member,
        preface: &Preface,
        notes: &mut Notes,
    ) -> Result<(), String> {
        let contour = curve::line(contour, &preface.units)?;
        let [aft, forward] = x_range(contour.iter().map(|point| point.x));
        self.range = [self.range[0].min(aft), self.range[1].max(forward)];
        let is_across = forward - aft <= JOIN || cut::normal(&contour).x.abs() >= ACROSS;
        if is_across || TRANSVERSE.iter().any(|start| member.function.starts_with(start)) {
            let offset = (aft + forward) / 2.0 - self.x;
            member.is_transverse = true;
            if is_across && offset.abs() <= FARTHEST_WEB && !member.function.starts_with("BRACKET") {
                let points: Vec<Point> = contour.iter().chain(contour.first()).map(|point| point.across).collect();
                self.webs.extend(lean_path(&points).map(|outline| Web { offset, outline }));
            }
            return Ok(());
        }
        member.run.add_plate(&contour);
        let cut = cut::cut(&contour, self.x);
        if cut.paths.is_empty() {
            return Ok(());
        }
        let material = plate.needed("PlateMaterial")?;
        let thickness = rounded(preface.units.quantity(material.needed("Thickness")?, MM)?, 0.01);
        if !THICKNESS.admits(thickness) {
            return Err(material.fault(format!("has a thickness of {}", THICKNESS.show(thickness))));
        }
        if cut.estimated {
            let text =
                "These plates are curved both ways, so their shape between the seams is estimated from their butts";
            notes.about(Kind::Inferred, text, plate.label());
        }
        let steel = preface.catalogue.steel(Some(material), &preface.units, notes);
        member.plates.extend(cut.paths.into_iter().map(|path| (path, thickness, steel.clone())));
        let openings = ["Hole2DContour", "InnerContour"].map(|name| plate.all(name));
        openings.concat().into_iter().try_for_each(|own| self.add_opening(own, member, preface))
    }

    fn add_opening(&self, opening: &Element, member: &mut Member, preface: &Preface) -> Result<(), String> {
        member.openings.extend(cut::cut(&opening::contour(opening, preface)?, self.x).paths);
        Ok(())
    }

    fn add_stiffener(&mut self, mut part: Element, member: &mut Member, preface: &mut Preface) -> Result<(), String> {
        let trace = curve::line(part.needed("TraceLine")?, &preface.units)?;
        let bar = preface.catalogue.find(Shelf::Bars, part.child("SectionRef"));
        let weight = part.all("DryWeight").first().and_then(|weight| preface.units.quantity(weight, TONNE).ok());
        if let Some((bar, weight)) = bar.zip(weight) {
            let length: f64 = trace.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum();
            preface.catalogue.weigh(bar, weight / length, &preface.units);
        }
        let run = Run::of_stiffener(&trace);
        let [aft, forward] = run.range();
        let place = if forward - aft <= JOIN {
            let line = Path::through(trace.iter().map(|point| point.across).collect());
            let offset = aft - self.x;
            line.filter(|_| offset.abs() <= WIDEST_FRAME_SPACE).map(|line| Place::Across { offset, line })
        } else {
            self.stiffener_runs.push(run);
            let root = trace.windows(2).find_map(|pair| cut::crossing(pair[0], pair[1], self.x));
            root.map(|root| Place::Along { root, run: self.stiffener_runs.len() - 1 })
        };
        let Some(place) = place else { return Ok(()) };
        let distance = |inclination: &Element| {
            let position = inclination.child("Position").and_then(|own| preface.units.point(own).ok());
            position.map_or(f64::INFINITY, |position| (position.x - self.x).abs())
        };
        let inclination = part.all("Inclination").into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let facing = |name| direction(inclination?.child(name)?).ok().and_then(in_section);
        let (web, flange) = (facing("WebDirection"), facing("FlangeDirection"));
        let (name, is_edge_bar) = (part.label(), part.name == "EdgeReinforcement");
        let material = part.children.drain(..).find(|child| child.name == "MaterialRef");
        member.stiffeners.push(Stiffener { name, is_edge_bar, place, bar, material, web, flange });
        Ok(())
    }
}

fn in_section(direction: Vector) -> Option<Point> {
    (direction.across.length() > 0.1).then(|| direction.across.unit())
}

impl Member {
    fn of(element: &Element) -> Member {
        let [function, tightness] =
            ["functionType", "tightness"].map(|name| format!("{:.60}", element.text(name)).to_uppercase());
        Member { name: element.label(), function, tightness, ..Member::default() }
    }
}
