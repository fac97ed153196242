//! Ear decompositions as the textbooks have them: every link in exactly one ear.

mod chains;
mod decomposition;
mod growing;
mod matching;
mod odd;
mod one_way;
mod st_numbering;
#[cfg(test)]
mod tests;

pub(crate) use chains::observed_chains;
pub use decomposition::EarDecomposition;
pub(crate) use growing::{Avoid, ear_from};
pub use odd::Barrier;
pub(crate) use one_way::{closed_set, one_way_ears};
pub use st_numbering::{StError, StNumbering};
