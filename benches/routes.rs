//! All routers' tables for Kdl, the Topology Zoo's largest network, beside petgraph's Dijkstra from every node.
//!
//! It reads `$EARMARK_CORPUS/zoo/Kdl.graphml`. Without that, it uses a random network of the same size.

use std::hint::black_box;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;

use earmark::bench_support as support;

const RUNS: usize = 9;
const TARGET: f64 = 4.0;

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

fn main() -> ExitCode {
    let kdl = std::env::var_os("EARMARK_CORPUS").map(|corpus| Path::new(&corpus).join("zoo/Kdl.graphml"));
    let (name, network) = match &kdl {
        Some(path) => ("Kdl", earmark::read(&std::fs::read(path).unwrap()).unwrap()),
        None => ("a random network (EARMARK_CORPUS is not set)", support::random(754, 899)),
    };
    let lengths: Vec<f64> = network.links().map(|link| network.length(link)).collect();
    let graph = support::graph(&network).map(|_, ()| (), |link, ()| lengths[link.index()]);
    let dijkstra = |node| black_box(petgraph::algo::dijkstra(&graph, node, None, |link| *link.weight())).len();
    let command = |path: &Path, flag| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_earmark"));
        command.arg("routes").arg(path).arg(flag).stdout(Stdio::null()).stderr(Stdio::null());
        seconds(|| assert!(command.status().unwrap().success()))
    };

    let mut best = [f64::MAX; 4];
    for _ in 0..RUNS {
        best[0] = best[0].min(seconds(|| graph.node_indices().map(dijkstra).sum::<usize>()));
        best[1] = best[1].min(seconds(|| support::route_all(&network)));
        if let Some(path) = &kdl {
            best[2] = best[2].min(command(path, "--json"));
            best[3] = best[3].min(command(path, "--csv"));
        }
    }
    println!("Routes on {name}, best of {RUNS} (target: all tables in at most {TARGET}× petgraph's time)\n");
    println!("| work | time | against petgraph |\n| --- | --- | --- |");
    let rows =
        ["petgraph's Dijkstra from every node", "all tables", "`earmark routes --json`", "`earmark routes --csv`"];
    for (work, time) in rows.into_iter().zip(best).filter(|&(_, time)| time < f64::MAX) {
        println!("| {work} | {:.0} ms | {:.2}× |", time * 1e3, time / best[0]);
    }
    if best[1] <= TARGET * best[0] { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
