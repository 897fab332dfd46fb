use super::prelude::*;
use crate::shared::renewal;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "renewal-thickness",
        topic: "wastage",
        clause: "12/1.4.2",
        basis: Basis::Unconfirmed,
        requires: "A member must be renewed once its mean gauged thickness is below the thickness as built, less any owner's extra and the \
            whole corrosion addition. Within 0.5 mm of that, it is gauged again every year.",
        method: "It is checked where `gauged` or `gauged_web` is stated; for a profile, on its web. Pitting, grooving, edge corrosion \
            and the hull girder's gauged properties are not checked. The other rules always use the thickness as built.",
        cure: "Renew the member, to at least its thickness as built.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| renewal::judge(context, member, (Basis::Unconfirmed, "12/1.4.2"), trace),
};
