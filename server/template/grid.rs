//! Evenly spaced stiffener positions, and the `strake` and `stiffeners` lines that follow them.

use scantling_hull::wording::trimmed;

/// A plate is about this many stiffener spaces wide.
const SPACES_PER_STRAKE: usize = 4;
/// m from a stiffener to a seam, to keep their welds apart.
const SEAM_CLEARANCE: f64 = 0.2;
/// K is the keel and S the sheer strake; I and O read as digits.
const STRAKE_LETTERS: &str = "ABCDEFGHJLMNPQRTUVWXYZ";

pub fn rounded(value: f64, step: f64) -> f64 {
    (value / step).round() * step
}

pub fn metres(value: f64) -> String {
    trimmed(value, 3)
}

/// Lines from 0 to `spaces`, where a stiffener or a crossing panel stands.
#[derive(Clone, Copy)]
pub struct Grid {
    /// `y` or `z`; empty for distance along the plate.
    pub axis: &'static str,
    pub origin: f64,
    /// m
    pub pitch: f64,
    pub spaces: usize,
    /// The `let` that gives the pitch, if one does.
    pub name: Option<&'static str>,
}

impl Grid {
    /// Equal spaces of at most `widest`, in whole 5 mm. The last takes up the rounding.
    pub fn between(axis: &'static str, from: f64, to: f64, widest: f64) -> Grid {
        let spaces = ((to - from) / widest - 1e-6).ceil().max(2.0);
        let pitch = ((to - from) / spaces / 0.005 - 1e-6).ceil() * 0.005;
        Grid { axis, origin: from, pitch, spaces: spaces as usize, name: None }
    }

    pub fn at(&self, line: usize) -> f64 {
        self.origin + self.pitch * line as f64
    }

    pub fn line_near(&self, position: f64) -> usize {
        ((position - self.origin) / self.pitch).round() as usize
    }

    fn position(&self, value: f64) -> String {
        match self.axis {
            "" => format!("{} m", metres(value)),
            axis => format!("{axis} {}", metres(value)),
        }
    }

    /// Stiffeners on the lines from `first` to `last`. `what` is as in "BL = HP 200x9 AH32".
    pub fn row(&self, what: &str, first: usize, last: usize) -> String {
        let (from, to) = (self.position(self.at(first)), self.position(self.at(last)));
        match (self.name, (last + 1).saturating_sub(first)) {
            (_, 0) => String::new(),
            (_, 1) => format!("    stiffeners {what}, at {from}\n"),
            (Some(name), _) => format!("    stiffeners {what}, from {from}, to {to}, every {name}\n"),
            (None, count) => {
                format!("    stiffeners {what}, from {from}, every {}, count {count}\n", trimmed(1e3 * self.pitch, 0))
            }
        }
    }

    /// A row between each two of `stops`, which are lines that have no stiffener.
    pub fn rows_between(&self, what: &str, stops: &[usize]) -> String {
        stops.windows(2).map(|pair| self.row(what, pair[0] + 1, pair[1].saturating_sub(1))).collect()
    }

    /// Stiffeners on every line but the two ends.
    pub fn filled(&self, what: &str) -> String {
        self.rows_between(what, &[0, self.spaces])
    }

    /// Strakes from line `first` to the end of the panel. `plate` is as in "12 AH32".
    pub fn strakes(&self, plate: &str, first: usize, last_name: Option<char>) -> String {
        let stops = divided(first, self.spaces, (self.spaces - first + 1) / SPACES_PER_STRAKE);
        let count = stops.len() - 1;
        let strake = |(index, name): (usize, char)| match index + 1 < count {
            true => {
                let seam = self.position(rounded(self.at(stops[index + 1]) + SEAM_CLEARANCE, 0.05));
                format!("    strake {name} = {plate}, to {seam}\n")
            }
            false => format!("    strake {} = {plate}\n", last_name.unwrap_or(name)),
        };
        STRAKE_LETTERS.chars().take(count).enumerate().map(strake).collect()
    }
}

/// The lines that cut `first` to `last` into nearly equal parts, both ends included.
pub fn divided(first: usize, last: usize, parts: usize) -> Vec<usize> {
    let parts = parts.clamp(1, STRAKE_LETTERS.len());
    (0..=parts).map(|part| first + ((last - first) * part + parts / 2) / parts).collect()
}
