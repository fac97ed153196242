//! Measures the names on real maps from the shapes that are drawn, and knows nothing of how they were placed.

use std::sync::Arc;

use super::room::distance_to;
use super::*;
use crate::Algorithm;
use crate::math::network::{Network, Point, Rect};
use crate::presentation::document::gallery;
use crate::presentation::layout;
use crate::presentation::playback::Run;

/// The canvas in a window of 1366 × 768, with the panel open.
const CANVAS: Point = Point::new(966.0, 510.0);

#[derive(Debug, Default)]
struct Tally {
    nodes: usize,
    inside: usize,
    beside: usize,
    on_leaders: usize,
    astray: usize,
}

fn tally(network: &Arc<Network>, positions: &Arc<Vec<Point>>) -> Tally {
    let run = Run::of(network, network.default_root().unwrap(), Algorithm::standard()).unwrap();
    let scene = Scene::from(SceneSpec::of(&run, positions));
    let arrangement = Arrangement::of(&scene);
    let screen = ScreenLayout::new(&scene, &arrangement, arrangement.fit(network, CANVAS), CANVAS, Lettering::Usual);
    let mut tally = Tally { nodes: network.node_count(), ..Tally::default() };
    for node in network.nodes() {
        let name = crate::presentation::text::name_beside(network.name(node));
        let name_in = |shapes: &[Shape]| {
            shapes.iter().find_map(|shape| match shape {
                Shape::Text(text) if text.spans[0].1 == name && text.size >= 12.0 => Some(text.clone()),
                _ => None,
            })
        };
        tally.inside += usize::from(name_in(&screen.node_shapes(&scene, node)).is_some());
        let label = screen.label_shapes(node, NodeStyle::default());
        let Some(text) = name_in(&label) else { continue };
        let size = Point::new(text_width(&name, text.size), text.size);
        let area = Rect::centred(text.at + Point::new([0.5, 0.0, -0.5][text.anchor as usize] * size.x, 0.0), size);
        let own = screen.points[node.index()];
        let is_nearer = |&other: &Point| {
            distance_to(area, other) < distance_to(area, own)
                || other.distance(area.centre()) < own.distance(area.centre())
        };
        tally.beside += 1;
        match label[0] {
            Shape::Lines(..) => tally.on_leaders += 1,
            _ => tally.astray += usize::from(screen.points.iter().any(is_nearer)),
        }
    }
    tally
}

impl Tally {
    fn meets_target(&self) -> bool {
        let Self { nodes, inside, beside, on_leaders, astray } = *self;
        100 * (inside + beside) >= 98 * nodes && 100 * on_leaders <= nodes && astray == 0 && inside.min(beside) == 0
    }
}

#[test]
fn every_sample_shows_its_names_each_by_its_own_node() {
    let tallies = gallery::all().iter().map(|it| (it.id, tally(&it.document.network, &it.document.positions)));
    let misses: Vec<_> = tallies.filter(|(_, tally)| !tally.meets_target()).collect();
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn zoo_networks_of_up_to_54_nodes_show_their_names_each_by_its_own_node() {
    let zoo = std::path::Path::new(&std::env::var_os("EARMARK_CORPUS").unwrap()).join("zoo");
    let (mut networks, mut names, mut shown, mut misses) = (0, 0, 0, Vec::new());
    for path in std::fs::read_dir(zoo).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_none_or(|extension| extension != "graphml") {
            continue;
        }
        let network = Arc::new(crate::read(&std::fs::read(&path).unwrap()).unwrap());
        if network.node_count() <= 54 {
            let tally = tally(&network, &Arc::new(layout::initial(&network)));
            (networks, names, shown) = (networks + 1, names + tally.nodes, shown + tally.inside + tally.beside);
            misses.extend((!tally.meets_target()).then(|| format!("{}: {tally:?}", path.display())));
        }
    }
    println!("{networks} networks: {shown} of {names} names shown");
    assert!(networks > 200 && misses.is_empty(), "{misses:#?}");
}
