//! The sentences for Schmidt's chains, which speak of no lowpoints, and of trees only when those are on show.

use crate::math::network::NodeId;
use crate::math::trace::Event;
use crate::presentation::drawing::Scene;
use crate::presentation::playback::{LinkRole, Run, State};
use crate::presentation::words::{self, Sentence, agree, capital, count};

/// `None` for a step that is told as under any other algorithm.
pub(super) fn narrate(scene: &Scene, run: &Run, state: &State) -> Option<Sentence> {
    let network = &run.network;
    let name = |node: NodeId| network.name(node);
    Some(match state.event {
        Event::Start => Sentence::new(
            "The aim is to put every link into an ear.",
            format!(
                "First, a depth-first search from {} sorts the links into tree edges and back edges.",
                name(run.trees.root())
            ),
        ),
        Event::Visit { node, via: None, .. } => Sentence::new(
            format!("The search starts at {}.", name(node)),
            "Nodes are numbered in the order in which it reaches them, so this one gets D = 1.",
        ),
        Event::Visit { node, via: Some(link), number } => Sentence::new(
            format!("Visit {}: D = {number}.", name(node)),
            format!(
                "It is the first neighbour of {} not yet visited, so the link between them is a tree edge.",
                name(network.other_end(link, node))
            ),
        ),
        Event::BackEdge { node, link, .. } => Sentence::new(
            format!("{} – {} is a back edge.", name(node), name(network.other_end(link, node))),
            "It leads up to a node that the search has passed already, so it closes a cycle. It will start one chain.",
        ),
        Event::Searched => {
            let (nodes, links) = run.component_size();
            Sentence::new(
                "The search is done.",
                format!(
                    "Of the {}, {} in the search tree. That leaves {}, and each starts one chain.",
                    count(links, "link"),
                    match nodes - 1 {
                        1 => "1 is".to_owned(),
                        edges => format!("{} are", words::number(edges)),
                    },
                    count(run.ears_in_all(), "back edge")
                ),
            )
        }
        Event::Turn { node } => turn(run, state, node),
        Event::Follow { node, link } => Sentence::new(
            format!("Follow the back edge from {} down to {}.", name(network.other_end(link, node)), name(node)),
            "From there the chain climbs the search tree, until it meets its own start or an earlier chain.",
        ),
        Event::Chain => chain(scene, run, state),
        Event::BridgesRead => match run.trees.bridges() {
            [] => Sentence::new(
                "Every link is in a chain, so there is no bridge.",
                "A link in no chain would lie on no cycle.",
            ),
            bridges => Sentence::new(
                format!(
                    "{} in no chain.",
                    match bridges {
                        [only] => format!("The link {} is", network.link_name(*only)),
                        _ => format!(
                            "The links {} are",
                            words::list(bridges.iter().map(|&link| network.link_name(link)))
                        ),
                    }
                ),
                format!(
                    "No back edge passes over {}.",
                    agree(bridges.len(), "it, so it is a bridge", "them, so they are the bridges")
                ),
            ),
        },
        Event::CutNodesRead => cut_nodes(run),
        Event::Done if !scene.shows_voltages() => {
            let kind = match (run.decomposition.is_open(), run.trees.bridges().is_empty()) {
                _ if run.ears_in_all() == 0 => "There is no cycle, so there is no ear.",
                (true, _) => "Only the first is closed, so this is an open ear decomposition.",
                (_, true) => "A later one is closed, so this ear decomposition is not open.",
                _ => "A bridge is in no ear, so only the pieces between the bridges have ear decompositions.",
            };
            Sentence::new(
                format!("Done: {}.", super::counts::ears(run)),
                format!("{} {kind}", super::counts::formula(run)),
            )
        }
        _ => return None,
    })
}

fn turn(run: &Run, state: &State, node: NodeId) -> Sentence {
    let network = &run.network;
    let goes_down = |to: NodeId| state.numbers(to) > state.numbers(node);
    let back_edges = network.half_edges(node).iter().filter(|way| state.links[way.link.index()] == LinkRole::BackEdge);
    let chains = back_edges.filter(|way| goes_down(way.to)).count();
    let earlier = run.trace.events_of(state.step).iter().filter_map(|event| match *event {
        Event::Turn { node: other } if other != node => Some(other),
        _ => None,
    });
    let skipped = match earlier.collect::<Vec<_>>() {
        skipped if skipped.is_empty() => String::new(),
        skipped => format!(" No back edge goes down from {}.", words::nodes(network, &skipped)),
    };
    Sentence::new(
        format!("In search order, it is now the turn of node {}.", network.name(node)),
        format!(
            "{} down from it, so {} here.{skipped}",
            agree(chains, "One back edge goes", "Several back edges go"),
            if chains == 1 { "one chain starts".to_owned() } else { format!("{chains} chains start") }
        ),
    )
}

fn chain(scene: &Scene, run: &Run, state: &State) -> Sentence {
    let (network, ear) = (&run.network, run.decomposition.ear(state.all_ears - 1));
    let end = network.name(ear.nodes[ear.links.len()]);
    let why = match (ear.inner(), ear.is_closed()) {
        ([], _) => format!(
            "Node {end} is in an earlier chain, so this chain stops at once. It is an ear of one link, and brings no node."
        ),
        (_, true) if state.all_ears == 1 => format!("The chain climbs all the way back to {end}, so it is a cycle."),
        (_, true) => format!("The chain climbs all the way back to {end}: it is closed, though it is not the first."),
        (new, false) => format!(
            "The chain stops at {end}, which is in an earlier chain. It is an open ear, and brings {}.",
            words::nodes(network, new)
        ),
    };
    let colours = match scene.shows_voltages() && !ear.inner().is_empty() {
        true => format!(" Blue enters it from {}.", network.name(run.trees.ear(state.ears - 1).blue_end())),
        false => String::new(),
    };
    Sentence::new(format!("Ear {} is {}.", state.all_ears, words::path(network, ear.nodes)), why + &colours)
}

fn cut_nodes(run: &Run) -> Sentence {
    let (network, cuts) = (&run.network, run.trees.cut_nodes());
    if cuts.is_empty() {
        return Sentence::new(
            "There is no cut node.",
            "A cut node would start a closed chain other than the first, or be an end of a bridge that has another link too.",
        );
    }
    let mut starts: Vec<NodeId> =
        run.decomposition.ears().skip(1).filter(|ear| ear.is_closed()).map(|ear| ear.nodes[0]).collect();
    starts.sort_unstable();
    starts.dedup();
    let ends: Vec<NodeId> = cuts.iter().copied().filter(|node| starts.binary_search(node).is_err()).collect();
    let reason = |nodes: &[NodeId], one, many| {
        (!nodes.is_empty())
            .then(|| format!("{} {}.", capital(&words::nodes(network, nodes)), agree(nodes.len(), one, many)))
    };
    let reasons = [
        reason(&starts, "starts a closed chain other than the first", "each start a closed chain other than the first"),
        reason(
            &ends,
            "is an end of a bridge, and has another link too",
            "are ends of bridges, and have other links too",
        ),
    ];
    Sentence::new(
        format!("{} {}.", capital(&words::nodes(network, cuts)), agree(cuts.len(), "is a cut node", "are cut nodes")),
        reasons.into_iter().flatten().collect::<Vec<_>>().join(" "),
    )
}
