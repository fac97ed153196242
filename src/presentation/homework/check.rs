//! Checks a written decomposition against the definition, and says what is wrong in the student's own terms.

use super::written::{self, WrittenEar};
use crate::math::network::{LinkId, Network, NodeId};
use crate::math::search::Search;
use crate::presentation::drawing::{Annotations, Role};
use crate::presentation::words::{self, Sentence, agree, capital, count};

/// Up to this many links are named one by one, and are always marked.
const FEW_LINKS: usize = 6;

/// An ear as far as it could be followed. `links[i]` joins `nodes[i]` and `nodes[i + 1]`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CheckedEar {
    /// The student's label, or else `ear 2`.
    pub name: String,
    pub nodes: Vec<NodeId>,
    pub links: Vec<LinkId>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    /// The index of the ear at fault, if one is.
    pub ear: Option<usize>,
    pub why: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Check {
    pub ears: Vec<CheckedEar>,
    /// The first wrong ear, then the links left out, then the bridges.
    pub problems: Vec<Problem>,
    /// The links that could be in an ear, and are in none.
    left_out: Vec<LinkId>,
    bridges: Vec<LinkId>,
    /// The index of the first closed ear after the first cycle.
    later_closed: Option<usize>,
    has_islands: bool,
}

/// What the ears so far have built.
struct Built<'a> {
    network: &'a Network,
    bridges: &'a [LinkId],
    has_node: Vec<bool>,
    /// By link: the index of the ear that it is in.
    ear_of: Vec<Option<usize>>,
    ears: Vec<CheckedEar>,
}

impl Check {
    /// Checks an answer for the component in which it starts. `root` stands in if it names no node.
    ///
    /// Books differ on how to start, so the first ear may be a cycle, a single link or a single node.
    pub fn new(network: &Network, root: NodeId, answer: &str) -> Self {
        let written = written::ears(network, answer);
        let start = written.iter().find_map(|ear| ear.nodes.as_ref().ok()?.first().copied()).unwrap_or(root);
        let search = Search::of(network, start);
        let bridges = search.bridges();
        let (has_node, ear_of) = (vec![false; network.node_count()], vec![None; network.link_count()]);
        let mut built = Built { network, bridges: &bridges, has_node, ear_of, ears: Vec::new() };
        let mut problems = Vec::new();
        for (index, ear) in written.into_iter().enumerate() {
            if let Err(why) = built.add(ear)
                && problems.is_empty()
            {
                let why = format!("{} is wrong. {why}", capital(&built.ears[index].name));
                problems.push(Problem { ear: Some(index), why });
            }
        }

        let is_left_out = |&link: &LinkId| {
            let is_wanted = search.number(network.ends(link)[0]).is_some() && bridges.binary_search(&link).is_err();
            is_wanted && built.ear_of[link.index()].is_none()
        };
        let left_out: Vec<LinkId> = network.links().filter(is_left_out).collect();
        let ears = built.ears;
        let unplaced = [
            (ears.is_empty() && !left_out.is_empty()).then(|| "The answer names no ear.".to_owned()),
            (!ears.is_empty() && !left_out.is_empty()).then(|| {
                let hint =
                    if problems.is_empty() { " A single link between two built nodes is an ear too." } else { "" };
                format!("{} in no ear.{hint}", links_are(network, &left_out))
            }),
            (!bridges.is_empty()).then(|| {
                let kind = agree(bridges.len(), "a bridge", "bridges");
                let why = "A bridge lies on no cycle and can be in no ear, so this network has no ear decomposition.";
                format!("{} {kind}. {why}", links_are(network, &bridges))
            }),
        ];
        problems.extend(unplaced.into_iter().flatten().map(|why| Problem { ear: None, why }));

        let first_cycle = usize::from(ears.first().is_some_and(|ear| ear.nodes.len() == 1));
        let is_closed =
            |&index: &usize| !ears[index].links.is_empty() && ears[index].nodes.first() == ears[index].nodes.last();
        let later_closed = (first_cycle + 1..ears.len()).find(is_closed);
        Self {
            ears,
            problems,
            left_out,
            bridges,
            later_closed,
            has_islands: search.visits.len() < network.node_count(),
        }
    }

