//! What happens to a packet, and why, in sentences.

use super::{Findings, Question};
use crate::math::network::length::Lengths;
use crate::math::network::{Network, NodeId};
use crate::math::routes::{Coverage, Fate, Hop, Repair, Side, Trip, Turn};
use crate::math::trees::Colour;
use crate::presentation::document::Traffic;
use crate::presentation::lengths::longer;
use crate::presentation::words::{self, Sentence, number, out_of, percent};

/// The sentence that goes with a [`picture`](super::picture).
pub(crate) fn tell(
    question: &Question,
    traffic: Traffic,
    findings: &Findings,
    coverage: Option<&Coverage>,
) -> Sentence {
    let network = &question.network;
    match (traffic, &findings.trip) {
        (Traffic::Directed, _) => Sentence::new(
            "The ears give every link a direction.",
            format!(
                "Clockwise from the root, {}, every arrow leads to a higher number, or back to the root or a cut node. \
                 Blue arrives along the arrows, and red against them.",
                network.name(question.root)
            ),
        ),
        (Traffic::LoopFree, _) => without_ears(network, findings, coverage),
        (_, None) => prompt(question, findings),
        (Traffic::Colours, Some(trip)) => {
            let [blue, red] = findings.coloured.each_ref().map(|hops| {
                format!("{} ({})", path(network, trip.ends[0], hops), Lengths::of(network).show(length(network, hops)))
            });
            Sentence::new(
                "Two routes that share only what every route must.",
                format!("The blue one is {blue}. The red one is {red}."),
            )
        }
        (_, Some(trip)) => self::trip(question, trip),
    }
}

fn prompt(question: &Question, findings: &Findings) -> Sentence {
    let name = |node| question.network.name(node);
    if let Some(far) = question.ends.into_iter().flatten().find(|end| !findings.order.contains(end)) {
        return Sentence::new(
            format!("No route joins {} and the root, {}.", name(far), name(question.root)),
            "Routes are worked out for the root's component. Pick another node, or make this one the root.",
        );
    }
    match question.ends {
        [None, _] => Sentence::new(
            "Click the node that sends the packet.",
            "Every node is a router here, with a blue and a red route to every other, as under RFC 7811.",
        ),
        [Some(from), _] => Sentence::new(format!("The packet starts at {}.", name(from)), "Click its destination."),
    }
}

fn length(network: &Network, hops: &[Hop]) -> f64 {
    hops.iter().fold(0.0, |sum, hop| sum + network.length(hop.link))
}

fn path(network: &Network, start: NodeId, hops: &[Hop]) -> String {
    words::path(network, &[start].into_iter().chain(hops.iter().map(|hop| hop.to)).collect::<Vec<_>>())
}

/// What becomes of a packet.
pub(crate) fn trip(question: &Question, trip: &Trip) -> Sentence {
    let (network, [from, to]) = (&*question.network, trip.ends);
    let (name, lengths) = (|node| network.name(node), Lengths::of(network));
    let (shortest, taken) = (length(network, &trip.shortest), length(network, &trip.taken));
    match (trip.fate, trip.turns.last()) {
        (Fate::NotSent, _) => {
            Sentence::new(format!("{} has failed, and sends nothing.", name(from)), "Click it to repair it.")
        }
        (Fate::Delivered, None) => Sentence::new(
            format!("The packet takes the shortest path: {}.", lengths.show(shortest)),
            format!("It runs {}. Click a link or a node on its way to fail it.", path(network, from, &trip.taken)),
        ),
        (Fate::Delivered, Some(turn)) => {
            let (router, neighbour) = (name(turn.blocked.from), name(turn.blocked.to));
            let (onto, why) = match turn.repair {
                Repair::Colour(colour) => (colour.name(), why(network, turn, colour, to)),
                _ => ("a parallel link", "No route can avoid that neighbour.".to_owned()),
            };
            let growth = format!("{} against {}", lengths.number(taken), lengths.show(shortest));
            Sentence::new(
                format!("{router} finds the way to {neighbour} down, and turns the packet onto {onto}."),
                format!("{why} The trip is {}: {growth}.", longer(taken, shortest)),
            )
        }
        (Fate::Dropped { blocked, is_connected }, _) => {
            let why = match (is_connected, blocked.colour) {
                _ if question.failures().nodes.contains(&to) => format!("Its destination, {}, has failed.", name(to)),
                (false, _) => format!("No route at all is left from {} to {}.", name(from), name(to)),
                (true, Some(colour)) => format!(
                    "It is marked {}, and meets a second failure. Some route is left, but a packet turns only once, or it might loop.",
                    colour.name()
                ),
                (true, None) => {
                    "Its alternate has failed too. Some route is left, but the table holds only one alternate."
                        .to_owned()
                }
            };
            Sentence::new(
                format!("{} finds the way to {} down, and drops the packet.", name(blocked.from), name(blocked.to)),
                why,
            )
        }
    }
}

