//! Undo and redo, without limit. Versions share whatever an edit did not touch.

#[derive(Clone, Debug)]
pub(crate) struct History<T> {
    past: Vec<T>,
    present: T,
    future: Vec<T>,
    /// What made the present version, if more of the same is to be folded into it.
    streak: Option<&'static str>,
}

impl<T: PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        Self { past: Vec::new(), present, future: Vec::new(), streak: None }
    }

    pub fn present(&self) -> &T {
        &self.present
    }

    /// Makes `next` the present. Changes in a row with one `streak`, such as typing, are undone together.
    pub fn commit(&mut self, next: T, streak: Option<&'static str>) {
        if next == self.present {
            return;
        }
        let earlier = std::mem::replace(&mut self.present, next);
        if streak.is_none() || streak != self.streak {
            self.past.push(earlier);
        }
        self.future.clear();
        self.streak = streak;
    }

    pub fn end_streak(&mut self) {
        self.streak = None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.end_streak();
        self.future.extend(self.past.pop().map(|earlier| std::mem::replace(&mut self.present, earlier)));
    }

    pub fn redo(&mut self) {
        self.past.extend(self.future.pop().map(|later| std::mem::replace(&mut self.present, later)));
    }
}

#[cfg(test)]
mod tests {
    use super::History;

    #[test]
    fn undoes_a_streak_at_once_and_forgets_the_future_on_a_change() {
        let mut history = History::new(0);
        for (next, streak) in [(1, None), (1, None), (2, Some("typing")), (3, Some("typing")), (4, None)] {
            history.commit(next, streak);
        }
        let undone = [(); 4].map(|()| {
            history.undo();
            *history.present()
        });
        assert_eq!(undone, [3, 1, 0, 0]);
        history.redo();
        assert_eq!(*history.present(), 1);
        history.commit(9, None);
        assert!(!history.can_redo());
    }
}
