//! The S-N curves (Table C.1.6), and which of them an end connection takes (Table C.1.7).

use scantling_hull::profile::Form;
use scantling_hull::schema::Role;

use crate::fatigue::ends::End;
use crate::mechanics::damage::Curve;
use crate::trace::{Trace, lookup};
use Class::{F, F2};

/// From the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    D,
    E,
    F,
    F2,
    G,
}

impl Class {
    const ALL: [Class; 5] = [Class::D, Class::E, F, F2, Class::G];

    pub fn curve(self) -> Curve {
        let (K2, S_q) =
            [(1.52e12, 53.4), (1.04e12, 47.0), (0.63e12, 39.8), (0.43e12, 35.0), (0.25e12, 29.2)][self as usize];
        Curve { m: 3.0, K2, knee: Some((S_q, 2.0)) }
    }

    fn worse_by(self, steps: isize) -> Class {
        Class::ALL.get((self as usize).saturating_add_signed(steps)).copied().unwrap_or(self)
    }
}

/// A critical location's entry in the table.
#[derive(Clone, Copy)]
enum Entry {
    Plain(Class),
    /// F2, or F where the load is mostly axial (note 4).
    SoftHeel,
    /// The same, but notes 1 and 2 do not apply (note 5).
    Collar,
    /// No stiffener on the web, and no collar (note 7).
    Slot,
}

/// Locations A and B, by the number of the sketch.
#[rustfmt::skip]
const TABLE: [[Entry; 2]; 32] = {
    use Entry::{Collar, Slot, SoftHeel};
    let (f, f2) = (Entry::Plain(F), Entry::Plain(F2));
    [
        [f2, f2], [f2, SoftHeel], [f, f2], [f, SoftHeel], [f, f], [f2, SoftHeel], [f2, f2], [f2, f2],
        [f2, f], [f2, f2], [f, f2], [f2, f], [f2, f2], [f2, SoftHeel], [f2, f2], [f2, f],
        [f, f2], [f, SoftHeel], [f, f], [f, f2], [f, f2], [f, SoftHeel], [f, f], [f, f2],
        [f2, Collar], [f, Collar], [f2, Collar], [f2, Collar], [f, Collar], [f, Collar], [Collar, Collar], [Slot, Slot],
    ]
};

/// The worse of the connection's two locations. `near_deck` is on the deck, or within 0.1 D below its edge.
pub fn of(end: &End, near_deck: bool, trace: &mut Trace) -> Class {
    let short = end.connection.attachment.is_some_and(|length| length <= 150.0);
    let at_the_edge = match end.shape.form {
        Form::Flat => true,
        Form::Tee => false,
        Form::Bulb | Form::RolledAngle | Form::BuiltAngle => end.connection.clearance.is_none_or(|gap| gap < 8.0),
    };
    let axial = if near_deck { F } else { F2 };
    let welded =
        |tabled: Class, best: Class| tabled.worse_by(-isize::from(short)).min(best).worse_by(at_the_edge.into());
    let class = |entry: &Entry| match *entry {
        Entry::Plain(class) => welded(class, class),
        Entry::SoftHeel => welded(F2, axial),
        Entry::Collar => axial,
        Entry::Slot if end.role == Role::Deck => F,
        Entry::Slot => Class::E,
    };
    let entries = TABLE.get(end.sketch.wrapping_sub(1)).into_iter().flatten();
    let class = entries.map(class).max().unwrap_or(Class::G);
    let notes = [
        (short && end.sketch < 31, "; one class better for an attachment of up to 150 mm"),
        (at_the_edge && end.sketch < 31, "; one class worse for a weld within 8 mm of the flange's edge"),
        (near_deck, "; the load counts as axial"),
    ];
    let notes = || notes.iter().filter(|note| note.0).map(|note| note.1).collect::<String>();
    lookup!(trace, Text, "Table C.1.7", K2: "" = class.curve().K2, "curve {class:?}, the worse location of type {}{}", end.sketch, notes());
    debug_assert!(K2 > 0.0);
    class
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_curve_bends_at_ten_million_cycles() {
        for Curve { m, K2, knee } in Class::ALL.map(Class::curve) {
            let cycles = K2 / knee.unwrap().0.powf(m);
            assert!((cycles / 1e7 - 1.0).abs() < 0.005, "{cycles}");
        }
    }
}
