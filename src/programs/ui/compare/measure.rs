//! What algorithms are compared by: the table's columns, and the plot's axes.

use crate::math::failure::Survival;
use crate::math::network::Network;
use crate::math::network::bandwidth::Unit;
use crate::math::network::length::Lengths;
use crate::presentation::document::Named;
use crate::presentation::lengths::meets;
use crate::presentation::words::{number, percent};
use crate::programs::jobs::Row;

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Ears,
    Links,
    RouteLength,
    TotalLength,
    Bottleneck,
    Depth,
    Pairs,
    Time,
}

impl Named for Measure {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Ears, "qop", "QoP (ears)"),
        (Self::Links, "cost", "Cost (links used)"),
        (Self::RouteLength, "route-length", "Route length"),
        (Self::TotalLength, "total-length", "Total length"),
        (Self::Bottleneck, "bottleneck", "Bottleneck"),
        (Self::Depth, "depth", "Most links on a route"),
        (Self::Pairs, "pairs", "Double failures survived"),
        (Self::Time, "time", "Time"),
    ];
}

impl Measure {
    /// The short name at the head of its column.
    pub fn heading(self) -> &'static str {
        ["QoP", "Cost", "Routes", "Length", "Bottleneck", "Depth", "Pairs", "Time"][self as usize]
    }
}

/// How one network's measures are worked out and shown.
#[derive(Clone, Copy, PartialEq)]
pub struct Scales {
    bandwidths: Option<Unit>,
    lengths: Lengths,
    survival: Survival,
}

impl Scales {
    pub fn new(network: &Network, survival: Survival) -> Self {
        Self {
            bandwidths: network.has_bandwidths().then(|| Unit::of(network)),
            lengths: Lengths::of(network),
            survival,
        }
    }

    /// The measures that say something here. Where each link counts as 1, the total length is the cost.
    pub fn measures(self) -> impl Iterator<Item = Measure> + Clone {
        Measure::ALL.iter().map(|entry| entry.0).filter(move |measure| match measure {
            Measure::TotalLength => !self.lengths.are_all_one(),
            Measure::Bottleneck => self.bandwidths.is_some(),
            _ => true,
        })
    }

    /// The unit of a measure's [`value`](Self::value), if its name does not say.
    pub fn unit(self, measure: Measure) -> Option<&'static str> {
        match measure {
            Measure::RouteLength | Measure::TotalLength => self.lengths.unit,
            Measure::Bottleneck => (self.bandwidths == Some(Unit::BitsPerSecond)).then_some("Mb/s"),
            Measure::Pairs => Some("%"),
            Measure::Time => Some("ms"),
            _ => None,
        }
    }

    /// A number to plot.
    pub fn value(self, measure: Measure, row: &Row) -> Option<f64> {
        let tally = row.double_links;
        Some(match measure {
            Measure::Ears => row.qop as f64,
            Measure::Links => row.cost as f64,
            Measure::RouteLength => row.route_length,
            Measure::TotalLength => row.total_length,
            Measure::Bottleneck => row.bottleneck? / if self.unit(measure).is_some() { 1e6 } else { 1.0 },
            Measure::Depth => row.depth as f64,
            Measure::Pairs => 100.0 * tally.survived[self.survival as usize] as f64 / tally.tried.max(1) as f64,
            Measure::Time => row.milliseconds,
        })
    }

    /// A cell of the table, with a star if the result is proven optimal.
    pub fn cell(self, measure: Measure, row: &Row) -> String {
        let (tally, bounds) = (row.double_links, row.length_bounds);
        let (is_optimal, text) = match measure {
            Measure::Ears => (row.qop == row.bounds.most_ears, number(row.qop)),
            Measure::Links => (row.cost == row.bounds.least_cost, number(row.cost)),
            Measure::RouteLength => (meets(row.route_length, bounds.routes), self.lengths.number(row.route_length)),
            Measure::TotalLength => (meets(row.total_length, bounds.total), self.lengths.number(row.total_length)),
            Measure::Bottleneck => {
                return self
                    .bandwidths
                    .zip(row.bottleneck)
                    .map_or("unknown".to_owned(), |(unit, width)| unit.show(width));
            }
            Measure::Depth => return number(row.depth),
            Measure::Pairs => {
                let sample = if tally.tried < tally.total { "~" } else { "" };
                return format!("{sample}{}", percent(tally.survived[self.survival as usize], tally.tried));
            }
            Measure::Time if row.milliseconds < 1.0 => {
                return format!("{} µs", (row.milliseconds * 1000.0).ceil() as u32);
            }
            Measure::Time => return format!("{} ms", number(row.milliseconds.round() as u32)),
        };
        format!("{}{text}", if is_optimal { "★ " } else { "" })
    }

    /// What no trees with a row's protection can beat. It is empty for a measure that has no bound.
    pub fn bound(self, measure: Measure, row: &Row) -> String {
        match measure {
            Measure::Ears => format!("≤ {}", number(row.bounds.most_ears)),
            Measure::Links => format!("≥ {}", number(row.bounds.least_cost)),
            Measure::RouteLength => format!("≥ {}", self.lengths.number(row.length_bounds.routes)),
            Measure::TotalLength => format!("≥ {}", self.lengths.number(row.length_bounds.total)),
            _ => String::new(),
        }
    }
}
