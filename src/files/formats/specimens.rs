//! A network in every format that we read, for tests and benchmarks. Its nodes must be named 1, 2, 3 and so on.

use std::fmt::Write;

use crate::files::export::{self, Table};
use crate::math::network::Network;

type Writer = fn(&Network) -> String;

/// Each format's name, which starts with what its reader calls it, and its writer.
pub(crate) const SPECIMENS: [(&str, Writer); 18] = [
    ("edge list", |network| links(network, |a, b, width| format!("{a} {b} {width}\n"))),
    ("edge list, named", |network| links(network, |a, b, width| format!("n{a} n{b} {width}\n"))),
    ("edge list, long names", |network| {
        links(network, |a, b, width| format!("north.router.{a} north.router.{b} {width}\n"))
    }),
    ("CSV", |network| export::write(Table::Csv, network, &[], None)),
    ("GraphML", |network| export::write(Table::GraphMl, network, &[], None)),
    ("DOT", |network| export::write(Table::Dot, network, &[], None)),
    ("GML", |network| {
        let nodes = nodes(network, |id| format!("node [ id {id} label \"{id}\" ]\n"));
        let links = links(network, |a, b, width| format!("edge [ source {a} target {b} value {width} ]\n"));
        format!("graph [\n{nodes}{links}]\n")
    }),
    ("GEXF", |network| {
        let nodes = nodes(network, |id| format!("<node id=\"{id}\" label=\"{id}\"/>\n"));
        let links = links(network, |a, b, width| format!("<edge source=\"{a}\" target=\"{b}\" weight=\"{width}\"/>\n"));
        format!("<gexf><graph><nodes>\n{nodes}</nodes><edges>\n{links}</edges></graph></gexf>\n")
    }),
    ("node-link JSON", |network| json(network, "", "")),
    ("Cytoscape JSON", |network| format!("{{\"elements\":{}}}", json(network, "{\"data\":", "}"))),
    ("Matrix Market", |network| {
        let (size, count) = (network.node_count(), network.link_count());
        let entries = links(network, |a, b, width| format!("{} {} {width}\n", a.max(b), a.min(b)));
        format!("%%MatrixMarket matrix coordinate real symmetric\n{size} {size} {count}\n{entries}")
    }),
    ("Pajek", |network| {
        let (nodes, links) = (
            nodes(network, |id| format!("{id} \"{id}\"\n")),
            links(network, |a, b, width| format!("{a} {b} {width}\n")),
        );
        format!("*Vertices {}\n{nodes}*Arcs\n{links}", network.node_count())
    }),
    ("SNDlib", |network| {
        let nodes = nodes(network, |id| format!("{id} ( {} 50 )\n", id % 90));
        let links = links(network, |a, b, width| format!("L ( {a} {b} ) {width} 0 0 0 ( )\n"));
        format!("?SNDlib native format\nNODES (\n{nodes})\nLINKS (\n{links})\n")
    }),
    ("SNDlib XML", |network| {
        let nodes = nodes(network, |id| format!("<node id=\"{id}\"/>\n"));
        let links = links(network, |a, b, width| {
            let module = format!("<preInstalledModule><capacity>{width}</capacity></preInstalledModule>");
            format!("<link><source>{a}</source><target>{b}</target>{module}</link>\n")
        });
        format!(
            "<network><networkStructure><nodes>\n{nodes}</nodes><links>\n{links}</links></networkStructure></network>\n"
        )
    }),
    ("BRITE", |network| {
        let (size, count) = (network.node_count(), network.link_count());
        let nodes = nodes(network, |id| format!("{id} {id} 0 1 1 -1 RT_NODE\n"));
        let links = links(network, |a, b, width| format!("0 {a} {b} 1 1 {width} -1 -1 E_RT U\n"));
        format!("Topology: ( {size} Nodes, {count} Edges )\nNodes: ( {size} )\n{nodes}Edges: ( {count} )\n{links}")
    }),
    ("sparse6", sparse6),
    ("graph6", |network| {
        let joined =
            |b| network.nodes().take_while(move |&a| a < b).map(move |a| network.links_between(b, a).next().is_some());
        six_bits(">>graph6<<", network, network.nodes().flat_map(joined).collect(), false)
    }),
    ("adjacency matrix", |network| {
        let mut text = String::new();
        for node in network.nodes() {
            let mut row = vec![0.0; network.node_count()];
            network
                .half_edges(node)
                .iter()
                .for_each(|half_edge| row[half_edge.to.index()] = network.bandwidth(half_edge.link).unwrap_or(1.0));
            row.iter().for_each(|width| write!(text, "{width} ").unwrap());
            text.push('\n');
        }
        text
    }),
];

fn nodes(network: &Network, line: impl Fn(usize) -> String) -> String {
    (1..=network.node_count()).map(line).collect()
}

fn links(network: &Network, line: impl Fn(usize, usize, f64) -> String) -> String {
    let line = |link| {
        let [a, b] = network.ends(link).map(|end| end.index() + 1);
        line(a, b, network.bandwidth(link).unwrap_or(1.0))
    };
    network.links().map(line).collect()
}

fn json(network: &Network, before: &str, after: &str) -> String {
    let nodes = nodes(network, |id| format!("\n{before}{{\"id\":{id}}}{after},"));
    let links =
        links(network, |a, b, width| format!("\n{before}{{\"source\":{a},\"target\":{b},\"weight\":{width}}}{after},"));
    format!("{{\"nodes\":[{}],\"edges\":[{}]}}", nodes.trim_end_matches(','), links.trim_end_matches(','))
}

fn sparse6(network: &Network) -> String {
    let width = usize::BITS - (network.node_count() - 1).leading_zeros();
    let mut bits = Vec::new();
    for node in network.nodes() {
        // A jump to the node (or a self-loop on node 0, which is left out), then its links to earlier ones.
        let earlier = network.half_edges(node).iter().map(|half_edge| half_edge.to).filter(|&to| to < node);
        for other in Some(node).filter(|node| node.index() > 0).into_iter().chain(earlier) {
            bits.push(false);
            bits.extend((0..width).rev().map(|place| other.index() >> place & 1 == 1));
        }
    }
    six_bits(">>sparse6<<:", network, bits, true)
}

fn six_bits(header: &str, network: &Network, bits: Vec<bool>, padding: bool) -> String {
    let size = (0..6).rev().map(|place| (network.node_count() as u64 >> (6 * place)) as u8 & 63);
    let data =
        bits.chunks(6).map(|six| (0..6).fold(0, |byte, at| byte << 1 | u8::from(*six.get(at).unwrap_or(&padding))));
    format!("{header}~~{}\n", size.chain(data).map(|six| char::from(six + b'?')).collect::<String>())
}
