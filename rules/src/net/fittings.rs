//! The stiffeners and brackets on a web, and the dimensions that limit how slender they may be.

use scantling_hull::model::{Bracket, Duty, Edge, Host, Part, PartId, PrimaryKind, Stated};
use scantling_hull::profile::Profile;
use scantling_hull::schema::{Ends, Run};

use super::Net;
use super::spans::{Span, Stiffener};
use super::webs::Web;
use crate::check::Gap;
use crate::maths::*;
use crate::member::Member;

/// A flange that tripping brackets must hold.
pub struct Flange {
    pub profile: Profile,
    /// cm2, net50.
    pub A_f: f64,
    pub A_w: f64,
    pub sig_yd: f64,
    /// m
    pub unbraced: f64,
}

/// What a plate part buckles as, with its sizes in mm.
#[derive(Clone, Copy)]
pub enum FlatPart {
    /// With the shorter side of its plate panels.
    Web(f64),
    Bulkhead(f64),
    /// `throat` is its depth square to its free edge.
    Bracket {
        throat: f64,
        edge: f64,
        edge_stiffened: bool,
    },
    /// A tripping bracket's, with no stiffener.
    FreeEdge(f64),
}

/// How a message names the thickness of a plate part that is too slender.
pub fn slender_quantity(duty: Duty) -> &'static str {
    match duty {
        Duty::TrippingBrackets { .. } | Duty::Bracket { bracket: Bracket { edge_stiffened: false, .. }, .. } => {
            "no `edge_stiffener`, and a thickness"
        }
        _ => "",
    }
}

/// The web that a fitting is welded to.
pub struct HostWeb {
    /// mm
    pub depth: f64,
    pub net_thickness: f64,
    pub yield_stress: f64,
    /// m, between supports or tripping brackets.
    pub unbraced: f64,
}

impl<'a> Net<'a> {
    /// One for each profile of the host.
    fn host_webs(&self, host: Host) -> Vec<HostWeb> {
        let section = self.section;
        let brackets = section.parts_on(host).find_map(|(_, part)| {
            if let Duty::TrippingBrackets { spacing, .. } = part.duty { Some(spacing) } else { None }
        });
        let web = |member: Member, depth: f64, length: f64| {
            let scantling = section.scantling(member.item(section)?);
            Some(HostWeb {
                depth,
                net_thickness: max(scantling.size.thickness() - self.loss(member, 1.0), 0.0),
                yield_stress: scantling.material.yield_stress,
                unbraced: min(brackets.unwrap_or(length), length),
            })
        };
        match host {
            Host::Primary(id) => self
                .profiles_of(id)
                .filter_map(|own| web(Member::Part(own.part), own.built.web_height, own.bending_span(section).length()))
                .collect(),
            Host::Stiffeners(id) => {
                let (group, members) = (&section[id], section[id].longitudinals().map(Member::Longitudinal));
                let member = members.max_by(|&a, &b| self.loss(a, 1.0).total_cmp(&self.loss(b, 1.0)));
                let found = member.zip(section[group.panel].web_frame_spacing);
                found.and_then(|(member, length)| web(member, group.profile.web_height, length)).into_iter().collect()
            }
        }
    }

    /// Of a member with segments, the deepest.
    pub fn host_web(&self, host: Host) -> Option<HostWeb> {
        self.host_webs(host).into_iter().max_by(|a, b| a.depth.total_cmp(&b.depth))
    }

    /// One on each profile of the host. Its ends are taken as sniped.
    pub fn web_stiffener_spans(&self, id: PartId) -> Vec<Span> {
        let (part, member) = (&self.section[id], Member::Part(id));
        let (Duty::WebStiffeners { host, run, spacing, length }, Some(profile)) = (part.duty, part.size.profile())
        else {
            return Vec::new();
        };
        let on = |web: HostWeb| Span {
            member,
            profile,
            net: profile.shape(self.loss(member, 1.0)),
            yield_stress: part.material.yield_stress,
            plate_thickness: web.net_thickness,
            plate_yield_stress: web.yield_stress,
            spacing,
            length: length.unwrap_or(if run == Run::Across { web.depth / 1000.0 } else { web.unbraced }),
            bending_span: None,
            shear_span: None,
            ends: Stated { value: Ends::Pinned, given: false },
            cantilever: false,
            vertical: false,
            web_angle: 90.0,
        };
        self.host_webs(host).into_iter().map(on).collect()
    }

