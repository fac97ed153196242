//! The small parts that panels are made of. They take boxed callbacks, so each is compiled once.

mod chips;
mod content;
mod controls;
mod flow;

pub use chips::*;
pub use content::*;
pub use controls::*;
pub use flow::*;
