//! Which attribute is the bandwidth, and its values.

use super::super::error::Cause;
use super::super::number::{Clue, DecimalMark, number, number_with_clue};
use super::super::wording::{counted, quoted};
use crate::math::network::Link;

/// The attributes that are taken as bandwidth, best first.
const USUAL: [&str; 7] = ["bandwidth", "bw", "capacity", "LinkSpeedRaw", "speed", "weight", "value"];
/// No list of choices is of use beyond this length, and a file can have any number of attributes.
const MOST_CHOICES: usize = 40;

/// Keeps only the values of the best attribute so far, so that other attributes cost no memory.
#[derive(Default)]
pub(in crate::files::formats) struct Bandwidths<'a> {
    wanted: Option<&'a str>,
    /// The attribute to take when no usual one is there: an edge list's third column.
    pub last_resort: Option<String>,
    /// Whether the format hints at a decimal comma, as semicolons between cells do.
    pub expects_comma: bool,
    best: Option<(usize, String)>,
    choices: Vec<String>,
    /// By rank: the value of a link that states none.
    defaults: [Option<f64>; USUAL.len() + 1],
    /// By rank: how many values are no numbers, and the first of them.
    unreadable: [(usize, String); USUAL.len() + 1],
    /// By [`DecimalMark`]: whether some value has it as its decimal mark beyond doubt.
    is_decimal: [bool; 2],
    /// By [`DecimalMark`]: the links whose value is a thousand times larger if it sets off thousands.
    doubtful: [Vec<u32>; 2],
}

impl<'a> Bandwidths<'a> {
    pub(super) fn new(wanted: Option<&'a str>) -> Self {
        Self { wanted, ..Self::default() }
    }

    pub fn is_usual(name: &str) -> bool {
        USUAL.iter().any(|usual| usual.eq_ignore_ascii_case(name))
    }

    /// Whether an attribute of this name could become the bandwidth.
    pub fn would_take(&self, name: &str) -> bool {
        self.rank(name).is_some()
    }

    fn rank(&self, name: &str) -> Option<usize> {
        if let Some(wanted) = self.wanted {
            return (!wanted.is_empty() && wanted.eq_ignore_ascii_case(name)).then_some(0);
        }
        let bare = without_unit(name);
        let usual = USUAL.iter().position(|usual| usual.eq_ignore_ascii_case(bare));
        usual.or_else(|| (self.last_resort.as_deref() == Some(name)).then_some(USUAL.len()))
    }

    /// Gives a value to the links that state none, should this attribute be taken.
    pub fn set_default(&mut self, name: &str, value: &str) {
        if let Some(rank) = self.rank(name) {
            self.defaults[rank] = number(value);
        }
    }

    /// Considers an attribute of the last of `links`.
    pub(super) fn offer(&mut self, name: &str, text: &str, links: &mut [Link]) {
        let Some(last) = links.len().checked_sub(1) else { return };
        let rank = self.rank(name).filter(|&rank| self.best.as_ref().is_none_or(|best| rank <= best.0));
        let is_listed = self.choices.iter().any(|choice| choice.eq_ignore_ascii_case(name));
        if rank.is_none() && (is_listed || self.choices.len() >= MOST_CHOICES || is_identifier(name)) {
            return;
        }
        let Some((value, clue)) = number_with_clue(text) else {
            if let Some(rank) = rank.filter(|_| !text.trim().is_empty()) {
                let (count, first) = &mut self.unreadable[rank];
                *count += 1;
                if *count == 1 {
                    *first = format!("{} under {}", quoted(text), quoted(name));
                }
            }
            return;
        };
        if !is_listed && self.choices.len() < MOST_CHOICES + USUAL.len() {
            self.choices.push(name.to_owned());
        }
        let Some(rank) = rank else { return };
        if self.best.as_ref().is_none_or(|best| rank < best.0) {
            let listed = self.choices.iter().find(|choice| choice.eq_ignore_ascii_case(name));
            self.best = Some((rank, listed.map_or(name, String::as_str).to_owned()));
            (self.is_decimal, self.doubtful) = Default::default();
            links.iter_mut().for_each(|link| link.bandwidth = None);
        }
        links[last].bandwidth = Some(value);
        for doubtful in &mut self.doubtful {
            doubtful.pop_if(|link| *link as usize == last);
        }
        match clue {
            Clue::None => {}
            Clue::Decimal(mark) => self.is_decimal[mark as usize] = true,
            Clue::Doubtful(mark) => self.doubtful[mark as usize].push(last as u32),
        }
    }

