//! Where each kind of primary member stands in the section.

use super::{Builder, Outcome};
use crate::geometry::{Bounds, Point};
use crate::layout::{Side, Strip, TankId};
use crate::model::{BulkheadId, PrimaryKind, StrakeId};
use crate::problem::{Code, Problem};
use crate::read::record::Record;
use crate::read::{stiffeners, strakes};
use crate::schema::{self, Content, Role, Words};
use crate::wording::{nearest, trimmed};

pub(super) struct Placed {
    pub kind: PrimaryKind,
    pub tank: Option<TankId>,
    pub space: Side,
    pub ends: [Point; 2],
    /// m, of a web between two skins.
    pub depth: Option<f64>,
    pub plating: Vec<StrakeId>,
}

/// The plating of one role that bounds a tank.
struct Boundary {
    strakes: Vec<StrakeId>,
    bounds: Bounds,
    /// The space behind its middle.
    behind: Side,
}

impl Builder<'_> {
    pub(super) fn place(&self, record: &Record, bulkhead: Option<BulkheadId>) -> Outcome<Placed> {
        if record.is(&schema::BEAM) {
            return self.place_beam(record);
        }
        let tank =
            bulkhead.map_or_else(|| self.tank(record, "tank"), |bulkhead| Ok(self.section[bulkhead].sides[0].0))?;
        let compartment = &self.ship[self.layout[tank].compartment];
        if bulkhead.is_none() && compartment.content != Content::CargoOil && !compartment.doubtful {
            let problem = Problem::error(
                Code::InvalidValue,
                record.span("tank"),
                format!("`{}` is not a cargo tank", compartment.name),
            );
            return Err(Some(
                problem
                    .help("name the cargo tank that this member stands in, under or beside; elsewhere, use a `beam`"),
            ));
        }
        let (floor, inside) = (self.layout[tank].bounds.min.z, |kind, ends, plating| Placed {
            kind,
            tank: Some(tank),
            space: Some(tank),
            ends,
            depth: None,
            plating,
        });
        let upright = |y: f64| {
            [Point::new(y, floor), Point::new(y, self.layout.height_at(y).min(self.layout[tank].bounds.max.z))]
        };
        Ok(if record.is(&schema::FLOOR) {
            let Boundary { strakes, bounds, behind } = self.boundary(record, tank, Role::InnerBottom)?;
            let keel = Bounds::of(self.layout.outlines.iter().flatten().copied()).min.z;
            Placed {
                space: behind,
                depth: Some(floor - keel),
                ..inside(PrimaryKind::Floor, [bounds.min, Point::new(bounds.max.y, bounds.min.z)], strakes)
            }
        } else if record.is(&schema::SIDE_TRANSVERSE) {
            let Boundary { strakes, bounds, behind } = self.boundary(record, tank, Role::InnerSide)?;
            let kind = PrimaryKind::SideTransverse {
                brackets: [bounds.min.z - floor, record.stated_number("upper_bracket").value],
            };
            let depth = Some(self.least_double_side(&strakes));
            Placed { space: behind, depth, ..inside(kind, upright(bounds.max.y), strakes) }
        } else if record.is(&schema::VERTICAL_WEB) {
            let Boundary { strakes, bounds, .. } = self.boundary(record, tank, Role::Bulkhead)?;
            inside(PrimaryKind::VerticalWeb, upright(bounds.max.y), strakes)
        } else if record.is(&schema::DECK_TRANSVERSE) {
            let (above_deck, Boundary { strakes, bounds, behind }) =
                (record.stated_flag("above_deck").value, self.boundary(record, tank, Role::Deck)?);
            let kind = PrimaryKind::DeckTransverse { above_deck, side_connection: record.choice("side_connection") };
            let ends = [bounds.min.y, bounds.max.y]
                .map(|y| Point::new(y, self.layout.height_at(y).clamp(bounds.min.z, bounds.max.z)));
            Placed { space: if above_deck { behind } else { Some(tank) }, ..inside(kind, ends, strakes) }
        } else {
            let kind = bulkhead.map_or(PrimaryKind::CrossTie, |bulkhead| PrimaryKind::Stringer {
                bulkhead,
                connection: record.number("connection"),
            });
            inside(kind, self.level(record, tank)?, Vec::new())
        })
    }

    fn boundary(&self, record: &Record, tank: TankId, role: Role) -> Outcome<Boundary> {
        let bounds_tank = |strip: &&Strip| {
            self.section[strip.panel].role == role && (strip.sides[0] == Some(tank)) != (strip.sides[1] == Some(tank))
        };
        let strips: Vec<&Strip> = self.layout.strips.iter().filter(bounds_tank).collect();
        let bounds = Bounds::of(strips.iter().flat_map(|strip| strip.ends));
        let port_middle = Point::new(bounds.centre().y.midpoint(bounds.max.y), bounds.centre().z);
        let Some(middle) =
            strips.iter().min_by(|a, b| a.middle.distance(port_middle).total_cmp(&b.middle.distance(port_middle)))
        else {
            let (name, keyword) = (&self.ship[self.layout[tank].compartment].name, record.statement.keyword);
            return Err(Some(Problem::error(
                Code::Geometry,
                record.span("tank"),
                format!("no `{}` panel bounds `{name}`, so it can have no `{keyword}`", role.word()),
            )));
        };
        let mut strakes: Vec<StrakeId> = strips.iter().map(|strip| strip.strake).collect();
        strakes.sort_unstable();
        strakes.dedup();
        Ok(Boundary { strakes, bounds, behind: middle.sides[usize::from(middle.sides[0] == Some(tank))] })
    }

    /// Either skin may slope, so the width is taken level by level, up to the deck at side.
    fn least_double_side(&self, inner_side: &[StrakeId]) -> f64 {
        let sides = self.section.panels.iter().filter(|panel| panel.role == Role::Side);
        let top = sides.map(|panel| panel.path.bounds().max.z).fold(f64::NEG_INFINITY, f64::max);
        let strips = inner_side.iter().flat_map(|&strake| self.layout.strips_of(strake));
        let points = strips.flat_map(|&strip| self.layout[strip].ends);
        let widths = points.map(|point| self.layout.breadth_at(point.z.min(top - 0.001)) / 2.0 - point.y.abs());
        widths.reduce(f64::min).unwrap_or(0.0)
    }

    /// Across the tank at the record's `height`.
    fn level(&self, record: &Record, tank: TankId) -> Outcome<[Point; 2]> {
        let (z, shape) = (record.number("height").ok_or(None)?, &self.layout[tank]);
        if !(shape.bounds.min.z + 0.1..shape.bounds.max.z - 0.1).contains(&z) {
            let (bottom, top) = (trimmed(shape.bounds.min.z, 3), trimmed(shape.bounds.max.z, 3));
            return Err(Some(Problem::error(
                Code::Geometry,
                record.span("height"),
                format!("this lies outside its tank, which runs from z {bottom} to z {top}"),
            )));
        }
        Ok(shape.sides_at(z).map(|y| Point::new(y, z)))
    }

    fn place_beam(&self, record: &Record) -> Outcome<Placed> {
        let (name, section) = (record.text("on").ok_or(None)?, &*self.section);
        let panel = section.panel_ids().find(|&panel| section[panel].name == name).ok_or_else(|| {
            let near = nearest(&name, section.panels.iter().map(|panel| panel.name.as_str()))
                .map(scantling_syntax::quote_name);
            let problem = Problem::error(
                Code::UnknownName,
                record.span("on"),
                format!("section `{}` has no panel `{name}`", section.name),
            );
            (!section.incomplete).then(|| problem.suggest(near.as_deref(), "name one of its panels"))
        })?;
        let girth = strakes::locate(
            &section[panel].path,
            record.position("at").ok_or(None)?,
            record.span("at"),
            "this puts the beam",
        )?;
        let on_panel =
            self.layout.strip_ids().filter(|&strip| self.layout[strip].panel == panel && !self.layout[strip].twin);
        let strip = on_panel.take_while(|&strip| self.layout[strip].girths[0] <= girth).last().ok_or(None)?;
        let span = record.number("span").ok_or(None)?;
        let force = record.number("force").map(|force| (force, record.number("force_at").unwrap_or(span / 2.0)));
        if force.is_some_and(|(_, at)| at > span) {
            return Err(Some(Problem::error(
                Code::Geometry,
                record.span("force_at"),
                "the force lies beyond the end of the span",
            )));
        }
        Ok(Placed {
            kind: PrimaryKind::Beam {
                strip,
                supports: record.stated_choice("supports").value,
                load: record.stated_choice("load").value,
                force,
            },
            tank: None,
            space: self.layout[strip].side(stiffeners::side(record, &section[panel], girth)?),
            ends: [section[panel].path.at(girth); 2],
            depth: None,
            plating: vec![self.layout[strip].strake],
        })
    }
}
