use scantling_hull::fe::{Opening, Row, Strip, ZoneId};
use scantling_hull::schema::Representation;
use scantling_hull::wording::trimmed;

use super::prelude::*;
use crate::csr_ot::buckling::plate::Plate;
use crate::csr_ot::fe::{MODELLING, assessed, compression, limits};
use crate::fe::average::{by_case, mean, require_plates, spread};
use crate::fe::{Found, Patch, is_static};
use crate::net::material::modulus;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "opening-buckling",
        topic: "buckling of the web around it",
        clause: "10/3.4.1",
        basis: Basis::Unconfirmed,
        requires: "For each strip of web beside an opening, `(sig_av / (C sig_yd))^e + (sqrt(3) tau_av / (C_tau sig_yd))^e_tau` may \
            reach 1.0, or 0.8 under static loads alone.",
        method: "The arrangements are those of CI-T3. With unstiffened edges, each strip takes its own mean compression and case 3 \
            of Table 10.3.1, and the mean shear stress of the whole panel with case 6. With stiffened edges, and in an enclosed \
            panel beside the opening, each strip takes its own compression and shear, with case 1 or 2 and case 5. Case 6 ends \
            where the opening is 0.7 of its panel either way; beyond that the rules give no method, and there is no verdict.\n\n\
            The shear stress is corrected as in `fe-yield`, and case 6 is applied as well. Means are weighted by area, with \
            tension as zero and shear as a magnitude. A strip is as long as its panel unless stated. IACS left open how a panel \
            of mixed thickness or steel is treated (answer 718, on bulk carriers), so each strake in it is taken for the whole, \
            and the weakest governs.",
        cure: "Stiffen the opening's edges or thicken the web, and run the model again.",
        ..FE_RULE
    },
    judge,
};

/// The largest share of its panel, either way, that case 6 covers.
const LARGEST_RATIO: f64 = 0.7;

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge_stresses(
        context,
        member,
        |_, zone| zone.opening().is_some(),
        |patch| patch.zone.opening().map_or(Ok(None), |opening| verdict(patch, opening, trace)),
    )
}

