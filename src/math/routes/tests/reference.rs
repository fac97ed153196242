//! Against the results of the RFC's own program, stage by stage.

use std::path::Path;

use super::super::ears::Ears;
use super::super::lowpoints::Lowpoints;
use super::super::{Gadag, Table, exits};
use super::{corpus, with_lengths};
use crate::math::network::{HalfEdge, Network};
use crate::{Colour, testing};

/// The rows of a table, without its headings.
fn rows(path: &Path) -> Vec<String> {
    std::fs::read_to_string(path).unwrap().lines().skip(1).map(str::to_owned).collect()
}

fn read_network(path: &Path) -> Network {
    let rows = rows(path);
    let cells: Vec<Vec<&str>> = rows.iter().map(|row| row.split(',').collect()).collect();
    let words: Vec<String> = cells.iter().map(|row| format!("{}-{}", row[0], row[1])).collect();
    with_lengths(&testing::network(&words.join(" ")), |link| cells[link][2].parse().unwrap())
}

fn links(hops: &[HalfEdge]) -> String {
    hops.iter().map(|hop| hop.link.index().to_string()).collect::<Vec<_>>().join(" ")
}

/// Each file's name, with the rows that we would write in it.
fn results(network: &Network, root: &str) -> [(&'static str, Vec<String>); 5] {
    let (root, name) = (network.node_named(root).unwrap(), |node| network.name(node));
    let exits = exits::of(network);
    let search = Lowpoints::of(&exits, root);
    let (ears, gadag) = (Ears::of(&exits, &search, root), Gadag::new(network, root));

    let nodes = network.nodes().map(|node| {
        let visit = search.visit(node);
        let above = [visit.parent.to, visit.lowpoint_parent.to, gadag.local_root(node)];
        let above = above.map(|other| if node == root { "" } else { name(other) }).join(",");
        format!("{},{},{above},{}", name(node), visit.number, gadag.rank(node))
    });
    let ears = ears.starts.iter().zip(ears.steps.iter()).enumerate().map(|(number, (&start, steps))| {
        let kind = if search.visit(steps[0].to).parent.to == start { "child" } else { "neighbor" };
        let nodes: Vec<&str> = steps.iter().map(|step| name(step.to)).collect();
        format!("{number},{kind},{} {},{}", name(start), nodes.join(" "), links(steps))
    });
    let arrows = gadag
        .arrows()
        .map(|(from, link)| format!("{},{},{}", link.index(), name(from), name(network.other_end(link, from))));

    let (mut next_hops, mut alternates) = (Vec::new(), Vec::new());
    for router in network.nodes() {
        for route in Table::new(&gadag, router).routes() {
            let pair = format!("{},{}", name(router), name(route.destination));
            let sets = [route.coloured(Colour::Blue), route.coloured(Colour::Red), route.primary()].map(links);
            next_hops.push(format!("{pair},{}", sets.join(",")));
            alternates.extend(route.alternates().map(|alternate| {
                let protects = alternate.protected();
                let (failed, repair, hops) = (alternate.failed, alternate.repair.name(), links(alternate.hops));
                format!("{pair},{},{},{repair},{protects},{hops}", failed.link.index(), name(failed.to))
            }));
        }
    }
    [
        ("nodes.csv", nodes.collect()),
        ("ears.csv", ears.collect()),
        ("gadag.csv", arrows.collect()),
        ("next-hops.csv", next_hops),
        ("alternates.csv", alternates),
    ]
}

#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn every_stage_matches_the_rfcs_program() {
    let index = rows(&corpus("mrt").join("index.csv"));
    assert!(!index.is_empty());
    for row in index {
        let cells: Vec<&str> = row.split(',').collect();
        let folder = corpus("mrt").join(cells[0]);
        for (file, mut ours) in results(&read_network(&folder.join("links.csv")), cells[3]) {
            let mut expected = rows(&folder.join(file));
            ours.sort();
            expected.sort();
            assert_eq!(ours, expected, "{}/{file}", cells[0]);
        }
    }
}

#[test]
fn a_square_with_a_doubled_tail_gives_the_routes_worked_out_by_hand() {
    let [_, (_, ears), _, (_, next_hops), (_, alternates)] = results(&testing::network("a-b b-c c-d d-a c-e c-e"), "a");
    assert_eq!(ears, ["0,child,a b c d a,0 1 2 3", "1,child,c e c,4 4"]);
    let from = |rows: &[String], start: &str| -> Vec<String> {
        rows.iter().filter(|row| row.starts_with(start)).cloned().collect()
    };
    assert_eq!(from(&next_hops, "b"), ["b,a,1,0,0", "b,c,1,0,1", "b,d,1,0,0 1", "b,e,1,0,1"]);
    assert_eq!(from(&alternates, "b,d"), ["b,d,0,a,blue,node,1", "b,d,1,c,red,node,0"]);
    assert_eq!(from(&alternates, "b,e"), ["b,e,1,c,red,link,0"]);
    assert_eq!(from(&alternates, "e,a"), ["e,a,4,c,parallel,link,5", "e,a,5,c,parallel,link,4"]);
}
