//! Routes between two nodes, in words and pictures.

pub(crate) mod rows;
