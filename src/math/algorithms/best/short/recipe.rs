//! A recipe decides a block's ears. Simulated annealing looks for the best one.

use std::rc::Rc;

use super::construction::{Block, Construction};
use super::ear_search::EarSearch;
use crate::math::network::{LinkId, Random};
use crate::math::search::{ENTRY, Local};
use crate::math::trees::Path;

/// The search ends after this many changes for each node of the block without a better plan.
const PATIENCE: usize = 150;
/// It cools down over this many changes for each node, and is then heated again.
const COOLING: usize = 12;

/// Before annealing, it tries this many fresh recipes for each node, within this share of the budget.
const FRESH_STARTS: usize = 10;
const FRESH_SHARE: f64 = 0.25;
/// In a fresh recipe, a node's shortest pair counts as longer by up to this share, and up to this share of the ears
/// are reversed.
const NOISE: f64 = 1.0;
const REVERSALS: f64 = 0.06;

/// The turns of all nodes but the entry, in order.
#[derive(Clone)]
pub(super) struct Recipe(Vec<Turn>);

/// A node gets an ear in its turn, unless it is on the trees already.
#[derive(Clone, Copy)]
struct Turn {
    node: Local,
    /// Whether the ear is coloured the other way round, if that is allowed.
    is_reversed: bool,
    shunned: Option<LinkId>,
}

#[derive(Clone)]
pub(super) struct PlannedEar {
    /// From the blue end.
    pub path: Rc<Path>,
    /// The place in the recipe of the turn that made it.
    turn: usize,
}

/// What a recipe comes to.
#[derive(Clone, Default)]
pub(super) struct Plan {
    pub ears: Vec<PlannedEar>,
    /// See [`PartialOrder::rungs`](super::partial_order::PartialOrder::rungs).
    pub rungs: Vec<Local>,
    /// The sum of all route lengths, and by how much it exceeds that of the shortest pairs.
    pub total: f64,
    excess: f64,
    /// By node: its part of `excess`, and its ear.
    excesses: Vec<f64>,
    ear_of: Vec<usize>,
}

/// The best plan that is found within the budget, and its recipe. `hint` is a recipe that is worth trying.
pub(super) fn search(block: &Block, hint: Option<Recipe>, budget: u64) -> (Plan, Recipe) {
    let mut nodes: Vec<Local> = block.part.nodes().skip(1).collect();
    nodes.sort_by(|a, b| block.pairs[a.index()].total_cmp(&block.pairs[b.index()]));
    let bound = nodes.iter().map(|node| block.weights[node.index()] * block.pairs[node.index()]).sum();
    let is_optimal = |plan: &Plan| plan.excess <= 1e-9 * bound;
    let plain = Recipe(nodes.iter().map(|&node| Turn { node, is_reversed: false, shunned: None }).collect());

    let mut planner = Planner { block, bound, ears: EarSearch::new(block.part.node_count()), random: Random::new(1) };
    let mut best = (planner.follow(&plain, &[], f64::INFINITY).unwrap_or_default(), plain);
    if let Some(hint) = hint.filter(|_| planner.ears.work < budget) {
        best = planner.follow(&hint, &[], best.0.excess).map_or(best, |plan| (plan, hint));
    }
    // Small changes seldom undo the first ears, so some recipes that differ throughout are tried first.
    for _ in 0..FRESH_STARTS * nodes.len() {
        if is_optimal(&best.0) || planner.ears.work as f64 >= FRESH_SHARE * budget as f64 {
            break;
        }
        let recipe = planner.shuffled();
        best = planner.follow(&recipe, &[], best.0.excess).map_or(best, |plan| (plan, recipe));
    }
    let (mut current, mut fruitless, mut changes) = (best.clone(), 0, 0);
    let period = COOLING * nodes.len();
    while !is_optimal(&best.0) && planner.ears.work < budget && fruitless < PATIENCE * nodes.len() {
        (fruitless, changes) = (fruitless + 1, changes + 1);
        let budget_left = 1.0 - planner.ears.work as f64 / budget as f64;
        let heat = (1.0 - (changes % period) as f64 / period as f64).min(budget_left);
        let temperature = heat * heat * best.0.excess / nodes.len() as f64;
        let limit = current.0.excess - temperature * libm::log(1.0 - planner.random.fraction()) + 1e-12 * bound;

        let (plan, mut recipe) = (&current.0, current.1.clone());
        let mut unchanged = planner.change(plan, &mut recipe);
        while planner.random.below(3) == 0 {
            unchanged = unchanged.min(planner.change(plan, &mut recipe));
        }
        let kept = &plan.ears[..plan.ears.partition_point(|ear| ear.turn < unchanged)];
        if let Some(plan) = planner.follow(&recipe, kept, limit) {
            current = (plan, recipe);
            if current.0.excess < best.0.excess - 1e-12 * bound {
                (best, fruitless) = (current.clone(), 0);
            }
        }
    }
    best
}

