//! One row of a table.

use std::borrow::Cow;

use super::super::collect::Direction;

/// What the cells of a typed row stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Form {
    #[default]
    Columns,
    /// `a - b -> c 10`: so many names with a link between each two, and then the other columns.
    Chain(usize, Direction),
    /// `1-2 2-3 3-1`: each two cells are a link.
    Pairs(Direction),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// The first line of the row, trimmed.
    pub line: &'a str,
    pub cells: Vec<Cow<'a, str>>,
    pub form: Form,
    /// What is between the braces in NetworkX's `a b {'weight': 3}`.
    pub dictionary: &'a str,
}

impl Row<'_> {
    /// A row can be shorter than others: its missing cells are empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }
}

/// The direction that a connector shows.
pub(super) fn direction(connector: &str) -> Direction {
    if connector.ends_with(['>', '→']) && !connector.starts_with('<') {
        Direction::Directed
    } else {
        Direction::Unstated
    }
}
