//! Pajek's networks (.net), and the first network of a project (.paj).

use super::collect::{Collector, Direction, YAxis};
use super::entities::unescape;
use super::error::Cause;
use super::number::{is_infinite, is_number, number};
use super::text::{after, lines};
use super::wording::grouped;
use crate::math::network::NodeId;

pub(super) fn is_pajek(text: &str) -> bool {
    lines(text, "%#").take(5).any(|line| after(line, "*vertices").or(after(line, "*network")).is_some())
}

#[derive(Clone, Copy, PartialEq)]
enum Section {
    /// A title, or a project's partition or vector.
    Other,
    Vertices,
    Pairs(Direction),
    Lists(Direction),
    /// With the number of entries so far.
    Matrix(u64),
}

#[derive(Default)]
struct Vertices {
    count: u64,
    /// In a two-mode network, how many are of the first mode.
    first_mode: Option<u64>,
    /// 1 by the format, though some writers count from 0. `None` until the nodes are made.
    first: Option<usize>,
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "Pajek";
    out.measures.default = Some(("weight", 1.0));
    let mut vertices: Option<Vertices> = None;
    let mut section = Section::Other;
    for line in lines(text, "%#") {
        out.seek(line);
        let Some(heading) = line.strip_prefix('*').map(str::trim_start) else {
            vertices.as_mut().map_or(Ok(()), |vertices| vertices.line(line, &mut section, out))?;
            continue;
        };
        let (keyword, rest) =
            heading.split_at(heading.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(heading.len()));
        vertices.as_ref().map_or(Ok(()), |vertices| vertices.check_complete(section))?;
        section = match (keyword.to_ascii_lowercase().as_str(), &vertices) {
            ("network", None) => {
                out.offer_title(rest.trim().trim_matches('"'));
                Section::Other
            }
            ("vertices", None) => {
                let mut counts = rest.split_whitespace().map(|word| word.parse().ok());
                let count = counts.next().flatten().ok_or_else(|| Cause::expected("the number of vertices", rest))?;
                out.expect_nodes(count)?;
                let first_mode = counts.next().flatten().filter(|first_mode| (1..count).contains(first_mode));
                vertices = Some(Vertices { count, first_mode, first: None });
                Section::Vertices
            }
            (_, None) => Section::Other,
            ("edges", _) => Section::Pairs(Direction::Undirected),
            ("arcs", _) => Section::Pairs(Direction::Directed),
            ("edgeslist", _) => Section::Lists(Direction::Undirected),
            ("arcslist", _) => Section::Lists(Direction::Directed),
            ("matrix", _) => Section::Matrix(0),
            ("network" | "vertices" | "partition" | "vector" | "permutation" | "cluster" | "hierarchy", _) => {
                out.notice("The file is a project; only its first network was read.");
                section = Section::Other;
                break;
            }
            _ => return Err(Cause::expected("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", line)),
        };
    }
    let mut vertices = vertices.ok_or_else(|| Cause::cut_short("its *Vertices"))?;
    vertices.check_complete(section)?;
    if section == Section::Vertices && vertices.count > 1 {
        out.notice("The file ends before any *Edges or *Arcs: it may be cut short.");
    }
    vertices.make(1, out).map(drop)
}

