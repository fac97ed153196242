//! One number for each link, the bandwidth or the length, from the best attribute that the file has for it.

use super::super::error::Cause;
use super::super::number::{Clue, DecimalMark, thousandfold};
use super::super::wording::{counted, quoted};
use crate::math::network::Link;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Bandwidth,
    Length,
}

impl Kind {
    /// What notices call it, which is also its flag.
    pub fn word(self) -> &'static str {
        if self == Self::Bandwidth { "bandwidth" } else { "length" }
    }

    fn of(self, link: &mut Link) -> &mut Option<f64> {
        if self == Self::Bandwidth { &mut link.bandwidth } else { &mut link.length }
    }
}

/// The values of one attribute that could not be used.
pub(super) struct Faults {
    rank: usize,
    pub count: usize,
    /// The first of them, with its attribute and what is wrong with it.
    pub first: String,
    /// The byte offset of the first.
    pub at: usize,
}

/// Keeps only the values of the best attribute so far, so that other attributes cost no memory.
pub(super) struct Measure<'a> {
    pub kind: Kind,
    /// The attribute that the user asked for. An empty name means none.
    pub wanted: Option<&'a str>,
    /// The rank and name of the best attribute that has had a value.
    pub best: Option<(usize, String)>,
    faults: Vec<Faults>,
    /// By [`DecimalMark`]: whether some value has it as its decimal mark beyond doubt.
    is_decimal: [bool; 2],
    /// By [`DecimalMark`]: the links whose value is a thousand times larger if it sets off thousands.
    doubtful: [Vec<u32>; 2],
}

impl<'a> Measure<'a> {
    pub fn new(kind: Kind, wanted: Option<&'a str>) -> Self {
        Self { kind, wanted, best: None, faults: Vec::new(), is_decimal: [false; 2], doubtful: Default::default() }
    }

    /// Whether the user asked for this attribute. A column with no heading can be asked for by its number.
    pub fn is_wanted(&self, name: &str) -> bool {
        self.wanted.is_some_and(|wanted| {
            !wanted.is_empty() && wanted.eq_ignore_ascii_case(name) || name.strip_prefix("column ") == Some(wanted)
        })
    }

    /// Whether this attribute is the best so far, or would be.
    pub fn accepts(&self, rank: usize, name: &str) -> bool {
        self.best.as_ref().is_none_or(|best| rank < best.0 || rank == best.0 && best.1.eq_ignore_ascii_case(name))
    }

    /// Gives the last link a value from an attribute that is [accepted](Self::accepts). Returns whether that
    /// attribute has just become the best.
    pub fn set(&mut self, rank: usize, name: &str, (value, clue): (f64, Clue), links: &mut [Link]) -> bool {
        let Some(last) = links.len().checked_sub(1) else { return false };
        let is_new = self.best.as_ref().is_none_or(|best| rank < best.0);
        if is_new {
            self.best = Some((rank, name.to_owned()));
            (self.is_decimal, self.doubtful) = Default::default();
            links.iter_mut().for_each(|link| *self.kind.of(link) = None);
        }
        *self.kind.of(&mut links[last]) = Some(value);
        for doubtful in &mut self.doubtful {
            doubtful.pop_if(|link| *link as usize == last);
        }
        match clue {
            Clue::None => {}
            Clue::Decimal(mark) => self.is_decimal[mark as usize] = true,
            Clue::Doubtful(mark) => self.doubtful[mark as usize].push(last as u32),
        }
        is_new
    }

    /// Counts a value that cannot be used. `why` follows it in a sentence.
    pub fn fault(&mut self, rank: usize, name: &str, text: &str, why: &str, at: usize) {
        match self.faults.iter_mut().find(|faults| faults.rank == rank) {
            Some(faults) => faults.count += 1,
            None => {
                let first = format!("{} under {}{why}", quoted(text), quoted(name));
                self.faults.push(Faults { rank, count: 1, first, at });
            }
        }
    }

    /// The faults of the attribute taken, or of one that would have been better.
    pub fn faults(&self) -> Option<&Faults> {
        let matters = |faults: &&Faults| self.best.as_ref().is_none_or(|best| faults.rank <= best.0);
        self.faults.iter().filter(matters).min_by_key(|faults| faults.rank)
    }

    /// Settles the values and says which attribute was taken, or refuses one that was asked for and is not there.
    pub fn finish(
        &self,
        choices: &[String],
        expects_comma: bool,
        links: &mut [Link],
        notices: &mut Vec<String>,
    ) -> Result<(), Cause> {
        let word = self.kind.word();
        match (&self.best, self.wanted) {
            (None, None | Some("")) | (Some(_), Some(_)) => {}
            (Some((_, name)), None) => {
                let shown = if name.starts_with("column ") { name.clone() } else { quoted(name) };
                notices.push(format!("Took {shown} as the {word} (--{word} changes this)."));
            }
            (None, Some(wanted)) => {
                let listed: Vec<String> = choices.iter().map(|choice| quoted(choice)).collect();
                let choices = match &listed[..] {
                    [] => "nor under any other name".to_owned(),
                    _ => format!("try {}", listed.join(", ")),
                };
                return Err(Cause::UnknownAttribute { wanted: quoted(wanted), choices });
            }
        }
        self.settle_marks(expects_comma, links, notices);
        Ok(())
    }

    /// Decides whether `1,500` and `1.500` are thousands, by the other values if they tell.
    fn settle_marks(&self, expects_comma: bool, links: &mut [Link], notices: &mut Vec<String>) {
        let [point_is_sure, comma_is_sure] = self.is_decimal;
        let comma_is_decimal = comma_is_sure || !point_is_sure && expects_comma;
        let point_is_decimal = point_is_sure || !comma_is_sure;
        for (mark, is_decimal, example) in
            [(DecimalMark::Point, point_is_decimal, "1.500"), (DecimalMark::Comma, comma_is_decimal, "1,500")]
        {
            let doubtful = &self.doubtful[mark as usize];
            if !is_decimal {
                for &link in doubtful {
                    let value = self.kind.of(&mut links[link as usize]);
                    *value = value.map(thousandfold).filter(|value| value.is_finite());
                }
            }
            let is_plain =
                is_decimal && (self.is_decimal[mark as usize] || mark == DecimalMark::Point && !expects_comma);
            if !doubtful.is_empty() && !is_plain {
                let meaning = if is_decimal { "1.5" } else { "1500" };
                let values = counted(doubtful.len(), self.kind.word());
                notices.push(format!("Read {values} written like {example} as if that meant {meaning}."));
            }
        }
    }
}
