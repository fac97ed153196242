//! The core's speed and memory beside its peers. `scripts/bench` runs it; docs/performance.md has the figures.
//!
//! Arguments choose sections: `traversal`, `chains`, `peer`, `growth`, `readers`. Every time is the best of several runs.
//! Whatever starts from a file runs in a process of its own, so that each run meets cold memory and has its own peak.

use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;

use earmark::{Algorithm, EarDecomposition, Network, bench_support as support};
use petgraph::visit::{Dfs, Walker};

const ALGORITHMS: [&str; 3] = ["qop", "cost-e", "cost-v"];
const RUNS: usize = 5;
/// For ten times the input. Caches make even a bare traversal grow by more than ten.
const LEAST_GROWTH_ALLOWED: f64 = 15.0;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [mode, task, file] = &arguments[..]
        && mode == "--child"
    {
        child(task, Path::new(file));
        return ExitCode::SUCCESS;
    }
    let mut targets = Targets::default();
    let sections = [
        ("traversal", traversal as fn(&mut Targets)),
        ("chains", chains),
        ("peer", peer),
        ("growth", growth),
        ("readers", readers),
    ];
    if let Some(unknown) = arguments.iter().find(|&argument| sections.iter().all(|(name, _)| name != argument)) {
        eprintln!("no section is called {unknown}; there are {}", sections.map(|(name, _)| name).join(", "));
        return ExitCode::from(2);
    }
    for (name, section) in sections {
        if arguments.is_empty() || arguments.iter().any(|argument| argument == name) {
            section(&mut targets);
        }
    }
    println!("\n{} of {} targets missed (marked !)", targets.missed, targets.checked);
    if targets.missed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

#[derive(Default)]
struct Targets {
    checked: usize,
    missed: usize,
}

impl Targets {
    /// Shows a ratio, marked if it is not in the range.
    fn ratio(&mut self, ratio: f64, range: std::ops::RangeInclusive<f64>) -> String {
        let is_met = range.contains(&ratio);
        self.checked += 1;
        self.missed += usize::from(!is_met);
        format!("{ratio:.2}×{}", if is_met { "" } else { " !" })
    }
}

fn heading(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

fn milliseconds(seconds: f64) -> String {
    format!("{:.*} ms", if seconds < 0.01 { 2 } else { 0 }, seconds * 1e3)
}

fn algorithm(id: &str) -> &'static Algorithm {
    Algorithm::by_id(id).unwrap()
}

fn traversal(targets: &mut Targets) {
    heading(
        "Against petgraph's Dfs (target: at most 3× on the random networks)",
        &["network", "petgraph", "qop", "cost-e", "cost-v"],
    );
    let random = [(4_000, 47_863), (100_000, 300_000), (1_000_000, 3_000_000)]
        .into_iter()
        .map(|(nodes, links)| ("random", support::random(nodes, links)));
    let regular = support::SHAPES[1..].iter().map(|&shape| (shape, support::shaped(shape, 1_000_000)));
    for (shape, network) in random.chain(regular) {
        let (graph, root) = (support::graph(&network), network.default_root().unwrap());
        let mut best = [f64::MAX; 4];
        // Short runs are the noisiest, and get more tries.
        for _ in 0..RUNS.max(1_000_000 / network.node_count()) {
            best[0] = best[0].min(seconds(|| Dfs::new(&graph, (root.index() as u32).into()).iter(&graph).count()));
            for (best, id) in best[1..].iter_mut().zip(ALGORITHMS) {
                *best = best.min(seconds(|| algorithm(id).run(&network, root)));
            }
        }
        let cells: Vec<String> = best[1..]
            .iter()
            .map(|time| {
                let ratio = if shape == "random" {
                    targets.ratio(time / best[0], 0.0..=3.0)
                } else {
                    format!("({:.0}×)", time / best[0])
                };
                format!("{}, {ratio}", milliseconds(*time))
            })
            .collect();
        println!(
            "| {shape}, {} × {} | {} | {} |",
            network.node_count(),
            network.link_count(),
            milliseconds(best[0]),
            cells.join(" | ")
        );
    }
}

