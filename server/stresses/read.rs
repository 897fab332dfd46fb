//! Reads a table as element stresses.

use std::path::Path;

use scantling_hull::fe::{Table, TableFormat};
use scantling_hull::schema::{Field, Words};
use scantling_hull::units::{self, Dimension};

use crate::table::{self, Column, Fault, Options, Place, Quantity, Row};

/// The headers that FE programs and their users give, besides a field's own name.
fn usual_headers(field: Field) -> &'static [&'static str] {
    match field {
        Field::Element => {
            &["elem", "el", "eid", "elementid", "elemid", "elementno", "elemno", "elementnumber", "elementlabel"]
        }
        Field::Case => &["loadcase", "lc", "subcase", "caseid", "loadcaseid", "lcid", "loadcasename", "resultcase"],
        Field::Group => &["groupname", "set", "part", "member", "property", "pid"],
        Field::X => &["xc", "xcg", "centroidx", "xcoord"],
        Field::Y => &["yc", "ycg", "centroidy", "ycoord"],
        Field::Z => &["zc", "zcg", "centroidz", "zcoord"],
        Field::Length => &["size", "elementsize", "meshsize"],
        Field::Breadth => &["width"],
        Field::Area => &["elementarea"],
        Field::Thickness => &["t", "thk", "thick"],
        Field::Sx => &["sxx", "s11", "sigx", "sigxx", "stressx", "normalx", "sxmid"],
        Field::Sy => &["syy", "s22", "sigy", "sigyy", "stressy", "normaly", "symid"],
        Field::Txy => &["sxy", "s12", "t12", "sigxy", "shear", "shearxy", "txymid", "sxymid"],
        Field::SxTop => &["sxxtop", "topsx"],
        Field::SyTop => &["syytop", "topsy"],
        Field::TxyTop => &["sxytop", "toptxy"],
        Field::SxBottom => &["sxbot", "sxxbottom", "bottomsx"],
        Field::SyBottom => &["sybot", "syybottom", "bottomsy"],
        Field::TxyBottom => &["txybot", "sxybottom", "bottomtxy"],
        Field::Axial => &["axialstress", "saxial", "rodstress"],
        Field::SectionArea => &["rodarea"],
        Field::Buckling => &["eta", "bucklingutilisation", "bucklingutilization"],
    }
}

fn column(field: Field, format: &TableFormat) -> Column {
    let quantity = field.measure().map(|measure| {
        let (symbol, setting) = match (field, measure.unit.map(|unit| unit.dimension)) {
            (_, Some(Dimension::Stress)) => (format.stress_unit.map(|unit| unit.word().to_owned()), "stress_unit"),
            (Field::X | Field::Y | Field::Z, _) => (Some(format.position_unit.word().to_owned()), "position_unit"),
            (_, Some(Dimension::Area)) => (Some(format!("{}2", format.size_unit.word())), "size_unit"),
            _ => (Some(format.size_unit.word().to_owned()), "size_unit"),
        };
        Quantity { measure, assumed: symbol.and_then(|symbol| units::find(&symbol)).copied(), setting }
    });
    Column {
        name: field.word(),
        usual: usual_headers(field),
        header: format.headers.iter().find(|(own, _)| *own == field).map(|(_, header)| header.clone()),
        required: matches!(field, Field::Element | Field::Case),
        quantity,
    }
}

pub fn read(path: &Path, format: &TableFormat) -> Result<Table, Vec<Fault>> {
    let columns: Vec<Column> = Field::ALL.iter().map(|&field| column(field, format)).collect();
    let options =
        Options { sheet: format.sheet.as_deref(), encoding: format.encoding.as_deref(), decimal: format.decimal };
    let mut table = Table::default();
    table::read(path, options, &columns, |row| add(row, &mut table))?;
    let Some(keys) = table.first_repeat().map(|rows| rows.map(|row| table.keys()[row])) else { return Ok(table) };
    let message = format!(
        "element {} in load case `{}` is also in row {}",
        keys[1].element,
        table.case_name(keys[1]),
        keys[0].line
    );
    let help = "give one row for each, at the centroid; the two surfaces go in `sx_top`, `sx_bottom` and the like";
    Err(vec![Fault::new(message).help(help).at(Place::at(path, keys[1].line))])
}

fn add(row: &Row, table: &mut Table) -> Result<(), Fault> {
    let (element, mut values) = (row.whole(Field::Element as usize)?, Table::BLANK);
    for (column, value) in values.iter_mut().enumerate().filter(|&(column, _)| row.has(column)) {
        *value = row.number(column)?.unwrap_or(f64::NAN);
    }
    let names = [row.text(Field::Case as usize)?, row.text(Field::Group as usize)?];
    table.push(element, row.line(), [&names[0], &names[1]], &values).map_err(|(field, message)| {
        let help = (!row.has(field as usize))
            .then(|| format!("no column is known as `{0}`; give its header, as in `columns, {0} \"…\"`", field.word()));
        row.fault(field as usize, Fault { help, ..Fault::new(message) })
    })
}
