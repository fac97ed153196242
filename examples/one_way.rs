//! Makes every link of the Petersen graph one-way, and numbers its nodes from s to t.
//!
//! Run it with `cargo run --example one_way`.

use earmark::{EarDecomposition, Network, StNumbering};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let links = (0..5).flat_map(|node| [(node, (node + 1) % 5), (node, node + 5), (node + 5, (node + 2) % 5 + 5)]);
    let (network, ids) = Network::from_pairs_with_ids(links);
    let (s, t) = ids.node_id(&0).zip(ids.node_id(&7)).ok_or("0 and 7 are nodes")?;

    let tails = EarDecomposition::chains(&network, s).tails(&network);
    for (link, tail) in network.links().zip(tails) {
        let [a, b] = network.ends(link);
        let (tail, head) = if tail == Some(a) { (a, b) } else { (b, a) };
        println!("{} → {}", ids.node(tail), ids.node(head));
    }

    let order: Vec<i32> = StNumbering::new(&network, s, t)?.order().iter().map(|&node| ids.node(node)).collect();
    println!("from s to t: {order:?}");
    Ok(())
}
