//! Build it yourself: the user clicks out the ears. They are part of the document, so they are undone and shared with it.

use leptos::prelude::*;

use super::back::back_to_menu;
use super::exercise::feedback;
use crate::math::algorithms::Algorithm;
use crate::presentation::document::{Edit, Mode};
use crate::presentation::drawing::{SceneSpec, Target};
use crate::presentation::lesson::words::{self, count, number, out_of};
use crate::presentation::lesson::{Feedback, Trail};
use crate::presentation::playback::{OwnEar, OwnEars};
use crate::programs::ui::app::App;
use crate::programs::ui::canvas::{Stage, canvas, view_controls};
use crate::programs::ui::commands::{COPY_LINK, CommandButton};
use crate::programs::ui::panels::{AgainstBounds, Workspace, compare_all};
use crate::programs::ui::widgets::{aside, button, facts, live, main_button, row, section, switch, table, tabs};

pub fn page(app: &'static App) -> AnyView {
    let own = || (*app.document.peek().own).clone();
    let ears = Memo::new(|_| app.document.get().own.clone());
    let run = Memo::new(move |_| Some(ears.read().run(&app.document.network(), app.document.root()?, None)));
    let (trail, said) = (RwSignal::new(Trail::default()), RwSignal::new(None));
    Effect::new(move |_| {
        run.with(|_| ());
        trail.set(Trail::default());
    });
    let is_complete = Memo::new(move |_| run.get().is_none_or(|run| run.is_complete()));

    let add = move |ear: OwnEar| {
        let Some(run) = run.get_untracked() else { return };
        said.set(Some(Feedback::Right(format!(
            "{} is ear {}.",
            words::path(&run.network, &ear.nodes),
            run.trees.qop() + 1
        ))));
        let mut own = own();
        own.ears.truncate(run.trees.qop());
        own.ears.push(ear);
        app.edit(Edit::SetOwn(own));
    };
    let tap = move |target: Target| {
        let Some(run) = run.get().filter(|run| !run.is_complete()) else { return };
        let tapped = run.on_ground(usize::MAX, |ground| trail.write().tap(ground, target));
        said.set(tapped.clone().err().map(Feedback::Wrong));
        tapped.ok().flatten().into_iter().for_each(add);
    };
    let hint = move || {
        run.get_untracked()
            .and_then(|run| run.on_ground(usize::MAX, |ground| ground.any_ear()))
            .into_iter()
            .for_each(add)
    };
    let change = move |own: OwnEars| {
        said.set(None);
        app.edit(Edit::SetOwn(own));
    };
    let undo = move || match trail.read_untracked().is_empty() {
        true => change(OwnEars {
            ears: own().ears.split_last().map(|(_, rest)| rest.to_vec()).unwrap_or_default(),
            ..own()
        }),
        false => request_animation_frame(move || trail.write().back()),
    };

    let scene = app.main_scene(move || {
        let spec = app.spec(app.runner);
        SceneSpec { run: run.get(), bandwidths: false, ..spec }
    });
    let stage = Stage::new(scene, view_controls(app), move |spot| spot.target.into_iter().for_each(tap));
    let ask = move || match run.get() {
        None => "Choose or draw a network first.".to_owned(),
        Some(run) if run.is_complete() => format!(
            "Every node is on the trees: {} on {}.",
            count(run.trees.qop(), "ear"),
            count(run.trees.cost(), "link")
        ),
        Some(run) => trail.read().prompt(&run.network),
    };
    let onward = switch(
        move || is_complete.get(),
        move |is_complete| match is_complete {
            true => main_button("Try failures", move || {
                app.edit(Edit::SetOwn(own()));
                app.switch_to(Mode::Fail);
            }),
            false => button("Add an ear for me", hint),
        },
    );
    let buttons = row([
        button("Undo", undo),
        button("Start again", move || change(OwnEars::none(own().protection))),
        onward,
        view! { <CommandButton command=&COPY_LINK /> }.into_any(),
    ]);
    let strip = view! {
        <div class="strip">
            <p class="ask" role="status">
                {ask}
            </p>
            {feedback(move || said.get())}
            {buttons}
        </div>
    };

    let rules = "An ear starts on the trees, goes through new nodes, and ends on the trees. To protect nodes it must end somewhere else, wherever it can. \
                 Bridges join by themselves. Changing the protection starts again.";
    let protection = tabs(
        "Protection",
        move || ears.read().protection,
        move |protection| _ = (protection != own().protection).then(|| change(OwnEars::none(protection))),
    );
    let totals = live(move || {
        let run = run.get()?;
        let rows = vec![
            ("Nodes on the trees", out_of(run.trees.ladder().len(), run.network.node_count())),
            ("Ears (quality of protection)", number(run.trees.qop())),
            ("Links used (cost)", number(run.trees.cost())),
        ];
        Some(facts(rows))
    });
    let rivals = switch(
        move || is_complete.get(),
        move |is_complete| {
            is_complete
                .then(|| rivals(app, move || run.get().map(|run| [run.trees.qop(), run.trees.cost()])))
                .into_any()
        },
    );
    let panel = (
        row([back_to_menu(app)]),
        section("Build it yourself", (protection, aside(rules))),
        section("Your score", (totals, view! { <AgainstBounds run=move || run.get() /> })),
        rivals,
    );
    let stage = Stage { reveals: is_complete.into(), ..stage.highlights(move || trail.read().highlights()) };
    let canvas = canvas(app, stage);
    let strip = strip.into_any();
    view! { <Workspace class="build" canvas strip>{panel}</Workspace> }.into_any()
}

/// The user's ears and cost beside those of the algorithms that protect the same.
fn rivals(app: &'static App, score: impl Fn() -> Option<[usize; 2]> + Send + Sync + 'static) -> AnyView {
    let (watch, rows) = compare_all(app);
    let table = live(move || {
        let protection = app.document.get().own.protection;
        let line = |name: String, [qop, cost]: [usize; 2]| vec![name, number(qop), number(cost)];
        let rival = |row: &crate::programs::jobs::Row| {
            let algorithm =
                Algorithm::by_id(&row.algorithm).filter(|algorithm| algorithm.protection() == protection)?;
            Some(line(algorithm.name.to_owned(), [row.qop, row.cost]))
        };
        let lines = [line("You".to_owned(), score()?)]
            .into_iter()
            .chain(rows.get().iter().filter_map(rival).collect::<Vec<_>>())
            .collect();
        Some(table("Scores", &["Who", "Ears", "Cost"], lines))
    });
    section("Beside the algorithms", (watch.view(), table))
}
