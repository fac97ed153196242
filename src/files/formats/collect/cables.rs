//! Cables that are listed from both ends, and are known to be one by their ports.

use hashbrown::HashMap;

use super::super::ports::canonical;
use super::super::wording::counted;
use super::links::{Direction, join, retain};
use crate::math::network::{Link, NodeId};

/// The links that have ports, each with the port at either end.
#[derive(Default)]
pub(super) struct Cables(Vec<(usize, [String; 2])>);

impl Cables {
    pub fn add(&mut self, link: usize, ports: [&str; 2]) {
        if ports.iter().any(|port| !port.is_empty()) {
            self.0.push((link, ports.map(canonical)));
        }
    }

    /// A port takes one cable, so two rows that join the same nodes and share a port are the same cable.
    pub fn pair(self, links: &mut Vec<Link>, directions: &mut Vec<Direction>, notices: &mut Vec<String>) {
        if self.0.is_empty() {
            return;
        }
        // By a node, its port and the node that the port leads to: the first row to say so.
        let mut plugged: HashMap<(NodeId, &str, NodeId), &(usize, [String; 2])> = HashMap::new();
        let mut dropped = vec![false; links.len()];
        for cable @ (link, ports) in &self.0 {
            let [a, b] = links[*link].ends;
            let plugs =
                [(a, ports[0].as_str(), b), (b, ports[1].as_str(), a)].into_iter().filter(|plug| !plug.1.is_empty());
            let is_same = |earlier: &&&(usize, [String; 2])| links[earlier.0].ends != [a, b] || earlier.1 == *ports;
            match plugs.clone().find_map(|plug| plugged.get(&plug).filter(is_same).copied()) {
                Some(&(earlier, _)) => {
                    join(links, earlier, *link);
                    (dropped[*link], directions[earlier]) = (true, Direction::Undirected);
                }
                None => {
                    plugs.for_each(|plug| _ = plugged.entry(plug).or_insert(cable));
                    if are_alike(ports) {
                        directions[*link] = Direction::Undirected;
                    }
                }
            }
        }
        let count = dropped.iter().filter(|&&is_dropped| is_dropped).count();
        if count > 0 {
            notices.push(format!(
                "Counted each cable once: {} had the same ports as an earlier one.",
                counted(count, "row")
            ));
        }
        retain(links, &dropped);
        retain(directions, &dropped);
    }
}

/// Whether both ports are named in one way, so that the far end's row would have been found. LLDP may give a MAC
/// address, an index or a description in place of the far port's name.
fn are_alike(ports: &[String; 2]) -> bool {
    let is_name = |port: &String| port.len() < 12 && port.ends_with(|last: char| last.is_ascii_digit());
    let [a, b] = ports.each_ref().map(|port| port.starts_with(|first: char| first.is_ascii_digit()));
    ports.iter().all(is_name) && a == b
}
