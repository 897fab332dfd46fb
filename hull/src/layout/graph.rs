//! Finds where panels meet, and cuts them there into the edges of a plane graph.

use std::borrow::Cow;

use crate::geometry::{JOIN, Path, Point};
use crate::model::{PanelId, Section};
use crate::span::Span;

/// Places where two lines touch or cross, on both sides of the ship.
pub(super) const MOST_MEETINGS: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    Panel(PanelId),
    Hatch(usize),
}

/// The path of a panel or hatch, or of its twin.
pub(super) struct Line<'a> {
    pub owner: Owner,
    pub twin: bool,
    pub path: Cow<'a, Path>,
}

pub(super) struct Edge {
    pub line: usize,
    pub girths: [f64; 2],
    pub nodes: [usize; 2],
}

pub(super) struct Graph<'a> {
    pub lines: Vec<Line<'a>>,
    /// By line, and along each.
    pub edges: Vec<Edge>,
    pub nodes: Vec<Point>,
}

impl Owner {
    /// As messages name it.
    pub fn describe(self, section: &Section) -> String {
        match self {
            Owner::Panel(panel) => format!("panel `{}`", section[panel].name),
            Owner::Hatch(hatch) => format!("hatch `{}`", section.hatches[hatch].name),
        }
    }

    pub fn span(self, section: &Section) -> Span {
        match self {
            Owner::Panel(panel) => section[panel].path_span,
            Owner::Hatch(hatch) => section.hatches[hatch].origin.head,
        }
    }

    pub fn is_tight(self, section: &Section) -> bool {
        match self {
            Owner::Panel(panel) => section[panel].tight,
            Owner::Hatch(_) => true,
        }
    }
}

/// Those described come first, then their twins.
pub(super) fn lines(section: &Section) -> Vec<Line<'_>> {
    let panels = section.panel_ids().map(|panel| (Owner::Panel(panel), &section[panel].path));
    let described =
        panels.chain(section.hatches.iter().enumerate().map(|(index, hatch)| (Owner::Hatch(index), &hatch.path)));
    let twins = described.clone().filter(|(_, path)| section.symmetric && !path.on_centreline());
    let described = described.map(|(owner, path)| Line { owner, twin: false, path: Cow::Borrowed(path) });
    described.chain(twins.map(|(owner, path)| Line { owner, twin: true, path: Cow::Owned(path.mirrored()) })).collect()
}

/// Disjoint sets of indices.
#[derive(Default)]
pub(super) struct Sets(Vec<usize>);

impl Sets {
    pub fn of(count: usize) -> Sets {
        Sets((0..count).collect())
    }

    fn add(&mut self) -> usize {
        self.0.push(self.0.len());
        self.0.len() - 1
    }

    pub fn find(&mut self, mut index: usize) -> usize {
        while self.0[index] != index {
            self.0[index] = self.0[self.0[index]];
            index = self.0[index];
        }
        index
    }

    pub fn unite(&mut self, a: usize, b: usize) {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
    }
}

/// A place on a line that belongs to a joint.
#[derive(Clone, Copy)]
struct Cut {
    girth: f64,
    joint: usize,
    /// The user wrote this point, so a joint near it moves onto it.
    corner: bool,
}

