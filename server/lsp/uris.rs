//! URIs to and from paths. Editors spell one file's URI in several ways, so documents are known by path.
//!
//! A document that is not a file, such as `untitled:Untitled-1`, has its whole URI for a path. That path is not
//! absolute, and so it cannot be taken for a file's.

use std::path::{Path, PathBuf};

use tower_lsp::lsp_types::Url;

/// The same path for every spelling of a URI.
pub fn to_path(url: &Url) -> PathBuf {
    Platform::HOST.path(url).into()
}

/// `None` for a relative path. For an open document, answer with the URI that the editor sent instead.
pub fn to_url(path: &Path) -> Option<Url> {
    Platform::HOST.url(path.to_str()?)
}

/// Equal for any two paths to one file, without asking the disk: `..` is resolved, and on Windows case is ignored.
pub fn key(path: &Path) -> PathBuf {
    path.to_str().map_or_else(|| path.into(), |path| Platform::HOST.key(path).into())
}

/// Paths are handled as text, so that the rules of either platform can be tested on the other.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    Unix,
    Windows,
}

impl Platform {
    const HOST: Self = if cfg!(windows) { Self::Windows } else { Self::Unix };

    fn path(self, url: &Url) -> String {
        let path = percent_decoded(url.path());
        let relative = path.trim_start_matches(['/', '\\']);
        let absolute = match (self, url.host_str()) {
            _ if url.scheme() != "file" => None,
            (Self::Unix, None) => Some(path),
            (Self::Unix, Some(_)) => None,
            (Self::Windows, Some(server)) => Some(format!("//{server}/{relative}")),
            (Self::Windows, None) if starts_with_drive(relative) => Some(relative.to_owned()),
            // Some editors write a share as `file:////server/share`.
            (Self::Windows, None) => Some(format!("//{relative}")),
        };
        absolute.as_deref().and_then(|path| self.locate(path)).map_or_else(|| url.to_string(), |file| file.path())
    }

    fn url(self, path: &str) -> Option<Url> {
        match self.locate(path) {
            Some(file) => file.url(),
            None => Url::parse(path).ok().filter(|_| !starts_with_drive(path)),
        }
    }

    fn key(self, path: &str) -> String {
        match self.locate(path) {
            Some(file) if self == Self::Windows => file.path().to_lowercase(),
            Some(file) => file.path(),
            None => path.to_owned(),
        }
    }

    /// `None` unless the path is absolute.
    fn locate(self, path: &str) -> Option<Location> {
        if self == Self::Unix {
            return Some(Location::new(Root::Slash, path.strip_prefix('/')?));
        }
        // `std::fs::canonicalize` puts `\\?\` in front.
        let path = path.replace('\\', "/").replacen("//?/UNC/", "//", 1);
        let path = path.strip_prefix("//?/").unwrap_or(&path);
        if starts_with_drive(path) {
            let (drive, rest) = path.split_once('/').unwrap_or((path, ""));
            return (drive.len() == 2).then(|| Location::new(Root::Drive(drive.to_ascii_uppercase()), rest));
        }
        let (server, rest) = path.strip_prefix("//")?.split_once('/')?;
        let (share, rest) = rest.split_once('/').unwrap_or((rest, ""));
        Some(Location::new(Root::Share { server: server.to_lowercase(), share: share.to_owned() }, rest))
    }
}

enum Root {
    Slash,
    /// With its colon.
    Drive(String),
    Share {
        server: String,
        share: String,
    },
}

struct Location {
    root: Root,
    names: Vec<String>,
}

impl Location {
    fn new(root: Root, below_root: &str) -> Self {
        let mut names = Vec::new();
        for name in below_root.split('/') {
            match name {
                "" | "." => {}
                ".." => drop(names.pop()),
                _ => names.push(name.to_owned()),
            }
        }
        Self { root, names }
    }

