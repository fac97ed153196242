//! Where nodes are drawn.
//!
//! A layout is a `Vec<Point>` by node, with y growing downward. Each is deterministic, and bounds its effort by
//! counting work, so a large network gets a rougher layout and not a long wait.

mod circle;
mod clearance;
mod geometry;
mod islands;
mod map;
mod name_room;
mod newcomers;
mod places;
mod polish;
mod search_tree;
mod stress;
#[cfg(test)]
mod tests;
mod voltage;

use serde::{Deserialize, Serialize};

use crate::math::network::{Network, Point};

pub(crate) use map::{Map, Projection, mercator};
pub(crate) use newcomers::place_new;
#[cfg(any(feature = "cli", test))]
pub(crate) use places::to_scale;
pub(crate) use search_tree::search_tree;
pub(crate) use voltage::{by_voltage, voltage_feet};

/// A comfortable length for a link. A node's radius is about a fifth of it.
pub(crate) const SPACING: f64 = 100.0;

/// No layout puts two nodes' centres closer than this.
const LEAST_GAP: f64 = 0.55 * SPACING;
/// How far apart nodes are kept where there is a choice: room for an arrow and a label.
const GAP: f64 = 0.85 * SPACING;
/// How far a node's centre is kept from other nodes' links where there is a choice.
const LINK_GAP: f64 = 0.36 * SPACING;
/// The width over the height of the screen that a layout is likely to be fitted to.
const ASPECT: f64 = 1.6;

/// A way of laying a network out afresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Tidy {
    /// Distances in the drawing follow distances in the network.
    Stress,
    /// On one circle, in an order with few crossings.
    Circle,
    /// By the nodes' places, as [`initial`].
    Geographic,
}

/// The layout for a network just opened: by its nodes' places if it has any, and else by stress.
pub(crate) fn initial(network: &Network) -> Vec<Point> {
    name_room::widen(network, place_new(network, &places::drawn(network)))
}

pub(crate) fn tidy(network: &Network, tidy: Tidy) -> Vec<Point> {
    match tidy {
        Tidy::Stress => name_room::widen(network, islands::automatic(network)),
        Tidy::Circle => circle::circle(network),
        Tidy::Geographic => initial(network),
    }
}
