//! One router's next hops to every destination (section 5.7), and its alternates (section 5.8).

use serde::{Deserialize, Serialize};

use super::gadag::Gadag;
use super::hop_sets::{HopSet, HopSets};
use super::shortest_paths::{ShortestPaths, Way};
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, NodeId};
use crate::math::search::Protection;
use crate::math::trees::Colour;

/// Where a node stands to the router, without passing the router's local root.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Side {
    /// The arrows lead from the router to it.
    Higher,
    /// The arrows lead from it to the router.
    Lower,
    /// One of the two is the other's local root.
    Both,
    #[default]
    Neither,
}

/// What a router does with a packet whose next hop has failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Repair {
    /// It marks the packet with a colour, which every router then follows to the destination.
    Colour(Colour),
    /// It takes another link to the same neighbour.
    Parallel,
    /// It drops the packet: the link is a bridge.
    None,
}

impl Repair {
    /// As the command line writes it.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn name(self) -> &'static str {
        match self {
            Self::Colour(colour) => colour.name(),
            Self::Parallel => "parallel",
            Self::None => "none",
        }
    }
}

/// The way round one failed next hop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Alternate<'a> {
    pub failed: HalfEdge,
    pub repair: Repair,
    /// Whether the whole neighbour is avoided, or only the link to it.
    pub protects: Option<Protection>,
    pub hops: &'a [HalfEdge],
}

impl Alternate<'_> {
    /// What is protected, as the command line writes it.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn protected(self) -> &'static str {
        match self.protects {
            Some(Protection::Nodes) => "node",
            Some(Protection::Links) => "link",
            None => "none",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Entry {
    primary: HopSet,
    /// By colour.
    coloured: [HopSet; 2],
    /// The last node of the router's own blocks on any way to the destination: the RFC's order proxy.
    proxy: NodeId,
    /// The proxy's side and rank.
    side: Side,
    rank: u32,
}

/// What the alternates need to know of one of the router's links.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Port {
    link: LinkId,
    is_outgoing: bool,
    /// For a link directed both ways: the shortest of the other links to the same neighbour.
    parallel: Option<HopSet>,
}

/// One router's routes. Making it takes three runs of Dijkstra's search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Table {
    pub router: NodeId,
    /// By destination.
    entries: Vec<Entry>,
    /// In file order.
    ports: Vec<Port>,
    sets: AdjacencyLists<HalfEdge>,
    /// By destination, in the units of the metrics.
    pub(super) distances: Vec<u64>,
}

impl Table {
    /// The table of a router in the root's component.
    pub fn new(gadag: &Gadag, router: NodeId) -> Self {
        let (mut sets, mut paths, count) = (HopSets::new(), ShortestPaths::new(gadag), gadag.node_count());
        let [up, down, primary] = [Way::Along, Way::Against, Way::Any].map(|way| {
            paths.search(router, way);
            sets.first_hops(&paths, count)
        });
        let local_root = gadag.local_root(router);
        let (up_to_root, down_to_root) = (up[local_root.index()], down[local_root.index()]);
        let own_entry = |node: NodeId| {
            let (up, down, none) = (up[node.index()], down[node.index()], HopSet::default());
            let (side, coloured) = match (up != none, down != none) {
                (true, true) => (Side::Both, [up, down]),
                (true, false) => (Side::Higher, [up, down_to_root]),
                (false, true) => (Side::Lower, [up_to_root, down]),
                // Blue goes down until the arrows lead to the node, and red goes up.
                (false, false) => (Side::Neither, [down_to_root, up_to_root]),
            };
            Entry { primary: none, coloured, proxy: node, side, rank: gadag.rank(node) }
        };

        // Every way to another block passes a cut node, whose entry serves. The order has a local root before the
        // nodes of its blocks, and starts with the root, which lies behind the router's local root.
        let mut entries = vec![Entry::default(); count];
        entries[gadag.root().index()] = own_entry(local_root);
        for &node in gadag.order() {
            let is_near = gadag.share_block(router, node);
            let entry = if is_near { own_entry(node) } else { entries[gadag.local_root(node).index()] };
            entries[node.index()] = Entry { primary: primary[node.index()], ..entry };
        }
        let ports = ports(gadag, router, &mut sets);
        Self { router, entries, ports, sets: sets.lists, distances: paths.into_distances() }
    }

