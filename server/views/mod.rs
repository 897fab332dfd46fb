//! Check records as an editor shows them: hovers, inlay hints and code lenses. Reports build on these.

pub mod calculation;
mod hints;
mod hover;
mod lenses;
pub mod markdown;
pub(crate) mod standing;
pub(crate) mod statements;

pub use hints::{Hint, HintKind, inlay_hints};
pub use hover::{Hover, hover};
pub use lenses::{Lens, code_lenses};
