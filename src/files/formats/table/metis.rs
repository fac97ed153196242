//! Candidate: the neighbours of node i on line i, under a line of counts as METIS has it, or under none.

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::symmetry::is_symmetric;
use super::super::wording::counted;
use super::judge::{Candidate, Support};
use super::source::Table;
use crate::math::network::NodeId;

/// How the numbers on a line are meant.
#[derive(Clone, Copy)]
struct Scheme {
    /// The number of the first node.
    first: usize,
    /// How many numbers come before the neighbours: the node's weights, or how many neighbours it has.
    skipped: usize,
    has_weights: bool,
}

/// Each line, and the numbers on it.
type Lines<'t> = Vec<(&'t str, Vec<usize>)>;

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    let is_asked = table.asked == Some(Format::Metis);
    let numbers = |line: &str| line.split_whitespace().map(|word| word.parse().ok()).collect::<Option<Vec<usize>>>();
    // A node with no neighbours has a blank line.
    let mut lines = table
        .text
        .trim()
        .lines()
        .filter(|line| !line.trim_start().starts_with(['%', '#']))
        .skip_while(|line| line.trim().is_empty());
    let is_ragged = table
        .sample
        .rows
        .iter()
        .skip(1)
        .any(|row| Some(row.cells.len()) != table.sample.rows.last().map(|last| last.cells.len()));
    let all = lines.clone();
    let header = numbers(lines.next()?)?;
    let count = *header.first()?;
    // The line below the last node's settles it for most files, without parsing any.
    let has_header = header.len() <= 4
        && count <= table.limits.nodes
        && (is_ragged
            || table.sample.is_whole
            || is_asked
            || header.get(1) == Some(&count)
            || table.sample.rows.last()?.cells.len() > 3)
        && lines.clone().nth(count).is_none();

    let headed = || {
        let lines: Lines = lines.map(|line| Some((line, numbers(line)?))).collect::<Option<_>>()?;
        let code = header.get(2).copied().unwrap_or(0);
        let node_weights = (code / 10 % 10).saturating_mul(header.get(3).copied().unwrap_or(1));
        let stated =
            Scheme { first: 1, skipped: node_weights.saturating_add(code / 100 % 10), has_weights: code % 10 == 1 };
        // Each line may start with its number of neighbours, which may each have a weight.
        let with_degrees = |has_weights: bool| {
            let fits = |numbers: &[usize]| {
                numbers.split_first().is_some_and(|(&degree, rest)| {
                    rest.len() % (1 + usize::from(has_weights)) == 0
                        && degree == rest.len() / (1 + usize::from(has_weights))
                })
            };
            lines.iter().all(|(_, numbers)| fits(numbers)).then_some(Scheme { skipped: 1, has_weights, ..stated })
        };
        let schemes = [Some(stated), with_degrees(false), with_degrees(true)].into_iter().flatten();
        let found = schemes
            .flat_map(|scheme| [scheme, Scheme { first: 0, ..scheme }])
            .find(|scheme| scheme.is_symmetric(&lines, count));
        let is_named =
            matches!(table.extension, "graph" | "metis") && is_ragged && lines.len() == count && header.len() > 1;
        let support = if found.is_some() {
            Support::Sure
        } else if is_named {
            Support::Fair
        } else {
            Support::None
        };
        (support > Support::None || is_asked)
            .then(|| (support, found.unwrap_or(stated), lines, count, header.get(1).copied()))
    };
    let headless = || {
        let lines: Lines = all.map(|line| Some((line, numbers(line)?))).collect::<Option<_>>()?;
        let schemes = [0, 1].map(|first| Scheme { first, skipped: 0, has_weights: false });
        let (scheme, count) =
            (schemes.into_iter().find(|scheme| scheme.is_symmetric(&lines, lines.len()))?, lines.len());
        Some((Support::Good, scheme, lines, count, None))
    };
    let (support, scheme, lines, count, links) =
        has_header.then(headed).flatten().or_else(|| (is_ragged && table.sample.is_whole).then(headless).flatten())?;
    Some(Candidate::new(Format::Metis, support, move |out| scheme.read(&lines, count, links, out)))
}

impl Scheme {
    /// The neighbours on a line, counted from 0, with their weights. `None` stands for one that is out of range.
    fn entries(self, numbers: &[usize], count: usize) -> impl Iterator<Item = Option<(usize, Option<usize>)>> {
        let step = 1 + usize::from(self.has_weights);
        numbers.get(self.skipped..).unwrap_or_default().chunks(step).map(move |entry| {
            let node = entry[0].checked_sub(self.first).filter(|&node| node < count && entry.len() == step)?;
            Some((node, entry.get(1).copied()))
        })
    }

    fn is_symmetric(self, lines: &Lines, count: usize) -> bool {
        let arcs = lines.iter().enumerate().flat_map(|(node, (_, numbers))| {
            // An entry out of range becomes a self-loop, which no symmetric list has.
            self.entries(numbers, count)
                .map(move |entry| entry.map_or((node, node, None), |(other, weight)| (node, other, weight)))
        });
        is_symmetric(arcs)
    }

    fn read(self, lines: &Lines, count: usize, links: Option<usize>, out: &mut Collector) -> Result<(), Cause> {
        out.format = "METIS";
        out.numbered_nodes(self.first, count as u64)?;
        let mut arcs = 0;
        for (node, (line, numbers)) in lines.iter().enumerate() {
            out.seek(line);
            for entry in self.entries(numbers, count) {
                let (other, weight) = entry.ok_or_else(|| {
                    Cause::expected(&format!("neighbours among the {}", counted(count, "node")), line)
                })?;
                out.link(NodeId::new(node), NodeId::new(other), Direction::Entry)?;
                weight.inspect(|weight| out.link_attribute("weight", &weight.to_string()));
                arcs += 1;
            }
        }
        out.notice(&format!(
            "Took each line for the neighbours of one node, in turn from node {} (--format changes this).",
            self.first
        ));
        if let Some(links) = links.filter(|&links| links != arcs && links != arcs / 2) {
            out.doubt(&format!("The first line counts {}, which is not what the others list.", counted(links, "link")));
        }
        Ok(())
    }
}
