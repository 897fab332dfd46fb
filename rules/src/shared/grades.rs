//! The toughness of steel that a member needs, by its place, its class and its thickness.

use scantling_hull::layout::StripId;
use scantling_hull::model::{self, Material, Size, StrakeId};
use scantling_hull::schema::Toughness::{self, A, B};
use scantling_hull::schema::{self, Role, Words};

use crate::check::{Basis, Cause, Gap, Outcome, Verdict};
use crate::maths::{max, min};
use crate::member::Member;
use crate::net::Net;
use crate::trace::{Source, Trace, input, lookup};

pub struct GradeTable {
    pub name: &'static str,
    pub source: Source,
    /// The greatest thickness, and the grade for classes I, II and III.
    pub rows: &'static [(f64, [Toughness; 3])],
}

/// Where a strake lies, as the tables of material classes name it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Bottom,
    Bilge,
    Side,
    SheerStrake,
    DeckStringer,
    DeckOverBulkhead,
    CentrelineDeck,
    Deck,
    /// Of a longitudinal bulkhead or the inner side.
    TopStrake,
    Bulkhead,
    /// The hatch side girder, or the top strake of the sloping plate.
    Topside,
    Coaming,
    Other,
}

/// What an edition asks of a member.
#[derive(Clone, Copy)]
pub struct Duty {
    pub name: &'static str,
    /// 1, 2 or 3; 0 where grade A serves at any thickness.
    pub class: usize,
    pub least: Toughness,
    /// The class is a safe-side stand-in.
    pub assumed: bool,
    /// The strip that earns it its class.
    pub at: Option<StripId>,
}

pub const UNLISTED: Duty = Duty { name: "other member", class: 1, least: A, assumed: true, at: None };

impl Place {
    pub fn name(self) -> &'static str {
        match self {
            Place::Bottom => "bottom plating",
            Place::Bilge => "bilge strake",
            Place::Side => "side plating",
            Place::SheerStrake => "sheer strake",
            Place::DeckStringer => "deck stringer",
            Place::DeckOverBulkhead => "deck over a longitudinal bulkhead",
            Place::CentrelineDeck => "centreline deck strake",
            Place::Deck => "strength deck",
            Place::TopStrake => "top strake of a longitudinal bulkhead",
            Place::Bulkhead => "longitudinal bulkhead",
            Place::Topside => "hatch side girder or top strake of a topside tank",
            Place::Coaming => "hatch coaming",
            Place::Other => UNLISTED.name,
        }
    }
}

impl Net<'_> {
    /// With the strip that puts the strake there, where that is not all of it.
    pub fn place(&self, strake: StrakeId) -> (Place, Option<StripId>) {
        let meeting_deck = || self.strip_meeting(strake, |other| self.is_weather_deck(other));
        let meeting = |role| self.strip_meeting(strake, |other| self.role(other) == role);
        let strips = || self.layout.strips_of(strake).iter().copied();
        match self.section[self.section[strake].panel].role {
            Role::Bottom => (Place::Bottom, None),
            Role::Bilge => (Place::Bilge, strips().next()),
            Role::Side => meeting_deck().map_or((Place::Side, None), |at| (Place::SheerStrake, Some(at))),
            Role::Deck if self.strips(strake).any(|strip| self.is_weather_deck(strip)) => {
                let centre = strips().find(|&strip| self.layout[strip].ends[0].y * self.layout[strip].ends[1].y <= 0.0);
                let places = [
                    (Place::DeckStringer, meeting(Role::Side)),
                    (Place::DeckOverBulkhead, meeting(Role::Bulkhead)),
                    (Place::CentrelineDeck, centre),
                ];
                places.into_iter().find(|(_, at)| at.is_some()).unwrap_or((Place::Deck, None))
            }
            Role::Bulkhead | Role::InnerSide if meeting_deck().is_some() => (Place::TopStrake, None),
            Role::Bulkhead | Role::InnerSide => (Place::Bulkhead, None),
            Role::Topside if meeting_deck().is_some() || self.tops_the_topside_slope(strake) => (Place::Topside, None),
            Role::Coaming => (Place::Coaming, None),
            _ => (Place::Other, None),
        }
    }

    /// It reaches as high as any of the slope does, so it is the slope's top strake or stands above that.
    fn tops_the_topside_slope(&self, strake: StrakeId) -> bool {
        let slope =
            self.layout.strips.iter().filter(|strip| self.role(strip) == Role::Topside && strip.normal().z.abs() > 0.1);
        let top = slope.flat_map(|strip| strip.ends).map(|end| end.z).fold(f64::MIN, max);
        self.strips(strake).flat_map(|strip| strip.ends).any(|end| end.z >= top - 1e-6)
    }
}

