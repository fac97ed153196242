//! The plain text of a Graphviz label.

use super::super::entities::unescape;

/// A label with its escapes undone. A record's fields become lines, without their ports.
pub(super) fn from_escapes(label: &str, id: &str, is_record: bool) -> String {
    let mut text = String::new();
    let mut characters = label.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => match characters.next() {
                // The bound keeps a label full of these from multiplying a long id.
                Some('N') if text.len() < 1000 => text += id,
                Some('n' | 'l' | 'r') => text.push('\n'),
                Some('N' | 'G') | None => {}
                Some(other) => text.push(other),
            },
            '<' if is_record => drop(characters.find(|&other| other == '>')),
            '{' | '|' | '}' if is_record => text.push('\n'),
            _ => text.push(character),
        }
    }
    unescape(&text).into_owned()
}
