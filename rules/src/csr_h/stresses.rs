//! The bending stress of the hull girder: in each design load, and under the greatest moments.

use scantling_hull::geometry::Point;
use scantling_hull::model::Particulars;
use scantling_hull::schema::ShipType;

use super::context::Context;
use super::forces::Bending;
use super::loads::Station;
use super::loads::cases::Wave;
use super::loads::motions::Scenario;
use super::loads::sets::Load;
use crate::check::{Basis, LoadCase};
use crate::maths::*;
use crate::trace::{Trace, lookup, step};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    AtSea,
    Harbour,
    /// Only a bulk carrier of 150 m and more.
    Flooded,
}

/// The greatest load of one sign in one operation, at one station.
#[derive(Clone, Copy)]
pub struct Extreme<'a> {
    pub station: &'a Station,
    pub operation: Operation,
    /// Hogging, or positive shear.
    pub positive: bool,
}

impl Operation {
    pub fn name(self) -> &'static str {
        ["at sea", "in harbour", "flooded"][self as usize]
    }

    /// `f_beta f_p`, on the greatest wave load.
    pub fn wave_share(self) -> f64 {
        match self {
            Operation::AtSea => Scenario::Extreme.f_beta(Wave::HSM),
            Operation::Harbour => 0.0,
            Operation::Flooded => Scenario::Flooded.f_ps(),
        }
    }

    pub fn basis(self) -> Basis {
        if self == Operation::Flooded { Basis::Unconfirmed } else { Basis::Cross }
    }
}

impl Extreme<'_> {
    /// `names` are for the positive and the negative load.
    pub fn label(&self, names: [&'static str; 2]) -> LoadCase {
        LoadCase { condition: self.operation.name(), ..self.station.label(names[usize::from(!self.positive)]) }
    }

    /// 5/1 Table 2
    pub fn permissible_stress(&self, ship: &Particulars, k: f64, trace: &mut Trace) -> f64 {
        let (ends, middle) = if self.operation == Operation::Harbour { (105.0, 143.0) } else { (140.0, 190.0) };
        let along = self.station.x / ship.length;
        let mild = interpolate(&[(0.1, ends), (0.3, middle), (0.7, middle), (0.9, ends)], along);
        lookup!(trace, [(self.operation.basis(), "5/1/2")], sig_perm: "N/mm2" = mild / k, "{mild:.1} / k, at {along:.3} L");
        sig_perm
    }
}

impl<'a> Context<'a> {
    pub fn extremes(&self) -> impl Iterator<Item = Extreme<'a>> + Clone + use<'a> {
        let floods = self.ship.kind == ShipType::BulkCarrier && self.particulars.length >= 150.0;
        let operations = &[Operation::AtSea, Operation::Harbour, Operation::Flooded][..2 + usize::from(floods)];
        self.loads.stations.iter().flat_map(move |station| {
            operations
                .iter()
                .flat_map(move |&operation| [true, false].map(|positive| Extreme { station, operation, positive }))
        })
    }

    /// kNm, with its sign.
    pub fn still_water_moment(&self, Extreme { station, operation, positive }: Extreme, trace: &mut Trace) -> f64 {
        let moments = self.moments(station, trace);
        match operation {
            Operation::AtSea => moments.sea.of(positive),
            Operation::Harbour => moments.in_harbour(Some(positive), trace),
            Operation::Flooded => moments.when_flooded(positive, trace),
        }
    }

    /// Still water and waves together, in kNm.
    pub fn total_moment(&self, extreme: Extreme, trace: &mut Trace) -> f64 {
        let (M_sw, operation) = (self.still_water_moment(extreme, trace), extreme.operation);
        let (f_beta_p, M_wv) =
            (operation.wave_share(), self.moments(extreme.station, &mut Trace::default()).wave.of(extreme.positive));
        step!(trace, [(operation.basis(), "5/1/2")], M: "kNm" = M_sw + f_beta_p * M_wv);
        M
    }

    /// The permissible still water moment of one sign that goes with a load.
    #[inline]
    pub fn with_load(&self, load: &Load<'a>, positive: bool) -> Extreme<'a> {
        let operation =
            if load.is_flooding() { Operation::Flooded } else { load.pick(Operation::Harbour, Operation::AtSea) };
        Extreme { station: load.station, operation, positive }
    }

    /// Tension is positive. `hogging` picks the still water moment.
    #[inline(always)]
    pub fn bending_stress(&self, load: &Load<'a>, hogging: bool, Point { y, z }: Point, trace: &mut Trace) -> f64 {
        let Bending { M_sw, M_wv_LC, M_wh_LC } = trace.recall_in_full(&self.forces(load).bending, |trace| {
            self.still_water_moment(self.with_load(load, hogging), trace);
            load.dynamic.map(|dynamic| self.wave_loads(load.station, dynamic, trace))
        });
        trace.heading(|| {
            format!("Hull girder stress, with the {} still water moment", if hogging { "hogging" } else { "sagging" })
        });
        let ((z_NA, I_v), I_z) = (self.neutral_axis_and_inertia(trace), self.girder.inertia_horizontal);
        let M_sw = if hogging { M_sw[0] } else { M_sw[1] };
        step!(trace, Cross, "6/2/1.1.1", sig_hg: "N/mm2" = ((M_sw + M_wv_LC) * (z - z_NA) / I_v - M_wh_LC * y / I_z) * 1e-3);
        sig_hg
    }

    /// With the hogging still water moment, and with the sagging one. No step is written.
    #[inline(always)]
    pub fn bending_stresses(&self, load: &Load<'a>, point: Point, trace: &mut Trace) -> [f64; 2] {
        let quiet = &mut Trace::default();
        let stresses = [self.bending_stress(load, true, point, quiet), self.bending_stress(load, false, point, quiet)];
        trace.relies_on_all_of(quiet);
        stresses
    }

    /// With the still water moment that makes it the larger in magnitude.
    #[inline]
    pub fn greater_stress(&self, load: &Load<'a>, point: Point, trace: &mut Trace) -> f64 {
        let [hogging, sagging] = self.bending_stresses(load, point, trace);
        match abs(hogging) < abs(sagging) {
            sags if trace.is_recording() => self.bending_stress(load, !sags, point, trace),
            true => sagging,
            false => hogging,
        }
    }
}
