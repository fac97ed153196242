//! The command line, the page and the page's worker. Only these do input and output.

#[cfg(feature = "cli")]
pub mod cli;
#[cfg(target_arch = "wasm32")]
pub(crate) mod jobs;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub mod ui;
#[cfg(target_arch = "wasm32")]
pub mod worker;
