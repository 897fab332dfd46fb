use scantling_hull::schema::Mesh;

use super::prelude::*;
use crate::csr_bc::fe::MODELLING;
use crate::csr_bc::fe::mesh::{Elements, worst};
use crate::fe::has_stresses;

const CLAUSE: &str = "7/3/2.3.2";

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-size",
        topic: "the size of its fine mesh",
        clause: CLAUSE,
        requires: "Refined elements must be about a quarter of the stiffener spacing, and at most three times as long as wide. The web \
            of a primary member or a side frame needs three over its height.",
        method: "\"About\" is read as up to 10% more, on the mean of their sides. The spacing and the count over a web are found as in \
            `fe-mesh`. The elements' corner angles are not checked.",
        cure: "Refine the mesh; or `ignore` the elements outside the refined area.",
        aim: Aim::Arrangement,
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge(context, member, has_stresses(Mesh::Fine), |patch| {
        let Some(elements) = Elements::of(patch)? else { return Ok(None) };
        let (s, aspect) = (elements.spacing(trace)?, elements.aspect(3.0, trace));
        step!(trace, Text, CLAUSE, l_max: "mm" = 1.1 * s / 4.0);
        input!(trace, l_e: "mm" = elements.mean(|[a, b]| a.midpoint(b)), "mean of the elements' sides");
        let over_the_web = elements.web_height().map(|h| elements.divisions(h, 3.0, trace));
        worst([Ok(aspect), Ok(Verdict::at_most("a mesh size", l_max, l_e, "mm"))].into_iter().chain(over_the_web))
    })
}
