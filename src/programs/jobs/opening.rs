//! New networks: from a file, or from a generator.

use serde::{Deserialize, Serialize};

use crate::files::formats::{self, Guesses, Limits, Preview, Reading};
use crate::math::network::{Network, Point, generate};
use crate::presentation::document::{Named, saved};
use crate::presentation::layout;

#[derive(Serialize, Deserialize)]
pub(crate) enum Opened {
    /// The text of one of Earmark's own files, with a position for every node.
    Saved(String),
    Read(Box<Reading>, Vec<Point>),
    /// Why a table was refused. Other choices may make it readable.
    Refused(String, Box<Preview>),
}

pub(super) fn open(bytes: &[u8], file_name: &str, guesses: &Guesses) -> Result<Opened, String> {
    if let Some(text) = saved::text_of(bytes) {
        // Reading lays out the nodes that have no position. Done here, that costs the page nothing.
        let session = saved::read(&text, Limits::PAGE).map_err(|error| error.to_string())?;
        return Ok(Opened::Saved(saved::write(&session)));
    }
    let reading = match formats::read_with(bytes, file_name, guesses, Limits::PAGE) {
        Ok(reading) => reading,
        Err(error) => {
            return error
                .preview
                .clone()
                .map(|table| Opened::Refused(error.to_string(), table))
                .ok_or(error.to_string());
        }
    };
    let positions = layout::initial(&reading.network);
    Ok(Opened::Read(Box::new(reading), positions))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Generator {
    Ring,
    Wheel,
    Grid,
    Complete,
    Biconnected,
    Waxman,
}

impl Named for Generator {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Ring, "ring", "Ring"),
        (Self::Wheel, "wheel", "Wheel"),
        (Self::Grid, "grid", "Grid"),
        (Self::Complete, "complete", "Complete"),
        (Self::Biconnected, "random", "Random 2-connected"),
        (Self::Waxman, "waxman", "Waxman"),
    ];
}

impl Generator {
    /// Whether it takes a number of links and a seed.
    pub fn is_random(self) -> bool {
        matches!(self, Self::Biconnected | Self::Waxman)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Recipe {
    pub shape: Generator,
    /// A grid's rows and columns; otherwise the nodes, and the links if the shape is random.
    pub size: [usize; 2],
    pub seed: u64,
}

impl Recipe {
    /// Refuses a network that the page could not hold, before it is made.
    pub fn check(self) -> Result<Self, String> {
        let [first, second] = self.size;
        let (nodes, links) = match self.shape {
            Generator::Grid => (first.saturating_mul(second), 0),
            Generator::Complete => (first, first.saturating_mul(first.saturating_sub(1)) / 2),
            shape => (first, if shape.is_random() { second } else { 0 }),
        };
        match Limits::PAGE {
            _ if nodes == 0 => Err("A network needs at least one node.".to_owned()),
            limits if nodes > limits.nodes || links > limits.links => {
                Err(format!("The page holds at most {} nodes and {} links.", limits.nodes, limits.links))
            }
            _ => Ok(self),
        }
    }

    pub fn title(self) -> String {
        let [first, second] = self.size;
        match self.shape {
            Generator::Grid => format!("Grid, {first} × {second}"),
            shape if shape.is_random() => format!("{}, {first} nodes, seed {}", shape.label(), self.seed),
            shape => format!("{}, {first} nodes", shape.label()),
        }
    }

    pub(super) fn network(self) -> Network {
        let [first, second] = self.size;
        Network::from(match self.shape {
            Generator::Ring => generate::ring(first),
            Generator::Wheel => generate::wheel(first),
            Generator::Grid => generate::grid(first, second),
            Generator::Complete => generate::complete(first),
            Generator::Biconnected => generate::biconnected(first, second, self.seed),
            Generator::Waxman => generate::waxman(first, second, self.seed),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_saved_file_comes_back_laid_out() {
        let file = br#"{"earmark":1,"nodes":[{"name":"a"},{"name":"b"}],"links":[{"ends":[0,1]}]}"#;
        let Ok(Opened::Saved(text)) = open(file, "", &Guesses::default()) else { panic!("it is a saved file") };
        assert_eq!(text.matches("\"at\":[").count(), 2, "{text}");
    }
}
