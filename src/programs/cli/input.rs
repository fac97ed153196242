//! The file, root, algorithm and failures that several commands take.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser};

use super::subject::Subject;
use super::{Error, printable};
use crate::files::formats::{self, Format, Guesses, Limits, TableKind};
use crate::presentation::document::{Document, saved};
use crate::{Algorithm, Failures, Network, NodeId};

/// The file, and the answers to what its reader would guess.
#[derive(clap::Args)]
pub(super) struct Input {
    /// The network: GraphML, GML, GEXF, DOT, JSON, CSV, Excel, an edge list and more; - for standard input
    file: PathBuf,
    /// Take this attribute or column as the bandwidth ("" for none)
    #[arg(long, value_name = "ATTRIBUTE", help_heading = "Reading the file")]
    bandwidth: Option<String>,
    /// Take this attribute or column as the length ("" for none)
    #[arg(long, value_name = "ATTRIBUTE", help_heading = "Reading the file")]
    length: Option<String>,
    /// Make parallel links one, with the sum of their bandwidths
    #[arg(long, help_heading = "Reading the file")]
    merge_parallel: bool,
    /// Read a grid of numbers as an adjacency matrix or as an edge list
    #[arg(long, value_parser = ["matrix", "list"], help_heading = "Reading the file")]
    shape: Option<String>,
    /// Read the file in this format, whatever it looks like
    #[arg(long, value_name = "NAME", value_parser = format_names(), help_heading = "Reading the file")]
    format: Option<String>,
    /// Take these two columns for a link's ends, by heading or by number from 1; in JSON, these two keys
    #[arg(long, num_args = 2, value_names = ["A", "B"], action = clap::ArgAction::Set, help_heading = "Reading the file")]
    ends: Option<Vec<String>>,
    /// Take a table's first row for a header
    #[arg(long, conflicts_with = "no_header", help_heading = "Reading the file")]
    header: bool,
    /// Take a table's first row for a link, and not for a header or a count
    #[arg(long, help_heading = "Reading the file")]
    no_header: bool,
    /// Take a line and its reverse for one link, listed from both ends
    #[arg(long, conflicts_with = "no_both_ways", help_heading = "Reading the file")]
    both_ways: bool,
    /// Take a line and its reverse for two parallel links
    #[arg(long, help_heading = "Reading the file")]
    no_both_ways: bool,
    /// Read this sheet of a workbook
    #[arg(long, value_name = "NAME", help_heading = "Reading the file")]
    sheet: Option<String>,
}

impl Input {
    /// Reads the file, prints its notices to standard error, and applies the choices to it.
    pub fn open(&self, choice: &Choice) -> Result<Subject, Error> {
        let shown = if self.is_standard_input() { "standard input".into() } else { self.file.to_string_lossy() };
        let mut subject = self.read(&shown).map_err(|error| Error::Input(format!("{shown}: {error}")))?;
        for notice in &subject.reading.notices {
            // A closed standard error is no reason to withhold the result.
            let _ = writeln!(std::io::stderr(), "note: {}", printable(notice));
        }
        if let Some(name) = &choice.root {
            subject.root = Some(node_named(&subject.reading.network, name)?);
        }
        subject.algorithm = choice.algorithm.as_deref().and_then(Algorithm::by_id).unwrap_or(subject.algorithm);
        Ok(subject)
    }

    fn read(&self, shown: &str) -> Result<Subject, Box<dyn std::error::Error>> {
        let limits = Limits::COMMAND_LINE;
        let bytes = self.bytes(limits)?;
        if let Some(text) = saved::text_of(&bytes) {
            return Ok(saved::read(&text, limits)?.document.into());
        }
        let reading = super::progress::during("Reading the file", |_| {
            formats::read_with(&bytes, shown, &self.guesses(), limits)
        })?;
        let file_name = self.file.file_name().filter(|_| !self.is_standard_input()).unwrap_or_default();
        Ok(Subject {
            title: Document::title_for(reading.title.as_deref(), &file_name.to_string_lossy()),
            root: reading.network.default_root(),
            algorithm: Algorithm::standard(),
            positions: None,
            reading,
        })
    }