    pub fn is_right(&self) -> bool {
        self.problems.is_empty()
    }

    /// Whether no ear after the first is closed. A start from a single node does not count as the first.
    pub fn is_open(&self) -> bool {
        self.later_closed.is_none()
    }

    /// The index of the first wrong ear.
    pub fn wrong_ear(&self) -> Option<usize> {
        self.problems.first()?.ear
    }

    /// Says whether the ears, as they are written, are open.
    pub fn openness(&self, network: &Network) -> String {
        match self.later_closed.map(|index| &self.ears[index]) {
            None => "It is open: after the first, every ear has two different ends.".to_owned(),
            Some(ear) => format!("It is not open: {} starts and ends at {}.", ear.name, network.name(ear.nodes[0])),
        }
    }

    /// The ears in colour, with the first wrong one and the links left out marked.
    pub fn annotations(&self) -> Annotations {
        let mut annotations = Annotations::default();
        self.ears.iter().for_each(|ear| _ = annotations.ear(&ear.nodes, &ear.links));
        annotations.counts_from_zero = self.ears.first().is_some_and(|ear| ear.name.ends_with(['0', '₀']));
        if let Some(wrong) = self.wrong_ear() {
            annotations.mark_ear(wrong, Role::Wrong).explain_links(Role::Wrong, "the first wrong ear");
        }
        let role = if self.wrong_ear().is_some() { Role::Strong } else { Role::Wrong };
        // While most links are still to come, marking them would hide the ears.
        if self.left_out.len() <= FEW_LINKS.max(self.ears.iter().map(|ear| ear.links.len()).sum()) {
            annotations.links(role, self.left_out.iter().copied()).explain_links(role, "left out");
        }
        annotations.links(Role::Weak, self.bridges.iter().copied());
        annotations
    }

    /// The verdict in brief, as rows of a table.
    pub fn findings(&self, network: &Network) -> Vec<(&'static str, String)> {
        vec![
            ("First wrong ear", self.wrong_ear().map_or("none", |ear| &self.ears[ear].name).to_owned()),
            ("Links left out", words::list(self.left_out.iter().map(|&link| network.link_name(link)))),
            (
                if self.is_right() { "Open" } else { "Open, as written" },
                if self.is_open() { "yes" } else { "no" }.to_owned(),
            ),
        ]
    }

    pub fn verdict(&self, network: &Network) -> Sentence {
        let whys = self.problems.iter().map(|problem| problem.why.as_str()).collect::<Vec<_>>().join(" ");
        let lead = match self.wrong_ear() {
            Some(_) => "Not yet.",
            None if self.ears.is_empty() && !self.is_right() => "Nothing to check.",
            None if !self.left_out.is_empty() => "Every ear so far is right, but there must be more.",
            None if !self.is_right() => "Your ears are right, and hold every link that can be in one.",
            None => "Right: this is an ear decomposition.",
        };
        if !self.is_right() {
            return Sentence::new(lead, whys);
        }
        let size = match self.ears.first().map(|ear| ear.links.len()) {
            Some(0) => format!("It starts from one node, and adds {}.", count(self.ears.len() - 1, "ear")),
            Some(1) => format!("It starts from one link, and adds {}.", count(self.ears.len() - 1, "ear")),
            _ => format!("It has {}, and every link is in exactly one.", count(self.ears.len(), "ear")),
        };
        let islands = if self.has_islands { " Nodes that no route leads to were left aside." } else { "" };
        Sentence::new(lead, format!("{size} {}{islands}", self.openness(network)))
    }
}

/// The start of a sentence about some links. Many are counted, and not listed.
fn links_are(network: &Network, links: &[LinkId]) -> String {
    let names = words::list(links.iter().map(|&link| network.link_name(link)));
    match links {
        [_] => format!("The link {names} is"),
        [first, ..] if links.len() > FEW_LINKS => {
            format!("{}, such as {}, are", count(links.len(), "link"), network.link_name(*first))
        }
        _ => format!("The links {names} are"),
    }
}

