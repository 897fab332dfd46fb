//! HP bulb flats: the catalogue, and the true outline of a bulb.
//!
//! Heights, thicknesses, projections and radii are those of the EN 10067 series, with some mill sizes between. They
//! are second-hand: the standard was not consulted. The bulb table of the OCXStandard/OCXViewer project (Apache-2.0)
//! confirms the projection and radius of the 57 sizes that it lists.

use crate::geometry::Point;

/// The sizes of one height, in mm.
pub struct Series {
    pub height: f64,
    /// How far the bulb projects beyond the face of the web.
    pub projection: f64,
    pub radius: f64,
    pub thicknesses: &'static [f64],
}

const fn series(height: f64, projection: f64, radius: f64, thicknesses: &'static [f64]) -> Series {
    Series { height, projection, radius, thicknesses }
}

pub const CATALOGUE: &[Series] = &[
    series(60.0, 13.0, 3.5, &[4.0, 5.0]),
    series(80.0, 14.0, 4.0, &[5.0, 6.0, 7.0]),
    series(100.0, 15.5, 4.5, &[6.0, 7.0, 8.0]),
    series(120.0, 17.0, 5.0, &[6.0, 7.0, 8.0]),
    series(140.0, 19.0, 5.5, &[7.0, 8.0, 9.0, 10.0]),
    series(160.0, 22.0, 6.0, &[7.0, 8.0, 9.0, 10.0, 11.0, 11.5]),
    series(180.0, 25.0, 7.0, &[8.0, 9.0, 10.0, 11.0, 11.5]),
    series(200.0, 28.0, 8.0, &[8.5, 9.0, 10.0, 11.0, 11.5, 12.0]),
    series(220.0, 31.0, 9.0, &[9.0, 10.0, 11.0, 11.5, 12.0]),
    series(240.0, 34.0, 10.0, &[9.5, 10.0, 10.5, 11.0, 11.5, 12.0]),
    series(260.0, 37.0, 11.0, &[10.0, 11.0, 12.0, 13.0]),
    series(280.0, 40.0, 12.0, &[10.5, 11.0, 12.0, 13.0]),
    series(300.0, 43.0, 13.0, &[11.0, 12.0, 13.0]),
    series(320.0, 46.0, 14.0, &[11.5, 12.0, 12.5, 13.0, 13.5, 14.0]),
    series(340.0, 49.0, 15.0, &[12.0, 12.5, 13.0, 14.0, 15.0]),
    series(370.0, 53.5, 16.5, &[12.5, 13.0, 14.0, 15.0, 16.0]),
    series(400.0, 58.0, 18.0, &[13.0, 14.0, 15.0, 16.0]),
    series(430.0, 62.5, 19.5, &[14.0, 15.0, 17.0, 18.0, 19.0, 20.0]),
];

/// Chords to each rounded corner: enough for areas within 0.05%.
const CHORDS: usize = 12;

impl Series {
    /// The outline with `loss / 2` gone from every face: y from the middle of the web, z from the plate.
    pub fn outline(&self, thickness: f64, loss: f64) -> Vec<Point> {
        let slope = 30f64.to_radians();
        let (half_web, tip_radius, root_radius) =
            ((thickness - loss) / 2.0, (self.radius - loss / 2.0).max(0.0), self.radius + loss / 2.0);
        let tip = Point::new(half_web + self.projection - tip_radius, self.height - tip_radius);
        // The underside is the common tangent of the tip and of the fillet at the root.
        let root_y = half_web + root_radius;
        let root =
            Point::new(root_y, tip.z - (tip_radius + root_radius + (tip.y - root_y) * slope.sin()) / slope.cos());
        let arc = |centre: Point, radius: f64, from: f64, to: f64| {
            (0..=CHORDS).map(move |index| {
                let angle = (from + (to - from) * index as f64 / CHORDS as f64).to_radians();
                centre + Point::new(angle.cos(), angle.sin()) * radius
            })
        };
        let mut outline = vec![Point::new(-half_web, 0.0), Point::new(half_web, 0.0)];
        outline.extend(arc(root, root_radius, 180.0, 120.0));
        outline.extend(arc(tip, tip_radius, -60.0, 90.0));
        outline.push(Point::new(-half_web, self.height));
        outline
    }
}
