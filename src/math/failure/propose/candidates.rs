//! Short links between leaf blocks, without looking at every pair.

use crate::math::network::{Point, Random, Rect};

/// Up to this many ports, every pair is a candidate.
const FEW_PORTS: usize = 500;
/// Beyond that, each is paired with this many that follow it along a space-filling curve.
const WINDOW: usize = 8;

/// A node of a leaf block at which a new link could end.
#[derive(Clone, Copy)]
pub(super) struct Port {
    pub node: u32,
    pub leaf: u32,
    pub at: Point,
}

pub(super) fn shortest_first(mut ports: Vec<Port>, random: &mut Random) -> Vec<[u32; 2]> {
    let mut pairs: Vec<(f64, [u32; 2])> = Vec::new();
    let mut offer = |a: Port, b: Port| {
        if a.leaf != b.leaf {
            pairs.push((a.at.distance(b.at), [a.node, b.node]));
        }
    };
    let window = if ports.len() <= FEW_PORTS { FEW_PORTS } else { WINDOW };
    let bounds = Rect::around(ports.iter().map(|port| port.at));
    ports.sort_by_cached_key(|port| along_hilbert_curve(bounds, port.at));
    for (index, &port) in ports.iter().enumerate() {
        ports[index + 1..].iter().take(window).for_each(|&other| offer(port, other));
    }
    // Near neighbours may all be useless, as when every link must get round one cut node. Two leaves
    // drawn at random are useful about half the time at worst, so these keep the rounds few.
    ports.sort_by_key(|port| port.leaf);
    ports.dedup_by_key(|port| port.leaf);
    for &port in &ports {
        offer(port, ports[random.below(ports.len())]);
    }
    pairs.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    pairs.into_iter().map(|(_, ends)| ends).collect()
}

fn along_hilbert_curve(bounds: Rect, point: Point) -> u64 {
    let scaled = (point - bounds.min) * (f64::from(u32::MAX) / bounds.size().x.max(bounds.size().y));
    let (mut x, mut y) = (scaled.x as u32, scaled.y as u32);
    let mut along = 0;
    for bit in (0..32).rev() {
        let (right, up) = (x >> bit & 1, y >> bit & 1);
        along = along << 2 | u64::from((3 * right) ^ up);
        if up == 0 {
            (x, y) = if right == 1 { (!y, !x) } else { (y, x) };
        }
    }
    along
}
