//! What speaks for and against taking lines for adjacency lists, and not for links, notes or settings.

use hashbrown::{HashMap, HashSet};

use super::super::error::Cause;
use super::super::number::is_number;
use super::super::symmetry::is_symmetric;
use super::super::wording::quoted;
use super::entries::Mark;
use super::judge::{Sign, Support};
use super::neighbour_lists::{List, Lists};
use super::signs::has_loose_bracket;

impl<'t> Lists<'t> {
    pub(super) fn support(&self) -> Support {
        let is_wide = self.widest() > 1;
        let mut mentions: HashMap<&str, usize> = HashMap::new();
        for name in self.lists.iter().map(|list| &*list.node).chain(self.arcs().map(|(_, name, _)| name)) {
            *mentions.entry(name).or_default() += 1;
        }
        if is_symmetric(self.arcs()) && (is_wide || self.mark == Some(Mark::Colon)) {
            return Support::Sure;
        }
        if self.mark == Some(Mark::Colon) {
            // Settings repeat whole lines, as in `kind: linux`.
            if self.nodes().len() < self.lists.len() && self.arcs().collect::<HashSet<_>>().len() < self.arcs().count()
            {
                return Support::None;
            }
            let is_shared = is_wide && mentions.values().any(|&count| count > 1) || self.lists.len() >= 100;
            return if self.is_joined() {
                Support::Good
            } else if is_shared {
                Support::Fair
            } else {
                Support::None
            };
        }
        // With one neighbour a line it is a list of links. So the later neighbours decide: are they nodes?
        let later = || self.lists.iter().flat_map(|list| list.entries.iter().skip(1)).map(|(name, _)| &**name);
        let recurring = later().filter(|name| mentions[name] > 1).count();
        let arcs: HashSet<(&str, &str)> = self.arcs().map(|(node, name, _)| (node, name)).collect();
        let is_simple = arcs.len() == self.arcs().count() && arcs.iter().all(|(node, name)| node != name);
        let has_numbered_nodes = self.lists.iter().any(|list| is_number(&list.node));
        let has_weights = !has_numbered_nodes && later().any(is_number);
        let is_chain = |list: &List| {
            list.line.matches(['>', '→']).count() > 1
                && list.line.ends_with(&*list.entries.last().map_or("".into(), |last| last.0.clone()))
        };
        let is_chained = self.mark.is_some()
            && self.lists.iter().any(|list| {
                is_chain(list) || list.entries.iter().any(|(name, _)| name.starts_with('-') || name.contains(" -"))
            });
        if !is_wide
            || !is_simple
            || has_weights
            || is_chained
            || !self.is_joined()
            || self.nodes().len() < self.lists.len()
            || self.splits_a_name()
        {
            return Support::None;
        }
        // A number alone at the top may be a count.
        let lists = &self.lists[usize::from(self.lists[0].entries.is_empty() && is_number(&self.lists[0].node))..];
        let with = |count: usize| lists.iter().filter(|list| list.entries.len() == count).count();
        let is_ragged = with(self.widest()) < lists.len();
        if !later().all(is_number) {
            let has_commas = self.mark.is_some() && self.lists.iter().any(|list| list.line.contains(','));
            return match () {
                () if has_commas || is_ragged && 3 * recurring >= later().count() => Support::Good,
                () if recurring > 0 => Support::Fair,
                () => Support::None,
            };
        }
        // Numbers could be weights, or other columns of a list of links.
        let mutual = arcs.iter().filter(|&&(node, name)| arcs.contains(&(name, node))).count();
        let is_in_range =
            later().all(|name| name.parse().is_ok_and(|number: usize| mentions[name] > 1 || number <= mentions.len()));
        // In a list of links, a node that has links needs no line of its own.
        let has_needless_line = lists.iter().any(|list| list.entries.is_empty() && mentions[&*list.node] > 1);
        match self.widest() {
            // Symmetric but for a slip.
            _ if !is_ragged && is_in_range && 3 * mutual >= 2 * arcs.len() && lists.len() > 3 => Support::Fair,
            _ if !is_ragged || !is_in_range => Support::None,
            3.. => Support::Good,
            _ if mutual > 0 => Support::None,
            _ if with(2) > 1 && with(0) + with(1) > 1 || has_needless_line => Support::Good,
            _ => Support::Fair,
        }
    }

    /// Whether a word always follows the same other word, as `York` does `New`, and has no line of its own.
    fn splits_a_name(&self) -> bool {
        let mut before: HashMap<&str, Vec<&str>> = HashMap::new();
        for list in &self.lists {
            let words = || [&*list.node].into_iter().chain(list.entries.iter().map(|(name, _)| &**name));
            words().zip(words().skip(1)).for_each(|(first, second)| before.entry(second).or_default().push(first));
        }
        let nodes = self.nodes();
        let is_word = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
        self.lists.iter().all(|list| !list.line.contains([',', ';', '\t']))
            && before.iter().any(|(word, firsts)| {
                is_word(word)
                    && !nodes.contains(word)
                    && firsts.len() > 1
                    && firsts.iter().all(|first| *first == firsts[0])
            })
    }

    pub(super) fn odd_name(&self) -> Option<Sign<'t>> {
        let nodes = self.nodes();
        self.lists.iter().find_map(|list| {
            let mut strangers = list.entries.iter().map(|(name, _)| &**name).filter(|name| !nodes.contains(name));
            let is_no_name = |name: &str| has_loose_bracket(name) || name.bytes().all(|byte| b"&-\\".contains(&byte));
            let name = strangers.find(|name| is_no_name(name) || name.contains(['=', '<', '>', ':', '(']))?;
            let why = format!("{} would be a node's name", quoted(name));
            Some(if is_no_name(name) { Sign::Objection(list.line, Cause::Malformed(why)) } else { Sign::Doubt(why) })
        })
    }
}
