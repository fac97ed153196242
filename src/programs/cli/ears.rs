//! `earmark ears`: an ear decomposition of every link, what follows from it, and the check of a student's own.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser};
use serde::Serialize;

use super::input::{Choice, Input, node_named};
use super::output::{Each, ListedEar, listed, listed_links, listed_nodes, node_list, row};
use super::{Error, printable, progress};
use crate::presentation::homework::Check;
use crate::presentation::words::count;
use crate::{Algorithm, EarDecomposition, LinkId, Network, NodeId, StError, StNumbering};

const ODD_EARS: &str = "odd-ears";
/// The summary lists this many ears, and this many nodes of an st-numbering.
const MOST_LISTED: usize = 50;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The node that the first ear starts from [default: the first name in the largest component]
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    root: Option<String>,
    /// How the ears are chosen
    #[arg(long, value_name = "ID", default_value = "chains", value_parser = algorithm_ids())]
    algorithm: String,
    /// Number the nodes from S to T, so that every other node has a lower and a higher neighbour
    #[arg(long, num_args = 2, value_names = ["S", "T"], allow_negative_numbers = true, action = clap::ArgAction::Set)]
    st: Vec<String>,
    /// Check the decomposition in this text file, one ear a line; the exit status is 3 if it is wrong
    #[arg(long, value_name = "ANSWER")]
    check: Option<PathBuf>,
    /// Print the whole result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

fn algorithm_ids() -> PossibleValuesParser {
    let odd = PossibleValue::new(ODD_EARS).help("Ears with an odd number of links (Lovász)");
    let others = Algorithm::all().map(|algorithm| PossibleValue::new(algorithm.id()).help(algorithm.name));
    PossibleValuesParser::new(others.chain([odd]))
}

/// Why what was asked for does not exist.
#[derive(Serialize)]
#[serde(tag = "kind", content = "nodes", rename_all = "kebab-case")]
enum Obstacle {
    CutNode([NodeId; 1]),
    Barrier(Vec<NodeId>),
}

struct Findings {
    /// `None` if the network has no nodes. Where odd ears do not exist, chains give the bridges and the orientation.
    decomposition: Option<EarDecomposition>,
    obstacles: Vec<Obstacle>,
    numbering: Option<StNumbering>,
    check: Option<Check>,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let subject = args.input.open(&Choice::of_root(args.root.clone()))?;
    let network = &subject.reading.network;
    let mut findings = Findings { decomposition: None, obstacles: Vec::new(), numbering: None, check: None };
    if let Some(root) = subject.root {
        let ears = progress::during("Building the ears", |_| match Algorithm::by_id(&args.algorithm) {
            Some(algorithm) => algorithm.ears(network, root),
            None => Ok(EarDecomposition::odd(network, root).unwrap_or_else(|barrier| {
                findings.obstacles.push(Obstacle::Barrier(barrier.nodes));
                EarDecomposition::chains(network, root)
            })),
        });
        findings.decomposition = Some(ears.map_err(|error| Error::Input(error.to_string()))?);
    }
    if let [s, t] = &args.st[..] {
        match StNumbering::new(network, node_named(network, s)?, node_named(network, t)?) {
            Ok(numbering) => findings.numbering = Some(numbering),
            Err(StError::CutNode(node)) => findings.obstacles.push(Obstacle::CutNode([node])),
            Err(error) => return Err(Error::Input(format!("--st: {error}"))),
        }
    }
    if let Some(path) = &args.check {
        findings.check = Some(Check::new(network, subject.root()?, &read_answer(path)?));
    }
    let written = match args.json {
        true => findings.write_json(network, &args.algorithm, out),
        false => {
            findings.summary(network, &args.algorithm).iter().try_for_each(|it| writeln!(out, "{}", printable(it)))
        }
    };
    // A teacher's script must get its status even if it has stopped reading.
    if findings.check.is_some_and(|check| !check.is_right()) {
        let _ = out.flush();
        return Err(Error::WrongAnswer);
    }
    Ok(written?)
}

/// The text of a file in UTF-8, in UTF-16 with a byte order mark, or else in Windows's Western encoding.
fn read_answer(path: &Path) -> Result<String, Error> {
    let bytes = std::fs::read(path).map_err(|error| Error::Input(format!("{}: {error}", path.display())))?;
    Ok(match encoding_rs::UTF_8.decode(&bytes) {
        (text, _, false) => text.into_owned(),
        _ => encoding_rs::WINDOWS_1252.decode(&bytes).0.into_owned(),
    })
}

impl Findings {
    /// The ears that were asked for, if they exist.
    fn ears(&self) -> Option<&EarDecomposition> {
        self.decomposition.as_ref().filter(|_| !matches!(self.obstacles.first(), Some(Obstacle::Barrier(_))))
    }

