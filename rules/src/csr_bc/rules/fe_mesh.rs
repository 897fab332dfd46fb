use scantling_hull::fe::ZoneKind;
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::{Content, Mesh};

use super::prelude::*;
use crate::csr_bc::fe::MODELLING;
use crate::csr_bc::fe::mesh::{Elements, worst};
use crate::fe::{Found, Patch, has_stresses};

const CLAUSE: &str = "7/2/2.2.4";

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fe-mesh",
        topic: "the size of its mesh",
        clause: CLAUSE,
        requires: "The elements of the cargo hold model may be as large as the stiffener spacing, and four times as long as wide. A \
            primary member's web needs three over its height. Two will do for a web in a hopper or topside tank that is lower \
            than the spacing, and one for a side frame. With orthotropic elements the only limit is an aspect ratio of 2.",
        method: "The mean of the elements' shorter sides is held against the widest spacing on their panel, or else in the section. \
            The count over a web is its height over their mean size across it. A deep web needs enough to keep each under 1.2 \
            spacings, which answer 675 calls too large. The elements at an opening or another detail are not checked.",
        cure: "Refine the mesh, and run the model again.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge: |context, member, trace| {
        MODELLING.judge(context, member, has_stresses(Mesh::Coarse), |patch| judge(patch, trace))
    },
};

fn is_in_a_wing_tank(patch: &Patch) -> bool {
    let net = patch.net;
    net.web(patch.structure()).is_some_and(|web| {
        let mut slopes =
            net.layout.strips.iter().filter(|strip| matches!(net.role(strip), Role::Hopper | Role::Topside));
        let is_tank = web.primary.space.is_some_and(|tank| net.compartment(tank).content != Content::DryBulk);
        is_tank
            && !matches!(web.primary.kind, PrimaryKind::Floor)
            && slopes.any(|strip| strip.sides.contains(&web.primary.space))
    })
}

fn judge(patch: &Patch, trace: &mut Trace) -> Found {
    if !matches!(patch.zone.kind, ZoneKind::Elements | ZoneKind::Corrugations(_)) {
        return Ok(None);
    }
    let Some(elements) = Elements::of(patch)? else { return Ok(None) };
    if patch.model.orthotropic {
        return Ok(Some(elements.aspect(2.0, trace).citing("7/2/2.2.5")));
    }
    let (s, aspect) = (elements.spacing(trace)?, elements.aspect(4.0, trace));
    input!(trace, l_e: "mm" = elements.mean(|[a, b]| min(a, b)).round(), "mean of the elements' shorter sides");
    let over_the_web = elements.web_height().filter(|_| patch.zone.web.is_some()).map(|h| {
        let least =
            if h < s && is_in_a_wing_tank(patch) { 2.0 } else { max(3.0, (h / (1.2 * s) + 1e-9).floor() + 1.0) };
        lookup!(trace, Text, CLAUSE, n_min: "" = least, "elements over this web, with answers 149 and 675");
        elements.divisions(h, n_min, trace)
    });
    worst([Ok(aspect), Ok(Verdict::at_most("a mesh size", s.round(), l_e, "mm"))].into_iter().chain(over_the_web))
}
