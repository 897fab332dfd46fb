//! CSR-H's loads and capacities, for a report's plots.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;

use super::collapse::APPENDIX_2;
use super::context::Context;
use super::loads::Loads;
use super::loads::hull_girder::wave_shear;
use super::rules::hull_girder_shear;
use super::stresses::Extreme;
use crate::plots::{Demand, GirderLoad, Plots, Pressing};
use crate::shared::still_water::is_shear_known;
use crate::trace::Trace;

pub const PLOTS: Plots<Loads> = Plots { idealisation: &APPENDIX_2, girder_loads, pressures };

fn girder_loads(context: &Context) -> Vec<GirderLoad> {
    let (ship, tanks) = (context.particulars, context.loads.tank_row.map(|(_, extent)| extent));
    let load = |extreme @ Extreme { station, operation, positive }| {
        let (x, trace) = (station.x, &mut Trace::default());
        let moment = context.still_water_moment(extreme, trace);
        let moments = [moment, context.total_moment(extreme, trace) - moment];
        let force = is_shear_known(context.ship, tanks, x, positive).then(|| context.still_water_shear(extreme, trace));
        let forces = (force, operation.wave_share() * wave_shear(ship, x, positive, trace));
        let judge = |strake| hull_girder_shear::under(context, strake, extreme, true, &mut Trace::default());
        GirderLoad {
            x,
            condition: operation.name(),
            positive,
            moment: Demand::moment(context, moments, |k| extreme.permissible_stress(ship, k, &mut Trace::default())),
            shear: Demand::shear(context, forces, judge),
        }
    };
    context.extremes().map(load).collect()
}

fn pressures(context: &Context, strip: &Strip, point: Point) -> Option<Vec<Pressing>> {
    let loads = context.load_gap(strip).is_none().then(|| context.loads_from(context.sources(strip)))?;
    Some(
        loads
            .map(|load| (load.from, context.pressure(&load, strip, point, &mut Trace::default()), load.label()))
            .collect(),
    )
}
