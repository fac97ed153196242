//! Gives every node two routes from the root that share no node, and then fails one node.
//!
//! Run it with `cargo run --example two_routes`.

use earmark::{Algorithm, Colour, Failures, Network, Outcome, Survival};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let network = Network::from_pairs([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a"), ("b", "e"), ("e", "d")]);
    let root = network.node_named("a").ok_or("there is no node a")?;
    let trees = Algorithm::by_id("cost-v").ok_or("there is no such algorithm")?.run(&network, root)?;

    let mut failures = Failures::default();
    failures.nodes.extend(network.node_named("b"));
    let outcome = Outcome::new(&network, &trees, &failures);

    for node in network.nodes().filter(|&node| node != root) {
        let [blue, red] = [Colour::Blue, Colour::Red].map(|colour| {
            let name = |link| network.ends(link).map(|end| network.name(end)).concat();
            trees.route(&network, colour, node).into_iter().map(name).collect::<Vec<_>>().join(" ")
        });
        let service = outcome.service(node, Survival::EndToEnd);
        println!("{}: blue over {blue}, red over {red}; with b down: {service:?}", network.name(node));
    }
    Ok(())
}
