//! Ears, the voltage order, the red/blue pair and its verifier.

mod builder;
mod growth;
mod lengths;
mod order;
mod verify;

use serde::{Deserialize, Serialize};

use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};
use crate::math::search::{Protection, WeakSpots};

pub(crate) use builder::Builder;
pub(crate) use growth::{Growth, Path, Picker, grow, grow_with_progress};
pub(crate) use lengths::lengths_along;
pub(crate) use order::Order;
pub use verify::Violation;

/// One of the two trees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Colour {
    /// Runs from the root down the voltages.
    Blue,
    /// Runs from the root up the voltages.
    Red,
}

impl Colour {
    pub(crate) const BOTH: [Self; 2] = [Self::Blue, Self::Red];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Blue => "blue",
            Self::Red => "red",
        }
    }
}

/// A path or cycle whose ends were there already, and whose other nodes are new.
///
/// An ear of [`Trees`] runs from its blue end to its red end, and brings at least one node. An ear of an
/// [`EarDecomposition`](crate::EarDecomposition) may be a single link.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ear<'a> {
    /// The nodes, with both ends. The ends are one node if the ear is closed.
    pub nodes: &'a [NodeId],
    /// `links[i]` joins `nodes[i]` and `nodes[i + 1]`.
    pub links: &'a [LinkId],
}

impl<'a> Ear<'a> {
    pub(crate) fn blue_end(self) -> NodeId {
        self.nodes[0]
    }

    pub(crate) fn red_end(self) -> NodeId {
        self.nodes[self.links.len()]
    }

    pub(crate) fn is_closed(self) -> bool {
        self.blue_end() == self.red_end()
    }

    /// The nodes that the ear brings onto the trees.
    pub(crate) fn inner(self) -> &'a [NodeId] {
        &self.nodes[1..self.links.len()]
    }
}

/// How a node other than the root is held on the trees. Both arrays are indexed by [`Colour`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Hold {
    links: [LinkId; 2],
    /// The node just below whose blue voltage this one's were put.
    under: NodeId,
}

/// A blue and a red tree from one root to every node that it can reach.
///
/// They are maximally redundant: a node's two paths share only what every path to it must use.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trees {
    root: NodeId,
    protection: Protection,
    holds: Vec<Option<Hold>>,
    /// The nodes on the trees, from the highest blue voltage to the lowest.
    ladder: Vec<NodeId>,
    /// Only if an algorithm planned the voltages. By node: the nodes whose red voltages come where its own would.
    red_rungs: Option<AdjacencyLists<NodeId>>,
    ear_nodes: AdjacencyLists<NodeId>,
    ear_links: AdjacencyLists<LinkId>,
    bridges: Vec<LinkId>,
    cut_nodes: Vec<NodeId>,
    unreachable: Vec<NodeId>,
}

impl Trees {
    /// The node from which both trees lead.
    pub fn root(&self) -> NodeId {
        self.root
    }

    /// What the trees are built to survive.
    pub fn protection(&self) -> Protection {
        self.protection
    }

    /// The link by which one tree enters a node; `None` for the root and for unreachable nodes.
    pub fn link_into(&self, colour: Colour, node: NodeId) -> Option<LinkId> {
        self.holds[node.index()].map(|hold| hold.links[colour as usize])
    }

