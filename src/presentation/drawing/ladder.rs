//! The voltage ladder: each node as an interval from its blue to its red voltage, high on the left.

use super::Scene;
use crate::math::network::NodeId;
use crate::math::trace::Event;

/// A node on the ladder. Columns count from the highest voltage shown.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rung {
    pub node: NodeId,
    pub columns: std::ops::Range<u32>,
    /// One below the lowest of the earlier rungs that it overlaps. Where intervals nest, that is how many hold this one.
    pub row: u32,
    pub is_new: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ladder {
    pub rungs: Vec<Rung>,
    pub columns: u32,
    /// How many nodes on the trees are not shown.
    pub left_out: usize,
}

impl Ladder {
    /// At most `most` rungs: those around the latest ear.
    pub fn of(scene: &Scene, most: usize) -> Self {
        let Some((run, state)) = scene.moment() else { return Self::default() };
        let latest = state.ears.checked_sub(1).map_or(&[][..], |ear| run.trees.ear(ear).inner());
        let joined: Vec<NodeId> = run.trees.ladder().iter().copied().filter(|&node| state.has(node)).collect();
        let centre = joined.iter().position(|node| Some(node) == latest.first()).unwrap_or(0);
        let start = centre.saturating_sub(most / 3).min(joined.len().saturating_sub(most));
        let shown = joined[start..].iter().take(most).filter_map(|&node| Some((node, scene.voltages[node.index()]?)));

        let mut ranks: Vec<u32> = shown.clone().flat_map(|(_, voltage)| [voltage.blue, voltage.red]).collect();
        ranks.sort_unstable();
        ranks.dedup();
        let column = |rank: u32| (ranks.len() - 1 - ranks.partition_point(|&other| other < rank)) as u32;
        let mut rungs: Vec<Rung> = Vec::new();
        for (node, voltage) in shown {
            let columns = column(voltage.blue)..column(voltage.red) + 1;
            let above = rungs.iter().filter(|it| it.columns.start < columns.end && columns.start < it.columns.end);
            let row = above.map(|it| it.row + 1).max().unwrap_or(0);
            let is_new = matches!(state.event, Event::Join { .. }) && latest.contains(&node);
            rungs.push(Rung { node, columns, row, is_new });
        }
        Self { left_out: joined.len() - rungs.len(), columns: ranks.len() as u32, rungs }
    }
}
