//! How much room text takes, for the layouts and the drawings.

/// No name or number in a drawing is smaller than this, in pixels.
pub(crate) const LEAST_TYPE: f64 = 12.0;
/// The height of a line of text, as a share of the size of its type.
pub(crate) const LINE_HEIGHT: f64 = 1.2;
/// Beside its node, a name is cut to this many characters.
const LONGEST_NAME: usize = 26;

/// About how wide a text is. There are no fonts here, so this errs on the wide side.
pub(crate) fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        ' ' | 'i' | 'l' | 'j' | '.' | ',' | '/' | '(' | ')' | 't' | 'f' | 'r' | 'I' => 0.38,
        'm' | 'w' | 'M' | 'W' => 0.92,
        'A'..='Z' => 0.7,
        '\u{2e80}'.. => 1.05,
        _ => 0.62,
    };
    text.chars().map(em).sum::<f64>() * size
}

/// At most `most` characters, with an ellipsis if some were cut.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        text.to_owned()
    } else {
        text.chars().take(most - 1).chain(['…']).collect()
    }
}

/// A name as it is written beside its node.
pub(crate) fn name_beside(name: &str) -> String {
    shortened(name, LONGEST_NAME)
}
