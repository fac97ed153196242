//! Ears that a person chose: what makes one wrong, and the trees that they give.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Run, State};
use crate::math::ears::EarDecomposition;
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{Protection, Search};
use crate::math::trace::{Event, Reason, Trace};
use crate::math::trees::{Builder, Trees};

/// A walk: `links[i]` joins `nodes[i]` and `nodes[i + 1]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct OwnEar {
    pub nodes: Vec<NodeId>,
    pub links: Vec<LinkId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OwnEars {
    pub protection: Protection,
    pub ears: Vec<OwnEar>,
}

/// Why a walk cannot become an ear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    StartsOffTrees(NodeId),
    NoLink(NodeId, NodeId),
    /// Back over the link just taken.
    SameLink(LinkId),
    Repeats(NodeId),
    /// A link that is in an earlier ear.
    Used(LinkId),
    Bridge(LinkId),
    /// Closed at this node, under node protection, where an open ear is possible.
    Closed(NodeId),
}

/// The trees so far, as far as they decide what the next ear may be.
pub(crate) struct Ground<'a> {
    pub network: &'a Network,
    pub protection: Protection,
    /// In file order.
    pub bridges: &'a [LinkId],
    pub has: &'a dyn Fn(NodeId) -> bool,
    /// Whether a link is in an ear already.
    pub is_used: &'a dyn Fn(LinkId) -> bool,
}

impl Ground<'_> {
    /// Takes `walk` on to `node`, over `link` or else the first link that will do. Says whether it is now an ear.
    pub fn extend(&self, walk: &mut OwnEar, node: NodeId, link: Option<LinkId>) -> Result<bool, Fault> {
        let Some(&tip) = walk.nodes.last() else {
            (self.has)(node).then_some(()).ok_or(Fault::StartsOffTrees(node))?;
            walk.nodes.push(node);
            return Ok(false);
        };
        let last = walk.links.last().copied();
        let between = self.network.links_between(tip, node).filter(|&other| link.is_none_or(|link| link == other));
        let link =
            between.min_by_key(|&link| Some(link) == last || (self.is_used)(link)).ok_or(Fault::NoLink(tip, node))?;
        let arrives = (self.has)(node);
        if Some(link) == last {
            return Err(Fault::SameLink(link));
        } else if (self.is_used)(link) {
            return Err(Fault::Used(link));
        } else if self.bridges.binary_search(&link).is_ok() {
            return Err(Fault::Bridge(link));
        } else if !arrives && walk.nodes.contains(&node) {
            return Err(Fault::Repeats(node));
        } else if node == walk.nodes[0] && self.protection == Protection::Nodes && self.way_on(walk, false).is_some() {
            return Err(Fault::Closed(node));
        }
        walk.nodes.push(node);
        walk.links.push(link);
        Ok(arrives)
    }

    /// A shortest way from the tip of `walk` through new nodes to the trees. One that `may_close` may end at the
    /// walk's start; one that may not ignores where the walk has been, since it only asks whether an open ear exists.
    fn way_on(&self, walk: &OwnEar, may_close: bool) -> Option<Vec<HalfEdge>> {
        let (&start, &tip) = (walk.nodes.first()?, walk.nodes.last()?);
        let mut came_by = vec![None; self.network.node_count()];
        let mut queue = VecDeque::from([tip]);
        while let Some(node) = queue.pop_front() {
            for &half_edge in self.network.half_edges(node) {
                let is_barred = half_edge.to == tip || walk.links.last() == Some(&half_edge.link) && may_close;
                if is_barred || half_edge.to == start && !may_close || came_by[half_edge.to.index()].is_some() {
                    continue;
                }
                came_by[half_edge.to.index()] = Some(half_edge.link);
                if (self.has)(half_edge.to) {
                    let entered = |to: NodeId| Some(HalfEdge { to, link: came_by[to.index()]? });
                    let back = std::iter::successors(Some(half_edge), |half_edge| {
                        entered(self.network.other_end(half_edge.link, half_edge.to))
                    });
                    let mut way: Vec<HalfEdge> = back.collect();
                    way.reverse();
                    return Some(way);
                }
                queue.push_back(half_edge.to);
            }
        }
        None
    }

    /// Some ear that could come next: one that brings a node, while there are any.
    pub fn any_ear(&self) -> Option<OwnEar> {
        self.ear_with_new_nodes().or_else(|| {
            let is_free = |&link: &LinkId| !(self.is_used)(link) && self.bridges.binary_search(&link).is_err();
            let link = self.network.links().filter(is_free).find(|&link| (self.has)(self.network.ends(link)[0]))?;
            Some(OwnEar { nodes: self.network.ends(link).into(), links: vec![link] })
        })
    }

    fn ear_with_new_nodes(&self) -> Option<OwnEar> {
        let on_trees = self.network.by_name().iter().filter(|&&node| (self.has)(node));
        let mut ways_out =
            on_trees.flat_map(|&from| self.network.half_edges(from).iter().map(move |&half_edge| (from, half_edge)));
        let (from, half_edge) = ways_out
            .find(|(_, half_edge)| !(self.has)(half_edge.to) && self.bridges.binary_search(&half_edge.link).is_err())?;
        let mut ear = OwnEar { nodes: vec![from, half_edge.to], links: vec![half_edge.link] };
        for half_edge in self.way_on(&ear, false).or_else(|| self.way_on(&ear, true))? {
            ear.nodes.push(half_edge.to);
            ear.links.push(half_edge.link);
        }
        Some(ear)
    }

    fn accepts(&self, ear: &OwnEar) -> bool {
        let mut walk = OwnEar::default();
        let links = std::iter::once(None).chain(ear.links.iter().copied().map(Some));
        let is_sound = ear.nodes.len() == ear.links.len() + 1
            && ear.nodes.iter().all(|node| node.index() < self.network.node_count());
        is_sound
            && ear
                .nodes
                .iter()
                .zip(links)
                .enumerate()
                .all(|(at, (&node, link))| self.extend(&mut walk, node, link) == Ok(at == ear.links.len()))
            && !ear.links.is_empty()
    }
}

