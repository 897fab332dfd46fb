//! A section after corrosion, as every edition sees it: its net sizes, plate panels, spans and landmarks.
//!
//! No load and no acceptance criterion is here.

pub mod arrangement;
pub mod bulkheads;
mod doubt;
pub mod exposure;
pub mod fittings;
mod flanges;
pub mod folds;
mod girder;
pub mod material;
pub mod outline;
pub mod panels;
mod part_exposure;
pub mod ring;
mod shear_areas;
pub mod spans;
pub mod still_water;
pub mod webs;

use std::cell::OnceCell;
use std::sync::Arc;

use scantling_hull::layout::{Layout, TankId};
use scantling_hull::model::{Compartment, LongitudinalId, PartId, Particulars, Section, Ship, StrakeId};
use scantling_hull::profile::Shape;
use scantling_hull::properties::{Moments, Properties};
use scantling_hull::shear_flow::ShearFlow;

use crate::check::{Basis, Verdict};
use crate::checker::Corrosion;
use crate::edition::Midship;
use crate::member::Member;
use crate::trace::{Source, Trace, input, lookup};
use exposure::{Addition, Exposure, RESERVE};
use outline::Outline;

/// Where an edition states the steps that all editions take.
pub struct Clauses {
    pub corrosion: &'static str,
    pub rounding: Source,
    /// That the hull girder loses half its corrosion addition.
    pub net50: Source,
    pub deck_lever: Source,
}

/// What is known of a section whatever its sizes.
pub struct Survey {
    particulars: Particulars,
    layout: Arc<Layout>,
    outline: Outline,
    strakes: Vec<Addition>,
    longitudinals: Vec<Addition>,
    /// By group; only those of frames mean anything.
    frames: Vec<Addition>,
    /// For each part as a whole, and for its face plate.
    parts: Vec<[Addition; 2]>,
    /// Something in or around the section could not be read.
    has_doubts: bool,
}

impl Survey {
    pub fn of(exposure: Exposure, layout: &Arc<Layout>) -> Survey {
        let Exposure { ship, particulars, section, .. } = exposure;
        Survey {
            particulars: *particulars,
            layout: layout.clone(),
            outline: Outline::of(particulars, section, layout),
            strakes: section.strake_ids().map(|strake| exposure.of_strake(strake)).collect(),
            longitudinals: section.longitudinal_ids().map(|id| exposure.of_longitudinal(id)).collect(),
            frames: section.group_ids().map(|group| exposure.of_frames(group)).collect(),
            parts: section.part_ids().map(|part| exposure.of_part(part)).collect(),
            has_doubts: section.incomplete || layout.tanks.iter().any(|tank| ship[tank.compartment].doubtful),
        }
    }

    /// `girder` stands in for the section's own net properties, when given.
    pub fn with_sizes<'a>(
        &'a self,
        clauses: &'static Clauses,
        (ship, section): (&'a Ship, &'a Section),
        midship: Option<&'a Midship>,
        girder: Option<Properties>,
    ) -> Net<'a> {
        let mut net = Net {
            ship,
            particulars: &self.particulars,
            section,
            layout: &self.layout,
            outline: &self.outline,
            girder: Moments::default().properties(),
            midship,
            clauses,
            survey: self,
            shear_flow: OnceCell::new(),
            flange_yield_stresses: OnceCell::new(),
        };
        net.girder = girder.unwrap_or_else(|| net.net50_properties());
        net
    }
}

/// One section with one set of sizes.
pub struct Net<'a> {
    pub ship: &'a Ship,
    pub particulars: &'a Particulars,
    pub section: &'a Section,
    pub layout: &'a Layout,
    pub outline: &'a Outline,
    /// net50
    pub girder: Properties,
    pub midship: Option<&'a Midship>,
    clauses: &'static Clauses,
    survey: &'a Survey,
    shear_flow: OnceCell<ShearFlow>,
    /// At deck and keel.
    flange_yield_stresses: OnceCell<[f64; 2]>,
}

