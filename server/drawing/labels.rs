//! Labels for strakes, rows of stiffeners, frames and hatches.
//!
//! A strake's label lies along its smooth side. A row's label is level, and points to a bracket that spans the row.

use scantling_hull::geometry::{Path, Point};
use scantling_hull::model::{Group, Hand, Item, PanelId, Strake};
use scantling_hull::wording::trimmed;

use super::ColourBy;
use super::placement::{Area, Placer};
use super::scene::{Part, Scene};
use super::standing::State;
use super::structure::{plate_width, profile_reach};
use super::svg::{Pen, Svg, Text, UP, shortened};

const SIZE: f64 = 10.5;
const LONGEST_NAME: usize = 16;
/// From a plate to a bracket that clears the strakes' labels.
const BEYOND_STRAKE_LABELS: f64 = 21.5;
/// A narrower space has no room for a row's label.
const ROOMY: f64 = 170.0;
/// Where along a strake or a bracket a leader may start, the best first.
const ANCHORS: [f64; 3] = [0.5, 0.2, 0.8];

/// A label at the end of a leader.
struct Callout<'a> {
    text: Text,
    anchors: [Point; 3],
    outward: Point,
    /// A strake is labelled along its length instead, where there is room.
    strake: Option<(&'a Strake, &'a [Part<'a>])>,
}

/// One way of placing all the labels.
struct Attempt {
    svg: Svg,
    placer: Placer,
    /// Indices of the callouts that found no room.
    left_out: Vec<usize>,
}

pub fn draw(scene: &Scene, svg: &mut Svg, placer: &mut Placer) {
    let section = scene.section;
    let mut callouts = hatches(scene, svg, placer);
    for parts in scene.parts.chunk_by(|a, b| a.item == b.item) {
        if let Item::Group(id) = parts[0].item {
            callouts.extend(bracket(scene, svg, placer, &section[id], parts));
        } else if let Item::Strake(id) = parts[0].item {
            callouts.push(of_strake(scene, &section[id], parts));
        }
    }
    callouts.sort_by_key(|callout| callout.strake.is_some());
    let mut best = attempt(scene, &callouts, &[], placer.clone());
    // Strakes' labels can wall in a double side. What they shut in goes first the second time.
    if !best.left_out.is_empty() {
        let second = attempt(scene, &callouts, &best.left_out, placer.clone());
        best = std::cmp::min_by_key(best, second, |attempt| attempt.left_out.len());
    }
    svg.append(best.svg);
    *placer = best.placer;
}

fn attempt(scene: &Scene, callouts: &[Callout], first: &[usize], mut placer: Placer) -> Attempt {
    let (mut svg, pen) = (Svg::default(), Pen::new(scene.palette.faint, 0.6));
    let point_out = |svg: &mut Svg, placer: &mut Placer, index: usize| {
        let Callout { text, anchors, outward, .. } = &callouts[index];
        placer.point_out(svg, text, anchors, *outward, pen)
    };
    let mut left_out = first.to_vec();
    left_out.retain(|&index| !point_out(&mut svg, &mut placer, index));
    let mut rest: Vec<usize> = (0..callouts.len()).filter(|index| !first.contains(index)).collect();
    rest.retain(|&index| {
        !callouts[index].strake.is_some_and(|(strake, parts)| along_strake(scene, &mut svg, &mut placer, strake, parts))
    });
    rest.retain(|&index| !point_out(&mut svg, &mut placer, index));
    left_out.extend(rest);
    Attempt { svg, placer, left_out }
}

/// For the members of one statement: the name, the scantling, and the worst of what the colour stands for.
fn text(scene: &Scene, name: &str, parts: &[Part]) -> Text {
    let rank = |part: &Part| (part.standing.state, part.standing.utilisation());
    let worst = parts.iter().fold(&parts[0], |worst, part| if rank(part) > rank(worst) { part } else { worst });
    let fails = worst.standing.state == State::Fails;
    let value = match scene.colour_by {
        ColourBy::Utilisation => worst.standing.summary(),
        ColourBy::Corrosion => parts.iter().filter_map(|part| part.corrosion).reduce(f64::max).map(|mm| trimmed(mm, 2)),
        ColourBy::Thickness | ColourBy::Grade => None,
    };
    let value = value.map(|value| format!(" ({value})")).unwrap_or_default();
    let content = format!("{name} {} {}{value}", worst.size, shortened(&worst.material.name, LONGEST_NAME));
    scene.palette.text(&content, SIZE, fails)
}

/// Whether there was room.
fn along_strake(scene: &Scene, svg: &mut Svg, placer: &mut Placer, strake: &Strake, parts: &[Part]) -> bool {
    let (path, girth) = (&scene.section[strake.panel].path, strake.from.midpoint(strake.to));
    let name = format!("{}:", shortened(&strake.name, LONGEST_NAME));
    let label = text(scene, &name, parts);
    let (middle, tangent) = (scene.at(path.at(girth)), path.tangent(girth));
    // Text reads from the bottom or from the right of the sheet.
    let along = if tangent.y > 1e-6 || (tangent.y > -1e-6 && tangent.z > 0.0) { tangent } else { -tangent };
    let outward = smooth_side(scene, strake.panel, girth).of(tangent);
    let offset = plate_width(scene, strake) / 2.0 + 2.5 + Area::of_text(&label, middle, along).reach(outward);
    let spare = strake.width() * scene.scale - label.width();
    let slides = [0.0, 0.2, -0.2, 0.4, -0.4].map(|share| along * (share * spare.max(12.0)));
    let centres = [outward, -outward].into_iter().flat_map(|side| slides.map(|slide| middle + side * offset + slide));
    // A label much longer than its strake would seem to belong to the next.
    spare > -0.3 * label.width() && placer.write(svg, &label, along, centres)
}

fn of_strake<'a>(scene: &Scene, strake: &'a Strake, parts: &'a [Part]) -> Callout<'a> {
    let (path, girth) = (&scene.section[strake.panel].path, strake.from.midpoint(strake.to));
    let outward = smooth_side(scene, strake.panel, girth).of(path.tangent(girth));
    let panel = shortened(&scene.section[strake.panel].name, LONGEST_NAME);
    let is_only_strake = scene.section.strakes_of(strake.panel).count() == 1;
    let name = if is_only_strake {
        format!("{panel}:")
    } else {
        format!("{panel} {}:", shortened(&strake.name, LONGEST_NAME))
    };
    let anchors = anchors(scene, path, [strake.from, strake.to], Hand::Left, 0.0);
    Callout { text: text(scene, &name, parts), anchors, outward, strake: Some((strake, parts)) }
}

fn anchors(scene: &Scene, path: &Path, [from, to]: [f64; 2], side: Hand, offset: f64) -> [Point; 3] {
    let girths = ANCHORS.map(|share| from + share * (to - from));
    girths.map(|girth| scene.at(path.at(girth)) + side.of(path.tangent(girth)) * offset)
}

/// `usual`, unless the other side has clearly more room.
fn roomier_side(scene: &Scene, path: &Path, girth: f64, usual: Hand) -> Hand {
    let [own, other] = [usual, usual.other()].map(|side| room(scene, path, girth, side));
    if other > 1.5 * own && other > ROOMY { usual.other() } else { usual }
}

fn smooth_side(scene: &Scene, panel: PanelId, girth: f64) -> Hand {
    let section = scene.section;
    let stiffened = section.groups_of(panel).find_map(|group| stretch(scene, &section[group]));
    stiffened.map_or_else(|| roomier_side(scene, &section[panel].path, girth, Hand::Left), |(_, side)| side.other())
}

/// The girths that a statement covers, and the side that it stands on.
fn stretch(scene: &Scene, group: &Group) -> Option<([f64; 2], Hand)> {
    if let Some(frames) = group.frames() {
        return Some(([frames.from, frames.to], frames.side));
    }
    let (first, last) = (&scene.section[group.longitudinals().next()?], &scene.section[group.longitudinals().last()?]);
    Some(([first.girth.min(last.girth), first.girth.max(last.girth)], first.side))
}

/// The distance on the sheet to the next plating, square to this one.
fn room(scene: &Scene, path: &Path, girth: f64, side: Hand) -> f64 {
    let (start, direction) = (path.at(girth), side.of(path.tangent(girth)));
    let distance = |([a, b], _): ([Point; 2], [f64; 2])| {
        let slant = direction.cross(b - a);
        let (distance, share) = ((a - start).cross(b - a) / slant, (a - start).cross(direction) / slant);
        ((0.0..=1.0).contains(&share) && distance * scene.scale > 1.0).then_some(distance * scene.scale)
    };
    scene
        .section
        .panels
        .iter()
        .flat_map(|panel| panel.path.segments())
        .filter_map(distance)
        .fold(f64::INFINITY, f64::min)
}

fn bracket(
    scene: &Scene,
    svg: &mut Svg,
    placer: &mut Placer,
    group: &Group,
    parts: &[Part],
) -> Option<Callout<'static>> {
    let (section, (girths, own_side)) = (scene.section, stretch(scene, group)?);
    let (path, middle) = (&section[group.panel].path, girths[0].midpoint(girths[1]));
    let state = parts.iter().map(|part| part.standing.state).max()?;
    // A lone stiffener has no bracket to lead the eye through the plate, and starboard of a half section is off the sheet.
    let is_alone = girths[0] == girths[1] && room(scene, path, middle, own_side) > ROOMY;
    let stays = is_alone || (section.symmetric && path.on_centreline());
    let side = if stays { own_side } else { roomier_side(scene, path, middle, own_side) };
    let plate = section.strakes_of(group.panel).map(|strake| plate_width(scene, &section[strake])).fold(0.0, f64::max);
    let offset =
        if side == own_side { profile_reach(scene, group, state) + 5.0 } else { plate / 2.0 + BEYOND_STRAKE_LABELS };
    let (line, ticks) = (scene.beside(path, girths, side, offset), scene.beside(path, girths, side, offset - 4.0));
    let ends = [*ticks.first()?, *ticks.last()?];
    svg.line([ends[0]].into_iter().chain(line.iter().copied()).chain([ends[1]]), Pen::new(scene.palette.faint, 0.6));
    placer.reserve_line(&line, 1.0);

    let name = shortened(&group.name, LONGEST_NAME);
    let numbers = || group.longitudinals().map(|id| section[id].number);
    let name = match (group.frames(), numbers().min().zip(numbers().max())) {
        (Some(frames), _) => format!("{name}, frames every {}:", trimmed(frames.spacing, 0)),
        (None, Some((first, last))) if first < last => format!("{name}.{first}–{last}:"),
        (None, only) => format!("{name}.{}:", only?.0),
    };
    let outward = side.of(path.tangent(middle));
    Some(Callout {
        text: text(scene, &name, parts),
        anchors: anchors(scene, path, girths, side, offset),
        outward,
        strake: None,
    })
}

fn hatches(scene: &Scene, svg: &mut Svg, placer: &mut Placer) -> Vec<Callout<'static>> {
    let mut callouts = Vec::new();
    for hatch in &scene.section.hatches {
        let points: Vec<Point> = hatch.path.points().iter().map(|&point| scene.at(point)).collect();
        svg.line(points.iter().copied(), Pen::new(scene.palette.faint, 1.6).dashed("7 4"));
        placer.reserve_line(&points, 2.0);
        callouts.push(Callout {
            text: Text::new(&format!("hatch {}", shortened(&hatch.name, LONGEST_NAME)), SIZE, scene.palette.faint),
            anchors: anchors(scene, &hatch.path, [0.0, hatch.path.length()], Hand::Left, 0.0),
            outward: UP,
            strake: None,
        });
    }
    callouts
}
