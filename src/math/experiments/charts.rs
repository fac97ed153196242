//! Measurements as charts, scaled as the paper scales them.

use super::figure::{Contest, Measure, PaperFigure};
use super::tally::Tally;
use super::{Cell, Chart, Measurements, Sample, Series};
use crate::math::search::Protection;

pub(super) fn of(figure: PaperFigure, contests_measured: &[Measurements; 3]) -> Vec<Chart> {
    let ticks: Vec<(f64, String)> = figure.sizes().into_iter().map(|size| (size.x, size.label)).collect();
    let mut charts = Vec::new();
    for Measurements { contest, cells } in contests_measured {
        let mut add = |title: String, y_label: String, log_y: bool, tally: fn(&Cell) -> Tally| {
            let series = contest.entrants.iter().zip(cells).map(|(entrant, cells)| {
                let measured = cells.iter().map(tally).take_while(|tally| !tally.is_empty());
                let points = measured.zip(&ticks).map(|(tally, &(x, _))| Sample {
                    x,
                    mean: tally.mean(),
                    spread: tally.spread(),
                });
                Series { name: entrant.name.to_owned(), points: points.collect() }
            });
            let x_label = figure.x_label().to_owned();
            charts.push(Chart { title, x_label, y_label, log_y, ticks: ticks.clone(), series: series.collect() });
        };
        let (goal, unit) = match (contest.measure, contest.protection) {
            (Measure::Ears, _) => ("QoP", "ears"),
            (Measure::Links, Protection::Links) => ("Link-safe cost", "links"),
            (Measure::Links, Protection::Nodes) => ("Node-safe cost", "links"),
        };
        let [papers, xct] = [Contest::PAPERS, Contest::XCT].map(|entrant| contest.entrants[entrant].name);
        match figure {
            PaperFigure::Scale => {}
            PaperFigure::Optimisers => {
                add(goal.to_owned(), format!("{unit} ÷ each network's proven limit"), false, |cell| cell.score)
            }
            _ => add(goal.to_owned(), format!("{unit} ÷ {xct}'s"), false, |cell| cell.score),
        }
        let title = format!("{goal}: running time");
        match figure {
            PaperFigure::Random | PaperFigure::Degree => {
                add(title, format!("time ÷ {papers}'s"), true, |cell| cell.slowdown)
            }
            _ => add(title, "milliseconds".to_owned(), true, |cell| cell.time),
        }
    }
    charts
}
