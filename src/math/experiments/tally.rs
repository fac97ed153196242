//! A running mean and standard deviation, by Welford's method.

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    count: f64,
    mean: f64,
    squares: f64,
}

impl Tally {
    pub fn add(&mut self, value: f64) {
        let gap = value - self.mean;
        self.count += 1.0;
        self.mean += gap / self.count;
        self.squares += gap * (value - self.mean);
    }

    pub fn is_empty(self) -> bool {
        self.count == 0.0
    }

    /// Zero if there are no values.
    pub fn mean(self) -> f64 {
        self.mean
    }

    /// The sample's standard deviation; zero for a single value.
    pub fn spread(self) -> f64 {
        (self.squares / (self.count - 1.0).max(1.0)).sqrt()
    }
}
