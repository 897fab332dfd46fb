//! The hull girder's moments and shear force in each design load, worked out once for all members and sizes.

use std::sync::OnceLock;

use super::context::Context;
use super::loads::cases::Case;
use super::loads::motions::Voyage;
use super::loads::sets::Load;
use crate::trace::{Memo, Trace};

/// kNm, with their signs.
#[derive(Clone, Copy)]
pub struct Bending {
    /// Hogging, and sagging.
    pub M_sw: [f64; 2],
    pub M_wv_LC: f64,
    pub M_wh_LC: f64,
}

pub struct Forces {
    pub bending: Memo<Bending>,
    /// kN, as a magnitude.
    pub shear: Memo<f64>,
}

/// By voyage, with rest last; then intact or flooded; then by station and case.
#[derive(Default)]
pub struct ForceTable([[OnceLock<Vec<[Forces; 22]>>; 2]; Voyage::COUNT + 1]);

impl<'a> Context<'a> {
    #[inline(always)]
    pub fn forces(&self, load: &Load<'a>) -> &'a Forces {
        let (voyage, case) =
            load.dynamic.map_or((Voyage::COUNT, 0), |(seaway, case)| (seaway.voyage.index(), case.index));
        let rows = self.loads.forces.0[voyage][usize::from(load.is_flooding())].get_or_init(|| self.forces_like(load));
        &rows[load.station.index][case]
    }

    fn forces_like(&self, load: &Load<'a>) -> Vec<[Forces; 22]> {
        let at = |station| {
            std::array::from_fn(|case| {
                let dynamic = load.dynamic.map(|(seaway, _)| (seaway, &Case::ALL[case]));
                let load = Load { station, dynamic, ..*load };
                let bending = Memo::of(|trace| self.bending(&load, trace));
                Forces { bending, shear: Memo::of(|trace| self.shear_force(&load, trace)) }
            })
        };
        self.loads.stations.iter().map(at).collect()
    }

    fn bending(&self, load: &Load<'a>, trace: &mut Trace) -> Bending {
        let M_sw = [true, false].map(|hogging| self.still_water_moment(self.with_load(load, hogging), trace));
        let waves = load.dynamic.map(|dynamic| self.wave_loads(load.station, dynamic, trace)).unwrap_or_default();
        Bending { M_sw, M_wv_LC: waves.M_wv_LC, M_wh_LC: waves.M_wh_LC }
    }
}
