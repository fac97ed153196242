//! A lower bound on the total length of a block's trees, from a linear program.
//!
//! The trees use two links out of every set of nodes. Under node protection they use one even when any node but
//! the entry is gone. Each such *cut* is given a price. Whatever the prices are, no trees are shorter than what the
//! cuts earn, less what each link is overcharged. Chambolle and Pock's primal-dual method raises the prices, and
//! new cuts are found where the links that it favours fall apart.

use hashbrown::HashSet;

use crate::math::network::{AdjacencyLists, HalfEdge};
use crate::math::search::{ENTRY, Local, Part, Protection};

/// New cuts are looked for after this many steps.
const STEPS_A_ROUND: usize = 40;
const MOST_ROUNDS: usize = 150;
/// The search for cuts takes the links with more than this share, and each round the next of these.
const THRESHOLDS: [f64; 4] = [0.02, 0.55, 0.3, 0.9];

/// `lengths` goes by link, and `budget` counts the links looked at.
pub(super) fn least_length(block: &Part, lengths: &[f64], protection: Protection, budget: u64) -> f64 {
    let mut program = Program::new(block, lengths);
    let mut best = program.bound();
    for round in 0..MOST_ROUNDS {
        let mut movement = 0.0;
        for _ in 0..STEPS_A_ROUND {
            if program.work < budget {
                movement += program.step();
            }
        }
        best = best.max(program.bound());
        let cuts = program.prices.len();
        program.find_cuts(THRESHOLDS[round % THRESHOLDS.len()], protection, budget);
        if program.work >= budget || (movement < 1e-9 && program.prices.len() == cuts) {
            break;
        }
    }
    // A sum of whole numbers is whole. The margin is for rounding errors.
    if program.lengths.iter().all(|length| length.fract() == 0.0) { (best * (1.0 - 1e-9)).ceil() } else { best }
}

/// Links are numbered afresh from 0, and so are cuts.
struct Program {
    half_edges: AdjacencyLists<(Local, u32)>,
    lengths: Vec<f64>,
    /// By link: how much of it is taken, from 0 to 1.
    shares: Vec<f64>,
    /// By link: how many cuts it is in, and the sum of their prices.
    cut_counts: Vec<f64>,
    charges: Vec<f64>,
    cuts: AdjacencyLists<u32>,
    /// By cut: how many of its links are needed.
    needs: Vec<f64>,
    prices: Vec<f64>,
    known: HashSet<(Vec<u32>, u8)>,
    /// A typical price, which sets the size of a step.
    scale: f64,
    work: u64,
}

impl Program {
    /// Starts with the cut round each node, priced at half of the node's second shortest link.
    fn new(block: &Part, lengths: &[f64]) -> Self {
        let half_edges = AdjacencyLists::new(block.node_count(), || {
            let both_ways = |((from, HalfEdge { to, .. }), link): ((Local, HalfEdge<Local>), u32)| {
                [(from.index(), (to, link)), (to.index(), (from, link))]
            };
            block.links().zip(0..).flat_map(both_ways)
        });
        let lengths: Vec<f64> = block.links().map(|(_, half_edge)| lengths[half_edge.link.index()]).collect();
        let zeros = vec![0.0; lengths.len()];
        let mut program = Self {
            half_edges,
            lengths,
            shares: zeros.clone(),
            cut_counts: zeros.clone(),
            charges: zeros,
            cuts: AdjacencyLists::default(),
            needs: Vec::new(),
            prices: Vec::new(),
            known: HashSet::new(),
            scale: 0.0,
            work: 0,
        };
        for node in block.nodes() {
            let mut links: Vec<u32> = program.half_edges[node.index()].iter().map(|&(_, link)| link).collect();
            links.sort_by(|&a, &b| program.lengths[a as usize].total_cmp(&program.lengths[b as usize]));
            let price = program.lengths[links[1] as usize] / 2.0;
            program.add_cut(links, 2, price);
        }
        // Clusters of very short links must not make the steps too small for the long links between them.
        let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
        program.scale = (mean(&program.prices) / 2.0).max(mean(&program.lengths) / 50.0).max(f64::MIN_POSITIVE);
        program
    }

    fn add_cut(&mut self, mut links: Vec<u32>, need: u8, price: f64) {
        links.sort_unstable();
        if self.known.insert((links.clone(), need)) {
            for &link in &links {
                self.cut_counts[link as usize] += 1.0;
                self.charges[link as usize] += price;
            }
            self.cuts.push(links);
            self.needs.push(need.into());
            self.prices.push(price);
        }
    }

