//! Small helpers for text that all readers share.

/// The trimmed lines that are not blank and do not start with one of the comment marks.
pub(super) fn lines<'a>(text: &'a str, comment_marks: &str) -> impl Iterator<Item = &'a str> + Clone {
    text.lines().map(str::trim).filter(|line| line.chars().next().is_some_and(|first| !comment_marks.contains(first)))
}

/// What follows `prefix`, letter case aside.
pub(super) fn after<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    text.split_at_checked(prefix.len()).filter(|(start, _)| start.eq_ignore_ascii_case(prefix)).map(|(_, rest)| rest)
}

/// Whether a spreadsheet would run this cell as a formula, once any apostrophes before it are gone.
pub(crate) fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// The words of `Link Speed`, `link_speed`, `linkSpeed` or `node1`, in lower case. Digits are a word of their own.
pub(super) fn heading_words(heading: &str) -> Vec<String> {
    const LONGEST: usize = 80;
    let characters: Vec<char> = heading.chars().take(LONGEST).collect();
    let mut words: Vec<String> = Vec::new();
    for (at, &character) in characters.iter().enumerate().filter(|(_, character)| character.is_alphanumeric()) {
        let before = if at == 0 { ' ' } else { characters[at - 1] };
        let is_capitalised = characters.get(at + 1).is_some_and(|next| next.is_lowercase());
        if !before.is_alphanumeric()
            || before.is_numeric() != character.is_numeric()
            || character.is_uppercase() && (before.is_lowercase() || is_capitalised)
        {
            words.push(String::new());
        }
        words.last_mut().into_iter().for_each(|word| word.extend(character.to_lowercase()));
    }
    words
}

/// Whether a word is in a list of words that spaces part, letter case aside.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The length of the string that the bytes start with, both quotes included. A backslash protects what follows it.
#[inline]
pub(super) fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let (quote, mut at) = (*bytes.first()?, 1);
    loop {
        match *bytes.get(at)? {
            b'\\' => at += 2,
            byte if byte == quote => return Some(at + 1),
            _ => at += 1,
        }
    }
}
