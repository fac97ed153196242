//! Ears by their definition.

use crate::math::network::{Hop, LinkId, Network, NodeId};
use crate::math::search::{ENTRY, Local, Part, Protection, Search, Split};
use crate::math::trees::Path;

/// A moment in a part with at most 32 nodes.
#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub part: &'a Part,
    /// A bit for each node on the trees.
    pub on_trees: u32,
}

pub fn parts(network: &Network, root: NodeId, protection: Protection) -> Vec<Part> {
    Split::new(&Search::of(network, root), protection).parts().collect()
}

impl<'a> Stage<'a> {
    pub fn first(part: &'a Part) -> Self {
        Self { part, on_trees: 1 << ENTRY.0 }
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

    /// Whether one more hop makes an ear of a path that leads from the trees through new nodes.
    pub fn completes(self, path: &Path, hop: Hop<Local>) -> bool {
        let may_close = self.part.protection == Protection::Links || self.on_trees.count_ones() == 1;
        self.has(hop.to)
            && path.links.first().is_some_and(|&first| first != hop.link)
            && (may_close || hop.to != path.nodes[0])
    }

    /// Every ear, in both directions.
    pub fn ears(self) -> Vec<Path> {
        let starts = self.part.nodes().filter(|&node| self.has(node));
        let mut paths: Vec<Path> = starts.map(|node| Path { nodes: vec![node], links: Vec::new() }).collect();
        let mut ears = Vec::new();
        while let Some(path) = paths.pop() {
            for &hop in self.part.hops(path.tip()) {
                if self.completes(&path, hop) {
                    ears.push(longer(&path, hop));
                } else if !self.has(hop.to) && !path.nodes.contains(&hop.to) {
                    paths.push(longer(&path, hop));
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
        for &hop in self.part.hops(path.tip()) {
            if self.completes(path, hop) {
                ears.push(longer(path, hop));
            } else if !self.has(hop.to) && !seen.contains(&hop.to) {
                seen.push(hop.to);
                self.search(&longer(path, hop), seen, ears);
            }
        }
    }
}

fn longer(path: &Path, hop: Hop<Local>) -> Path {
    let mut path = path.clone();
    path.push(hop);
    path
}

/// An ear's links, whichever way it runs.
pub fn sorted(links: &[LinkId]) -> Vec<LinkId> {
    let mut links = links.to_vec();
    links.sort_unstable();
    links
}
