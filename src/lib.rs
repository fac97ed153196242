//! Ear decompositions, and the red/blue recovery trees that follow from them.
//!
//! Make a [`Network`] from any petgraph graph, from a list of pairs, or from a file. An [`EarDecomposition`] then gives
//! its ears, bridges, cut nodes and a strong orientation.
//!
//! ```
//! use earmark::{EarDecomposition, Network};
//!
//! let k4 = petgraph::graph::UnGraph::<(), ()>::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]);
//! let network = Network::from_graph(&k4);
//! let decomposition = EarDecomposition::chains(&network, network.default_root().unwrap());
//! assert_eq!(decomposition.ears().count(), 3);
//! assert!(decomposition.is_open());
//! ```
//!
//! An [`Algorithm`] chooses ears for some aim, and builds [`Trees`] from them: two routes from a root to every node,
//! which no single failure breaks both of.
//!
//! ```
//! use earmark::{Algorithm, Colour, Failures, Network, Outcome, Service, Survival};
//!
//! let network = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "a")]);
//! let [a, b] = ["a", "b"].map(|name| network.node_named(name).unwrap());
//! let trees = Algorithm::by_id("qop").unwrap().run(&network, a)?;
//!
//! let mut failures = Failures::default();
//! failures.links.extend(network.links_between(a, b));
//! let outcome = Outcome::new(&network, &trees, &failures);
//! assert_eq!(outcome.service(b, Survival::EndToEnd), Service::Only(Colour::Red));
//! # Ok::<(), earmark::RunError>(())
//! ```
//!
//! # Features
//! `cli`, the default, is the command line, and includes `readers`, which is the reading of files. With
//! `default-features = false` you get the mathematics alone.
//!
//! In statements of time, n is the number of nodes and m the number of links. The serde forms of these types are for
//! passing them between parts of one build. They are not for storing.

#![warn(missing_docs)]
// Much of the core is called only by the page. Its build holds every caller, so it finds dead code.
#![cfg_attr(not(all(feature = "page", target_arch = "wasm32")), allow(dead_code, unused_imports))]

#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench_support;
#[cfg(feature = "readers")]
mod files;
mod math;
#[cfg(feature = "presentation")]
mod presentation;
#[cfg(feature = "presentation")]
mod programs;
#[cfg(test)]
mod testing;

#[cfg(feature = "readers")]
pub use files::formats::{ReadError, read, read_with_notices};
pub use math::algorithms::{Algorithm, RunError};
pub use math::ears::{Barrier, EarDecomposition, StError, StNumbering};
pub use math::failure::{Failures, Outcome, Service, Survival};
pub use math::network::{Ids, LinkId, Network, NodeId};
pub use math::search::Protection;
pub use math::trees::{Colour, Ear, Trees, Violation};
#[cfg(feature = "presentation")]
#[doc(hidden)]
pub use programs::*;

/// The README's example is run as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
