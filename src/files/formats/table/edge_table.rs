//! Candidate: one link a row, with or without a header.

use super::super::collect::Collector;
use super::super::error::Cause;
use super::super::format::Format;
use super::super::preview::Preview;
use super::super::wording::quoted;
use super::header::Top;
use super::judge::{Candidate, Support};
use super::layout::{Basis, Layout};
use super::row::Row;
use super::rows::next;
use super::source::Table;
use super::{list, signs};

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    let layout = match Layout::of(table, Top::of(table)) {
        Ok(layout) => layout,
        Err(cause) => return Some(Candidate::new(Format::EdgeList, Support::Sure, |_| Err(cause))),
    };
    let support = match layout.basis {
        Basis::Asked | Basis::Headings(_) => Support::Sure,
        _ if layout.has_joined_ports || layout.ports != [None; 2] => Support::Good,
        Basis::Content | Basis::Position => Support::Fair,
    };
    let signs = signs::against(table, &layout);
    Some(Candidate { signs, ..Candidate::new(Format::EdgeList, support, move |out| read(table, &layout, out)) })
}

fn read<'t>(table: &Table<'t>, layout: &Layout<'t>, out: &mut Collector) -> Result<(), Cause> {
    let mut rows = table.rows_below_titles(layout.top.titles, out)?;
    for _ in 0..layout.top.header_rows {
        next(&mut rows, &mut Row::default(), out)?;
    }
    let is_guessed = matches!(layout.basis, Basis::Content | Basis::Position);
    if let Some(header) = layout.top.header.as_ref().filter(|_| is_guessed && table.guesses.header.is_none()) {
        out.notice(&format!("Took {} for a header (--no-header makes it a link).", quoted(header.line)));
    }
    let [a, b] = layout
        .ends
        .map(|end| if layout.heading(end).is_empty() { layout.name(end) } else { quoted(layout.heading(end)) });
    let sentence = format!("Took {a} and {b} for the links' ends (--ends changes this).");
    match layout.basis {
        Basis::Content if layout.ports == [None; 2] => out.doubt(&sentence),
        Basis::Content => out.notice(&sentence),
        Basis::Position if layout.top.header.is_some() => out.notice(&sentence),
        Basis::Headings(_) if layout.ends != [0, 1] && a != b => out.notice(&sentence),
        _ => {}
    }
    list::read(table, layout, rows, out)
}

/// The table's first rows as a list of links.
pub(super) fn preview(table: &Table) -> Box<Preview> {
    match Layout::of(table, Top::of(table)) {
        Ok(layout) => list::preview(table, &layout, Format::EdgeList),
        Err(_) => table.preview(Format::EdgeList, 0),
    }
}
