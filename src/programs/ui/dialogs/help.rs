//! The help sheet.

use leptos::prelude::*;

use crate::programs::ui::commands::{self, key_name};
use crate::programs::ui::widgets::{aside, facts, section};
use crate::programs::ui::{edit, learn, step};

const ON_THE_CANVAS: [(&str, &str); 6] = [
    ("Go to a node or link", "Tab"),
    ("Next or previous node", "] or ["),
    ("Next or previous link", ". or ,"),
    ("Click it", "Enter or Space"),
    ("Zoom", "+ or -, wheel, pinch"),
    ("Point with a finger", "press and hold"),
];

#[component]
pub fn Help() -> impl IntoView {
    let set = |(title, commands): (&str, &[&commands::Command])| {
        let keys = |keys: &[&str]| keys.iter().map(|key| key_name(key)).collect::<Vec<_>>().join(" or ");
        section(title, facts(commands.iter().map(|command| (command.label, keys(command.keys))).collect()))
    };
    let sets = [
        ("Everywhere", commands::COMMANDS),
        ("Step", step::COMMANDS),
        ("Edit", edit::COMMANDS),
        ("Learn", learn::COMMANDS),
    ];
    let canvas = section("On the canvas", facts(ON_THE_CANVAS.map(|(what, keys)| (what, keys.to_owned())).into()));
    let credit = "The algorithms are from “Faster Algorithms for Constructing Recovery Trees Enhancing QoP and QoS”, by Zhang, Xue, Tang and Thulasiraman. \
                  Nothing that you open or draw leaves your browser. On a Mac, read Command for Ctrl.";
    view! {
        <p>
            "Earmark builds a blue and a red tree from one root, so that no single failure cuts a node off from both. New here? Start with Learn."
        </p>
        <div class="columns">{canvas}{sets.map(set)}</div>
        {aside(credit)}
    }
    .into_any()
}
