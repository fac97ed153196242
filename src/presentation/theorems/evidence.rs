//! Pictures of why there are no ears of some kind: a bridge, a cut node or a barrier, and the pieces that it leaves.

use super::shown::{Milestone, Shown};
use crate::math::network::{LinkId, Network, NodeId};
use crate::math::search::Search;
use crate::presentation::drawing::Role;
use crate::presentation::words::{self, agree, capital, count};

/// The pieces into which the root's component falls without some nodes, or without a link.
fn pieces(network: &Network, root: NodeId, nodes: &[NodeId], link: Option<LinkId>) -> Vec<Vec<NodeId>> {
    let mut is_placed = vec![false; network.node_count()];
    nodes.iter().for_each(|node| is_placed[node.index()] = true);
    let mut pieces = Vec::new();
    for visit in Search::of(network, root).visits {
        let (mut piece, mut pending) = (Vec::new(), vec![visit.node]);
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut is_placed[node.index()], true) {
                piece.push(node);
                pending.extend(network.half_edges(node).iter().filter(|way| Some(way.link) != link).map(|way| way.to));
            }
        }
        piece.sort_unstable();
        pieces.extend((!piece.is_empty()).then_some(piece));
    }
    pieces
}

impl Shown {
    fn show_pieces(&mut self, network: &Network, removed: &[NodeId], pieces: &[Vec<NodeId>]) {
        for (group, piece) in (0..).zip(pieces) {
            self.annotations.nodes(Role::Group(group), piece.iter().copied());
        }
        let cut = removed.iter().flat_map(|&node| network.half_edges(node)).map(|way| way.link);
        self.annotations.links(Role::Dimmed, cut).explain_nodes(Role::Group(0), "a colour for each piece");
        self.milestone = Some(Milestone::Obstacle);
    }

    pub(super) fn show_bridge(&mut self, network: &Network, root: NodeId, bridge: LinkId) {
        let pieces = pieces(network, root, &[], Some(bridge));
        self.show_pieces(network, &[], &pieces);
        self.annotations.links(Role::Wrong, [bridge]).links(Role::Weak, [bridge]);
        let smaller = pieces.iter().min_by_key(|piece| piece.len()).map_or(&[][..], Vec::as_slice);
        self.say(
            format!("The link {} is a bridge, so there is no ear decomposition.", network.link_name(bridge)),
            format!(
                "It is the only way to {}. Every link of an ear lies on a cycle, and this one lies on none.",
                words::nodes(network, smaller)
            ),
        );
    }

    pub(super) fn show_cut_node(&mut self, network: &Network, root: NodeId, cut: NodeId, missing: &str) {
        let pieces = pieces(network, root, &[cut], None);
        self.show_pieces(network, &[cut], &pieces);
        self.annotations.nodes(Role::Wrong, [cut]).explain_nodes(Role::Wrong, "cut node");
        let (name, smallest) = (network.name(cut), pieces.iter().rev().min_by_key(|piece| piece.len()));
        self.say(
            format!("Node {name} is a cut node, so there is no {missing}."),
            format!(
                "Without it, the rest falls into {}. An ear that goes in to {} through {name} could come back only through {name}, so it could not be open.",
                count(pieces.len(), "piece"),
                words::nodes(network, smallest.map_or(&[], Vec::as_slice))
            ),
        );
    }

    pub(super) fn show_barrier(&mut self, network: &Network, root: NodeId, barrier: &[NodeId]) {
        let pieces = pieces(network, root, barrier, None);
        self.show_pieces(network, barrier, &pieces);
        self.annotations.nodes(Role::Wrong, barrier.iter().copied()).explain_nodes(Role::Wrong, "barrier");
        for piece in &pieces {
            self.annotations.badge(piece[0], piece.len()).explain_badges("nodes in the piece");
        }
        let odd = pieces.iter().filter(|piece| piece.len() % 2 == 1).count();
        let others = match barrier.len() - 1 {
            0 => "no such partner is left".to_owned(),
            1 => "only 1 such partner is left".to_owned(),
            many => format!("only {many} such partners are left"),
        };
        self.say(
            format!("{} {} a barrier, so the network is not factor-critical.", capital(&words::nodes(network, barrier)), agree(barrier.len(), "is", "are")),
            format!(
                "Removing the barrier leaves {} of odd size. An odd piece cannot be paired off without a partner from the barrier. Leave out {}, and {others}.",
                count(odd, "piece"),
                network.name(barrier[0])
            ),
        );
    }
}
