//! From a network and a state to shapes. The canvas and every export draw the same ones.
//!
//! A [`SceneSpec`] says what to show. A [`Scene`] works out how each node and link looks, a [`ScreenLayout`] where they
//! are on a screen, and the two together give [`Shape`]s.

mod annotations;
mod arrangement;
mod camera;
pub(crate) mod chart;
mod colour_role;
mod curve;
mod figure;
mod highlight;
mod labels;
pub(crate) mod ladder;
mod land;
mod legend;
mod link;
mod names;
#[cfg(test)]
mod names_tests;
mod node;
mod packet;
mod roles;
mod room;
mod scene;
mod scene_spec;
mod screen_layout;
mod shape;
mod stamp;
mod styles;
pub(crate) mod svg;
#[cfg(test)]
mod tests;
pub(crate) mod tikz;

pub(crate) use super::text::{shortened, text_width};
pub(crate) use annotations::{Annotations, Packet, Role};
pub(crate) use arrangement::Arrangement;
pub(crate) use camera::Camera;
pub(crate) use colour_role::ColourRole;
pub(crate) use figure::Figure;
pub(crate) use highlight::Highlight;
pub(crate) use land::Land;
pub(crate) use legend::{Detail, Key};
pub(crate) use scene::Scene;
pub(crate) use scene_spec::{Notes, Paint, Reach, SceneSpec, Target, View};
pub(crate) use screen_layout::{Lettering, ScreenLayout};
pub(crate) use shape::Shape;
pub(crate) use styles::{Base, LinkStyle, NodeStyle, Note, Status};
