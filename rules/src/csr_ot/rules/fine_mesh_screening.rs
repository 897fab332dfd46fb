use scantling_hull::fe::{Opening, Row, Stress, Toe, ZoneKind};
use scantling_hull::schema::{Field, HeelPlace, Representation};

use super::prelude::*;
use crate::csr_ot::fe::limits::{AT_A_WELD, CLEAR_OF_WELDS, Limit, counted_factor};
use crate::csr_ot::fe::{MODELLING, proportions, representation};
use crate::fe::average::by_case;
use crate::fe::{Found, Patch, in_words, is_static, lacks, von_mises};

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "fine-mesh-screening",
        topic: "its need of a fine mesh",
        clause: "B/3.1.6",
        basis: Basis::Unconfirmed,
        requires: "An opening needs a fine mesh analysis if its screening factor from the cargo tank stresses exceeds 1.7, and a \
            bracket toe or a heel if it exceeds 1.5. Under static loads alone the limits are 1.36 and 1.2. An opening whose \
            geometry is modelled, or should be, always needs one.",
        method: "Openings follow Table B.3.1, with the shear stress always corrected. Outside the shaded regions, a small opening \
            with semicircular ends needs no screening; small means `h_0 / h < 0.35`, as the rules print it, although answer 813 \
            has 0.46. Toes follow Table B.3.2. Which height of the toe element is `b_1` shows only in a figure that was not \
            seen, so the smaller is taken, which is the safe side. Heels follow Table B.3.3: 3.0 times the von Mises stress, or \
            5.2 times the lengthwise stress on a longitudinal bulkhead's stringer. With `refined_in`, the fine mesh decides.",
        cure: "Analyse it with a fine mesh and name that model in `refined_in`; or thicken it, and run the model again.",
        ..FE_RULE
    },
    judge,
};

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let is_detail = |kind: &ZoneKind| matches!(kind, ZoneKind::Opening(_) | ZoneKind::Toe(_) | ZoneKind::Heel(_));
    MODELLING.judge_stresses(
        context,
        member,
        |_, zone| is_detail(&zone.kind),
        |patch| match &patch.zone.kind {
            _ if patch.zone.refined_in.is_some() => patch.refined(),
            ZoneKind::Opening(opening) => of_opening(patch, opening, trace),
            ZoneKind::Toe(toe) => of_toe(patch, toe, trace),
            &ZoneKind::Heel(place) => of_heel(patch, place, trace),
            _ => Ok(None),
        },
    )
}

/// The worst of the plate elements, by the factor that `factor` makes of an element's stresses and `k`.
fn worst(
    patch: &Patch,
    limit: Limit,
    table: &'static str,
    trace: &mut Trace,
    factor: impl Fn(Row, Stress, f64, &mut Trace) -> f64,
) -> Found {
    let found = trace.worst(patch.rows(), Verdict::score, |row, trace| {
        let (stress, k) = (patch.always_corrected(row, trace)?, counted_factor(patch, row, trace));
        let lam_y = factor(row, stress, k, trace);
        lookup!(trace, Text, table, lam_perm: "" = limit.under(is_static(row)), "the most that needs no fine mesh");
        Some(patch.found_at(row, Verdict::at_most("a screening factor", lam_perm, lam_y, "").citing(table)))
    });
    found.map(Some).ok_or_else(|| Gap::new(Cause::MissingInput, "it has no plate element with membrane stresses"))
}

