//! Transverse bulkheads and corrugated panels.

use super::{Around, Builder, Outcome};
use crate::geometry::{Path, Point};
use crate::layout::TankId;
use crate::model::{Bulkhead, BulkheadId, CompartmentId, Corrugation, Duty, PanelId, Row, Stool};
use crate::problem::{Code, Problem};
use crate::read::record::Record;
use crate::read::strakes;
use crate::schema;

impl Builder<'_> {
    pub(super) fn add_bulkhead(&mut self, record: &Record, around: &Around) -> Outcome {
        let tank = self.tank(record, "closes")?;
        let (shape, own) = (&self.layout[tank], self.layout[tank].compartment);
        let sides = [(tank, own), (tank, self.compartment(record, "beyond").unwrap_or(own))];
        let heights = [shape.bounds.min.z, shape.bounds.max.z];
        let per_metre = self.ship[own].extent.map_or(0.0, |extent| self.sides(tank) / extent.length());
        let around = Around { per_metre, ..around.within(record) };
        let bulkhead = self.open_bulkhead(record, sides, heights, None, &around)?;
        let [bottom, top] = self.section[bulkhead].clear_heights();
        let (path, breadth) = (
            Path::through(vec![Point::new(0.0, bottom), Point::new(0.0, top)]).ok_or(None)?,
            shape.area / (heights[1] - heights[0]),
        );
        let folds = self.section[bulkhead].corrugation.map_or(1.0, |corrugation| corrugation.folds());
        for strake in strakes::lay(record, &path, PanelId(0), around.owners_extra, self.problems)
            .into_iter()
            .filter(|strake| !strake.doubtful)
        {
            let described =
                record.all(&schema::STRAKE).find(|described| described.origin == strake.origin).ok_or(None)?;
            if let Some(property) = ["extent", "end_thickness"].into_iter().find(|name| described.mentions(name)) {
                let message =
                    format!("`{property}` is for strakes that run along the ship, not for a transverse bulkhead's");
                return Err(Some(Problem::error(Code::InvalidValue, described.span(property), message)));
            }
            let duty = Duty::Plating {
                bulkhead,
                heights: [bottom + strake.from, bottom + strake.to],
                web: strake.corrugation_web,
                gauged_web: strake.gauged_web,
            };
            self.add_part(described, &around, duty, strake.width() * breadth * folds)?;
        }
        for child in record.children.iter().filter(|child| child.is_sound()) {
            let vertical = child.is(&schema::VERTICALS);
            if (vertical || child.is(&schema::HORIZONTALS) || child.is(&schema::STRINGER))
                && self.section[bulkhead].corrugation.is_some()
            {
                return Err(Some(Problem::error(
                    Code::InvalidValue,
                    child.origin.head,
                    format!("a corrugated bulkhead takes no `{}`", child.statement.keyword),
                )));
            } else if child.is(&schema::STRINGER) {
                self.add_primary(child, Some(bulkhead), &around)?;
            } else if vertical || child.is(&schema::HORIZONTALS) {
                let row = row(child, &path, vertical)?;
                self.add_part(
                    child,
                    &around,
                    Duty::Stiffeners { bulkhead, row },
                    (row.heights[1] - row.heights[0]) * breadth * 1000.0 / row.spacing,
                )?;
            }
        }
        self.space_stringers(bulkhead)?;
        self.add_stool_parts(record, bulkhead, breadth, &around)
    }

    pub(super) fn add_corrugated_panel(&mut self, record: &Record, panel: PanelId, around: &Around) -> Outcome {
        let (own, bounds) = (&self.section[panel], self.section[panel].path.bounds());
        let mut strips = self.layout.strips.iter().filter(|strip| strip.panel == panel && !strip.twin);
        let sides = strips.next().map(|first| first.sides).filter(|&sides| strips.all(|strip| strip.sides == sides));
        let (Some([Some(left), Some(right)]), true) = (sides, own.tight && bounds.max.y - bounds.min.y < 0.001) else {
            let problem = Problem::error(
                Code::Geometry,
                own.origin.head,
                format!("corrugated panel `{}` must be tight and upright, with one space on each side", own.name),
            );
            return Err(Some(problem));
        };
        if let Some(group) = self.section.groups_of(panel).next() {
            return Err(Some(Problem::error(
                Code::InvalidValue,
                self.section[group].origin.head,
                "a corrugated panel takes no stiffeners",
            )));
        }
        let around = Around { per_metre: if self.section.mirrors_panel(panel) { 2.0 } else { 1.0 }, ..around.clone() };
        let sides = [left, right].map(|tank| (tank, self.layout[tank].compartment));
        let bulkhead = self.open_bulkhead(record, sides, [bounds.min.z, bounds.max.z], Some(panel), &around)?;
        self.add_stool_parts(record, bulkhead, 1.0, &around)
    }

    fn open_bulkhead(
        &mut self,
        record: &Record,
        sides: [(TankId, CompartmentId); 2],
        heights: [f64; 2],
        panel: Option<PanelId>,
        around: &Around,
    ) -> Outcome<BulkheadId> {
        let corrugation =
            record.all(&schema::CORRUGATION).next().map(|described| self.corrugation(described)).transpose()?;
        let bulkhead = Bulkhead {
            name: record.name.clone(),
            origin: record.origin,
            sides,
            heights,
            panel,
            corrugation,
            waivers: around_corrugation(record, around).waivers,
            doubtful: false,
        };
        if let (Some(corrugation), [bottom, top]) = (corrugation, bulkhead.clear_heights())
            && top - bottom < 0.5
        {
            return Err(Some(Problem::error(
                Code::Geometry,
                corrugation.origin.head,
                "the stools leave no height for the corrugation",
            )));
        }
        self.section.bulkheads.push(bulkhead);
        Ok(BulkheadId(self.section.bulkheads.len() - 1))
    }

    fn corrugation(&self, record: &Record) -> Outcome<Corrugation> {
        let size = |record: &Record, property| record.number(property).ok_or(None);
        let stool = |statement| {
            let stool = record.all(statement).next().map(|stool| {
                let (height, width) = (size(stool, "height")?, size(stool, "width")?);
                Outcome::Ok(Stool {
                    origin: stool.origin,
                    height,
                    width,
                    base_width: stool.number("base_width").unwrap_or(width),
                    inside: self.compartment(stool, "inside"),
                })
            });
            stool.transpose()
        };
        let (flange, web, depth) = (size(record, "flange")?, size(record, "web")?, size(record, "depth")?);
        if depth > web {
            let problem = Problem::error(
                Code::Geometry,
                record.span("depth"),
                "a corrugation cannot be deeper than its web is broad",
            );
            return Err(Some(problem.help("`web` is measured along the slope")));
        }
        Ok(Corrugation {
            origin: record.origin,
            flange,
            web,
            depth,
            stools: [stool(&schema::LOWER_STOOL)?, stool(&schema::UPPER_STOOL)?],
        })
    }

    /// `extent` is the length of the stools, in m.
    fn add_stool_parts(&mut self, record: &Record, bulkhead: BulkheadId, extent: f64, around: &Around) -> Outcome {
        for described in record.all(&schema::CORRUGATION).flat_map(|corrugation| &corrugation.children) {
            let upper = described.is(&schema::UPPER_STOOL);
            let Some(stool) =
                self.section[bulkhead].stool(upper).filter(|_| upper || described.is(&schema::LOWER_STOOL))
            else {
                continue;
            };
            let (around, sides) = (around_corrugation(record, around).within(described), 2.0 * stool.height * extent);
            let spacing = described.all(&schema::SIDES).next().and_then(|sides| sides.number("stiffened_every"));
            for child in described.children.iter().filter(|child| child.value.is_some()) {
                let (duty, amount) = match spacing {
                    _ if child.is(&schema::SHELF) => (Duty::Shelf { bulkhead, upper }, stool.width * extent),
                    Some(spacing) if child.is(&schema::SIDES) => (Duty::StoolSides { bulkhead, upper, spacing }, sides),
                    Some(spacing) => {
                        let (heights, ends) =
                            (self.section[bulkhead].stool_heights(upper), child.stated_choice("ends"));
                        let row = Row {
                            vertical: true,
                            spacing,
                            heights,
                            span: None,
                            shear_span: None,
                            ends,
                            stool: Some(upper),
                        };
                        (Duty::Stiffeners { bulkhead, row }, sides * 1000.0 / spacing)
                    }
                    None if described.all(&schema::SIDES).next().is_some() => return Err(None),
                    None => {
                        return Err(Some(Problem::error(
                            Code::MissingProperty,
                            child.origin.head,
                            "these stiffeners need the stool's `sides`, which give their spacing",
                        )));
                    }
                };
                self.add_part(child, &around, duty, amount)?;
            }
        }
        Ok(())
    }

    /// Each carries half the plating up to the support above it, and half of that below.
    fn space_stringers(&mut self, bulkhead: BulkheadId) -> Outcome {
        let (stringers, [bottom, top]) = (self.section.stringers_of(bulkhead), self.section[bulkhead].heights);
        let levels: Vec<f64> =
            [bottom].into_iter().chain(stringers.iter().map(|&id| self.section[id].ends[0].z)).chain([top]).collect();
        for (&id, around) in stringers.iter().zip(levels.windows(3)) {
            // A copied line whose height was not changed would halve the load on both.
            if around[1] - around[0] < 0.05 {
                let head = self.section[self.section[id].part].origin.head;
                return Err(Some(Problem::error(Code::Geometry, head, "another stringer already lies at this height")));
            }
            self.section[id].spacing = (around[2] - around[0]) / 2.0;
        }
        Ok(())
    }
}

