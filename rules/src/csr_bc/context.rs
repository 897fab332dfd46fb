//! Ties CSR-BC's loads, clauses and rules to the code that runs any edition.

use std::cell::OnceCell;

use scantling_hull::layout::Layout;
use scantling_hull::model::{Particulars, Section, Ship, StrakeId};

use super::buckling::APPENDIX_1;
use super::loads::Loads;
use super::{Entry, SECTION_RULES};
use crate::check::Basis::{Cross, Text};
use crate::check::{Cause, Gap, Outcome, Verdict};
use crate::checker::Ultimate;
use crate::context::SectionLoads;
use crate::mechanics::collapse;
use crate::net::Clauses;
use crate::net::material::material_factor;
use crate::plots::Plots;
use crate::trace::{Memo, Trace, lookup};

pub type Context<'a> = crate::context::Context<'a, Loads>;

#[derive(Default)]
pub struct Cache {
    /// By strake.
    required_plating: OnceCell<Vec<OnceCell<Memo<f64>>>>,
}

impl SectionLoads for Loads {
    type Cache = Cache;

    const CLAUSES: &'static Clauses = &Clauses {
        corrosion: "3/3/1.2",
        rounding: (Text, "3/2/2.1"),
        net50: (Text, "3/2/3.2"),
        deck_lever: (Cross, "5/1/1.4.2"),
    };

    const PLOTS: Plots<Loads> = super::plots::PLOTS;

    fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Loads {
        Loads::of(ship, particulars, section, layout)
    }

    fn rules() -> &'static [&'static Entry] {
        SECTION_RULES
    }

    fn ultimate(context: &Context) -> Ultimate {
        collapse::ultimate(context.section, context.layout, &|member| context.loss(member, 0.5), &APPENDIX_1)
    }
}

impl Context<'_> {
    /// Every stiffener on a strake asks for this, so it is worked out once.
    pub fn required_plating(&self, strake: StrakeId, work: impl FnOnce(&mut Trace) -> f64) -> &Memo<f64> {
        let all = self.cache.required_plating.get_or_init(|| vec![OnceCell::new(); self.section.strakes.len()]);
        all[strake.0].get_or_init(|| Memo::of(work))
    }
}

pub fn k(ReH: f64, trace: &mut Trace) -> f64 {
    lookup!(trace, Text, "3/1/2.2", k: "" = material_factor(ReH), "material factor for a yield stress of {ReH} N/mm2");
    k
}

/// The stress that yield checks use. It is below the yield stress for higher strength steel.
pub fn R_Y(ReH: f64, trace: &mut Trace) -> f64 {
    lookup!(trace, Text, "1/4/2.2", R_Y: "N/mm2" = 235.0 / material_factor(ReH), "235 / k, for a yield stress of {ReH} N/mm2");
    R_Y
}

/// For a member of which only some loads can be checked: a failure stands, but a pass proves nothing.
pub fn unless_it_fails(verdict: Verdict, reason: &'static str) -> Outcome {
    if !verdict.passes() {
        return verdict.into();
    }
    Gap::new(Cause::NoMethod, reason).into()
}
