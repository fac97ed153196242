//! Earmark's optimisers. Each plans a part's ears block by block, and then adds them like any algorithm.
//!
//! They search until they meet the bound or have spent a budget. That is counted in nodes and half-edges looked
//! at, so the result is the same on every machine.

mod beam;
mod context;
mod cost;
mod exchange;
mod length;
mod qop;
mod short;
mod subgraph;

pub(super) use cost::{LINKS as COST_LINKS, NODES as COST_NODES};
pub(super) use length::{LINKS as LENGTH_LINKS, NODES as LENGTH_NODES};
pub(super) use qop::ALGORITHM as QOP;
pub(super) use short::{LINKS as SHORT_LINKS, NODES as SHORT_NODES};
