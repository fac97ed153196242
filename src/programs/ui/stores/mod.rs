//! The page's shared state, in small stores. Each keeps its signals to itself, and is changed only through its methods.
//!
//! A method that reads is reactive, unless it says otherwise.

mod camera;
mod dialog;
mod document;
mod editor;
mod land;
mod notices;
mod opened;
mod pointer;
mod view;

pub use camera::CameraStore;
pub use dialog::{Dialog, DialogStore};
pub use document::{DocumentStore, Version};
pub use editor::EditorStore;
pub use land::LandStore;
pub use notices::{Notice, Notices};
pub use opened::{OpenedFile, Report, Source, Trial};
pub use pointer::Pointer;
pub use view::ViewStore;
