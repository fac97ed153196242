//! The parts that several modes share.

mod bounds;
mod chips;
mod comparison;
mod ladder;
mod node_choice;
mod progress;
mod recovery;
mod weak_spots;
mod workspace;

pub use bounds::AgainstBounds;
pub use chips::{Chip, Chips, NodeChips};
pub use comparison::compare_all;
pub use ladder::VoltageLadder;
pub use node_choice::NodeChoice;
pub use progress::{EarList, Pseudocode, QueueAndStack, Totals};
pub use recovery::{Recovery, RepairButton};
pub use weak_spots::WeakSpots;
pub use workspace::Workspace;