impl Built<'_> {
    /// Adds an ear even if it is wrong, so that the later ones can be drawn, and their links are not missed.
    fn add(&mut self, WrittenEar { label, is_cycle, nodes }: WrittenEar) -> Result<(), String> {
        let index = self.ears.len();
        let is_cycle = is_cycle || index == 0 && label.starts_with('C');
        let name = if label.starts_with(char::is_alphabetic) { label } else { format!("ear {}", index + 1) };
        self.ears.push(CheckedEar { name, nodes: Vec::new(), links: Vec::new() });
        let mut nodes = nodes?;
        if is_cycle && nodes.len() > 2 && nodes.first() != nodes.last() {
            nodes.push(nodes[0]);
        }
        // A cycle may be written from any of its nodes.
        if nodes.len() > 2
            && nodes.first() == nodes.last()
            && let Some(start) = nodes.iter().position(|node| self.has_node[node.index()])
        {
            nodes.pop();
            nodes.rotate_left(start);
            nodes.push(nodes[0]);
        }
        let (followed, fitted) = (self.follow(&nodes), self.fits(&nodes));
        let mut reached = nodes;
        while let Some(node) = reached.pop() {
            if !std::mem::replace(&mut self.has_node[node.index()], true) {
                let ways = self.network.half_edges(node).iter();
                reached.extend(ways.filter(|way| self.bridges.binary_search(&way.link).is_ok()).map(|way| way.to));
            }
        }
        followed.and(fitted)
    }

    /// Finds an unused link for each step of the latest ear.
    fn follow(&mut self, nodes: &[NodeId]) -> Result<(), String> {
        let (network, index) = (self.network, self.ears.len() - 1);
        let mut fault = None;
        self.ears[index].nodes.push(nodes[0]);
        for step in nodes.windows(2) {
            let between = network.links_between(step[0], step[1]);
            let Some(link) = between.min_by_key(|link| self.ear_of[link.index()].is_some()) else {
                fault.get_or_insert(format!("No link joins {} and {}.", network.name(step[0]), network.name(step[1])));
                continue;
            };
            if fault.is_none() {
                self.ears[index].nodes.push(step[1]);
                self.ears[index].links.push(link);
                fault = match self.ear_of[link.index()] {
                    Some(earlier) if earlier == index => Some("comes twice in it.".to_owned()),
                    Some(earlier) => Some(format!("is in {} already.", self.ears[earlier].name)),
                    None => {
                        self.bridges.binary_search(&link).is_ok().then(|| "is a bridge, so it is in no ear.".into())
                    }
                }
                .map(|what| format!("The link {} {what}", network.link_name(link)));
            }
            self.ear_of[link.index()].get_or_insert(index);
        }
        fault.map_or(Ok(()), Err)
    }

    /// Whether the latest ear's ends are built already, and its other nodes are new.
    fn fits(&self, nodes: &[NodeId]) -> Result<(), String> {
        let name = |node: NodeId| self.network.name(node);
        let is_first = self.ears.len() == 1;
        let &[first, ref inner @ .., last] = nodes else {
            return if is_first { Ok(()) } else { Err("It is a single node, and an ear needs a link.".to_owned()) };
        };
        if is_first && first != last && !inner.is_empty() {
            return Err(format!("The first ear must be a cycle, so it must end where it starts, at {}.", name(first)));
        }
        if let Some(end) = [first, last].into_iter().find(|end| !is_first && !self.has_node[end.index()]) {
            let verb = if end == first { "starts" } else { "ends" };
            return Err(format!(
                "It {verb} at {}, which is in no earlier ear. Both ends must be built already.",
                name(end)
            ));
        }
        let mut passed = std::collections::HashSet::from([first, last]);
        for &node in inner {
            if self.has_node[node.index()] {
                return Err(format!(
                    "It runs through {}, which is built already. Only an ear's ends may be.",
                    name(node)
                ));
            } else if !passed.insert(node) {
                return Err(format!("It passes {} twice, and an ear may not cross itself.", name(node)));
            }
        }
        Ok(())
    }
}
