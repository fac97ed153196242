//! The tables as JSON, with one route on each line.

use std::io::{Result, Write};

use serde::Serialize;
use serde_json::json;

use crate::math::network::HalfEdge;
use crate::math::routes::{Gadag, Route, Table};
use crate::math::search::Search;
use crate::programs::cli::output::{Each, listed_links, listed_nodes};
use crate::{Colour, Network, NodeId};

pub(super) fn write(
    network: &Network,
    gadag: &Gadag,
    tables: impl Iterator<Item = Table>,
    out: &mut dyn Write,
) -> Result<()> {
    let search = Search::of(network, gadag.root());
    let mut cut_nodes = search.cut_nodes();
    cut_nodes.sort_unstable();
    let mut text = Vec::new();
    field(&mut text, r#"{"root":"#, &gadag.root())?;
    field(&mut text, r#","nodes":"#, &listed_nodes(network))?;
    field(&mut text, r#","links":"#, &listed_links(network))?;
    field(&mut text, r#","bridges":"#, &search.bridges())?;
    field(&mut text, r#","cut_nodes":"#, &cut_nodes)?;
    field(&mut text, r#","unreachable":"#, &search.unreachable())?;
    field(&mut text, r#","order":"#, &gadag.order())?;
    field(
        &mut text,
        r#","arrows":"#,
        &Each(|| gadag.arrows().map(|(from, link)| json!({"link": link, "from": from}))),
    )?;
    text.extend(br#","routes":["#);
    let mut separator = "\n";
    for table in tables {
        for route in table.routes() {
            text.extend(std::mem::replace(&mut separator, ",\n").as_bytes());
            write_route(&mut text, table.router, route)?;
        }
        out.write_all(&text)?;
        text.clear();
    }
    writeln!(out, "\n]}}")
}

fn write_route(text: &mut Vec<u8>, router: NodeId, route: Route) -> Result<()> {
    field(text, r#"{"router":"#, &router)?;
    field(text, r#","destination":"#, &route.destination)?;
    field(text, r#","primary":"#, &links(route.primary()))?;
    field(text, r#","blue":"#, &links(route.coloured(Colour::Blue)))?;
    field(text, r#","red":"#, &links(route.coloured(Colour::Red)))?;
    let mut opening = r#","alternates":[{"failed_link":"#;
    for alternate in route.alternates() {
        field(text, std::mem::replace(&mut opening, r#"},{"failed_link":"#), &alternate.failed.link)?;
        for piece in [r#","use":""#, alternate.repair.name(), r#"","protects":""#, alternate.protected()] {
            text.extend(piece.as_bytes());
        }
        field(text, r#"","links":"#, &links(alternate.hops))?;
    }
    text.extend(b"}]}");
    Ok(())
}

fn links(hops: &[HalfEdge]) -> impl Serialize {
    Each(move || hops.iter().map(|hop| hop.link))
}

/// Adds a value, after the punctuation and the key that lead to it.
fn field(text: &mut Vec<u8>, key: &str, value: &impl Serialize) -> Result<()> {
    text.extend(key.as_bytes());
    Ok(serde_json::to_writer(text, value)?)
}
