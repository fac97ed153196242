//! One job at a time, with its progress bar and its Cancel button.

use std::sync::Arc;

use leptos::prelude::*;

use super::handle::{JobEvent, JobHandle};
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::stores::Notices;
use crate::programs::ui::widgets::button;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Idle,
    /// With the share done, once that is known.
    Running(Option<f64>),
    Stopped,
}

/// A task ends with the view that made it, and so does its job.
#[derive(Clone, Copy)]
pub struct JobSlot {
    label: &'static str,
    phase: RwSignal<Phase>,
    handle: StoredValue<Option<JobHandle>, LocalStorage>,
    notices: Notices,
}

impl JobSlot {
    pub fn new(label: &'static str, notices: Notices) -> Self {
        Self { label, phase: RwSignal::new(Phase::Idle), handle: StoredValue::new_local(None), notices }
    }

    /// Starts a job in place of any that is running. `accept` gets each result so far, and the last.
    pub fn start(self, job: &Job, accept: impl Fn(Reply) + 'static) {
        self.send(job, Box::new(accept));
    }

    fn send(self, job: &Job, accept: Box<dyn Fn(Reply)>) {
        let broke = move || {
            self.phase.set(Phase::Stopped);
            self.notices.problem(format!(
                "{} failed: the background worker could not start, or stopped. Your network is unchanged.",
                self.label
            ));
        };
        self.phase.set(Phase::Running(None));
        let handle = JobHandle::send(job, move |job_event| match job_event {
            JobEvent::Progress(share, so_far) => {
                self.phase.set(Phase::Running(Some(share)));
                so_far.into_iter().for_each(&accept);
            }
            JobEvent::Done(reply) => {
                self.phase.set(Phase::Idle);
                accept(reply);
            }
            JobEvent::Broke => broke(),
            JobEvent::Outdated => {
                self.phase.set(Phase::Stopped);
                self.notices.problem("Earmark has been updated since this tab was opened. Reload the page to go on.");
            }
        });
        if handle.is_none() {
            broke();
        }
        self.handle.set_value(handle);
    }

    /// For work that begins on the page before it goes to a worker.
    pub fn prepare(self) {
        self.handle.set_value(None);
        self.phase.set(Phase::Running(None));
    }

    pub fn cancel(self) {
        self.handle.set_value(None);
        self.phase.set(Phase::Idle);
    }

    pub fn is_running(self) -> bool {
        matches!(self.phase.get(), Phase::Running(_))
    }

    pub fn view(self) -> AnyView {
        let share = move || if let Phase::Running(share) = self.phase.get() { share } else { None };
        let stop = move || {
            self.handle.set_value(None);
            self.phase.set(Phase::Stopped);
        };
        let is_running = Memo::new(move |_| self.is_running());
        let bar = move || {
            view! {
                <div class="task">
                    <label>{self.label}"…"<progress value=share></progress></label>
                    {button("Cancel", stop)}
                </div>
            }
        };
        (move || is_running.get().then(bar)).into_any()
    }
}

/// A task that follows the page's state: its job is done again whenever what it was made from changes.
#[derive(Clone, Copy)]
pub struct Watch {
    pub task: JobSlot,
    job: Memo<Option<Arc<Job>>>,
    answer: RwSignal<Option<(Arc<Job>, Arc<Reply>)>>,
    again: Trigger,
}

impl Watch {
    pub fn new(task: JobSlot, job: impl Fn() -> Option<Job> + Send + Sync + 'static) -> Self {
        Self::boxed(task, Box::new(job))
    }

    fn boxed(task: JobSlot, job: Box<dyn Fn() -> Option<Job> + Send + Sync>) -> Self {
        let job = Memo::new_with_compare(move |_| job().map(Arc::new), |_, _| true);
        let watch = Self { task, job, answer: RwSignal::new(None), again: Trigger::new() };
        Effect::new(move |_| {
            watch.again.track();
            match job.get() {
                Some(job) => {
                    task.start(&job.clone(), move |reply| watch.answer.set(Some((job.clone(), Arc::new(reply)))))
                }
                None => task.cancel(),
            }
        });
        watch
    }

    /// The reply to the present job, and never one to an earlier.
    pub fn reply(self) -> Option<Arc<Reply>> {
        let (job, (asked, reply)) = self.job.get().zip(self.answer.get())?;
        Arc::ptr_eq(&job, &asked).then_some(reply)
    }

    pub fn view(self) -> AnyView {
        let stopped = move || view! { <div class="task">{self.task.label}" was stopped."{button("Start again", move || self.again.notify())}</div> };
        (self.task.view(), move || (self.task.phase.get() == Phase::Stopped).then(stopped)).into_any()
    }
}
