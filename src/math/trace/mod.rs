//! The events that an algorithm reports, grouped into steps.

mod event;

use serde::{Deserialize, Serialize};

pub(crate) use event::{Event, Flaw, Observer, Reason, Recorder, Silent};

/// A recorded run. It holds the events alone; the state after a step is found by replaying them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trace {
    events: Vec<Event>,
    /// For each step, how many events have happened once it is taken.
    ends: Vec<u32>,
}

impl From<Recorder> for Trace {
    fn from(events: Recorder) -> Self {
        let ends = (1..=events.len())
            .filter(|&end| events.get(end).is_none_or(|&next| !folds_into(events[end - 1], next)))
            .map(|end| end as u32)
            .collect();
        Self { events, ends }
    }
}

/// A node taken up to no effect is no step of its own, and nodes that move together move in one step.
fn folds_into(event: Event, next: Event) -> bool {
    use Event::*;
    matches!(
        (event, next),
        (Dequeue { .. } | Pop { .. }, Dequeue { .. } | Pop { .. } | Bridge { .. } | Part { .. } | Done)
            | (Enqueue { .. }, Enqueue { .. })
            | (Push { .. }, Push { .. })
            | (Turn { .. }, Turn { .. } | BridgesRead)
    )
}

impl Trace {
    /// The number of the final step. The first is 0.
    pub fn last(&self) -> usize {
        self.ends.len() - 1
    }

    /// Everything that has happened once `step` is taken.
    pub fn until(&self, step: usize) -> &[Event] {
        &self.events[..self.ends[step.min(self.last())] as usize]
    }

    /// The events of one step. The last is what the step is about.
    pub fn events_of(&self, step: usize) -> &[Event] {
        let step = step.min(self.last());
        &self.until(step)[step.checked_sub(1).map_or(0, |before| self.ends[before] as usize)..]
    }

    /// What a step is about.
    pub fn event(&self, step: usize) -> Event {
        self.events[self.until(step).len() - 1]
    }

    /// The steps whose event passes a test.
    pub fn steps_where(&self, test: impl Fn(Event) -> bool) -> impl DoubleEndedIterator<Item = usize> {
        (0..=self.last()).filter(move |&step| test(self.event(step)))
    }

    /// The steps at which an ear is added.
    pub fn ear_steps(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.steps_where(Event::adds_ear)
    }

    /// The step at which the first search ends.
    pub fn search_end(&self) -> usize {
        self.steps_where(|event| event == Event::Searched).next().unwrap_or(0)
    }
}
