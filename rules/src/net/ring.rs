//! A tanker's transverse ring, whose bulkheads and cross ties pick the coefficients of its members.

use scantling_hull::model::{PrimaryKind, Section};

use super::arrangement::Arrangement;
use super::webs::Web;
use crate::maths::min;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ring {
    CentrelineBulkhead,
    /// With the tie's height.
    CentreTie(f64),
    WingTies(f64),
    /// The rules' tables have no column for it.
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
    pub fn is_in_centre_tank(&self, arrangement: Arrangement) -> bool {
        matches!(arrangement, Arrangement::TwoBulkheads { centre, .. } if self.primary.tank == Some(centre))
    }
}

impl Ring {
    pub fn of(section: &Section, arrangement: Arrangement) -> Ring {
        let tie = section.primaries.iter().find(|primary| matches!(primary.kind, PrimaryKind::CrossTie));
        match (arrangement, tie) {
            (Arrangement::CentrelineBulkhead(_), _) => Ring::CentrelineBulkhead,
            (Arrangement::TwoBulkheads { centre, .. }, Some(tie)) if tie.tank == Some(centre) => {
                Ring::CentreTie(tie.ends[0].z)
            }
            (Arrangement::TwoBulkheads { .. }, Some(tie)) => Ring::WingTies(tie.ends[0].z),
            _ => Ring::Other,
        }
    }

    /// For a span that reaches up to `top`, in m from the member's start. It counts only down to a cross tie that lies
    /// more than the share `low_tie` of its length below its top.
    pub fn upright(self, web: &Web, top: f64, length: f64, low_tie: f64) -> Upright {
        let tie = match (self, web.primary.kind) {
            (Ring::WingTies(z), _) | (Ring::CentreTie(z), PrimaryKind::VerticalWeb) => {
                Some(top - (z - web.primary.ends[0].z))
            }
            _ => None,
        };
        let to_tie = tie.filter(|&to_tie| to_tie > low_tie * length);
        Upright { length: min(to_tie.unwrap_or(length), length), to_tie: to_tie.is_some(), tied: tie.is_some() }
    }
}
