//! What the checks of FE results are about, and the structure that a name in a model means.

use super::{Fe, ModelId, PatchId, ZoneId, ZoneKind};
use crate::model::{BulkheadId, Duty, GroupId, GroupKind, Item, Origin, Section, Waiver};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum FeMember {
    Model(ModelId),
    Zone(ZoneId),
    Patch(PatchId),
}

impl Fe {
    /// Each model, with each zone and its patches.
    pub fn members(&self) -> impl Iterator<Item = FeMember> {
        let of_zone = |zone| [FeMember::Zone(zone)].into_iter().chain(self.patches_of(zone).map(FeMember::Patch));
        self.model_ids()
            .flat_map(move |model| [FeMember::Model(model)].into_iter().chain(self.zones_of(model).flat_map(of_zone)))
    }
}

impl FeMember {
    pub fn zone(self, fe: &Fe) -> Option<ZoneId> {
        match self {
            FeMember::Model(_) => None,
            FeMember::Zone(zone) => Some(zone),
            FeMember::Patch(patch) => Some(fe[patch].zone),
        }
    }

    pub fn model(self, fe: &Fe) -> ModelId {
        match self {
            FeMember::Model(model) => model,
            FeMember::Zone(zone) => fe[zone].model,
            FeMember::Patch(patch) => fe[fe[patch].zone].model,
        }
    }

    /// The structure that its elements stand for.
    pub fn item(self, fe: &Fe) -> Option<Item> {
        if let FeMember::Patch(patch) = self { Some(fe[patch].item) } else { None }
    }

    pub fn origin(self, fe: &Fe) -> Origin {
        self.zone(fe).map_or(fe[self.model(fe)].origin, |zone| fe[zone].origin)
    }

    /// Its zone's and then its model's; and those of its structure.
    pub fn waivers(self, section: &Section) -> [&[Waiver]; 2] {
        let fe = &section.fe;
        let own = self.zone(fe).map_or(&fe[self.model(fe)].waivers, |zone| &fe[zone].waivers);
        [own, self.item(fe).map_or(&[], |item| section.scantling(item).waivers)]
    }

    /// Within its section: `tanks`, `tanks/DECK`, `tanks/DECK.B`.
    pub fn name(self, section: &Section) -> String {
        let fe = &section.fe;
        let model = &fe[self.model(fe)].name;
        let Some(zone) = self.zone(fe).map(|zone| &fe[zone]) else { return model.clone() };
        let own = match self.item(fe) {
            None => String::new(),
            Some(Item::Strake(strake)) => format!(".{}", section[strake].name),
            Some(Item::Group(group)) => format!(".{}.{}", section[group].name, section.first_number(group)),
            Some(Item::Part(part)) => format!(".{}", section[part].path.rsplit('/').next().unwrap_or_default()),
        };
        match &zone.kind {
            ZoneKind::Strip(strip) => format!("{model}/{}/{}", fe[strip.opening].name, zone.name),
            _ => format!("{model}/{}{own}", zone.name),
        }
    }

    /// As a sentence names it: "deck strake B", "web opening manhole in floor F".
    pub fn describe(self, section: &Section) -> String {
        let fe = &section.fe;
        let Some(zone) = self.zone(fe).map(|zone| &fe[zone]) else {
            return format!("FE model {}", fe[self.model(fe)].name);
        };
        let own = format!("{} {}", zone.statement.keyword.replace('_', " "), zone.name);
        let structure = self.item(fe).map(|item| match item {
            Item::Strake(id) => format!("{} strake {}", section[section[id].panel].name, section[id].name),
            Item::Group(id) => format!("{} stiffener {}", section[section[id].panel].name, section[id].name),
            Item::Part(id) => section[id].description.clone(),
        });
        match (structure, &zone.kind) {
            (None, ZoneKind::ShearAdjustment(_)) => own,
            (None, ZoneKind::Deflection(_)) => format!("the double bottom in load case {}", zone.name),
            (None, _) => format!("`{} {}`", zone.statement.keyword, zone.name),
            (Some(structure), ZoneKind::Opening(_) | ZoneKind::Toe(_) | ZoneKind::Heel(_)) => {
                format!("{own} in {structure}")
            }
            (Some(structure), _) => structure,
        }
    }
}

impl Section {
    fn first_number(&self, group: GroupId) -> usize {
        match &self[group].kind {
            GroupKind::Frames(frames) => frames.number,
            GroupKind::Longitudinals { members, .. } => {
                self.longitudinals.get(members.start).map_or(1, |first| first.number)
            }
        }
    }

    /// The corrugated bulkhead whose plating the item is.
    pub fn corrugation_of(&self, item: Item) -> Option<BulkheadId> {
        let bulkhead = match item {
            Item::Strake(strake) => self.corrugated(self[strake].panel),
            Item::Part(part) => self[part].duty.bulkhead().filter(|_| matches!(self[part].duty, Duty::Plating { .. })),
            Item::Group(_) => None,
        };
        bulkhead.filter(|&bulkhead| self[bulkhead].corrugation.is_some())
    }

    /// Every name that an item answers to. A strake also answers to its panel's or bulkhead's.
    pub fn item_names(&self) -> impl Iterator<Item = (String, Item)> {
        self.items().flat_map(|item| {
            let (own, whole) = match item {
                Item::Strake(id) => {
                    let panel = &self[self[id].panel].name;
                    (format!("{panel}/{}", self[id].name), Some(panel))
                }
                Item::Group(id) => (format!("{}/{}", self[self[id].panel].name, self[id].name), None),
                Item::Part(id) => match self[id].duty {
                    Duty::Plating { bulkhead, .. } => (self[id].path.clone(), Some(&self[bulkhead].name)),
                    _ => (self[id].path.clone(), None),
                },
            };
            whole.cloned().into_iter().chain([own]).map(move |name| (name, item))
        })
    }

    /// What `deck`, `deck/B`, `deck/DL` or `end/S1` means.
    pub fn items_named(&self, name: &str) -> Vec<Item> {
        self.item_names().filter(|(own, _)| own == name).map(|(_, item)| item).collect()
    }
}
