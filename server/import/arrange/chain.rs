//! Joins the plates of each member end to end.

use scantling_hull::geometry::{JOIN, Path, Point};

use crate::import::notes::{Kind, Notes};
use crate::import::outline::{ends, girth_nearest, is_near, lean_path};
use crate::import::sketch::Plate;

/// m. A plate that is drawn to the face of another stops this short of its moulded line, at the most.
const WIDEST_GAP: f64 = 0.06;
/// The cosine of the sharpest turn with which plating runs on through a joint of three plates or more.
const RUNS_ON: f64 = 0.98;

pub struct Chain<'a> {
    pub path: Path,
    /// In order, each with the girth at which it ends.
    pub plates: Vec<(&'a Plate, f64)>,
}

impl Chain<'_> {
    /// Its plates are all of one member, and have the same traits.
    pub fn first(&self) -> &Plate {
        self.plates[0].0
    }
}

pub fn close_gaps(plates: &mut [Plate], notes: &mut Notes) {
    for (index, end) in (0..plates.len()).flat_map(|index| [(index, 0), (index, 1)]) {
        let (own, at) = (&plates[index].path, ends(&plates[index].path)[end]);
        let others = plates.iter().enumerate().filter(|&(other, _)| other != index).map(|(_, other)| &other.path);
        let near = others.filter(|path| is_near(path, at, WIDEST_GAP)).map(|path| path.at(girth_nearest(path, at)));
        let nearest = near.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)));
        let Some(to) = nearest.filter(|to| to.distance(at) > JOIN && own.length() > 2.0 * WIDEST_GAP) else { continue };
        let mut points = own.points().to_vec();
        let moved = end * (points.len() - 1);
        points[moved] = to;
        if let Some(path) = Path::through(points) {
            plates[index].path = path;
            notes.about(
                Kind::Inferred,
                "Plates that miss another by up to 60 mm are moved to meet it, at",
                to.to_string(),
            );
        }
    }
}

/// An end of a plate: twice its index, plus one for the far end.
type End = usize;

pub fn join(plates: &[Plate]) -> Vec<Chain<'_>> {
    let partners = partners(plates);
    let mut taken = vec![false; plates.len()];
    // What is left after those with a loose end are closed rings.
    let starts = (0..partners.len()).filter(|&end| partners[end].is_none()).chain(0..partners.len());
    let chain_from = |start: End| {
        let (mut points, mut members, mut girth, mut next) = (Vec::<Point>::new(), Vec::new(), 0.0, Some(start));
        while let Some(end) = next.filter(|end| !std::mem::replace(&mut taken[end / 2], true)) {
            let mut own = plates[end / 2].path.points().to_vec();
            if end % 2 == 1 {
                own.reverse();
            }
            for point in own.into_iter().skip(usize::from(!points.is_empty())) {
                girth += points.last().map_or(0.0, |last| last.distance(point));
                points.push(point);
            }
            members.push((&plates[end / 2], girth));
            next = partners[end ^ 1];
        }
        Some(Chain { path: lean_path(&points)?, plates: members })
    };
    starts.filter_map(chain_from).collect()
}

/// For each end, the end that it runs on into.
fn partners(plates: &[Plate]) -> Vec<Option<End>> {
    let places: Vec<Point> = plates.iter().flat_map(|plate| ends(&plate.path)).collect();
    let inward = |end: End| {
        let path = &plates[end / 2].path;
        if end.is_multiple_of(2) { path.tangent(0.0) } else { -path.tangent(path.length()) }
    };
    let mut pairs = Vec::new();
    for end in 0..places.len() {
        let own = &plates[end / 2];
        let is_kin = |other: &Plate| other.member == own.member && other.traits == own.traits;
        let meeting = (0..places.len()).filter(|&other| places[other].distance(places[end]) <= JOIN);
        let meeting: Vec<End> = meeting.filter(|&other| other / 2 != end / 2 && is_kin(&plates[other / 2])).collect();
        for &other in meeting.iter().filter(|&&other| other > end) {
            let straightness = -inward(end).dot(inward(other));
            // Plates that double back overlap, which the user must be told.
            let least = if meeting.len() == 1 { -RUNS_ON } else { RUNS_ON };
            pairs.extend((straightness >= least).then_some((straightness, end, other)));
        }
    }
    pairs.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut partners = vec![None; places.len()];
    for (_, a, b) in pairs {
        if partners[a].is_none() && partners[b].is_none() {
            (partners[a], partners[b]) = (Some(b), Some(a));
        }
    }
    partners
}
