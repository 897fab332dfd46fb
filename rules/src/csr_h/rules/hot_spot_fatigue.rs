use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hot-spot-fatigue",
        topic: "fatigue",
        clause: "9/1",
        requires: "The knuckles and other details that Chapter 9 lists must last 25 years, by a very fine mesh analysis.",
        method: "The harmonised hot spot method is not built in, so each `hot_spot` is reported as not checked.",
        cure: "Assess it with a class society's program, and waive this with a note of where.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| {
        context.judge_hot_spot(member, trace, |_, _| {
            Err(Gap::new(Cause::NoMethod, "the harmonised hot spot method is not built in"))
        })
    },
};
