//! The loading conditions (4/2) and the load cases (4/4).

use scantling_hull::model::Particulars;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Full,
    Ballast,
    HeavyBallast,
}

impl Condition {
    pub const ALL: [Condition; 3] = [Condition::Full, Condition::Ballast, Condition::HeavyBallast];

    pub fn name(self) -> &'static str {
        ["full load", "normal ballast", "heavy ballast"][self as usize]
    }

    pub fn draught(self, ship: &Particulars) -> f64 {
        [ship.draught, ship.ballast_draught, ship.heavy_ballast_draught.value][self as usize]
    }
}

/// For strength, whose loads have a probability of 1e-8.
pub const F_P: f64 = 1.0;

/// An equivalent design wave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wave {
    H,
    F,
    R,
    P,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    pub wave: Wave,
    /// 1 in the wave's first case, and -1 in its second.
    pub phase: f64,
    /// 1 with the sea from port, and -1 from starboard.
    pub weather: f64,
    pub name: &'static str,
}

const fn case(wave: Wave, phase: f64, weather: f64, name: &'static str) -> Case {
    Case { wave, phase, weather, name }
}

impl Case {
    /// A section is described on one side only, so the beam seas come from both.
    pub const ALL: [Case; 12] = [
        case(Wave::H, 1.0, 1.0, "H1"),
        case(Wave::H, -1.0, 1.0, "H2"),
        case(Wave::F, 1.0, 1.0, "F1"),
        case(Wave::F, -1.0, 1.0, "F2"),
        case(Wave::R, 1.0, 1.0, "R1"),
        case(Wave::R, -1.0, 1.0, "R2"),
        case(Wave::P, 1.0, 1.0, "P1"),
        case(Wave::P, -1.0, 1.0, "P2"),
        case(Wave::R, 1.0, -1.0, "R1 from starboard"),
        case(Wave::R, -1.0, -1.0, "R2 from starboard"),
        case(Wave::P, 1.0, -1.0, "P1 from starboard"),
        case(Wave::P, -1.0, -1.0, "P2 from starboard"),
    ];

    pub fn sea(self) -> &'static str {
        ["head sea", "following sea", "beam sea, rolling", "beam sea"][self.wave as usize]
    }

    pub fn is_beam_sea(self) -> bool {
        matches!(self.wave, Wave::R | Wave::P)
    }

    /// The still water moments that go with it: `true` is hogging.
    pub fn states(self) -> &'static [bool] {
        match self.phase > 0.0 {
            _ if self.is_beam_sea() => &[false, true],
            true => &[false],
            false => &[true],
        }
    }

    /// C_WV, which is also C_QW, and C_WH. `f_T` is the draught over the scantling draught.
    pub fn girder_factors(self, f_T: f64) -> (f64, f64) {
        match self.wave {
            Wave::H | Wave::F => (-self.phase, 0.0),
            Wave::R => (0.0, self.phase * self.weather * (1.2 - f_T)),
            Wave::P => (self.phase * (0.4 - f_T), 0.0),
        }
    }
}
