//! Joins a section's net sizes to an edition's loads, and runs the edition's rules on them.

use std::ops::Deref;
use std::sync::Arc;

use scantling_hull::layout::Layout;
use scantling_hull::model::{Particulars, Section, Ship};
use scantling_hull::properties::Properties;

use crate::check::{Gap, Outcome};
use crate::checker::{Corrosion, Ultimate};
use crate::edition::{Book, Judge, Midship, Prepared, ShipEntry};
use crate::mechanics::collapse::Model;
use crate::member::Member;
use crate::net::exposure::{CorrosionTable, Exposure};
use crate::net::{Clauses, Net, Survey};
use crate::plots::{GirderLoad, Plots, Pressure};
use crate::rule::Rule;
use crate::trace::Trace;

/// An edition's loads on one section. They depend on no size.
pub trait SectionLoads: CorrosionTable + Send + Sync + Sized + 'static {
    /// Results that depend on the sizes, and that several checks share.
    type Cache: Default;

    const CLAUSES: &'static Clauses;

    const PLOTS: Plots<Self>;

    fn of(ship: &Ship, particulars: &Particulars, section: &Section, layout: &Layout) -> Self;

    fn rules() -> &'static [&'static Entry<Self>];

    fn ultimate(context: &Context<Self>) -> Ultimate;

    /// For an edition that tapers from the midship section.
    fn as_midship(_: &Context<Self>) -> Midship {
        Midship::default()
    }
}

pub struct Entry<Loads: SectionLoads> {
    pub rule: Rule,
    /// `None` where the rule does not apply to the member.
    pub judge: fn(&Context<Loads>, Member, &mut Trace) -> Option<Outcome>,
}

/// Everything that a rule needs to know about one section with one set of sizes.
pub struct Context<'a, Loads: SectionLoads> {
    net: Net<'a>,
    pub loads: &'a Loads,
    pub cache: Loads::Cache,
}

impl<'a, Loads: SectionLoads> Deref for Context<'a, Loads> {
    type Target = Net<'a>;

    fn deref(&self) -> &Net<'a> {
        &self.net
    }
}

struct Preparation<Loads> {
    survey: Survey,
    loads: Arc<Loads>,
}

impl Book {
    pub const fn of<Loads: SectionLoads>(ship_rules: &'static [&'static ShipEntry]) -> Book {
        Book {
            ship_rules,
            section_rules: || Loads::rules().iter().map(|entry| &entry.rule).collect(),
            prepare: prepare::<Loads>,
        }
    }
}

fn prepare<Loads: SectionLoads>(
    ship: &Ship,
    particulars: &Particulars,
    section: &Section,
) -> Option<Arc<dyn Prepared>> {
    let layout = section.layout.as_ref()?;
    survey_for(Arc::new(Loads::of(ship, particulars, section, layout)), ship, section)
}

fn survey_for<Loads: SectionLoads>(loads: Arc<Loads>, ship: &Ship, section: &Section) -> Option<Arc<dyn Prepared>> {
    let (particulars, layout) = (ship.particulars.as_ref()?, section.layout.as_ref()?);
    let survey = Survey::of(Exposure { ship, particulars, section, layout, table: &*loads }, layout);
    Some(Arc::new(Preparation { survey, loads }))
}

impl<Loads: SectionLoads> Prepared for Preparation<Loads> {
    fn resized(&self, ship: &Ship, section: &Section) -> Option<Arc<dyn Prepared>> {
        survey_for(self.loads.clone(), ship, section)
    }

    fn judge<'a>(
        &'a self,
        ship: &'a Ship,
        section: &'a Section,
        midship: Option<&'a Midship>,
        girder: Option<Properties>,
    ) -> Box<dyn Judge + 'a> {
        let net = self.survey.with_sizes(Loads::CLAUSES, (ship, section), midship, girder);
        Box::new(Context { net, loads: &*self.loads, cache: Loads::Cache::default() })
    }
}

impl<Loads: SectionLoads> Judge for Context<'_, Loads> {
    fn judge(&self, rule: usize, member: Member, trace: &mut Trace) -> Option<Outcome> {
        let outcome = (Loads::rules()[rule].judge)(self, member, trace)?;
        Some(if self.is_doubtful(member) { Gap::unreadable().into() } else { outcome })
    }

    fn girder(&self) -> Properties {
        self.net.girder
    }

    fn corrosion(&self, member: Member) -> Option<Corrosion> {
        self.net.corrosion(member)
    }

    fn ultimate(&self) -> Ultimate {
        Loads::ultimate(self)
    }

    fn as_midship(&self) -> Midship {
        Loads::as_midship(self)
    }

    fn girder_loads(&self) -> Vec<GirderLoad> {
        (Loads::PLOTS.girder_loads)(self)
    }

    fn pressures(&self) -> Vec<Pressure> {
        self.greatest_pressures()
    }

    fn collapse_model(&self) -> Model {
        Model::of(self.section, self.layout, &|member| self.loss(member, 0.5), Loads::PLOTS.idealisation)
    }
}
