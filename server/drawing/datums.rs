//! The centreline, baseline, waterlines and neutral axis.

use scantling_hull::geometry::{Bounds, Point};
use scantling_hull::wording::trimmed;

use super::placement::Placer;
use super::scene::Scene;
use super::svg::{self, Pen, RIGHT, Svg, Text, UP};

const CHAIN: &str = "14 3 2 3";
const SIZE: f64 = 11.0;
/// How far a line runs on past the steel and its labels.
const OVERRUN: f64 = 12.0;

struct Level {
    name: String,
    z: f64,
    colour: &'static str,
    /// `None` for a waterline, which stays outside the hull.
    dashes: Option<&'static str>,
}

pub fn draw(scene: &Scene, svg: &mut Svg, placer: &mut Placer) {
    let (Some(steel), Some(taken)) = (scene.bounds, placer.bounds()) else { return };
    // A datum far from the steel would shrink the drawing to nothing.
    let margin = 150.0 / scene.scale;
    let (mut lines, hull_side) = (Vec::new(), scene.at(steel.max).y);
    for level in
        levels(scene).into_iter().filter(|level| (steel.min.z - margin..=steel.max.z + margin).contains(&level.z))
    {
        let end = Point::new(taken.max.y + OVERRUN, scene.at(UP * level.z).z);
        let text = Text::new(&level.name, SIZE, level.colour);
        let centres =
            [0.0, 1.0, -1.0, 2.0, -2.0, 3.0].map(|line| end + Point::new(text.width() / 2.0 + 4.0, 7.0 * line));
        // Above its line it takes no width from the sheet. A waterline's name stays outside the hull, before its triangle.
        let (half, first) = (text.width() / 2.0, if level.dashes.is_some() { 0.0 } else { hull_side });
        let above = (0..80).map(|step| end + Point::new(-half - 14.0 - 8.0 * f64::from(step), 8.0));
        placer.write(svg, &text, RIGHT, above.take_while(|centre| centre.y - half > first).chain(centres));
        let start = Point::new(if level.dashes.is_some() { -OVERRUN } else { hull_side }, end.z);
        if level.dashes.is_none() {
            let triangle = [(-8.0, 0.0), (-4.0, 6.0), (-12.0, 6.0)].map(|(y, z)| end + Point::new(y + 2.0, z));
            svg.path(&svg::closed_path(triangle), format_args!("fill=\"{}\"", level.colour));
        }
        lines.push((start, end, Pen { dashes: level.dashes, ..Pen::new(level.colour, 0.7) }));
    }
    if (steel.min.y - margin..=steel.max.y + margin).contains(&0.0) {
        let y = scene.at(Point::default()).y;
        let (foot, head) = (Point::new(y, taken.min.z - OVERRUN), Point::new(y, taken.max.z + OVERRUN));
        placer.write(svg, &Text::new("CL", SIZE, scene.palette.faint), RIGHT, [head + UP * SIZE]);
        lines.push((foot, head, Pen::new(scene.palette.faint, 0.7).dashed(CHAIN)));
    }
    for (from, to, pen) in lines {
        let data: String = between_labels(from, to, placer).into_iter().map(svg::open_path).collect();
        svg.path(&data, pen);
        placer.reserve_line(&[from, to], 1.0);
    }
}

fn levels(scene: &Scene) -> Vec<Level> {
    let palette = scene.palette;
    let level =
        |name: &str, z: f64, colour, dashes| Level { name: format!("{name} {} m", trimmed(z, 3)), z, colour, dashes };
    let mut levels = vec![Level { name: "Baseline".into(), z: 0.0, colour: palette.faint, dashes: Some(CHAIN) }];
    let gross = scene.section.gross_properties();
    if gross.area > 0.0 && !scene.section.incomplete {
        levels.push(level("Neutral axis (gross)", gross.centroid.z, palette.ink, Some("18 4 3 4 3 4")));
    }
    if let Some(particulars) = scene.ship.particulars {
        levels.push(level("Scantling draught", particulars.draught, palette.water, None));
        levels.push(level("Ballast draught", particulars.ballast_draught, palette.water, None));
    }
    levels
}

/// The pieces of a level or upright line that cross no label.
fn between_labels(from: Point, to: Point, placer: &Placer) -> Vec<[Point; 2]> {
    let (direction, line) = ((to - from).unit(), Bounds::of([from, to]));
    let crossed = placer.labels.iter().filter(|label| label.bounds.meets(line, 0.0));
    let mut gaps: Vec<[f64; 2]> = crossed
        .map(|label| [label.bounds.min, label.bounds.max].map(|corner| (corner - from).dot(direction)))
        .collect();
    gaps.sort_by(|a, b| a[0].total_cmp(&b[0]));
    gaps.push([from.distance(to); 2]);
    let (mut pieces, mut reached) = (Vec::new(), 0.0);
    for [start, end] in gaps {
        if start > reached {
            pieces.push([reached, start].map(|distance| from + direction * distance));
        }
        reached = end.max(reached);
    }
    pieces
}