    fn summary(&self, network: &Network, algorithm: &str) -> Vec<String> {
        let Some(decomposition) = &self.decomposition else {
            return vec!["The network has no nodes, so it has no ears.".to_owned()];
        };
        let size = format!("{}, {}", count(network.node_count(), "node"), count(network.link_count(), "link"));
        let mut lines = vec![row("Network", &size)];
        if let Some(check) = &self.check {
            let verdict = check.verdict(network);
            lines.push(row("Answer", &verdict.lead));
            lines.extend(check.problems.iter().map(|problem| row("", &problem.why)));
            lines.push(row("", &if check.is_right() { verdict.rest } else { check.openness(network) }));
            lines.push(String::new());
        }
        lines.extend([row("Algorithm", algorithm), row("Root", network.name(decomposition.root()))]);
        let spelled = |nodes: &[NodeId], between: &str| {
            let names: Vec<&str> = nodes.iter().take(MOST_LISTED).map(|&node| network.name(node)).collect();
            names.join(between) + if nodes.len() > MOST_LISTED { " … (--json gives all)" } else { "" }
        };
        if let Some(ears) = self.ears() {
            let total = ears.ears().len();
            lines.push(row("Ears in all", &total.to_string()));
            lines.push(row("Bring a node (QoP)", &ears.qop().to_string()));
            lines.push(row("Open", if ears.is_open() { "yes" } else { "no" }));
            let each = (1..).zip(ears.ears()).take(MOST_LISTED);
            lines.extend(each.map(|(number, ear)| row(&format!("  Ear {number}"), &spelled(ear.nodes, " – "))));
            lines.extend(
                (total > MOST_LISTED).then(|| format!("  and {} more (--json gives all)", total - MOST_LISTED)),
            );
        }
        lines.push(row("Bridges", &listed(decomposition.bridges().iter().map(|&link| network.link_name(link)))));
        lines.push(row("Cut nodes", &node_list(network, decomposition.cut_nodes())));
        if !decomposition.unreachable().is_empty() {
            lines.push(row("Unreachable", &node_list(network, decomposition.unreachable())));
        }
        lines.extend(self.numbering.iter().map(|numbering| row("st-numbering", &spelled(numbering.order(), ", "))));
        lines.extend(self.obstacles.iter().map(|obstacle| match obstacle {
            Obstacle::CutNode([node]) => {
                row("No st-numbering", &format!("{} is a cut node, even with a link from S to T", network.name(*node)))
            }
            Obstacle::Barrier(nodes) => {
                let why = "removing these nodes leaves at least as many pieces of odd size";
                row("No odd ears", &format!("{why} ({})", node_list(network, nodes)))
            }
        }));
        lines
    }

    fn write_json(&self, network: &Network, algorithm: &str, out: &mut dyn Write) -> std::io::Result<()> {
        #[derive(Serialize)]
        struct Json<'a, Nodes, Links, Ears> {
            algorithm: &'a str,
            root: Option<NodeId>,
            nodes: Nodes,
            links: Links,
            ears: Ears,
            qop: usize,
            tails: Vec<Option<NodeId>>,
            bridges: &'a [LinkId],
            cut_nodes: &'a [NodeId],
            unreachable: &'a [NodeId],
            st_numbering: Option<Vec<Option<u32>>>,
            obstacle: Option<&'a Obstacle>,
            #[serde(skip_serializing_if = "Option::is_none")]
            check: Option<serde_json::Value>,
        }
        let decomposition = self.decomposition.as_ref();
        let check = |check: &Check| {
            let problems = check.problems.iter().map(|it| serde_json::json!({"ear": it.ear, "why": it.why}));
            serde_json::json!({"right": check.is_right(), "open": check.is_open(), "problems": Vec::from_iter(problems)})
        };
        let json = Json {
            algorithm,
            root: decomposition.map(EarDecomposition::root),
            nodes: listed_nodes(network),
            links: listed_links(network),
            ears: Each(|| self.ears().into_iter().flat_map(EarDecomposition::ears).map(ListedEar::from)),
            qop: self.ears().map_or(0, EarDecomposition::qop),
            tails: decomposition.map(|decomposition| decomposition.tails(network)).unwrap_or_default(),
            bridges: decomposition.map_or(&[], EarDecomposition::bridges),
            cut_nodes: decomposition.map_or(&[], EarDecomposition::cut_nodes),
            unreachable: decomposition.map_or(&[], EarDecomposition::unreachable),
            st_numbering: self.numbering.as_ref().map(|it| network.nodes().map(|node| it.number(node)).collect()),
            obstacle: self.obstacles.first(),
            check: self.check.as_ref().map(check),
        };
        serde_json::to_writer(&mut *out, &json)?;
        writeln!(out)
    }
}
