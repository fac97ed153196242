//! Candidate: links as a textbook writes them, `ab bc ca cd`.

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::letter_pairs::{self, words};
use super::super::text::lines;
use super::judge::{Candidate, Support};
use super::source::Table;

/// The two names in `ab`, or in `12`.
fn split(word: &str) -> Option<[&str; 2]> {
    let are_digits = matches!(word.as_bytes(), [a @ b'0'..=b'9', b @ b'0'..=b'9'] if a != b);
    if are_digits { Some([&word[..1], &word[1..]]) } else { letter_pairs::split(word) }
}

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    const MOST_LOOKED_AT: usize = 1000;
    let pairs: Vec<[&str; 2]> =
        lines(table.text, "#%").flat_map(words).take(MOST_LOOKED_AT).map(split).collect::<Option<_>>()?;
    let distinct: HashSet<[&str; 2]> = pairs.iter().copied().collect();
    let names: HashSet<&str> = pairs.iter().flatten().copied().collect();
    // Two words on a line are the ends of a link if words come again, as in `NY LA`, `LA SF`.
    let has_long_line = lines(table.text, "#%").take(MOST_LOOKED_AT).any(|line| words(line).nth(2).is_some());
    let do_links_meet = names.len() < 2 * pairs.len();
    let support = match () {
        () if pairs.len() < 3 || !do_links_meet => Support::None,
        // Numbers are names in their own right, unless they are all on one long line.
        () if names.iter().any(|name| name.starts_with(char::is_numeric))
            && (table.sample.rows.len() > 1 || pairs.len() < 4) =>
        {
            Support::None
        }
        () if distinct.len() == pairs.len() && (has_long_line || names.len() <= pairs.len() + 1) => Support::Good,
        () if has_long_line => Support::Fair,
        () => Support::None,
    };
    Some(Candidate::new(Format::LetterPairs, support, move |out| read(table.text, out)))
}

fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "letter pairs";
    out.notice("Took each word for a link between its two letters (--format edge-list takes words for nodes).");
    for word in lines(text, "#%").flat_map(words) {
        out.seek(word);
        let [a, b] = split(word).ok_or_else(|| Cause::expected("two different letters, as in \"ab\"", word))?;
        let (a, b) = (out.node(a)?, out.node(b)?);
        out.link(a, b, Direction::Unstated)?;
    }
    Ok(())
}
