//! Keeps the routers' findings up to date with the network, the packet's ends and the failures.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::network::NodeId;
use crate::math::routes::Coverage;
use crate::presentation::routing::{Findings, Question};
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::app::App;
use crate::programs::ui::work::{JobSlot, Watch};

/// Up to this many nodes and links, the searches are quicker than a message to a worker.
const QUICK: usize = 5_000;

#[derive(Clone, Copy)]
pub struct Routers {
    /// `None` if there are no nodes.
    pub question: Memo<Option<Question>>,
    findings: Memo<Option<Arc<Findings>>>,
    /// The router whose table the user has asked for, by name, so that it outlasts an edit.
    chosen: RwSignal<Option<String>>,
    pub routing: Watch,
    pub covering: Watch,
}

impl Routers {
    pub fn new(app: &'static App) -> Self {
        let chosen = RwSignal::new(None::<String>);
        let question = Memo::new(move |_| {
            let network = app.document.network();
            let mut question = Question::new(&network, app.document.root()?, app.view.ends(), &app.view.failures());
            question.router = chosen.get().and_then(|name| network.node_named(&name));
            Some(question)
        });
        let is_quick = |question: &Question| question.network.node_count() + question.network.link_count() <= QUICK;
        let routing = Watch::new(JobSlot::new("Working out the routes", app.notices), move || {
            question.get().filter(|question| !is_quick(question)).map(Job::Route)
        });
        let findings = Memo::new(move |_| match (question.get()?, routing.reply().as_deref()) {
            (question, _) if is_quick(&question) => Some(Arc::new(question.answer())),
            (_, Some(Reply::Routed(findings))) => Some(findings.clone()),
            _ => None,
        });
        let covering = Watch::new(JobSlot::new("Counting the alternates", app.notices), || {
            Some(Job::Cover(app.document.network(), app.document.root()?))
        });
        Self { question, findings, chosen, routing, covering }
    }

    pub fn findings(self) -> Option<Arc<Findings>> {
        self.findings.get()
    }

    pub fn coverage(self) -> Option<Arc<Coverage>> {
        if let Reply::Covered(coverage) = &*self.covering.reply()? { Some(coverage.clone()) } else { None }
    }

    /// Shows a router's table. With `None`, the table follows the packet again.
    pub fn choose(self, router: Option<NodeId>) {
        let name = self.question.get_untracked().zip(router).map(|(it, router)| it.network.name(router).to_owned());
        self.chosen.set(name);
    }
}
