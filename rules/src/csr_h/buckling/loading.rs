//! The hull girder stresses that the prescriptive buckling checks combine (8/3/2).

use std::cell::Cell;

use scantling_hull::geometry::Point;
use scantling_hull::layout::StripId;
use scantling_hull::model::{PrimaryKind, StrakeId};
use scantling_hull::schema::ShipType;

use crate::check::{Gap, Outcome, Verdict};
use crate::csr_h::context::Context;
use crate::csr_h::loads::sets::{Load, Source};
use crate::maths::{abs, max, min};
use crate::net::arrangement::Arrangement;
use crate::stand_in::sure_first;
use crate::trace::{Trace, input, lookup, step};

/// One of the two stress combinations, with one of the two still water moments.
#[derive(Clone, Copy)]
pub struct Combination {
    pub hogging: bool,
    /// The bending stress counts in full, and the shear stress in part.
    bending_leads: bool,
}

/// The stresses of one load at two points, compression positive.
#[derive(Clone, Copy)]
pub struct GirderStresses {
    /// With the hogging still water moment, and with the sagging one.
    bending: [[f64; 2]; 2],
    tau_hg: f64,
}

/// Where a member takes its hull girder stresses.
pub struct Probe {
    strip: StripId,
    points: [Point; 2],
    corrected: bool,
    /// By station: the shear stress for each kN.
    shear: Vec<f64>,
}

/// The highest utilisation so far, which lets a case that surely stays below it be passed over.
#[derive(Default)]
pub struct Highest(Cell<f64>);

impl Highest {
    /// Nothing is passed over while a calculation is written down.
    pub fn to_beat(&self, trace: &Trace) -> impl Fn() -> f64 + use<'_> {
        let is_recording = trace.is_recording();
        move || if is_recording { 0.0 } else { self.0.get() }
    }

    pub fn forget(&self) {
        self.0.set(0.0);
    }

    pub fn note(&self, utilisation: f64) {
        self.0.set(self.0.get().max(utilisation));
    }
}

impl Combination {
    pub const ALL: [Combination; 4] = [
        Combination { hogging: true, bending_leads: true },
        Combination { hogging: false, bending_leads: true },
        Combination { hogging: true, bending_leads: false },
        Combination { hogging: false, bending_leads: false },
    ];

    pub fn name(self) -> &'static str {
        ["shear with sagging", "shear with hogging", "sagging", "hogging"]
            [usize::from(self.hogging) + 2 * usize::from(self.bending_leads)]
    }
}

impl GirderStresses {
    /// The greater compression, the ratio of the other to it, and the shear stress.
    #[inline]
    pub fn combined(&self, combination: Combination, trace: &mut Trace) -> [f64; 3] {
        trace.heading(|| format!("Stresses in {}", combination.name()));
        let ([one, other], tau_hg) = (self.bending[usize::from(!combination.hogging)], self.tau_hg);
        let (greater, lesser) = if other > one { (other, one) } else { (one, other) };
        let (f_sig, f_tau) = if combination.bending_leads { (1.0, 0.7) } else { (0.7, 1.0) };
        input!(trace, sig_1: "N/mm2" = greater, "hull girder stress, compression positive");
        input!(trace, psi: "" = if greater > 1e-9 { lesser / greater } else { 1.0 }, "ratio of the edge stresses");
        step!(trace, Cross, "8/3", sig: "N/mm2" = f_sig * sig_1);
        step!(trace, Cross, "8/3", tau: "N/mm2" = f_tau * tau_hg);
        [sig, psi, tau]
    }

    /// No combination has less compression than the first, more than the second, or more shear than the third.
    #[inline(always)]
    pub fn bounds(&self) -> [f64; 3] {
        let [[a, b], [c, d]] = self.bending;
        let (hogging, sagging) = (max(a, b), max(c, d));
        [min(min(hogging, sagging), 0.0), max(max(hogging, sagging), 0.0), abs(self.tau_hg)]
    }

    /// Which of the two points is the more compressed.
    pub fn peak(&self, combination: Combination) -> usize {
        let [one, other] = self.bending[usize::from(!combination.hogging)];
        usize::from(other > one)
    }
}

/// `shares` are those for static and for dynamic loads.
#[inline]
pub fn allowed_utilisation(load: &Load, [fixed, moving]: [f64; 2], trace: &mut Trace) -> f64 {
    lookup!(trace, Cross, "8/1 Table 1", eta_all: "" = load.pick(fixed, moving), "for {} loads", load.pick("static", "static and dynamic"));
    eta_all
}

/// For plates, stiffeners and whole panels.
pub const PANELS: [f64; 2] = [0.8, 1.0];

impl<'a> Context<'a> {
    fn shear_per_force(&self, strip: StripId, x: f64, corrected: bool, trace: &mut Trace) -> f64 {
        lookup!(trace, Cross, "5 App 1", q_v: "1/m" = self.shear_flow()[strip].peak, "greatest shear flow in this plating, for a unit force");
        let t = self.shear_thickness(&self.layout[strip], x, corrected, trace);
        if t <= 0.0 { f64::INFINITY } else { q_v / t }
    }

