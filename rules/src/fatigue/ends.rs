//! The end of a longitudinal's span, with half the corrosion addition gone.

use scantling_hull::geometry::Point;
use scantling_hull::layout::Seat;
use scantling_hull::model::{EndConnection, Group, LongitudinalId};
use scantling_hull::profile::{Form, Shape};
use scantling_hull::schema::{Ends, Role};

use crate::check::{Cause, Gap, Outcome, Verdict};
use crate::maths::*;
use crate::member::Member;
use crate::net::Net;
use crate::trace::{Source, Trace, given_or_default, input, lookup, step};

/// N/mm2. No edition's curves hold for a stronger steel.
pub(super) const STRONGEST: f64 = 390.0;

/// The built-up flange that stands for an HP bulb: its height, then what the flange's breadth adds to the web's
/// thickness, its thickness, and what twice its heel adds. From CSR-OT Table C.1.2.
const BULBS: [[f64; 4]; 11] = [
    [200.0, 24.5, 22.9, 0.9],
    [220.0, 27.6, 25.4, 1.0],
    [240.0, 30.3, 28.0, 1.1],
    [260.0, 33.0, 30.6, 1.3],
    [280.0, 35.4, 33.3, 1.4],
    [300.0, 38.4, 35.9, 1.5],
    [320.0, 41.0, 38.5, 1.6],
    [340.0, 43.3, 41.3, 1.7],
    [370.0, 47.5, 45.2, 1.9],
    [400.0, 51.7, 49.1, 2.1],
    [430.0, 55.8, 53.1, 2.3],
];

pub struct End<'a> {
    pub connection: &'a EndConnection,
    pub sketch: usize,
    pub group: &'a Group,
    pub seat: &'a Seat,
    pub role: Role,
    /// Where the web meets the plate, and the top of the flange.
    pub root: Point,
    pub flange: Point,
    pub shape: Shape,
    /// mm
    pub spacing: f64,
    /// m
    pub span: f64,
    /// mm, of the thinner plate where two meet under it.
    plate_thickness: f64,
    sin_phi_w: f64,
    member: Member,
}

impl<'a> Net<'a> {
    /// The worst of a longitudinal's stated connections. A failure is worse than no verdict, and that than any pass.
    pub fn judge_ends(
        &self,
        member: Member,
        trace: &mut Trace,
        judge: impl Fn(&End<'a>, &mut Trace) -> Result<Verdict, Gap>,
    ) -> Option<Outcome> {
        let Member::Longitudinal(id) = member else { return None };
        let group = &self.section[self.section[id].group];
        let is_assessed = super::is_assessed(self.section, &self.layout[self.layout.seat(id).strip]);
        // What is written for a whole section is not meant for its girders.
        let is_meant = |connection: &&EndConnection| {
            is_assessed || self.section[group.panel].origin.whole.contains(connection.origin.head)
        };
        let badness = |found: &Result<Verdict, Gap>| found.as_ref().map_or(1.0 + f64::EPSILON, Verdict::score);
        let found = trace.worst(group.connections.iter().filter(is_meant), badness, |connection, trace| {
            Some(self.end(id, connection, is_assessed).and_then(|end| judge(&end, trace)))
        });
        Outcome::of(found.transpose())
    }

    fn end(&self, id: LongitudinalId, connection: &'a EndConnection, is_assessed: bool) -> Result<End<'a>, Gap> {
        let (own, seat, member) = (&self.section[id], self.layout.seat(id), Member::Longitudinal(id));
        let group = &self.section[own.group];
        let sketch = connection.sketch.filter(|_| !self.ship.lifetime.doubtful).ok_or_else(Gap::unreadable)?;
        let refusals = [
            (
                !is_assessed,
                "the rules' method is for the shell, the strength deck and the boundaries of the cargo space",
            ),
            (group.ends.value != Ends::Fixed, "the rules' method is for longitudinals with fixed ends"),
            (group.material.yield_stress > STRONGEST, "the rules' curves are for steel up to 390 N/mm2"),
        ];
        if let Some((_, reason)) = refusals.into_iter().find(|refusal| refusal.0) {
            return Err(Gap::new(Cause::NoMethod, reason));
        }
        let span = self.stiffeners(member).first().ok_or_else(Gap::unreadable)?.span;
        let plates = [Some(seat.strip), seat.other_strip].into_iter().flatten().map(|strip| self.layout[strip].strake);
        Ok(End {
            connection,
            sketch,
            group,
            seat,
            role: self.section[group.panel].role,
            root: own.root,
            flange: own.root + own.web * (group.profile.height() / 1000.0),
            shape: self.net50_shape(id),
            spacing: span.spacing,
            span: connection.span.unwrap_or(span.length),
            plate_thickness: plates.map(|strake| self.net50_thickness(strake)).fold(f64::INFINITY, min),
            sin_phi_w: span.sin_phi_w(),
            member,
        })
    }
}

impl End<'_> {
    pub fn place(&self) -> &'static str {
        if self.connection.at_bulkhead { "at a bulkhead" } else { "at a web frame" }
    }

