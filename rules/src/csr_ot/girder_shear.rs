//! The hull girder's shear force, and the thickness of plating that is left to carry it (8/1.3).

use scantling_hull::layout::{Strip, StripId, TankId};
use scantling_hull::model::{Duty, Host, PrimaryId, PrimaryKind};

use super::context::Context;
use super::loads::hull_girder::STILL_WATER;
use super::loads::shear::{least_still_water_shear, wave_shear};
use super::loads::{Station, g, rho_sw};
use super::primary::WebRules;
use crate::check::{Cause, Gap, LoadCase};
use crate::maths::*;
use crate::net::arrangement::{Arrangement, cargo_tanks, distance_to_bulkhead, extent_of};
use crate::net::material::material_factor;
use crate::net::still_water::stated_shear;
use crate::trace::{Trace, input, lookup, step};

#[derive(Clone, Copy)]
pub struct ShearCase<'a> {
    pub station: &'a Station,
    pub positive: bool,
    pub at_sea: bool,
    /// Count the loads from bulkhead stringers, which only a safe-side stand-in gives.
    pub with_stringers: bool,
}

impl ShearCase<'_> {
    pub fn label(&self) -> LoadCase {
        let label = self.station.label(if self.positive { "positive shear" } else { "negative shear" });
        LoadCase { condition: if self.at_sea { "at sea" } else { "in harbour" }, ..label }
    }
}

impl<'a> Context<'a> {
    pub fn shear_cases(&self, with_stringers: bool) -> impl Iterator<Item = ShearCase<'a>> + Clone + use<'a> {
        let cases = [(true, true), (false, true), (true, false), (false, false)];
        self.loads.stations.iter().flat_map(move |station| {
            cases.map(|(positive, at_sea)| ShearCase { station, positive, at_sea, with_stringers })
        })
    }

    /// Why the shear force, or the thickness that carries it, is not known.
    pub fn shear_gap(&self) -> Option<Gap> {
        let lengths = cargo_tanks(self.ship, self.layout).find_map(|(tank, _)| extent_of(self.compartment(tank)).err());
        let is_stated =
            |case: ShearCase| stated_shear(&self.ship.still_water, case.station.x, case.positive, true).is_some();
        lengths.or_else(|| {
            let reason = "the rules give a least shear force only for two or three cargo tanks abreast, so `still_water` must state `shear` here";
            let unknown = self.loads.arrangement == Arrangement::Other && !self.shear_cases(false).all(is_stated);
            unknown.then(|| Gap::new(Cause::MissingInput, reason).at(self.section.origin.head))
        })
    }

    pub fn still_water_shear(&self, case: ShearCase, trace: &mut Trace) -> f64 {
        let least = |at_sea, trace: &mut Trace| {
            self.loads.tank_row.map_or(0.0, |(row, _)| least_still_water_shear(self.particulars, row, at_sea, trace))
        };
        let bulkheads = self.loads.tank_row.map(|(_, extent)| extent);
        STILL_WATER.shear(self.ship, (case.station.x, case.positive, case.at_sea), (bulkheads, &least), trace)
    }

    /// N/mm2, in a strip of net50 plating.
    pub fn shear_stress(&self, strip: StripId, case: ShearCase, trace: &mut Trace) -> f64 {
        trace.heading(|| format!("Shear force at x {:.2}", case.station.x));
        let Q_sw = self.still_water_shear(case, trace);
        let Q_wv = if case.at_sea { wave_shear(self.particulars, case.station.x, case.positive, trace) } else { 0.0 };
        let (own, flow) = (&self.layout[strip], self.shear_flow());
        trace.heading(|| format!("Plating from {} to {}", own.ends[0], own.ends[1]));
        lookup!(trace, Text, "8/1.3.2.2", q_v: "1/m" = flow[strip].peak, "shear flow for a unit force, by direct calculation");
        let t = self.shear_thickness(own, case, trace);
        step!(trace, Cross, "8/1.3.2.2", tau_hg: "N/mm2" = (Q_sw + Q_wv) * q_v / max(t, 0.0));
        tau_hg
    }

