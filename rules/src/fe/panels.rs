//! The stresses on the edges of a plate panel, from those of its elements.

use scantling_hull::fe::{Model, Row, Zone, ZoneKind};
use scantling_hull::layout::BayId;
use scantling_hull::schema::{Field, Mesh};

use super::average::weighted;
use super::plating::Plating;
use super::{Found, Patch};
use crate::check::{Basis, Gap, Verdict};
use crate::maths::*;
use crate::trace::{Source, Trace, lookup};

/// For the manual.
macro_rules! method {
    () => {
        "The elements of a strake are grouped by the bay that they lie in, and by frame space if the model has `frame_at`. \
         Straight lines through their stresses give the edge stresses and `psi`; along the panel, the most compressed \
         cross-section counts. The shear is their mean, raised for slots and openings. A bay of mixed plates counts as its \
         thinnest and its weakest. The whole corrosion addition is taken off, and the stresses are left as they are.\n\n\
         Where the elements of a group cover less than 90% of a panel, their stresses are taken to act on all of it, and the \
         result is an envelope. That holds for each single element of a transverse web, a bulkhead or a corrugation. A web's \
         panel follows from its `web_stiffeners`; other transverse plates need `panel_length` and `panel_breadth`."
    };
}
pub(crate) use method;

/// The share of a panel that its elements must cover to stand for it.
const WHOLE: f64 = 0.9;
/// mm: centroids that are closer than this along a panel lie in one cross-section.
const ABREAST: f64 = 20.0;

/// N/mm2, with compression positive. Of each pair, the first acts along the panel's longer side.
#[derive(Clone, Copy, Debug)]
pub struct EdgeStresses {
    /// The greatest compression, or the least tension.
    pub sig: [f64; 2],
    /// 1 in tension.
    pub psi: [f64; 2],
    pub tau: f64,
}

/// How an edition takes a panel's stresses from its elements.
pub struct Fitting {
    pub source: Source,
    /// Applied to each element's normal stresses first, with compression positive.
    pub relieve: fn([f64; 2], &mut Trace) -> [f64; 2],
}

#[derive(Clone, Copy)]
struct Element<'a> {
    row: Row<'a>,
    bay: Option<BayId>,
    /// With the bay and the load case, it tells one group from another.
    space: (bool, i64),
    /// mm, along the member and across it.
    at: [f64; 2],
    /// Against this patch's plate: `None` for its own, else whether it is thinner.
    is_thinner: Option<bool>,
}

/// An element's place on one axis, its size on that axis, its area, and a stress.
#[derive(Clone, Copy)]
struct Sample {
    at: f64,
    size: f64,
    weight: f64,
    stress: f64,
}

/// Whether a statement of this kind may stand for plate panels.
pub fn is_plating(kind: &ZoneKind) -> bool {
    matches!(kind, ZoneKind::Elements | ZoneKind::Corrugations(_) | ZoneKind::Opening(_) | ZoneKind::Strip(_))
}

pub fn has_panels(model: &Model, zone: &Zone) -> bool {
    model.mesh == Mesh::Coarse && zone.has_rows && is_plating(&zone.kind)
}

/// The greater end of the least-squares line, over the width of the elements, and `psi`.
fn edge_stress(samples: impl Iterator<Item = Sample> + Clone) -> [f64; 2] {
    let mean_of = |value: &dyn Fn(Sample) -> f64| weighted(samples.clone().map(|own| (value(own), own.weight)));
    let (middle, level) = (mean_of(&|own| own.at), mean_of(&|own| own.stress));
    let spread = mean_of(&|own| pow(own.at - middle, 2.0));
    let slope = if spread > pow(ABREAST, 2.0) { mean_of(&|own| (own.at - middle) * own.stress) / spread } else { 0.0 };
    let from = samples.clone().map(|own| own.at - own.size / 2.0).fold(f64::INFINITY, min);
    let to = samples.map(|own| own.at + own.size / 2.0).fold(f64::NEG_INFINITY, max);
    let [a, b] = [from, to].map(|at| level + slope * (at - middle));
    [max(a, b), if max(a, b) > 0.0 { min(a, b) / max(a, b) } else { 1.0 }]
}

