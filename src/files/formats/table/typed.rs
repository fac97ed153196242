//! The ways in which people type a link: `a b`, `a, b`, `a-b`, `a -- b`, `a -> b: 10`, `(a, b)`.

use std::borrow::Cow;

use super::super::collect::Direction;
use super::super::error::Cause;
use super::super::number::is_number;
use super::super::words::{Word, words};
use super::row::{Form, Row, direction};
use super::{delimited, weighted_link};

/// Longer ones first, so that each is found whole.
const CONNECTORS: [&str; 12] = ["<-->", "<->", "-->", "---", "->", "--", "↔", "→", "—", "–", "−", "-"];

/// Which marks part names in one file. In others they are part of names: `core-1`, `Perth,+Australia`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Typed {
    pub commas: bool,
    pub hyphens: bool,
    /// Whether a dash alone is an empty entry of a matrix.
    pub blank_dashes: bool,
    /// Whether a comma or a semicolon ends a row, as in `a -- b, b -- c`.
    pub series: bool,
    /// Whether it takes two spaces to part cells, as in a table that is printed in aligned columns.
    pub aligned: bool,
    /// Whether each digit is a cell, as in a matrix whose rows are written `0110`.
    pub packed: bool,
    /// Whether some weights have words or marks around them, as in `a --4-- b`.
    pub marked_weights: bool,
}

impl Typed {
    pub fn of<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut typed = Self { hyphens: true, ..Self::default() };
        for line in lines {
            typed.marked_weights |= weighted_link::split(line).is_some();
            let words: Vec<Word> = words(bare(line).0).take(50).flatten().collect();
            let has_comma = |word: &Word| !word.is_quoted && word.text.contains([',', ';']);
            let borders_comma =
                |word: &Word| has_comma(word) && (word.text.ends_with([',', ';']) || word.text.starts_with([',', ';']));
            typed.commas |= words.len() == 1 && has_comma(&words[0]) || words.iter().any(borders_comma);
            typed.blank_dashes |=
                words.len() > 2 && words[0].text == "-" && words[1..].iter().any(|word| is_number(&word.text));
            if let [first, second, ..] = &words[..] {
                let is_link = is_number(&second.text) || are_pairs(&words) || words.iter().any(is_connector);
                typed.hyphens &=
                    is_link || first.text.ends_with(':') || [first, second].iter().all(|word| joined(word).is_none());
            }
        }
        typed
    }

    pub fn split<'a>(self, row: &mut Row<'a>, most_cells: usize) -> Result<(), Cause> {
        if self.aligned {
            let cells = row.line.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
            row.cells.extend(cells.take(most_cells).map(Cow::Borrowed));
            return Ok(());
        }
        if self.packed && is_binary(row.line) && row.line.len() > 2 {
            row.cells.extend(row.line.split_inclusive(['0', '1']).take(most_cells).map(Cow::Borrowed));
            return Ok(());
        }
        if split_plain(row, most_cells) {
            return Ok(());
        }
        row.cells.clear();
        if self.marked_weights
            && let Some((cells, direction)) = weighted_link::split(row.line)
        {
            row.cells.extend(cells.map(Cow::Borrowed));
            row.form = Form::Chain(2, direction);
            return Ok(());
        }
        let line;
        (line, row.dictionary) = bare(row.line);
        let mut words = words(line).take(most_cells + 1).collect::<Result<Vec<_>, _>>()?;
        set_off_weight(&mut words);
        if words.len() > most_cells {
            return Err(Cause::TooManyColumns(most_cells));
        }
        // A decimal comma in the last place parts nothing.
        let names = &words
            [..words.len() - usize::from(words.len() > 1 && words.last().is_some_and(|last| is_number(&last.text)))];
        let mark = names
            .iter()
            .filter(|word| !word.is_quoted)
            .find_map(|word| word.text.bytes().find(|byte| b",;".contains(byte)));
        if !self.blank_dashes && words.iter().any(is_connector) {
            chain(words, row);
        } else if self.hyphens && are_pairs(&words) {
            for (connector, word) in words.iter().filter_map(|word| Some((joined(word)?, word))) {
                row.cells.extend(
                    word.text.trim_end_matches([',', ';']).split(connector).map(|name| Cow::Owned(name.to_owned())),
                );
                row.form = Form::Pairs(direction(connector));
            }
        } else if let Some(mark) = mark.filter(|_| self.commas) {
            let mark = if line.contains(';') { b';' } else { mark };
            delimited::split(
                line.split_once(" #").map_or(line, |(before, _)| before),
                mark,
                most_cells,
                &mut row.cells,
            )?;
        } else if let Some(connector) = words
            .first()
            .and_then(joined)
            .filter(|_| self.hyphens && words.get(1).is_none_or(|next| is_number(&next.text)))
        {
            let word = |text: &str| Word { text: text.to_owned().into(), is_quoted: false };
            let parts =
                words[0].text.split(connector).take(most_cells + 1).flat_map(|name| [word(connector), word(name)]);
            chain(parts.skip(1).chain(words[1..].iter().cloned()).collect(), row);
        } else {
            row.cells.extend(words.into_iter().map(|word| word.text));
        }
        if row.cells.len() > most_cells { Err(Cause::TooManyColumns(most_cells)) } else { Ok(()) }
    }
}

/// Whether the lines, under their number or not, are a square of zeros and ones with nothing between them.
pub(super) fn is_packed_matrix<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> bool {
    let Some(size) = lines.clone().nth(1).filter(|line| line.len() > 2 && is_binary(line)).map(str::len) else {
        return false;
    };
    let mut rows = lines.skip_while(|line| *line == size.to_string());
    rows.clone().count() == size && rows.all(|row| row.len() == size && is_binary(row))
}

