//! The document, and the versions that undo and redo lead to.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::network::{Network, NodeId};
use crate::presentation::document::{Document, History};

/// A version of a document. Versions that descend from one another by edits share a `lineage`, and so an autosave.
#[derive(Clone, Debug, PartialEq)]
pub struct Version {
    pub document: Document,
    pub lineage: u64,
}

/// To change the document, call `App::edit` or `App::open`, which keep the other stores in step with it.
#[derive(Clone, Copy)]
pub struct DocumentStore {
    history: RwSignal<History<Version>>,
    document: Memo<Document>,
    network: Memo<Arc<Network>>,
    root: Memo<Option<NodeId>>,
}

impl DocumentStore {
    pub fn new(first: Version) -> Self {
        let history = RwSignal::new(History::new(first));
        let document = Memo::new(move |_| history.read().present().document.clone());
        let network = Memo::new(move |_| document.read().network.clone());
        Self { history, document, network, root: Memo::new(move |_| document.read().root) }
    }

    pub fn get(self) -> Document {
        self.document.get()
    }

    pub fn with<T>(self, read: impl FnOnce(&Document) -> T) -> T {
        self.document.with(read)
    }

    /// The document, without following its changes.
    pub fn peek(self) -> Document {
        self.document.get_untracked()
    }

    pub fn network(self) -> Arc<Network> {
        self.network.get()
    }

    pub fn root(self) -> Option<NodeId> {
        self.root.get()
    }

    pub fn version(self) -> Version {
        self.history.read().present().clone()
    }

    /// The present version's lineage, without following its changes.
    pub fn lineage(self) -> u64 {
        self.history.read_untracked().present().lineage
    }

    pub fn can_undo(self) -> bool {
        self.history.read().can_undo()
    }

    pub fn can_redo(self) -> bool {
        self.history.read().can_redo()
    }

    /// Changes in a row with one `streak`, such as typing, are undone together.
    pub fn commit(self, version: Version, streak: Option<&'static str>) {
        self.history.write().commit(version, streak);
    }

    pub fn end_streak(self) {
        self.history.write().end_streak();
    }

    pub fn undo(self) {
        self.history.write().undo();
    }

    pub fn redo(self) {
        self.history.write().redo();
    }
}
