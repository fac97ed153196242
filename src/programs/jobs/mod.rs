//! Work that can outlast a frame. The page sends a [`Job`] to a worker, which calls [`perform`].

mod comparison;
mod opening;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::files::export::{self, Table};
use crate::files::formats::Guesses;
use crate::math::algorithms::{Algorithm, Bounds, LengthBounds, RunError, bounds};
use crate::math::experiments::{self, Plan, Results};
use crate::math::failure::{self, Proposal, Stretch, Survey};
use crate::math::network::{Network, NodeId, Point};
use crate::math::routes::Coverage;
use crate::math::search::Protection;
use crate::math::trace::Trace;
use crate::math::trees::Trees;
use crate::presentation::layout::{self, Tidy};
use crate::presentation::routing::{Findings, Question};

pub(crate) use comparison::Row;
pub(crate) use opening::{Generator, Opened, Recipe};

/// Where a survey has to take a sample, it is always this one.
pub(crate) const SEED: u64 = 1;

#[derive(Serialize, Deserialize)]
pub(crate) enum Job {
    Open { bytes: Arc<serde_bytes::ByteBuf>, file_name: String, guesses: Guesses },
    Generate(Recipe),
    Tidy(Arc<Network>, Tidy),
    Record { network: Arc<Network>, root: NodeId, algorithm: String },
    Bounds(Arc<Network>, NodeId, Protection),
    LengthBounds(Arc<Network>, NodeId, Protection),
    Route(Question),
    Cover(Arc<Network>, NodeId),
    Survey(Arc<Network>, Trees),
    Propose { network: Arc<Network>, root: NodeId, protection: Protection, positions: Arc<Vec<Point>> },
    Compare(Arc<Network>, NodeId),
    Experiment(Plan),
    Export { table: Table, network: Arc<Network>, positions: Arc<Vec<Point>>, trees: Option<Trees> },
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Reply {
    Opened(Result<Opened, String>),
    Generated(Network, Vec<Point>),
    Tidied(Vec<Point>),
    Recorded(Result<(Trees, Trace), RunError>),
    Bounded(Bounds),
    LengthsBounded(LengthBounds),
    Routed(Arc<Findings>),
    Covered(Arc<Coverage>),
    Surveyed(Survey, Stretch),
    Proposed(Proposal),
    Compared(Vec<Row>),
    Experimented(Results),
    Exported(String),
}

/// Is told the share done, and how to get the result so far if there is one.
type Report<'a> = dyn FnMut(f64, Option<&dyn Fn() -> Reply>) + 'a;

/// Does a job. `clock` gives milliseconds.
pub(crate) fn perform(job: Job, clock: &dyn Fn() -> f64, report: &mut Report) -> Reply {
    match job {
        Job::Open { bytes, file_name, guesses } => Reply::Opened(opening::open(&bytes, &file_name, &guesses)),
        Job::Generate(recipe) => {
            let network = recipe.network();
            let positions = layout::initial(&network);
            Reply::Generated(network, positions)
        }
        Job::Tidy(network, tidy) => Reply::Tidied(layout::tidy(&network, tidy)),
        Job::Record { network, root, algorithm } => {
            Reply::Recorded(Algorithm::by_id(&algorithm).unwrap_or(Algorithm::standard()).record(&network, root))
        }
        Job::Bounds(network, root, protection) => Reply::Bounded(bounds(&network, root, protection)),
        Job::LengthBounds(network, root, protection) => {
            Reply::LengthsBounded(LengthBounds::of(&network, root, protection))
        }
        Job::Route(question) => Reply::Routed(Arc::new(question.answer())),
        Job::Cover(network, root) => {
            Reply::Covered(Arc::new(Coverage::of(&network, root, SEED, &mut |share| report(share, None))))
        }
        Job::Survey(network, trees) => Reply::Surveyed(
            failure::survey(&network, &trees, SEED, &mut |share| report(share, None)),
            failure::stretch(&network, &trees),
        ),
        Job::Propose { network, root, protection, positions } => {
            Reply::Proposed(failure::propose(&network, root, protection, Some(&positions)))
        }
        Job::Compare(network, root) => {
            let mut rows = Vec::new();
            let limits = [Protection::Links, Protection::Nodes]
                .map(|protection| (bounds(&network, root, protection), LengthBounds::of(&network, root, protection)));
            for (done, algorithm) in Algorithm::all().enumerate() {
                rows.extend(Row::of(&network, root, algorithm, limits[algorithm.protection() as usize], clock));
                report((done + 1) as f64 / Algorithm::all().count() as f64, Some(&|| Reply::Compared(rows.clone())));
            }
            Reply::Compared(rows)
        }
        Job::Experiment(plan) => Reply::Experimented(experiments::run(&plan, clock, &mut |results| {
            report(results.done as f64 / results.total as f64, Some(&|| Reply::Experimented(results.clone())));
        })),
        Job::Export { table, network, positions, trees } => {
            Reply::Exported(export::write(table, &network, &positions, trees.as_ref()))
        }
    }
}
