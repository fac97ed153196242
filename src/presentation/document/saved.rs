//! The saved form, version 1: Earmark's own files, and what links and autosaves hold.
//!
//! These types are a promise. Add optional fields freely; anything else needs a new version and a migration.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Document, Named, Session};
use crate::files::formats::Limits;
use crate::math::network::length::LONGEST;
use crate::math::network::{Coordinates, Draft, LinkId, Network, NodeId, Point};
use crate::presentation::layout;
use crate::presentation::playback::{OwnEar, OwnEars};

const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum OpenError {
    #[error("it is damaged: {0}")]
    Damaged(String),
    #[error("it was saved by a newer Earmark, in version {0} of the format")]
    Newer(u64),
    #[error("it has more than {0} {1}, which is the limit")]
    TooLarge(usize, &'static str),
    #[error("there is no {0} called “{1}”")]
    Unknown(&'static str, String),
    #[error("it is cut short, or was changed on its way. Ask for the whole link, or for the file")]
    CutShort,
}

#[derive(Serialize, Deserialize)]
struct Saved {
    earmark: u64,
    #[serde(default)]
    title: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    about: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    credit: String,
    coordinates: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length_attribute: Option<String>,
    root: Option<usize>,
    #[serde(default)]
    state: super::state::Pairs,
    #[serde(skip_serializing_if = "Option::is_none")]
    own: Option<SavedOwn>,
    nodes: Vec<SavedNode>,
    links: Vec<SavedLink>,
}

#[derive(Serialize, Deserialize)]
struct SavedNode {
    name: String,
    at: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    place: Option<[f64; 2]>,
}

#[derive(Serialize, Deserialize)]
struct SavedLink {
    ends: [usize; 2],
    #[serde(skip_serializing_if = "Option::is_none")]
    bandwidth: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct SavedOwn {
    protects: String,
    ears: Vec<SavedEar>,
}

#[derive(Serialize, Deserialize)]
struct SavedEar {
    nodes: Vec<u32>,
    links: Vec<u32>,
}

#[derive(Deserialize)]
struct Version {
    earmark: u64,
}

/// The text of a file, if it is meant to be a saved document, be it whole or not.
pub(crate) fn text_of(bytes: &[u8]) -> Option<std::borrow::Cow<'_, str>> {
    // In any encoding, a brace comes before all else but a byte order mark and white space.
    bytes.iter().find(|byte| byte.is_ascii_graphic()).filter(|&&byte| byte == b'{')?;
    let text = crate::files::formats::decode(bytes).ok()?;
    let is_first_key = text.trim_start().strip_prefix('{')?.trim_start().starts_with("\"earmark\"");
    (is_first_key || text.contains("\"earmark\"") && serde_json::from_str::<Version>(&text).is_ok()).then_some(text)
}

pub(crate) fn write(session: &Session) -> String {
    let Document { network, positions, own, .. } = &session.document;
    let node = |node: NodeId| SavedNode {
        name: network.name(node).to_owned(),
        at: Some(positions[node.index()]).map(|at| [at.x, at.y]),
        place: network.place(node).map(|place| [place.x, place.y]),
    };
    let link = |link| SavedLink {
        ends: network.ends(link).map(NodeId::index),
        bandwidth: network.bandwidth(link),
        length: network.stated_length(link),
    };
    let ear = |ear: &OwnEar| SavedEar {
        nodes: ear.nodes.iter().map(|node| node.0).collect(),
        links: ear.links.iter().map(|link| link.0).collect(),
    };
    let is_geographic = network.draft().coordinates == Coordinates::Geographic;
    let saved = Saved {
        earmark: VERSION,
        title: session.document.title.clone(),
        about: session.document.about.clone(),
        credit: session.document.credit.clone(),
        coordinates: Some(if is_geographic { "geographic" } else { "plane" }.to_owned()),
        length_attribute: network.draft().length_attribute.clone(),
        root: session.document.root.map(NodeId::index),
        state: super::state::write(session),
        own: (session.document.uses_own || !own.ears.is_empty())
            .then(|| SavedOwn { protects: own.protection.id().to_owned(), ears: own.ears.iter().map(ear).collect() }),
        nodes: network.nodes().map(node).collect(),
        links: network.links().map(link).collect(),
    };
    serde_json::to_string(&saved).expect("strings, numbers and lists always serialise")
}

pub(crate) fn read(text: &str, limits: Limits) -> Result<Session, OpenError> {
    let saved = serde_json::from_str::<Saved>(text);
    let version = saved.as_ref().map_or_else(
        |_| serde_json::from_str::<Version>(text).map_or(VERSION, |head| head.earmark),
        |saved| saved.earmark,
    );
    if version > VERSION {
        return Err(OpenError::Newer(version));
    }
    let saved = saved.map_err(|error| OpenError::Damaged(error.to_string()))?;
    let (network, positions) = network(&saved, limits)?;
    let mut document =
        Document { about: saved.about, credit: saved.credit, ..Document::new(&saved.title, network, positions) };
    if let Some(root) = saved.root {
        let is_node = root < document.network.node_count();
        document.root = Some(
            is_node.then(|| NodeId::new(root)).ok_or(OpenError::Damaged(format!("the root, #{root}, is no node")))?,
        );
    }
    if let Some(own) = saved.own {
        let ear = |ear: SavedEar| OwnEar {
            nodes: ear.nodes.into_iter().map(NodeId).collect(),
            links: ear.links.into_iter().map(LinkId).collect(),
        };
        let protection = Named::by_id(&own.protects).ok_or(OpenError::Unknown("protection", own.protects))?;
        document.own = Arc::new(OwnEars { protection, ears: own.ears.into_iter().map(ear).collect() });
    }
    super::state::read(document.into(), &saved.state)
}

fn network(saved: &Saved, limits: Limits) -> Result<(Network, Vec<Point>), OpenError> {
    if saved.nodes.len() > limits.nodes {
        return Err(OpenError::TooLarge(limits.nodes, "nodes"));
    } else if saved.links.len() > limits.links {
        return Err(OpenError::TooLarge(limits.links, "links"));
    }
    let is_geographic = saved.coordinates.as_deref() == Some("geographic");
    let mut draft = Draft {
        coordinates: if is_geographic { Coordinates::Geographic } else { Coordinates::Plane },
        length_attribute: saved.length_attribute.clone(),
        ..Draft::default()
    };
    for node in &saved.nodes {
        draft.add_node(node.name.clone(), node.place.map(|[x, y]| Point::new(x, y)));
    }
    for (index, &SavedLink { ends: [a, b], bandwidth, length }) in saved.links.iter().enumerate() {
        if a == b || a.max(b) >= saved.nodes.len() {
            return Err(OpenError::Damaged(format!("link #{index} does not join two nodes")));
        }
        if let Some(length) = length.filter(|length| !(0.0..=LONGEST).contains(length)) {
            let fault = if length < 0.0 { "negative" } else { "too great" };
            return Err(OpenError::Damaged(format!("the length of link #{index} is {fault}")));
        }
        draft.add_link(NodeId::new(a), NodeId::new(b), bandwidth);
        draft.links[index].length = length;
    }
    let network = Network::from(draft);
    if let Some(twins) = network.by_name().windows(2).find(|pair| network.name(pair[0]) == network.name(pair[1])) {
        return Err(OpenError::Damaged(format!("two nodes are called “{}”", network.name(twins[0]))));
    }
    let sane = |[x, y]: [f64; 2]| (x.abs().max(y.abs()) < 1e8).then_some(Point::new(x, y));
    let known: Vec<Option<Point>> = saved.nodes.iter().map(|node| node.at.and_then(sane)).collect();
    let positions = known.iter().copied().collect::<Option<_>>().unwrap_or_else(|| layout::place_new(&network, &known));
    Ok((network, positions))
}
