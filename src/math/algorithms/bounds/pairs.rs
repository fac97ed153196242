//! The shortest pair of disjoint routes to every node at once, by Suurballe and Tarjan's method (1984).
//!
//! A node's first route is its path in the tree of shortest paths. Its second costs a *detour* more. Nodes are
//! settled in order of their detours, as in Dijkstra's search, and each takes its tree links away with it. A link
//! whose ends that separates offers each end a way round. It takes O(m log n) time.

use crate::math::algorithms::nearest_first::NearestFirst;
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{ENTRY, Local, Part, Piece, Protection, Search, Split};

/// By node: the least that a blue and a red route from the root can add up to. They may share only what every
/// route must. It is 0 for the root, and for nodes out of its reach.
pub(crate) fn shortest_pairs(network: &Network, root: NodeId, protection: Protection) -> Vec<f64> {
    let lengths: Vec<f64> = network.links().map(|link| network.length(link)).collect();
    let mut pairs = vec![0.0; network.node_count()];
    for piece in Split::new(&Search::of(network, root), Protection::Nodes).pieces() {
        match piece {
            Piece::Bridge { from, node, link } => {
                pairs[node.index()] = pairs[from.index()] + 2.0 * lengths[link.index()];
            }
            Piece::Part(block) => {
                let (within, before) = (Pairs::of(&block, &lengths, protection), pairs[block.global(ENTRY).index()]);
                block.nodes().for_each(|node| pairs[block.global(node).index()] = before + within.pairs[node.index()]);
            }
        }
    }
    pairs
}

/// Lengths from a block's entry, by node.
pub(in crate::math::algorithms) struct Pairs {
    /// Of one shortest route.
    pub distances: Vec<f64>,
    /// Of the shortest two disjoint routes together.
    pub pairs: Vec<f64>,
}

impl Pairs {
    /// `lengths` goes by link.
    pub fn of(block: &Part, lengths: &[f64], protection: Protection) -> Self {
        let (distances, parents) = shortest_paths(block, lengths);
        let mut forest = Forest { block, parents, pieces: vec![0; block.node_count()], piece_count: 1 };
        let mut detours = vec![f64::INFINITY; block.node_count()];
        let mut queue = NearestFirst::default();
        detours[ENTRY.index()] = 0.0;
        queue.push(0.0, ENTRY);
        while let Some((detour, settled)) = queue.pop() {
            if detour > detours[settled.index()] {
                continue;
            }
            // Under node protection, routes to a node's children all pass it, so they stay in one piece.
            let parts_children = protection == Protection::Links || settled == ENTRY;
            for &HalfEdge { to, link } in block.half_edges(settled) {
                let [child, parent] = if forest.is_link_up(settled, link) {
                    [settled, to]
                } else if parts_children && forest.is_link_up(to, link) {
                    [to, settled]
                } else {
                    continue;
                };
                forest.cut(child, parent, |from, to, over| {
                    let slack = lengths[over.index()] + distances[from.index()] - distances[to.index()];
                    let offer = detour + slack.max(0.0);
                    if (over, to) != (link, child) && offer < detours[to.index()] {
                        detours[to.index()] = offer;
                        queue.push(offer, to);
                    }
                });
            }
        }
        let pairs = distances.iter().zip(detours).map(|(distance, detour)| 2.0 * distance + detour).collect();
        Self { distances, pairs }
    }
}

/// By node: its distance from the entry, and the last link of a shortest path.
fn shortest_paths(block: &Part, lengths: &[f64]) -> (Vec<f64>, Vec<Option<LinkId>>) {
    let (mut distances, mut parents) = (vec![f64::INFINITY; block.node_count()], vec![None; block.node_count()]);
    let mut queue = NearestFirst::default();
    distances[ENTRY.index()] = 0.0;
    queue.push(0.0, ENTRY);
    while let Some((distance, node)) = queue.pop() {
        if distance > distances[node.index()] {
            continue;
        }
        for &HalfEdge { to, link } in block.half_edges(node) {
            let further = distance + lengths[link.index()];
            if further < distances[to.index()] {
                (distances[to.index()], parents[to.index()]) = (further, Some(link));
                queue.push(further, to);
            }
        }
    }
    (distances, parents)
}

/// What is left of the tree of shortest paths.
struct Forest<'a> {
    block: &'a Part,
    /// By node: the link to its parent, until that is cut.
    parents: Vec<Option<LinkId>>,
    /// By node: the number of its piece.
    pieces: Vec<u32>,
    piece_count: u32,
}

impl Forest<'_> {
    fn is_link_up(&self, node: Local, link: LinkId) -> bool {
        self.parents[node.index()] == Some(link)
    }

    /// Cuts a tree link, and shows `separated` each link between the two new pieces, from either end.
    fn cut(&mut self, child: Local, parent: Local, mut separated: impl FnMut(Local, Local, LinkId)) {
        self.parents[child.index()] = None;
        let (smaller, old) = (self.smaller_piece([child, parent]), self.pieces[child.index()]);
        smaller.iter().for_each(|node| self.pieces[node.index()] = self.piece_count);
        self.piece_count += 1;
        for node in smaller {
            for &HalfEdge { to, link } in self.block.half_edges(node) {
                if self.pieces[to.index()] == old {
                    separated(node, to, link);
                    separated(to, node, link);
                }
            }
        }
    }

    /// Walks two pieces in step until one is finished, so the time is that of the smaller.
    fn smaller_piece(&self, starts: [Local; 2]) -> Vec<Local> {
        // Each walk has the nodes found, each with the node before it, and how far it has come in looking at them.
        let mut walks = starts.map(|start| (vec![(start, start)], 0, 0));
        loop {
            for (found, done, looked) in &mut walks {
                let Some(&(node, before)) = found.get(*done) else { return found.iter().map(|at| at.0).collect() };
                let Some(&HalfEdge { to, link }) = self.block.half_edges(node).get(*looked) else {
                    (*done, *looked) = (*done + 1, 0);
                    continue;
                };
                *looked += 1;
                if to != before && (self.is_link_up(node, link) || self.is_link_up(to, link)) {
                    found.push((to, node));
                }
            }
        }
    }
}
