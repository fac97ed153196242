//! Character references, which XML, GML, DOT and Pajek share.

use std::borrow::Cow;

/// The names of U+00A0 to U+00FF, which GML and Graphviz take from HTML.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn \
    sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde \
    Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde \
    Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
    egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave \
    uacute ucirc uuml yacute thorn yuml";

/// The names of U+03B1 to U+03C9. With a capital, each but the final sigma names the capital letter.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf \
    sigma tau upsilon phi chi psi omega";

/// The other names from HTML 4 that labels are likely to have.
const OTHERS: &str = "OEligŒ oeligœ ScaronŠ scaronš YumlŸ ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” dagger† bull• \
    hellip… prime′ Prime″ euro€ trade™ larr← uarr↑ rarr→ darr↓ harr↔ empty∅ isin∈ sum∑ minus− infin∞ and∧ or∨ cap∩ \
    cup∪ ne≠ le≤ ge≥";

fn named(name: &str) -> Option<u32> {
    let place = |list: &str, name: &str| list.split(' ').position(|known| known == name).map(|place| place as u32);
    let capital = || place(GREEK, &name.to_ascii_lowercase()).filter(|_| name != "Sigmaf").map(|place| 0x391 + place);
    let other =
        || OTHERS.split(' ').filter_map(|entry| entry.strip_prefix(name)?.chars().next()).find(|sign| !sign.is_ascii());
    let letter = place(LATIN_1, name).map(|place| 0xa0 + place).or(place(GREEK, name).map(|place| 0x3b1 + place));
    letter.or_else(capital).or_else(|| other().map(u32::from))
}

/// The character for what stands between `&` and `;`. A file's own entities are never expanded.
pub(super) fn character(name: &str) -> Option<char> {
    let code = match name {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        _ => match name.strip_prefix('#') {
            Some(number) => match number.strip_prefix(['x', 'X']) {
                Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16).ok()?,
                None => number.parse().ok()?,
            },
            None => named(name)?,
        },
    };
    char::from_u32(code)
}

/// Replaces the references that it knows, and leaves any other `&` as it is.
pub(super) fn unescape(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once('&') else { return text.into() };
    let mut plain = start.to_owned();
    for piece in rest.split('&') {
        let known = piece.split_once(';').and_then(|(name, after)| Some((character(name)?, after)));
        let (character, after) = known.unwrap_or(('&', piece));
        plain.push(character);
        plain += after;
    }
    plain.into()
}

/// A label without HTML tags.
pub(super) fn from_html(html: &str) -> String {
    let mut text = String::new();
    for piece in html.split_inclusive('>') {
        let (before, tag) = piece.split_once('<').unwrap_or((piece, ""));
        text += before;
        // Rows, cells and breaks part words; bold and the like do not.
        if matches!(
            tag.as_bytes(),
            [b'b' | b'B', b'r' | b'R', ..] | [b't' | b'T', ..] | [b'd', b'i', b'v', ..] | [b'p', b'>' | b' ', ..]
        ) {
            text.push('\n');
        }
    }
    unescape(&text).into_owned()
}
