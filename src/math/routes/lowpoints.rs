//! The RFC's depth-first search (section 4.3).
//!
//! It differs from [`Search`](crate::math::search::Search) in two ways, and both change the routes: links are
//! tried in order of metric, and a second link to the parent is not a back edge.

use super::exits::Exit;
use crate::math::network::{AdjacencyLists, HalfEdge, NodeId};

/// What the search learned about one node.
#[derive(Clone, Copy, Debug)]
pub(super) struct Visit {
    /// From 0 at the root.
    pub number: u32,
    /// The tree link up. At the root it leads to the root.
    pub parent: HalfEdge,
    /// The first link to give the node its lowpoint, or the tree link if nothing leads above the node.
    pub lowpoint_parent: HalfEdge,
    lowpoint: u32,
}

pub(super) struct Lowpoints {
    /// By node. Nodes outside the root's component have never been visited.
    visits: Vec<Option<Visit>>,
    /// The root's component, in the order visited.
    pub visited: Vec<NodeId>,
}

impl Lowpoints {
    pub fn of(exits: &AdjacencyLists<Exit>, root: NodeId) -> Self {
        let mut search = Self { visits: vec![None; exits.len()], visited: Vec::new() };
        search.enter(root, HalfEdge { to: root, ..HalfEdge::default() });
        let mut path = vec![(root, exits[root.index()].iter())];
        while let Some((node, untried)) = path.last_mut() {
            let (node, next) = (*node, untried.next());
            let Visit { parent, lowpoint, .. } = search.visit(node);
            let Some(exit) = next else {
                path.pop();
                search.offer(parent.to, lowpoint, HalfEdge { to: node, link: parent.link });
                continue;
            };
            match search.visits[exit.to.index()] {
                None => {
                    search.enter(exit.to, HalfEdge { to: node, link: exit.link });
                    path.push((exit.to, exits[exit.to.index()].iter()));
                }
                Some(seen) if exit.to != parent.to => search.offer(node, seen.number, exit.half_edge()),
                Some(_) => {}
            }
        }
        search
    }

    /// For a node of the root's component.
    pub fn visit(&self, node: NodeId) -> Visit {
        self.visits[node.index()].expect("a link leads only to nodes of its own component")
    }

    fn enter(&mut self, node: NodeId, parent: HalfEdge) {
        let number = self.visited.len() as u32;
        self.visits[node.index()] = Some(Visit { number, parent, lowpoint_parent: parent, lowpoint: number });
        self.visited.push(node);
    }

    fn offer(&mut self, node: NodeId, lowpoint: u32, by: HalfEdge) {
        if let Some(visit) = self.visits[node.index()].as_mut().filter(|visit| lowpoint < visit.lowpoint) {
            (visit.lowpoint, visit.lowpoint_parent) = (lowpoint, by);
        }
    }
}
