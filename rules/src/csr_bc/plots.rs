//! CSR-BC's loads and capacities, for a report's plots.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Strip;

use super::buckling::APPENDIX_1;
use super::context::Context;
use super::girder::{Extreme, allowable_stress};
use super::loads::Loads;
use super::rules::hull_girder_shear;
use crate::plots::{Demand, GirderLoad, Plots, Pressing};
use crate::trace::Trace;

pub const PLOTS: Plots<Loads> = Plots { idealisation: &APPENDIX_1, girder_loads, pressures };

fn girder_loads(context: &Context) -> Vec<GirderLoad> {
    let load = |extreme @ Extreme { station, service, positive }| {
        let (x, trace) = (station.x, &mut Trace::default());
        let (moments, forces) = (context.moments(extreme, trace), context.shear_forces(extreme, trace));
        let permissible = |k| allowable_stress(context.particulars, x, k, &mut Trace::default());
        let judge = |strake| hull_girder_shear::under(context, strake, extreme, &mut Trace::default());
        GirderLoad {
            x,
            condition: service.name(),
            positive,
            moment: Demand::moment(context, [moments.still, moments.wave], permissible),
            shear: Demand::shear(context, (Some(forces.still), forces.wave), judge),
        }
    };
    context.extremes().map(load).collect()
}

fn pressures(context: &Context, strip: &Strip, point: Point) -> Option<Vec<Pressing>> {
    let actions = context.actions(strip).ok()?;
    let pressing = context
        .loads_from(&actions)
        .map(|load| (load.action.from, context.pressure(&load, point, &mut Trace::default()), context.label(&load)));
    Some(pressing.collect())
}
