//! Each kind of curve, bar, material and opening.

use std::f64::consts::FRAC_1_SQRT_2;

use super::model::{AFT, BILGE, Exporter, FORWARD, USUAL, element, quantity};
use super::{cut, noting};
use crate::harness::Run;

const DECK: [[f64; 2]; 2] = [[0.0, 12.0], [10.0, 12.0]];

/// A bottom and a side, and between them a plate with this contour.
fn hull_with(exporter: Exporter, contour: &str) -> Run {
    let flats =
        exporter.plate(&[[0.0, 0.0], BILGE[0]], 14.0) + &exporter.plate(&[BILGE[2], [10.0, 12.0], [0.0, 12.0]], 14.0);
    cut(&exporter.model(&exporter.panel("SHELL", &(flats + &exporter.plate_within(contour, 15.0))), ""))
}

fn deck_with(parts: &str, catalogue: &str) -> Run {
    cut(&USUAL.model(&USUAL.panel("DECK", &(USUAL.plate(&DECK, 12.0) + parts)), catalogue))
}

#[test]
fn a_bilge_is_an_arc_whatever_curve_describes_it() {
    for exporter in [USUAL, Exporter { version: "2.8.6", ..USUAL }] {
        let on_circle = |step: u32| (f64::from(step) * 3.0).to_radians().sin_cos();
        let chords = || (0..=30).map(on_circle).map(|(sin, cos)| [8.0 + 2.0 * sin, 2.0 - 2.0 * cos]);
        let rational = [(BILGE[0], 1.0), ([10.0, 0.0], FRAC_1_SQRT_2), (BILGE[2], 1.0)];
        // The usual cubic for a quarter circle has its inner points 0.5523 of the radius along the tangents.
        let cubic = [BILGE[0], [9.1046, 0.0], [10.0, 0.8954], BILGE[2]].map(|at| (at, 1.0));
        let butts: [&dyn Fn(f64) -> String; 4] = [
            &|x| element("CompositeCurve3D", "", &exporter.arc(x, &BILGE)),
            &|x| exporter.polyline(chords().map(|at| (x, at))),
            &|x| exporter.nurbs(x, 2, "0 0 0 1 1 1", &rational),
            &|x| exporter.nurbs(x, 3, "5 5 5 7 7 7", &cubic),
        ];
        for butt in butts {
            let run = hull_with(exporter, &exporter.contour([AFT, FORWARD], [BILGE[0], BILGE[2]], butt));
            run.prints("role = bilge\n    path = (8, 0) -> (10, 2), radius 2 m\n    strake A = 15 DH36\n")
                .omits("estimated");
        }
    }
}

#[test]
fn a_spline_keeps_its_knuckle_and_a_plate_that_twists_is_an_estimate() {
    let chine = |x, z| USUAL.nurbs(x, 1, "0 0 1 4 4", &[BILGE[0], [9.5, z], BILGE[2]].map(|at| (at, 1.0)));
    let contour = |butt: &dyn Fn(f64) -> String| USUAL.contour([AFT, FORWARD], [BILGE[0], BILGE[2]], butt);
    hull_with(USUAL, &contour(&|x| chine(x, 0.5))).prints("(8, 0) -> (9.5, 0.5)").omits("estimated");
    let hollow =
        |x| USUAL.polyline([BILGE[0], if x == AFT { [9.5, 0.5] } else { [9.3, 0.7] }, BILGE[2]].map(|at| (x, at)));
    noting(hull_with(USUAL, &contour(&hollow)), "estimated from their butts: plate").prints("(9.4, 0.6)");
}

#[test]
fn a_notched_or_tapered_plate_is_cut_where_it_is() {
    let outline =
        [(40.0, 0.0), (60.0, 0.0), (60.0, 2.0), (45.0, 2.0), (45.0, 5.0), (60.0, 5.0), (60.0, 7.0), (40.0, 9.0)];
    let plate = USUAL.plate_within(&USUAL.polyline(outline.map(|(x, y)| (x, [y, 3.0]))), 9.0);
    cut(&USUAL.model(&plate, "")).prints("path = (0, 3) -> (2, 3)").prints("path = (5, 3) -> (7.9999, 3)");
}

