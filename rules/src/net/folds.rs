//! A strake of a vertically corrugated bulkhead, as a beam from stool to stool.

use scantling_hull::model::{Bulkhead, BulkheadId, Corrugation, Duty};
use scantling_hull::span::Span;

use super::Net;
use super::material::modulus;
use crate::check::Verdict;
use crate::maths::*;
use crate::member::Member;
use crate::trace::Trace;

#[derive(Clone, Copy)]
pub struct Folded<'a> {
    pub member: Member,
    pub id: BulkheadId,
    pub bulkhead: &'a Bulkhead,
    pub shape: Corrugation,
    pub heights: [f64; 2],
    /// As built: flange and web.
    pub built: [f64; 2],
    /// Where the web's own thickness is written, if it has one.
    pub web_span: Option<Span>,
    /// Net.
    pub t_f: f64,
    pub t_w: f64,
    pub sig_yd: f64,
    pub E: f64,
}

impl<'a> Net<'a> {
    pub fn folded(&self, member: Member) -> Option<Folded<'a>> {
        let section = self.section;
        let (id, heights) = match member {
            Member::Strake(strake) if section[section[strake].panel].corrugated => {
                let [a, b] = [section[strake].from, section[strake].to]
                    .map(|girth| section[section[strake].panel].path.at(girth).z);
                (section.corrugated(section[strake].panel)?, [min(a, b), max(a, b)])
            }
            Member::Part(part) => match section[part].duty {
                Duty::Plating { bulkhead, heights, .. } => (bulkhead, heights),
                _ => return None,
            },
            _ => return None,
        };
        let (bulkhead, scantling) = (&section[id], section.scantling(member.item(section)?));
        let (flange, [bottom, top]) = (scantling.size.thickness(), bulkhead.clear_heights());
        let built = [flange, scantling.web_thickness()];
        let [t_f, t_w] = built.map(|thickness| max(thickness - self.loss(member, 1.0), 0.0));
        let (heights, sig_yd) = (heights.map(|z| z.clamp(bottom, top)), scantling.material.yield_stress);
        Some(Folded {
            member,
            id,
            bulkhead,
            shape: bulkhead.corrugation?,
            heights,
            built,
            web_span: scantling.web.map(|web| web.1),
            t_f,
            t_w,
            sig_yd,
            E: modulus(scantling.material),
        })
    }
}

impl Folded<'_> {
    /// m, between the stools.
    pub fn length(&self) -> f64 {
        let [bottom, top] = self.bulkhead.clear_heights();
        top - bottom
    }

    pub fn has_lower_stool(&self) -> bool {
        self.shape.stools[0].is_some()
    }

    /// How far up the corrugation the strake starts, as a share of its length.
    pub fn start(&self) -> f64 {
        (self.heights[0] - self.bulkhead.clear_heights()[0]) / self.length()
    }

    /// A verdict on the web's thickness, pointing at where that is written.
    pub fn web_verdict(&self, net: &Net, t_net: f64, trace: &mut Trace) -> Verdict {
        Verdict { span: self.web_span, ..net.thickness_verdict(self.member, "a web", t_net, self.built[1], trace) }
    }
}