    fn shear_thickness(&self, strip: &Strip, case: ShearCase, trace: &mut Trace) -> f64 {
        self.shown_loss(crate::Member::Strake(strip.strake), 0.5, trace);
        input!(trace, t_net50: "mm" = self.net50_thickness(strip.strake), "thickness with half the corrosion addition gone");
        let Some(tanks) = self.between_cargo_tanks(strip) else { return t_net50 };
        let extents = tanks.map(|tank| self.compartment(tank).extent.unwrap_or(self.section.extent));
        let (h_db, z_low) = (
            min(self.layout[tanks[0]].bounds.min.z, self.layout[tanks[1]].bounds.min.z),
            min(strip.ends[0].z, strip.ends[1].z),
        );
        let (h_blk, tau_perm) = (
            self.layout.height_at(strip.middle.y) - h_db,
            120.0 / material_factor(self.section[strip.strake].material.yield_stress),
        );
        let dQ_3 = trace.recall(self.shear_correction(), |trace| self.work_out_correction(trace)).unwrap_or(0.0);
        let (l_tk, z_p) = (max(extents[0].length(), extents[1].length()), max(z_low, h_db));
        input!(trace, x_blk: "m" = extents.map(|extent| distance_to_bulkhead(extent, case.station.x)).into_iter().fold(f64::INFINITY, min), "distance to the nearest transverse bulkhead");
        step!(trace, Unconfirmed, "8/1.3.3.2", t_d: "mm" = dQ_3 / (h_blk * tau_perm) * max(1.0 - x_blk / (0.5 * l_tk), 0.0) * (2.0 - 2.0 * (z_p - h_db) / h_blk));
        step!(trace, Unconfirmed, "8/1.3.3.1", t_sfc: "mm" = t_net50 - t_d);
        let stringers = self.stringers_at(strip, tanks, x_blk).filter(|_| case.with_stringers);
        let weakened = trace.worst(
            stringers,
            |&t_str: &f64| -t_str,
            |stringer, trace| {
                let (Q_str, l_str) =
                    (self.stringer_force(stringer, tanks, [h_db, h_blk], trace), self.stringer_connection(stringer));
                step!(trace, Unconfirmed, "8/1.3.4.1", t_str: "mm" = t_sfc - Q_str / (l_str * tau_perm));
                Some(t_str)
            },
        );
        weakened.unwrap_or(t_sfc)
    }

    /// 8/1.3.3.3 to 8/1.3.3.8, in kN. `None` for an arrangement that they do not cover.
    pub fn work_out_correction(&self, trace: &mut Trace) -> Option<f64> {
        let (loaded, wing) = match self.loads.arrangement {
            Arrangement::CentrelineBulkhead(tank) => (tank, None),
            Arrangement::TwoBulkheads { centre, wing } => (centre, Some(wing)),
            Arrangement::Other => return None,
        };
        trace.heading(|| "Shear force correction".into());
        let (tank, sides, T_sc) =
            (&self.layout[loaded], if wing.is_some() { 1.0 } else { 2.0 }, self.particulars.draught);
        let (l_tk, rho) =
            (self.compartment(wing.unwrap_or(loaded)).extent?.length(), self.liquid(loaded).density(trace));
        input!(trace, b_2: "m" = sides * (tank.bounds.max.y - tank.bounds.min.y), "breadth of the loaded double bottom");
        input!(trace, W_CT: "t" = rho * sides * tank.area * l_tk, "cargo on it");
        step!(trace, Unconfirmed, "8/1.3.3.7", F_db: "kN" = g * max(rho_sw * b_2 * l_tk * 0.9 * T_sc, abs(W_CT - rho_sw * b_2 * l_tk * 0.6 * T_sc)));
        input!(trace, n: "" = max((l_tk / self.section.web_frame_spacing?).round() - 1.0, 0.0), "floors between the transverse bulkheads");
        let [A_1, A_2, A_3] = self.shear_areas(trace);
        let K_3 = if let Some(wing) = wing {
            step!(trace, Unconfirmed, "Fig 8.1.2", f_3: "" = 0.353 - 0.049 * A_1 / A_2 - 0.095 * A_2 / A_3);
            let r = self.load_carried_to_the_side(wing, [A_1, A_2, A_3], n, l_tk, trace);
            step!(trace, Text, "8/1.3.3.6", K_3: "" = 0.5 * (1.0 - 1.0 / (1.0 + n)) / (r + 1.0) - f_3);
            K_3
        } else {
            step!(trace, Unconfirmed, "Fig 8.1.2", f_3: "" = 0.504 - 0.076 * A_1 / A_2 - 0.156 * A_2 / A_3);
            step!(trace, Text, "8/1.3.3.4", K_3: "" = 0.40 * (1.0 - 1.0 / (1.0 + n)) - f_3);
            K_3
        };
        step!(trace, Unconfirmed, "8/1.3.3.3", dQ_3: "kN" = 0.5 * max(K_3, 0.0) * F_db);
        Some(dQ_3)
    }

