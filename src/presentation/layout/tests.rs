use super::geometry::{Graph, bounds, mean};
use super::*;
use crate::math::network::{Coordinates, Draft, NodeId, Random, generate};
use crate::math::search::Search;
use crate::testing::{FIG_1, multigraphs, network, trees};
use crate::{Algorithm, Colour};

fn assert_apart(points: &[Point]) {
    for (index, point) in points.iter().enumerate() {
        assert!(point.x.is_finite() && point.y.is_finite());
        assert!(points[..index].iter().all(|other| other.distance(*point) > LEAST_GAP - 1e-6));
    }
}

/// The least distance from a node to a link that it is not on.
fn link_clearance(network: &Network, points: &[Point]) -> f64 {
    let clearance = |[a, b]: [usize; 2]| {
        let others = (0..points.len()).filter(move |&node| node != a && node != b);
        others.map(move |node| points[node].distance_to_segment(points[a], points[b]))
    };
    Graph::whole(network).links.into_iter().flat_map(clearance).fold(f64::INFINITY, f64::min)
}

fn placed(network: &Network, coordinates: Coordinates, mut place: impl FnMut(usize) -> Option<(f64, f64)>) -> Network {
    let mut draft = Draft { coordinates, ..network.draft().clone() };
    for (index, node) in draft.nodes.iter_mut().enumerate() {
        node.place = place(index).map(|(x, y)| Point::new(x, y));
    }
    draft.into()
}

fn grid(columns: usize, rows: usize) -> Network {
    placed(&generate::grid(rows, columns).into(), Coordinates::Plane, |_| None)
}

fn parents(network: &Network, root: NodeId) -> Vec<Option<NodeId>> {
    let search = Search::of(network, root);
    let parent = |number: u32| search.visits[search.visits[number as usize].parent.to as usize].node;
    network.nodes().map(|node| search.number(node).filter(|&number| number > 0).map(parent)).collect()
}

#[test]
fn every_tidy_keeps_nodes_apart() {
    for network in multigraphs(100).map(|(network, _)| network).chain([Network::default()]) {
        for way in [Tidy::Stress, Tidy::Circle, Tidy::Geographic] {
            let points = tidy(&network, way);
            assert_eq!(points.len(), network.node_count());
            assert_apart(&points);
        }
    }
}

#[test]
fn any_places_give_a_layout() {
    let values = [0.0, -0.0, 1.0, 90.0, -180.0, 1e-320, 1e-200, 1e300, f64::MAX, f64::MIN, f64::INFINITY, f64::NAN];
    let mut random = Random::new(0);
    for (network, _) in multigraphs(300) {
        let choice: Vec<f64> = (0..3).filter_map(|_| random.pick(&values)).collect();
        let coordinates = random.pick(&[Coordinates::Plane, Coordinates::Geographic]).unwrap();
        let network = placed(&network, coordinates, |_| {
            random.pick(&choice).zip(random.pick(&choice)).filter(|_| random.below(4) > 0)
        });
        let points = initial(&network);
        assert_apart(&points);
        assert!(bounds(&points).size().length() < 40.0 * SPACING);
        assert!(to_scale(&network).iter().flatten().all(|point| point.length().is_finite()));
    }
}

#[test]
fn a_heap_of_nodes_is_spread() {
    let heap = placed(&grid(50, 40), Coordinates::Plane, |node| Some((if node == 0 { 1.0 } else { 0.0 }, 0.0)));
    let points = initial(&heap);
    assert_apart(&points);
    let size = bounds(&points).size();
    assert!(size.x < 3.0 * size.y);
}

#[test]
fn a_grid_is_drawn_flat_and_lying_down() {
    // The second is large enough to be laid out by pivots.
    for network in [grid(4, 7), grid(30, 50)] {
        let points = initial(&network);
        let size = bounds(&points).size();
        assert_eq!(Graph::whole(&network).crossings(&points), 0);
        assert!(size.x > 1.4 * size.y);
    }
}

#[test]
fn a_roomy_drawing_keeps_its_shape() {
    let places = [(0.0, 0.0), (3.0, 0.0), (3.0, 4.0), (0.0, 4.0)];
    let points = initial(&placed(&network("a-b b-c c-d d-a"), Coordinates::Plane, |node| Some(places[node])));
    for (point, (x, y)) in points.iter().zip(places) {
        assert!(point.distance(Point::new(x, y) * (points[1].x / 3.0)) < 1e-6);
    }
}

#[test]
fn a_complete_graph_stays_on_its_circle() {
    for size in 3..=20 {
        let complete = generate::complete(size).into();
        for points in [initial(&complete), tidy(&complete, Tidy::Stress)] {
            let centre = mean(points.iter().copied()).unwrap();
            assert!(
                points.iter().all(|point| (point.distance(centre) - points[0].distance(centre)).abs() < 1.0),
                "{size}"
            );
        }
    }
}

