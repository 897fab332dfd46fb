//! Cuts a section from a model in OCX, the class societies' exchange format.
//!
//! The file is streamed twice, and no more than one of its parts is held at a time.

mod catalogue;
mod compartment;
mod curve;
mod cut;
mod input;
mod opening;
mod parts;
mod preface;
mod reach;
mod units;
mod vector;
mod xml;

use std::path::Path;

use scantling_hull::wording::trimmed;

use super::notes::{Kind, Notes};
use super::outline::{ends, is_near, middle};
use super::sketch::{Bar, Frames, Plate, Sketch, Traits};
pub use input::{LARGEST_MODEL, is_model};
use parts::{Member, Parts, Place, Stiffener, WIDEST_FRAME_SPACE};
use preface::Preface;
use reach::BUTTING;
use xml::Stream;

/// m. A cut exactly on a butt takes the plates forward of it, whatever the rounding of their ends.
const NUDGE: f64 = 0.0007;
/// m each way. In a model with no compartments, this stands for the length of the hold.
const HALF_A_HOLD: f64 = 10.0;

pub fn read(path: &Path, file: &str, x: Option<f64>, notes: &mut Notes) -> Result<Sketch, String> {
    let mut preface = Preface::read(Stream::new(input::open(path)?))?;
    let plane = x.map_or(f64::MAX, |x| x + NUDGE);
    let mut parts = Parts::read(Stream::new(input::open(path)?), plane, &mut preface, notes)?;
    let Some(x) = x.filter(|_| parts.members.iter().any(|member| !member.plates.is_empty())) else {
        return Err(nothing_cut(&parts, x));
    };
    let mut sketch = Sketch { heading: preface.heading(file, x, notes), ..Sketch::default() };
    let hold = hold(&parts, x);
    for member in &parts.members {
        add_member(&mut sketch, member, (&parts, &preface), hold, notes);
    }
    if parts.has_brackets || parts.members.iter().any(|member| member.is_transverse) {
        let text = "Transverse bulkheads, web frames, brackets and pillars, with their stiffeners. Describe those to be checked";
        notes.add(Kind::LeftOut, text);
    }
    notes.add(
        Kind::LeftOut,
        "The side of its moulded line on which a plate lies, end connections, and still water loads",
    );
    let origin = preface.origin().unwrap_or(0.0);
    parts.rooms.iter_mut().for_each(|room| room.extent = room.extent.map(|ends| ends.map(|end| end - origin)));
    Ok(Sketch { rooms: parts.rooms, webs: parts.webs, ..sketch })
}

fn add_member(
    sketch: &mut Sketch,
    member: &Member,
    (parts, preface): (&Parts, &Preface),
    hold: [f64; 2],
    notes: &mut Notes,
) {
    let is_short = |[aft, forward]: [f64; 2]| forward - aft < (hold[1] - hold[0]) / 2.0;
    let is_cut = !member.plates.is_empty();
    let reach = if is_cut { member.run.within(hold, parts.members.iter().map(|other| &other.run)) } else { hold };
    let bounds_a_room = || {
        let outlines = || parts.rooms.iter().flat_map(|room| &room.outline);
        member.plates.iter().any(|(path, ..)| outlines().any(|outline| is_near(outline, middle(path), BUTTING)))
    };
    if is_cut && member.function.starts_with("HATCH_COVER") {
        return notes.about(Kind::LeftOut, "Hatch covers", &member.name);
    }
    if is_short(reach) && !parts.rooms.is_empty() && !bounds_a_room() {
        let text = "Plating that runs for less than half the hold, and bounds no compartment";
        return notes.about(Kind::LeftOut, text, &member.name);
    }
    let effective = reach == hold;
    if !effective {
        let text = "These stop short of the ends of the hold, so they have `effective = false`";
        notes.about(Kind::Inferred, text, &member.name);
    }
    sketch.plates.extend(plates(member, effective, notes));
    // Those of a bulkhead or web frame go with it.
    for stiffener in member.stiffeners.iter().filter(|_| is_cut || !member.is_transverse) {
        let runs = &parts.stiffener_runs;
        match stiffener.place {
            Place::Across { .. } if !is_cut => {}
            Place::Along { run, .. } if effective && is_short(runs[run].within(hold, runs.iter())) => {
                notes.about(Kind::LeftOut, "Stiffeners that run for less than half the hold", &stiffener.name);
            }
            _ => sketch.bars.extend(bar(stiffener, member, preface, notes)),
        }
    }
}

fn nothing_cut(parts: &Parts, x: Option<f64>) -> String {
    let along = vector::x_range(parts.members.iter().flat_map(|member| member.run.range()).filter(|x| x.is_finite()));
    let range = |[aft, forward]: [f64; 2]| format!("from x = {} m to {} m", trimmed(aft, 3), trimmed(forward, 3));
    let unread =
        parts.first_fault.as_ref().map(|cause| format!("; some parts cannot be read: {cause}")).unwrap_or_default();
    match x.map(|x| trimmed(x, 4)) {
        _ if parts.range[0] > parts.range[1] => format!("it has no plate to cut{unread}"),
        _ if along[0] > along[1] => {
            format!("it has no plating along the ship: its plates, {}, all stand across it{unread}", range(parts.range))
        }
        Some(x) => {
            format!("x = {x} m cuts no plating; the model runs {}, so give an x between these{unread}", range(along))
        }
        None => format!("say where to cut it, with `--x METRES`; the model runs {}", range(along)),
    }
}