struct Planner<'a> {
    block: &'a Block<'a>,
    /// The sum of the shortest pairs.
    bound: f64,
    ears: EarSearch,
    random: Random,
}

impl Planner<'_> {
    /// The plan for a recipe whose first ears are known. `None` as soon as its excess is over `limit`.
    fn follow(&mut self, Recipe(turns): &Recipe, known: &[PlannedEar], limit: f64) -> Option<Plan> {
        let (mut trees, mut ears) = (Construction::new(self.block), known.to_vec());
        ears.iter().for_each(|ear| trees.add(&ear.path));
        for (place, turn) in turns.iter().enumerate() {
            if trees.excess <= limit && !trees.has(turn.node) {
                let mut path = self.ears.ear_through(&mut trees, turn.node, turn.shunned);
                if turn.is_reversed && trees.order.allows(path.tip(), path.nodes[0]) {
                    path.reverse();
                }
                trees.add(&path);
                ears.push(PlannedEar { path: Rc::new(path), turn: place });
            }
        }
        self.ears.work += trees.order.work + turns.len() as u64;
        (trees.excess <= limit).then(|| {
            let mut ear_of = vec![0; self.block.part.node_count()];
            for (number, ear) in ears.iter().enumerate() {
                ear.path.inner().iter().for_each(|node| ear_of[node.index()] = number);
            }
            let excesses = self.block.part.nodes().map(|node| trees.excess_of(node)).collect();
            let (rungs, excess) = (trees.order.rungs(), trees.excess);
            Plan { ears, rungs, total: self.bound + excess, excess, excesses, ear_of }
        })
    }

    /// The nodes roughly in order of their shortest pairs, with some of the ears reversed.
    fn shuffled(&mut self) -> Recipe {
        let (noise, reversals) = (NOISE * self.random.fraction(), REVERSALS * self.random.fraction());
        let keyed = |node: Local| {
            let turn = Turn { node, is_reversed: self.random.fraction() < reversals, shunned: None };
            (self.block.pairs[node.index()] * (1.0 + noise * self.random.fraction()), turn)
        };
        let mut turns: Vec<(f64, Turn)> = self.block.part.nodes().skip(1).map(keyed).collect();
        turns.sort_by(|a, b| a.0.total_cmp(&b.0));
        Recipe(turns.into_iter().map(|(_, turn)| turn).collect())
    }

    /// Changes a recipe near a node whose routes are too long. Returns how many turns at its start are as before.
    fn change(&mut self, plan: &Plan, Recipe(turns): &mut Recipe) -> usize {
        let suspect = self.suspect(plan);
        let ear = &plan.ears[plan.ear_of[suspect.index()]];
        match self.random.below(6) {
            0 | 1 => {
                // The node gets an ear of its own, and sooner.
                let from = turns.iter().position(|turn| turn.node == suspect).unwrap_or(0);
                let to = self.random.below(ear.turn.min(from) + 1);
                turns[to..=from].rotate_right(1);
                return to;
            }
            2 => {
                let to = ear.turn + self.random.below(turns.len() - ear.turn);
                turns[ear.turn..=to].rotate_left(1);
            }
            3 => turns[ear.turn].is_reversed ^= true,
            _ => {
                let shunned = &mut turns[ear.turn].shunned;
                *shunned = self.random.pick(&ear.path.links).filter(|_| shunned.is_none());
            }
        }
        ear.turn
    }

    /// A node drawn by its excess, or one that may be to blame: a neighbour, or one on the way to the entry.
    fn suspect(&mut self, plan: &Plan) -> Local {
        let mut left = self.random.fraction() * plan.excess;
        let is_drawn = |node: &Local| {
            left -= plan.excesses[node.index()];
            left < 0.0
        };
        let mut node = self.block.part.nodes().skip(1).find(is_drawn).unwrap_or(Local(1));
        while self.random.below(3) > 0 {
            let path = &plan.ears[plan.ear_of[node.index()]].path;
            let next = match self.random.below(2) {
                0 => self.random.pick(self.block.part.half_edges(node)).map(|half_edge| half_edge.to),
                _ => self.random.pick(&[path.nodes[0], path.tip()]),
            };
            node = next.filter(|&next| next != ENTRY).unwrap_or(node);
        }
        node
    }
}
