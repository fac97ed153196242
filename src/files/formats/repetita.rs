//! The topologies of REPETITA and DEFO: a table of nodes, and a table of arcs whose ends are positions in it.

use super::collect::{Collector, Direction, YAxis};
use super::error::Cause;
use super::text::lines;
use super::wording::counted;
use crate::math::network::NodeId;

fn announced(line: &str, heading: &str) -> Option<u64> {
    line.strip_prefix(heading)?.trim().parse().ok()
}

pub(super) fn is_repetita(text: &str) -> bool {
    let mut lines = lines(text, "#");
    lines.next().and_then(|line| announced(line, "NODES")).is_some()
        && lines.next().is_some_and(|line| line.starts_with("label"))
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "REPETITA";
    let mut lines = lines(text, "#");
    let mut next = |wanted: &str, out: &mut Collector| {
        out.at = text.len();
        lines.next().inspect(|line| out.seek(line)).ok_or_else(|| Cause::cut_short(wanted))
    };
    let count = |line, heading| {
        announced(line, heading).ok_or_else(|| Cause::expected(&format!("\"{heading}\" and a count"), line))
    };

    let nodes = count(next("its \"NODES\"", out)?, "NODES")?;
    out.numbered_nodes(0, nodes)?;
    let headings: Vec<&str> = next("the nodes' headings", out)?.split_whitespace().collect();
    for node in (0..nodes as usize).map(NodeId::new) {
        let line = next("the last of the nodes that it announces", out)?;
        if announced(line, "EDGES").is_some() {
            return Err(Cause::malformed("there are fewer nodes than the file announces"));
        }
        headings
            .iter()
            .zip(line.split_whitespace())
            .for_each(|(name, value)| out.details.attribute(node, name, value, YAxis::Up));
    }

    let arcs = count(next("its \"EDGES\"", out)?, "EDGES")?;
    out.expect_links(arcs, Direction::Directed)?;
    let headings: Vec<&str> = next("the edges' headings", out)?.split_whitespace().collect();
    for _ in 0..arcs {
        let line = next("the last of the edges that it announces", out)?;
        let mut words = line.split_whitespace().skip(1);
        let mut end = || {
            let position =
                words.next().and_then(|word| word.parse().ok()).filter(|&position| position < nodes as usize);
            let fault = || {
                Cause::expected(
                    &format!("a label, and two positions among the {}", counted(nodes as usize, "node")),
                    line,
                )
            };
            position.map(NodeId::new).ok_or_else(fault)
        };
        out.link(end()?, end()?, Direction::Directed)?;
        headings.iter().skip(3).zip(words).for_each(|(name, value)| out.link_attribute(name, value));
    }
    next("", out).map_or(Ok(()), |_| Err(Cause::malformed("there are more edges than the file announces")))
}
