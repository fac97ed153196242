//! Networks from other tools' files, and tables for them.

pub(crate) mod export;
pub(crate) mod formats;
