//! Stiffener profiles, in mm.

pub mod bulb;
mod shape;

use std::fmt;

use crate::geometry::Point;
use crate::wording::{nearest, trimmed};
pub use shape::{Beam, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    Flat,
    Bulb,
    RolledAngle,
    BuiltAngle,
    Tee,
}

/// How a form is written, for messages and signature help.
pub struct Signature {
    pub form: Form,
    pub word: &'static str,
    pub help: &'static str,
    pub example: &'static str,
    /// The dimensions in order, each with the sign that comes before it.
    pub dimensions: &'static [(&'static str, &'static str)],
}

const BUILT_UP: &[(&str, &str)] =
    &[("", "web height"), ("x", "web thickness"), ("+", "flange breadth"), ("x", "flange thickness")];
const PLAIN: &[(&str, &str)] = &[("", "height"), ("x", "thickness")];

pub const SIGNATURES: [Signature; 5] = [
    Signature { form: Form::Flat, word: "FB", help: "Flat bar.", example: "FB 250x14", dimensions: PLAIN },
    Signature {
        form: Form::Bulb,
        word: "HP",
        help: "Bulb flat from the HP catalogue.",
        example: "HP 220x12",
        dimensions: PLAIN,
    },
    Signature {
        form: Form::RolledAngle,
        word: "L",
        help: "Rolled angle. The height includes the flange.",
        example: "L 250x90x12x16",
        dimensions: &[
            ("", "overall height"),
            ("x", "flange breadth"),
            ("x", "web thickness"),
            ("x", "flange thickness"),
        ],
    },
    Signature {
        form: Form::BuiltAngle,
        word: "L",
        help: "Built-up angle. The web height leaves out the flange.",
        example: "L 475x11+150x25",
        dimensions: BUILT_UP,
    },
    Signature {
        form: Form::Tee,
        word: "T",
        help: "Built-up tee. The web height leaves out the flange.",
        example: "T 518x11.5+150x32",
        dimensions: BUILT_UP,
    },
];

/// As built. Flat bars and bulbs have no flange, and their web is their whole height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Profile {
    pub form: Form,
    /// Without the flange.
    pub web_height: f64,
    pub web_thickness: f64,
    pub flange_breadth: f64,
    pub flange_thickness: f64,
}

/// Why some dimensions are no profile.
#[derive(Clone, Debug, PartialEq)]
pub struct Invalid {
    pub message: String,
    pub help: String,
    pub instead: Option<Profile>,
}

impl Profile {
    pub const fn flat(web_height: f64, web_thickness: f64) -> Profile {
        Profile { form: Form::Flat, web_height, web_thickness, flange_breadth: 0.0, flange_thickness: 0.0 }
    }

    pub const fn flanged(form: Form, web: [f64; 2], flange: [f64; 2]) -> Profile {
        Profile {
            form,
            web_height: web[0],
            web_thickness: web[1],
            flange_breadth: flange[0],
            flange_thickness: flange[1],
        }
    }

    /// Every bulb flat in the catalogue.
    pub fn bulbs() -> impl Iterator<Item = Profile> {
        bulb::CATALOGUE.iter().flat_map(|series| {
            series
                .thicknesses
                .iter()
                .map(|&thickness| Profile { form: Form::Bulb, ..Profile::flat(series.height, thickness) })
        })
    }

    /// The profile written as `word` and its dimensions, grouped as the `+` signs group them.
    pub fn from_dimensions(word: &str, parts: &[Vec<f64>]) -> Result<Profile, Invalid> {
        let parts: Vec<&[f64]> = parts.iter().map(Vec::as_slice).collect();
        let profile = match (word.to_ascii_uppercase().as_str(), &parts[..]) {
            ("FB", &[&[h, t]]) => Profile::flat(h, t),
            ("HP", &[&[h, t]]) => return Profile::catalogued(h, t),
            ("L", &[&[h, b, t_w, t_f]]) => Profile::flanged(Form::RolledAngle, [h - t_f, t_w], [b, t_f]),
            ("L", &[&[h, t_w], &[b, t_f]]) => Profile::flanged(Form::BuiltAngle, [h, t_w], [b, t_f]),
            ("T", &[&[h, t_w], &[b, t_f]]) => Profile::flanged(Form::Tee, [h, t_w], [b, t_f]),
            _ => return Err(misshapen(word)),
        };
        profile.plausible()
    }

