use super::prelude::*;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "stiffener-fatigue",
        topic: "fatigue",
        clause: "8/4",
        requires: "In a ship of 150 m or more, the end connections of the longitudinals in the double bottom, the double side and \
            the wing tanks must last 25 years.",
        method: "The stresses of 8/4 are not built in, so a longitudinal with a stated connection is reported as not checked.",
        cure: "Describe the connection as a `hot_spot`, with stresses from a very fine mesh.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| {
        let reason = "the stresses of 8/4 are not built in; give them in a `hot_spot` instead";
        context.judge_ends(member, trace, |_, _| Err(Gap::new(Cause::NoMethod, reason)))
    },
};
