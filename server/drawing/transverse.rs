//! Corrugations, stools, primary members and frame brackets, as thin outlines behind the longitudinal steel.

use scantling_hull::geometry::Point;
use scantling_hull::model::{Bulkhead, Duty, PartId, PrimaryKind};
use scantling_rules::{Member, Status};

use super::placement::Placer;
use super::scene::Scene;
use super::svg::{self, Pen, RIGHT, STEADY, Svg, UP};

pub struct Outline {
    name: String,
    /// In the ship's metres.
    corners: Vec<Point>,
    fails: bool,
}

pub fn outlines(scene: &Scene) -> Vec<Outline> {
    let section = scene.section;
    let failing: Vec<Member> =
        scene.checked.checks().filter(|check| check.status() == Status::Fail).map(|check| check.member).collect();
    let mut outlines = Vec::new();
    let mut add = |member: Member, corners| {
        outlines.push(Outline {
            name: member.describe(scene.ship, Some(section)),
            corners,
            fails: failing.contains(&member),
        });
    };
    for id in section.bulkhead_ids() {
        corrugation(scene, &section[id]).into_iter().for_each(|corners| add(Member::Bulkhead(id), corners));
    }
    for id in section.part_ids().filter(|&id| !section[id].doubtful) {
        web(scene, id)
            .or_else(|| frame_bracket(scene, id))
            .into_iter()
            .for_each(|corners| add(Member::Part(id), corners));
    }
    outlines
}

pub fn draw(scene: &Scene, outlines: &[Outline], svg: &mut Svg, placer: &mut Placer) {
    for Outline { name, corners, fails } in outlines {
        let colour = if *fails { scene.palette.failing } else { scene.palette.unknown };
        let corners: Vec<Point> = corners.iter().map(|&corner| scene.at(corner)).collect();
        // The sheet must hold a web that stands above the deck.
        placer.reserve_line(&corners, 1.0);
        let data = svg::closed_path(corners);
        svg.group("data-outline=\"\"", |svg| {
            svg.title(&[format!("{name}{}", if *fails { ": fails" } else { "" })]);
            let pen = Pen::new(colour, if *fails { 1.4 } else { 0.8 });
            svg.path(&data, format_args!("fill=\"{colour}\" fill-opacity=\"0.14\" {pen} {STEADY}"));
        });
    }
}

/// The depth of a corrugated panel about its moulded line, and its stools.
fn corrugation(scene: &Scene, bulkhead: &Bulkhead) -> Vec<Vec<Point>> {
    let (Some(panel), Some(shape)) = (bulkhead.panel, bulkhead.corrugation) else { return Vec::new() };
    let y = scene.section[panel].path.bounds().min.y;
    // Only the port half of a symmetric section is drawn.
    let least = if scene.section.symmetric { 0.0 } else { f64::MIN };
    let trapezium = |[low, high]: [f64; 2], [below, above]: [f64; 2]| {
        let corners = [(-below, low), (below, low), (above, high), (-above, high)];
        corners.map(|(width, z)| Point::new((y + width / 2.0).max(least), z)).to_vec()
    };
    let stools = [false, true].into_iter().filter_map(|upper| {
        let stool = bulkhead.stool(upper)?;
        let widths = if upper { [stool.width, stool.base_width] } else { [stool.base_width, stool.width] };
        Some(trapezium(bulkhead.stool_heights(upper), widths))
    });
    stools.chain([trapezium(bulkhead.clear_heights(), [shape.depth / 1000.0; 2])]).collect()
}

/// The web of a deck transverse, a vertical web or a cross tie. Floors and side transverses fill their spaces.
fn web(scene: &Scene, part: PartId) -> Option<Vec<Point>> {
    let section = scene.section;
    let Duty::Primary { primary, stretch } = section[part].duty else { return None };
    let (primary, depth) = (&section[primary], section.web_depth(part) / 1000.0);
    let tank = section.layout.as_ref()?[primary.tank?].bounds;
    let [near, far] = match primary.kind {
        PrimaryKind::DeckTransverse { above_deck, .. } => [UP * 0.0, UP * if above_deck { depth } else { -depth }],
        PrimaryKind::VerticalWeb => [UP * 0.0, RIGHT * depth.copysign(tank.centre().y - primary.ends[0].y)],
        PrimaryKind::CrossTie => [UP * (depth / 2.0), UP * (-depth / 2.0)],
        _ => return None,
    };
    let along = |distance: f64| {
        let point = primary.ends[0].toward(primary.ends[1], distance / primary.length);
        if section.symmetric { Point::new(point.y.max(0.0), point.z) } else { point }
    };
    let [start, end] = stretch.unwrap_or([0.0, primary.length]).map(along);
    Some(vec![start + near, end + near, end + far, start + far])
}

/// What a bracket adds to the depth of its side frame, tapering from the corner of the tank.
fn frame_bracket(scene: &Scene, part: PartId) -> Option<Vec<Point>> {
    let section = scene.section;
    let Duty::FrameBracket { frames, upper, length } = section[part].duty else { return None };
    let (group, run) = (&section[frames], section[frames].frames()?);
    let path = &section[group.panel].path;
    let at_end = (path.at(run.to).z > path.at(run.from).z) == upper;
    let (corner, toe) = if at_end { (run.to, run.to - length) } else { (run.from, run.from + length) };
    let beside =
        |girth: f64, depth: f64| path.at(girth) + run.side.of(path.tangent(girth.midpoint(toe))) * (depth / 1000.0);
    let (frame, bracket) = (group.profile.height(), section[part].size.profile()?.height());
    Some(vec![beside(corner, frame), beside(corner, bracket), beside(toe, frame)])
}
