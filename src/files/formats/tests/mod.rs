//! A test is an input and the network that it should give, in the words of `testing::network`.

mod choices;
mod engineers;
mod json;
mod mangled;
mod markup;
mod measures;
mod round_trips;
mod rules;
mod students;
mod tables;
mod texts;
mod workbooks;

use super::{Guesses, Limits, ReadError, Reading, read_with};
use crate::Network;

fn attempt(text: impl AsRef<[u8]>) -> Result<Reading, ReadError> {
    read_with(text.as_ref(), "", &Guesses::default(), Limits::PAGE)
}

fn guessing(text: &str, guesses: Guesses) -> Result<Reading, ReadError> {
    read_with(text.as_bytes(), "", &guesses, Limits::PAGE)
}

#[track_caller]
fn reading(text: &str) -> Reading {
    attempt(text).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

/// The links as `a-b` or `a-b:10`, then the nodes without any. Spaces in names show as underscores.
fn spelled(network: &Network) -> String {
    let name = |node| network.name(node).replace(' ', "_");
    let links = network.links().map(|link| {
        let bandwidth = network.bandwidth(link).map_or(String::new(), |value| format!(":{value}"));
        network.ends(link).map(name).join("-") + &bandwidth
    });
    links
        .chain(network.nodes().filter(|&node| network.half_edges(node).is_empty()).map(name))
        .collect::<Vec<_>>()
        .join(" ")
}

/// Each case gives its network, or a refusal that starts with the expected text.
#[track_caller]
fn check(cases: &[(&str, &str)]) {
    let mut wrong = String::new();
    for (text, expected) in cases {
        match attempt(text) {
            Ok(reading) if spelled(&reading.network) == *expected => {}
            Err(error) if expected.starts_with("line ") && error.to_string().starts_with(expected) => {}
            other => {
                wrong += &format!(
                    "\n{text:?}\n  gave {:?}\n  not  {expected:?}",
                    other.map(|reading| spelled(&reading.network)).map_err(|error| error.to_string())
                )
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[track_caller]
fn places(text: &str) -> Vec<Option<(f64, f64)>> {
    let network = reading(text).network;
    network.nodes().map(|node| network.place(node).map(|point| (point.x, point.y))).collect()
}
