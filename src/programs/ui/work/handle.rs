//! The page's end of the wire to its workers.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use serde_bytes::ByteBuf;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, Worker};

use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::site;
use crate::programs::worker::{Message, pack};

/// What the page hears of a job.
pub enum JobEvent {
    Progress(f64, Option<Reply>),
    Done(Reply),
    Broke,
    /// The tab is from an older deployment, and is being reloaded.
    Outdated,
}

thread_local! {
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

/// A job under way. Dropping it cancels the job, by ending its worker.
pub struct JobHandle {
    worker: Worker,
    is_done: Rc<Cell<bool>>,
    _listener: Closure<dyn Fn(Event)>,
}

impl JobHandle {
    pub fn send(job: &Job, hear: impl Fn(JobEvent) + 'static) -> Option<Self> {
        let idle = IDLE.with_borrow_mut(Vec::pop);
        let is_ready = idle.is_some();
        let worker = idle.or_else(spawn)?;
        let (job, is_done) = (Message::Job(pack(job)).value(), Rc::new(Cell::new(false)));
        if is_ready {
            worker.post_message(&job).ok()?;
        }
        let listener = Closure::<dyn Fn(Event)>::new({
            let (worker, is_done, hear) = (worker.clone(), is_done.clone(), Rc::new(hear));
            let unpack = |bytes: ByteBuf| postcard::from_bytes::<Reply>(&bytes).ok();
            move |event: Event| match event.dyn_ref().and_then(Message::of) {
                // A worker's files have the same names in every deployment, so this one may be newer than the page.
                Some(Message::Ready) => {
                    let (worker, job, hear) = (worker.clone(), job.clone(), Rc::downgrade(&hear));
                    spawn_local(async move {
                        if site::reload_if_outdated().await {
                            hear.upgrade().inspect(|hear| hear(JobEvent::Outdated));
                        } else {
                            let _ = worker.post_message(&job);
                        }
                    });
                }
                Some(Message::Progress(share, so_far)) => hear(JobEvent::Progress(share, so_far.and_then(unpack))),
                Some(Message::Done(reply)) => {
                    is_done.set(true);
                    IDLE.with_borrow_mut(|idle| idle.push(worker.clone()));
                    // Unpacking a large reply is work enough for one task. Dropping the handle meanwhile still cancels.
                    let (job_event, hear) =
                        (unpack(reply).map_or(JobEvent::Broke, JobEvent::Done), Rc::downgrade(&hear));
                    leptos::prelude::set_timeout(
                        move || _ = hear.upgrade().map(|hear| hear(job_event)),
                        Duration::ZERO,
                    );
                }
                _ => {
                    event.prevent_default();
                    let hear = Rc::downgrade(&hear);
                    spawn_local(async move {
                        let is_outdated = site::reload_if_outdated().await;
                        hear.upgrade()
                            .inspect(|hear| hear(if is_outdated { JobEvent::Outdated } else { JobEvent::Broke }));
                    });
                }
            }
        });
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Some(Self { worker, is_done, _listener: listener })
    }
}

impl Drop for JobHandle {
    fn drop(&mut self) {
        if !self.is_done.get() {
            self.worker.set_onmessage(None);
            self.worker.set_onerror(None);
            self.worker.terminate();
        }
    }
}

/// The document says where the worker's script is, since the one-file page keeps it in a blob.
fn spawn() -> Option<Worker> {
    let meta = leptos::prelude::document().query_selector("meta[name=earmark-worker]").ok()??;
    Worker::new(&meta.get_attribute("content")?).ok()
}
