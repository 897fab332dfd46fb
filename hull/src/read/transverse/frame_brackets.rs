//! The end brackets of a hold's side frames.

use super::{Around, Builder, Outcome};
use crate::layout::TankId;
use crate::model::{Duty, GroupId, PanelId};
use crate::problem::{Code, Problem};
use crate::read::record::Record;
use crate::schema::{self, Content, Role, ShipType};
use crate::wording::trimmed;

impl Builder<'_> {
    pub(super) fn add_frame_brackets(&mut self, record: &Record, panel: PanelId, around: &Around) -> Outcome {
        for row in record.all(&schema::FRAMES) {
            for (statement, upper) in [(&schema::LOWER_BRACKET, false), (&schema::UPPER_BRACKET, true)] {
                let Some(bracket) = row.all(statement).next() else { continue };
                let frames = self.section.groups_of(panel).find(|&group| self.section[group].origin == row.origin);
                let (frames, length) = frames.zip(bracket.number("length")).ok_or(None)?;
                let Some(span) = self.side_frame_span(frames) else {
                    let message =
                        format!("`{}` counts only on the side frames in a bulk carrier's hold", statement.keyword);
                    return Err(Some(Problem::error(Code::InvalidValue, bracket.origin.head, message)));
                };
                if length >= span / 2.0 {
                    let message = format!("this bracket covers half or more of the frame's {} m", trimmed(span, 3));
                    return Err(Some(Problem::error(Code::InvalidValue, bracket.span("length"), message)));
                }
                let sides = if self.section.mirrors_panel(panel) { 2.0 } else { 1.0 };
                let per_metre = sides * 1000.0 / row.number("every").ok_or(None)?;
                // It tapers into the frame, whose steel is counted already.
                let added_length = length / 2.0;
                let around = Around { per_metre, ..around.within(row) };
                self.add_part(bracket, &around, Duty::FrameBracket { frames, upper, length }, added_length)?;
            }
        }
        Ok(())
    }

    /// m: the longest span of the frames that lies on the shell of a hold.
    fn side_frame_span(&self, frames: GroupId) -> Option<f64> {
        let is_side = self.section[self.section[frames].panel].role == Role::Side;
        let is_hold = |tank: TankId| self.ship[self.layout[tank].compartment].content == Content::DryBulk;
        let spans = self.layout.frame_spans.iter().filter(|span| {
            span.group == frames && self.layout[span.strips[0]].sides.into_iter().flatten().any(is_hold)
        });
        spans.map(|span| span.length).reduce(f64::max).filter(|_| is_side && self.ship.kind == ShipType::BulkCarrier)
    }
}
