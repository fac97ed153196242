//! The RFC's ears (section 5.5), over the whole of the root's component.
//!
//! The algorithm `mrt-lowpoint` builds ears by the same rule, but one block at a time and without metrics.

use super::exits::Exit;
use super::lowpoints::Lowpoints;
use crate::math::network::{AdjacencyLists, HalfEdge, NodeId};

pub(super) struct Ears {
    /// By ear: the node that it leaves.
    pub starts: Vec<NodeId>,
    /// By ear: its steps. A bridge is an ear that goes over one link and back.
    pub steps: AdjacencyLists<HalfEdge>,
    /// By node: the node of its block that is nearest the root. The root is its own.
    pub local_roots: Vec<Option<NodeId>>,
}

impl Ears {
    pub fn of(exits: &AdjacencyLists<Exit>, search: &Lowpoints, root: NodeId) -> Self {
        let (mut starts, mut steps) = (Vec::new(), AdjacencyLists::default());
        // A node has a local root as soon as it is in an ear.
        let mut local_roots = vec![None; exits.len()];
        local_roots[root.index()] = Some(root);
        let (mut stack, mut ear) = (vec![root], Vec::new());
        while let Some(start) = stack.pop() {
            let is_to_child = |exit: &&Exit| search.visit(exit.to).parent.to == start;
            let all = exits[start.index()].iter();
            for exit in all.clone().filter(is_to_child).chain(all) {
                let mut last = exit.half_edge();
                while local_roots[last.to.index()].is_none() {
                    ear.push(last);
                    let visit = search.visit(last.to);
                    last = if is_to_child(&exit) { visit.lowpoint_parent } else { visit.parent };
                }
                if ear.is_empty() {
                    continue;
                }
                // An ear that comes back to its start opens a new block.
                let local_root = if last.to == start { Some(start) } else { local_roots[last.to.index()] };
                for step in ear.iter().rev() {
                    local_roots[step.to.index()] = local_root;
                    stack.push(step.to);
                }
                starts.push(start);
                steps.push(ear.drain(..).chain([last]));
            }
        }
        Self { starts, steps, local_roots }
    }
}
