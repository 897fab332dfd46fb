//! Lines, arcs and NURBS as runs of points.

use std::f64::consts::TAU;

use scantling_hull::units::M;

use super::units::{Units, direction, number, numbers};
use super::vector::Vector;
use super::xml::Element;

/// m. The most that a chord may leave its curve.
const SAGITTA: f64 = 0.0003;
/// How often a stretch of curve may be halved.
const HALVINGS: u32 = 8;
const HIGHEST_DEGREE: usize = 15;
/// Of one contour or trace line.
const MOST_POINTS: usize = 50_000;
const MOST_CURVES: usize = 5000;

/// All the curves in `holder` as one line. Exporters list them in any order and either way round.
pub fn line(holder: &Element, units: &Units) -> Result<Vec<Vector>, String> {
    let mut curves = Vec::new();
    gather(holder, units, &mut curves, &mut 0)?;
    curves.reverse();
    let mut line = curves.pop().ok_or_else(|| holder.fault("holds no curve"))?;
    while !curves.is_empty() {
        let gap = |from: Option<&Vector>, to: Option<&Vector>| from.zip(to).map_or(0.0, |(&a, &b)| (a - b).length());
        let joints = curves.iter().enumerate().rev().flat_map(|(index, curve)| {
            let gaps = [line.last(), line.first()].map(|end| [gap(end, curve.first()), gap(end, curve.last())]);
            [(false, false), (false, true), (true, false), (true, true)]
                .map(|(front, back)| (gaps[usize::from(front)][usize::from(back)], index, front, back))
        });
        let Some((_, index, at_front, backward)) = joints.min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        let mut curve = curves.remove(index);
        if at_front {
            line.reverse();
        }
        if backward {
            curve.reverse();
        }
        line.extend(curve);
    }
    line.dedup_by(|a, b| (*a - *b).length() < 1e-6);
    Ok(line)
}

fn gather(holder: &Element, units: &Units, curves: &mut Vec<Vec<Vector>>, count: &mut usize) -> Result<(), String> {
    for element in &holder.children {
        let point = |name| units.point(element.needed(name)?);
        let points = || element.all("Point3D").into_iter().map(|own| units.point(own)).collect::<Result<Vec<_>, _>>();
        let radius = |name| Ok::<_, String>(units.quantity(element.needed(name)?, M)? / 2.0);
        let axis = |name| direction(element.needed(name)?);
        let curve = match element.name.as_str() {
            "Line3D" => vec![point("StartPoint")?, point("EndPoint")?],
            "PolyLine3D" => points()?,
            "CircumArc3D" => arc([point("StartPoint")?, point("IntermediatePoint")?, point("EndPoint")?], false),
            "CircumCircle3D" => arc(points()?.try_into().map_err(|_| element.fault("needs three points"))?, true),
            "Circle3D" => {
                let (normal, radius) = (axis("Normal")?, radius("Diameter")?);
                let aside = Vector::new(if normal.x.abs() < 0.9 { [1.0, 0.0, 0.0] } else { [0.0, 1.0, 0.0] });
                let first = normal.cross(aside).unit() * radius;
                ellipse(point("Center")?, [first, normal.cross(first)], TAU)
            }
            "Ellipse3D" => {
                let axes =
                    [axis("MajorAxis")? * radius("MajorDiameter")?, axis("MinorAxis")? * radius("MinorDiameter")?];
                ellipse(point("Center")?, axes, TAU)
            }
            "NURBS3D" => Nurbs::read(element, units)?.points(),
            name if name.ends_with("3D") && name != "CompositeCurve3D" => {
                return Err(element.fault("is no known kind of curve"));
            }
            _ => {
                gather(element, units, curves, count)?;
                continue;
            }
        };
        *count += curve.len();
        if *count > MOST_POINTS || curves.len() == MOST_CURVES {
            return Err(holder.fault(format!("has over {MOST_POINTS} points or {MOST_CURVES} curves")));
        }
        if curve.len() < 2 || curve.iter().any(|point| !point.length().is_finite()) {
            return Err(element.fault("describes no curve"));
        }
        curves.push(curve);
    }
    Ok(())
}

