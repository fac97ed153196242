//! The mathematics: the library proper. It knows nothing of files or drawing.

pub(crate) mod algorithms;
pub(crate) mod ears;
pub(crate) mod experiments;
pub(crate) mod failure;
pub(crate) mod network;
pub(crate) mod routes;
pub(crate) mod search;
pub(crate) mod trace;
pub(crate) mod trees;
