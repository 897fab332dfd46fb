//! Ties a report to the files that it was made from.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use serde::Serialize;
use sha2::{Digest, Sha256};

use crate::analysis::Analysis;
use crate::files;
use crate::report::lines::gathered;
use crate::source::SourceFile;

/// Hashes are SHA-256, in hexadecimal.
#[derive(Serialize)]
pub struct Fingerprint {
    /// Of a lone file, its own. Of several, that of their hashes, one to a line.
    hash: String,
    files: Vec<Hashed>,
}

#[derive(Serialize)]
struct Hashed {
    name: String,
    /// `None` for a table that cannot be read.
    hash: Option<String>,
}

impl Fingerprint {
    pub fn of(analysis: &Analysis) -> Fingerprint {
        let hashed = |path: &Path, hash| Hashed { name: shown(analysis, path), hash };
        let ships = analysis.files.iter().map(|file| hashed(&file.path, Some(of_text(file))));
        let tables = gathered(tables(analysis), PathBuf::clone).into_iter();
        let files: Vec<_> = ships.chain(tables.map(|same| hashed(&same[0], of_file(&same[0]).ok()))).collect();
        let hashes: Vec<&str> = files.iter().filter_map(|file| file.hash.as_deref()).collect();
        let hash = match hashes[..] {
            [only] => only.to_owned(),
            _ => hexadecimal(&Sha256::digest(hashes.join("\n") + "\n")),
        };
        Fingerprint { hash, files }
    }
}

/// From the ship's own folder, since a report leaves the machine that made it.
pub fn shown(analysis: &Analysis, path: &Path) -> String {
    let folder = analysis.files[0].path.parent().unwrap_or(Path::new(""));
    let climbed = folder.ancestors().enumerate().find_map(|(up, above)| Some((up, path.strip_prefix(above).ok()?)));
    let (up, rest) = climbed.unwrap_or((0, path));
    format!("{}{}", "../".repeat(up), rest.display()).replace('\\', "/")
}

pub fn file_name(analysis: &Analysis) -> String {
    shown(analysis, &analysis.files[0].path)
}

/// The FE results that the ship names.
fn tables(analysis: &Analysis) -> Vec<PathBuf> {
    let models = analysis.section_models().into_iter().flat_map(|section| &section.fe.models);
    let files = models.filter_map(|model| model.file.as_ref());
    files.map(|file| analysis.file(analysis.locate(file.span).file).included_path(&file.path)).collect()
}

/// Of the bytes that the text was read from.
fn of_text(file: &SourceFile) -> String {
    hexadecimal(&Sha256::digest(file.storage.encode(file.text()).unwrap_or_else(|| file.text().into())))
}

fn of_file(path: &Path) -> io::Result<String> {
    let (mut file, mut hasher) = (files::open(path).map_err(io::Error::other)?, Sha256::new());
    let mut chunk = vec![0; 1 << 16];
    loop {
        match file.read(&mut chunk)? {
            0 => return Ok(hexadecimal(&hasher.finalize())),
            length => hasher.update(&chunk[..length]),
        }
    }
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