    /// How the web stiffeners of a longitudinal run, and their spacing in mm.
    pub fn platform_stiffening(&self, member: Member) -> Option<(Run, f64)> {
        let Member::Longitudinal(id) = member else { return None };
        let group = Some(self.section[id].group).filter(|&group| self.section[group].access)?;
        self.section.parts_on(Host::Stiffeners(group)).find_map(|(_, part)| {
            if let Duty::WebStiffeners { run, spacing, .. } = part.duty { Some((run, spacing)) } else { None }
        })
    }

    pub fn is_stiffened_platform(&self, member: Member) -> bool {
        self.platform_stiffening(member).is_some()
    }

    pub fn braced_flange(&self, member: Member) -> Option<Flange> {
        let (host, A_f, A_w) = match (member, self.web(member)) {
            (_, Some(web)) if !matches!(web.primary.kind, PrimaryKind::CrossTie) => {
                (Host::Primary(web.id), web.flange_area(), web.built.web_height * web.t_w() / 100.0)
            }
            (Member::Longitudinal(id), _) if self.is_stiffened_platform(member) => {
                let net = self.net50_shape(id);
                (
                    Host::Stiffeners(self.section[id].group),
                    net.flange_breadth * net.flange_thickness / 100.0,
                    (net.height - net.flange_thickness) * net.web_thickness / 100.0,
                )
            }
            _ => return None,
        };
        let scantling = self.section.scantling(member.item(self.section)?);
        let profile = scantling.size.profile().filter(|profile| profile.has_flange())?;
        Some(Flange {
            profile,
            A_f,
            A_w,
            sig_yd: scantling.material.yield_stress,
            unbraced: self.host_web(host)?.unbraced,
        })
    }

    /// With the edge that it stands on, and its length in m.
    pub fn edge_stiffener(&self, member: Member) -> Option<(&'a Part, Edge, f64)> {
        let Member::Part(id) = member else { return None };
        let Duty::EdgeStiffener { host, edge, length } = self.section[id].duty else { return None };
        let of_tripping_bracket = || {
            let Edge::TrippingBracket(base) = edge else { return None };
            Some(self.host_web(host)?.depth.hypot(base) / 1000.0)
        };
        Some((&self.section[id], edge, length.or_else(of_tripping_bracket)?))
    }

    /// With the longitudinals in the middle half of its span.
    pub fn deck_transverse(&self, member: Member) -> Option<(Web<'a>, Vec<Stiffener<'a>>)> {
        let web = self.web(member).filter(|web| matches!(web.primary.kind, PrimaryKind::DeckTransverse { .. }))?;
        let (primary, section) = (web.primary, self.section);
        self.stretches_of(&web, web.bending_span(section)).first()?;
        let [from, to] = [0.25, 0.75].map(|share| primary.ends[0].toward(primary.ends[1], share).y);
        let is_carried = |&id: &_| {
            primary.plating.contains(&self.layout[self.layout.seat(id).strip].strake)
                && (from..=to).contains(&section[id].root.y)
        };
        let carried = section.longitudinal_ids().filter(is_carried);
        Some((web, carried.flat_map(|id| self.stiffeners(Member::Longitudinal(id))).collect()))
    }

    /// `None` for a plate that has no limit.
    pub fn flat_part(&self, id: PartId) -> Result<Option<FlatPart>, Gap> {
        Ok(match self.section[id].duty {
            Duty::Primary { primary, .. } => {
                Some(FlatPart::Web(self.web_panel_breadth(Host::Primary(primary), self.section.web_depth(id))))
            }
            Duty::Bracket { bracket: Bracket { stiffened_every: Some(spacing), edge_stiffened: true, .. }, .. } => {
                Some(FlatPart::Web(spacing))
            }
            Duty::Bracket { bracket: Bracket { length, depth, edge_stiffened, .. }, .. } => {
                let edge = length.hypot(depth);
                Some(FlatPart::Bracket {
                    throat: 1000.0 * (length * depth / edge),
                    edge: 1000.0 * edge,
                    edge_stiffened,
                })
            }
            Duty::TrippingBrackets { host, base, edge_stiffened: false, .. } => {
                self.host_web(host).map(|web| FlatPart::FreeEdge(web.depth.hypot(base)))
            }
            _ => {
                let panels = self.bulkhead_panels(id).transpose()?.into_iter().flat_map(|found| found.panels);
                panels.map(|(sides, _)| sides.short).reduce(max).map(FlatPart::Bulkhead)
            }
        })
    }
}
