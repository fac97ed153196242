//! What an algorithm reports. Events are data; words and colours come later.

use serde::{Deserialize, Serialize};

use crate::math::network::{LinkId, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Event {
    /// Only the root is on the trees.
    Start,

    /// The search reaches a node and gives it the next number, counted from 1.
    Visit { node: NodeId, via: Option<LinkId>, number: u32 },
    /// `link` leads from `node` to an ancestor, which may have `lowered` its lowpoint.
    BackEdge { node: NodeId, link: LinkId, lowered: bool },
    /// Back from `child`, `node` takes over its smaller lowpoint.
    Inherit { node: NodeId, child: NodeId },
    /// The first search is over: bridges, cut nodes and unreachable nodes are known.
    Searched,

    /// `node` joins both trees over a bridge.
    Bridge { node: NodeId, link: LinkId },
    /// Work begins on a protected part of `size` nodes, `entry` among them.
    Part { entry: NodeId, size: u32 },

    /// The bisection tries the current part without the links narrower than `threshold`.
    /// The best threshold is known to be among the `choices` bandwidths from `low` to `high`.
    Guess { threshold: f64, low: f64, high: f64, choices: u32, flaw: Option<Flaw> },
    /// The current part drops its links narrower than `threshold` for good, and is searched afresh.
    Narrow { threshold: f64 },

    /// `node` leaves the front of the queue.
    Dequeue { node: NodeId },
    /// `node` joins the back of the queue, from the top of the stack if it is there.
    Enqueue { node: NodeId },
    /// `node` is marked and stacked, since the back edge `link` starts at or below it.
    Mark { node: NodeId, link: LinkId },
    /// The back edge `link` from `node` is passed over: a longer ear runs on through `child`.
    NotMaximal { node: NodeId, link: LinkId, child: NodeId },
    /// The ear in the making goes on over `link` to `node`, which is marked and queued.
    Descend { node: NodeId, link: LinkId },
    /// `node` goes on the stack.
    Push { node: NodeId },
    /// `node` leaves the top of the stack.
    Pop { node: NodeId },

    /// The chains that start at `node` come next. It counts as visited from now on.
    Turn { node: NodeId },
    /// A chain begins by following the back edge `link` down to `node`.
    Follow { node: NodeId, link: LinkId },
    /// That chain has climbed to a visited node, and is the next ear.
    Chain,
    /// The links that are in no chain are named as the bridges.
    BridgesRead,
    /// The cut nodes are read off the bridges and the closed chains.
    CutNodesRead,

    /// A person adds `link` alone as an ear. It brings no node, so the trees do not use it.
    LinkEar { link: LinkId },

    /// The next ear is chosen.
    Found { ear: u32, reason: Reason },
    /// The ear is coloured, and its nodes have voltages.
    Join { ear: u32 },
    /// Every node that the root can reach is on both trees.
    Done,
}

impl Event {
    pub fn adds_ear(self) -> bool {
        matches!(self, Self::Join { .. } | Self::Chain | Self::LinkEar { .. })
    }
}

/// Why a thinned-out part is not redundant.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Flaw {
    Bridge(LinkId),
    CutNode(NodeId),
    Unreachable(NodeId),
}

/// Why an ear was chosen.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reason {
    /// `node` is off the trees, and its back edge `link` ends on them.
    Acceptable { node: NodeId, link: LinkId },
    /// As `Acceptable`, and nothing below `node` has a back edge to the trees.
    Maximal { node: NodeId, link: LinkId },
    /// No child of `node` reaches high enough, so the ear closes over its back edge `link`.
    LowestReach { node: NodeId, link: LinkId },
    /// It starts at `from` with a child, and follows lowpoint parents.
    ChildOf { from: NodeId },
    /// It starts at `from` with a neighbour that is no child, and follows search parents.
    NeighbourOf { from: NodeId },
    /// The algorithm's one rule picked it; its registry entry says which.
    Rule,
}

/// Receives an algorithm's events.
pub(crate) trait Observer {
    /// `event` is a closure so that a silent run does not even compute it.
    fn see(&mut self, event: impl FnOnce() -> Event);
}

/// The observer that compiles away.
pub(crate) struct Silent;

impl Observer for Silent {
    #[inline(always)]
    fn see(&mut self, _: impl FnOnce() -> Event) {}
}

/// The observer that keeps everything.
pub(crate) type Recorder = Vec<Event>;

impl Observer for Recorder {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        self.push(event());
    }
}
