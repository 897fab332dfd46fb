//! Editor features on plain offsets: completion, navigation, outline and colouring. All work on half-typed text.

mod completion;
mod cursor;
mod members;
mod names;
mod nesting;
mod outline;
mod ranges;
mod rename;
mod signature;
mod tokens;

pub use completion::{Completion, CompletionKind, Completions, completions};
pub use names::{Occurrence, definition, include_links, occurrences, occurrences_across};
pub use outline::{Entry, outline};
pub use ranges::{Fold, folds, selections};
pub use rename::{prepare_rename, rename};
pub use signature::{SignatureHelp, signature_help};
pub use tokens::{Token, TokenKind, tokens};
