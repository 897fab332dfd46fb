//! The permissible still water loads: what the designer states, held to an edition's minima.

use scantling_hull::model::{Extent, Particulars, Ship, StillWater};

use crate::check::{LoadCase, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::arrangement::distance_to_bulkhead;
use crate::net::still_water::{Pair, permissible, stated, stated_shear};
use crate::trace::{Source, Trace, input, lookup, step};

pub struct StillWaterRules {
    /// The least seagoing moments at an x.
    pub least: fn(&Particulars, f64, &mut Trace) -> Pair,
    /// Where they have a corner, as shares of the length, with the share of the midship value there.
    pub distribution: &'static [(f64, f64)],
    pub wave: fn(&Particulars, f64, &mut Trace) -> Pair,
    /// For the least harbour moments, and the default ones.
    pub harbour_over_sea: f64,
    pub harbour: Source,
}

#[derive(Clone, Copy, Debug)]
pub struct Moments {
    pub sea: Pair,
    pub harbour: Pair,
    pub flooded: Pair,
    pub wave: Pair,
    harbour_rule: (f64, Source),
}

/// The least shear force at sea or in harbour, and the tank ends at which it is set.
pub type LeastShear<'a> = (Option<Extent>, &'a dyn Fn(bool, &mut Trace) -> f64);

type Pick = fn(&StillWater) -> Option<f64>;

/// What is compared, whether it is hogging, and the seagoing value if this is a harbour one.
const MOMENTS: [(&str, Pick, bool, Option<Pick>); 4] = [
    ("a seagoing hogging moment", |at| at.hogging, true, None),
    ("a seagoing sagging moment", |at| at.sagging, false, None),
    ("a harbour hogging moment", |at| at.harbour_hogging, true, Some(|at| at.hogging)),
    ("a harbour sagging moment", |at| at.harbour_sagging, false, Some(|at| at.sagging)),
];

impl StillWaterRules {
    /// The harbour moments add no basis of their own: who uses them calls [`Moments::in_harbour`].
    pub fn moments(&self, ship: &Particulars, stations: &[StillWater], x: f64, trace: &mut Trace) -> Moments {
        trace.heading(|| format!("Hull girder moments at x {x:.2}"));
        let (least, factor) = ((self.least)(ship, x, trace), self.harbour_over_sea);
        let given = |pick: Pick| stated(stations, x, pick);
        let (hog, sag) =
            (permissible(given(|at| at.hogging), least.hog), permissible(given(|at| at.sagging), -least.sag));
        input!(trace, M_sw_hog: "kNm" = hog.0, "permissible seagoing hogging moment: {}", hog.1);
        input!(trace, M_sw_sag: "kNm" = -sag.0, "permissible seagoing sagging moment: {}", sag.1);
        let harbour =
            |pick, sea: f64, least: f64| given(pick).map_or(factor * sea, |given| given.max(sea).max(factor * least));
        let flooded = |pick, sea: f64| given(pick).map_or(sea, |given| given.max(sea));
        Moments {
            sea: Pair { hog: M_sw_hog, sag: M_sw_sag },
            harbour: Pair {
                hog: harbour(|at| at.harbour_hogging, hog.0, least.hog),
                sag: -harbour(|at| at.harbour_sagging, sag.0, -least.sag),
            },
            flooded: Pair {
                hog: flooded(|at| at.flooded_hogging, hog.0),
                sag: -flooded(|at| at.flooded_sagging, sag.0),
            },
            wave: (self.wave)(ship, x, trace),
            harbour_rule: (factor, self.harbour),
        }
    }

    /// kN, as a magnitude.
    pub fn shear(
        &self,
        ship: &Ship,
        (x, positive, at_sea): (f64, bool, bool),
        minimum: LeastShear,
        trace: &mut Trace,
    ) -> f64 {
        let given = stated_shear(&ship.still_water, x, positive, at_sea);
        // The minimum is set at the bulkheads. Between them it only serves as the default.
        let holds = minimum.0.is_some_and(|extent| given.is_none() || distance_to_bulkhead(extent, x) < 0.001);
        let least = if holds { trace.in_background(|trace| minimum.1(at_sea, trace)) } else { 0.0 };
        let from_sea = if at_sea {
            0.0
        } else {
            self.shear(ship, (x, positive, true), minimum, &mut Trace::default())
                * if given.is_some() { 1.0 } else { self.harbour_over_sea }
        };
        let force = max(given.unwrap_or(0.0), max(least, from_sea));
        let source = if given == Some(force) {
            "given"
        } else if force == least {
            "the rule minimum"
        } else {
            "from the seagoing one"
        };
        input!(trace, Q_sw: "kN" = force, "permissible still water shear force: {source}");
        Q_sw
    }

