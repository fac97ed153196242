//! A network from a petgraph graph or a list of pairs, and the way back to the caller's own ids.

use std::collections::HashMap;
use std::fmt::Display;
use std::hash::Hash;

use petgraph::visit::{EdgeRef, IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};

use super::{Draft, LinkId, Network, NodeId};

/// Translates between a [`Network`]'s ids and those of the graph or pairs that it was made from.
///
/// `N` is the caller's node id and `E` the caller's edge id. Each method takes O(1) time.
#[derive(Clone, Debug)]
pub struct Ids<N, E> {
    nodes: Vec<N>,
    edges: Vec<E>,
    node_ids: HashMap<N, NodeId>,
}

impl<N: Clone + Eq + Hash, E: Copy> Ids<N, E> {
    /// The caller's id for a node.
    ///
    /// # Panics
    /// If `node` is not a node of the network.
    pub fn node(&self, node: NodeId) -> N {
        self.nodes[node.index()].clone()
    }

    /// The caller's id for a link.
    ///
    /// # Panics
    /// If `link` is not a link of the network.
    pub fn edge(&self, link: LinkId) -> E {
        self.edges[link.index()]
    }

    /// The network's id for one of the caller's nodes.
    pub fn node_id(&self, node: &N) -> Option<NodeId> {
        self.node_ids.get(node).copied()
    }
}

impl Network {
    /// Copies any petgraph graph: a `Graph`, a `StableGraph` with holes, a `GraphMap`.
    ///
    /// - Each edge becomes a link, and weights are ignored.
    /// - Directions are ignored too, so a → b and b → a are two parallel links.
    /// - Self-loops are left out, since they connect nothing.
    /// - A node is named by its petgraph index. Nodes and links keep their order.
    ///
    /// It takes O(n log n + m log d) time, where d is the most links at one node.
    ///
    /// # Panics
    /// If the graph has 2³¹ nodes or edges, or more.
    ///
    /// ```
    /// // 0 ⇄ 1 ⟲
    /// let graph = petgraph::graph::DiGraph::<(), ()>::from_edges([(0, 1), (1, 0), (1, 1)]);
    /// let network = earmark::Network::from_graph(&graph);
    /// assert_eq!((network.node_count(), network.link_count()), (2, 2));
    /// ```
    pub fn from_graph<G: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable>(graph: G) -> Self {
        let mut draft = Draft::default();
        draft.links.reserve(graph.edge_references().size_hint().0);
        let mut ids = vec![NodeId::default(); graph.node_bound()];
        for index in graph.node_identifiers().map(|node| graph.to_index(node)) {
            ids[index] = draft.add_node(index.to_string(), None);
        }
        for edge in graph.edge_references().filter(|edge| edge.source() != edge.target()) {
            draft.add_link(ids[graph.to_index(edge.source())], ids[graph.to_index(edge.target())], None);
        }
        checked(draft)
    }

    /// Like [`from_graph`](Self::from_graph), with the way back to the graph's own node and edge ids.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// // Oslo ═ Bergen ─ Bodø
    /// let mut graph = petgraph::stable_graph::StableUnGraph::<&str, ()>::default();
    /// let [gone, oslo, bergen, bodo] = ["gone", "Oslo", "Bergen", "Bodø"].map(|name| graph.add_node(name));
    /// graph.extend_with_edges([(oslo, bergen, ()), (oslo, bergen, ())]);
    /// let spur = graph.add_edge(bergen, bodo, ());
    /// graph.remove_node(gone);
    ///
    /// let (network, ids) = Network::from_graph_with_ids(&graph);
    /// let chains = EarDecomposition::chains(&network, ids.node_id(&oslo).unwrap());
    /// assert_eq!(ids.edge(chains.bridges()[0]), spur);
    /// assert_eq!(graph[ids.node(chains.cut_nodes()[0])], "Bergen");
    /// ```
    pub fn from_graph_with_ids<G>(graph: G) -> (Self, Ids<G::NodeId, G::EdgeId>)
    where
        G: IntoNodeIdentifiers<NodeId: Eq + Hash> + IntoEdgeReferences + NodeIndexable,
    {
        let network = Self::from_graph(graph);
        let edges = graph.edge_references().filter(|edge| edge.source() != edge.target()).map(|edge| edge.id());
        let ids = Ids {
            nodes: graph.node_identifiers().collect(),
            edges: edges.collect(),
            node_ids: graph.node_identifiers().zip(network.nodes()).collect(),
        };
        (network, ids)
    }

    /// A network with one link for each pair. Nodes are named as they display, and come in order of first mention.
    ///
    /// Nothing is guessed: `(0, 1)` and `(1, 0)` are two parallel links. A pair of a node with itself adds the node,
    /// but no link. It takes as long as [`from_graph`](Self::from_graph).
    ///
    /// # Panics
    /// If two different nodes display alike, or if there are 2³¹ nodes or pairs, or more.
    ///
    /// ```
    /// // 0 ═ 1   2
    /// let network = earmark::Network::from_pairs([(0, 1), (1, 0), (2, 2)]);
    /// assert_eq!((network.node_count(), network.link_count()), (3, 2));
    /// ```
    pub fn from_pairs<N: Clone + Eq + Hash + Display>(pairs: impl IntoIterator<Item = (N, N)>) -> Self {
        Self::from_pairs_with_ids(pairs).0
    }

    /// Like [`from_pairs`](Self::from_pairs), with the way back to the caller's nodes and to each pair's position.
    ///
    /// ```
    /// // ⟳ x ─ y
    /// let (network, ids) = earmark::Network::from_pairs_with_ids([('x', 'x'), ('x', 'y')]);
    /// let link = network.links().next().unwrap();
    /// assert_eq!((ids.edge(link), network.ends(link).map(|end| ids.node(end))), (1, ['x', 'y']));
    /// ```
    pub fn from_pairs_with_ids<N: Clone + Eq + Hash + Display>(
        pairs: impl IntoIterator<Item = (N, N)>,
    ) -> (Self, Ids<N, usize>) {
        let mut draft = Draft::default();
        let mut ids = Ids { nodes: Vec::new(), edges: Vec::new(), node_ids: HashMap::new() };
        for (position, pair) in pairs.into_iter().enumerate() {
            let [a, b] = <[N; 2]>::from(pair).map(|node| {
                *ids.node_ids.entry(node).or_insert_with_key(|node| {
                    ids.nodes.push(node.clone());
                    draft.add_node(node.to_string(), None)
                })
            });
            if a != b {
                draft.add_link(a, b, None);
                ids.edges.push(position);
            }
        }
        let network = checked(draft);
        let twins = network.by_name().windows(2).find(|pair| network.name(pair[0]) == network.name(pair[1]));
        assert!(twins.is_none(), "two different nodes are both displayed as {:?}", twins.map(|it| network.name(it[0])));
        (network, ids)
    }
}

fn checked(draft: Draft) -> Network {
    assert!(draft.nodes.len().max(draft.links.len()) < 1 << 31, "a network holds fewer than 2³¹ nodes and links");
    draft.into()
}