#[test]
fn each_bar_kind_is_written_or_listed() {
    let flanged = [300.0, 10.0, 100.0, 20.0];
    let bars: [(&str, &str, &[f64]); 9] = [
        ("bulb", "BulbFlat", &[200.0, 10.0]),
        ("odd", "BulbFlat", &[210.0, 10.0]),
        ("rolled", "LBar", &flanged),
        ("a+b", "LBar", &flanged),
        ("flange", "LBarOF", &[310.0, 10.0, 100.0, 20.0]),
        ("web", "LBarOW", &[330.0, 10.0, 100.0, 20.0]),
        ("tee", "TBar", &flanged),
        ("T320", "TBar", &flanged),
        ("flat2", "FlatBar", &[150.0, 12.5]),
    ];
    let others = [
        "IBar",
        "UBar",
        "ZBar",
        "Tube",
        "RectangularTube",
        "RoundBar",
        "HalfRoundBar",
        "SquareBar",
        "HexagonBar",
        "OctagonBar",
        "UserDefinedBarSection",
    ];
    let all = || bars.into_iter().chain(others.map(|kind| (kind, kind, &flanged[..])));
    let stiffeners =
        all().zip(1..).map(|((id, ..), place)| USUAL.stiffener([f64::from(place) * 0.4, 12.0], id, [0.0, -1.0]));
    let catalogue: String = all().map(|(id, kind, sizes)| USUAL.bar(id, kind, sizes)).collect();
    let mut run = deck_with(&stiffeners.collect::<String>(), &catalogue);
    for written in [
        "HP 200x10 A, at y 0.4",
        "L 300x100x10x20 A, at y 1.2",
        "L 280x10+100x20 A, at y 1.6",
        "L 290x10+100x20 A, at y 2",
        "L 310x10+100x20 A, at y 2.4",
        "T 280x10+100x20 A, at y 2.8",
        "T 300x10+100x20 A, at y 3.2",
        "FB 150x12.5 A, at y 3.6",
    ] {
        run = run.prints(written);
    }
    for kind in others {
        run = noting(run, &format!("no profile like `{kind}`: stiffener at"));
    }
    noting(noting(run, "in place of: HP 210x10"), "overshoot of these welded angles: flange, web");
}

#[test]
fn a_stiffeners_weight_tells_whether_its_height_includes_the_flange() {
    for (kind, web_height, written) in
        [("TBar", 300.0, "T 300x10+100x20"), ("TBar", 280.0, "T 280x10+100x20"), ("LBar", 300.0, "L 320x100x10x20")]
    {
        let kilograms = (web_height * 10.0 + 100.0 * 20.0) * 1e-6 * (FORWARD - AFT) * 7850.0;
        let weight = element("PhysicalProperties", "", &quantity("DryWeight", kilograms, "UKg"));
        let stiffener =
            USUAL.stiffener([1.0, 12.0], "bar", [0.0, -1.0]).replace("<ocx:TraceLine", &(weight + "<ocx:TraceLine"));
        deck_with(&stiffener, &USUAL.bar("bar", kind, &[300.0, 10.0, 100.0, 20.0]))
            .prints(written)
            .omits("No weight confirms");
    }
}

