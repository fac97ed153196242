//! Fail: break things, and see who is still served.

mod proposal;
mod survey;

use std::sync::Arc;

use leptos::prelude::*;

use super::App;
use super::canvas::{self, Stage, canvas};
use super::notice::Notice;
use super::widgets::{Chip, aside, button, chips, live, row, section, strip, tabs, workspace};
use crate::math::failure::{Failures, Service, Survival, one_per_ear};
use crate::math::network::NodeId;
use crate::math::trees::Colour;
use crate::presentation::drawing::{Notes, Scene, SceneSpec, Target, View};
use crate::presentation::lesson::verdict;
use crate::presentation::lesson::words::{capital, number};
use crate::presentation::playback::Run;

/// Long lists show this many entries.
const WINDOW: usize = 16;

pub fn mode(app: &'static App) -> AnyView {
    let (survey, proposal) = (survey::Lab::new(app), proposal::Proposer::new(app));
    let scene = canvas::scene(move || {
        let notes = if app.view.get() == View::Network { Notes::None } else { Notes::All };
        SceneSpec { failures: Some(app.failures.get()), harm: survey.harm(), notes, ..app.spec(app.runner) }
    });
    let stage = Stage::new(scene, canvas::view_controls(app), |spot| {
        spot.target.into_iter().for_each(|target| app.toggle_failure(target))
    });
    let clicks = StoredValue::new(0);
    let turn = move || clicks.try_update_value(|clicks| std::mem::replace(clicks, *clicks + 1)).unwrap_or(0);
    let every_ear = move || {
        if let Some(run) = untrack(|| app.runner.run()) {
            app.failures.set(Failures::of_links(one_per_ear(&run.trees, turn() as u64)));
            app.survival.set(Survival::WithSwitching);
        }
    };
    let hurt = move || match untrack(|| survey.fatal_pair(turn())) {
        Ok(links) => app.failures.set(Failures::of_links(links)),
        Err(why) => app.notice.set(Some(Notice::passing(why))),
    };
    let buttons =
        [repair_button(app), button("Fail one link in every ear", every_ear), button("Find a pair that hurts", hurt)];
    let panel = (
        recovery(app),
        live(move || service(app, &scene.read())),
        live(move || Some(failed(app, &scene.read().spec))),
        live(move || weak_spots(app, &*app.runner.run()?)),
        proposal.view(),
        survey.view(),
    );
    let say = move || app.runner.empty_state().unwrap_or_else(|| verdict::survival(&scene.read()));
    workspace("fail", canvas(app, stage.highlights(move || proposal.highlights())), strip(say, row(buttons)), panel)
}

pub fn repair_button(app: &'static App) -> AnyView {
    button("Repair all", || app.failures.set(Failures::default()))
}

pub fn recovery(app: &'static App) -> AnyView {
    let meaning = || match app.survival.get() {
        Survival::WithSwitching => "A node survives if intact arcs lead to it, changing colour at any node on the way.",
        Survival::EndToEnd => "A node survives only if its whole blue route, or its whole red route, is intact.",
    };
    section(
        "Recovery",
        (
            tabs("What counts as surviving", || app.survival.get(), |survival| app.survival.set(survival)),
            live(move || Some(aside(meaning()))),
        ),
    )
}

fn node_chips(app: &'static App, run: &Run, nodes: &[NodeId], class: &'static str) -> AnyView {
    let chip = |&node: &NodeId| Chip { text: run.network.name(node).to_owned(), target: Target::Node(node), class };
    let most =
        if nodes.iter().take(WINDOW).all(|&node| run.network.name(node).len() <= 4) { WINDOW } else { WINDOW / 3 };
    chips(app, nodes.iter().take(most).map(chip).collect(), [0, nodes.len().saturating_sub(most)], None)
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
                <dd>{node_chips(app, run, &nodes, class)}</dd>
            </div>
        }
    };
    let shown =
        kinds.into_iter().filter(|kind| kind.0 != Service::Switched || app.survival.get() == Survival::WithSwitching);
    Some(section("Service", view! { <dl class="facts">{shown.map(line).collect_view()}</dl> }))
}

fn failed(app: &'static App, spec: &SceneSpec) -> AnyView {
    let (network, failures) = (&spec.network, spec.failures.clone().unwrap_or_default());
    let links = failures.links.iter().map(|&link| (network.link_name(link), Target::Link(link)));
    let nodes = failures.nodes.iter().map(|&node| (network.name(node).to_owned(), Target::Node(node)));
    let shown = links.chain(nodes).take(WINDOW).map(|(text, target)| Chip { text, target, class: "removable" });
    let more = (failures.links.len() + failures.nodes.len()).saturating_sub(WINDOW);
    section(
        "Failed (click to repair)",
        chips(app, shown.collect(), [0, more], Some(|app, target| app.toggle_failure(target))),
    )
}

/// The bridges, cut nodes and unreachable nodes, if there are any.
pub fn weak_spots(app: &'static App, run: &Run) -> Option<AnyView> {
    let (bridges, cuts, far) = (run.trees.bridges(), run.trees.cut_nodes(), run.trees.unreachable());
    let bridge = |&link| Chip { text: run.network.link_name(link), target: Target::Link(link), class: "weak" };
    let lists = [
        (
            "Bridges",
            "Links with no way round.",
            bridges.len(),
            chips(app, bridges.iter().take(6).map(bridge).collect(), [0, bridges.len().saturating_sub(6)], None),
        ),
        ("Cut nodes", "Nodes with no way round.", cuts.len(), node_chips(app, run, cuts, "weak")),
        ("Out of reach", "No route from the root.", far.len(), node_chips(app, run, far, "")),
    ];
    let line = |(name, why, count, list): (&str, &'static str, usize, AnyView)| {
        view! {
            <div>
                <dt>{format!("{name}: {}", number(count))}<small>{why}</small></dt>
                <dd>{list}</dd>
            </div>
        }
    };
    let lines: Vec<_> = lists.into_iter().filter(|list| list.2 > 0).map(line).collect();
    (!lines.is_empty()).then(|| section("What no trees can protect", view! { <dl class="facts">{lines}</dl> }))
}
