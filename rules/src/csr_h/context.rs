//! Ties CSR-H's loads, clauses and rules to the code that runs any edition.

use std::cell::{OnceCell, RefCell};

use scantling_hull::layout::Layout;
use scantling_hull::model::{Particulars, Section, Ship};

use super::collapse::APPENDIX_2;
use super::loads::Loads;
use super::{Entry, SECTION_RULES};
use crate::bulk::Hold;
use crate::check::Basis::Cross;
use crate::check::Gap;
use crate::checker::Ultimate;
use crate::context::SectionLoads;
use crate::mechanics::collapse::{Model, ultimate};
use crate::net::Clauses;
use crate::plots::Plots;
use crate::trace::Memo;

pub type Context<'a> = crate::context::Context<'a, Loads>;

#[derive(Default)]
pub struct Cache {
    pub shear_correction: OnceCell<Memo<Option<f64>>>,
    pub shear_gap: OnceCell<Option<Gap>>,
    /// By station, operation and sign.
    pub still_water_shears: OnceCell<Vec<[[Memo<f64>; 2]; 3]>>,
    pub collapse_model: OnceCell<Model>,
    /// The holds behind the section's bulkheads.
    pub holds_beyond: RefCell<Vec<Hold>>,
}

impl SectionLoads for Loads {
    type Cache = Cache;

    const CLAUSES: &'static Clauses =
        &Clauses { corrosion: "3/3", rounding: (Cross, "3/2"), net50: (Cross, "3/2"), deck_lever: (Cross, "5/1") };

    const PLOTS: Plots<Loads> = super::plots::PLOTS;

    fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Loads {
        Loads::of(ship, particulars, section, layout)
    }

    fn rules() -> &'static [&'static Entry] {
        SECTION_RULES
    }

    fn ultimate(context: &Context) -> Ultimate {
        let loss = |member| context.loss(member, 0.5);
        ultimate(context.section, context.layout, &loss, &APPENDIX_2)
    }
}
