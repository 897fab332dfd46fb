//! The hull girder's shear force, and the thickness of plating that is left to carry it (5/1/3).

use scantling_hull::layout::Strip;
use scantling_hull::model::StillWater;

use super::context::Context;
use super::loads::hull_girder::{STILL_WATER, least_still_water_shear, wave_shear};
use super::loads::sets::Load;
use super::stresses::{Extreme, Operation};
use crate::check::{Cause, Gap};
use crate::maths::*;
use crate::mechanics::{g, rho_sw};
use crate::net::arrangement::{Arrangement, cargo_tanks, distance_to_bulkhead, extent_of};
use crate::net::material::material_factor;
use crate::net::still_water::{stated, stated_shear};
use crate::trace::{Memo, Trace, input, lookup, step};

impl<'a> Context<'a> {
    /// Why the shear force is not known, if it is not.
    pub fn shear_gap(&self) -> Option<Gap> {
        let lengths = cargo_tanks(self.ship, self.layout).find_map(|(tank, _)| extent_of(self.compartment(tank)).err());
        let is_stated = |extreme: Extreme| {
            stated_shear(&self.ship.still_water, extreme.station.x, extreme.positive, true).is_some()
        };
        lengths.or_else(|| {
            let reason = "only a tanker with two or three cargo tanks abreast has a least shear force, so `still_water` must state `shear` here";
            let unknown = self.loads.tank_row.is_none() && !self.extremes().all(is_stated);
            unknown.then(|| Gap::new(Cause::MissingInput, reason).at(self.section.origin.head))
        })
    }

    /// kN, as a magnitude.
    pub fn still_water_shear(&self, Extreme { station, operation, positive }: Extreme, trace: &mut Trace) -> f64 {
        let (row, x) = (self.loads.tank_row, station.x);
        let least = |at_sea, trace: &mut Trace| {
            row.map_or(0.0, |(row, _)| least_still_water_shear(self.particulars, row, at_sea, trace))
        };
        let case = (x, positive, operation != Operation::Harbour);
        let intact = STILL_WATER.shear(self.ship, case, (row.map(|(_, extent)| extent), &least), trace);
        let flooded = |at: &StillWater| at.flooded_shear;
        let given = (operation == Operation::Flooded).then(|| stated(&self.ship.still_water, x, flooded)).flatten();
        let Some(force) = given.filter(|&force| force > intact) else { return intact };
        input!(trace, Q_sw_f: "kN" = force, "permissible flooded shear force: given");
        Q_sw_f
    }

    /// Still water and waves together, as a magnitude in kN.
    pub fn total_shear(&self, extreme: Extreme, trace: &mut Trace) -> f64 {
        trace.heading(|| format!("Shear force at x {:.2}", extreme.station.x));
        let (Q_sw, f_beta_p) = (self.still_water_shear(extreme, trace), extreme.operation.wave_share());
        if extreme.operation == Operation::Harbour {
            return Q_sw;
        }
        let Q_wv = wave_shear(self.particulars, extreme.station.x, extreme.positive, trace);
        step!(trace, Unconfirmed, "5/1/3", Q: "kN" = Q_sw + f_beta_p * Q_wv);
        Q
    }

    fn still_water_shears(&self) -> &[[[Memo<f64>; 2]; 3]] {
        let at = |station| {
            [Operation::AtSea, Operation::Harbour, Operation::Flooded].map(|operation| {
                [false, true].map(|positive| {
                    Memo::of(|trace| self.still_water_shear(Extreme { station, operation, positive }, trace))
                })
            })
        };
        self.cache.still_water_shears.get_or_init(|| self.loads.stations.iter().map(at).collect())
    }

    /// The greatest that goes with a load, as a magnitude in kN.
    pub fn shear_force(&self, load: &Load<'a>, trace: &mut Trace) -> f64 {
        let Q_wv_LC = load.dynamic.map_or(0.0, |dynamic| self.wave_loads(load.station, dynamic, trace).Q_wv_LC);
        let worst = trace.worst(
            [true, false],
            |&Q: &f64| Q,
            |positive, trace| {
                trace.heading(|| format!("Shear force at x {:.2}", load.station.x));
                let extreme = self.with_load(load, positive);
                let memo =
                    &self.still_water_shears()[load.station.index][extreme.operation as usize][usize::from(positive)];
                let Q_sw = trace.recall(memo, |trace| self.still_water_shear(extreme, trace))
                    * if positive { 1.0 } else { -1.0 };
                step!(trace, Cross, "8/3", Q: "kN" = abs(Q_sw + Q_wv_LC));
                Some(Q)
            },
        );
        worst.unwrap_or(f64::NAN)
    }

