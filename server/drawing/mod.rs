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

use clap::ValueEnum;
use scantling_hull::geometry::Point;
use scantling_hull::span::Location;
use scantling_rules::Member;
use serde::Deserialize;

use crate::analysis::Analysis;
use placement::Placer;
use scene::Scene;
use svg::Svg;
pub use svg::escaped;

/// The most room that the steel gets, in sheet units. Text is about 11 units high.
const ROOM: Point = Point::new(1500.0, 920.0);
/// The widths to try for an upright page. The narrower the steel, the larger the text beside it.
const PAGE_WIDTHS: [f64; 8] = [520.0, 560.0, 600.0, 650.0, 700.0, 760.0, 830.0, 920.0];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub colour_by: ColourBy,
    pub theme: Theme,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum ColourBy {
    #[default]
    #[value(alias = "utilization")]
    Utilisation,
    Thickness,
    Grade,
    Corrosion,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// The section as it is described: its port half, if it is symmetric. An index with no section gives a blank sheet.
pub fn draw(analysis: &Analysis, section: usize, options: Options) -> String {
    sheet(analysis, section, options, ROOM).0
}

/// For a page that cannot be zoomed: with the largest text that leaves out no label, or else the fewest.
pub fn draw_for_print(analysis: &Analysis, section: usize) -> String {
    let mut best = (String::new(), usize::MAX);
    for width in PAGE_WIDTHS {
        let own = sheet(analysis, section, Options::default(), Point::new(width, 1.4 * width));
        best = std::cmp::min_by_key(best, own, |&(_, left_out)| left_out);
        if best.1 == 0 {
            break;
        }
    }
    best.0
}

/// With the number of labels that found no room.
fn sheet(analysis: &Analysis, section: usize, options: Options, room: Point) -> (String, usize) {
    let Some(scene) = Scene::new(analysis, section, options, room) else {
        return (captions::blank_sheet(options.theme), 0);
    };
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
    (captions::finish(&scene, svg, &placer, !outlines.is_empty()), placer.left_out)
}

/// Each `data-member` of the drawing, and the statement that describes it.
pub fn members(analysis: &Analysis, section: usize) -> Vec<(String, Location)> {
    let (Some(ship), Some(section)) = (analysis.ship(), analysis.section(Some(section))) else { return Vec::new() };
    let entry = |member: Member| {
        (svg::printable(&member.name(ship, Some(section))), analysis.locate(member.origin(ship, Some(section)).whole))
    };
    scene::drawn_members(section).into_iter().map(entry).collect()
}
