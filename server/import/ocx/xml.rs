//! XML as a stream of start tags, any of which can be taken with all that is inside it.
//!
//! Only the part that is taken is held in memory. Names lose their prefixes, which differ between exporters.

use std::io::{BufRead, Read, Take};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Error, Reader, XmlVersion};

const DEEPEST: usize = 64;
/// Bytes of one tag, comment or run of text.
const LONGEST_TAG: u64 = 8 << 20;
/// In one part that is taken, such as a plate.
const MOST_ELEMENTS: usize = 500_000;
const LARGEST_PART: usize = 64 << 20;
/// Bytes of an element's name.
const LONGEST_NAME: usize = 200;
/// Bulky, and of no use in cutting a section.
const NEVER_TAKEN: [&str; 4] = ["LimitedBy", "CurveLength", "SplitBy", "Penetration"];

pub struct Element {
    pub name: String,
    pub line: usize,
    /// Names and values in turn, each ended by a NUL, which XML cannot hold.
    attributes: String,
    pub children: Vec<Element>,
}

impl Element {
    pub fn attribute(&self, name: &str) -> Option<&str> {
        let mut parts = self.attributes.split('\0');
        std::iter::from_fn(|| parts.next().zip(parts.next())).find(|&(own, _)| own == name).map(|(_, value)| value)
    }

    /// Empty if there is none.
    pub fn text(&self, attribute: &str) -> &str {
        self.attribute(attribute).unwrap_or_default().trim()
    }

    /// What the exporter's user calls it.
    pub fn label(&self) -> String {
        let given = [self.text("name"), self.text("id")].into_iter().find(|text| !text.is_empty());
        given.map_or_else(|| format!("{} on line {}", self.name, self.line), |text| text.chars().take(80).collect())
    }

    pub fn child(&self, name: &str) -> Option<&Element> {
        self.children.iter().find(|child| child.name == name)
    }

    pub fn needed(&self, name: &str) -> Result<&Element, String> {
        self.child(name).ok_or_else(|| self.fault(format!("has no `{name}`")))
    }

    /// At any depth, but not inside one another.
    pub fn all(&self, name: &str) -> Vec<&Element> {
        let within = self.children.iter().map(|child| if child.name == name { vec![child] } else { child.all(name) });
        within.flatten().collect()
    }

    pub fn fault(&self, what: impl std::fmt::Display) -> String {
        format!("`{}` on line {} {what}", self.name, self.line)
    }
}

pub struct Stream {
    reader: Reader<Take<Box<dyn BufRead>>>,
    buffer: Vec<u8>,
    /// The last start tag, without its brackets, and the line on which it starts.
    tag: (String, usize),
    /// The names of the open elements, each after a `/`.
    open: String,
    depth: usize,
    line: usize,
}

enum Step {
    Start,
    End,
    Finish,
}

impl Stream {
    pub fn new(text: Box<dyn BufRead>) -> Stream {
        let mut reader = Reader::from_reader(text.take(LONGEST_TAG));
        reader.config_mut().expand_empty_elements = true;
        Stream { reader, buffer: Vec::new(), tag: (String::new(), 1), open: String::new(), depth: 0, line: 1 }
    }

    /// Moves to the next start tag at any depth, and tells whether there was one.
    pub fn advance(&mut self) -> Result<bool, String> {
        loop {
            match self.step()? {
                Step::Start => return Ok(true),
                Step::End => {}
                Step::Finish => return Ok(false),
            }
        }
    }

    pub fn name(&self) -> &str {
        self.open.rsplit('/').next().unwrap_or_default()
    }

    pub fn parent(&self) -> &str {
        self.open.rsplit('/').nth(1).unwrap_or_default()
    }

    pub fn is_within(&self, name: &str) -> bool {
        self.open.rsplit('/').skip(1).any(|open| open == name)
    }