fn of_opening(patch: &Patch, opening: &Opening, trace: &mut Trace) -> Found {
    const TABLE: &str = "Table B.3.1";
    let proportions @ (ratio, _) = proportions(opening, patch.zone.web.map_or(f64::NAN, |web| web.height), trace);
    let (required, (l_0, h_0, r)) = (representation(proportions), (opening.length, opening.height, opening.radius));
    if required == Representation::Geometry || opening.modelled == Representation::Geometry {
        let offered = if required == Representation::Geometry {
            "too large to be screened"
        } else {
            "modelled by its geometry, which cannot be screened"
        };
        return Ok(Some(in_words(["a fine mesh analysis", offered], false)));
    }
    if !opening.shaded && required == Representation::LeftOut && r >= min(l_0, h_0) / 2.0 - 1e-6 {
        return Ok(Some(in_words(["no screening", "small, rounded and outside the shaded regions"], true)));
    }
    if opening.modelled < required {
        return Err(Gap::new(
            Cause::NoMethod,
            "the screening holds only for an opening that is modelled as Table B.2.2 asks",
        ));
    }
    worst(patch, CLEAR_OF_WELDS, TABLE, trace, |_, Stress { sx: sig_x, sy: sig_y, txy: tau }, k, trace| {
        let C_h = if opening.in_bracket {
            lookup!(trace, Text, TABLE, C_h: "" = 1.0, "in a main bracket or a buttress");
            C_h
        } else {
            step!(trace, Unconfirmed, TABLE, C_h: "" = 1.0 - 0.23 * ratio + 2.12 * pow(ratio, 2.0));
            C_h
        };
        step!(trace, Unconfirmed, TABLE, lam_y: "" =
            0.85 * C_h * (abs(sig_x + sig_y) + (2.0 + pow(l_0 / (2.0 * r), 0.74) + pow(h_0 / (2.0 * r), 0.74)) * abs(tau)) * k / 235.0);
        lam_y
    })
}

fn of_toe(patch: &Patch, toe: &Toe, trace: &mut Trace) -> Found {
    const TABLE: &str = "Table B.3.2";
    by_case(patch.rows())?;
    let rods = || patch.rows().filter(|row| row.axial().is_some());
    if toe.face_plate && rods().next().is_none() {
        return Err(Gap::new(
            Cause::MissingInput,
            "it has no rod for its face plate; pick one, or give `face_plate false`",
        ));
    }
    if let Some(rod) = rods().find(|rod| rod.get(Field::SectionArea).is_none()) {
        return Err(lacks(rod, "`section_area`"));
    }
    let design = patch.scantling().size.thickness() - patch.net.loss(patch.structure(), 0.5);
    worst(patch, AT_A_WELD, TABLE, trace, |row, stress, k, trace| {
        let (sig_vm, [b_1, b_2]) = (von_mises(stress, MODELLING.von_mises, trace), toe.heights);
        let of_case = rods().filter(|rod| rod.case_index() == row.case_index());
        let bars = of_case.filter_map(|rod| Some((rod.get(Field::SectionArea)?, abs(rod.axial()?))));
        let bar = bars.max_by(|a, b| (sqrt(a.0) * a.1).total_cmp(&(sqrt(b.0) * b.1))).unwrap_or_default();
        input!(trace, A_bar: "mm2" = bar.0, "area of the face plate's rod");
        input!(trace, sig_bar: "N/mm2" = bar.1, "its axial stress, as a magnitude");
        input!(trace, t: "mm" = patch.thickness_of(row).unwrap_or(design), "thickness of the toe element");
        lookup!(trace, Text, TABLE, R_a: "mm" = min(toe.leg, 1400.0), "leg length, which counts up to 1400 mm");
        step!(trace, Unconfirmed, TABLE, C_a: "" = 1.0 - 0.2 * pow(R_a / 1400.0, 2.0));
        step!(trace, Unconfirmed, TABLE, lam_y: "" = C_a * (0.75 * sqrt(b_2 / b_1) * sig_vm + 0.55 * sqrt(A_bar / (b_1 * t)) * sig_bar) * k / 235.0);
        lam_y
    })
}

fn of_heel(patch: &Patch, place: HeelPlace, trace: &mut Trace) -> Found {
    const TABLE: &str = "Table B.3.3";
    let axes = (place == HeelPlace::LongitudinalBulkhead).then(|| patch.axes()).transpose()?;
    worst(patch, AT_A_WELD, TABLE, trace, |_, stress, k, trace| {
        let Some(axes) = axes else {
            let sig_vm = von_mises(stress, MODELLING.von_mises, trace);
            step!(trace, Unconfirmed, TABLE, lam_y: "" = 3.0 * sig_vm * k / 235.0);
            return lam_y;
        };
        input!(trace, sig_l: "N/mm2" = axes([stress.sx, stress.sy])[0], "membrane stress along the ship");
        step!(trace, Unconfirmed, TABLE, lam_y: "" = 5.2 * abs(sig_l) * k / 235.0);
        lam_y
    })
}
