//! What stands around the drawing: the title and verdict above it, and the legend and scale below.

use scantling_hull::geometry::{Bounds, Point};
use scantling_hull::wording::trimmed;
use scantling_rules::{Member, edition_name, edition_of};

use super::palette::Palette;
use super::placement::Placer;
use super::scene::{Scene, is_drawn};
use super::standing::{State, state_of};
use super::structure::{GAPS, cross};
use super::svg::{self, Pen, RIGHT, Svg, Text, UP};
use super::{ColourBy, Theme};

const MARGIN: f64 = 24.0;
const LEAST_WIDTH: f64 = 720.0;
const SIZE: f64 = 12.0;
const LINE: f64 = 19.0;
const SWATCH: f64 = 24.0;

pub fn blank_sheet(theme: Theme) -> String {
    let (palette, mut svg, notice) = (Palette::of(theme), Svg::default(), "There is no section to draw.");
    let sheet = Bounds { min: Point::default(), max: Point::new(LEAST_WIDTH, 120.0) };
    svg.text(&Text::new(notice, 16.0, palette.faint), sheet.centre(), RIGHT);
    svg.into_document(sheet, palette.paper, notice)
}

pub fn finish(scene: &Scene, mut svg: Svg, placer: &Placer, has_outlines: bool) -> String {
    let drawing = placer.bounds().unwrap_or(Bounds::of([Point::default()]));
    let title = match scene.ship.name.as_str() {
        "" => format!("Section {}", svg::shortened(&scene.section.name, 40)),
        ship => format!("{}: section {}", svg::shortened(ship, 60), svg::shortened(&scene.section.name, 40)),
    };
    let mut heading = vec![Text::new(&title, 19.0, scene.palette.ink).bold()];
    heading.push(Text::new(&particulars(scene), SIZE, scene.palette.faint));
    heading.extend(verdict(scene));
    let notes = notes(scene, placer.left_out, has_outlines);
    let width =
        heading.iter().chain(&notes).map(Text::width).fold(LEAST_WIDTH.max(drawing.max.y - drawing.min.y), f64::max);
    let left = drawing.centre().y - width / 2.0;

    let top = drawing.max.z + LINE * (heading.len() as f64 + 0.5);
    for (index, text) in heading.iter().enumerate() {
        svg.text_from(text, Point::new(left, top - LINE * index as f64 + if index == 0 { 5.0 } else { 0.0 }));
    }
    let mut cursor = Point::new(left, drawing.min.z - LINE);
    if scene.bounds.is_some() {
        svg.line([cursor, cursor + RIGHT * width], Pen::new(scene.palette.unknown, 0.6));
        svg.group("data-legend=\"\"", |svg| cursor = legend(scene, svg, cursor - UP * LINE, width));
        for text in &notes {
            cursor = cursor - UP * LINE;
            svg.text_from(text, cursor);
        }
        cursor = cursor - UP * (LINE + 4.0);
        scale_bar(scene, &mut svg, cursor);
    }
    let sheet = Bounds {
        min: cursor - Point::new(MARGIN, MARGIN),
        max: Point::new(left + width + MARGIN, top + MARGIN + 10.0),
    };
    svg.into_document(sheet, scene.palette.paper, &title)
}

fn particulars(scene: &Scene) -> String {
    let (section, extent) = (scene.section, scene.section.extent);
    let mut facts =
        vec![if section.symmetric { "Port half, looking aft" } else { "Looking aft, port to the right" }.to_owned()];
    if let Some(ship) = scene.ship.particulars {
        let [aft, forward] = [extent.aft, extent.forward].map(|x| trimmed(x, 3));
        facts.push(if aft == forward { format!("x = {aft} m") } else { format!("x = {aft} to {forward} m") });
        let [length, breadth, depth] = [ship.length, ship.breadth, ship.depth].map(|value| trimmed(value, 3));
        facts.push(format!("L {length} m, B {breadth} m, D {depth} m"));
    }
    facts.extend(edition_of(scene.ship).map(|edition| edition_name(edition).to_owned()));
    if !section.incomplete && !scene.parts.is_empty() {
        let steel = scantling_hull::wording::significant(section.steel_per_metre(), 4);
        facts.push(format!("{steel} t/m{}", if section.symmetric { ", both sides" } else { "" }));
    }
    facts.join(" · ")
}

