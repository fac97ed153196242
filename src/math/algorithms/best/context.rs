//! What the optimisers share: a part as a network of its own, its blocks, a budget, and the rivals to beat.

use crate::math::algorithms::kernel::{Kernel, blocks};
use crate::math::algorithms::{Algorithm, Family, Method, bounds, xct_cost};
use crate::math::network::{Draft, LinkId, Network, NodeId};
use crate::math::search::{Local, Part, Protection};
use crate::math::trace::Silent;
use crate::math::trees::{Ear, Growth, Path, Picker, grow};

/// The budget for a whole network: this much, and this much more for each node.
const BASE_WORK: u64 = 25_000_000;
const WORK_PER_NODE: u64 = 2_000;
/// A small block is searched through long before its share is spent: this, times its links squared, will do.
const WORK_PER_PAIR: u64 = 1_000;
/// What the rival whose time is cubic may spend on a part.
const CUBIC_WORK: u64 = 50_000_000;

pub(super) struct OptimiserContext {
    /// The part alone. Nodes have the part's numbers, but keep their names, and links keep their order, so every
    /// algorithm does here what it would do there.
    pub network: Network,
    pub blocks: Vec<Part>,
    /// By link: the same link in the whole network.
    pub origins: Vec<LinkId>,
    all_links: usize,
}

impl OptimiserContext {
    pub fn new(part: &Part, whole: &Network) -> Self {
        let mut draft = Draft::default();
        for node in part.nodes() {
            draft.add_node(whole.name(part.global(node)).to_owned(), None);
        }
        let mut links: Vec<(LinkId, Local, Local)> =
            part.links().map(|(from, half_edge)| (half_edge.link, from, half_edge.to)).collect();
        links.sort_unstable();
        for &(link, a, b) in &links {
            draft.add_link(NodeId(a.0), NodeId(b.0), whole.bandwidth(link));
        }
        let network = Network::from(draft);
        Self {
            blocks: blocks(&network, NodeId(0)),
            origins: links.into_iter().map(|(link, ..)| link).collect(),
            all_links: whole.link_count(),
            network,
        }
    }

    /// By link: its length in the whole network.
    pub fn lengths(&self, whole: &Network) -> Vec<f64> {
        self.origins.iter().map(|&link| whole.length(link)).collect()
    }

    /// An ear of one of the blocks, as the part knows it.
    pub fn ear_in_part(&self, block: &Part, ear: &Path) -> Path {
        Path {
            nodes: ear.nodes.iter().map(|&node| Local(block.global(node).0)).collect(),
            links: ear.links.iter().map(|link| self.origins[link.index()]).collect(),
        }
    }

    /// A block's share of some work for the whole network.
    pub fn share(&self, work: u64, block: &Part) -> u64 {
        work * block.link_count() as u64 / self.all_links as u64
    }

    /// The most ears that a block can have.
    pub fn most_ears(&self, kernel: &Kernel) -> usize {
        bounds::most_ears(kernel, self.all_links)
    }

    /// The fewest links of its kernel that a block's trees can use.
    pub fn least_cost(&self, kernel: &Kernel) -> usize {
        kernel.network.node_count() - 1 + bounds::fewest_ears(kernel, self.all_links)
    }

    /// A block's share of the network's budget.
    pub fn budget(&self, kernel: &Kernel) -> u64 {
        let links = kernel.network.link_count() as u64;
        let share = BASE_WORK * links / self.all_links as u64 + WORK_PER_NODE * kernel.network.node_count() as u64;
        share.min(WORK_PER_PAIR.saturating_mul(links * links))
    }

    /// Runs every other algorithm whose trees give this protection, and shows `judge` its ears in each block.
    pub fn try_rivals(&self, protection: Protection, mut judge: impl FnMut(usize, &[Ear])) {
        let mut block_of = vec![0; self.network.link_count()];
        for (index, block) in self.blocks.iter().enumerate() {
            block.links().for_each(|(_, half_edge)| block_of[half_edge.link.index()] = index);
        }
        let rivals = Algorithm::all()
            .filter(|rival| rival.family != Family::Optimiser)
            .filter(|rival| protection == Protection::Links || rival.protection == protection);
        for rival in rivals {
            let Method::ByPart(pick, _) = rival.method else { continue };
            let is_cubic = [&xct_cost::LINKS, &xct_cost::NODES].contains(&rival);
            let pick: Picker<Silent> = if is_cubic { long_ears_within_reason } else { pick };
            let trees = grow(&self.network, NodeId(0), rival.protection, pick, &mut Silent);
            let mut ears: Vec<Ear> = trees.ears().collect();
            let block = |ear: &Ear| block_of[ear.links[0].index()];
            ears.sort_by_key(block);
            ears.chunk_by(|a, b| block(a) == block(b)).for_each(|ears| judge(block(&ears[0]), ears));
        }
    }
}

fn long_ears_within_reason(part: &Part, trees: &mut Growth<Silent>) {
    xct_cost::pick_within(part, trees, CUBIC_WORK);
}
