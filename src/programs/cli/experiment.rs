//! `earmark experiment`: the paper's figures, as tables and charts.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::builder::{PossibleValue, RangedU64ValueParser};
use serde::Serialize;

use super::{Error, progress};
use crate::files::formats::counted;
use crate::math::experiments::{self, Chart, PaperFigure, Plan, Results};
use crate::presentation::drawing::{chart, svg};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Which figures to make [default: all]
    #[arg(value_name = "FIGURE")]
    figures: Vec<PaperFigure>,
    /// How many networks each point stands for
    #[arg(long, value_name = "COUNT", default_value_t = Plan::FULL)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=1_000_000))]
    networks: usize,
    /// Use only a few networks, to see results in seconds
    #[arg(long, conflicts_with = "networks")]
    quick: bool,
    /// The seed for the networks
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Print a row of CSV for each point
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Print the charts and claims as JSON
    #[arg(long)]
    json: bool,
    /// Also save each chart in this folder, as SVG
    #[arg(long, value_name = "FOLDER")]
    svg: Option<PathBuf>,
}

impl clap::ValueEnum for PaperFigure {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.id()).help(self.title()))
    }
}

#[derive(Serialize)]
struct Report {
    figure: &'static str,
    title: &'static str,
    networks: usize,
    seed: u64,
    charts: Vec<Chart>,
    claims: Vec<experiments::Claim>,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Error> {
    let figures = if args.figures.is_empty() { &PaperFigure::ALL[..] } else { &args.figures };
    let networks = if args.quick { Plan::QUICK } else { args.networks };
    // A folder that cannot be made should fail now, not after minutes of measuring.
    if let Some(folder) = &args.svg {
        std::fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
    }
    let mut reports = Vec::new();
    for (index, &figure) in figures.iter().enumerate() {
        let plan = Plan { figure, networks, seed: args.seed };
        let results = run_with_progress(&plan);
        if let Some(folder) = &args.svg {
            save_charts(figure, &results.charts, folder)?;
        }
        if args.json {
            let Results { charts, claims, .. } = results;
            reports.push(Report {
                figure: figure.id(),
                title: figure.title(),
                networks,
                seed: plan.seed,
                charts,
                claims,
            });
        } else if args.csv {
            for (row, line) in results.csv().lines().enumerate().skip(usize::from(index > 0)) {
                writeln!(out, "{},{line}", if row == 0 { "figure" } else { figure.id() })?;
            }
        } else {
            write_text(&plan, &results, out)?;
        }
        out.flush()?;
    }
    if args.json {
        serde_json::to_writer(&mut *out, &reports).map_err(std::io::Error::from)?;
        writeln!(out)?;
    }
    Ok(())
}

fn run_with_progress(plan: &Plan) -> Results {
    let start = Instant::now();
    progress::during(&format!("Measuring {}", plan.figure.id()), |report| {
        let clock = || start.elapsed().as_secs_f64() * 1000.0;
        experiments::run(plan, &clock, &mut |results| report(results.done as f64 / results.total as f64))
    })
}

/// Names each file after its figure and title: `fig4-qop-running-time.svg`.
fn save_charts(figure: PaperFigure, charts: &[Chart], folder: &Path) -> Result<(), Error> {
    charts.iter().try_for_each(|chart| {
        let name = chart.title.to_lowercase().replace(':', "").replace(' ', "-");
        let path = folder.join(format!("{}-{name}.svg", figure.id()));
        std::fs::write(&path, svg::document(&chart::lines(chart))).map_err(|error| unwritable(&path, &error))
    })
}

fn unwritable(path: &Path, error: &std::io::Error) -> Error {
    Error::Output(std::io::Error::other(format!("{}: {error}", path.display())))
}

fn write_text(plan: &Plan, results: &Results, out: &mut dyn Write) -> std::io::Result<()> {
    writeln!(out, "{}\n{}", plan.figure.title(), plan.figure.about())?;
    writeln!(
        out,
        "Mean ± standard deviation over {} a point, seed {}.\n",
        counted(plan.networks, "network"),
        plan.seed
    )?;
    for chart in &results.charts {
        writeln!(out, "{} ({})", chart.title, chart.y_label)?;
        write_row(&chart.x_label, chart.series.iter().map(|series| series.name.clone()), out)?;
        for (point, (_, tick)) in chart.ticks.iter().enumerate() {
            let samples = chart.series.iter().map(|series| series.points.get(point));
            let cells = samples.map(|sample| match sample {
                Some(sample) => format!("{:.3} ± {:.3}", sample.mean, sample.spread),
                None => "cut off".to_owned(),
            });
            write_row(tick, cells, out)?;
        }
        writeln!(out)?;
    }
    for claim in &results.claims {
        let verdict = if claim.agrees { "agrees" } else { "differs" };
        writeln!(out, "Paper:    {}\nMeasured: {} ({verdict})\n", claim.paper, claim.measured)?;
    }
    Ok(())
}

fn write_row(heading: &str, cells: impl Iterator<Item = String>, out: &mut dyn Write) -> std::io::Result<()> {
    writeln!(out, "  {heading:<14}{}", cells.map(|cell| format!("{cell:>20}")).collect::<String>())
}
