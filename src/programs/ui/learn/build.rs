//! Build it yourself: the user clicks out the ears. They are part of the document, so they are undone and shared with it.

use std::sync::Arc;

use leptos::prelude::*;

use super::back::back_to_menu;
use super::exercise::feedback;
use super::rivals::Rivals;
use crate::math::network::NodeId;
use crate::math::search::Protection;
use crate::math::trace::Event;
use crate::presentation::document::{Edit, Mode, Named};
use crate::presentation::drawing::{Notes, Paint, Scene, SceneSpec, Target, View};
use crate::presentation::lesson::{Feedback, Trail, counts, judge_blue_end};
use crate::presentation::playback::{OwnEar, OwnEars, Run};
use crate::presentation::words;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::canvas::{Stage, canvas};
use crate::programs::ui::commands::{COPY_LINK, CommandButton};
use crate::programs::ui::panels::{AgainstBounds, EarList, Totals, VoltageLadder, Workspace};
use crate::programs::ui::widgets::{aside, button, live, main_button, row, section, switch, tabs};

const RULES: &str = "An ear starts on a built node, goes through new nodes or none, and ends on a built node. Open ears protect nodes as well as links; \
                     a closed one is then refused unless a cut node leaves no choice. Bridges join by themselves.";

/// Who gives the ears their blue and red.
#[derive(Clone, Copy, PartialEq)]
enum Colouring {
    Nobody,
    Page,
    Learner,
}

impl Named for Colouring {
    const ALL: &'static [(Self, &str, &str)] = &[
        (Self::Nobody, "none", "Ears alone"),
        (Self::Page, "page", "Colour for me"),
        (Self::Learner, "learner", "I choose the colours"),
    ];
}

#[derive(Clone, Copy)]
struct Building {
    app: &'static App,
    run: Memo<Option<Arc<Run>>>,
    trail: RwSignal<Trail>,
    said: RwSignal<Option<Feedback>>,
    colouring: RwSignal<Colouring>,
    /// The number of ears there were when the learner was asked to colour the last.
    asked_at: RwSignal<Option<usize>>,
}

impl Building {
    fn new(app: &'static App) -> Self {
        let ears = Memo::new(|_| app.document.get().own.clone());
        let run = Memo::new(move |_| Some(ears.read().run(&app.document.network(), app.document.root()?, None)));
        let (trail, said, asked_at) = Default::default();
        let building = Self { app, run, trail, said, colouring: RwSignal::new(Colouring::Nobody), asked_at };
        Effect::new(move |_| {
            run.with(|_| ());
            trail.set(Trail::default());
        });
        building
    }

    /// The ears that hold: an edit of the network may have spoilt later ones.
    fn own(self) -> OwnEars {
        let mut own = (*self.app.document.peek().own).clone();
        own.ears.truncate(self.run.get_untracked().map_or(0, |run| run.ear_steps.len()));
        own
    }

    /// While the last ear waits for its colours: the step at which it is found, and its two ends.
    fn question(self) -> Option<(usize, [NodeId; 2])> {
        let run = self.run.get().filter(|_| self.colouring.get() == Colouring::Learner)?;
        let step = run.ear_steps.last().filter(|_| self.asked_at.get() == Some(run.ear_steps.len()))? - 1;
        let Event::Found { ear, .. } = run.trace.event(step) else { return None };
        let ear = run.trees.ear(ear as usize);
        (!ear.is_closed()).then(|| (step, [ear.blue_end().min(ear.red_end()), ear.blue_end().max(ear.red_end())]))
    }

    fn spec(self) -> SceneSpec {
        let step = self.question().map_or(usize::MAX, |(step, _)| step);
        let (paint, notes) = match self.colouring.get() {
            Colouring::Nobody => (Paint::Ears, Notes::None),
            _ => (Paint::Both, Notes::All),
        };
        let spec = self.app.spec(self.app.runner);
        SceneSpec { run: self.run.get(), bandwidths: false, view: View::Network, step, paint, notes, ..spec }
    }

    fn add(self, ear: OwnEar) {
        let mut own = self.own();
        let path = words::path(&self.app.document.peek().network, &ear.nodes);
        let closed_at =
            ear.nodes.first().copied().filter(|node| ear.nodes.last() == Some(node) && !own.ears.is_empty());
        own.ears.push(ear);
        let said = format!("{path} is ear {}.", own.ears.len());
        self.said.set(Some(match closed_at.filter(|_| own.protection == Protection::Nodes) {
            Some(node) => Feedback::Progress(format!(
                "{said} It is closed, and had to be: {} is a cut node, so this network has no open ear decomposition.",
                self.app.document.peek().network.name(node)
            )),
            None => Feedback::Right(said),
        }));
        self.asked_at.set((self.colouring.get_untracked() == Colouring::Learner).then_some(own.ears.len()));
        self.app.edit(Edit::SetOwn(own));
    }

    fn tap(self, scene: &Scene, target: Target) {
        let Some(run) = self.run.get_untracked() else { return };
        if untrack(|| self.question()).is_some() {
            let Some(judged) = target.node().and_then(|node| judge_blue_end(scene, node)) else { return };
            self.asked_at.update(|asked_at| *asked_at = asked_at.filter(|_| judged.is_err()));
            self.said.set(Some(judged.map_or_else(Feedback::Wrong, Feedback::Right)));
        } else if run.ear_steps.len() < run.ears_in_all() {
            let tapped = run.on_ground(usize::MAX, |ground| self.trail.write().tap(ground, target));
            self.said.set(tapped.clone().err().map(Feedback::Wrong));
            tapped.into_iter().flatten().for_each(|ear| self.add(ear));
        }
    }

