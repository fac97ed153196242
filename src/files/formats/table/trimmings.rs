//! What only lays a table out: drawn borders, bullets, brackets, and words between the names. Each is overwritten with
//! spaces or a plain mark of the same length, so that errors name the right line.

use std::borrow::Cow;

use super::super::number::is_number;
use super::super::text::{after, lines};
use super::sample::MOST_ROWS;

/// Longer ones first, so that each is found whole.
const VERBS: [&str; 6] =
    [" is connected to ", " is adjacent to ", " is linked to ", " connects to ", " connected to ", " links to "];

pub(super) fn remove(text: &str) -> Cow<'_, str> {
    let head: Vec<&str> = lines(text, "#%").take(MOST_ROWS).collect();
    let Some(&first) = head.first() else { return text.into() };
    let all = |fits: &dyn Fn(&str) -> bool| head.len() > 1 && head.iter().all(|line| fits(line));
    let each_line = |mend: &dyn Fn(&str) -> String| text.split_inclusive('\n').map(mend).collect();
    let replace = |old: &str, new: &str| each_line(&|line| line.replacen(old, &format!("{new:0$}", old.len()), 1));
    match () {
        () if first.starts_with(is_border) || head.iter().take(2).all(|line| line.contains(is_border)) => {
            each_line(&plain_borders)
        }
        // NetworkX names the nodes of a grid by tuples, as in `(0, 0) (0, 1) {}`.
        () if first.split_once(") {").is_some_and(|(names, _)| names.starts_with('(') && names.contains(") (")) => {
            each_line(&|line| {
                let (names, rest) = line.split_at(line.find('{').unwrap_or(line.len()));
                names.replace(['(', ')'], "\"") + rest
            })
        }
        // R numbers a matrix's columns `[,1]` and its rows `[1,]`.
        () if first.starts_with("[,1]") => text.replace(['[', ',', ']'], " ").into(),
        // A matrix with a line between the names and the entries.
        () if first.strip_prefix('|').is_some_and(|names| !names.contains('|')) => text.replace('|', " ").into(),
        () if all(&|line| bullet(line).is_some()) => each_line(&|line| {
            let length = line.len() - bullet(line.trim_start()).unwrap_or(line).len();
            " ".repeat(length) + &line[length..]
        }),
        // `1: 2 3; 2: 1; 3: 1`
        () if head.len() == 1 && first.contains("; ") && first.split_terminator(';').all(|list| list.contains(':')) => {
            text.replace(';', "\n").into()
        }
        () if let Some(verb) = VERBS.into_iter().find(|verb| all(&|line| line.contains(verb))) => {
            replace(verb, " <-> ")
        }
        // `Oslo to Bergen: 460`
        () if all(&|line| {
            line.rsplit_once([':', '=']).is_some_and(|(ends, weight)| ends.contains(" to ") && is_number(weight))
        }) =>
        {
            replace(" to ", " -- ")
        }
        () => text.into(),
    }
}

/// Whether a character is one of Unicode's for drawing boxes.
fn is_border(character: char) -> bool {
    ('\u{2500}'..='\u{257f}').contains(&character)
}

fn plain_borders(line: &str) -> String {
    line.replace(['│', '┃', '║'], " | ").replace(is_border, "---")
}

/// What follows the bullet in `- a b`, or the number in `1. a - b` or `Edge 1: a b`.
fn bullet(line: &str) -> Option<&str> {
    let is_named = |name: &str, stem| after(name, stem).is_some_and(|number| number.trim().parse::<u32>().is_ok());
    if let Some((label, rest)) = line.split_once(':')
        && let Some(stem) = ["edge", "link", "e"].into_iter().find(|stem| is_named(label, stem))
    {
        // Nodes can have such names too, and then they come again.
        let words = || rest.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
        let is_pair = words().count() == 2 && words().all(is_number) || rest.contains(" - ") || label.contains(' ');
        return (is_pair && !words().any(|word| is_named(word, stem))).then_some(rest);
    }
    let (mark, rest) = line.split_once(' ')?;
    let is_numbered = mark.strip_suffix('.').is_some_and(|number| number.parse::<u32>().is_ok());
    (matches!(mark, "-" | "*" | "•") || is_numbered && !rest.split_whitespace().all(is_number)).then_some(rest)
}