fn chains(targets: &mut Targets) {
    heading(
        "From a petgraph graph of 200,000 × 1,000,000 to chains (target: at least 3× as fast)",
        &["rustworkx-core", "Earmark, with the conversion"],
    );
    let graph = support::graph(&support::random(200_000, 1_000_000));
    let mut best = [f64::MAX; 2];
    for _ in 0..2 * RUNS {
        best[0] = best[0].min(seconds(|| rustworkx_core::connectivity::chain_decomposition(&graph, Some(0.into()))));
        best[1] = best[1].min(seconds(|| {
            let network = Network::from_graph(&graph);
            EarDecomposition::chains(&network, network.default_root().unwrap())
        }));
    }
    let ratio = targets.ratio(best[0] / best[1], 3.0..=f64::MAX);
    println!("| {} | {}, {ratio} |", milliseconds(best[0]), milliseconds(best[1]));
}

fn peer(targets: &mut Targets) {
    let python = std::env::var_os("EARMARK_BENCH_PYTHON").expect("scripts/bench sets up rustworkx: run it");
    let file = Scratch::new("peer", &edge_list(&support::random(200_000, 1_000_000)));
    heading(
        "From an edge list of 200,000 × 1,000,000 (target: at least 2× as fast)",
        &["rustworkx", "qop", "cost-e", "cost-v"],
    );
    let mut best = [f64::MAX; 4];
    for _ in 0..RUNS {
        best[0] = best[0].min(numbers(Command::new(&python).arg("benches/peer.py").arg(&file.0))[0]);
        for (best, id) in best[1..].iter_mut().zip(ALGORITHMS) {
            *best = best.min(measure(id, &file).seconds);
        }
    }
    let cells: Vec<String> = best[1..]
        .iter()
        .map(|time| format!("{}, {}", milliseconds(*time), targets.ratio(best[0] / time, 2.0..=f64::MAX)))
        .collect();
    println!("| {} | {} |", milliseconds(best[0]), cells.join(" | "));
}

fn growth(targets: &mut Targets) {
    let title = "From an edge list, 100,000 to 1,000,000 nodes (targets: time the greater of 15× and a bare traversal's growth, memory 11×, peak 1× of 100 B a link + 200 B a node)";
    heading(title, &["network", "task", "time", "growth", "peak", "growth", "of budget"]);
    for shape in support::SHAPES {
        let networks = [100_000, 1_000_000].map(|nodes| support::shaped(shape, nodes));
        let files = [0, 1].map(|size| Scratch::new(&size.to_string(), &edge_list(&networks[size])));
        let budget = (100 * networks[1].link_count() + 200 * networks[1].node_count()) as f64;
        let most = traversal_growth(&networks).max(LEAST_GROWTH_ALLOWED);
        println!("| {shape} | allowed | | {most:.2}× | | | |");
        for task in ["qop", "cost-e", "cost-v", "trace qop", "trace cost-v"] {
            let (cells, peak) = grown(task, &files, most, targets);
            // The budget is for trees; a trace keeps every event besides.
            let share =
                if ALGORITHMS.contains(&task) { targets.ratio(peak / budget, 0.0..=1.0) } else { String::new() };
            println!("| {shape} | {task} | {cells} | {share} |");
        }
    }
}

/// How many times as long petgraph's `Dfs` takes on the larger network.
fn traversal_growth(networks: &[Network; 2]) -> f64 {
    let [small, large] = networks.each_ref().map(support::graph).map(|graph| {
        (0..RUNS).map(|_| seconds(|| Dfs::new(&graph, 0.into()).iter(&graph).count())).fold(f64::MAX, f64::min)
    });
    large / small
}

