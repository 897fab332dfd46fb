//! Splits a strake where only one edge of it fails, and sizes that part.

use scantling_hull::geometry::Axis;
use scantling_hull::model::{Item, Section, Strake};
use scantling_hull::wording::trimmed;
use scantling_rules::sizing;
use scantling_syntax::ast::Statement;
use scantling_syntax::{TextRange, TextSize, quote_name};

use super::draft::Draft;
use super::line::Line;
use super::resize::Place;
use super::row::{axis_of, position};
use super::search::first_that_works;
use super::sizes::{offered, settle};
use super::text::Text;
use super::{Action, Edit, Request};
use crate::views::statements::{self, property};

/// m from a seam to the nearest stiffener, so that their welds stay apart.
const CLEARANCE: f64 = 0.15;
/// m
const NARROWEST: f64 = 0.6;

struct Splitter<'a> {
    request: Request<'a>,
    text: Text<'a>,
    statement: &'a Statement,
    section: &'a Section,
    strake: &'a Strake,
}

pub fn split(request: Request, line: &Line) -> Option<Action> {
    let analysis = request.analysis;
    let Item::Strake(id) = line.first.1 else { return None };
    let (section, statement) =
        (line.section(analysis), line.statement(analysis).filter(|_| line.is_too_weak(analysis))?);
    let text = Text::of(analysis, line.location(analysis).file);
    let splitter = Splitter { request, text, statement, section, strake: &section[id] };
    [0, 1].into_iter().find_map(|weak| splitter.with_weak_part(weak))
}

impl<'a> Splitter<'a> {
    /// `weak` is 0 when the part that fails comes first along the path, and 1 when it comes last.
    fn with_weak_part(&self, weak: usize) -> Option<Action> {
        let attempt = |seam| self.split_at(seam).filter(|(draft, parts)| !parts[1 - weak].fails(&draft.analysis));
        let seams = self.seams(weak);
        // If even the narrowest remainder fails, nothing is to be saved on this side.
        attempt(*seams.last()?)?;
        let (split, parts) = first_that_works(seams.into_iter(), attempt)?;
        if !parts[weak].fails(&split.analysis) {
            // A strake takes the worst corrosion addition and the worst load of its whole width, wherever each lies.
            let title = "Split the strake: each part then passes as it is".to_owned();
            return (!split.adds_errors()).then(|| split.titled(title).into_refactor());
        }
        let (_, sized) = settle(split.as_request(), &parts[weak], Place::Here, &sizing::cure)?;
        let Item::Strake(id) = parts[weak].first.1 else { return None };
        let width = trimmed(parts[weak].section(&split.analysis)[id].width(), 2);
        let title = format!(
            "Split the strake, and use {} for its {} {width} m",
            offered(&sized, &parts[weak]),
            ["first", "last"][weak]
        );
        let whole = split.followed_by(&sized).filter(|whole| whole.passes_where_edited() && !whole.adds_errors())?;
        Some(whole.weighed(&title).into_refactor())
    }

    /// Girths just beyond each stiffener, seen from the weak edge, the nearest first.
    fn seams(&self, weak: usize) -> Vec<f64> {
        let (section, strake) = (self.section, self.strake);
        let stiffeners = section.longitudinals.iter().filter(|member| section[member.group].panel == strake.panel);
        let mut seams: Vec<f64> = stiffeners.map(|member| member.girth + [CLEARANCE, -CLEARANCE][weak]).collect();
        seams.retain(|seam| (strake.from + NARROWEST..=strake.to - NARROWEST).contains(seam));
        seams.sort_by(|a, b| if weak == 0 { a.total_cmp(b) } else { b.total_cmp(a) });
        seams
    }

    /// The first part keeps the name, and the second keeps the end.
    fn split_at(&self, seam: f64) -> Option<(Draft<'a>, [Line; 2])> {
        let (text, statement, strake) = (self.text, self.statement, self.strake);
        let edit = |range, with: String| Edit::new(text.id, range, with);
        let mut second = vec![edit(statement.name.as_ref()?.range, quote_name(&self.free_name()?))];
        let first = if let Some((_, width)) = property(statement, "width") {
            let first_width = ((seam - strake.from) * 1000.0).round() / 1000.0;
            second.push(edit(width.range, format!("{} m", trimmed(strake.width() - first_width, 4))));
            edit(width.range, format!("{} m", trimmed(first_width, 3)))
        } else if let Some((_, to)) = property(statement, "to") {
            edit(to.range, self.position(axis_of(self.request.analysis, text, to), seam))
        } else {
            let along = self.section[strake.panel].path.tangent(seam);
            let axis = if along.y.abs() >= along.z.abs() { Axis::Y } else { Axis::Z };
            edit(TextRange::empty(statements::header(statement).end()), format!(", to {}", self.position(axis, seam)))
        };
        let (range, start) = (statement.range, statement.range.start());
        let leading = text.copy(range, vec![first]) + &text.line_break(start);
        let starts = [start, start + TextSize::of(&leading)];
        // A section that is based on this one and overrides the strake would be left overriding only a part.
        let draft = Draft::new(self.request, vec![edit(range, leading + &text.copy(range, second))])
            .filter(Draft::keeps_the_steel)?;
        let [first, second] = starts.map(|start| Line::starting_at(&draft.analysis, text.id, start));
        Some((draft, [first?, second?]))
    }

    fn position(&self, axis: Axis, girth: f64) -> String {
        position(&self.section[self.strake.panel].path, axis, girth)
    }

    fn free_name(&self) -> Option<String> {
        let is_taken =
            |name: &String| self.section.strakes_of(self.strake.panel).any(|other| self.section[other].name == *name);
        let joint = if self.strake.name.ends_with(|last: char| last.is_ascii_digit()) { "_" } else { "" };
        (2..).map(|number| format!("{}{joint}{number}", self.strake.name)).find(|name| !is_taken(name))
    }
}
