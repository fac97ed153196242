//! The command line. It and `ui` are the only modules that do input and output.

mod coverage;
mod draw;
mod ears;
mod experiment;
mod input;
mod output;
mod progress;
mod propose;
mod routes;
mod subject;
mod survey;
mod trees;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Ear decompositions and red/blue recovery trees
#[derive(Parser)]
#[command(name = "earmark", version)]
struct Call {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Put every link into an ear, number the nodes from S to T, or check a student's decomposition
    Ears(ears::Args),
    /// Build the red and blue trees, and see who survives some failures
    Trees(trees::Args),
    /// Draw the trees, or any step on the way to them, as SVG or TikZ
    Draw(draw::Args),
    /// Try every single and double failure, and measure path stretch
    Survey(survey::Args),
    /// Propose links that remove every bridge or cut node
    Propose(propose::Args),
    /// Work out each router's blue and red next hops, and its alternates (RFC 7811)
    Routes(routes::Args),
    /// Run the paper's experiments
    Experiment(experiment::Args),
}

/// Why a command gave no result. A wrong call never gets this far: clap exits with status 2.
#[derive(Debug, thiserror::Error)]
enum Error {
    #[error("{0}")]
    Input(String),
    #[error("cannot write the result: {0}")]
    Output(#[from] std::io::Error),
    /// `ears --check` has printed what is wrong.
    #[error("the answer is wrong")]
    WrongAnswer,
}

/// Runs the `earmark` command.
pub fn main() -> ExitCode {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    let result = match Call::parse().command {
        Command::Ears(args) => ears::run(&args, &mut out),
        Command::Trees(args) => trees::run(&args, &mut out),
        Command::Draw(args) => draw::run(&args, &mut out),
        Command::Survey(args) => survey::run(&args, &mut out),
        Command::Propose(args) => propose::run(&args, &mut out),
        Command::Routes(args) => routes::run(&args, &mut out),
        Command::Experiment(args) => experiment::run(&args, &mut out),
    };
    match result.and_then(|()| Ok(out.flush()?)) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, such as `head`, has seen enough.
        Err(Error::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Error::WrongAnswer) => ExitCode::from(3),
        Err(error) => {
            eprintln!("earmark: {}", printable(&error.to_string()));
            ExitCode::FAILURE
        }
    }
}

/// Text that a terminal will show and not obey: control and direction-changing characters are spelled out.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
