//! A bug in Scantling costs one request or one ship's checks, and never passes in silence.

use std::panic::{AssertUnwindSafe, catch_unwind};

/// `None` if `work` panics. The panic's message is then already on stderr, which editors keep as the server's log.
pub fn contained<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}

/// Lets the tests stage a bug, since no input is known to cause one. Only a debug build that was started with
/// `SCANTLING_TEST_PANICS` set heeds a comment such as `# panic in a request`.
pub fn staged(place: &str, text: &str) {
    if cfg!(debug_assertions) && std::env::var_os("SCANTLING_TEST_PANICS").is_some() {
        assert!(!text.contains(&format!("# panic in {place}")), "a test asked for this panic");
    }
}
