//! The manual's pages as files, so that a diagnostic can link to its rule with no network.

use std::collections::HashMap;
use std::fs;
use std::sync::{Mutex, PoisonError};

use etcetera::BaseStrategy;
use tower_lsp::lsp_types::Url;

use super::uris;
use crate::manual;
use crate::source::write_atomically;

#[derive(Default)]
pub struct RulePages(Mutex<HashMap<&'static str, Option<Url>>>);

impl RulePages {
    /// `None` if the code has no page, or the cache folder cannot be written.
    pub fn url(&self, code: &'static str) -> Option<Url> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        known.entry(code).or_insert_with(|| written(code)).clone()
    }
}

fn written(code: &str) -> Option<Url> {
    let page = manual::rule_page(code)?;
    let cache = etcetera::choose_base_strategy().ok()?.cache_dir();
    let folder = cache.join("scantling").join(env!("CARGO_PKG_VERSION")).join("rules");
    let path = folder.join(format!("{code}.md"));
    if !fs::read(&path).is_ok_and(|old| old == page.as_bytes()) {
        let written = fs::create_dir_all(&folder).and_then(|()| write_atomically(&path, page.as_bytes()));
        written.inspect_err(|error| eprintln!("cannot write {}: {error}", path.display())).ok()?;
    }
    uris::to_url(&path)
}
