//! Who survives what, and which links to add.

mod lengthening;
mod outcome;
mod propose;
mod rooted;
mod stretch;
mod survey;

use crate::math::network::{LinkId, Random};
use crate::math::trees::Trees;

pub(crate) use lengthening::Lengthening;
pub use outcome::{Failures, Outcome, Service, Survival};
pub(crate) use propose::{Proposal, propose};
pub(crate) use stretch::{Depths, Stretch, stretch};
pub(crate) use survey::{FatalPair, Survey, Tally, double_links, survey};

/// One link of each ear, by ear. With switching every node survives them all, and any further link of
/// the trees is fatal: it is a bridge, or the second of its ear.
pub(crate) fn one_per_ear(trees: &Trees, seed: u64) -> Vec<LinkId> {
    let mut random = Random::new(seed);
    trees.ears().filter_map(|ear| random.pick(ear.links)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Algorithm;
    use crate::testing::multigraphs;

    #[test]
    fn one_link_an_ear_is_survived_and_one_more_is_not() {
        for (seed, (network, root)) in (0..).zip(multigraphs(300)) {
            let trees = Algorithm::standard().run(&network, root).unwrap();
            let failed = one_per_ear(&trees, seed);
            assert_eq!(failed.len(), trees.qop());
            let survives = |extra: Option<LinkId>| {
                let failures = Failures::of_links(failed.iter().copied().chain(extra));
                Outcome::new(&network, &trees, &failures).casualties(&trees, Survival::WithSwitching).is_empty()
            };
            assert!(survives(None));
            let used = trees.used_links(&network);
            for link in network.links().filter(|link| !failed.contains(link)) {
                assert_eq!(survives(Some(link)), !used[link.index()]);
            }
        }
    }
}
