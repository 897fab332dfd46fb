//! What bottom slamming and bow impact strike.

pub mod bow;
pub mod slamming;

use scantling_hull::layout::Strip;

use crate::check::Verdict;
use crate::member::Member;
use crate::net::Net;
use crate::net::panels::Sides;
use crate::net::spans::{Span, Stiffener};
use crate::net::webs::Web;
use crate::trace::Trace;

#[derive(Clone, Copy, PartialEq)]
pub enum Impact {
    Slamming,
    Bow,
}

impl Impact {
    pub fn pick<T>(self, slamming: T, bow: T) -> T {
        if self == Impact::Slamming { slamming } else { bow }
    }
}

/// What an edition asks of the structure under either impact. Thicknesses are net.
pub trait ImpactRules {
    fn struck_plate(&self, impact: Impact, sides: Sides, P: f64, sig_yd: f64, trace: &mut Trace) -> f64;

    fn struck_stiffener(&self, impact: Impact, span: &Span, P: f64, trace: &mut Trace) -> Option<Verdict>;

    /// For a web that takes the blow on its edge, with plate panels `spacing` mm broad. `None` where it has no limit.
    fn struck_web(&self, impact: Impact, spacing: f64, sig_yd: f64, trace: &mut Trace) -> Option<f64>;

    /// m: the side of the square that an impact covers.
    fn patch_side(&self, trace: &mut Trace) -> f64;

    /// cm2, `at` m from the member's start.
    fn web_area(&self, web: &Web, at: f64, trace: &mut Trace) -> f64;
}

#[derive(Clone, Copy)]
enum Target<'a, 'b> {
    Plate(&'a Strip),
    /// A girder or stringer, on its edge.
    Edge(&'a Strip),
    Stiffener(&'b Stiffener<'a>),
    Primary(&'b Web<'a>),
}

/// One impact on one section.
struct Blow<'a, Rules> {
    net: &'a Net<'a>,
    rules: &'a Rules,
    impact: Impact,
}

impl<Rules: ImpactRules> Blow<'_, Rules> {
    fn on_plate(&self, strip: &Strip, P: f64, trace: &mut Trace) -> Verdict {
        let (net, strake) = (self.net, strip.strake);
        let (sides, sig_yd) = (net.plate_panel(strip).sides(), net.yield_stress(strake, trace));
        let t_net = self.rules.struck_plate(self.impact, sides, P, sig_yd, trace);
        net.thickness_verdict(Member::Strake(strake), "", t_net, net.section[strake].thickness, trace)
    }

    fn on_web(&self, member: Member, spacing: f64, trace: &mut Trace) -> Option<Verdict> {
        let scantling = self.net.section.scantling(member.item(self.net.section)?);
        let t_net = self.rules.struck_web(self.impact, spacing, scantling.material.yield_stress, trace)?;
        let quantity = if scantling.size.profile().is_some() { "a web" } else { "" };
        Some(self.net.thickness_verdict(member, quantity, t_net, scantling.size.thickness(), trace))
    }

    fn on_edge(&self, strip: &Strip, trace: &mut Trace) -> Option<Verdict> {
        self.on_web(Member::Strake(strip.strake), self.net.plate_panel(strip).sides().short, trace)
    }
}
