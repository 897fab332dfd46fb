//! A section as a plain table, with a row for each plate, stiffener and space. `import` reads what `report` writes.

mod read;
mod write;

use scantling_hull::schema::{COORDINATE, MATERIAL, Measure, PANEL, STIFFENERS, Statement, THICKNESS, Type};

use crate::table::{Column, Quantity};
pub(super) use read::read;
pub use write::write;

/// The columns, in the order in which they are written.
#[derive(Clone, Copy, PartialEq)]
enum Field {
    Section,
    Kind,
    Panel,
    Role,
    Name,
    Y1,
    Z1,
    Y2,
    Z2,
    Radius,
    Thickness,
    Profile,
    Grade,
    Yield,
    Modulus,
    Spacing,
    Toward,
    Web,
    Flange,
    Ends,
    Span,
    Tight,
    Effective,
    WebFrameSpacing,
    Content,
}

fn measure(statement: &Statement, property: &str) -> Option<Measure> {
    match statement.property(property)?.ty {
        Type::Number(measure) => Some(measure),
        _ => None,
    }
}

/// One for each [`Field`], in its order. Numbers have the units and ranges of the format's own properties.
fn columns() -> Vec<Column> {
    let coordinate = Some(COORDINATE);
    let columns: [(&'static str, &'static [&'static str], Option<Measure>); 25] = [
        ("section", &[], None),
        ("kind", &["type", "item"], None),
        ("panel", &["member"], None),
        ("role", &[], None),
        ("name", &["strake", "id"], None),
        ("y1", &["y", "ystart", "starty", "yfrom", "fromy"], coordinate),
        ("z1", &["z", "zstart", "startz", "zfrom", "fromz"], coordinate),
        ("y2", &["yend", "endy", "yto", "toy"], coordinate),
        ("z2", &["zend", "endz", "zto", "toz"], coordinate),
        ("radius", &["r"], measure(&PANEL, "radius")),
        ("thickness", &["t", "tp", "thk", "grossthickness"], Some(THICKNESS)),
        ("profile", &["stiffener"], None),
        ("grade", &["material", "steel"], None),
        ("yield", &["yieldstress", "reh"], measure(&MATERIAL, "yield")),
        ("modulus", &["youngsmodulus"], measure(&MATERIAL, "modulus")),
        ("spacing", &["every", "pitch"], measure(&STIFFENERS, "every")),
        ("toward", &["towards"], None),
        ("web", &[], None),
        ("flange", &[], None),
        ("ends", &[], None),
        ("span", &[], measure(&STIFFENERS, "span")),
        ("tight", &[], None),
        ("effective", &[], None),
        ("web_frame_spacing", &[], measure(&PANEL, "web_frame_spacing")),
        ("content", &[], None),
    ];
    let column = |(name, usual, measure): (&'static str, _, Option<Measure>)| Column {
        name,
        usual,
        header: None,
        required: matches!(name, "y1" | "z1"),
        quantity: measure.map(|measure| Quantity { measure, assumed: measure.unit, setting: "" }),
    };
    columns.into_iter().map(column).collect()
}
