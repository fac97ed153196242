//! Judges what the learner does. Any right answer is accepted, and a wrong one is explained.

mod ears;
mod failures;
mod numbers;
mod theorems;

pub(crate) use ears::judge_blue_end;
mod packet;

use super::Feedback::{self, Progress, Right, Wrong};
use super::task::Task;
use super::{Action, Exercise, verdict};
use crate::presentation::drawing::{Paint, Target};
use crate::presentation::words::count;

impl Exercise {
    /// `None` if the action means nothing here.
    pub(super) fn judge(&mut self, action: Action) -> Option<Feedback> {
        use {Action::*, Target::*};
        Some(match (self.task.clone(), action) {
            (Task::Hurt(_) | Task::HurtMost | Task::Try(_), Tap(Link(link))) => self.fail_link(link),
            (Task::Hurt(_) | Task::HurtMost | Task::Try(_), Tap(target @ Node(node))) => {
                let scene = self.scene();
                self.highlights = scene.lit_by(target);
                let routes = verdict::routes(&scene, node).filter(|_| self.spec.paint == Paint::Both);
                Progress(routes.map_or(String::new(), |routes| routes.rest + " ") + "Click a link to fail it.")
            }
            (Task::FindBridges, Tap(Node(_))) => Progress("Click a link here, not a node.".to_owned()),
            (Task::HurtByNode | Task::FindCutNodes | Task::Inspect(_), Tap(Link(_))) => {
                Progress("Click a node here, not a link.".to_owned())
            }
            (Task::FindCutNodes, Tap(Node(node))) if Some(node) == self.spec.root => {
                Progress(match self.run().trees.cut_nodes().contains(&node) {
                    true => "The root is a cut node too. Now find the others.".to_owned(),
                    false => {
                        "A root can be a cut node, but this one is not: the rest stays connected without it.".to_owned()
                    }
                })
            }
            (Task::HurtByNode, Tap(Node(node))) if Some(node) == self.spec.root => {
                Progress("That is the root. Everything starts there, so pick another node.".to_owned())
            }
            (Task::HurtByNode, Tap(target)) => {
                if self.fail_alone(target) > 0 {
                    Right(self.harm_done())
                } else {
                    Wrong(self.harm_done())
                }
            }
            (Task::FindBridges | Task::FindCutNodes, Tap(target)) => self.find(target),
            (Task::Inspect(wanted), Tap(target @ Node(node))) => {
                let scene = self.scene();
                let Some(routes) = verdict::routes(&scene, node) else {
                    let why = if Some(node) == self.spec.root { "is the root" } else { "has no routes yet" };
                    return Some(Progress(format!("That {why}. Pick another node.")));
                };
                self.highlights = scene.lit_by(target);
                self.tally(target, wanted, routes.rest)
            }
            (Task::StepTo(moment), Choose(_) | Back) => {
                let (run, step) = (self.run(), self.spec.step);
                let next = match action {
                    Back => step.saturating_sub(1),
                    Choose(0) => step + 1,
                    _ => run.next_ear_step(step),
                };
                self.spec.step = next.min(moment.step(&run));
                if next >= moment.step(&run) { Right(self.narration()) } else { Progress(self.narration()) }
            }
            (Task::Choose(choices), Choose(index)) => {
                let choice = choices.get(index)?;
                if choice.right { Right(choice.why.clone()) } else { Wrong(choice.why.clone()) }
            }
            (Task::Lowpoint(_) | Task::BlueEnd | Task::Turn, Choose(index)) => {
                self.judge(Tap(Node(*self.candidates().get(index)?)))?
            }
            (Task::Lowpoint(_), Tap(Node(guess))) => self.lowpoint(guess)?,
            (Task::BlueEnd | Task::Turn, Tap(Node(guess))) => self.blue_end(guess)?,
            (Task::NextEar | Task::AddEar { .. } | Task::Build(..) | Task::Decompose, Tap(target)) => self.walk(target),
            (Task::NextEar | Task::AddEar { .. } | Task::Build(..) | Task::Decompose, Back) => {
                if self.trail.is_empty() && matches!(self.task, Task::Build(..) | Task::Decompose) {
                    self.own.ears.pop();
                    self.rebuild();
                }
                self.trail.back();
                Progress(self.trail.prompt(&self.spec.network))
            }
            (Task::Casualties, Tap(target @ Node(_))) => {
                let before = self.picked.len();
                self.picked.retain(|&other| other != target);
                self.picked.extend((self.picked.len() == before).then_some(target));
                Progress(format!(
                    "You have picked {}. Answer below when that is all.",
                    count(self.picked.len(), "node")
                ))
            }
            (Task::Casualties, Choose(_)) => self.casualties(),
            (Task::Reach(_), _) => self.demonstrate(action)?,
            (Task::Divert { node }, Tap(target)) => self.divert(target, node),
            (Task::Threshold, Choose(index)) => self.threshold(index)?,
            _ => return None,
        })
    }
}