/// Also says what no member's colour shows, such as a hull girder that is too weak.
fn verdict(scene: &Scene) -> Vec<Text> {
    let line = |content: &str, is_bad: bool| scene.palette.text(content, SIZE, is_bad);
    if scene.bounds.is_none() {
        return vec![line("This section has no panel yet.", false)];
    }
    let states = [State::Fails, State::NotChecked, State::Waived, State::PartlyChecked, State::Passes];
    let counted = states.into_iter().map(|state| (scene.count(state), state)).filter(|&(count, _)| count > 0);
    let counts: Vec<String> = counted
        .map(|(count, state)| match state {
            State::Fails if count > 1 => format!("{count} fail"),
            State::Passes if count > 1 => format!("{count} pass"),
            _ => format!("{count} {}", state.words()),
        })
        .collect();
    let mut lines = Vec::new();
    let has_rules = scene.checked.checks().next().is_some();
    if has_rules && !counts.is_empty() {
        let pending = if scene.checked.is_complete() { "" } else { " The slow checks are still to come." };
        lines.push(line(&format!("Members drawn: {}.{pending}", counts.join(", ")), scene.count(State::Fails) > 0));
    }
    if scene.section.layout.is_none() {
        lines.push(line("The geometry is faulty, so nothing is checked.", true));
        return lines;
    }
    if scene.section.incomplete {
        lines.push(line("Some of the steel could not be read, and is missing or not checked.", true));
    }
    if !has_rules {
        let reason = scene.analysis.ship_checks.iter().find_map(|check| check.gap());
        lines.extend(reason.map(|gap| line(&format!("Not checked: {}.", gap.reason.replace('`', "")), false)));
        return lines;
    }
    let failing = failing_transverse_members(scene);
    if !failing.is_empty() {
        let named = svg::shortened(&failing.join(", "), 120);
        lines.push(line(&format!("Transverse members that fail ({}): {named}.", failing.len()), true));
    }
    for (state, opening) in
        [(State::Fails, "Also fails"), (State::NotChecked, "Not checked"), (State::Waived, "Also waived")]
    {
        let topics = topics_not_drawn(scene, state);
        if !topics.is_empty() {
            lines
                .push(line(&svg::shortened(&format!("{opening}: {}.", topics.join(", ")), 140), state == State::Fails));
        }
    }
    lines
}

fn failing_transverse_members(scene: &Scene) -> Vec<String> {
    let failed = scene.checked.checks().filter(|check| state_of(check) == State::Fails).map(|check| check.member);
    let mut members: Vec<Member> =
        failed.filter(|member| matches!(member, Member::Part(_) | Member::Bulkhead(_))).collect();
    members.dedup();
    members.into_iter().map(|member| member.describe(scene.ship, Some(scene.section))).collect()
}

/// The rules in this state for the ship, the hull girder and whatever else has no shape here.
fn topics_not_drawn(scene: &Scene, state: State) -> Vec<&'static str> {
    let checks =
        scene.analysis.ship_checks.iter().chain(scene.checked.checks()).filter(|check| !is_drawn(check.member));
    let merged = |own: State| if own == State::PartlyChecked { State::NotChecked } else { own };
    let mut rules: Vec<&str> =
        checks.filter(|check| merged(state_of(check)) == state).map(|check| check.rule.id).collect();
    rules.sort_unstable();
    rules.dedup();
    rules
}

