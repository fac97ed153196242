mod definitions;
mod forwarding;
mod reference;

use std::path::PathBuf;

use super::{Gadag, Table};
use crate::math::network::{Network, NodeId, Random};
use crate::testing::multigraphs;

/// Seeded multigraphs whose lengths are all 1, or small whole numbers, or tenths that include zero.
fn measured_multigraphs(count: u64) -> impl Iterator<Item = (Network, NodeId)> {
    (0..).zip(multigraphs(count)).map(|(seed, (network, root))| {
        let mut random = Random::new(seed);
        let length = |_| [1.0, (1 + random.below(3)) as f64, random.below(5) as f64 / 10.0][seed as usize % 3];
        (with_lengths(&network, length), root)
    })
}

fn with_lengths(network: &Network, mut length: impl FnMut(usize) -> f64) -> Network {
    let mut draft = network.draft().clone();
    draft.links.iter_mut().enumerate().for_each(|(index, link)| link.length = Some(length(index)));
    draft.into()
}

/// By node; `None` outside the root's component.
fn tables(network: &Network, gadag: &Gadag) -> Vec<Option<Table>> {
    network.nodes().map(|node| gadag.contains(node).then(|| Table::new(gadag, node))).collect()
}

fn corpus(folder: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("EARMARK_CORPUS").expect("EARMARK_CORPUS is set")).join(folder)
}

/// The networks in the corpus folder's files of one extension, with their names.
fn networks_in(folder: &str, extension: &str) -> Vec<(String, Network)> {
    let paths = std::fs::read_dir(corpus(folder)).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| (path.display().to_string(), crate::read(&std::fs::read(path).unwrap()).unwrap());
    let networks: Vec<_> = paths.filter(|path| path.extension().is_some_and(|it| it == extension)).map(read).collect();
    assert!(!networks.is_empty());
    networks
}
