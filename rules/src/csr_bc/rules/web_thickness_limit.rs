use super::prelude::*;
use crate::shared::proportions;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "web-thickness-limit",
        topic: "the thickness of its web against its plating",
        clause: "6/2/2.2.3",
        basis: Basis::Cross,
        requires: "A stiffener's net web must be thinner than twice its net plating.",
        method: "At a seam the thinner plate counts. Exactly twice is let pass.",
        cure: "Use a deeper profile with a thinner web, or thicken the plating.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| {
        proportions::web_against_plating(context, member, (Basis::Text, "6/2/2.2.3"), trace)
    },
};