    pub fn probe(&self, strip: StripId, points: [Point; 2], corrected: bool, trace: &mut Trace) -> Probe {
        let mut quiet = Trace::default();
        let shear = self
            .loads
            .stations
            .iter()
            .map(|station| self.shear_per_force(strip, station.x, corrected, &mut quiet))
            .collect();
        trace.relies_on_all_of(&quiet);
        Probe { strip, points, corrected, shear }
    }

    #[inline(always)]
    pub fn girder_stresses(&self, probe: &Probe, load: &Load<'a>, trace: &mut Trace) -> GirderStresses {
        let first = self.bending_stresses(load, probe.points[0], trace);
        let second = if probe.points[1] == probe.points[0] {
            first
        } else {
            self.bending_stresses(load, probe.points[1], trace)
        };
        let (bending, Q) = ([[-first[0], -second[0]], [-first[1], -second[1]]], &self.forces(load).shear);
        let tau_hg = Q.value * probe.shear[load.station.index];
        trace.relies_on(Q.basis());
        trace.relies_on(load.set.basis);
        GirderStresses { bending, tau_hg }
    }

    /// Writes down where the stresses of one combination come from.
    #[cold]
    pub fn show_stresses(
        &self,
        probe: &Probe,
        load: &Load<'a>,
        stresses: &GirderStresses,
        combination: Combination,
        trace: &mut Trace,
    ) {
        trace.in_background(|trace| {
            self.bending_stress(load, combination.hogging, probe.points[stresses.peak(combination)], trace);
            let Q = self.shear_force(load, trace);
            self.shear_per_force(probe.strip, load.station.x, probe.corrected, trace);
            lookup!(trace, Cross, "8/3", tau_hg: "N/mm2" = stresses.tau_hg, "Q q_v / t, with Q = {Q:.0} kN");
            tau_hg
        });
    }

    /// The load sets that bend and shear the hull girder at a strip, but put no pressure on it: those of the sea and of
    /// its own tank where nothing presses, and in a bulk carrier those of flooding.
    pub fn unpressed_sources(&self, strip: StripId) -> [Option<(Source, usize)>; 3] {
        let (own, pressing) = (&self.layout[strip], self.sources(&self.layout[strip]));
        let has = |admit: fn(Source) -> bool| pressing.iter().flatten().any(|&(source, _)| admit(source));
        let is_open = !has(|source| !matches!(source, Source::Deck(_)));
        let tank = own.sides.into_iter().flatten().find(|&tank| self.compartment(tank).content.is_liquid());
        let floods = self.ship.kind == ShipType::BulkCarrier && self.particulars.length >= 150.0;
        let hold =
            self.loads.holds.iter().next().filter(|_| floods && !has(|source| matches!(source, Source::Flooding(_))));
        [
            is_open.then_some(Source::Sea),
            tank.filter(|_| is_open).map(Source::Liquid),
            hold.map(|hold| Source::Flooding(hold.tank)),
        ]
        .map(|source| Some((source?, 0)))
    }

    /// Why the shear stress in a strake may be greater than is worked out, if it may.
    pub fn missing_shear_correction(&self, strake: StrakeId) -> Option<&'static str> {
        let mut bulkhead = self.strips(strake).filter_map(|strip| Some((strip, self.between_cargo_tanks(strip)?)));
        if self.loads.arrangement == Arrangement::Other {
            let reason = "it passes without the correction for the double bottom, which the rules give only for one or two bulkheads";
            return bulkhead.next().map(|_| reason);
        }
        let stringers = self.section.primaries.iter().filter(|own| matches!(own.kind, PrimaryKind::Stringer { .. }));
        let meets_a_stringer = bulkhead.any(|(strip, tanks)| {
            let [a, b] = strip.ends.map(|end| end.z);
            let mut beside = stringers.clone().filter(|own| own.tank.is_some_and(|tank| tanks.contains(&tank)));
            beside.any(|own| (a.min(b)..=a.max(b)).contains(&own.ends[0].z))
        });
        meets_a_stringer
            .then_some("it passes without the correction at the bulkhead's stringer, which is not available")
    }

    /// `judge` is told whether to correct the shear stress between cargo tanks, which takes a safe-side stand-in. What fails
    /// under the loads that are known is reported even where the still water shear force is not.
    pub fn buckling_outcome(
        &self,
        strip: StripId,
        trace: &mut Trace,
        judge: impl Fn(bool, &mut Trace) -> Option<Verdict>,
    ) -> Option<Outcome> {
        let gap: &Option<Gap> = self.cache.shear_gap.get_or_init(|| self.shear_gap());
        let is_corrected = gap.is_none()
            && self.loads.arrangement != Arrangement::Other
            && self.between_cargo_tanks(&self.layout[strip]).is_some();
        let verdict = if is_corrected { sure_first(trace, judge) } else { judge(false, trace) }?;
        Some(gap.clone().filter(|_| verdict.passes()).map_or(verdict.into(), Outcome::from))
    }
}
