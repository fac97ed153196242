//! The tables as text for a terminal.

use std::io::{Result, Write};

use crate::Network;
use crate::files::formats::counted;
use crate::math::routes::{Gadag, Table};
use crate::presentation::routing::rows;
use crate::presentation::words::number;
use crate::programs::cli::output::row;
use crate::programs::cli::printable;

/// The summary shows this many rows of the root's table.
const SHOWN: usize = 15;

pub(super) fn write_summary(network: &Network, gadag: &Gadag, out: &mut dyn Write) -> Result<()> {
    let (routers, root) = (gadag.order().len(), gadag.root());
    let size = format!("{}, {}", counted(network.node_count(), "node"), counted(network.link_count(), "link"));
    let mut lines = vec![
        row("Network", &size),
        row("Root", network.name(root)),
        row("Routes", &format!("{} (RFC 7811, MRT Lowpoint)", number(routers as u64 * (routers as u64 - 1)))),
    ];
    if routers < network.node_count() {
        let nodes = counted(network.node_count() - routers, "node");
        lines.push(row("Left out", &format!("{nodes} that the root cannot reach")));
    }
    for line in lines {
        writeln!(out, "{}", printable(&line))?;
    }
    if routers > 1 {
        writeln!(out)?;
        write_table(network, &Table::new(gadag, root), SHOWN, out)?;
        if routers - 1 > SHOWN {
            writeln!(out, "  and {} more", number(routers - 1 - SHOWN))?;
        }
        writeln!(out, "\nFor whole tables, add --router NAME, --all, --json or --csv.")?;
    }
    Ok(())
}

pub(super) fn write_tables(network: &Network, tables: impl Iterator<Item = Table>, out: &mut dyn Write) -> Result<()> {
    for (place, table) in tables.enumerate() {
        if place > 0 {
            writeln!(out)?;
        }
        write_table(network, &table, usize::MAX, out)?;
    }
    Ok(())
}

fn write_table(network: &Network, table: &Table, most_rows: usize, out: &mut dyn Write) -> Result<()> {
    let routes = network.by_name().iter().filter_map(|&node| table.route(node)).take(most_rows);
    let headings = ["To", "Next hop", "Blue", "Red", "If the next hop fails"].map(str::to_owned);
    let body =
        routes.map(|route| rows::cells(network, table.router, route, " (link only)").map(|cell| printable(&cell)));
    let lines: Vec<[String; 5]> = [headings].into_iter().chain(body).collect();
    let [a, b, c, d] = [0, 1, 2, 3].map(|column| {
        // One very long cell, such as a list of many ties, does not stretch its whole column.
        lines.iter().map(|cells| cells[column].chars().count()).filter(|&width| width <= 40).max().unwrap_or(0)
    });
    writeln!(out, "Router {}", printable(network.name(table.router)))?;
    for [to, primary, blue, red, repair] in lines {
        writeln!(out, "  {to:<a$}  {primary:<b$}  {blue:<c$}  {red:<d$}  {repair}")?;
    }
    Ok(())
}
