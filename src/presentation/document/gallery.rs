//! The sample networks. Short links name them, so an id and its network never change.

use std::sync::LazyLock;

use super::{Document, saved};
use crate::files::formats::Limits;

pub(crate) struct Sample {
    pub id: &'static str,
    pub shelf: &'static str,
    pub document: Document,
}

macro_rules! shelves {
    ($($shelf:literal: $($id:literal)*;)*) => {
        &[$($(($shelf, $id, include_str!(concat!("../../../assets/networks/", $id, ".json"))),)*)*]
    };
}

const FILES: &[(&str, &str, &str)] = shelves! {
    "From the paper": "paper-fig1" "paper-fig2";
    "Small examples": "three-ears" "branches" "bottleneck" "barbell" "bowtie" "theta" "k4" "wheel" "cube" "petersen"
        "factor-critical";
    "Real backbones": "abilene" "nsfnet" "geant" "cost266" "germany50" "polska" "aarnet" "rediris";
};

static SAMPLES: LazyLock<Vec<Sample>> = LazyLock::new(|| {
    let sample = |&(shelf, id, json)| {
        let session = saved::read(json, Limits::PAGE).expect("a test opens every sample");
        Sample { id, shelf, document: session.document }
    };
    FILES.iter().map(sample).collect()
});

/// Every sample. The page opens on the first.
pub(crate) fn all() -> &'static [Sample] {
    &SAMPLES
}

pub(crate) fn open(id: &str) -> Option<Document> {
    all().iter().find(|sample| sample.id == id).map(|sample| sample.document.clone())
}

/// The sample that a document is, if nothing but its root and algorithm has been changed.
pub(crate) fn source_of(document: &Document) -> Option<(&'static str, &'static Document)> {
    let is_source = |Sample { document: sample, .. }: &&Sample| {
        (&sample.title, &sample.network, &sample.positions, &sample.own)
            == (&document.title, &document.network, &document.positions, &document.own)
    };
    all().iter().find(is_source).map(|sample| (sample.id, &sample.document))
}
