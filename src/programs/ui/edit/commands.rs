//! The editor's commands. With them a network can be drawn by keyboard alone.

use leptos::prelude::*;

use crate::math::network::{NodeId, Point};
use crate::presentation::document::{Edit, Tool};
use crate::presentation::drawing::Target;
use crate::programs::ui::app::App;
use crate::programs::ui::browser;
use crate::programs::ui::commands::Command;
use crate::programs::ui::widgets::code;

/// How far an arrow key moves a node, in the layout's units.
const NUDGE: f64 = 15.0;

/// What has the keyboard's focus on the canvas.
fn focused(app: &'static App) -> Option<Target> {
    let active = document().active_element()?.get_attribute("data-target")?;
    app.pointer.pointed().filter(|&target| code(target) == active)
}

/// What a command acts on: the selection, or else what has the focus.
fn subjects(app: &'static App) -> Vec<Target> {
    let selection = app.editor.get().selection;
    if selection.is_empty() { focused(app).into_iter().collect() } else { selection }
}

fn nodes(app: &'static App) -> Vec<NodeId> {
    subjects(app).into_iter().filter_map(Target::node).collect()
}

fn nudge(app: &'static App, x: f64, y: f64) {
    app.edit_in_streak(Edit::Move(nodes(app), Point::new(x, y) * NUDGE), Some("nudging"));
}

static ADD_NODE: Command = Command::new("Add node", &["N"], |app| {
    let edit = app.editor.get().new_node(&app.document.get());
    if app.edit(edit) {
        app.camera.fit();
        let selector = format!(
            ".surface [data-target={}]",
            code(Target::Node(NodeId::new(app.document.network().node_count() - 1)))
        );
        let is_on_button = document().active_element().is_some_and(|active| active.tag_name() == "BUTTON");
        request_animation_frame(move || _ = (!is_on_button).then(|| browser::focus(&selector)));
    }
});
static LINK: Command = Command::new("Link selected", &["L"], |app| {
    let links = nodes(app).array_windows().copied().collect();
    app.edit(Edit::AddLinks(links));
    app.editor.deselect();
})
.when(|app| app.editor.get().nodes().len() >= 2, "Select two nodes or more, and then link them.");
static RENAME: Command = Command::new("Rename", &["F2"], |app| app.editor.type_into(subjects(app).pop()))
    .when(|app| matches!(subjects(app)[..], [Target::Node(_)]), "Select one node first.");
static BANDWIDTH: Command =
    Command::new("Set bandwidth", &["B", "F2"], |app| app.editor.type_into(subjects(app).pop()))
        .when(|app| matches!(subjects(app)[..], [Target::Link(_)]), "Select one link first.");
static ROOT: Command =
    Command::new("Make root", &["R"], |app| _ = nodes(app).pop().map(|node| app.edit(Edit::SetRoot(node))))
        .when(|app| nodes(app).len() == 1, "Select one node first.");
static DELETE: Command =
    Command::new("Delete", &["Delete", "Backspace"], |app| _ = app.edit(Edit::Delete(subjects(app))))
        .when(|app| !subjects(app).is_empty(), "Select a node or a link first.");
static SELECT_ALL: Command = Command::new("Select all", &["Ctrl+A"], |app| {
    let document = app.document.get();
    app.editor.select_all(&document);
});
static LEFT: Command =
    Command::new("Move left", &["ArrowLeft"], |app| nudge(app, -1.0, 0.0)).when(has_nodes, "Select a node first.");
static RIGHT: Command =
    Command::new("Move right", &["ArrowRight"], |app| nudge(app, 1.0, 0.0)).when(has_nodes, "Select a node first.");
static UP: Command =
    Command::new("Move up", &["ArrowUp"], |app| nudge(app, 0.0, -1.0)).when(has_nodes, "Select a node first.");
static DOWN: Command =
    Command::new("Move down", &["ArrowDown"], |app| nudge(app, 0.0, 1.0)).when(has_nodes, "Select a node first.");
static DRAW: Command = Command::new("Draw tool", &["D"], |app| app.editor.set_tool(Tool::Draw));
static SELECT: Command = Command::new("Select tool", &["V"], |app| app.editor.set_tool(Tool::Select));
static ERASE: Command = Command::new("Erase tool", &["E"], |app| app.editor.set_tool(Tool::Erase));

fn has_nodes(app: &'static App) -> bool {
    !nodes(app).is_empty()
}

pub const ON_THE_STRIP: &[&Command] = &[&ADD_NODE, &LINK, &RENAME, &BANDWIDTH, &ROOT, &DELETE];
pub const COMMANDS: &[&Command] = &[
    &ADD_NODE,
    &LINK,
    &RENAME,
    &BANDWIDTH,
    &ROOT,
    &DELETE,
    &SELECT_ALL,
    &LEFT,
    &RIGHT,
    &UP,
    &DOWN,
    &DRAW,
    &SELECT,
    &ERASE,
];
