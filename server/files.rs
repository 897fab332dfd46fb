//! Opening a file that a user names, and telling its encoding.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// The error is a clause that can follow "cannot read FILE: ".
pub fn open(path: &Path) -> Result<File, String> {
    // Asked before opening, since opening a pipe would wait for its writer.
    let metadata = fs::metadata(path).map_err(describe)?;
    if !metadata.is_file() {
        return Err(if metadata.is_dir() { "it is a folder" } else { "it is not an ordinary file" }.into());
    }
    File::open(path).map_err(describe)
}

pub fn describe(error: io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".into(),
        io::ErrorKind::PermissionDenied => "permission is denied".into(),
        _ => error.to_string(),
    }
}

/// The encoding that a byte order mark names, with the mark's length; or UTF-16, which its zeros give away.
pub fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let has_zeros =
        |parity: usize| 4 * bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len();
    Encoding::for_bom(bytes)
        .or_else(|| has_zeros(1).then_some((UTF_16LE, 0)))
        .or_else(|| has_zeros(0).then_some((UTF_16BE, 0)))
}
