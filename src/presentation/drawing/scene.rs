//! A scene spec, worked out: the state at its step, who is served, and how everything looks.

use std::collections::BTreeMap;

use super::annotations::Explained;
use super::styles::{self, LinkStyle, NodeStyle};
use super::{Paint, Reach, SceneSpec, Target, View};
use crate::math::failure::{Outcome, Service, Survival};
use crate::math::network::{LinkId, NodeId};
use crate::math::trees::{Colour, Voltage};
use crate::presentation::layout::Map;
use crate::presentation::playback::{Run, State};

#[derive(Debug)]
pub(crate) struct Scene {
    pub spec: SceneSpec,
    state: Option<State>,
    view: View,
    pub outcome: Option<Outcome>,
    /// By node: its ranks among the nodes that have joined so far.
    pub voltages: Vec<Option<Voltage>>,
    pub nodes: Vec<NodeStyle>,
    pub links: Vec<LinkStyle>,
    /// The lines of the annotations' legend that are about each node and link.
    pub(super) meanings: BTreeMap<Target, Vec<(Explained, &'static str)>>,
}

impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        self.spec == other.spec
    }
}

impl From<SceneSpec> for Scene {
    fn from(spec: SceneSpec) -> Self {
        let run = spec.run.as_deref();
        let state = run.map(|run| State::at(run, spec.step));
        let voltages = match run.zip(state.as_ref()) {
            Some((run, state)) => run.trees.voltages_among(|node| state.has(node)),
            None => vec![None; spec.network.node_count()],
        };
        let failures = spec.reach.and(spec.failures.as_ref());
        let outcome = run.zip(failures).map(|(run, failures)| Outcome::new(&run.network, &run.trees, failures));
        let mut meanings = BTreeMap::<_, Vec<_>>::new();
        for &line in &spec.annotations.legend {
            for target in spec.annotations.explained_by(line.0) {
                let lines = meanings.entry(target).or_default();
                lines.extend((lines.last() != Some(&line)).then_some(line));
            }
        }
        let can_be_shown = if spec.view == View::Map { Map::exists_for(&spec.network) } else { state.is_some() };
        let view = if can_be_shown { spec.view } else { View::Network };
        let mut scene = Self { spec, state, view, outcome, voltages, nodes: Vec::new(), links: Vec::new(), meanings };
        (scene.nodes, scene.links) = (styles::of_nodes(&scene), styles::of_links(&scene));
        scene.spec.annotations.apply(&scene.spec.network, &mut scene.nodes, &mut scene.links);
        scene
    }
}

impl Scene {
    /// The run and its state at the scene spec's step.
    pub fn moment(&self) -> Option<(&Run, &State)> {
        self.spec.run.as_deref().zip(self.state.as_ref())
    }

    /// How a node is served, if failures and their effects are on show.
    pub fn service(&self, node: NodeId) -> Option<Service> {
        let outcome = self.outcome.as_ref()?;
        let reach = self.spec.reach?;
        let service =
            outcome.service(node, if let Reach::Trees(survival) = reach { survival } else { Survival::EndToEnd });
        Some(match (reach, service) {
            (Reach::Trees(_), _) | (_, Service::Failed | Service::CutOff) => service,
            (Reach::BlueAlone, _) if !outcome.is_intact(Colour::Blue, node) => Service::Lost,
            _ => Service::Both,
        })
    }

    /// The nodes that were served, have not failed, and are served no longer, in natural order.
    pub fn casualties(&self) -> Vec<NodeId> {
        let was_served = |node: NodeId| match (self.spec.reach, self.moment()) {
            (Some(Reach::Network), Some((run, _))) => run.trees.contains(node),
            _ => self.nodes[node.index()].on_trees,
        };
        let is_lost =
            |&node: &NodeId| matches!(self.service(node), Some(Service::Lost | Service::CutOff)) && was_served(node);
        self.spec.network.by_name().iter().copied().filter(is_lost).collect()
    }

    /// The arcs that lead to a node, each with the node that it enters: its two paths, or the one route that it
    /// really takes if it is served by switching.
    pub fn routes(&self, node: NodeId) -> Vec<(Colour, NodeId, LinkId)> {
        let Some((run, _)) = self.moment().filter(|(_, state)| state.has(node)) else { return Vec::new() };
        if let Some(outcome) = self.outcome.as_ref().filter(|_| self.service(node) == Some(Service::Switched)) {
            let route = outcome.switched_route(&run.network, &run.trees, node).into_iter();
            return route
                .filter_map(|(colour, node)| Some((colour, node, run.trees.link_into(colour, node)?)))
                .collect();
        }
        let shown = Colour::BOTH.into_iter().filter(|&colour| styles::shows(self.spec.paint, colour));
        let path =
            |colour| run.trees.path_back(&run.network, colour, node).map(move |(node, link)| (colour, node, link));
        shown.flat_map(path).collect()
    }

    /// Whether the picture is about the trees and their voltages, and not about the ears alone.
    pub fn shows_voltages(&self) -> bool {
        let is_about_ears = self.spec.run.as_ref().is_some_and(|run| run.is_chains());
        !is_about_ears
            || self.view() == View::Voltage
            || matches!(self.spec.paint, Paint::Both | Paint::Blue | Paint::Red)
    }

    pub fn badge(&self, node: NodeId) -> Option<&str> {
        self.spec.annotations.badges.get(&node).map(String::as_str)
    }

    /// The view in force: the map needs places, and the views by search and by voltage need a run.
    pub fn view(&self) -> View {
        self.view
    }
}
