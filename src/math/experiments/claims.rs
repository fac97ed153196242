//! What the paper says of each figure, beside what we measure.

use std::ops::RangeInclusive;

use super::figure::{Contest, Measure, PaperFigure};
use super::tally::Tally;
use super::{Cell, Claim, Measurements};

/// How we read "around 90%".
const AROUND_90: RangeInclusive<f64> = 0.85..=0.95;
/// How we read "much faster": by this factor at every size.
const MUCH_FASTER: f64 = 2.0;
/// How we read "almost linear in n": up to this power. The number of links alone grows as about n^1.17.
const ALMOST_LINEAR: f64 = 1.35;
/// How we read "grow much faster": with a power higher by this much.
const GROWS_MUCH_FASTER: f64 = 0.5;

pub(super) fn of(figure: PaperFigure, contests_measured: &[Measurements; 3]) -> Vec<Claim> {
    let mut claims = Vec::new();
    if matches!(figure, PaperFigure::Random | PaperFigure::Degree | PaperFigure::Size) {
        claims.extend(contests_measured.iter().filter_map(quality));
    }
    if figure != PaperFigure::Optimisers {
        claims.extend(
            [(Contest::XCT, "XCT"), (Contest::THIRD, "MFBG")]
                .into_iter()
                .filter_map(|rival| speed(contests_measured, rival)),
        );
    }
    if matches!(figure, PaperFigure::Size | PaperFigure::Scale) {
        claims.extend(growth(figure, contests_measured).into_iter().flatten());
    }
    claims
}

fn quality(Measurements { contest, cells }: &Measurements) -> Option<Claim> {
    let [ours, xct] = [Contest::PAPERS, Contest::XCT].map(|entrant| contest.entrants[entrant].name);
    let [low, high] = range(means(&cells[Contest::PAPERS], |cell| cell.score))?;
    let (what, claimed, allowed) = match contest.measure {
        Measure::Ears => ("QoP", "around 90%", AROUND_90),
        Measure::Links => ("cost", "within 1%", 0.99..=1.01),
    };
    Some(Claim {
        paper: format!("{ours}'s {what} is {claimed} of {xct}'s."),
        measured: format!("{} of our reconstruction's.", span([low, high].map(|end| format!("{:.2}%", 100.0 * end)))),
        agrees: allowed.contains(&low) && allowed.contains(&high),
    })
}

fn speed(contests_measured: &[Measurements; 3], (entrant, name): (usize, &str)) -> Option<Claim> {
    let ranges =
        contests_measured.iter().map(|measurements| range(means(&measurements.cells[entrant], |cell| cell.slowdown)));
    let ranges: Vec<[f64; 2]> = ranges.collect::<Option<_>>()?;
    let factor = |(measurements, range): (&Measurements, &[f64; 2])| {
        let ours = measurements.contest.entrants[Contest::PAPERS].name;
        format!("{} times {ours}'s", span(range.map(|end| format!("{end:.1}"))))
    };
    let factors: Vec<String> = contests_measured.iter().zip(&ranges).map(factor).collect();
    Some(Claim {
        paper: format!("Algorithms 2, 3 and 4 run much faster than {name}."),
        measured: format!("Our reconstructions' times are {}.", listed(&factors)),
        agrees: ranges.iter().all(|&[low, _]| low >= MUCH_FASTER),
    })
}

fn growth(figure: PaperFigure, contests_measured: &[Measurements; 3]) -> Option<[Claim; 2]> {
    let sizes = figure.sizes();
    let powers = |entrant: usize| {
        let power = |measurements: &Measurements| {
            let times = means(&measurements.cells[entrant], |cell| cell.time);
            slope(&sizes.iter().zip(times).map(|(size, time)| [size.x, time].map(libm::log)).collect::<Vec<_>>())
        };
        contests_measured.iter().map(power).collect::<Option<Vec<f64>>>()
    };
    let shown = |powers: &[f64]| listed(&powers.iter().map(|power| format!("n^{power:.2}")).collect::<Vec<_>>());
    let (ours, xct) = (powers(Contest::PAPERS)?, powers(Contest::XCT)?);
    Some([
        Claim {
            paper: "The times of Algorithms 2, 3 and 4 are almost linear in n.".to_owned(),
            measured: format!("They grow as {}.", shown(&ours)),
            agrees: ours.iter().all(|&power| power <= ALMOST_LINEAR),
        },
        Claim {
            paper: "XCT's times grow much faster with n.".to_owned(),
            measured: format!("Our reconstructions' grow as {}.", shown(&xct)),
            agrees: xct.iter().zip(&ours).all(|(xct, ours)| xct - ours >= GROWS_MUCH_FASTER),
        },
    ])
}

/// The means at the sizes measured so far.
fn means(cells: &[Cell], tally: fn(&Cell) -> Tally) -> impl Iterator<Item = f64> {
    cells.iter().map(tally).take_while(|tally| !tally.is_empty()).map(Tally::mean)
}

fn range(values: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    values.map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

fn span([low, high]: [String; 2]) -> String {
    if low == high { low } else { format!("{low} to {high}") }
}

/// The slope of the least-squares line through three or more points.
fn slope(points: &[[f64; 2]]) -> Option<f64> {
    let [x, y] = [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64);
    let [run, rise] = [(0, x), (1, y)]
        .map(|(axis, centre)| points.iter().map(|point| (point[0] - x) * (point[axis] - centre)).sum::<f64>());
    (points.len() >= 3).then(|| rise / run)
}

fn listed(three: &[String]) -> String {
    format!("{}, {} and {}", three[0], three[1], three[2])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The verdicts on Fig. 6 if the paper's algorithms scored and ran like this, and the others took quadratic time.
    fn verdicts(qop: f64, cost: f64, slowdown: f64, power: f64) -> Vec<bool> {
        let tally = |value| {
            let mut tally = Tally::default();
            tally.add(value);
            tally
        };
        let contests_measured = PaperFigure::Size.contests().map(|contest| {
            let score = tally(if contest.measure == Measure::Ears { qop } else { cost });
            let cell = |x: f64, power| Cell { score, time: tally(x.powf(power) / 1e4), slowdown: tally(slowdown) };
            let cells = |power| PaperFigure::Size.sizes().iter().map(|size| cell(size.x, power)).collect();
            Measurements { contest, cells: [power, 2.0, 2.0].map(cells) }
        });
        let claims = of(PaperFigure::Size, &contests_measured);
        assert_eq!(claims[5].measured, format!("They grow as n^{power:.2}, n^{power:.2} and n^{power:.2}."));
        claims.iter().map(|claim| claim.agrees).collect()
    }

    #[test]
    fn each_verdict_follows_its_own_measurement() {
        assert_eq!(verdicts(0.9, 1.005, 8.0, 1.2), [true; 7]);
        assert_eq!(verdicts(0.7, 1.005, 1.5, 1.2), [false, true, true, false, false, true, true]);
        assert_eq!(verdicts(0.9, 1.05, 8.0, 2.0), [true, false, false, true, true, false, false]);
    }
}
