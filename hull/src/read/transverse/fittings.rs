//! Web stiffeners, tripping brackets and edge stiffeners.

use super::{Around, Builder, Outcome};
use crate::model::{Duty, Edge, Host};
use crate::problem::{Code, Problem};
use crate::read::record::Record;
use crate::schema;

impl Builder<'_> {
    /// `web` is the host's length and depth, in m.
    pub(super) fn add_fittings(
        &mut self,
        record: &Record,
        host: Host,
        [length, depth]: [f64; 2],
        around: &Around,
    ) -> Outcome {
        for stiffeners in record.all(&schema::WEB_STIFFENERS) {
            let spacing = stiffeners.number("every").ok_or(None)?;
            let duty = Duty::WebStiffeners {
                host,
                run: stiffeners.stated_choice("run").value,
                spacing,
                length: stiffeners.number("length"),
            };
            self.add_part(stiffeners, around, duty, length * depth * 1000.0 / spacing)?;
        }
        for (index, brackets) in record.all(&schema::TRIPPING_BRACKETS).enumerate() {
            if index > 0 {
                return Err(Some(Problem::error(
                    Code::Duplicate,
                    brackets.origin.head,
                    "this member already has `tripping_brackets`",
                )));
            }
            let (spacing, base) =
                (brackets.number("every").ok_or(None)? / 1000.0, brackets.number("base").ok_or(None)?);
            let edge_stiffened = brackets.all(&schema::EDGE_STIFFENER).next().is_some();
            let around = Around { per_metre: around.per_metre * length / spacing, ..around.clone() };
            self.add_part(
                brackets,
                &around,
                Duty::TrippingBrackets { host, spacing, base, edge_stiffened },
                depth * base / 2000.0,
            )?;
            self.add_edge_stiffener(brackets, host, Edge::TrippingBracket(base), None, &around)?;
        }
        Ok(())
    }

    /// That of `owner`, if it has one.
    pub(super) fn add_edge_stiffener(
        &mut self,
        owner: &Record,
        host: Host,
        edge: Edge,
        edge_length: Option<f64>,
        around: &Around,
    ) -> Outcome {
        let Some(record) = owner.all(&schema::EDGE_STIFFENER).next() else { return Ok(()) };
        let length = record.number("length").or(edge_length);
        let of_web = || match host {
            Host::Primary(primary) => self.section.web_depth(self.section[primary].part),
            Host::Stiffeners(group) => self.section[group].profile.web_height,
        };
        let amount = length.unwrap_or_else(|| of_web() / 1000.0);
        self.add_part(record, &around.within(owner), Duty::EdgeStiffener { host, edge, length }, amount).map(drop)
    }
}
