//! Every way in which a document changes.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Document, gallery};
use crate::files::formats::Limits;
use crate::math::algorithms::Algorithm;
use crate::math::network::{Draft, Link, LinkId, Network, NodeId, Point};
use crate::presentation::drawing::Target;
use crate::presentation::layout;
use crate::presentation::playback::OwnEars;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    /// A node with the next free number for a name, linked to another if one is given.
    AddNode(Point, Option<NodeId>),
    AddLinks(Vec<[NodeId; 2]>),
    Move(Vec<NodeId>, Point),
    Arrange(Vec<Point>),
    Rename(NodeId, String),
    SetBandwidth(Vec<LinkId>, Option<f64>),
    /// `None` leaves the links to be measured on the map, or to count as 1.
    SetLength(Vec<LinkId>, Option<f64>),
    Delete(Vec<Target>),
    /// New nodes and links from the text pane. Nodes that keep their names keep their places, and links
    /// between them their lengths.
    Retype(Draft),
    Retitle(String),
    SetRoot(NodeId),
    SetAlgorithm(&'static Algorithm),
    SetOwn(OwnEars),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum EditError {
    #[error("A node needs a name.")]
    NoName,
    #[error("Another node is called “{0}” already.")]
    NameTaken(String),
    #[error("The page holds at most {0} {1}.")]
    TooLarge(usize, &'static str),
}

impl Document {
    pub fn edited(&self, edit: Edit) -> Result<Self, EditError> {
        let mut next = self.clone();
        match edit {
            Edit::AddNode(at, from) => {
                let name =
                    (1_usize..).map(|number| number.to_string()).find(|name| self.network.node_named(name).is_none());
                next.redraft(|draft| {
                    let node = draft.add_node(name.unwrap_or_default(), None);
                    draft.links.extend(from.map(|from| Link { ends: [from, node], bandwidth: None, length: None }));
                });
                Arc::make_mut(&mut next.positions).push(at);
            }
            Edit::AddLinks(links) => next.redraft(|draft| {
                for [a, b] in links.into_iter().filter(|[a, b]| a != b) {
                    draft.add_link(a, b, None);
                }
            }),
            Edit::Move(nodes, by) => next.positions = moved(&self.positions, &nodes, by),
            Edit::Arrange(positions) => next.positions = Arc::new(positions),
            Edit::Rename(node, name) => {
                let name = name.trim();
                if name.is_empty() {
                    return Err(EditError::NoName);
                } else if self.network.node_named(name).is_some_and(|other| other != node) {
                    return Err(EditError::NameTaken(name.to_owned()));
                }
                next.redraft(|draft| name.clone_into(&mut draft.nodes[node.index()].name));
            }
            Edit::SetBandwidth(links, bandwidth) => {
                next.redraft(|draft| links.iter().for_each(|link| draft.links[link.index()].bandwidth = bandwidth));
            }
            Edit::SetLength(links, length) => {
                next.redraft(|draft| links.iter().for_each(|link| draft.links[link.index()].length = length));
            }
            Edit::Delete(targets) => next.delete(&targets),
            Edit::Retype(draft) => next.retype(draft),
            Edit::Retitle(title) => {
                next.title = Some(title.trim()).filter(|title| !title.is_empty()).unwrap_or("Untitled").to_owned()
            }
            Edit::SetRoot(root) if Some(root) == self.root => {}
            Edit::SetRoot(root) => {
                next.root = Some(root);
                next.forget_own_ears();
            }
            Edit::SetAlgorithm(algorithm) => (next.algorithm, next.uses_own) = (algorithm, false),
            Edit::SetOwn(own) => (next.own, next.uses_own) = (Arc::new(own), true),
        }
        next.root = next.root.or_else(|| next.network.default_root());
        if next.network != self.network && !next.about.is_empty() {
            // What a sample teaches, and its name, may be true of it no longer.
            next.about.clear();
            if gallery::all().iter().any(|sample| sample.document.title == next.title) {
                next.title.insert_str(0, "Edited ");
            }
        }
        if !Arc::ptr_eq(&next.positions, &self.positions) {
            next.positions = super::rounded(&next.positions);
        }
        match Limits::PAGE {
            Limits { nodes, .. } if next.network.node_count() > nodes => Err(EditError::TooLarge(nodes, "nodes")),
            Limits { links, .. } if next.network.link_count() > links => Err(EditError::TooLarge(links, "links")),
            _ => Ok(next),
        }
    }

    /// Whether each node and link of `earlier` is still here, under the same index.
    pub fn extends(&self, earlier: &Self) -> bool {
        let (new, old) = (&self.network, &earlier.network);
        new == old
            || new.node_count() >= old.node_count()
                && new.link_count() >= old.link_count()
                && old.links().all(|link| old.ends(link) == new.ends(link))
    }

    fn redraft(&mut self, change: impl FnOnce(&mut Draft)) {
        let mut draft = self.network.draft().clone();
        change(&mut draft);
        self.network = Arc::new(draft.into());
    }

    fn forget_own_ears(&mut self) {
        self.own = Arc::new(OwnEars::none(self.own.protection));
    }

    fn delete(&mut self, targets: &[Target]) {
        let (mut nodes, mut links) = (BTreeSet::new(), BTreeSet::new());
        nodes.extend(targets.iter().filter_map(|target| target.node()));
        links.extend(targets.iter().filter_map(|target| target.link()));
        let old = self.network.clone();
        let mut draft = Draft { nodes: Vec::new(), links: Vec::new(), ..old.draft().clone() };
        let keep = |node| (!nodes.contains(&node)).then(|| draft.add_node(old.name(node).to_owned(), old.place(node)));
        let kept: Vec<Option<NodeId>> = old.nodes().map(keep).collect();
        for link in old.links().filter(|link| !links.contains(link)) {
            if let [Some(a), Some(b)] = old.ends(link).map(|end| kept[end.index()]) {
                draft.links.push(Link { ends: [a, b], ..old.draft().links[link.index()] });
            }
        }
        self.positions =
            Arc::new(self.positions.iter().zip(&kept).filter_map(|(&at, node)| node.map(|_| at)).collect());
        self.root = self.root.and_then(|root| kept[root.index()]);
        self.network = Arc::new(draft.into());
        self.forget_own_ears();
    }

    fn retype(&mut self, mut draft: Draft) {
        let old = self.network.clone();
        let mut origins: Vec<Option<NodeId>> = draft.nodes.iter().map(|node| old.node_named(&node.name)).collect();
        // One name gone and one new is a name being typed, and the node stays where it is.
        let mut found = BTreeSet::<NodeId>::new();
        found.extend(origins.iter().flatten());
        if found.len() + 1 == old.node_count() && origins.len() == old.node_count() {
            let gone = old.nodes().find(|node| !found.contains(node));
            origins.iter_mut().filter(|origin| origin.is_none()).for_each(|origin| *origin = gone);
        }
        draft.coordinates = old.draft().coordinates;
        for (node, origin) in draft.nodes.iter_mut().zip(&origins) {
            node.place = origin.and_then(|origin| old.place(origin));
        }
        keep_lengths(&mut draft, &old, &origins);
        let network = Network::from(draft);
        let known: Vec<Option<Point>> =
            origins.iter().map(|origin| origin.map(|node| self.positions[node.index()])).collect();
        self.positions = Arc::new(layout::place_new(&network, &known));
        self.root = self.root.and_then(|root| origins.iter().position(|&origin| origin == Some(root))).map(NodeId::new);
        if network != *old {
            self.network = Arc::new(network);
            self.forget_own_ears();
        }
    }
}

/// Gives each typed link the stated length of the link that joined the same two nodes before. Parallel links are
/// matched in order. `origins` has each node's place in the `old` network.
fn keep_lengths(draft: &mut Draft, old: &Network, origins: &[Option<NodeId>]) {
    draft.length_attribute = draft.length_attribute.take().or_else(|| old.draft().length_attribute.clone());
    let mut matched = BTreeSet::new();
    let mut between = |ends: [NodeId; 2]| {
        old.links_between(origins[ends[0].index()]?, origins[ends[1].index()]?).find(|&origin| matched.insert(origin))
    };
    let found: Vec<Option<LinkId>> = draft.links.iter().map(|link| between(link.ends)).collect();
    let has_as_many = draft.links.len() == old.link_count();
    for ((index, link), found) in draft.links.iter_mut().enumerate().zip(found) {
        // A line of which one end has been retyped is still the same link.
        let shares_an_end = |same: &LinkId| {
            link.ends.iter().filter_map(|end| origins[end.index()]).any(|end| old.ends(*same).contains(&end))
        };
        let same_line =
            Some(LinkId::new(index)).filter(|same| has_as_many && !matched.contains(same)).filter(shares_an_end);
        link.length = link.length.or(found.or(same_line).and_then(|origin| old.stated_length(origin)));
    }
}

pub(super) fn moved(positions: &[Point], nodes: &[NodeId], by: Point) -> Arc<Vec<Point>> {
    let mut positions = positions.to_vec();
    nodes.iter().for_each(|node| positions[node.index()] = positions[node.index()] + by);
    Arc::new(positions)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::network;

    fn lengths(document: &Document) -> Vec<Option<f64>> {
        document.network.links().map(|link| document.network.stated_length(link)).collect()
    }

    #[test]
    fn a_sample_whose_links_change_says_so_once_unless_it_was_retitled() {
        let title_after = |edits: Vec<Edit>| {
            let edit = |document: Document, edit| document.edited(edit).unwrap();
            edits.into_iter().fold(gallery::open("petersen").unwrap(), edit).title
        };
        let cut = || Edit::Delete(vec![Target::Link(LinkId(0))]);
        assert_eq!(title_after(vec![Edit::Move(vec![NodeId(0)], Point::new(9.0, 9.0))]), "Petersen graph");
        assert_eq!(title_after(vec![cut(), cut()]), "Edited Petersen graph");
        assert_eq!(title_after(vec![Edit::Retitle("Mine".to_owned()), cut()]), "Mine");
    }

    #[test]
    fn lengths_and_their_unit_outlast_deleting_and_retyping() {
        let mut draft = network("a-b a-b b-c c-a").draft().clone();
        draft.length_attribute = Some("delay (ms)".to_owned());
        let mut document = Document::new("", draft.into(), vec![Point::default(); 3]);
        for (link, length) in [(0, 5.0), (1, 7.0), (2, 0.0)] {
            document = document.edited(Edit::SetLength(vec![LinkId(link)], Some(length))).unwrap();
        }
        let retyped = |text| Edit::Retype(network(text).draft().clone());
        for (edit, expected) in [
            (Edit::Delete(vec![Target::Link(LinkId(0))]), vec![Some(7.0), Some(0.0), None]),
            (Edit::Delete(vec![Target::Node(NodeId(0))]), vec![Some(0.0)]),
            (retyped("c-b b-a a-b a-b a-d"), vec![Some(0.0), Some(5.0), Some(7.0), None, None]),
            (retyped("a-b a-b b-d c-a"), vec![Some(5.0), Some(7.0), Some(0.0), None]),
            (retyped("ax-b ax-b b-c c-ax"), vec![Some(5.0), Some(7.0), Some(0.0), None]),
        ] {
            let edited = document.edited(edit).unwrap();
            assert_eq!(lengths(&edited), expected);
            assert_eq!(edited.network.draft().length_attribute.as_deref(), Some("delay (ms)"));
        }
    }
}
