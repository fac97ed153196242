//! "Show me": a way to solve each exercise from wherever the learner has got to.

use super::Exercise;
use super::task::Task;
use super::{Action, Trail};
use crate::math::algorithms::{Algorithm, Goal};
use crate::math::ears::EarDecomposition;
use crate::presentation::drawing::Target;
use crate::presentation::playback::{OwnEar, Run, State};
use crate::presentation::theorems::{Button, Milestone};

impl Exercise {
    /// Solves the exercise as a learner would, and counts that as a mistake.
    pub fn solve(&mut self) {
        let mistakes = self.mistakes + 1;
        (self.trail, self.picked) = (Trail::default(), Vec::new());
        if matches!(self.task, Task::Build(..) | Task::Decompose) {
            self.own.ears.clear();
            self.rebuild();
        }
        if let Some(page) = &self.opening_page {
            self.demonstration = Some(page.clone());
        }
        let works = |actions: &Vec<Action>| {
            let mut trial = self.clone();
            actions.iter().for_each(|&action| trial.act(action));
            trial.is_solved()
        };
        let solution = self.attempts().find(works);
        solution.into_iter().flatten().for_each(|action| self.act(action));
        self.mistakes = mistakes;
    }

    /// What a presenter's clicker does: the next step of a demonstration, or else the answer.
    pub fn advance(&mut self) {
        let onward = self.buttons().into_iter().find(|button| matches!(button, Button::NextEar | Button::PickForMe));
        match (&self.task, onward) {
            (Task::StepTo(_), _) => self.act(Action::Choose(0)),
            (Task::Reach(Milestone::Built), Some(button)) => self.act(Action::Press(button)),
            _ => self.solve(),
        }
    }

    /// Ways to go about it, of which at least one works.
    fn attempts(&self) -> Box<dyn Iterator<Item = Vec<Action>> + '_> {
        let run = self.run();
        let network = &self.spec.network;
        let links = || network.links().map(|link| Action::Tap(Target::Link(link)));
        let nodes = || network.nodes().map(|node| Action::Tap(Target::Node(node)));
        let one = |actions: Vec<Action>| Box::new(std::iter::once(actions));
        match self.task {
            _ if !self.answer.is_empty() => one(self.answer.clone()),
            Task::Reach(_) => one(vec![Action::Press(Button::Finish)]),
            Task::Decompose => {
                let chains = EarDecomposition::chains(network, run.trees.root());
                let own = chains.ears().map(|ear| OwnEar { nodes: ear.nodes.to_vec(), links: ear.links.to_vec() });
                one(own.flat_map(|ear| clicks(&ear).collect::<Vec<_>>()).collect())
            }
            Task::Hurt(1) | Task::HurtMost | Task::Divert { node: false } => Box::new(links().map(|link| vec![link])),
            Task::Hurt(_) => Box::new(links().flat_map(move |first| links().map(move |second| vec![first, second]))),
            Task::HurtByNode | Task::Divert { node: true } => Box::new(nodes().map(|node| vec![node])),
            Task::Try(count) => one(links().take(count).collect()),
            Task::Inspect(count) => {
                let on_trees =
                    network.nodes().rev().filter(|&node| run.trees.contains(node) && node != run.trees.root());
                one(on_trees.take(count).map(|node| Action::Tap(Target::Node(node))).collect())
            }
            Task::FindBridges | Task::FindCutNodes => one(self.sought().into_iter().map(Action::Tap).collect()),
            Task::StepTo(moment) => {
                one(vec![Action::Choose(0); moment.step(&run).saturating_sub(self.spec.step).max(1)])
            }
            Task::Choose(_) | Task::Lowpoint(_) | Task::Threshold | Task::Turn => {
                Box::new((0..self.choices().len()).map(|index| vec![Action::Choose(index)]))
            }
            Task::BlueEnd => {
                one(vec![Action::Tap(Target::Node(run.trees.ear(State::at(&run, self.spec.step).ears).blue_end()))])
            }
            Task::Casualties => {
                let lost = self.revealed().casualties().into_iter().map(|node| Action::Tap(Target::Node(node)));
                one(lost.chain([Action::Choose(0)]).collect())
            }
            Task::NextEar => one(run
                .ears_as_own(State::at(&run, self.spec.step).all_ears + 1)
                .ears
                .last()
                .into_iter()
                .flat_map(clicks)
                .collect()),
            Task::AddEar { .. } | Task::Build(..) => {
                let suits = move |algorithm: &&Algorithm| algorithm.is_quick() && algorithm.goal != Goal::Bandwidth;
                let others = Algorithm::all()
                    .filter(suits)
                    .filter_map(move |algorithm| Run::of(network, run.trees.root(), algorithm).ok());
                let ears = others.map(|other| other.ears_as_own(usize::MAX).ears);
                match self.task {
                    Task::Build(..) => Box::new(ears.map(|ears| ears.iter().flat_map(clicks).collect())),
                    _ => Box::new(ears.flatten().map(|ear| clicks(&ear).collect())),
                }
            }
        }
    }
}

fn clicks(ear: &OwnEar) -> impl Iterator<Item = Action> {
    [Target::Node(ear.nodes[0])].into_iter().chain(ear.links.iter().copied().map(Target::Link)).map(Action::Tap)
}
