//! Which algorithm the first is compared with.

use crate::math::algorithms::Algorithm;
use crate::programs::ui::app::App;

/// The second algorithm: the one chosen, or else the first in the list that aims at something else.
pub fn versus(app: &'static App) -> &'static Algorithm {
    let first = app.document.get().algorithm;
    app.view.versus().or_else(|| Algorithm::all().find(|other| other.goal != first.goal)).unwrap_or(first)
}
