//! What is to be shown. The picture is a function of this alone.

use std::sync::Arc;

use serde::Deserialize;

use super::{Annotations, Land};
use crate::math::failure::{Failures, Survival};
use crate::math::network::{LinkId, Network, NodeId, Point};
use crate::presentation::playback::Run;

/// Where the nodes are put.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum View {
    #[default]
    Network,
    /// At their longitudes and latitudes, over land and borders.
    Map,
    SearchTree,
    Voltage,
}

/// What is drawn on the links.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Paint {
    #[default]
    Both,
    Blue,
    Red,
    Ears,
    /// Each ear as a one-way path: a strong orientation.
    OneWay,
    /// The network alone.
    Bare,
}

/// Which numbers nodes show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Notes {
    None,
    /// Search numbers without lowpoints, for when those are the question.
    Numbers,
    /// Search numbers and lowpoints, or voltages, as the step calls for.
    #[default]
    All,
}

/// What counts as reaching a node when things fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    Trees(Survival),
    /// As if there were no red tree.
    BlueAlone,
    /// Any route at all.
    Network,
}

/// Something that can be pointed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    Node(NodeId),
    Link(LinkId),
    Ear(usize),
}

impl Target {
    pub fn node(self) -> Option<NodeId> {
        if let Self::Node(node) = self { Some(node) } else { None }
    }

    pub fn link(self) -> Option<LinkId> {
        if let Self::Link(link) = self { Some(link) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SceneSpec {
    pub network: Arc<Network>,
    pub positions: Arc<Vec<Point>>,
    pub root: Option<NodeId>,
    /// A run on `network`, if there is one yet.
    pub run: Option<Arc<Run>>,
    /// A step past the end is the end.
    pub step: usize,
    pub view: View,
    pub paint: Paint,
    /// What is down. With `None`, nodes show the state of the run and not their service.
    pub failures: Option<Failures>,
    /// With `None`, failures are drawn but what they do is withheld.
    pub reach: Option<Reach>,
    /// By link, from 0 to 1.
    pub harm: Option<Arc<Vec<f64>>>,
    /// Links narrower than this are faded.
    pub threshold: Option<f64>,
    pub notes: Notes,
    /// Whether links are tagged with their bandwidths, and with their lengths, where they have any.
    pub bandwidths: bool,
    pub lengths: bool,
    /// What the view on the map is drawn over, once it is at hand.
    pub land: Option<&'static Land>,
    /// Whether bridges and cut nodes are pointed out.
    pub weak_spots: bool,
    pub annotations: Arc<Annotations>,
}

impl SceneSpec {
    /// The finished trees of a run.
    pub fn of(run: &Arc<Run>, positions: &Arc<Vec<Point>>) -> Self {
        Self {
            run: Some(run.clone()),
            bandwidths: run.is_about_bandwidth(),
            lengths: run.is_about_length(),
            ..Self::plain(&run.network, positions, Some(run.trees.root()))
        }
    }

    /// A network with no trees.
    pub fn plain(network: &Arc<Network>, positions: &Arc<Vec<Point>>, root: Option<NodeId>) -> Self {
        Self {
            network: network.clone(),
            positions: positions.clone(),
            root,
            run: None,
            step: usize::MAX,
            view: View::Network,
            paint: Paint::Both,
            failures: None,
            reach: Some(Reach::Trees(Survival::default())),
            harm: None,
            threshold: None,
            notes: Notes::All,
            bandwidths: false,
            lengths: false,
            land: Land::at_hand(),
            weak_spots: true,
            annotations: Arc::default(),
        }
    }

    /// The same, with these annotations in place of any that it had.
    pub fn annotated(self, annotations: Annotations) -> Self {
        Self { annotations: Arc::new(annotations), ..self }
    }

    /// The links of an ear: an annotated one if there are any, or else one of the run.
    pub(super) fn ear_links(&self, ear: usize) -> Option<&[LinkId]> {
        match (&self.annotations.ears[..], &self.run) {
            ([], Some(run)) => (ear < run.decomposition.ears().len()).then(|| run.decomposition.ear(ear).links),
            (ears, _) => Some(&ears.get(ear)?.links),
        }
    }

    /// Whether links bear the numbers of their ears.
    pub fn numbers_ears(&self) -> bool {
        self.run.is_some() && matches!(self.paint, Paint::Ears | Paint::OneWay) || !self.annotations.ears.is_empty()
    }

    /// Whether a target is part of what is shown. One can outlive the network that it was picked in.
    pub fn holds(&self, target: Target) -> bool {
        match target {
            Target::Node(node) => node.index() < self.network.node_count(),
            Target::Link(link) => link.index() < self.network.link_count(),
            Target::Ear(ear) => self.ear_links(ear).is_some(),
        }
    }
}
