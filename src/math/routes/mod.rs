//! Routes between any two nodes, as routers work them out under RFC 7811 (MRT Lowpoint, sections 5.4 to 5.8).
//!
//! One ear decomposition gives every link a direction: the [`Gadag`]. From it each router makes a [`Table`], with
//! a blue and a red way to every destination, and the colour to turn to when a next hop fails. A [`Trip`] follows
//! one packet, and [`Coverage`] sets the result beside the loop-free alternates of RFC 5286.
//!
//! Left out: proxy nodes, islands, and metrics that differ by direction.

mod coverage;
mod ears;
mod exits;
mod gadag;
mod hop_sets;
mod loop_free;
mod lowpoints;
mod shortest_paths;
mod table;
#[cfg(test)]
mod tests;
mod trip;
mod walk;

pub(crate) use coverage::Coverage;
pub(crate) use gadag::Gadag;
pub(crate) use loop_free::LoopFree;
pub(crate) use table::{Alternate, Repair, Route, Side, Table};
pub(crate) use trip::{Fate, Trip, Turn};
pub(crate) use walk::Hop;
