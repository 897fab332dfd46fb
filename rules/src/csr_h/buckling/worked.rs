//! Two longitudinals whose capacities were worked out apart from this code.

use scantling_hull::profile::{Form, Profile, Shape};
use scantling_hull::schema::Ends;

use super::Stresses;
use super::plate::{Plate, edge_restraint};
use super::stiffener::Stiffened;
use crate::trace::Trace;

#[derive(Clone, Copy)]
pub struct Case {
    pub built: Profile,
    pub t_c: f64,
    pub t_p: f64,
    pub s: f64,
    pub l: f64,
    pub R_eH: f64,
    pub sig_x: f64,
    pub tau: f64,
    pub P: f64,
}

pub const VLCC_BOTTOM: Case = Case {
    built: Profile::flanged(Form::Tee, [600.0, 12.0], [200.0, 25.0]),
    t_c: 3.0,
    t_p: 17.0,
    s: 910.0,
    l: 5100.0,
    R_eH: 315.0,
    sig_x: 150.0,
    tau: 20.0,
    P: 290.0,
};

pub const CAPESIZE_DECK: Case = Case {
    built: Profile::flanged(Form::Tee, [400.0, 15.0], [150.0, 22.0]),
    t_c: 4.0,
    t_p: 24.0,
    s: 850.0,
    l: 5400.0,
    R_eH: 355.0,
    sig_x: 255.0,
    tau: 15.0,
    P: 0.0,
};

impl Case {
    pub fn net(&self) -> Shape {
        self.built.shape(self.t_c)
    }

    pub fn stresses(&self) -> Stresses {
        Stresses::uniform(self.sig_x, 0.0, self.tau)
    }

    pub fn plate(&self) -> Plate {
        let F_long = edge_restraint(Form::Tee, self.net().web_thickness, self.t_p);
        Plate { F_long, ..Plate::new([self.s, self.l], self.t_p, self.R_eH, 206_000.0) }
    }

    pub fn stiffened(&self) -> Stiffened {
        Stiffened {
            net: self.net(),
            s: self.s,
            l: self.l,
            t_p: self.t_p,
            b_eff1: self.plate().along(1.0, &mut Trace::default()) * self.s,
            ends: Ends::Fixed,
            sin_phi: 1.0,
            R_eH_p: self.R_eH,
            R_eH_s: self.R_eH,
            E: 206_000.0,
            S: 1.0,
            side_frame: false,
        }
    }
}
