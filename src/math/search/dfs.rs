//! Algorithm 1: depth-first search with lowpoints.

use std::sync::Arc;

use super::part::Local;
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, Network, NodeId};
use crate::math::trace::{Event, Observer, Silent};

const UNSEEN: u32 = u32::MAX;

/// A node as the search sees it: of a network or of a part.
pub(crate) trait Vertex: Copy {
    fn slot(self) -> usize;
    fn at(slot: u32) -> Self;
}

impl Vertex for NodeId {
    fn slot(self) -> usize {
        self.index()
    }

    fn at(slot: u32) -> Self {
        Self(slot)
    }
}

/// What the search learned about one node.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Visit<N> {
    pub node: N,
    /// The parent's number and the tree edge from it. Meaningless for the root.
    pub parent: HalfEdge<u32>,
    /// The paper's L: the least number that one back edge reaches from this node or from below it.
    pub lowpoint: u32,
}

/// A depth-first search tree. Nodes are numbered from 0 in the order visited: the paper's D, less one.
///
/// It takes O(n + m) time and does not recurse, as a path can be a million nodes deep.
#[derive(Clone, Debug)]
pub(crate) struct Search<N = NodeId> {
    numbers: Vec<u32>,
    /// By number.
    pub visits: Vec<Visit<N>>,
    /// By number: each node's half-edges, leading to numbers, so that work done in search order reads memory in order.
    pub(super) half_edges: Arc<AdjacencyLists<HalfEdge<Local>>>,
}

impl Search {
    pub fn of(network: &Network, root: NodeId) -> Self {
        Self::observed(network, root, &mut Silent)
    }

    pub fn observed(network: &Network, root: NodeId, observer: &mut impl Observer) -> Self {
        Self::run(network.all_half_edges(), root, |_| true, |node| node, observer)
    }

    /// The nodes that the search did not reach, in file order.
    pub fn unreachable(&self) -> Vec<NodeId> {
        (0..self.numbers.len()).filter(|&slot| self.numbers[slot] == UNSEEN).map(NodeId::new).collect()
    }

    pub fn weak_spots(&self) -> WeakSpots {
        let mut cut_nodes = self.cut_nodes();
        cut_nodes.sort_unstable();
        WeakSpots { bridges: self.bridges(), cut_nodes, unreachable: self.unreachable() }
    }
}

/// What no ears can protect, as seen from a root. Each list is in file order.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct WeakSpots {
    pub bridges: Vec<LinkId>,
    pub cut_nodes: Vec<NodeId>,
    /// The nodes outside the root's component.
    pub unreachable: Vec<NodeId>,
}

impl<N: Vertex> Search<N> {
    /// Searches over the links that `keep` allows. `global` names a node in events.
    ///
    /// Two things here only help the processor's cache: copying each node's half-edges as it is reached, and
    /// reading ahead. Together they save about a quarter of Algorithm 2's time on a large random network. The search
    /// in `ears/chains.rs` is the same without them, and without lowpoints.
    pub(super) fn run(
        half_edges: &AdjacencyLists<HalfEdge<N>>,
        root: N,
        keep: impl Fn(LinkId) -> bool,
        global: impl Fn(N) -> NodeId,
        observer: &mut impl Observer,
    ) -> Self {
        let mut numbers = vec![UNSEEN; half_edges.len()];
        let mut visits = Vec::with_capacity(half_edges.len());
        // A node's half-edges are copied when it is reached, and each is renumbered when it is tried.
        let mut tried = AdjacencyLists::with_capacity(half_edges.len(), half_edges.items().len());
        let copy = |node: N| {
            half_edges[node.slot()]
                .iter()
                .filter(|half_edge| keep(half_edge.link))
                .map(|half_edge| HalfEdge { to: Local(half_edge.to.slot() as u32), link: half_edge.link })
        };
        numbers[root.slot()] = 0;
        visits.push(Visit { node: root, parent: HalfEdge { to: 0, link: LinkId(u32::MAX) }, lowpoint: 0 });
        tried.push(copy(root));
        observer.see(|| Event::Visit { node: global(root), via: None, number: 1 });

        let mut path = vec![(0, tried.span(0))];
        'path: while let Some((number, untried)) = path.last_mut() {
            let number = *number;
            let Visit { node, parent, mut lowpoint } = visits[number as usize];
            for half_edge in &mut tried.items_mut()[untried.start as usize..untried.end as usize] {
                untried.start += 1;
                let (to, link) = (N::at(half_edge.to.0), half_edge.link);
                // Skipping the link that led here, not the parent, lets a parallel link be a back edge.
                if link == parent.link {
                    half_edge.to = Local(parent.to);
                    continue;
                }
                let reached = numbers[to.slot()];
                if reached == UNSEEN {
                    let next = visits.len() as u32;
                    half_edge.to = Local(next);
                    numbers[to.slot()] = next;
                    visits[number as usize].lowpoint = lowpoint;
                    visits.push(Visit { node: to, parent: HalfEdge { to: number, link }, lowpoint: next });
                    tried.push(copy(to));
                    // Asking memory for all the neighbours at once is quicker than for one after another.
                    let ahead = tried[next as usize]
                        .iter()
                        .map(|half_edge| numbers[half_edge.to.index()] ^ half_edges.span(half_edge.to.index()).start);
                    std::hint::black_box(ahead.fold(0, |all, one| all ^ one));
                    observer.see(|| Event::Visit { node: global(to), via: Some(link), number: next + 1 });
                    path.push((next, tried.span(next as usize)));
                    continue 'path;
                }
                half_edge.to = Local(reached);
                if reached < number {
                    observer.see(|| Event::BackEdge { node: global(node), link, lowered: reached < lowpoint });
                }
                lowpoint = lowpoint.min(reached);
            }
            path.pop();
            visits[number as usize].lowpoint = lowpoint;
            let above = &mut visits[parent.to as usize];
            if lowpoint < above.lowpoint {
                above.lowpoint = lowpoint;
                observer.see(|| Event::Inherit { node: global(above.node), child: global(node) });
            }
        }
        Self { numbers, visits, half_edges: Arc::new(tried) }
    }

    pub fn number(&self, node: N) -> Option<u32> {
        Some(self.numbers[node.slot()]).filter(|&number| number != UNSEEN)
    }

    /// Whether the tree edge into the node with this number is a bridge.
    pub fn hangs_by_bridge(&self, number: usize) -> bool {
        number > 0 && self.visits[number].lowpoint as usize == number
    }

    /// Whether nothing at or below the node with this number reaches above its parent.
    pub fn starts_block(&self, number: usize) -> bool {
        number > 0 && self.visits[number].lowpoint >= self.visits[number].parent.to
    }

    /// The bridges of the root's component, in file order.
    pub fn bridges(&self) -> Vec<LinkId> {
        let hanging = (1..self.visits.len()).filter(|&number| self.hangs_by_bridge(number));
        let mut bridges: Vec<LinkId> = hanging.map(|number| self.visits[number].parent.link).collect();
        bridges.sort_unstable();
        bridges
    }

    /// The cut nodes of the root's component, in the order visited.
    pub fn cut_nodes(&self) -> Vec<N> {
        let mut cuts = vec![false; self.visits.len()];
        // Number 1 is the root's first child, which does not make the root a cut node.
        for number in (2..self.visits.len()).filter(|&number| self.starts_block(number)) {
            cuts[self.visits[number].parent.to as usize] = true;
        }
        self.visits.iter().zip(cuts).filter(|&(_, cut)| cut).map(|(visit, _)| visit.node).collect()
    }
}