    /// `None` for the router itself, and outside its component.
    pub fn route(&self, destination: NodeId) -> Option<Route<'_>> {
        let entry = &self.entries[destination.index()];
        (entry.primary != HopSet::default()).then_some(Route { destination, table: self, entry })
    }

    /// The routes to all other routers, in file order.
    pub fn routes(&self) -> impl Iterator<Item = Route<'_>> {
        (0..self.entries.len()).filter_map(|node| self.route(NodeId::new(node)))
    }

    fn port(&self, link: LinkId) -> Port {
        self.ports[self.ports.partition_point(|port| port.link < link)]
    }
}

fn ports(gadag: &Gadag, router: NodeId, sets: &mut HopSets) -> Vec<Port> {
    let mut exits = gadag.exits(router).to_vec();
    // The sort is stable, so each bundle stays in order of metric.
    exits.sort_by_key(|exit| exit.to);
    let mut ports = Vec::with_capacity(exits.len());
    for bundle in exits.chunk_by(|a, b| a.to == b.to) {
        for exit in bundle {
            // Only the shortest links of a bundle can be primary next hops.
            let parallel = (exit.is_outgoing && exit.is_incoming && exit.metric == bundle[0].metric).then(|| {
                let others = bundle.iter().filter(|other| other.link != exit.link);
                let least = others.clone().next().map(|other| other.metric);
                sets.add(
                    others.take_while(|other| Some(other.metric) == least).map(|other| other.half_edge()).collect(),
                )
            });
            ports.push(Port { link: exit.link, is_outgoing: exit.is_outgoing, parallel });
        }
    }
    ports.sort_unstable_by_key(|port| port.link);
    ports
}

/// One row of a [`Table`]. Each set of next hops is in file order.
#[derive(Clone, Copy)]
pub(crate) struct Route<'a> {
    pub destination: NodeId,
    table: &'a Table,
    entry: &'a Entry,
}

impl<'a> Route<'a> {
    /// Every first link of a shortest path.
    pub fn primary(self) -> &'a [HalfEdge] {
        &self.table.sets[self.entry.primary.index()]
    }

    /// The next hops of a packet that has been marked with a colour.
    pub fn coloured(self, colour: Colour) -> &'a [HalfEdge] {
        &self.table.sets[self.entry.coloured[colour as usize].index()]
    }

    /// The destination, or the cut node at which every way to it leaves the router's own blocks.
    pub fn proxy(self) -> NodeId {
        self.entry.proxy
    }

    /// Where the proxy stands to the router.
    pub fn side(self) -> Side {
        self.entry.side
    }

    /// An alternate for each primary next hop.
    pub fn alternates(self) -> impl Iterator<Item = Alternate<'a>> {
        self.primary().iter().map(move |&failed| self.alternate(failed))
    }

    /// What to do when one of the primary next hops has failed.
    pub fn alternate(self, failed: HalfEdge) -> Alternate<'a> {
        let onto = |colour, protects| (Repair::Colour(colour), Some(protects), self.coloured(colour));
        let (repair, protects, hops) = if failed.to != self.proxy() {
            onto(self.colour_around(failed), Protection::Nodes)
        } else {
            // No route can avoid this neighbour.
            match self.table.port(failed.link).parallel.map(|set| &self.table.sets[set.index()]) {
                Some(others @ []) => (Repair::None, None, others),
                Some(others) => (Repair::Parallel, Some(Protection::Links), others),
                None if self.coloured(Colour::Red).iter().any(|hop| hop.to == failed.to) => {
                    onto(Colour::Blue, Protection::Links)
                }
                None => onto(Colour::Red, Protection::Links),
            }
        };
        Alternate { failed, repair, protects, hops }
    }

    /// The colour that is sure to miss a neighbour, told from the order alone.
    fn colour_around(self, failed: HalfEdge) -> Colour {
        let (target, neighbour) = (self.entry, &self.table.entries[failed.to.index()]);
        let is_blue = match (target.side, neighbour.side) {
            // Where neither colour runs straight, blue starts downward and red upward.
            (Side::Neither, Side::Both) => self.table.port(failed.link).is_outgoing,
            (Side::Neither, side) => side == Side::Higher,
            // On one side, blue covers what comes before the target, and red what comes after it.
            (one, other) if one == other => neighbour.rank > target.rank,
            (Side::Both, side) => side == Side::Lower,
            // The neighbour is not on the target's side, so the colour that runs straight misses it.
            (side, _) => side == Side::Higher,
        };
        if is_blue { Colour::Blue } else { Colour::Red }
    }
}
