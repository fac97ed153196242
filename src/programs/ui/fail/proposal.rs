//! "Which links should I add?"

use leptos::prelude::*;

use crate::math::failure::Proposal;
use crate::math::search::Protection;
use crate::presentation::document::Edit;
use crate::presentation::drawing::Highlight;
use crate::presentation::words::{count, list, number};
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::app::App;
use crate::programs::ui::widgets::{aside, button, live, main_button, row, section, switch, toggle};
use crate::programs::ui::work::{JobSlot, Watch};

#[derive(Clone, Copy)]
pub struct Proposer {
    app: &'static App,
    wanted: RwSignal<Option<Protection>>,
    watch: Watch,
}

impl Proposer {
    pub fn new(app: &'static App) -> Self {
        let wanted = RwSignal::new(None);
        let job = move || {
            let positions = app.document.peek().positions.clone();
            Some(Job::Propose {
                protection: wanted.get()?,
                network: app.document.network(),
                root: app.document.root()?,
                positions,
            })
        };
        Self { app, wanted, watch: Watch::new(JobSlot::new("The search for links", app.notices), job) }
    }

    fn proposal(self) -> Option<Proposal> {
        let Reply::Proposed(proposal) = &*self.watch.reply()? else { return None };
        Some(proposal.clone()).filter(|proposal| !proposal.links.is_empty())
    }

    pub fn highlights(self) -> Vec<Highlight> {
        self.proposal().into_iter().flat_map(|proposal| proposal.links).map(Highlight::Proposed).collect()
    }

    pub fn view(self) -> AnyView {
        let flaws = move || {
            self.app
                .runner
                .run()
                .map(|run| [!run.trees.bridges().is_empty(), !run.trees.cut_nodes().is_empty()])
                .unwrap_or_default()
        };
        switch(flaws, move |flaws| {
            let offers = [("To remove the bridges", Protection::Links), ("To remove the cut nodes", Protection::Nodes)]
                .into_iter()
                .zip(flaws);
            let offer = |(text, protection)| {
                toggle(
                    text,
                    Box::new(move || self.wanted.get() == Some(protection)),
                    Box::new(move || self.wanted.set(Some(protection))),
                )
            };
            let offers: Vec<AnyView> =
                offers.filter(|&(_, is_needed)| is_needed).map(|(each, _)| offer(each)).collect();
            if offers.is_empty() {
                return ().into_any();
            }
            section("Which links should I add?", (row(offers), self.watch.view(), live(move || self.preview())))
        })
    }

    fn preview(self) -> Option<AnyView> {
        let (Proposal { links, lower_bound }, network) = (self.proposal()?, self.app.document.network());
        let names = list(links.iter().map(|&[a, b]| format!("{} – {}", network.name(a), network.name(b))));
        let worth = if links.len() == lower_bound {
            "No fewer will do.".to_owned()
        } else {
            format!("At least {} are needed.", number(lower_bound))
        };
        let text = format!("Add {}, dotted on the canvas: {names}. {worth}", count(links.len(), "link"));
        let apply = move || {
            let links = untrack(|| self.proposal()).map(|proposal| proposal.links);
            self.wanted.set(None);
            links.map(|links| self.app.edit(Edit::AddLinks(links)));
        };
        let buttons = row([main_button("Add these links", apply), button("Not now", move || self.wanted.set(None))]);
        // It may appear below the edge of the panel.
        request_animation_frame(|| crate::programs::ui::browser::reveal(".proposal"));
        Some(view! { <section class="proposal">{aside(text)}{buttons}</section> }.into_any())
    }
}
