use scantling_hull::model::{Duty, Host, PartId, Stated};
use scantling_hull::schema::{Ends, Run};

use super::prelude::*;
use super::slenderness::required_inertia;
use crate::net::spans::Span;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "web-stiffener-inertia",
        topic: "its stiffness",
        clause: "Table 10.2.2",
        basis: Basis::Cross,
        requires: "A web stiffener must be stiff enough to hold the web straight. Parallel to the flange it needs \
            `I = C l^2 A sig_yd / 235`. Square to it, `I = 1.14e-5 l s^2 t_w (2500 l / s - 2 s / (1000 l)) sig_yd / 235`.",
        method: "Sizes are fully corroded, with web plating 0.8 of the spacing wide, and the yield stress is the web's. On a \
            member with segments, each profile is tried. `C` is 1.43 on a \
            stiffener that is enlarged for access, which runs along the ship, and otherwise 0.72. The stiffeners of girders and \
            stringers that are panels get the same check from `slenderness`.",
        cure: "Use a deeper stiffener, or shorten it with tripping brackets.",
        ..RULE
    },
    judge,
};

/// The web that a fitting is welded to.
pub struct HostWeb {
    /// mm
    pub depth: f64,
    pub net_thickness: f64,
    pub yield_stress: f64,
    /// m, between supports or tripping brackets.
    pub unbraced: f64,
}

impl Context<'_> {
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
}

/// One on each profile of the host. Its ends are taken as sniped.
pub fn web_stiffener_spans(context: &Context, id: PartId) -> Vec<Span> {
    let (part, member) = (&context.section[id], Member::Part(id));
    let (Duty::WebStiffeners { host, run, spacing, length }, Some(profile)) = (part.duty, part.size.profile()) else {
        return Vec::new();
    };
    let on = |web: HostWeb| Span {
        member,
        profile,
        net: profile.shape(context.loss(member, 1.0)),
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
    context.host_webs(host).into_iter().map(on).collect()
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    let Member::Part(id) = member else { return None };
    let Duty::WebStiffeners { host, run, .. } = context.section[id].duty else { return None };
    trace
        .worst(&web_stiffener_spans(context, id), Verdict::score, |span, trace| {
            Some(on_web(context, span, host, run, trace))
        })
        .map(Outcome::from)
}

fn on_web(context: &Context, span: &Span, host: Host, run: Run, trace: &mut Trace) -> Verdict {
    let required = if run == Run::Along {
        required_inertia(span, matches!(host, Host::Stiffeners(_)), trace)
    } else {
        let (l, s, t_w, sig_yd) = (span.length, span.s(trace), span.plate_thickness, span.plate_yield_stress);
        step!(trace, Text, "Table 10.2.2", I_req: "cm4" = max(1.14e-5 * l * pow(s, 2.0) * t_w * (2.5 * 1000.0 * l / s - 2.0 * s / (1000.0 * l)), 0.0) * sig_yd / 235.0);
        I_req
    };
    context.shown_loss(span.member, 1.0, trace);
    input!(trace, I_net: "cm4" = span.net.on_plate(0.8 * span.spacing, span.plate_thickness).inertia, "net inertia, with web plating 0.8 of the spacing wide");
    Verdict::at_least("a net inertia", required, I_net, "cm4")
}
