//! Primary members, with their segments, openings and brackets.

use super::placement::Placed;
use super::{Around, Builder, Outcome};
use crate::model::{Bracket, BulkheadId, Duty, Edge, Host, Opening, Primary, PrimaryId, PrimaryKind, ShallowBracket};
use crate::problem::{Code, Problem};
use crate::profile::Form;
use crate::read::record::Record;
use crate::schema::{self, End};
use crate::span::Span;
use crate::wording::trimmed;

fn refuse<T>(span: Span, message: String) -> Outcome<T> {
    Err(Some(Problem::error(Code::Geometry, span, message)))
}

/// The web's depth in m, where the record has a profile.
fn web_depth(record: &Record) -> Outcome<Option<f64>> {
    match (record.profile(), &record.value) {
        (Some(profile), Some(value)) if !matches!(profile.size.form, Form::Tee | Form::BuiltAngle) => {
            let problem =
                Problem::error(Code::InvalidValue, value.span, "a primary member is built up from a web and a flange");
            Err(Some(problem.help("write it as `T 1600x13+350x22`, or with `L` for a flange to one side")))
        }
        (profile, _) => Ok(profile.map(|profile| profile.size.web_height / 1000.0)),
    }
}

impl Builder<'_> {
    pub(super) fn add_primary(&mut self, record: &Record, bulkhead: Option<BulkheadId>, around: &Around) -> Outcome {
        let Placed { kind, tank, space, ends, depth, plating } = self.place(record, bulkhead)?;
        let (span, spacing) = (record.number("span"), record.number("spacing").unwrap_or(self.web_frame_spacing));
        let length =
            if matches!(kind, PrimaryKind::Beam { .. }) { span.ok_or(None)? } else { ends[0].distance(ends[1]) };
        let web = web_depth(record)?.or(depth).ok_or(None)?;
        if web < 0.05 || length < 0.5 {
            return refuse(
                record.origin.head,
                format!("the section leaves this member {} m deep and {} m long", trimmed(web, 3), trimmed(length, 3)),
            );
        }
        let sides = match (kind, tank) {
            (PrimaryKind::VerticalWeb, _) if ends[0].y.abs() < 0.001 => 1.0,
            (PrimaryKind::VerticalWeb | PrimaryKind::SideTransverse { .. }, _) | (_, None)
                if self.section.symmetric =>
            {
                2.0
            }
            (_, tank) => tank.map_or(1.0, |tank| self.sides(tank)),
        };
        let outer =
            Around { per_metre: if bulkhead.is_some() { around.per_metre } else { sides / spacing }, ..around.clone() };
        let (primary, around) = (PrimaryId(self.section.primaries.len()), outer.within(record));
        let stretches = stretches(record, length)?;
        let own_length = length - stretches.iter().map(|(_, [from, to])| to - from).sum::<f64>();
        let openings =
            record.all(&schema::OPENING).map(|opening| self::opening(opening, length)).collect::<Outcome<_>>()?;
        let part =
            self.add_part(record, &outer, Duty::Primary { primary, stretch: None }, own_length * depth.unwrap_or(1.0))?;
        self.section.primaries.push(Primary {
            kind,
            part,
            tank,
            space,
            ends,
            length,
            depth: depth.map(|depth| 1000.0 * depth),
            plating,
            spacing,
            span,
            shear_span: record.number("shear_span"),
            slots: record.number("slots").unwrap_or(0.0),
            openings,
            fe_verified: record.flag("fe_verified") == Some(true),
            next_to_bulkhead: record.flag("next_to_bulkhead") == Some(true),
        });
        for (segment, [from, to]) in stretches {
            web_depth(segment)?;
            self.add_part(segment, &around, Duty::Primary { primary, stretch: Some([from, to]) }, to - from)?;
        }
        self.add_brackets(record, primary, &around)?;
        for opening in record.all(&schema::OPENING) {
            if opening.all(&schema::EDGE_STIFFENER).next().is_none() {
                self.problems.extend(opening.waivers().iter().map(|waiver| {
                    let message = "this `allow` waives nothing: an opening has no checks of its own";
                    Problem::warning(Code::UnusedAllow, waiver.origin.head, message)
                        .help("move it to the member's block")
                }));
            }
            let edge =
                opening.number("length").into_iter().chain(opening.number("height")).fold(0.0, f64::max) / 1000.0;
            self.add_edge_stiffener(opening, Host::Primary(primary), Edge::Opening, Some(edge), &around)?;
        }
        self.add_fittings(record, Host::Primary(primary), [length, web], &around)
    }

    fn add_brackets(&mut self, record: &Record, primary: PrimaryId, around: &Around) -> Outcome {
        let (mut taken, mut free) = ([false; 2], self.section[primary].length);
        for described in record.all(&schema::BRACKET) {
            let bracket = bracket(described)?;
            let count = bracket.at.iter().filter(|&&fitted| fitted).count() as f64;
            free -= count * bracket.length;
            if (0..2).any(|end| bracket.at[end] && std::mem::replace(&mut taken[end], true)) {
                return refuse(described.origin.head, "this end already has a bracket".into());
            } else if free < 0.5 {
                return refuse(
                    described.span("length"),
                    format!(
                        "the brackets leave nothing of a member {} m long",
                        trimmed(self.section[primary].length, 3)
                    ),
                );
            }
            let around = Around { per_metre: count * around.per_metre, ..around.clone() };
            self.add_part(
                described,
                &around,
                Duty::Bracket { primary, bracket },
                bracket.length * bracket.depth / 2.0,
            )?;
            self.add_edge_stiffener(
                described,
                Host::Primary(primary),
                Edge::EndBracket,
                Some(bracket.length.hypot(bracket.depth)),
                &around,
            )?;
        }
        Ok(())
    }
}

