//! A member's place in the transverse ring, which picks its coefficients or a general-purpose model.

use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::Connection;

use super::loads::PrimaryLoad;
use crate::check::Basis::{Text, Unconfirmed};
use crate::csr_ot::context::Context;
use crate::mechanics::beam_models::{Model, ModelSources};
use crate::net::arrangement::Arrangement;
use crate::net::ring::{Ring, Upright};
use crate::net::webs::Web;
use crate::trace::{Trace, input};

pub const GENERAL: &ModelSources = &ModelSources {
    factors: (Text, "Table 8.7.1"),
    moment: (Unconfirmed, "8/7.2.3.4"),
    shear: (Unconfirmed, "8/7.2.3.5"),
    point_load: (Unconfirmed, "8/7.2"),
};

impl Context<'_> {
    pub fn ring(&self) -> Ring {
        Ring::of(self.section, self.loads.arrangement)
    }

    pub fn is_in_centre_tank(&self, web: &Web) -> bool {
        web.is_in_centre_tank(self.loads.arrangement)
    }

    /// For a span that reaches up to `top`, in m from the member's start.
    pub fn upright(&self, web: &Web, top: f64, length: f64) -> Upright {
        self.ring().upright(web, top, length, 0.7)
    }

    /// The model of 8/7, for a member that 8/2.6 does not fit.
    pub fn general_model(&self, web: &Web, trace: &mut Trace) -> Option<Model> {
        let unusual = web.primary.next_to_bulkhead || self.loads.arrangement == Arrangement::Other;
        match web.primary.kind {
            PrimaryKind::Beam { supports, load, .. } => Some(Model::of(supports, load, web.stand_ins, trace)),
            PrimaryKind::DeckTransverse { above_deck: true, side_connection } => {
                let (rigid, centre) = (side_connection == Some(Connection::Rigid), self.is_in_centre_tank(web));
                Some(if rigid || centre { Model::A } else { Model::B.reversed() })
            }
            PrimaryKind::VerticalWeb if unusual || self.ring() == Ring::Other => Some(Model::D.reversed()),
            PrimaryKind::SideTransverse { .. } if unusual => Some(Model::D.reversed()),
            _ => unusual.then_some(Model::A),
        }
    }

    pub fn mid_pressure(&self, web: &Web, load: &PrimaryLoad, at: f64, trace: &mut Trace) -> (f64, f64) {
        let pressure = self.primary_pressure(load, self.load_point_on(web.primary, at), trace);
        trace.heading(|| self.section[web.part].description.clone());
        input!(trace, P: "kN/m2" = pressure, "pressure at mid span");
        input!(trace, S: "m" = web.primary.spacing, "breadth of plating that it carries");
        (P, S)
    }
}
