//! The drawing, and the designs that come with the program.

mod colours;
mod examples;
mod geometry;
mod labels;
mod sheet;
mod template;
