//! Fail: break things, and see who is still served.

mod proposal;
mod survey;

use std::sync::Arc;

use leptos::prelude::*;

use super::app::{App, use_app};
use super::canvas::{Stage, canvas, view_controls};
use super::panels::{Chip, Chips, NodeChips, Recovery, RepairButton, WeakSpots, Workspace};
use super::widgets::{button, live, row, section, strip};
use crate::math::failure::{Failures, Service, Survival, one_per_ear};
use crate::math::network::NodeId;
use crate::math::trees::Colour;
use crate::presentation::drawing::{Notes, Scene, SceneSpec, Target, View};
use crate::presentation::lesson::verdict;
use crate::presentation::lesson::words::capital;

/// Long lists show this many entries.
const WINDOW: usize = 16;

#[component]
pub fn FailMode() -> impl IntoView {
    let app = use_app();
    let (survey, proposal) = (survey::Lab::new(app), proposal::Proposer::new(app));
    let scene = app.main_scene(move || {
        let notes = if app.view.view() == View::Network { Notes::None } else { Notes::All };
        SceneSpec { failures: Some(app.view.failures()), harm: survey.harm(), notes, ..app.spec(app.runner) }
    });
    let stage = Stage::new(scene, view_controls(app), |spot| {
        spot.target.into_iter().for_each(|target| app.view.toggle_failure(target))
    });
    let clicks = StoredValue::new(0);
    let turn = move || clicks.try_update_value(|clicks| std::mem::replace(clicks, *clicks + 1)).unwrap_or(0);
    let every_ear = move || {
        if let Some(run) = untrack(|| app.runner.run()) {
            app.view.set_failures(Failures::of_links(one_per_ear(&run.trees, turn() as u64)));
            app.view.set_survival(Survival::WithSwitching);
        }
    };
    let hurt = move || match untrack(|| survey.fatal_pair(turn())) {
        Ok(links) => app.view.set_failures(Failures::of_links(links)),
        Err(why) => app.notices.passing(why),
    };
    let buttons = [
        view! { <RepairButton /> }.into_any(),
        button("Fail one link in every ear", every_ear),
        button("Find a pair that hurts", hurt),
    ];
    let panel = (
        view! { <Recovery /> },
        live(move || service(app, &scene.read())),
        live(move || Some(failed(&scene.read().spec))),
        view! { <WeakSpots /> },
        proposal.view(),
        survey.view(),
    );
    let say = move || app.runner.empty_state().unwrap_or_else(|| verdict::survival(&scene.read()));
    let canvas = canvas(app, stage.highlights(move || proposal.highlights()));
    let strip = strip(say, row(buttons));
    view! { <Workspace class="fail" canvas strip>{panel}</Workspace> }.into_any()
}

fn service(app: &'static App, scene: &Arc<Scene>) -> Option<AnyView> {
    let (run, _) = scene.moment()?;
    let kinds = [
        (Service::Both, ""),
        (Service::Only(Colour::Blue), "blue"),
        (Service::Only(Colour::Red), "red"),
        (Service::Switched, "violet"),
        (Service::Lost, "weak"),
        (Service::CutOff, "weak"),
    ];
    let line = |(service, class): (Service, &'static str)| {
        let is_such = |&node: &NodeId| scene.service(node) == Some(service) && node != run.trees.root();
        let nodes: Vec<NodeId> = run.network.by_name().iter().copied().filter(is_such).collect();
        view! {
            <div>
                <dt>{capital(verdict::describe(service))}</dt>
                <dd><NodeChips network=run.network.clone() nodes class /></dd>
            </div>
        }
    };
    let shown =
        kinds.into_iter().filter(|kind| kind.0 != Service::Switched || app.view.survival() == Survival::WithSwitching);
    Some(section("Service", view! { <dl class="facts">{shown.map(line).collect_view()}</dl> }))
}

fn failed(spec: &SceneSpec) -> AnyView {
    let (network, failures) = (&spec.network, spec.failures.clone().unwrap_or_default());
    let links = failures.links.iter().map(|&link| (network.link_name(link), Target::Link(link)));
    let nodes = failures.nodes.iter().map(|&node| (network.name(node).to_owned(), Target::Node(node)));
    let shown = links.chain(nodes).take(WINDOW).map(|(text, target)| Chip { text, target, class: "removable" });
    let more = (failures.links.len() + failures.nodes.len()).saturating_sub(WINDOW);
    section(
        "Failed (click to repair)",
        view! { <Chips chips=shown.collect() left_out=[0, more] act=Some(|app, target| app.view.toggle_failure(target)) /> },
    )
}
