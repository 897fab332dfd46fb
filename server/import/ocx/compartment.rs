//! A model's compartments, where the section cuts them.

use scantling_hull::schema::Content;
use scantling_hull::units::{KN_PER_M2, T_PER_M3};

use super::units::Units;
use super::vector::x_range;
use super::xml::{Element, Stream};
use super::{curve, cut};
use crate::import::notes::{Kind, Notes};
use crate::import::sketch::Room;

/// Words in a compartment's cargo or purpose, in the order in which they decide.
const CONTENTS: [(&[&str], Content); 8] = [
    (&["ballast", "salt water", "sea water"], Content::Ballast),
    (&["fresh"], Content::FreshWater),
    (&["fuel", "diesel", "lubric", "settling"], Content::Fuel),
    (&["oil", "slop"], Content::CargoOil),
    (&["bulkcargo"], Content::DryBulk),
    (&["duct"], Content::PipeTunnel),
    (&["void", "cofferdam"], Content::Void),
    (&["machinery", "room", "passageway"], Content::Dry),
];

/// The stream stands at a `Compartment`. Its extent is in the model's x.
pub fn read(stream: &mut Stream, x: f64, units: &Units, notes: &mut Notes) -> Result<Option<Room>, String> {
    let compartment = stream.whole()?;
    let mut room = Room { name: compartment.label(), ..Room::default() };
    let boundaries = compartment.children.iter().flat_map(|face| {
        // The boundary of a face may instead stand in its surface.
        face.child("FaceBoundaryCurve").map_or_else(|| face.all("FaceBoundaryCurve"), |own| vec![own])
    });
    let in_space = boundaries.filter(|boundary| boundary.text("isUVspace") != "true");
    let faces = in_space.map(|boundary| curve::line(boundary, units)).collect::<Result<Vec<_>, _>>();
    let faces = match faces.and_then(|own| if own.is_empty() { Err("no face has a boundary".into()) } else { Ok(own) })
    {
        Ok(faces) => faces,
        Err(cause) => {
            notes.about(Kind::LeftOut, "Compartments that cannot be placed", format!("{} ({cause})", room.name));
            return Ok(None);
        }
    };
    room.outline = faces.iter().flat_map(|face| cut::cut(face, x).paths).collect();
    if room.outline.is_empty() {
        return Ok(None);
    }
    room.extent = Some(x_range(faces.iter().flatten().map(|point| point.x)));
    room.content = content(&compartment);
    if let Some(liquid) = compartment.child("LiquidCargo").filter(|_| room.content.is_some_and(Content::is_liquid)) {
        let pressure = units.positive(liquid, "CarriagePressure", KN_PER_M2);
        let pressure = pressure.filter(|_| room.content == Some(Content::CargoOil));
        let numbers = [("density", units.positive(liquid, "Density", T_PER_M3)), ("valve_pressure", pressure)];
        room.numbers = numbers.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
    }
    if !compartment.all("AirPipeHeight").is_empty() {
        notes.about(Kind::LeftOut, "Air pipe heights; state `air_pipe` from the tank's top", &room.name);
    }
    Ok(Some(room))
}

fn content(compartment: &Element) -> Option<Content> {
    let cargo = compartment.child("LiquidCargo").map_or("", |liquid| liquid.text("liquidCargoType"));
    let bulk = if compartment.child("BulkCargo").is_some() { "bulkcargo" } else { "" };
    let purpose = compartment.text("compartmentPurpose").to_lowercase();
    let named =
        |text: &str| CONTENTS.iter().find(|(words, _)| words.iter().any(|word| text.contains(word))).map(|own| own.1);
    let carried = named(bulk).or_else(|| named(&cargo.to_lowercase().replace("product", "oil")));
    match carried {
        // A product tanker's cargo may be diesel.
        Some(Content::Fuel) if purpose.contains("cargo") => Some(Content::CargoOil),
        _ => named(&purpose).or(carried),
    }
}
