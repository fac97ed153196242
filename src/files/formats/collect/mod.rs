//! What every reader reports to, and the rules that turn its report into a network.

mod ids;
mod links;
mod measure;
mod measures;
mod nodes;
mod ranks;

use super::error::{Cause, ReadError};
use super::guesses::{Guesses, TableKind};
use super::limits::Limits;
use super::reading::Reading;
use super::wording::{counted, quoted};
use crate::math::network::{Draft, Link, Network, NodeId};
use ids::Ids;
pub(super) use links::Direction;
use measures::Measures;
use nodes::{Details, Roll};
pub(super) use nodes::{YAxis, one_line};
pub(super) use ranks::{bandwidth_rank, length_rank};

pub(super) struct Collector<'a> {
    text: &'a str,
    /// The address of the text that readers take slices of.
    start: usize,
    pub guesses: &'a Guesses,
    pub limits: Limits,
    /// The byte offset that an error is blamed on. Readers keep it up to date.
    pub at: usize,
    pub format: &'static str,
    pub title: Option<String>,
    pub notices: Vec<String>,
    pub shape: Option<TableKind>,
    /// Whether a repeated link is the same link, as in DOT's strict graphs.
    pub is_strict: bool,
    pub measures: Measures<'a>,
    pub details: Details,
    ids: Ids,
    roll: Roll,
    links: Vec<Link>,
    directions: Vec<Direction>,
    /// The fewest links that there can be in the end, doubled, since two arcs may yet become one.
    half_links: usize,
    loops: Vec<NodeId>,
    last_was_loop: bool,
}

impl<'a> Collector<'a> {
    pub fn new(text: &'a str, guesses: &'a Guesses, limits: Limits) -> Self {
        Self {
            text,
            start: text.as_ptr().addr(),
            guesses,
            limits,
            at: 0,
            format: "",
            title: None,
            notices: Vec::new(),
            shape: None,
            is_strict: false,
            measures: Measures::new(guesses),
            details: Details::default(),
            ids: Ids::new(text.len()),
            roll: Roll::default(),
            links: Vec::new(),
            directions: Vec::new(),
            half_links: 0,
            loops: Vec::new(),
            last_was_loop: false,
        }
    }

    /// Blames what follows on the start of `part`, which is a slice of the text being read.
    pub fn seek(&mut self, part: &str) {
        self.at = part.as_ptr().addr().wrapping_sub(self.start);
    }

    /// Lets a reader go on in an altered copy of the text, in which every offset is unchanged.
    pub fn read_copy(&mut self, copy: &str) {
        self.start = copy.as_ptr().addr();
    }

    /// Adds a notice, unless it has been given.
    pub fn notice(&mut self, sentence: &str) {
        if !self.notices.iter().any(|given| given == sentence) {
            self.notices.push(sentence.to_owned());
        }
    }

    /// Keeps the first title that is not blank.
    pub fn offer_title(&mut self, title: &str) {
        if self.title.is_none() && !title.trim().is_empty() {
            self.title = Some(one_line(title).chars().take(200).collect());
        }
    }

    pub fn node_count(&self) -> usize {
        self.ids.len()
    }

    /// The node with this id, in a format where naming a node is enough to make it.
    pub fn node(&mut self, id: &str) -> Result<NodeId, Cause> {
        let node = self.ids.intern(id);
        if self.ids.len() > self.limits.nodes { Err(Cause::TooManyNodes(self.limits.nodes)) } else { Ok(node) }
    }

    pub fn id(&self, node: NodeId) -> &str {
        self.ids.get(node)
    }

    pub fn find(&self, id: &str) -> Option<NodeId> {
        self.ids.find(id)
    }

    pub fn find_each(&self, ids: &[&str], found: &mut [Option<NodeId>]) {
        self.ids.find_each(ids, found);
    }

    /// The node with this id, in a format that lists its nodes. They keep the order of that list.
    pub fn declare(&mut self, id: &str) -> Result<NodeId, Cause> {
        let node = self.node(id)?;
        self.roll.declare(node);
        Ok(node)
    }

    /// A link's end, in a format that lists its nodes. It must be declared before the file is over.
    pub fn refer(&mut self, id: &str) -> Result<NodeId, Cause> {
        let node = self.node(id)?;
        self.roll.refer(node, self.at);
        Ok(node)
    }

