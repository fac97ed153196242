//! The page's state. There is one `App`, and it lives as long as the page.

use std::sync::Arc;

use leptos::prelude::*;

use super::commands::Command;
use super::dialogs::Dialog;
use super::files::Source;
use super::notice::Notice;
use super::work::{JobSlot, Method, Runner};
use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Survival};
use crate::math::network::{Network, NodeId, Point};
use crate::presentation::document::{
    DisplayMode, Document, Edit, Editor, History, LearnRoute, Mode, Session, ViewState,
};
use crate::presentation::drawing::{Camera, Paint, Reach, Scene, SceneSpec, Target, View};

/// A version of a document. Versions that descend from one another by edits share a `lineage`, and so an autosave.
#[derive(Clone, Debug, PartialEq)]
pub struct Version {
    pub document: Document,
    pub lineage: u64,
}

pub struct App {
    pub history: RwSignal<History<Version>>,
    pub document: Memo<Document>,
    pub network: Memo<Arc<Network>>,
    pub root: Memo<Option<NodeId>>,
    /// With any drag under way applied.
    pub positions: Memo<Arc<Vec<Point>>>,
    pub runner: Runner,

    // The view state, a signal for each field.
    pub mode: RwSignal<Mode>,
    pub step: RwSignal<usize>,
    pub view: RwSignal<View>,
    pub paint: RwSignal<Paint>,
    pub failures: RwSignal<Failures>,
    pub survival: RwSignal<Survival>,
    pub versus: RwSignal<Option<&'static Algorithm>>,
    pub learn_route: RwSignal<LearnRoute>,
    pub display_mode: RwSignal<DisplayMode>,

    pub editor: RwSignal<Editor>,
    pub pointed: RwSignal<Option<Target>>,
    /// What has its name or bandwidth typed in place.
    pub typing: RwSignal<Option<Target>>,
    /// `None` keeps the network fitted to the canvas.
    pub camera: RwSignal<Option<Camera>>,
    pub is_picking_root: RwSignal<bool>,
    pub is_playing: RwSignal<bool>,
    /// The commands of the mode in use.
    pub shortcuts: StoredValue<&'static [&'static Command]>,
    /// What the canvas shows, for the exports and the table of facts.
    pub shown: RwSignal<Option<Arc<Scene>>>,

    /// Whatever will replace or rearrange the network when it is done.
    pub loading: JobSlot,
    /// The file just opened, while the user may still change how it is read.
    pub source: RwSignal<Option<Arc<Source>>>,
    pub notice: RwSignal<Option<Notice>>,
    pub dialog: RwSignal<Option<Dialog>>,
}

