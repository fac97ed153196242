//! Odd ears: László Lovász, "A note on factor-critical graphs" (1972).

use super::decomposition::EarDecomposition;
use super::growing::grow;
use super::matching::Matching;
use crate::math::network::{LinkId, Network, NodeId};
use crate::math::search::{Protection, Search};

/// Proof that a network is not factor-critical: k ≥ 1 nodes whose removal leaves at least k pieces of odd size.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the network is not factor-critical, so it has no decomposition into odd ears")]
#[non_exhaustive]
pub struct Barrier {
    /// The k nodes, in file order.
    pub nodes: Vec<NodeId>,
}

impl EarDecomposition {
    /// Ears that each have an odd number of links. They exist exactly when the root's component is factor-critical:
    /// without any one node, the rest can be paired off along links.
    ///
    /// It makes at most n / 2 searches of the network, and usually far fewer.
    ///
    /// # Panics
    /// If `root` is not a node of `network`.
    ///
    /// ```
    /// # use earmark::{EarDecomposition, Network};
    /// //   a ─ b ─ e
    /// //    ╲  │   │
    /// //      c ── d
    /// let house = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", "e"), ("e", "b")]);
    /// let decomposition = EarDecomposition::odd(&house, house.default_root().unwrap())?;
    /// assert!(decomposition.ears().all(|ear| ear.links.len() % 2 == 1));
    /// # Ok::<(), earmark::Barrier>(())
    /// ```
    pub fn odd(network: &Network, root: NodeId) -> Result<Self, Barrier> {
        let search = Search::of(network, root);
        if search.visits.len().is_multiple_of(2) {
            // An odd number of nodes is left without the root, so some piece is odd.
            return Err(Barrier { nodes: vec![root] });
        }
        let mut matching = Matching::new(network);
        for visit in &search.visits {
            if !matching.is_paired(visit.node) && !matching.enlarge_from(visit.node) {
                break;
            }
        }
        let nodes = matching.odd_nodes();
        if !nodes.is_empty() {
            return Err(Barrier { nodes });
        }
        // Every node has an alternating route to the one that is unpaired. Let that one be the root.
        matching.free(root);
        matching.enlarge_from(root);
        let mut decomposition = Self::begin(root, Protection::Links, search.weak_spots());
        grow(network, &mut decomposition, |_, _| true, |node| matching.route(node));
        Ok(decomposition)
    }

    /// Links that pair off all the nodes of the first `count` ears but `left_out`. Those ears must be odd.
    ///
    /// An odd ear's new nodes pair off among themselves. If one of them is left out, those on one side still do, and
    /// those on the other take the ear's end as well. The earlier ears then leave that end out.
    pub(crate) fn pairing_without(&self, count: usize, mut left_out: NodeId) -> Vec<LinkId> {
        let mut pairs = Vec::new();
        for ear in self.ears().take(count).rev() {
            let last = ear.links.len();
            let place = (1..last).find(|&place| ear.nodes[place] == left_out);
            let is_paired = |link: &usize| match place {
                None => link % 2 == 1,
                // Pairs are counted outward from the node that is left out.
                Some(place) if *link < place => (place - link).is_multiple_of(2),
                Some(place) => (link - place) % 2 == 1,
            };
            pairs.extend((0..last).filter(is_paired).map(|link| ear.links[link]));
            left_out = place.map_or(left_out, |place| ear.nodes[if place.is_multiple_of(2) { 0 } else { last }]);
        }
        pairs
    }
}
