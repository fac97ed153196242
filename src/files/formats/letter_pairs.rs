//! Links as textbooks write them, with two short names run together: `ab`, `v1v2`.

/// The two names in such a word. Each is a letter, and both or neither are numbered.
pub(super) fn split(word: &str) -> Option<[&str; 2]> {
    let mut letters = word.char_indices().filter(|(_, character)| !character.is_ascii_digit() && *character != '\'');
    let ((0, first), (at, second), None) = (letters.next()?, letters.next()?, letters.next()) else { return None };
    let (a, b) = word.split_at(at);
    let is_numbered = |name: &str| name.contains(|character: char| character.is_ascii_digit());
    let is_cased = |letter: char| letter.is_lowercase() || letter.is_uppercase();
    (is_cased(first) && is_cased(second) && a != b && is_numbered(a) == is_numbered(b)).then_some([a, b])
}

/// The words of a line, which spaces, commas or semicolons part, up to any comment.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    let line = line.split('#').next().unwrap_or(line);
    line.split(|character: char| character.is_whitespace() || ",;".contains(character)).filter(|word| !word.is_empty())
}

/// How many links a line has, if it has nothing else.
pub(super) fn count(line: &str) -> Option<usize> {
    words(line).try_fold(0, |count, word| split(word).map(|_| count + 1))
}
