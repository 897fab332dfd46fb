//! The ship as plain data. Lengths are in m, and thicknesses, profiles and stiffener spacings in mm.

mod facing;
mod fatigue;
mod hold;
mod item;
mod limits;
mod material;
mod section;
mod ship;
mod transverse;

pub use fatigue::*;
pub use hold::*;
pub use item::*;
pub use limits::*;
pub use material::*;
pub use section::*;
pub use ship::*;
pub use transverse::*;

use crate::span::Span;
use crate::units::Unit;

/// A value, and whether the designer gave it or it is a default.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stated<T> {
    pub value: T,
    pub given: bool,
}

impl<T> Stated<T> {
    pub fn or(given: Option<T>, default: T) -> Stated<T> {
        Stated { given: given.is_some(), value: given.unwrap_or(default) }
    }
}

/// Where a statement stands.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Origin {
    /// Its name, or its keyword if it has none.
    pub head: Span,
    /// All of it, with its block.
    pub whole: Span,
}

/// An `allow` statement.
#[derive(Clone, Debug, PartialEq)]
pub struct Waiver {
    pub rule: String,
    pub reason: String,
    pub origin: Origin,
}

/// The text to replace in order to change a size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    pub span: Span,
    /// The unit that follows the span, and stays.
    pub unit: Option<Unit>,
}

/// Where a size and its grade are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SizeSource {
    pub size: Slot,
    /// `None` when one `let` gives both size and grade.
    pub grade: Option<Span>,
    /// The value of the `let` that gives the size, if one does.
    pub size_definition: Option<Slot>,
    /// The grade in the `let` that gives it, if one does.
    pub grade_definition: Option<Span>,
}

/// Declares an index into one of the model's lists.
macro_rules! id {
    ($name:ident indexes $owner:ty { $field:ident: $item:ty }, all by $all:ident) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub usize);

        impl std::ops::Index<$name> for $owner {
            type Output = $item;
            fn index(&self, id: $name) -> &$item {
                &self.$field[id.0]
            }
        }

        impl std::ops::IndexMut<$name> for $owner {
            fn index_mut(&mut self, id: $name) -> &mut $item {
                &mut self.$field[id.0]
            }
        }

        impl $owner {
            pub fn $all(&self) -> impl Iterator<Item = $name> + Clone + use<> {
                (0..self.$field.len()).map($name)
            }
        }
    };
}
pub(crate) use id;
