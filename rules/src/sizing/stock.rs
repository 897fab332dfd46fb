//! The profiles that sizing chooses from.

use std::sync::LazyLock;

use scantling_hull::profile::{Form, Profile};

/// Height, flange breadth, web and flange thickness of common unequal angles.
const ROLLED_ANGLES: [[f64; 4]; 14] = [
    [100.0, 75.0, 7.0, 7.0],
    [100.0, 75.0, 10.0, 10.0],
    [125.0, 75.0, 10.0, 10.0],
    [150.0, 90.0, 9.0, 9.0],
    [150.0, 90.0, 12.0, 12.0],
    [200.0, 90.0, 9.0, 14.0],
    [250.0, 90.0, 10.0, 15.0],
    [250.0, 90.0, 12.0, 16.0],
    [300.0, 90.0, 11.0, 16.0],
    [300.0, 90.0, 13.0, 17.0],
    [350.0, 100.0, 12.0, 17.0],
    [400.0, 100.0, 11.5, 16.0],
    [400.0, 100.0, 13.0, 18.0],
    [450.0, 125.0, 11.5, 18.0],
];

pub(super) fn steps(from: f64, to: f64, step: f64) -> impl Iterator<Item = f64> + Clone {
    (0..=((to - from) / step).round() as u32).map(move |index| from + step * f64::from(index))
}

/// Proportions that a yard would weld: the flange no wider than the web is deep, no thinner than it, and not far thicker.
fn built_up(form: Form) -> Vec<Profile> {
    let mut profiles = Vec::new();
    for h_w in steps(150.0, 1200.0, 25.0) {
        for t_w in
            steps(8.0, 13.0, 0.5).chain(steps(14.0, 24.0, 1.0)).filter(|t_w| (15.0..=65.0).contains(&(h_w / t_w)))
        {
            for b_f in [75.0, 100.0, 125.0, 150.0, 175.0, 200.0, 250.0, 300.0]
                .into_iter()
                .filter(|b_f| (0.25 * h_w..=0.6 * h_w).contains(b_f))
            {
                let flanges = steps(10.0, 40.0, 2.0).filter(|t_f| (t_w..=2.5 * t_w).contains(t_f));
                profiles.extend(flanges.map(|t_f| Profile::flanged(form, [h_w, t_w], [b_f, t_f])));
            }
        }
    }
    profiles
}

fn unsorted(form: Form) -> Vec<Profile> {
    match form {
        Form::Flat => steps(80.0, 200.0, 10.0)
            .chain(steps(225.0, 600.0, 25.0))
            .flat_map(|h| steps(8.0, 40.0, 1.0).map(move |t| Profile::flat(h, t)))
            .collect(),
        Form::Bulb => Profile::bulbs().collect(),
        Form::RolledAngle => {
            ROLLED_ANGLES.iter().map(|&[h, b, t_w, t_f]| Profile::flanged(form, [h - t_f, t_w], [b, t_f])).collect()
        }
        Form::BuiltAngle | Form::Tee => built_up(form),
    }
}

fn sorted(form: Form) -> Vec<Profile> {
    let mut profiles: Vec<(f64, Profile)> =
        unsorted(form).into_iter().map(|profile| (profile.shape(0.0).area, profile)).collect();
    profiles.sort_by(|a, b| a.0.total_cmp(&b.0));
    profiles.into_iter().map(|(_, profile)| profile).collect()
}

/// Lightest first.
pub fn of_form(form: Form) -> &'static [Profile] {
    static STOCK: LazyLock<[Vec<Profile>; 5]> =
        LazyLock::new(|| [Form::Flat, Form::Bulb, Form::RolledAngle, Form::BuiltAngle, Form::Tee].map(sorted));
    &STOCK[form as usize]
}

/// Lightest first. With no rival, all of the form.
pub(super) fn lighter_than(form: Form, rival: Option<Profile>) -> &'static [Profile] {
    let (all, limit) = (of_form(form), rival.map_or(f64::INFINITY, |rival| rival.shape(0.0).area));
    &all[..all.partition_point(|profile| profile.shape(0.0).area < limit)]
}
