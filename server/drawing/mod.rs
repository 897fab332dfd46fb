//! A section as an SVG drawing. It has presentation attributes only, so that it shows under any content policy.

mod captions;
mod colouring;
mod datums;
mod labels;
mod palette;
mod placement;
mod scene;
mod spaces;
mod standing;
mod structure;
mod svg;
mod transverse;

use scantling_hull::span::Location;
use scantling_rules::Member;

use crate::analysis::Analysis;
use placement::Placer;
use scene::Scene;
use svg::Svg;
pub use svg::escaped;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub colour_by: ColourBy,
    pub theme: Theme,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColourBy {
    #[default]
    Utilisation,
    Thickness,
    Grade,
    Corrosion,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// The section as it is described: its port half, if it is symmetric. An index with no section gives a blank sheet.
pub fn draw(analysis: &Analysis, section: usize, options: Options) -> String {
    let Some(scene) = Scene::new(analysis, section, options) else { return captions::blank_sheet(options.theme) };
    let (mut svg, mut placer) = (Svg::default(), Placer::default());
    let (mut steel, mut notes) = (Svg::default(), Svg::default());
    // Each step keeps clear of what the earlier ones placed.
    structure::draw(&scene, &mut steel, &mut placer);
    spaces::mark_faults(&scene, &mut notes, &mut placer);
    labels::draw(&scene, &mut notes, &mut placer);
    spaces::name(&scene, &mut notes, &mut placer);
    spaces::tint(&scene, &mut svg);
    datums::draw(&scene, &mut svg, &mut placer);
    let outlines = transverse::outlines(&scene);
    transverse::draw(&scene, &outlines, &mut svg, &mut placer);
    svg.append(steel);
    svg.group("pointer-events=\"none\"", |svg| svg.append(notes));
    captions::finish(&scene, svg, &placer, !outlines.is_empty())
}

/// Each `data-member` of the drawing, and the statement that describes it.
pub fn members(analysis: &Analysis, section: usize) -> Vec<(String, Location)> {
    let (Some(ship), Some(section)) = (analysis.ship(), analysis.section(Some(section))) else { return Vec::new() };
    let entry = |member: Member| {
        (svg::printable(&member.name(ship, Some(section))), analysis.locate(member.origin(ship, Some(section)).whole))
    };
    scene::drawn_members(section).into_iter().map(entry).collect()
}
