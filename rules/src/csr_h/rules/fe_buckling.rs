use scantling_hull::fe::FeMember;
use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_h::buckling::Stresses;
use crate::csr_h::buckling::curved::Curved;
use crate::csr_h::buckling::plate::{Edges, Plate};
use crate::csr_h::fe::{MODELLING, coarse_limit, combination};
use crate::fe::Patch;
use crate::fe::panels::{EdgeStresses, Fitting, has_panels, method};
use crate::fe::plating::Plating;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-buckling",
        topic: "buckling under the FE stresses",
        clause: "8/4",
        basis: Basis::Envelope,
        requires: "The buckling utilisation of each plate panel under the FE stresses may reach 1.0, or 0.8 under static loads \
            alone. The limits at corrugations are lowered as those of `fe-yield` are.",
        method: concat!(
            method!(),
            "\n\nThe capacity is that of `plate-buckling`, with both normal stresses. Tight plating and corrugations have \
             straight edges (method A), and all else is free to pull in (method B). Stiffeners, whole stiffened panels, \
             struts and panels with an opening are not checked, and a note says so."
        ),
        cure: "Thicken the plating or add stiffeners, and run the model again.",
        ..FE_RULE
    },
    judge,
};

const FITTING: Fitting = Fitting { source: (Basis::Unconfirmed, "8/4"), relieve: |stresses, _| stresses };

fn utilisation(context: &Context, patch: &Patch, plating: &Plating, edges: EdgeStresses, trace: &mut Trace) -> f64 {
    let EdgeStresses { sig: [sig_x, sig_y], psi: [psi_x, psi_y], tau } = edges;
    let stresses = Stresses { sig_x, sig_y, psi_x, psi_y, tau };
    let Some(panel) = plating.bay else {
        let straight_edges = patch.corrugation().is_some() || patch.zone.tight == Some(true);
        return Plate { straight_edges, ..Plate::new(plating.sides, plating.t, plating.ReH, plating.E) }
            .utilisation(stresses, trace);
    };
    let (mut flat, own) = (context.buckling_plate(&panel), &context.section[panel.strip.panel]);
    flat.straight_edges &= patch.zone.tight.unwrap_or(own.tight) && !matches!(own.role, Role::Girder | Role::Stringer);
    // The side shell's clamped edges belong to the prescriptive check.
    if flat.edges == Edges::ShortClamped {
        flat.edges = Edges::Supported;
    }
    match panel.bay.bilge_radius.filter(|_| !panel.bay.has_free_edge()) {
        Some(radius) => {
            let single = context.layout.is_unstiffened_bilge(panel.strip.bay);
            Curved { flat, R: 1000.0 * radius, long_axially: plating.long_axis() == 0, single }
                .utilisation(stresses, trace)
        }
        None => flat.utilisation(stresses, trace),
    }
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    if matches!(member, Member::Fe(FeMember::Model(id)) if context.section.fe[id].mesh == Mesh::Coarse) {
        let reason = "only its plate panels are checked, not its stiffeners, stiffened panels or struts";
        return Some(Gap::new(Cause::NoMethod, reason).into());
    }
    MODELLING.judge_stresses(context, member, has_panels, |patch| {
        if patch.zone.opening().is_some() {
            return Err(Gap::new(Cause::NoMethod, "the harmonised method for a panel with an opening is not built in"));
        }
        patch.worst_panel(&FITTING, trace, |plating, edges, row, trace| {
            let (eta, (limit, what)) = (utilisation(context, patch, plating, edges, trace), coarse_limit(patch, row));
            lookup!(trace, Cross, "8/1 Table 1", eta_all: "" = limit, "{what}, {}", combination(row));
            Ok(Verdict::at_most("a buckling utilisation", eta_all, eta, ""))
        })
    })
}
