//! `earmark draw`: the picture that the page exports.

use std::io::Write;
use std::sync::Arc;

use clap::builder::PossibleValuesParser;

use super::input::{Choice, Failing, Input};
use super::{Error, progress};
use crate::presentation::document::{Document, Named};
use crate::presentation::drawing::{Figure, Paint, Scene, SceneSpec, View, svg, tikz};
use crate::presentation::layout;
use crate::presentation::playback::Run;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    failing: Failing,
    /// Draw this step of the run, counted from 0 [default: the last]
    #[arg(long, value_name = "N", conflicts_with_all = ["fail_link", "fail_node"])]
    step: Option<usize>,
    /// Where the nodes are put
    #[arg(long, value_parser = ids::<View>(), default_value = View::default().id())]
    view: String,
    /// What is drawn on the links
    #[arg(long, value_parser = ids::<Paint>(), default_value = Paint::default().id())]
    show: String,
    /// Write a TikZ picture in place of SVG
    #[arg(long)]
    tikz: bool,
}

fn ids<T: Named>() -> PossibleValuesParser {
    PossibleValuesParser::new(T::ALL.iter().map(|entry| entry.1))
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let subject = args.input.open(&args.choice)?;
    let (root, view) = (subject.root()?, View::by_id(&args.view).unwrap_or_default());
    if view == View::Map && !layout::Map::exists_for(&subject.reading.network) {
        return Err(Error::Input("--view map needs nodes with a longitude and a latitude".to_owned()));
    }
    let positions = progress::during("Placing the nodes", |_| {
        subject.positions.map_or_else(|| layout::initial(&subject.reading.network), Arc::unwrap_or_clone)
    });
    let Document { network, positions, .. } = Document::new(&subject.title, subject.reading.network, positions);
    let run = progress::during("Building the trees", |_| Run::of(&network, root, subject.algorithm))
        .map_err(|error| Error::Input(error.to_string()))?;
    let scene = Scene::from(SceneSpec {
        step: args.step.unwrap_or(usize::MAX),
        view,
        paint: Paint::by_id(&args.show).unwrap_or_default(),
        failures: Some(args.failing.failures(&network)?).filter(|failures| !failures.is_empty()),
        ..SceneSpec::of(&run, &positions)
    });
    let picture = progress::during("Drawing", |_| {
        let figure = Figure::of(&scene, &subject.title);
        if args.tikz { tikz::document(&figure) } else { svg::document(&figure) }
    });
    Ok(out.write_all(picture.as_bytes())?)
}
