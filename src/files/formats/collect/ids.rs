//! The ids by which a file refers to its nodes.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::math::network::NodeId;

const ABSENT: NodeId = NodeId(u32::MAX);

/// An id as the hash table holds it: a short one whole, and a long one as its hash.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key([u32; 3]);

impl Key {
    /// One byte holds the length.
    const LONGEST_WHOLE: usize = size_of::<Self>() - 1;

    fn of(id: &str, hasher: &DefaultHashBuilder) -> Self {
        let bits = match id.len() {
            length @ ..=Self::LONGEST_WHOLE => {
                id.bytes().fold(0, |bits, byte| bits << 8 | u128::from(byte)) << 8 | length as u128
            }
            _ => u128::from(hasher.hash_one(id)) << 8 | 0xff,
        };
        Self([bits as u32, (bits >> 32) as u32, (bits >> 64) as u32])
    }
}

/// Where an id is kept.
#[derive(Clone, Copy)]
enum Place {
    Number(u32),
    Word(Key),
}

/// Numbers ids in order of first mention. In a large file, looking them up is mostly waiting for memory,
/// so small whole numbers index an array, and short ids are compared within the hash table.
pub(super) struct Ids {
    text: String,
    starts: Vec<usize>,
    by_number: Vec<NodeId>,
    /// Larger numbers are hashed, so that `by_number` stays in proportion to the file.
    number_bound: usize,
    by_text: HashTable<(Key, NodeId)>,
    hasher: DefaultHashBuilder,
}

impl Ids {
    pub fn new(file_size: usize) -> Self {
        Self {
            text: String::new(),
            starts: vec![0],
            by_number: Vec::new(),
            number_bound: file_size / 4,
            by_text: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether some id is more than a small number.
    pub fn has_words(&self) -> bool {
        !self.by_text.is_empty()
    }

    pub fn get(&self, node: NodeId) -> &str {
        &self.text[self.starts[node.index()]..self.starts[node.index() + 1]]
    }

    pub fn find(&self, id: &str) -> Option<NodeId> {
        self.find_at(self.place(id), id)
    }

    /// As [`find`](Self::find) for many. With no parsing between the lookups, their waits for memory overlap.
    pub fn find_each(&self, ids: &[&str], found: &mut [Option<NodeId>]) {
        const AT_ONCE: usize = 64;
        for (ids, found) in ids.chunks(AT_ONCE).zip(found.chunks_mut(AT_ONCE)) {
            let mut places = [Place::Number(0); AT_ONCE];
            places.iter_mut().zip(ids).for_each(|(place, id)| *place = self.place(id));
            found
                .iter_mut()
                .zip(&places[..ids.len()])
                .for_each(|(found, &place)| *found = self.first_at(place, |_| true));
            // A long id was matched by its hash alone.
            let mut spans = [None; AT_ONCE];
            let is_long = |at: &usize| ids[*at].len() > Key::LONGEST_WHOLE;
            let span = |node: NodeId| (self.starts[node.index()], self.starts[node.index() + 1]);
            (0..ids.len()).filter(is_long).for_each(|at| spans[at] = found[at].map(span));
            for ((found, id), span) in found.iter_mut().zip(ids).zip(spans) {
                if span.is_some_and(|(start, end)| self.text.as_bytes()[start..end] != *id.as_bytes()) {
                    *found = self.find(id);
                }
            }
        }
    }

    pub fn intern(&mut self, id: &str) -> NodeId {
        let place = self.place(id);
        self.find_at(place, id).unwrap_or_else(|| self.add(place, id))
    }

    #[inline(always)]
    fn place(&self, id: &str) -> Place {
        self.small_number(id).map_or_else(|| Place::Word(Key::of(id, &self.hasher)), Place::Number)
    }

    #[inline(always)]
    fn find_at(&self, place: Place, id: &str) -> Option<NodeId> {
        self.first_at(place, |node| id.len() <= Key::LONGEST_WHOLE || self.get(node) == id)
    }

    /// `is_it` tells apart the nodes that share a key.
    #[inline(always)]
    fn first_at(&self, place: Place, is_it: impl Fn(NodeId) -> bool) -> Option<NodeId> {
        match place {
            Place::Number(number) => self.by_number.get(number as usize).copied().filter(|&node| node != ABSENT),
            Place::Word(key) => {
                let entry = self.by_text.find(self.hasher.hash_one(key), |&(other, node)| other == key && is_it(node));
                entry.map(|&(_, node)| node)
            }
        }
    }

    fn add(&mut self, place: Place, id: &str) -> NodeId {
        let node = NodeId::new(self.len());
        self.text += id;
        self.starts.push(self.text.len());
        match place {
            Place::Number(number) => {
                self.by_number.resize(self.by_number.len().max(number as usize + 1), ABSENT);
                self.by_number[number as usize] = node;
            }
            Place::Word(key) => {
                self.by_text
                    .insert_unique(self.hasher.hash_one(key), (key, node), |(key, _)| self.hasher.hash_one(key));
            }
        }
        node
    }

    /// `007` and `7` are different ids, so only the plain spelling counts.
    fn small_number(&self, id: &str) -> Option<u32> {
        if !matches!(id.as_bytes(), [b'0'] | [b'1'..=b'9', ..]) || id.len() > 9 {
            return None;
        }
        let digit = |number, byte: u8| byte.is_ascii_digit().then(|| number * 10 + u32::from(byte - b'0'));
        id.bytes().try_fold(0, digit).filter(|&number| (number as usize) < self.number_bound)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_of_any_length_stay_apart() {
        let long = (9..14).flat_map(|length| ["a", "b"].map(|first| first.to_owned() + &"x".repeat(length)));
        let all: Vec<String> =
            ["", "\0", "\0a", "a", "7", "007", "999"].map(str::to_owned).into_iter().chain(long).collect();
        let mut ids = Ids::new(100);
        for (index, id) in all.iter().enumerate().chain(all.iter().enumerate()) {
            assert_eq!(ids.intern(id), NodeId::new(index), "{id:?}");
            let mut found = [None; 3];
            ids.find_each(&[id, "8", "absent"], &mut found);
            assert_eq!(found, [Some(NodeId::new(index)), None, None]);
        }
    }
}
