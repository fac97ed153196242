//! A typed link whose weight is not simply its last word: `a --4-- b`, `1-(4)>2`, `a - b (weight 4)`, `(a, b) = 4`.

use super::super::collect::Direction;
use super::super::number::is_number;
use super::super::text::is_among;
use super::row::direction;

/// The two names and the weight, and the link's direction.
type Link<'a> = ([&'a str; 3], Direction);

pub(super) fn split(line: &str) -> Option<Link<'_>> {
    let is_name =
        |name: &str| !name.is_empty() && !name.contains([',', ';', ':', '"', '(', ')', '>']) && !name.contains("--");
    let links = [after_pair, on_the_line, labelled].into_iter().filter_map(|form| form(line));
    links
        .map(|(cells, direction)| (cells.map(str::trim), direction))
        .find(|([a, b, weight], _)| is_name(a) && is_name(b) && is_number(weight))
}

fn after_pair(line: &str) -> Option<Link<'_>> {
    let (pair, weight) = line.trim_start_matches(['w', 'c']).strip_prefix('(')?.split_once(')')?;
    let (a, b) = pair.split_once(',')?;
    Some(([a, b, weight.trim_start_matches([' ', '=', ':', ','])], Direction::Unstated))
}

fn on_the_line(line: &str) -> Option<Link<'_>> {
    // Without brackets or spaces, `a-4-b` is two links.
    let bracketed = || {
        let (a, rest) = line.split_once("-(").or_else(|| line.split_once("-["))?;
        let (weight, rest) = rest.split_once([')', ']'])?;
        rest.starts_with(['-', '>']).then_some((a, weight, rest))
    };
    let spaced = || {
        let (a, rest) = line.split_once(" -")?;
        let rest = rest.trim_start_matches('-');
        let (weight, rest) = rest.split_at(rest.find(['-', '>', ' '])?);
        (!rest.starts_with(' ') && rest.trim_start_matches(['-', '>']).starts_with(' ')).then_some((a, weight, rest))
    };
    let (a, weight, rest) = bracketed().or_else(spaced)?;
    let is_directed = rest.trim_start_matches('-').starts_with('>') && !a.contains('<');
    let cells = [a.trim_end_matches(['-', '<']), rest.trim_start_matches(['-', '>']), weight];
    Some((cells, if is_directed { Direction::Directed } else { Direction::Unstated }))
}

fn labelled(line: &str) -> Option<Link<'_>> {
    let (rest, weight) = line.trim_end_matches([')', ']']).rsplit_once([' ', '=', ':'])?;
    let (ends, label) = rest.trim_end_matches([' ', '=', ':']).rsplit_once([' ', '(', '['])?;
    let ends = ends.trim_end_matches([' ', ',', ':', '(', '[']);
    let is_label = is_among(label, "weight cost bw bandwidth capacity distance") || label == "w" && line.contains("w=");
    let connector = ["<->", "-->", "->", "--", " - ", " ", "-"]
        .into_iter()
        .find(|connector| is_label && ends.contains(connector))?;
    let (a, b) = ends.split_once(connector).filter(|(_, b)| !b.trim().contains(connector))?;
    Some(([a, b, weight], direction(connector)))
}
