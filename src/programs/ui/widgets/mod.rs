//! The small parts that panels are made of. They know nothing of the stores.

mod content;
mod controls;
mod flow;
mod modal;
mod targets;

pub use content::*;
pub use controls::*;
pub use flow::*;
pub use modal::*;
pub use targets::*;
