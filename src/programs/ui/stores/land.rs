//! The land under the view on the map, which is fetched when it is first wanted.

use leptos::prelude::*;

use super::notices::Notices;
use crate::presentation::drawing::Land;
use crate::programs::ui::site;

/// Tells the scenes when the land has arrived.
#[derive(Clone, Copy, Default)]
pub struct LandStore(Trigger);

impl LandStore {
    /// The land, once it has been fetched.
    pub fn get(self) -> Option<&'static Land> {
        self.0.track();
        Land::at_hand()
    }

    /// Fetches the land unless it is here already. A failure is told to the user.
    pub async fn fetch(self, notices: Notices) -> Option<&'static Land> {
        if Land::at_hand().is_none() {
            match site::file("land").await.and_then(|bytes| Land::supply(&bytes)) {
                Some(_) => self.0.notify(),
                None => notices
                    .problem("The land and borders could not be loaded. Check the connection, and choose Map again."),
            }
        }
        Land::at_hand()
    }
}