impl<'a> Graph<'a> {
    /// `None` past [`MOST_MEETINGS`].
    pub fn join(lines: Vec<Line<'a>>) -> Option<Graph<'a>> {
        let (mut joints, mut allowed) = (Sets::default(), MOST_MEETINGS);
        let mut cuts: Vec<Vec<Cut>> = lines
            .iter()
            .map(|line| line.path.corners().map(|girth| Cut { girth, joint: joints.add(), corner: true }).collect())
            .collect();
        for (a, b) in near_pairs(&lines) {
            for [on_a, on_b] in meetings(&lines[a].path, &lines[b].path, a == b, &mut allowed)? {
                let joint = joints.add();
                cuts[a].push(Cut { girth: on_a, joint, corner: false });
                cuts[b].push(Cut { girth: on_b, joint, corner: false });
            }
        }
        let stations: Vec<Vec<Cut>> = cuts.into_iter().map(|cuts| merge(cuts, &mut joints)).collect();
        let mut graph = Graph { lines, edges: Vec::new(), nodes: Vec::new() };
        let mut node_of = vec![None; joints.0.len()];
        for (line, stations) in stations.iter().enumerate() {
            let mut node = |cut: Cut| {
                *node_of[joints.find(cut.joint)].get_or_insert_with(|| {
                    graph.nodes.push(graph.lines[line].path.at(cut.girth));
                    graph.nodes.len() - 1
                })
            };
            let edges = stations.windows(2).map(|pair| Edge {
                line,
                girths: [pair[0].girth, pair[1].girth],
                nodes: [node(pair[0]), node(pair[1])],
            });
            graph.edges.extend(edges);
        }
        Some(graph)
    }

    pub fn path(&self, edge: &Edge) -> &Path {
        &self.lines[edge.line].path
    }

    pub fn owner(&self, edge: &Edge) -> Owner {
        self.lines[edge.line].owner
    }

    pub fn middle(&self, edge: &Edge) -> Point {
        self.path(edge).at((edge.girths[0] + edge.girths[1]) / 2.0)
    }
}

/// Each pair of lines that may touch, once, and each line with itself.
pub(super) fn near_pairs(lines: &[Line]) -> Vec<(usize, usize)> {
    let pairs = (0..lines.len()).flat_map(|b| (0..=b).map(move |a| (a, b)));
    pairs.filter(|&(a, b)| lines[a].path.bounds().meets(lines[b].path.bounds(), JOIN)).collect()
}

/// The girths, on each path, where a corner of one touches the other or the two cross.
fn meetings(a: &Path, b: &Path, same: bool, allowed: &mut usize) -> Option<Vec<[f64; 2]>> {
    let apart = |on_a: f64, on_b: f64| !same || (on_a - on_b).abs() > 3.0 * JOIN;
    let touch = |from: &Path, girth: f64, onto: &Path| {
        onto.nearest_where(from.at(girth), |other| apart(girth, other))
            .filter(|&(_, gap)| gap <= JOIN)
            .map(|(other, _)| other)
    };
    let mut found: Vec<[f64; 2]> = a.corners().filter_map(|girth| Some([girth, touch(a, girth, b)?])).collect();
    found.extend(b.corners().filter_map(|girth| Some([touch(b, girth, a)?, girth])));
    *allowed = allowed.checked_sub(found.len())?;
    for ([p, q], [p_girth, q_girth]) in a.segments() {
        for ([r, s], [r_girth, s_girth]) in b.segments() {
            let turn = (q - p).cross(s - r);
            let (along_a, along_b) = ((r - p).cross(s - r) / turn, (r - p).cross(q - p) / turn);
            if !(0.0..=1.0).contains(&along_a) || !(0.0..=1.0).contains(&along_b) {
                continue;
            }
            let at = [p_girth + (q_girth - p_girth) * along_a, r_girth + (s_girth - r_girth) * along_b];
            // An end that overshoots at a flat angle crosses some way from where it joins.
            let reach = JOIN / (q - p).unit().cross((s - r).unit()).abs().max(0.1);
            if !apart(at[0], at[1]) {
                continue;
            }
            *allowed = allowed.checked_sub(1)?;
            if !found.iter().any(|known| (known[0] - at[0]).abs() <= reach) {
                found.push(at);
            }
        }
    }
    Some(found)
}

/// One cut for each run of cuts within the joining distance. The ends of the line stay where they are.
fn merge(mut cuts: Vec<Cut>, joints: &mut Sets) -> Vec<Cut> {
    cuts.sort_by(|a, b| a.girth.total_cmp(&b.girth));
    let length = cuts.last().map_or(0.0, |cut| cut.girth);
    let mut stations: Vec<Cut> = Vec::new();
    for cut in cuts {
        let is_start = stations.len() == 1;
        match stations.last_mut().filter(|station| cut.girth - station.girth <= JOIN) {
            Some(station) => {
                joints.unite(station.joint, cut.joint);
                if !is_start && (cut.girth == length || (cut.corner && !station.corner)) {
                    *station = cut;
                }
            }
            None => stations.push(cut),
        }
    }
    stations
}
