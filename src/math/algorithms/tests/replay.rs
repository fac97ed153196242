//! Ears by their definition.

use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{ENTRY, Local, Part, Protection, Search, Split};
use crate::math::trees::Path;

/// A moment in a part with at most 32 nodes.
#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub part: &'a Part,
    /// A bit for each node on the trees.
    pub on_trees: u32,
    /// Whether, under node protection, ears after the first may be closed at the entry.
    pub may_close_at_entry: bool,
}

pub fn parts(network: &Network, root: NodeId, protection: Protection) -> Vec<Part> {
    Split::new(&Search::of(network, root), protection).parts().collect()
}

impl<'a> Stage<'a> {
    pub fn first(part: &'a Part) -> Self {
        Self { part, on_trees: 1 << ENTRY.0, may_close_at_entry: false }
    }

    pub fn has(self, node: Local) -> bool {
        self.on_trees >> node.0 & 1 == 1
    }

    pub fn is_last(self) -> bool {
        self.part.nodes().all(|node| self.has(node))
    }

    pub fn with(self, nodes: impl IntoIterator<Item = Local>) -> Self {
        Self { on_trees: nodes.into_iter().fold(self.on_trees, |bits, node| bits | 1 << node.0), ..self }
    }

    /// Whether one more half-edge makes an ear of a path that leads from the trees through new nodes.
    pub fn completes(self, path: &Path, half_edge: HalfEdge<Local>) -> bool {
        let is_at_entry = self.may_close_at_entry && half_edge.to == ENTRY;
        let may_close = self.part.protection == Protection::Links || self.on_trees.count_ones() == 1 || is_at_entry;
        self.has(half_edge.to)
            && path.links.first().is_some_and(|&first| first != half_edge.link)
            && (may_close || half_edge.to != path.nodes[0])
    }

    /// Every ear, in both directions.
    pub fn ears(self) -> Vec<Path> {
        let starts = self.part.nodes().filter(|&node| self.has(node));
        let mut paths: Vec<Path> = starts.map(|node| Path { nodes: vec![node], links: Vec::new() }).collect();
        let mut ears = Vec::new();
        while let Some(path) = paths.pop() {
            for &half_edge in self.part.half_edges(path.tip()) {
                if self.completes(&path, half_edge) {
                    ears.push(longer(&path, half_edge));
                } else if !self.has(half_edge.to) && !path.nodes.contains(&half_edge.to) {
                    paths.push(longer(&path, half_edge));
                }
            }
        }
        ears
    }

    /// The ears that one depth-first search from a tree node finds, in order.
    pub fn ears_searched_from(self, start: Local) -> Vec<Path> {
        let mut ears = Vec::new();
        self.search(&Path { nodes: vec![start], links: Vec::new() }, &mut Vec::new(), &mut ears);
        ears
    }

    fn search(self, path: &Path, seen: &mut Vec<Local>, ears: &mut Vec<Path>) {
        for &half_edge in self.part.half_edges(path.tip()) {
            if self.completes(path, half_edge) {
                ears.push(longer(path, half_edge));
            } else if !self.has(half_edge.to) && !seen.contains(&half_edge.to) {
                seen.push(half_edge.to);
                self.search(&longer(path, half_edge), seen, ears);
            }
        }
    }
}

fn longer(path: &Path, half_edge: HalfEdge<Local>) -> Path {
    let mut path = path.clone();
    path.push(half_edge);
    path
}

/// An ear's links, whichever way it runs.
pub fn sorted(links: &[LinkId]) -> Vec<LinkId> {
    let mut links = links.to_vec();
    links.sort_unstable();
    links
}
