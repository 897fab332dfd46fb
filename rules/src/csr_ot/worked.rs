//! The two ships that the worked values in the tests belong to.

use scantling_hull::model::{Particulars, Stated};
use scantling_hull::schema::{Freeboard, Notation};

const fn ship(
    [length, breadth, depth, draught]: [f64; 4],
    block_coefficient: f64,
    speed: f64,
    ballast_draught: f64,
) -> Particulars {
    Particulars {
        length,
        breadth,
        depth,
        draught,
        ballast_draught,
        block_coefficient,
        speed,
        bilge_keels: Stated { value: true, given: false },
        loaded_gm: None,
        part_load_gm: None,
        ballast_gm: None,
        damaged_waterline: Stated { value: depth, given: false },
        notation: Stated { value: Notation::BcA, given: false },
        heavy_ballast_draught: Stated { value: 0.6 * draught, given: false },
        cargo_density: Stated { value: 3.0, given: false },
        grab_mass: None,
        deadweight: None,
        freeboard: Stated { value: Freeboard::A, given: false },
        freeboard_length: Stated { value: length, given: false },
    }
}

pub const VLCC: Particulars = ship([316.0, 58.0, 31.0, 22.0], 0.82, 15.5, 9.5);
pub const MR: Particulars = ship([174.0, 32.2, 19.0, 13.0], 0.80, 15.0, 6.5);

/// The worked values that take a whole section, with the hull girder that they assume.
mod in_a_section {
    use scantling_hull::geometry::Point;
    use scantling_hull::properties::Properties;
    use scantling_hull::read::read_text;

    use super::*;
    use crate::maths::assert_rounds_to;
    use crate::trace::Trace;
    use crate::{Checker, Member, Step};

    struct Worked {
        ship: Particulars,
        /// Spacing of longitudinals and of webs, the double bottom's height, and the tank's length and port side.
        sizes: [f64; 5],
        centreline_bulkhead: bool,
        modulus: f64,
    }

    const SHIPS: [Worked; 2] = [
        Worked { ship: VLCC, sizes: [0.9, 5.6, 3.0, 50.0, 11.0], centreline_bulkhead: false, modulus: 66.43 },
        Worked { ship: MR, sizes: [0.8, 3.5, 2.0, 21.0, 14.1], centreline_bulkhead: true, modulus: 9.58 },
    ];

    impl Worked {
        /// A cargo tank in a void. Each strake `M` is the one bay that was worked out.
        fn text(&self) -> String {
            let Particulars {
                length: L, breadth: B, depth: D, draught, block_coefficient, speed, ballast_draught, ..
            } = self.ship;
            let [s, S, h, l, b] = self.sizes;
            let centre = if self.centreline_bulkhead {
                format!("panel centre {{\n role = bulkhead\n path = (0, {h}) -> (0, {D})\n strake A = 20 AH32\n}}")
            } else {
                String::new()
            };
            format!(
                "ship, type oil_tanker, contract 2010-01-01, length {L}, breadth {B}, depth {D}, draught {draught},
                   block_coefficient {block_coefficient}, speed {speed}, ballast_draught {ballast_draught}
                 compartment cargo, content cargo_oil, extent {L} / 2 - {l} / 2 .. {L} / 2 + {l} / 2
                 compartment hull, content void
                 section mid, x {L} / 2, web_frame_spacing {S} {{
                   space cargo = (1, 10)
                   space hull = (1, 1)
                   panel bottom, role bottom, path (0, 0) -> ({B} / 2, 0) {{
                     strake K = 20 AH32, to y {B} / 4 - {s}
                     strake M = 20 AH32, to y {B} / 4
                     strake A = 20 AH32
                     stiffeners L = T 500x12+150x25 AH32, from y {B} / 4 - {s}, every {s} m, count 3
                   }}
                   panel side, role side, path ({B} / 2, 0) -> ({B} / 2, {D}) {{ strake A = 20 AH32 }}
                   panel deck, role deck, path (0, {D}) -> ({B} / 2, {D}) {{ strake A = 20 AH32 }}
                   panel floor, role inner_bottom, path (0, {h}) -> ({b}, {h}) {{
                     strake A = 20 AH32, to y {b} - {s}
                     strake M = 20 AH32
                     stiffeners L = T 500x12+150x25 AH32, at y {b} - {s}
                   }}
                   panel wall, role inner_side, path ({b}, {h}) -> ({b}, {D}) {{ strake A = 20 AH32 }}
                   {centre}
                 }}"
            )
        }

        /// The governing case, and the steps.
        fn explain(&self, text: &str, member: &str, rule: &str) -> (String, Vec<Step>) {
            let description = read_text(text);
            let ship = description.ship.unwrap();
            let (section, problems) = description.sections[0].build(&ship);
            assert_eq!((description.problems, problems), (vec![], vec![]));
            let member =
                Member::of_section(&section).into_iter().find(|own| own.name(&ship, Some(&section)) == member).unwrap();
            let (checker, axis, mut trace) = (Checker::new(ship, section), 0.43 * self.ship.depth, Trace::recording());
            let inertia = self.modulus * (self.ship.depth - axis);
            let judge = checker.judge(Some(Properties {
                area: 1.0,
                centroid: Point::new(0.0, axis),
                inertia,
                inertia_horizontal: 2.7 * inertia,
            }));
            let check = checker.run(
                &*judge.unwrap(),
                checker.rules.iter().position(|own| own.id == rule).unwrap(),
                member,
                &mut trace,
            );
            let case = check.unwrap().verdict().unwrap().case.unwrap();
            (format!("{} {}", case.set, case.case), trace.into_steps())
        }
    }

    fn value(steps: &[Step], symbol: &str) -> f64 {
        steps.iter().rfind(|step| step.symbol == symbol).unwrap().value
    }

    #[test]
    fn the_bottom_matches() {
        for (worked, [P, t_net, Z]) in SHIPS.iter().zip([[243.8, 14.37, 4369.0], [149.9, 10.01, 933.0]]) {
            let (case, steps) = worked.explain(&worked.text(), "mid/bottom/M", "plate-thickness");
            assert_eq!(case, "1 1");
            assert_rounds_to(value(&steps, "P_ex"), P, 1);
            assert_rounds_to(value(&steps, "t_net"), t_net, 2);
            let (case, steps) = worked.explain(&worked.text(), "mid/bottom/L.2", "stiffener-modulus");
            assert_eq!(case, "1 1");
            // The assumed modulus is itself rounded.
            assert_rounds_to(value(&steps, "Z_req") / Z, 1.0, 3);
        }
    }

    #[test]
    fn the_inner_bottom_matches() {
        for (worked, [P, t_net, P_static]) in SHIPS.iter().zip([[378.1, 16.01, 306.5], [258.7, 11.76, 195.9]]) {
            let (case, steps) = worked.explain(&worked.text(), "mid/floor/M", "plate-thickness");
            assert_eq!(case, "3 7b");
            assert_rounds_to(value(&steps, "P_in"), P, 1);
            assert_rounds_to(value(&steps, "t_net"), t_net, 2);
            // A valve setting 175 above the least makes the static set govern, and adds just that much.
            let (case, steps) = worked.explain(
                &worked.text().replace("cargo_oil,", "cargo_oil, valve_pressure 200,"),
                "mid/floor/M",
                "plate-thickness",
            );
            assert_eq!(case, "4 ");
            assert_rounds_to(value(&steps, "P_in") - 175.0, P_static, 1);
        }
    }
}
