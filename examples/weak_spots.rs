//! Finds the ears, bridges and cut nodes of a petgraph graph, and names them by the graph's own ids.
//!
//! Run it with `cargo run --example weak_spots`.

use earmark::{EarDecomposition, Network};
use petgraph::graph::UnGraph;

fn main() {
    let mut graph = UnGraph::new_undirected();
    let [paris, lyon, dijon, turin] = ["Paris", "Lyon", "Dijon", "Turin"].map(|city| graph.add_node(city));
    graph.extend_with_edges([(paris, lyon, "A6"), (lyon, dijon, "A31"), (dijon, paris, "A5"), (lyon, turin, "Fréjus")]);

    let (network, ids) = Network::from_graph_with_ids(&graph);
    let root = ids.node_id(&paris).expect("Paris is in the graph");
    let chains = EarDecomposition::chains(&network, root);

    for ear in chains.ears() {
        let cities: Vec<&str> = ear.nodes.iter().map(|&node| graph[ids.node(node)]).collect();
        println!("ear: {}", cities.join(" – "));
    }
    for &link in chains.bridges() {
        println!("bridge: {}", graph[ids.edge(link)]);
    }
    for &node in chains.cut_nodes() {
        println!("cut node: {}", graph[ids.node(node)]);
    }
}
