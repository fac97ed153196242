//! What a command works on: a network, with its root and algorithm.

use std::sync::Arc;

use super::{Error, progress};
use crate::files::formats::Reading;
use crate::math::network::Point;
use crate::presentation::document::Document;
use crate::{Algorithm, NodeId, Trees};

pub(super) struct Subject {
    pub reading: Reading,
    /// As the page would give it.
    pub title: String,
    /// `None` only if there are no nodes.
    pub root: Option<NodeId>,
    pub algorithm: &'static Algorithm,
    /// Only Earmark's own files say where the page draws each node.
    pub positions: Option<Arc<Vec<Point>>>,
}

impl Subject {
    pub fn root(&self) -> Result<NodeId, Error> {
        self.root
            .ok_or_else(|| Error::Input("the network has no nodes, so there is no root to build trees from".to_owned()))
    }

    pub fn trees(&self) -> Result<Trees, Error> {
        let (network, root) = (&self.reading.network, self.root()?);
        progress::during("Building the trees", |report| self.algorithm.run_with_progress(network, root, report))
            .map_err(|error| Error::Input(error.to_string()))
    }
}

impl From<Document> for Subject {
    fn from(Document { title, network, positions, root, algorithm, uses_own, .. }: Document) -> Self {
        let reading = Reading {
            format: "Earmark file".to_owned(),
            title: Some(title.clone()),
            notices: Vec::from_iter(uses_own.then(|| "The ears chosen by hand are used only in the page.".to_owned())),
            bandwidth: network.has_bandwidths().then(|| "bandwidth".to_owned()),
            network: Arc::unwrap_or_clone(network),
            ..Reading::default()
        };
        Self { reading, title, root, algorithm, positions: Some(positions) }
    }
}
