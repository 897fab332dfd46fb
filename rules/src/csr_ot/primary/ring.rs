//! A member's place in the transverse ring, which picks its coefficients or a general-purpose model.

use scantling_hull::geometry::Point;
use scantling_hull::model::PrimaryKind;
use scantling_hull::schema::Connection;

use super::Web;
use super::general::Model;
use super::loads::PrimaryLoad;
use crate::csr_ot::context::Context;
use crate::maths::*;
use crate::net::arrangement::Arrangement;
use crate::trace::{Trace, input};

/// The columns of Tables 8.2.12 to 8.2.15.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ring {
    CentrelineBulkhead,
    /// With the tie's height.
    CentreTie(f64),
    WingTies(f64),
    /// The tables have no column for it.
    Other,
}

/// An upright member's length for the formulas, and whether that runs only down to the cross tie.
#[derive(Clone, Copy)]
pub struct Upright {
    pub length: f64,
    pub to_tie: bool,
    pub tied: bool,
}

impl Web<'_> {
    pub fn point(&self, at: f64) -> Point {
        self.primary.ends[0].toward(self.primary.ends[1], at / self.primary.length)
    }
}

impl Context<'_> {
    pub fn ring(&self) -> Ring {
        let tie = self.section.primaries.iter().find(|primary| matches!(primary.kind, PrimaryKind::CrossTie));
        match (self.loads.arrangement, tie) {
            (Arrangement::CentrelineBulkhead(_), _) => Ring::CentrelineBulkhead,
            (Arrangement::TwoBulkheads { centre, .. }, Some(tie)) if tie.tank == Some(centre) => {
                Ring::CentreTie(tie.ends[0].z)
            }
            (Arrangement::TwoBulkheads { .. }, Some(tie)) => Ring::WingTies(tie.ends[0].z),
            _ => Ring::Other,
        }
    }

    pub fn is_in_centre_tank(&self, web: &Web) -> bool {
        matches!(self.loads.arrangement, Arrangement::TwoBulkheads { centre, .. } if web.primary.tank == Some(centre))
    }

    /// For a span that reaches up to `top`, in m from the member's start.
    pub fn upright(&self, web: &Web, top: f64, length: f64) -> Upright {
        let tie = match (self.ring(), web.primary.kind) {
            (Ring::WingTies(z), _) | (Ring::CentreTie(z), PrimaryKind::VerticalWeb) => {
                Some(top - (z - web.primary.ends[0].z))
            }
            _ => None,
        };
        let to_tie = tie.filter(|&to_tie| to_tie > 0.7 * length);
        Upright { length: min(to_tie.unwrap_or(length), length), to_tie: to_tie.is_some(), tied: tie.is_some() }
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
        let mut point = web.point(at);
        if let PrimaryKind::Stringer { bulkhead, .. } = web.primary.kind {
            // The middle of the plating that it carries (8/2.6.7.2).
            let below = self.bulkhead_supports(bulkhead).into_iter().rfind(|&z| z < point.z).unwrap_or(point.z);
            point.z = below.midpoint(point.z) + web.primary.spacing / 2.0;
        }
        let pressure = self.primary_pressure(load, point, trace);
        trace.heading(|| self.section[web.part].description.clone());
        input!(trace, P: "kN/m2" = pressure, "pressure at mid span");
        input!(trace, S: "m" = web.primary.spacing, "breadth of plating that it carries");
        (P, S)
    }
}
