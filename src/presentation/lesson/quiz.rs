//! Predict: questions about a run, drawn from a seed. The same network, algorithm and seed give the same set.

use std::sync::Arc;

use super::Exercise;
use super::task::Task;
use super::verdict;
use crate::math::failure::{Failures, Survival};
use crate::math::network::{LinkId, NodeId, Point, Random};
use crate::math::trace::Event;
use crate::presentation::drawing::{Notes, Paint, Reach, Scene, SceneSpec, View};
use crate::presentation::playback::Run;

/// At most this many of each kind.
const EACH: usize = 2;

/// The questions in the order in which the run comes to them.
pub(crate) fn questions(run: &Arc<Run>, positions: &Arc<Vec<Point>>, seed: u64) -> Vec<Exercise> {
    let mut random = Random::new(seed);
    let (network, trees) = (&run.network, &run.trees);
    let at = |step: usize| SceneSpec { step, ..SceneSpec::of(run, positions) };
    let mut questions = Vec::new();

    let mut nodes: Vec<NodeId> =
        network.by_name().iter().copied().filter(|&node| trees.contains(node) && node != trees.root()).collect();
    random.shuffle(&mut nodes);
    for &node in nodes.iter().take(EACH) {
        let spec = SceneSpec { view: View::SearchTree, notes: Notes::Numbers, weak_spots: false, ..at(run.search_end) };
        let ask = format!(
            "What is the lowpoint of {}? It is the least D that one back edge reaches from it or from below it, or else its own.",
            network.name(node)
        );
        questions.push(Exercise::new(ask, Task::Lowpoint(network.name(node).to_owned()), spec));
    }

    let mut ears: Vec<usize> = (0..trees.qop()).collect();
    random.shuffle(&mut ears);
    let (open, _): (Vec<usize>, Vec<usize>) =
        ears.iter().partition(|&&ear| !run.is_chains() && !trees.ear(ear).is_closed());
    let coloured: Vec<usize> = open.into_iter().take(EACH.min(trees.qop() / 2)).collect();
    for &ear in ears.iter().filter(|ear| !coloured.contains(ear)).take(EACH) {
        // An ear that is walked step by step would give itself away.
        let before = (0..run.ear_steps[ear] - 1).rfind(|&step| !matches!(run.trace.event(step), Event::Descend { .. }));
        questions.push(Exercise::new(
            format!("What could ear {} be? Click its nodes in order, starting on the trees.", ear + 1),
            Task::NextEar,
            at(before.unwrap_or(0)),
        ));
    }
    for &ear in &coloured {
        questions.push(Exercise::new(
            format!("Ear {} is lit. From which end does blue enter it?", ear + 1),
            Task::BlueEnd,
            at(run.ear_steps[ear] - 1),
        ));
    }
    questions.sort_by_key(|question| question.spec.step);

    let used = trees.used_links(network);
    let used: Vec<LinkId> = network.links().filter(|link| used[link.index()]).collect();
    for _ in 0..EACH.min(used.len() / 2) {
        let mut draw = || Failures::of_links([random.pick(&used), random.pick(&used)].into_iter().flatten());
        let with = |failures: Failures, reach| SceneSpec {
            failures: Some(failures),
            reach,
            notes: Notes::None,
            paint: Paint::Both,
            ..at(run.last())
        };
        // A pair that hurts a few nodes makes the best question, if one turns up soon.
        let hurts = |failures: &Failures| {
            let scene = Scene::from(with(failures.clone(), Some(Reach::Trees(Survival::EndToEnd))));
            failures.links.len() == 2 && (1..=4).contains(&scene.casualties().len())
        };
        let draws = [(); 8].map(|()| draw());
        let failures = draws.iter().find(|failures| hurts(failures)).unwrap_or(&draws[0]).clone();
        let ask = format!(
            "With {} down, who has neither a whole blue route nor a whole red one? Click each such node.",
            verdict::failed(network, &failures)
        );
        questions.push(Exercise::new(ask, Task::Casualties, with(failures, None)));
    }
    questions
}