impl App {
    pub fn new(session: Session, lineage: u64) -> &'static Self {
        let history = RwSignal::new(History::new(Version { document: session.document, lineage }));
        let document = Memo::new(move |_| history.read().present().document.clone());
        let network = Memo::new(move |_| document.read().network.clone());
        let root = Memo::new(move |_| document.read().root);
        let method = Memo::new(move |_| {
            let document = document.read();
            if document.uses_own { Method::Own(document.own.clone()) } else { Method::Algorithm(document.algorithm) }
        });
        let (editor, notice) = (RwSignal::new(Editor::default()), RwSignal::new(None));
        let app = Box::leak(Box::new(Self {
            history,
            document,
            network,
            root,
            positions: Memo::new(move |_| editor.read().positions(&document.read())),
            runner: Runner::new(network, root, method, notice),
            mode: RwSignal::default(),
            step: RwSignal::default(),
            view: RwSignal::default(),
            paint: RwSignal::default(),
            failures: RwSignal::default(),
            survival: RwSignal::default(),
            versus: RwSignal::default(),
            learn_route: RwSignal::default(),
            display_mode: RwSignal::default(),
            editor,
            pointed: RwSignal::default(),
            typing: RwSignal::default(),
            camera: RwSignal::default(),
            is_picking_root: RwSignal::default(),
            is_playing: RwSignal::default(),
            shortcuts: StoredValue::default(),
            shown: RwSignal::default(),
            loading: JobSlot::new("Working on the network", notice),
            source: RwSignal::default(),
            notice,
            dialog: RwSignal::default(),
        }));
        app.take_view_state(session.view_state);
        app
    }

    pub fn session(&self) -> Session {
        let view_state = ViewState {
            mode: self.mode.get(),
            step: self.step.get(),
            view: self.view.get(),
            paint: self.paint.get(),
            failures: self.failures.get(),
            survival: self.survival.get(),
            versus: self.versus.get(),
            learn_route: self.learn_route.get(),
            display_mode: self.display_mode.get(),
        };
        Session { document: self.document.get(), view_state }
    }

    fn take_view_state(&self, view_state: ViewState) {
        self.mode.set(view_state.mode);
        self.step.set(view_state.step);
        self.view.set(view_state.view);
        self.paint.set(view_state.paint);
        self.failures.set(view_state.failures);
        self.survival.set(view_state.survival);
        self.versus.set(view_state.versus);
        self.learn_route.set(view_state.learn_route);
        self.display_mode.set(view_state.display_mode);
    }

    /// Opens a session in place of the present one. It can be undone, and has an autosave of its own.
    pub fn open(&self, session: Session, lineage: Option<u64>) {
        let is_same = session.document == self.document.get_untracked();
        let lineage = lineage.unwrap_or_else(|| if is_same { self.lineage() } else { super::browser::random_bits() });
        self.change(|history| history.commit(Version { document: session.document, lineage }, None));
        self.take_view_state(session.view_state);
        self.notice.set(None);
    }

    /// Opens another network, and goes on in the same mode with the same algorithm.
    pub fn open_network(&self, document: Document) {
        let now = untrack(|| self.session());
        let is_in_lesson = now.view_state.mode == Mode::Learn
            && matches!(now.view_state.learn_route, LearnRoute::Lesson { .. } | LearnRoute::Menu);
        let mode = if document.root.is_none() {
            Mode::Edit
        } else if is_in_lesson {
            Mode::Step
        } else {
            now.view_state.mode
        };
        let algorithm = Some(now.document.algorithm).filter(|algorithm| algorithm.check(&document.network).is_ok());
        let document = Document { algorithm: algorithm.unwrap_or(document.algorithm), ..document };
        self.open(
            Session {
                document,
                view_state: ViewState { mode, step: 0, failures: Failures::default(), ..now.view_state },
            },
            None,
        );
    }

    pub fn lineage(&self) -> u64 {
        self.history.read_untracked().present().lineage
    }

    /// Makes an edit, or says why not. Returns whether it was made.
    pub fn edit(&self, edit: Edit) -> bool {
        self.edit_in_streak(edit, None)
    }

    pub fn edit_in_streak(&self, edit: Edit, streak: Option<&'static str>) -> bool {
        let lineage = self.lineage();
        let edited = self.document.get_untracked().edited(edit);
        let is_made = edited.is_ok();
        match edited {
            Ok(document) => self.change(|history| history.commit(Version { document, lineage }, streak)),
            Err(error) => self.notice.set(Some(Notice::problem(error.to_string()))),
        }
        is_made
    }

    /// Moves to another version, and lets go of whatever referred to the old one.
    pub fn change(&self, change: impl FnOnce(&mut History<Version>)) {
        let old = self.history.read_untracked().present().clone();
        self.history.update(change);
        self.after_change(old);
    }

    fn after_change(&self, old: Version) {
        let Version { document: new, lineage } = self.history.read_untracked().present().clone();
        let is_another = lineage != old.lineage;
        let old = old.document;
        if is_another || !new.extends(&old) {
            self.failures.set(Failures::default());
            self.editor.update(|editor| *editor = Editor::with(editor.tool));
            self.pointed.set(None);
            self.typing.set(None);
        }
        if is_another {
            self.camera.set(None);
        }
        if new.network != old.network {
            self.loading.cancel();
            self.source.set(None);
        }
        let is_same_run = (&new.network, new.root, new.algorithm, new.uses_own)
            == (&old.network, old.root, old.algorithm, old.uses_own);
        if !is_same_run {
            self.is_playing.set(false);
            self.step.set(if new.uses_own { ViewState::END } else { 0 });
        }
    }

    pub fn switch_to(&self, mode: Mode) {
        if self.mode.get_untracked() == mode {
            self.learn_route.set(LearnRoute::Menu);
            return;
        }
        self.mode.set(mode);
        self.is_playing.set(false);
        self.is_picking_root.set(false);
        self.editor.update(|editor| *editor = Editor::with(editor.tool));
        self.pointed.set(None);
        self.typing.set(None);
        self.camera.set(None);
    }

    /// The finished trees of a runner, as the user has chosen to see them.
    pub fn spec(&self, runner: Runner) -> SceneSpec {
        let positions = self.positions.get();
        let spec = match runner.run() {
            Some(run) => SceneSpec::of(&run, &positions),
            None => SceneSpec::plain(&self.network.get(), &positions, self.root.get()),
        };
        SceneSpec {
            view: self.view.get(),
            paint: self.paint.get(),
            reach: Some(Reach::Trees(self.survival.get())),
            ..spec
        }
    }

    pub fn toggle_failure(&self, target: Target) {
        self.failures.update(|failures| match target {
            Target::Node(node) if !failures.nodes.remove(&node) => failures.nodes.extend([node]),
            Target::Link(link) if !failures.links.remove(&link) => failures.links.extend([link]),
            _ => {}
        });
    }

    pub fn point_at(&self, target: Option<Target>) {
        if self.pointed.get_untracked() != target {
            self.pointed.set(target);
        }
    }
}
