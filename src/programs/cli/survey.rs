//! `earmark survey`: every single and double failure, and path stretch.

use std::io::Write;

use serde::Serialize;
use serde_json::json;

use super::input::{Choice, Input};
use super::output::{Each, row};
use super::trees::length_rows;
use super::{Error, coverage, printable, progress};
use crate::files::formats::counted;
use crate::math::algorithms::LengthBounds;
use crate::math::failure::{Depths, FatalPair, Stretch, Survey, Tally, stretch, survey};
use crate::math::routes::Coverage;
use crate::presentation::lengths;
use crate::{Algorithm, LinkId, Network, NodeId, Protection, Trees};

/// How many pairs and links the summary lists.
const SHOWN: usize = 5;
const MEANINGS: [&str; 2] = ["end to end", "with switching"];

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    choice: Choice,
    /// Print the whole result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let subject = args.input.open(&args.choice)?;
    let network = &subject.reading.network;
    let trees = subject.trees()?;
    let survey =
        progress::during("Counting the failures", |report| survey(network, &trees, 0, &mut |share| report(share)));
    let (stretch, bounds) = progress::during("Measuring the routes", |_| {
        (stretch(network, &trees), LengthBounds::of(network, trees.root(), trees.protection()))
    });
    let coverage = progress::during("Counting the alternates", |report| {
        Coverage::of(network, trees.root(), 0, &mut |share| report(share))
    });
    if args.json {
        let measures = (stretch, bounds, &coverage);
        return Ok(progress::writing(|_| write_json(network, subject.algorithm, &trees, &survey, measures, out))?);
    }
    let sections = [
        heading(network, subject.algorithm, &trees),
        tallies(&survey),
        worst(network, &trees, &survey, 0),
        worst(network, &trees, &survey, 1),
        depths(stretch),
        [row("Lengths", &lengths::origin(network))].into_iter().chain(length_rows(network, &trees, bounds)).collect(),
        coverage::lines(network, &coverage),
    ];
    for line in sections.join(&String::new()) {
        writeln!(out, "{}", printable(&line))?;
    }
    Ok(())
}

fn heading(network: &Network, algorithm: &Algorithm, trees: &Trees) -> Vec<String> {
    let mut lines = vec![
        row(
            "Network",
            &format!("{}, {}", counted(network.node_count(), "node"), counted(network.link_count(), "link")),
        ),
        row("Algorithm", &format!("{} ({})", algorithm.name, algorithm.source)),
        row("Root", network.name(trees.root())),
    ];
    if !trees.unreachable().is_empty() {
        let nodes = counted(trees.unreachable().len(), "node");
        lines.push(row("Left out", &format!("{nodes} that the root cannot reach")));
    }
    if !trees.bridges().is_empty() {
        let bridges = counted(trees.bridges().len(), "bridge");
        lines.push(row("Fatal alone", &format!("{bridges}; earmark propose finds links that remove them")));
    }
    lines
}

fn tallies(survey: &Survey) -> Vec<String> {
    let line = |(name, tally): (&str, Tally)| {
        let share = |count: u64| {
            // Rounding down keeps 100% for when every failure is survived.
            let tenths = (u128::from(count) * 1000).checked_div(tally.tried.into());
            tenths.map_or("-".to_owned(), |tenths| format!("{count} ({}.{}%)", tenths / 10, tenths % 10))
        };
        let [end_to_end, with_switching] = tally.survived.map(share);
        [name.to_owned(), tally.tried.to_string(), end_to_end, with_switching, share(tally.network_survives)]
    };
    let kinds = [
        ("One link", survey.single_links),
        ("One non-root node", survey.single_nodes),
        ("Two links", survey.double_links),
    ];
    table(["Failures survived", "of", MEANINGS[0], MEANINGS[1], "by the network"], kinds.map(line))
}

