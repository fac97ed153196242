//! Reads ears the ways that students write them: `1 2 3 1`, `P1 = 1-4-3`, `(b, d)`, `abca`, or links, `ab, bc, ca`.

use std::collections::{BTreeMap, BTreeSet};

use super::tokens::{Names, Token};
use crate::math::network::{Network, NodeId};

/// An ear as it was written. Nothing is known yet of whether it is one.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct WrittenEar {
    /// The student's name for it, such as `P0`. It may be empty.
    pub label: String,
    /// Whether the student calls it a cycle.
    pub is_cycle: bool,
    /// Its nodes in order, or why they cannot be told.
    pub nodes: Result<Vec<NodeId>, String>,
}

/// Nodes that belong together, such as `1-4-3` or `ab`; or what stands in a pair of brackets.
enum Item {
    Joined { nodes: Vec<NodeId>, word: Option<String> },
    Group(Vec<Item>),
}

/// The ears of an answer: one on each line, between semicolons, after each label, or in each pair of brackets.
pub(super) fn ears(network: &Network, answer: &str) -> Vec<WrittenEar> {
    let names = Names::of(network);
    let (mut ears, mut label) = (Vec::new(), String::new());
    for line in answer.split(['\n', '\r', ';']) {
        for part in names.tokens(line).chunk_by(|_, next| !matches!(next, Token::Label(_))) {
            if let Some(Token::Label(text)) = part.first() {
                label.clone_from(text);
            }
            let walks = match unknown(part) {
                Some(why) => vec![Err(why)],
                None => walks(items(part)),
            };
            let is_cycle = part.contains(&Token::Cycle) || label.to_lowercase().contains("cycle");
            // A label for several ears at once is a heading.
            let is_single = walks.len() == 1;
            for nodes in walks {
                let label = Some(std::mem::take(&mut label)).filter(|_| is_single).unwrap_or_default();
                ears.push(WrittenEar { label, is_cycle: is_cycle && is_single, nodes });
            }
        }
    }
    ears
}

/// The nodes that a text names, in order: as a list, or each with its number, as in `b = 2, a = 1`.
pub(crate) fn nodes_in(network: &Network, text: &str) -> Result<Vec<NodeId>, String> {
    let numbered = |part: &str| {
        let (name, number) = part.rsplit_once(['=', ':'])?;
        Some((number.trim().parse::<u32>().ok()?, network.node_named(name.trim())?))
    };
    let by_commas = text.split([',', ';']).map(numbered).collect::<Option<BTreeSet<_>>>();
    if let Some(nodes) = by_commas.or_else(|| text.split_whitespace().map(numbered).collect()) {
        return Ok(nodes.into_iter().map(|(_, node)| node).collect());
    }
    let tokens = Names::of(network).tokens(text);
    let nodes = |token: &Token| match token {
        Token::Node(node) => vec![*node],
        Token::Run(nodes, _) => nodes.clone(),
        _ => Vec::new(),
    };
    unknown(&tokens).map_or_else(|| Ok(tokens.iter().flat_map(nodes).collect()), Err)
}

fn unknown(tokens: &[Token]) -> Option<String> {
    tokens.iter().find_map(|token| if let Token::Unknown(word) = token { Some(no_such_node(word)) } else { None })
}

fn no_such_node(word: &str) -> String {
    format!("The network has no node called “{word}”.")
}

/// Brackets need not balance, since a list may run over several lines.
fn items(tokens: &[Token]) -> Vec<Item> {
    /// No answer needs more, and the limit keeps the recursion shallow.
    const DEEPEST: usize = 8;
    let (mut items, mut outer) = (Vec::new(), Vec::<Vec<Item>>::new());
    let mut after_dash = false;
    for token in tokens.iter().chain([&Token::Close; DEEPEST]) {
        match (token, items.last_mut()) {
            (Token::Node(node), Some(Item::Joined { nodes, .. })) if after_dash => nodes.push(*node),
            (Token::Run(more, word), Some(Item::Joined { nodes, word: last })) if after_dash => {
                nodes.extend(more);
                *last = Some(word.clone());
            }
            (Token::Node(node), _) => items.push(Item::Joined { nodes: vec![*node], word: None }),
            (Token::Run(nodes, word), _) => items.push(Item::Joined { nodes: nodes.clone(), word: Some(word.clone()) }),
            (Token::Open, _) if outer.len() < DEEPEST => outer.push(std::mem::take(&mut items)),
            (Token::Close, _) if let Some(around) = outer.pop() => {
                let inside = std::mem::replace(&mut items, around);
                items.extend((!inside.is_empty()).then_some(Item::Group(inside)));
            }
            _ => {}
        }
        after_dash = *token == Token::Dash;
    }
    items
}

impl Item {
    fn is_node(&self) -> bool {
        matches!(self, Self::Joined { nodes, .. } if nodes.len() == 1)
    }

    /// The two ends, if this is one link: `ab`, `a-b` or `(a, b)`.
    fn link(&self) -> Option<[NodeId; 2]> {
        match self {
            Self::Joined { nodes, .. } => nodes[..].try_into().ok(),
            Self::Group(items) => match &items[..] {
                [a @ Self::Joined { nodes: from, .. }, b @ Self::Joined { nodes: to, .. }] => {
                    (a.is_node() && b.is_node()).then(|| [from[0], to[0]])
                }
                [only] => only.link(),
                _ => None,
            },
        }
    }
}

/// The walks that some items spell: usually one.
fn walks(items: Vec<Item>) -> Vec<Result<Vec<NodeId>, String>> {
    if items.len() > 1
        && let Some(links) = items.iter().map(Item::link).collect::<Option<Vec<_>>>()
    {
        return vec![end_to_end(&links).ok_or_else(|| "Its links do not make one path or one cycle.".to_owned())];
    }
    let is_one_walk = items.iter().any(Item::is_node) && items.iter().all(|item| matches!(item, Item::Joined { .. }));
    let is_alone = items.len() == 1;
    let each = items.into_iter().flat_map(|item| match item {
        Item::Group(inside) => walks(inside),
        // Among names that stand apart, `13` is more likely a slip than the nodes 1 and 3.
        Item::Joined { word: Some(word), .. } if is_one_walk && !is_alone => vec![Err(no_such_node(&word))],
        Item::Joined { nodes, .. } => vec![Ok(nodes)],
    });
    if is_one_walk { vec![each.collect::<Result<Vec<_>, _>>().map(|parts| parts.concat())] } else { each.collect() }
}

/// The nodes along links that are given in any order and direction.
fn end_to_end(links: &[[NodeId; 2]]) -> Option<Vec<NodeId>> {
    let mut neighbours = BTreeMap::<NodeId, Vec<NodeId>>::new();
    for &[a, b] in links {
        neighbours.entry(a).or_default().push(b);
        neighbours.entry(b).or_default().push(a);
    }
    let loose_end = links.iter().flatten().find(|node| neighbours[node].len() % 2 == 1);
    let mut nodes = vec![*loose_end.unwrap_or(&links[0][0])];
    for done in 0..links.len() {
        let tip = nodes[done];
        let next = *neighbours[&tip].first()?;
        for (from, to) in [(tip, next), (next, tip)] {
            let unused = neighbours.get_mut(&from)?;
            unused.remove(unused.iter().position(|&other| other == to)?);
        }
        nodes.push(next);
    }
    Some(nodes)
}