fn notes(scene: &Scene, left_out: usize, has_outlines: bool) -> Vec<Text> {
    let bracketed = match scene.colour_by {
        ColourBy::Utilisation => " (highest utilisation)",
        ColourBy::Corrosion => " (largest corrosion addition)",
        ColourBy::Thickness | ColourBy::Grade => "",
    };
    let mut note = format!("Labels: name, size as built in mm, grade{bracketed}. Ticks across the plating are seams.");
    if left_out > 0 {
        note += &format!(" Labels left out for lack of room: {left_out}.");
    }
    let outlines = has_outlines
        .then_some("Thin outlines are corrugations, stools, frame brackets, and primary members without theirs.");
    [note.as_str()].into_iter().chain(outlines).map(|note| Text::new(note, 11.0, scene.palette.faint)).collect()
}

/// Gives the start of its last line.
fn legend(scene: &Scene, svg: &mut Svg, start: Point, width: f64) -> Point {
    let (palette, by_utilisation) = (scene.palette, scene.colour_by == ColourBy::Utilisation);
    let classes = scene.colouring.classes.iter();
    let mut entries: Vec<_> =
        classes.map(|class| (class.name.as_str(), Some(class.colour.as_str()), State::Passes)).collect();
    if by_utilisation {
        entries.push(("fails", Some(palette.failing), State::Fails));
        entries.push(("not checked", Some(palette.unknown), State::NotChecked));
        let rare = [
            ("* partly checked", Some(palette.passing[2]), State::PartlyChecked),
            ("waived", Some(palette.waived), State::Waived),
        ];
        entries.extend(rare.into_iter().filter(|&(_, _, state)| scene.count(state) > 0));
    } else {
        entries.extend(scene.colouring.of_parts.contains(&None).then_some((
            "not known",
            Some(palette.unknown),
            State::NotChecked,
        )));
        entries.extend((scene.count(State::Fails) > 0).then_some(("fails", None, State::Fails)));
    }
    let heading = Text::new(scene.colouring.heading, SIZE, palette.ink).bold();
    svg.text_from(&heading, start);
    let indent = start.y + heading.width() + 16.0;
    let mut cursor = Point::new(indent, start.z);
    for (name, colour, state) in entries {
        let text = Text::new(name, SIZE, palette.ink);
        if cursor.y + SWATCH + 6.0 + text.width() > start.y + width {
            cursor = Point::new(indent, cursor.z - LINE);
        }
        let swatch = [cursor, cursor + RIGHT * SWATCH];
        colour.into_iter().for_each(|colour| svg.line(swatch, Pen::new(colour, 6.0)));
        match state {
            State::Fails => cross(svg, cursor + RIGHT * (SWATCH / 2.0), palette),
            State::PartlyChecked => svg.line(swatch, Pen::new(palette.paper, 7.0).dashed(GAPS)),
            _ => {}
        }
        svg.text_from(&text, cursor + RIGHT * (SWATCH + 6.0));
        cursor.y += SWATCH + 22.0 + text.width();
    }
    Point::new(start.y, cursor.z)
}

/// Five divisions of a round length.
fn scale_bar(scene: &Scene, svg: &mut Svg, start: Point) {
    let longest = 60.0 / scene.scale;
    let power = 10f64.powf(longest.log10().floor());
    let step = [5.0, 2.0].into_iter().map(|factor| factor * power).find(|&step| step <= longest).unwrap_or(power);
    let (ink, division) = (scene.palette.ink, RIGHT * (step * scene.scale));
    svg.text_from(&Text::new("0", 11.0, ink), start);
    let start = start + RIGHT * 12.0;
    for index in 0..5 {
        let corner = start + division * f64::from(index) - UP * 2.5;
        let fill = if index % 2 == 0 { ink } else { scene.palette.paper };
        svg.rectangle(
            Bounds::of([corner, corner + division + UP * 5.0]),
            format_args!("fill=\"{fill}\" {}", Pen::new(ink, 0.6)),
        );
    }
    svg.text_from(
        &Text::new(&format!("{} m", trimmed(5.0 * step, 4)), 11.0, ink),
        start + division * 5.0 + RIGHT * 6.0,
    );
}
