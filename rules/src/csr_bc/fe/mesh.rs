//! The size and shape of a patch's plate elements.

use scantling_hull::fe::Row;
use scantling_hull::model::{GroupId, Item};
use scantling_hull::schema::ProfilePart;

use crate::check::{Cause, Gap, Verdict};
use crate::fe::average::weighted;
use crate::fe::{Found, Patch, lacks};
use crate::maths::*;
use crate::member::Member;
use crate::trace::{Trace, input};

pub struct Elements<'a> {
    patch: &'a Patch<'a>,
    first: Row<'a>,
}

impl<'a> Elements<'a> {
    /// `None` where it has only rods.
    pub fn of(patch: &'a Patch<'a>) -> Result<Option<Elements<'a>>, Gap> {
        let mut plates = patch.rows().filter(|row| row.axial().is_none());
        match plates.clone().find(|row| row.sides().is_none()) {
            Some(row) => Err(lacks(row, "`length` or `area`")),
            None => Ok(plates.next().map(|first| Elements { patch, first })),
        }
    }

    fn sides(&self) -> impl Iterator<Item = (Row<'a>, [f64; 2])> {
        self.patch.rows().filter(|row| row.axial().is_none()).filter_map(|row| Some((row, row.sides()?)))
    }

    pub fn mean(&self, size: impl Fn([f64; 2]) -> f64) -> f64 {
        weighted(self.sides().map(|(_, sides)| (size(sides), 1.0)))
    }

    /// mm: the widest of the stiffeners on its own panel, or else of all in the section.
    pub fn spacing(&self, trace: &mut Trace) -> Result<f64, Gap> {
        let (net, section) = (self.patch.net, self.patch.net.section);
        let panel = match self.patch.item {
            Item::Strake(strake) => Some(section[strake].panel),
            Item::Group(group) => Some(section[group].panel),
            Item::Part(_) => None,
        };
        let of_group = |group: GroupId| {
            let first = Member::of_item(section, Item::Group(group)).into_iter().next();
            first.and_then(|member| net.stiffeners(member).first().map(|own| own.span.spacing))
        };
        let widest = |is_meant: &dyn Fn(GroupId) -> bool| {
            section.group_ids().filter(|&group| is_meant(group)).filter_map(of_group).reduce(max)
        };
        let found = widest(&|group| Some(section[group].panel) == panel)
            .or_else(|| widest(&|group| section[section[group].panel].tight));
        let found =
            found.ok_or_else(|| Gap::new(Cause::NoMethod, "the section has no stiffeners to measure the mesh by"))?;
        input!(trace, s: "mm" = found, "representative spacing of the stiffeners");
        Ok(s)
    }

    pub fn aspect(&self, allowed: f64, trace: &mut Trace) -> Verdict {
        let ratios = self.sides().map(|(row, [a, b])| (row, max(a / b, b / a)));
        let (row, ratio) = ratios.fold((self.first, 1.0), |a, b| if b.1 > a.1 { b } else { a });
        input!(trace, aspect: "" = ratio, "longer over shorter side of element {}", row.element());
        Verdict { span: None, ..self.patch.found_at(row, Verdict::at_most("an aspect ratio", allowed, aspect, "")) }
    }

    /// mm, where it is the web of a primary member, a girder or a side frame.
    pub fn web_height(&self) -> Option<f64> {
        let patch = self.patch;
        let of_frame = patch.scantling().size.profile().filter(|_| matches!(patch.structure(), Member::Frames(_)));
        let height = patch.zone.web.map(|web| web.height).or(of_frame.map(|profile| profile.web_height));
        height.filter(|_| patch.zone.part == ProfilePart::Web)
    }

    /// The number of elements over a web `h` mm high.
    pub fn divisions(&self, h: f64, required: f64, trace: &mut Trace) -> Result<Verdict, Gap> {
        let axes = if self.sides().all(|(_, [a, b])| a == b) { |sides| sides } else { self.patch.axes()? };
        let side = self.mean(|sides| axes(sides)[1]);
        input!(trace, n: "" = (h / side + 0.25).floor(), "a web {h:.0} mm high, in elements of {side:.0} mm on average");
        Ok(Verdict::at_least("a count of elements over its web", required, n, ""))
    }
}

/// A failure is worse than no verdict, and that than any pass.
pub fn worst(found: impl IntoIterator<Item = Result<Verdict, Gap>>) -> Found {
    let badness = |found: &Result<Verdict, Gap>| found.as_ref().map_or(1.0 + f64::EPSILON, Verdict::score);
    found.into_iter().max_by(|a, b| badness(a).total_cmp(&badness(b))).transpose()
}
