//! Reads the table.

use std::path::Path as FilePath;

use scantling_hull::geometry::{Bounds, Path, Point};
use scantling_hull::profile::{Profile, SIGNATURES};
use scantling_hull::schema::{Toward, WebAttitude, Words};
use scantling_hull::wording::{list, some_of, trimmed};

use super::{Field, columns};
use crate::import::notes::{Kind, Notes};
use crate::import::outline::ends;
use crate::import::sketch::{Bar, Frames, Heading, Plate, Room, Sketch, Traits};
use crate::import::steel::{Stated, Steel};
use crate::import::{MOST_PLATES, MOST_STIFFENERS, Options};
use crate::table::{self, Fault, Row};

/// The share of a row's length by which its spaces may miss it, as when they are measured in y on a cambered deck.
const SLACK: f64 = 0.01;
const MOST_SECTIONS: usize = 1000;

struct Cells<'a>(&'a Row<'a>);

#[derive(Default)]
struct Reading {
    sketch: Sketch,
    sections: Vec<String>,
    /// Each curved plate and its radius. Which way it bulges is known only when all are read.
    arcs: Vec<(usize, f64)>,
}

pub fn read(path: &FilePath, file: &str, options: Options, notes: &mut Notes) -> Result<Sketch, Vec<String>> {
    let (mut reading, mut is_first) = (Reading::default(), true);
    let each = |row: &Row| {
        for header in row.other_headers().filter(|_| is_first) {
            notes.about(Kind::LeftOut, "Columns that mean nothing here", header);
        }
        is_first = false;
        reading.add(&Cells(row), options.section, notes)
    };
    table::read(path, options.table, &columns(), each)
        .map_err(|faults| faults.iter().map(worded).collect::<Vec<_>>())?;
    let Reading { mut sketch, sections, arcs } = reading;
    let listed = || some_of(sections.iter().map(String::as_str), "and");
    match options.section {
        None if sections.len() > 1 => {
            return Err(vec![format!("it has the sections {}; choose one with `--section`", listed())]);
        }
        Some(wanted) if !sections.is_empty() && !sections.iter().any(|own| own == wanted) => {
            return Err(vec![format!("it has no section `{wanted}`, only {}", listed())]);
        }
        _ if sketch.plates.is_empty() => {
            return Err(vec!["it has no plate: a row with y1, z1, y2, z2 and a thickness".into()]);
        }
        _ => {}
    }
    let reach = Bounds::of(sketch.plates.iter().flat_map(|plate| ends(&plate.path)));
    let inside = if options.whole { reach.centre() } else { Point::new(0.0, reach.centre().z) };
    for (index, radius) in arcs {
        let [from, to] = ends(&sketch.plates[index].path);
        let arc = Path::arc(from, to, radius, inside).and_then(|arc| Path::through(arc.points().to_vec()));
        arc.into_iter().for_each(|arc| sketch.plates[index].path = arc);
    }
    let heading = Heading {
        source: format!("Read from the table {file}."),
        ship: FilePath::new(file).file_stem().unwrap_or_default().display().to_string(),
        section: options.section.map(str::to_owned).or(sections.into_iter().next()),
        x: options.x,
        ..Heading::default()
    };
    Ok(Sketch { heading, keeps_names: true, ..sketch })
}

/// The table layer's advice names the properties of a ship's text, and here there are options instead.
fn worded(fault: &Fault) -> String {
    let help = fault.help.as_deref().map(|help| match help {
        _ if help.contains("`columns") => {
            "the columns are y1, z1, y2, z2, thickness, profile and grade, each once".into()
        }
        _ => help.replace(", or by ``", "").replace("`decimal = ", "`--decimal ").replace("`sheet`", "`--sheet`"),
    });
    let place = fault.place.as_ref().map(|place| format!("row {}: ", place.line)).unwrap_or_default();
    format!("{place}{}{}", fault.message, help.map(|help| format!("; {help}")).unwrap_or_default())
}

