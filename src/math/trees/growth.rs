//! What surrounds every algorithm: the search, the bridges, and one run in each protected part.

use super::{Builder, Trees};
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{ENTRY, Local, Part, Piece, Protection, Search, Split};
use crate::math::trace::{Event, Observer, Reason};

/// An algorithm: it adds ears until all of a part is on the trees.
pub(crate) type Picker<O> = fn(&Part, &mut Growth<O>);

/// A walk through a part. `links[i]` joins `nodes[i]` and `nodes[i + 1]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Path {
    pub nodes: Vec<Local>,
    pub links: Vec<LinkId>,
}

impl Path {
    /// Empties the path, keeping its memory, and starts it at `node`.
    pub fn restart(&mut self, node: Local) {
        self.nodes.clear();
        self.links.clear();
        self.nodes.push(node);
    }

    pub fn push(&mut self, half_edge: HalfEdge<Local>) {
        self.nodes.push(half_edge.to);
        self.links.push(half_edge.link);
    }

    pub fn reverse(&mut self) {
        self.nodes.reverse();
        self.links.reverse();
    }

    /// The last node.
    pub fn tip(&self) -> Local {
        self.nodes[self.links.len()]
    }

    /// The nodes between the two ends.
    pub fn inner(&self) -> &[Local] {
        &self.nodes[1..self.links.len()]
    }
}

/// The trees as an algorithm sees them while it works on one part.
pub(crate) struct Growth<'a, O> {
    pub network: &'a Network,
    pub observer: &'a mut O,
    search: &'a Search,
    /// By search number, once it has been asked for: the size of the node's subtree.
    subtree_sizes: Vec<u32>,
    progress: &'a dyn Fn(f64),
    /// How many nodes are on the trees.
    joined: usize,
    builder: Builder,
    on_trees: Vec<bool>,
    missing: usize,
    nodes: Vec<NodeId>,
    links: Vec<LinkId>,
}

impl<O: Observer> Growth<'_, O> {
    /// Whether a node of the current part is on the trees.
    pub fn has(&self, node: Local) -> bool {
        self.on_trees[node.index()]
    }

    /// Whether the whole part is on the trees.
    pub fn is_complete(&self) -> bool {
        self.missing == 0
    }

    pub fn report(&mut self, event: impl FnOnce() -> Event) {
        self.observer.see(event);
    }

    /// Colours an ear, given from either end, and gives its nodes voltages.
    pub fn add_ear(&mut self, part: &Part, ear: &Path, reason: Reason) {
        self.take(part, ear);
        let ear = self.builder.add_ear(&mut self.nodes, &mut self.links);
        self.report(|| Event::Found { ear, reason });
        self.report(|| Event::Join { ear });
    }

    /// Adds all the ears of a block, each from its blue end, with the voltages that
    /// [`Builder::plan_voltages`] makes of `rungs`. The first ear starts at the block's entry.
    pub fn add_planned_ears(&mut self, part: &Part, ears: &[Path], rungs: &[Local]) {
        let Some(entry) = ears.first().map(|ear| part.global(ear.nodes[0])) else { return };
        self.builder.plan_voltages(entry, rungs.iter().map(|&node| part.global(node)));
        for ear in ears {
            self.take(part, ear);
            let ear = self.builder.add_planned_ear(&self.nodes, &self.links, entry);
            self.report(|| Event::Found { ear, reason: Reason::Rule });
            self.report(|| Event::Join { ear });
        }
    }

    /// Counts an ear's nodes as on the trees, and copies the ear to `nodes` and `links`.
    fn take(&mut self, part: &Part, ear: &Path) {
        debug_assert!(self.has(ear.nodes[0]) && self.has(ear.tip()) && !ear.inner().is_empty());
        for node in ear.inner() {
            debug_assert!(!self.has(*node));
            self.on_trees[node.index()] = true;
        }
        self.missing -= ear.inner().len();
        self.nodes.clear();
        self.nodes.extend(ear.nodes.iter().map(|&node| part.global(node)));
        self.links.clone_from(&ear.links);
        self.joined += ear.inner().len();
        (self.progress)(self.joined as f64 / self.search.visits.len() as f64);
    }

    /// How many nodes are at or below a node in the whole network's search tree.
    pub fn subtree_size(&mut self, node: NodeId) -> u32 {
        if self.subtree_sizes.is_empty() {
            self.subtree_sizes = vec![1; self.search.visits.len()];
            for (number, visit) in self.search.visits.iter().enumerate().skip(1).rev() {
                self.subtree_sizes[visit.parent.to as usize] += self.subtree_sizes[number];
            }
        }
        self.search.number(node).map_or(0, |number| self.subtree_sizes[number as usize])
    }

    /// Extends a path up the search tree until its tip is on the trees.
    pub fn climb(&self, part: &Part, path: &mut Path) {
        while !self.has(path.tip()) {
            path.push(part.parent(path.tip()));
        }
    }

    /// Sets `ear` to the tree path from the nearest ancestor on the trees down to `node`, then `back_edge`.
    pub fn ear_through(&self, part: &Part, node: Local, back_edge: HalfEdge<Local>, ear: &mut Path) {
        ear.restart(node);
        self.climb(part, ear);
        ear.reverse();
        ear.push(back_edge);
    }
}

/// Builds maximally redundant trees on any network with an algorithm that knows only redundant ones.
pub(crate) fn grow<O: Observer>(
    network: &Network,
    root: NodeId,
    protection: Protection,
    pick: Picker<O>,
    observer: &mut O,
) -> Trees {
    grow_with_progress(network, root, protection, pick, observer, &|_| ())
}

/// Like [`grow`]. After each ear, `progress` is told the share of the nodes that are on the trees.
pub(crate) fn grow_with_progress<O: Observer>(
    network: &Network,
    root: NodeId,
    protection: Protection,
    pick: Picker<O>,
    observer: &mut O,
    progress: &dyn Fn(f64),
) -> Trees {
    observer.see(|| Event::Start);
    let search = Search::observed(network, root, observer);
    observer.see(|| Event::Searched);

    let builder = Builder::new(network, root, protection, search.weak_spots());
    let mut growth = Growth {
        network,
        observer,
        search: &search,
        subtree_sizes: Vec::new(),
        progress,
        joined: 1,
        builder,
        on_trees: Vec::new(),
        missing: 0,
        nodes: Vec::new(),
        links: Vec::new(),
    };
    for piece in Split::new(&search, protection).pieces() {
        match piece {
            Piece::Bridge { from, node, link } => {
                growth.builder.add_bridge(from, node, link);
                growth.joined += 1;
                growth.report(|| Event::Bridge { node, link });
            }
            Piece::Part(part) => {
                growth.on_trees.clear();
                growth.on_trees.resize(part.node_count(), false);
                growth.on_trees[ENTRY.index()] = true;
                growth.missing = part.node_count() - 1;
                growth.report(|| Event::Part { entry: part.global(ENTRY), size: part.node_count() as u32 });
                pick(&part, &mut growth);
                debug_assert!(growth.is_complete());
            }
        }
    }
    growth.report(|| Event::Done);
    growth.builder.finish()
}
