//! Answers about ears: which comes next, and which way round.

use crate::math::network::NodeId;
use crate::math::trace::Event;
use crate::presentation::drawing::{Notes, Scene, Target};
use crate::presentation::lesson::Exercise;
use crate::presentation::lesson::Feedback::{self, Progress, Right, Wrong};
use crate::presentation::lesson::task::Task;
use crate::presentation::playback::{OwnEar, State};
use crate::presentation::words::{self, count};

/// Judges a guess at where blue enters the ear that has just been found. Either way, it gives the reason.
pub(crate) fn judge_blue_end(scene: &Scene, guess: NodeId) -> Option<Result<String, String>> {
    let (run, state) = scene.moment()?;
    let Event::Found { ear: number, .. } = state.event else { return None };
    let (ear, name) = (run.trees.ear(number as usize), |node| run.network.name(node));
    let (high, low) = (ear.blue_end(), ear.red_end());
    let (above, below) = (scene.voltages[high.index()]?, scene.voltages[low.index()]?);
    Some(if guess == high {
        Ok(format!(
            "Node {} had the higher voltage, {} against {}. The new nodes go just below it, and all are numbered afresh.",
            name(high),
            above.blue,
            below.blue
        ))
    } else if guess != low {
        Err(format!("Blue enters at an end of the ear, and {} is not one.", name(guess)))
    } else if below.blue <= above.red && high != state.entry {
        Err(format!(
            "Node {} has voltage {}, and node {} has {}. Blue must fall, so it enters from the higher end.",
            name(low),
            below.blue,
            name(high),
            above.blue
        ))
    } else {
        // Blue must fall and red must rise. Where one end's voltages lie on both sides of the other's, either way does.
        Ok(format!(
            "That works too, as {0} has a red voltage below {1}. The rule takes the higher blue voltage, so it starts from {0}.",
            name(high),
            name(low)
        ))
    })
}

impl Exercise {
    pub(super) fn blue_end(&mut self, guess: NodeId) -> Option<Feedback> {
        let (run, scene) = (self.run(), self.scene());
        let Event::Found { ear: number, .. } = scene.moment()?.1.event else { return None };
        let (ear, name) = (run.trees.ear(number as usize), |node| run.network.name(node));
        let (high, low) = (ear.blue_end(), ear.red_end());
        if self.task == Task::Turn && guess == high {
            return Some(Wrong(format!(
                "That is the right way round: {} has the higher voltage. Break the rule, and pick the other end.",
                name(high)
            )));
        } else if self.task == Task::Turn && guess == low {
            let turned =
                run.ears_as_own(number as usize + 1).run(&run.network, run.trees.root(), Some(number as usize));
            (self.spec.step, self.spec.notes, self.spec.run) = (turned.last() - 1, Notes::None, Some(turned));
            return Some(Right(format!(
                "Blue now runs uphill, from the lower end, {}, towards the higher, {}.",
                name(low),
                name(high)
            )));
        }
        let judged = judge_blue_end(&scene, guess)?;
        self.spec.step += usize::from(judged.is_ok());
        Some(judged.map_or_else(Wrong, Right))
    }

    pub(super) fn walk(&mut self, target: Target) -> Feedback {
        let run = self.run();
        let state = State::at(&run, self.spec.step);
        match run.on_ground(self.spec.step, |ground| self.trail.tap(ground, target)) {
            Err(reason) => Wrong(reason),
            Ok(None) => Progress(self.trail.prompt(&run.network)),
            Ok(Some(ear)) if self.task == Task::NextEar => self.next_ear(&state, &ear),
            Ok(Some(ear)) => self.add_own(ear),
        }
    }

    /// Only the algorithm's own ear is right. Another gets a hint of where the algorithm is.
    fn next_ear(&mut self, state: &State, guess: &OwnEar) -> Feedback {
        let run = self.run();
        let (network, taken) = (&run.network, run.decomposition.ear(state.all_ears));
        let path = words::path(network, &guess.nodes);
        // Parallel links cannot be told apart by clicking nodes.
        if guess.nodes == taken.nodes || guess.nodes.iter().rev().eq(taken.nodes) {
            self.spec.step = run.step_with_ears(state.all_ears + 1);
            return Right(format!("{path} is the very ear that comes next."));
        }
        let missed = taken.links.iter().find(|link| !guess.links.contains(link));
        let hint = match missed {
            Some(&link) if self.mistakes > 0 => format!("Its ear uses the link {}.", network.link_name(link)),
            _ => run.algorithm.map_or("", |algorithm| algorithm.rule).to_owned(),
        };
        Wrong(format!("{path} is an ear, but the algorithm takes another. {hint}"))
    }

    fn add_own(&mut self, ear: OwnEar) -> Feedback {
        let (path, is_closed) = (words::path(&self.spec.network, &ear.nodes), ear.nodes.first() == ear.nodes.last());
        if self.task == (Task::AddEar { closed: !is_closed }) {
            let kind =
                if is_closed { "a closed one: it ends where it began" } else { "an open one: its ends are two nodes" };
            return Wrong(format!("{path} is an ear, but {kind}. Try again."));
        }
        if ear.links.len() == 1 && self.task != Task::Decompose {
            return Progress(format!(
                "{path} is an ear of one link, which brings no node. Here, look for one that does."
            ));
        }
        self.own.ears.push(ear);
        self.rebuild();
        let (run, ears) = (self.run(), self.own.ears.len());
        let totals = format!("a QoP of {ears}, on {}", count(run.trees.cost(), "link"));
        match self.task {
            Task::Decompose if ears == run.ears_in_all() => {
                Right(format!("{path} is ear {ears}, and now every link is in exactly one ear."))
            }
            Task::Decompose if run.is_complete() => Progress(format!(
                "{path} is ear {ears}. Every node is built, but not every link. A link alone is an ear too."
            )),
            Task::Decompose => Progress(format!("{path} is ear {ears}. Start the next on any node that is built.")),
            Task::Build(_, most) if ears >= most && !run.is_complete() => {
                let left = run.network.node_count() - run.trees.ladder().len();
                Wrong(format!(
                    "{path} leaves out {}. Undo, and take in more before you come back.",
                    count(left, "node")
                ))
            }
            Task::Build(..) if !run.is_complete() => {
                Progress(format!("{path} is ear {ears}. Start the next on any node that is on the trees."))
            }
            Task::Build(least, _) if ears < least => {
                Wrong(format!("That is {totals}. Shorter ears give more: undo, and try for {least}."))
            }
            Task::Build(_, most) if ears > most => {
                Wrong(format!("That is {totals}. Longer ears give fewer: undo, and try for {most}."))
            }
            Task::Build(..) => Right(format!("Every node is on the trees, with {totals}.")),
            _ => Right(format!("{path} is an ear.")),
        }
    }

    pub(in crate::presentation::lesson) fn rebuild(&mut self) {
        let run = self.run();
        self.spec.run = Some(self.own.run(&run.network, run.trees.root(), None));
    }
}
