//! The quick way through the lines that large files are made of: two bare names and perhaps a bare number.
//!
//! It gives what `list` would, and leaves any other line to it.

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::rows::Dialect;

/// In a large file, looking up a name means waiting for memory. Done for this many lines at once, the waits overlap.
const BATCH: usize = 32;

pub(super) struct Plain<'a> {
    pub dialect: Dialect,
    /// A line that starts with this may be the header again.
    pub heading: &'a str,
    /// The name of the third column.
    pub third: &'a str,
    pub direction: Direction,
}

impl Plain<'_> {
    /// Reads the plain lines that the text starts with, and gives what is left.
    pub fn read<'a>(&self, mut text: &'a str, out: &mut Collector) -> Result<&'a str, Cause> {
        while self.line(text).is_some() {
            let (mut names, mut numbers, mut count) = ([[""; 2]; BATCH], [""; BATCH], 0);
            while count < BATCH
                && let Some(([a, b, number], rest)) = self.line(text)
            {
                (names[count], numbers[count], text) = ([a, b], number, rest);
                count += 1;
            }
            let mut known = [[None; 2]; BATCH];
            out.find_each(names[..count].as_flattened(), known.as_flattened_mut());
            for (([a, b], known), number) in names[..count].iter().zip(&known).zip(&numbers) {
                out.seek(a);
                let (a, b) = (known[0].map_or_else(|| out.node(a), Ok)?, known[1].map_or_else(|| out.node(b), Ok)?);
                out.link(a, b, self.direction)?;
                if !number.is_empty() {
                    out.link_attribute(self.third, number);
                }
            }
        }
        Ok(text)
    }

    /// The cells of the first line, if it is plain, and the text after it.
    #[inline(always)]
    fn line<'a>(&self, text: &'a str) -> Option<([&'a str; 3], &'a str)> {
        let parted = |text: &'a str| match (*text.as_bytes().first()?, self.dialect) {
            (b' ' | b'\t', Dialect::Typed(_)) => text.get(1..),
            (byte @ (b'\t' | b',' | b';' | b'|'), Dialect::Delimited(delimiter)) if byte == delimiter => text.get(1..),
            _ => None,
        };
        let (a, rest) = word(text)?;
        let (b, rest) = word(parted(rest)?)?;
        let (number, rest) = match parted(rest) {
            Some(rest) => word(rest).filter(|(number, _)| is_bare_number(number))?,
            None => ("", rest),
        };
        let rest = rest.strip_prefix('\n').or_else(|| rest.strip_prefix("\r\n"))?;
        (a != self.heading).then_some(([a, b, number], rest))
    }
}

/// The letters, digits, points and underscores that the text starts with, if any, and what follows.
#[inline(always)]
fn word(text: &str) -> Option<(&str, &str)> {
    let is_in_word = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'_');
    let length = text.bytes().position(|byte| !is_in_word(byte)).filter(|&length| length > 0)?;
    text.split_at_checked(length)
}

fn is_bare_number(word: &str) -> bool {
    let digits = word.bytes().filter(u8::is_ascii_digit).count();
    (1..=20).contains(&digits) && (digits == word.len() || digits + 1 == word.len() && word.contains('.'))
}
