//! The formats that can be asked for by name.

use serde::{Deserialize, Serialize};

/// A format with marks of its own, or one way to read a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Format {
    EdgeList,
    Csv,
    Tsv,
    Counted,
    Matrix,
    AdjacencyList,
    WeightedAdjacencyList,
    Metis,
    Sif,
    LetterPairs,
    GraphMl,
    Gexf,
    Gml,
    Dot,
    Json,
    Yaml,
    Literal,
    Pajek,
    MatrixMarket,
    Graph6,
    Sndlib,
    Brite,
    Dimacs,
    Mermaid,
    DrawIo,
    Repetita,
}

impl Format {
    /// Each format, its name after `--format`, and what a sentence calls it.
    pub const ALL: [(Self, &str, &str); 26] = [
        (Self::EdgeList, "edge-list", "a list of links"),
        (Self::Counted, "counted", "a list of links under a line that counts nodes and links"),
        (Self::Matrix, "matrix", "an adjacency matrix"),
        (Self::AdjacencyList, "adjacency-list", "an adjacency list"),
        (Self::WeightedAdjacencyList, "weighted-adjacency-list", "an adjacency list with weights"),
        (Self::Metis, "metis", "a line of neighbours for each node in turn (METIS)"),
        (Self::Sif, "sif", "rows of a node, a kind of link and other nodes (SIF)"),
        (Self::LetterPairs, "letter-pairs", "pairs of letters, such as ab bc ca"),
        (Self::Csv, "csv", "a list of links with commas or semicolons between cells"),
        (Self::Tsv, "tsv", "a list of links with tabs between cells"),
        (Self::GraphMl, "graphml", "GraphML"),
        (Self::Gexf, "gexf", "GEXF"),
        (Self::Gml, "gml", "GML"),
        (Self::Dot, "dot", "Graphviz's DOT"),
        (Self::Json, "json", "JSON"),
        (Self::Yaml, "yaml", "a topology in YAML, such as containerlab's"),
        (Self::Literal, "literal", "a Python, Sage or Mathematica literal"),
        (Self::Pajek, "pajek", "Pajek"),
        (Self::MatrixMarket, "matrix-market", "Matrix Market"),
        (Self::Graph6, "graph6", "graph6, sparse6 or digraph6"),
        (Self::Sndlib, "sndlib", "SNDlib, native or XML"),
        (Self::Brite, "brite", "BRITE"),
        (Self::Dimacs, "dimacs", "DIMACS or PACE"),
        (Self::Mermaid, "mermaid", "a Mermaid flowchart"),
        (Self::DrawIo, "drawio", "a draw.io diagram"),
        (Self::Repetita, "repetita", "REPETITA"),
    ];

    /// The ways to read a table, which the judge chooses among.
    pub fn of_tables() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().map(|(format, ..)| format).take_while(|&format| format != Self::Csv)
    }

    /// The format with this name after `--format`.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.1 == name).map(|entry| entry.0)
    }

    /// Its name after `--format`.
    pub fn name(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }

    /// What a sentence calls it.
    pub fn description(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.2)
    }
}
