//! A beam search for many ears.
//!
//! An ear of k nodes wastes k − 1 of them, and the ears are most when the waste is least. An ear of one node
//! never hurts, so the only choices are the longer ears, taken when there is no such ear. Of the plans with
//! equal waste, the search follows those that have got furthest. Each round follows more than the last.

use std::collections::BTreeMap;

use crate::math::algorithms::covered_set::{Checkpoint, CoveredSet};
use crate::math::network::Random;
use crate::math::search::Part;
use crate::math::trees::Path;

/// The most ears found, in order. It stops early at `bound` ears.
pub(super) fn most_ears(part: &Part, bound: usize, budget: u64) -> Vec<Path> {
    let mut best = completed(part, []);
    let mut spent = 0;
    for round in 0..MOST_ROUNDS {
        if best.len() == bound || spent >= budget {
            break;
        }
        let mut beam = Beam::new(part, round, part.node_count() - 1 - best.len());
        if let Some(last) = beam.run(budget - spent) {
            let mut choices: Vec<&Path> = beam.lineage(last).map(|plan| &beam.plans[plan].ear).collect();
            choices.reverse();
            let ears = completed(part, choices);
            if ears.len() > best.len() {
                best = ears;
            }
        }
        spent += beam.covered.work;
        if !beam.has_cut && beam.slack >= part.node_count() {
            break;
        }
    }
    best
}

/// All ears of a plan: its choices, the ears of one node between them, and shortest ears for whatever is left.
fn completed<'a>(part: &Part, choices: impl IntoIterator<Item = &'a Path>) -> Vec<Path> {
    let (mut covered, mut ear, mut ears) = (CoveredSet::new(part), Path::default(), Vec::new());
    for choice in choices {
        while covered.take_single(&mut ear) {
            ears.push(ear.clone());
        }
        covered.take(choice.inner());
        ears.push(choice.clone());
    }
    while covered.take_shortest(&mut ear) {
        ears.push(ear.clone());
    }
    ears
}

/// The last round follows 4^8 plans for each amount of waste.
const MOST_ROUNDS: usize = 9;
/// What it costs to file a plan, in half-edges.
const FILING_WORK: u64 = 20;

/// An earlier plan and one more choice. Plan 0 has made none.
#[derive(Default)]
struct Plan {
    before: usize,
    choices: usize,
    ear: Path,
    /// Equal for plans that have taken the same nodes.
    digest: u64,
}

struct Beam<'a> {
    covered: CoveredSet<'a>,
    width: usize,
    /// By how many nodes an ear may be longer than the shortest.
    slack: usize,
    /// The waste to beat.
    record: usize,
    /// The plans that have been followed.
    plans: Vec<Plan>,
    /// The others, by waste, then by progress and digest.
    waiting: BTreeMap<usize, BTreeMap<(usize, u64), Plan>>,
    /// The plans that lead to the covered set as it is, from plan 0, each with the moment after it.
    trail: Vec<(usize, Checkpoint)>,
    /// By node: the last trial of an ear that took it.
    taken_in: Vec<u64>,
    trials: u64,
    finished: Option<Plan>,
    has_cut: bool,
}

impl<'a> Beam<'a> {
    fn new(part: &'a Part, round: usize, record: usize) -> Self {
        let mut covered = CoveredSet::new(part);
        covered.fill();
        Self {
            trail: vec![(0, covered.now())],
            covered,
            width: 1 << (2 * round),
            slack: if part.node_count() > 64 { round.min(2) } else { round * part.node_count() },
            record,
            plans: vec![Plan::default()],
            waiting: BTreeMap::new(),
            taken_in: vec![0; part.node_count()],
            trials: 0,
            finished: None,
            has_cut: false,
        }
    }

    /// A plan that beats the record or, if the budget runs out first, the last one followed.
    fn run(&mut self, budget: u64) -> Option<usize> {
        self.follow(0, 0);
        while let Some((waste, plans)) = self.waiting.pop_first() {
            for plan in plans.into_values().rev() {
                if waste + 1 >= self.record {
                    break;
                }
                self.plans.push(plan);
                if self.covered.work >= budget {
                    self.plans.extend(self.finished.take());
                    return Some(self.plans.len() - 1);
                }
                self.follow(self.plans.len() - 1, waste);
            }
        }
        self.plans.push(self.finished.take()?);
        Some(self.plans.len() - 1)
    }

    /// Tries each ear that could come next.
    fn follow(&mut self, plan: usize, waste: usize) {
        self.go_to(plan);
        let checkpoint = self.covered.now();
        let earlier_trials = self.trials;
        let mut ear = Path::default();
        for candidate in self.covered.candidates(self.slack, usize::MAX) {
            let waste = waste + candidate.size - 1;
            if waste >= self.record {
                break;
            }
            self.covered.trace(candidate, &mut ear);
            self.covered.work += FILING_WORK + candidate.size as u64;
            // It can lead no further than an ear, no longer than itself, that led to all its nodes.
            let trial = self.taken_in[ear.inner()[0].index()];
            if trial > earlier_trials && ear.inner().iter().all(|node| self.taken_in[node.index()] == trial) {
                continue;
            }
            self.trials += 1;
            self.covered.take(ear.inner());
            self.covered.fill();
            let Plan { choices, mut digest, .. } = self.plans[plan];
            for node in &self.covered.taken()[checkpoint.taken..] {
                self.taken_in[node.index()] = self.trials;
                digest ^= Random::new(node.0.into()).bits();
            }
            let longer = || Plan { before: plan, choices: choices + 1, ear: ear.clone(), digest };
            if self.covered.is_complete() {
                (self.record, self.finished) = (waste, Some(longer()));
            } else {
                let Checkpoint { taken, touched } = self.covered.now();
                let rank = (2 * taken + touched, digest);
                let rivals = self.waiting.entry(waste).or_default();
                let is_full = rivals.len() >= self.width;
                self.has_cut |= is_full;
                if !is_full || rivals.first_key_value().is_some_and(|(&worst, _)| worst < rank) {
                    rivals.entry(rank).or_insert_with(longer);
                }
                if rivals.len() > self.width {
                    rivals.pop_first();
                }
            }
            self.covered.go_back(checkpoint);
        }
    }

    /// Sets the covered set to a plan's, by way of the latest plan that both come from.
    fn go_to(&mut self, plan: usize) {
        let is_on_trail = |plan: usize| self.trail.get(self.plans[plan].choices).is_some_and(|step| step.0 == plan);
        let missing: Vec<usize> = self.lineage(plan).take_while(|&plan| !is_on_trail(plan)).collect();
        let shared = self.plans[plan].choices - missing.len();
        self.trail.truncate(shared + 1);
        self.covered.go_back(self.trail[shared].1);
        for plan in missing.into_iter().rev() {
            self.covered.take(self.plans[plan].ear.inner());
            self.covered.fill();
            self.trail.push((plan, self.covered.now()));
        }
    }

    /// A plan and those that it comes from, but for plan 0.
    fn lineage(&self, plan: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(plan), |&plan| Some(self.plans[plan].before)).take_while(|&plan| plan != 0)
    }
}
