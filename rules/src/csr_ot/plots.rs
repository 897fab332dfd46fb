//! CSR-OT's loads and capacities, for a report's plots.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;

use super::collapse::APPENDIX_A;
use super::context::Context;
use super::girder_shear::ShearCase;
use super::loads::Loads;
use super::loads::shear::wave_shear;
use super::rules::{hull_girder_modulus, hull_girder_shear};
use crate::check::Verdict;
use crate::plots::{Demand, GirderLoad, Plots, Pressing};
use crate::shared::still_water::is_shear_known;
use crate::trace::Trace;

pub const PLOTS: Plots<Loads> = Plots { idealisation: &APPENDIX_A, girder_loads, pressures };

fn girder_loads(context: &Context) -> Vec<GirderLoad> {
    let (ship, tanks) = (context.particulars, context.loads.tank_row.map(|(_, extent)| extent));
    let load = |case @ ShearCase { station, positive, at_sea, .. }| {
        let (x, trace) = (station.x, &mut Trace::default());
        let moments = context.moments(station, trace);
        let (moments, wave) = match at_sea {
            true => ([moments.sea.of(positive), moments.wave.of(positive)], wave_shear(ship, x, positive, trace)),
            false => ([moments.in_harbour(Some(positive), trace), 0.0], 0.0),
        };
        let force = is_shear_known(context.ship, tanks, x, positive).then(|| context.still_water_shear(case, trace));
        let judge = |strake| {
            Trace::default().worst(context.shear_strips(strake), Verdict::score, |strip, trace| {
                Some(hull_girder_shear::on_strip(context, strip, case, trace))
            })
        };
        let permissible = |k| hull_girder_modulus::permissible_stress(ship, x, at_sea, k, &mut Trace::default());
        GirderLoad {
            x,
            condition: case.label().condition,
            positive,
            moment: Demand::moment(context, moments, permissible),
            shear: Demand::shear(context, (force, wave), judge),
        }
    };
    context.shear_cases(true).map(load).collect()
}

fn pressures(context: &Context, strip: &Strip, point: Point) -> Option<Vec<Pressing>> {
    let (sources, role) = (context.sources(strip), context.role(strip));
    let loads = context.load_gap(&sources).is_none().then(|| context.loads_from(sources))?;
    Some(
        loads
            .map(|load| (load.from, context.pressure(&load, role, point, &mut Trace::default()), load.label()))
            .collect(),
    )
}
