//! Autosaves, apart from the storage that holds them.
//!
//! Each [`Record`] is one version of one network. This file decides which network a record belongs to, whether it is
//! stored already, and which earlier versions can go.

use serde::{Deserialize, Serialize};

use super::{Document, OpenError, Session, saved, state};
use crate::files::formats::Limits;
use crate::math::algorithms::Algorithm;

/// In local storage, a record's key is this prefix and the record's `version`.
pub(crate) const PREFIX: &str = "earmark.autosave.";
/// This many of a network's latest versions are always kept.
const LATEST_KEPT: usize = 20;
const DAY_MILLISECONDS: f64 = 86_400_000.0;

/// What the list of recent networks needs to know of a record. The first release wrote only the first four fields.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Summary {
    pub title: String,
    pub nodes: usize,
    pub links: usize,
    /// When the network was last changed, in milliseconds since 1970.
    pub saved: f64,
    /// When it was last changed or opened.
    pub used: f64,
    /// The ID that all versions of one network share.
    pub network: u64,
    /// This record's own ID.
    pub version: u64,
    /// Equal for records that differ at most in their `state`.
    pub digest: u64,
    /// The algorithm and the view. Being here, they can change without the network being written again.
    pub state: Option<Vec<(String, String)>>,
    /// Whether it is never thinned out. The first release promised that of all its records.
    pub is_permanent: bool,
}

/// One version of a network.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Record {
    pub summary: Summary,
    /// The saved file.
    pub text: String,
}

impl Record {
    /// A session as the version `version` of the network `network`, saved at the time `now`.
    pub fn of(session: &Session, network: u64, version: u64, now: f64) -> Self {
        let (document, text) = (&session.document, saved::write(session));
        let summary = Summary {
            title: document.title.clone(),
            nodes: document.network.node_count(),
            links: document.network.link_count(),
            saved: now,
            used: now,
            network,
            version,
            digest: digest(&text),
            state: Some(state_of(session)),
            is_permanent: false,
        };
        Self { summary, text }
    }

    /// The form for local storage: a line of JSON, and then the saved file.
    pub fn write(&self) -> String {
        format!("{}\n{}", self.summary.write(), self.text)
    }

    /// Reads what [`write`](Self::write) or the first release put in local storage under the number `version`.
    pub fn read(version: u64, stored: &str) -> Option<Self> {
        let (head, text) = stored.split_once('\n')?;
        let mut summary = Summary { version, ..Summary::read(head)? };
        if summary.state.is_none() {
            let network = family(&summary.title, text);
            summary = Summary { network, used: summary.saved, digest: digest(text), is_permanent: true, ..summary };
        }
        Some(Self { summary, text: text.to_owned() })
    }

    /// The session, seen as it was last seen.
    pub fn session(&self) -> Result<Session, OpenError> {
        let session = saved::read(&self.text, Limits::PAGE)?;
        let document = Document { algorithm: Algorithm::standard(), uses_own: false, ..session.document.clone() };
        let seen = self.summary.state.as_ref().and_then(|pairs| state::read(document.into(), pairs).ok());
        Ok(seen.unwrap_or(session))
    }
}

impl Summary {
    /// As a line of JSON.
    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("strings, numbers and lists always serialise")
    }

    /// `None` if the text is no summary.
    pub fn read(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok()
    }
}

/// A session's algorithm and view, for [`Summary::state`].
pub(crate) fn state_of(session: &Session) -> Vec<(String, String)> {
    state::write(session)
}

/// Whether two documents differ at most in their algorithm. Trying another algorithm makes no new version.
pub(crate) fn is_same_work(a: &Document, b: &Document) -> bool {
    Document { algorithm: b.algorithm, ..a.clone() } == *b
}

