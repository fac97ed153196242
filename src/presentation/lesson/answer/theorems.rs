//! Exercises on a theorem's page, which does its own explaining.

use std::sync::Arc;

use crate::presentation::lesson::task::Task;
use crate::presentation::lesson::{Action, Exercise, Feedback};
use crate::presentation::theorems::Button;

impl Exercise {
    /// The page's buttons, but for those that would do the exercise for the learner.
    pub(in crate::presentation::lesson) fn buttons(&self) -> Vec<Button> {
        let buttons = self.demonstration.iter().flat_map(|page| page.shown().buttons);
        buttons.filter(|button| !matches!(button, Button::Finish | Button::DirectAll)).collect()
    }

    /// Hands an action to the page, and draws what it shows then. [`Action::Back`] only draws.
    pub(in crate::presentation::lesson) fn demonstrate(&mut self, action: Action) -> Option<Feedback> {
        let buttons = self.buttons();
        let page = self.demonstration.as_mut()?;
        match action {
            Action::Tap(target) => page.tap(target),
            Action::Choose(index) => page.press(*buttons.get(index)?),
            Action::Press(button) => page.press(button),
            Action::Back => {}
        }
        let shown = page.shown();
        self.spec.annotations = Arc::new(shown.annotations);
        let told = format!("{} {}", shown.sentence.lead, shown.sentence.rest);
        let is_there = shown.milestone.is_some_and(|milestone| self.task == Task::Reach(milestone));
        Some(if is_there { Feedback::Right(told) } else { Feedback::Progress(told) })
    }
}
