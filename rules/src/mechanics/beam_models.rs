//! Moments and shear forces of a single span, by its supports and the shape of its load.

use scantling_hull::schema::{Distribution, Supports};

use super::envelope::Envelope;
use crate::check::Basis;
use crate::maths::*;
use crate::trace::{Source, Trace, lookup, step};

#[derive(Clone, Copy, Debug)]
pub struct Model {
    name: &'static str,
    /// At the start, in the field and at the end.
    f_bdg: [f64; 3],
    f_shr: [f64; 2],
}

/// Where an edition states the models.
pub struct ModelSources {
    pub factors: Source,
    pub moment: Source,
    pub shear: Source,
    pub point_load: Source,
}

/// Where the table has no factor, there is no moment.
const NONE: f64 = f64::INFINITY;

impl Model {
    pub const A: Model = Model { name: "A", f_bdg: [12.0, 24.0, 12.0], f_shr: [0.5, 0.5] };
    pub const B: Model = Model { name: "B", f_bdg: [NONE, 14.2, 8.0], f_shr: [0.38, 0.63] };
    pub const D: Model = Model { name: "D", f_bdg: [15.0, 23.3, 10.0], f_shr: [0.3, 0.7] };

    pub fn of(supports: Supports, load: Distribution, stand_ins: bool, trace: &mut Trace) -> Model {
        match (supports, load) {
            (Supports::Fixed, Distribution::Uniform) => Model::A,
            (Supports::Propped, Distribution::Uniform) => Model::B,
            (Supports::Fixed, Distribution::Triangular) => Model::D,
            (Supports::Propped, Distribution::Triangular) => {
                Model { name: "E", f_bdg: [NONE, 16.8, 7.5], f_shr: [0.2, 0.8] }
            }
            (Supports::Pinned, Distribution::Triangular) if stand_ins => {
                trace.relies_on(Basis::Envelope);
                Model { name: "E, its end factor all along", f_bdg: [7.5; 3], f_shr: [0.5, 0.8] }
            }
            (Supports::Pinned, _) => Model { name: "C", f_bdg: [NONE, 8.0, NONE], f_shr: [0.5, 0.5] },
            (Supports::Cantilever, _) => Model { name: "F", f_bdg: [2.0; 3], f_shr: [1.0; 2] },
        }
    }

    pub fn reversed(self) -> Model {
        Model { f_bdg: [self.f_bdg[2], self.f_bdg[1], self.f_bdg[0]], f_shr: [self.f_shr[1], self.f_shr[0]], ..self }
    }

    /// Near an end `f_bdg` is at most 12, and in the field 24.
    pub fn moments(self, P: f64, S: f64, l_bdg: f64, sources: &ModelSources, trace: &mut Trace) -> Envelope {
        let [start, field, end] = [("start", 0, 12.0), ("field", 1, 24.0), ("end", 2, 12.0)].map(|(place, index, most)| {
            lookup!(trace, [sources.factors], f_bdg: "" = min(self.f_bdg[index], most), "model {}, {place}", self.name);
            step!(trace, [sources.moment], M: "kNm" = P * S * pow(l_bdg, 2.0) / f_bdg);
            M
        });
        Envelope([(0.2, start), (0.2001, field), (0.7999, field), (0.8, end)])
    }

    /// Near an end `f_shr` is at least 0.5.
    pub fn shears(self, P: f64, S: f64, l_shr: f64, sources: &ModelSources, trace: &mut Trace) -> Envelope {
        let [start, end] = [("start", 0), ("end", 1)].map(|(place, index)| {
            lookup!(trace, [sources.factors], f_shr: "" = max(self.f_shr[index], 0.5), "model {}, {place}", self.name);
            step!(trace, [sources.shear], Q: "kN" = f_shr * P * S * l_shr);
            Q
        });
        Envelope::dipping(start, 0.5 * max(start, end), end)
    }
}

/// The greatest moment and shear force from a point load `F`, at the share `a` of the span from the start.
pub fn point_load(
    supports: Supports,
    F: f64,
    a: f64,
    l_bdg: f64,
    sources: &ModelSources,
    trace: &mut Trace,
) -> (f64, f64) {
    let b = 1.0 - a;
    match supports {
        Supports::Fixed => {
            step!(trace, [sources.point_load], M_F: "kNm" = F * l_bdg * a * b * max(a, b));
            step!(trace, [sources.point_load], Q_F: "kN" = F * max(pow(b, 2.0) * (1.0 + 2.0 * a), pow(a, 2.0) * (1.0 + 2.0 * b)));
            (M_F, Q_F)
        }
        Supports::Pinned => {
            step!(trace, [sources.point_load], M_F: "kNm" = F * l_bdg * a * b);
            step!(trace, [sources.point_load], Q_F: "kN" = F * max(a, b));
            (M_F, Q_F)
        }
        Supports::Propped => {
            step!(trace, [sources.point_load], R_pin: "kN" = F * pow(b, 2.0) * (2.0 + a) / 2.0);
            step!(trace, [sources.point_load], M_F: "kNm" = l_bdg * max(R_pin * a, F * b - R_pin));
            (M_F, max(R_pin, F - R_pin))
        }
        Supports::Cantilever => {
            step!(trace, [sources.point_load], M_F: "kNm" = F * l_bdg * b);
            (M_F, F)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NOWHERE: Source = (Basis::Text, "");
    const UNCITED: ModelSources =
        ModelSources { factors: NOWHERE, moment: NOWHERE, shear: NOWHERE, point_load: NOWHERE };

    #[test]
    fn a_central_point_load_gives_the_textbook_values() {
        assert_eq!(
            point_load(Supports::Fixed, 80.0, 0.5, 2.0, &UNCITED, &mut Trace::default()),
            (80.0 * 2.0 / 8.0, 40.0)
        );
        assert_eq!(
            point_load(Supports::Pinned, 80.0, 0.5, 2.0, &UNCITED, &mut Trace::default()),
            (80.0 * 2.0 / 4.0, 40.0)
        );
    }

    #[test]
    fn a_pinned_end_still_carries_a_twelfth() {
        let moments = Model::B.moments(10.0, 3.0, 4.0, &UNCITED, &mut Trace::default());
        assert_eq!([0.0, 0.5, 1.0].map(|share| moments.at(share)), [480.0 / 12.0, 480.0 / 14.2, 480.0 / 8.0]);
        let shears = Model::B.shears(10.0, 3.0, 4.0, &UNCITED, &mut Trace::default());
        assert_eq!([0.0, 0.5, 1.0].map(|share| shears.at(share)), [60.0, 0.315 * 120.0, 0.63 * 120.0]);
    }
}