impl<'a> Patch<'a> {
    /// In groups that follow one another. An element with no size or place is a group of its own.
    fn elements(&self) -> Vec<Element<'a>> {
        let has_stresses = |row: &Row| row.membrane().is_some();
        let alone = |row: Row<'a>| Element {
            row,
            bay: None,
            space: (true, row.element().into()),
            at: [0.0; 2],
            is_thinner: None,
        };
        let Some(strake) = self.stiffened_strake() else {
            return self.rows().filter(has_stresses).map(alone).collect();
        };
        let (net, mut elements) = (self.net, Vec::new());
        for (patch, other, strips) in self.sharing_bays(strake) {
            let is_thinner = (patch != self.id).then(|| net.net_thickness(other) < net.net_thickness(strake));
            elements.extend(self.results.of_patch(patch).filter(has_stresses).map(|row| {
                let site = self.site(row, &strips);
                let lone = Element { bay: site.map(|site| site.bay), is_thinner, ..alone(row) };
                let (Some(site), Some(x), Some(_)) = (site, row.get(Field::X), row.sides()) else { return lone };
                let length = net.plate_panel(&net.layout[net.layout[site.bay].strips[0]]).length;
                let space =
                    self.model.frame_at.map_or((1000.0 * x / ABREAST).round(), |frame| ((x - frame) / length).floor());
                Element { space: (false, space as i64), at: [1000.0 * x, site.across], ..lone }
            }));
        }
        elements.sort_unstable_by_key(|own| (own.group(), own.row.element()));
        elements
    }

    /// With the element that is the most compressed.
    fn edge_stresses(
        &self,
        (plating, group): (&Plating, &[Element<'a>]),
        (fitting, axes): (&Fitting, super::Axes),
        trace: &mut Trace,
    ) -> Option<(EdgeStresses, Row<'a>)> {
        let (long, quiet) = (plating.long_axis(), &mut Trace::default());
        let mut stresses = Vec::with_capacity(group.len());
        for element in group {
            let trace = if group.len() == 1 { &mut *trace } else { &mut *quiet };
            let stress = self.always_corrected(element.row, trace)?;
            stresses.push((element, (fitting.relieve)(axes([-stress.sx, -stress.sy]), trace), abs(stress.txy)));
        }
        trace.relies_on_all_of(quiet);
        stresses.sort_by(|a, b| a.0.at[long].total_cmp(&b.0.at[long]));
        // The stress on one axis varies on the other.
        let sample = |axis: usize, &(Element { row, at, .. }, sig, _): &(&Element, [f64; 2], f64)| Sample {
            at: at[1 - axis],
            size: row.sides().map_or(0.0, |sides| axes(sides)[1 - axis]),
            weight: row.area().unwrap_or(1.0),
            stress: sig[axis],
        };
        let sections = stresses.chunk_by(|a, b| b.0.at[long] - a.0.at[long] < ABREAST);
        let sections: Vec<_> = sections.map(|own| edge_stress(own.iter().map(|own| sample(long, own)))).collect();
        let along = sections.iter().map(|own| own[0]).reduce(max)?;
        let ratio = sections.iter().filter(|own| own[0] > 0.0).map(|own| own[1]).reduce(max).unwrap_or(1.0);
        let across = edge_stress(stresses.iter().map(|own| sample(1 - long, own)));
        let shear = weighted(stresses.iter().map(|own| (own.2, own.0.row.area().unwrap_or(1.0))));
        let own = stresses.iter().filter(|own| own.0.is_thinner.is_none());
        let row = own.max_by(|a, b| max(a.1[0], a.1[1]).total_cmp(&max(b.1[0], b.1[1])))?.0.row;

        let source = if self.covers(plating, group) { fitting.source } else { (Basis::Envelope, fitting.source.1) };
        trace.heading(|| {
            format!("The panel at element {}, load case {}, compression positive", row.element(), row.case().name)
        });
        let (a, b) = (plating.sides[long], plating.sides[1 - long]);
        lookup!(trace, [source], sig_x: "N/mm2" = along, "along the side of {a:.0} mm, from {} of its elements", group.len());
        lookup!(trace, [source], psi_x: "" = ratio, "the lesser edge stress over the greater; 1 in tension");
        lookup!(trace, [source], sig_y: "N/mm2" = across[0], "along the side of {b:.0} mm");
        lookup!(trace, [source], psi_y: "" = across[1], "the lesser edge stress over the greater; 1 in tension");
        lookup!(trace, [source], tau: "N/mm2" = shear, "mean shear, as a magnitude");
        Some((EdgeStresses { sig: [sig_x, sig_y], psi: [psi_x, psi_y], tau }, row))
    }

    fn covers(&self, plating: &Plating, group: &[Element]) -> bool {
        group.iter().filter_map(|own| own.row.area()).sum::<f64>() >= WHOLE * plating.sides[0] * plating.sides[1]
    }

    /// The worst of its plate panels. A whole panel's failure counts before that of a stand-in, any failure before a
    /// panel with no verdict, and that before any pass.
    pub fn worst_panel(
        &self,
        fitting: &Fitting,
        trace: &mut Trace,
        judge: impl Fn(&Plating<'a>, EdgeStresses, Row, &mut Trace) -> Result<Verdict, Gap>,
    ) -> Found {
        let elements = if self.is_plating() { self.elements() } else { Vec::new() };
        if elements.is_empty() {
            return Ok(None);
        }
        let (axes, strake) = (self.axes()?, self.stiffened_strake());
        // An element with no place could lie in any of the strake's bays.
        let anywhere: Vec<Plating> = match strake {
            Some(strake) => self.net.strips(strake).filter_map(|strip| self.bay(strip.bay)).collect(),
            None => vec![self.sole_panel()?],
        };
        let is_own = |group: &&[Element]| {
            group.iter().any(|own| own.is_thinner.is_none()) && group.iter().all(|own| own.is_thinner != Some(true))
        };
        let groups = elements.chunk_by(|a, b| a.group() == b.group()).filter(is_own);
        let panels = groups.flat_map(|group| {
            let known = group[0].bay.and_then(|bay| self.bay(bay));
            known
                .into_iter()
                .chain(anywhere.iter().copied().filter(move |_| known.is_none()))
                .map(move |own| (own, group))
        });
        let badness = |(is_whole, found): &(bool, Result<Verdict, Gap>)| match found {
            Ok(verdict) if *is_whole && !verdict.passes() => f64::from(f32::MAX) * min(verdict.score(), 1e30),
            Ok(verdict) => min(verdict.score(), 1e30),
            Err(_) => 1.0 + f64::EPSILON,
        };
        let work = |(plating, group): (Plating<'a>, &[Element<'a>]), trace: &mut Trace| {
            let (stresses, row) = self.edge_stresses((&plating, group), (fitting, axes), trace)?;
            let place =
                |verdict| if group.len() > 1 { self.found_around(row, verdict) } else { self.found_at(row, verdict) };
            Some((self.covers(&plating, group), judge(&plating, stresses, row, trace).map(place)))
        };
        // Only the governing panel counts toward the basis: one stand-in must not soften a whole panel's failure.
        let scored = panels.filter_map(|panel| Some((badness(&work(panel, &mut Trace::default())?), panel)));
        let worst = scored.reduce(|a, b| if b.0 > a.0 || b.0.is_nan() { b } else { a });
        worst.and_then(|(_, panel)| work(panel, trace)).map(|(_, found)| found).transpose()
    }
}

impl Element<'_> {
    fn group(&self) -> (usize, Option<BayId>, (bool, i64)) {
        (self.row.case_index(), self.bay, self.space)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fitted(stresses: &[f64]) -> [f64; 2] {
        let sample =
            |(index, &stress): (usize, &f64)| Sample { at: 800.0 * index as f64, size: 800.0, weight: 1.0, stress };
        edge_stress(stresses.iter().enumerate().map(sample))
    }

    #[test]
    fn a_line_runs_on_to_the_edges() {
        // It falls by 20 for each element, so by 10 more to each edge.
        let [sig, psi] = fitted(&[90.0, 70.0, 50.0]);
        assert_rounds_to(sig, 100.0, 9);
        assert_rounds_to(psi, 0.4, 9);
        assert_eq!(fitted(&[90.0]), [90.0, 1.0]);
    }

    #[test]
    fn tension_keeps_its_least_value_and_a_psi_of_one() {
        let [sig, psi] = fitted(&[-90.0, -70.0, -50.0]);
        assert_rounds_to(sig, -40.0, 9);
        assert_eq!(psi, 1.0);
    }
}