    fn bound(&self) -> f64 {
        let earned: f64 = self.needs.iter().zip(&self.prices).map(|(need, price)| need * price).sum();
        earned - self.charges.iter().zip(&self.lengths).map(|(charge, length)| (charge - length).max(0.0)).sum::<f64>()
    }

    /// Takes more of the overcharged links, and raises the prices of the cuts that lack links. Returns how much moved.
    fn step(&mut self) -> f64 {
        let mut movement = 0.0;
        let mut ahead = Vec::with_capacity(self.shares.len());
        for (link, share) in self.shares.iter_mut().enumerate() {
            let pull = (self.charges[link] - self.lengths[link]) / (self.scale * self.cut_counts[link]);
            let next = (*share + pull).clamp(0.0, 1.0);
            ahead.push(2.0 * next - *share);
            movement += (next - std::mem::replace(share, next)).abs();
        }
        self.charges.fill(0.0);
        for ((links, price), need) in self.cuts.iter().zip(&mut self.prices).zip(&self.needs) {
            let lack = need - links.iter().map(|&link| ahead[link as usize]).sum::<f64>();
            let next = (*price + self.scale * lack / links.len() as f64).max(0.0);
            movement += (next - std::mem::replace(price, next)).abs() / self.scale;
            links.iter().for_each(|&link| self.charges[link as usize] += next);
        }
        self.work += (self.cuts.items().len() + self.shares.len()) as u64;
        movement
    }

    /// Searches the links above a threshold depth first. Each component is a cut, and so is each subtree that
    /// hangs by one node.
    fn find_cuts(&mut self, threshold: f64, protection: Protection, budget: u64) {
        const UNSEEN: usize = usize::MAX;
        let count = self.half_edges.len();
        let (mut numbers, mut visited) = (vec![UNSEEN; count], Vec::new());
        for start in (0..count as u32).map(Local) {
            if numbers[start.index()] != UNSEEN {
                continue;
            }
            // Each node on the search path, with the number of its half-edges tried, and its lowpoint.
            let mut path = vec![(start, 0, visited.len())];
            numbers[start.index()] = visited.len();
            visited.push(start);
            while let Some((node, tried, lowpoint)) = path.pop() {
                if let Some(&(to, link)) = self.half_edges[node.index()].get(tried) {
                    let is_taken = self.shares[link as usize] > threshold;
                    path.push((node, tried + 1, if is_taken { lowpoint.min(numbers[to.index()]) } else { lowpoint }));
                    if is_taken && numbers[to.index()] == UNSEEN {
                        path.push((to, 0, visited.len()));
                        numbers[to.index()] = visited.len();
                        visited.push(to);
                    }
                    continue;
                }
                let parent = path.last_mut().map(|(parent, _, parent_lowpoint)| {
                    *parent_lowpoint = lowpoint.min(*parent_lowpoint);
                    *parent
                });
                if self.work < budget && parent.is_none_or(|parent| lowpoint >= numbers[parent.index()]) {
                    let subtree = numbers[node.index()]..visited.len();
                    let is_inside = |node: Local| subtree.contains(&numbers[node.index()]);
                    let gone = parent.filter(|&parent| protection == Protection::Nodes && parent != ENTRY);
                    self.try_cut(&visited[subtree.clone()], is_inside, gone);
                }
            }
        }
        self.work += self.half_edges.items().len() as u64;
    }

    /// Adds the cut round some nodes if it lacks links, and likewise the cut that is left when a node is `gone`.
    fn try_cut(&mut self, nodes: &[Local], is_inside: impl Fn(Local) -> bool, gone: Option<Local>) {
        let half_edges = nodes.iter().flat_map(|node| &self.half_edges[node.index()]);
        self.work += half_edges.clone().count() as u64;
        let leaving: Vec<(Local, u32)> = half_edges.filter(|(to, _)| !is_inside(*to)).copied().collect();
        for (need, gone) in [(2, None)].into_iter().chain(gone.map(|gone| (1, Some(gone)))) {
            let links: Vec<u32> = leaving.iter().filter(|(to, _)| Some(*to) != gone).map(|&(_, link)| link).collect();
            let taken: f64 = links.iter().map(|&link| self.shares[link as usize]).sum();
            // With no link at all, there is no node on the other side.
            if !links.is_empty() && taken < f64::from(need) - 0.02 {
                self.add_cut(links, need, 0.0);
            }
        }
    }
}
