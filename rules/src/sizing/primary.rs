//! Sizes a primary member, which is too large for any stock list, by growing its web and flange step by step.

use scantling_hull::model::{Item, Size};
use scantling_hull::profile::Profile;

use super::trial::Trial;
use crate::member::Member;

/// Each way to change a profile by one step: web height and thickness, flange breadth and thickness, in mm.
const STEPS: [[f64; 4]; 4] = [[50.0, 0.0, 0.0, 0.0], [0.0, 0.5, 0.0, 0.0], [0.0, 0.0, 25.0, 0.0], [0.0, 0.0, 0.0, 1.0]];
/// For when each dimension alone would only make the profile too slender.
const JOINT_STEPS: [[f64; 4]; 3] = [[50.0, 0.5, 0.0, 0.0], [0.0, 0.0, 25.0, 1.0], [50.0, 0.5, 25.0, 1.0]];
/// Requirements are rounded and utilisations capped, so one step may show no gain where several do.
const STRIDES: [f64; 3] = [1.0, 3.0, 10.0];
const MOST_STEPS: usize = 300;
/// A yard would weld no flange narrower than so many thicknesses, although the rules allow it.
const STOCKIEST_FLANGE: f64 = 12.0;

fn dimensions(profile: Profile) -> [f64; 4] {
    [profile.web_height, profile.web_thickness, profile.flange_breadth, profile.flange_thickness]
}

/// A dimension that changes lands on a round figure.
fn stepped(profile: Profile, step: [f64; 4], times: f64) -> Profile {
    let [h_w, t_w, b_f, t_f] = std::array::from_fn(|index| match (dimensions(profile)[index], step[index]) {
        (own, 0.0) => own,
        (own, step) => ((own / step).floor() + times) * step,
    });
    Profile::flanged(profile.form, [h_w, t_w], [b_f, t_f])
}

/// Whether its flange is of a usual shape, or no worse than the one that it grew from.
fn is_shapely(profile: &Profile, start: &Profile) -> bool {
    let ratio = |own: &Profile| own.flange_breadth / own.flange_thickness;
    !profile.has_flange() || ratio(profile) >= STOCKIEST_FLANGE.min(ratio(start))
}

/// A deeper web asks more of its stiffeners and brackets, so a profile that they can serve comes first.
pub(super) fn grow(trial: &mut Trial, items: &[Item], start: Profile) -> bool {
    let section = &trial.checker.section;
    let host = |item: &Item| if let Item::Part(part) = *item { section[part].duty.host() } else { None };
    let fittings = items.iter().filter_map(host).flat_map(|host| section.parts_on(host));
    let fittings: Vec<Member> = fittings.map(|(part, _)| Member::Part(part)).collect();
    let own: Vec<Member> = items.iter().flat_map(|&item| Member::of_item(section, item)).collect();
    [fittings, own].iter().any(|kept| {
        let mut careful = trial.keeping(kept);
        grown(&mut careful, items, start)
            .is_some_and(|found| trial.passes_with(items, Size::Profile(found), None, None))
    })
}

/// Takes the step that removes most failure for its weight until none is left, then takes back those not needed. No
/// dimension ends up smaller than it was.
fn grown(trial: &mut Trial, items: &[Item], start: Profile) -> Option<Profile> {
    let (girder, area) = (trial.checker.net50(), |profile: Profile| profile.shape(0.0).area);
    let mut excess_of = |profile| trial.excess_with(items, Size::Profile(profile), girder);
    let (mut profile, mut excess) = (start, excess_of(start));
    for _ in 0..MOST_STEPS {
        if excess == 0.0 {
            break;
        }
        let gain = |&(next, left): &(Profile, f64)| (excess - left) / (area(next) - area(profile));
        (profile, excess) = STRIDES.into_iter().find_map(|times| {
            let candidates = STEPS.into_iter().chain(JOINT_STEPS).map(|step| stepped(profile, step, times));
            let tried = candidates.filter(|next| is_shapely(next, &start)).map(|next| (next, excess_of(next)));
            tried.max_by(|a, b| gain(a).total_cmp(&gain(b))).filter(|best| gain(best) > 0.0)
        })?;
    }
    let is_no_smaller = |other: &Profile| {
        dimensions(*other).iter().zip(dimensions(start)).all(|(new, old)| *new >= old) && is_shapely(other, &start)
    };
    let less = |profile| STEPS.map(|step| stepped(profile, step, -1.0)).into_iter().filter(is_no_smaller);
    while let Some(lighter) = less(profile).find(|&lighter| excess_of(lighter) == 0.0) {
        profile = lighter;
    }
    (excess == 0.0).then_some(profile)
}