fn is_binary(line: &str) -> bool {
    line.bytes().all(|byte| matches!(byte, b'0' | b'1'))
}

/// The quick way, for the usual line with no mark that could mean anything.
fn split_plain(row: &mut Row, most_cells: usize) -> bool {
    let (line, mut start) = (row.line, 0);
    for (at, byte) in line.bytes().enumerate() {
        match byte {
            b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'.' | b'_' | b'/' | b'+' | b':' => {}
            b' ' | b'\t' if at == start => start += 1,
            b' ' | b'\t' if row.cells.len() + 1 < most_cells => {
                row.cells.push(line[start..at].into());
                start = at + 1;
            }
            _ => return false,
        }
    }
    row.cells.push(line[start..].into());
    true
}

/// A line without a closing mark or brackets around it, and its dictionary if it has one.
fn bare(line: &str) -> (&str, &str) {
    // Mininet ends each link with the state of its two ports.
    let line = line.trim_end_matches([';', ',']).trim_end_matches("(OK OK)").trim_end();
    let inner = line.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(|inner| !inner.contains('('));
    let line = inner.unwrap_or(line);
    line.strip_suffix('}').and_then(|rest| rest.split_once(" {").or(rest.split_once("\t{"))).unwrap_or((line, ""))
}

/// Makes a word of its own of the weight in `a-b:5`, `a-b=5`, `a-b(5)` or `a - b (5)`.
fn set_off_weight(words: &mut Vec<Word>) {
    let has_connector = words.iter().any(is_connector) || words.len() < 3 && words.first().and_then(joined).is_some();
    let is_alone = words.len() == 1;
    let Some(last) = words.last_mut().filter(|last| has_connector && !last.is_quoted) else { return };
    let Some((name, weight)) = last.text.trim_end_matches(')').split_once(['(', ':', '=']) else { return };
    if is_number(weight) && (name.is_empty() || is_alone) {
        let (name, weight) = (name.to_owned(), weight.to_owned());
        last.text = name.into();
        words.pop_if(|last| last.text.is_empty());
        words.push(Word { text: weight.into(), is_quoted: false });
    }
}

fn is_connector(word: &Word) -> bool {
    // A line may be drawn to any length.
    let stroke = word.text.trim_start_matches('<').trim_end_matches('>');
    let is_drawn = stroke.len() > 2 && stroke.bytes().all(|byte| matches!(byte, b'-' | b'='));
    !word.is_quoted && (is_drawn || CONNECTORS.contains(&&*word.text))
}

/// Whether a row would make a node of a connector, as `a --` would.
pub(super) fn has_loose_connector(row: &Row) -> bool {
    let is_connector = |cell: &Cow<str>| {
        cell.starts_with(|first: char| !first.is_ascii_alphanumeric()) && CONNECTORS.contains(&&**cell)
    };
    row.cells.iter().take(2).any(is_connector) && !row.line.contains('"')
}

/// The connector within a word such as `a-b`.
fn joined(word: &Word) -> Option<&'static str> {
    let connector = CONNECTORS.into_iter().find(|connector| word.text.contains(connector))?;
    let has_names = word.text.split(connector).all(|name| !name.is_empty());
    (has_names && !word.is_quoted && !is_number(&word.text)).then_some(connector)
}

/// Whether these are several links, as in `1-2 2-3 3-1`. Just two could be the names of one link's ends.
fn are_pairs(words: &[Word]) -> bool {
    let is_pair = |word: &Word| joined(word).is_some_and(|connector| word.text.split(connector).count() == 2);
    words.len() > 2 && words.iter().all(is_pair)
}

/// Reads names of any number of words between connectors, and a bandwidth after the last.
fn chain<'a>(words: Vec<Word<'a>>, row: &mut Row<'a>) {
    let join = |words: &[Word]| words.iter().map(|word| &*word.text).collect::<Vec<_>>().join(" ");
    let mut names: Vec<&[Word]> = words.split(is_connector).collect();
    let (first, last) = (names[0], names[names.len() - 1]);
    if names.iter().any(|name| name.is_empty()) {
        // A connector at an end joins nothing.
        row.cells.extend(words.iter().map(|word| word.text.clone()));
        return;
    }
    // In `Node 1 - Node 2` the number is part of the name.
    let is_set_off = |at: usize| !last[at - 1].is_quoted && last[at - 1].text.ends_with([':', '=', ',', ';']);
    let is_numbered = first.len() > 1 && is_number(&first[first.len() - 1].text);
    let may_start = |at: usize| is_set_off(at) || !is_numbered || at + 1 < last.len() || is_number(&last[at - 1].text);
    let number_at =
        (last.len().saturating_sub(2).max(1)..last.len()).find(|&at| may_start(at) && is_number(&join(&last[at..])));
    names.pop();
    row.cells.extend(names.iter().map(|name| Cow::Owned(join(name))));
    let name = join(&last[..number_at.unwrap_or(last.len())]);
    let has_mark = number_at.is_some_and(is_set_off);
    row.cells.push(if has_mark { name.trim_end_matches([':', '=', ',', ';', ' ']).to_owned() } else { name }.into());
    let is_directed =
        words.iter().filter(|word| is_connector(word)).all(|word| direction(&word.text) == Direction::Directed);
    row.form = Form::Chain(row.cells.len(), if is_directed { Direction::Directed } else { Direction::Unstated });
    row.cells.extend(number_at.map(|at| Cow::Owned(join(&last[at..]))));
}