/// The 64-bit FNV-1a hash. Digests are stored, so they cannot come from the standard library's changeable hasher.
fn hash(parts: [&str; 2]) -> u64 {
    let bytes = parts.into_iter().flat_map(str::bytes);
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// A hash of a saved file without its `state`.
fn digest(text: &str) -> u64 {
    // A quotation mark within a string is escaped, so these can only be the keys.
    let around_state = text.split_once(",\"state\":").and_then(|(before, rest)| {
        Some([before, &rest[rest.find(",\"own\":{").or_else(|| rest.find(",\"nodes\":["))?..]])
    });
    hash(around_state.unwrap_or([text, ""]))
}

/// A network ID for a record of the first release, which stored a copy at each visit and did not say of what.
/// Records count as one network if they have the same title, and the same first two nodes in the same places.
fn family(title: &str, text: &str) -> u64 {
    let nodes = text.split_once(",\"nodes\":[{").map_or(text, |(_, nodes)| nodes);
    hash([title, &nodes[..nodes.match_indices('}').nth(1).map_or(nodes.len(), |(end, _)| end)]])
}

/// What storage must do to take in a record.
#[derive(Debug, PartialEq)]
pub(crate) struct Filing {
    /// The summary to store. It has another record's IDs if that record holds the same work.
    pub summary: Summary,
    /// Whether the record's text must be stored too.
    pub is_new: bool,
    /// The versions to remove.
    pub thinned: Vec<u64>,
}

/// Decides how a record joins those that are `stored`.
pub(crate) fn file(stored: &[Summary], new: &Summary) -> Filing {
    let mut versions: Vec<&Summary> = stored.iter().filter(|old| old.network == new.network).collect();
    versions.sort_by(|a, b| b.saved.total_cmp(&a.saved));
    let same_version = stored.iter().find(|old| old.version == new.version);
    if let Some(later) = same_version.filter(|old| old.saved > new.saved) {
        return Filing { summary: later.clone(), is_new: false, thinned: Vec::new() };
    }
    let is_twin = |old: &&Summary| old.digest == new.digest;
    let twin = match versions.first() {
        _ if same_version.is_some() => None,
        // The same file or link has been opened again.
        None => stored.iter().find(is_twin),
        Some(&latest) => Some(latest).filter(is_twin),
    };
    if let Some(twin) = twin {
        let state = new.state.clone().or_else(|| twin.state.clone());
        let summary = Summary { used: twin.used.max(new.used), state, ..twin.clone() };
        return Filing { summary, is_new: false, thinned: Vec::new() };
    }
    versions.retain(|old| old.version != new.version);
    let day = |summary: &Summary| (summary.saved / DAY_MILLISECONDS).floor();
    let can_go = |&&[next, old]: &&[&Summary; 2]| {
        !old.is_permanent && day(old) == day(next) && old.nodes <= next.nodes && old.links <= next.links
    };
    let thinned = versions.array_windows().skip(LATEST_KEPT - 2).filter(can_go).map(|[_, old]| old.version).collect();
    Filing { summary: new.clone(), is_new: true, thinned }
}

/// Groups records by network. The network last used comes first, and within each network the latest version.
pub(crate) fn by_network(mut summaries: Vec<Summary>) -> Vec<Vec<Summary>> {
    summaries.sort_by(|a, b| a.network.cmp(&b.network).then(b.saved.total_cmp(&a.saved)));
    let mut networks: Vec<_> = summaries.chunk_by(|a, b| a.network == b.network).map(<[_]>::to_vec).collect();
    let used = |versions: &[Summary]| versions.iter().map(|version| version.used).fold(0.0, f64::max);
    networks.sort_by(|a, b| used(b).total_cmp(&used(a)));
    networks
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::network::{NodeId, Point};
    use crate::presentation::document::{Edit, ViewState, gallery};

    /// The cube with its last node moved by `shift`.
    fn cube(shift: u64) -> Session {
        let edit = Edit::Move(vec![NodeId::new(7)], Point::new(shift as f64, 0.0));
        gallery::open("cube").unwrap().edited(edit).unwrap().into()
    }

    fn store(stored: &mut Vec<Summary>, new: &Summary) {
        let Filing { summary, thinned, .. } = file(stored, new);
        stored.retain(|old| old.version != summary.version && !thinned.contains(&old.version));
        stored.push(summary);
    }

    fn versions(stored: Vec<Summary>) -> Vec<Vec<u64>> {
        by_network(stored).iter().map(|network| network.iter().map(|summary| summary.version).collect()).collect()
    }

    #[test]
    fn the_same_work_is_stored_once_and_opens_as_last_seen() {
        let first = Record::of(&cube(1), 1, 1, 10.0);
        let seen = Session { view_state: ViewState { step: 5, ..ViewState::default() }, ..cube(1) };
        let filing = file(std::slice::from_ref(&first.summary), &Record::of(&seen, 2, 2, 20.0).summary);
        let Summary { network, version, saved, used, .. } = filing.summary;
        assert_eq!((filing.is_new, network, version, saved, used), (false, 1, 1, 10.0, 20.0));
        assert_eq!(Record { summary: filing.summary, ..first }.session().unwrap(), seen);
    }

    #[test]
    fn thinning_spares_the_latest_the_last_of_a_day_and_one_before_a_loss() {
        let mut stored = Vec::new();
        for visit in 1..=60 {
            let now = visit as f64 + if visit > 10 { DAY_MILLISECONDS } else { 0.0 };
            let summary = Record::of(&cube(visit), 1, visit, now).summary;
            store(&mut stored, &Summary { nodes: if visit == 25 { 99 } else { 8 }, ..summary });
        }
        assert_eq!(versions(stored), [(41..=60).rev().chain([25, 10]).collect::<Vec<_>>()]);
    }

    #[test]
    fn a_late_record_does_not_replace_a_later_one() {
        let later = Record::of(&cube(2), 1, 1, 20.0).summary;
        assert_eq!(file(std::slice::from_ref(&later), &Record::of(&cube(1), 1, 1, 10.0).summary).summary, later);
    }

    #[test]
    fn copies_by_the_first_release_become_one_network_and_all_stay() {
        let mut stored = Vec::new();
        for visit in 1..=30 {
            let session = if visit == 7 { gallery::open("theta").unwrap().into() } else { cube(visit) };
            let old =
                format!("{{\"title\":\"T\",\"nodes\":8,\"links\":12,\"saved\":{visit}}}\n{}", saved::write(&session));
            store(&mut stored, &Record::read(visit, &old).unwrap().summary);
        }
        assert_eq!(versions(stored), [(1..=30).rev().filter(|&visit| visit != 7).collect(), vec![7]]);
    }
}
