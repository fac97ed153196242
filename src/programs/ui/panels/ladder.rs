//! The voltage ladder. Short names go inside nested intervals; long ones get a row each.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::search::Protection;
use crate::presentation::drawing::ladder::{Ladder, Rung};
use crate::presentation::drawing::{Scene, Target, shortened, text_width};
use crate::presentation::words::count;
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{aside, code};

const WIDTH: u32 = 360;
const ROW: u32 = 19;
const MOST_RUNGS: usize = 14;

#[component]
pub fn VoltageLadder(scene: Arc<Scene>) -> impl IntoView {
    let app = use_app();
    let (network, Ladder { rungs, columns, left_out }) = (&scene.spec.network, Ladder::of(&scene, MOST_RUNGS));
    let is_nested = rungs.iter().all(|rung| {
        let name = network.name(rung.node);
        name.len() <= 2 && text_width(name, 12.0) + 10.0 <= f64::from(2 * WIDTH / (2 * MOST_RUNGS as u32))
    });
    let has_intervals = scene.moment().is_some_and(|(run, _)| run.trees.protection() == Protection::Links);
    let margin = if is_nested { 0 } else { 130 };
    let x = |column: u32| margin + (WIDTH - margin) * column / columns.max(1);
    let row = |place: usize, rung: &Rung| if is_nested { rung.row } else { place as u32 };
    let height = ROW * rungs.iter().enumerate().map(|(place, rung)| row(place, rung) + 1).max().unwrap_or(1);
    let draw = |(place, rung): (usize, &Rung)| {
        let (left, right, top) = (x(rung.columns.start) + 1, x(rung.columns.end) - 1, row(place, rung) * ROW);
        let (target, is_new) = (Target::Node(rung.node), rung.is_new);
        let end = |at: u32| (has_intervals || rung.columns.len() > 1).then(|| format!("M{at} {top}v{}", ROW - 2));
        let (text_x, anchor) = if is_nested { ((left + right) / 2, "middle") } else { (margin - 6, "end") };
        view! {
            <g
                data-target=code(target)
                class=move || if app.pointer.pointed() == Some(target) { "lit" } else if is_new { "now" } else { "" }
            >
                <rect x=left y=top width=right - left height=ROW - 2 rx="2"></rect>
                <path class="blue" d=end(left + 1)></path>
                <path class="red" d=end(right - 1)></path>
                <text x=text_x y=top + 13 text-anchor=anchor>
                    {shortened(network.name(rung.node), 18)}
                </text>
            </g>
        }
    };
    let order: Vec<&str> = rungs.iter().map(|rung| network.name(rung.node)).collect();
    let drawing = view! {
        <svg class="ladder" role="img" aria-label=order.join(", ") viewBox=format!("0 0 {WIDTH} {height}")>
            {rungs.iter().enumerate().map(draw).collect_view()}
        </svg>
    };
    (
        drawing,
        (left_out > 0).then(|| aside(format!("Around the latest ear; {} not shown.", count(left_out, "other node")))),
    )
        .into_any()
}
