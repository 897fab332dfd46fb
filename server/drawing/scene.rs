//! What is to be drawn: a section's members with their checks, and its scale on the sheet.

use std::collections::HashMap;

use scantling_hull::geometry::{Bounds, HAIR, Path, Point};
use scantling_hull::model::{Hand, Item, Material, Section, Ship, Size};
use scantling_rules::{Check, Member};

use super::colouring::Colouring;
use super::palette::Palette;
use super::standing::{Standing, State};
use super::{ColourBy, Options};
use crate::analysis::{Analysis, SectionAnalysis};

pub struct Scene<'a> {
    pub analysis: &'a Analysis,
    pub checked: &'a SectionAnalysis,
    pub ship: &'a Ship,
    pub section: &'a Section,
    pub colour_by: ColourBy,
    pub palette: &'static Palette,
    /// In the order of [`drawn_members`], so those of one statement are together.
    pub parts: Vec<Part<'a>>,
    pub colouring: Colouring,
    /// m: around the plating, hatches and faults. `None` when there are none.
    pub bounds: Option<Bounds>,
    /// Sheet units to a metre.
    pub scale: f64,
}

/// A member that is drawn.
pub struct Part<'a> {
    pub member: Member,
    pub item: Item,
    pub size: Size,
    pub material: &'a Material,
    pub standing: Standing<'a>,
    /// mm; worked out only when the drawing is coloured by it.
    pub corrosion: Option<f64>,
}

pub fn is_drawn(member: Member) -> bool {
    matches!(member, Member::Strake(_) | Member::Longitudinal(_) | Member::Frames(_))
}

pub fn drawn_members(section: &Section) -> Vec<Member> {
    Member::of_section(section).into_iter().filter(|&member| is_drawn(member)).collect()
}

impl<'a> Scene<'a> {
    /// `room` is the most that the steel gets, in sheet units.
    pub fn new(analysis: &'a Analysis, index: usize, options: Options, room: Point) -> Option<Scene<'a>> {
        let checked = analysis.sections.get(index)?;
        let (section, palette) = (checked.section(), Palette::of(options.theme));
        let parts = parts(checked, options.colour_by == ColourBy::Corrosion);
        let paths =
            section.panels.iter().map(|panel| &panel.path).chain(section.hatches.iter().map(|hatch| &hatch.path));
        let points: Vec<Point> = paths.flat_map(Path::points).chain(&section.faults).copied().collect();
        let bounds = (!points.is_empty()).then(|| Bounds::of(points));
        let size = bounds.map_or(Point::default(), |bounds| bounds.max - bounds.min);
        Some(Scene {
            analysis,
            checked,
            ship: analysis.ship()?,
            section,
            colour_by: options.colour_by,
            palette,
            colouring: Colouring::new(options.colour_by, &parts, palette),
            parts,
            bounds,
            scale: (room.y / size.y.max(0.1)).min(room.z / size.z.max(0.1)),
        })
    }

    /// From the ship's metres to the sheet.
    pub fn at(&self, point: Point) -> Point {
        (point - self.bounds.map_or(Point::default(), |bounds| bounds.min)) * self.scale
    }

    /// From mm to sheet units.
    pub fn millimetres(&self, length: f64) -> f64 {
        length / 1000.0 * self.scale
    }

    /// A line on the sheet that follows a stretch of a path, `offset` to one side of it.
    pub fn beside(&self, path: &Path, [from, to]: [f64; 2], side: Hand, offset: f64) -> Vec<Point> {
        let points: Vec<Point> = path.between(from, to).map(|point| self.at(point)).collect();
        let shifted = |(index, &point): (usize, &Point)| {
            let (before, after) = (points[index.saturating_sub(1)], points[(index + 1).min(points.len() - 1)]);
            let direction = ((point - before).unit() + (after - point).unit()).unit();
            point + side.of(if to - from > HAIR { direction } else { path.tangent(from) }) * offset
        };
        points.iter().enumerate().map(shifted).collect()
    }

    /// The colour of the part at this index.
    pub fn colour(&self, index: usize) -> &str {
        match (self.colouring.of_parts[index], self.parts[index].standing.state, self.colour_by) {
            (Some(class), _, _) => &self.colouring.classes[class].colour,
            (None, State::Fails, ColourBy::Utilisation) => self.palette.failing,
            (None, State::Waived, ColourBy::Utilisation) => self.palette.waived,
            (None, _, _) => self.palette.unknown,
        }
    }

    pub fn count(&self, state: State) -> usize {
        self.parts.iter().filter(|part| part.standing.state == state).count()
    }
}

fn parts(checked: &SectionAnalysis, with_corrosion: bool) -> Vec<Part<'_>> {
    let section = checked.section();
    let mut checks: HashMap<Member, Vec<&Check>> = HashMap::new();
    checked.checks().for_each(|check| checks.entry(check.member).or_default().push(check));
    let members = drawn_members(section);
    let corrosion = if with_corrosion { checked.checker.corrosion(&members) } else { Vec::new() };
    let part = |(index, member): (usize, Member)| {
        let item = member.item(section)?;
        let scantling = section.scantling(item);
        Some(Part {
            member,
            item,
            size: scantling.size,
            material: scantling.material,
            standing: Standing::of(checks.get(&member).map_or(&[], Vec::as_slice)),
            corrosion: corrosion.get(index).and_then(Option::as_ref).map(|corrosion| corrosion.addition),
        })
    };
    members.into_iter().enumerate().filter_map(part).collect()
}
