//! The blue or the red tree, numbered so that each subtree is a range.

use std::ops::Range;

use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};
use crate::math::trees::{Colour, Trees};

/// A node of a [`Rooted`] tree.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub node: NodeId,
    /// The parent's number, and the link from it. Meaningless for the root.
    pub parent: u32,
    pub link: LinkId,
    /// How many nodes are at or below it.
    pub size: u32,
}

/// One tree in preorder, from the root at 0. A node's largest child comes straight after it, so the path
/// to any node is made of O(log n) runs of consecutive numbers.
pub(super) struct Rooted {
    pub members: Vec<Member>,
    /// By node. Meaningless off the trees.
    numbers: Vec<u32>,
}

impl Rooted {
    pub fn new(network: &Network, trees: &Trees, colour: Colour) -> Self {
        let parent = |node| trees.link_into(colour, node).map(|link| network.other_end(link, node));
        let children = AdjacencyLists::new(network.node_count(), || {
            network.nodes().filter_map(|node| Some((parent(node)?.index(), node)))
        });
        let mut downward = vec![trees.root()];
        let mut next = 0;
        while let Some(node) = downward.get(next) {
            downward.extend(&children[node.index()]);
            next += 1;
        }
        let mut sizes = vec![1; network.node_count()];
        for node in downward.iter().rev() {
            sizes[node.index()] += children[node.index()].iter().map(|child| sizes[child.index()]).sum::<u32>();
        }

        let root = Member { node: trees.root(), parent: 0, link: LinkId::default(), size: downward.len() as u32 };
        let mut members = vec![root; downward.len()];
        let mut numbers = vec![0; network.node_count()];
        for node in downward {
            let (parent, children) = (numbers[node.index()], &children[node.index()]);
            let largest = children.iter().max_by_key(|child| sizes[child.index()]);
            let mut number = parent + 1;
            for &node in largest.into_iter().chain(children.iter().filter(|&child| Some(child) != largest)) {
                let (link, size) = (trees.link_into(colour, node).unwrap_or_default(), sizes[node.index()]);
                members[number as usize] = Member { node, parent, link, size };
                numbers[node.index()] = number;
                number += size;
            }
        }
        Self { members, numbers }
    }

    pub fn number(&self, node: NodeId) -> usize {
        self.numbers[node.index()] as usize
    }

    /// The numbers at or below this one.
    pub fn subtree(&self, number: usize) -> Range<usize> {
        number..number + self.members[number].size as usize
    }

    /// By number: how many links on the path from the root `count`.
    pub fn depths(&self, count: impl Fn(LinkId) -> bool) -> Vec<u32> {
        let mut depths = vec![0; self.members.len()];
        for (number, member) in self.members.iter().enumerate().skip(1) {
            depths[number] = depths[member.parent as usize] + u32::from(count(member.link));
        }
        depths
    }
}
