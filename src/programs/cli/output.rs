//! The pieces that several commands print alike: rows of a summary, and nodes, links and ears in JSON.

use serde::{Serialize, Serializer};

use crate::{Ear, LinkId, Network, NodeId};

pub(super) fn row(heading: &str, value: &str) -> String {
    format!("{heading:<21}{value}")
}

pub(super) fn node_list(network: &Network, nodes: &[NodeId]) -> String {
    listed(nodes.iter().map(|&node| network.name(node).to_owned()))
}

/// The count and the first few.
pub(super) fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 8;
    let count = items.len();
    let first = items.take(SHOWN).collect::<Vec<_>>().join(", ");
    match count {
        0 => "none".to_owned(),
        1..=SHOWN => format!("{count}: {first}"),
        _ => format!("{count}: {first} and {} more", count - SHOWN),
    }
}

/// A JSON array that is written as it is computed, since a network can have a hundred million links.
pub(super) struct Each<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Each<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

pub(super) fn listed_nodes(network: &Network) -> impl Serialize {
    #[derive(Serialize)]
    struct Node<'a> {
        name: &'a str,
    }
    Each(move || network.nodes().map(move |node| Node { name: network.name(node) }))
}

pub(super) fn listed_links(network: &Network) -> impl Serialize {
    #[derive(Serialize)]
    struct Link {
        ends: [NodeId; 2],
        bandwidth: Option<f64>,
        length: f64,
    }
    let link =
        move |link| Link { ends: network.ends(link), bandwidth: network.bandwidth(link), length: network.length(link) };
    Each(move || network.links().map(link))
}

#[derive(Serialize)]
pub(super) struct ListedEar<'a> {
    nodes: &'a [NodeId],
    links: &'a [LinkId],
}

impl<'a> From<Ear<'a>> for ListedEar<'a> {
    fn from(Ear { nodes, links }: Ear<'a>) -> Self {
        Self { nodes, links }
    }
}
