//! The steel: plates, profiles and frames, each as a group that can be hovered and clicked.

use scantling_hull::geometry::Point;
use scantling_hull::model::{Frames, Group, Longitudinal, Strake};
use scantling_hull::wording::trimmed;
use scantling_rules::Member;

use super::ColourBy;
use super::palette::Palette;
use super::placement::{Area, Placer};
use super::scene::{Part, Scene};
use super::standing::State;
use super::svg::{self, Pen, RIGHT, STEADY, Svg};

/// The least width at which a plate's colour can be read.
pub const PLATE_WIDTH: f64 = 3.4;
const PROFILE_WIDTH: f64 = 1.5;
/// Half the size of the cross on a failing member.
const CROSS: f64 = 3.0;
const HIT_AREA: &str = "stroke=\"#000\" stroke-opacity=\"0\" stroke-width=\"9\" pointer-events=\"stroke\"";
const SHORTEST_HIT: f64 = 14.0;
/// Of the gaps in a member that is partly checked.
pub const GAPS: &str = "2.5 4.5";

pub fn draw(scene: &Scene, svg: &mut Svg, placer: &mut Placer) {
    let section = scene.section;
    // The moulded lines show a panel even when its strakes could not be read.
    for panel in &section.panels {
        let points: Vec<Point> = panel.path.points().iter().map(|&point| scene.at(point)).collect();
        svg.line(points.iter().copied(), format_args!("{} {STEADY}", Pen::new(scene.palette.unknown, 0.8)));
        placer.reserve_line(&points, PLATE_WIDTH);
    }
    // Later members lie on top, and so take the click.
    let mut order: Vec<usize> = (0..scene.parts.len()).collect();
    order.sort_by_key(|&index| {
        let member = scene.parts[index].member;
        (matches!(member, Member::Strake(_)), matches!(member, Member::Longitudinal(_)))
    });
    for index in order {
        let part = &scene.parts[index];
        let name = svg::escaped(&part.member.name(scene.ship, Some(section)));
        let state = part.standing.state.words();
        svg.group(format_args!("data-member=\"{name}\" data-status=\"{state}\""), |svg| {
            svg.title(&tooltip(scene, part));
            let mut painter = Painter { scene, svg, placer, colour: scene.colour(index), state: part.standing.state };
            match part.member {
                Member::Strake(id) => painter.strake(&section[id]),
                Member::Longitudinal(id) => painter.longitudinal(&section[id]),
                Member::Frames(id) => {
                    section[id].frames().into_iter().for_each(|run| painter.frames(&section[id], run))
                }
                _ => {}
            }
        });
    }
    seams(scene, svg);
}

fn tooltip(scene: &Scene, part: &Part) -> Vec<String> {
    let (ship, section, standing) = (scene.ship, Some(scene.section), part.standing);
    let (name, state) = (part.member.describe(ship, section), standing.state.words());
    let mut lines = vec![format!("{name} = {} {}: {state}", part.size, part.material.name)];
    lines.extend(part.corrosion.map(|addition| format!("corrosion addition {} mm", trimmed(addition, 2))));
    if let Some(reason) = standing.reason.filter(|_| standing.state != State::Passes) {
        lines.push(reason.message(ship, section));
    }
    if let Some(check) = standing.governing.filter(|_| standing.state != State::NotChecked) {
        lines.extend(check.label().map(|label| format!("{}, {label}", check.rule.id)));
    }
    lines
}

fn seams(scene: &Scene, svg: &mut Svg) {
    let mut data = String::new();
    for strake in scene.section.strakes.iter().filter(|strake| strake.from > 0.0) {
        let path = &scene.section[strake.panel].path;
        let across = path.tangent(strake.from).left() * (plate_width(scene, strake) / 2.0 + 3.5);
        let seam = scene.at(path.at(strake.from));
        data += &svg::open_path([seam - across, seam + across]);
    }
    if !data.is_empty() {
        svg.path(&data, format_args!("{} {STEADY} pointer-events=\"none\"", Pen::new(scene.palette.ink, 1.1)));
    }
}

pub fn plate_width(scene: &Scene, strake: &Strake) -> f64 {
    scene.millimetres(strake.thickness).max(PLATE_WIDTH)
}

/// The room that a profile and its cross take up from the plate.
pub fn profile_reach(scene: &Scene, group: &Group, state: State) -> f64 {
    scene.millimetres(group.profile.height()) + if state == State::Fails { 2.0 * CROSS + 3.0 } else { 1.0 }
}