fn verdict(patch: &Patch, opening: &Opening, trace: &mut Trace) -> Found {
    let fe = &patch.net.section.fe;
    let strips: Vec<(ZoneId, &Strip)> = fe.strips_of(fe[patch.id].zone).collect();
    let length = opening.panel_length.ok_or_else(|| patch.asking("panel_length"))?;
    let ratio = max(opening.length / length, opening.height / opening.panel_height);
    if ratio > LARGEST_RATIO + 1e-9 && !opening.edge_stiffened {
        let reason = format!(
            "it takes {} of its panel, and beyond 0.7 the rules give no method (CI-T3); stiffen its edges, or assess it otherwise",
            trimmed(ratio, 3)
        );
        return Err(Gap::new(Cause::NoMethod, reason));
    }
    if strips.iter().all(|(_, strip)| strip.enclosed) {
        return Err(Gap::new(Cause::MissingInput, "it needs a `strip` for the plating on each side of it"));
    }
    let (axes, cases) = (patch.axes()?, by_case(patch.zone_rows())?);
    let elements = |zone: ZoneId| patch.results.of_zone(zone).map(Row::element).collect::<Vec<u32>>();
    let enclosed: Vec<u32> =
        strips.iter().filter(|(_, strip)| strip.enclosed).flat_map(|&(zone, _)| elements(zone)).collect();
    let mut loaded = Vec::new();
    for rows in &cases {
        require_plates(rows)?;
        let panel: Vec<Row> = rows.iter().copied().filter(|row| !enclosed.contains(&row.element())).collect();
        if 1000.0 * sqrt(spread(&panel).iter().map(|apart| apart * apart).sum()) > length.hypot(opening.panel_height) {
            return Err(Gap::new(
                Cause::MissingInput,
                "its elements lie further apart than its panel is large; give each opening a statement of its own",
            ));
        }
        let shear = |rows: &[Row]| {
            mean(rows, |row| assessed(patch, row, &mut Trace::default()).map_or(f64::NAN, |stress| abs(stress.txy)))
        };
        for &(zone, strip) in &strips {
            let own = elements(zone);
            let own: Vec<Row> = rows.iter().copied().filter(|row| own.contains(&row.element())).collect();
            let Some(&row) = own.first() else {
                return Err(Gap::new(Cause::MissingInput, format!("strip {} has no rows", fe[zone].name)));
            };
            let is_held = strip.enclosed || opening.edge_stiffened;
            loaded.push((
                zone,
                strip,
                row,
                mean(&own, |row| compression(axes, row)),
                shear(if is_held { &own } else { &panel }),
            ));
        }
    }
    let is_whole =
        opening.edge_stiffened || opening.modelled == Representation::Geometry || patch.zone.pick.is_some() || {
            let in_strips: Vec<u32> = strips.iter().flat_map(|&(zone, _)| elements(zone)).collect();
            patch.zone_rows().any(|row| !in_strips.contains(&row.element()))
        };
    if !is_whole {
        return Err(Gap::new(
            Cause::MissingInput,
            "the elements in way of the opening count in its mean shear stress; pick them with `numbers`",
        ));
    }
    Ok(trace.worst(loaded, Verdict::score, |(zone, strip, row, compression, shear), trace| {
        trace.heading(|| format!("Strip {}, load case {}", fe[zone].name, row.case().name));
        let is_held = strip.enclosed || opening.edge_stiffened;
        lookup!(trace, Text, "CI-T3", sig_av: "N/mm2" = compression, "mean compression of the strip");
        lookup!(trace, Text, "CI-T3", tau_av: "N/mm2" = shear, "mean corrected shear stress of the {}", if is_held { "strip" } else { "whole panel" });
        input!(trace, sig_yd: "N/mm2" = patch.material().yield_stress, "yield stress of {}", patch.material().name);
        let [C, C_tau] = reduction_factors(patch, opening, [strip.length.unwrap_or(length), strip.height], is_held, length, trace);
        step!(trace, Cross, "10/3.4.1.1", e: "" = 1.0 + pow(C, 4.0));
        step!(trace, Cross, "10/3.4.1.1", e_tau: "" = 1.0 + C * pow(C_tau, 2.0));
        step!(trace, Unconfirmed, "10/3.4.1.1", eta: "" = pow(sig_av / (C * sig_yd), e) + pow(sqrt(3.0) * tau_av / (C_tau * sig_yd), e_tau));
        let allowed = limits::PANELS.against_buckling(patch, is_static(row), trace);
        Some(patch.found_around(row, Verdict::at_most("a buckling utilisation", allowed, eta, "")))
    }))
}

/// In compression and in shear (Table 10.3.3), for a strip of this length and height.
fn reduction_factors(
    patch: &Patch,
    opening: &Opening,
    [along, across]: [f64; 2],
    is_held: bool,
    panel_length: f64,
    trace: &mut Trace,
) -> [f64; 2] {
    let material = patch.material();
    let plate = |l_a: f64, other: f64| Plate {
        t: patch.net_thickness(),
        l_a,
        alpha: other / l_a,
        sig_yd: material.yield_stress,
        E: modulus(material),
    };
    let on_short_side = |a: f64, b: f64| plate(min(a, b), max(a, b));
    if is_held {
        let own = on_short_side(along, across);
        return [if along >= across { own.along(1.0, trace) } else { own.across(1.0, trace) }, own.shear(trace)];
    }
    let C = plate(across, along).outstand(1.0, false, trace);
    let (l_0, h_0, l_p, h_p) = (opening.length, opening.height, panel_length, opening.panel_height);
    step!(trace, Text, "Table 10.3.1, case 6", r: "" = (1.0 - l_0 / l_p) * (1.0 - h_0 / h_p));
    [C, on_short_side(l_p, h_p).shear_with_opening(r, trace)]
}