    /// Settles the values, and gives the attribute taken and all that could be.
    pub(super) fn finish(
        self,
        links: &mut [Link],
        notices: &mut Vec<String>,
    ) -> Result<(Option<String>, Vec<String>), Cause> {
        let taken = self.best.as_ref().map_or(USUAL.len(), |best| best.0);
        if let Some((count, first)) = self.unreadable[..=taken].iter().find(|(count, _)| *count > 0) {
            notices.push(format!("Could not read {} as a bandwidth, such as {first}.", counted(*count, "value")));
        }
        let Some((rank, name)) = &self.best else {
            let Some(wanted) = self.wanted.filter(|wanted| !wanted.is_empty()) else { return Ok((None, self.choices)) };
            let listed: Vec<String> = self.choices.iter().map(|choice| quoted(choice)).collect();
            let choices = if listed.is_empty() {
                "nor under any other name".to_owned()
            } else {
                format!("try {}", listed.join(", "))
            };
            return Err(Cause::UnknownAttribute { wanted: quoted(wanted), choices });
        };
        if *rank == USUAL.len() && !name.starts_with("column ") {
            notices.push(format!("Took the third column, {}, as the bandwidth.", quoted(name)));
        }
        self.settle_marks(links, notices);
        links.iter_mut().for_each(|link| link.bandwidth = link.bandwidth.or(self.defaults[*rank]));
        Ok((Some(name.clone()), self.choices))
    }

    /// Decides whether `1,500` and `1.500` are thousands, by the other values if they tell.
    fn settle_marks(&self, links: &mut [Link], notices: &mut Vec<String>) {
        let [point_is_sure, comma_is_sure] = self.is_decimal;
        let comma_is_decimal = comma_is_sure || !point_is_sure && self.expects_comma;
        let point_is_decimal = point_is_sure || !comma_is_sure;
        for (mark, is_decimal, example) in
            [(DecimalMark::Point, point_is_decimal, "1.500"), (DecimalMark::Comma, comma_is_decimal, "1,500")]
        {
            let doubtful = &self.doubtful[mark as usize];
            if !is_decimal {
                for &link in doubtful {
                    let bandwidth = &mut links[link as usize].bandwidth;
                    *bandwidth = bandwidth.map(|value| (value * 1000.0).round()).filter(|value| value.is_finite());
                }
            }
            let is_plain =
                is_decimal && (self.is_decimal[mark as usize] || mark == DecimalMark::Point && !self.expects_comma);
            if !doubtful.is_empty() && !is_plain {
                let meaning = if is_decimal { "1.5" } else { "1500" };
                notices.push(format!(
                    "Read {} written like {example} as if that meant {meaning}.",
                    counted(doubtful.len(), "bandwidth")
                ));
            }
        }
    }
}

/// A heading may add a unit or a type: `Capacity (Gb/s)`, `capacity_gbps`, `weight:float`.
fn without_unit(name: &str) -> &str {
    let Some(at) = name.bytes().position(|byte| matches!(byte, b'(' | b'[' | b' ' | b'_' | b':')) else { return name };
    let rest = name[at..].trim_start().as_bytes();
    let ends_with =
        |unit: &&str| rest.len() >= unit.len() && rest[rest.len() - unit.len()..].eq_ignore_ascii_case(unit.as_bytes());
    let is_unit = matches!(rest, [b'(' | b'[', .., b')' | b']'] | [b':', ..])
        || rest.len() <= "in Gbit/s".len() && ["bps", "b/s", "bit/s", "bit"].iter().any(ends_with);
    if is_unit { &name[..at] } else { name }
}

fn is_identifier(name: &str) -> bool {
    ["id", "key", "SUID", "index", "source", "target", "from", "to", "src", "dst"]
        .iter()
        .any(|known| known.eq_ignore_ascii_case(name))
}