impl Reading {
    fn add(&mut self, cells: &Cells, wanted: Option<&str>, notes: &mut Notes) -> Result<(), Fault> {
        // A blank cell continues the section above it, as merged cells do.
        if let Some(section) = cells.name(Field::Section)? {
            self.sections.retain(|own| *own != section);
            self.sections.push(section);
        }
        if wanted.zip(self.sections.last()).is_some_and(|(wanted, own)| wanted != own) {
            return Ok(());
        }
        let Sketch { plates, bars, hatches, rooms, .. } = &self.sketch;
        if plates.len() + hatches.len() + rooms.len() > 2 * MOST_PLATES
            || bars.len() > MOST_STIFFENERS
            || self.sections.len() > MOST_SECTIONS
        {
            let fault = Fault::new(format!("it has more than {MOST_PLATES} plates or {MOST_STIFFENERS} stiffeners"));
            return Err(fault.help("give each section a table of its own"));
        }
        let (thickness, profile) = (cells.number(Field::Thickness)?, cells.name(Field::Profile)?);
        let kind = cells.text(Field::Kind)?.to_lowercase();
        match (kind.trim_end_matches('s'), thickness, profile) {
            ("" | "plate" | "strake", Some(_), Some(_)) => Err(cells
                .fault(Field::Profile, "it has both a thickness and a profile".into())
                .help("give the plate and its stiffeners a row each")),
            ("" | "plate" | "strake", Some(thickness), None) => self.add_plate(cells, thickness, notes),
            ("plate" | "strake", None, _) => Err(cells.fault(Field::Thickness, "a plate needs a `thickness`".into())),
            ("" | "stiffener" | "longitudinal", _, Some(profile)) => self.add_bars(cells, &profile, false, notes),
            ("frame", _, Some(profile)) => self.add_bars(cells, &profile, true, notes),
            ("stiffener" | "longitudinal" | "frame", ..) => {
                Err(cells.fault(Field::Profile, "a stiffener needs a `profile`".into()))
            }
            ("space", ..) => self.add_space(cells),
            ("hatch", ..) => self.add_hatch(cells),
            ("", ..) => Err(cells.fault(Field::Thickness, "it has neither a `thickness` nor a `profile`".into())),
            _ => Err(cells
                .fault(Field::Kind, format!("`{kind:.40}` is no kind of row"))
                .help("write `plate`, `stiffener`, `frames`, `space` or `hatch`")),
        }
    }

    fn add_plate(&mut self, cells: &Cells, thickness: f64, notes: &mut Notes) -> Result<(), Fault> {
        let (path, radius) = (cells.line()?, cells.number(Field::Radius)?);
        let [from, to] = ends(&path);
        if let Some(radius) = radius.filter(|&radius| Path::arc(from, to, radius, Point::default()).is_none()) {
            return Err(
                cells.fault(Field::Radius, format!("a radius of {} m cannot join {from} and {to}", trimmed(radius, 3)))
            );
        }
        let traits = Traits {
            role: cells.word(Field::Role)?,
            tight: cells.flag(Field::Tight)?,
            effective: cells.flag(Field::Effective)?.unwrap_or(true),
            web_frame_spacing: cells.number(Field::WebFrameSpacing)?,
        };
        let (member, name, steel) = (cells.text(Field::Panel)?, cells.name(Field::Name)?, cells.steel(notes)?);
        self.arcs.extend(radius.map(|radius| (self.sketch.plates.len(), radius)));
        self.sketch.plates.push(Plate { member, name, path, thickness, steel, traits });
        Ok(())
    }

    fn add_bars(&mut self, cells: &Cells, profile: &str, are_frames: bool, notes: &mut Notes) -> Result<(), Fault> {
        let (from, spacing) = (cells.start()?, cells.number(Field::Spacing)?);
        let (roots, frames) = match (cells.end()?.filter(|to| to.distance(from) > 0.001), spacing) {
            (Some(to), Some(spacing)) if are_frames => {
                (vec![from.toward(to, 0.5)], Some(Frames { between: [from, to], spacing }))
            }
            (Some(to), Some(spacing)) => (cells.row_of(from, to, spacing)?, None),
            (None, _) if !are_frames => (vec![from], None),
            _ => {
                return Err(
                    cells.fault(Field::Spacing, "frames and rows of stiffeners need y2, z2 and a `spacing`".into())
                );
            }
        };
        let [toward, flange] = [cells.word::<Toward>(Field::Toward)?, cells.word(Field::Flange)?];
        let bar = Bar {
            member: cells.text(Field::Panel)?,
            name: cells.name(Field::Name)?,
            root: from,
            profile: cells.profile(profile)?,
            steel: cells.steel(notes)?,
            web: None,
            attitude: Some(cells.word(Field::Web)?.unwrap_or(WebAttitude::Square)),
            flange: None,
            ends: cells.word(Field::Ends)?,
            span: cells.number(Field::Span)?,
            frames,
        };
        if toward.is_none() {
            notes.add(Kind::Inferred, "Stiffeners with no `toward` stand on the usual side of their plate");
        }
        let facing = |word: Option<Toward>, root| word.map(|word| word.direction(root));
        let at = |root| Bar { root, web: facing(toward, root), flange: facing(flange, root), ..bar.clone() };
        self.sketch.bars.extend(roots.into_iter().map(at));
        Ok(())
    }

    fn add_space(&mut self, cells: &Cells) -> Result<(), Fault> {
        let name = cells.name(Field::Name)?.ok_or_else(|| cells.fault(Field::Name, "a space needs a `name`".into()))?;
        let (point, content) = (cells.start()?, cells.word(Field::Content)?);
        match self
            .sketch
            .rooms
            .iter_mut()
            .find(|room| room.name == name && content.is_none_or(|own| room.content == Some(own)))
        {
            Some(room) => room.points.push(point),
            None => self.sketch.rooms.push(Room { name, content, points: vec![point], ..Room::default() }),
        }
        Ok(())
    }

