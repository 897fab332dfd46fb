//! What the editions' rules on stress limits, refinement and coverage have in common.

use scantling_hull::fe::{Model, Row, Zone};
use scantling_hull::schema::Mesh;

use super::{Found, Modelling, Patch};
use crate::check::{Gap, Outcome, Verdict};
use crate::edition::Whole;
use crate::member::Member;
use crate::net::Net;
use crate::trace::Trace;

/// Whether it gives stresses of a model with this mesh.
pub fn has_stresses(mesh: Mesh) -> impl Fn(&Model, &Zone) -> bool {
    move |model, zone| model.mesh == mesh && zone.has_rows
}

/// A pass in words uses up nothing.
pub fn in_words(words: [&'static str; 2], passes: bool) -> Verdict {
    Verdict { words: Some(words), ..Verdict::at_least("", if passes { 0.0 } else { 2.0 }, 1.0, "") }
}

impl Modelling {
    /// Holds every element of a mesh against its `permissible` stress, with the shear always corrected.
    pub fn judge_yield(
        &'static self,
        net: &Net,
        member: Member,
        mesh: Mesh,
        permissible: fn(&Patch, Row, &mut Trace) -> f64,
        trace: &mut Trace,
    ) -> Option<Outcome> {
        self.judge_stresses(net, member, has_stresses(mesh), |patch| {
            patch.worst_stress(
                trace,
                |row, trace| patch.always_corrected(row, trace),
                |row, trace| permissible(patch, row, trace),
            )
        })
    }
}

impl Patch<'_> {
    /// The screening of a detail that has `refined_in`.
    pub fn refined(&self) -> Found {
        let fe = &self.net.section.fe;
        let is_finer = |zone: &Zone| Some(zone.model) == self.zone.refined_in && fe[zone.model].results().is_some();
        let has_results = fe.patches_of(fe[self.id].zone).any(|own| fe.zones_on(fe[own].item).any(is_finer));
        let verdict = in_words(["a fine mesh or a screening", "analysed with a fine mesh"], true);
        if has_results { Ok(Some(verdict)) } else { Err(Gap::unreadable()) }
    }
}

/// What a ship's files leave out, for its coverage summary.
pub fn undescribed(whole: Whole) -> Vec<String> {
    let has_model =
        whole.sections.iter().any(|section| section.fe.models.iter().any(|model| model.mesh == Mesh::Coarse));
    vec![if has_model {
        "the FE analysis is checked only for the elements and load cases that are given".into()
    } else {
        "the FE analysis is not checked, since no `fe_model` has a coarse mesh".into()
    }]
}