    fn path(&self) -> String {
        match &self.root {
            Root::Slash => format!("/{}", self.names.join("/")),
            Root::Drive(drive) => format!(r"{drive}\{}", self.names.join(r"\")),
            Root::Share { server, share } => format!(r"\\{server}\{share}\{}", self.names.join(r"\")),
        }
    }

    fn url(&self) -> Option<Url> {
        let root = match &self.root {
            Root::Slash => String::new(),
            Root::Drive(drive) => format!("/{drive}"),
            Root::Share { server, share } => format!("{server}/{}", percent_encoded(share)),
        };
        let names: Vec<_> = self.names.iter().map(|name| percent_encoded(name)).collect();
        Url::parse(&format!("file://{root}/{}", names.join("/"))).ok()
    }
}

fn starts_with_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic())
}

/// Escapes all that VS Code escapes, which is more than `Url` would.
fn percent_encoded(name: &str) -> String {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-._~".contains(&byte);
    name.bytes().map(|byte| if is_plain(byte) { char::from(byte).into() } else { format!("%{byte:02X}") }).collect()
}

fn percent_decoded(text: &str) -> String {
    let digit = |byte: &u8| char::from(*byte).to_digit(16).and_then(|digit| u8::try_from(digit).ok());
    let mut bytes = Vec::with_capacity(text.len());
    let mut rest = text.as_bytes();
    while let Some(&byte) = rest.split_off_first() {
        match (byte, rest.first().and_then(digit), rest.get(1).and_then(digit)) {
            (b'%', Some(high), Some(low)) => {
                bytes.push(high * 16 + low);
                rest = &rest[2..];
            }
            _ => bytes.push(byte),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::Platform::{Unix, Windows};
    use super::*;

    /// Every spelling gives `path`, and `path` gives the first spelling.
    #[track_caller]
    fn names(platform: Platform, path: &str, spellings: &[&str]) {
        for spelling in spellings {
            assert_eq!(platform.path(&Url::parse(spelling).unwrap()), path, "{spelling}");
        }
        assert_eq!(platform.url(path).unwrap().as_str(), spellings[0]);
    }

    #[test]
    fn unix_paths() {
        let spellings = [
            "file:///a%20b/%5B%C3%B8%5D.ship",
            "file:///a b/[ø].ship",
            "file://localhost/a%20b//c/../%5b%c3%b8%5d.ship",
        ];
        names(Unix, "/a b/[ø].ship", &spellings);
        names(Unix, r"/100%/#1?\.ship", &["file:///100%25/%231%3F%5C.ship", "file:///100%/%231%3f%5c.ship"]);
        names(Unix, "/", &["file:///"]);
    }

    #[test]
    fn windows_drives() {
        let spellings = ["file:///C:/Ships/a.ship", "file:///c%3A/Ships/a.ship", "file:///c%3a/Ships%5Ca.ship"];
        names(Windows, r"C:\Ships\a.ship", &spellings);
        names(Windows, r"C:\", &["file:///C:/", "file:///c%3A"]);
    }

    #[test]
    fn windows_shares() {
        let spellings = ["file://yard/Hull%201/a.ship", "file://YARD/Hull 1/a.ship", "file:////yard/Hull%201/a.ship"];
        names(Windows, r"\\yard\Hull 1\a.ship", &spellings);
        names(Windows, r"\\wsl$\Debian\a.ship", &["file://wsl$/Debian/a.ship", "file://wsl%24/Debian/a.ship"]);
    }

    #[test]
    fn documents_that_are_not_files_keep_their_uri() {
        for uri in ["untitled:Untitled-1", "untitled:/c%3A/a.ship", "git:/ships/a.ship?ref=HEAD"] {
            names(Unix, uri, &[uri]);
            names(Windows, uri, &[uri]);
            assert!(!to_path(&Url::parse(uri).unwrap()).is_absolute());
        }
        names(Unix, "file://yard/a.ship", &["file://yard/a.ship"]);
    }

    #[test]
    fn relative_paths_have_no_uri() {
        assert_eq!(Unix.url("ships/a.ship"), None);
        assert_eq!(Windows.url(r"ships\a.ship"), None);
        assert_eq!(Windows.url("C:a.ship"), None);
    }

    #[test]
    fn keys_ignore_what_the_platform_ignores() {
        for path in [r"c:/SHIPS/parts\..\Dæk.ship", r"\\?\C:\Ships\.\DÆK.ship", r"C:\..\Ships\dæk.ship"] {
            assert_eq!(Windows.key(path), r"c:\ships\dæk.ship");
        }
        assert_eq!(Windows.key(r"\\?\UNC\Yard\Hulls\..\a.ship"), r"\\yard\hulls\a.ship");
        assert_eq!(Unix.key("/Ships/parts/.././A.ship"), "/Ships/A.ship");
    }

    #[test]
    fn a_path_on_this_platform_comes_back() {
        let path = std::env::temp_dir().join("dæk 1.ship");
        assert_eq!(key(&to_path(&to_url(&path).unwrap())), key(&path));
    }
}
