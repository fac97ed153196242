//! `earmark routes`: each router's next hops and alternates under RFC 7811.
//!
//! One table is made and written at a time, so memory does not grow with the number of pairs.

mod csv;
mod json;
mod text;

use std::io::Write;

use super::input::{Choice, Input, node_named};
use super::printable;
use super::{Error, progress};
use crate::math::network::length::Lengths;
use crate::math::routes::{Gadag, Table};
use crate::presentation::lengths;
use crate::presentation::words::number;
use crate::{Network, NodeId};

/// With more routers than this, the JSON for all pairs is over 3 GB. Nobody should get that by accident.
const MOST_ROUTERS: usize = 5_000;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The node that the ears start from [default: the first name in the largest component]
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    root: Option<String>,
    /// Give only this router's table; can be repeated
    #[arg(long, value_name = "NAME", allow_negative_numbers = true)]
    router: Vec<String>,
    /// Give every router's table: as text, or as JSON or CSV for more than 5,000 routers
    #[arg(long, conflicts_with = "router")]
    all: bool,
    /// Print the tables as JSON
    #[arg(long)]
    json: bool,
    /// Print the tables as CSV, with a row for each router and destination
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    input: Input,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let subject = args.input.open(&Choice::of_root(args.root.clone()))?;
    let (network, root) = (&subject.reading.network, subject.root()?);
    if !Lengths::of(network).are_all_one() {
        // A closed standard error is no reason to withhold the result.
        let metrics = printable(&lengths::origin(network));
        let _ =
            writeln!(std::io::stderr(), "note: The metrics are the links' lengths: {metrics}. --length changes that.");
    }
    let gadag = progress::during("Directing the links", |_| Gadag::new(network, root));
    if !(args.json || args.csv || args.all) && args.router.is_empty() {
        return Ok(text::write_summary(network, &gadag, out)?);
    }
    let routers = routers(args, network, &gadag)?;
    progress::writing(|report| {
        let tables = routers.iter().enumerate().map(|(done, &router)| {
            report(done as f64 / routers.len() as f64);
            Table::new(&gadag, router)
        });
        match (args.json, args.csv) {
            (true, _) => json::write(network, &gadag, tables, out),
            (_, true) => csv::write(network, tables, out),
            _ => text::write_tables(network, tables, out),
        }
    })?;
    Ok(())
}

/// Whose tables are wanted, in file order.
fn routers(args: &Args, network: &Network, gadag: &Gadag) -> Result<Vec<NodeId>, Error> {
    let count = gadag.order().len();
    if args.router.is_empty() && count > MOST_ROUTERS && !args.all {
        return Err(Error::Input(format!(
            "the network is too large for a table of all pairs: its {} routers make {} pairs. \
             Ask for one router with --router NAME, or insist with --all",
            number(count),
            number(count as u64 * (count as u64 - 1)),
        )));
    }
    let named = |name: &String| match node_named(network, name)? {
        node if gadag.contains(node) => Ok(node),
        _ => Err(Error::Input(format!(
            "\"{name}\" is not connected to the root, \"{}\"; for the routes of its own component, make it the root \
             with --root",
            network.name(gadag.root())
        ))),
    };
    let mut routers: Vec<NodeId> = if args.router.is_empty() {
        gadag.order().to_vec()
    } else {
        args.router.iter().map(named).collect::<Result<_, _>>()?
    };
    routers.sort_unstable();
    routers.dedup();
    Ok(routers)
}
