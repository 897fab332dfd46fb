//! Editor features that need the text and its names, on plain offsets.
