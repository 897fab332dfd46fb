//! A primary support member as a beam: its spans, its attached plating and its net50 section.

use scantling_hull::geometry::Point;
use scantling_hull::layout::TankId;
use scantling_hull::model::{Bracket, Duty, Host, PartId, Primary, PrimaryId, PrimaryKind};
use scantling_hull::profile::{Beam, Form, Profile};
use scantling_hull::schema::{Role, Run};

use super::Net;
use crate::maths::*;
use crate::member::Member;
use crate::trace::{Trace, input};

/// One profile of a member: its own, or a segment's.
#[derive(Clone, Copy)]
pub struct Web<'a> {
    pub id: PrimaryId,
    pub primary: &'a Primary,
    pub part: PartId,
    /// As built. Between two skins it has no flange of its own.
    pub built: Profile,
    /// mm lost from web and flange, at net50.
    pub loss: [f64; 2],
    /// net50 thickness of the attached plating.
    pub t_p: f64,
    pub sig_yd: f64,
    pub brackets: [Option<Bracket>; 2],
    /// m, from its start to the support at its end. An upright member stops at the deck transverse.
    pub length: f64,
    /// Whether its demand may rest on safe-side stand-ins. Without them it is only what the rules surely ask.
    pub stand_ins: bool,
}

/// A span, as distances from the member's start.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    pub from: f64,
    pub to: f64,
}

impl Reach {
    pub fn length(self) -> f64 {
        self.to - self.from
    }

    pub fn share(self, at: f64) -> f64 {
        (at - self.from) / self.length()
    }

    pub fn at(self, share: f64) -> f64 {
        self.from + share * self.length()
    }
}

impl<'a> Net<'a> {
    pub fn web(&self, member: Member) -> Option<Web<'a>> {
        let (Member::Part(part), section) = (member, self.section) else { return None };
        let Duty::Primary { primary: id, .. } = section[part].duty else { return None };
        let (primary, size) = (&section[id], section[part].size);
        let mut brackets = [None; 2];
        for (_, fitting) in section.parts_on(Host::Primary(id)) {
            if let Duty::Bracket { bracket, .. } = fitting.duty {
                (0..2).filter(|&end| bracket.at[end]).for_each(|end| brackets[end] = Some(bracket));
            }
        }
        let t_p = match primary.kind {
            PrimaryKind::Stringer { bulkhead, .. } => {
                let plates = self.bulkhead_plates(bulkhead, None, [primary.ends[0].z; 2]);
                plates
                    .map(|(plate, _)| section[plate].size.thickness() - self.loss(Member::Part(plate), 0.5))
                    .reduce(min)
            }
            PrimaryKind::SideTransverse { .. } => {
                let shell = section.strake_ids().filter(|&strake| section[section[strake].panel].role == Role::Side);
                shell.chain(primary.plating.iter().copied()).map(|strake| self.net50_thickness(strake)).reduce(min)
            }
            _ => primary.plating.iter().map(|&strake| self.net50_thickness(strake)).reduce(min),
        };
        let is_under_deck = |other: &&Primary| {
            other.tank == primary.tank && matches!(other.kind, PrimaryKind::DeckTransverse { above_deck: false, .. })
        };
        let overhead = section
            .primaries
            .iter()
            .filter(is_under_deck)
            .map(|other| section.web_depth(other.part) / 1000.0)
            .reduce(min);
        let upright = matches!(primary.kind, PrimaryKind::VerticalWeb | PrimaryKind::SideTransverse { .. });
        Some(Web {
            id,
            primary,
            part,
            built: size.profile().unwrap_or(Profile::flat(section.web_depth(part), size.thickness())),
            loss: [self.loss(member, 0.5), self.face_plate_loss(part, 0.5)],
            t_p: max(t_p.unwrap_or(0.0), 0.0),
            sig_yd: section[part].material.yield_stress,
            brackets,
            length: max(primary.length - overhead.filter(|_| upright).unwrap_or(0.0), primary.length / 2.0),
            stand_ins: true,
        })
    }

    /// The member's own profile, and those of its segments.
    pub fn profiles_of(&self, id: PrimaryId) -> impl Iterator<Item = Web<'a>> {
        self.section.parts_on(Host::Primary(id)).filter_map(|(part, _)| self.web(Member::Part(part)))
    }

    /// The ordinary member of a kind, in the tank given or in any.
    pub fn find_primary(&self, tank: Option<TankId>, is_kind: impl Fn(PrimaryKind) -> bool) -> Option<Web<'a>> {
        let members = self
            .section
            .primaries
            .iter()
            .filter(|primary| is_kind(primary.kind) && tank.is_none_or(|tank| primary.tank == Some(tank)));
        self.web(Member::Part(members.min_by_key(|primary| primary.next_to_bulkhead)?.part))
    }

    /// mm: the shorter side of the web's plate panels.
    pub fn web_panel_breadth(&self, host: Host, depth: f64) -> f64 {
        let spacings = self.section.parts_on(host).filter_map(|(_, part)| {
            if let Duty::WebStiffeners { spacing, .. } = part.duty { Some(spacing) } else { None }
        });
        min(spacings.reduce(max).unwrap_or(depth), depth)
    }

    /// The spacing in mm of the web stiffeners that run one way, up to `most`.
    pub fn web_stiffener_spacing(&self, web: &Web, wanted: Run, most: f64) -> f64 {
        let rows = self.section.parts_on(Host::Primary(web.id)).filter_map(|(_, part)| match part.duty {
            Duty::WebStiffeners { run, spacing, .. } if run == wanted => Some(spacing),
            _ => None,
        });
        min(rows.reduce(max).unwrap_or(most), most)
    }

    /// The stretches of a span that have this profile.
    pub fn stretches_of(&self, web: &Web, span: Reach) -> Vec<Reach> {
        let stretch = |duty: Duty| if let Duty::Primary { stretch, .. } = duty { stretch } else { None };
        let mut stretches = match stretch(self.section[web.part].duty) {
            Some(own) => vec![own],
            None => {
                let mut cuts: Vec<f64> = self
                    .section
                    .parts_on(Host::Primary(web.id))
                    .filter_map(|(_, part)| stretch(part.duty))
                    .flatten()
                    .collect();
                cuts.sort_by(f64::total_cmp);
                let cuts: Vec<f64> = [f64::MIN].into_iter().chain(cuts).chain([f64::MAX]).collect();
                cuts.chunks(2).map(|pair| [pair[0], pair[1]]).collect()
            }
        };
        stretches.retain(|&[from, to]| min(to, span.to) - max(from, span.from) > 0.02);
        stretches.into_iter().map(|[from, to]| Reach { from: max(from, span.from), to: min(to, span.to) }).collect()
    }

    /// The places at which this profile may be most used: where it, the demand or an opening starts or ends.
    pub fn places_on(&self, web: &Web, span: Reach) -> Vec<f64> {
        let openings = web
            .primary
            .openings
            .iter()
            .filter_map(|opening| opening.at.map(|at| [-1.0, 1.0].map(|sign| at + sign * web.reach_of(opening.length))))
            .flatten();
        let corners: Vec<f64> =
            [0.2, 0.2001, 0.5, 0.7999, 0.8].map(|share| span.at(share)).into_iter().chain(openings).collect();
        let within = |stretch: Reach| {
            corners
                .iter()
                .copied()
                .filter(move |at| (stretch.from..stretch.to).contains(at))
                .chain([stretch.from, stretch.to])
        };
        self.stretches_of(web, span).into_iter().flat_map(within).collect()
    }
}