    /// mm of net50 plating; between cargo tanks, less what the double bottom's load takes if `corrected`.
    pub fn shear_thickness(&self, strip: &Strip, x: f64, corrected: bool, trace: &mut Trace) -> f64 {
        self.shown_loss(crate::Member::Strake(strip.strake), 0.5, trace);
        input!(trace, t_n50: "mm" = self.net50_thickness(strip.strake), "thickness with half the corrosion addition gone");
        let Some(tanks) = self.between_cargo_tanks(strip).filter(|_| corrected) else { return t_n50 };
        let memo = self.cache.shear_correction.get_or_init(|| Memo::of(|trace| self.shear_correction(trace)));
        let dQ_3 = trace.recall(memo, |trace| self.shear_correction(trace)).unwrap_or(f64::NAN);
        let [one, other] = tanks
            .map(|tank| (self.layout[tank].bounds.min.z, self.compartment(tank).extent.unwrap_or(self.section.extent)));
        let (h_db, l_tk) = (min(one.0, other.0), max(one.1.length(), other.1.length()));
        let (h_blk, z_p) =
            (self.layout.height_at(strip.middle.y) - h_db, max(min(strip.ends[0].z, strip.ends[1].z), h_db));
        let tau_perm = 120.0 / material_factor(self.section[strip.strake].material.yield_stress);
        input!(trace, x_blk: "m" = min(distance_to_bulkhead(one.1, x), distance_to_bulkhead(other.1, x)), "distance to the nearest transverse bulkhead");
        step!(trace, Unconfirmed, "5/1/3", t_d: "mm" =
            dQ_3 / (h_blk * tau_perm) * max(1.0 - x_blk / (0.5 * l_tk), 0.0) * (2.0 - 2.0 * (z_p - h_db) / h_blk));
        step!(trace, Unconfirmed, "5/1/3", t_sfc: "mm" = t_n50 - t_d);
        t_sfc
    }

    /// kN. `None` for an arrangement that the rules do not cover.
    fn shear_correction(&self, trace: &mut Trace) -> Option<f64> {
        let (loaded, tanks) = match self.loads.arrangement {
            Arrangement::CentrelineBulkhead(tank) => (tank, 2.0),
            Arrangement::TwoBulkheads { centre, .. } => (centre, 1.0),
            Arrangement::Other => return None,
        };
        trace.heading(|| "Shear force correction".into());
        let (tank, T_SC, T_BAL) = (&self.layout[loaded], self.particulars.draught, self.particulars.ballast_draught);
        let (l_tk, rho_L) = (self.compartment(loaded).extent?.length(), self.liquid(loaded).density(trace));
        input!(trace, b: "m" = tanks * (tank.bounds.max.y - tank.bounds.min.y), "breadth of the loaded double bottom");
        input!(trace, W: "t" = rho_L * tanks * tank.area * l_tk, "cargo on it");
        step!(trace, Envelope, "5/1/3", F_db: "kN" = g * max(rho_sw * b * l_tk * T_SC, W - rho_sw * b * l_tk * T_BAL));
        input!(trace, n: "" = max((l_tk / self.section.web_frame_spacing?).round() - 1.0, 0.0), "floors between the transverse bulkheads");
        let [A_1, A_2, A_3] = self.shear_areas(trace);
        let K_3 = if tanks == 1.0 {
            lookup!(trace, Unconfirmed, "5/1/3", r: "" = 0.5, "the value for preliminary work");
            step!(trace, Unconfirmed, "5/1/3", K_3: "" = 0.5 * (1.0 - 1.0 / (1.0 + n)) / (r + 1.0) - (0.353 - 0.049 * A_1 / A_2 - 0.095 * A_2 / A_3));
            K_3
        } else {
            step!(trace, Unconfirmed, "5/1/3", K_3: "" = 0.4 * (1.0 - 1.0 / (1.0 + n)) - (0.504 - 0.076 * A_1 / A_2 - 0.156 * A_2 / A_3));
            K_3
        };
        step!(trace, Unconfirmed, "5/1/3", dQ_3: "kN" = 0.5 * max(K_3, 0.0) * F_db);
        Some(dQ_3)
    }
}
