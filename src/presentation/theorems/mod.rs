//! The theorems about ears, tried on any network. Each page is a small state machine that needs no browser.

mod demonstration;
mod evidence;
mod facts;
mod finding;
mod holding;
mod odd_ears;
mod shown;
mod st_numbering;
mod streets;
#[cfg(test)]
mod tests;

pub(crate) use demonstration::Demonstration;
pub(crate) use shown::{Button, Milestone, Shown};
