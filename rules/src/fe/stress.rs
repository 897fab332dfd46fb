//! The stress in one element, and the worst of a patch.

use scantling_hull::fe::{Row, Stress};
use scantling_hull::schema::{Field, ProfilePart, Representation};

use super::{Found, Patch, lacks};
use crate::check::{Cause, Gap, Verdict};
use crate::maths::*;
use crate::trace::{Source, Trace, input, step};

pub fn von_mises(Stress { sx: sig_x, sy: sig_y, txy: tau }: Stress, source: Source, trace: &mut Trace) -> f64 {
    step!(trace, [source], sig_vm: "N/mm2" = sqrt(pow(sig_x, 2.0) - sig_x * sig_y + pow(sig_y, 2.0) + 3.0 * pow(tau, 2.0)));
    sig_vm
}

impl Patch<'_> {
    /// The row's membrane stresses, with the steps that show them.
    #[inline]
    pub fn membrane(&self, row: Row, trace: &mut Trace) -> Option<Stress> {
        let stress = row.membrane()?;
        trace.heading(|| format!("Element {}, load case {}", row.element(), row.case().name));
        input!(trace, sig_x: "N/mm2" = stress.sx, "membrane stress, tension positive");
        input!(trace, sig_y: "N/mm2" = stress.sy, "membrane stress, tension positive");
        input!(trace, tau: "N/mm2" = stress.txy, "membrane shear stress");
        Some(Stress { sx: sig_x, sy: sig_y, txy: tau })
    }

    /// mm2: the web's shear area in the model, and as designed. `None` where no opening or slot makes them differ.
    pub fn shear_areas(&self, row: Row, trace: &mut Trace) -> Option<[f64; 2]> {
        let (opening, source) = (self.zone.opening(), self.modelling.shear_correction);
        let web =
            self.zone.web.filter(|web| self.zone.part == ProfilePart::Web && (web.slots > 0.0 || opening.is_some()))?;
        if opening.is_some() && self.lies_beside_the_opening(row) {
            return None;
        }
        let hole = opening.filter(|own| own.modelled == Representation::Geometry).map_or(0.0, |own| own.hole[0]);
        let design = self.scantling().size.thickness() - self.net.loss(self.structure(), self.corrosion_share().0);
        input!(trace, h: "mm" = web.height, "height of the web");
        input!(trace, h_0: "mm" = opening.map_or(0.0, |own| own.height), "height of the opening");
        input!(trace, h_slots: "mm" = web.slots, "height lost to slots");
        input!(trace, t_w: "mm" = max(design, 0.0), "net thickness of the web");
        input!(trace, h_mod: "mm" = h - hole, "height of the web in the model");
        input!(trace, t_mod: "mm" = self.thickness_of(row).unwrap_or(t_w), "thickness in the model");
        step!(trace, [source], A_mod: "mm2" = h_mod * t_mod);
        step!(trace, [source], A_s: "mm2" = (h - h_0 - h_slots) * t_w);
        Some([A_mod, A_s])
    }

    /// Whether it is in an enclosed panel, and outside the opening's cross-section.
    fn lies_beside_the_opening(&self, row: Row) -> bool {
        let fe = &self.net.section.fe;
        fe.strips_of(fe[self.id].zone).any(|(zone, strip)| {
            strip.in_way.as_ref().is_some_and(|numbers| !numbers.contains(row.element()))
                && self.results.of_zone(zone).any(|own| own.element() == row.element())
        })
    }

    /// The shear stress that the design's own shear area would carry.
    pub fn corrected(&self, stress: Stress, [A_mod, A_s]: [f64; 2], trace: &mut Trace) -> Stress {
        let tau = stress.txy;
        step!(trace, [self.modelling.shear_correction], tau_cor: "N/mm2" = tau * A_mod / A_s);
        Stress { txy: tau_cor, ..stress }
    }

    /// The membrane stresses, corrected wherever the shear areas differ.
    pub fn always_corrected(&self, row: Row, trace: &mut Trace) -> Option<Stress> {
        let stress = self.membrane(row, trace)?;
        Some(self.shear_areas(row, trace).map_or(stress, |areas| self.corrected(stress, areas, trace)))
    }

    /// The row whose von Mises or axial stress is the highest share of what is `permissible` for it. `plate` gives a
    /// plate element's stresses, as [`Patch::membrane`] or [`Patch::always_corrected`] does.
    pub fn worst_stress(
        &self,
        trace: &mut Trace,
        plate: impl Fn(Row, &mut Trace) -> Option<Stress>,
        permissible: impl Fn(Row, &mut Trace) -> f64,
    ) -> Found {
        let has_one_surface = |row: &Row| row.membrane().is_none() && row.surfaces().iter().any(Option::is_some);
        if let Some(row) = self.rows().find(has_one_surface) {
            return Err(lacks(row, "membrane stress, and only one surface's"));
        }
        // The rod at a toe is the face plate, which is a member of its own.
        let has_rods = self.scantling().size.profile().is_some();
        let worst = trace.worst(
            self.rows(),
            |&(.., stress, allowed): &(Row, f64, f64)| stress / allowed,
            |row, trace| {
                let stress = match row.axial() {
                    Some(axial) if has_rods => {
                        trace.heading(|| format!("Element {}, load case {}", row.element(), row.case().name));
                        input!(trace, sig_rod: "N/mm2" = abs(axial), "axial stress of the rod, as a magnitude");
                        sig_rod
                    }
                    _ => von_mises(plate(row, trace)?, self.modelling.von_mises, trace),
                };
                Some((row, stress, permissible(row, trace)))
            },
        );
        let Some((row, stress, allowed)) = worst else {
            let is_elsewhere = self.shares_its_item_with(|model, _| {
                model.mesh == self.model.mesh
                    && !std::ptr::eq(model, self.model)
                    && model.results().is_some_and(|results| results.has(Field::Sx))
            });
            return if is_elsewhere {
                Ok(None)
            } else {
                Err(Gap::new(Cause::MissingInput, "its rows have no stresses"))
            };
        };
        let quantity = if row.axial().is_some() { "an axial stress" } else { "a von Mises stress" };
        Ok(Some(self.found_at(row, Verdict::at_most(quantity, allowed, stress, "N/mm2"))))
    }
}
