//! The search tree, drawn top-down.

use super::{ASPECT, SPACING};
use crate::math::network::{Network, NodeId, Point, Rect};

/// Draws the tree that `parent` gives, by node, with children from left to right in the order tried. Nodes
/// outside it go in rows below. It takes O(n + m) time.
pub(crate) fn search_tree(network: &Network, root: NodeId, parent: &[Option<NodeId>]) -> Vec<Point> {
    let cells = cells(network, root, parent);
    let size = Rect::around(cells.iter().flatten().copied()).size();
    let rows = size.y.max(1.0);
    let row_gap = (size.x / ASPECT / rows).max(4.0 / rows).clamp(0.6, 1.0 + size.x / 20.0);
    let column_gap = (ASPECT * rows * row_gap / size.x.max(1.0)).clamp(1.0, 2.0);
    // A search tree is mostly long paths. Leaning them uses the screen's width, and leaves room for arrows.
    let drawn = |lean| move |cell: Point| Point::new(cell.x * column_gap + cell.y * lean, cell.y * row_gap) * SPACING;
    let fits = |&lean: &f64| {
        let size = Rect::around(cells.iter().flatten().copied().map(drawn(lean))).size();
        row_gap < 0.8 && size.x <= ASPECT * size.y
    };
    let lean = [0.7, 0.5].into_iter().find(fits).unwrap_or(0.0);
    let points: Vec<Option<Point>> = cells.iter().map(|cell| cell.map(drawn(lean))).collect();
    with_rest_below(network, &points, Rect::around(points.iter().flatten().copied()))
}

/// The least and greatest column of each row of a subtree, from the bottom row up, less `shift`.
#[derive(Default)]
struct Outline {
    rows: Vec<[f64; 2]>,
    shift: f64,
}

impl Outline {
    /// Takes in a subtree, as close on the right as it can stand, in time linear in the lesser height.
    /// Returns how far it was moved.
    fn append(&mut self, mut right: Self) -> f64 {
        let shared = self.rows.iter().rev().zip(right.rows.iter().rev());
        let needs = shared.map(|(ours, theirs)| ours[1] + self.shift + 1.0 - theirs[0] - right.shift);
        let moved = needs.fold(0.0, f64::max);
        right.shift += moved;
        let mut side = 1;
        if right.rows.len() > self.rows.len() {
            std::mem::swap(self, &mut right);
            side = 0;
        }
        for (ours, theirs) in self.rows.iter_mut().rev().zip(right.rows.iter().rev()) {
            ours[side] = theirs[side] + right.shift - self.shift;
        }
        moved
    }
}

/// By node: its column and row in Reingold and Tilford's tidy drawing.
fn cells(network: &Network, root: NodeId, parent: &[Option<NodeId>]) -> Vec<Option<Point>> {
    let children = |node: NodeId| {
        let neighbours = network.half_edges(node).chunk_by(|a, b| a.to == b.to).map(|parallel| parallel[0].to);
        neighbours.filter(move |&other| other != root && parent[other.index()] == Some(node))
    };
    let mut downward = vec![root];
    let mut next = 0;
    while let Some(&node) = downward.get(next) {
        downward.extend(children(node));
        next += 1;
    }
    // By node: how far it stands to the right of its parent.
    let mut offsets = vec![0.0; network.node_count()];
    let mut outlines: Vec<Outline> = network.nodes().map(|_| Outline::default()).collect();
    for &node in downward.iter().rev() {
        let (mut outline, mut last) = (Outline::default(), 0.0);
        for child in children(node) {
            last = outline.append(std::mem::take(&mut outlines[child.index()]));
            offsets[child.index()] = last;
        }
        children(node).for_each(|child| offsets[child.index()] -= last / 2.0);
        outline.shift -= last / 2.0;
        outline.rows.push([-outline.shift; 2]);
        outlines[node.index()] = outline;
    }
    let mut cells = vec![None; network.node_count()];
    for node in downward {
        let above = parent[node.index()].and_then(|above| cells[above.index()]);
        cells[node.index()] = Some(above.map_or(Point::default(), |at| at + Point::new(offsets[node.index()], 1.0)));
    }
    cells
}

/// Puts the nodes that have no position in rows, by name, well below `taken`.
pub(super) fn with_rest_below(network: &Network, points: &[Option<Point>], taken: Rect) -> Vec<Point> {
    let rest: Vec<NodeId> = network.by_name().iter().copied().filter(|node| points[node.index()].is_none()).collect();
    let columns = (taken.size().x / SPACING + 1.0).max(2.0 * (rest.len() as f64).sqrt()) as usize;
    let mut points: Vec<Point> = points.iter().map(|point| point.unwrap_or_default()).collect();
    for (index, node) in rest.iter().enumerate() {
        let cell = Point::new((index % columns) as f64, (index / columns) as f64 + 1.5);
        points[node.index()] = Point::new(taken.min.x, taken.max.y) + cell * SPACING;
    }
    points
}