    fn catalogued(height: f64, thickness: f64) -> Result<Profile, Invalid> {
        let gap =
            |profile: &Profile| (profile.web_height - height).abs() * 10.0 + (profile.web_thickness - thickness).abs();
        match Profile::bulbs().min_by(|a, b| gap(a).total_cmp(&gap(b))) {
            Some(profile) if gap(&profile) < 1e-6 => Ok(profile),
            instead => Err(Invalid {
                message: format!("`HP {}x{}` is not in the HP catalogue", trimmed(height, 3), trimmed(thickness, 3)),
                help: instead.map(|profile| format!("the nearest size is `{profile}`")).unwrap_or_default(),
                instead,
            }),
        }
    }

    fn plausible(self) -> Result<Profile, Invalid> {
        let plate = |breadth: f64, thickness: f64| {
            (10.0..=8000.0).contains(&breadth) && (1.0..=150.0).contains(&thickness) && breadth > thickness
        };
        let flange = plate(self.flange_breadth, self.flange_thickness) && self.flange_breadth > self.web_thickness;
        if plate(self.web_height, self.web_thickness) && (flange || !self.has_flange()) {
            return Ok(self);
        }
        let signature = self.signature();
        let order: Vec<&str> = signature.dimensions.iter().map(|dimension| dimension.1).collect();
        Err(Invalid {
            message: format!("`{self}` is not a plausible profile"),
            help: format!("sizes are in mm, in the order {}, as in `{}`", order.join(", "), signature.example),
            instead: None,
        })
    }

    pub fn signature(&self) -> &'static Signature {
        &SIGNATURES[self.form as usize]
    }

    pub fn has_flange(&self) -> bool {
        !matches!(self.form, Form::Flat | Form::Bulb)
    }

    /// Whether its flange or bulb stands to one side of its web.
    pub fn is_lopsided(&self) -> bool {
        !matches!(self.form, Form::Flat | Form::Tee)
    }

    /// With the flange.
    pub fn height(&self) -> f64 {
        self.web_height + self.flange_thickness
    }

    /// The thinnest of its plates.
    pub fn least_thickness(&self) -> f64 {
        if self.has_flange() { self.web_thickness.min(self.flange_thickness) } else { self.web_thickness }
    }

    pub fn series(&self) -> Option<&'static bulb::Series> {
        bulb::CATALOGUE.iter().find(|series| self.form == Form::Bulb && series.height == self.web_height)
    }

    /// The true outline as built: y from the middle of the web toward the flange's toe, z from the plate.
    pub fn outline(&self) -> Vec<Point> {
        if let Some(series) = self.series() {
            return series.outline(self.web_thickness, 0.0);
        }
        let (half_web, h_w, h) = (self.web_thickness / 2.0, self.web_height, self.height());
        let (heel, toe) = match self.form {
            Form::Tee => (-self.flange_breadth / 2.0, self.flange_breadth / 2.0),
            _ => (-half_web, (self.flange_breadth - half_web).max(half_web)),
        };
        let corners = [
            (-half_web, 0.0),
            (half_web, 0.0),
            (half_web, h_w),
            (toe, h_w),
            (toe, h),
            (heel, h),
            (heel, h_w),
            (-half_web, h_w),
        ];
        let mut outline: Vec<Point> = corners.into_iter().map(|(y, z)| Point::new(y, z)).collect();
        outline.dedup();
        outline
    }
}

fn misshapen(word: &str) -> Invalid {
    let examples = |all: bool| {
        let matching = SIGNATURES.iter().filter(|signature| all || signature.word.eq_ignore_ascii_case(word));
        crate::wording::list(matching.map(|signature| signature.example), "or")
    };
    let (message, help) = match examples(false) {
        own if !own.is_empty() => {
            (format!("these dimensions do not describe a `{word}` profile"), format!("write it as {own}"))
        }
        _ => {
            let guess = nearest(word, SIGNATURES.iter().map(|signature| signature.word));
            let guess = guess.map(|guess| format!("did you mean `{guess}`? ")).unwrap_or_default();
            (format!("`{word}` is not a profile form"), format!("{guess}profiles are written as {}", examples(true)))
        }
    };
    Invalid { message, help, instead: None }
}

/// As the format writes it.
impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sizes = match self.form {
            Form::RolledAngle => [self.height(), self.flange_breadth, self.web_thickness, self.flange_thickness],
            _ => [self.web_height, self.web_thickness, self.flange_breadth, self.flange_thickness],
        };
        let signature = self.signature();
        write!(f, "{} ", signature.word)?;
        signature.dimensions.iter().zip(sizes).try_for_each(|((sign, _), size)| write!(f, "{sign}{}", trimmed(size, 3)))
    }
}
