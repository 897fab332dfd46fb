//! The compartments between the plating, and the places where the plating does not fit together.

use scantling_hull::geometry::{Bounds, Point, polygon};
use scantling_hull::layout::{Placement, Tank};
use scantling_hull::model::CompartmentId;

use super::placement::{Area, Placer};
use super::scene::Scene;
use super::svg::{self, Pen, RIGHT, Svg, Text, UP};

const FAULT_RADIUS: f64 = 13.0;
/// The places tried for a space's name, each way.
const PLACES: u32 = 14;

/// Each space that shows, with its outlines on the sheet.
fn shown<'a>(scene: &'a Scene) -> impl Iterator<Item = (&'a Tank, Vec<Vec<Point>>)> {
    let half = scene.section.symmetric;
    let tanks = scene.section.layout.iter().flat_map(|layout| &layout.tanks);
    // A symmetric outline has a corner wherever it crosses the centreline, so folding it cuts it there.
    let corner = move |point: &Point| scene.at(if half { Point::new(point.y.max(0.0), point.z) } else { *point });
    tanks
        .filter(move |tank| !half || tank.placement != Placement::Starboard)
        .map(move |tank| (tank, tank.outlines.iter().map(|outline| outline.iter().map(corner).collect()).collect()))
}

pub fn tint(scene: &Scene, svg: &mut Svg) {
    for (tank, outlines) in shown(scene) {
        let data: String = outlines.into_iter().map(svg::closed_path).collect();
        let tint = scene.palette.tint(scene.ship[tank.compartment].content);
        svg.path(&data, format_args!("fill=\"{tint}\" fill-rule=\"evenodd\""));
    }
}

pub fn name(scene: &Scene, svg: &mut Svg, placer: &mut Placer) {
    let pen = Pen::new(scene.palette.faint, 0.6);
    let text =
        |id: CompartmentId| Text::new(&svg::shortened(&scene.ship[id].name, 24), 13.0, scene.palette.faint).bold();
    for (tank, outlines) in shown(scene) {
        let (text, places) = (text(tank.compartment), places_inside(&outlines));
        let mut write = |along: Point| {
            let reach = along * (text.width() / 2.0);
            let fits = |centre: &Point| is_inside(&outlines, *centre - reach) && is_inside(&outlines, *centre + reach);
            placer.write(svg, &text, along, places.iter().copied().filter(fits))
        };
        if !write(RIGHT) && !write(UP) {
            let inside = places.first().copied().unwrap_or_else(|| polygon::inner_point(&outlines));
            placer.point_out(svg, &text, &[inside], RIGHT, pen);
        }
    }
    // With faulty geometry, all that is known of a space is the point that the user gave.
    if let Some(bounds) = scene.bounds.filter(|_| scene.section.layout.is_none()) {
        for marker in scene.section.markers.iter().filter(|marker| bounds.meets(Bounds::of([marker.point]), 0.0)) {
            placer.point_out(svg, &text(marker.compartment), &[scene.at(marker.point)], UP, pen);
        }
    }
}

fn is_inside(outlines: &[Vec<Point>], point: Point) -> bool {
    outlines.iter().filter(|outline| polygon::contains(outline, point)).count() % 2 == 1
}

/// Midway across the space at several heights and breadths, the nearest to its middle first.
fn places_inside(outlines: &[Vec<Point>]) -> Vec<Point> {
    let bounds = Bounds::of(outlines.iter().flatten().copied());
    let mut places = Vec::new();
    for step in 1..2 * PLACES {
        let z = bounds.min.toward(bounds.max, f64::from(step) / f64::from(2 * PLACES)).z;
        let mut crossings: Vec<f64> = outlines.iter().flat_map(|outline| polygon::crossings(outline, z)).collect();
        crossings.sort_by(f64::total_cmp);
        for pair in crossings.chunks_exact(2) {
            let (from, to) = (Point::new(pair[0], z), Point::new(pair[1], z));
            places.extend([0.5, 0.35, 0.65, 0.2, 0.8].map(|share| (from.toward(to, share), (share - 0.5_f64).abs())));
        }
    }
    let cost = |(place, off_middle): &(Point, f64)| (place.z - bounds.centre().z).abs() + 2000.0 * off_middle;
    places.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
    places.into_iter().map(|(place, _)| place).collect()
}

pub fn mark_faults(scene: &Scene, svg: &mut Svg, placer: &mut Placer) {
    let colour = scene.palette.failing;
    for &fault in &scene.section.faults {
        let attributes = format_args!("data-fault=\"{fault}\" {}", Pen::new(colour, 2.2));
        svg.circle(scene.at(fault), FAULT_RADIUS, attributes);
        placer.reserve(Area::new(scene.at(fault), RIGHT, Point::new(FAULT_RADIUS, FAULT_RADIUS)));
    }
    for &fault in &scene.section.faults {
        let (text, outward) =
            (Text::new(&format!("fault at {fault}"), 12.0, colour).bold(), Point::new(-1.0, 1.0).unit());
        placer.point_out(svg, &text, &[scene.at(fault) + outward * FAULT_RADIUS], outward, Pen::new(colour, 1.0));
    }
}
