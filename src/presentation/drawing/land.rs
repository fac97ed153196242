//! Land and borders, for the view on the map. They are Natural Earth's, at 1:50 million.
//!
//! `scripts/lib/make-land.js` writes `assets/land.bin`, and describes its form. The command line has it compiled in.
//! The page fetches it when it is first wanted.

use std::sync::OnceLock;

use super::shape::Pen;
use super::{ColourRole, Scene, ScreenLayout, Shape};
use crate::math::network::{Point, Rect};
use crate::presentation::layout::mercator;

/// The file counts in hundredths of a degree.
const UNIT: f64 = 0.01;
/// A point within this many pixels of the one before it is left out.
const DETAIL: f64 = 2.0;

static LAND: OnceLock<Option<Land>> = OnceLock::new();

/// A line, by [`mercator`].
struct Path {
    points: Vec<Point>,
    bounds: Rect,
}

/// The world's coasts and land borders.
pub(crate) struct Land {
    /// Each ends where it began.
    coasts: Vec<Path>,
    borders: Vec<Path>,
}

/// There is only one world.
impl PartialEq for Land {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl std::fmt::Debug for Land {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("Land")
    }
}

impl Land {
    /// The land, unless the page has yet to [`supply`](Self::supply) it.
    pub fn at_hand() -> Option<&'static Self> {
        #[cfg(not(target_arch = "wasm32"))]
        LAND.get_or_init(|| Self::read(include_bytes!("../../../assets/land.bin")));
        LAND.get()?.as_ref()
    }

    /// Takes in the content of `assets/land.bin`. `None` if it is damaged.
    pub fn supply(bytes: &[u8]) -> Option<&'static Self> {
        let land = Self::read(bytes)?;
        LAND.get_or_init(|| Some(land)).as_ref()
    }

    fn read(bytes: &[u8]) -> Option<Self> {
        let mut numbers = bytes.split_inclusive(|byte| byte & 0x80 == 0).map(|digits| {
            let zigzag = digits.iter().rev().fold(0_i64, |value, digit| value << 7 | i64::from(digit & 0x7f));
            (zigzag >> 1) ^ -(zigzag & 1)
        });
        let mut paths = || {
            let mut paths = Vec::new();
            for _ in 0..numbers.next()? {
                let (mut at, mut points) = (Point::default(), Vec::new());
                for _ in 0..numbers.next()? {
                    at = at + Point::new(numbers.next()? as f64, numbers.next()? as f64);
                    points.push(mercator(at * UNIT));
                }
                paths.push(Path { bounds: Rect::around(points.iter().copied()), points });
            }
            Some(paths)
        };
        Some(Self { coasts: paths()?, borders: paths()? }).filter(|_| numbers.next().is_none())
    }
}

impl ScreenLayout {
    /// What lies under the network in the view on the map.
    pub fn land_shapes(&self, scene: &Scene) -> Vec<Shape> {
        // A large drawing is only shifted while it is panned, so it needs some land beyond the window.
        self.land_shapes_within(scene, self.window().grown(if self.is_small() { 2.0 } else { self.size.x * 0.3 }))
    }

    /// The land in an area of the screen.
    pub(super) fn land_shapes_within(&self, scene: &Scene, area: Rect) -> Vec<Shape> {
        let Some((land, projection)) = scene.spec.land.zip(self.projection) else { return Vec::new() };
        let pieces = |paths: &[Path], is_closed: bool| {
            let mut pieces = Vec::new();
            // The world repeats, so a network may lie across the date line.
            for (path, turns) in paths.iter().flat_map(|path| [-1.0, 0.0, 1.0, 2.0].map(|turns| (path, turns))) {
                let on_screen =
                    |at: Point| self.camera.to_screen(projection.scaled(at + Point::new(360.0 * turns, 0.0)));
                let bounds = Rect { min: on_screen(path.bounds.min), max: on_screen(path.bounds.max) };
                if bounds.overlaps(area) && bounds.size().length() > 2.0 * DETAIL {
                    pieces.extend(clipped(thinned(path.points.iter().copied().map(on_screen)), area, is_closed));
                }
            }
            pieces
        };
        vec![
            Shape::Regions(pieces(&land.coasts, true), ColourRole::Land),
            Shape::Polylines(pieces(&land.borders, false), Pen::new(ColourRole::Border, 0.9)),
        ]
    }
}

/// A line without the points that are too close together to be told apart. It keeps both its ends.
fn thinned(points: impl DoubleEndedIterator<Item = Point> + Clone) -> Vec<Point> {
    let last = points.clone().next_back();
    let mut points: Vec<Point> = points.collect();
    points.dedup_by(|next, kept| next.distance(*kept) < DETAIL);
    points.extend(last);
    points
}