/// The stretch that a member must run through to count in the hull girder: the longest compartment at the section.
fn hold(parts: &Parts, x: f64) -> [f64; 2] {
    let longest =
        parts.rooms.iter().filter_map(|room| room.extent).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    let [aft, forward] = longest.unwrap_or([x - HALF_A_HOLD, x + HALF_A_HOLD]);
    // A model may hold only some blocks. It ends where the members that reach furthest do.
    let cut = parts.members.iter().filter(|member| !member.plates.is_empty());
    let runs = parts.members.iter().map(|member| &member.run);
    vector::x_range(cut.flat_map(|member| member.run.within([aft, forward], runs.clone())))
}

fn plates(member: &Member, effective: bool, notes: &mut Notes) -> Vec<Plate> {
    // Exporters call decks and bulkheads `NonTight`, so that word counts for nothing.
    let tight = match member.tightness.as_str() {
        _ if member.function.contains("WASH") => Some(false),
        "" | "NONTIGHT" | "UNDEFINED" => None,
        _ => Some(true),
    };
    let traits = Traits { role: None, tight, effective, web_frame_spacing: None };
    let (large, small): (Vec<_>, Vec<_>) = member.openings.iter().partition(|own| own.length() > opening::WIDEST_KEPT);
    if !small.is_empty() && !member.plates.is_empty() {
        notes.about(Kind::LeftOut, "Openings up to 1.2 m wide that the section passes through, in", &member.name);
    }
    if !large.is_empty() && !member.plates.is_empty() {
        notes.about(Kind::Inferred, "Openings over 1.2 m wide are cut out of", &member.name);
    }
    let pieces = member.plates.iter().flat_map(|(path, thickness, steel)| {
        let cut_out = |left: Vec<_>, own: &&_| left.into_iter().flat_map(|path| opening::cut_out(path, own)).collect();
        large.iter().fold(vec![path.clone()], cut_out).into_iter().map(move |path| Plate {
            member: member.name.clone(),
            name: None,
            path,
            thickness: *thickness,
            steel: steel.clone(),
            traits,
        })
    });
    pieces.collect()
}

fn bar(stiffener: &Stiffener, member: &Member, preface: &Preface, notes: &mut Notes) -> Option<Bar> {
    let (root, frames) = match &stiffener.place {
        Place::Along { root, .. } => (*root, None),
        Place::Across { line, .. } => (middle(line), Some(frames(stiffener, member, notes)?)),
    };
    let Preface { catalogue, units, .. } = preface;
    let by_napa = preface.exporter.to_uppercase().contains("NAPA");
    let bar = stiffener.bar.ok_or_else(|| "their bar section is in no catalogue".to_owned());
    let profile = match bar.and_then(|bar| catalogue.profile(bar, units, by_napa, notes)) {
        Ok(profile) => profile,
        Err(cause) => {
            notes.about(Kind::LeftOut, format!("Stiffeners, as {cause}"), format!("{} at {root}", stiffener.name));
            return None;
        }
    };
    if stiffener.is_edge_bar {
        notes.about(Kind::Inferred, "Edge bars are written as stiffeners on one side of their plate, on", &member.name);
    }
    if stiffener.web.is_none() {
        notes.about(Kind::Inferred, "Stiffeners with no web direction stand on the usual side, on", &member.name);
    }
    Some(Bar {
        member: member.name.clone(),
        name: None,
        root,
        profile,
        steel: catalogue.steel(stiffener.material.as_ref(), units, notes),
        web: stiffener.web,
        attitude: None,
        flange: stiffener.flange,
        ends: None,
        span: None,
        frames,
    })
}

/// The frame just aft of the section stands for them all, if one like it stands just forward.
fn frames(stiffener: &Stiffener, member: &Member, notes: &mut Notes) -> Option<Frames> {
    /// m. The shape of the hull changes a little from frame to frame.
    const ALIKE: f64 = 0.3;
    let Place::Across { offset, line } = &stiffener.place else { return None };
    let alike = member.stiffeners.iter().filter_map(|other| match &other.place {
        Place::Across { offset, line: own } if middle(own).distance(middle(line)) <= ALIKE => Some(*offset),
        _ => None,
    });
    let aft = alike.clone().filter(|&own| own <= 0.0).reduce(f64::max);
    let spacing = aft.zip(alike.filter(|&own| own > 0.0).reduce(f64::min)).map(|(aft, forward)| forward - aft);
    let spacing = spacing.filter(|&spacing| spacing <= WIDEST_FRAME_SPACE);
    if spacing.is_none() {
        notes.about(Kind::LeftOut, "Transverse stiffeners that are not regular framing, on", &member.name);
    }
    let frames = Frames { between: ends(line), spacing: spacing? * 1000.0 };
    (aft == Some(*offset)).then_some(frames)
}
