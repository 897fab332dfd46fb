//! Builds the statements within a model. What they leave out is taken from the member that they name.

use super::{Builder, Outcome, items, needs};
use crate::fe::{
    Corrugations, Deflection, Numbers, Opening, Patch, Pick, ShearAdjustment, Strip, Toe, Web, Zone, ZoneId, ZoneKind,
};
use crate::model::{Duty, Item, PrimaryKind, Size};
use crate::problem::{Code, Problem};
use crate::read::record::Record;
use crate::schema::{self, Field, Mesh, Representation, Role, Run};
use crate::wording::trimmed;

fn invalid(record: &Record, property: &str, message: impl Into<String>) -> Option<Problem> {
    Some(Problem::error(Code::InvalidValue, record.span(property), message))
}

fn numbers(record: &Record, property: &str) -> Outcome<Option<Numbers>> {
    record.text(property).map(|text| Numbers::parse(&text)).transpose().map_err(|part| {
        let problem =
            invalid(record, property, format!("`{part}` is neither an element's number nor a rising run of them"));
        problem.map(|problem| problem.help("write them as `\"101-140, 152\"`"))
    })
}

fn gives_rows(record: &Record) -> bool {
    record.children.iter().any(|child| child.is(&schema::STRESS) || child.is(&schema::STRIP))
}

fn pick(record: &Record) -> Outcome<Option<Pick>> {
    let ranges = [(Field::X, "x_range"), (Field::Y, "y_range"), (Field::Z, "z_range")];
    let pick = Pick {
        groups: record.text("group"),
        numbers: numbers(record, "numbers")?,
        ranges: ranges.into_iter().filter_map(|(field, property)| Some((field, record.range(property)?))).collect(),
    };
    if pick.groups.is_some() || pick.numbers.is_some() || !pick.ranges.is_empty() {
        return Ok(Some(pick));
    }
    let needs_no_rows = record.statement.property("group").is_none()
        || gives_rows(record)
        || (["force", "static_force"].iter().any(|own| record.mentions(own))
            && !["sx_runs", "horizontal", "local_loads"].iter().any(|own| record.mentions(own)));
    Ok((!needs_no_rows).then(|| Pick { groups: Some(record.name.clone()), ..pick }))
}

/// A size that must not exceed another.
fn within(record: &Record, property: &str, size: f64, (limit, what): (f64, &str)) -> Outcome<f64> {
    let message = || format!("`{property}` is {} mm, but {what} is only {} mm", trimmed(size, 1), trimmed(limit, 1));
    if size <= limit + 1e-6 { Ok(size) } else { Err(invalid(record, property, message())) }
}

