//! CSR-H, on the box tanker and on a bulk carrier of the same dimensions.

mod bulk_carrier;
mod tanker;

use crate::*;

const RHO_G: f64 = 1.025 * 9.81;
/// kNm, with `C_w` = 10.75 - 1.
const WAVE_HOGGING: f64 = 0.19 * 9.75 * 200.0 * 200.0 * 32.0 * 0.8;
const STILL_HOGGING: f64 = 0.171 * 9.75 * 200.0 * 200.0 * 32.0 * 1.5 - WAVE_HOGGING;

impl Checked {
    /// mm
    #[track_caller]
    fn addition(&self, name: &str) -> f64 {
        let (checker, member) = self.member(name);
        checker.corrosion(&[member]).remove(0).unwrap().addition
    }

    /// N/mm2 from a moment in kNm.
    fn stress(&self, moment: f64, z: f64) -> f64 {
        let girder = self.sections[0].net50().unwrap();
        moment * (z - girder.centroid.z) / girder.inertia / 1000.0
    }
}