    /// The spacing and the span.
    pub fn dimensions(&self, net: &Net, trace: &mut Trace) -> (f64, f64) {
        trace.heading(|| format!("The longitudinal {}", self.place()));
        net.shown_loss(self.member, 0.5, trace);
        input!(trace, s: "mm" = self.spacing, "stiffener spacing");
        input!(trace, l_bdg: "m" = self.span, "bending span for fatigue ({})", given_or_default(self.connection.span.is_some()));
        (s, l_bdg)
    }

    /// cm3 at the flange, on plating `breadth` mm wide.
    fn modulus(&self, breadth: f64) -> f64 {
        self.shape.on_plate(breadth, self.plate_thickness).modulus_at_flange
    }

    /// The stress at the weld toe, in N/mm2, from 1 kN/m2 on the longitudinal's own side of a symmetrical profile.
    pub fn unit_stress(&self, b_eff: f64, source: Source, trace: &mut Trace) -> f64 {
        let (s, l_bdg, offset) = (self.spacing, self.span, self.connection.offset);
        lookup!(trace, [source], Z_net50: "cm3" = self.modulus(b_eff) * self.sin_phi_w, "{} at its flange, on {b_eff:.0} x {:.1} mm of plating", self.group.profile, self.plate_thickness);
        input!(trace, x_toe: "m" = offset.value / 1000.0, "from the end of the span to the weld toe ({})", given_or_default(offset.given));
        step!(trace, [source], r_p: "" = abs(6.0 * pow(x_toe / l_bdg, 2.0) - 6.0 * x_toe / l_bdg + 1.0));
        step!(trace, [source], sig_unit: "N/mm2 per kN/m2" = s * pow(l_bdg, 2.0) * r_p / (12.0 * Z_net50));
        sig_unit
    }

    /// `K_n`: how much the sideways bending of an angle or a bulb raises the stress over its web.
    pub fn warping_factor(&self, source: Source, trace: &mut Trace) -> f64 {
        let Shape { form, height: h, web_thickness: t_w, flange_breadth, flange_thickness, .. } = self.shape;
        let loss = self.group.profile.web_thickness - t_w;
        let flange = match form {
            Form::Flat | Form::Tee => {
                lookup!(trace, Text, source.1, K_n: "" = 1.0, "a symmetrical profile");
                return K_n;
            }
            Form::Bulb => {
                let row = BULBS.iter().find(|row| row[0] == self.group.profile.web_height);
                row.map(|&[_, breadth, thickness, heel]| [t_w + breadth, thickness - loss, (t_w + heel) / 2.0])
            }
            Form::RolledAngle | Form::BuiltAngle => Some([flange_breadth, flange_thickness, t_w / 2.0]),
        };
        let (s, l_bdg, t_p, Z_s) = (self.spacing, self.span, self.plate_thickness, self.modulus(self.spacing));
        // A bulb that is not in the table takes up less than an eighth of the height.
        let d_w = h - flange.map_or(h / 8.0, |[_, t_f, _]| t_f);
        step!(trace, Text, source.1, psi_z: "" = pow(d_w, 2.0) * t_w / (4000.0 * Z_s));
        let Some([b_f, t_f, b_g]) = flange else {
            lookup!(trace, Envelope, source.1, K_n: "" = max(4.0 / (1.0 + 3.0 * psi_z), 1.0), "the most that the formula gives, for a bulb that is not in the rules' table");
            return K_n;
        };
        step!(trace, Text, source.1, beta: "" = 1.0 - 2.0 * b_g / b_f);
        step!(trace, [source], eta: "" =
            1e12 * pow(l_bdg, 4.0) / (pow(b_f, 3.0) * t_f * pow(h, 2.0) * (4.0 * h / pow(t_w, 3.0) + s / pow(t_p, 3.0))));
        step!(trace, [source], lambda: "" = 3.0 * (1.0 + eta / 280.0) / (1.0 + eta / 40.0));
        step!(trace, Text, source.1, K_n: "" = (1.0 + lambda * pow(beta, 2.0)) / (1.0 + lambda * pow(beta, 2.0) * psi_z));
        K_n
    }
}
