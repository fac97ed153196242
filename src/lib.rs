//! Ear decompositions and red/blue recovery trees.
//!
//! ```
//! use earmark::{Algorithm, Colour, Failures, Outcome, Service, Survival};
//!
//! let network = earmark::read(b"a b\nb c\nc a\n")?;
//! let [a, b] = ["a", "b"].map(|name| network.node_named(name).unwrap());
//! let trees = Algorithm::by_id("qop").unwrap().run(&network, a)?;
//!
//! let mut failures = Failures::default();
//! failures.links.extend(network.links_between(a, b));
//! let outcome = Outcome::new(&network, &trees, &failures);
//! assert_eq!(outcome.service(b, Survival::EndToEnd), Service::Only(Colour::Red));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The serde forms of these types are for passing them between parts of one build. They are not for storing.

#![warn(missing_docs)]
// Much of the core is called only by the page. Its build holds every caller, so it finds dead code.
#![cfg_attr(not(all(feature = "page", target_arch = "wasm32")), allow(dead_code, unused_imports))]

#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench_support;
mod files;
mod math;
mod presentation;
mod programs;
#[cfg(test)]
mod testing;

pub use files::formats::{ReadError, read, read_with_notices};
pub use math::algorithms::{Algorithm, RunError};
pub use math::ears::{Barrier, EarDecomposition, StError, StNumbering};
pub use math::failure::{Failures, Outcome, Service, Survival};
pub use math::network::{Ids, LinkId, Network, NodeId};
pub use math::search::Protection;
pub use math::trees::{Colour, Ear, Trees, Violation};
#[doc(hidden)]
pub use programs::*;
