//! BRITE (Medina, Lakhina, Matta and Byers), the generator behind the paper's experiments.

use super::collect::{Collector, Direction, YAxis};
use super::error::Cause;
use super::text::{after, lines};

pub(super) fn is_brite(first_line: &str) -> bool {
    after(first_line, "Topology:").is_some_and(|rest| rest.trim_start().starts_with('('))
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "BRITE";
    let mut lines = lines(text, "#").skip_while(|line| after(line, "Nodes:").is_none());
    let mut next = |wanted: &str, out: &mut Collector| {
        out.at = text.len();
        lines.next().inspect(|line| out.seek(line)).ok_or_else(|| Cause::cut_short(wanted))
    };

    let count = announced(next("its \"Nodes:\"", out)?, "Nodes:")?;
    out.expect_nodes(count)?;
    for _ in 0..count {
        let line = next("the last of the nodes that it announces", out)?;
        let [id, x, y] = fields(line).ok_or_else(|| Cause::expected("a node's id, x and y", line))?;
        let node = out.declare(id)?;
        out.details.place(node, x, y, YAxis::Up);
    }

    let count = announced(next("its \"Edges:\"", out)?, "Edges:")?;
    out.expect_links(count, Direction::Directed)?;
    for _ in 0..count {
        let line = next("the last of the edges that it announces", out)?;
        let [_, from, to, length, delay, bandwidth] =
            fields(line).ok_or_else(|| Cause::expected("an edge's id, ends, length, delay and bandwidth", line))?;
        let (from, to) = (out.refer(from)?, out.refer(to)?);
        out.link(from, to, Direction::of(line.split_whitespace().next_back() == Some("D")))?;
        for (name, value) in [("bandwidth", bandwidth), ("length", length), ("delay", delay)] {
            out.link_attribute(name, value);
        }
    }
    next("", out).map_or(Ok(()), |_| Err(Cause::malformed("there are more edges than the file announces")))
}

/// The count in `Nodes: ( 20 )`, or in the C++ generator's `Edges: (37):`.
fn announced(line: &str, heading: &str) -> Result<u64, Cause> {
    let count = after(line, heading).and_then(|rest| rest.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok());
    count.ok_or_else(|| Cause::expected(&format!("\"{heading}\" and a count"), line))
}

/// The first fields of a line that starts with a number.
fn fields<const N: usize>(line: &str) -> Option<[&str; N]> {
    let mut words = line.split_whitespace();
    let fields: [&str; N] = std::array::from_fn(|_| words.next().unwrap_or(""));
    (fields[0].parse::<u64>().is_ok() && !fields[N - 1].is_empty()).then_some(fields)
}
