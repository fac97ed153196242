//! Answers that are a number: a lowpoint, or a bandwidth.

use crate::math::network::NodeId;
use crate::math::search::{Protection, Search, Split};
use crate::presentation::drawing::{Highlight, Notes, Target};
use crate::presentation::lesson::Feedback::{self, Progress, Right, Wrong};
use crate::presentation::lesson::{Exercise, verdict};
use crate::presentation::playback::State;

impl Exercise {
    pub(super) fn lowpoint(&mut self, guess: NodeId) -> Option<Feedback> {
        let (run, node) = (self.run(), self.subject()?);
        let (state, name) = (State::at(&run, self.spec.step), |node| run.network.name(node));
        let (lowpoint, path) = (state.numbers(node)?.1, state.lowpoint_path(&run.network, node));
        let Some((number, _)) = state.numbers(guess) else {
            return Some(Wrong(format!("The search never reaches {}.", name(guess))));
        };
        let back_edge = path.last().map(|&(link, end)| (run.network.other_end(link, end), end));
        Some(match back_edge {
            _ if number < lowpoint => Wrong(format!(
                "No single back edge leads from {}, or from below it, as high as {} (D = {number}).",
                name(node),
                name(guess)
            )),
            Some((from, _)) if number > lowpoint => Wrong(format!(
                "It can climb higher, to a D smaller than {number}. Look at the back edges that leave {}.",
                name(from)
            )),
            None if number > lowpoint => {
                Wrong(format!("A lowpoint is never more than the node's own number, here {lowpoint}."))
            }
            _ => {
                self.spec.notes = Notes::All;
                self.highlights = path.iter().map(|&(link, _)| Highlight::Now(Target::Link(link))).collect();
                Right(match back_edge {
                    Some((from, to)) => format!(
                        "L = {lowpoint}: the back edge {} – {} is the one that reaches highest.",
                        name(from),
                        name(to)
                    ),
                    None => {
                        format!("L = {lowpoint}, its own number: no back edge from it or below it leads any higher.")
                    }
                })
            }
        })
    }

    pub(super) fn threshold(&mut self, index: usize) -> Option<Feedback> {
        let (run, widths) = (self.run(), self.widths());
        let (network, threshold) = (&run.network, *widths.get(index)?);
        let search = Search::of(network, run.trees.root());
        let split = Split::new(&search, run.trees.protection());
        let flaw_at = |least: f64| split.parts().find_map(|part| part.flaw(|link| network.width(link) >= least));
        let (flaw, shown) = (flaw_at(threshold), run.unit.show(threshold));
        (self.spec.threshold, self.highlights) = (Some(threshold), flaw.map(Highlight::flaw).into_iter().collect());
        let weakness = if run.trees.protection() == Protection::Links { "bridge" } else { "cut node" };
        Some(match flaw {
            Some(flaw) => {
                Wrong(format!("Too high: with only the links of {shown} or more, {}.", verdict::flaw(network, flaw)))
            }
            None if widths.get(index + 1).is_some_and(|&next| flaw_at(next).is_none()) => {
                Progress(format!("At {shown} there is still no {weakness}. Can you go higher?"))
            }
            None => Right(format!("At {shown} there is still no {weakness}, and no higher threshold will do.")),
        })
    }
}
