use super::prelude::*;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "proportions",
        topic: "its proportions",
        clause: "CI-T7",
        requires: "The load formulas were made for ships with L/B above 5, B/D below 2.5, a block coefficient above 0.7, and a GM \
            below 0.12 B when fully loaded and below 0.33 B in ballast. For any other ship the class society decides how the \
            rules apply.",
        method: "The ratio furthest out is reported. A GM is compared only where `loaded_gm` or `ballast_gm` states it. The other \
            checks still run, with the formulas as they stand.",
        cure: "Ask the class society, and waive this with its answer as the reason.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(Whole { ship, .. }: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let particulars = ship.particulars.filter(|_| member == Member::Ship)?;
    let (L, B, D) = (particulars.length, particulars.breadth, particulars.depth);
    step!(trace, Text, "CI-T7", L_over_B: "" = L / B);
    step!(trace, Text, "CI-T7", B_over_D: "" = B / D);
    input!(trace, Cb: "" = particulars.block_coefficient, "block coefficient");
    let gm =
        |quantity, share: f64, stated: Option<f64>| stated.map(|GM| Verdict::at_most(quantity, share * B, GM, "m"));
    let verdicts = [
        ("length", Some(Verdict::at_least("a ratio L/B", 5.0, L_over_B, ""))),
        ("breadth", Some(Verdict::at_most("a ratio B/D", 2.5, B_over_D, ""))),
        ("block_coefficient", Some(Verdict::at_least("a block coefficient", 0.7, Cb, ""))),
        ("loaded_gm", gm("a loaded GM", 0.12, particulars.loaded_gm)),
        ("ballast_gm", gm("a ballast GM", 0.33, particulars.ballast_gm)),
    ];
    trace
        .worst(verdicts, Verdict::score, |(property, verdict), _| Some(verdict?.written_at(ship.span_of(property))))
        .map(Outcome::from)
}
