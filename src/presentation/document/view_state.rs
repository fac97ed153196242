//! How the user is looking at a document. It is saved and shared, but changing it is not an edit.

use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Survival};
use crate::presentation::drawing::{Paint, View};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    Edit,
    #[default]
    Step,
    Fail,
    Compare,
    Learn,
}

/// Where the page is being used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum DisplayMode {
    #[default]
    Full,
    Present,
    Embed,
}

/// A place within Learn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum LearnRoute {
    #[default]
    Menu,
    /// `screen` counts from 0.
    Lesson {
        id: String,
        screen: usize,
    },
    Build,
    Predict {
        seed: u64,
    },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ViewState {
    pub mode: Mode,
    /// [`ViewState::END`] stays at the end of whichever run is shown.
    pub step: usize,
    pub view: View,
    pub paint: Paint,
    pub failures: Failures,
    pub survival: Survival,
    /// The second algorithm in Compare, once one is chosen.
    pub versus: Option<&'static Algorithm>,
    pub learn_route: LearnRoute,
    pub display_mode: DisplayMode,
}

impl ViewState {
    pub const END: usize = usize::MAX;
}

/// A choice among a few values. The ids are in saved files and links, so they never change.
pub(crate) trait Named: Copy + PartialEq + 'static {
    /// Each value with its id and its label.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn id(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }

    fn label(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.2)
    }

    fn by_id(id: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.1.eq_ignore_ascii_case(id)).map(|entry| entry.0)
    }
}

impl Named for Mode {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Edit, "edit", "Edit"),
        (Self::Step, "step", "Step"),
        (Self::Fail, "fail", "Fail"),
        (Self::Compare, "compare", "Compare"),
        (Self::Learn, "learn", "Learn"),
    ];
}

impl Named for DisplayMode {
    const ALL: &'static [(Self, &str, &str)] =
        &[(Self::Full, "full", "Full"), (Self::Present, "present", "Present"), (Self::Embed, "embed", "Embed")];
}

impl Named for View {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Network, "network", "Network"),
        (Self::SearchTree, "search-tree", "Search tree"),
        (Self::Voltage, "voltage", "By voltage"),
    ];
}

impl Named for Paint {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Both, "both", "Both trees"),
        (Self::Blue, "blue", "Blue alone"),
        (Self::Red, "red", "Red alone"),
        (Self::Ears, "ears", "Colour by ear"),
        (Self::OneWay, "one-way", "One-way ears"),
        (Self::Bare, "bare", "No trees"),
    ];
}

impl Named for Survival {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::WithSwitching, "switching", "Switch at any node"),
        (Self::EndToEnd, "end-to-end", "One tree end to end"),
    ];
}

impl Named for crate::math::search::Protection {
    const ALL: &'static [(Self, &str, &str)] =
        &[(Self::Links, "links", "Protect links"), (Self::Nodes, "nodes", "Protect nodes")];
}
