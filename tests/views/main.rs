//! Hovers, hints, lenses and fixes through the library: text in, text out.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod annotations;
mod design;
mod fatigue;
mod fe;
mod hovers;
mod parts;
mod refactors;
mod remedies;
mod shared;
mod sizes;
mod sweep;
mod waivers;
mod whole_ship;
