//! How the user is looking at a document. It is saved and shared, but changing it is not an edit.

use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Survival};
use crate::math::network::NodeId;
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
    /// Checking a decomposition that the learner has written down.
    Check,
    Theorem(Theorem),
}

/// A page that tries a theorem on the open network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theorem {
    Facts,
    Whitney,
    Robbins,
    OneWay,
    StNumbering,
    OddEars,
}

/// Whose traffic Fail mode follows. All but the first are ways to look at the traffic between two nodes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Traffic {
    #[default]
    FromRoot,
    /// The packet and its way.
    Between,
    /// The packet's blue and red routes, whether or not it needs them.
    Colours,
    /// Every link's arrow, with the nodes in the arrows' order.
    Directed,
    /// Where routers without ears have no alternate.
    LoopFree,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ViewState {
    pub mode: Mode,
    /// [`ViewState::END`] stays at the end of whichever run is shown.
    pub step: usize,
    pub view: View,
    /// Whether Step shows the search tree beside the network.
    pub side_by_side: bool,
    pub paint: Paint,
    pub failures: Failures,
    pub survival: Survival,
    pub traffic: Traffic,
    /// Two nodes that the user has picked: a packet's source and destination, or the s and t of an st-numbering.
    pub ends: [Option<NodeId>; 2],
    /// The second algorithm in Compare, once one is chosen.
    pub versus: Option<&'static Algorithm>,
    pub learn_route: LearnRoute,
    pub display_mode: DisplayMode,
}

impl ViewState {
    pub const END: usize = usize::MAX;

    /// Whether a lesson or the list of lessons is on the screen, and so the document is not.
    pub fn hides_document(&self) -> bool {
        self.mode == Mode::Learn && matches!(self.learn_route, LearnRoute::Menu | LearnRoute::Lesson { .. })
    }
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
        (Self::Map, "map", "Map"),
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

impl Named for Theorem {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Facts, "facts", "What kind of graph is it?"),
        (Self::Whitney, "whitney", "Whitney's proof"),
        (Self::Robbins, "robbins", "Robbins's proof"),
        (Self::OneWay, "one-way", "One-way streets"),
        (Self::StNumbering, "st-numbering", "st-numbering"),
        (Self::OddEars, "odd-ears", "Odd ears"),
    ];
}

impl Named for Traffic {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::FromRoot, "root", "From the root"),
        (Self::Between, "between", "The packet"),
        (Self::Colours, "colours", "Its blue and red routes"),
        (Self::Directed, "directed", "The directed network"),
        (Self::LoopFree, "loop-free", "Without ears"),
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
