//! The tree of redundant pieces, which shrinks as links are added.

use crate::math::search::{Protection, Search};

/// A 2-edge-connected component under link protection, and a block under node protection.
#[derive(Clone, Copy)]
struct Block {
    /// The block that this one has been merged into, or itself.
    merged: u32,
    /// The joint from which it hangs. Meaningless for the top block.
    joint: u32,
    /// As it was before any merging.
    depth: u32,
    /// How many joints it touches.
    degree: u32,
}

/// A bridge under link protection, and a cut node under node protection.
#[derive(Clone, Copy, Default)]
struct Joint {
    above: u32,
    /// How many blocks it holds together. Below 2 it is no joint.
    degree: u32,
}

/// Nodes go by their search numbers, and so do joints: a bridge by that of its lower end.
pub(super) struct BlockTree {
    protection: Protection,
    /// By node: the highest block that holds it.
    homes: Vec<u32>,
    blocks: Vec<Block>,
    joints: Vec<Joint>,
    leaves: usize,
    /// By degree, up to the greatest: how many joints have it.
    joint_counts: Vec<u32>,
}

impl BlockTree {
    pub fn new(search: &Search, protection: Protection) -> Self {
        let mut homes = vec![0; search.visits.len()];
        let mut blocks = vec![Block { merged: 0, joint: 0, depth: 0, degree: 0 }];
        let mut joints = vec![Joint::default(); search.visits.len()];
        for (number, visit) in search.visits.iter().enumerate().skip(1) {
            let above = homes[visit.parent.to as usize];
            homes[number] = above;
            let joint = match protection {
                Protection::Links if search.hangs_by_bridge(number) => number as u32,
                Protection::Nodes if number > 1 && search.starts_block(number) => visit.parent.to,
                _ => continue,
            };
            let degree = joints[joint as usize].degree;
            blocks[above as usize].degree += u32::from(degree == 0);
            joints[joint as usize] = Joint { above, degree: degree.max(1) + 1 };
            homes[number] = blocks.len() as u32;
            blocks.push(Block { merged: homes[number], joint, depth: blocks[above as usize].depth + 1, degree: 1 });
        }
        let mut joint_counts = vec![0; joints.iter().map(|joint| joint.degree as usize + 1).max().unwrap_or(1)];
        joints.iter().for_each(|joint| joint_counts[joint.degree as usize] += 1);
        let leaves = blocks.iter().filter(|block| block.degree == 1).count();
        Self { protection, homes, blocks, joints, leaves, joint_counts }
    }

    /// The fewest links that could leave no joint.
    pub fn bound(&self) -> usize {
        bound(self.leaves, self.joint_counts.len() - 1)
    }

    /// The leaf block that a new link at this node would serve, if any.
    pub fn leaf_of(&mut self, node: u32) -> Option<u32> {
        let is_cut_node = self.protection == Protection::Nodes && self.joints[node as usize].degree > 1;
        let block = self.find(self.homes[node as usize]);
        (!is_cut_node && self.blocks[block as usize].degree == 1).then_some(block)
    }

    /// Adds a link between two nodes if they are in different leaves and it lowers the [`bound`](Self::bound).
    pub fn try_link(&mut self, ends: [u32; 2]) -> bool {
        let [Some(a), Some(b)] = ends.map(|end| self.leaf_of(end)) else { return false };
        if a == b {
            return false;
        }
        let (blocks, joints) = self.path(a, b);
        let degrees = || joints.iter().map(|&joint| self.joints[joint as usize].degree);
        // Each joint on the path touched two of its blocks. It now touches the merged one once, or is gone.
        let degree = blocks.iter().map(|&block| self.blocks[block as usize].degree).sum::<u32>()
            - degrees().map(|degree| if degree > 2 { 1 } else { 2 }).sum::<u32>();
        let leaves = self.leaves - 2 + usize::from(degree == 1);
        let greatest = self.joint_counts.len() - 1;
        let eases_all = degrees().filter(|&at| at as usize == greatest).count() == self.joint_counts[greatest] as usize;
        if bound(leaves, greatest - usize::from(eases_all)) == self.bound() {
            return false;
        }

        for joint in joints {
            let degree = &mut self.joints[joint as usize].degree;
            self.joint_counts[*degree as usize] -= 1;
            *degree -= 1;
            self.joint_counts[*degree as usize] += 1;
        }
        self.joint_counts.pop_if(|count| *count == 0);
        let top = blocks[blocks.len() - 1];
        blocks.iter().for_each(|&block| self.blocks[block as usize].merged = top);
        self.blocks[top as usize].degree = degree;
        self.leaves = leaves;
        true
    }

    /// The blocks from one to another, with a highest one last, and the joints between them.
    fn path(&mut self, mut a: u32, mut b: u32) -> (Vec<u32>, Vec<u32>) {
        let (mut blocks, mut joints) = (Vec::new(), Vec::new());
        while a != b {
            if self.blocks[a as usize].depth < self.blocks[b as usize].depth {
                (a, b) = (b, a);
            }
            let (deep, other) = (self.blocks[a as usize], self.blocks[b as usize]);
            blocks.push(a);
            joints.push(deep.joint);
            let are_siblings = deep.depth == other.depth && deep.joint == other.joint;
            a = if are_siblings { b } else { self.find(self.joints[deep.joint as usize].above) };
        }
        blocks.push(a);
        (blocks, joints)
    }

    fn find(&mut self, mut block: u32) -> u32 {
        while self.blocks[block as usize].merged != block {
            let further = self.blocks[self.blocks[block as usize].merged as usize].merged;
            self.blocks[block as usize].merged = further;
            block = further;
        }
        block
    }
}

/// Every leaf needs a link's end, and the pieces that one joint holds together need a tree of links.
fn bound(leaves: usize, greatest_degree: usize) -> usize {
    leaves.div_ceil(2).max(greatest_degree.saturating_sub(1))
}
