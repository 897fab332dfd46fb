use scantling_hull::model::Reading;
use scantling_hull::schema::{Joint, Voyage, WaveCase, Words};
use scantling_hull::wording::{list, trimmed};

use super::prelude::*;
use crate::csr_bc::fatigue::{Cycle, knuckle, life, voyages};
use crate::fatigue::hot_spots::Detail;

pub static ENTRY: Entry = Entry {
    rule: Rule {
        id: "hot-spot-fatigue",
        topic: "fatigue",
        clause: "8/2",
        basis: Basis::Unconfirmed,
        requires: "In a ship of 150 m or more, the knuckles of the inner bottom and the inner side, the joints of bulkheads and \
            stools, and the ends of frames and stiffeners must last 25 years in the North Atlantic.",
        method: "A `hot_spot` has a `reading` for each loading condition and load case. The surface stresses at 0.5 t and 1.5 t are \
            carried on to the hot spot in a straight line (7/4/3.2). At a fillet weld they are multiplied by lambda, \
            unless the range falls toward the weld. With `knuckle`, the membrane stresses at 1.5 and 2.5 frame spacings are \
            carried on instead, and multiplied by `K0` to `K4` (7/4/3.3). `K0` comes from the rule's formula. Outside its table, \
            which is for 16 to 30 mm and 40 to 90 degrees, a knuckle can fail but cannot pass.\n\n\
            In each condition the wave with the largest range counts. All four are needed, unless `predominant` is set. A \
            `plate` that is a stiffener or a frame has residual stress, and earns nothing by grinding. A ballast hold \
            corrodes as a tank does. The method for hatch corners (8/5) is not built in.",
        cure: "Thicken the plate, grind the toe, or at a knuckle add ribs or an insert in the web. After a change of size, run the FE \
            model again.",
        aim: Aim::Arrangement,
        ..RULE
    },
    judge,
};

const WAVES: [(&str, [WaveCase; 2]); 4] = [
    ("wave H", [WaveCase::H1, WaveCase::H2]),
    ("wave F", [WaveCase::F1, WaveCase::F2]),
    ("wave R", [WaveCase::R1, WaveCase::R2]),
    ("wave P", [WaveCase::P1, WaveCase::P2]),
];

/// From two readings to the hot spot.
#[derive(Clone, Copy)]
enum Method {
    /// With lambda.
    Surface(f64),
    /// With `K_gl`.
    Knuckle(f64),
}

fn method(detail: Detail, trace: &mut Trace) -> Result<Method, Gap> {
    const CLAUSE: &str = "7/4/3.2.2";
    match (detail.spot.knuckle, detail.spot.joint.value) {
        (Some(place), _) => knuckle::concentration(detail, place, trace).map(Method::Knuckle),
        (None, Joint::Butt | Joint::FreeEdge) => Ok(Method::Surface(1.0)),
        (None, Joint::Bent) => {
            lookup!(trace, Text, CLAUSE, lambda: "" = 0.7, "a bent plate against a plane one");
            Ok(Method::Surface(lambda))
        }
        (None, Joint::Welded) => {
            input!(trace, theta: "deg" = detail.needs(detail.spot.angle, "angle")?, "between the plates (given)");
            step!(trace, Text, CLAUSE, lambda: "" = 0.8 - 0.2 / 15.0 * max(theta - 75.0, 0.0));
            Ok(Method::Surface(lambda))
        }
    }
}

impl Method {
    fn stress(self, &Reading { near, far, .. }: &Reading, trace: &mut Trace) -> f64 {
        match self {
            Method::Surface(lambda) => {
                step!(trace, Text, "7/4/3.2.1", sig_hot: "N/mm2" = lambda * (1.5 * near - 0.5 * far));
                sig_hot
            }
            Method::Knuckle(K_gl) => {
                step!(trace, Text, "7/4/3.3.2", sig_hot: "N/mm2" = K_gl * (2.5 * near - 1.5 * far));
                sig_hot
            }
        }
    }

    /// The range and the mean.
    fn of_pair(self, [one, two]: [&Reading; 2], trace: &mut Trace) -> [f64; 2] {
        let method = match self {
            Method::Surface(lambda) if lambda < 1.0 && abs(one.near - two.near) < abs(one.far - two.far) => {
                lookup!(trace, Text, "answer 571", lambda: "" = 1.0, "the range falls toward the weld");
                Method::Surface(lambda)
            }
            _ => self,
        };
        let (sig_1, sig_2) = (method.stress(one, trace), method.stress(two, trace));
        step!(trace, Cross, "8/3/2.1", dW: "N/mm2" = abs(sig_1 - sig_2));
        step!(trace, Cross, "8/3/3.1", sig_mean: "N/mm2" = (sig_1 + sig_2) / 2.0);
        [dW, sig_mean]
    }
}

fn predominant(
    detail: Detail,
    method: Method,
    (voyage, alpha): (Voyage, f64),
    trace: &mut Trace,
) -> Result<Cycle, Gap> {
    let reading = |case: WaveCase| detail.spot.reading(voyage, Some(case));
    let is_needed =
        |cases: &[WaveCase; 2]| !detail.spot.predominant || cases.iter().any(|&case| reading(case).is_some());
    let needed = WAVES.iter().filter(|(_, cases)| is_needed(cases));
    let lacking = needed.clone().flat_map(|(_, cases)| cases).filter(|&&case| reading(case).is_none());
    let lacking = list(lacking.map(|case| case.word()), "and");
    let range = |cycle: &Cycle| cycle.range;
    let found = trace.worst(needed, range, |&(wave, [one, two]), trace| {
        trace.heading(|| format!("Hot spot stress in {}, {wave}", voyage.word()));
        let [range, mean] = method.of_pair([reading(one)?, reading(two)?], trace);
        Some(Cycle { voyage, alpha, wave, range, mean })
    });
    found.filter(|_| lacking.is_empty()).ok_or_else(|| {
        let cases = if lacking.is_empty() { String::new() } else { format!(" in {lacking}") };
        Gap::new(Cause::MissingInput, format!("it needs a `reading` for `{}`{cases}", voyage.word()))
    })
}

fn judge(context: &Context, member: Member, trace: &mut Trace) -> Option<Outcome> {
    context.judge_hot_spot(member, trace, |detail, trace| {
        let voyages = voyages(context.particulars);
        detail.review_readings(|reading| match reading {
            Reading { case: None, .. } => Some("CSR-BC needs the `case` of each `reading`"),
            Reading { mean: Some(_), .. } => Some("CSR-BC finds the mean from a wave's two cases, so a `reading` has no `mean`"),
            _ if voyages.clone().all(|own| own.0 != reading.voyage) => Some("only a BC-A ship has the `alternate` condition"),
            _ => None,
        })?;
        let method = method(detail, trace)?;
        let cycles = voyages.map(|voyage| predominant(detail, method, voyage, trace)).collect::<Result<Vec<_>, _>>()?;
        let verdict = life(context, detail, &cycles, trace).ok_or_else(Gap::unreadable)?;
        match detail.spot.knuckle.and(detail.spot.angle) {
            Some(theta) if verdict.passes() && !knuckle::is_tabled(detail.thickness, theta) => {
                let [t, theta, years] = [detail.thickness, theta, verdict.offered].map(|value| trimmed(value, 1));
                let reason = format!(
                    "K0 is tabled for 16 to 30 mm net and 40 to 90 degrees, and this knuckle has {t} mm and {theta} degrees; \
                     its formula would give {years} years, which a very fine mesh should confirm"
                );
                Err(Gap::new(Cause::MissingInput, reason))
            }
            _ => Ok(verdict),
        }
    })
}