    fn add_any(self) {
        let ear = self.run.get_untracked().and_then(|run| run.on_ground(usize::MAX, |ground| ground.any_ear()));
        ear.into_iter().for_each(|ear| self.add(ear));
    }

    fn replace(self, own: OwnEars) {
        self.said.set(None);
        self.asked_at.set(None);
        self.app.edit(Edit::SetOwn(own));
    }

    fn undo(self) {
        let mut own = self.own();
        if !self.trail.read_untracked().is_empty() {
            self.trail.write().back();
        } else if own.ears.pop().is_some() {
            self.replace(own);
        } else {
            self.said.set(Some(Feedback::Progress("There is no ear to take back.".to_owned())));
        }
    }

    fn ask(self) -> String {
        match self.run.get() {
            None => "Choose or draw a network first.".to_owned(),
            Some(_) if self.question().is_some() => "From which end does blue enter the new ear?".to_owned(),
            Some(run) if run.ear_steps.len() == run.ears_in_all() => {
                let links = if run.trees.bridges().is_empty() { "Every link" } else { "Every link but the bridges" };
                let kind = if run.decomposition.is_open() { "open" } else { "not open" };
                format!("{links} is in an ear: {}. The decomposition is {kind}.", counts::ears(&run))
            }
            Some(run) if run.is_complete() && self.trail.read().is_empty() => {
                "Every node is built. Each link that is left is an ear by itself: click it.".to_owned()
            }
            Some(run) => self.trail.read().prompt(&run.network),
        }
    }
}

#[component]
pub fn Build() -> impl IntoView {
    let app = use_app();
    let building = Building::new(app);
    let Building { run, trail, said, colouring, .. } = building;
    let scene = app.main_scene(move || building.spec());
    let has_trees = Memo::new(move |_| run.get().is_some_and(|run| run.is_complete()) && building.question().is_none());
    let is_coloured = move || colouring.get() != Colouring::Nobody;

    let controls = tabs("Colours", move || colouring.get(), move |chosen| colouring.set(chosen));
    let stage = Stage::new(scene, controls, move |spot| {
        spot.target.into_iter().for_each(|target| building.tap(&scene.get_untracked(), target))
    });
    let highlights = move || if building.question().is_some() { scene.read().now() } else { trail.read().highlights() };
    let stage = Stage { reveals: has_trees.into(), ..stage.highlights(highlights) };
    let strip = view! {
        <div class="strip">
            <p class="ask" role="status">{move || building.ask()}</p>
            {feedback(move || said.get())}
            {buttons(building, scene, has_trees)}
        </div>
    };
    let kind = |protection: Protection, label| {
        let is_on = move || (app.document.get().own.protection == protection).to_string();
        let choose =
            move |_| _ = (building.own().protection != protection).then(|| building.replace(OwnEars::none(protection)));
        view! { <button type="button" aria-pressed=is_on title="Changing this starts again" on:click=choose>{label}</button> }
    };
    let kinds = view! {
        <div class="tabs" role="group" aria-label="Kind of ears">
            {kind(Protection::Links, "Any ears")}{kind(Protection::Nodes, "Open ears only")}
        </div>
    };
    let ladder = live(move || {
        let scene = Some(scene.get())
            .filter(|scene| is_coloured() && scene.moment().is_some_and(|(_, state)| state.joined > 1))?;
        Some(section("Voltages, high to low", view! { <VoltageLadder scene /> }))
    });
    view! {
        <Workspace class="build" canvas=canvas(app, stage) strip=strip.into_any()>
            {row([back_to_menu(app)])}
            {section("Build it yourself", (kinds, aside(RULES)))}
            <EarList scene />
            {ladder}
            {switch(is_coloured, move |is_coloured| view! { <Totals scene ears_alone={!is_coloured} /> }.into_any())}
            <Show when=move || has_trees.get()>
                <AgainstBounds run=move || run.get() />
                <Rivals score=move || run.get().map(|run| [run.trees.qop(), run.trees.cost()]) />
            </Show>
        </Workspace>
    }
}

fn buttons(building: Building, scene: Memo<Arc<Scene>>, has_trees: Memo<bool>) -> AnyView {
    let Building { app, run, .. } = building;
    let has_more = move || run.get().is_some_and(|run| run.ear_steps.len() < run.ears_in_all());
    let next = switch(
        move || (building.question(), has_more()),
        move |(question, has_more)| match question {
            Some((_, ends)) => {
                let choice = |end| {
                    let label = format!("Blue from {}", app.document.peek().network.name(end));
                    button(label, move || building.tap(&scene.get_untracked(), Target::Node(end)))
                };
                ends.map(choice).into_any()
            }
            None => has_more.then(|| button("Add an ear for me", move || building.add_any())).into_any(),
        },
    );
    let try_failures = move || {
        app.edit(Edit::SetOwn(building.own()));
        app.switch_to(Mode::Fail);
    };
    view! {
        <div class="row">
            {next}
            {button("Undo", move || building.undo())}
            {button("Start again", move || building.replace(OwnEars::none(building.own().protection)))}
            <Show when=move || has_trees.get()>{main_button("Try failures", try_failures)}</Show>
            <CommandButton command=&COPY_LINK />
        </div>
    }
    .into_any()
}
