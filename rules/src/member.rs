//! What a check is about.

use scantling_hull::fe::FeMember;
use scantling_hull::model::{
    BulkheadId, CompartmentId, GroupId, GroupKind, HotSpotId, Item, LongitudinalId, Origin, PanelId, PartId, Section,
    Ship, StrakeId,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Member {
    Ship,
    Compartment(CompartmentId),
    /// Index into the ship's still water stations.
    StillWater(usize),
    Section,
    /// The hull girder's upper flange.
    Deck,
    /// The hull girder's lower flange.
    Keel,
    Strake(StrakeId),
    Longitudinal(LongitudinalId),
    Frames(GroupId),
    /// A transverse bulkhead or a corrugated panel, as a whole.
    Bulkhead(BulkheadId),
    /// A plate or profile of a bulkhead or a primary member.
    Part(PartId),
    HotSpot(HotSpotId),
    /// An FE model, a statement in it, or the elements that one of those ties to one item.
    Fe(FeMember),
}

impl Member {
    /// Those outside the sections.
    pub fn of_ship(ship: &Ship) -> impl Iterator<Item = Member> + use<> {
        let stations = (0..ship.still_water.len()).map(Member::StillWater);
        [Member::Ship].into_iter().chain(stations).chain(ship.compartment_ids().map(Member::Compartment))
    }

    /// In the order of reports: the hull girder, then panel by panel, then the transverse structure.
    pub fn of_section(section: &Section) -> Vec<Member> {
        let mut members = vec![Member::Section, Member::Deck, Member::Keel];
        for panel in section.panel_ids() {
            members.extend(section.strakes_of(panel).map(Member::Strake));
            members.extend(section.groups_of(panel).flat_map(|group| Member::of_item(section, Item::Group(group))));
        }
        members.extend(section.bulkhead_ids().map(Member::Bulkhead).chain(section.part_ids().map(Member::Part)));
        members.extend(section.hot_spot_ids().map(Member::HotSpot).chain(section.fe.members().map(Member::Fe)));
        members
    }

    pub fn of_item(section: &Section, item: Item) -> Vec<Member> {
        match item {
            Item::Strake(strake) => vec![Member::Strake(strake)],
            Item::Part(part) => vec![Member::Part(part)],
            Item::Group(group) if section[group].frames().is_some() => vec![Member::Frames(group)],
            Item::Group(group) => section[group].longitudinals().map(Member::Longitudinal).collect(),
        }
    }

    /// The statement that gives it its size.
    pub fn item(self, section: &Section) -> Option<Item> {
        match self {
            Member::Strake(strake) => Some(Item::Strake(strake)),
            Member::Longitudinal(id) => Some(Item::Group(section[id].group)),
            Member::Frames(group) => Some(Item::Group(group)),
            Member::Part(part) => Some(Item::Part(part)),
            _ => None,
        }
    }

    /// Its own item, or the one that its FE elements stand for.
    pub fn concerns(self, section: &Section) -> Option<Item> {
        if let Member::Fe(own) = self { own.item(&section.fe) } else { self.item(section) }
    }

    pub fn panel(self, section: &Section) -> Option<PanelId> {
        match self.item(section)? {
            Item::Strake(strake) => Some(section[strake].panel),
            Item::Group(group) => Some(section[group].panel),
            Item::Part(_) => None,
        }
    }

    pub fn origin(self, ship: &Ship, section: Option<&Section>) -> Origin {
        match (self, section) {
            (Member::Compartment(compartment), _) => ship[compartment].origin,
            (Member::StillWater(station), _) => ship.still_water[station].origin,
            (Member::Ship, _) | (_, None) => ship.origin,
            (Member::Bulkhead(bulkhead), Some(section)) => section[bulkhead].origin,
            (Member::HotSpot(spot), Some(section)) => section[spot].origin,
            (Member::Fe(own), Some(section)) => own.origin(&section.fe),
            (_, Some(section)) => self.item(section).map_or(section.origin, |item| section.scantling(item).origin),
        }
    }

    /// Its owner within the section, what it is, and its own name.
    fn parts(self, section: &Section) -> Option<(&str, &'static str, String)> {
        let numbered = |group: GroupId, number: usize| format!("{}.{number}", section[group].name);
        let (noun, name) = match self {
            Member::Strake(strake) => ("strake", section[strake].name.clone()),
            Member::Longitudinal(id) => ("stiffener", numbered(section[id].group, section[id].number)),
            Member::Frames(group) => match section[group].kind {
                GroupKind::Frames(frames) => ("frame", numbered(group, frames.number)),
                GroupKind::Longitudinals { .. } => return None,
            },
            _ => return None,
        };
        Some((&section[self.panel(section)?].name, noun, name))
    }

    /// As reports and the command line name it: `midship/bottom/B`, `midship/bottom/BL.3`.
    pub fn name(self, ship: &Ship, section: Option<&Section>) -> String {
        match (self, section) {
            (Member::Compartment(compartment), _) => format!("ship/{}", ship[compartment].name),
            (Member::StillWater(station), _) => format!("ship/still_water.{}", station + 1),
            (Member::Ship, _) | (_, None) => "ship".into(),
            (Member::Bulkhead(bulkhead), Some(section)) => format!("{}/{}", section.name, section[bulkhead].name),
            (Member::Part(part), Some(section)) => format!("{}/{}", section.name, section[part].path),
            (Member::HotSpot(spot), Some(section)) => format!("{}/{}", section.name, section[spot].name),
            (Member::Fe(own), Some(section)) => format!("{}/{}", section.name, own.name(section)),
            (Member::Deck, Some(section)) => format!("{}/deck", section.name),
            (Member::Keel, Some(section)) => format!("{}/keel", section.name),
            (_, Some(section)) => match self.parts(section) {
                Some((owner, _, name)) => format!("{}/{owner}/{name}", section.name),
                None => section.name.clone(),
            },
        }
    }

    /// As a sentence names it: "bottom strake B".
    pub fn describe(self, ship: &Ship, section: Option<&Section>) -> String {
        match (self, section) {
            (Member::Compartment(compartment), _) => format!("compartment {}", ship[compartment].name),
            (Member::StillWater(_), _) => "the still water table".into(),
            (Member::Ship, _) | (_, None) => "the ship".into(),
            (Member::Bulkhead(bulkhead), Some(section)) => format!("bulkhead {}", section[bulkhead].name),
            (Member::Part(part), Some(section)) => section[part].description.clone(),
            (Member::HotSpot(spot), Some(section)) => format!("hot spot {}", section[spot].name),
            (Member::Fe(own), Some(section)) => own.describe(section),
            (_, Some(section)) => match self.parts(section) {
                Some((owner, noun, name)) => format!("{owner} {noun} {name}"),
                None => format!("section {}", section.name),
            },
        }
    }
}
