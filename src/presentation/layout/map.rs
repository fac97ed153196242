//! True positions, in Mercator's projection, which people know from web maps.

use std::collections::HashMap;
use std::f64::consts::FRAC_PI_4;

use super::geometry::{Graph, bounds, mean};
use crate::math::network::{Coordinates, Network, NodeId, Point};

/// A network on the map is made this large, so that the camera can zoom far into it.
const SIZE: Point = Point::new(6300.0, 3150.0);
/// The world is cut open only where this many degrees of longitude are empty, or at the date line.
const OCEAN: f64 = 25.0;
/// In radians. Turning by it again and again never points the same way twice.
const GOLDEN_ANGLE: f64 = 2.399_963;

/// A longitude and a latitude as a point on the world's map: x is degrees east of the date line, and y grows southward.
pub(crate) fn mercator(place: Point) -> Point {
    let north = libm::log(libm::tan(FRAC_PI_4 + place.y.clamp(-85.0, 85.0).to_radians() / 2.0));
    Point::new(place.x + 180.0, -north.to_degrees())
}

/// Projects places so that they stay together. `links` join them, by their indices.
///
/// The world is cut open in the Pacific, unless much more is empty elsewhere or fewer links cross another ocean.
pub(super) fn project_together(places: &mut [Point], links: impl Iterator<Item = [usize; 2]>) {
    places.iter_mut().for_each(|place| *place = mercator(*place));
    places.iter_mut().for_each(|point| point.x = point.x.rem_euclid(360.0));
    let mut longitudes: Vec<f64> = places.iter().map(|point| point.x).collect();
    longitudes.sort_unstable_by(f64::total_cmp);
    let (Some(&first), Some(&last)) = (longitudes.first(), longitudes.last()) else { return };
    // Each gap is its width and the longitude on its east side.
    let at_date_line = (1.5 * (first + 360.0 - last), first);
    let others = longitudes.windows(2).map(|pair| (pair[1] - pair[0], pair[1])).filter(|gap| gap.0 >= OCEAN);
    let spans: Vec<[f64; 2]> = links.map(|ends| ends.map(|end| places[end].x)).collect();
    let crossings = |west: f64| {
        let unrolled = |x: f64| if x < west { x + 360.0 } else { x };
        spans.iter().filter(|&&[a, b]| (unrolled(a) - unrolled(b)).abs() > 180.0).count()
    };
    let by_merit = |a: &(f64, f64), b: &(f64, f64)| crossings(a.1).cmp(&crossings(b.1)).then(b.0.total_cmp(&a.0));
    let (_, west) = std::iter::once(at_date_line).chain(others).min_by(by_merit).unwrap_or(at_date_line);
    places.iter_mut().filter(|point| point.x < west).for_each(|point| point.x += 360.0);
}

/// Whether a place can be a longitude and a latitude. Files put other units under these names too.
pub(super) fn is_in_degrees(place: Point) -> bool {
    place.x.abs() <= 360.0 && place.y.abs() <= 90.0
}

/// How a point of the world's map becomes a point of one network's layout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Projection {
    origin: Point,
    scale: f64,
}

impl Projection {
    /// Takes a point from [`mercator`].
    pub fn scaled(self, point: Point) -> Point {
        (point - self.origin) * self.scale
    }
}

/// A network on the map.
pub(crate) struct Map {
    pub projection: Projection,
    /// By node. One that has no place is among its neighbours.
    pub points: Vec<Point>,
    /// By node: how many radii to move it, so that it does not hide an earlier node at the same point.
    pub nudges: Vec<Point>,
}

impl Map {
    /// Whether a network's nodes have longitudes and latitudes, and not all the same.
    pub fn exists_for(network: &Network) -> bool {
        let mut places = network.nodes().filter_map(|node| network.place(node));
        network.draft().coordinates == Coordinates::Geographic
            && places.clone().all(is_in_degrees)
            && places.next().is_some_and(|first| places.any(|place| place != first))
    }

    /// `None` unless a map [exists](Self::exists_for).
    pub fn of(network: &Network) -> Option<Self> {
        let places = network.nodes().filter_map(|node| Some((node.index(), network.place(node)?)));
        let (placed, mut places): (Vec<usize>, Vec<Point>) = Self::exists_for(network).then(|| places.unzip())?;
        let index = |node: NodeId| placed.binary_search(&node.index()).ok();
        let links = network.links().map(|link| network.ends(link));
        project_together(&mut places, links.filter_map(|[a, b]| Some([index(a)?, index(b)?])));
        let (origin, size) = (bounds(&places).min, bounds(&places).size());
        let projection = Projection { origin, scale: (SIZE.x / size.x).min(SIZE.y / size.y).min(1e7) };
        places.iter_mut().for_each(|point| *point = projection.scaled(*point));
        let points = with_the_unplaced(network, &placed, &places)?;

        // A node that has a place comes first, and so keeps it.
        let unplaced = network.nodes().filter(|&node| network.place(node).is_none()).map(|node| node.index());
        let (mut nudges, mut counts) = (vec![Point::default(); points.len()], HashMap::new());
        for node in placed.into_iter().chain(unplaced) {
            let count = counts.entry([points[node].x, points[node].y].map(f64::to_bits)).or_insert(0.0_f64);
            nudges[node] = Point::at_angle(GOLDEN_ANGLE * *count) * (count.min(1.0) * (1.4 + 1.8 * count.sqrt()));
            *count += 1.0;
        }
        Some(Self { projection, points, nudges })
    }
}

/// By node: its point if it is one of those `placed`, and else a point among its neighbours. `None` if none is placed.
pub(super) fn with_the_unplaced(network: &Network, placed: &[usize], points: &[Point]) -> Option<Vec<Point>> {
    let centre = mean(points.iter().copied())?;
    let mut known = vec![None; network.node_count()];
    placed.iter().zip(points).for_each(|(&node, &point)| known[node] = Some(point));
    let graph = Graph::whole(network);
    for node in graph.breadth_first(placed.iter().copied()).0 {
        known[node] = known[node].or_else(|| mean(graph.neighbours(node).filter_map(|other| known[other])));
    }
    Some(known.into_iter().map(|point| point.unwrap_or(centre)).collect())
}

#[test]
fn the_world_is_cut_open_where_the_fewest_links_cross() {
    let order = |links: &[[usize; 2]]| {
        let (seattle, new_york, london, tokyo) = (-122.3, -74.0, -0.1, 139.7);
        let mut places = [seattle, new_york, london, tokyo].map(|x| Point::new(x, 45.0));
        project_together(&mut places, links.iter().copied());
        let mut order = [0, 1, 2, 3];
        order.sort_by(|&a, &b| places[a].x.total_cmp(&places[b].x));
        order
    };
    assert_eq!(order(&[[0, 1], [1, 2], [2, 3]]), [0, 1, 2, 3]);
    assert_eq!(order(&[[3, 0], [0, 1], [1, 2]]), [3, 0, 1, 2]);
}
