//! What every edition does with the results of an FE model. No limit is here.
//!
//! A rule is applied to a [`Patch`]: the rows that one statement ties to one strake, stiffener or part.

pub mod agreement;
pub mod average;
pub mod coverage;
pub mod cure;
pub mod folds;
mod limits;
pub mod panels;
pub mod plating;
mod stress;

use scantling_hull::fe::{FeMember, Model, Opening, PatchId, Results, Row, Zone, ZoneKind};
use scantling_hull::model::{Item, Material, Scantling};
use scantling_hull::schema::{Combination, Field, Mesh, StressAxis};

use crate::check::{Cause, Gap, LoadCase, Outcome, Reading, Verdict};
use crate::member::Member;
use crate::net::Net;
use crate::trace::{Source, Trace};
pub use limits::{has_stresses, in_words, undescribed};
pub use stress::von_mises;

/// Turns a pair in the element's axes into one along the member and across it.
pub type Axes = fn([f64; 2]) -> [f64; 2];

/// How an edition wants its models made.
pub struct Modelling {
    /// The share of the corrosion addition that is taken off, and where that is said: in a coarse mesh, then in a finer.
    pub net: [(f64, Source); 2],
    /// The share of its thickness that a web keeps where an opening is smeared over it. The number is the web's height.
    pub mean_share: fn(&Opening, f64, &mut Trace) -> f64,
    pub von_mises: Source,
    pub shear_correction: Source,
    /// Whether its limits for static loads differ from those with dynamic ones.
    pub has_combinations: bool,
}

/// The rows that one statement ties to one item.
#[derive(Clone, Copy)]
pub struct Patch<'a> {
    pub net: &'a Net<'a>,
    pub modelling: &'static Modelling,
    pub id: PatchId,
    pub model: &'a Model,
    pub zone: &'a Zone,
    pub item: Item,
    pub results: &'a Results,
}

/// `Ok(None)` is a rule that does not apply.
pub type Found = Result<Option<Verdict>, Gap>;

impl Modelling {
    /// Applies `judge` to a member that is a patch of a zone that `applies` accepts. It is not called for a strake that
    /// none of the zone's rows lie on.
    pub fn judge<'a>(
        &'static self,
        net: &'a Net<'a>,
        member: Member,
        applies: impl Fn(&Model, &Zone) -> bool,
        judge: impl FnOnce(&Patch<'a>) -> Found,
    ) -> Option<Outcome> {
        let (Member::Fe(FeMember::Patch(id)), fe) = (member, &net.section.fe) else { return None };
        let (zone, item) = (&fe[fe[id].zone], fe[id].item);
        let model = Some(&fe[zone.model]).filter(|model| applies(model, zone))?;
        let is_read = !Member::of_item(net.section, item).into_iter().any(|own| net.is_doubtful(own));
        let Some(results) = model.results().filter(|results| is_read && !results.has_error(fe[id].zone)) else {
            return Some(Gap::unreadable().into());
        };
        let patch = Patch { net, modelling: self, id, model, zone, item, results };
        if zone.has_rows && patch.rows().len() == 0 { None } else { Outcome::of(judge(&patch)) }
    }

    /// As [`Modelling::judge`], for a rule that uses the stresses. Those of a model that is stouter than the design
    /// are too low, and show no pass.
    pub fn judge_stresses<'a>(
        &'static self,
        net: &'a Net<'a>,
        member: Member,
        applies: impl Fn(&Model, &Zone) -> bool,
        judge: impl FnOnce(&Patch<'a>) -> Found,
    ) -> Option<Outcome> {
        self.judge(net, member, applies, |patch| match judge(patch)? {
            Some(verdict) if verdict.passes() && patch.flatters_the_design() => Err(Gap::new(
                Cause::NoMethod,
                "the FE model is stouter here than the design, so its stresses are too low",
            )),
            found => Ok(found),
        })
    }
}