/// The mark of failure, which needs no colour.
pub fn cross(svg: &mut Svg, centre: Point, palette: &Palette) {
    let arms = [Point::new(CROSS, CROSS), Point::new(CROSS, -CROSS)];
    let data = arms.map(|arm| svg::open_path([centre - arm, centre + arm])).concat();
    svg.path(&data, format_args!("{} stroke-linecap=\"round\"", Pen::new(palette.paper, 3.4)));
    svg.path(&data, format_args!("{} stroke-linecap=\"round\"", Pen::new(palette.ink, 1.4)));
}

/// Draws one member.
struct Painter<'a> {
    scene: &'a Scene<'a>,
    svg: &'a mut Svg,
    placer: &'a mut Placer,
    colour: &'a str,
    state: State,
}

impl Painter<'_> {
    fn strake(&mut self, strake: &Strake) {
        let (scene, path) = (self.scene, &self.scene.section[strake.panel].path);
        let points: Vec<Point> = path.between(strake.from, strake.to).map(|point| scene.at(point)).collect();
        let data = svg::open_path(points.iter().copied());
        self.svg.path(&data, Pen::new(self.colour, scene.millimetres(strake.thickness)));
        self.svg.path(&data, format_args!("{} {STEADY}", Pen::new(self.colour, PLATE_WIDTH)));
        self.show_gaps(&data, plate_width(scene, strake));
        if self.state == State::Fails {
            let count = (strake.width() * scene.scale / 40.0).round().clamp(1.0, 40.0);
            for index in 0..count as usize {
                let girth = strake.from + strake.width() * (index as f64 + 0.5) / count;
                cross(self.svg, scene.at(path.at(girth)), scene.palette);
            }
        }
        self.svg.path(&data, HIT_AREA);
        self.placer.reserve_line(&points, plate_width(scene, strake) + 4.0);
    }

    fn longitudinal(&mut self, member: &Longitudinal) {
        let (scene, group) = (self.scene, &self.scene.section[member.group]);
        let (root, height) = (scene.at(member.root), scene.millimetres(group.profile.height()));
        let outline: Vec<Point> =
            group.profile.outline().into_iter().map(|point| point * scene.millimetres(1.0)).collect();
        let half_width = outline.iter().map(|point| point.y.abs()).fold(CROSS, f64::max);
        let (pen, placing) = (Pen::new(self.colour, PROFILE_WIDTH), svg::transform(root, member.flange, member.web));
        let attributes = format_args!("{placing} fill=\"{}\" {pen} stroke-linejoin=\"round\" {STEADY}", self.colour);
        self.svg.path(&svg::closed_path(outline), attributes);
        let web_to = |length: f64| [root, root + member.web * length];
        self.show_gaps(&svg::open_path(web_to(height)), PROFILE_WIDTH + scene.millimetres(group.profile.web_thickness));
        if self.state == State::Fails {
            cross(self.svg, root + member.web * (height + CROSS + 2.0), scene.palette);
        }
        let reach = profile_reach(scene, group, self.state);
        self.svg.line(web_to(reach.max(SHORTEST_HIT)), HIT_AREA);
        self.placer.reserve_line(&web_to(reach), 2.0 * half_width);
    }

    /// Seen from the side, as a band as deep as the profile.
    fn frames(&mut self, group: &Group, frames: &Frames) {
        let (scene, path) = (self.scene, &self.scene.section[group.panel].path);
        let depth = scene.millimetres(group.profile.height()).max(6.0);
        let beside = |offset: f64| scene.beside(path, [frames.from, frames.to], frames.side, offset);
        let (edge, middle) = (beside(depth), beside(depth / 2.0));
        let band = svg::closed_path(beside(0.0).into_iter().chain(edge.iter().rev().copied()));
        let pen = Pen::new(self.colour, PROFILE_WIDTH);
        self.svg.path(&band, format_args!("fill=\"{}\" fill-opacity=\"0.25\" {pen} {STEADY}", self.colour));
        self.show_gaps(&svg::open_path(edge), PROFILE_WIDTH);
        if self.state == State::Fails {
            for share in [0.25, 0.5, 0.75] {
                let girth = frames.from + share * (frames.to - frames.from);
                let centre = scene.at(path.at(girth)) + frames.side.of(path.tangent(girth)) * (depth + CROSS + 2.0);
                cross(self.svg, centre, scene.palette);
                self.placer.reserve(Area::new(centre, RIGHT, Point::new(CROSS, CROSS)));
            }
        }
        self.svg.line(middle.iter().copied(), HIT_AREA);
        self.placer.reserve_line(&middle, depth);
    }

    fn show_gaps(&mut self, data: &str, width: f64) {
        if self.state == State::PartlyChecked && self.scene.colour_by == ColourBy::Utilisation {
            self.svg.path(data, Pen::new(self.scene.palette.paper, width + 0.6).dashed(GAPS));
        }
    }
}
