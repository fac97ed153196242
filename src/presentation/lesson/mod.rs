//! Everything that explains: narration, pseudocode, lessons and exercises.

mod answer;
mod chain_narration;
pub(crate) mod counts;
mod exercise;
pub(crate) mod facts;
mod figures;
pub(crate) mod glossary;
mod narration;
mod planned;
pub(crate) mod pseudocode;
pub(crate) mod quiz;
mod script;
mod solution;
mod task;
#[cfg(test)]
mod tests;
mod trail;
pub(crate) mod verdict;
pub(crate) mod worksheet;

pub(crate) use answer::judge_blue_end;
pub(crate) use exercise::{Action, Exercise, Feedback};
pub(crate) use narration::narrate;
pub(crate) use script::{Lesson, Panel, Path, Screen};
pub(crate) use trail::Trail;
