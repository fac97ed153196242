//! What people see and keep: layouts, drawings, documents and lessons. None of it needs a browser.

pub(crate) mod bidi;
pub(crate) mod document;
pub(crate) mod drawing;
pub(crate) mod homework;
pub(crate) mod layout;
pub(crate) mod lengths;
pub(crate) mod lesson;
pub(crate) mod playback;
pub(crate) mod routing;
pub(crate) mod text;
pub(crate) mod theorems;
pub(crate) mod words;