    /// The ears, in the order added. Bridges are on both trees and in no ear.
    pub fn ears(&self) -> impl DoubleEndedIterator<Item = Ear<'_>> + ExactSizeIterator {
        (0..self.qop()).map(|index| self.ear(index))
    }

    /// The quality of protection: the number of ears.
    pub fn qop(&self) -> usize {
        self.ear_nodes.len()
    }

    /// The number of links that the trees use.
    pub fn cost(&self) -> usize {
        self.ladder.len() - 1 + self.qop()
    }

    /// The least bandwidth on the trees; `None` if they use a link without one, or no link at all.
    pub fn bottleneck(&self, network: &Network) -> Option<f64> {
        let used = self.holds.iter().flatten().flat_map(|hold| hold.links);
        used.map(|link| network.width(link)).reduce(f64::min).filter(|width| width.is_finite())
    }

    /// The bridges of the root's component, in file order.
    pub fn bridges(&self) -> &[LinkId] {
        &self.bridges
    }

    /// The cut nodes of the root's component, in file order. The root can be one.
    pub fn cut_nodes(&self) -> &[NodeId] {
        &self.cut_nodes
    }

    /// The nodes outside the root's component, in file order.
    pub fn unreachable(&self) -> &[NodeId] {
        &self.unreachable
    }

    /// Checks the trees against the definitions, with none of the code that built them.
    pub fn verify(&self, network: &Network) -> Result<(), Violation> {
        verify::verify(network, self.root, self.protection, |colour, node| self.link_into(colour, node))
    }

    /// One tree's route from the root to a node, as its links in order. It is empty for the root and for unreachable
    /// nodes. It takes time linear in the route's length.
    ///
    /// # Panics
    /// It may, if `network` is not the one that the trees were built on, or `node` is not in it.
    ///
    /// ```
    /// # use earmark::{Algorithm, Colour, Network};
    /// // a ─ b
    /// // │   │
    /// // d ─ c
    /// let ring = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]);
    /// let [a, b] = ["a", "b"].map(|name| ring.node_named(name).unwrap());
    /// let trees = Algorithm::by_id("cost-v").unwrap().run(&ring, a)?;
    /// let [blue, red] = [Colour::Blue, Colour::Red].map(|colour| trees.route(&ring, colour, b));
    /// assert_eq!((blue.len(), red.len()), (1, 3));
    /// # Ok::<(), earmark::RunError>(())
    /// ```
    pub fn route(&self, network: &Network, colour: Colour, node: NodeId) -> Vec<LinkId> {
        let mut links: Vec<LinkId> = self.path_back(network, colour, node).map(|(_, link)| link).collect();
        links.reverse();
        links
    }

    pub(crate) fn weak_spots(&self) -> WeakSpots {
        let Self { bridges, cut_nodes, unreachable, .. } = self;
        WeakSpots { bridges: bridges.clone(), cut_nodes: cut_nodes.clone(), unreachable: unreachable.clone() }
    }

    pub(crate) fn ear(&self, index: usize) -> Ear<'_> {
        Ear { nodes: &self.ear_nodes[index], links: &self.ear_links[index] }
    }

    pub(crate) fn contains(&self, node: NodeId) -> bool {
        node == self.root || self.holds[node.index()].is_some()
    }

    /// The nodes on the trees, from the highest blue voltage to the lowest.
    pub(crate) fn ladder(&self) -> &[NodeId] {
        &self.ladder
    }

    /// Whether the algorithm chose the ears' directions and voltages itself, and not by the voltage rule.
    /// Blue still falls and red still rises, but two nodes' intervals may overlap without nesting.
    pub(crate) fn has_planned_voltages(&self) -> bool {
        self.red_rungs.is_some()
    }

    /// The trees as they were when only the first `ears` ears, and only some nodes, had joined. Their intervals nest
    /// even if the voltages were planned, so they are for trying failures on, and not for drawing a ladder.
    pub(crate) fn so_far(&self, ears: usize, joined: impl Fn(NodeId) -> bool) -> Self {
        let mut trees = Self {
            ear_nodes: AdjacencyLists::default(),
            ear_links: AdjacencyLists::default(),
            red_rungs: None,
            ..self.clone()
        };
        for ear in self.ears().take(ears) {
            trees.ear_nodes.push(ear.nodes.iter().copied());
            trees.ear_links.push(ear.links.iter().copied());
        }
        for node in trees.ladder.extract_if(.., |node| !joined(*node)) {
            trees.holds[node.index()] = None;
        }
        trees
    }

    /// By link: whether either tree uses it.
    pub(crate) fn used_links(&self, network: &Network) -> Vec<bool> {
        let mut used = vec![false; network.link_count()];
        for link in self.holds.iter().flatten().flat_map(|hold| hold.links) {
            used[link.index()] = true;
        }
        used
    }

    /// One tree's path to a node, backwards: each node on it but the root, with the link into that node.
    pub(crate) fn path_back(
        &self,
        network: &Network,
        colour: Colour,
        node: NodeId,
    ) -> impl Iterator<Item = (NodeId, LinkId)> {
        let entered = move |node| Some((node, self.link_into(colour, node)?));
        std::iter::successors(entered(node), move |&(node, link)| entered(network.other_end(link, node)))
    }

    /// By node: its voltages as ranks.
    pub(crate) fn voltages(&self) -> Vec<Option<Voltage>> {
        self.voltages_among(|_| true)
    }

    /// The ranks at a moment when only some nodes had joined. Joining never reorders earlier nodes.
    pub(crate) fn voltages_among(&self, joined: impl Fn(NodeId) -> bool) -> Vec<Option<Voltage>> {
        let ladder: Vec<NodeId> = self.ladder.iter().copied().filter(|&node| joined(node)).collect();
        let mut voltages = vec![None; self.holds.len()];
        if self.protection == Protection::Nodes {
            for (rank, &node) in (1..).zip(ladder.iter().rev()) {
                let is_root = node == self.root;
                voltages[node.index()] = Some(Voltage { blue: rank, red: if is_root { 0 } else { rank } });
            }
            return voltages;
        }
        // A node's interval stays open until all that was put under it has been passed.
        let mut ranks = (0..2 * ladder.len() as u32).rev();
        let mut open: Vec<NodeId> = Vec::new();
        for next in self.ladder.iter().copied().map(Some).chain([None]) {
            let under = next.and_then(|node| self.holds[node.index()]).map(|hold| hold.under);
            while let Some(node) = open.pop_if(|&mut node| Some(node) != under) {
                for closed in self.red_rungs.as_ref().map_or(&[node][..], |rungs| &rungs[node.index()]) {
                    if let Some(voltage) = &mut voltages[closed.index()] {
                        voltage.red = ranks.next().unwrap_or(0);
                    }
                }
            }
            if let Some(node) = next.filter(|&node| joined(node)) {
                voltages[node.index()] = ranks.next().map(|blue| Voltage { blue, red: blue });
            }
            open.extend(next);
        }
        voltages
    }
}

/// A node's voltages, as ranks from 0. Under node protection they are equal, but for the root's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Voltage {
    pub blue: u32,
    pub red: u32,
}
