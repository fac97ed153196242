//! Traffic between two nodes: one packet, and the routers that steer it round a failure.

use std::sync::Arc;

use leptos::prelude::*;

use super::failed::Failed;
use super::routers::Routers;
use super::routing_table::RoutingTable;
use super::traffic::TrafficTabs;
use crate::math::network::NodeId;
use crate::math::routes::Coverage;
use crate::presentation::document::{Named, Traffic};
use crate::presentation::drawing::{SceneSpec, Target, View};
use crate::presentation::layout::Map;
use crate::presentation::lengths;
use crate::presentation::routing::{picture, story};
use crate::presentation::words::{Sentence, out_of, percent};
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::browser;
use crate::programs::ui::canvas::{Drags, Stage, canvas};
use crate::programs::ui::panels::{NodeChoice, RepairButton, Workspace};
use crate::programs::ui::widgets::{aside, button, facts, live, row, section, select, strip, switch, toggle};

#[component]
pub fn BetweenTwoNodes() -> impl IntoView {
    let app = use_app();
    let routers = Routers::new(app);
    let scene = app.main_scene(move || {
        let (positions, traffic) = (app.positions(), app.view.traffic());
        let coverage = (traffic == Traffic::LoopFree).then(|| routers.coverage()).flatten();
        let spec = match routers.question.get() {
            Some(question) => {
                picture(&question, &positions, traffic, routers.findings().as_deref(), coverage.as_deref())
            }
            None => SceneSpec::plain(&app.document.network(), &positions, None),
        };
        let is_on_map = app.view.view() == View::Map && traffic != Traffic::Directed;
        SceneSpec { view: if is_on_map { View::Map } else { View::Network }, land: app.land.get(), ..spec }
    });
    let say = move || match routers.question.get().zip(routers.findings()) {
        Some((question, findings)) => {
            story::tell(&question, app.view.traffic(), &findings, routers.coverage().as_deref())
        }
        None => app.runner.empty_state().unwrap_or_else(|| Sentence::new("Working out the routes…", "")),
    };
    // In the directed network the nodes are not in their own places, so they cannot be dragged.
    let canvas = switch(
        || app.view.traffic() == Traffic::Directed,
        move |is_directed| {
            let controls =
                (view_choice(app), (!is_directed).then(|| map_choice(app)), routers.routing.view()).into_any();
            let stage =
                Stage::new(scene, controls, move |spot| spot.target.into_iter().for_each(|it| tap(app, routers, it)));
            canvas(app, Stage { drags: if is_directed { Drags::Nothing } else { Drags::Move }, ..stage })
        },
    );
    let start_again = move || {
        app.view.set_ends([None, None]);
        app.view.repair_all();
        app.view.set_traffic(Traffic::Between);
        routers.choose(None);
    };
    let buttons = [
        view! { <TrafficTabs /> }.into_any(),
        view! { <RepairButton /> }.into_any(),
        button("New packet", start_again),
    ];
    let strip = strip(say, row(buttons));
    let end = move |(side, label): (usize, &'static str)| {
        let choose = move |node| {
            set_end(app, side, node);
            routers.choose(None);
        };
        view! { <NodeChoice label chosen=Signal::derive(move || app.view.ends()[side]) choose /> }.into_any()
    };
    let panel = (
        section("Packet", (row([(0, "From"), (1, "To")].map(end)), live(move || detour(routers)))),
        view! { <Failed /> },
        view! { <RoutingTable routers /> },
        section(
            "Routes with an alternate for their first link",
            (routers.covering.view(), live(move || routers.coverage().map(shares))),
        ),
        live(|| {
            Some(aside(format!(
                "Routers use the ears of RFC 7811, whichever algorithm is chosen, and the links' lengths as metrics: {}.",
                lengths::origin(&app.document.network())
            )))
        }),
    );
    view! { <Workspace class="fail between" canvas strip>{panel}</Workspace> }
}

fn view_choice(app: &'static App) -> AnyView {
    let entries = Traffic::ALL[1..].iter().map(|&(_, id, text)| ("", id.to_owned(), text.to_owned())).collect();
    let choose = |id: String| {
        app.view.set_traffic(Traffic::by_id(&id).unwrap_or(Traffic::Between));
        app.camera.fit();
        request_animation_frame(|| browser::focus(".controls select"));
    };
    select("Show", entries, || app.view.traffic().id().to_owned(), choose)
}

fn map_choice(app: &'static App) -> AnyView {
    let is_on = || app.view.view() == View::Map;
    let flip = move || {
        app.view.set_view(if untrack(is_on) { View::Network } else { View::Map });
        app.camera.fit();
    };
    switch(
        || Map::exists_for(&app.document.network()),
        move |has_map| has_map.then(|| toggle(View::Map.label(), Box::new(is_on), Box::new(flip))).into_any(),
    )
}

fn set_end(app: &'static App, side: usize, node: NodeId) {
    let mut ends = untrack(|| app.view.ends());
    // Choosing the other end sends the packet back.
    if ends[1 - side] == Some(node) {
        ends.reverse();
    }
    ends[side] = Some(node);
    app.view.set_ends(ends);
}

/// A click picks the packet's ends first. After that it fails a link, or a node on the packet's way. On any other
/// node it shows that router's table.
fn tap(app: &'static App, routers: Routers, target: Target) {
    let Some(node) = target.node() else {
        routers.choose(None);
        return app.view.toggle_failure(target);
    };
    let (ends, findings) = (app.view.ends(), routers.findings());
    let is_router = |end: NodeId| findings.as_ref().is_none_or(|findings| findings.order.contains(&end));
    let wanted =
        [0, 1].into_iter().find(|&side| !ends[side].is_some_and(is_router) || (side == 1 && ends[0] == ends[1]));
    let is_on_the_way = findings.as_ref().is_some_and(|findings| findings.passes(node));
    match (app.view.traffic(), wanted) {
        (Traffic::LoopFree, _) => routers.choose(Some(node)),
        (_, Some(side)) if !ends.contains(&Some(node)) => set_end(app, side, node),
        (traffic, _) if (traffic == Traffic::Between && is_on_the_way) || app.view.failures().nodes.contains(&node) => {
            routers.choose(None);
            app.view.toggle_failure(target);
        }
        _ => routers.choose(Some(node)),
    }
}

/// The way of a packet that was turned, and what its router would have done without ears.
fn detour(routers: Routers) -> Option<AnyView> {
    let (question, findings) = routers.question.get().zip(routers.findings())?;
    let trip = findings.trip.as_ref()?;
    let (way, without_ears) = story::detour(&question, trip).zip(story::loop_free_alternate(&question, trip))?;
    Some(aside(format!("{way} {without_ears}")))
}

fn shares(coverage: Arc<Coverage>) -> AnyView {
    let Coverage { tried, total, loop_free, ears, .. } = *coverage;
    let share = |part| format!("{} ({})", percent(part, tried), out_of(part, tried));
    let bridges = (ears < tried).then(|| aside("The routes that ears leave out start over a bridge."));
    let sample =
        (tried < total).then(|| aside(format!("From a random sample of routers: {} routes.", out_of(tried, total))));
    (facts(vec![("With ears (RFC 7811)", share(ears)), ("Loop-free (RFC 5286)", share(loop_free))]), bridges, sample)
        .into_any()
}
