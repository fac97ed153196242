//! st-numberings (Lempel, Even and Cederbaum, 1967), grown from open ears.

use super::chains::observed_chains;
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, Network, NodeId};
use crate::math::trace::Silent;
use crate::math::trees::{Ear, Order};

/// An order of the nodes from s to t, in which every other node has both a lower and a higher neighbour.
#[derive(Clone, Debug, PartialEq)]
pub struct StNumbering {
    order: Vec<NodeId>,
    /// By node.
    numbers: Vec<Option<u32>>,
    /// The paths that were fitted in, each from its lower end. The first runs from s to t.
    path_nodes: AdjacencyLists<NodeId>,
    path_links: AdjacencyLists<LinkId>,
}

/// Why there is no st-numbering.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StError {
    /// s and t are the same node.
    #[error("s and t must be two different nodes")]
    SameNode,
    /// This is a cut node even with a link from s to t added.
    #[error("the network has a cut node, even with a link from s to t added")]
    CutNode(NodeId),
}

impl StNumbering {
    /// Numbers the component of `s` and `t`, which need not be neighbours.
    ///
    /// It takes chains whose first cycle holds the link s–t, and fits each later chain into the order just after its
    /// lower end. That takes O(n + m) time. If s and t are not neighbours, a copy of the network is made first.
    ///
    /// # Panics
    /// If `s` or `t` is not a node of `network`.
    ///
    /// ```
    /// # use earmark::{Network, StNumbering};
    /// //     a
    /// //   ╱ │ ╲
    /// // s   │   t
    /// //   ╲ │ ╱
    /// //     b
    /// let network = Network::from_pairs([("s", "a"), ("s", "b"), ("a", "b"), ("a", "t"), ("b", "t")]);
    /// let [s, t] = ["s", "t"].map(|name| network.node_named(name).unwrap());
    /// let numbering = StNumbering::new(&network, s, t)?;
    /// assert_eq!((numbering.number(s), numbering.number(t)), (Some(1), Some(4)));
    /// # Ok::<(), earmark::StError>(())
    /// ```
    pub fn new(network: &Network, s: NodeId, t: NodeId) -> Result<Self, StError> {
        if s == t {
            return Err(StError::SameNode);
        }
        let chains_over =
            |network: &Network, link| observed_chains(network, s, Some(HalfEdge { to: t, link }), &mut Silent);
        let chains = match network.links_between(s, t).next() {
            Some(link) => chains_over(network, link),
            None => {
                let mut draft = network.draft().clone();
                let link = draft.add_link(s, t, None);
                chains_over(&draft.into(), link)
            }
        };
        if let Some(&node) = chains.cut_nodes().first() {
            return Err(StError::CutNode(node));
        }

        let mut order = Order::new(network.node_count(), s);
        order.insert_after(s, t);
        let (mut path_nodes, mut path_links) = (AdjacencyLists::default(), AdjacencyLists::default());
        for chain in chains.ears() {
            // The one closed chain ends with the link from t back to s. Without it, it is a path from s to t.
            let length = chain.links.len() - usize::from(chain.is_closed());
            let (mut nodes, mut links) = (chain.nodes[..=length].to_vec(), chain.links[..length].to_vec());
            if length == 1 {
                continue;
            } else if order.precedes(nodes[length], nodes[0]) {
                nodes.reverse();
                links.reverse();
            }
            nodes[..length].windows(2).for_each(|pair| order.insert_after(pair[0], pair[1]));
            path_nodes.push(nodes);
            path_links.push(links);
        }
        let order: Vec<NodeId> = order.iter().collect();
        let mut numbers = vec![None; network.node_count()];
        order.iter().zip(1..).for_each(|(node, number)| numbers[node.index()] = Some(number));
        Ok(Self { order, numbers, path_nodes, path_links })
    }

    /// The nodes, from s to t. It takes O(1) time.
    pub fn order(&self) -> &[NodeId] {
        &self.order
    }

    /// A node's number, from 1 at s; `None` if it is in another component. It takes O(1) time.
    ///
    /// # Panics
    /// If `node` is not a node of the network.
    pub fn number(&self, node: NodeId) -> Option<u32> {
        self.numbers[node.index()]
    }

    /// The ears that brought nodes, each from its lower end to its higher. The first runs from s to t.
    pub(crate) fn paths(&self) -> impl ExactSizeIterator<Item = Ear<'_>> {
        self.path_nodes.iter().zip(self.path_links.iter()).map(|(nodes, links)| Ear { nodes, links })
    }
}