/// Higher strength steel has no grade B: AH serves for it.
pub fn rank(toughness: Toughness, material: &Material) -> f64 {
    let toughness = if material.yield_stress > 235.0 { toughness.max(B) } else { toughness };
    toughness as usize as f64 + 1.0
}

/// Of this toughness, at the material's strength.
fn name(toughness: Toughness, material: &Material) -> &'static str {
    let mut built_in =
        model::GRADES.iter().filter(|grade| grade.yield_stress > 235.0 && grade.yield_stress == material.yield_stress);
    let found =
        built_in.find(|grade| grade.toughness.is_some_and(|own| rank(own, material) >= rank(toughness, material)));
    found.map_or(["grade A", "grade B", "grade D", "grade E", "grade F"][toughness as usize], |grade| &grade.name)
}

impl GradeTable {
    /// `None` beyond the table.
    pub fn grade(&self, duty: &Duty, thickness: f64) -> Option<Toughness> {
        let (_, grades) = self.rows.iter().find(|row| thickness <= row.0)?;
        Some(duty.class.checked_sub(1).map_or(A, |column| grades[column]).max(duty.least))
    }

    /// A profile counts with its thickest part, and only where grade A may not serve.
    pub fn judge(&self, net: &Net, member: Member, duty: Duty, trace: &mut Trace) -> Option<Outcome> {
        let scantling = net.section.scantling(member.item(net.section)?);
        let thickness = match scantling.size {
            Size::Plate(thickness) => thickness,
            Size::Profile(profile) => Some(max(profile.web_thickness, profile.flange_thickness))
                .filter(|&thickest| self.grade(&duty, thickest) != Some(A))?,
        };
        let Some(required) = self.grade(&duty, thickness) else {
            let end = self.rows.last().map_or(0.0, |row| row.0);
            return Some(Gap::new(Cause::NoMethod, format!("{} ends at {end} mm", self.name)).into());
        };
        let material = scantling.material;
        let Some(offered) = material.toughness.or((rank(required, material) <= rank(A, material)).then_some(A)) else {
            let origin = net.ship.material_origin(&material.name).unwrap_or(scantling.origin);
            return Some(Gap::asking(&schema::MATERIAL, origin, &material.name, "grade").into());
        };
        if duty.assumed
            && rank(required, material) > rank(duty.least, material)
            && rank(offered, material) >= rank(duty.least, material)
        {
            trace.relies_on(Basis::Envelope);
        }
        input!(trace, t: "mm" = thickness, "thickness as built");
        lookup!(trace, [self.source], class: "" = duty.class as f64, "{}; at {t} mm it needs grade {}", duty.name, required.word());
        debug_assert!(class <= 3.0);
        let verdict = Verdict::at_least("", rank(required, material), rank(offered, material), "");
        Some(Verdict { words: Some([required, offered].map(|toughness| name(toughness, material))), ..verdict }.into())
    }
}

/// A member's yield stress, and those of its lowest and highest points at which it is weaker than the hull girder's flange.
pub fn weaker_heights(net: &Net, member: Member) -> Option<(f64, impl Iterator<Item = f64> + Clone + use<>)> {
    let (section, axis) = (net.section, net.girder.centroid.z);
    let heights = match member {
        Member::Strake(strake) => net
            .strips(strake)
            .flat_map(|strip| strip.ends)
            .fold([f64::MAX, f64::MIN], |[low, high], end| [min(low, end.z), max(high, end.z)]),
        Member::Longitudinal(id) => [section[id].root.z; 2],
        _ => return None,
    };
    let (own, effective) =
        (section.scantling(member.item(section)?).material.yield_stress, section[member.panel(section)?].effective);
    let is_weaker =
        |z: f64| effective && own < net.flange_yield_stress(if z > axis { Member::Deck } else { Member::Keel });
    Some((own, heights.map(|z| is_weaker(z).then(|| min(z, net.outline.deck_edge.height))).into_iter().flatten()))
}
