//! Models as they are stored, damaged ones, and those past the limits.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::model::USUAL;
use super::{body, cut};
use crate::harness::{Folder, Run, utf16};

fn import(bytes: impl AsRef<[u8]>) -> Run {
    let folder = Folder::with(&[("secret.txt", "not for the model")]);
    folder.write("m.3docx", bytes);
    folder.run_capped("import m.3docx --x 50")
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn small() -> String {
    USUAL.model(&USUAL.plate(&[[0.0, 0.0], [5.0, 0.0]], 10.0), "").replace("Tern", "Måke")
}

#[test]
fn a_model_reads_the_same_however_it_is_stored() {
    let (model, expected) = (small(), cut(&small()).prints("ship \"Måke & Gull\"").stdout);
    let latin = format!("<?xml version='1.0' encoding='ISO-8859-1'?>\n{model}").chars().map(|own| own as u8).collect();
    let unprefixed = format!("\u{feff}<!-- a -->\r\n{}", model.replace("ocx:", "").replace('\n', "\r\n"));
    for bytes in [gzipped(model.as_bytes()), utf16(&model), gzipped(&utf16(&model)), latin, unprefixed.into_bytes()] {
        assert_eq!(body(&import(bytes).exits(0).stdout), body(&expected));
    }
}

#[test]
fn entities_are_not_expanded() {
    let model = small().replace("Måke", "&name;");
    for definition in [r#"SYSTEM "secret.txt""#, r#""&name;&name;""#] {
        let run = import(format!("<!DOCTYPE ocxXML [<!ENTITY name {definition}>]>\n{model}"));
        assert_eq!(run.exits(2).complains("DOCTYPE on line 1").stdout, "");
    }
    import(model).exits(2).complains("`Vessel` on line 1 is not sound XML");
}

#[test]
fn a_name_cannot_add_a_statement_or_steer_the_terminal() {
    let model = small()
        .replace(r#"name="plate""#, r#"name="a&#10;include &quot;x&quot;&#x9b;2J""#)
        .replace("Måke", "&quot; {&#13;");
    import(model).exits(0).omits("\ninclude").omits("\u{9b}").prints("ship \"' {\u{fffd} & Gull\" {");
}

#[test]
fn past_a_limit_a_model_is_refused() {
    let folder = Folder::with(&[("m.3docx", "<ocxXML>")]);
    std::fs::File::options().write(true).open(folder.path("m.3docx")).unwrap().set_len((1 << 30) + 1).unwrap();
    folder.run_capped("import m.3docx --x 1").exits(2).complains("it is larger than 1024 MB");

    let mut packed = gzipped(small().as_bytes());
    *packed.last_mut().unwrap() = 0x80;
    import(packed).exits(2).complains("unpacked it is larger than 1024 MB");
    import(format!("<ocxXML>\n{}", "<a>".repeat(100_000)))
        .exits(2)
        .complains("on line 2 its elements are nested more than 64 deep");
    import(format!("<ocxXML a='{}'/>", "0".repeat(9 << 20))).exits(2).complains("on line 1 is longer than 8 MB");
    let plates = USUAL
        .plate_within(&USUAL.polyline([(40.0, [0.0, 0.0]), (60.0, [0.0, 0.0]), (60.0, [1.0, 0.0])]), 9.0)
        .repeat(2001);
    import(USUAL.model(&USUAL.panel("P", &plates), "")).exits(2).complains("has 2001 plates");
}

#[test]
fn a_damaged_file_is_told_from_a_model() {
    let model = small();
    let mut packed = gzipped(model.as_bytes());
    packed.drain(100..200);
    import(packed).exits(2).complains("cannot import m.3docx: it is");
    import(&model[..model.find("</ocx:Vessel").unwrap()]).exits(2).complains("inside `Vessel`");
    import(model.replace("</ocx:Plate>", "")).exits(2).complains("not sound XML, on line");
    import("<html></html>").exits(2).complains("it starts with `html`, not `ocxXML`");
    import("").exits(2).complains("it holds no XML");
    import("PK\x03\x04").exits(2).complains("it is a zip archive");
    Folder::with(&[]).run("import none.3docx --x 1").exits(2).complains("there is no such file");
}
