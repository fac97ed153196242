//! How a file was read: the report under the bar, and the preview in which a table's reading can be changed.

mod choices;
mod dialog;
mod opening;
mod report;
mod rows;

pub use opening::{Intent, open, refuse};
pub use report::{FileReport, ReportAgain};
