//! Many short lists in one allocation.

use serde::{Deserialize, Serialize};

/// Lists numbered from 0, stored end to end. `groups[i]` is list `i`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct AdjacencyLists<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for AdjacencyLists<T> {
    fn default() -> Self {
        Self::with_capacity(0, 0)
    }
}

impl<T> AdjacencyLists<T> {
    pub fn with_capacity(lists: usize, items: usize) -> Self {
        let mut starts = Vec::with_capacity(lists + 1);
        starts.push(0);
        Self { starts, items: Vec::with_capacity(items) }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// All lists' items, end to end.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    pub fn items_mut(&mut self) -> &mut [T] {
        &mut self.items
    }

    pub fn list_mut(&mut self, list: usize) -> &mut [T] {
        &mut self.items[self.starts[list] as usize..self.starts[list + 1] as usize]
    }

    /// Adds a list at the end.
    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.starts.push(self.items.len() as u32);
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator {
        (0..self.len()).map(|list| &self[list])
    }

    /// Where a list lies among [`items`](Self::items).
    pub fn span(&self, list: usize) -> std::ops::Range<u32> {
        self.starts[list]..self.starts[list + 1]
    }
}

impl<T: Copy + Default> AdjacencyLists<T> {
    /// Sorts `(list, item)` pairs into `count` lists, keeping their order. Calls `pairs` twice.
    pub fn new<I: Iterator<Item = (usize, T)>>(count: usize, pairs: impl Fn() -> I) -> Self {
        // Each list's count is kept two places on, and its next free place one on, which ends up as its end.
        let mut starts = vec![0; count + 2];
        pairs().for_each(|(list, _)| starts[list + 2] += 1);
        for list in 1..=count {
            starts[list + 1] += starts[list];
        }
        let mut items = vec![T::default(); starts[count + 1] as usize];
        pairs().for_each(|(list, item)| {
            items[starts[list + 1] as usize] = item;
            starts[list + 1] += 1;
        });
        starts.pop();
        Self { starts, items }
    }
}

impl<T> std::ops::Index<usize> for AdjacencyLists<T> {
    type Output = [T];

    fn index(&self, list: usize) -> &[T] {
        &self.items[self.starts[list] as usize..self.starts[list + 1] as usize]
    }
}
