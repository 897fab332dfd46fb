//! The blocks that a member belongs to. They are found from the model, since it may be written in another section.

use scantling_hull::model::{BulkheadId, Duty, Host, Origin, PrimaryKind, Row, Section};
use scantling_rules::Member;

/// Its panel, bulkhead, corrugation or stool, and the member that it is fitted to.
pub fn owners(section: &Section, member: Member) -> impl Iterator<Item = Origin> {
    let duty = if let Member::Part(part) = member { Some(section[part].duty) } else { None };
    let host = duty.and_then(|duty| duty.host());
    let bulkhead = bulkhead(section, member, duty).map(|id| &section[id]);
    let stool = match duty {
        Some(Duty::Shelf { upper, .. } | Duty::StoolSides { upper, .. }) => Some(upper),
        Some(Duty::Stiffeners { row: Row { stool, .. }, .. }) => stool,
        _ => None,
    };
    let (panel, fitted_to) = match host {
        Some(Host::Primary(primary)) => (None, Some(section[section[primary].part].origin)),
        Some(Host::Stiffeners(group)) => (Some(section[group].panel), Some(section[group].origin)),
        None => (member.panel(section), None),
    };
    let owners = [
        panel.map(|panel| section[panel].origin),
        bulkhead.map(|bulkhead| bulkhead.origin),
        bulkhead.and_then(|bulkhead| bulkhead.corrugation).map(|corrugation| corrugation.origin),
        bulkhead.and_then(|bulkhead| bulkhead.stool(stool?)).map(|stool| stool.origin),
        fitted_to,
    ];
    owners.into_iter().flatten()
}

fn bulkhead(section: &Section, member: Member, duty: Option<Duty>) -> Option<BulkheadId> {
    match (member, duty.and_then(|duty| duty.host())) {
        (Member::Bulkhead(bulkhead), _) => Some(bulkhead),
        (Member::Strake(strake), _) => section.corrugated(section[strake].panel),
        (_, Some(Host::Primary(primary))) => match section[primary].kind {
            PrimaryKind::Stringer { bulkhead, .. } => Some(bulkhead),
            _ => None,
        },
        _ => duty?.bulkhead(),
    }
}
