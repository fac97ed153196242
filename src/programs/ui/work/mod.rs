//! Jobs in Web Workers: tasks that show progress and can be cancelled.

mod bounds;
mod runner;
mod task;
mod ticket;

pub use bounds::against_bounds;
pub use runner::{Method, Runner};
pub use task::{Task, Watch};
