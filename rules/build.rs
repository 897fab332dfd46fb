//! Makes each edition's tables of rules from the `pub mod` lines of its `rules/mod.rs`, so that a rule is listed once.
//!
//! A macro could do it, but rustfmt and cargo-mutants do not follow a `mod` inside one.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const EDITIONS: [&str; 3] = ["csr_ot", "csr_bc", "csr_h"];

/// The rules above this line judge the whole ship.
const DIVIDER: &str = "// Of a section.";

fn entries(lines: &str) -> String {
    let names = lines.lines().filter_map(|line| line.strip_prefix("pub mod ")?.split(';').next());
    names.map(|name| format!("&rules::{name}::ENTRY, ")).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    for edition in EDITIONS {
        let path = format!("src/{edition}/rules/mod.rs");
        println!("cargo::rerun-if-changed={path}");
        let list = fs::read_to_string(&path)?;
        let (ship, section) = list.split_once(DIVIDER).ok_or_else(|| format!("{path} lacks the line `{DIVIDER}`"))?;
        let [ship, section] = [ship, section].map(entries);
        let tables = format!(
            "pub(crate) static BOOK: crate::edition::Book = crate::edition::Book::of::<loads::Loads>(&[{ship}]);\n\
             static SECTION_RULES: &[&Entry] = &[{section}];\n"
        );
        fs::write(folder.join(format!("{edition}.rs")), tables)?;
    }
    Ok(())
}
