//! A student's own ear decomposition: reading it as they wrote it, and checking it.

mod check;
#[cfg(test)]
mod tests;
mod tokens;
mod written;

pub(crate) use check::Check;
pub(crate) use written::nodes_in;
