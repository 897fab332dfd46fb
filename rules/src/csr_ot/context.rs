//! Everything that a rule needs to know about one section with one set of sizes.

use std::cell::OnceCell;
use std::sync::Arc;

use scantling_hull::layout::{Layout, Strip, TankId};
use scantling_hull::model::{Compartment, LongitudinalId, PartId, Particulars, Section, Ship, StrakeId};
use scantling_hull::profile::Shape;
use scantling_hull::properties::{Moments, Properties};
use scantling_hull::schema::Role;
use scantling_hull::shear_flow::ShearFlow;

use super::corrosion::{Addition, Exposure, RESERVE};
use super::loads::Loads;
use super::outline::Outline;
use super::{SECTION_RULES, collapse};
use crate::check::{Gap, Outcome, Verdict};
use crate::checker::{Corrosion, Ultimate};
use crate::edition::{Judge, Midship, Prepared};
use crate::member::Member;
use crate::trace::{Memo, Trace, input, lookup};

/// A bay this much wider than its panel's usual one probably lacks a stiffener whose line could not be read.
const SUSPECT_BAY: f64 = 1.5;

pub struct Preparation {
    particulars: Particulars,
    layout: Arc<Layout>,
    loads: Loads,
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

pub fn prepare(ship: &Ship, particulars: &Particulars, section: &Section) -> Option<Arc<dyn Prepared>> {
    let layout = section.layout.as_ref()?;
    let (exposure, outline) = (Exposure { ship, section, layout }, Outline::of(particulars, section, layout));
    Some(Arc::new(Preparation {
        particulars: *particulars,
        layout: layout.clone(),
        loads: Loads::of(ship, particulars, section, layout),
        outline,
        strakes: section.strake_ids().map(|strake| exposure.of_strake(strake, outline.quay_zone)).collect(),
        longitudinals: section.longitudinal_ids().map(|id| exposure.of_longitudinal(id)).collect(),
        frames: section.group_ids().map(|group| exposure.of_frames(group)).collect(),
        parts: section.part_ids().map(|part| exposure.of_part(part)).collect(),
        has_doubts: section.incomplete || layout.tanks.iter().any(|tank| ship[tank.compartment].doubtful),
    }))
}

pub struct Context<'a> {
    pub ship: &'a Ship,
    pub particulars: &'a Particulars,
    pub section: &'a Section,
    pub layout: &'a Layout,
    pub loads: &'a Loads,
    pub outline: &'a Outline,
    /// net50
    pub girder: Properties,
    pub midship: Option<&'a Midship>,
    prepared: &'a Preparation,
    shear_flow: OnceCell<ShearFlow>,
    shear_correction: OnceCell<Memo<Option<f64>>>,
    /// At deck and keel.
    flange_yield_stresses: OnceCell<[f64; 2]>,
}

impl Prepared for Preparation {
    fn judge<'a>(
        &'a self,
        ship: &'a Ship,
        section: &'a Section,
        midship: Option<&'a Midship>,
        girder: Option<Properties>,
    ) -> Box<dyn Judge + 'a> {
        let mut context = Context {
            ship,
            particulars: &self.particulars,
            section,
            layout: &self.layout,
            loads: &self.loads,
            outline: &self.outline,
            girder: Moments::default().properties(),
            prepared: self,
            midship,
            shear_flow: OnceCell::new(),
            shear_correction: OnceCell::new(),
            flange_yield_stresses: OnceCell::new(),
        };
        context.girder = girder.unwrap_or_else(|| context.net50_properties());
        Box::new(context)
    }
}

