//! The numbers in lessons. They are computed, so a lesson cannot fall out of step with the algorithms.

use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Outcome, Survival};
use crate::math::routes::Coverage;
use crate::presentation::playback::Run;
use crate::presentation::words;

/// Replaces each `{figure}` by its value in `run`, and each `{figure:algorithm}` by its value under that algorithm.
pub(super) fn fill(text: &str, run: &Run) -> Option<String> {
    let mut pieces = text.split('{');
    let mut filled = pieces.next()?.to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once('}')?;
        filled += &match name.split_once(':') {
            Some((name, id)) => {
                let algorithm = Algorithm::by_id(id)?;
                figure(name, &*Run::of(&run.network, run.trees.root(), algorithm).ok()?)
            }
            None => figure(name, run),
        }?;
        filled += rest;
    }
    Some(filled)
}

fn figure(name: &str, run: &Run) -> Option<String> {
    let (network, trees) = (&run.network, &run.trees);
    let pairs =
        || network.links().flat_map(|a| network.links().skip(a.index() + 1).map(move |b| Failures::of_links([a, b])));
    let is_survived = |failures: &Failures| {
        Outcome::new(network, trees, failures).casualties(trees, Survival::WithSwitching).is_empty()
    };
    let number = match name {
        "nodes" => network.node_count(),
        "links" => network.link_count(),
        "tree-links" => network.node_count() - 1,
        "ears" => trees.qop(),
        "all-ears" => run.ears_in_all(),
        "cost" => trees.cost(),
        "bridges" => trees.bridges().len(),
        "cut-nodes" => trees.cut_nodes().len(),
        "pairs" => pairs().count(),
        "pairs-survived" => pairs().filter(is_survived).count(),
        "bottleneck" => return Some(run.unit.show(trees.bottleneck(network)?)),
        "route-length" => return Some(run.lengths().show(trees.route_length(network))),
        "total-length" => return Some(run.lengths().show(trees.total_length(network))),
        "shortest-pairs" => {
            return Some(run.lengths().show(network.nodes().map(|node| run.shortest_pair(node)).sum::<Option<f64>>()?));
        }
        "loop-free" => {
            let coverage = Coverage::of(network, trees.root(), 0, &mut |_| ());
            return Some(words::out_of(coverage.loop_free, coverage.tried));
        }
        _ => return None,
    };
    Some(words::number(number))
}
