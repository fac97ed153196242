//! One sentence for each step: what happened and why, with this network's names and numbers.

use super::planned;
use crate::math::network::{LinkId, NodeId};
use crate::math::search::Protection;
use crate::math::trace::{Event, Flaw, Reason};
use crate::presentation::drawing::Scene;
use crate::presentation::playback::{Run, State};
use crate::presentation::words::{self, Sentence, agree, capital, count};

pub(crate) fn narrate(scene: &Scene) -> Sentence {
    match scene.moment() {
        Some((run, state)) => {
            let of_chains = run.is_chains().then(|| super::chain_narration::narrate(scene, run, state));
            of_chains.flatten().unwrap_or_else(|| Narrator { scene, run, state }.step())
        }
        None => Sentence::new("There are no nodes yet.", "Draw some in Edit, choose a network, or open a file."),
    }
}

struct Narrator<'a> {
    scene: &'a Scene,
    run: &'a Run,
    state: &'a State,
}

impl Narrator<'_> {
    fn name(&self, node: NodeId) -> &str {
        self.run.network.name(node)
    }

    fn beyond(&self, link: LinkId, node: NodeId) -> &str {
        self.name(self.run.network.other_end(link, node))
    }

    fn numbers(&self, node: NodeId) -> (u32, u32) {
        self.state.numbers(node).unwrap_or_default()
    }

    fn step(&self) -> Sentence {
        let Self { run, state, .. } = self;
        let network = &run.network;
        let (lead, rest) = match state.event {
            Event::Start => (
                format!("Only the root, {}, is on the trees.", self.name(run.trees.root())),
                "The aim is a blue and a red route from it to every node, so that no one failure breaks both. First, a depth-first search maps the network.".to_owned(),
            ),
            Event::Visit { node, via: None, .. } => (
                format!("The search starts at {}.", self.name(node)),
                "It gets the search number D = 1. Its lowpoint L, the lowest number that it is known to reach, starts out the same.".to_owned(),
            ),
            Event::Visit { node, via: Some(link), number } => (
                format!("Visit {}: D = {number}.", self.name(node)),
                format!("It is the first neighbour of {} not yet visited, so the link between them is a tree edge. Its lowpoint starts at L = {number}.", self.beyond(link, node)),
            ),
            Event::BackEdge { node, link, lowered } => {
                let (above, lowpoint) = (network.other_end(link, node), self.numbers(node).1);
                let effect = if lowered { "falls to" } else { "is no higher, and stays at" };
                (
                    format!("{} – {} is a back edge.", self.name(node), self.name(above)),
                    format!("It leads to an ancestor with D = {}, so the lowpoint of {} {effect} {lowpoint}.", self.numbers(above).0, self.name(node)),
                )
            }
            Event::Inherit { node, child } => (
                format!("Back at {}, its lowpoint falls to {}.", self.name(node), self.numbers(node).1),
                format!("Whatever its child {} can reach, {} can reach through it.", self.name(child), self.name(node)),
            ),
            Event::Searched => ("The search is done.".to_owned(), self.rules_applied().unwrap_or_else(|| super::verdict::weak_spots(run))),
            Event::Bridge { node, link } => (
                format!("{} joins over a bridge.", self.name(node)),
                format!("{} is the only way there, so both trees must use it, and nothing can protect it.", network.link_name(link)),
            ),
            Event::Part { entry, size } => self.part(entry, size as usize),
            Event::Guess { threshold, low, high, choices, flaw } => {
                let [threshold, low, high] = [threshold, low, high].map(|width| run.unit.show(width));
                let outcome = match flaw {
                    None => "Without the narrower links it is still redundant, so the best is at least this.".to_owned(),
                    Some(flaw) => format!("Without the narrower links, {}, so the best is lower.", self.flaw(flaw)),
                };
                (format!("Try {threshold}: {}.", if flaw.is_none() { "it holds" } else { "too high" }), format!("It is the middle of the {choices} bandwidths left, {low} to {high}. {outcome}"))
            }
            Event::Narrow { threshold } => (
                format!("The best bottleneck{} is {}.", if run.trees.bridges().is_empty() { "" } else { " here" }, run.unit.show(threshold)),
                "No higher threshold leaves enough links. The narrower ones are dropped, and the search starts again on the rest.".to_owned(),
            ),
            Event::Dequeue { node } | Event::Pop { node } => {
                let (store, end) = if matches!(state.event, Event::Pop { .. }) { ("stack", "top") } else { ("queue", "front") };
                let idle = self.moved(|event| matches!(event, Event::Dequeue { .. } | Event::Pop { .. }));
                let skipped = match &idle[..idle.len() - 1] {
                    [] => String::new(),
                    idle => format!(" {} came off first, but {} links led to nothing new.", capital(&words::nodes(network, idle)), agree(idle.len(), "its", "their")),
                };
                (format!("Take node {} off the {end} of the {store}.", self.name(node)), format!("Its links are looked at next, one by one.{skipped}"))
            }
            Event::Enqueue { .. } => self.queued(),
            Event::Push { .. } => {
                let pushed = self.moved(|event| matches!(event, Event::Push { .. }));
                (
                    format!("{} {} on the stack.", capital(&words::nodes(network, &pushed)), agree(pushed.len(), "goes", "go")),
                    format!("{} on the trees now, so later ears can start there.", agree(pushed.len(), "It is", "They are")),
                )
            }
            Event::Mark { node, link } => {
                let why = if network.ends(link).contains(&node) { "starts here" } else { "starts below it" };
                (
                    format!("Mark node {}.", self.name(node)),
                    format!("The back edge {} {why}, so an ear can run through node {}. Marking means that this climb is never repeated. The node waits on the stack.", network.link_name(link), self.name(node)),
                )
            }
            Event::NotMaximal { node, link, child } => (
                format!("Pass over the back edge {}.", network.link_name(link)),
                format!("It is not maximal: below {}, its child {} also gets back to the trees, and that way makes a longer ear.", self.name(node), self.name(child)),
            ),
            Event::Descend { node, link } => {
                let (parent, lowpoint) = (self.beyond(link, node), self.numbers(node).1);
                let why = match state.descent.len() {
                    1 => format!("It is a child of {parent} that is not on the trees, so a new ear starts this way."),
                    _ => format!("Of the children of {parent} it has the least lowpoint, {lowpoint}, so the ear can still get back from there."),
                };
                (format!("Go down to {}.", self.name(node)), why + " It is marked and queued.")
            }
            Event::Found { ear, reason } => {
                let why = if run.trees.has_planned_voltages() { planned::found(run, ear as usize) } else { self.reason(reason) };
                (format!("Ear {} is {}.", state.all_ears + 1, words::path(network, run.trees.ear(ear as usize).nodes)), why)
            }
            Event::Join { ear } => self.joined(ear as usize),
            Event::LinkEar { link } => (
                format!("Ear {} is the single link {}.", state.all_ears, network.link_name(link)),
                "It brings no node, so neither tree uses it.".to_owned(),
            ),
            Event::Turn { .. } | Event::Follow { .. } | Event::Chain | Event::BridgesRead | Event::CutNodesRead => {
                return Sentence::default();
            }
            Event::Done => return super::verdict::result(run),
        };
        Sentence { lead, rest }
    }

    /// How the numbers show the first bridge and the first cut node. `None` if there is neither.
    fn rules_applied(&self) -> Option<String> {
        let (network, trees) = (&self.run.network, &self.run.trees);
        let hangs_by = |link: LinkId, node: &NodeId| self.state.nodes[node.index()].parent == Some(link);
        let more = |all: usize, noun| if all > 1 { format!(" (one of {})", count(all, noun)) } else { String::new() };
        let bridge = trees.bridges().first().and_then(|&link| {
            let below = self.name(network.ends(link).into_iter().find(|end| hangs_by(link, end))?);
            let more = more(trees.bridges().len(), "bridge");
            Some(format!("Node {below} has L = D, so the link {} is a bridge{more}.", network.link_name(link)))
        });
        let cut = trees.cut_nodes().first().and_then(|&node| {
            let (name, number, more) = (self.name(node), self.numbers(node).0, more(trees.cut_nodes().len(), "cut node"));
            let mut children = network.half_edges(node).iter().filter(|way| hangs_by(way.link, &way.to));
            let child = children.find(|way| self.numbers(way.to).1 >= number)?.to;
            Some(match node == trees.root() {
                true => format!("The root, {name}, has more than one child, so it is a cut node{more}."),
                false => format!("Node {name} is a cut node{more}: its child {} has L = {}, which is no less than its own D = {number}.", self.name(child), self.numbers(child).1),
            })
        });
        let far = trees.unreachable();
        let islands = (!far.is_empty()).then(|| format!("No route leads to {}.", words::nodes(network, far)));
        (bridge.is_some() || cut.is_some())
            .then(|| [bridge, cut, islands].into_iter().flatten().collect::<Vec<_>>().join(" "))
    }

    /// The nodes that this step's events of one kind are about.
    fn moved(&self, is_kind: impl Fn(&Event) -> bool) -> Vec<NodeId> {
        let node = |event: &Event| match *event {
            Event::Enqueue { node } | Event::Dequeue { node } | Event::Push { node } | Event::Pop { node } => {
                Some(node)
            }
            _ => None,
        };
        self.run.trace.events_of(self.state.step).iter().filter(|event| is_kind(event)).filter_map(node).collect()
    }

    fn queued(&self) -> (String, String) {
        let queued = self.moved(|event| matches!(event, Event::Enqueue { .. }));
        let why = match queued[..] {
            [entry] if entry == self.state.entry => "The first ear will start there.",
            [first, ..] if !self.state.has(first) => {
                "The stack hands over first the node that is nearest the root. So ears are tried near the trees, and come out short."
            }
            [_] => "It is on the trees now, so later ears can end there.",
            _ => "They are on the trees now, so later ears can end there.",
        };
        let why = if queued.len() == 1 && !self.state.has(queued[0]) {
            "It leaves the stack, and will look for its ear in its turn."
        } else {
            why
        };
        (
            format!(
                "{} {} the queue.",
                capital(&words::nodes(&self.run.network, &queued)),
                agree(queued.len(), "joins", "join")
            ),
            why.to_owned(),
        )
    }

    fn part(&self, entry: NodeId, size: usize) -> (String, String) {
        let trees = &self.run.trees;
        let flaw = if trees.protection() == Protection::Links { "bridge" } else { "cut node" };
        if size == trees.ladder().len() {
            return (
                "Now for the ears.".to_owned(),
                format!("There is no {flaw} among the {size} nodes, so ears alone can bring them all onto the trees."),
            );
        }
        let role = if entry == trees.root() { "" } else { " Its first ear starts there." };
        (
            format!("Next comes the part that begins at node {}.", self.name(entry)),
            format!(
                "The network is handled in parts that have no {flaw}, so that ears can cover each. This one has {size} nodes.{role}"
            ),
        )
    }

    fn flaw(&self, flaw: Flaw) -> String {
        super::verdict::flaw(&self.run.network, flaw)
    }

    fn reason(&self, reason: Reason) -> String {
        match reason {
            Reason::Acceptable { node, link } => format!(
                "{} has no routes yet, but its back edge leads to {}, which has. The rest of the ear climbs the search tree from it, to the first node that has routes.",
                capital(&words::nodes(&self.run.network, &[node])),
                self.beyond(link, node)
            ),
            Reason::Maximal { node, link } => format!(
                "The back edge from {0} leads to {1}, on the trees, and nothing below {0} does, so the ear cannot be made longer.",
                self.name(node),
                self.beyond(link, node)
            ),
            Reason::LowestReach { node, link } => {
                format!(
                    "No child of {} reaches above the ear's start, so the ear ends over its back edge to {}.",
                    self.name(node),
                    self.beyond(link, node)
                )
            }
            Reason::ChildOf { from } => {
                format!(
                    "It leaves {} for a child that is not on the trees, and goes the way of each node's lowpoint until it is back.",
                    self.name(from)
                )
            }
            Reason::NeighbourOf { from } => {
                format!(
                    "It leaves {} for a new neighbour that is not its child, and climbs the search tree until it is back.",
                    self.name(from)
                )
            }
            Reason::Rule => match self.run.algorithm {
                Some(algorithm) => algorithm.rule.to_owned(),
                None => "You chose it: a path of new nodes, with both ends on the trees.".to_owned(),
            },
        }
    }

    fn joined(&self, index: usize) -> (String, String) {
        let ear = self.run.trees.ear(index);
        let lead = format!(
            "Ear {} gets its colours: blue runs {}, and red {}.",
            self.state.all_ears,
            words::path(&self.run.network, &ear.nodes[..ear.links.len()]),
            words::path(&self.run.network, &ear.nodes[1..].iter().rev().copied().collect::<Vec<_>>())
        );
        if self.run.trees.has_planned_voltages() {
            return (lead, planned::joined(self.scene, self.run, index));
        }
        let (blue, red) = (self.name(ear.blue_end()), self.name(ear.red_end()));
        let voltage = |node: NodeId| self.scene.voltages[node.index()].map_or(0, |voltage| voltage.blue);
        let kind = if self.run.trees.protection() == Protection::Links { "blue voltage" } else { "voltage" };
        let why = match ear.is_closed() {
            true => format!("The ear is closed, so both colours enter it from {blue}."),
            false => format!(
                "{blue} has the higher {kind} ({} against {}), so blue enters from {blue} and red from {red}.",
                voltage(ear.blue_end()),
                voltage(ear.red_end())
            ),
        };
        let new = ear.inner().len();
        let who = if new > 3 {
            format!("Its {}", count(new, "new node"))
        } else {
            capital(&words::nodes(&self.run.network, ear.inner()))
        };
        let start = if ear.is_closed() { "" } else { "Node " };
        (lead, format!("{start}{why} {who} {} just below node {blue} in voltage.", agree(new, "goes", "go")))
    }
}
