//! The first pass over a model, for what its parts refer to. Units and catalogues come last in the file.

use scantling_hull::schema::{SHIP, ShipType, Type};
use scantling_hull::units::M;
use scantling_hull::wording::trimmed;

use super::catalogue::{Catalogue, Shelf};
use super::units::{Units, number};
use super::xml::{Element, Stream};
use crate::import::notes::{Kind, Notes};
use crate::import::sketch::Heading;

const VERSIONS: [&str; 3] = ["2.8", "3.0", "3.1"];

/// The properties of `ship`, and the elements that give them.
const PARTICULARS: [(&str, &str); 8] = [
    ("length", "RuleLength"),
    ("breadth", "MouldedBreadth"),
    ("depth", "MouldedDepth"),
    ("draught", "ScantlingDraught"),
    ("ballast_draught", "NormalBallastDraught"),
    ("heavy_ballast_draught", "HeavyBallastDraught"),
    ("block_coefficient", "BlockCoefficient"),
    ("speed", "DesignSpeed"),
];

#[derive(Default)]
pub struct Preface {
    pub units: Units,
    pub catalogue: Catalogue,
    version: String,
    pub exporter: String,
    ship: String,
    kind: String,
    particulars: Option<Element>,
}

impl Preface {
    pub fn read(mut stream: Stream) -> Result<Preface, String> {
        if !stream.advance()? {
            return Err("it is no OCX model: it holds no XML".into());
        }
        if stream.name() != "ocxXML" {
            return Err(format!("it is no OCX model: it starts with `{}`, not `ocxXML`", stream.name()));
        }
        let mut preface =
            Preface { version: format!("{:.20}", stream.head()?.text("schemaVersion")), ..Preface::default() };
        while stream.advance()? {
            match (stream.parent(), stream.name()) {
                (_, "Panel" | "Arrangement" | "ReferenceSurfaces" | "DesignView") => stream.skip()?,
                ("ocxXML", "Header") => preface.exporter = format!("{:.60}", stream.head()?.text("originating_system")),
                ("ocxXML", "Vessel") => preface.ship = stream.head()?.label(),
                (_, "ShipDesignation") => {
                    let designation = stream.head()?;
                    preface.kind = designation.text("shipType").to_lowercase();
                    if !designation.text("shipName").is_empty() {
                        preface.ship = format!("{:.80}", designation.text("shipName"));
                    }
                }
                (_, "PrincipalParticulars") => preface.particulars = Some(stream.whole()?),
                ("UnitSet", "Unit") => preface.units.define(&stream.whole()?),
                ("MaterialCatalogue", _) => preface.catalogue.add(Shelf::Materials, stream.whole()?)?,
                (_, "BarSection") => preface.catalogue.add(Shelf::Bars, stream.whole()?)?,
                (_, "Hole2D") => preface.catalogue.add(Shelf::Holes, stream.whole()?)?,
                _ => {}
            }
        }
        Ok(preface)
    }

    /// The model's x at the aft end of the rule length, which is measured back from the forward perpendicular.
    pub fn origin(&self) -> Option<f64> {
        let particulars = self.particulars.as_ref()?;
        let positive = |name| self.units.positive(particulars, name, M);
        let from_forward = positive("FP_Pos").zip(positive("RuleLength")).map(|(forward, length)| forward - length);
        from_forward.or_else(|| self.units.quantity(particulars.child("AP_Pos")?, M).ok())
    }

    pub fn heading(&self, file: &str, x: f64, notes: &mut Notes) -> Heading {
        if !VERSIONS.iter().any(|known| self.version.starts_with(known)) {
            let version = &self.version;
            notes.add(
                Kind::Inferred,
                format!("Schema version `{version}` is not one of 2.8 to 3.1, but is read as one"),
            );
        }
        let in_ship = x - self.origin().unwrap_or(0.0);
        let place = match self.origin().map(|origin| trimmed(origin, 3)) {
            Some(origin) if origin == "0" => None,
            Some(origin) => {
                Some(format!("The rule length starts at the model's x = {origin} m, and `x` counts from there"))
            }
            None => {
                Some("The model does not place the rule length, so it is taken to start at the model's x = 0".into())
            }
        };
        place.into_iter().for_each(|text| notes.add(Kind::Inferred, text));
        let kinds = [("bulk", ShipType::BulkCarrier), ("tanker", ShipType::OilTanker)];
        let by = if self.exporter.is_empty() { String::new() } else { format!(", by {}", self.exporter) };
        let particulars =
            PARTICULARS.iter().filter_map(|&(name, element)| Some((name, self.particular(name, element, notes)?)));
        Heading {
            source: format!("Cut from {file} (OCX {}{by}) at the model's x = {} m.", self.version, trimmed(x, 4)),
            ship: self.ship.clone(),
            kind: kinds.into_iter().find(|(word, _)| self.kind.contains(word)).map(|(_, kind)| kind),
            particulars: particulars.collect(),
            section: None,
            x: Some(in_ship),
        }
    }

    fn particular(&self, name: &str, element: &str, notes: &mut Notes) -> Option<f64> {
        let (element, Type::Number(measure)) = (self.particulars.as_ref()?.child(element)?, SHIP.property(name)?.ty)
        else {
            return None;
        };
        let written = element.text("numericvalue");
        let plain = number(element, written);
        if plain == Ok(0.0) || written.eq_ignore_ascii_case("nan") {
            return None;
        }
        let value = measure.unit.map_or(plain, |unit| self.units.quantity(element, unit));
        let value = value.ok().filter(|&value| measure.admits(value));
        if value.is_none() {
            notes.about(Kind::LeftOut, "Particulars that are not plausible", format!("{} {written}", element.name));
        } else if name == "ballast_draught" {
            notes.add(
                Kind::Inferred,
                "`ballast_draught` is the normal ballast draught; the rules ask for the least one",
            );
        }
        value
    }
}
