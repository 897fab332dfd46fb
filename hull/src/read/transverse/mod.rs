//! Builds a section's bulkheads and primary members, which take their place and span from its layout.

mod bulkhead;
mod fittings;
mod frame_brackets;
mod placement;
mod primary;

use super::record::Record;
use crate::layout::{Layout, Placement, TankId};
use crate::model::{CompartmentId, Duty, Host, Part, PartId, Section, Ship, Size, Waiver};
use crate::problem::{Code, Problem};
use crate::schema;

struct Builder<'a> {
    section: &'a mut Section,
    ship: &'a Ship,
    layout: &'a Layout,
    web_frame_spacing: f64,
    problems: &'a mut Vec<Problem>,
}

/// What the blocks around a statement pass on to it.
#[derive(Clone)]
struct Around {
    path: String,
    description: String,
    owners_extra: f64,
    waivers: Vec<Waiver>,
    /// How many there are of the enclosing structure in each metre of the ship's length.
    per_metre: f64,
}

pub(super) fn add(section: &mut Section, record: &Record, ship: &Ship, problems: &mut Vec<Problem>) {
    let (Some(layout), Some(web_frame_spacing)) = (section.layout.clone(), section.web_frame_spacing) else { return };
    if layout.tanks.is_empty() {
        return;
    }
    let owners_extra = record.number("owners_extra").unwrap_or(ship.owners_extra);
    let around =
        Around { path: String::new(), description: String::new(), owners_extra, waivers: Vec::new(), per_metre: 1.0 };
    let mut builder = Builder { section, ship, layout: &layout, web_frame_spacing, problems };
    for child in &record.children {
        builder.guarded(child, |builder| match () {
            () if child.is(&schema::PANEL) => builder.add_panel_fittings(child, &around),
            () if child.is(&schema::BULKHEAD) => builder.add_bulkhead(child, &around),
            () if child.statement.children.contains(&&schema::WEB_STIFFENERS) => {
                builder.add_primary(child, None, &around)
            }
            () => Ok(()),
        });
    }
}

impl Around {
    fn within(&self, record: &Record) -> Around {
        let (keyword, name) = (record.statement.keyword, &record.name);
        let join = |outer: &str, joint: &str, own: &str| {
            if outer.is_empty() { own.to_owned() } else { format!("{outer}{joint}{own}") }
        };
        Around {
            path: join(&self.path, "/", if name.is_empty() { keyword } else { name }),
            description: join(&self.description, " ", format!("{} {name}", keyword.replace('_', " ")).trim_end()),
            owners_extra: record.number("owners_extra").unwrap_or(self.owners_extra),
            waivers: [record.waivers(), self.waivers.clone()].concat(),
            per_metre: self.per_metre,
        }
    }
}

/// Why a structure was left unfinished. `None` when that is already reported.
type Outcome<T = ()> = Result<T, Option<Problem>>;

impl Builder<'_> {
    /// Marks all that `build` adds as doubtful, if any of its record could not be read or built.
    fn guarded(&mut self, record: &Record, build: impl FnOnce(&mut Self) -> Outcome) {
        let (parts, bulkheads, problems) =
            (self.section.parts.len(), self.section.bulkheads.len(), self.problems.len());
        let failed = build(self).map_err(|problem| self.problems.extend(problem)).is_err();
        if failed || !record.is_wholly_sound() || self.problems[problems..].iter().any(Problem::is_error) {
            self.section.parts[parts..].iter_mut().for_each(|part| part.doubtful = true);
            self.section.bulkheads[bulkheads..].iter_mut().for_each(|bulkhead| bulkhead.doubtful = true);
        }
    }

    /// `amount` is the m2 of plate or the m of profile in one of the enclosing structure.
    fn add_part(&mut self, record: &Record, around: &Around, duty: Duty, amount: f64) -> Outcome<PartId> {
        let plate = record.plate().map(|plate| (Size::Plate(plate.size), &plate.material, plate.source));
        let profile = record.profile().map(|profile| (Size::Profile(profile.size), &profile.material, profile.source));
        let (size, material, source) = plate.or(profile).ok_or(None)?;
        let Around { path, description, owners_extra, waivers, per_metre } = around.within(record);
        self.section.parts.push(Part {
            path,
            description,
            origin: record.origin,
            duty,
            size,
            material: material.clone(),
            owners_extra,
            source,
            gauged: record.located_number("gauged"),
            waivers,
            amount: amount * per_metre,
            doubtful: false,
        });
        Ok(PartId(self.section.parts.len() - 1))
    }

    fn compartment(&self, record: &Record, property: &str) -> Option<CompartmentId> {
        let name = record.text(property)?;
        self.ship.compartment_ids().find(|&id| self.ship[id].name == name)
    }

    /// The compartment's space to port, or across the middle.
    fn tank(&self, record: &Record, property: &str) -> Outcome<TankId> {
        let compartment = self.compartment(record, property).ok_or(None)?;
        self.layout.tank_ids().find(|&tank| self.layout[tank].compartment == compartment).ok_or_else(|| {
            let message =
                format!("`{}` has no `space` in section `{}`", self.ship[compartment].name, self.section.name);
            Some(Problem::error(Code::UnknownName, record.span(property), message))
        })
    }

    /// 2 for what has a twin to starboard.
    fn sides(&self, tank: TankId) -> f64 {
        if self.section.symmetric && self.layout[tank].placement == Placement::Port { 2.0 } else { 1.0 }
    }

    /// A panel's corrugation, and what is fitted to its stiffeners and frames.
    fn add_panel_fittings(&mut self, record: &Record, around: &Around) -> Outcome {
        let panel = self.section.panel_ids().find(|&panel| self.section[panel].origin == record.origin).ok_or(None)?;
        let around = Around { description: record.name.clone(), ..around.within(record) };
        for row in record.all(&schema::STIFFENERS).filter(|row| !row.children.is_empty()) {
            let group =
                self.section.groups_of(panel).find(|&group| self.section[group].origin == row.origin).ok_or(None)?;
            let fitting = row.children.iter().find(|child| child.plate().is_some() || child.profile().is_some());
            if let Some(fitting) = fitting.filter(|_| !self.section[group].access) {
                let problem = Problem::error(
                    Code::InvalidValue,
                    fitting.origin.head,
                    format!("`{}` count only on a stiffener that is enlarged for access", fitting.statement.keyword),
                );
                return Err(Some(problem.help("add `access true` to the stiffeners")));
            }
            let count = self.section[group]
                .longitudinals()
                .map(|id| 1.0 + f64::from(u8::from(self.section.mirrors_longitudinal(id))))
                .sum();
            let depth = self.section[group].profile.web_height / 1000.0;
            self.add_fittings(
                row,
                Host::Stiffeners(group),
                [1.0, depth],
                &Around { per_metre: count, ..around.within(row) },
            )?;
        }
        self.add_frame_brackets(record, panel, &around)?;
        record.all(&schema::CORRUGATION).next().map_or(Ok(()), |_| self.add_corrugated_panel(record, panel, &around))
    }
}
