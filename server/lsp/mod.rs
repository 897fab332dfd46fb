//! The language server: protocol in, protocol out.

pub mod guard;
pub mod positions;
pub mod uris;
