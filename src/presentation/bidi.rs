//! Right-to-left names inside left-to-right sentences.

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

/// Whether a character belongs to Hebrew, Arabic or another script that is written from right to left.
pub(crate) fn is_right_to_left(character: char) -> bool {
    matches!(character,
        '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
        | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
}

/// Keeps the items of a path or a list in their order.
///
/// A browser lays out right-to-left names with only punctuation between them as one run, last name first. An
/// invisible mark before the punctuation ends the run at each name.
pub(crate) fn in_reading_order(text: &str) -> String {
    let (mut marked, mut is_in_run) = (String::with_capacity(text.len()), false);
    for (at, character) in text.char_indices() {
        let separators = [" – ", " → ", " · ", " = ", " (", ", ", ". ", ": ", "; "];
        if is_in_run && separators.iter().any(|separator| text[at..].starts_with(separator)) {
            marked.push(LEFT_TO_RIGHT_MARK);
            is_in_run = false;
        }
        is_in_run = is_right_to_left(character) || is_in_run && !character.is_alphabetic();
        marked.push(character);
    }
    marked
}

#[test]
fn a_mark_follows_each_right_to_left_name_and_no_other() {
    let marked = |text| in_reading_order(text).replace(LEFT_TO_RIGHT_MARK, "|");
    assert_eq!(marked("תל אביב – חיפה 2 – Rome – عمان, 7"), "תל אביב| – חיפה 2| – Rome – عمان|, 7");
    assert_eq!(marked("Ear 2, 3 – 6 – 5."), "Ear 2, 3 – 6 – 5.");
}
