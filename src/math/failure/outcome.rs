//! What one set of failures does to each node.

use std::collections::{BTreeSet, VecDeque};

use serde::{Deserialize, Serialize};

use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::trees::{Colour, Trees};

/// The links and nodes that are down.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failures {
    /// The failed links.
    pub links: BTreeSet<LinkId>,
    /// The failed nodes.
    pub nodes: BTreeSet<NodeId>,
}

impl Failures {
    pub(crate) fn of_links(links: impl IntoIterator<Item = LinkId>) -> Self {
        let mut failures = Self::default();
        failures.links.extend(links);
        failures
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.links.is_empty() && self.nodes.is_empty()
    }
}

/// The two meanings of "survives".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Survival {
    /// A node's whole blue path, or its whole red path, is intact.
    EndToEnd,
    /// Intact arcs lead to the node, changing colour at any node on the way.
    #[default]
    WithSwitching,
}

/// How a node is served.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Service {
    /// Both of its paths are intact.
    Both,
    /// Only the path of this colour is intact.
    Only(Colour),
    /// Neither path is intact, but a route that changes colour is.
    Switched,
    /// The trees do not reach it, though the network still does.
    Lost,
    /// No route at all reaches it.
    CutOff,
    /// It is down itself.
    Failed,
}

impl Service {
    #[cfg(test)]
    fn is_served(self) -> bool {
        matches!(self, Self::Both | Self::Only(_) | Self::Switched)
    }
}

/// The state of every node under some failures. It takes O(n + m) time to find.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    failed: Vec<bool>,
    /// By colour, then node.
    intact: [Vec<bool>; 2],
    /// The last link of a shortest route over intact arcs of either tree.
    switched: Vec<Option<Option<LinkId>>>,
    connected: Vec<bool>,
}

impl Outcome {
    /// Applies `failures` to trees that were built on `network`.
    pub fn new(network: &Network, trees: &Trees, failures: &Failures) -> Self {
        let mut failed = vec![false; network.node_count()];
        failures.nodes.iter().for_each(|node| failed[node.index()] = true);
        let mut down = vec![false; network.link_count()];
        failures.links.iter().for_each(|link| down[link.index()] = true);

        let reach = |usable: &dyn Fn(HalfEdge) -> bool| {
            let mut reached = vec![None; network.node_count()];
            let mut queue = VecDeque::new();
            if !failed[trees.root().index()] {
                reached[trees.root().index()] = Some(None);
                queue.push_back(trees.root());
            }
            while let Some(node) = queue.pop_front() {
                for &half_edge in network.half_edges(node) {
                    if reached[half_edge.to.index()].is_none()
                        && !failed[half_edge.to.index()]
                        && !down[half_edge.link.index()]
                        && usable(half_edge)
                    {
                        reached[half_edge.to.index()] = Some(Some(half_edge.link));
                        queue.push_back(half_edge.to);
                    }
                }
            }
            reached
        };
        let flags = |reached: Vec<Option<_>>| reached.iter().map(Option::is_some).collect();
        let is_arc = |colour, half_edge: HalfEdge| trees.link_into(colour, half_edge.to) == Some(half_edge.link);
        Self {
            intact: Colour::BOTH.map(|colour| flags(reach(&|half_edge| is_arc(colour, half_edge)))),
            switched: reach(&|half_edge| is_arc(Colour::Blue, half_edge) || is_arc(Colour::Red, half_edge)),
            connected: flags(reach(&|_| true)),
            failed,
        }
    }

    /// How a node is served, under one meaning of "survives".
    pub fn service(&self, node: NodeId, survival: Survival) -> Service {
        let at = node.index();
        match (self.intact[0][at], self.intact[1][at]) {
            _ if self.failed[at] => Service::Failed,
            (true, true) => Service::Both,
            (true, false) => Service::Only(Colour::Blue),
            (false, true) => Service::Only(Colour::Red),
            _ if survival == Survival::WithSwitching && self.switched[at].is_some() => Service::Switched,
            _ if self.connected[at] => Service::Lost,
            _ => Service::CutOff,
        }
    }

    /// Whether a node's whole path of one colour is intact.
    pub(crate) fn is_intact(&self, colour: Colour, node: NodeId) -> bool {
        self.intact[colour as usize][node.index()]
    }

    /// The nodes that were on the trees, have not failed, and are served no longer.
    pub(crate) fn casualties(&self, trees: &Trees, survival: Survival) -> Vec<NodeId> {
        let is_casualty = |&node: &NodeId| {
            trees.contains(node) && matches!(self.service(node, survival), Service::Lost | Service::CutOff)
        };
        (0..self.failed.len()).map(NodeId::new).filter(is_casualty).collect()
    }

