//! What an edition of the rules provides.

use std::sync::Arc;

use scantling_hull::geometry::Point;
use scantling_hull::model::{Extent, Particulars, Section, Ship};
use scantling_hull::properties::Properties;
use scantling_hull::schema::{Edition, Role};

use crate::check::Outcome;
use crate::checker::{Corrosion, Ultimate};
use crate::mechanics::collapse::Model;
use crate::member::Member;
use crate::plots::{GirderLoad, Pressure};
use crate::rule::Rule;
use crate::trace::Trace;

pub fn edition_name(edition: Edition) -> &'static str {
    match edition {
        Edition::CsrOt => "CSR-OT",
        Edition::CsrBc => "CSR-BC",
        Edition::CsrH => "CSR-H",
    }
}

/// Which year's text the checks follow.
pub fn edition_text(edition: Edition) -> &'static str {
    match edition {
        Edition::CsrOt => "for double hull oil tankers: January 2006, with its changes up to July 2012",
        Edition::CsrBc => "for bulk carriers: January 2006, with its changes up to July 2012",
        Edition::CsrH => "harmonised, for both: January 2019, with buckling as in IACS UR S35 (2023)",
    }
}

/// The edition that the ship's type and contract date select, or that it names.
pub fn edition_of(ship: &Ship) -> Option<Edition> {
    crate::scope::select(ship).ok()
}

pub(crate) fn book(edition: Edition) -> &'static Book {
    match edition {
        Edition::CsrOt => &crate::csr_ot::BOOK,
        Edition::CsrH => &crate::csr_h::BOOK,
        Edition::CsrBc => &crate::csr_bc::BOOK,
    }
}

pub(crate) struct Book {
    pub ship_rules: &'static [&'static ShipEntry],
    pub section_rules: fn() -> Vec<&'static Rule>,
    /// `None` for a section that has no layout.
    pub prepare: fn(&Ship, &Particulars, &Section) -> Option<Arc<dyn Prepared>>,
}

/// What the sections toward the ends need to know of the one amidships, in order to taper from it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Midship {
    pub(crate) strakes: Vec<MidshipStrake>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MidshipStrake {
    pub name: String,
    pub role: Role,
    pub ends: [Point; 2],
    /// As required. `None` where that is not known.
    pub net_thickness: Option<f64>,
}

impl Midship {
    /// Which of the sections with these extents is the midship one, and whether each of them tapers from it.
    pub fn choose(ship: &Ship, extents: &[Extent]) -> Option<(usize, Vec<bool>)> {
        let L = ship.particulars?.length;
        let distance = |extent: &Extent| (extent.aft - L / 2.0).max(L / 2.0 - extent.forward).max(0.0);
        let tapers: Vec<bool> = extents.iter().map(|extent| distance(extent) > 0.2 * L + 1e-6).collect();
        let nearest = (0..extents.len()).min_by(|&a, &b| distance(&extents[a]).total_cmp(&distance(&extents[b])))?;
        (!tapers[nearest] && tapers.contains(&true)).then_some((nearest, tapers))
    }
}

/// The whole ship, for the rules that are not about one section.
#[derive(Clone, Copy)]
pub(crate) struct Whole<'a> {
    pub ship: &'a Ship,
    pub sections: &'a [&'a Section],
}

pub(crate) struct ShipEntry {
    pub rule: Rule,
    /// `None` where the rule does not apply to the member.
    pub judge: fn(Whole, Member, &mut Trace) -> Option<Outcome>,
}

/// A section's loads and corrosion additions. They depend on no size, so sizing works them out once.
pub(crate) trait Prepared: Send + Sync {
    /// For the same section with other sizes. The loads are kept; corrosion can depend on how far a web reaches.
    fn resized(&self, ship: &Ship, section: &Section) -> Option<Arc<dyn Prepared>>;

    /// `girder` stands in for the section's own net properties, when given.
    fn judge<'a>(
        &'a self,
        ship: &'a Ship,
        section: &'a Section,
        midship: Option<&'a Midship>,
        girder: Option<Properties>,
    ) -> Box<dyn Judge + 'a>;
}

/// Applies an edition to one set of sizes.
pub(crate) trait Judge {
    /// `rule` is an index into the book's section rules. `None` where it does not apply to the member.
    fn judge(&self, rule: usize, member: Member, trace: &mut Trace) -> Option<Outcome>;

    /// The hull girder, as the edition takes it after corrosion.
    fn girder(&self) -> Properties;

    fn corrosion(&self, member: Member) -> Option<Corrosion>;

    fn ultimate(&self) -> Ultimate;

    fn as_midship(&self) -> Midship;

    /// At each of the section's stations.
    fn girder_loads(&self) -> Vec<GirderLoad>;

    fn pressures(&self) -> Vec<Pressure>;

    fn collapse_model(&self) -> Model;
}
