//! A line as words, for the formats in which spaces separate and quotes protect.

use std::borrow::Cow;

use super::error::Cause;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Word<'a> {
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
}

/// The words of a line, up to a `#` that begins one.
pub(super) fn words(line: &str) -> impl Iterator<Item = Result<Word<'_>, Cause>> {
    let mut rest = line;
    std::iter::from_fn(move || {
        let start = std::mem::take(&mut rest).trim_start();
        let (word, after) = match start.as_bytes().first()? {
            b'#' => return None,
            b'"' => match unquote(&start[1..]) {
                Some((text, after)) => (Word { text: text.into(), is_quoted: true }, after),
                None => return Some(Err(Cause::unclosed("a quote"))),
            },
            _ => {
                let (text, after) = start.split_at(start.find(char::is_whitespace).unwrap_or(start.len()));
                (Word { text: text.into(), is_quoted: false }, after)
            }
        };
        rest = after;
        Some(Ok(word))
    })
}

/// The text up to the closing quote, and what follows it.
fn unquote(text: &str) -> Option<(String, &str)> {
    let mut plain = String::new();
    let mut characters = text.chars();
    loop {
        let character = characters.next()?;
        let escaped = match (character, characters.clone().next()) {
            ('"' | '\\', Some('"')) => '"',
            ('"', _) => return Some((plain, characters.as_str())),
            ('\\', Some('\\')) => '\\',
            ('\\', Some('n')) => '\n',
            ('\\', Some('r')) => '\r',
            _ => {
                plain.push(character);
                continue;
            }
        };
        plain.push(escaped);
        characters.next();
    }
}

/// Appends a name as one word. Marks that a typed edge list gives a meaning to are quoted too.
pub(super) fn push_word(line: &mut String, name: &str) {
    let is_plain = |character: char| character.is_alphanumeric() || "_.+'@&".contains(character);
    if !name.is_empty() && name.chars().all(is_plain) {
        *line += name;
        return;
    }
    line.push('"');
    for character in name.chars() {
        match character {
            '"' | '\\' => line.extend(['\\', character]),
            '\n' => *line += "\\n",
            '\r' => *line += "\\r",
            _ => line.push(character),
        }
    }
    line.push('"');
}
