//! Routes between two nodes, in words and pictures.

mod findings;
mod picture;
pub(crate) mod rows;
pub(crate) mod story;
#[cfg(test)]
mod tests;

pub(crate) use findings::{Findings, Question};
pub(crate) use picture::picture;
