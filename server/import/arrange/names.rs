//! Puts the panels in the order of a drawing, and names them and their parts as a drawing would.

use std::collections::HashSet;

use scantling_hull::geometry::JOIN;
use scantling_hull::schema::{Role, Words};

use super::panel::Panel;
use crate::import::outline::middle;

/// I and O read as figures, and K and S are the keel and sheer strakes.
const LETTERS: &str = "ABCDEFGHJLMNPQRTUVWXYZ";

pub fn give(panels: &mut [Panel], keeps_names: bool, symmetric: bool) {
    let place = |panel: &Panel| {
        let (start, to_mm) = (panel.corners[0], |metres: f64| (metres * 1000.0).round() as i64);
        let is_upright = matches!(panel.role, Role::Girder | Role::Bulkhead | Role::Coaming);
        let along = if is_upright { [start.y.abs(), start.z] } else { [start.z, start.y.abs()] };
        (middle(&panel.path).y < -JOIN, panel.role, along.map(to_mm))
    };
    panels.sort_by_key(place);
    let stems: Vec<String> = panels.iter().map(|panel| stem(panel, keeps_names, symmetric)).collect();
    let (mut taken, mut shell_strakes) = (HashSet::new(), 0);
    for (index, panel) in panels.iter_mut().enumerate() {
        let count = |among: &[String]| among.iter().filter(|stem| **stem == stems[index]).count();
        let name = if count(&stems) > 1 {
            format!("{}_{}", stems[index], count(&stems[..=index]))
        } else {
            stems[index].clone()
        };
        panel.name = unique(name, &mut taken);
        let mut own = 0;
        if panel.role == Role::Bottom && panel.corners[0].y.abs() <= JOIN {
            shell_strakes = 0;
        }
        name_strakes(panel, if panel.role.is_shell() { &mut shell_strakes } else { &mut own });
        for row in panel.rows.iter_mut().filter(|row| row.style.name.is_none()) {
            row.style.name = Some(format!("{}{}", letter_of(panel.role), if row.is_frames { 'F' } else { 'L' }));
        }
    }
}

fn stem(panel: &Panel, keeps_names: bool, symmetric: bool) -> String {
    let (reach, role) = (panel.path.bounds(), panel.role);
    let is_level = reach.max.z - reach.min.z <= JOIN;
    let word = if role == Role::Other && is_level {
        "platform"
    } else if role == Role::Other {
        "plating"
    } else {
        role.word()
    };
    match () {
        () if keeps_names && !panel.member.is_empty() => panel.member.clone(),
        () if panel.path.on_centreline() => format!("centre_{word}"),
        () if !symmetric && reach.min.y >= -JOIN => format!("port_{word}"),
        () if !symmetric && reach.max.y <= JOIN => format!("starboard_{word}"),
        () => word.to_owned(),
    }
}

/// Names that differ only in case would be taken for slips.
pub fn unique(name: String, taken: &mut HashSet<String>) -> String {
    let mut candidates = [name.clone()].into_iter().chain((2..).map(|number| format!("{name}_{number}")));
    candidates.find(|candidate| taken.insert(candidate.to_lowercase())).unwrap_or_default()
}

/// `lettered` counts the strakes that have had a letter.
fn name_strakes(panel: &mut Panel, lettered: &mut usize) {
    let (count, role, mut taken) = (panel.strakes.len(), panel.role, HashSet::new());
    let starts_on_centreline = panel.corners[0].y.abs() <= JOIN;
    for (index, (plate, _)) in panel.strakes.iter_mut().enumerate() {
        let name = plate.name.take().unwrap_or_else(|| match role {
            Role::Bottom if index == 0 && starts_on_centreline => "K".into(),
            Role::Side if index + 1 == count && count > 1 => "S".into(),
            Role::Girder | Role::Stringer | Role::Other if count == 1 => "web".into(),
            _ => {
                let (round, letter) = (*lettered / LETTERS.len(), *lettered % LETTERS.len());
                *lettered += 1;
                format!(
                    "{}{}",
                    &LETTERS[letter..=letter],
                    if round > 0 { (round + 1).to_string() } else { String::new() }
                )
            }
        });
        plate.name = Some(unique(name, &mut taken));
    }
}

fn letter_of(role: Role) -> char {
    match role {
        Role::Bottom | Role::Bilge => 'B',
        Role::Side => 'S',
        Role::Deck => 'D',
        Role::InnerBottom => 'T',
        Role::Hopper => 'H',
        Role::InnerSide => 'I',
        Role::Topside => 'W',
        Role::Bulkhead => 'L',
        Role::Girder => 'G',
        Role::Coaming => 'C',
        Role::Stringer | Role::Other => 'P',
    }
}