    /// Makes the nodes `first`, `first + 1` and so on, in a format that only counts them.
    pub fn numbered_nodes(&mut self, first: usize, count: u64) -> Result<(), Cause> {
        self.expect_nodes(count)?;
        (first..first + count as usize).try_for_each(|number| self.node(&number.to_string()).map(drop))
    }

    /// Refuses a count of nodes that a file announces.
    pub fn expect_nodes(&self, count: u64) -> Result<(), Cause> {
        if count > self.limits.nodes as u64 { Err(Cause::TooManyNodes(self.limits.nodes)) } else { Ok(()) }
    }

    /// Refuses links that are about to come, before any time or memory is spent on them.
    pub fn expect_links(&self, count: u64, direction: Direction) -> Result<(), Cause> {
        let halves = count.saturating_mul(direction.halves() as u64).saturating_add(self.half_links as u64);
        if halves > 2 * self.limits.links as u64 { Err(Cause::TooManyLinks(self.limits.links)) } else { Ok(()) }
    }

    #[inline]
    pub fn link(&mut self, a: NodeId, b: NodeId, direction: Direction) -> Result<(), Cause> {
        self.last_was_loop = a == b;
        if a == b {
            self.loops.push(a);
            return if self.loops.len() > self.limits.links {
                Err(Cause::TooManyLinks(self.limits.links))
            } else {
                Ok(())
            };
        }
        self.expect_links(1, direction)?;
        self.half_links += direction.halves();
        self.links.push(Link { ends: [a, b], bandwidth: None, length: None });
        self.directions.push(direction);
        Ok(())
    }

    /// For a file that says it is directed only after some of its links.
    pub fn direct_earlier_links(&mut self) {
        self.directions.fill(Direction::Directed);
        self.half_links = self.links.len();
    }

    /// An attribute of the latest link.
    pub fn link_attribute(&mut self, name: &str, value: &str) {
        if !self.last_was_loop {
            self.measures.offer(name, value, self.at, &mut self.links);
        }
    }

    pub fn finish(self) -> Result<Reading, ReadError> {
        let Self { ids, mut links, mut notices, roll, .. } = self;
        if let Some((node, at)) = roll.first_undeclared() {
            return Err(ReadError::at(self.text, at, Cause::UnknownNode(quoted(ids.get(node)))));
        }
        let taken = self.measures.finish(self.text, &mut links, &mut notices)?;
        links::drop_directions(&mut links, self.directions, ids.len(), self.is_strict, &mut notices);
        if links.len() > self.limits.links {
            return Err(Cause::TooManyLinks(self.limits.links).into());
        }
        let may_be_mistyped = roll.is_empty() && ids.has_words();
        let (nodes, coordinates) = self.details.finish(ids, &roll, &mut notices);
        if let Some(&first) = self.loops.first() {
            let (loops, name) = (counted(self.loops.len(), "self-loop"), quoted(&nodes[roll.position(first)].name));
            let which = if self.loops.len() == 1 { "" } else { " the first" };
            notices.push(format!("Dropped {loops},{which} at {name}: a link from a node to itself protects nothing."));
        }
        roll.renumber(&mut links);

        let mut network = Network::from(Draft { nodes, links, coordinates, length_attribute: taken.length_with_unit });
        notices.extend(may_be_mistyped.then(|| nodes::case_notice(&network)).flatten());
        let has_parallel = links::settle_parallel(&mut network, self.guesses.merge_parallel, &mut notices);
        let lacking = network.links().filter(|&link| network.bandwidth(link).is_none()).count();
        if taken.bandwidth.is_some() && lacking > 0 {
            let (have, rank) = if lacking == 1 { ("has", "ranks") } else { ("have", "rank") };
            notices.push(format!("{} {have} no bandwidth, and so {rank} below all others.", counted(lacking, "link")));
        }
        Ok(Reading {
            network,
            format: self.format.to_owned(),
            title: self.title,
            notices,
            bandwidth: taken.bandwidth,
            length: taken.length,
            choices: taken.choices,
            has_parallel,
            shape: self.shape,
        })
    }
}
