//! Ties CSR-OT's loads, clauses and rules to the code that runs any edition.

use std::cell::OnceCell;

use scantling_hull::layout::Layout;
use scantling_hull::model::{Particulars, Section, Ship};

use super::collapse::APPENDIX_A;
use scantling_hull::properties::Properties;

use super::fatigue::loads::Sailing;
use super::loads::Loads;
use super::{Entry, SECTION_RULES};
use crate::check::Basis::{Cross, Text};
use crate::checker::Ultimate;
use crate::context::SectionLoads;
use crate::edition::Midship;
use crate::mechanics::collapse;
use crate::net::Clauses;
use crate::plots::Plots;
use crate::trace::Memo;

pub type Context<'a> = crate::context::Context<'a, Loads>;

#[derive(Default)]
pub struct Cache {
    shear_correction: OnceCell<Memo<Option<f64>>>,
    /// The hull girder for fatigue.
    pub net75: OnceCell<Properties>,
    /// In full load and in ballast.
    pub sailings: [OnceCell<Memo<Sailing>>; 2],
}

impl SectionLoads for Loads {
    type Cache = Cache;

    const CLAUSES: &'static Clauses = &Clauses {
        corrosion: "6/3.2",
        rounding: (Text, "3/5.4"),
        net50: (Text, "6/3.3"),
        deck_lever: (Cross, "8/1.2.2"),
    };

    const PLOTS: Plots<Loads> = super::PLOTS;

    fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Loads {
        Loads::of(ship, particulars, section, layout)
    }

    fn rules() -> &'static [&'static Entry] {
        SECTION_RULES
    }

    fn ultimate(context: &Context) -> Ultimate {
        collapse::ultimate(context.section, context.layout, &|member| context.loss(member, 0.5), &APPENDIX_A)
    }

    fn as_midship(context: &Context) -> Midship {
        super::rules::tapering::reference(context)
    }
}

impl Context<'_> {
    pub fn shear_correction(&self) -> &Memo<Option<f64>> {
        self.cache.shear_correction.get_or_init(|| Memo::of(|trace| self.work_out_correction(trace)))
    }
}
