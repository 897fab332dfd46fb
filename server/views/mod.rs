//! Check records as an editor shows them: hovers, inlay hints and code lenses.
