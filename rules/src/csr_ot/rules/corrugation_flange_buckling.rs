use scantling_hull::fe::{Row, ZoneKind};
use scantling_hull::schema::{Field, Mesh};

use super::prelude::*;
use crate::csr_ot::buckling::plate::Plate;
use crate::csr_ot::fe::{MODELLING, compression, has_stresses, limits};
use crate::fe::average::{by_case, mean, require_plates};
use crate::fe::folds::Faces;
use crate::fe::{Found, Patch, is_static};
use crate::net::material::modulus;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "corrugation-flange-buckling",
        topic: "buckling of its flanges under the FE stresses",
        clause: "B/2.7.3.7",
        basis: Basis::Unconfirmed,
        requires: "The compression along the knuckles in each flange of a corrugated bulkhead may reach 0.9 of its critical stress, \
            or 0.72 under static loads alone. With no lower stool it is 10% less. The critical stress is that of case 1 of \
            Table 10.3.1 with `psi = 1`, on the net thickness.",
        method: "As CI-T1 sets out, the membrane stress is averaged across each flange, and never along it. Within half a \
            flange's breadth of an end, the value at that distance is used, by linear interpolation between the two rows of \
            elements around it. Each strake takes its own highest value. The mean is weighted by area, with tension as zero \
            (D/5.3.2). If the end elements are so long that their centroids lie beyond that distance, the stress is \
            extrapolated to it, where that raises it. A corrugation that is not modelled in its true shape needs its stresses \
            corrected first (B/2.7.2.6).",
        cure: "Thicken the plating or narrow the flange, and run the model again.",
        ..FE_RULE
    },
    judge,
};

/// One row of elements across a flange.
#[derive(Clone, Copy)]
struct Level<'a> {
    /// m, along the knuckles.
    at: f64,
    /// m: half its elements' length.
    reach: f64,
    stress: f64,
    row: Row<'a>,
    is_own: bool,
}

