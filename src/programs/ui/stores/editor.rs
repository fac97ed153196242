//! The editor's tool, selection and gesture, and what is being typed in place.

use leptos::prelude::*;

use crate::presentation::document::{Document, Edit, Editor, Spot, Tool};
use crate::presentation::drawing::Target;

/// The methods that take a [`Spot`] are those of [`Editor`].
#[derive(Clone, Copy, Default)]
pub struct EditorStore {
    editor: RwSignal<Editor>,
    typing: RwSignal<Option<Target>>,
}

impl EditorStore {
    pub fn get(self) -> Editor {
        self.editor.get()
    }

    pub fn with<T>(self, read: impl FnOnce(&Editor) -> T) -> T {
        self.editor.with(read)
    }

    /// The node or link whose name or bandwidth is being typed on the canvas.
    pub fn typing(self) -> Option<Target> {
        self.typing.get()
    }

    pub fn type_into(self, target: Option<Target>) {
        self.typing.set(target);
    }

    pub fn set_tool(self, tool: Tool) {
        self.editor.write().tool = tool;
    }

    pub fn tap(self, spot: Spot) -> Option<Edit> {
        self.editor.write().tap(spot)
    }

    pub fn grab(self, spot: Spot) -> bool {
        self.editor.write().grab(spot)
    }

    pub fn grab_node(self, spot: Spot) -> bool {
        self.editor.write().grab_node(spot)
    }

    pub fn drag(self, spot: Spot) {
        self.editor.write().drag(spot);
    }

    pub fn release(self, document: &Document) -> Option<Edit> {
        self.editor.write().release(document)
    }

    /// Drops the gesture, and says whether there was one.
    pub fn abort(self) -> bool {
        self.editor.write().abort()
    }

    pub fn select_all(self, document: &Document) {
        self.editor.write().select(document, |_| true);
    }

    pub fn deselect(self) {
        self.editor.write().selection.clear();
    }

    /// Lets go of every node and link, and keeps the tool.
    pub fn reset(self) {
        self.editor.update(|editor| *editor = Editor::with(editor.tool));
        self.typing.set(None);
    }
}
