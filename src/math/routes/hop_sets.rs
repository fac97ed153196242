//! Sets of one router's links. Its many destinations share a few sets, so each set is stored once.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::shortest_paths::ShortestPaths;
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId};

/// The number of a set. The default is the empty set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct HopSet(u32);

impl HopSet {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

pub(super) struct HopSets {
    /// By set: its links, in file order.
    pub lists: AdjacencyLists<HalfEdge>,
    known: HashMap<Vec<LinkId>, HopSet>,
}

impl HopSets {
    pub fn new() -> Self {
        let mut sets = Self { lists: AdjacencyLists::default(), known: HashMap::new() };
        sets.add(Vec::new());
        sets
    }

    pub fn add(&mut self, mut hops: Vec<HalfEdge>) -> HopSet {
        hops.sort_unstable_by_key(|hop| hop.link);
        hops.dedup();
        *self.known.entry(hops.iter().map(|hop| hop.link).collect()).or_insert_with(|| {
            self.lists.push(hops);
            HopSet(self.lists.len() as u32 - 1)
        })
    }

    /// By node, for `count` nodes: every first link of a shortest path to it.
    pub fn first_hops(&mut self, paths: &ShortestPaths, count: usize) -> Vec<HopSet> {
        let (mut sets, mut parts) = (vec![HopSet::default(); count], Vec::new());
        let source = paths.reached()[0];
        for &node in &paths.reached()[1..] {
            parts.clear();
            for back in paths.ways_back(node) {
                let is_direct = back.to == source;
                let direct = HalfEdge { to: node, link: back.link };
                parts.push(if is_direct { self.add(vec![direct]) } else { sets[back.to.index()] });
            }
            parts.sort_unstable();
            parts.dedup();
            sets[node.index()] = match parts[..] {
                [only] => only,
                _ => self.add(parts.iter().flat_map(|part| &self.lists[part.index()]).copied().collect()),
            };
        }
        sets
    }
}