/// The parts of a line within an area. A closed line stays one, and follows the area's edge where it was outside.
fn clipped(line: Vec<Point>, area: Rect, is_closed: bool) -> Vec<Vec<Point>> {
    let sides = [(1.0, 0.0, area.min), (0.0, 1.0, area.min), (-1.0, 0.0, area.max), (0.0, -1.0, area.max)];
    sides.into_iter().fold(vec![line], |lines, (x, y, corner)| {
        let depth = |point: Point| (point - corner).dot(Point::new(x, y));
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for line in lines {
            let mut piece = Vec::from_iter(line.first().copied().filter(|&first| depth(first) >= 0.0));
            for &[from, to] in line.array_windows() {
                if (depth(from) >= 0.0) != (depth(to) >= 0.0) {
                    piece.push(from.towards(to, depth(from) / (depth(from) - depth(to))));
                }
                if depth(to) >= 0.0 {
                    piece.push(to);
                } else if !is_closed && !piece.is_empty() {
                    pieces.push(std::mem::take(&mut piece));
                }
            }
            piece.extend(piece.first().copied().filter(|first| is_closed && piece.last() != Some(first)));
            pieces.push(piece);
        }
        pieces.retain(|piece| piece.len() > 1);
        pieces
    })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::math::network::{Coordinates, Draft, Network};
    use crate::presentation::drawing::{Arrangement, Lettering, SceneSpec, View};

    /// Where places are on a map of them, and whether each is on land.
    fn mapped(places: &[(f64, f64)]) -> (Vec<Point>, Vec<bool>) {
        let mut draft = Draft::numbered(places.len());
        draft.coordinates = Coordinates::Geographic;
        draft.nodes.iter_mut().zip(places).for_each(|(node, &(x, y))| node.place = Some(Point::new(x, y)));
        let (network, size) = (Arc::new(Network::from(draft)), Point::new(960.0, 540.0));
        let spec = SceneSpec::plain(&network, &Arc::new(vec![Point::default(); places.len()]), None);
        let scene = Scene::from(SceneSpec { view: View::Map, ..spec });
        let arrangement = Arrangement::of(&scene);
        let screen = ScreenLayout::new(&scene, &arrangement, arrangement.fit(&network, size), size, Lettering::Usual);
        let Shape::Regions(outlines, _) = &screen.land_shapes(&scene)[0] else { panic!("the land comes first") };
        assert!(outlines.iter().flatten().all(|&point| screen.window().grown(2.1).contains(point)));
        let is_on_land = |at: &Point| {
            let edges = outlines.iter().flat_map(|outline| outline.array_windows());
            let is_crossed = |[a, b]: &&[Point; 2]| {
                (a.y > at.y) != (b.y > at.y) && a.towards(*b, (at.y - a.y) / (b.y - a.y)).x > at.x
            };
            edges.filter(is_crossed).count() % 2 == 1
        };
        (screen.points.clone(), screen.points.iter().map(is_on_land).collect())
    }

    #[test]
    fn towns_are_on_land_and_seas_are_not() {
        let (madrid, moscow, north_sea, caspian) = ((-3.7, 40.4), (37.6, 55.8), (3.0, 56.0), (51.0, 42.0));
        assert_eq!(mapped(&[madrid, moscow, north_sea, caspian]).1, [true, true, false, false]);
    }

    #[test]
    fn a_network_across_the_date_line_stays_in_one_piece() {
        let (yakutsk, chukotka, bering_sea, fairbanks) =
            ((129.7, 62.0), (-177.0, 67.0), (-178.0, 57.0), (-147.7, 64.8));
        let (points, on_land) = mapped(&[yakutsk, bering_sea, chukotka, fairbanks]);
        assert!(points.is_sorted_by(|a, b| a.x < b.x));
        assert_eq!(on_land, [true, false, true, true]);
    }

    #[test]
    fn nodes_that_share_a_place_can_be_told_apart() {
        let (points, _) = mapped(&[(10.0, 50.0), (10.0, 50.0), (10.0, 50.0), (20.0, 45.0)]);
        assert!([(0, 1), (0, 2), (1, 2)].iter().all(|&(a, b)| points[a].distance(points[b]) > 14.0));
    }

    #[test]
    fn a_damaged_file_is_refused() {
        let whole = include_bytes!("../../../assets/land.bin");
        assert!(Land::read(&whole[..whole.len() / 2]).is_none() && Land::read(b"<!doctype html>").is_none());
    }
}
