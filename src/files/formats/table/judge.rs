//! The one place where a table's readings are weighed against each other.

use super::super::collect::Collector;
use super::super::error::Cause;
use super::super::format::Format;

/// How much speaks for a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Support {
    /// Nothing does. It is read so only if the user asks.
    None,
    /// It accounts for every line.
    Fair,
    /// It also explains what would otherwise be a coincidence, such as names that come again.
    Good,
    /// The table has a mark that this reading alone leaves: its headings, or symmetry.
    Sure,
}

/// A sign that a reading is wrong.
pub(super) enum Sign<'t> {
    /// It costs the reading a step of its support. The words follow "though" in a notice.
    Doubt(String),
    /// It rules the reading out, at this line.
    Objection(&'t str, Cause),
}

type Reader<'t> = Box<dyn FnOnce(&mut Collector) -> Result<(), Cause> + 't>;

/// One way to read a table.
pub(super) struct Candidate<'t> {
    pub format: Format,
    pub support: Support,
    pub signs: Vec<Sign<'t>>,
    pub read: Reader<'t>,
}

impl<'t> Candidate<'t> {
    pub fn new(format: Format, support: Support, read: impl FnOnce(&mut Collector) -> Result<(), Cause> + 't) -> Self {
        Self { format, support, signs: Vec::new(), read: Box::new(read) }
    }

    fn doubts(&self) -> Vec<&str> {
        self.signs.iter().filter_map(|sign| if let Sign::Doubt(why) = sign { Some(&**why) } else { None }).collect()
    }

    /// `None` if the reading is ruled out.
    fn score(&self) -> Option<usize> {
        let has_objection = self.signs.iter().any(|sign| matches!(sign, Sign::Objection(..)));
        (self.support as usize)
            .checked_sub(self.doubts().len())
            .filter(|_| self.support > Support::None && !has_objection)
    }
}

/// Picks the reading that was `asked` for, or else the best. Of equally good ones it takes the first, and names the
/// next. If none is good, it says what is wrong with the table as a list of links.
pub(super) fn choose<'t>(
    mut candidates: Vec<Candidate<'t>>,
    asked: Option<Format>,
    out: &mut Collector,
) -> Result<Candidate<'t>, Cause> {
    if let Some(format) = asked {
        let found = candidates.into_iter().find(|candidate| candidate.format == format);
        return found.ok_or_else(|| Cause::Malformed(format!("this cannot be read as {}", format.description())));
    }
    let best = candidates.iter().filter_map(Candidate::score).max();
    let Some(place) = candidates.iter().position(|candidate| best.is_some() && candidate.score() == best) else {
        return Err(refusal(candidates, out));
    };
    let winner = candidates.remove(place);
    let taken = winner.format.description();
    if let Some(rival) = candidates.iter().find(|other| other.score() == best && other.format != winner.format) {
        let (other, name) = (rival.format.description(), rival.format.name());
        out.doubt(&format!("Read this as {taken}, but it could also be {other} (--format {name} reads it so)."));
    }
    for why in winner.doubts() {
        out.doubt(&format!("Read this as {taken}, though {why}."));
    }
    Ok(winner)
}

fn refusal(candidates: Vec<Candidate>, out: &mut Collector) -> Cause {
    let Some(list) = candidates.into_iter().find(|candidate| candidate.format == Format::EdgeList) else {
        return Cause::malformed("this is no table of links");
    };
    let doubts: Vec<&str> = list.doubts().iter().map(|why| why.split(" (--").next().unwrap_or(why)).collect();
    let doubts = doubts.join(", and ");
    for sign in list.signs {
        if let Sign::Objection(line, cause) = sign {
            out.seek(line);
            return cause;
        }
    }
    Cause::Malformed(format!(
        "this does not look like a list of links: {doubts} (--ends or --format says how to read it)"
    ))
}