impl OwnEars {
    pub fn none(protection: Protection) -> Self {
        Self { protection, ears: Vec::new() }
    }

    /// The trees from the ears, up to the first that is no ear here. A bridge joins as soon as the trees touch it.
    /// The ear numbered `turned` is coloured against the voltage rule.
    pub fn run(&self, network: &Arc<Network>, root: NodeId, turned: Option<usize>) -> Arc<Run> {
        let mut events = vec![Event::Start];
        let search = Search::observed(network, root, &mut events);
        events.push(Event::Searched);
        let bridges = search.bridges();
        let mut builder = Builder::new(network, root, self.protection, search.weak_spots());
        let mut used = vec![false; network.link_count()];
        builder.cross_bridges(network, &[root], |node, link| events.push(Event::Bridge { node, link }));
        for (number, ear) in self.ears.iter().enumerate() {
            let (has, is_used) = (&|node| builder.contains(node), &|link: LinkId| used[link.index()]);
            if !(Ground { network, protection: self.protection, bridges: &bridges, has, is_used }).accepts(ear) {
                break;
            }
            ear.links.iter().for_each(|link| used[link.index()] = true);
            if let [link] = ear.links[..] {
                events.push(Event::LinkEar { link });
                continue;
            }
            let OwnEar { mut nodes, mut links } = ear.clone();
            let ear = if turned == Some(number) {
                builder.clone().add_ear(&mut nodes, &mut links);
                nodes.reverse();
                links.reverse();
                builder.add_ear_from_blue_end(&nodes, &links)
            } else {
                builder.add_ear(&mut nodes, &mut links)
            };
            events.extend([Event::Found { ear, reason: Reason::Rule }, Event::Join { ear }]);
            builder
                .cross_bridges(network, &nodes[1..links.len()], |node, link| events.push(Event::Bridge { node, link }));
        }
        events.push(Event::Done);
        Run::new(network, None, builder.finish(), events.into())
    }
}

/// The ears of a person's run, in the order in which they were chosen.
pub(super) fn decomposition(network: &Network, trees: &Trees, trace: &Trace) -> EarDecomposition {
    let mut ears = EarDecomposition::begin(trees.root(), trees.protection(), trees.weak_spots());
    for &event in trace.until(usize::MAX) {
        match event {
            Event::Join { ear } => ears.push(trees.ear(ear as usize).nodes, trees.ear(ear as usize).links),
            Event::LinkEar { link } => ears.push(&network.ends(link), &[link]),
            _ => {}
        }
    }
    ears
}

