//! The values of a section as a whole, and the size and corrosion of each of its members.

use scantling_hull::properties::Properties;
use scantling_hull::units::tidy;
use scantling_hull::wording::trimmed;
use scantling_rules::{Checker, Member};
use serde::Serialize;

use crate::plain::headed_table;

/// In m, m2, m4, t/m and kNm.
#[derive(Serialize)]
pub struct SectionValues {
    pub name: String,
    pub x: f64,
    /// Some of its steel could not be read.
    pub incomplete: bool,
    pub longitudinals: usize,
    pub steel_per_metre: f64,
    pub plastic_moment: Option<f64>,
    pub ultimate: Option<Moments>,
    pub gross: Girder,
    pub net50: Option<Girder>,
}

#[derive(Serialize)]
pub struct Moments {
    pub sagging: f64,
    pub hogging: f64,
}

#[derive(Serialize)]
pub struct Girder {
    pub area: f64,
    pub neutral_axis: f64,
    pub inertia: f64,
    pub inertia_horizontal: f64,
}

/// Thicknesses in mm; of a profile, its web's.
#[derive(Serialize)]
pub struct MemberRow {
    pub member: String,
    pub size: String,
    pub grade: String,
    pub owners_extra: f64,
    pub corrosion_addition: Option<f64>,
    pub renewal_thickness: Option<f64>,
    pub annual_gauging_thickness: Option<f64>,
    pub faces: Option<[String; 2]>,
}

impl From<Properties> for Girder {
    fn from(Properties { area, centroid, inertia, inertia_horizontal }: Properties) -> Girder {
        Girder { area, neutral_axis: centroid.z, inertia, inertia_horizontal }
    }
}

impl SectionValues {
    pub fn new(checker: &Checker) -> SectionValues {
        let (section, ultimate) = (&checker.section, checker.ultimate());
        SectionValues {
            name: section.name.clone(),
            x: section.x,
            incomplete: section.incomplete,
            longitudinals: section.longitudinal_count(),
            steel_per_metre: section.steel_per_metre(),
            plastic_moment: ultimate.map(|ultimate| ultimate.plastic),
            ultimate: ultimate.map(|ultimate| Moments { sagging: ultimate.sagging, hogging: ultimate.hogging }),
            gross: section.gross_properties().into(),
            net50: checker.net50().map(Girder::from),
        }
    }
}

impl MemberRow {
    /// For every member that has a size.
    pub fn all(checker: &Checker) -> Vec<MemberRow> {
        MemberRow::of(checker, &Member::of_section(&checker.section))
    }

    pub fn of(checker: &Checker, members: &[Member]) -> Vec<MemberRow> {
        let section = &checker.section;
        let rows = members.iter().zip(checker.corrosion(members)).filter_map(|(member, corrosion)| {
            let scantling = section.scantling(member.item(section)?);
            Some(MemberRow {
                member: member.name(&checker.ship, Some(section)),
                size: scantling.size.to_string(),
                grade: scantling.material.name.to_string(),
                owners_extra: scantling.owners_extra,
                corrosion_addition: corrosion.as_ref().map(|corrosion| tidy(corrosion.addition)),
                renewal_thickness: corrosion.as_ref().map(|corrosion| tidy(corrosion.renewal)),
                annual_gauging_thickness: corrosion.as_ref().map(|corrosion| tidy(corrosion.annual_gauging)),
                faces: corrosion.map(|corrosion| corrosion.faces),
            })
        });
        rows.collect()
    }

    pub fn table(rows: &[MemberRow]) -> Vec<String> {
        let head = [
            "Member",
            "As built",
            "Owner's extra",
            "Corrosion addition",
            "Gauge yearly below",
            "Renew below",
            "Between",
        ];
        let mm = |value: Option<f64>| value.map_or("-".into(), |value| format!("{} mm", trimmed(value, 2)));
        let cells = |row: &MemberRow| {
            [
                row.member.clone(),
                format!("{} {}", row.size, row.grade),
                mm(Some(row.owners_extra)),
                mm(row.corrosion_addition),
                mm(row.annual_gauging_thickness),
                mm(row.renewal_thickness),
                row.faces.as_ref().map(|faces| faces.join(" | ")).unwrap_or_default(),
            ]
        };
        headed_table(head, rows.iter().map(cells))
    }
}