    fn add_hatch(&mut self, cells: &Cells) -> Result<(), Fault> {
        let (name, line) = (cells.name(Field::Name)?.unwrap_or("cover".into()), cells.line()?);
        let hatches = &mut self.sketch.hatches;
        let before = hatches.pop_if(|(own, path)| *own == name && ends(path)[1].distance(line.at(0.0)) < 0.001);
        let points = before.iter().flat_map(|(_, path)| path.points()).chain(line.points()).copied().collect();
        let is_taken = hatches.iter().any(|(own, _)| *own == name);
        let name = if is_taken { format!("{name}_{}", hatches.len() + 1) } else { name };
        hatches.extend(Path::through(points).map(|path| (name, path)));
        Ok(())
    }
}

impl Cells<'_> {
    fn fault(&self, field: Field, message: String) -> Fault {
        self.0.fault(field as usize, Fault::new(message))
    }

    /// Without the mark that keeps a spreadsheet from running it.
    fn text(&self, field: Field) -> Result<String, Fault> {
        let text = self.0.text(field as usize)?;
        Ok(text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(&text).to_owned())
    }

    fn name(&self, field: Field) -> Result<Option<String>, Fault> {
        Ok(Some(self.text(field)?).filter(|text| !["", "-", "–"].contains(&text.as_str())))
    }

    fn number(&self, field: Field) -> Result<Option<f64>, Fault> {
        self.0.number(field as usize)
    }

    fn word<T: Words>(&self, field: Field) -> Result<Option<T>, Fault> {
        let known = |text: String| {
            let choices = || list(T::ALL.iter().map(|own| own.word()), "or");
            T::from_word(&text.replace([' ', '-'], "_"))
                .ok_or_else(|| self.fault(field, format!("`{text:.40}` is not {}", choices())))
        };
        self.name(field)?.map(known).transpose()
    }

    fn flag(&self, field: Field) -> Result<Option<bool>, Fault> {
        let known = |text: String| match text.to_lowercase().as_str() {
            "true" | "yes" | "y" | "1" => Ok(true),
            "false" | "no" | "n" | "0" => Ok(false),
            _ => Err(self.fault(field, format!("`{text:.40}` is not `true` or `false`"))),
        };
        self.name(field)?.map(known).transpose()
    }

    fn point(&self, [y, z]: [Field; 2], names: &str) -> Result<Option<Point>, Fault> {
        match (self.number(y)?, self.number(z)?) {
            (Some(y), Some(z)) => Ok(Some(Point::new(y, z))),
            (None, None) => Ok(None),
            _ => Err(self.fault(y, format!("it has only one of {names}"))),
        }
    }

    fn start(&self) -> Result<Point, Fault> {
        let point = self.point([Field::Y1, Field::Z1], "y1 and z1")?;
        point.ok_or_else(|| self.fault(Field::Y1, "it has no y1 and z1".into()))
    }

    fn end(&self) -> Result<Option<Point>, Fault> {
        self.point([Field::Y2, Field::Z2], "y2 and z2")
    }

    fn line(&self) -> Result<Path, Fault> {
        let line = Path::through([self.start()?].into_iter().chain(self.end()?).collect());
        line.ok_or_else(|| {
            self.fault(Field::Y2, "it needs a second point, y2 and z2, that differs from the first".into())
        })
    }

    fn row_of(&self, from: Point, to: Point, spacing: f64) -> Result<Vec<Point>, Fault> {
        let length = from.distance(to) * 1000.0;
        let spaces = (length / spacing).round().max(1.0);
        if (spaces * spacing - length).abs() > (SLACK * length).min(spacing / 10.0) {
            let fault = self.fault(
                Field::Spacing,
                format!("spaces of {spacing} mm do not add up to the {length:.0} mm from {from} to {to}"),
            );
            return Err(fault.help("the two points are the first stiffener and the last"));
        }
        Ok((0..=spaces as u32).map(|index| from.toward(to, f64::from(index) / spaces)).collect())
    }

    fn steel(&self, notes: &mut Notes) -> Result<Steel, Fault> {
        let (name, yield_stress, modulus) =
            (self.text(Field::Grade)?, self.number(Field::Yield)?, self.number(Field::Modulus)?);
        Ok(Steel::of(Stated { name: &name, grade: "", yield_stress, modulus }, notes))
    }

    /// As the format writes it, or with its letters last, as in `250x14 FB`.
    fn profile(&self, text: &str) -> Result<Profile, Fault> {
        let plain = text.to_uppercase().replace(['×', '*'], "X").replace(',', ".").replace(char::is_whitespace, "");
        let is_letter = |own: char| own.is_alphabetic() && own != 'X';
        let sizes = plain.trim_matches(is_letter);
        let part = |part: &str| {
            part.split('X')
                .map(|size| size.parse().ok().filter(|own: &f64| own.is_finite()))
                .collect::<Option<Vec<f64>>>()
        };
        let parts = sizes.split('+').map(part).collect::<Option<Vec<_>>>().unwrap_or_default();
        let word: String = plain.chars().filter(|&own| is_letter(own)).take(20).collect();
        let word = if !SIGNATURES.iter().any(|known| known.word == word) { format!("{text:.40}") } else { word };
        Profile::from_dimensions(&word, &parts)
            .map_err(|invalid| self.fault(Field::Profile, invalid.message).help(invalid.help))
    }
}