impl<'a> Net<'a> {
    pub fn compartment(&self, tank: TankId) -> &'a Compartment {
        &self.ship[self.layout[tank].compartment]
    }

    /// The rule length, up to 300 m.
    pub fn L2(&self) -> f64 {
        self.particulars.length.min(300.0)
    }

    fn addition(&self, member: Member) -> Option<&'a Addition> {
        match member {
            Member::Strake(strake) => Some(&self.survey.strakes[strake.0]),
            Member::Longitudinal(id) => Some(&self.survey.longitudinals[id.0]),
            Member::Frames(group) => Some(&self.survey.frames[group.0]),
            Member::Part(part) => Some(&self.survey.parts[part.0][0]),
            _ => None,
        }
    }

    /// mm to take off the built thickness: the owner's extra, and this share of the corrosion addition.
    pub fn loss(&self, member: Member, share: f64) -> f64 {
        let extra = member.item(self.section).map_or(0.0, |item| self.section.scantling(item).owners_extra);
        extra + share * self.addition(member).map_or(0.0, |addition| addition.t_corr)
    }

    /// As [`Net::loss`], with the steps that say where it comes from.
    pub fn shown_loss(&self, member: Member, share: f64, trace: &mut Trace) -> f64 {
        let addition = self.addition(member);
        trace.relies_on(addition.map_or(Basis::Text, Addition::basis));
        if let (true, Some(addition), Some(item)) = (trace.is_recording(), addition, member.item(self.section)) {
            let [one, other] = addition.faces.map(|face| face.describe(self.ship));
            lookup!(trace, [(addition.basis(), self.clauses.corrosion)], t_corr: "mm" = addition.t_corr, "corrosion addition: {one}; {other}; {}", addition.sum());
            if self.section.scantling(item).owners_extra > 0.0 {
                input!(trace, t_own: "mm" = self.loss(member, 1.0) - t_corr, "owner's extra (given)");
                debug_assert!(t_own > 0.0);
            }
        }
        self.loss(member, share)
    }

    pub fn face_plate_loss(&self, part: PartId, share: f64) -> f64 {
        self.section[part].owners_extra + share * self.survey.parts[part.0][1].t_corr
    }

    /// As built: a plate's thickness or a profile's web; of a corrugation, the thinner of flange and web.
    pub fn thinnest(&self, member: Member) -> Option<f64> {
        let own = self.section.scantling(member.item(self.section)?);
        Some(own.size.thickness().min(own.web_thickness()))
    }

    fn thickness_after(&self, strake: StrakeId, share: f64) -> f64 {
        let own = &self.section[strake];
        (own.corrugation_web.map_or(own.thickness, |web| web.0.min(own.thickness))
            - self.loss(Member::Strake(strake), share))
        .max(0.0)
    }

    pub fn net_thickness(&self, strake: StrakeId) -> f64 {
        self.thickness_after(strake, 1.0)
    }

    pub fn net50_thickness(&self, strake: StrakeId) -> f64 {
        self.thickness_after(strake, 0.5)
    }

    pub fn net50_shape(&self, id: LongitudinalId) -> Shape {
        self.section[self.section[id].group].profile.shape(self.loss(Member::Longitudinal(id), 0.5))
    }

    pub fn round_net(&self, t: f64, trace: &mut Trace) -> f64 {
        lookup!(trace, [self.clauses.rounding], t_req_net: "mm" = material::rounded(t), "required net thickness, to the nearest 0.5 mm");
        t_req_net
    }

    /// Rounds a net requirement, adds the corrosion addition, and holds it against the thickness as built.
    pub fn thickness_verdict(
        &self,
        member: Member,
        quantity: &'static str,
        t_net: f64,
        built: f64,
        trace: &mut Trace,
    ) -> Verdict {
        let t_req_net = self.round_net(t_net, trace);
        let margin = self.shown_loss(member, 1.0, trace);
        lookup!(trace, Text, self.clauses.corrosion, t_req: "mm" = t_req_net + margin, "required as built");
        Verdict { required: t_req, ..Verdict::thickness(quantity, t_req_net, built, margin) }
    }

    /// As [`Net::thickness_verdict`], for the flange of a primary member.
    pub fn face_plate_verdict(&self, part: PartId, t_net: f64, built: f64, trace: &mut Trace) -> Verdict {
        let t_req_net = self.round_net(t_net, trace);
        lookup!(trace, [(self.survey.parts[part.0][1].basis(), self.clauses.corrosion)], t_lost: "mm" = self.face_plate_loss(part, 1.0), "corrosion addition of a face plate, with any owner's extra");
        Verdict::thickness("a flange", t_req_net, built, t_lost)
    }

    pub fn corrosion(&self, member: Member) -> Option<Corrosion> {
        let (addition, item) = (self.addition(member)?, member.item(self.section)?);
        let renewal = self.section.scantling(item).size.thickness() - self.loss(member, 1.0);
        let faces = addition.faces.map(|face| face.describe(self.ship));
        Some(Corrosion {
            addition: addition.t_corr,
            faces,
            sum: addition.sum(),
            renewal,
            annual_gauging: renewal + RESERVE,
        })
    }
}