fn readers(targets: &mut Targets) {
    heading(
        "Reading, 100,000 to 1,000,000 links (targets: time 15×, memory 11×)",
        &["format", "file", "time", "growth", "peak", "growth"],
    );
    let sparse = [(20_000, 100_000), (200_000, 1_000_000)].map(|(nodes, links)| support::random(nodes, links));
    // These formats spell out every pair of nodes, so it is the pairs that grow tenfold.
    let dense = [(1_000, 100_000), (3_162, 1_000_000)].map(|(nodes, links)| support::random(nodes, links));
    for format in support::formats() {
        let networks = if ["graph6", "adjacency matrix"].contains(&format) { &dense } else { &sparse };
        let files =
            [0, 1].map(|size| Scratch::new(&size.to_string(), &support::written(&networks[size], format).unwrap()));
        let megabytes = std::fs::metadata(&files[1].0).unwrap().len() as f64 / 1e6;
        println!("| {format} | {megabytes:.0} MB | {} |", grown("read", &files, LEAST_GROWTH_ALLOWED, targets).0);
    }
}

/// The cells for a task's time and peak on the larger file, each with its growth from the smaller, and that peak.
fn grown(task: &str, files: &[Scratch; 2], most: f64, targets: &mut Targets) -> (String, f64) {
    let mut best = [Cost { seconds: f64::MAX, bytes: 0.0 }; 2];
    for _ in 0..RUNS {
        for (best, cost) in best.iter_mut().zip(files.iter().map(|file| measure(task, file))) {
            *best = Cost { seconds: best.seconds.min(cost.seconds), bytes: best.bytes.max(cost.bytes) };
        }
    }
    let [small, large] = best;
    let time =
        format!("{} | {}", milliseconds(large.seconds), targets.ratio(large.seconds / small.seconds, 0.0..=most));
    if large.bytes == 0.0 {
        return (format!("{time} | unknown | "), 0.0);
    }
    (
        format!("{time} | {:.0} MB | {}", large.bytes / 1e6, targets.ratio(large.bytes / small.bytes, 0.0..=11.0)),
        large.bytes,
    )
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    bytes: f64,
}

fn measure(task: &str, file: &Scratch) -> Cost {
    let found = numbers(Command::new(std::env::current_exe().unwrap()).args(["--child", task]).arg(&file.0));
    Cost { seconds: found[0], bytes: found[1] }
}

fn numbers(command: &mut Command) -> Vec<f64> {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).split_whitespace().map(|word| word.parse().unwrap()).collect()
}

/// Does one task from the file on, and prints its seconds and the bytes by which the process grew.
fn child(task: &str, file: &Path) {
    let (before, start) = (peak_bytes(), Instant::now());
    let network = earmark::read(&std::fs::read(file).unwrap()).unwrap();
    if task != "read" {
        let root = network.default_root().unwrap();
        match task.strip_prefix("trace ") {
            Some(id) => drop(black_box(support::record(algorithm(id), &network, root).unwrap())),
            None => drop(black_box(algorithm(task).run(&network, root).unwrap())),
        }
    }
    println!("{} {}", start.elapsed().as_secs_f64(), peak_bytes() - before);
}

/// The most resident memory so far. Only Linux tells; elsewhere it is 0.
fn peak_bytes() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<u64>().ok());
    kilobytes.unwrap_or(0) * 1024
}

/// Two node numbers a line, counted from 0 as rustworkx's quickest reader wants them.
fn edge_list(network: &Network) -> String {
    network.links().map(|link| network.ends(link)).map(|[a, b]| format!("{} {}\n", a.index(), b.index())).collect()
}

/// A file that lasts as long as this value.
struct Scratch(PathBuf);

impl Scratch {
    fn new(name: &str, text: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("bench-{}-{name}", std::process::id()));
        std::fs::write(&path, text).unwrap();
        Self(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.0);
    }
}
