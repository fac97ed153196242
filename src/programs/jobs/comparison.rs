//! One algorithm's line in the table of all of them.

use serde::{Deserialize, Serialize};

use crate::math::algorithms::{Algorithm, Bounds, LengthBounds};
use crate::math::failure::{self, Tally};
use crate::math::network::{Network, NodeId};

/// A browser's clock is coarse, so a quick run is repeated for at least this many milliseconds.
const TIMED_FOR: f64 = 5.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Row {
    pub algorithm: String,
    pub qop: usize,
    pub cost: usize,
    pub bounds: Bounds,
    pub route_length: f64,
    pub total_length: f64,
    pub length_bounds: LengthBounds,
    pub bottleneck: Option<f64>,
    /// The most links on any route.
    pub depth: usize,
    pub double_links: Tally,
    pub milliseconds: f64,
}

impl Row {
    /// `None` if the algorithm cannot run on this network.
    pub fn of(
        network: &Network,
        root: NodeId,
        algorithm: &Algorithm,
        (bounds, length_bounds): (Bounds, LengthBounds),
        clock: &dyn Fn() -> f64,
    ) -> Option<Self> {
        let start = clock();
        let trees = algorithm.run(network, root).ok()?;
        let mut milliseconds = clock() - start;
        // A browser compiles code as it first runs, which would swamp a short time.
        if milliseconds < 10.0 * TIMED_FOR {
            let (start, mut runs) = (clock(), 0.0);
            while runs == 0.0 || clock() - start < TIMED_FOR {
                std::hint::black_box(algorithm.run(network, root).ok());
                runs += 1.0;
            }
            milliseconds = (clock() - start) / runs;
        }
        let stretch = failure::stretch(network, &trees);
        Some(Self {
            algorithm: algorithm.id().to_owned(),
            qop: trees.qop(),
            cost: trees.cost(),
            bounds,
            route_length: trees.route_length(network),
            total_length: trees.total_length(network),
            length_bounds,
            bottleneck: trees.bottleneck(network),
            depth: stretch.blue.most.max(stretch.red.most),
            double_links: failure::double_links(network, &trees, super::SEED),
            milliseconds,
        })
    }
}
