//! Counts and quotations for notices and errors.

pub(super) const SEVERAL_GRAPHS: &str = "The file holds several graphs; only the first was read.";

/// "1 link", "2,000 links".
pub(crate) fn counted(count: usize, thing: &str) -> String {
    format!("{} {thing}{}", grouped(count), if count == 1 { "" } else { "s" })
}

pub(super) fn grouped(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// The start of a user's text, in quotes, for a message.
pub(super) fn quoted(text: &str) -> String {
    let text = text.trim();
    let end = text.char_indices().enumerate().find(|&(count, (_, character))| count == 60 || character == '\n');
    match end {
        Some((_, (end, _))) => format!("\"{}…\"", text[..end].trim_end()),
        None => format!("\"{text}\""),
    }
}

/// A notice or an error as the page shows it: without the closing `(--flag …)`, which is for the command line.
pub(crate) fn without_flags(sentence: &str) -> String {
    match sentence.rsplit_once(" (--") {
        Some((start, flags)) if flags.ends_with(").") => format!("{start}."),
        Some((start, flags)) if flags.ends_with(')') => start.to_owned(),
        _ => sentence.to_owned(),
    }
}
