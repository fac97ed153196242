//! Chain decomposition: Jens Schmidt, "A simple test on 2-vertex- and 2-edge-connectivity" (2013).
//!
//! One depth-first search, with no lowpoints. Each back edge then starts a chain, and the chains are the ears.

use super::decomposition::EarDecomposition;
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{Protection, WeakSpots};
use crate::math::trace::{Event, Observer, Silent};

impl EarDecomposition {
    /// Schmidt's chains from `root`, in O(n + m) time. They are open wherever the network allows.
    ///
    /// After a depth-first search, each node has a turn, in search order. From it, a chain follows each back edge
    /// down, and then climbs the search tree to the first node that a chain has visited.
    ///
    /// # Panics
    /// If `root` is not a node of `network`.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// //     0
    /// //   ╱ │ ╲
    /// //  ╱  3  ╲
    /// // ╱ ╱   ╲ ╲
    /// // 1 ───── 2
    /// let k4 = petgraph::graph::UnGraph::<(), ()>::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]);
    /// let network = Network::from_graph(&k4);
    /// let decomposition = EarDecomposition::chains(&network, network.default_root().unwrap());
    /// assert_eq!(decomposition.ears().map(|ear| ear.links.len()).collect::<Vec<_>>(), [3, 2, 1]);
    /// ```
    pub fn chains(network: &Network, root: NodeId) -> Self {
        observed_chains(network, root, None, &mut Silent)
    }
}

/// The chains, with each step reported. If `first` is given, the search leaves the root that way.
pub(crate) fn observed_chains(
    network: &Network,
    root: NodeId,
    first: Option<HalfEdge>,
    observer: &mut impl Observer,
) -> EarDecomposition {
    observer.see(|| Event::Start);
    let tree = SearchTree::new(network, root, first, observer);
    observer.see(|| Event::Searched);

    let mut chains = EarDecomposition::begin(root, Protection::Nodes, WeakSpots::default());
    let mut is_visited = vec![false; network.node_count()];
    let mut is_in_chain = vec![false; network.link_count()];
    let (mut nodes, mut links) = (Vec::new(), Vec::new());
    for &start in &tree.order {
        is_visited[start.index()] = true;
        observer.see(|| Event::Turn { node: start });
        for &back_edge in network.half_edges(start) {
            // A back edge that leads up from here is in the chain of its upper end already.
            if tree.is_tree_edge[back_edge.link.index()] || is_in_chain[back_edge.link.index()] {
                continue;
            }
            observer.see(|| Event::Follow { node: back_edge.to, link: back_edge.link });
            nodes.extend([start, back_edge.to]);
            links.push(back_edge.link);
            let mut tip = back_edge.to;
            while !std::mem::replace(&mut is_visited[tip.index()], true) {
                let up = tree.parents[tip.index()];
                nodes.push(up.to);
                links.push(up.link);
                tip = up.to;
            }
            links.iter().for_each(|link| is_in_chain[link.index()] = true);
            chains.push(&nodes, &links);
            observer.see(|| Event::Chain);
            nodes.clear();
            links.clear();
        }
    }

    let is_bridge = |link: &LinkId| tree.is_tree_edge[link.index()] && !is_in_chain[link.index()];
    let bridges: Vec<LinkId> = network.links().filter(is_bridge).collect();
    observer.see(|| Event::BridgesRead);
    let cut_nodes = cut_nodes(network, &chains, &bridges);
    observer.see(|| Event::CutNodesRead);
    let unreachable = network.nodes().filter(|node| !is_visited[node.index()]).collect();
    chains.weak_spots = WeakSpots { bridges, cut_nodes, unreachable };
    observer.see(|| Event::Done);
    chains
}

/// A cut node is an end of a bridge that has another link too, or the start of a closed chain other than the first.
fn cut_nodes(network: &Network, chains: &EarDecomposition, bridges: &[LinkId]) -> Vec<NodeId> {
    let bridge_ends = bridges.iter().flat_map(|&link| network.ends(link));
    let cycle_starts = chains.ears().skip(1).filter(|chain| chain.is_closed()).map(|chain| chain.nodes[0]);
    let mut is_cut = vec![false; network.node_count()];
    for node in bridge_ends.filter(|&end| network.half_edges(end).len() > 1).chain(cycle_starts) {
        is_cut[node.index()] = true;
    }
    network.nodes().filter(|node| is_cut[node.index()]).collect()
}

/// A depth-first search tree, without lowpoints.
struct SearchTree {
    /// The nodes, in the order in which the search reached them.
    order: Vec<NodeId>,
    /// By node: the way up. Meaningless for the root.
    parents: Vec<HalfEdge>,
    /// By link.
    is_tree_edge: Vec<bool>,
}

impl SearchTree {
    fn new(network: &Network, root: NodeId, first: Option<HalfEdge>, observer: &mut impl Observer) -> Self {
        let mut order = vec![root];
        let mut parents = vec![HalfEdge::default(); network.node_count()];
        let mut is_tree_edge = vec![false; network.link_count()];
        // From 1; 0 for a node that the search has not reached.
        let mut numbers = vec![0; network.node_count()];
        numbers[root.index()] = 1;
        observer.see(|| Event::Visit { node: root, via: None, number: 1 });

        let mut path = vec![(root, network.half_edges(root).iter()), (root, first.as_slice().iter())];
        while let Some((node, untried)) = path.last_mut() {
            let node = *node;
            let Some(&HalfEdge { to, link }) = untried.next() else {
                path.pop();
                continue;
            };
            if numbers[to.index()] == 0 {
                order.push(to);
                numbers[to.index()] = order.len() as u32;
                parents[to.index()] = HalfEdge { to: node, link };
                is_tree_edge[link.index()] = true;
                observer.see(|| Event::Visit { node: to, via: Some(link), number: order.len() as u32 });
                path.push((to, network.half_edges(to).iter()));
            } else if numbers[to.index()] < numbers[node.index()] && link != parents[node.index()].link {
                observer.see(|| Event::BackEdge { node, link, lowered: false });
            }
        }
        Self { order, parents, is_tree_edge }
    }
}
