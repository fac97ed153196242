//! Networks with their trees, as files for other tools.

pub(crate) mod csv;
mod dot;
mod graphml;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::math::network::length::Lengths;
use crate::math::network::{LinkId, Network, NodeId, Point};
use crate::math::trees::{Colour, Trees};
pub(crate) use graphml::xml_text;

/// The formats that hold a network with attributes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Table {
    GraphMl,
    Dot,
    Csv,
}

/// Writes a network, with the trees and ears as attributes if there are any. `positions` are by node,
/// with y downward, and may be empty.
pub(crate) fn write(table: Table, network: &Network, positions: &[Point], trees: Option<&Trees>) -> String {
    let facts = Facts::new(network, positions, trees);
    match table {
        Table::GraphMl => graphml::write(&facts),
        Table::Dot => dot::write(&facts),
        Table::Csv => csv::write(&facts),
    }
}

/// An attribute's name and its GraphML type.
type Column = (&'static str, &'static str);

const NODE_COLUMNS: [Column; 5] =
    [("root", "boolean"), ("cut_node", "boolean"), ("ear", "int"), ("blue_voltage", "int"), ("red_voltage", "int")];
const LINK_COLUMNS: [Column; 4] = [("ear", "int"), ("blue", "string"), ("red", "string"), ("bridge", "boolean")];
/// Written only if some link has a stated length, or one on the map.
const LENGTH_COLUMNS: [Column; 2] = [("length", "double"), ("length_unit", "string")];

/// What all the formats tell.
struct Facts<'a> {
    network: &'a Network,
    positions: &'a [Point],
    trees: Option<&'a Trees>,
    /// By node and by link: the ear that brought it in, counted from 1.
    node_ears: Vec<Option<usize>>,
    link_ears: Vec<Option<usize>>,
    voltages: Vec<Option<[u32; 2]>>,
    lengths: Lengths,
}

impl<'a> Facts<'a> {
    fn new(network: &'a Network, positions: &'a [Point], trees: Option<&'a Trees>) -> Self {
        let (mut node_ears, mut link_ears) = (vec![None; network.node_count()], vec![None; network.link_count()]);
        for (number, ear) in (1..).zip(trees.iter().flat_map(|trees| trees.ears())) {
            ear.inner().iter().for_each(|node| node_ears[node.index()] = Some(number));
            ear.links.iter().for_each(|link| link_ears[link.index()] = Some(number));
        }
        let voltages = trees.iter().flat_map(|trees| trees.voltages());
        let voltages = voltages.map(|voltage| voltage.map(|voltage| [voltage.blue, voltage.red])).collect();
        Self { network, positions, trees, node_ears, link_ears, voltages, lengths: Lengths::of(network) }
    }

    /// With y upward, as Gephi and Graphviz have it.
    fn position(&self, node: NodeId) -> Option<Point> {
        self.positions.get(node.index()).map(|point| Point::new(point.x, 0.0 - point.y))
    }

    /// The values of [`NODE_COLUMNS`].
    fn of_node(&self, node: NodeId) -> [Option<String>; 5] {
        let Some(trees) = self.trees else { return Default::default() };
        let voltage = |colour: Colour| self.voltages[node.index()].map(|both| both[colour as usize].to_string());
        [
            flag(node == trees.root()),
            flag(trees.cut_nodes().binary_search(&node).is_ok()),
            self.node_ears[node.index()].map(|ear| ear.to_string()),
            voltage(Colour::Blue),
            voltage(Colour::Red),
        ]
    }

    /// The values of [`LENGTH_COLUMNS`].
    fn length(&self, link: LinkId) -> [Option<String>; 2] {
        let length = self.network.known_length(link);
        [length.map(|length| length.to_string()), length.and(self.lengths.unit).map(str::to_owned)]
    }

    /// The values of [`LINK_COLUMNS`]. A tree runs `forward` over a link if it goes from source to target.
    fn of_link(&self, link: LinkId) -> [Option<String>; 4] {
        let Some(trees) = self.trees else { return Default::default() };
        let way = |colour| {
            let entered = self.network.ends(link).iter().position(|&end| trees.link_into(colour, end) == Some(link))?;
            Some(["backward", "forward"][entered].to_owned())
        };
        [
            self.link_ears[link.index()].map(|ear| ear.to_string()),
            way(Colour::Blue),
            way(Colour::Red),
            flag(trees.bridges().binary_search(&link).is_ok()),
        ]
    }
}

fn flag(is_set: bool) -> Option<String> {
    is_set.then(|| "true".to_owned())
}

/// The names and values of the attributes that have a value.
fn stated<const N: usize>(
    columns: [Column; N],
    values: [Option<String>; N],
) -> impl Iterator<Item = (&'static str, String)> {
    columns.into_iter().zip(values).filter_map(|((name, _), value)| Some((name, value?)))
}
