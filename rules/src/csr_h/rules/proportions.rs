use super::prelude::*;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "proportions",
        topic: "its proportions",
        clause: "1/2/3",
        basis: Basis::Unconfirmed,
        requires: "The load formulas were made for ships with L/B above 5, B/D below 2.5, a block coefficient above 0.6 and a length up to \
            350 m. For any other ship the class society decides how the rules apply.",
        method: "The ratio furthest out is reported. The other checks still run, with the formulas as they stand. A stated GM is not \
            used: these rules set their own for each loading condition.",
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
    step!(trace, Cross, "1/2/3", L_over_B: "" = L / B);
    step!(trace, Cross, "1/2/3", B_over_D: "" = B / D);
    lookup!(trace, Unconfirmed, "1/2/3", C_B_min: "" = 0.6, "least block coefficient");
    let verdicts = [
        ("length", Verdict::at_least("a ratio L/B", 5.0, L_over_B, "")),
        ("breadth", Verdict::at_most("a ratio B/D", 2.5, B_over_D, "")),
        ("block_coefficient", Verdict::at_least("a block coefficient", C_B_min, particulars.block_coefficient, "")),
        ("length", Verdict::at_most("a rule length", 350.0, L, "m")),
    ];
    trace
        .worst(verdicts, Verdict::score, |(property, verdict), _| Some(verdict.written_at(ship.span_of(property))))
        .map(Outcome::from)
}