    fn guesses(&self) -> Guesses {
        let answer = |yes: bool, no: bool| (yes || no).then_some(yes);
        Guesses {
            bandwidth: self.bandwidth.clone(),
            length: self.length.clone(),
            merge_parallel: self.merge_parallel,
            shape: self
                .shape
                .as_deref()
                .map(|shape| if shape == "matrix" { TableKind::Matrix } else { TableKind::List }),
            format: self.format.as_deref().and_then(Format::named),
            ends: self.ends.clone().and_then(|ends| ends.try_into().ok()),
            header: answer(self.header, self.no_header),
            both_ways: answer(self.both_ways, self.no_both_ways),
            sheet: self.sheet.clone(),
        }
    }

    fn is_standard_input(&self) -> bool {
        self.file == Path::new("-")
    }

    fn bytes(&self, limits: Limits) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let mut bytes = Vec::new();
        // A pipe has no size to check, so reading stops one byte past the limit.
        let most = limits.bytes as u64 + 1;
        if self.is_standard_input() {
            std::io::stdin().lock().take(most).read_to_end(&mut bytes)?;
        } else {
            let file = File::open(&self.file)?;
            let size = file.metadata()?.len();
            limits.check_size(size)?;
            bytes.reserve_exact(size as usize);
            file.take(most).read_to_end(&mut bytes)?;
        }
        Ok(bytes)
    }
}

fn format_names() -> PossibleValuesParser {
    PossibleValuesParser::new(Format::ALL.map(|(_, name, description)| PossibleValue::new(name).help(description)))
}

/// Which trees to build.
#[derive(clap::Args)]
pub(super) struct Choice {
    /// The node that the trees lead from [default: the first name in the largest component]
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    root: Option<String>,
    /// How the ears are chosen [default: qop]
    #[arg(long, value_name = "ID", value_parser = algorithm_ids())]
    algorithm: Option<String>,
}

impl Choice {
    /// For a command that builds no trees, and so takes no algorithm.
    pub fn of_root(root: Option<String>) -> Self {
        Self { root, algorithm: None }
    }
}

fn algorithm_ids() -> PossibleValuesParser {
    let described = |algorithm: &Algorithm| {
        PossibleValue::new(algorithm.id()).help(format!("{} ({})", algorithm.name, algorithm.source))
    };
    PossibleValuesParser::new(Algorithm::all().map(described))
}

/// What to fail.
#[derive(clap::Args)]
pub(super) struct Failing {
    /// Fail the link between two nodes; repeat it to fail the next parallel link
    #[arg(long, num_args = 2, value_names = ["A", "B"], allow_negative_numbers = true)]
    fail_link: Vec<String>,
    /// Fail a node; can be repeated
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    fail_node: Vec<String>,
}

impl Failing {
    pub fn failures(&self, network: &Network) -> Result<Failures, Error> {
        let mut failures = Failures::default();
        for [a, b] in self.fail_link.as_chunks().0 {
            let ends = (node_named(network, a)?, node_named(network, b)?);
            let between = || network.links_between(ends.0, ends.1);
            let link = between().find(|link| !failures.links.contains(link)).ok_or_else(|| {
                Error::Input(match between().count() {
                    0 => format!("no link joins \"{a}\" and \"{b}\""),
                    _ => format!("every link between \"{a}\" and \"{b}\" has been failed already"),
                })
            })?;
            failures.links.insert(link);
        }
        for name in &self.fail_node {
            failures.nodes.insert(node_named(network, name)?);
        }
        Ok(failures)
    }
}

pub(super) fn node_named(network: &Network, name: &str) -> Result<NodeId, Error> {
    network.node_named(name).ok_or_else(|| {
        let names = || network.by_name().iter().map(|&node| network.name(node));
        let lower = name.trim().to_lowercase();
        let alike = names().find(|other| other.to_lowercase() == lower);
        let hint = match alike.or_else(|| names().find(|other| other.to_lowercase().contains(&lower))) {
            Some(alike) => format!("did you mean \"{alike}\"?"),
            None if network.node_count() == 0 => "the network has no nodes".to_owned(),
            None => format!("the first names are \"{}\"", names().take(5).collect::<Vec<_>>().join("\", \"")),
        };
        Error::Input(format!("no node is named \"{name}\"; {hint}"))
    })
}
