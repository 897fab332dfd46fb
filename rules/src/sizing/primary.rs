//! Sizes a primary member, which is too large for any stock list, by growing its web and flange step by step.

use scantling_hull::model::{Item, Size};
use scantling_hull::profile::Profile;

use super::trial::Trial;

/// Each way to change a profile by one step: web height and thickness, flange breadth and thickness, in mm.
const STEPS: [[f64; 4]; 4] = [[50.0, 0.0, 0.0, 0.0], [0.0, 0.5, 0.0, 0.0], [0.0, 0.0, 25.0, 0.0], [0.0, 0.0, 0.0, 1.0]];
const MOST_STEPS: usize = 300;

fn stepped(profile: Profile, [h_w, t_w, b_f, t_f]: [f64; 4], times: f64) -> Profile {
    let web = [profile.web_height + times * h_w, profile.web_thickness + times * t_w];
    Profile::flanged(profile.form, web, [profile.flange_breadth + times * b_f, profile.flange_thickness + times * t_f])
}

/// Takes the step that removes most failure for its weight until none is left, then takes back those not needed. No
/// dimension ends up smaller than it was.
pub(super) fn grow(trial: &mut Trial, items: &[Item], start: Profile) -> bool {
    let (girder, area) = (trial.checker.net50(), |profile: Profile| profile.shape(0.0).area);
    let (mut profile, mut excess) = (start, trial.excess_with(items, Size::Profile(start), girder));
    for _ in 0..MOST_STEPS {
        if excess == 0.0 {
            break;
        }
        // Requirements are rounded, so one step may show no gain where two do.
        let candidates = STEPS.into_iter().flat_map(|step| [1.0, 3.0].map(|times| stepped(profile, step, times)));
        let tried = candidates.map(|next| (next, trial.excess_with(items, Size::Profile(next), girder)));
        let gain = |&(next, left): &(Profile, f64)| (excess - left) / (area(next) - area(profile));
        let Some(best) = tried.max_by(|a, b| gain(a).total_cmp(&gain(b))).filter(|best| gain(best) > 0.0) else {
            return false;
        };
        (profile, excess) = best;
    }
    for step in STEPS {
        let is_no_smaller = |other: Profile| {
            other.web_height >= start.web_height
                && other.web_thickness >= start.web_thickness
                && other.flange_breadth >= start.flange_breadth
                && other.flange_thickness >= start.flange_thickness
        };
        while Some(stepped(profile, step, -1.0))
            .is_some_and(|less| is_no_smaller(less) && trial.excess_with(items, Size::Profile(less), girder) == 0.0)
        {
            profile = stepped(profile, step, -1.0);
        }
    }
    trial.passes_with(items, Size::Profile(profile), None, None)
}
