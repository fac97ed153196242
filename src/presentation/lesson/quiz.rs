//! Predict: questions about a run, drawn from a seed. The same network, algorithm and seed give the same set.

use std::sync::Arc;

use super::Exercise;
use super::task::{Moment, Task};
use super::verdict;
use crate::math::algorithms::Family;
use crate::math::failure::{Failures, Survival};
use crate::math::network::{LinkId, NodeId, Point, Random};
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
    for &node in nodes.iter().take(if run.is_chains() { 0 } else { EACH }) {
        let spec = SceneSpec { view: View::SearchTree, notes: Notes::Numbers, weak_spots: false, ..at(run.search_end) };
        let ask = format!(
            "What is the lowpoint of {}? It is the least D that one back edge reaches from it or from below it, or else its own.",
            network.name(node)
        );
        questions.push(Exercise::new(ask, Task::Lowpoint(network.name(node).to_owned()), spec));
    }

    // Nobody can foresee what an optimiser's search will settle on.
    let can_be_foreseen = run.algorithm.is_some_and(|algorithm| algorithm.family != Family::Optimiser);
    let mut ears: Vec<usize> = (0..run.ear_steps.len()).filter(|_| can_be_foreseen).collect();
    random.shuffle(&mut ears);
    let open = ears.iter().copied().filter(|&ear| !run.is_chains() && !trees.ear(ear).is_closed());
    let coloured: Vec<usize> = open.take(EACH.min(trees.qop() / 2)).collect();
    for &ear in ears.iter().filter(|ear| !coloured.contains(ear)).take(if run.is_chains() { 2 * EACH } else { EACH }) {
        let ask = format!(
            "What will ear {} be? Follow the algorithm from here, and click the ear's nodes in order.",
            ear + 1
        );
        let paint = if run.is_chains() { Paint::Ears } else { Paint::Both };
        questions.push(Exercise::new(ask, Task::NextEar, SceneSpec { paint, ..at(Moment::Before(ear + 1).step(run)) }));
    }
    for &ear in &coloured {
        questions.push(Exercise::new(
            format!("Ear {} is lit. From which end does blue enter it?", ear + 1),
            Task::BlueEnd,
            at(run.ear_steps[ear] - 1),
        ));
    }
    questions.sort_by_key(|question| question.spec.step);

    if run.is_chains() {
        let spec = SceneSpec { paint: Paint::Ears, weak_spots: false, reach: Some(Reach::Network), ..at(run.last()) };
        let has_other_cut = trees.cut_nodes().iter().any(|&node| node != trees.root());
        for (is_asked, ask, task) in [
            (!trees.bridges().is_empty(), "Read the bridges off the chains, and click each.", Task::FindBridges),
            (has_other_cut, "Read the cut nodes off the chains, and click each but the root.", Task::FindCutNodes),
        ] {
            questions.extend(is_asked.then(|| Exercise::new(ask.to_owned(), task, spec.clone())));
        }
        return questions;
    }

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
