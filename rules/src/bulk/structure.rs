//! The structure around a hold: what a grab strikes, the brackets of side frames, and what is not described.

use scantling_hull::model::{CompartmentId, Duty, GroupId, PartId};
use scantling_hull::schema::Content;

use super::hold::{Holds, Place};
use crate::check::{Cause, Gap};
use crate::edition::Whole;
use crate::maths::{max, min};
use crate::member::Member;
use crate::net::Net;
use crate::net::spans::Span;
use crate::shared::coverage;

/// m above the inner bottom.
const GRAB_REACH: f64 = 3.0 - 1e-6;

impl Holds {
    /// For plating within a grab's reach: the shorter side of its widest panel in m, and whether it is inner bottom.
    pub fn struck_by_grab(&self, net: &Net, member: Member) -> Result<Option<(f64, bool)>, Gap> {
        let strake = match member {
            Member::Strake(strake) => strake,
            Member::Part(part) => return Ok(on_bulkhead(net, part)?.map(|spacing| (spacing, false))),
            _ => return Ok(None),
        };
        let struck = net.plate_panels(strake).filter_map(|panel| {
            let (hold, [a, b]) = (self.beside(panel.strip)?, panel.strip.ends);
            let is_low = min(a.z, b.z) < hold.h_DB + GRAB_REACH && !net.role(panel.strip).is_shell();
            let place = hold.place(net.section, panel.strip);
            (is_low && net.section[panel.strip.panel].tight)
                .then(|| (panel.sides().short / 1000.0, place == Place::InnerBottom))
        });
        Ok(struck.reduce(|a, b| (max(a.0, b.0), a.1 || b.1)))
    }

    /// Asks for the brackets of side frames that lack one.
    pub fn lacking_brackets(&self, net: &Net, group: GroupId) -> Option<Gap> {
        self.framed_by(net.section, net.layout, group)?;
        let lacking = match [false, true].map(|upper| net.section.frame_bracket(group, upper).is_some()) {
            [true, true] => return None,
            [true, false] => "an `upper_bracket`",
            [false, true] => "a `lower_bracket`",
            [false, false] => "a `lower_bracket` and an `upper_bracket`",
        };
        Some(Gap::new(
            Cause::MissingInput,
            format!("frames `{}` need {lacking} in their block", net.section[group].name),
        ))
    }
}

fn on_bulkhead(net: &Net, part: PartId) -> Result<Option<f64>, Gap> {
    let Some(bulkhead) = net.section[part].duty.bulkhead().map(|bulkhead| &net.section[bulkhead]) else {
        return Ok(None);
    };
    let lowest = match net.section[part].duty {
        Duty::Plating { heights, .. } => max(heights[0], bulkhead.clear_heights()[0]),
        Duty::StoolSides { upper: false, .. } => bulkhead.heights[0],
        _ => return Ok(None),
    };
    let floors = bulkhead.sides.iter().filter(|&&(_, own)| net.ship[own].content == Content::DryBulk);
    if !floors.map(|&(tank, _)| net.layout[tank].bounds.min.z).any(|floor| lowest < floor + GRAB_REACH) {
        return Ok(None);
    }
    let panels = net.bulkhead_panels(part).transpose()?.map(|found| found.panels).unwrap_or_default();
    let low = panels.iter().filter(|&&(_, z)| z < bulkhead.heights[0] + GRAB_REACH);
    Ok(low.map(|(sides, _)| sides.short / 1000.0).reduce(max))
}

impl Net<'_> {
    /// A side frame where its `bracket` is deepest.
    pub fn at_bracket(&self, frame: &Span, bracket: Member) -> Option<Span> {
        let own = self.section.scantling(bracket.item(self.section)?);
        let profile = own.size.profile()?;
        Some(Span {
            member: bracket,
            profile,
            net: profile.shape(self.loss(bracket, 1.0)),
            yield_stress: own.material.yield_stress,
            ..*frame
        })
    }
}

/// What the files leave out of a hold.
pub fn undescribed(whole: Whole, hold: CompartmentId) -> Vec<String> {
    let mut bulkheads = whole.sections.iter().flat_map(|section| &section.bulkheads);
    let is_closed =
        bulkheads.any(|bulkhead| bulkhead.panel.is_none() && bulkhead.sides.iter().any(|&(_, own)| own == hold));
    let mut missing = coverage::of_length(whole, hold);
    missing.extend((!is_closed).then(|| "no `bulkhead` is described".to_owned()));
    missing
}
