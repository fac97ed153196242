//! The algorithms. Each only picks the next ear; `trees` does the rest.

mod best;
mod bounds;
mod chains;
mod covered_set;
mod enhanced_qop;
mod event_kind;
mod kernel;
mod max_band;
mod mfbg;
mod mrt_lowpoint;
mod nearest_first;
mod reduced_cost_e;
mod reduced_cost_v;
#[cfg(test)]
mod tests;
mod xct_band;
mod xct_cost;
mod xct_qop;

use serde::{Deserialize, Serialize};

use crate::math::ears::{EarDecomposition, observed_chains};
use crate::math::network::{Network, NodeId};
use crate::math::search::Protection;
use crate::math::trace::{Recorder, Silent, Trace};
use crate::math::trees::{Picker, Trees, grow, grow_with_progress};

pub(crate) use bounds::{Bounds, LengthBounds, bounds, shortest_pairs};
pub(crate) use event_kind::EventKind;

/// Every algorithm, in the order shown. The first is the default.
static REGISTRY: &[&Algorithm] = &[
    &enhanced_qop::ALGORITHM,
    &reduced_cost_e::ALGORITHM,
    &reduced_cost_v::ALGORITHM,
    &max_band::LINKS_FEW_EARS,
    &max_band::LINKS_MANY_EARS,
    &max_band::NODES,
    &best::QOP,
    &best::COST_LINKS,
    &best::COST_NODES,
    &best::SHORT_LINKS,
    &best::SHORT_NODES,
    &best::LENGTH_LINKS,
    &best::LENGTH_NODES,
    &mfbg::LINKS,
    &mfbg::NODES,
    &xct_qop::ALGORITHM,
    &xct_cost::LINKS,
    &xct_cost::NODES,
    &xct_band::LINKS,
    &xct_band::NODES,
    &mrt_lowpoint::ALGORITHM,
    &chains::ALGORITHM,
];

/// A way of choosing ears.
#[derive(Debug)]
pub struct Algorithm {
    id: &'static str,
    /// In plain words: "Many ears".
    pub(crate) name: &'static str,
    /// As its source calls it: "Algorithm 2, EnhancedQoP".
    pub(crate) source: &'static str,
    pub(crate) family: Family,
    pub(crate) goal: Goal,
    protection: Protection,
    /// One sentence on how it picks an ear. It is also the "why" of an ear found for `Reason::Rule`.
    pub(crate) rule: &'static str,
    /// What it does in one part, in stages. The search before it is shown for all algorithms alike.
    pub(crate) pseudocode: &'static [&'static [Line]],
    method: Method,
}

/// How an algorithm goes through a network.
#[derive(Clone, Copy, Debug)]
enum Method {
    /// Lowpoints split the network into protected parts, and a function picks the ears of each. It is the same
    /// generic function twice: without and with a recorder.
    ByPart(Picker<Silent>, Picker<Recorder>),
    /// Schmidt's chains, which need no such split.
    Chains,
}

/// Where an algorithm comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    /// The paper's own: at most O(m log n).
    Paper,
    /// Earmark's optimisers.
    Optimiser,
    /// What the paper compares with, rebuilt from a description.
    Reconstruction,
    /// From an RFC or another paper, and near linear too.
    Standard,
}

/// What an algorithm tries to get right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    ManyEars,
    FewLinks,
    ShortRoutes,
    LeastLength,
    Bandwidth,
    AnyTrees,
    /// An ear decomposition as courses teach it.
    Textbook,
}

/// A line of pseudocode, and the kinds of step that light it.
pub(crate) type Line = (&'static [EventKind], &'static str);

/// Why an algorithm cannot run on a network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RunError {
    /// A bandwidth algorithm was given links, but none with a bandwidth.
    #[error(
        "no link has a bandwidth: give the links an attribute named bandwidth, or add a third column to the edge list, as in \"a b 10\""
    )]
    NoBandwidths,
}

impl Algorithm {
    /// Every algorithm. The first is the default.
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        REGISTRY.iter().copied()
    }

    /// The algorithm that the command line calls `id`, such as `qop` or `cost-v`.
    pub fn by_id(id: &str) -> Option<&'static Self> {
        Self::all().find(|algorithm| algorithm.id == id)
    }

    /// Its name on the command line and in links.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// What its trees survive.
    pub fn protection(&self) -> Protection {
        self.protection
    }

    /// Builds the trees from `root`, which must be a node of `network`.
    pub fn run(&self, network: &Network, root: NodeId) -> Result<Trees, RunError> {
        self.run_with_progress(network, root, &|_| ())
    }

    /// Like [`run`](Self::run). After each ear, `progress` is told the share of the nodes that are on the trees.
    pub(crate) fn run_with_progress(
        &self,
        network: &Network,
        root: NodeId,
        progress: &dyn Fn(f64),
    ) -> Result<Trees, RunError> {
        self.check(network)?;
        Ok(match self.method {
            Method::ByPart(pick, _) => grow_with_progress(network, root, self.protection, pick, &mut Silent, progress),
            Method::Chains => EarDecomposition::chains(network, root).trees(network),
        })
    }

    /// The ears of [`run`](Self::run), and then each link that the trees leave out, as an ear of one link.
    /// Under `chains` it is [`EarDecomposition::chains`]. It takes O(n + m) time more than `run`.
    ///
    /// # Panics
    /// If `root` is not a node of `network`.
    ///
    /// ```
    /// # use earmark::{Algorithm, Network};
    /// // a ─ b
    /// // │ ╲ │
    /// // d ─ c
    /// let network = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a"), ("a", "c")]);
    /// let few_links = Algorithm::by_id("cost-v").unwrap().ears(&network, network.default_root().unwrap())?;
    /// assert_eq!(few_links.ears().map(|ear| ear.links.len()).collect::<Vec<_>>(), [4, 1]);
    /// # Ok::<(), earmark::RunError>(())
    /// ```
    pub fn ears(&self, network: &Network, root: NodeId) -> Result<EarDecomposition, RunError> {
        Ok(match self.method {
            Method::ByPart(..) => EarDecomposition::from_trees(network, &self.run(network, root)?),
            Method::Chains => EarDecomposition::chains(network, root),
        })
    }

    pub(crate) fn is_chains(&self) -> bool {
        matches!(self.method, Method::Chains)
    }

    /// Builds the same trees as [`run`](Self::run), and keeps every step.
    pub(crate) fn record(&self, network: &Network, root: NodeId) -> Result<(Trees, Trace), RunError> {
        self.check(network)?;
        let mut recorder = Recorder::new();
        let trees = match self.method {
            Method::ByPart(_, pick) => grow(network, root, self.protection, pick, &mut recorder),
            Method::Chains => observed_chains(network, root, None, &mut recorder).trees(network),
        };
        Ok((trees, recorder.into()))
    }

    pub(crate) fn standard() -> &'static Self {
        REGISTRY[0]
    }

    /// Whether its time is sure to be near linear. Only these run in the page itself on the user's network.
    pub(crate) const fn is_quick(&self) -> bool {
        matches!(self.family, Family::Paper | Family::Standard)
    }

    pub(crate) fn check(&self, network: &Network) -> Result<(), RunError> {
        let lacks_bandwidths = self.goal == Goal::Bandwidth && network.link_count() > 0 && !network.has_bandwidths();
        if lacks_bandwidths { Err(RunError::NoBandwidths) } else { Ok(()) }
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