/// From the first point through the second, to the third or right round.
fn arc([start, on, end]: [Vector; 3], closed: bool) -> Vec<Vector> {
    let (a, b) = (on - start, end - start);
    let normal = a.cross(b);
    if normal.length() <= 1e-6 * b.length() {
        return vec![start, on, end];
    }
    let centre = start + (b * a.dot(a) - a * b.dot(b)).cross(normal) * (0.5 / normal.dot(normal));
    let axes = [start - centre, normal.unit().cross(start - centre)];
    let sweep = (end - centre).dot(axes[1]).atan2((end - centre).dot(axes[0])).rem_euclid(TAU);
    ellipse(centre, axes, if closed { TAU } else { sweep })
}

pub fn ellipse(centre: Vector, [first, second]: [Vector; 2], sweep: f64) -> Vec<Vector> {
    let step = (8.0 * SAGITTA / first.length().max(second.length())).sqrt();
    let chords = (sweep / step).ceil().clamp(4.0, 400.0) as u32;
    let angles = (0..=chords).map(|index| sweep * f64::from(index) / f64::from(chords));
    angles.map(|angle| centre + first * angle.cos() + second * angle.sin()).collect()
}

struct Nurbs {
    degree: usize,
    knots: Vec<f64>,
    /// Each point times its weight, and the weight.
    controls: Vec<(Vector, f64)>,
}

impl Nurbs {
    fn read(element: &Element, units: &Units) -> Result<Nurbs, String> {
        let control = |control: &Element| {
            let weight = control.attribute("weight").map_or(Ok(1.0), |text| number(control, text))?;
            if weight > 0.0 {
                Ok((units.point(control)? * weight, weight))
            } else {
                Err(control.fault("has no weight"))
            }
        };
        let controls = element.all("ControlPoint").into_iter().map(control).collect::<Result<Vec<_>, String>>()?;
        let degree = element.needed("NURBSproperties")?.text("degree").parse().ok();
        let degree = degree.filter(|degree| (1..=HIGHEST_DEGREE).contains(degree) && *degree < controls.len());
        let degree = degree.ok_or_else(|| element.fault("has a degree that does not suit its control points"))?;
        let mut knots = numbers(element.needed("KnotVector")?, "value")?;
        // Some kernels leave out the first and last knot, which have no effect.
        if let (true, [first, .., last]) = (knots.len() + 1 == controls.len() + degree, &knots[..]) {
            knots = [&[*first], &knots[..], &[*last]].concat();
        }
        if knots.len() != controls.len() + degree + 1 || !knots.is_sorted() {
            return Err(element.fault("has knots that do not suit its control points"));
        }
        Ok(Nurbs { degree, knots, controls })
    }

    /// Every knot gives a point, so that no corner is cut.
    fn points(&self) -> Vec<Vector> {
        let mut points = Vec::new();
        for span in (self.degree..self.controls.len()).filter(|&span| self.knots[span] < self.knots[span + 1]) {
            if points.len() > MOST_POINTS {
                break;
            }
            let [from, to] = [span, span + 1].map(|knot| (self.knots[knot], self.at(span, self.knots[knot])));
            points.extend(points.is_empty().then_some(from.1));
            self.follow(span, [from, to], HALVINGS, &mut points);
        }
        points
    }

    fn follow(&self, span: usize, [from, to]: [(f64, Vector); 2], halvings: u32, points: &mut Vec<Vector>) {
        let at = |fraction: f64| from.0 + (to.0 - from.0) * fraction;
        let strays = |fraction: &f64| {
            let (offset, along) = (self.at(span, at(*fraction)) - from.1, (to.1 - from.1).unit());
            (offset - along * offset.dot(along)).length() > SAGITTA
        };
        if halvings == 0 || self.degree == 1 || ![0.25, 0.5, 0.75].iter().any(strays) {
            return points.push(to.1);
        }
        let middle = (at(0.5), self.at(span, at(0.5)));
        self.follow(span, [from, middle], halvings - 1, points);
        self.follow(span, [middle, to], halvings - 1, points);
    }

    /// De Boor's algorithm.
    fn at(&self, span: usize, parameter: f64) -> Vector {
        let (degree, first) = (self.degree, span - self.degree);
        let mut blend = [(Vector::default(), 0.0); HIGHEST_DEGREE + 1];
        blend[..=degree].copy_from_slice(&self.controls[first..=span]);
        for level in 1..=degree {
            for index in (level..=degree).rev() {
                let (low, high) = (self.knots[first + index], self.knots[span + 1 + index - level]);
                let (share, before, own) = ((parameter - low) / (high - low), blend[index - 1], blend[index]);
                blend[index] = (before.0.toward(own.0, share), before.1 + (own.1 - before.1) * share);
            }
        }
        blend[degree].0 * (1.0 / blend[degree].1)
    }
}