fn worst(network: &Network, trees: &Trees, survey: &Survey, meaning: usize) -> Vec<String> {
    let (pairs, harm) = (&survey.fatal_pairs[meaning], &survey.harm[meaning]);
    let aside = if trees.bridges().is_empty() { "" } else { ", bridges aside" };
    if pairs.is_empty() {
        return vec![format!("No pair of links is fatal {}{aside}", MEANINGS[meaning])];
    }
    let mut lines = vec![format!("Worst pairs {}{aside}", MEANINGS[meaning])];
    lines.extend(pairs.iter().take(SHOWN).map(|pair| {
        let [a, b] = pair.links.map(|link| network.link_name(link));
        format!("  {a} and {b}: {} lost, {} cut off", counted(pair.lost, "node"), pair.cut_off)
    }));
    let is_harmful = |link: &LinkId| harm[link.index()] > 0.0 && trees.bridges().binary_search(link).is_err();
    let mut harmful: Vec<LinkId> = network.links().filter(is_harmful).collect();
    harmful.sort_by(|a, b| harm[b.index()].total_cmp(&harm[a.index()]));
    let names: Vec<String> = harmful.iter().take(SHOWN).map(|&link| network.link_name(link)).collect();
    lines.push(format!("  Most harm over all pairs: {}", names.join(", ")));
    lines
}

fn depths(Stretch { blue, red, shorter, shortest }: Stretch) -> Vec<String> {
    let line = |(name, Depths { mean, most, mean_stretch, worst_stretch }): (&str, Depths)| {
        let [mean, mean_stretch, worst_stretch] =
            [mean, mean_stretch, worst_stretch].map(|value| format!("{value:.2}"));
        [name.to_owned(), mean, most.to_string(), mean_stretch, worst_stretch]
    };
    let paths = [("Blue", blue), ("Red", red), ("Shorter of the two", shorter), ("Shortest possible", shortest)];
    table(["Links from the root", "mean", "most", "mean stretch", "worst stretch"], paths.map(line))
}

/// The first column is a row's heading, and the others are set to the right.
fn table<const ROWS: usize>(headings: [&str; 5], body: [[String; 5]; ROWS]) -> Vec<String> {
    let rows: Vec<[String; 5]> = [headings.map(str::to_owned)].into_iter().chain(body).collect();
    let width = |column: usize| rows.iter().map(|cells| cells[column].len()).max().unwrap_or(0);
    let line = |cells: &[String; 5]| {
        row(&cells[0], &[1, 2, 3, 4].map(|column| format!("{:>1$}", cells[column], width(column))).join("   "))
    };
    rows.iter().map(line).collect()
}

#[derive(Serialize)]
struct ByMeaning<T> {
    end_to_end: T,
    with_switching: T,
}

impl<T> From<[T; 2]> for ByMeaning<T> {
    fn from([end_to_end, with_switching]: [T; 2]) -> Self {
        Self { end_to_end, with_switching }
    }
}

fn write_json(
    network: &Network,
    algorithm: &Algorithm,
    trees: &Trees,
    survey: &Survey,
    (stretch, bounds, coverage): (Stretch, LengthBounds, &Coverage),
    out: &mut dyn Write,
) -> std::io::Result<()> {
    #[derive(Serialize)]
    struct Counts {
        tried: u64,
        total: u64,
        survived: ByMeaning<u64>,
        network_survives: u64,
    }
    #[derive(Serialize)]
    struct Report<'a, N, L> {
        algorithm: &'a str,
        protects: Protection,
        root: NodeId,
        nodes: N,
        links: L,
        single_links: Counts,
        single_nodes: Counts,
        double_links: Counts,
        harm: ByMeaning<&'a Vec<f64>>,
        fatal_pairs: ByMeaning<&'a Vec<FatalPair>>,
        stretch: Stretch,
        route_length: serde_json::Value,
        total_length: serde_json::Value,
        alternates: serde_json::Value,
    }

    let counts = |Tally { tried, total, survived, network_survives }| Counts {
        tried,
        total,
        survived: survived.into(),
        network_survives,
    };
    let link = |link| json!({"ends": network.ends(link), "bandwidth": network.bandwidth(link), "length": network.length(link)});
    let report = Report {
        algorithm: algorithm.id(),
        protects: trees.protection(),
        root: trees.root(),
        nodes: Each(|| network.nodes().map(|node| json!({"name": network.name(node)}))),
        links: Each(|| network.links().map(link)),
        single_links: counts(survey.single_links),
        single_nodes: counts(survey.single_nodes),
        double_links: counts(survey.double_links),
        harm: survey.harm.each_ref().into(),
        fatal_pairs: survey.fatal_pairs.each_ref().into(),
        stretch,
        route_length: json!({"value": trees.route_length(network), "lower_bound": bounds.routes}),
        total_length: json!({"value": trees.total_length(network), "lower_bound": bounds.total}),
        alternates: coverage::json(coverage),
    };
    serde_json::to_writer(&mut *out, &report)?;
    writeln!(out)
}
