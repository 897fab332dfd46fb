//! Section properties of a profile, alone and on its plate.

use super::{Form, Profile};
use crate::geometry::{Point, polygon};

/// A profile after corrosion, in mm: y from the middle of the web toward the flange's toe, z from the plate's face.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub form: Form,
    /// With the flange. Corrosion leaves it alone: the plate's face recedes as far as the top does.
    pub height: f64,
    pub web_thickness: f64,
    pub flange_breadth: f64,
    pub flange_thickness: f64,
    pub area: f64,
    pub centroid: Point,
    /// The integrals of y², of z² and of yz about the centroid.
    pub second_moments: [f64; 3],
}

/// A profile bending together with a strip of plate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Beam {
    /// cm2
    pub area: f64,
    /// mm above the middle of the plate.
    pub neutral_axis: f64,
    /// cm4
    pub inertia: f64,
    /// cm3
    pub modulus_at_flange: f64,
    /// cm3, at the plate's outer face.
    pub modulus_at_plate: f64,
}

impl Profile {
    /// The profile with `loss / 2` gone from every face. A part that corrodes away has zero thickness.
    pub fn shape(&self, loss: f64) -> Shape {
        let less = |size: f64| (size - loss).max(0.0);
        let (height, t_w) = (self.height(), less(self.web_thickness));
        let (b_f, t_f) = (less(self.flange_breadth), less(self.flange_thickness));
        let (area, first, second) = if let Some(series) = self.series() {
            let outline = series.outline(self.web_thickness, loss.min(self.web_thickness));
            (polygon::area(&outline), polygon::first_moment(&outline), polygon::second_moments(&outline))
        } else {
            let h_w = height - t_f;
            let offset = if self.form == Form::Tee { 0.0 } else { (b_f - t_w) / 2.0 };
            let rectangles = [(t_w, h_w, Point::new(0.0, h_w / 2.0)), (b_f, t_f, Point::new(offset, h_w + t_f / 2.0))];
            rectangles.into_iter().fold((0.0, Point::default(), [0.0; 3]), |(area, first, [yy, zz, yz]), (b, h, at)| {
                let a = b * h;
                let second = [
                    yy + a * (at.y * at.y + b * b / 12.0),
                    zz + a * (at.z * at.z + h * h / 12.0),
                    yz + a * at.y * at.z,
                ];
                (area + a, first + at * a, second)
            })
        };
        let centroid = first * (1.0 / area.max(f64::MIN_POSITIVE));
        Shape {
            form: self.form,
            height,
            web_thickness: t_w,
            flange_breadth: b_f,
            flange_thickness: t_f,
            area,
            centroid,
            second_moments: [
                second[0] - first.y * centroid.y,
                second[1] - first.z * centroid.z,
                second[2] - first.y * centroid.z,
            ],
        }
    }
}

impl Shape {
    /// On a plate of this breadth and thickness, in mm.
    pub fn on_plate(&self, breadth: f64, thickness: f64) -> Beam {
        let plate = breadth * thickness;
        let area = plate + self.area;
        let lever = self.centroid.z + thickness / 2.0;
        let neutral_axis = self.area * lever / area;
        let inertia = self.second_moments[1] + plate * thickness * thickness / 12.0 + self.area * lever * lever
            - area * neutral_axis * neutral_axis;
        Beam {
            area: area / 100.0,
            neutral_axis,
            inertia: inertia / 1e4,
            modulus_at_flange: inertia / (self.height + thickness / 2.0 - neutral_axis) / 1e3,
            modulus_at_plate: inertia / (neutral_axis + thickness / 2.0) / 1e3,
        }
    }
}

impl Beam {
    pub fn least_modulus(&self) -> f64 {
        self.modulus_at_flange.min(self.modulus_at_plate)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_within(actual: f64, expected: f64, share: f64) {
        assert!((actual / expected - 1.0).abs() <= share, "{actual} is not {expected}");
    }

    #[test]
    fn bulbs_have_their_catalogue_properties() {
        // Mill catalogue values: area in cm2, centroid in cm, inertia in cm4.
        for (h, t, area, centroid, inertia) in [
            (100.0, 7.0, 8.74, 5.91, 85.14),
            (220.0, 12.0, 33.4, 13.05, 1587.0),
            (320.0, 12.0, 54.25, 20.13, 5507.0),
            (430.0, 15.0, 94.14, 27.46, 17189.0),
        ] {
            let shape = Profile::from_dimensions("HP", &[vec![h, t]]).unwrap().shape(0.0);
            assert_within(shape.area / 100.0, area, 0.004);
            assert_within(shape.centroid.z / 10.0, centroid, 0.008);
            assert_within(shape.second_moments[1] / 1e4, inertia, 0.009);
        }
    }

    #[test]
    fn a_tee_on_its_plate_matches_hand_arithmetic() {
        // Plate 800 x 10, web 300 x 10, flange 100 x 20, with levers from the plate's outer face.
        let axis = (8000.0 * 5.0 + 3000.0 * 160.0 + 2000.0 * 320.0) / 13000.0;
        let own = 800.0 * 1e3 / 12.0 + 10.0 * 27e6 / 12.0 + 100.0 * 8e3 / 12.0;
        let inertia = own + 8000.0 * 25.0 + 3000.0 * 25600.0 + 2000.0 * 102_400.0 - 13000.0 * axis * axis;
        let beam = Profile::flanged(Form::Tee, [300.0, 10.0], [100.0, 20.0]).shape(0.0).on_plate(800.0, 10.0);
        assert_within(beam.inertia, inertia / 1e4, 1e-12);
        assert_within(beam.modulus_at_flange, inertia / (330.0 - axis) / 1e3, 1e-12);
        assert_within(beam.modulus_at_plate, inertia / axis / 1e3, 1e-12);
    }

    #[test]
    fn every_face_corrodes() {
        let net = Profile::from_dimensions("L", &[vec![250.0, 90.0, 12.0, 16.0]]).unwrap().shape(3.0);
        assert_within(net.area, (250.0 - 13.0) * 9.0 + 87.0 * 13.0, 1e-12);
    }

    #[test]
    fn the_drawn_outline_has_the_computed_properties() {
        for signature in &crate::profile::SIGNATURES {
            let dimensions = signature.example.split(' ').nth(1).unwrap();
            let parts: Vec<Vec<f64>> =
                dimensions.split('+').map(|part| part.split('x').map(|size| size.parse().unwrap()).collect()).collect();
            let profile = Profile::from_dimensions(signature.word, &parts).unwrap();
            assert_eq!(profile.to_string(), signature.example);
            let (outline, shape) = (profile.outline(), profile.shape(0.0));
            assert_within(polygon::area(&outline), shape.area, 1e-9);
            assert!((polygon::first_moment(&outline) * (1.0 / shape.area)).distance(shape.centroid) < 1e-9);
        }
    }
}
