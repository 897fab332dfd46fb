use super::prelude::*;
use crate::csr_ot::loads::rho_sw;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "filling-limit",
        topic: "its filling with heavy cargo",
        clause: "CI-T2",
        requires: "A cargo heavier than the tank is approved for may fill it only so far that the bottom pressure is no greater: \
            `h_HL = h_tk rho_appd / rho_HL`. The limit belongs in the loading manual.",
        method: "It is checked for a tank that states `heavy_density`. Without `heavy_filling`, the limit itself is used. The heavy cargo \
            then enters `sloshing` at fillings up to that height, and needs no other prescriptive check. The calculation also \
            gives the density of a full tank for the FE analysis, and the density for fatigue, which the heavy cargo does not raise.",
        cure: "Lower `heavy_filling`, or design the tank for a higher `density`.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

fn judge(Whole { ship, sections }: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Compartment(id) = member else { return None };
    let compartment = &ship[id];
    input!(trace, rho_HL: "t/m3" = compartment.heavy_density?, "density of the heavy cargo (given)");
    let tanks = sections
        .iter()
        .flat_map(|section| &section.layout)
        .flat_map(|layout| &layout.tanks)
        .filter(|tank| tank.compartment == id);
    let Some(height) =
        tanks.map(|tank| tank.bounds.max.z - tank.bounds.min.z).reduce(min).filter(|_| !compartment.doubtful)
    else {
        return Some(
            Gap::new(
                Cause::NoMethod,
                format!("no section that could be checked shows the height of {}", compartment.name),
            )
            .into(),
        );
    };
    input!(trace, h_tk: "m" = height, "height of the tank");
    input!(trace, rho_appd: "t/m3" = max(compartment.density.value, rho_sw), "density approved for a full tank");
    step!(trace, Text, "CI-T2", h_max: "m" = h_tk * min(rho_appd / rho_HL, 1.0));
    input!(trace, h_HL: "m" = compartment.heavy_filling.map_or(h_max, |filling| filling.0), "greatest filling ({})", if compartment.heavy_filling.is_some() { "given" } else { "default, the limit" });
    step!(trace, Text, "CI-T2", rho_FE: "t/m3" = rho_HL * h_HL / h_tk);
    lookup!(trace, Text, "CI-T2", rho_fatigue: "t/m3" = max(compartment.homogeneous_density.unwrap_or(0.9), 0.9), "for fatigue: the homogeneous cargo's, at least 0.9; for the FE analysis, {rho_FE:.3} in a full tank");
    debug_assert!(rho_fatigue >= 0.9);
    Some(
        Verdict {
            span: compartment.heavy_filling.map(|filling| filling.1),
            ..Verdict::at_most("a filling with heavy cargo", h_max, h_HL, "m")
        }
        .into(),
    )
}