/// The whole way of a packet that was turned, and where to see the order that its [`trip`] speaks of.
pub(crate) fn detour(question: &Question, trip: &Trip) -> Option<String> {
    let way = path(&question.network, trip.ends[0], &trip.taken);
    (!trip.turns.is_empty()).then(|| format!("It runs {way}. For the ears' order, show “The directed network”."))
}

/// What the router that turned the packet would have done without ears. `None` if no router turned it.
pub(crate) fn loop_free_alternate(question: &Question, trip: &Trip) -> Option<String> {
    let (network, turn, failures) = (&*question.network, trip.turns.last()?, question.failures());
    let router = network.name(turn.blocked.from);
    let Some(first) = turn.loop_free.first() else {
        return Some(format!("Without ears, {router} has no loop-free alternate for this packet's link."));
    };
    let so_far = trip.taken.iter().take_while(|hop| hop.from != turn.blocked.from).count();
    let whole = length(network, &trip.taken[..so_far]) + length(network, &turn.loop_free);
    let is_down = |hop: &Hop| failures.links.contains(&hop.link) || failures.nodes.contains(&hop.to);
    let outcome = match turn.loop_free.iter().any(is_down) {
        true => "But the shortest path from there meets a failure too.".to_owned(),
        false => format!("The trip would be {}.", Lengths::of(network).show(whole)),
    };
    let neighbour = network.name(first.to);
    Some(format!("Without ears, {router} could hand this packet to {neighbour}, its loop-free alternate. {outcome}"))
}

/// Why a colour is sure to get round a failure. The cases are those of the RFC's section 5.8.
fn why(network: &Network, turn: &Turn, colour: Colour, destination: NodeId) -> String {
    let [router, neighbour, proxy] = [turn.blocked.from, turn.blocked.to, turn.proxy].map(|node| network.name(node));
    let (colour, way) = (colour.name(), if colour == Colour::Blue { "along" } else { "against" });
    // Past a cut node, the argument is about the cut node and not the destination.
    let proxy =
        if turn.proxy == destination { proxy.to_owned() } else { format!("{proxy}, which every route must pass,") };
    match (turn.side, turn.neighbour_side) {
        _ if turn.blocked.to == destination => {
            format!("Its {colour} route to {neighbour} does not use the failed link.")
        }
        _ if turn.blocked.to == turn.proxy => {
            format!("Every route passes {neighbour}, but the {colour} one gets there without the failed link.")
        }
        (Side::Neither, _) => format!(
            "The ears put {proxy} neither before nor after {router} in their order, so {colour} sets out away from {neighbour}."
        ),
        (target, other) if target == other => {
            format!(
                "The {colour} route runs {way} the ears' order, and gets to {proxy} before it could meet {neighbour}."
            )
        }
        _ => {
            format!("The {colour} route runs {way} the ears' order, and gets to {proxy} without coming to {neighbour}.")
        }
    }
}

fn without_ears(network: &Network, findings: &Findings, coverage: Option<&Coverage>) -> Sentence {
    let lead = match coverage.filter(|coverage| coverage.tried > 0) {
        Some(&Coverage { tried, loop_free, ears, .. }) => format!(
            "Without ears, {} of routes have an alternate. With them, {} do{}.",
            percent(loop_free, tried),
            percent(ears, tried),
            if ears < tried { ": all but those that start over a bridge" } else { "" }
        ),
        None => "Without ears, a router needs a loop-free alternate.".to_owned(),
    };
    let what = "A loop-free alternate is a neighbour whose own shortest path does not come back.";
    let Some((table, _)) = &findings.table else {
        return Sentence::new(lead, format!("{what} Click a router to see where it has none."));
    };
    let (router, all) = (network.name(table.router), findings.order.len() - 1);
    let lack = match findings.unprotected().len() {
        0 => format!("one for all {} destinations", number(all)),
        some => format!("none for {} destinations", out_of(some, all)),
    };
    Sentence::new(lead, format!("{what} {router} has {lack}. Click another router to see its own."))
}