impl Web<'_> {
    /// m: the arm of the largest triangle of 1.5 to 1 within each bracket.
    pub fn effective_brackets(&self) -> [f64; 2] {
        self.brackets.map(|bracket| bracket.map_or(0.0, |bracket| min(bracket.length, 1.5 * bracket.depth)))
    }

    fn span(&self, stated: Option<f64>, taken: [f64; 2]) -> Reach {
        let [start, end] = stated.map_or(taken, |span| [(self.length - span) / 2.0; 2]);
        Reach { from: start, to: max(self.length - end, start + 0.1) }
    }

    /// It ends at the hopper, or where a bracket is half as deep as the member.
    pub fn bending_span(&self, section: &scantling_hull::model::Section) -> Reach {
        if let PrimaryKind::SideTransverse { brackets: [hopper, _] } = self.primary.kind {
            return self.span(None, [hopper, 0.0]);
        }
        let half_depth = section.web_depth(self.primary.part) / 2000.0;
        self.span(self.primary.span, self.effective_brackets().map(|arm| max(arm - 1.5 * half_depth, 0.0)))
    }

    /// From toe to toe.
    pub fn shear_span(&self) -> Reach {
        match self.primary.kind {
            PrimaryKind::SideTransverse { brackets } => self.span(None, brackets),
            _ => self.span(self.primary.shear_span, self.effective_brackets()),
        }
    }

    pub fn t_w(&self) -> f64 {
        max(self.built.web_thickness - self.loss[0], 0.0)
    }

    /// mm, net50: breadth and thickness.
    pub fn flange(&self) -> [f64; 2] {
        [self.built.flange_breadth, self.built.flange_thickness].map(|size| max(size - self.loss[1], 0.0))
    }

    /// cm2, net50.
    pub fn flange_area(&self) -> f64 {
        self.flange().iter().product::<f64>() / 100.0
    }

    /// With attached plating `breadth` m wide. The second skin of a double hull, or a cross tie's second flange, counts too.
    pub fn beam(&self, breadth: f64) -> Beam {
        let (web, b) = ([self.built.web_height, self.t_w()], 1000.0 * breadth);
        let own = self.flange();
        let (flange, plate) = match self.primary.kind {
            PrimaryKind::CrossTie => (own, own),
            _ if self.primary.depth.is_some() => ([b, self.t_p], [b, self.t_p]),
            _ => (own, [b, self.t_p]),
        };
        Profile::flanged(Form::Tee, web, flange).shape(0.0).on_plate(plate[0], plate[1])
    }

    /// m from an opening's middle within which it counts.
    fn reach_of(&self, opening_length: f64) -> f64 {
        (opening_length / 2.0 + self.built.web_height / 3.0) / 1000.0
    }

    /// mm of web that carry shear `at` m from its start, with `added` mm of bracket.
    pub fn clear_depth(&self, at: f64, added: f64, trace: &mut Trace) -> f64 {
        let near =
            self.primary.openings.iter().filter(|opening| {
                opening.at.is_none_or(|middle| abs(middle - at) <= self.reach_of(opening.length) + 1e-9)
            });
        let lost = self.primary.slots + near.map(|opening| opening.height).sum::<f64>();
        input!(trace, h_n: "mm" = max(self.built.web_height + added - lost, 0.0), "web depth {at:.2} m from its start, less {lost} mm of openings and slots");
        h_n
    }

    pub fn point(&self, at: f64) -> Point {
        self.primary.ends[0].toward(self.primary.ends[1], at / self.primary.length)
    }
}
