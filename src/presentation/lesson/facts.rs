//! What a picture shows of each node and link, in words, for those who cannot see it.

use super::verdict;
use crate::math::network::bandwidth::Unit;
use crate::math::network::{LinkId, NodeId};
use crate::math::trees::Colour;
use crate::presentation::drawing::{Base, Note, Notes, Scene, Status};
use crate::presentation::words::{self, Sentence};

fn joined<const N: usize>(parts: [Option<String>; N], otherwise: &str) -> String {
    let parts: Vec<String> = parts.into_iter().flatten().collect();
    if parts.is_empty() { otherwise.to_owned() } else { parts.join(", ") }
}

pub(crate) fn node_state(scene: &Scene, node: NodeId) -> String {
    let style = scene.nodes[node.index()];
    let status = match style.status {
        Status::Plain => style.on_trees.then(|| "on the trees".to_owned()),
        Status::Unvisited => Some("not visited yet".to_owned()),
        Status::Visited => Some("not on the trees yet".to_owned()),
        Status::Marked => Some("marked".to_owned()),
        Status::Unreachable => Some("out of reach".to_owned()),
        Status::InEar(ear) => Some(format!("in ear {}", ear + 1)),
        Status::Served(service) => Some(verdict::describe(service).to_owned()),
    };
    joined([style.is_root.then(|| "root".to_owned()), status, style.is_cut.then(|| "cut node".to_owned())], "node")
}

pub(crate) fn link_state(scene: &Scene, link: LinkId) -> String {
    let (style, network) = (scene.links[link.index()], &scene.spec.network);
    let [blue, red] = Colour::BOTH.map(|colour| {
        let head = network.ends(link)[usize::from(style.arcs[colour as usize]?.forward)];
        Some(format!("{} into {}", colour.name(), network.name(head)))
    });
    let base = match style.base {
        Base::Plain | Base::Unseen | Base::None => None,
        Base::TreeEdge => Some("tree edge".to_owned()),
        Base::BackEdge => Some("back edge".to_owned()),
        Base::Unused => Some("not used".to_owned()),
        Base::TooNarrow => Some("too narrow".to_owned()),
        Base::InEar { ear, .. } => Some(format!("in ear {}", ear + 1)),
    };
    joined(
        [style.is_failed.then(|| "failed".to_owned()), blue, red, base, style.is_bridge.then(|| "bridge".to_owned())],
        "up",
    )
}

pub(crate) const NODE_HEADS: [&str; 4] = ["Node", "State", "Numbers", "Neighbours"];
pub(crate) const LINK_HEADS: [&str; 3] = ["Link", "State", "Bandwidth"];

pub(crate) fn node_row(scene: &Scene, node: NodeId) -> Vec<String> {
    let network = &scene.spec.network;
    let numbers = match scene.nodes[node.index()].note {
        Note::None => String::new(),
        Note::Number(number) => format!("D {number}"),
        Note::Search { number, lowpoint } => format!("D {number}, L {lowpoint}"),
        Note::Voltages { blue, red } => format!("blue voltage {blue}, red {red}"),
        Note::Voltage(rank) => format!("voltage {rank}"),
    };
    let neighbours =
        words::list(network.half_edges(node).iter().map(|half_edge| network.name(half_edge.to).to_owned()));
    vec![network.name(node).to_owned(), node_state(scene, node), numbers, neighbours]
}

pub(crate) fn link_row(scene: &Scene, unit: Unit, link: LinkId) -> Vec<String> {
    let network = &scene.spec.network;
    vec![
        network.link_name(link),
        link_state(scene, link),
        network.bandwidth(link).map(|width| unit.show(width)).unwrap_or_default(),
    ]
}

/// Where a node's lowpoint comes from.
pub(crate) fn lowpoint(scene: &Scene, node: NodeId) -> Option<Sentence> {
    let (run, state) = scene.moment().filter(|(run, _)| scene.spec.notes == Notes::All && !run.is_chains())?;
    let ((number, lowpoint), path) = (state.numbers(node)?, state.lowpoint_path(&run.network, node));
    let nodes: Vec<NodeId> = [node].into_iter().chain(path.iter().map(|&(_, node)| node)).collect();
    let why = match path.len() {
        0 => "No back edge from it or from below it is known to lead any higher.".to_owned(),
        _ => format!("It gets that high along {}, ending with a back edge.", words::path(&run.network, &nodes)),
    };
    Some(Sentence::new(format!("{}: D = {number}, L = {lowpoint}.", run.network.name(node)), why))
}
