//! `earmark propose`: the fewest links that remove every bridge or cut node.

use std::io::Write;

use serde::Serialize;
use serde_json::json;

use super::input::{Choice, Input};
use super::output::{Each, row};
use super::{Error, printable, progress};
use crate::files::formats::counted;
use crate::math::failure::propose;
use crate::math::search::Search;
use crate::presentation::layout;
use crate::{LinkId, Network, NodeId, Protection};

#[derive(clap::Args)]
#[command(mut_arg("algorithm", |arg| arg.help("Protect what this algorithm protects").hide_possible_values(true)))]
pub(super) struct Args {
    /// Remove the bridges (links), or the cut nodes too (nodes) [default: links]
    #[arg(long, value_name = "WHAT", value_parser = ["links", "nodes"], conflicts_with = "algorithm")]
    protect: Option<String>,
    #[command(flatten)]
    choice: Choice,
    /// Print the whole result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Report<N, L> {
    protects: Protection,
    root: NodeId,
    nodes: N,
    links: L,
    bridges: Vec<LinkId>,
    cut_nodes: Vec<NodeId>,
    unreachable: Vec<NodeId>,
    add: Vec<[NodeId; 2]>,
    lower_bound: usize,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let subject = args.input.open(&args.choice)?;
    let network = &subject.reading.network;
    let root = subject.root()?;
    let protects = match args.protect.as_deref() {
        Some("nodes") => Protection::Nodes,
        Some(_) => Protection::Links,
        None => subject.algorithm.protection(),
    };
    let proposal = progress::during("Looking for links", |_| {
        propose(network, root, protects, layout::to_scale(network).as_deref())
    });
    let search = Search::of(network, root);
    let mut cut_nodes = search.cut_nodes();
    cut_nodes.sort_unstable();
    let link = |link| json!({"ends": network.ends(link), "bandwidth": network.bandwidth(link), "length": network.length(link)});
    let report = Report {
        protects,
        root,
        nodes: Each(|| network.nodes().map(|node| json!({"name": network.name(node)}))),
        links: Each(|| network.links().map(link)),
        bridges: search.bridges(),
        cut_nodes,
        unreachable: search.unreachable(),
        add: proposal.links,
        lower_bound: proposal.lower_bound,
    };
    if args.json {
        serde_json::to_writer(&mut *out, &report).map_err(std::io::Error::from)?;
        writeln!(out)?;
    } else {
        for line in summary(network, &report) {
            writeln!(out, "{}", printable(&line))?;
        }
    }
    Ok(())
}

fn summary<N, L>(network: &Network, report: &Report<N, L>) -> Vec<String> {
    let (bridges, cut_nodes) = (counted(report.bridges.len(), "bridge"), counted(report.cut_nodes.len(), "cut node"));
    let mut lines = vec![
        row(
            "Network",
            &format!("{}, {}", counted(network.node_count(), "node"), counted(network.link_count(), "link")),
        ),
        row("Root", network.name(report.root)),
    ];
    if !report.unreachable.is_empty() {
        lines.push(row(
            "Left out",
            &format!("{} that the root cannot reach", counted(report.unreachable.len(), "node")),
        ));
    }
    lines.push(match report.protects {
        Protection::Links if report.cut_nodes.is_empty() => row("To remove", &bridges),
        Protection::Links => row("To remove", &format!("{bridges} (for the {cut_nodes} too, use --protect nodes)")),
        Protection::Nodes => row("To remove", &format!("{bridges}, {cut_nodes}")),
    });
    lines.push(match report.add.len() {
        0 => row("Links to add", "none"),
        count => row("Links to add", &format!("{count} (no fewer than {} can do it)", report.lower_bound)),
    });
    lines.extend(report.add.iter().map(|&[a, b]| format!("  {} – {}", network.name(a), network.name(b))));
    lines
}