    /// The current element without its children.
    pub fn head(&self) -> Result<Element, String> {
        let (tag, line) = (self.tag.0.as_str(), self.tag.1);
        let start = BytesStart::from_content(tag, tag.find([' ', '\t', '\r', '\n']).unwrap_or(tag.len()));
        let mut attributes = String::with_capacity(tag.len());
        let unsound = |error: Error| format!("`{}` on line {line} is not sound XML ({error})", self.name());
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| unsound(error.into()))?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(unsound)?;
            for part in [attribute.key.local_name().into_inner(), &value] {
                attributes.extend(part.split('\0').chain(["\0"]));
            }
        }
        Ok(Element { name: self.name().to_owned(), line, attributes, children: Vec::new() })
    }

    /// The current element with all that is inside it.
    pub fn whole(&mut self) -> Result<Element, String> {
        let (mut current, mut around) = (self.head()?, Vec::new());
        let (line, mut count, mut bytes) = (current.line, 0, 0);
        loop {
            match self.step()? {
                Step::Start if NEVER_TAKEN.contains(&self.name()) => self.skip()?,
                Step::Start if current.name == "NURBSSurface" && self.name() == "ControlPtList" => self.skip()?,
                Step::Start => {
                    (count, bytes) = (count + 1, bytes + self.tag.0.len());
                    if count > MOST_ELEMENTS || bytes > LARGEST_PART {
                        let size = LARGEST_PART >> 20;
                        return Err(format!("the part on line {line} has over {MOST_ELEMENTS} elements or {size} MB"));
                    }
                    around.push(std::mem::replace(&mut current, self.head()?));
                }
                Step::End | Step::Finish => {
                    let Some(parent) = around.pop() else { return Ok(current) };
                    let child = std::mem::replace(&mut current, parent);
                    current.children.push(child);
                }
            }
        }
    }

    /// Passes over all that is inside the current element.
    pub fn skip(&mut self) -> Result<(), String> {
        let depth = self.depth;
        while self.depth >= depth && !matches!(self.step()?, Step::Finish) {}
        Ok(())
    }

    fn step(&mut self) -> Result<Step, String> {
        loop {
            self.line += self.buffer.iter().filter(|&&byte| byte == b'\n').count();
            self.buffer.clear();
            self.reader.get_mut().set_limit(LONGEST_TAG);
            let (line, event) = (self.line, self.reader.read_event_into(&mut self.buffer));
            if self.reader.get_ref().limit() == 0 {
                return Err(format!("a tag or text on line {line} is longer than {} MB", LONGEST_TAG >> 20));
            }
            match event {
                Ok(Event::Start(_)) if self.depth == DEEPEST => {
                    return Err(format!("on line {line} its elements are nested more than {DEEPEST} deep"));
                }
                Ok(Event::Start(tag)) => {
                    let name = tag.local_name().into_inner();
                    if name.len() > LONGEST_NAME || name.contains('/') {
                        return Err(format!("it is not sound XML on line {line} (no element has such a name)"));
                    }
                    self.open.extend(["/", name]);
                    self.depth += 1;
                    self.tag.0.clear();
                    self.tag.0.extend([tag.name().into_inner(), tag.attributes_raw()]);
                    self.tag.1 = line;
                    return Ok(Step::Start);
                }
                Ok(Event::End(_)) => {
                    self.open.truncate(self.open.rfind('/').unwrap_or(0));
                    self.depth = self.depth.saturating_sub(1);
                    return Ok(Step::End);
                }
                Ok(Event::DocType(_)) => {
                    return Err(format!(
                        "it has a DOCTYPE on line {line}, which OCX does not use; entities are never expanded, \
                         so take it out"
                    ));
                }
                Ok(Event::Eof) if self.depth > 0 => {
                    return Err(format!("it is cut short: it ends on line {line}, inside `{}`", self.name()));
                }
                Ok(Event::Eof) => return Ok(Step::Finish),
                Ok(_) => {}
                Err(Error::Io(error)) => return Err(super::input::cause(&error)),
                Err(error) => {
                    let error: String = error.to_string().chars().take(LONGEST_NAME).collect();
                    return Err(format!("it is cut short, or not sound XML, on line {line} ({error})"));
                }
            }
        }
    }
}
