//! The page as text. `editors/test report` tries it in a browser.

use sha2::{Digest, Sha256};

use crate::harness::*;

fn page(ship: &str) -> Run {
    Folder::of(ship).run("report a.ship --format html").exits(0)
}

fn sha256(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// From the first `start` to the `end` after it.
#[track_caller]
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start).unwrap().1.split_once(end).unwrap().0
}

#[test]
fn the_page_has_every_part_and_is_the_same_each_time() {
    let folder = Folder::of(TANKER);
    folder.run("report a.ship -o a.html").exits(0);
    let mut run = folder.run("report a.ship --format html");
    assert!(run.stdout == folder.read("a.html"));
    for part in [
        "CSR-OT",
        concat!("scantling ", env!("CARGO_PKG_VERSION")),
        "not class approval",
        "<td>length<td>174 m<td>given",
        "<td>bilge_keels<td>true<td>default",
        "data-member=\"midship/bottom/K\"",
        "Bending moment, at sea",
        "Shear force, in harbour",
        "From the sea",
        "Moment against curvature",
        "σ<sub>perm</sub>",
        "Nothing is waived.",
        "only partly checked",
    ] {
        run = run.prints(part);
    }
    assert!(!between(&run.stdout, "<main>", "</main>").contains("NaN"));
    run.omits("id=\"verdict\" class=\"pass\"").omits("id=\"failures\"").omits("above capacity</b>");
}

#[test]
fn every_rule_and_every_failure_of_the_json_report_is_on_the_page() {
    let ship = tanker_with_keel("6 A");
    let (report, html) = (Folder::of(&ship).run("report a.ship --format json").json(), page(&ship).stdout);
    let verdict = format!("class=\"fail\">\n<strong>{} checks fail", report["summary"]["failed"]);
    assert!(html.contains(&verdict));
    let (failures, calculations) =
        (between(&html, "id=\"failures\"", "</table>"), between(&html, "id=\"calculations\"", "</section>"));
    for check in having(&report["checks"], &[("status", "fail"), ("member", KEEL)]) {
        let rule = check["rule"].as_str().unwrap();
        assert!(failures.contains(&format!("bottom/<wbr>K<td>{rule}")), "{rule}");
        assert!(calculations.contains(&format!("bottom/<wbr>K: {rule} <span class=\"outcome fail\">")), "{rule}");
    }
    for check in having(&report["checks"], &[("status", "pass")]) {
        assert!(calculations.contains(&format!(": {} <span", check["rule"].as_str().unwrap())), "{check}");
    }
}

#[test]
fn the_hash_is_of_the_files_as_they_are_saved() {
    let (ship, section) = BOX.split_at(BOX.find("section").unwrap());
    let (root, part) = (format!("{ship}include \"../box.ship\"\n"), utf16(&section.replace('\n', "\r\n")));
    let folder = Folder::with(&[("hull/a.ship", &root)]);
    folder.write("box.ship", &part);
    let of_both = sha256(format!("{}\n{}\n", sha256(&root), sha256(&part)));
    let run = Run::of(folder.command("report --format html").arg(folder.path("hull/a.ship")));
    run.prints(&sha256(&part)).prints(&format!("id=\"hash\">{of_both}<")).prints("<td>..&#x2f;box.ship<");
    page(BOX).prints(&format!("id=\"hash\">{}<", sha256(BOX)));
}

#[test]
fn a_page_never_claims_more_than_was_checked() {
    page(BOX).prints("No rule was checked").prints("Moment against curvature").omits("Bending moment");
    page(&tanker_with_keel("16 XH99")).prints("do not rely on this report").prints("a.ship:");
    page(&TANKER.replacen("length = 174", "length = 140", 1)).prints("id=\"verdict\" class=\"fail\"");
    page(tanker_in_two().0).prints("id=\"verdict\"").omits("id=\"verdict\" class=\"pass\"");
}

#[test]
fn a_waiver_shows_its_reason_as_text() {
    let reason = "</td><script>\u{202e}{{ name }}";
    let waiver = format!("panel bottom {{\nallow \"minimum-thickness\", because \"{reason}\"");
    let html = page(&tanker_with_keel("6 AH32").replacen("panel bottom {", &waiver, 1)).stdout;
    assert!(
        between(&html, "id=\"waivers\"", "</section>").contains("&lt;&#x2f;td&gt;&lt;script&gt;\u{fffd}{{ name }}")
    );
    assert_eq!(html.matches("<script").count(), 1);
}

#[test]
fn the_verdict_says_what_the_settings_changed() {
    let folder = Folder::with(&[("a.ship", TANKER), ("scantling.toml", "max_utilisation = 0.9\n")]);
    let html = folder.run("report a.ship --format html").exits(0).stdout;
    assert!(between(&html, "id=\"verdict\"", "</div>").contains("scantling.toml limits utilisation to 0.9"));
}
