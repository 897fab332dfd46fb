//! A hot spot and the member that would crack there.

use scantling_hull::model::{HotSpot, Item, Material, Reading, Size};
use scantling_hull::schema;

use super::ends::STRONGEST;
use crate::check::{Cause, Gap, Outcome, Verdict};
use crate::member::Member;
use crate::net::Net;
use crate::trace::{Trace, input};

#[derive(Clone, Copy)]
pub struct Detail<'a> {
    pub spot: &'a HotSpot,
    pub item: Item,
    pub size: Size,
    pub material: &'a Material,
    /// net50, in mm: a plate's, or else that of a profile's flange where it has one.
    pub thickness: f64,
}

impl<'a> Net<'a> {
    pub fn judge_hot_spot(
        &self,
        member: Member,
        trace: &mut Trace,
        judge: impl FnOnce(Detail<'a>, &mut Trace) -> Result<Verdict, Gap>,
    ) -> Option<Outcome> {
        let Member::HotSpot(id) = member else { return None };
        Outcome::of(self.detail(&self.section[id], trace).and_then(|detail| judge(detail, trace)).map(Some))
    }

    fn detail(&self, spot: &'a HotSpot, trace: &mut Trace) -> Result<Detail<'a>, Gap> {
        let item = spot.plate.filter(|_| !self.ship.lifetime.doubtful).ok_or_else(Gap::unreadable)?;
        let plate = *Member::of_item(self.section, item).first().ok_or_else(Gap::unreadable)?;
        let scantling = self.section.scantling(item);
        if self.is_doubtful(plate) {
            return Err(Gap::unreadable());
        } else if scantling.material.yield_stress > STRONGEST {
            return Err(Gap::new(Cause::NoMethod, "the rules' curves are for steel up to 390 N/mm2"));
        }
        let flange = scantling.size.profile().filter(|profile| profile.has_flange());
        let built = flange.map_or(scantling.size.thickness(), |profile| profile.flange_thickness);
        let loss = self.shown_loss(plate, 0.5, trace);
        input!(trace, t: "mm" = built - loss, "net50 thickness of {}", plate.describe(self.ship, Some(self.section)));
        if t <= 0.0 {
            return Err(Gap::new(Cause::MissingInput, "nothing is left of its `plate` after corrosion"));
        }
        Ok(Detail { spot, item, size: scantling.size, material: scantling.material, thickness: t })
    }
}

impl Detail<'_> {
    /// A property that has no default, or a request for it.
    pub fn needs(&self, value: Option<f64>, property: &str) -> Result<f64, Gap> {
        value.ok_or_else(|| Gap::asking(&schema::HOT_SPOT, self.spot.origin, &self.spot.name, property))
    }

    /// Refuses the first reading that `fault` finds something to say about, so that none is ignored unnoticed.
    pub fn review_readings(&self, fault: impl Fn(&Reading) -> Option<&'static str>) -> Result<(), Gap> {
        let gap = |reading| Some(Gap::new(Cause::MissingInput, fault(reading)?).at(reading.origin.head));
        self.spot.readings.iter().find_map(gap).map_or(Ok(()), Err)
    }
}
