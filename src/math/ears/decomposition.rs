//! The decomposition itself, and what follows from any one.

use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};
use crate::math::search::{Protection, WeakSpots};
use crate::math::trees::{Builder, Ear, Trees};

/// A network built up from a root, one ear at a time, until every link is in exactly one ear.
///
/// An ear is a path or cycle whose ends are built already and whose other nodes are new. It may be a single link.
/// With n nodes, m links and no bridge, every decomposition has m − n + 1 ears.
///
/// Any network is accepted. Only the root's component is decomposed. A bridge lies on no cycle, so it is in no ear,
/// and the ears go on from its far end.
///
/// Get one from [`chains`](Self::chains), [`odd`](Self::odd) or [`Algorithm::ears`](crate::Algorithm::ears).
#[derive(Clone, Debug, PartialEq)]
pub struct EarDecomposition {
    root: NodeId,
    /// What trees that are made of these ears survive.
    protection: Protection,
    nodes: AdjacencyLists<NodeId>,
    links: AdjacencyLists<LinkId>,
    pub(super) weak_spots: WeakSpots,
}

impl EarDecomposition {
    /// A decomposition with no ears yet.
    pub(crate) fn begin(root: NodeId, protection: Protection, weak_spots: WeakSpots) -> Self {
        Self { root, protection, nodes: AdjacencyLists::default(), links: AdjacencyLists::default(), weak_spots }
    }

    pub(crate) fn push(&mut self, nodes: &[NodeId], links: &[LinkId]) {
        self.nodes.push(nodes.iter().copied());
        self.links.push(links.iter().copied());
    }

    /// The ears of the trees, and then each link that they left, in file order.
    pub(crate) fn from_trees(network: &Network, trees: &Trees) -> Self {
        let mut decomposition = Self::begin(trees.root(), trees.protection(), trees.weak_spots());
        trees.ears().for_each(|ear| decomposition.push(ear.nodes, ear.links));
        let is_used = trees.used_links(network);
        for link in network.links().filter(|&link| !is_used[link.index()] && trees.contains(network.ends(link)[0])) {
            decomposition.push(&network.ends(link), &[link]);
        }
        decomposition
    }

    /// The node where building starts.
    pub fn root(&self) -> NodeId {
        self.root
    }

    /// The ears, in the order in which they are added. Each takes O(1) time.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// // a ─── b
    /// // │ ╲   │
    /// // │   ╲ │
    /// // d ─── c
    /// let network = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a"), ("a", "c")]);
    /// let decomposition = EarDecomposition::chains(&network, network.default_root().unwrap());
    /// let spelled = |ear: earmark::Ear| ear.nodes.iter().map(|&node| network.name(node)).collect::<String>();
    /// assert_eq!(decomposition.ears().map(spelled).collect::<Vec<_>>(), ["acba", "adc"]);
    /// ```
    pub fn ears(&self) -> impl DoubleEndedIterator<Item = Ear<'_>> + ExactSizeIterator {
        (0..self.nodes.len()).map(|index| self.ear(index))
    }

    pub(crate) fn ear(&self, index: usize) -> Ear<'_> {
        Ear { nodes: &self.nodes[index], links: &self.links[index] }
    }

    /// The quality of protection: how many of the ears bring a node. It takes time linear in the number of ears.
    pub fn qop(&self) -> usize {
        self.ears().filter(|ear| ear.links.len() > 1).count()
    }

    /// Whether this is an open ear decomposition: there is no bridge, and only the first ear ends where it starts.
    /// It takes time linear in the number of ears.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// // a       d
    /// // │ ╲   ╱ │
    /// // b ─ c ─ e
    /// let bowtie = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", "e"), ("e", "c")]);
    /// assert!(!EarDecomposition::chains(&bowtie, bowtie.default_root().unwrap()).is_open());
    /// ```
    pub fn is_open(&self) -> bool {
        self.bridges().is_empty() && !self.ears().skip(1).any(Ear::is_closed)
    }

    /// The links whose loss splits the root's component, in file order. It takes O(1) time.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// // a
    /// // │ ╲
    /// // b ─ c ─ d
    /// let network = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]);
    /// let decomposition = EarDecomposition::chains(&network, network.default_root().unwrap());
    /// let [bridge] = decomposition.bridges() else { panic!("one bridge") };
    /// assert_eq!(network.ends(*bridge).map(|end| network.name(end)), ["c", "d"]);
    /// ```
    pub fn bridges(&self) -> &[LinkId] {
        &self.weak_spots.bridges
    }

    /// The nodes whose loss splits the rest of the root's component, in file order. It takes O(1) time.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// // a       d
    /// // │ ╲   ╱ │
    /// // b ─ c ─ e
    /// let bowtie = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", "e"), ("e", "c")]);
    /// let decomposition = EarDecomposition::chains(&bowtie, bowtie.default_root().unwrap());
    /// assert_eq!(decomposition.cut_nodes(), [bowtie.node_named("c").unwrap()]);
    /// ```
    pub fn cut_nodes(&self) -> &[NodeId] {
        &self.weak_spots.cut_nodes
    }

    /// The nodes outside the root's component, in file order. It takes O(1) time.
    pub fn unreachable(&self) -> &[NodeId] {
        &self.weak_spots.unreachable
    }

    /// A strong orientation: by link, the node that it leaves when each ear is made one-way. Nodes that no bridge
    /// separates can all still reach each other. Bridges, and links outside the root's component, have `None`.
    ///
    /// It takes O(m) time.
    ///
    /// # Panics
    /// It may, if `network` is not the one that was decomposed.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// // a ◀── b
    /// //  ╲   ▲
    /// //   ▼ ╱
    /// //    c
    /// let network = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "a")]);
    /// let tails = EarDecomposition::chains(&network, network.default_root().unwrap()).tails(&network);
    /// assert_eq!(tails, ["b", "c", "a"].map(|name| network.node_named(name)));
    /// ```
    pub fn tails(&self, network: &Network) -> Vec<Option<NodeId>> {
        let mut tails = vec![None; network.link_count()];
        for ear in self.ears() {
            for (link, &tail) in ear.links.iter().zip(ear.nodes) {
                tails[link.index()] = Some(tail);
            }
        }
        tails
    }

    /// The blue and red trees of these ears, coloured by the voltage rule. Ears of one link are on neither tree.
    /// Chains give trees that survive the loss of a node; odd ears, of a link.
    ///
    /// It takes O(n + m log m) time, and O(n + m) without bridges.
    ///
    /// # Panics
    /// It may, if `network` is not the one that was decomposed.
    ///
    /// ```
    /// # use earmark::{Colour, EarDecomposition, Network};
    /// // a ─ b
    /// // │   │
    /// // d ─ c
    /// let ring = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]);
    /// let trees = EarDecomposition::chains(&ring, ring.default_root().unwrap()).trees(&ring);
    /// let c = ring.node_named("c").unwrap();
    /// assert_ne!(trees.link_into(Colour::Blue, c), trees.link_into(Colour::Red, c));
    /// ```
    pub fn trees(&self, network: &Network) -> Trees {
        let mut builder = Builder::new(network, self.root, self.protection, self.weak_spots.clone());
        builder.cross_bridges(network, &[self.root], |_, _| {});
        for ear in self.ears().filter(|ear| ear.links.len() > 1) {
            builder.add_ear(&mut ear.nodes.to_vec(), &mut ear.links.to_vec());
            builder.cross_bridges(network, ear.inner(), |_, _| {});
        }
        builder.finish()
    }
}
