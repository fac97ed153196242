//! Earmark's optimisers. Each plans a part's ears block by block, and then adds them like any algorithm.
//!
//! They search until they meet the bound or have spent a budget. That is counted in nodes and half-edges looked
//! at, so the result is the same on every machine.

mod beam;
mod context;
mod cost;
mod exchange;
mod qop;
mod subgraph;

pub(super) use cost::{LINKS as COST_LINKS, NODES as COST_NODES};
pub(super) use qop::ALGORITHM as QOP;
