//! Keeps a run up to date with a network, a root and a way of choosing ears.

use std::sync::Arc;

use leptos::prelude::*;

use super::task::{JobSlot, Watch};
use crate::math::algorithms::{Algorithm, RunError};
use crate::math::network::Network;
use crate::presentation::document::Document;
use crate::presentation::playback::{OwnEars, Run};
use crate::presentation::words::Sentence;
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::stores::{DocumentStore, Notices};

/// Up to this many nodes and links, a near-linear algorithm is quicker than a message to a worker.
const QUICK: usize = 10_000;

#[derive(Clone, PartialEq)]
pub enum Method {
    Algorithm(&'static Algorithm),
    Own(Arc<OwnEars>),
}

impl Method {
    pub fn of(document: &Document) -> Self {
        if document.uses_own { Self::Own(document.own.clone()) } else { Self::Algorithm(document.algorithm) }
    }
}

#[derive(Clone, Copy)]
pub struct Runner {
    pub watch: Watch,
    document: DocumentStore,
    result: Memo<Option<Result<Arc<Run>, RunError>>>,
}

impl Runner {
    pub fn new(document: DocumentStore, method: Memo<Method>, notices: Notices) -> Self {
        let is_quick = |network: &Network, algorithm: &Algorithm| {
            algorithm.is_quick() && network.node_count() + network.link_count() <= QUICK
        };
        let watch =
            Watch::new(JobSlot::new("Building the trees", notices), move || match (document.network(), method.get()) {
                (network, Method::Algorithm(algorithm)) if !is_quick(&network, algorithm) => {
                    Some(Job::Record { network, root: document.root()?, algorithm: algorithm.id().to_owned() })
                }
                _ => None,
            });
        let result = Memo::new(move |_| match (document.network(), document.root()?, method.get()) {
            (network, root, Method::Own(own)) => Some(Ok(own.run(&network, root, None))),
            (network, root, Method::Algorithm(algorithm)) if is_quick(&network, algorithm) => {
                Some(Run::of(&network, root, algorithm))
            }
            (network, _, Method::Algorithm(algorithm)) => {
                let Reply::Recorded(recorded) = &*watch.reply()? else { return None };
                Some(recorded.clone().map(|(trees, trace)| Run::new(&network, Some(algorithm), trees, trace)))
            }
        });
        Self { watch, document, result }
    }

    pub fn run(self) -> Option<Arc<Run>> {
        self.result.get()?.ok()
    }

    /// Why there is no run, if there is none.
    pub fn empty_state(self) -> Option<Sentence> {
        Some(match self.result.get() {
            Some(Ok(_)) => return None,
            Some(Err(RunError::NoBandwidths)) => Sentence::new(
                "This algorithm needs bandwidths, and no link has one.",
                "In Edit, double-click a link to set its bandwidth, or add a third column to the edge list. Or choose the network Bottleneck.",
            ),
            None if self.document.root().is_none() => {
                Sentence::new("There are no nodes yet.", "Draw some in Edit, choose a network, or open a file.")
            }
            None if self.watch.task.is_running() => Sentence::new("Building the trees…", ""),
            None => Sentence::new("The trees are not built yet.", ""),
        })
    }
}
