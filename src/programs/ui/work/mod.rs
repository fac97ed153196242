//! Jobs in Web Workers: tasks that show progress and can be cancelled.

mod handle;
mod runner;
mod task;

pub use runner::{Method, Runner};
pub use task::{JobSlot, Watch};
