//! Chain decomposition: Jens Schmidt, "A simple test on 2-vertex- and 2-edge-connectivity" (2013).
//!
//! One depth-first search, with no lowpoints. Each back edge then starts a chain, and the chains are the ears.

use super::decomposition::EarDecomposition;
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, Network, NodeId};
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
    let mut is_visited = vec![false; tree.nodes.len()];
    let (mut nodes, mut links, mut bridges) = (Vec::new(), Vec::new(), Vec::new());
    for (start, back_edges) in tree.back_edges.iter().enumerate() {
        // Only a chain from an earlier node could have taken the tree edge into this one.
        if !std::mem::replace(&mut is_visited[start], true) && start > 0 {
            bridges.push(tree.parents[start].link);
        }
        observer.see(|| Event::Turn { node: tree.nodes[start] });
        for &back_edge in back_edges {
            observer.see(|| Event::Follow { node: tree.nodes[back_edge.to as usize], link: back_edge.link });
            nodes.push(tree.nodes[start]);
            let mut step = back_edge;
            loop {
                let tip = step.to as usize;
                nodes.push(tree.nodes[tip]);
                links.push(step.link);
                if std::mem::replace(&mut is_visited[tip], true) {
                    break;
                }
                step = tree.parents[tip];
            }
            chains.push(&nodes, &links);
            observer.see(|| Event::Chain);
            nodes.clear();
            links.clear();
        }
    }

    bridges.sort_unstable();
    observer.see(|| Event::BridgesRead);
    let cut_nodes = cut_nodes(network, &chains, &bridges);
    observer.see(|| Event::CutNodesRead);
    let unreachable = network.nodes().filter(|node| tree.numbers[node.index()] == UNSEEN).collect();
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

const UNSEEN: u32 = u32::MAX;

/// A depth-first search tree, without lowpoints. Nodes are numbered from 0 in the order reached, and half-edges lead
/// to numbers.
struct SearchTree {
    /// By node.
    numbers: Vec<u32>,
    /// By number.
    nodes: Vec<NodeId>,
    /// By number: the way up. Meaningless for the root.
    parents: Vec<HalfEdge<u32>>,
    /// By number: the back edges that go down from the node.
    back_edges: AdjacencyLists<HalfEdge<u32>>,
}

impl SearchTree {
    fn new(network: &Network, root: NodeId, first: Option<HalfEdge>, observer: &mut impl Observer) -> Self {
        let mut numbers = vec![UNSEEN; network.node_count()];
        numbers[root.index()] = 0;
        let (mut nodes, mut parents) = (vec![root], vec![HalfEdge::default()]);
        let mut back_edges = Vec::with_capacity(network.link_count());
        observer.see(|| Event::Visit { node: root, via: None, number: 1 });

        // The nodes from the root to the present one, each with the half-edges that it has not tried yet.
        let mut path = vec![(0, network.half_edges(root).iter()), (0, first.as_slice().iter())];
        while let Some((number, untried)) = path.last_mut() {
            let number = *number;
            let Some(&half_edge @ HalfEdge { to, link }) = untried.next() else {
                path.pop();
                continue;
            };
            let reached = numbers[to.index()];
            if reached == UNSEEN {
                let next = nodes.len() as u32;
                numbers[to.index()] = next;
                nodes.push(to);
                parents.push(HalfEdge { to: number, link });
                observer.see(|| Event::Visit { node: to, via: Some(link), number: next + 1 });
                path.push((next, network.half_edges(to).iter()));
            } else if reached > number && Some(half_edge) != first {
                back_edges.push((number, HalfEdge { to: reached, link }));
            } else if reached < number && link != parents[number as usize].link {
                observer.see(|| Event::BackEdge { node: nodes[number as usize], link, lowered: false });
            }
        }
        let by_start = || back_edges.iter().map(|&(start, back_edge)| (start as usize, back_edge));
        Self { numbers, back_edges: AdjacencyLists::new(nodes.len(), by_start), nodes, parents }
    }
}
