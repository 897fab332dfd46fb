//! Whether the model has the sizes of the design. Its stresses belong to its own.

use scantling_hull::fe::{FeMember, Row, ZoneKind};
use scantling_hull::geometry::Point;
use scantling_hull::model::{Duty, Item, Size, StrakeId};
use scantling_hull::schema::{Field, ProfilePart, Representation};
use scantling_hull::wording::significant;

use super::folds::Faces;
use super::{Found, Patch, lacks};
use crate::check::{Cause, Gap, Verdict};
use crate::member::Member;
use crate::trace::{Trace, input, lookup};

pub const ID: &str = "fe-thickness";
pub const METHOD: &str = "Each plate element's thickness is held against its member's, and each rod's area against the face \
    plate's or the stiffener's, to within 0.06 mm or 2%. An element that straddles a seam may have any thickness between the \
    two. A model that is stouter than the design fails, and no check of its stresses there can pass unless this rule is waived. \
    One that is lighter gets a warning; its stresses are used as they are, so a failure stands until the model is run again.";
pub const CURE: &str = "Give the model and the design the same size, and run the model again.";

/// mm: a table may round to one decimal.
pub const THICKNESS_TOLERANCE: f64 = 0.06;
pub const AREA_TOLERANCE: f64 = 0.02;

/// The least and the greatest value that agrees with the design.
type Sizes = [f64; 2];

fn spanning(values: impl Iterator<Item = f64>) -> Sizes {
    values.fold([f64::MAX, f64::MIN], |[least, most], value| [least.min(value), most.max(value)])
}

/// What the design asks of a patch's elements.
struct Design {
    web: Sizes,
    flange: Sizes,
    /// mm2. `None` for a plate.
    rod: Option<Sizes>,
    /// Of a corrugation whose web has a thickness of its own.
    faces: Option<Faces>,
}

#[derive(Clone, Copy)]
struct Comparison<'a> {
    row: Row<'a>,
    modelled: f64,
    /// The nearest that agrees. It equals `modelled` where that does.
    design: f64,
}

impl Comparison<'_> {
    fn ratio(&self) -> f64 {
        self.modelled / self.design.max(0.0)
    }
}

/// The rows that differ the most each way, and the first whose size is unknown.
#[derive(Default)]
struct Survey<'a> {
    stoutest: Option<Comparison<'a>>,
    lightest: Option<Comparison<'a>>,
    unknown: Option<Row<'a>>,
}

impl<'a> Patch<'a> {
    fn design(&self) -> Design {
        let (section, share, size) = (self.net.section, self.corrosion_share().0, self.scantling().size);
        let members = Member::of_item(section, self.item);
        let of =
            |value: &dyn Fn(f64) -> f64| spanning(members.iter().map(|&member| value(self.net.loss(member, share))));
        let mut web = of(&|loss| section.scantling(self.item).web_thickness() - loss);
        if let Some((opening, own)) =
            self.zone.opening().filter(|own| own.modelled == Representation::MeanThickness).zip(self.zone.web)
        {
            web[0] *= (self.modelling.mean_share)(opening, own.height, &mut Trace::default());
        }
        let (flange, rod) = match (size, self.item) {
            (Size::Plate(thickness), _) if section.corrugation_of(self.item).is_some() => {
                (of(&|loss| thickness - loss), None)
            }
            (Size::Plate(_), _) => (web, None),
            (Size::Profile(profile), Item::Part(part)) if matches!(section[part].duty, Duty::Primary { .. }) => {
                let t_f = profile.flange_thickness - self.net.face_plate_loss(part, share);
                ([t_f; 2], Some([t_f * profile.flange_breadth; 2]))
            }
            (Size::Profile(profile), _) => {
                (of(&|loss| profile.shape(loss).flange_thickness), Some(of(&|loss| profile.shape(loss).area)))
            }
        };
        Design { web, flange, rod, faces: section.scantling(self.item).web.and_then(|_| self.faces().ok()) }
    }

    fn is_flange(&self, design: &Design, row: Row) -> bool {
        match (&design.faces, &self.zone.kind) {
            (Some(faces), _) => faces.of(row).is_some(),
            (_, ZoneKind::Strut(flanges)) => flanges.as_ref().is_some_and(|numbers| numbers.contains(row.element())),
            _ => self.zone.part == ProfilePart::Flange,
        }
    }

    /// The thicknesses of the strakes that an element reaches onto.
    fn across_seams(&self, row: Row) -> Option<Sizes> {
        let (section, share) = (self.net.section, self.corrosion_share().0);
        let reach = row.sides().map(|[a, b]| a.min(b) / 2000.0)? - 0.001;
        let meets = |[from, to]: [f64; 2], at: f64| at + reach > from && at - reach < to;
        let net = |item: Item, member: Member| section.scantling(item).size.thickness() - self.net.loss(member, share);
        match self.item {
            Item::Strake(strake) => {
                let (panel, point) = (section[strake].panel, row.point()?);
                let point = if section.symmetric { Point::new(point.y.abs(), point.z) } else { point };
                let (girth, _) = section[panel].path.nearest_where(point, |_| true)?;
                let is_met =
                    |&other: &StrakeId| other == strake || meets([section[other].from, section[other].to], girth);
                Some(spanning(
                    section
                        .strakes_of(panel)
                        .filter(is_met)
                        .map(|other| net(Item::Strake(other), Member::Strake(other))),
                ))
            }
            Item::Part(part) if matches!(section[part].duty, Duty::Plating { .. }) => {
                let (parts, z) = (section.parts_of(section[part].duty.bulkhead()?), row.get(Field::Z)?);
                let met = parts.filter(|(id, other)| {
                    *id == part || matches!(other.duty, Duty::Plating { heights, .. } if meets(heights, z))
                });
                Some(spanning(met.map(|(id, _)| net(Item::Part(id), Member::Part(id)))))
            }
            _ => None,
        }
    }

