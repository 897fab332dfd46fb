use super::prelude::*;
use crate::shared::proportions;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "web-thickness-limit",
        topic: "the thickness of its web against its plating",
        clause: "6/3 Table 2",
        basis: Basis::Cross,
        requires: "The net thickness of a stiffener's web must be less than twice the net thickness of the plating that it stands on.",
        method: "At a seam the thinner plate counts. Exactly twice is let pass.",
        cure: "Use a deeper profile with a thinner web, or thicken the plating.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| {
        proportions::web_against_plating(context, member, (Basis::Cross, "6/3 Table 2"), trace)
    },
};