#[test]
fn a_wheel_does_not_crumple() {
    let wheel = generate::wheel(30).into();
    assert_eq!(Graph::whole(&wheel).crossings(&tidy(&wheel, Tidy::Stress)), 0);
}

#[test]
fn north_is_up_and_the_date_line_is_no_edge() {
    let places = [(174.8, -36.8), (178.4, -18.1), (-171.8, -13.8)];
    let pacific = placed(&network("Auckland-Suva Suva-Apia"), Coordinates::Geographic, |node| Some(places[node]));
    assert!(initial(&pacific).windows(2).all(|pair| pair[0].x < pair[1].x && pair[0].y > pair[1].y));
}

#[test]
fn a_node_is_moved_off_a_link_that_passes_it() {
    let network = placed(&network("a-b b-c a-c"), Coordinates::Plane, |node| Some((node as f64, 0.0)));
    assert!(link_clearance(&network, &initial(&network)) > 0.3 * SPACING);
}

#[test]
fn the_circle_untangles_what_can_be() {
    let network = network("1-5 5-3 3-8 8-2 2-7 7-4 4-6 6-1 5-8 1-2 2-4 3-9");
    assert_eq!(Graph::whole(&network).crossings(&tidy(&network, Tidy::Circle)), 0);
}

#[test]
fn new_nodes_join_a_drawing_that_stays() {
    let mut random = Random::new(0);
    for (network, _) in multigraphs(100) {
        let share = random.fraction();
        let known: Vec<_> = initial(&network).into_iter().map(|at| (random.fraction() < share).then_some(at)).collect();
        let points = place_new(&network, &known);
        assert!(known.iter().zip(&points).all(|(known, point)| known.is_none_or(|known| known == *point)));
        assert_apart(&points);
    }
    let known = [Some(Point::new(0.0, 0.0)), Some(Point::new(900.0, 0.0)), Some(Point::new(1000.0, 0.0)), None];
    let network = network("a-b b-c b-new c-new");
    let points = place_new(&network, &known);
    assert!(points[3].distance(Point::new(950.0, 0.0)) < 1.5 * SPACING && link_clearance(&network, &points) > LINK_GAP);
}

#[test]
fn the_search_tree_goes_down_and_in_order() {
    for (network, root) in multigraphs(300) {
        let parent = parents(&network, root);
        let points = search_tree(&network, root, &parent);
        assert_apart(&points);
        for node in network.nodes() {
            let children =
                network.half_edges(node).iter().filter(|half_edge| parent[half_edge.to.index()] == Some(node));
            let children: Vec<Point> = children.map(|half_edge| points[half_edge.to.index()]).collect();
            assert!(children.is_sorted_by_key(|child| child.x));
            assert!(children.iter().all(|child| child.y > points[node.index()].y));
        }
    }
    let path = grid(100_000, 1);
    let size = bounds(&search_tree(&path, NodeId(0), &parents(&path, NodeId(0)))).size();
    assert!(size.x > size.y);
}

#[test]
fn by_voltage_blue_falls_red_rises_and_bars_stand_apart() {
    for (network, root) in multigraphs(60).chain([(grid(20, 20), NodeId(0))]) {
        for id in ["qop", "cost-v"] {
            let trees = Algorithm::by_id(id).unwrap().run(&network, root).unwrap();
            let heads = by_voltage(&network, &trees, &tidy(&network, Tidy::Circle));
            let feet = voltage_feet(&network, &trees);
            assert_apart(&heads);
            for node in network.nodes() {
                let parent = |colour| trees.link_into(colour, node).map(|link| network.other_end(link, node));
                let (head, foot) = (heads[node.index()], feet[node.index()]);
                assert!(if trees.contains(node) { foot >= head.y } else { foot == head.y });
                assert!(parent(Colour::Blue).is_none_or(|parent| heads[parent.index()].y < head.y));
                // A cut node's one voltage is the top of the blocks beyond it, and stands for their bottom too.
                let red = parent(Colour::Red).filter(|parent| id == "qop" || !trees.cut_nodes().contains(parent));
                assert!(red.is_none_or(|parent| feet[parent.index()] > foot));
                for (other, other_foot) in heads.iter().zip(&feet).take(node.index()) {
                    assert!(other.x != head.x || other.y > foot || head.y > *other_foot);
                }
            }
        }
    }
}

#[test]
fn figure_1_is_clear_in_every_view() {
    let network = network(FIG_1);
    let points = initial(&network);
    assert_eq!(Graph::whole(&network).crossings(&points), 0);
    assert!(link_clearance(&network, &points) > 0.3 * SPACING);
    let trees = trees(&network, "qop");
    let heads = by_voltage(&network, &trees, &points);
    let used = network.nodes().filter_map(|node| trees.link_into(Colour::Blue, node));
    let blue = Draft { links: used.map(|link| network.draft().links[link.index()]).collect(), ..Draft::numbered(14) };
    assert!(link_clearance(&blue.into(), &heads) > 0.3 * SPACING);
}
