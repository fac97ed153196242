//! Something for the learner to do on the canvas. Lessons and quizzes are both made of these.

use super::task::{Moment, Task};
use super::{Trail, narrate};
use crate::math::network::NodeId;
use crate::math::trace::Event;
use crate::presentation::drawing::{Highlight, Notes, Scene, SceneSpec, Target};
use crate::presentation::playback::{OwnEars, Run};
use crate::presentation::text::shortened;
use crate::presentation::theorems::{Button, Demonstration};
use crate::presentation::words::{self, Sentence};

/// In a larger network some search numbers have no room, so a choice of lowpoint names its node too.
const MOST_NUMBERED: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    Tap(Target),
    /// One of [`Exercise::choices`].
    Choose(usize),
    /// A button of a theorem's page.
    Press(Button),
    /// Takes back a click, an ear or a step.
    Back,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Feedback {
    /// On the way, neither right nor wrong.
    Progress(String),
    Wrong(String),
    Right(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Exercise {
    pub ask: String,
    pub spec: SceneSpec,
    pub feedback: Option<Feedback>,
    pub mistakes: usize,
    /// A theorem's page, if that is what the canvas shows.
    pub demonstration: Option<Demonstration>,
    /// The page as the exercise began, which is where "Show me" starts.
    pub(super) opening_page: Option<Demonstration>,
    pub(super) task: Task,
    /// Said after the reason, once it is solved.
    pub(super) moral: String,
    pub(super) answer: Vec<Action>,
    pub(super) picked: Vec<Target>,
    pub(super) trail: Trail,
    /// The ears of the run on show, where the learner adds to them.
    pub(super) own: OwnEars,
    pub(super) highlights: Vec<Highlight>,
    /// The source and destination of the packet on show, if there is one.
    pub(super) packet: [Option<NodeId>; 2],
}

impl Exercise {
    /// `spec` must have a run.
    pub(super) fn new(ask: String, task: Task, spec: SceneSpec) -> Self {
        let run = spec.run.as_ref().expect("every exercise is about a run");
        let own = run.ears_as_own(if run.algorithm.is_none() { usize::MAX } else { 0 });
        let (moral, answer, picked, trail, highlights, packet) = Default::default();
        Self {
            ask,
            spec,
            feedback: None,
            mistakes: 0,
            demonstration: None,
            opening_page: None,
            task,
            moral,
            answer,
            picked,
            trail,
            own,
            highlights,
            packet,
        }
    }

    pub(super) fn run(&self) -> std::sync::Arc<Run> {
        self.spec.run.clone().expect("every exercise is about a run")
    }

    pub(super) fn scene(&self) -> Scene {
        self.spec.clone().into()
    }

    pub fn is_solved(&self) -> bool {
        matches!(self.feedback, Some(Feedback::Right(_)))
    }

    /// Whether pointing at a node may show its routes. It must not give an answer away.
    pub fn reveals_routes(&self) -> bool {
        let is_harmless = matches!(
            self.task,
            Task::Inspect(_) | Task::Try(_) | Task::Hurt(_) | Task::Casualties | Task::StepTo(_) | Task::Choose(_)
        );
        self.is_solved() || is_harmless
    }

    /// Whether the question is which ear the algorithm takes next.
    pub fn is_about_next_ear(&self) -> bool {
        self.task == Task::NextEar
    }

    pub fn can_go_back(&self) -> bool {
        !self.is_solved()
            && match self.task {
                Task::StepTo(_) => self.feedback.is_some() && self.spec.step > 0,
                Task::Build(..) | Task::Decompose => !self.trail.is_empty() || !self.own.ears.is_empty(),
                _ => !self.trail.is_empty(),
            }
    }

    /// The buttons that the task needs, if any.
    pub fn choices(&self) -> Vec<String> {
        let run = self.run();
        match &self.task {
            Task::Choose(choices) => choices.iter().map(|choice| choice.text.clone()).collect(),
            Task::StepTo(Moment::End | Moment::Joined(_)) => vec!["Next step".to_owned(), "Next ear".to_owned()],
            Task::StepTo(_) => vec!["Next step".to_owned()],
            Task::Reach(_) => self.buttons().into_iter().map(|button| button.label().to_owned()).collect(),
            Task::Casualties => vec![if self.picked.is_empty() { "Nobody is lost" } else { "Check" }.to_owned()],
            Task::Threshold => self.widths().into_iter().map(|width| run.unit.show(width)).collect(),
            Task::BlueEnd | Task::Turn => {
                self.candidates().iter().map(|&node| format!("Blue from {}", run.network.name(node))).collect()
            }
            Task::Lowpoint(_) => {
                let state = crate::presentation::playback::State::at(&run, self.spec.step);
                let choice = |&node: &NodeId| {
                    let (number, network) = (state.numbers(node)?.0, &run.network);
                    Some(match network.node_count() > MOST_NUMBERED {
                        true => format!("L = {number} ({})", shortened(network.name(node), 14)),
                        false => format!("L = {number}"),
                    })
                };
                self.candidates().iter().filter_map(choice).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The nodes that the buttons stand for.
    pub(super) fn candidates(&self) -> Vec<NodeId> {
        let (run, scene) = (self.run(), self.scene());
        let Some((_, state)) = scene.moment() else { return Vec::new() };
        let mut nodes = match (self.subject(), state.event) {
            (Some(node), _) => {
                let above = |&node: &NodeId| Some(run.network.other_end(state.nodes[node.index()].parent?, node));
                let line: Vec<NodeId> = std::iter::successors(Some(node), above).collect();
                let answer = state.lowpoint_path(&run.network, node).last().map_or(node, |&(_, end)| end);
                let place = line.iter().position(|&other| other == answer).unwrap_or(0);
                return line.chunks(6).nth(place / 6).unwrap_or_default().iter().rev().copied().collect();
            }
            (None, Event::Found { ear, .. } | Event::Join { ear }) => {
                let ear = run.trees.ear(ear as usize);
                vec![ear.blue_end(), ear.red_end()]
            }
            _ => Vec::new(),
        };
        nodes.sort_unstable();
        nodes
    }

    /// The node that the question is about.
    pub(super) fn subject(&self) -> Option<NodeId> {
        if let Task::Lowpoint(name) = &self.task { self.spec.network.node_named(name) } else { None }
    }

    pub(super) fn widths(&self) -> Vec<f64> {
        let network = &self.spec.network;
        let mut widths: Vec<f64> = network.links().filter_map(|link| network.bandwidth(link)).collect();
        widths.sort_unstable_by(f64::total_cmp);
        widths.dedup();
        widths
    }

    pub fn highlights(&self) -> Vec<Highlight> {
        let mut highlights = self.trail.highlights();
        highlights.extend(self.subject().map(|node| Highlight::Now(Target::Node(node))));
        highlights.extend(self.highlights.iter().cloned());
        if self.task == Task::BlueEnd {
            highlights.extend(self.candidates().into_iter().map(|end| Highlight::Pointed(Target::Node(end))));
        }
        if matches!(self.task, Task::StepTo(_) | Task::BlueEnd | Task::Turn)
            || self.task == Task::NextEar && (self.is_solved() || self.trail.is_empty())
        {
            highlights.extend(self.scene().now());
        }
        if matches!(self.task, Task::Casualties | Task::FindBridges | Task::FindCutNodes) {
            highlights.extend(self.picked.iter().copied().map(Highlight::Picked));
        }
        highlights
    }

    pub fn act(&mut self, action: Action) {
        let is_open_ended = matches!(
            self.task,
            Task::Reach(_)
                | Task::Try(_)
                | Task::Inspect(_)
                | Task::Hurt(_)
                | Task::HurtMost
                | Task::HurtByNode
                | Task::Divert { .. }
        );
        if matches!(action, Action::Tap(target) if !self.spec.holds(target)) || self.is_solved() && !is_open_ended {
            return;
        }
        let was_solved = self.is_solved();
        self.feedback = match self.judge(action) {
            None => return,
            Some(Feedback::Right(why)) => Some(Feedback::Right(format!("{why} {}", self.moral).trim().to_owned())),
            // Playing on after the answer does not take it back.
            Some(Feedback::Progress(told)) if was_solved && self.demonstration.is_some() => Some(Feedback::Right(told)),
            Some(Feedback::Wrong(_) | Feedback::Progress(_)) if was_solved => Some(Feedback::Right(self.harm_done())),
            Some(other) => {
                self.mistakes += usize::from(matches!(other, Feedback::Wrong(_)));
                Some(other)
            }
        };
    }

    pub(super) fn harm_done(&self) -> String {
        let (network, lost) = (&self.spec.network, self.scene().casualties());
        match self.spec.failures.as_ref().filter(|failures| !failures.is_empty()) {
            None => "Nothing is down.".to_owned(),
            Some(failures) if lost.is_empty() => {
                format!("With {} down, every node is still served.", super::verdict::failed(network, failures))
            }
            Some(failures) => format!(
                "With {} down, {} {} no longer served.",
                super::verdict::failed(network, failures),
                if lost.len() > 5 { words::count(lost.len(), "node") } else { words::nodes(network, &lost) },
                words::agree(lost.len(), "is", "are")
            ),
        }
    }

    pub(super) fn narration(&self) -> String {
        let Sentence { lead, rest } = narrate(&self.scene());
        // The reasons speak of lowpoints, which are not on show.
        if self.spec.notes == Notes::Numbers && !self.run().is_chains() {
            return lead;
        }
        format!("{lead} {}", rest.trim_end_matches(" Click a link to fail it."))
    }
}