    /// The ratio `r` of 8/1.3.3.6.
    fn load_carried_to_the_side(
        &self,
        wing: TankId,
        [A_1, A_2, A_3]: [f64; 3],
        n: f64,
        l_tk: f64,
        trace: &mut Trace,
    ) -> f64 {
        let across = [
            |kind| matches!(kind, PrimaryKind::Floor),
            |kind| matches!(kind, PrimaryKind::DeckTransverse { .. }),
            |kind| matches!(kind, PrimaryKind::CrossTie),
        ];
        let members = across.map(|is_kind: fn(PrimaryKind) -> bool| self.find_primary(Some(wing), is_kind));
        let (compartment, bounds) = (self.compartment(wing), self.layout[wing].bounds);
        let wash_area = if compartment.wash_bulkheads > 0.0 { compartment.wash_shear_area } else { Some(0.0) };
        let ([Some(_), Some(_), _], Some(A_T)) = (&members, wash_area) else {
            lookup!(trace, Text, "8/1.3.3.6", r: "" = 0.5, "the rule's first estimate, since the wing tank's floor, deck transverse or wash bulkhead is not described");
            return r;
        };
        let (n_s, b_80) = (compartment.wash_bulkheads, 0.8 * (bounds.max.y - bounds.min.y));
        input!(trace, A_Q: "cm2" = members.iter().flatten().map(|web| web.shear_area(web.primary.length / 2.0, 0.0, &mut Trace::default())).sum(), "shear area of floor, cross tie and deck transverse at mid span");
        input!(trace, I_psm: "cm4" = members.iter().flatten().map(|web| web.beam(web.primary.spacing).inertia).sum(), "their inertia");
        step!(trace, Text, "8/1.3.3.6", gamma: "" = 1.0 + 300.0 * pow(b_80, 2.0) * A_Q / I_psm);
        step!(trace, Text, "8/1.3.3.6", R: "cm2" = max((n - n_s) / 2.0 - 1.0, 0.0) * A_Q / gamma);
        step!(trace, Text, "8/1.3.3.6", r: "" = 1.0 / (A_3 / (A_1 + A_2) + 2e4 * b_80 * (n_s + 1.0) * A_3 / (l_tk * (n_s * A_T + R))));
        r
    }

    /// The heights of the supports below and above a stringer, and whether each is another stringer.
    fn beside_stringer(&self, stringer: PrimaryId) -> [(f64, bool); 2] {
        let PrimaryKind::Stringer { bulkhead, .. } = self.section[stringer].kind else { return [(0.0, false); 2] };
        let levels = self.bulkhead_supports(bulkhead);
        let index = levels.partition_point(|&z| z < self.section[stringer].ends[0].z).clamp(1, levels.len() - 2);
        [(levels[index - 1], index > 1), (levels[index + 1], index + 2 < levels.len())]
    }

    fn stringer_connection(&self, stringer: PrimaryId) -> f64 {
        let brackets = self.section.parts_on(Host::Primary(stringer)).filter_map(|(_, part)| match part.duty {
            Duty::Bracket { bracket, .. } if bracket.at == [true; 2] => Some(bracket.depth),
            _ => None,
        });
        match self.section[stringer].kind {
            PrimaryKind::Stringer { connection: Some(length), .. } => length,
            _ => self.section.web_depth(self.section[stringer].part) / 1000.0 + brackets.sum::<f64>(),
        }
    }

    /// 8/1.3.4.3: those whose reinforced area holds the strip.
    fn stringers_at(&self, strip: &Strip, tanks: [TankId; 2], x_blk: f64) -> impl Iterator<Item = PrimaryId> {
        let (low, high) = (min(strip.ends[0].z, strip.ends[1].z), max(strip.ends[0].z, strip.ends[1].z));
        self.section.primary_ids().filter(move |&id| {
            let stringer = &self.section[id];
            matches!(stringer.kind, PrimaryKind::Stringer { .. })
                && stringer.tank.is_some_and(|tank| tanks.contains(&tank))
                && {
                    let (z, [(below, is_stringer), _]) = (stringer.ends[0].z, self.beside_stringer(id));
                    let reach = max(self.stringer_connection(id), self.section.web_frame_spacing.unwrap_or(0.0));
                    x_blk <= reach && low <= z && high > if is_stringer { z.midpoint(below) } else { below }
                }
        })
    }

    fn stringer_force(
        &self,
        stringer: PrimaryId,
        tanks: [TankId; 2],
        [h_db, h_blk]: [f64; 2],
        trace: &mut Trace,
    ) -> f64 {
        trace.heading(|| format!("Load from {}", self.section[self.section[stringer].part].description));
        let (z_str, z_top) = (
            self.section[stringer].ends[0].z,
            max(self.layout[tanks[0]].bounds.max.z, self.layout[tanks[1]].bounds.max.z),
        );
        let [h_k, h_k1] =
            self.beside_stringer(stringer).map(|(z, is_stringer)| abs(z - z_str) * if is_stringer { 1.0 } else { 0.8 });
        let breadths: f64 =
            tanks.map(|tank| self.layout[tank].sides_at(z_str)).map(|[starboard, port]| port - starboard).iter().sum();
        lookup!(trace, Envelope, "8/1.3.4.2", b_str: "m" = 0.63 * breadths, "load breadth: 0.63 of the two tanks' breadth");
        step!(trace, Text, "8/1.3.4.2", P_str: "kN/m2" = 10.0 * (z_top - z_str - (h_k1 - h_k) / 4.0));
        step!(trace, Unconfirmed, "8/1.3.4.2", F_str: "kN" = P_str * b_str * (h_k + h_k1) / 2.0);
        step!(trace, Text, "8/1.3.4.1", Q_str: "kN" = 0.8 * F_str * (1.0 - (z_str - h_db) / h_blk));
        Q_str
    }
}
