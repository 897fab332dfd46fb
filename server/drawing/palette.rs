//! The colours of each theme. Scales run in lightness, so they hold for colour-blind readers and in grey print.

use scantling_hull::schema::Content;

use super::Theme;
use super::svg::Text;

pub struct Palette {
    pub paper: &'static str,
    pub ink: &'static str,
    /// Leaders, datum lines and notes.
    pub faint: &'static str,
    pub failing: &'static str,
    pub waived: &'static str,
    pub unknown: &'static str,
    pub water: &'static str,
    /// From least to most utilised. None is near the colour of failure.
    pub passing: [&'static str; 4],
    /// Okabe and Ito's colours, less the vermilion that would read as failure.
    pub categories: [&'static str; 7],
    /// A stretch of viridis that stands out from the paper, from low to high.
    ramp: [[u8; 3]; 5],
    /// Oil, water, bulk cargo and empty spaces.
    tints: [&'static str; 4],
}

static LIGHT: Palette = Palette {
    paper: "#ffffff",
    ink: "#1b1f24",
    faint: "#667080",
    failing: "#d92b04",
    waived: "#c98a00",
    unknown: "#a3a3a3",
    water: "#1668b0",
    passing: ["#66cdb4", "#2b9bc0", "#2c5fb4", "#3b1f7d"],
    categories: ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000", "#b8ad14"],
    ramp: [[189, 210, 38], [68, 191, 112], [33, 145, 140], [59, 82, 139], [68, 1, 84]],
    tints: ["#fdf6e7", "#e6f2fb", "#f2eee8", "#f1f2f4"],
};

static DARK: Palette = Palette {
    paper: "#1b1d21",
    ink: "#e6e9ee",
    faint: "#98a2b0",
    failing: "#ff6242",
    waived: "#e0a526",
    unknown: "#777777",
    water: "#6db6f2",
    passing: ["#6463c8", "#3b97d6", "#52cfc0", "#dcf7d2"],
    categories: ["#3d94d1", "#e69f00", "#14b386", "#cc79a7", "#9ad6f8", "#ffffff", "#f0e442"],
    ramp: [[108, 88, 184], [52, 126, 176], [34, 168, 132], [122, 209, 81], [253, 231, 37]],
    tints: ["#29261f", "#1c2935", "#2a2725", "#25272b"],
};

impl Palette {
    pub fn of(theme: Theme) -> &'static Palette {
        match theme {
            Theme::Light => &LIGHT,
            Theme::Dark => &DARK,
        }
    }

    /// Bold as well as coloured when it tells of a failure.
    pub fn text(&self, content: &str, size: f64, fails: bool) -> Text {
        if fails { Text::new(content, size, self.failing).bold() } else { Text::new(content, size, self.ink) }
    }

    /// The colour of one of `count` ordered classes.
    pub fn ramp(&self, index: usize, count: usize) -> String {
        let last = self.ramp.len() - 1;
        let place = last as f64 * if count > 1 { index as f64 / (count - 1) as f64 } else { 0.5 };
        let below = (place as usize).min(last - 1);
        let [red, green, blue] = [0, 1, 2].map(|channel| {
            let (from, to) = (f64::from(self.ramp[below][channel]), f64::from(self.ramp[below + 1][channel]));
            (from + (to - from) * (place - below as f64)).round() as u8
        });
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    pub fn tint(&self, content: Content) -> &'static str {
        match content {
            Content::CargoOil | Content::Fuel => self.tints[0],
            Content::Ballast | Content::FreshWater => self.tints[1],
            Content::DryBulk => self.tints[2],
            _ => self.tints[3],
        }
    }
}
