//! The formats for CI, each against the rules of its own specification.

use std::collections::{HashMap, HashSet};

use roxmltree::{Document, Node};
use serde_json::{Value, json};

use crate::harness::*;

/// It means something in each of the formats.
const NAME: &str = "<b>&{0}[x](1)%0A::error::]]>🚢\u{1b}\u{ffff}";
const FILE: &str = "hull/ø 100%,[a].ship";

/// A repository whose ship has errors, a warning, and checks that cannot be made.
fn repository() -> Folder {
    let text = tanker_with_keel("9.5 AH32").replacen("strake K", &format!("strake \"{NAME}\""), 1);
    let text = text.replacen("MR product tanker\"", "::stop-commands::x ##[error]\"", 1);
    Folder::with(&[(FILE, &format!("{text}allow \"keel-width\", because \"old\"\n")), (".git/HEAD", "")])
}

fn array(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn diagnostics(folder: &Folder) -> Vec<Value> {
    let found = array(&folder.run("check --format json").json()["diagnostics"]).to_vec();
    assert_eq!(found.iter().map(|found| &found["severity"]).collect::<HashSet<_>>().len(), 3);
    found
}

/// What a SARIF viewer shows of a message with no arguments. A placeholder (3.11.5) or link (3.11.6) is a mistake.
fn shown(message: &Value) -> String {
    let (mut characters, mut text) = (message["text"].as_str().unwrap().chars(), String::new());
    while let Some(character) = characters.next() {
        text.push(match character {
            '{' | '}' => characters.next().filter(|&next| next == character).unwrap(),
            '\\' => characters.next().filter(|&next| "[]\\".contains(next)).unwrap(),
            '[' | ']' => panic!("a bare bracket in {message}"),
            _ => character,
        });
    }
    assert!(!text.is_empty());
    text
}

#[test]
fn sarif_has_every_finding_in_the_standard_s_terms() {
    let folder = repository();
    let (log, expected) = (folder.run("check --format sarif").exits(1).json(), diagnostics(&folder));
    let run = &log["runs"][0];
    assert_eq!(json!([log["version"], run["tool"]["driver"]["name"]]), json!(["2.1.0", "Scantling"]));
    // 3.14.27: a run with results in text files says what a column is.
    assert_eq!(run["columnKind"], "unicodeCodePoints");
    assert_eq!(
        json!([run["invocations"][0]["executionSuccessful"], run["invocations"][0]["exitCode"]]),
        json!([true, 1])
    );
    let (rules, results) = (array(&run["tool"]["driver"]["rules"]), array(&run["results"]));
    assert_eq!(rules.iter().map(|rule| &rule["id"]).collect::<HashSet<_>>().len(), rules.len());
    for rule in rules {
        assert_ne!(shown(&rule["shortDescription"]), shown(&rule["fullDescription"]));
        assert!(rule["help"]["text"].as_str().unwrap().contains(rule["id"].as_str().unwrap()));
    }
    assert_eq!(results.len(), expected.len());
    for (result, found) in results.iter().zip(&expected) {
        assert_eq!(
            [&result["ruleId"], &rules[result["ruleIndex"].as_u64().unwrap() as usize]["id"]],
            [&found["code"]; 2]
        );
        assert_eq!(result["level"], found["severity"].as_str().unwrap().replace("info", "note"));
        assert!(
            shown(&result["message"]).starts_with(&found["message"].as_str().unwrap().replace('\u{1b}', "\u{fffd}"))
        );
        let place = &result["locations"][0]["physicalLocation"];
        assert_eq!(
            ["startLine", "startColumn", "endLine", "endColumn"].map(|name| &place["region"][name]),
            ["line", "column", "end_line", "end_column"].map(|name| &found[name])
        );
        // 3.4.3: a reference by RFC 3986. 3.14.14: its base is absolute, and ends with a slash.
        assert_eq!(place["artifactLocation"]["uri"], "hull/%C3%B8%20100%25%2C%5Ba%5D.ship");
        let base = &run["originalUriBaseIds"][place["artifactLocation"]["uriBaseId"].as_str().unwrap()]["uri"];
        assert!(base.as_str().is_some_and(|base| base.starts_with("file:///") && base.ends_with('/')));
    }
}

#[test]
fn sarif_names_a_file_outside_the_repository_in_full() {
    let folder = Folder::with(&[("repository/.git/HEAD", ""), ("a b.ship", BOX)]);
    let log = Run::of(folder.command("check .. --format sarif").current_dir(folder.path("repository"))).json();
    let place = &log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"];
    assert!(place["uri"].as_str().is_some_and(|uri| uri.starts_with("file:///") && uri.ends_with("/a%20b.ship")));
    assert!(place.get("uriBaseId").is_none());
}

/// Level, properties and message of each line, read as GitHub's runner reads a workflow command.
fn commands(output: &str) -> Vec<(&str, HashMap<&str, String>, String)> {
    let decoded = |text: &str| text.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
    let commands = output.lines().map(|line| {
        let (head, message) = line.strip_prefix("::").unwrap().split_once("::").unwrap();
        let (level, properties) = head.split_once(' ').unwrap();
        assert!(["error", "warning", "notice"].contains(&level), "{line}");
        let properties = properties.split(',').map(|property| {
            let (name, value) = property.split_once('=').unwrap();
            assert!(["title", "file", "line", "endLine", "col", "endColumn"].contains(&name), "{line}");
            (name, decoded(&value.replace("%3A", ":").replace("%2C", ",")))
        });
        (level, properties.collect(), decoded(message))
    });
    commands.collect()
}

#[test]
fn github_gets_nothing_but_annotations() {
    let folder = repository();
    let output = folder.run("check --format github").exits(1).omits("\u{1b}").stdout;
    let (annotations, notices): (Vec<_>, Vec<_>) =
        commands(&output).into_iter().partition(|(level, ..)| *level != "notice");
    let expected: Vec<_> = diagnostics(&folder).into_iter().filter(|found| found["severity"] != "info").collect();
    assert_eq!(annotations.len(), expected.len());
    for ((level, properties, message), found) in annotations.iter().zip(&expected) {
        assert_eq!((*level, &*properties["file"]), (found["severity"].as_str().unwrap(), FILE));
        assert_eq!(
            [&properties["line"], &properties["col"]],
            [&found["line"].to_string(), &found["column"].to_string()]
        );
        assert!(message.contains(&found["message"].as_str().unwrap().replace('\u{1b}', "\u{fffd}")), "{message}");
    }
    assert!(notices[0].2.starts_with("Failed: "));
    assert!(notices[1].2.contains("::stop-commands::x") && notices[1].2.contains("\nNot checked:\n"));
}

#[test]
fn gitlab_gets_the_fields_that_it_requires_with_paths_from_the_top_of_the_repository() {
    let folder = repository();
    let report = Run::of(folder.command("check --format gitlab").current_dir(folder.path("hull"))).exits(1).json();
    let (entries, expected) = (array(&report), diagnostics(&folder));
    assert_eq!(entries.len(), expected.len());
    let severities = HashMap::from([("error", "major"), ("warning", "minor"), ("info", "info")]);
    for (entry, found) in entries.iter().zip(&expected) {
        assert_eq!(entry["description"], found["message"].as_str().unwrap().replace('\u{1b}', "\u{fffd}"));
        assert_eq!([&entry["check_name"], &entry["location"]["lines"]["begin"]], [&found["code"], &found["line"]]);
        assert_eq!(entry["severity"], severities[found["severity"].as_str().unwrap()]);
        assert_eq!(entry["location"]["path"], FILE);
    }
}

#[test]
fn fingerprints_are_distinct_and_outlast_a_move_and_a_change_of_size() {
    let fingerprints = |text: String| {
        let report = Folder::of(&format!("{text}}}\n}}\n")).run("check --format gitlab").json();
        let of = |code| having(&report, &[("check_name", code)]).into_iter().map(|entry| entry["fingerprint"].clone());
        (of("minimum-thickness").collect::<Vec<_>>(), of("syntax").collect::<HashSet<_>>())
    };
    let before = fingerprints(tanker_with_keel("9.5 AH32"));
    assert_eq!((before.0.len(), before.1.len()), (1, 2));
    assert_eq!(fingerprints(format!("# moved\n\n{}", tanker_with_keel("10 AH32"))), before);
}

fn named<'a, 'i>(parent: Node<'a, 'i>, name: &'a str) -> impl Iterator<Item = Node<'a, 'i>> {
    parent.descendants().filter(move |node| node.has_tag_name(name))
}

/// The element in each test case, or "pass", by the case's name. It checks the counts, and that names are distinct.
fn junit(xml: &str) -> HashMap<String, (String, String)> {
    let document = Document::parse(xml).unwrap();
    let root = document.root_element();
    assert!(root.has_tag_name("testsuites"));
    for suite in named(root, "testsuite").chain([root]) {
        let counted = [("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")];
        for (attribute, element) in &counted[..if suite == root { 3 } else { 4 }] {
            assert_eq!(suite.attribute(*attribute).unwrap(), named(suite, element).count().to_string());
        }
    }
    let cases = named(root, "testcase").map(|case| {
        assert!(case.has_attribute("classname") && case.children().filter(Node::is_element).count() <= 1);
        let outcome =
            case.first_element_child().map(|found| (found.tag_name().name().into(), found.text().unwrap().into()));
        (case.attribute("name").unwrap().to_owned(), outcome.unwrap_or(("pass".into(), String::new())))
    });
    let cases: HashMap<_, _> = cases.collect();
    assert_eq!(cases.len(), named(root, "testcase").count());
    cases
}

#[test]
fn a_junit_test_passes_only_if_every_check_of_its_rule_does() {
    let folder = repository();
    let cases = junit(&folder.run("check --format junit").exits(1).stdout);
    let report = Run::of(folder.command("report --format json").arg(FILE)).json();
    for check in array(&report["checks"]) {
        let rule = check["rule"].as_str().unwrap();
        let all_pass = having(&report["checks"], &[("rule", rule)]).iter().all(|check| check["status"] == "pass");
        assert_eq!(cases[rule].0 == "pass", all_pass, "{rule}");
    }
    assert_eq!([&cases["minimum-thickness"].0, &cases["unused-allow"].0], ["failure", "skipped"]);
    assert!(cases["minimum-thickness"].1.contains("<b>&{0}[x](1)%0A::error::]]>🚢"));
}

#[test]
fn junit_fails_exactly_when_the_run_does() {
    let folder = Folder::of(BOX);
    assert_eq!(junit(&folder.run("check --format junit").exits(0).stdout)["applicability"].0, "skipped");
    assert_eq!(junit(&folder.run("check --format junit --strict").exits(1).stdout)["applicability"].0, "failure");
}

#[test]
fn no_format_makes_a_run_that_read_nothing_look_clean() {
    let (folder, cause) = (Folder::with(&[]), "cannot read gone.ship: there is no such file");
    let run = |format| folder.run(&format!("check gone.ship --format {format}")).exits(2).complains(cause);
    let invocation = &run("sarif").json()["runs"][0]["invocations"][0];
    assert_eq!(invocation["executionSuccessful"], false);
    assert_eq!(shown(&invocation["toolExecutionNotifications"][0]["message"]), cause);
    assert_eq!(commands(&run("github").stdout)[0].0, "error");
    assert_eq!(having(&run("gitlab").json(), &[("severity", "blocker"), ("description", cause)]).len(), 1);
    assert_eq!(junit(&run("junit").stdout)["incomplete 1"], ("error".into(), cause.into()));
}

#[test]
fn a_report_goes_to_its_file_and_the_findings_to_the_screen() {
    let text = tanker_with_keel("9.5 AH32");
    let folder = Folder::of(&text);
    folder.run("check --format junit -o out.xml").exits(1).prints("error[minimum-thickness]").omits("<testsuite");
    assert_eq!(folder.read("out.xml"), folder.run("check --format junit").stdout);
    folder.run("check -o out.xml").exits(2).complains("--format");
    folder.run("check --format junit -o a.ship").exits(2).complains("left alone");
    assert_eq!(folder.read("a.ship"), text);
}
