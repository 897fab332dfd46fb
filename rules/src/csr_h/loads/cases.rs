//! The 22 dynamic load cases, and their load combination factors (4/2).

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(clippy::upper_case_acronyms, reason = "the rules' own names")]
pub enum Wave {
    HSM,
    HSA,
    FSM,
    BSR,
    BSP,
    OST,
    OSA,
}

/// One phase of a design wave, from one side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    /// Its place in [`Case::ALL`].
    pub index: usize,
    pub name: &'static str,
    pub wave: Wave,
    /// 1 in phase 1, and -1 in phase 2.
    pub phase: f64,
    /// 1 with the waves from port or along the ship, and -1 from starboard.
    pub side: f64,
}

/// Tables 4 to 6, without torsion, which no prescriptive check uses. `C_QW` is for the aft half of the ship.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factors {
    pub C_WV: f64,
    pub C_QW: f64,
    pub C_WH: f64,
    pub C_XS: f64,
    pub C_XP: f64,
    pub C_XG: f64,
    pub C_YS: f64,
    pub C_YR: f64,
    pub C_YG: f64,
    pub C_ZH: f64,
    pub C_ZR: f64,
    pub C_ZP: f64,
}

const NAMES: [&str; 22] = [
    "HSM-1", "HSM-2", "HSA-1", "HSA-2", "FSM-1", "FSM-2", "BSR-1P", "BSR-2P", "BSR-1S", "BSR-2S", "BSP-1P", "BSP-2P",
    "BSP-1S", "BSP-2S", "OST-1P", "OST-2P", "OST-1S", "OST-2S", "OSA-1P", "OSA-2P", "OSA-1S", "OSA-2S",
];

impl Wave {
    pub const ALL: [Wave; 7] = [Wave::HSM, Wave::HSA, Wave::FSM, Wave::BSR, Wave::BSP, Wave::OST, Wave::OSA];

    pub fn runs_along_the_ship(self) -> bool {
        matches!(self, Wave::HSM | Wave::HSA | Wave::FSM)
    }

    pub fn heading(self) -> &'static str {
        match self {
            Wave::HSM | Wave::HSA => "head sea",
            Wave::FSM => "following sea",
            Wave::BSR | Wave::BSP => "beam sea",
            Wave::OST | Wave::OSA => "oblique sea",
        }
    }

    /// Phase 1 from port. Each factor is a constant and a multiple of `f_T`, in the order of [`Factors`].
    #[rustfmt::skip]
    fn factors(self) -> [(f64, f64); 12] {
        const NIL: (f64, f64) = (0.0, 0.0);
        match self {
            Wave::HSM => [(-1.0, 0.0), (-1.0, 0.0), NIL, (0.3, -0.2), (-0.7, 0.0), (0.6, 0.0),
                NIL, NIL, NIL, (-0.15, 0.5), NIL, (-0.7, 0.0)],
            Wave::HSA => [(-0.7, 0.0), (-0.6, 0.0), NIL, (0.2, 0.0), (-0.4, -0.4), (0.4, 0.4),
                NIL, NIL, NIL, (-0.1, 0.4), NIL, (-0.4, -0.4)],
            Wave::FSM => [(-0.6, -0.4), (-1.0, 0.0), NIL, (0.2, -0.4), (0.15, 0.0), (-0.2, 0.0),
                NIL, NIL, NIL, NIL, NIL, (0.15, 0.0)],
            Wave::BSR => [(0.1, -0.2), (0.1, -0.2), (1.2, -1.1), NIL, NIL, NIL,
                (0.2, -0.2), (1.0, 0.0), (-1.0, 0.0), (0.7, -0.4), (1.0, 0.0), NIL],
            Wave::BSP => [(0.3, -0.8), (0.3, -0.8), (0.7, -0.7), NIL, (0.1, -0.3), (-0.1, 0.3),
                (-0.9, 0.0), (0.3, 0.0), (-0.2, 0.0), (1.0, 0.0), (0.3, 0.0), (0.1, -0.3)],
            Wave::OST => [(-0.3, -0.2), (-0.35, -0.2), (-0.9, 0.0), (-0.15, 0.1), (0.7, -0.3), (-0.45, 0.2),
                NIL, (-0.25, 0.4), (0.1, -0.2), (-0.05, 0.2), (-0.25, 0.4), (0.7, -0.3)],
            Wave::OSA => [(0.75, -0.5), (0.6, -0.4), (0.55, 0.2), (-0.45, 0.1), (1.0, 0.0), (-1.0, 0.0),
                (-0.2, -0.1), (0.3, -0.2), (-0.2, 0.1), (0.0, -0.2), (0.3, -0.2), (1.0, 0.0)],
        }
    }
}

impl Case {
    pub const ALL: &'static [Case; 22] = &{
        let mut all = [Case { index: 0, name: "", wave: Wave::HSM, phase: 1.0, side: 1.0 }; 22];
        let mut index = 0;
        while index < all.len() {
            let (wave, from_starboard) =
                if index < 6 { (index / 2, false) } else { (3 + (index - 6) / 4, (index - 6) % 4 >= 2) };
            let (phase, side) = (if index % 2 == 0 { 1.0 } else { -1.0 }, if from_starboard { -1.0 } else { 1.0 });
            all[index] = Case { index, name: NAMES[index], wave: Wave::ALL[wave], phase, side };
            index += 1;
        }
        all
    };

    /// Phase 2 negates every factor, and waves from starboard those that act across the ship.
    pub fn factors(&self, f_T: f64) -> Factors {
        let [C_WV, C_QW, C_WH, C_XS, C_XP, C_XG, C_YS, C_YR, C_YG, C_ZH, C_ZR, C_ZP] =
            self.wave.factors().map(|(constant, slope)| self.phase * (constant + slope * f_T));
        let [C_WH, C_YS, C_YR, C_YG, C_ZR] = [C_WH, C_YS, C_YR, C_YG, C_ZR].map(|factor| self.side * factor);
        Factors { C_WV, C_QW, C_WH, C_XS, C_XP, C_XG, C_YS, C_YR, C_YG, C_ZH, C_ZR, C_ZP }
    }
}
