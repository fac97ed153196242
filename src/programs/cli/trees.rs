//! `earmark trees`: the trees, and who survives some failures.

use std::io::Write;

use serde::{Serialize, Serializer};

use super::input::{Choice, Failing, Input};
use super::output::{Each, ListedEar, listed, listed_links, listed_nodes, node_list, row};
use super::{Error, printable, progress};
use crate::files::formats::{Reading, counted};
use crate::math::algorithms::{Goal, LengthBounds, bounds};
use crate::math::failure::Lengthening;
use crate::math::network::bandwidth::Unit;
use crate::math::network::length::Lengths;
use crate::presentation::lengths;
use crate::presentation::lesson::verdict::against_bounds;
use crate::{Algorithm, Colour, Failures, Network, NodeId, Outcome, Protection, Service, Survival, Trees};

/// With more links than this, finding the bounds would take far longer than building the trees.
const MOST_BOUNDED_LINKS: usize = 50_000;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    failing: Failing,
    /// Print the whole result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let subject = args.input.open(&args.choice)?;
    let network = &subject.reading.network;
    let failures = args.failing.failures(network)?;
    if subject.root.is_none() {
        return Ok(write_empty(args, subject.algorithm, out)?);
    }
    let trees = subject.trees()?;
    let failure = (!failures.is_empty()).then(|| Failure::new(network, &trees, &failures));
    if args.json {
        progress::writing(|_| write_json(network, subject.algorithm, &trees, failure, out))?;
    } else {
        let mut lines =
            progress::during("Measuring the trees", |_| summary(&subject.reading, subject.algorithm, &trees));
        lines.extend(failure.iter().flat_map(|failure| failure.summary(network, &failures)));
        for line in lines {
            writeln!(out, "{}", printable(&line))?;
        }
    }
    Ok(())
}

/// A network with no nodes has no root, and trees with nothing on them.
fn write_empty(args: &Args, algorithm: &Algorithm, out: &mut dyn Write) -> std::io::Result<()> {
    if !args.json {
        return writeln!(out, "The network has no nodes, so its trees are empty.");
    }
    let result = serde_json::json!({
        "algorithm": algorithm.id(), "protects": algorithm.protection(), "root": null,
        "nodes": [], "links": [], "ears": [], "blue": [], "red": [], "voltages": {"blue": [], "red": []},
        "qop": 0, "cost": 0, "route_length": 0.0, "total_length": 0.0,
        "bottleneck": null, "bridges": [], "cut_nodes": [], "unreachable": [],
    });
    writeln!(out, "{result}")
}

/// Who is hurt. Each set leaves out the failed and the unreachable nodes.
#[derive(Serialize)]
struct Failure {
    blue_down: Vec<NodeId>,
    red_down: Vec<NodeId>,
    lost_end_to_end: Vec<NodeId>,
    lost_with_switching: Vec<NodeId>,
    cut_off: Vec<NodeId>,
    #[serde(skip)]
    lengthening: Option<Lengthening>,
}

impl Failure {
    fn new(network: &Network, trees: &Trees, failures: &Failures) -> Self {
        let outcome = Outcome::new(network, trees, failures);
        let those = |test: &dyn Fn(NodeId) -> bool| {
            network
                .nodes()
                .filter(|&node| trees.contains(node) && !failures.nodes.contains(&node) && test(node))
                .collect()
        };
        Self {
            blue_down: those(&|node| !outcome.is_intact(Colour::Blue, node)),
            red_down: those(&|node| !outcome.is_intact(Colour::Red, node)),
            lost_end_to_end: outcome.casualties(trees, Survival::EndToEnd),
            lost_with_switching: outcome.casualties(trees, Survival::WithSwitching),
            cut_off: those(&|node| outcome.service(node, Survival::WithSwitching) == Service::CutOff),
            lengthening: Lengthening::of(network, trees, &outcome, Survival::WithSwitching),
        }
    }

    fn summary(&self, network: &Network, failures: &Failures) -> Vec<String> {
        let links = failures.links.iter().map(|&link| network.link_name(link));
        let failed: Vec<String> =
            links.chain(failures.nodes.iter().map(|&node| network.name(node).to_owned())).collect();
        vec![
            String::new(),
            row("Failed", &listed(failed.into_iter())),
            row("Blue path down", &node_list(network, &self.blue_down)),
            row("Red path down", &node_list(network, &self.red_down)),
            row("Lost end to end", &node_list(network, &self.lost_end_to_end)),
            row("Lost with switching", &node_list(network, &self.lost_with_switching)),
            row("Cut off", &node_list(network, &self.cut_off)),
            row("Longer routes", &self.lengthening.map_or("none".to_owned(), |it| lengths::lengthening(network, it))),
        ]
    }
}

