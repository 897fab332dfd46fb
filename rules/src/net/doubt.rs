//! What cannot be judged, because a line that it depends on has an error.

use scantling_hull::layout::Strip;

use super::Net;
use crate::member::Member;

/// A bay this much wider than its panel's usual one probably lacks a stiffener whose line could not be read.
const SUSPECT_BAY: f64 = 1.5;

impl Net<'_> {
    /// Whether its size, its loads or its supports depend on a line that could not be read.
    pub fn is_doubtful(&self, member: Member) -> bool {
        let (section, layout) = (self.section, self.layout);
        let is_unfolded = |panel| section.corrugated(panel).is_none_or(|bulkhead| section[bulkhead].doubtful);
        let own = match member {
            Member::Part(part) => section[part].doubtful,
            Member::Bulkhead(bulkhead) => section[bulkhead].doubtful,
            Member::Strake(strake) => section[section[strake].panel].corrugated && is_unfolded(section[strake].panel),
            _ => false,
        };
        if own || !self.survey.has_doubts {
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
