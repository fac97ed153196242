//! Real files, with the counts that an `EXPECTED.tsv` beside them gives.
//!
//! They are not in the repository. Set `EARMARK_CORPUS` to a folder with `zoo/`, `formats/`, `awkward/`
//! and `everyday/`, and run `cargo test --test corpus -- --ignored`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use earmark::{Algorithm, Network, NodeId, RunError};

type Row = BTreeMap<String, String>;

/// A folder of the corpus and the rows of its table.
fn expected(folder: &str) -> (PathBuf, Vec<Row>) {
    let corpus = std::env::var_os("EARMARK_CORPUS").expect("EARMARK_CORPUS names the folder of the corpus");
    let folder = Path::new(&corpus).join(folder);
    let table = std::fs::read_to_string(folder.join("EXPECTED.tsv")).unwrap();
    let mut lines = table.lines().map(|line| line.split('\t').map(str::to_owned));
    let headings = lines.next().unwrap();
    let rows: Vec<Row> = lines.map(|cells| headings.clone().zip(cells).collect()).collect();
    assert!(!rows.is_empty());
    (folder, rows)
}

/// Opens a file, which must have the nodes and links that its row says.
fn open(path: &Path, row: &Row) -> Network {
    let network = earmark::read(&std::fs::read(path).unwrap()).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    let counts = [network.node_count(), network.link_count()].map(|count| count.to_string());
    assert_eq!(counts, [&*row["nodes"], &*row["links"]], "{path:?}");
    network
}

fn verify_every_algorithm(network: &Network, path: &Path) {
    let has_bandwidths = network.links().any(|link| network.bandwidth(link).is_some());
    for algorithm in Algorithm::all() {
        match algorithm.run(network, network.default_root().unwrap()) {
            Ok(trees) => assert_eq!(trees.verify(network), Ok(()), "{path:?} under {}", algorithm.id()),
            Err(error) => assert!(error == RunError::NoBandwidths && !has_bandwidths, "{path:?}: {error}"),
        }
    }
}

#[test]
#[ignore = "needs the corpus in EARMARK_CORPUS"]
fn the_zoo_has_the_expected_components_bridges_and_cut_nodes() {
    let (folder, rows) = expected("zoo");
    assert_eq!(rows.len(), 276);
    for row in &rows {
        let path = folder.join(format!("{}.graphml", row["network"]));
        let network = open(&path, row);
        for id in ["qop", "cost-e", "cost-v"] {
            let mut left: Vec<NodeId> = network.nodes().collect();
            let mut found = [0; 3];
            while let Some(&root) = left.first() {
                let trees = Algorithm::by_id(id).unwrap().run(&network, root).unwrap();
                found = [found[0] + 1, found[1] + trees.bridges().len(), found[2] + trees.cut_nodes().len()];
                left.retain(|node| trees.unreachable().contains(node));
            }
            let expected = ["components", "bridges", "cut_nodes"].map(|column| row[column].parse::<usize>().unwrap());
            assert_eq!(found, expected, "{path:?} under {id}");
        }
    }
}

#[test]
#[ignore = "needs the corpus in EARMARK_CORPUS"]
fn every_algorithm_passes_the_verifier_on_the_zoo() {
    let (folder, rows) = expected("zoo");
    for row in &rows {
        let path = folder.join(format!("{}.graphml", row["network"]));
        verify_every_algorithm(&open(&path, row), &path);
    }
}

#[test]
#[ignore = "needs the corpus in EARMARK_CORPUS"]
fn the_zoos_gml_is_the_same_network_as_its_graphml() {
    let (folder, rows) = expected("zoo");
    for row in &rows {
        let [gml, graphml] = ["gml", "graphml"].map(|extension| {
            let network = open(&folder.join(format!("{}.{extension}", row["network"])), row);
            let names: Vec<String> = network.nodes().map(|node| network.name(node).to_owned()).collect();
            let link = |link| (BTreeSet::from(network.ends(link)), network.bandwidth(link).map(f64::to_bits));
            let mut links: Vec<_> = network.links().map(link).collect();
            links.sort();
            (names, links)
        });
        assert_eq!(gml, graphml, "{}", row["network"]);
    }
}

#[test]
#[ignore = "needs the corpus in EARMARK_CORPUS"]
fn files_from_other_tools_open() {
    let (folder, rows) = expected("formats");
    for row in &rows {
        let path = folder.join(&row["file"]);
        verify_every_algorithm(&open(&path, row), &path);
    }
}

#[test]
#[ignore = "needs the corpus in EARMARK_CORPUS"]
fn awkward_files_open_with_their_names() {
    let (folder, rows) = expected("awkward");
    for row in &rows {
        let path = folder.join(&row["file"]);
        let network = open(&path, row);
        assert!(network.node_named(&row["a_name"]).is_some(), "{path:?}");
        verify_every_algorithm(&network, &path);
    }
}

/// Why a small everyday file is not read, refused or queried as its row says.
fn fault(path: &Path, row: &Row) -> Option<String> {
    let (network, notices) = match (earmark::read_with_notices(&std::fs::read(path).unwrap()), &*row["must"]) {
        (Err(_), "refuse" | "read-or-refuse") => return None,
        (Err(error), _) => return Some(error.to_string()),
        (Ok(_), "refuse") => return Some("it was read".to_owned()),
        (Ok(read), _) => read,
    };
    if row["must"] == "say" {
        return (!notices.concat().contains(&row["notice"])).then(|| format!("the notices are {notices:?}"));
    }
    let trees = Algorithm::by_id("qop").unwrap().run(&network, network.default_root().unwrap()).unwrap();
    let mut bandwidths: Vec<f64> = network.links().filter_map(|link| network.bandwidth(link)).collect();
    bandwidths.sort_by(f64::total_cmp);
    let counts = [("nodes", network.node_count()), ("links", network.link_count()), ("bridges", trees.bridges().len())];
    let expected: Vec<f64> = row["bandwidths"].split(' ').filter_map(|value| value.parse().ok()).collect();
    let is_right = counts.iter().all(|(column, count)| row[*column].is_empty() || row[*column] == count.to_string())
        && (row["bandwidths"].is_empty() || bandwidths == expected)
        && (row["a_name"].is_empty() || network.node_named(&row["a_name"]).is_some());
    (!is_right).then(|| format!("it has {counts:?} and the bandwidths {bandwidths:?}"))
}

#[test]
#[ignore = "needs the corpus in EARMARK_CORPUS"]
fn everyday_files_are_read_rightly_or_refused() {
    let (folder, rows) = expected("everyday");
    let faults =
        rows.iter().filter_map(|row| Some(format!("{}: {}", row["file"], fault(&folder.join(&row["file"]), row)?)));
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}