fn summary(reading: &Reading, algorithm: &Algorithm, trees: &Trees) -> Vec<String> {
    let network = &reading.network;
    let size = format!("{}, {}", counted(network.node_count(), "node"), counted(network.link_count(), "link"));
    let title = reading.title.as_ref().map_or(String::new(), |title| format!("{title}: "));
    let protects = match (
        trees.protection(),
        trees.bridges().is_empty(),
        trees.cut_nodes().iter().all(|&node| node == trees.root()),
    ) {
        (Protection::Links, true, _) => "any one link failing",
        (Protection::Links, false, _) => "any one link failing, but for the bridges",
        (Protection::Nodes, true, true) => "any one link or node failing, but for the root",
        (Protection::Nodes, ..) => "any one link or node failing, but for the root, bridges and cut nodes",
    };
    let mut lines = vec![
        row("Network", &format!("{title}{size} ({})", reading.format)),
        row("Algorithm", &format!("{} ({})", algorithm.name, algorithm.source)),
        row("Root", network.name(trees.root())),
        row("Protects against", protects),
        row("Ears (QoP)", &trees.qop().to_string()),
        row("Links used (cost)", &trees.cost().to_string()),
    ];
    if network.link_count() <= MOST_BOUNDED_LINKS {
        lines.push(row("Bounds", &against_bounds(trees, bounds(network, trees.root(), trees.protection()))));
    }
    lines.push(row("Lengths", &lengths::origin(network)));
    let is_about_length = matches!(algorithm.goal, Goal::ShortRoutes | Goal::LeastLength);
    if is_about_length || (network.link_count() <= MOST_BOUNDED_LINKS && !Lengths::of(network).are_all_one()) {
        lines.extend(length_rows(network, trees, LengthBounds::of(network, trees.root(), trees.protection())));
    }
    if let Some(attribute) = &reading.bandwidth {
        let least = Unit::of(network).show(trees.bottleneck(network).unwrap_or(f64::NEG_INFINITY));
        lines.push(row("Bottleneck", &format!("{least} (by {attribute})")));
    }
    lines.push(row("Bridges", &listed(trees.bridges().iter().map(|&link| network.link_name(link)))));
    lines.push(row("Cut nodes", &node_list(network, trees.cut_nodes())));
    if !trees.unreachable().is_empty() {
        lines.push(row("Unreachable", &node_list(network, trees.unreachable())));
    }
    lines
}

/// The route length and the total length, each beside its lower bound.
pub(super) fn length_rows(network: &Network, trees: &Trees, bounds: LengthBounds) -> [String; 2] {
    let [routes, total] = lengths::against_bounds(network, trees, bounds);
    [row("Route length", &routes), row("Total length", &total)]
}

fn write_json(
    network: &Network,
    algorithm: &Algorithm,
    trees: &Trees,
    failure: Option<Failure>,
    out: &mut dyn Write,
) -> std::io::Result<()> {
    use serde::ser::SerializeMap;

    #[derive(Serialize)]
    struct Voltages {
        blue: Vec<Option<u32>>,
        red: Vec<Option<u32>>,
    }

    let (blue, red) = trees.voltages().into_iter().map(|both| both.map(|both| (both.blue, both.red)).unzip()).unzip();
    let mut serializer = serde_json::Serializer::new(std::io::BufWriter::new(&mut *out));
    let mut result = serializer.serialize_map(None)?;
    result.serialize_entry("algorithm", algorithm.id())?;
    result.serialize_entry("protects", &trees.protection())?;
    result.serialize_entry("root", &trees.root())?;
    result.serialize_entry("nodes", &listed_nodes(network))?;
    result.serialize_entry("links", &listed_links(network))?;
    result.serialize_entry("ears", &Each(|| trees.ears().map(ListedEar::from)))?;
    for colour in Colour::BOTH {
        result.serialize_entry(colour.name(), &Each(|| network.nodes().map(|node| trees.link_into(colour, node))))?;
    }
    result.serialize_entry("voltages", &Voltages { blue, red })?;
    result.serialize_entry("qop", &trees.qop())?;
    result.serialize_entry("cost", &trees.cost())?;
    result.serialize_entry("route_length", &trees.route_length(network))?;
    result.serialize_entry("total_length", &trees.total_length(network))?;
    result.serialize_entry("bottleneck", &trees.bottleneck(network))?;
    result.serialize_entry("bridges", trees.bridges())?;
    result.serialize_entry("cut_nodes", trees.cut_nodes())?;
    result.serialize_entry("unreachable", trees.unreachable())?;
    if let Some(failure) = failure {
        result.serialize_entry("failure", &failure)?;
    }
    result.end()?;
    let mut buffer = serializer.into_inner();
    writeln!(buffer)?;
    buffer.flush()
}
