//! A router's table in words, for the page and the terminal.

use crate::math::network::{HalfEdge, Network, NodeId};
use crate::math::routes::{Alternate, Repair, Route};
use crate::math::search::Protection;
use crate::math::trees::Colour;

/// A route's destination; its primary, blue and red next hops; and what is done when a primary one fails.
/// `link_only` is put after a colour that avoids the failed link, but not the neighbour.
pub(crate) fn cells(network: &Network, router: NodeId, route: Route, link_only: &str) -> [String; 5] {
    let [primary, blue, red] = [route.primary(), route.coloured(Colour::Blue), route.coloured(Colour::Red)]
        .map(|hops| next_hops(network, router, hops));
    let repairs: Vec<String> = route.alternates().map(|alternate| repair(alternate, link_only)).collect();
    [network.name(route.destination).to_owned(), primary, blue, red, repairs.join(", ")]
}

/// The neighbours that some links lead to. Of parallel links, `b #2` is the second in the file.
pub(crate) fn next_hops(network: &Network, router: NodeId, hops: &[HalfEdge]) -> String {
    let name = |hop: &HalfEdge| {
        // A hub has many links to look through, and its neighbours have few.
        let mut ends = [router, hop.to];
        ends.sort_by_key(|&end| network.half_edges(end).len());
        let bundle: Vec<_> = network.links_between(ends[0], ends[1]).collect();
        match bundle.iter().position(|&link| link == hop.link).filter(|_| bundle.len() > 1) {
            Some(place) => format!("{} #{}", network.name(hop.to), place + 1),
            None => network.name(hop.to).to_owned(),
        }
    };
    hops.iter().map(name).collect::<Vec<_>>().join(", ")
}

fn repair(alternate: Alternate, link_only: &str) -> String {
    match (alternate.repair, alternate.protects) {
        (Repair::Colour(colour), Some(Protection::Nodes)) => colour.name().to_owned(),
        (Repair::Colour(colour), _) => format!("{}{link_only}", colour.name()),
        (Repair::Parallel, _) => "parallel link".to_owned(),
        (Repair::None, _) => "drop".to_owned(),
    }
}