    fn survey(&self) -> Survey<'a> {
        let (design, mut survey) = (self.design(), Survey::default());
        for row in self.rows() {
            let (modelled, sizes, tolerance) = match (row.axial(), design.rod) {
                (Some(_), None) => continue,
                (Some(_), Some(areas)) => (row.get(Field::SectionArea), areas, AREA_TOLERANCE * areas[1]),
                _ => (
                    self.thickness_of(row),
                    if self.is_flange(&design, row) { design.flange } else { design.web },
                    THICKNESS_TOLERANCE,
                ),
            };
            let Some(modelled) = modelled else {
                survey.unknown.get_or_insert(row);
                continue;
            };
            let fits = |[least, most]: Sizes| (least - tolerance..=most + tolerance).contains(&modelled);
            let agrees = fits(sizes) || (design.faces.is_none() && self.across_seams(row).is_some_and(fits));
            let found = Comparison {
                row,
                modelled,
                design: if agrees { modelled } else { modelled.max(sizes[0]).min(sizes[1]) },
            };
            if survey.stoutest.is_none_or(|old| found.ratio() > old.ratio()) {
                survey.stoutest = Some(found);
            }
            if survey.lightest.is_none_or(|old| found.ratio() < old.ratio()) {
                survey.lightest = Some(found);
            }
        }
        survey
    }

    pub(super) fn flatters_the_design(&self) -> bool {
        let (section, ship) = (self.net.section, self.net.ship);
        let waivers = FeMember::Patch(self.id).waivers(section).into_iter().flatten();
        self.survey().stoutest.is_some_and(|found| found.ratio() > 1.0)
            && !waivers.chain(&section.waivers).chain(&ship.waivers).any(|waiver| waiver.rule.eq_ignore_ascii_case(ID))
    }

    /// Holds the longest side of its plate elements against a limit in mm.
    pub fn largest_element(&self, allowed: f64, trace: &mut Trace) -> Found {
        let plates = self.rows().filter(|row| row.axial().is_none());
        if let Some(row) = plates.clone().find(|row| row.sides().is_none()) {
            return Err(lacks(row, "`length` or `area`"));
        }
        let sides = plates.filter_map(|row| row.sides().map(|[a, b]| (row, a.max(b))));
        Ok(sides.reduce(|a, b| if b.1 > a.1 { b } else { a }).map(|(row, side)| {
            input!(trace, l_e: "mm" = side, "longer side of element {}", row.element());
            Verdict {
                case: None,
                span: None,
                ..self.found_at(row, Verdict::at_most("an element size", allowed, l_e, "mm"))
            }
        }))
    }

    /// The whole of the rule `fe-thickness`, in any edition.
    pub fn agreement(&self, trace: &mut Trace) -> Found {
        let (Survey { stoutest, lightest, unknown }, span) = (self.survey(), self.scantling().source.size.span);
        let words =
            |row: Row| if row.axial().is_some() { ("a modelled area", "mm2") } else { ("a modelled thickness", "mm") };
        if stoutest.is_none_or(|found| found.ratio() <= 1.0) {
            if let Some(Comparison { row, modelled, design }) = lightest.filter(|found| found.ratio() < 1.0) {
                let ([modelled, design], unit) = ([modelled, design].map(|value| significant(value, 4)), words(row).1);
                let reason = format!(
                    "the design has {design} {unit} net, but element {} of `{}` has {modelled} {unit}; run the model again at this size",
                    row.element(),
                    self.model.name
                );
                return Err(Gap::new(Cause::MissingInput, reason).at(span));
            }
            if let Some(row) = unknown {
                return Err(lacks(row, if row.axial().is_some() { "`section_area`" } else { "`thickness`" }));
            }
        }
        let Some(Comparison { row, modelled, design }) = stoutest else { return Ok(None) };
        let ((share, source), (quantity, unit)) = (self.corrosion_share(), words(row));
        self.net.shown_loss(self.structure(), share, trace);
        let (modelled, design) = if row.axial().is_some() {
            lookup!(trace, [source], A_net: "mm2" = design, "the design's area, less {share} of the corrosion addition");
            input!(trace, A_mod: "mm2" = modelled, "area of element {}", row.element());
            (A_mod, A_net)
        } else {
            lookup!(trace, [source], t_net: "mm" = design, "the design's thickness, less {share} of the corrosion addition");
            input!(trace, t_mod: "mm" = modelled, "thickness of element {}", row.element());
            (t_mod, t_net)
        };
        let verdict = self.found_at(row, Verdict::at_most(quantity, design, modelled, unit).citing(source.1));
        Ok(Some(Verdict { case: None, ..verdict }.written_at(span)))
    }
}