/// A vertex's label and what follows it. Pajek has no escapes, so the backslash in `LAB\router` stays. Some writers
/// escape a quote or a backslash all the same.
fn label(text: &str) -> Result<(String, &str), Cause> {
    let Some(inner) = text.strip_prefix('"') else {
        let (label, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        return Ok((label.to_owned(), rest));
    };
    let ends = || {
        inner
            .match_indices('"')
            .map(|(at, _)| at)
            .filter(|&at| inner[at + 1..].chars().next().is_none_or(char::is_whitespace))
    };
    let end = ends()
        .find(|&at| !inner[..at].ends_with('\\'))
        .or_else(|| inner.rfind('"'))
        .ok_or_else(|| Cause::unclosed("a quote"))?;
    Ok((inner[..end].replace("\\\"", "\"").replace("\"\"", "\"").replace("\\\\", "\\"), &inner[end + 1..]))
}

impl Vertices {
    /// Makes the nodes unless that is done, and gives the number of the first.
    fn make(&mut self, first: usize, out: &mut Collector) -> Result<usize, Cause> {
        if self.first.is_none() {
            out.numbered_nodes(first, self.count)?;
        }
        Ok(*self.first.get_or_insert(first))
    }

    fn line(&mut self, line: &str, section: &mut Section, out: &mut Collector) -> Result<(), Cause> {
        let starts_at_zero = *section == Section::Vertices && line.split_whitespace().next() == Some("0");
        let first = self.make(usize::from(!starts_at_zero), out)?;
        let node = |word: Option<&str>| {
            let index = word.and_then(|word| word.trim_start_matches('-').parse::<usize>().ok()?.checked_sub(first));
            index.filter(|&index| (index as u64) < self.count).map(NodeId::new).ok_or_else(|| {
                Cause::expected(
                    &format!("the number of one of the {} vertices", grouped(self.count as usize)),
                    word.unwrap_or(""),
                )
            })
        };
        // A line may start with the number of its relation, as in `2: 1 3`.
        let mut plain = line.split_whitespace().skip_while(|word| word.ends_with(':'));
        match section {
            Section::Other => {}
            Section::Vertices => {
                let number = plain.next();
                let vertex = node(number)?;
                let (label, rest) = label(line[number.map_or(0, str::len)..].trim_start())?;
                out.details.label(vertex, &unescape(&label));
                let mut rest = rest.split_whitespace();
                if let (Some(x), Some(y)) = (rest.next(), rest.next()) {
                    out.details.place(vertex, x, y, YAxis::Down);
                }
            }
            Section::Pairs(direction) => {
                out.link(node(plain.next())?, node(plain.next())?, *direction)?;
                plain
                    .next()
                    .filter(|word| is_number(word) || is_infinite(word))
                    .inspect(|value| out.link_attribute("weight", value));
            }
            Section::Lists(direction) => {
                let source = node(plain.next())?;
                plain.try_for_each(|word| out.link(source, node(Some(word))?, *direction))?;
            }
            Section::Matrix(done) => {
                for word in plain {
                    self.entry(*done, word, out)?;
                    *done += 1;
                }
            }
        }
        Ok(())
    }

    /// The rows and columns of a matrix. A two-mode one has a row for each vertex of the first mode.
    fn matrix_size(&self) -> (u64, u64) {
        self.first_mode.map_or((self.count, self.count), |first_mode| (first_mode, self.count - first_mode))
    }

    fn entry(&self, index: u64, word: &str, out: &mut Collector) -> Result<(), Cause> {
        let (rows, columns) = self.matrix_size();
        if index >= rows * columns {
            return Err(Cause::Malformed(format!("the matrix has more than {rows} by {columns} entries")));
        }
        let value = number(word).ok_or_else(|| Cause::expected("a number", word))?;
        let (row, column) = (index / columns, index % columns + self.first_mode.unwrap_or(0));
        let direction = if self.first_mode.is_some() { Direction::Undirected } else { Direction::Entry };
        if value != 0.0 {
            out.link(NodeId::new(row as usize), NodeId::new(column as usize), direction)?;
            if value != 1.0 {
                out.link_attribute("weight", word);
            }
        }
        Ok(())
    }

    fn check_complete(&self, section: Section) -> Result<(), Cause> {
        let (rows, columns) = self.matrix_size();
        match section {
            Section::Matrix(done) if done < rows * columns => {
                Err(Cause::Malformed(format!("the matrix stops short of {rows} by {columns} entries")))
            }
            _ => Ok(()),
        }
    }
}
