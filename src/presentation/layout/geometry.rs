//! What the layouts share: a bare graph, and a few measures.

use std::collections::VecDeque;

use crate::math::network::{AdjacencyLists, Network, NodeId, Point, Rect};

pub(super) const UNREACHED: u32 = u32::MAX;

/// Some of a network's nodes, numbered afresh, with parallel links drawn as one.
pub(super) struct Graph {
    neighbours: AdjacencyLists<u32>,
    /// Each link once.
    pub links: Vec<[usize; 2]>,
}

impl Graph {
    pub fn whole(network: &Network) -> Self {
        Self::among(network, network.nodes(), |node| Some(node.0))
    }

    /// `number` gives each of `nodes` its position in that list, and any other neighbour of theirs `None`.
    pub fn among(
        network: &Network,
        nodes: impl Iterator<Item = NodeId>,
        number: impl Fn(NodeId) -> Option<u32>,
    ) -> Self {
        let mut neighbours = AdjacencyLists::default();
        for node in nodes {
            let distinct = network.half_edges(node).chunk_by(|a, b| a.to == b.to);
            neighbours.push(distinct.filter_map(|parallel| number(parallel[0].to)));
        }
        let arcs = neighbours.iter().enumerate().flat_map(|(a, list)| list.iter().map(move |&b| [a, b as usize]));
        Self { links: arcs.filter(|[a, b]| a < b).collect(), neighbours }
    }

    pub fn len(&self) -> usize {
        self.neighbours.len()
    }

    pub fn neighbours(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.neighbours[node].iter().map(|&other| other as usize)
    }

    /// The nodes that `sources` reach, nearest first, and by node the links to the nearest source.
    pub fn breadth_first(&self, sources: impl IntoIterator<Item = usize>) -> (Vec<usize>, Vec<u32>) {
        let mut distances = vec![UNREACHED; self.len()];
        let mut queue: VecDeque<usize> = sources.into_iter().collect();
        queue.iter().for_each(|&source| distances[source] = 0);
        let mut order = Vec::with_capacity(self.len());
        while let Some(node) = queue.pop_front() {
            order.push(node);
            for other in self.neighbours(node) {
                if distances[other] == UNREACHED {
                    distances[other] = distances[node] + 1;
                    queue.push_back(other);
                }
            }
        }
        (order, distances)
    }

    /// Takes time quadratic in the links.
    pub fn crossings(&self, points: &[Point]) -> usize {
        let segment = |ends: &[usize; 2]| ends.map(|end| points[end]);
        let with_earlier =
            |(index, link)| self.links[..index].iter().filter(|it| cross(segment(link), segment(it))).count();
        self.links.iter().enumerate().map(with_earlier).sum()
    }
}

/// Whether two segments meet other than at an end.
pub(super) fn cross(a: [Point; 2], b: [Point; 2]) -> bool {
    let straddles = |[from, to]: [Point; 2], [p, q]: [Point; 2]| {
        let normal = (to - from).quarter_turn();
        normal.dot(p - from) * normal.dot(q - from) < -1e-6
    };
    straddles(a, b) && straddles(b, a)
}

/// From 0 at a distance of `wanted` or more, to 1 at no distance.
pub(super) fn shortfall(distance: f64, wanted: f64) -> f64 {
    (1.0 - distance / wanted).max(0.0)
}

pub(super) fn mean(points: impl Iterator<Item = Point>) -> Option<Point> {
    let (sum, count) = points.fold((Point::default(), 0.0), |(sum, count), point| (sum + point, count + 1.0));
    (count > 0.0).then(|| sum * (1.0 / count))
}

/// The value that `share` of the values are below.
pub(super) fn quantile(mut values: Vec<f64>, share: f64) -> Option<f64> {
    values.sort_unstable_by(f64::total_cmp);
    values.get((values.len() as f64 * share) as usize).copied()
}

pub(super) fn bounds(points: &[Point]) -> Rect {
    Rect::around(points.iter().copied())
}

/// Turns a point about the origin by the angle of `turn`, and scales it by its length.
pub(super) fn turned(point: Point, turn: Point) -> Point {
    turn * point.x + turn.quarter_turn() * point.y
}
