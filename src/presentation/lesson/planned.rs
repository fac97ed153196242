//! Why an ear is chosen, and how it is coloured, where the algorithm planned both for short routes.

use crate::math::trees::Colour;
use crate::presentation::drawing::Scene;
use crate::presentation::lengths::meets;
use crate::presentation::playback::Run;
use crate::presentation::words::{self, agree, capital};

/// What an ear does for its nodes. A node's two routes together run round the whole ear, so all have the same sum.
pub(super) fn found(run: &Run, ear: usize) -> String {
    let (network, inner) = (&run.network, run.trees.ear(ear).inner());
    let sum: f64 = Colour::BOTH.iter().map(|&colour| run.trees.length_to(network, colour, inner[0])).sum();
    let gives = format!(
        "It gives {}{} two routes that add up to {}.",
        agree(inner.len(), "", "each of "),
        words::nodes(network, inner),
        run.lengths().show(sum)
    );
    let pairs = inner.iter().filter_map(|&node| Some((node, run.shortest_pair(node)?)));
    match pairs.min_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((_, pair)) if meets(sum, pair) => gives + " No disjoint pair of routes is shorter.",
        Some((node, pair)) => format!(
            "{gives} On its own {} could have {}, but the plan is for all nodes together.",
            network.name(node),
            run.lengths().show(pair)
        ),
        None => gives,
    }
}

/// Which way an ear is coloured, and where its nodes go on the ladder.
pub(super) fn joined(scene: &Scene, run: &Run, ear: usize) -> String {
    let (network, ear) = (&run.network, run.trees.ear(ear));
    let [blue, red] = [ear.blue_end(), ear.red_end()].map(|end| network.name(end));
    if ear.is_closed() {
        return format!("It is closed, so blue goes round one way from {blue} and red the other.");
    }
    let [high, low] = [ear.blue_end(), ear.red_end()].map(|end| scene.voltages[end.index()]);
    let (high, low) = (high.map_or(0, |voltage| voltage.blue), low.map_or(0, |voltage| voltage.red));
    let why = match high > low {
        true => format!("the blue voltage of {blue} is above the red one of {red} ({high} against {low})"),
        false => format!("{red} plays the root here, and so has the lowest red voltage"),
    };
    format!(
        "That way round is allowed, as {why}. {} {} between the two.",
        capital(&words::nodes(network, ear.inner())),
        agree(ear.inner().len(), "goes", "go")
    )
}
