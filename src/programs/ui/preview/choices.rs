//! The choices in reading a file, each as the entries of a drop-down list and what choosing one does.

use crate::files::formats::{Format, Guesses, Preview, Reading, TableKind};
use crate::programs::ui::widgets::Entry;

/// The entries of one list, and the value of the one that is chosen.
#[derive(Clone, PartialEq)]
pub struct Options {
    pub entries: Vec<Entry>,
    pub chosen: String,
}

/// What is known of a file: the answers so far, its reading unless it was refused, and its rows if it is a table.
pub struct Known<'k> {
    pub guesses: &'k Guesses,
    pub reading: Option<&'k Reading>,
    pub table: Option<&'k Preview>,
}

pub struct Choice {
    pub label: &'static str,
    /// `None` if there is nothing to choose in this file.
    pub options: fn(&Known) -> Option<Options>,
    pub choose: fn(&Known, String) -> Guesses,
}

fn options<'e>(entries: impl IntoIterator<Item = (&'e str, &'e str)>, chosen: &str) -> Option<Options> {
    let entries = entries.into_iter().map(|(value, text)| ("", value.to_owned(), text.to_owned())).collect();
    Some(Options { entries, chosen: chosen.to_owned() })
}

fn attributes(reading: &Reading, taken: Option<&str>) -> Option<Options> {
    let names = reading.choices.iter().map(|name| (name.as_str(), name.as_str()));
    options(names.chain([("", "none")]), taken.unwrap_or("")).filter(|_| !reading.choices.is_empty())
}

fn end_options(known: &Known, side: usize) -> Option<Options> {
    let table = known.table.filter(|table| table.format == Format::EdgeList && table.columns.len() > 2)?;
    let entries = table.columns.iter().zip(1..).map(|(name, number)| ("", format!("column {number}"), name.clone()));
    Some(Options { entries: entries.collect(), chosen: format!("column {}", table.ends?[side] + 1) })
}

/// Choosing the other end's column swaps the two.
fn choose_end(known: &Known, side: usize, column: String) -> Guesses {
    let mut ends = known.table.and_then(|table| table.ends).unwrap_or([0, 1]).map(|end| format!("column {}", end + 1));
    if ends[1 - side] == column {
        ends.swap(0, 1);
    }
    ends[side] = column;
    Guesses { ends: Some(ends), bandwidth: None, length: None, ..known.guesses.clone() }
}

const SHEET: Choice = Choice {
    label: "Sheet",
    options: |known| {
        let sheets = &known.reading.filter(|reading| reading.sheets.len() > 1)?.sheets;
        options(sheets.iter().map(|name| (name.as_str(), name.as_str())), &sheets[0])
    },
    choose: |_, name| Guesses { sheet: Some(name), ..Guesses::default() },
};

const FORMAT: Choice = Choice {
    label: "Read as",
    options: |known| {
        let taken = known.guesses.format.or(known.reading.and(known.table).map(|table| table.format));
        // A refused table shows no format as chosen, so that choosing any overrules the refusal.
        let unchosen = taken.is_none().then_some(("", "choose…"));
        let formats = Format::of_tables().map(|format| (format.name(), format.description()));
        options(unchosen.into_iter().chain(formats), taken.map_or("", Format::name))
    },
    choose: |known, name| Guesses {
        format: Format::named(&name),
        sheet: known.guesses.sheet.clone(),
        ..Guesses::default()
    },
};

const SHAPE: Choice = Choice {
    label: "Read as",
    options: |known| {
        let chosen = if known.reading?.shape? == TableKind::Matrix { "matrix" } else { "list" };
        options([("matrix", "a matrix"), ("list", "a list of links")], chosen)
    },
    choose: |known, how| {
        let shape = if how == "matrix" { TableKind::Matrix } else { TableKind::List };
        Guesses {
            shape: Some(shape),
            merge_parallel: known.guesses.merge_parallel,
            sheet: known.guesses.sheet.clone(),
            ..Guesses::default()
        }
    },
};

const HEADER: Choice = Choice {
    label: "First row",
    options: |known| {
        let table = known.table.filter(|table| matches!(table.format, Format::EdgeList | Format::Matrix))?;
        let has_header = known.guesses.header.unwrap_or(table.has_header);
        options([("header", "headings"), ("data", "no headings")], if has_header { "header" } else { "data" })
    },
    // The columns' names change with it.
    choose: |known, row| Guesses {
        header: Some(row == "header"),
        bandwidth: None,
        length: None,
        ..known.guesses.clone()
    },
};

const FIRST_END: Choice = Choice {
    label: "One end",
    options: |known| end_options(known, 0),
    choose: |known, column| choose_end(known, 0, column),
};

const SECOND_END: Choice = Choice {
    label: "Other end",
    options: |known| end_options(known, 1),
    choose: |known, column| choose_end(known, 1, column),
};

const BANDWIDTH: Choice = Choice {
    label: "Bandwidth from",
    options: |known| attributes(known.reading?, known.reading?.bandwidth.as_deref()),
    choose: |known, name| Guesses { bandwidth: Some(name), ..known.guesses.clone() },
};

const LENGTH: Choice = Choice {
    label: "Length from",
    // A column that was refused as the length must stay changeable.
    options: |known| match known.reading {
        Some(reading) => attributes(reading, reading.length.as_deref()),
        None => known
            .guesses
            .length
            .as_deref()
            .filter(|name| !name.is_empty())
            .and_then(|name| options([(name, name), ("", "none")], name)),
    },
    choose: |known, name| Guesses { length: Some(name), ..known.guesses.clone() },
};

const BOTH_WAYS: Choice = Choice {
    label: "A row and its reverse",
    options: |known| {
        options([("one", "one link"), ("two", "two links")], if known.reading?.both_ways? { "one" } else { "two" })
    },
    choose: |known, links| Guesses { both_ways: Some(links == "one"), ..known.guesses.clone() },
};

const PARALLEL: Choice = Choice {
    label: "Parallel links",
    options: |known| {
        known.reading.filter(|reading| reading.has_parallel)?;
        options([("keep", "keep"), ("merge", "merge")], if known.guesses.merge_parallel { "merge" } else { "keep" })
    },
    choose: |known, how| Guesses { merge_parallel: how == "merge", ..known.guesses.clone() },
};

pub const IN_REPORT: &[Choice] = &[BANDWIDTH, LENGTH, PARALLEL, SHAPE];
pub const IN_PREVIEW: &[Choice] =
    &[SHEET, FORMAT, HEADER, FIRST_END, SECOND_END, BANDWIDTH, LENGTH, BOTH_WAYS, PARALLEL];