fn stretches(record: &Record, length: f64) -> Outcome<Vec<(&Record, [f64; 2])>> {
    let mut stretches: Vec<(&Record, [f64; 2])> = Vec::new();
    for segment in record.all(&schema::SEGMENT) {
        let (from, to) = (segment.stated_number("from").value, segment.number("to").unwrap_or(length));
        if to > length + 0.02 || to.min(length) - from < 0.05 {
            return refuse(
                segment.origin.head,
                format!("a segment must run forward between 0 and {} m, the member's length", trimmed(length, 3)),
            );
        } else if let Some((other, _)) =
            stretches.iter().find(|(_, [start, end])| to.min(*end) > from.max(*start) + 1e-9)
        {
            return refuse(segment.origin.head, format!("this overlaps segment `{}`", other.name));
        }
        stretches.push((segment, [from, to.min(length)]));
    }
    Ok(stretches)
}

fn opening(record: &Record, length: f64) -> Outcome<Opening> {
    let (height, at) = (record.number("height").ok_or(None)?, record.number("at"));
    if at.is_some_and(|at| at > length) {
        return refuse(
            record.span("at"),
            format!("this lies beyond the member, which is {} m long", trimmed(length, 3)),
        );
    }
    Ok(Opening { height, length: record.number("length").unwrap_or(height), at })
}

fn bracket(record: &Record) -> Outcome<Bracket> {
    let (length, depth, end) = (
        record.number("length").ok_or(None)?,
        record.number("depth").ok_or(None)?,
        record.stated_choice::<End>("at").value,
    );
    let shallow = match ["toe_depth", "inner_distance", "inner_depth"].map(|property| record.number(property)) {
        [None, None, None] => None,
        [Some(toe_depth), Some(inner_distance), Some(inner_depth)]
            if inner_distance <= length && toe_depth.max(inner_depth) <= 1000.0 * depth =>
        {
            Some(ShallowBracket {
                toe_depth,
                inner_distance,
                inner_depth,
                inner_slope: record.stated_number("inner_slope").value,
            })
        }
        _ if !record.is_sound() => return Err(None),
        _ => {
            return refuse(
                record.origin.head,
                "`toe_depth`, `inner_distance` and `inner_depth` go together, and must lie within the bracket".into(),
            );
        }
    };
    let edge_stiffened = record.all(&schema::EDGE_STIFFENER).next().is_some();
    Ok(Bracket {
        length,
        depth,
        at: [end != End::End, end != End::Start],
        edge_stiffened,
        stiffened_every: record.number("stiffened_every"),
        shallow,
    })
}