impl<'a> Context<'a> {
    pub fn compartment(&self, tank: TankId) -> &'a Compartment {
        &self.ship[self.layout[tank].compartment]
    }

    /// 8/2.1.5
    pub fn L2(&self) -> f64 {
        self.particulars.length.min(300.0)
    }

    fn addition(&self, member: Member) -> Option<&'a Addition> {
        match member {
            Member::Strake(strake) => Some(&self.prepared.strakes[strake.0]),
            Member::Longitudinal(id) => Some(&self.prepared.longitudinals[id.0]),
            Member::Frames(group) => Some(&self.prepared.frames[group.0]),
            Member::Part(part) => Some(&self.prepared.parts[part.0][0]),
            _ => None,
        }
    }

    /// mm to take off the built thickness: the owner's extra, and this share of the corrosion addition (6/3.3).
    pub fn loss(&self, member: Member, share: f64) -> f64 {
        let extra = member.item(self.section).map_or(0.0, |item| self.section.scantling(item).owners_extra);
        extra + share * self.addition(member).map_or(0.0, |addition| addition.t_corr)
    }

    /// As [`Context::loss`], with the steps that say where it comes from.
    pub fn shown_loss(&self, member: Member, share: f64, trace: &mut Trace) -> f64 {
        if let (true, Some(addition), Some(item)) =
            (trace.is_recording(), self.addition(member), member.item(self.section))
        {
            let [one, other] = addition.faces.map(|face| face.describe(self.ship));
            lookup!(trace, Text, "6/3.2", t_corr: "mm" = addition.t_corr, "corrosion addition: {one}; {other}; their sum rounded up to 0.5 mm, and 0.5 mm in reserve");
            if self.section.scantling(item).owners_extra > 0.0 {
                input!(trace, t_own: "mm" = self.loss(member, 1.0) - t_corr, "owner's extra (given)");
                debug_assert!(t_own > 0.0);
            }
        }
        self.loss(member, share)
    }

    pub fn face_plate_loss(&self, part: PartId, share: f64) -> f64 {
        self.section[part].owners_extra + share * self.prepared.parts[part.0][1].t_corr
    }

    /// As built: a plate's thickness or a profile's web; of a corrugation, the thinner of flange and web.
    pub fn thinnest(&self, member: Member) -> Option<f64> {
        let own = self.section.scantling(member.item(self.section)?).size.thickness();
        Some(self.folded(member).map_or(own, |folded| own.min(folded.built[1])))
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

    /// Rounds a net requirement, adds the corrosion addition, and holds it against the thickness as built.
    pub fn thickness_verdict(
        &self,
        member: Member,
        quantity: &'static str,
        t_net: f64,
        built: f64,
        trace: &mut Trace,
    ) -> Verdict {
        let t_req_net = super::material::round_net(t_net, trace);
        let margin = self.shown_loss(member, 1.0, trace);
        lookup!(trace, Text, "6/3.2", t_req: "mm" = t_req_net + margin, "required as built");
        Verdict { required: t_req, ..Verdict::thickness(quantity, t_req_net, built, margin) }
    }

    /// As [`Context::thickness_verdict`], for the flange of a primary member.
    pub fn face_plate_verdict(&self, part: PartId, t_net: f64, built: f64, trace: &mut Trace) -> Verdict {
        let t_req_net = super::material::round_net(t_net, trace);
        lookup!(trace, Text, "6/3.2", t_lost: "mm" = self.face_plate_loss(part, 1.0), "corrosion addition of a face plate, with any owner's extra");
        Verdict::thickness("a flange", t_req_net, built, t_lost)
    }

    fn net50_properties(&self) -> Properties {
        let section = self.section;
        let plating: Moments =
            section.strake_ids().map(|id| section.strake_moments(id, self.loss(Member::Strake(id), 0.5))).sum();
        let stiffeners = section.longitudinal_ids().map(|id| section.longitudinal_moments(id, &self.net50_shape(id)));
        (plating + stiffeners.sum()).properties()
    }

    pub fn shear_flow(&self) -> &ShearFlow {
        self.shear_flow.get_or_init(|| {
            ShearFlow::of(self.section, self.layout, |strake| self.net50_thickness(strake), |id| self.net50_shape(id))
        })
    }

    pub fn shear_correction(&self) -> &Memo<Option<f64>> {
        self.shear_correction.get_or_init(|| Memo::of(|trace| self.work_out_correction(trace)))
    }

    /// The lowest yield stress of the plating at deck or keel.
    pub fn flange_yield_stress(&self, flange: Member) -> f64 {
        let weakest = |deck: bool| {
            let strips = self.layout.strips.iter().filter(|strip| self.section[strip.panel].effective);
            let strips = strips
                .filter(|strip| if deck { self.is_weather_deck(strip) } else { self.role(strip) == Role::Bottom });
            strips.map(|strip| self.section[strip.strake].material.yield_stress).reduce(f64::min).unwrap_or(235.0)
        };
        self.flange_yield_stresses.get_or_init(|| [true, false].map(weakest))[usize::from(flange == Member::Keel)]
    }

    /// Whether its size, its loads or its supports depend on a line that could not be read.
    fn is_doubtful(&self, member: Member) -> bool {
        let (section, layout) = (self.section, self.layout);
        let is_unfolded = |panel| section.corrugated(panel).is_none_or(|bulkhead| section[bulkhead].doubtful);
        let own = match member {
            Member::Part(part) => section[part].doubtful,
            Member::Bulkhead(bulkhead) => section[bulkhead].doubtful,
            Member::Strake(strake) => section[section[strake].panel].corrugated && is_unfolded(section[strake].panel),
            _ => false,
        };
        if own || !self.prepared.has_doubts {
            return own;
        }
        let strip_is = |strip: &Strip| {
            let panel = &section[strip.panel];
            section[strip.strake].doubtful
                || strip.sides.iter().flatten().any(|&tank| self.compartment(tank).doubtful)
                || (panel.may_lack_supports && layout[strip.bay].breadth > SUSPECT_BAY * self.usual_bay(strip))
        };
        match member {
            Member::Strake(strake) => self.strips(strake).any(strip_is),
            Member::Longitudinal(id) => [Some(layout.seat(id).strip), layout.seat(id).other_strip]
                .into_iter()
                .flatten()
                .any(|strip| strip_is(&layout[strip])),
            Member::Frames(group) => layout.strips.iter().filter(|strip| strip.frames == Some(group)).any(strip_is),
            Member::Part(_) | Member::Bulkhead(_) => {
                layout.tanks.iter().any(|tank| self.ship[tank.compartment].doubtful)
            }
            _ => true,
        }
    }

    /// The median breadth of the bays on the strip's panel; of the whole section, where the panel has no stiffener left.
    fn usual_bay(&self, strip: &Strip) -> f64 {
        let stiffened = self.section.groups_of(strip.panel).next().is_some();
        let bays = self.layout.bays.iter().filter(|bay| !stiffened || self.layout[bay.strips[0]].panel == strip.panel);
        let mut breadths: Vec<f64> = bays.map(|bay| bay.breadth).collect();
        breadths.sort_by(f64::total_cmp);
        breadths.get(breadths.len().saturating_sub(1) / 2).copied().unwrap_or(0.0)
    }
}

impl Judge for Context<'_> {
    fn judge(&self, rule: usize, member: Member, trace: &mut Trace) -> Option<Outcome> {
        let outcome = (SECTION_RULES[rule].judge)(self, member, trace)?;
        Some(if self.is_doubtful(member) { Gap::unreadable().into() } else { outcome })
    }

    fn girder(&self) -> Properties {
        self.girder
    }

    fn corrosion(&self, member: Member) -> Option<Corrosion> {
        let (addition, item) = (self.addition(member)?, member.item(self.section)?);
        let renewal = self.section.scantling(item).size.thickness() - self.loss(member, 1.0);
        let faces = addition.faces.map(|face| face.describe(self.ship));
        Some(Corrosion { addition: addition.t_corr, faces, renewal, annual_gauging: renewal + RESERVE })
    }

    fn as_midship(&self) -> Midship {
        super::rules::tapering::reference(self)
    }

    fn ultimate(&self) -> Ultimate {
        collapse::ultimate(self.section, self.layout, &|member| self.loss(member, 0.5))
    }
}
