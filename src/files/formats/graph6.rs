//! graph6 and its kin sparse6 and digraph6 (McKay, nauty's formats.txt): a graph a line, six bits a character.

use super::collect::{Collector, Direction};
use super::error::Cause;
use super::text::lines;
use super::wording::SEVERAL_GRAPHS;
use crate::math::network::NodeId;

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// A lone word can also be a node's name, so without a header every line must be an exact code, or odd as a word.
pub(super) fn is_graph6(start: &str, extension: &str) -> bool {
    let is_named = matches!(extension, "g6" | "s6" | "d6" | "graph6");
    let is_code = |line: &str| {
        Code::new(line).is_ok_and(|code| {
            let is_odd = code.data.len() > 8
                && code.data.iter().any(|byte| !byte.is_ascii_alphabetic() && *byte != b'_')
                && !line.ends_with(['}', ']'])
                && !line.starts_with("[[[")
                && !line.starts_with("{{{");
            is_named || is_odd || code.is_exact() && line.len() > 1
        })
    };
    HEADERS.iter().any(|header| start.starts_with(header))
        || !start.is_empty() && lines(start, "").take(10).all(is_code)
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Dense,
    Sparse,
    Directed,
}

struct Code<'a> {
    kind: Kind,
    count: u64,
    data: &'a [u8],
}

impl<'a> Code<'a> {
    fn new(line: &'a str) -> Result<Self, Cause> {
        let code = HEADERS.iter().find_map(|header| line.strip_prefix(header)).unwrap_or(line);
        let (kind, bytes) = match code.as_bytes() {
            [b':', rest @ ..] => (Kind::Sparse, rest),
            [b'&', rest @ ..] => (Kind::Directed, rest),
            all => (Kind::Dense, all),
        };
        if !bytes.iter().all(|byte| (b'?'..=b'~').contains(byte)) {
            return Err(Cause::expected("only the characters from ? to ~", code));
        }
        let parts = match bytes {
            [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
            [b'~', rest @ ..] => rest.split_at_checked(3),
            _ => bytes.split_at_checked(1),
        };
        let (size, data) = parts.ok_or_else(|| Cause::cut_short("the number of nodes"))?;
        Ok(Self { kind, count: size.iter().fold(0, |count, byte| count << 6 | u64::from(byte - b'?')), data })
    }

    fn bits(&self) -> impl Iterator<Item = bool> {
        self.data.iter().flat_map(|byte| (0..6).rev().map(move |place| (byte - b'?') >> place & 1 == 1))
    }

    /// How many bits the matrix takes; `None` for sparse6, which has no fixed length.
    fn matrix_bits(&self) -> Option<u64> {
        match self.kind {
            Kind::Dense => Some(self.count.saturating_mul(self.count.saturating_sub(1)) / 2),
            Kind::Directed => Some(self.count.saturating_mul(self.count)),
            Kind::Sparse => None,
        }
    }

    /// Whether the length is right and the padding is zero.
    fn is_exact(&self) -> bool {
        self.matrix_bits().is_none_or(|bits| {
            let padding = (1 << ((6 - bits % 6) % 6)) - 1;
            bits.div_ceil(6) == self.data.len() as u64
                && self.data.last().is_none_or(|last| (last - b'?') & padding == 0)
        })
    }
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    let mut graphs = lines(text, "").filter(|line| !HEADERS.contains(line));
    let line = graphs.next().ok_or_else(|| Cause::cut_short("its first graph"))?;
    out.seek(line);
    let code = Code::new(line)?;
    out.expect_nodes(code.count)?;
    if let Some(length) =
        code.matrix_bits().map(|bits| bits.div_ceil(6)).filter(|&length| length != code.data.len() as u64)
    {
        let (nodes, found) = (code.count, code.data.len());
        return Err(Cause::Malformed(format!(
            "a graph6 code of {nodes} nodes takes {length} characters after its size, but this has {found}"
        )));
    }
    out.numbered_nodes(0, code.count)?;
    if graphs.next().is_some() {
        out.notice(SEVERAL_GRAPHS);
    }
    let count = code.count as usize;
    out.format = ["graph6", "sparse6", "digraph6"][code.kind as usize];
    if code.kind == Kind::Sparse {
        return read_sparse(&code, out);
    }
    let is_directed = code.kind == Kind::Directed;
    let cells =
        (0..count).flat_map(|outer| (0..if is_directed { count } else { outer }).map(move |inner| (outer, inner)));
    for ((outer, inner), _) in cells.zip(code.bits()).filter(|&(_, is_set)| is_set) {
        let (a, b) = if is_directed { (outer, inner) } else { (inner, outer) };
        out.link(NodeId::new(a), NodeId::new(b), Direction::of(is_directed))?;
    }
    Ok(())
}

/// Each step is a bit that moves on to the next node, and a node to jump to or to link with.
fn read_sparse(code: &Code, out: &mut Collector) -> Result<(), Cause> {
    let count = code.count as usize;
    let width = (usize::BITS - count.saturating_sub(1).leading_zeros()).max(1);
    let mut bits = code.bits();
    let mut current = 0;
    while let Some(moves_on) = bits.next() {
        let Some(other) = (0..width).try_fold(0, |number, _| Some(number << 1 | usize::from(bits.next()?))) else {
            break;
        };
        current += usize::from(moves_on);
        if current >= count {
            break;
        } else if other > current {
            current = other;
        } else {
            out.link(NodeId::new(other), NodeId::new(current), Direction::Undirected)?;
        }
    }
    Ok(())
}
