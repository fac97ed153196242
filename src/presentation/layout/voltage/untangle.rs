//! Chooses columns in which links pass clear of other nodes and cross little, by simulated annealing.

use super::Bar;
use crate::math::network::{AdjacencyLists, Network, NodeId, Point, Random};
use crate::math::trees::{Colour, Trees};
use crate::presentation::layout::geometry::{cross, shortfall};
use crate::presentation::layout::{GAP, LINK_GAP, SPACING};

/// How many pairs of things may be compared.
const WORK: usize = 12_000_000;
const MOST_SWEEPS: usize = 400;

/// A straight line of the drawing between two nodes, at these heights.
#[derive(Clone, Copy)]
struct Line {
    ends: [NodeId; 2],
    heights: [f64; 2],
    /// How much it matters.
    weight: f64,
}

struct Drawing<'a> {
    nodes: &'a [NodeId],
    bars: &'a [Bar],
    lines: Vec<Line>,
    /// By node: its lines.
    own: AdjacencyLists<u32>,
    width: f64,
    columns: &'a mut [usize],
}

impl Drawing<'_> {
    fn segment(&self, line: &Line) -> [Point; 2] {
        [0, 1].map(|end| Point::new(self.columns[line.ends[end].index()] as f64 * self.width, line.heights[end]))
    }

    fn bar(&self, node: NodeId) -> [Point; 2] {
        let Bar { head, foot } = self.bars[node.index()];
        [head, foot].map(|y| Point::new(self.columns[node.index()] as f64 * self.width, y))
    }

    /// How much a line gets in the way of a node that it does not belong to.
    fn graze(&self, line: &Line, [from, to]: [Point; 2], node: NodeId) -> f64 {
        let [head, foot] = self.bar(node);
        let is_far = head.y > from.y.max(to.y) + LINK_GAP || foot.y < from.y.min(to.y) - LINK_GAP;
        if is_far || line.ends.contains(&node) {
            return 0.0;
        }
        let near_head = 8.0 * shortfall(head.distance_to_segment(from, to), 1.2 * LINK_GAP);
        let near_foot = 4.0 * shortfall(foot.distance_to_segment(from, to), 0.6 * LINK_GAP);
        (0.3 + 0.7 * line.weight) * (near_head + near_foot)
            + 0.4 * line.weight * f64::from(cross([head, foot], [from, to]))
    }

    /// All faults in which one node has a part.
    fn faults(&self, node: NodeId) -> f64 {
        let mut faults = 0.0;
        for &other in self.nodes.iter().filter(|&&other| other != node) {
            let are_level = self.bars[node.index()].meets(self.bars[other.index()]);
            if are_level && self.columns[node.index()] == self.columns[other.index()] {
                return f64::INFINITY;
            }
            faults += 4.0 * shortfall(self.bar(node)[0].distance(self.bar(other)[0]), 1.2 * GAP);
        }
        faults += self.lines.iter().map(|line| self.graze(line, self.segment(line), node)).sum::<f64>();
        for line in self.own[node.index()].iter().map(|&line| &self.lines[line as usize]) {
            let segment = self.segment(line);
            let across = (segment[0].x - segment[1].x).abs() / SPACING;
            // An upright line would hide in its own bars, and a long flat one would not be seen to fall.
            let slope = (segment[0].y - segment[1].y).abs() / SPACING / across.max(0.1);
            faults += line.weight * (if across == 0.0 { 3.0 } else { 0.04 * across } + shortfall(slope, 0.25));
            faults += self.nodes.iter().map(|&other| self.graze(line, segment, other)).sum::<f64>();
            let crossed = self.lines.iter().filter(|other| cross(segment, self.segment(other)));
            faults += crossed.map(|other| line.weight * other.weight).sum::<f64>();
        }
        faults
    }
}

/// Blue arcs join heads and red arcs feet. Links off the trees join heads, and are drawn faintly.
fn lines(network: &Network, trees: &Trees, bars: &[Bar]) -> Vec<Line> {
    let mut lines = Vec::new();
    for link in network.links().filter(|&link| trees.contains(network.ends(link)[0])) {
        let ends = network.ends(link);
        let [blue, red] = Colour::BOTH.map(|colour| ends.iter().any(|&end| trees.link_into(colour, end) == Some(link)));
        let (heads, feet) = (ends.map(|end| bars[end.index()].head), ends.map(|end| bars[end.index()].foot));
        if blue || !red {
            lines.push(Line { ends, heights: heads, weight: if blue { 1.0 } else { 0.25 } });
        }
        if red && !(blue && heads == feet) {
            lines.push(Line { ends, heights: feet, weight: 1.0 });
        }
    }
    lines
}

/// Moves nodes among `count` columns of one `width`, keeping their bars apart. The root stays.
pub(super) fn untangle(
    network: &Network,
    trees: &Trees,
    bars: &[Bar],
    (count, width): (usize, f64),
    columns: &mut [usize],
) {
    let (nodes, lines) = (trees.ladder(), lines(network, trees, bars));
    let one_sweep = (nodes.len() + lines.len()).saturating_mul(2 * (nodes.len() + 2 * lines.len()));
    let sweeps = (WORK / one_sweep).min(MOST_SWEEPS);
    let own = AdjacencyLists::new(network.node_count(), || {
        (0..).zip(&lines).flat_map(|(index, line)| line.ends.map(|end| (end.index(), index)))
    });
    let drawing = Drawing { nodes, bars, lines, own, width, columns };
    let mut random = Random::new(0);
    for sweep in 0..sweeps {
        let left = 1.0 - (sweep + 1) as f64 / sweeps as f64;
        // With few sweeps there is no time to cool down again.
        let heat = 2.0 * left * left * sweeps as f64 / MOST_SWEEPS as f64;
        for &node in &nodes[1..] {
            let (column, before) = (drawing.columns[node.index()], drawing.faults(node));
            let beside =
                random.pick(network.half_edges(node)).map_or(column, |half_edge| drawing.columns[half_edge.to.index()]);
            let (around, reach) = [(column, 2), (beside, 3 + count / 10), (column, count / 2)][random.below(3)];
            let (first, last) = (around.saturating_sub(reach), (around + reach).min(count - 1));
            drawing.columns[node.index()] = first + random.below(last - first + 1);
            if drawing.faults(node) > before - heat * libm::log(1.0 - random.fraction()) {
                drawing.columns[node.index()] = column;
            }
        }
    }
}
