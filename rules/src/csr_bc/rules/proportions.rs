use super::prelude::*;

pub static ENTRY: ShipEntry = ShipEntry {
    rule: Rule {
        id: "proportions",
        topic: "its proportions",
        clause: "1/1/1.1",
        requires: "The rules were made for ships shorter than 350 m, with L/B above 5, B/D below 2.5 and a block coefficient of 0.6 or \
            more. For any other ship the class society decides how they apply.",
        method: "The value furthest out is reported. The other checks still run, with the formulas as they stand.",
        cure: "Ask the class society, and waive this with its answer as the reason.",
        aim: Aim::Arrangement,
        advisory: true,
        ..RULE
    },
    judge,
};

fn judge(Whole { ship, .. }: Whole, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let particulars = ship.particulars.filter(|_| member == Member::Ship)?;
    let (B, D) = (particulars.breadth, particulars.depth);
    input!(trace, L: "m" = particulars.length, "rule length");
    input!(trace, C_B: "" = particulars.block_coefficient, "block coefficient");
    let verdicts = [
        ("length", Verdict::at_most("a length", 350.0, L, "m")),
        ("length", Verdict::at_least("a ratio L/B", 5.0, L / B, "")),
        ("breadth", Verdict::at_most("a ratio B/D", 2.5, B / D, "")),
        ("block_coefficient", Verdict::at_least("a block coefficient", 0.6, C_B, "")),
    ];
    trace
        .worst(verdicts, Verdict::score, |(property, verdict), _| Some(verdict.written_at(ship.span_of(property))))
        .map(Outcome::from)
}