/// One that no statement names has the lower limits.
pub fn is_static(row: Row) -> bool {
    row.case().loads != Some(Combination::Dynamic)
}

/// For a check that needs a column that a row has no value in. `what` follows "has no".
pub fn lacks(row: Row, what: &str) -> Gap {
    Gap::new(Cause::MissingInput, format!("element {} has no {what}", row.element()))
}

impl<'a> Patch<'a> {
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'a>> + Clone + use<'a> {
        self.results.of_patch(self.id)
    }

    /// Those of its zone's other patches too.
    pub fn zone_rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let (fe, results) = (&self.net.section.fe, self.results);
        fe.patches_of(fe[self.id].zone).flat_map(move |patch| results.of_patch(patch))
    }

    pub fn scantling(&self) -> Scantling<'a> {
        self.net.section.scantling(self.item)
    }

    pub fn material(&self) -> &'a Material {
        self.scantling().material
    }

    /// The structure that it stands for; of a row of stiffeners, the first.
    pub fn structure(&self) -> Member {
        match self.item {
            Item::Strake(strake) => Member::Strake(strake),
            Item::Part(part) => Member::Part(part),
            Item::Group(group) => {
                self.net.section[group].longitudinals().next().map_or(Member::Frames(group), Member::Longitudinal)
            }
        }
    }

    /// The share of the corrosion addition that its model goes without, and where that is said.
    pub fn corrosion_share(&self) -> (f64, Source) {
        self.modelling.net[usize::from(self.model.mesh != Mesh::Coarse)]
    }

    /// mm: the design's plate or web, less its whole corrosion addition.
    pub fn net_thickness(&self) -> f64 {
        (self.scantling().size.thickness() - self.net.loss(self.structure(), 1.0)).max(0.0)
    }

    /// mm, in the model.
    pub fn thickness_of(&self, row: Row) -> Option<f64> {
        row.get(Field::Thickness).or(self.zone.thickness)
    }

    /// Whether a statement of any model that `is_it` accepts lies on the same item.
    pub fn shares_its_item_with(&self, is_it: impl Fn(&Model, &Zone) -> bool) -> bool {
        let fe = &self.net.section.fe;
        fe.zones_on(self.item).any(|zone| is_it(&fe[zone.model], zone))
    }

    /// Asks for a property of its statement.
    pub fn asking(&self, property: &str) -> Gap {
        Gap::asking(self.zone.statement, self.zone.origin, &self.zone.name, property)
    }

    pub fn axes(&self) -> Result<Axes, Gap> {
        match self.zone.sx_runs {
            Some(StressAxis::Along) => Ok(|pair| pair),
            Some(StressAxis::Across) => Ok(|[x, y]| [y, x]),
            None => Err(self.asking("sx_runs")),
        }
    }

    /// Makes the verdict name the row's element and load case. It points at the member's size, or at a detail's name.
    pub fn found_at(&self, row: Row, verdict: Verdict) -> Verdict {
        let loads = match row.case().loads {
            Some(Combination::Dynamic) => "static and dynamic loads",
            Some(Combination::Static) => "static loads",
            None => "taken as static, since no `load_case` names it",
        };
        let is_detail = matches!(self.zone.kind, ZoneKind::Opening(_) | ZoneKind::Toe(_) | ZoneKind::Heel(_));
        Verdict {
            reading: Some(Reading { row: row.id(), is_mean: false }),
            case: self.modelling.has_combinations.then(|| LoadCase::named(loads)),
            span: (!is_detail).then(|| self.scantling().source.size.span),
            ..verdict
        }
    }

    /// As [`Patch::found_at`], for a mean over some elements, of which this is one.
    pub fn found_around(&self, row: Row, verdict: Verdict) -> Verdict {
        Verdict { reading: Some(Reading { row: row.id(), is_mean: true }), ..self.found_at(row, verdict) }
    }
}
