//! What every reader reports to, and the rules that turn its report into a network.

mod cables;
mod ids;
mod links;
mod measure;
mod measures;
mod nodes;
mod ranks;

use super::error::{Cause, ReadError};
use super::guesses::{Guesses, TableKind};
use super::limits::Limits;
use super::preview::Preview;
use super::reading::Reading;
use super::wording::{counted, quoted};
use crate::math::network::{Draft, Link, Network, NodeId};
use cables::Cables;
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
    /// What the file's name ends in, in lower case. It only breaks ties.
    pub extension: &'a str,
    /// The byte offset that an error is blamed on. Readers keep it up to date.
    pub at: usize,
    pub format: &'static str,
    pub title: Option<String>,
    pub notices: Vec<String>,
    pub shape: Option<TableKind>,
    pub preview: Option<Box<Preview>>,
    is_doubtful: bool,
    cables: Cables,
    /// Each earlier link that was named again, and the link that stands for that mention.
    repeats: Vec<[usize; 2]>,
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
    pub fn new(text: &'a str, extension: &'a str, guesses: &'a Guesses, limits: Limits) -> Self {
        Self {
            text,
            start: text.as_ptr().addr(),
            guesses,
            limits,
            extension,
            at: 0,
            format: "",
            title: None,
            notices: Vec::new(),
            shape: None,
            preview: None,
            is_doubtful: false,
            cables: Cables::default(),
            repeats: Vec::new(),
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

    /// Lets a reader go on in an altered copy of the text from [`at`](Self::at) on, in which offsets are unchanged.
    pub fn read_copy(&mut self, copy: &str) {
        self.start = copy.as_ptr().addr().wrapping_sub(self.at);
    }

    /// Adds a notice of a guess that may well be wrong. The page then shows a table before opening it.
    pub fn doubt(&mut self, sentence: &str) {
        self.is_doubtful = true;
        self.notice(sentence);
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
        let node = self.ids.intern(&nodes::normalised(id));
        if self.ids.len() > self.limits.nodes { Err(Cause::TooManyNodes(self.limits.nodes)) } else { Ok(node) }
    }

    pub fn id(&self, node: NodeId) -> &str {
        self.ids.get(node)
    }

    pub fn find(&self, id: &str) -> Option<NodeId> {
        self.ids.find(&nodes::normalised(id))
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

    /// How many links have been reported, self-loops aside.
    pub fn link_count(&self) -> usize {
        self.links.len()
    }

    /// Names an earlier link again, so that the attributes which follow replace its own.
    pub fn repeat_link(&mut self, earlier: usize) -> Result<(), Cause> {
        let [a, b] = self.links[earlier].ends;
        self.repeats.push([earlier, self.links.len()]);
        self.link(a, b, Direction::Directed)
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

    /// The ports at the two ends of the latest link. Either may be empty.
    pub fn ports(&mut self, ports: [&str; 2]) {
        if !self.last_was_loop && !self.links.is_empty() {
            self.cables.add(self.links.len() - 1, ports);
        }
    }

    /// Applies the rules, unless the reader has failed.
    pub fn finish(mut self, outcome: Result<(), Cause>) -> Result<Reading, ReadError> {
        let preview = self.preview.take();
        match outcome.map_err(|cause| ReadError::at(self.text, self.at, cause)).and_then(|()| self.into_reading()) {
            Ok(reading) => Ok(Reading { preview, ..reading }),
            Err(mut error) => {
                error.preview = preview;
                Err(error)
            }
        }
    }

    fn into_reading(self) -> Result<Reading, ReadError> {
        let Self { ids, mut links, mut directions, mut notices, roll, .. } = self;
        if let Some((node, at)) = roll.first_undeclared() {
            return Err(ReadError::at(self.text, at, Cause::UnknownNode(quoted(ids.get(node)))));
        }
        let taken = self.measures.finish(self.text, &mut links, &mut notices)?;
        self.cables.pair(&mut links, &mut directions, &mut notices);
        links::drop_repeats(&mut links, &mut directions, &self.repeats);
        let mirroring = links::Mirroring::of(&links, &directions, ids.len(), self.guesses.both_ways);
        links::drop_directions(&mut links, directions, ids.len(), self.is_strict, mirroring, &mut notices);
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
        let lacking = || network.links().filter(|&link| network.bandwidth(link).is_none()).count();
        if taken.bandwidth.is_some()
            && let lacking @ 1.. = lacking()
        {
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
            both_ways: mirroring.choice(),
            is_doubtful: self.is_doubtful || mirroring.is_doubtful,
            ..Reading::default()
        })
    }
}
