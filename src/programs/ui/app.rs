//! The stores together, and the few actions that change several of them at once.

use std::sync::Arc;

use leptos::prelude::*;

use super::browser;
use super::stores::{
    CameraStore, DialogStore, DocumentStore, EditorStore, LandStore, Notices, OpenedFile, Pointer, Version, ViewStore,
};
use super::work::{JobSlot, Method, Runner};
use crate::math::failure::Failures;
use crate::math::network::Point;
use crate::presentation::document::{Document, Edit, LearnRoute, Mode, Session, ViewState};
use crate::presentation::drawing::{Paint, Reach, Scene, SceneSpec};
use crate::presentation::lesson::Lesson;

/// There is one `App`, and it lives as long as the page. A component gets it from [`use_app`].
pub struct App {
    pub document: DocumentStore,
    pub view: ViewStore,
    pub editor: EditorStore,
    pub pointer: Pointer,
    pub camera: CameraStore,
    pub land: LandStore,
    pub notices: Notices,
    pub dialog: DialogStore,
    pub opened: OpenedFile,
    /// The run of the document's algorithm.
    pub runner: Runner,
    /// Whatever will replace or rearrange the network when it is done.
    pub loading: JobSlot,
    positions: Memo<Arc<Vec<Point>>>,
    main_scene: RwSignal<Option<Memo<Arc<Scene>>>>,
}

/// The app, for any component below the shell.
pub fn use_app() -> &'static App {
    expect_context()
}

/// A scene that follows its spec, and is worked out again only when the spec changes.
pub fn scene(spec: impl Fn() -> SceneSpec + Send + Sync + 'static) -> Memo<Arc<Scene>> {
    let spec = Memo::new(move |_| spec());
    Memo::new(move |_| Arc::new(spec.get().into()))
}

