//! One line on the terminal that says what a long run is doing.

use std::io::{IsTerminal, Write};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

/// A run shorter than this shows nothing.
const QUIET_FOR: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(200);

/// When the first piece of work began, so that several short ones in a row count as one long run.
static START: LazyLock<Instant> = LazyLock::new(Instant::now);

/// Does some work, which may report the share that it has done. If standard error is a terminal, a line there shows
/// `what`, that share and the time, until the work ends. The work must not write to the terminal itself.
pub(super) fn during<T>(what: &str, work: impl FnOnce(&dyn Fn(f64)) -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work(&|_| ());
    }
    let (start, share, (running, ended)) = (*START, AtomicU64::new(0), mpsc::channel());
    std::thread::scope(|scope| {
        let share = &share;
        // Without a thread the work is done all the same.
        let _ = std::thread::Builder::new().spawn_scoped(scope, move || show(what, start, share, &ended));
        let _running = running;
        work(&|done| share.store(done.to_bits(), Ordering::Relaxed))
    })
}

/// Like [`during`], for work that writes the result. If that goes to the terminal, it is progress enough.
pub(super) fn writing<T>(work: impl FnOnce(&dyn Fn(f64)) -> T) -> T {
    if std::io::stdout().is_terminal() { work(&|_| ()) } else { during("Writing the result", work) }
}

/// Keeps the line up to date until the other end of the channel is dropped, and then wipes it.
fn show(what: &str, start: Instant, share: &AtomicU64, ended: &Receiver<()>) {
    // A terminal that has gone away is no reason to lose the result.
    let write = |line: &str| _ = write!(std::io::stderr(), "\r{line}\x1b[K");
    let mut is_shown = false;
    while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
        if start.elapsed() >= QUIET_FOR {
            write(&line(what, f64::from_bits(share.load(Ordering::Relaxed)), start.elapsed()));
            is_shown = true;
        }
    }
    if is_shown {
        write("");
    }
}

fn line(what: &str, share: f64, elapsed: Duration) -> String {
    let share = if share >= 0.01 { format!(": {}%", (100.0 * share) as u32) } else { String::new() };
    format!("{what}{share} ({} s)", elapsed.as_secs())
}

#[test]
fn a_share_is_shown_once_there_is_one() {
    let lines = [0.0, 0.379].map(|share| line("Building the trees", share, Duration::from_millis(2500)));
    assert_eq!(lines, ["Building the trees (2 s)", "Building the trees: 37% (2 s)"]);
}
