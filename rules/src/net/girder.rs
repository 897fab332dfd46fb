//! The hull girder, with half the corrosion addition gone.

use scantling_hull::geometry::Point;
use scantling_hull::layout::StripId;
use scantling_hull::model::{LongitudinalId, StrakeId};
use scantling_hull::properties::{Moments, Properties};
use scantling_hull::schema::Role;
use scantling_hull::shear_flow::ShearFlow;

use super::Net;
use crate::maths::{abs, max};
use crate::member::Member;
use crate::trace::{Trace, lookup};

impl<'a> Net<'a> {
    pub(super) fn net50_properties(&self) -> Properties {
        self.properties_after(0.5)
    }

    /// With this share of the corrosion addition gone.
    pub fn properties_after(&self, share: f64) -> Properties {
        let section = self.section;
        let plating: Moments =
            section.strake_ids().map(|id| section.strake_moments(id, self.loss(Member::Strake(id), share))).sum();
        let shape =
            |id: LongitudinalId| section[section[id].group].profile.shape(self.loss(Member::Longitudinal(id), share));
        let stiffeners = section.longitudinal_ids().map(|id| section.longitudinal_moments(id, &shape(id)));
        (plating + stiffeners.sum()).properties()
    }

    pub fn shear_flow(&self) -> &ShearFlow {
        self.shear_flow.get_or_init(|| {
            ShearFlow::of(self.section, self.layout, |strake| self.net50_thickness(strake), |id| self.net50_shape(id))
        })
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

    /// The strips of a strake that carry vertical shear.
    pub fn shear_strips(&self, strake: StrakeId) -> impl Iterator<Item = StripId> + Clone + use<'a> {
        let (layout, panel) = (self.layout, &self.section[self.section[strake].panel]);
        let counts = panel.effective || panel.corrugated;
        layout.strips_of(strake).iter().copied().filter(move |&strip| counts && layout[strip].normal().y.abs() > 0.2)
    }

    #[inline(always)]
    pub fn neutral_axis_and_inertia(&self, trace: &mut Trace) -> (f64, f64) {
        lookup!(trace, [self.clauses.net50], z_NA: "m" = self.girder.centroid.z, "net50 neutral axis");
        lookup!(trace, [self.clauses.net50], I_v: "m4" = self.girder.inertia, "net50 inertia");
        (z_NA, I_v)
    }

    /// m, from the neutral axis.
    pub fn flange_lever(&self, flange: Member, trace: &mut Trace) -> f64 {
        let (section, z_NA, z_dk) = (self.section, self.girder.centroid.z, self.outline.deck_edge.height);
        if flange == Member::Keel {
            return z_NA;
        }
        let plating =
            self.layout.strips.iter().filter(|strip| section[strip.panel].effective).flat_map(|strip| strip.ends);
        let members = section
            .longitudinals
            .iter()
            .map(|member| (member, &section[member.group]))
            .filter(|(_, group)| section[group.panel].effective);
        let tops =
            plating.chain(members.map(|(member, group)| member.root + member.web * (group.profile.height() / 1000.0)));
        let lever = |top: Point| (top.z - z_NA) * (0.9 + 0.2 * abs(top.y) / self.particulars.breadth);
        lookup!(trace, [self.clauses.deck_lever], V_D: "m" = tops.filter(|top| top.z > z_dk).map(lever).fold(z_dk - z_NA, max), "to the deck at side, or (z - z_NA) (0.9 + 0.2 y / B) of steel above it");
        V_D
    }
}
