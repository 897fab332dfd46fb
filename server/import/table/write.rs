//! Writes sections as the table.

use scantling_hull::geometry::{Path, Point};
use scantling_hull::model::{Group, Material, Panel, STEEL_MODULUS, Section, Ship};
use scantling_hull::schema::{Ends, Toward, WebAttitude, Words};
use scantling_hull::wording::trimmed;

use super::{Field, columns};
use crate::plain::{inert, marked_for_excel};

#[derive(Clone, Default)]
struct Line(Vec<(Field, String)>);

impl Line {
    fn text(mut self, field: Field, text: &str) -> Line {
        self.0.push((field, inert(text)));
        self
    }

    fn number(mut self, field: Field, value: impl Into<Option<f64>>) -> Line {
        self.0.extend(value.into().map(|value| (field, trimmed(value, 5))));
        self
    }

    fn word(self, field: Field, word: Option<impl Words>) -> Line {
        self.text(field, word.map_or("", Words::word))
    }

    fn at(self, point: Point) -> Line {
        self.number(Field::Y1, point.y).number(Field::Z1, point.z)
    }

    fn between(self, [from, to]: [Point; 2]) -> Line {
        self.at(from).number(Field::Y2, to.y).number(Field::Z2, to.z)
    }

    fn of(self, material: &Material) -> Line {
        let is_own = Material::built_in(&material.name).is_none();
        (self.text(Field::Grade, &material.name))
            .number(Field::Yield, is_own.then_some(material.yield_stress))
            .number(Field::Modulus, Some(material.modulus).filter(|&own| own != STEEL_MODULUS))
    }
}

/// As CSV. A column that no row uses is left out.
pub fn write(ship: &Ship, sections: &[&Section]) -> Result<String, String> {
    let lines: Vec<Line> = sections.iter().flat_map(|section| lines(ship, section)).collect();
    let cell =
        |line: &'_ Line, index| line.0.iter().find(|(field, _)| *field as usize == index).map(|own| own.1.clone());
    let is_used =
        |&(index, _): &(usize, _)| lines.iter().any(|line| cell(line, index).is_some_and(|text| !text.is_empty()));
    let used: Vec<_> = columns().into_iter().enumerate().filter(is_used).collect();
    if used.is_empty() {
        return Err("the ship has no plating to put in a table".into());
    }
    let header = used.iter().map(|(_, column)| match column.quantity.and_then(|own| own.measure.unit) {
        Some(unit) => format!("{} [{}]", column.name, unit.symbol),
        None => column.name.to_owned(),
    });
    let rows = lines.iter().map(|line| used.iter().map(|&(index, _)| cell(line, index).unwrap_or_default()).collect());
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in [header.collect::<Vec<_>>()].into_iter().chain(rows) {
        writer.write_record(row).map_err(|error| error.to_string())?;
    }
    let bytes = writer.into_inner().map_err(|error| error.to_string())?;
    Ok(marked_for_excel(String::from_utf8_lossy(&bytes).into_owned()))
}

/// The ends of each straight run between two girths, or of the arc.
fn runs(path: &Path, from: f64, to: f64) -> Vec<[Point; 2]> {
    match path.radius() {
        Some(_) => vec![[path.at(from), path.at(to)]],
        None => path.between(from, to).zip(path.between(from, to).skip(1)).map(|(a, b)| [a, b]).collect(),
    }
}

fn lines(ship: &Ship, section: &Section) -> Vec<Line> {
    let start = |kind, name: &str| {
        Line::default().text(Field::Section, &section.name).text(Field::Kind, kind).text(Field::Name, name)
    };
    let mut lines = Vec::new();
    for (id, panel) in section.panel_ids().map(|id| (id, &section[id])) {
        let flag = |own: bool, usual: bool| if own == usual { String::new() } else { own.to_string() };
        for strake in section.strakes_of(id).map(|id| &section[id]) {
            let line =
                (start("plate", &strake.name).text(Field::Panel, &panel.name).word(Field::Role, Some(panel.role)))
                    .number(Field::Radius, panel.path.radius())
                    .number(Field::Thickness, strake.thickness)
                    .of(&strake.material)
                    .text(Field::Tight, &flag(panel.tight, panel.role.is_usually_tight()))
                    .text(Field::Effective, &flag(panel.effective, true))
                    .number(Field::WebFrameSpacing, panel.web_frame_spacing);
            lines.extend(runs(&panel.path, strake.from, strake.to).into_iter().map(|ends| line.clone().between(ends)));
        }
        for group in section.groups_of(id).map(|id| &section[id]) {
            let kind = if group.frames().is_some() { "frames" } else { "stiffener" };
            lines.extend(stiffeners(start(kind, &group.name), section, panel, group));
        }
    }
    for hatch in &section.hatches {
        let runs = runs(&hatch.path, 0.0, hatch.path.length());
        lines.extend(runs.into_iter().map(|ends| start("hatch", &hatch.name).between(ends)));
    }
    let rooms = section.markers.iter().map(|marker| (marker.point, &ship[marker.compartment]));
    lines.extend(
        rooms.map(|(point, room)| start("space", &room.name).at(point).word(Field::Content, Some(room.content))),
    );
    lines
}

fn stiffeners(start: Line, section: &Section, panel: &Panel, group: &Group) -> Vec<Line> {
    let line =
        (start.text(Field::Panel, &panel.name).text(Field::Profile, &group.profile.to_string()).of(&group.material))
            .word(Field::Ends, Some(group.ends.value).filter(|&ends| ends != Ends::Fixed))
            .number(Field::Span, group.span);
    let path = &panel.path;
    if let Some(frames) = group.frames() {
        let girth = (frames.from + frames.to) / 2.0;
        let toward = Toward::nearest(frames.side.of(path.tangent(girth)), path.at(girth));
        let line = line.between([path.at(frames.from), path.at(frames.to)]).number(Field::Spacing, frames.spacing);
        return vec![line.word(Field::Toward, Some(toward))];
    }
    let longitudinals = group.longitudinals().map(|id| &section[id]).map(|own| {
        let normal = own.side.of(path.tangent(own.girth));
        let attitude =
            WebAttitude::ALL.iter().copied().find(|attitude| attitude.direction(normal).distance(own.web) < 1e-9);
        (line.clone().at(own.root).word(Field::Toward, Some(Toward::nearest(normal, own.root))))
            .word(Field::Web, attitude.filter(|&attitude| attitude != WebAttitude::Square))
            .word(Field::Flange, group.profile.is_lopsided().then(|| Toward::nearest(own.flange, own.root)))
    });
    longitudinals.collect()
}
