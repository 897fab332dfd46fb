use super::prelude::*;
use crate::shared::renewal;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "renewal-thickness",
        topic: "wastage",
        clause: "13/2",
        basis: Basis::Cross,
        requires: "A member is renewed once its gauged thickness is below the thickness as built, less any owner's extra and the corrosion \
            addition. Within 0.5 mm of that, it is coated or gauged every year.",
        method: "It is checked where `gauged` or `gauged_web` is stated; for a profile, on its web. Pitting, grooving, edge corrosion \
            and the gauged properties of the hull girder are not checked.",
        cure: "Renew the member in the same or better steel, to its thickness as built less any owner's extra.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| renewal::judge(context, member, (Basis::Cross, "13/2"), trace),
};
