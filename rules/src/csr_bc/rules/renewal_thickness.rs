use super::prelude::*;
use crate::shared::renewal;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "renewal-thickness",
        topic: "wastage",
        clause: "13/2",
        basis: Basis::Cross,
        requires: "A member must be renewed once its mean gauged thickness is below the thickness as built, less any owner's extra and the whole \
            corrosion addition. Within 0.5 mm of that, it is renewed, coated, or gauged every year.",
        method: "It is checked where `gauged` or `gauged_web` is stated; for a profile, on its web. Pitting, grooving and the hull \
            girder's gauged modulus are not checked. The other rules always use the thickness as built.",
        cure: "Renew the member, to at least its thickness as built.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge: |context, member, trace| renewal::judge(context, member, (Basis::Text, "13/2"), trace),
};
