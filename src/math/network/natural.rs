//! The natural order of names: 2 before 10, letter case aside.

use std::cmp::Ordering;

use super::{Node, NodeId};

/// Names that differ only in case or leading zeros fall back on their bytes, so the order is total.
pub(super) fn compare(a: &str, b: &str) -> Ordering {
    let (mut key_a, mut key_b) = (Vec::new(), Vec::new());
    write_key(a, &mut key_a);
    write_key(b, &mut key_b);
    (key_a, a).cmp(&(key_b, b))
}

pub(super) fn order(nodes: &[Node]) -> Vec<NodeId> {
    // The first bytes of a key settle nearly every comparison without a look at the names.
    let mut key = Vec::new();
    let mut heads: Vec<(u64, NodeId)> = Vec::with_capacity(nodes.len());
    for (index, node) in nodes.iter().enumerate() {
        write_key(&node.name, &mut key);
        key.resize(8, 0);
        heads.push((key.iter().fold(0, |head, &byte| head << 8 | u64::from(byte)), NodeId::new(index)));
    }
    heads.sort_unstable();
    for tied in heads.chunk_by_mut(|a, b| a.0 == b.0).filter(|tied| tied.len() > 1) {
        tied.sort_by_cached_key(|&(_, node)| {
            let name = &nodes[node.index()].name;
            write_key(name, &mut key);
            (key.clone(), name)
        });
    }
    heads.into_iter().map(|(_, node)| node).collect()
}

/// Bytes that sort as the name should. A number becomes a digit that tells its length, then its digits.
fn write_key(name: &str, key: &mut Vec<u8>) {
    key.clear();
    let mut rest = name;
    while let Some(first) = rest.chars().next() {
        if first.is_ascii_digit() {
            let (number, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
            let digits = number.trim_start_matches('0');
            key.push(b'0' + digits.len().min(9) as u8);
            if digits.len() >= 9 {
                key.extend((digits.len() as u32).to_be_bytes());
            }
            key.extend(digits.bytes());
            rest = after;
        } else {
            for lower in first.to_lowercase() {
                key.extend(lower.encode_utf8(&mut [0; 4]).bytes());
            }
            rest = &rest[first.len_utf8()..];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_go_by_value_and_case_is_set_aside() {
        let sorted = "0 01 1 2 10 999999999 1000000000 a B b Frankfurt9 frankfurt10 r2 R10 r10a Ärhus";
        let names: Vec<&str> = sorted.split(' ').collect();
        let nodes: Vec<Node> = names.iter().rev().map(|name| Node { name: name.to_string(), place: None }).collect();
        let found: Vec<&str> = order(&nodes).iter().map(|node| nodes[node.index()].name.as_str()).collect();
        assert_eq!(found, names);
        assert!(names.windows(2).all(|pair| compare(pair[0], pair[1]).is_lt()));
    }
}