impl App {
    pub fn new(session: Session, lineage: u64) -> &'static Self {
        let document = DocumentStore::new(Version { document: session.document, lineage });
        let (view, editor, notices) = (ViewStore::default(), EditorStore::default(), Notices::default());
        view.replace(session.view_state);
        let method = Memo::new(move |_| document.with(Method::of));
        Box::leak(Box::new(Self {
            document,
            view,
            editor,
            pointer: Pointer::default(),
            camera: CameraStore::default(),
            land: LandStore::default(),
            notices,
            dialog: DialogStore::default(),
            opened: OpenedFile::default(),
            runner: Runner::new(document, method, notices),
            loading: JobSlot::new("Working on the network", notices),
            positions: Memo::new(move |_| document.with(|document| editor.with(|editor| editor.positions(document)))),
            main_scene: RwSignal::default(),
        }))
    }

    pub fn session(&self) -> Session {
        Session { document: self.document.get(), view_state: self.view.get() }
    }

    /// The name of what is on the screen: a lesson, or else the network.
    pub fn title(&self) -> String {
        let lesson = match (self.view.mode(), self.view.learn_route()) {
            (Mode::Learn, LearnRoute::Lesson { id, screen }) => Lesson::locate(&id, screen),
            _ => None,
        };
        lesson.map_or_else(|| self.document.get().title, |(lesson, _)| lesson.title.clone())
    }

    /// Where the nodes are, with any drag under way applied.
    pub fn positions(&self) -> Arc<Vec<Point>> {
        self.positions.get()
    }

    /// The finished trees of a runner, as the user has chosen to see them.
    pub fn spec(&self, runner: Runner) -> SceneSpec {
        let positions = self.positions();
        let spec = match runner.run() {
            Some(run) => SceneSpec::of(&run, &positions),
            None => SceneSpec::plain(&self.document.network(), &positions, self.document.root()),
        };
        SceneSpec {
            view: self.view.view(),
            land: self.land.get(),
            paint: self.view.paint(),
            reach: Some(Reach::Trees(self.view.survival())),
            ..spec
        }
    }

    /// Makes the [`scene`] that a mode is about. While the mode lasts, pictures are exported from it.
    pub fn main_scene(&self, spec: impl Fn() -> SceneSpec + Send + Sync + 'static) -> Memo<Arc<Scene>> {
        let scene = scene(spec);
        self.main_scene.set(Some(scene));
        scene
    }

    /// The scene of the mode in use, or the document's finished trees if that mode has none.
    pub fn current_scene(&self) -> Arc<Scene> {
        let of_mode = self.main_scene.get().and_then(|scene| scene.try_get());
        of_mode.unwrap_or_else(|| Arc::new(self.spec(self.runner).into()))
    }

    /// Whether the document is on the screen. A lesson, a menu or an experiment may stand in its place.
    pub fn shows_document(&self) -> bool {
        !self.view.get().hides_document()
            && self.main_scene.get().is_some_and(|scene| scene.try_with_untracked(|_| ()).is_some())
    }

    /// Opens a session in place of the present one. It can be undone, and has an autosave of its own.
    pub fn open(&self, session: Session, lineage: Option<u64>) {
        let is_same = session.document == self.document.peek();
        let lineage = lineage.unwrap_or_else(|| if is_same { self.document.lineage() } else { browser::random_bits() });
        self.change(|store| store.commit(Version { document: session.document, lineage }, None));
        self.view.replace(session.view_state);
        self.notices.dismiss();
    }

    /// Opens another network, and goes on in the same mode with the same algorithm.
    pub fn open_network(&self, document: Document) {
        let now = untrack(|| self.session());
        let mode = if document.root.is_none() {
            Mode::Edit
        } else if now.view_state.hides_document() {
            Mode::Step
        } else {
            now.view_state.mode
        };
        let algorithm = Some(now.document.algorithm).filter(|algorithm| algorithm.check(&document.network).is_ok());
        let document = Document { algorithm: algorithm.unwrap_or(document.algorithm), ..document };
        let view_state =
            ViewState { mode, step: 0, failures: Failures::default(), ends: [None, None], ..now.view_state };
        self.open(Session { document, view_state }, None);
        // On a phone, the button that did this may be far below the canvas.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Makes an edit, or says why not. Returns whether it was made.
    pub fn edit(&self, edit: Edit) -> bool {
        self.edit_in_streak(edit, None)
    }

    /// Like [`edit`](Self::edit). Edits in a row with one `streak`, such as typing, are undone together.
    pub fn edit_in_streak(&self, edit: Edit, streak: Option<&'static str>) -> bool {
        let lineage = self.document.lineage();
        let edited = self.document.peek().edited(edit);
        let is_made = edited.is_ok();
        match edited {
            Ok(document) => self.change(|store| store.commit(Version { document, lineage }, streak)),
            Err(error) => self.notices.problem(error.to_string()),
        }
        is_made
    }

    pub fn undo(&self) {
        self.change(DocumentStore::undo);
    }

    pub fn redo(&self) {
        self.change(DocumentStore::redo);
    }

    /// Moves to another version, and lets go of whatever referred to the old one.
    fn change(&self, change: impl FnOnce(DocumentStore)) {
        let (old, old_lineage) = (self.document.peek(), self.document.lineage());
        change(self.document);
        let (new, is_another) = (self.document.peek(), self.document.lineage() != old_lineage);
        if is_another || !new.extends(&old) {
            self.view.repair_all();
            self.view.set_ends([None, None]);
            self.editor.reset();
            self.pointer.point_at(None);
        }
        if is_another {
            self.camera.fit();
        }
        if new.network != old.network {
            self.loading.cancel();
            self.opened.forget();
        }
        let mode = untrack(|| self.view.mode());
        self.follow_usual_paint(old.usual_paint(mode), new.usual_paint(mode));
        let is_same_run = (&new.network, new.root, new.algorithm, new.uses_own)
            == (&old.network, old.root, old.algorithm, old.uses_own);
        if !is_same_run {
            self.view.set_playing(false);
            self.view.set_step(if new.uses_own { ViewState::END } else { 0 });
        }
    }

    /// Changes what is drawn on the links, unless the user has chosen something else.
    fn follow_usual_paint(&self, before: Paint, after: Paint) {
        if before != after && untrack(|| self.view.paint()) == before {
            self.view.set_paint(after);
        }
    }

    /// Goes to a mode. Choosing Learn again leads back to its menu.
    pub fn switch_to(&self, mode: Mode) {
        let (before, document) = (untrack(|| self.view.mode()), self.document.peek());
        if before == mode {
            self.view.set_learn_route(LearnRoute::Menu);
            return;
        }
        self.follow_usual_paint(document.usual_paint(before), document.usual_paint(mode));
        self.view.set_mode(mode);
        self.view.set_playing(false);
        self.pointer.set_picking_root(false);
        self.pointer.point_at(None);
        self.editor.reset();
        self.camera.fit();
    }
}
