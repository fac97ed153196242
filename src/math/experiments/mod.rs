//! The paper's experiments (its section 6) on seeded networks, and one of our own.

mod charts;
mod claims;
mod figure;
mod results;
mod tally;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::math::algorithms::{Algorithm, bounds};
use crate::math::network::{Network, NodeId, Random};
use crate::math::trees::Trees;
pub(crate) use figure::PaperFigure;
use figure::{Contest, Measure};
pub(crate) use results::{Chart, Claim, Results, Sample, Series};
use tally::Tally;

/// A run is repeated for this many milliseconds, since a browser's clock is coarse.
const LEAST_TIME: f64 = 2.0;
/// This ends the repeating if the clock stands still.
const MOST_REPEATS: u32 = 500;
/// In [`PaperFigure::Scale`], a baseline that averages more milliseconds than this gets no larger networks.
const CUT_OFF: f64 = 20.0;

/// What to run. All but the times follow from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub figure: PaperFigure,
    /// How many networks a point stands for.
    pub networks: usize,
    pub seed: u64,
}

impl Plan {
    /// As many networks as the paper uses.
    pub const FULL: usize = 100;
    /// Few enough to watch in class.
    pub const QUICK: usize = 10;
}

/// One contest's measurements.
struct Measurements {
    contest: Contest,
    /// By entrant, then by size.
    cells: [Vec<Cell>; 3],
}

/// One algorithm's measurements at one size.
#[derive(Clone, Copy, Default)]
struct Cell {
    /// Its ears or links over the yardstick's, network by network.
    score: Tally,
    time: Tally,
    /// Its time over that of the paper's algorithm, network by network.
    slowdown: Tally,
}

/// Runs an experiment. `clock` gives milliseconds, and `progress` sees the results so far after each network.
pub(crate) fn run(plan: &Plan, clock: &dyn Fn() -> f64, progress: &mut dyn FnMut(&Results)) -> Results {
    let figure = plan.figure;
    let sizes = figure.sizes();
    let blank = || vec![Cell::default(); sizes.len()];
    let mut contests_measured =
        figure.contests().map(|contest| Measurements { contest, cells: [blank(), blank(), blank()] });
    let total = plan.networks.saturating_mul(sizes.len());
    let report = |contests_measured: &[Measurements; 3], done: usize| Results {
        done,
        total,
        charts: charts::of(figure, contests_measured),
        claims: claims::of(figure, contests_measured),
    };

    for (point, size) in sizes.iter().enumerate() {
        // Each size has seeds of its own, so a short run's networks are the first of a long run's.
        let mut seeds = Random::new(Random::new(plan.seed).bits() ^ ((size.nodes as u64) << 32 | size.links as u64));
        for index in 0..plan.networks {
            let network = figure.network(size, seeds.bits());
            contests_measured.iter_mut().for_each(|measurements| measurements.add(figure, point, &network, clock));
            progress(&report(&contests_measured, point * plan.networks + index + 1));
        }
    }
    report(&contests_measured, total)
}

impl Measurements {
    fn add(&mut self, figure: PaperFigure, point: usize, network: &Network, clock: &dyn Fn() -> f64) {
        let Contest { measure, entrants, .. } = self.contest;
        let outcomes = [Contest::PAPERS, Contest::XCT, Contest::THIRD].map(|entrant| {
            let is_slow = |cell: &Cell| cell.time.mean() > CUT_OFF;
            let is_cut_off = figure == PaperFigure::Scale
                && entrant != Contest::PAPERS
                && self.cells[entrant][..point].iter().any(is_slow);
            let algorithm = Algorithm::by_id(entrants[entrant].id).filter(|_| !is_cut_off)?;
            timed(algorithm, network, measure, clock)
        });
        let yardstick = if figure == PaperFigure::Optimisers {
            let bounds = bounds(network, ROOT, self.contest.protection);
            Some(if measure == Measure::Ears { bounds.most_ears } else { bounds.least_cost })
        } else {
            outcomes[Contest::XCT].map(|(score, _)| score)
        };
        for (cells, outcome) in self.cells.iter_mut().zip(outcomes) {
            let (cell, Some((score, time))) = (&mut cells[point], outcome) else { continue };
            cell.time.add(time);
            if let Some(yardstick) = yardstick {
                cell.score.add(score as f64 / yardstick as f64);
            }
            if let Some((_, papers_time)) = outcomes[Contest::PAPERS] {
                cell.slowdown.add(time / papers_time);
            }
        }
    }
}

/// Node 1.
const ROOT: NodeId = NodeId(0);

/// An algorithm's ears or links, and how many milliseconds one run takes.
///
/// It is timed twice and the quicker counts, since one pause of the process can outlast hundreds of runs.
fn timed(algorithm: &Algorithm, network: &Network, measure: Measure, clock: &dyn Fn() -> f64) -> Option<(usize, f64)> {
    let (trees, first) = repeated(algorithm, network, clock)?;
    let (_, second) = repeated(algorithm, network, clock)?;
    Some((if measure == Measure::Ears { trees.qop() } else { trees.cost() }, first.min(second)))
}

/// The trees, and the mean time of as many runs as the clock needs.
fn repeated(algorithm: &Algorithm, network: &Network, clock: &dyn Fn() -> f64) -> Option<(Trees, f64)> {
    let start = clock();
    let mut repeats = 0;
    loop {
        let trees = std::hint::black_box(algorithm.run(network, ROOT).ok()?);
        repeats += 1;
        let time = clock() - start;
        if time >= LEAST_TIME || repeats == MOST_REPEATS {
            // Times are divided by, and drawn on a logarithmic axis.
            return Some((trees, time.max(1e-3) / f64::from(repeats)));
        }
    }
}
