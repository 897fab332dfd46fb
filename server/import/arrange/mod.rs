//! From loose plates and stiffeners to panels with roles, rows of stiffeners and spaces.

mod chain;
mod names;
mod panel;
mod roles;
mod rows;
mod shape;
mod spaces;
mod spacing;
mod symmetry;

use scantling_hull::geometry::{Bounds, Path};

use super::notes::Notes;
use super::sketch::{Heading, Room, Sketch};
pub use panel::Panel;
pub use rows::Row;
pub use spaces::Space;

pub struct Section {
    pub heading: Heading,
    pub symmetric: bool,
    pub web_frame_spacing: Option<f64>,
    pub panels: Vec<Panel>,
    pub hatches: Vec<(String, Path)>,
    pub rooms: Vec<Room>,
    pub spaces: Vec<Space>,
}

pub fn section(mut sketch: Sketch, whole: bool, notes: &mut Notes) -> Result<Section, String> {
    let symmetric = !whole && symmetry::halve(&mut sketch, notes);
    chain::close_gaps(&mut sketch.plates, notes);
    let chains = chain::join(&sketch.plates);
    if sketch.hatches.is_empty() && sketch.plates.iter().any(|plate| plate.traits.role.is_none()) {
        sketch.hatches.extend(spaces::hatch(&chains, symmetric, notes));
    }
    let survey = roles::Survey::of(&chains, &sketch, symmetric)?;
    let mut panels = panel::all(&chains, &survey, notes);
    if panels.is_empty() {
        return Err("it has no plating wider than 40 mm; are its units right?".into());
    }
    panel::free_edges(&mut panels, &sketch.hatches, symmetric, notes);
    rows::seat(&mut panels, &sketch.bars, notes);
    names::give(&mut panels, sketch.keeps_names, symmetric);
    let web_frame_spacing = spacing::of_web_frames(&mut panels, &sketch.webs, notes);
    let spaces = spaces::find(&panels, &mut sketch, symmetric, notes)?;
    let Sketch { heading, hatches, rooms, .. } = sketch;
    Ok(Section { heading, symmetric, web_frame_spacing, panels, hatches, rooms, spaces })
}

fn bounds<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Bounds {
    Bounds::of(paths.into_iter().flat_map(|path| path.points().iter().copied()))
}

impl Section {
    /// Of the bottom, bilge and side.
    pub fn shell(&self) -> Option<Bounds> {
        let shell = self.panels.iter().filter(|panel| panel.role.is_shell());
        Some(bounds(shell.map(|panel| &panel.path))).filter(|bounds| bounds.max.z.is_finite())
    }
}
