//! The tables as CSV (RFC 4180), with a row for each router and destination.

use std::io::{Result, Write};

use crate::files::export::csv::csv_text;
use crate::math::network::HalfEdge;
use crate::math::routes::Table;
use crate::programs::cli::printable;
use crate::{Colour, Network};

pub(super) fn write(network: &Network, tables: impl Iterator<Item = Table>, out: &mut dyn Write) -> Result<()> {
    let names: Vec<String> = network.nodes().map(|node| csv_text(&printable(network.name(node)))).collect();
    let numbers: Vec<String> = network.links().map(|link| link.index().to_string()).collect();
    let links = |text: &mut String, hops: &[HalfEdge]| cell(text, hops.iter().map(|hop| &*numbers[hop.link.index()]));
    let mut text = String::from("router,destination,primary,blue,red,use,protects\r\n");
    for table in tables {
        for route in table.routes() {
            text.extend([&*names[table.router.index()], ",", &*names[route.destination.index()]]);
            links(&mut text, route.primary());
            Colour::BOTH.into_iter().for_each(|colour| links(&mut text, route.coloured(colour)));
            cell(&mut text, route.alternates().map(|alternate| alternate.repair.name()));
            cell(&mut text, route.alternates().map(|alternate| alternate.protected()));
            text += "\r\n";
        }
        out.write_all(text.as_bytes())?;
        text.clear();
    }
    Ok(())
}

/// Adds a cell of one or more words.
fn cell<'a>(text: &mut String, words: impl Iterator<Item = &'a str>) {
    for (place, word) in words.enumerate() {
        text.push(if place == 0 { ',' } else { ' ' });
        text.push_str(word);
    }
}
