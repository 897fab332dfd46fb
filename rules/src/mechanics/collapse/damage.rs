//! What is left of the elements once a rectangle of the section is torn away.

use scantling_hull::geometry::Point;

/// The steel between these breadths and these heights is lost, with what lies on the limits.
#[derive(Clone, Copy, Debug)]
pub struct Damage {
    pub y: [f64; 2],
    pub z: [f64; 2],
}

/// Where an element lies.
#[derive(Clone, Debug)]
pub struct Place {
    /// It stands for its twin to starboard too.
    pub mirrored: bool,
    /// Of its stiffener.
    pub root: Option<Point>,
    /// The ends of each piece of plate, and its share of the element's area.
    pub plating: Vec<([Point; 2], f64)>,
}

/// m
const TOUCHING: f64 = 1e-6;

impl Damage {
    /// The share of a straight line that lies within it.
    fn covers(&self, [a, b]: [Point; 2]) -> f64 {
        let (mut enters, mut leaves) = (0f64, 1f64);
        for (from, to, [low, high]) in [(a.y, b.y, self.y), (a.z, b.z, self.z)] {
            if (to - from).abs() > TOUCHING {
                let [one, other] = [low, high].map(|limit| (limit - from) / (to - from));
                (enters, leaves) = (enters.max(one.min(other)), leaves.min(one.max(other)));
            } else if !(low - TOUCHING..=high + TOUCHING).contains(&from) {
                return 0.0;
            }
        }
        (leaves - enters).max(0.0)
    }

    /// The share of an element that is lost. A stiffener whose root is hit takes all its plating with it.
    pub(super) fn takes(&self, place: &Place) -> f64 {
        let on_port_side = |damage: &Damage| match place.root {
            Some(root) if damage.covers([root; 2]) > 0.0 => 1.0,
            _ => place.plating.iter().map(|&(ends, share)| share * damage.covers(ends)).sum(),
        };
        let own = on_port_side(self);
        if place.mirrored { own.midpoint(on_port_side(&Damage { y: [-self.y[1], -self.y[0]], ..*self })) } else { own }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stiffener_is_lost_only_with_its_root() {
        let plating = vec![([Point::new(4.0, 0.0), Point::new(6.0, 0.0)], 0.6)];
        let place = Place { mirrored: false, root: Some(Point::new(5.0, 0.0)), plating };
        let up_to = |y: f64| Damage { y: [-9.0, y], z: [0.0, 2.0] };
        assert_eq!([3.0, 4.5, 5.0].map(|y| up_to(y).takes(&place)), [0.0, 0.15, 1.0]);
        assert_eq!(up_to(3.0).takes(&Place { mirrored: true, ..place }), 0.5);
    }
}