impl Run {
    /// The first `count` ears, as if a person had chosen them.
    pub fn ears_as_own(&self, count: usize) -> OwnEars {
        let ears = self.decomposition.ears().take(count.min(self.ear_steps.len()));
        let ears = ears.map(|ear| OwnEar { nodes: ear.nodes.to_vec(), links: ear.links.to_vec() });
        OwnEars { protection: self.trees.protection(), ears: ears.collect() }
    }

    /// Calls `work` with the ground on which the next ear would go, after `step`.
    pub fn on_ground<T>(&self, step: usize, work: impl FnOnce(&Ground) -> T) -> T {
        let state = State::at(self, step);
        let mut used = vec![false; self.network.link_count()];
        let links = self.decomposition.ears().take(state.all_ears).flat_map(|ear| ear.links);
        links.for_each(|link| used[link.index()] = true);
        let (protection, bridges) = (self.trees.protection(), self.trees.bridges());
        let (has, is_used) = (&|node| state.has(node), &|link: LinkId| used[link.index()]);
        work(&Ground { network: &self.network, protection, bridges, has, is_used })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::network::Random;
    use crate::testing::{FIG_1, links, multigraphs, network};

    /// Clicks the named nodes after a first ear 1 2 3 1.
    fn check(protection: Protection, clicks: &str) -> Result<bool, Fault> {
        let network = network(&format!("{FIG_1} 4-15 1-16 16-2"));
        let bridges = links(&network, "4-15");
        let ground = Ground {
            network: &network,
            protection,
            bridges: &bridges,
            has: &|node| node.index() < 3,
            is_used: &|link| link.index() < 3,
        };
        let mut walk = OwnEar::default();
        clicks.split(' ').try_fold(false, |_, name| ground.extend(&mut walk, network.node_named(name).unwrap(), None))
    }

    #[test]
    fn a_wrong_ear_is_refused_with_its_reason() {
        let (node, link) = (|name: usize| NodeId::new(name - 1), LinkId::new);
        assert_eq!(check(Protection::Links, "1 4 3"), Ok(true));
        assert_eq!(check(Protection::Links, "1 4 5 1"), Ok(true));
        assert_eq!(check(Protection::Nodes, "1 4 5 1"), Err(Fault::Closed(node(1))));
        assert_eq!(check(Protection::Links, "4"), Err(Fault::StartsOffTrees(node(4))));
        assert_eq!(check(Protection::Links, "1 6"), Err(Fault::NoLink(node(1), node(6))));
        assert_eq!(check(Protection::Links, "1 2"), Err(Fault::Used(link(0))));
        assert_eq!(check(Protection::Links, "1 4 1"), Err(Fault::SameLink(link(3))));
        assert_eq!(check(Protection::Links, "1 4 15"), Err(Fault::Bridge(link(22))));
        assert_eq!(check(Protection::Links, "3 8 9 10 8"), Err(Fault::Repeats(node(8))));
    }

    #[test]
    fn whatever_ears_are_accepted_give_maximally_redundant_trees() {
        let mut random = Random::new(1);
        for ((network, root), protection) in multigraphs(400).zip([Protection::Links, Protection::Nodes].iter().cycle())
        {
            let network = Arc::new(network);
            let mut own = OwnEars::none(*protection);
            let mut run = own.run(&network, root, None);
            while own.ears.len() < run.ears_in_all() {
                let ear = run.on_ground(usize::MAX, |ground| {
                    let mut walk = OwnEar::default();
                    let mut click = || ground.extend(&mut walk, NodeId::new(random.below(network.node_count())), None);
                    if (0..60).any(|_| click() == Ok(true)) { walk } else { ground.any_ear().unwrap() }
                });
                own.ears.push(ear);
                run = own.run(&network, root, None);
                assert_eq!(run.decomposition.ears().len(), own.ears.len());
            }
            crate::testing::check_decomposition(&network, &run.decomposition);
            assert_eq!(run.trees.verify(&network), Ok(()));
        }
    }
}
