//! Traffic from the root: break things, and see who is still served.

use std::sync::Arc;

use leptos::prelude::*;

use super::failed::Failed;
use super::traffic::TrafficTabs;
use super::{proposal, survey};
use crate::math::failure::{Failures, Lengthening, Service, Survival, one_per_ear};
use crate::math::network::NodeId;
use crate::math::trees::Colour;
use crate::presentation::drawing::{Notes, Scene, SceneSpec, View};
use crate::presentation::lengths;
use crate::presentation::lesson::verdict;
use crate::presentation::words::{Sentence, capital};
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::canvas::{Stage, canvas, view_controls};
use crate::programs::ui::panels::{NodeChips, Recovery, RepairButton, WeakSpots, Workspace};
use crate::programs::ui::widgets::{button, live, row, section, strip};

#[component]
pub fn FromRoot() -> impl IntoView {
    let app = use_app();
    let (survey, proposal) = (survey::Lab::new(app), proposal::Proposer::new(app));
    let scene = app.main_scene(move || {
        let notes = if matches!(app.view.view(), View::Network | View::Map) { Notes::None } else { Notes::All };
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
        view! { <TrafficTabs /> }.into_any(),
        view! { <RepairButton /> }.into_any(),
        button("Fail one link in every ear", every_ear),
        button("Find a pair that hurts", hurt),
    ];
    let panel = (
        view! { <Recovery /> },
        live(move || service(app, &scene.read())),
        view! { <Failed /> },
        view! { <WeakSpots /> },
        proposal.view(),
        survey.view(),
    );
    let say = move || app.runner.empty_state().unwrap_or_else(|| told(app, &scene.read()));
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

/// Who is still served, and how much longer their routes have become.
fn told(app: &'static App, scene: &Scene) -> Sentence {
    let mut sentence = verdict::survival(scene);
    if let (Some((run, _)), Some(outcome)) = (scene.moment(), &scene.outcome)
        && let Some(lengthening) = Lengthening::of(&run.network, &run.trees, outcome, app.view.survival())
    {
        sentence.rest += &format!(" {}", lengths::lengthening(&run.network, lengthening));
    }
    sentence
}
