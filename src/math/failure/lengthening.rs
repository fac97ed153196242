//! How much longer the routes become that are still served after some failures.

use super::{Outcome, Service, Survival};
use crate::math::network::{Network, NodeId};
use crate::math::trees::{Colour, Trees, lengths_along};

/// A node is served over the shorter of its intact routes or, if it has none, over the route that switches colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Lengthening {
    /// How many nodes have a longer route than before.
    pub nodes: usize,
    /// The sum of all served nodes' route lengths, before and after the failures.
    pub sums: [f64; 2],
    /// The node whose route grew most, and its length before and after.
    pub worst: (NodeId, [f64; 2]),
}

impl Lengthening {
    /// `None` if no served route has become longer.
    pub fn of(network: &Network, trees: &Trees, outcome: &Outcome, survival: Survival) -> Option<Self> {
        let lengths = Colour::BOTH.map(|colour| trees.route_lengths(network, colour));
        let switched = lengths_along(network, |node| outcome.switched_by(node));
        let served = |node: NodeId| {
            let before = lengths[0][node.index()].min(lengths[1][node.index()]);
            let after = match outcome.service(node, survival) {
                Service::Both => before,
                Service::Only(colour) => lengths[colour as usize][node.index()],
                Service::Switched => switched[node.index()],
                _ => return None,
            };
            Some((node, [before, after]))
        };
        let routes: Vec<(NodeId, [f64; 2])> = network.by_name().iter().copied().filter_map(served).collect();
        let growth = |&(_, [before, after]): &(NodeId, [f64; 2])| after - before;
        let longer = || routes.iter().copied().filter(|route| growth(route) > 1e-9 * route.1[0]);
        Some(Self {
            worst: longer().rev().max_by(|a, b| growth(a).total_cmp(&growth(b)))?,
            nodes: longer().count(),
            sums: [0, 1].map(|moment| routes.iter().map(|route| route.1[moment]).sum()),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Failures;
    use crate::testing::{links, network, trees};

    #[test]
    fn on_a_ring_the_nodes_behind_a_failure_go_the_long_way_round() {
        let network = network("1-2 2-3 3-4 4-5 5-1");
        let trees = trees(&network, "qop");
        let after = |failed| {
            let outcome = Outcome::new(&network, &trees, &Failures::of_links(links(&network, failed)));
            Lengthening::of(&network, &trees, &outcome, Survival::WithSwitching)
        };
        assert_eq!(after("1-2"), Some(Lengthening { nodes: 2, sums: [6.0, 10.0], worst: (NodeId(1), [1.0, 4.0]) }));
        assert_eq!(after("3-4"), None);
        assert_eq!(after("1-2 2-3"), Some(Lengthening { nodes: 1, sums: [5.0, 6.0], worst: (NodeId(2), [2.0, 3.0]) }));
    }
}