    /// Each `still_water` statement at its station, and at each corner of the minimum up to the next one.
    pub fn judge_moments(&self, ship: &Ship, member: Member, trace: &mut Trace) -> Option<Outcome> {
        let (Member::StillWater(index), Some(particulars)) = (member, &ship.particulars) else { return None };
        let (table, L) = (&ship.still_water, particulars.length);
        let (own, next) =
            (table[index].x.unwrap_or(L / 2.0), table.get(index + 1).and_then(|next| next.x).unwrap_or(f64::MIN));
        let corners = self.distribution.iter().map(|corner| corner.0 * L).filter(|&x| own < x && x < next);
        let cases = [own].into_iter().chain(corners).flat_map(|x| MOMENTS.map(|moment| (x, moment)));
        let verdict = trace.worst(cases, Verdict::score, |(x, (quantity, pick, hogging, at_sea)), trace| {
            let offered = stated(table, x, pick)?;
            let mut required = abs((self.least)(particulars, x, trace).of(hogging));
            if let Some(at_sea) = at_sea {
                let (f_harb, M_min_sea, M_sw_sea) =
                    (self.harbour_over_sea, required, stated(table, x, at_sea).unwrap_or(required));
                step!(trace, [self.harbour], M_min_harb: "kNm" = max(f_harb * M_min_sea, M_sw_sea));
                required = M_min_harb;
            }
            // At the perpendiculars nothing is required, and zero may be stated.
            (required > 0.0).then(|| {
                Verdict::at_least(quantity, required, offered, "kNm")
                    .under(LoadCase { x: Some(x), ..LoadCase::named("still water") })
            })
        });
        verdict.map(Outcome::from)
    }
}

impl Moments {
    /// `None` is the larger of hogging and sagging.
    pub fn in_harbour(&self, hogging: Option<bool>, trace: &mut Trace) -> f64 {
        let (moment, (factor, source)) =
            (hogging.map_or(self.harbour.larger(), |hogging| self.harbour.of(hogging)), self.harbour_rule);
        let says = || match moment == factor * self.sea.of(moment >= 0.0) {
            true => format!("default, {factor} times seagoing"),
            false => "given, and no less than the rule minimum".into(),
        };
        lookup!(trace, [source], M_sw_harb: "kNm" = moment, "permissible harbour moment: {}", says());
        M_sw_harb
    }

    pub fn when_flooded(&self, hogging: bool, trace: &mut Trace) -> f64 {
        let moment = self.flooded.of(hogging);
        input!(trace, M_sw_f: "kNm" = moment, "permissible flooded moment: {}", if moment == self.sea.of(hogging) { "as seagoing" } else { "given" });
        M_sw_f
    }
}

/// The least force stands in for one that is not stated only along the `tanks` that set it.
pub fn is_shear_known(ship: &Ship, tanks: Option<Extent>, x: f64, positive: bool) -> bool {
    tanks.is_some_and(|tanks| tanks.contains(x)) || stated_shear(&ship.still_water, x, positive, true).is_some()
}

/// What is stated at both ends of the tanks, against the `least` force at sea or in harbour.
pub fn judge_shear(
    ship: &Ship,
    extent: Extent,
    trace: &mut Trace,
    least: impl Fn(bool, &mut Trace) -> f64,
) -> Option<Outcome> {
    let table = &ship.still_water;
    let cases = [extent.aft, extent.forward]
        .into_iter()
        .flat_map(|x| [(x, true, true), (x, false, true), (x, true, false), (x, false, false)]);
    let verdict = trace.worst(cases, Verdict::score, |(x, positive, at_sea), trace| {
        let offered = stated_shear(table, x, positive, at_sea)?;
        let required =
            max(least(at_sea, trace), stated_shear(table, x, positive, true).filter(|_| !at_sea).unwrap_or(0.0));
        let nearest = table.iter().min_by(|a, b| abs(a.x.unwrap_or(x) - x).total_cmp(&abs(b.x.unwrap_or(x) - x)))?;
        let case =
            LoadCase { x: Some(x), ..LoadCase::named(if positive { "positive shear" } else { "negative shear" }) };
        Some(
            Verdict::at_least(
                if at_sea { "a seagoing shear force" } else { "a harbour shear force" },
                required,
                offered,
                "kN",
            )
            .under(case)
            .written_at(nearest.origin.head),
        )
    });
    verdict.map(Outcome::from)
}
