use std::cell::Cell;

use super::*;

/// Runs with a clock on which every run takes `step` milliseconds, and returns all that was reported.
fn reports(figure: PaperFigure, networks: usize, seed: u64, step: f64) -> Vec<Results> {
    let now = Cell::new(0.0);
    let mut reports = Vec::new();
    let last = run(&Plan { figure, networks, seed }, &|| now.replace(now.get() + step), &mut |results| {
        reports.push(results.clone());
    });
    assert_eq!(reports.last(), Some(&last));
    reports
}

#[test]
fn the_sizes_are_the_papers() {
    let sizes = |figure: PaperFigure| figure.sizes().iter().map(|size| (size.nodes, size.links)).collect::<Vec<_>>();
    assert_eq!(sizes(PaperFigure::Random), [(50, 150), (50, 282), (100, 300), (100, 664), (200, 600), (200, 1529)]);
    assert_eq!(sizes(PaperFigure::Degree), [250, 300, 350, 400, 450, 500].map(|links| (100, links)));
    assert_eq!(sizes(PaperFigure::Size), sizes(PaperFigure::Scale)[..6]);
    assert_eq!(sizes(PaperFigure::Scale)[12], (4000, 47_863));
}

#[test]
fn charts_fill_in_network_by_network() {
    let reports = reports(PaperFigure::Random, 2, 1, 5.0);
    for (done, results) in (1_usize..).zip(&reports) {
        assert_eq!((results.done, results.total, results.charts.len(), results.claims.len()), (done, 12, 6, 5));
        let mut series = results.charts.iter().flat_map(|chart| &chart.series);
        assert!(series.all(|series| series.points.len() == done.div_ceil(2)));
    }
    let [ours, xct, _] = &reports[11].charts[0].series[..] else { panic!() };
    assert!(xct.points.iter().all(|point| (point.mean, point.spread) == (1.0, 0.0)));
    assert!(ours.points.iter().all(|point| (0.5..1.0).contains(&point.mean) && point.spread > 0.0));
}

#[test]
fn the_seed_decides_the_networks() {
    let results = |seed| reports(PaperFigure::Degree, 1, seed, 5.0);
    assert_eq!(results(7), results(7));
    assert_ne!(results(7), results(8));
}

#[test]
fn only_slow_baselines_are_cut_off() {
    let results = reports(PaperFigure::Scale, 1, 1, CUT_OFF + 1.0).pop().unwrap();
    for chart in results.charts {
        assert_eq!(chart.series.iter().map(|series| series.points.len()).collect::<Vec<_>>(), [13, 1, 1]);
    }
}

#[test]
fn a_coarse_clock_times_fast_runs_by_repeating_them() {
    let network = Network::from(crate::math::network::generate::ring(5));
    let runs = Cell::new(0.0_f64);
    let ticks_every_hundred_runs = || (runs.replace(runs.get() + 1.0) / 100.0).floor();
    assert_eq!(timed(Algorithm::standard(), &network, Measure::Links, &ticks_every_hundred_runs), Some((5, 0.01)));
    assert!(timed(Algorithm::standard(), &network, Measure::Ears, &|| 0.0).is_some_and(|(_, time)| time > 0.0));
}

#[test]
fn one_pause_does_not_count() {
    let network = Network::from(crate::math::network::generate::ring(5));
    for pause_at in 0..20 {
        let readings = Cell::new(0);
        let clock = || {
            let reading = readings.replace(readings.get() + 1);
            f64::from(reading) / 4.0 + if reading > pause_at { 100.0 } else { 0.0 }
        };
        assert_eq!(timed(Algorithm::standard(), &network, Measure::Links, &clock), Some((5, 0.25)));
    }
}

#[test]
fn spread_is_the_standard_deviation() {
    let mut tally = Tally::default();
    [1.0, 3.0, 5.0].into_iter().for_each(|value| tally.add(value));
    assert_eq!((tally.mean(), tally.spread()), (3.0, 2.0));
}
