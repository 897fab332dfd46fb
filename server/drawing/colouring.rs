//! Which colour each member gets, and the legend that says so.

use scantling_hull::model::{Material, Size};
use scantling_hull::wording::trimmed;

use super::ColourBy;
use super::palette::Palette;
use super::scene::Part;
use super::standing::State;
use super::svg::shortened;

/// The upper ends of the classes of passing members.
const UTILISATIONS: [f64; 4] = [0.6, 0.8, 0.9, 1.0];
/// More colours than this cannot be told apart on a thin line.
const MOST_CLASSES: usize = 8;

pub struct Class {
    pub colour: String,
    pub name: String,
}

pub struct Colouring {
    pub heading: &'static str,
    pub classes: Vec<Class>,
    /// For each part, an index into the classes. `None` when it is not on the scale.
    pub of_parts: Vec<Option<usize>>,
}

impl Colouring {
    pub fn new(colour_by: ColourBy, parts: &[Part], palette: &Palette) -> Colouring {
        let thickness = |part: &Part| match part.size {
            Size::Plate(thickness) => Some(thickness),
            Size::Profile(profile) => Some(profile.web_thickness),
        };
        match colour_by {
            ColourBy::Utilisation => by_utilisation(parts, palette),
            ColourBy::Grade => by_grade(parts, palette),
            ColourBy::Thickness => {
                by_number("Plate or web thickness, mm", parts.iter().map(thickness).collect(), palette)
            }
            ColourBy::Corrosion => {
                by_number("Corrosion addition, mm", parts.iter().map(|part| part.corrosion).collect(), palette)
            }
        }
    }
}

fn by_utilisation(parts: &[Part], palette: &Palette) -> Colouring {
    let class = |(index, most): (usize, f64)| Class {
        colour: palette.passing[index].into(),
        name: match index {
            0 => format!("up to {most:.1}"),
            _ => format!("{:.1} to {most:.1}", UTILISATIONS[index - 1]),
        },
    };
    let of_part = |part: &Part| {
        let utilisation = part.standing.utilisation().filter(|_| part.standing.state <= State::PartlyChecked)?;
        UTILISATIONS.iter().position(|&most| utilisation <= most)
    };
    Colouring {
        heading: "Utilisation",
        classes: UTILISATIONS.into_iter().enumerate().map(class).collect(),
        of_parts: parts.iter().map(of_part).collect(),
    }
}

fn by_grade(parts: &[Part], palette: &Palette) -> Colouring {
    let mut grades: Vec<&Material> = parts.iter().map(|part| part.material).collect();
    grades.sort_by(|a, b| {
        a.yield_stress.total_cmp(&b.yield_stress).then_with(|| (a.toughness, &a.name).cmp(&(b.toughness, &b.name)))
    });
    grades.dedup();
    let colour = |index: usize| match grades.len() <= palette.categories.len() {
        true => palette.categories[index].into(),
        false => palette.ramp(index, grades.len()),
    };
    let class = |(index, grade): (usize, &&Material)| Class { colour: colour(index), name: shortened(&grade.name, 24) };
    Colouring {
        heading: "Steel grade",
        classes: grades.iter().enumerate().map(class).collect(),
        of_parts: parts.iter().map(|part| grades.iter().position(|&grade| grade == part.material)).collect(),
    }
}

/// A class for each value, or for the narrowest round ranges that give few enough classes.
fn by_number(heading: &'static str, values: Vec<Option<f64>>, palette: &Palette) -> Colouring {
    let mut sorted: Vec<f64> = values.iter().flatten().copied().collect();
    sorted.sort_by(f64::total_cmp);
    sorted.dedup();
    let ranges_of = |step: f64| {
        let chunks = sorted.chunk_by(|a, b| (a / step).ceil() == (b / step).ceil());
        chunks.map(|chunk| (chunk[0], chunk[chunk.len() - 1])).collect::<Vec<_>>()
    };
    let steps = [0.001, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 20.0, 50.0];
    let ranges = steps.into_iter().map(ranges_of).find(|ranges| ranges.len() <= MOST_CLASSES).unwrap_or_default();
    let class = |(index, &(least, most)): (usize, &(f64, f64))| Class {
        colour: palette.ramp(index, ranges.len()),
        name: if least == most { trimmed(least, 2) } else { format!("{} to {}", trimmed(least, 2), trimmed(most, 2)) },
    };
    let of_value = |value: Option<f64>| value.and_then(|value| ranges.iter().position(|&(_, most)| value <= most));
    Colouring {
        heading,
        classes: ranges.iter().enumerate().map(class).collect(),
        of_parts: values.into_iter().map(of_value).collect(),
    }
}
