//! What an experiment has found so far. The fields are the command line's JSON.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Results {
    /// How many networks have been measured.
    pub done: usize,
    pub total: usize,
    pub charts: Vec<Chart>,
    /// Empty for a figure that is not the paper's.
    pub claims: Vec<Claim>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Chart {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    pub log_y: bool,
    /// Every x that will be measured, and its label.
    pub ticks: Vec<(f64, String)>,
    pub series: Vec<Series>,
}

/// One algorithm's points, from the first tick on. It is short of some while it runs, or if it was cut off.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Series {
    pub name: String,
    pub points: Vec<Sample>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sample {
    pub x: f64,
    pub mean: f64,
    /// The standard deviation over the networks.
    pub spread: f64,
}

/// Something that the paper says, beside what we measure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Claim {
    pub paper: String,
    pub measured: String,
    pub agrees: bool,
}

impl Results {
    /// A row for each point of each chart.
    pub fn csv(&self) -> String {
        let mut text = "chart,x_label,x,y_label,series,mean,spread\n".to_owned();
        for chart in &self.charts {
            for series in &chart.series {
                for (sample, (_, tick)) in series.points.iter().zip(&chart.ticks) {
                    // The labels are our own, and none holds a quotation mark.
                    text += &format!(
                        "\"{}\",\"{}\",{tick},\"{}\",{},{:.6},{:.6}\n",
                        chart.title, chart.x_label, chart.y_label, series.name, sample.mean, sample.spread
                    );
                }
            }
        }
        text
    }
}