#[test]
fn a_material_is_never_taken_for_a_better_one() {
    let model = USUAL.model(&USUAL.plate(&DECK, 12.0), "");
    noting(cut(&model.replace(r#"ocx:grade="D36""#, "")), "lowest of their strength: HT as AH36").prints("12 AH36");
    noting(cut(&model.replace("355000", "315000")), "the yield stress is taken: HT").prints("12 AH32");
    cut(&model.replace("355000", "265000")).prints("material HT_265 {\n  yield = 265 N/mm2").prints("12 HT_265");
    noting(cut(&model.replace(r#"localRef="strong" ocx:GUIDRef="g-mild""#, "")), "The `yield` of each")
        .prints("# yield = ?");
}

#[test]
fn a_large_opening_is_cut_out_and_a_small_one_is_listed() {
    let (centre, metres) = (USUAL.point("Center", 50.0, [4.0, 12.0]), |name, value| USUAL.metres(name, value));
    let [along, across, up] =
        [("MajorAxis", 1.0, [0.0, 0.0]), ("MinorAxis", 0.0, [1.0, 0.0]), ("Normal", 0.0, [0.0, 1.0])];
    let axis = |(name, x, rest)| USUAL.direction(name, x, rest);
    let three =
        [(49.0, [4.0, 12.0]), (50.0, [3.0, 12.0]), (51.0, [4.0, 12.0])].map(|(x, at)| USUAL.point("Point3D", x, at));
    let placing = USUAL.point("Origin", 50.0, [4.0, 12.0])
        + &axis(("PrimaryAxis", 1.0, [0.0, 0.0]))
        + &axis(("SecondaryAxis", 0.0, [1.0, 0.0]));
    let placed = element(
        "Hole2DContour",
        "",
        &(element("HoleRef", r#"localRef="hole""#, "") + &element("Transformation", "", &placing)),
    );
    let hole = |height| {
        element(
            "Hole2D",
            r#"id="hole""#,
            &element("RectangularHole", "", &(metres("Width", 3.0) + &metres("Height", height))),
        )
    };
    let curves = [
        element("Circle3D", "", &[&*centre, &metres("Diameter", 2.0), &axis(up)].concat()),
        element(
            "Ellipse3D",
            "",
            &[&*centre, &metres("MajorDiameter", 5.0), &metres("MinorDiameter", 2.0), &axis(along), &axis(across)]
                .concat(),
        ),
        element("CircumCircle3D", "", &element("Positions", "", &three.concat())),
    ];
    for opening in curves.map(|curve| element("InnerContour", "", &curve)).iter().chain([&placed]) {
        let run = noting(deck_with(opening, &hole(2.0)), "cut out of: DECK");
        let ends: Vec<f64> =
            run.stdout.split('(').filter_map(|rest| rest.split_once(", 12)")?.0.parse().ok()).collect();
        assert_eq!(
            ends.iter().map(|y| (y * 100.0).round()).collect::<Vec<_>>(),
            [0.0, 300.0, 500.0, 1000.0],
            "{opening}"
        );
    }
    noting(deck_with(&placed, &hole(0.6)), "passes through, in: DECK").prints("(0, 12) -> (10, 12)");
}

#[test]
fn a_part_that_cannot_be_used_is_named_with_its_cause() {
    let bad_knots = USUAL.nurbs(50.0, 2, "0 0 1", &BILGE.map(|at| (at, 1.0)));
    for (part, note) in [
        (USUAL.plate_within(&bad_knots, 9.0), "has knots that do not suit its control points"),
        (USUAL.plate_within(&element("Spiral3D", "", ""), 9.0), "is no known kind of curve"),
        (USUAL.plate(&BILGE, f64::NAN), "has `NaN` for a number"),
        (USUAL.plate(&BILGE, 900.0), "has a thickness of 900 mm"),
        (element("Plate", r#"name="bare""#, ""), "has no `OuterContour`"),
        (
            USUAL.stiffener([1.0, 12.0], "lost", [0.0, -1.0]).replace("g-mild", "none"),
            "their bar section is in no catalogue",
        ),
        (USUAL.stiffener([1.0, 5.0], "flat", [0.0, -1.0]), "stand on no plating: FB 200x10 at (1, 5)"),
        (USUAL.stiffener([1.0, 12.0], "flat", [0.5, -0.866]), "(1, 12) by 30 degrees"),
        (USUAL.plate(&[[4.0, 11.0], [4.0, 11.97]], 9.0), "moved to meet it, at: (4, 12)"),
    ] {
        noting(deck_with(&part, ""), note);
    }
}