    /// The last link of [`switched_route`](Self::switched_route).
    pub(crate) fn switched_by(&self, node: NodeId) -> Option<LinkId> {
        self.switched[node.index()].flatten()
    }

    /// A shortest route over intact arcs from the root to `node`: each arc's colour and the node it enters.
    pub(crate) fn switched_route(&self, network: &Network, trees: &Trees, node: NodeId) -> Vec<(Colour, NodeId)> {
        let mut route: Vec<(Colour, NodeId)> = Vec::new();
        let mut at = node;
        while let Some(Some(link)) = self.switched[at.index()] {
            // A bridge is on both trees, and is no reason to change colour.
            let (same, other) = match route.last() {
                Some((Colour::Red, _)) => (Colour::Red, Colour::Blue),
                _ => (Colour::Blue, Colour::Red),
            };
            route.push((if trees.link_into(same, at) == Some(link) { same } else { other }, at));
            at = network.other_end(link, at);
        }
        route.reverse();
        route
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::network::Random;
    use crate::testing::{FIG_1, links, multigraphs, names, network, reachable, trees};

    /// Who loses blue, loses red, is lost end to end, and is lost with switching.
    fn check(failed_links: &str, failed_node: Option<&str>, expected: [&str; 4]) {
        let network = network(FIG_1);
        let trees = trees(&network, "qop");
        let mut failures = Failures::of_links(links(&network, failed_links));
        failures.nodes.extend(failed_node.and_then(|name| network.node_named(name)));
        let outcome = Outcome::new(&network, &trees, &failures);
        let down = |colour| {
            network
                .nodes()
                .filter(|&node| !outcome.is_intact(colour, node) && !failures.nodes.contains(&node))
                .collect()
        };
        let found = [
            down(Colour::Blue),
            down(Colour::Red),
            outcome.casualties(&trees, Survival::EndToEnd),
            outcome.casualties(&trees, Survival::WithSwitching),
        ];
        assert_eq!(found.map(|nodes: Vec<NodeId>| names(&network, &nodes)), expected);
    }

    #[test]
    fn the_papers_failures() {
        check("7-8", None, ["8 9 10 11", "7 12 13 14", "", ""]);
        check("", Some("8"), ["9 10 11", "7 9 10 11 12 13 14", "9 10 11", "9 10 11"]);
        let network = network(FIG_1);
        let trees = trees(&network, "qop");
        let nine = Failures::of_links(links(&network, "1-2 1-4 4-5 5-6 3-8 9-10 10-11 7-12 13-14"));
        let outcome = Outcome::new(&network, &trees, &nine);
        assert_eq!(names(&network, &outcome.casualties(&trees, Survival::EndToEnd)), "7 8 9 10 11 14");
        assert_eq!(outcome.casualties(&trees, Survival::WithSwitching), []);
    }

    #[test]
    fn services_follow_the_definitions() {
        let mut random = Random::new(3);
        for (network, root) in multigraphs(600) {
            let trees = crate::Algorithm::standard().run(&network, root).unwrap();
            let mut failures = Failures::of_links(network.links().filter(|_| random.below(5) == 0));
            failures.nodes.extend(network.nodes().filter(|_| random.below(12) == 0));
            let outcome = Outcome::new(&network, &trees, &failures);
            let is_up = |node, link| !failures.nodes.contains(&node) && !failures.links.contains(&link);
            let root_is_up = !failures.nodes.contains(&root);
            let connected = reachable(&network, root, is_up);
            let switched = reachable(&network, root, |node, link| {
                is_up(node, link) && Colour::BOTH.iter().any(|&colour| trees.link_into(colour, node) == Some(link))
            });
            for node in network.nodes().filter(|node| !failures.nodes.contains(node)) {
                let service = outcome.service(node, Survival::WithSwitching);
                for colour in Colour::BOTH {
                    let whole = trees.contains(node)
                        && trees.path_back(&network, colour, node).all(|(node, link)| is_up(node, link));
                    assert_eq!(outcome.is_intact(colour, node), root_is_up && whole);
                }
                assert_eq!(service.is_served(), root_is_up && switched[node.index()]);
                assert_eq!(service != Service::CutOff, root_is_up && connected[node.index()]);
                let mut at = root;
                for (colour, next) in outcome.switched_route(&network, &trees, node) {
                    let link = trees.link_into(colour, next).unwrap();
                    assert!(is_up(next, link) && network.other_end(link, next) == at);
                    at = next;
                }
                assert_eq!(at, if service.is_served() { node } else { root });
            }
        }
    }
}