impl Builder<'_> {
    /// `opening` is the zone that a strip belongs to.
    pub(super) fn add_zone(&mut self, record: &Record, opening: Option<ZoneId>) -> Outcome {
        let has = |property| record.statement.property(property).is_some();
        if !has("on") && !has("numbers") && !record.is(&schema::SHEAR_ADJUSTMENT) && !record.is(&schema::DEFLECTION) {
            return Ok(());
        }
        if !record.is_wholly_sound() {
            return Err(None);
        }
        let model = self.records[1];
        if has("on")
            && !record.is(&schema::ELEMENTS)
            && model.choice("mesh").is_some_and(|mesh: Mesh| mesh != Mesh::Coarse)
        {
            let message = format!("`{}` belongs in a model with a coarse mesh", record.statement.keyword);
            return Err(Some(
                Problem::error(Code::InvalidValue, record.origin.head, message)
                    .help("tie a finer mesh with `elements`"),
            ));
        }
        let items = if has("on") { items(self.section, record, "on")? } else { Vec::new() };
        let web = items.first().filter(|_| has("slots")).map(|&item| self.web(record, item)).transpose()?.flatten();
        let pick = pick(record)?;
        let zone = Zone {
            model: self.id,
            statement: record.statement,
            name: record.name.clone(),
            origin: record.origin,
            kind: self.kind(record, items.first().copied(), web, opening)?,
            has_rows: pick.is_some() || gives_rows(record),
            pick,
            thickness: record.number("thickness"),
            sx_runs: record.choice("sx_runs").or(model.choice("sx_runs")),
            part: record.stated_choice("part").value,
            tight: record.flag("tight"),
            concentration: (has("refined_in") && !has("concentration")) || record.stated_flag("concentration").value,
            at_weld: record.flag("at_weld").unwrap_or(true),
            under_corrugation: record.stated_flag("under_corrugation").value,
            panel: ["panel_length", "panel_breadth"].map(|property| record.number(property)),
            listed_detail: record.flag("listed_detail"),
            web,
            refined_in: self.finer_model(record)?,
            waivers: [record.waivers(), model.waivers()].concat(),
        };
        let id = ZoneId(self.section.fe.zones.len());
        self.section.fe.zones.push(zone);
        self.section.fe.patches.extend(items.into_iter().map(|item| Patch { zone: id, item }));
        self.add_stresses(record, id)?;
        record.all(&schema::STRIP).try_for_each(|strip| self.add_zone(strip, Some(id)))?;
        self.check_strips(record, id)
    }

    fn kind(
        &self,
        record: &Record,
        item: Option<Item>,
        web: Option<Web>,
        opening: Option<ZoneId>,
    ) -> Outcome<ZoneKind> {
        let number = |property| record.number(property).ok_or(None);
        let is = |statement| record.is(statement);
        let duty = if let Some(Item::Part(part)) = item { Some(self.section[part].duty) } else { None };
        Ok(match () {
            () if is(&schema::IGNORE) => ZoneKind::Ignored(record.text("because").ok_or(None)?),
            () if is(&schema::WEB_OPENING) => {
                ZoneKind::Opening(self.opening(record, duty, web.ok_or_else(|| needs(record, "web_height"))?)?)
            }
            () if is(&schema::STRIP) => ZoneKind::Strip(self.strip(record, opening.ok_or(None)?)?),
            () if is(&schema::CORRUGATIONS) => ZoneKind::Corrugations(self.corrugations(record, item.ok_or(None)?)?),
            () if is(&schema::STRUT) => match duty {
                Some(Duty::Primary { primary, .. }) if matches!(self.section[primary].kind, PrimaryKind::CrossTie) => {
                    ZoneKind::Strut(numbers(record, "flanges")?)
                }
                _ => return Err(invalid(record, "on", "a `strut` must be on a `cross_tie`")),
            },
            () if is(&schema::BRACKET_TOE) => {
                let large = number("large_height")?;
                let heights =
                    [within(record, "small_height", number("small_height")?, (large, "`large_height`"))?, large];
                ZoneKind::Toe(Toe {
                    heights,
                    leg: record.stated_number("leg").value,
                    face_plate: record.stated_flag("face_plate").value,
                })
            }
            () if is(&schema::HEEL) => ZoneKind::Heel(record.choice("at").ok_or(None)?),
            () if is(&schema::SNIPED_STIFFENER) => match item.map(|item| self.section.scantling(item).size) {
                Some(Size::Profile(_)) => ZoneKind::Sniped(number("end_area")?, record.number("middle_area")),
                _ => {
                    return Err(invalid(
                        record,
                        "on",
                        "this is a plate, and a `sniped_stiffener` must be on a stiffener",
                    ));
                }
            },
            () if is(&schema::SHEAR_ADJUSTMENT) => ZoneKind::ShearAdjustment(shear_adjustment(record)?),
            () if is(&schema::DEFLECTION) => ZoneKind::Deflection(Deflection {
                flat: [number("length")?, number("breadth")?],
                ends: [number("aft")?, number("forward")?],
                bottom: number("bottom")?,
                at: record.stated_number("at").value,
            }),
            () => ZoneKind::Elements,
        })
    }

    fn web(&self, record: &Record, item: Item) -> Outcome<Option<Web>> {
        let section = &*self.section;
        let own = match item {
            Item::Strake(strake) => Some(&section[section[strake].panel])
                .filter(|panel| matches!(panel.role, Role::Girder | Role::Stringer))
                .map(|panel| (1000.0 * panel.path.length(), 0.0)),
            Item::Part(part) => match section[part].duty {
                Duty::Primary { primary, .. } => Some((section.web_depth(part), section[primary].slots)),
                _ => None,
            },
            Item::Group(_) => None,
        };
        let slots = record.number("slots").or(own.map(|own| own.1)).unwrap_or(0.0);
        let Some(height) = record.number("web_height").or(own.map(|own| own.0)) else {
            return if slots > 0.0 { Err(needs(record, "web_height")) } else { Ok(None) };
        };
        if slots + record.number("height").unwrap_or(0.0) >= height {
            let property = if record.mentions("height") { "height" } else { "slots" };
            return Err(invalid(
                record,
                property,
                format!("this leaves nothing of a web {} mm high", trimmed(height, 0)),
            ));
        }
        Ok(Some(Web { height, slots, lugs: record.stated_flag("lugs").value }))
    }

    fn opening(&self, record: &Record, duty: Option<Duty>, web: Web) -> Outcome<Opening> {
        let height = record.number("height").ok_or(None)?;
        let length = record.number("length").unwrap_or(height);
        let (modelled, half) = (record.choice("modelled").ok_or(None)?, height.min(length) / 2.0);
        if let Some(property) =
            ["modelled_height", "modelled_length"].into_iter().find(|property| record.mentions(property))
            && modelled != Representation::Geometry
        {
            return Err(invalid(
                record,
                property,
                format!("`{property}` has a meaning only with `modelled = geometry`"),
            ));
        }
        let host = duty.filter(|duty| matches!(duty, Duty::Primary { .. })).and_then(|duty| duty.host());
        let spacing =
            host.into_iter().flat_map(|host| self.section.parts_on(host)).find_map(|(_, part)| match part.duty {
                Duty::WebStiffeners { run: Run::Across, spacing, .. } => Some(spacing),
                _ => None,
            });
        // The stiffeners stand further apart at an opening that is longer than their usual spacing.
        let panel_length = record.number("panel_length").or(spacing.filter(|&spacing| spacing >= length));
        let panel_height = within(
            record,
            "panel_height",
            record.number("panel_height").unwrap_or(web.height),
            (web.height, "the web"),
        )?;
        within(record, "length", length, (panel_length.unwrap_or(length), "`panel_length`"))?;
        within(record, "height", height, (panel_height, "`panel_height`"))?;
        let hole_height = within(
            record,
            "modelled_height",
            record.number("modelled_height").unwrap_or(height),
            (web.height, "the web"),
        )?;
        Ok(Opening {
            height,
            length,
            radius: within(record, "radius", record.number("radius").unwrap_or(half), (half, "half the opening"))?,
            modelled,
            hole: [hole_height, record.number("modelled_length").unwrap_or(length)],
            edge_stiffened: record.stated_flag("edge_stiffened").value,
            panel_length,
            panel_height,
            in_bracket: record.flag("in_bracket").unwrap_or(matches!(duty, Some(Duty::Bracket { .. }))),
            shaded: record.stated_flag("shaded").value,
        })
    }

    fn strip(&self, record: &Record, opening: ZoneId) -> Outcome<Strip> {
        let (own, enclosed) = (self.section.fe[opening].opening().ok_or(None)?, record.stated_flag("enclosed").value);
        if record.mentions("in_way") && !enclosed {
            return Err(invalid(record, "in_way", "`in_way` has a meaning only with `enclosed true`"));
        }
        let height = record.number("height").or((!enclosed).then_some((own.panel_height - own.height) / 2.0));
        let (height, in_way) = (height.ok_or_else(|| needs(record, "height"))?, numbers(record, "in_way")?);
        Ok(Strip { opening, height, length: record.number("length"), enclosed, in_way })
    }

    /// Strips that are stated too narrow would seem stockier than they are.
    fn check_strips(&self, record: &Record, zone: ZoneId) -> Outcome {
        const SLACK: f64 = 0.02;
        let Some(opening) = self.section.fe[zone].opening() else { return Ok(()) };
        let heights: Vec<f64> = self
            .section
            .fe
            .strips_of(zone)
            .filter(|(_, strip)| !strip.enclosed)
            .map(|(_, strip)| strip.height)
            .collect();
        let (sum, left) = (heights.iter().sum::<f64>(), opening.panel_height - opening.height);
        if heights.is_empty() || (sum - left).abs() <= SLACK * opening.panel_height {
            return Ok(());
        }
        let message = format!(
            "its strips are {} mm high together, but it leaves {} mm of its panel",
            trimmed(sum, 0),
            trimmed(left, 0)
        );
        let help = "give a `strip` on each side of it, with their heights if it is not in the middle";
        Err(Some(Problem::error(Code::InvalidValue, record.origin.head, message).help(help)))
    }

    fn corrugations(&self, record: &Record, item: Item) -> Outcome<Corrugations> {
        let bulkhead = self.section.corrugation_of(item).ok_or_else(|| {
            invalid(record, "on", "this is not the plating of a bulkhead or panel that has a `corrugation`")
        })?;
        Ok(Corrugations {
            bulkhead,
            horizontal: record.range("horizontal"),
            local_loads: record.stated_flag("local_loads").value,
            force: record.number("force"),
            static_force: record.number("static_force"),
        })
    }
}

fn shear_adjustment(record: &Record) -> Outcome<ShearAdjustment> {
    let force = |property| record.number(property).ok_or(None);
    let skipped = record.number("skipped_frames");
    let loaded_frames = record.number("frames").map(|frames| frames - skipped.unwrap_or(0.0));
    if skipped.is_some() && loaded_frames.is_none_or(|frames| frames < 1.0) {
        return Err(invalid(record, "skipped_frames", "`skipped_frames` needs a larger number of `frames`"));
    }
    if force("target")? == 0.0 {
        return Err(invalid(record, "target", "the `target` cannot be zero"));
    }
    Ok(ShearAdjustment {
        target: force("target")?,
        local: [[force("aft_outside")?, force("aft_inside")?], [force("forward_inside")?, force("forward_outside")?]],
        applied: [record.number("aft_adjustment"), record.number("forward_adjustment")],
        only_down: record.stated_flag("only_down").value,
        loaded_frames,
    })
}
