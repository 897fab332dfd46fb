use scantling_syntax::{Tree, quote_name};

use crate::SAMPLE;
use crate::outline::outline;

#[track_caller]
fn reads(text: &str, expected: &str) {
    assert_eq!(Tree::parse(text).errors(), [], "{text}");
    assert_eq!(outline(text), expected);
}

#[track_caller]
fn value(text: &str, expected: &str) {
    reads(&format!("a = {text}"), &format!("a = {expected}"));
}

#[test]
fn statement_parts() {
    reads("", "");
    reads("strake A = 20 AH36, to y 7", "strake A = [20 AH36], to [y: 7]");
    reads(r#"allow "id", because "why""#, "allow <id>, because <why>");
    reads("a, at -0.5, from (b+c), every pitch", "a, at [-0.5], from ([b Add c]), every pitch");
    reads("a { b { c = 1 } }\nd {}", "a {b {c = 1}}; d {}");
    reads("length 321.58", "length 321.58");
}

#[test]
fn names() {
    for name in ["1", "1A", "2.1", "3x4", "L1x2", "dæk_2", "船底", "y", "_a"] {
        reads(&format!("strake {name} = 1"), &format!("strake {name} = 1"));
    }
}

#[test]
fn precedence() {
    value("1 + 2 * 3 - 4 / 5", "[[1 Add [2 Multiply 3]] Subtract [4 Divide 5]]");
    value("-2 m * 3", "[[-[2 m]] Multiply 3]");
    value("Y 1 + 2 .. z -3 -> b", "[[[Y: [1 Add 2]] .. [z: [-3]]] -> b]");
    value("frame a mm", "[frame: [a mm]]");
    value("(y, 2 * z - 1)", "(y, [[2 Multiply z] Subtract 1])");
    value(r#"20 mm "my steel""#, "[[20 mm] <my steel>]");
}

#[test]
fn numbers_and_units() {
    value(".5", "0.5");
    value("6.5e6", "6500000");
    value("1..2", "[1 .. 2]");
    value("850mm", "[850 mm]");
    value("20EH36", "[20 EH36]");
    value("3000/2/2", "[[3000 Divide 2] Divide 2]");
    value("2 m/span", "[[2 m] Divide span]");
    for unit in ["t/m3", "kg/m³", "kN/m2", "KN/M2", "N/mm²", "N/m2", "kg/mm2", "m/s", "kN.m", "t/m", "m²", "%"] {
        value(&format!("1 {unit}"), &format!("[1 {unit}]"));
    }
}

#[test]
fn profiles() {
    value("L 475x11+150x25 AH32", "[L[[475.0, 11.0], [150.0, 25.0]] AH32]");
    value("L 400X100×11.5 x 16", "L[[400.0, 100.0, 11.5, 16.0]]");
    value("HP220x12.5", "HP[[220.0, 12.5]]");
    value("tank2x4", "tank2x4");
}

#[test]
fn dates_and_strings() {
    value("2011-03-15", "date(2011 3 15)");
    value(r#""C:\new\# {ships}\""#, r"<C:\new\# {ships}\>");
    value(r#""5'""#, "<5'>");
}

#[test]
fn line_ends() {
    for end in ["\n", "\r\n", "\r"] {
        reads(&"a = 1, # why\nb 2\nc = d ->\n\n # then\n e\nf".replace('\n', end), "a = 1, b 2; c = [d -> e]; f");
    }
    reads("a,\n  b 1 {\n}", "a, b 1 {}");
}

#[test]
fn byte_order_mark_and_no_break_spaces() {
    reads("\u{FEFF}a\u{A0}=\u{202F}1\u{A0}m", "a = [1 m]");
}

#[test]
fn ranges_are_byte_offsets_without_trivia() {
    let text = "  # ø\n  strake \"Å\" = 20 A, to y 7 # end\n";
    let statement = &Tree::parse(text).statements()[0];
    assert_eq!(&text[statement.range], "strake \"Å\" = 20 A, to y 7");
    assert_eq!(&text[statement.name.as_ref().unwrap().range], "\"Å\"");
    assert_eq!(&text[statement.value.as_ref().unwrap().range], "20 A");
    assert_eq!(&text[statement.clauses[0].keyword.range], "to");
    assert_eq!(&text[statement.clauses[0].value.range], "y 7");
}

#[test]
fn a_tree_can_be_shared_between_threads() {
    let tree = Tree::parse(SAMPLE);
    let count = std::thread::scope(|scope| scope.spawn(|| tree.statements().len()).join().unwrap());
    assert_eq!((count, tree.errors()), (5, &[][..]));
}

#[test]
fn names_are_quoted_only_when_needed() {
    for name in ["deck", "1", "1A", "dæk"] {
        assert_eq!(quote_name(name), name);
    }
    for name in ["", "A 1", "A-1", "No.3", "#4", "t/m3", " a"] {
        assert_eq!(quote_name(name), format!("\"{name}\""));
    }
    assert_eq!(quote_name("6\" pipe\n2"), "\"6' pipe 2\"");
}
