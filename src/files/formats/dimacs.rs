//! The graphs of the DIMACS and PACE challenges: `p edge 6 7`, and then `e 1 2`, `a 1 2 5` or `1 2`.

use super::collect::{Collector, Direction};
use super::error::Cause;
use super::text::lines;
use super::wording::{counted, grouped};
use crate::math::network::NodeId;

fn statements(text: &str) -> impl Iterator<Item = &str> {
    lines(text, "#%").filter(|line| line.split_whitespace().next() != Some("c"))
}

/// The kind of problem, and the counts of nodes and links.
fn problem(line: &str) -> Option<(&str, u64, u64)> {
    let words: Vec<&str> = line.split_whitespace().take(7).collect();
    match words[..] {
        // One-sided crossing minimisation counts the nodes of each side.
        ["p", "ocr", left, right, links, ..] => {
            Some(("ocr", left.parse::<u64>().ok()?.checked_add(right.parse().ok()?)?, links.parse().ok()?))
        }
        ["p", kind, nodes, links] if kind.parse::<f64>().is_err() => {
            Some((kind, nodes.parse().ok()?, links.parse().ok()?))
        }
        ["p", nodes, links] => Some(("", nodes.parse().ok()?, links.parse().ok()?)),
        _ => None,
    }
}

pub(super) fn is_dimacs(text: &str) -> bool {
    let mut lines = statements(text);
    // With no kind of problem, the line could be a link from a node named `p`.
    lines.next().and_then(problem).is_some_and(|(kind, ..)| {
        !kind.is_empty() || lines.next().is_some() && lines.all(|line| line.starts_with("e "))
    })
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "DIMACS";
    let mut lines = statements(text);
    let first = lines.next().ok_or_else(|| Cause::cut_short("its \"p\" line"))?;
    out.seek(first);
    let (kind, nodes, links) = problem(first).ok_or_else(|| Cause::expected("a line such as \"p edge 6 7\"", first))?;
    if matches!(kind, "cnf" | "wcnf" | "sat" | "hs") {
        return Err(Cause::Unsupported("a DIMACS formula or hypergraph".to_owned()));
    }
    out.numbered_nodes(1, nodes)?;
    let attributes: &[&str] = match kind {
        "max" => &["capacity"],
        "min" => &["least flow", "capacity", "cost"],
        _ => &["weight"],
    };
    let mut count = 0_u64;
    for line in lines {
        out.seek(line);
        let mut words = line.split_whitespace().peekable();
        let direction = match words.next_if(|word| word.starts_with(char::is_alphabetic)) {
            Some("a") => Direction::Directed,
            Some("e") | None => Direction::Unstated,
            Some("n" | "v" | "d" | "x") => {
                out.notice("Left out the lines that describe nodes.");
                continue;
            }
            Some(_) => return Err(Cause::expected("a link such as \"e 1 2\"", line)),
        };
        let mut end = || {
            let number =
                words.next().and_then(|word| word.parse().ok()).filter(|number| (1..=nodes as usize).contains(number));
            let fault = || Cause::expected(&format!("two nodes from 1 to {}", grouped(nodes as usize)), line);
            number.map(|number| NodeId::new(number - 1)).ok_or_else(fault)
        };
        out.link(end()?, end()?, direction)?;
        attributes.iter().zip(words).for_each(|(name, value)| out.link_attribute(name, value));
        count += 1;
    }
    // Files that list each link both ways count it once or twice, and some count twice what they list once.
    match count {
        _ if count == links || 2 * count == links || count == links.saturating_mul(2) => Ok(()),
        _ if count < links => Err(Cause::cut_short("the last of the links that it announces")),
        _ => Err(Cause::Malformed(format!("the file announces {}, but has more", counted(links as usize, "link")))),
    }
}
