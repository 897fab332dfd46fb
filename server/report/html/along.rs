//! Bending moment and shear force against capacity, along the ship.

use scantling_hull::model::{Extent, Section, Ship};
use scantling_hull::wording::trimmed;
use scantling_rules::{Demand, GirderLoad};
use serde::Serialize;

use super::chart::{Chart, Series};
use crate::analysis::Analysis;
use crate::report::lines::gathered;

/// From kNm and kN to MNm and MN.
pub const MEGA: f64 = 1e-3;

#[derive(Clone, Copy)]
struct Quantity {
    name: &'static str,
    unit: &'static str,
    /// Positive and negative.
    signs: [&'static str; 2],
    read: fn(&GirderLoad) -> Demand,
}

const QUANTITIES: [Quantity; 2] = [
    Quantity { name: "Bending moment", unit: "MNm", signs: ["hogging", "sagging"], read: |load| load.moment },
    Quantity { name: "Shear force", unit: "MN", signs: ["positive", "negative"], read: |load| load.shear },
];

#[derive(Serialize)]
pub struct Plots {
    name: &'static str,
    unit: &'static str,
    /// One for each condition.
    charts: Vec<Chart>,
    rows: Vec<Row>,
    /// Somewhere the still water load is not known.
    gaps: bool,
    /// The sections for which no capacity is shown.
    unchecked: Vec<String>,
}

/// Where a section comes nearest to its capacity in one condition.
#[derive(Serialize)]
struct Row {
    section: String,
    load: String,
    /// x, still water, wave, total and capacity.
    values: [String; 5],
    exceeds: bool,
}

type Loaded<'a> = (&'a Section, Vec<GirderLoad>);

/// None for a ship that has no loads.
pub fn plots(analysis: &Analysis, ship: &Ship) -> Vec<Plots> {
    let Some(length) = ship.particulars.map(|ship| ship.length) else { return Vec::new() };
    let mut checkers: Vec<_> =
        analysis.sections.iter().map(|section| &section.checker).filter(|own| own.net50().is_some()).collect();
    checkers.sort_by(|a, b| a.section.extent.middle().total_cmp(&b.section.extent.middle()));
    // Each section gives the loads up to halfway to the next.
    let between = checkers.windows(2).map(|pair| pair[0].section.extent.forward.midpoint(pair[1].section.extent.aft));
    let limits: Vec<f64> = [0.0].into_iter().chain(between).chain([length]).collect();
    let loaded = checkers.iter().zip(limits.windows(2)).map(|(checker, ends)| {
        (&checker.section, checker.girder_loads(Extent { aft: ends[0].min(ends[1]), forward: ends[1] }))
    });
    let loaded: Vec<Loaded> = loaded.collect();
    let conditions = gathered(loaded.iter().flat_map(|(_, loads)| loads).map(|load| load.condition), |&name| name);
    let conditions = || conditions.iter().map(|same| same[0]);
    let plots = |quantity: Quantity| {
        let lacks_capacity = |own: &&Loaded| own.1.iter().all(|load| (quantity.read)(load).capacity.is_none());
        let rows = loaded.iter().flat_map(|own| conditions().filter_map(move |condition| quantity.row(own, condition)));
        Plots {
            name: quantity.name,
            unit: quantity.unit,
            charts: conditions().map(|condition| quantity.chart(&loaded, condition, length)).collect(),
            rows: rows.collect(),
            gaps: loaded.iter().flat_map(|own| &own.1).any(|load| (quantity.read)(load).still_water.is_none()),
            unchecked: loaded.iter().filter(lacks_capacity).map(|(section, _)| section.name.clone()).collect(),
        }
    };
    QUANTITIES.into_iter().filter(|_| !loaded.is_empty()).map(plots).collect()
}

fn exceeds(demand: Demand) -> bool {
    demand.total().zip(demand.capacity).is_some_and(|(total, capacity)| total > capacity * (1.0 + 1e-9))
}

impl Quantity {
    fn chart(self, loaded: &[Loaded], condition: &str, length: f64) -> Chart {
        let mut series = vec![Series::line("axis", vec![[0.0, 0.0], [length, 0.0]])];
        for ((section, loads), positive) in loaded.iter().flat_map(|own| [(own, true), (own, false)]) {
            let loads = loads.iter().filter(|load| load.condition == condition && load.positive == positive);
            let points = |read: fn(Demand) -> Option<f64>| -> Vec<Option<[f64; 2]>> {
                let sign = if positive { MEGA } else { -MEGA };
                loads.clone().map(|load| Some([load.x, sign * read((self.read)(load))?])).collect()
            };
            let curves = [
                ("wave", points(|demand| Some(demand.wave))),
                ("still", points(|demand| demand.still_water)),
                ("total", points(|demand| demand.total())),
            ];
            for (kind, points) in curves {
                let known = points.split(Option::is_none).map(|run| run.iter().flatten().copied().collect());
                series.extend(known.map(|run| Series::line(kind, run)));
            }
            let dots = |kind, read, label| Series {
                kind,
                points: points(read).into_iter().flatten().collect(),
                dotted: true,
                label,
            };
            let name = (positive && loaded.len() > 1).then(|| section.name.chars().take(16).collect());
            series.push(dots("capacity", |demand| demand.capacity, name));
            series.push(dots("exceeded", |demand| demand.total().filter(|_| exceeds(demand)), None));
        }
        let axes = ["x, m from the aft end of L".into(), format!("{}, {} up", self.unit, self.signs[0])];
        Chart::new(format!("{}, {condition}", self.name), axes, series)
    }

    fn row(self, (section, loads): &Loaded, condition: &str) -> Option<Row> {
        let checked = loads.iter().filter(|load| load.condition == condition).filter_map(|load| {
            let demand = (self.read)(load);
            Some((load, [demand.still_water?, demand.wave, demand.total()?, demand.capacity?]))
        });
        let (load, values) = checked.min_by(|(_, a), (_, b)| (b[2] / b[3]).total_cmp(&(a[2] / a[3])))?;
        let [still_water, wave, total, capacity] = values.map(|value| format!("{:.1}", MEGA * value));
        Some(Row {
            section: section.name.clone(),
            load: format!("{}, {condition}", self.signs[usize::from(!load.positive)]),
            values: [trimmed(load.x, 2), still_water, wave, total, capacity],
            exceeds: exceeds((self.read)(load)),
        })
    }
}
