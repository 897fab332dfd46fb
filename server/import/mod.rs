//! `scantling import`: from a CAD model or a table to the text of a ship.
//!
//! Each reader yields a [`sketch::Sketch`] of loose plates and stiffeners. `arrange` makes panels and spaces of it, and
//! `write` sets them down. Whatever a step leaves out or infers goes into the [`Notes`].

mod arrange;
mod notes;
mod ocx;
mod outline;
mod sketch;
mod steel;
pub mod table;
mod write;

use std::path::Path;

use notes::Notes;
pub use ocx::LARGEST_MODEL;

/// Far more than any real section has. Joining them takes time that grows with the square of their number.
const MOST_PLATES: usize = 2000;
const MOST_CORNERS: usize = 20_000;
const MOST_STIFFENERS: usize = 10_000;

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// m. In a model's own coordinates; for a table, from the aft end of the rule length.
    pub x: Option<f64>,
    /// Take the plating as it is: neither halve it nor mirror it.
    pub whole: bool,
    /// Which of a table's sections to take.
    pub section: Option<&'a str>,
    pub table: crate::table::Options<'a>,
}

pub struct Imported {
    pub text: String,
    /// What was left out, inferred or not given. The text begins with the same lines.
    pub notes: Vec<String>,
}

/// `name` is the file's, as the user knows it. Each error is a clause that can follow "cannot import FILE: ".
pub fn import(path: &Path, name: &str, options: Options) -> Result<Imported, Vec<String>> {
    let mut notes = Notes::default();
    let sketch = match ocx::is_model(path).map_err(|cause| vec![cause])? {
        true => ocx::read(path, name, options.x, &mut notes).map_err(|cause| vec![cause])?,
        false => table::read(path, name, options, &mut notes)?,
    };
    let corners = sketch.plates.iter().map(|plate| plate.path.points().len()).sum();
    for (count, most, what) in [
        (sketch.plates.len(), MOST_PLATES, "plates"),
        (corners, MOST_CORNERS, "points on its plates"),
        (sketch.bars.len(), MOST_STIFFENERS, "stiffeners"),
        (sketch.rooms.len() + sketch.hatches.len(), MOST_PLATES, "compartments and hatches"),
    ] {
        if count > most {
            return Err(vec![format!("the section has {count} {what}, and the most that is taken is {most}")]);
        }
    }
    let section = arrange::section(sketch, options.whole, &mut notes).map_err(|cause| vec![cause])?;
    write::ship(&section, notes).map_err(|cause| vec![cause])
}
