//! Writes small xlsx workbooks.

use std::io::{Cursor, Write};

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const LINKS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Each sheet is given as CSV.
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    archive(&sheets.iter().map(|&(name, text)| (name, sheet(text))).collect::<Vec<_>>())
}

/// The XML of a table that is given as CSV. What reads as a number is stored as one.
pub fn sheet(text: &str) -> String {
    let row = |(line, text): (u32, &str)| {
        let cell = |(column, text): (char, &str)| match text.parse::<f64>() {
            _ if text.is_empty() => String::new(),
            Ok(_) => format!(r#"<c r="{column}{line}"><v>{text}</v></c>"#),
            Err(_) => format!(r#"<c r="{column}{line}" t="inlineStr"><is><t>{text}</t></is></c>"#),
        };
        format!("<row r=\"{line}\">{}</row>\n", ('B'..).zip(text.split(',')).map(cell).collect::<String>())
    };
    let rows: String = (1..).zip(text.lines()).map(row).collect();
    format!(r#"<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>"#)
}

/// Each sheet is given as XML.
pub fn archive(sheets: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, bytes: &[u8]| {
        let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        archive.start_file(name, options).unwrap();
        archive.write_all(bytes).unwrap();
    };
    let (mut names, mut links) = (String::new(), String::new());
    for (id, (name, xml)) in (1..).zip(sheets) {
        names += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="s{id}"/>"#);
        links += &format!(r#"<Relationship Id="s{id}" Type="{LINKS}/worksheet" Target="worksheets/sheet{id}.xml"/>"#);
        add(&format!("xl/worksheets/sheet{id}.xml"), xml.as_ref());
    }
    let root = format!(r#"<Relationship Id="w" Type="{LINKS}/officeDocument" Target="xl/workbook.xml"/>"#);
    add("_rels/.rels", format!("<Relationships>{root}</Relationships>").as_bytes());
    let workbook = format!(r#"<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><sheets>{names}</sheets></workbook>"#);
    add("xl/workbook.xml", workbook.as_bytes());
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>").as_bytes());
    archive.finish().unwrap().into_inner()
}