/// A corrugation's block adds its waivers, but nothing to the names of what it holds.
fn around_corrugation(bulkhead: &Record, around: &Around) -> Around {
    let own = bulkhead.all(&schema::CORRUGATION).flat_map(Record::waivers);
    Around { waivers: own.chain(around.waivers.iter().cloned()).collect(), ..around.clone() }
}

fn row(record: &Record, path: &Path, vertical: bool) -> Outcome<Row> {
    let level = |property, default| match record.position(property) {
        Some(position) => {
            strakes::locate(path, position, record.span(property), "these stiffeners end").map(|girth| path.at(girth).z)
        }
        None => Ok(path.at(default).z),
    };
    let (a, b) = (level("from", 0.0)?, level("to", path.length())?);
    if (a - b).abs() < 0.05 {
        return Err(Some(Problem::error(
            Code::Geometry,
            record.origin.head,
            "these stiffeners start and end at the same level",
        )));
    }
    Ok(Row {
        vertical,
        spacing: record.number("every").ok_or(None)?,
        heights: [a.min(b), a.max(b)],
        span: Some(record.number("span")).filter(|span| vertical || span.is_some()).ok_or(None)?,
        shear_span: record.number("shear_span"),
        ends: record.stated_choice("ends"),
        stool: None,
    })
}
