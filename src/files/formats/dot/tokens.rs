//! DOT's tokens.

use std::borrow::Cow;

use super::super::error::Cause;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'a> {
    /// A name, a numeral or a keyword.
    Word(&'a str),
    /// Without its quotes. Only `\"` and a backslash before a line end have been undone.
    Quoted(Cow<'a, str>),
    /// Without its outer angle brackets.
    Html(&'a str),
    /// `--`, `->` or one character.
    Mark(&'a str),
    End,
}

impl Token<'_> {
    pub fn is_keyword(&self, keyword: &str) -> bool {
        matches!(self, Self::Word(word) if word.eq_ignore_ascii_case(keyword))
    }
}

pub(super) struct Tokens<'a> {
    /// The text from the start of the latest token on.
    pub here: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { here: text, rest: text }
    }

    pub fn next(&mut self) -> Result<Token<'a>, Cause> {
        self.skip_comments()?;
        let (text, bytes) = (self.rest, self.rest.as_bytes());
        let (token, length) = match bytes {
            [] => (Token::End, 0),
            [b'"', ..] => return self.quoted(),
            [b'<', ..] => {
                let mut depth = 0_usize;
                let closes = |&byte: &u8| {
                    depth = depth + usize::from(byte == b'<') - usize::from(byte == b'>');
                    depth == 0
                };
                let end = bytes.iter().position(closes).ok_or_else(|| Cause::unclosed("an HTML string"))?;
                (Token::Html(&text[1..end]), end + 1)
            }
            [b'-', b'-' | b'>', ..] => (Token::Mark(&text[..2]), 2),
            [b'-', b'0'..=b'9' | b'.', ..] => word(text),
            [first, ..] if is_in_word(*first) => word(text),
            _ => (Token::Mark(&text[..1]), 1),
        };
        self.rest = &text[length..];
        Ok(token)
    }

    fn skip_comments(&mut self) -> Result<(), Cause> {
        loop {
            self.rest = self.rest.trim_start();
            self.here = self.rest;
            self.rest = match self.rest.as_bytes() {
                [b'/', b'*', ..] => self.rest[2..].split_once("*/").ok_or_else(|| Cause::unclosed("a comment"))?.1,
                [b'/', b'/', ..] | [b'#', ..] => &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..],
                _ => return Ok(()),
            };
        }
    }

    /// A quoted string, and any that `+` joins to it.
    fn quoted(&mut self) -> Result<Token<'a>, Cause> {
        let mut whole = self.one_quoted()?;
        while let Some(next) =
            self.rest.trim_start().strip_prefix('+').map(str::trim_start).filter(|next| next.starts_with('"'))
        {
            self.rest = next;
            whole.to_mut().push_str(&self.one_quoted()?);
        }
        Ok(Token::Quoted(whole))
    }

    fn one_quoted(&mut self) -> Result<Cow<'a, str>, Cause> {
        let text = &self.rest[1..];
        let mut is_escaped = false;
        let closes = |byte: u8| {
            let closes = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            closes
        };
        let end = text.bytes().position(closes).ok_or_else(|| Cause::unclosed("a quote"))?;
        self.rest = &text[end + 1..];
        let inner = &text[..end];
        if !inner.contains('\\') {
            return Ok(inner.into());
        }
        Ok(inner.replace("\\\"", "\"").replace("\\\r\n", "").replace("\\\n", "").into())
    }
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | 0x80..)
}

/// More lenient than Graphviz, which splits `10G` and `1e+9` in two with a warning.
fn word(text: &str) -> (Token<'_>, usize) {
    let bytes = text.as_bytes();
    let is_exponent_sign = |at: usize| {
        matches!(bytes[0], b'0'..=b'9' | b'-' | b'.')
            && matches!(bytes[at - 1..], [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..])
    };
    let length = (1..bytes.len()).find(|&at| !is_in_word(bytes[at]) && !is_exponent_sign(at)).unwrap_or(bytes.len());
    (Token::Word(&text[..length]), length)
}
