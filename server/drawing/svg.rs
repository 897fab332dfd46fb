//! Writes SVG elements. Points are in sheet units with z up; only this file knows that SVG's y runs down.

use std::fmt::{self, Display, Write};

use scantling_hull::geometry::{Bounds, Point};

#[derive(Default)]
pub struct Svg(String);

/// One line of text, which can be measured before it is placed.
#[derive(Clone)]
pub struct Text {
    content: String,
    pub size: f64,
    colour: &'static str,
    bold: bool,
}

/// The attributes of an unfilled line.
#[derive(Clone, Copy)]
pub struct Pen<'a> {
    pub colour: &'a str,
    pub width: f64,
    pub dashes: Option<&'static str>,
}

/// Keeps a line's width when the viewer zooms, so that the true shape under it shows.
pub const STEADY: &str = "vector-effect=\"non-scaling-stroke\"";

impl Svg {
    pub fn write(&mut self, markup: fmt::Arguments) {
        // Writing to a `String` cannot fail.
        let _ = self.0.write_fmt(markup);
    }

    pub fn append(&mut self, other: Svg) {
        self.0 += &other.0;
    }

    pub fn group(&mut self, attributes: impl Display, content: impl FnOnce(&mut Svg)) {
        self.write(format_args!("<g {attributes}>"));
        content(self);
        self.0 += "</g>\n";
    }

    pub fn title(&mut self, lines: &[String]) {
        let lines: Vec<String> = lines.iter().map(|line| escaped(line)).collect();
        self.write(format_args!("<title>{}</title>", lines.join("\n")));
    }

    pub fn path(&mut self, data: &str, attributes: impl Display) {
        self.write(format_args!("<path d=\"{data}\" {attributes}/>"));
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, attributes: impl Display) {
        self.path(&open_path(points), attributes);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, attributes: impl Display) {
        let (x, y) = (Number(centre.y), Number(-centre.z));
        self.write(format_args!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" {attributes}/>"));
    }

    pub fn rectangle(&mut self, bounds: Bounds, attributes: impl Display) {
        let [x, y, width, height] = view_box(bounds);
        self.write(format_args!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" {attributes}/>"));
    }

    /// `textLength` holds it to its measured width in whatever font the viewer has.
    pub fn text(&mut self, text: &Text, centre: Point, along: Point) {
        let start = centre - along * (text.width() / 2.0) - along.left() * (0.35 * text.size);
        let (x, y, width) = (Number(start.y), Number(-start.z), Number(text.width()));
        self.write(format_args!("<text x=\"{x}\" y=\"{y}\" font-size=\"{}\" fill=\"{}\"", text.size, text.colour));
        self.write(format_args!(" textLength=\"{width}\" lengthAdjust=\"spacingAndGlyphs\""));
        if text.bold {
            self.0 += " font-weight=\"bold\"";
        }
        if along.z.abs() > 1e-6 {
            let angle = Number(-along.z.atan2(along.y).to_degrees());
            self.write(format_args!(" transform=\"rotate({angle} {x} {y})\""));
        }
        self.write(format_args!(">{}</text>\n", escaped(&text.content)));
    }

    /// Level text that starts at `left`, which is at its mid-height.
    pub fn text_from(&mut self, text: &Text, left: Point) {
        self.text(text, left + RIGHT * (text.width() / 2.0), RIGHT);
    }

    pub fn into_document(self, sheet: Bounds, paper: &str, name: &str) -> String {
        let (mut document, [x, y, width, height]) = (Svg::default(), view_box(sheet));
        document.write(format_args!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{x} {y} {width} {height}\" role=\"img\" \
             aria-label=\"{}\" font-family=\"Arial, Helvetica, sans-serif\" fill=\"none\">\n",
            escaped(name)
        ));
        document.rectangle(sheet, format_args!("fill=\"{paper}\""));
        document.append(self);
        document.0 + "</svg>\n"
    }
}

pub const RIGHT: Point = Point::new(1.0, 0.0);
pub const UP: Point = Point::new(0.0, 1.0);

fn view_box(bounds: Bounds) -> [Number; 4] {
    let size = bounds.max - bounds.min;
    [bounds.min.y, -bounds.max.z, size.y, size.z].map(Number)
}

pub fn open_path(points: impl IntoIterator<Item = Point>) -> String {
    let mut data = Svg::default();
    for (index, point) in points.into_iter().enumerate() {
        data.write(format_args!("{}{} {}", if index == 0 { 'M' } else { 'L' }, Number(point.y), Number(-point.z)));
    }
    data.0
}

pub fn closed_path(points: impl IntoIterator<Item = Point>) -> String {
    open_path(points) + "Z"
}

/// The attribute that takes a shape's y and z to these unit directions, from `origin`.
pub fn transform(origin: Point, y: Point, z: Point) -> String {
    let (left, top) = (Number(origin.y), Number(-origin.z));
    format!("transform=\"matrix({:.4} {:.4} {:.4} {:.4} {left} {top})\"", y.y, -y.z, -z.y, z.z)
}

impl Text {
    pub fn new(content: &str, size: f64, colour: &'static str) -> Text {
        Text { content: printable(content), size, colour, bold: false }
    }

    pub fn bold(self) -> Text {
        Text { bold: true, ..self }
    }

    /// Near enough to Arial's.
    pub fn width(&self) -> f64 {
        let ems = |character: char| match character {
            ' ' | '.' | ',' | ':' | ';' | '/' | '\'' | 'i' | 'j' | 'l' | 'f' | 't' | 'I' => 0.29,
            '(' | ')' | '-' | 'r' => 0.35,
            'm' | 'w' | 'M' | 'W' => 0.84,
            'A'..='Z' => 0.68,
            '…' | '\u{1100}'..='\u{11ff}' | '\u{2e80}'.. => 1.0,
            _ => 0.56,
        };
        self.content.chars().map(ems).sum::<f64>() * self.size * if self.bold { 1.06 } else { 1.0 }
    }
}

impl<'a> Pen<'a> {
    pub fn new(colour: &'a str, width: f64) -> Pen<'a> {
        Pen { colour, width, dashes: None }
    }

    pub fn dashed(self, dashes: &'static str) -> Pen<'a> {
        Pen { dashes: Some(dashes), ..self }
    }
}

impl Display for Pen<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "stroke=\"{}\" stroke-width=\"{}\"", self.colour, Number(self.width))?;
        self.dashes.map_or(Ok(()), |dashes| write!(f, " stroke-dasharray=\"{dashes}\""))
    }
}

/// To two decimals. Whole numbers print several times faster than floats do, and are never NaN.
struct Number(f64);

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hundredths = (self.0 * 100.0).round() as i64;
        let (sign, size) = (if hundredths < 0 { "-" } else { "" }, hundredths.unsigned_abs());
        match size % 100 {
            0 => write!(f, "{sign}{}", size / 100),
            fraction => write!(f, "{sign}{}.{fraction:02}", size / 100),
        }
    }
}

/// Spells out the characters that XML forbids, or that would reorder the text around them.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let is_hidden =
            matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}');
        if character.is_control() || is_hidden {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

pub fn escaped(text: &str) -> String {
    // XML has no way of writing these two.
    printable(text)
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// A user's name, cut to what a label has room for.
pub fn shortened(name: &str, most: usize) -> String {
    match name.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.to_owned(),
    }
}