/// A stress to hold against the flange's capacity.
#[derive(Clone, Copy)]
enum Candidate<'a> {
    Level(Level<'a>),
    /// At this place, from the two levels nearest to it.
    Between(f64, [Level<'a>; 2]),
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    MODELLING.judge_stresses(context, member, has_stresses(Mesh::Coarse), |patch| {
        match (&patch.zone.kind, patch.corrugation()) {
            (ZoneKind::Corrugations(own), Some((bulkhead, shape))) => {
                flanges(patch, own.horizontal.unwrap_or(bulkhead.clear_heights()), shape.flange, trace)
            }
            (_, Some(_)) => {
                let is_covered = patch
                    .shares_its_item_with(|_, zone| matches!(zone.kind, ZoneKind::Corrugations(_)) && zone.has_rows)
                    || patch.rows().any(|row| row.get(Field::Buckling).is_some());
                if is_covered {
                    Ok(None)
                } else {
                    Err(Gap::new(Cause::MissingInput, "it is corrugated; tie it with `corrugations`, not `elements`"))
                }
            }
            _ => Ok(None),
        }
    })
}

fn flanges(patch: &Patch, span: [f64; 2], breadth: f64, trace: &mut Trace) -> Found {
    let (axes, faces) = (patch.axes()?, patch.faces()?);
    let own: std::collections::HashSet<u32> = patch.rows().map(Row::element).collect();
    let inner = [span[0] + breadth / 2000.0, span[1] - breadth / 2000.0];
    let mut all = Vec::new();
    for rows in by_case(patch.zone_rows())? {
        require_plates(&rows)?;
        for flange in faces.flanges(&rows) {
            candidates(&levels(&flange, &faces, axes, &|row| own.contains(&row.element())), inner, &mut all);
        }
    }
    let (material, quiet) = (patch.material(), &mut Trace::default());
    let share = |candidate: &Candidate| {
        let (row, stress) = stress(*candidate, &mut Trace::default());
        stress / limits::CORRUGATIONS.under(is_static(row))
    };
    let Some(worst) = all.into_iter().reduce(|a, b| if share(&b) > share(&a) { b } else { a }) else {
        return Err(Gap::new(Cause::MissingInput, "none of its elements lies in a flange"));
    };
    let row = stress(worst, quiet).0;
    trace.heading(|| format!("Flange at element {}, load case {}", row.element(), row.case().name));
    let sig_av = stress(worst, trace).1;
    input!(trace, sig_yd: "N/mm2" = material.yield_stress, "yield stress of {}", material.name);
    let plate = Plate {
        t: patch.net_thickness(),
        l_a: breadth,
        alpha: 1000.0 * (span[1] - span[0]) / breadth,
        sig_yd,
        E: modulus(material),
    };
    let C_x = plate.along(1.0, trace);
    step!(trace, Unconfirmed, "10/3.2.1", eta: "" = sig_av / (C_x * sig_yd));
    let allowed = limits::CORRUGATIONS.against_buckling(patch, is_static(row), trace);
    Ok(Some(patch.found_around(row, Verdict::at_most("a flange buckling utilisation", allowed, eta, ""))))
}

/// `flange` is in order along the knuckles.
fn levels<'a>(
    flange: &[Row<'a>],
    faces: &Faces,
    axes: fn([f64; 2]) -> [f64; 2],
    is_own: &dyn Fn(Row) -> bool,
) -> Vec<Level<'a>> {
    let reach = |row: Row| row.sides().map_or(0.0, |sides| axes(sides)[0] / 2000.0);
    let (mut levels, mut rest) = (Vec::new(), flange);
    while let Some(&first) = rest.first() {
        // Measured from the first, so that a skewed mesh cannot chain one level to the next.
        let is_abreast = |&row: &Row| faces.along(row) - faces.along(first) <= 0.5 * min(reach(first), reach(row));
        let (rows, after) = rest.split_at(rest.iter().take_while(|row| is_abreast(row)).count().max(1));
        let row = rows
            .iter()
            .copied()
            .max_by(|&a, &b| compression(axes, a).total_cmp(&compression(axes, b)))
            .unwrap_or(first);
        let (at, stress) = (mean(rows, |row| faces.along(row)), mean(rows, |row| compression(axes, row)));
        levels.push(Level { at, reach: reach(first), stress, row, is_own: rows.iter().any(|&row| is_own(row)) });
        rest = after;
    }
    levels
}

/// `inner` lies half a flange's breadth within each end.
fn candidates<'a>(levels: &[Level<'a>], inner: [f64; 2], found: &mut Vec<Candidate<'a>>) {
    let around = |at: f64| {
        let pair = levels
            .windows(2)
            .find(|pair| pair[0].at < at && at < pair[1].at + 1e-9 || (pair[0].at - at).abs() < 1e-9)?;
        Some(Candidate::Between(at, [pair[0], pair[1]]))
    };
    let at_ends = inner.map(around);
    for (index, &level) in levels.iter().enumerate().filter(|(_, level)| level.is_own) {
        let end = (level.at < inner[0]).then_some(0).or((level.at > inner[1]).then_some(1));
        found.push(end.and_then(|end| at_ends[end]).unwrap_or(Candidate::Level(level)));
        for end in (0..2).filter(|&end| (level.at - inner[end]).abs() <= level.reach) {
            let neighbour =
                if end == 0 { levels.get(index + 1) } else { index.checked_sub(1).map(|before| &levels[before]) };
            found.extend(at_ends[end].or(neighbour.map(|&other| Candidate::Between(inner[end], [level, other]))));
        }
    }
}

fn stress<'a>(candidate: Candidate<'a>, trace: &mut Trace) -> (Row<'a>, f64) {
    match candidate {
        Candidate::Level(level) => {
            lookup!(trace, Text, "CI-T1", sig_av: "N/mm2" = level.stress, "mean compression across the flange, at {:.3} m", level.at);
            (level.row, sig_av)
        }
        Candidate::Between(at, [first, second]) => {
            input!(trace, u_1: "m" = first.at, "place of one row of elements");
            input!(trace, u_2: "m" = second.at, "place of the next");
            input!(trace, u: "m" = at, "half a flange's breadth from the end");
            lookup!(trace, Text, "CI-T1", sig_1: "N/mm2" = first.stress, "mean compression across the flange at u_1");
            lookup!(trace, Text, "CI-T1", sig_2: "N/mm2" = second.stress, "the same at u_2");
            step!(trace, Text, "CI-T1", sig_av: "N/mm2" = sig_1 + (sig_2 - sig_1) * (u - u_1) / (u_2 - u_1));
            (if abs(u - u_1) <= abs(u - u_2) { first.row } else { second.row }, sig_av)
        }
    }
}
