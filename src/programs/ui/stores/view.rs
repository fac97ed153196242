//! How the user is looking at the document.

use leptos::prelude::*;

use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Survival};
use crate::math::network::NodeId;
use crate::presentation::document::{DisplayMode, LearnRoute, Mode, Traffic, ViewState};
use crate::presentation::drawing::{Paint, Target, View};

/// Gives each field of [`ViewState`] a signal of its own, so that a view follows only the fields that it reads.
macro_rules! view_store {
    ($($field:ident, $set:ident: $type:ty;)*) => {
        #[derive(Clone, Copy, Default)]
        pub struct ViewStore {
            $($field: RwSignal<$type>,)*
            is_playing: RwSignal<bool>,
            is_panel_folded: RwSignal<bool>,
        }

        impl ViewStore {
            pub fn get(self) -> ViewState {
                ViewState { $($field: self.$field()),* }
            }

            pub fn replace(self, state: ViewState) {
                $(self.$set(state.$field);)*
            }

            $(
                pub fn $field(self) -> $type {
                    self.$field.get()
                }

                pub fn $set(self, value: $type) {
                    self.$field.set(value);
                }
            )*
        }
    };
}

view_store! {
    mode, set_mode: Mode;
    step, set_step: usize;
    view, set_view: View;
    side_by_side, set_side_by_side: bool;
    paint, set_paint: Paint;
    failures, set_failures: Failures;
    survival, set_survival: Survival;
    traffic, set_traffic: Traffic;
    ends, set_ends: [Option<NodeId>; 2];
    versus, set_versus: Option<&'static Algorithm>;
    learn_route, set_learn_route: LearnRoute;
    display_mode, set_display_mode: DisplayMode;
}

impl ViewStore {
    /// Fails a node or link, or repairs it if it has failed.
    pub fn toggle_failure(self, target: Target) {
        self.failures.update(|failures| match target {
            Target::Node(node) if !failures.nodes.remove(&node) => failures.nodes.extend([node]),
            Target::Link(link) if !failures.links.remove(&link) => failures.links.extend([link]),
            _ => {}
        });
    }

    pub fn repair_all(self) {
        self.failures.set(Failures::default());
    }

    pub fn is_playing(self) -> bool {
        self.is_playing.get()
    }

    pub fn set_playing(self, is_playing: bool) {
        self.is_playing.set(is_playing);
    }

    pub fn is_panel_folded(self) -> bool {
        self.is_panel_folded.get()
    }

    pub fn set_panel_folded(self, is_folded: bool) {
        self.is_panel_folded.set(is_folded);
    }
}
