//! How large a file may be.

use serde::{Deserialize, Serialize};

use super::error::{Cause, ReadError};

/// The most attributes of one node or link that a reader will hold.
pub(super) const MOST_ATTRIBUTES: usize = 100_000;

/// The most that a file may hold or expand to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Limits {
    pub bytes: usize,
    pub nodes: usize,
    pub links: usize,
    pub nesting: usize,
}

impl Limits {
    pub const PAGE: Self = Self { bytes: 50_000_000, nodes: 20_000, links: 200_000, nesting: 100 };
    pub const COMMAND_LINE: Self = Self { bytes: 2_000_000_000, nodes: 10_000_000, links: 100_000_000, nesting: 100 };

    /// Refuses a file by its size, so that a caller need not load it first.
    pub fn check_size(self, bytes: u64) -> Result<(), ReadError> {
        if bytes > self.bytes as u64 { Err(Cause::TooLarge(self.bytes).into()) } else { Ok(()) }
    }
}
