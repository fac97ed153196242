//! From a network and a state to shapes. The canvas and every export draw the same ones.
//!
//! An [`Exhibit`] says what to show. A [`Picture`] works out how each node and link looks, a [`Frame`] where they
//! are on a screen, and the two together give [`Mark`]s.

mod arrangement;
mod camera;
pub(crate) mod chart;
mod curve;
mod exhibit;
mod frame;
mod halo;
mod labels;
pub(crate) mod ladder;
mod legend;
mod link;
mod looks;
mod mark;
mod node;
mod picture;
mod sheet;
pub(crate) mod svg;
#[cfg(test)]
mod tests;
pub(crate) mod tikz;

pub(crate) use arrangement::Arrangement;
pub(crate) use camera::Camera;
pub(crate) use exhibit::{Exhibit, Notes, Paint, Reach, Target, View};
pub(crate) use frame::{Frame, Lettering};
pub(crate) use halo::Halo;
pub(crate) use legend::Key;
pub(crate) use looks::{Base, LinkLook, NodeLook, Note, Status};
pub(crate) use mark::{Ink, Mark, shortened, text_width};
pub(crate) use picture::Picture;
pub(crate) use sheet::Sheet;
