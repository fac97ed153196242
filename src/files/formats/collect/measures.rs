//! The links' attributes: which is the bandwidth, which is the length, and their values.

use std::cell::RefCell;

use hashbrown::HashMap;

use super::super::error::{Cause, ReadError, line_at};
use super::super::guesses::Guesses;
use super::super::number::{Clue, is_infinite, number_with_clue, split_unit};
use super::super::text::{heading_words, is_among};
use super::super::wording::{counted, quoted};
use super::measure::{Kind, Measure};
use super::ranks::{LAST_RESORT, bandwidth_rank, gives_unit_of, length_rank};
use crate::math::network::Link;
use crate::math::network::length::{self, LONGEST};

/// No list of choices is of use beyond this length, and a file can have any number of attributes.
const MOST_CHOICES: usize = 40;
const MOST_REMEMBERED: usize = 1000;
const IDENTIFIERS: &str = "id key SUID index source target from to src dst";
/// What spreadsheets and programs write for a value that is missing.
const BLANKS: &str = " - n/a na nan null none";

/// What a cable's status says if it carries no traffic.
const OUT_OF_SERVICE: &str =
    "planned decommissioning decommissioned disconnected down disabled offline inactive retired failed";

/// What an attribute can be used for. It is worked out once for each name.
#[derive(Clone, Copy)]
struct Uses {
    bandwidth: Option<usize>,
    length: Option<usize>,
    gives_unit: bool,
    is_status: bool,
    /// Whether it has yet to be listed among the choices, should it have a number.
    may_be_listed: bool,
}

/// A link, and the symbol of the unit that its length is in.
type LinkUnit = (u32, &'static str);

pub(in crate::files::formats) struct Measures<'a> {
    bandwidth: Measure<'a>,
    length: Measure<'a>,
    /// The attribute to take as bandwidth when no name speaks of one: an edge list's third column.
    pub last_resort: Option<String>,
    /// Whether the format hints at a decimal comma, as semicolons between cells do.
    pub expects_comma: bool,
    /// The bandwidth of a link that states none, should the attribute of this name be taken.
    pub default: Option<(&'static str, f64)>,
    uses: RefCell<HashMap<String, Uses>>,
    choices: Vec<String>,
    /// The links whose status says that they carry no traffic, and the first such status.
    out_of_service: (Vec<u32>, String),
    /// The units written after the lengths, as in `12 km`.
    value_units: Vec<LinkUnit>,
    /// The units in an attribute of their own, such as `length_unit`, by the first word of its name.
    unit_columns: HashMap<String, Vec<LinkUnit>>,
}

/// The attributes that were taken, and all that hold numbers.
pub(super) struct Taken {
    pub bandwidth: Option<String>,
    pub length: Option<String>,
    /// The name of the length with its unit, wherever the file gives that.
    pub length_with_unit: Option<String>,
    pub choices: Vec<String>,
}

impl<'a> Measures<'a> {
    pub(super) fn new(guesses: &'a Guesses) -> Self {
        Self {
            bandwidth: Measure::new(Kind::Bandwidth, guesses.bandwidth.as_deref()),
            length: Measure::new(Kind::Length, guesses.length.as_deref()),
            last_resort: None,
            expects_comma: false,
            default: None,
            uses: RefCell::default(),
            choices: Vec::new(),
            out_of_service: Default::default(),
            value_units: Vec::new(),
            unit_columns: HashMap::new(),
        }
    }

    /// Whether an attribute of this name could become the bandwidth, the length or its unit.
    pub fn would_take(&self, name: &str) -> bool {
        let uses = self.uses(name);
        uses.bandwidth.is_some() || uses.length.is_some() || uses.gives_unit
    }

    fn uses(&self, name: &str) -> Uses {
        let mut known = self.uses.borrow_mut();
        known.get(name).copied().unwrap_or_else(|| {
            let uses = self.uses_of(name);
            if known.len() < MOST_REMEMBERED {
                known.insert(name.to_owned(), uses);
            }
            uses
        })
    }

    fn uses_of(&self, name: &str) -> Uses {
        let asked = |measure: &Measure| measure.wanted.map(|_| measure.is_wanted(name).then_some(0));
        let guessed_bandwidth = || {
            let rank = bandwidth_rank(name).or((self.last_resort.as_deref() == Some(name)).then_some(LAST_RESORT));
            rank.filter(|_| !self.length.is_wanted(name))
        };
        Uses {
            bandwidth: asked(&self.bandwidth).unwrap_or_else(guessed_bandwidth),
            length: asked(&self.length).unwrap_or_else(|| length_rank(name)),
            gives_unit: gives_unit_of(name).is_some(),
            is_status: heading_words(name).iter().any(|word| is_among(word, "status state")),
            may_be_listed: !is_among(name, IDENTIFIERS),
        }
    }

    /// Considers an attribute of the last of `links`, found at the byte offset `at`.
    pub(super) fn offer(&mut self, name: &str, text: &str, at: usize, links: &mut [Link]) {
        let Some(last) = links.len().checked_sub(1).map(|last| last as u32) else { return };
        let uses = self.uses(name);
        if uses.may_be_listed && number_with_clue(split_unit(text).0).is_some() {
            self.list(name, uses);
        }
        if let Some(rank) = uses.bandwidth.filter(|&rank| self.bandwidth.accepts(rank, name)) {
            match number_with_clue(text).or_else(|| is_infinite(text).then_some((f64::INFINITY, Clue::None))) {
                Some(value) => _ = self.bandwidth.set(rank, name, value, links),
                None if text.trim().is_empty() => {}
                None => self.bandwidth.fault(rank, name, text, "", at),
            }
        }
        if let Some(rank) = uses.length.filter(|&rank| self.length.accepts(rank, name)) {
            let (digits, unit) = split_unit(text);
            match number_with_clue(digits) {
                Some((value, _)) if value < 0.0 => self.length.fault(rank, name, text, " is negative", at),
                Some((value, _)) if value > LONGEST => self.length.fault(rank, name, text, " is too great", at),
                Some((value, clue)) => {
                    if self.length.set(rank, name, (value.abs(), clue), links) {
                        self.value_units.clear();
                    }
                    self.value_units.pop_if(|(link, _)| *link == last);
                    self.value_units.extend(unit.map(|unit| (last, unit)));
                }
                None if is_among(text.trim(), BLANKS) => {}
                None => self.length.fault(rank, name, text, " is not a number", at),
            }
        }
        if uses.is_status && is_among(text.trim(), OUT_OF_SERVICE) && self.out_of_service.0.last() != Some(&last) {
            if self.out_of_service.0.is_empty() {
                self.out_of_service.1 = format!("{} under {}", quoted(text), quoted(name));
            }
            self.out_of_service.0.push(last);
        }
        if uses.gives_unit
            && let (Some(unit), Some(of)) = (length::unit_named(text.trim()), gives_unit_of(name))
        {
            self.unit_columns.entry(of).or_default().push((last, unit));
        }
    }

    fn list(&mut self, name: &str, uses: Uses) {
        let room = if uses.bandwidth.or(uses.length).is_some() { 2 * MOST_CHOICES } else { MOST_CHOICES };
        if self.choices.len() < room && !self.choices.iter().any(|choice| choice.eq_ignore_ascii_case(name)) {
            self.choices.push(name.to_owned());
        }
        self.uses.get_mut().get_mut(name).into_iter().for_each(|uses| uses.may_be_listed = false);
    }

    /// Settles the values. `text` is the file, for naming the line of a faulty length.
    pub(super) fn finish(self, text: &str, links: &mut [Link], notices: &mut Vec<String>) -> Result<Taken, ReadError> {
        self.bandwidth.finish(&self.choices, self.expects_comma, links, notices)?;
        if let Some(faults) = self.bandwidth.faults() {
            let values = counted(faults.count, "value");
            notices.push(format!("Could not read {values} as a bandwidth, such as {}.", faults.first));
        }
        let [bandwidth, length] = [&self.bandwidth, &self.length].map(|measure| Some(measure.best.clone()?.1));
        if let Some((_, value)) =
            self.default.filter(|(name, _)| bandwidth.as_deref().is_some_and(|taken| taken.eq_ignore_ascii_case(name)))
        {
            links.iter_mut().for_each(|link| link.bandwidth = link.bandwidth.or(Some(value)));
        }
        if bandwidth.is_some() {
            bound_infinite_bandwidths(links, notices);
        }

        // A length that nobody asked for is no reason to refuse a network.
        if let Some(faults) = self.length.faults().filter(|_| self.length.wanted.is_some()) {
            let why = format!("a length is a number, zero or more, but {}", faults.first);
            return Err(ReadError::at(text, faults.at, Cause::Malformed(why)));
        }
        self.length.finish(&self.choices, self.expects_comma, links, notices)?;
        if let Some(faults) = self.length.faults() {
            let (lengths, line) = (counted(faults.count, "length"), line_at(text, faults.at));
            notices.push(format!(
                "Left out {lengths}: on line {line}, {} (--length picks another attribute).",
                faults.first
            ));
        }
        let could_be_length = |name: &&String| {
            length_rank(name).is_some() && length.as_ref().is_some_and(|taken| !taken.eq_ignore_ascii_case(name))
        };
        if let Some(other) = self.choices.iter().find(could_be_length).filter(|_| self.length.wanted.is_none()) {
            notices.push(format!("Left out {}, which could be the length instead (--length picks it).", quoted(other)));
        }
        if let (idle @ [_, ..], status) = (&self.out_of_service.0[..], &self.out_of_service.1) {
            let rows = counted(idle.len(), "link");
            notices.push(format!("Kept {rows} that may not be in service, with a status such as {status}."));
        }
        let length_with_unit = length.as_deref().map(|name| self.unify_units(name, links, notices));
        Ok(Taken { bandwidth, length, length_with_unit, choices: self.choices })
    }

    /// Brings all lengths to the attribute's unit, or else to the first one stated. Gives the name with that unit.
    fn unify_units(&self, name: &str, links: &mut [Link], notices: &mut Vec<String>) -> String {
        let first_word = heading_words(name).into_iter().next().unwrap_or_default();
        let column = self.unit_columns.get(&first_word).or(self.unit_columns.get(""));
        let units = column.filter(|_| self.value_units.is_empty()).unwrap_or(&self.value_units);
        let named = length::unit_in(name);
        let Some(common) = named.or(units.first().map(|&(_, unit)| unit)) else { return name.to_owned() };
        let mut lost = 0;
        for &(link, unit) in units.chunk_by(|a, b| a.0 == b.0).filter_map(<[_]>::last) {
            let stated = &mut links[link as usize].length;
            let converted =
                stated.and_then(|value| length::convert(value, unit, common)).filter(|&value| value <= LONGEST);
            lost += usize::from(stated.is_some() && converted.is_none());
            *stated = converted;
        }
        if lost > 0 {
            notices.push(format!("Left out {} that cannot be given in {common}.", counted(lost, "length")));
        }
        if named.is_some() { name.to_owned() } else { format!("{name} ({common})") }
    }
}

/// Bandwidths are finite, so an infinite one becomes a number that is above all others.
fn bound_infinite_bandwidths(links: &mut [Link], notices: &mut Vec<String>) {
    let count = links.iter().filter(|link| link.bandwidth == Some(f64::INFINITY)).count();
    if count == 0 {
        return;
    }
    let finite = links.iter().filter_map(|link| link.bandwidth).filter(|value| value.is_finite());
    let top = (10.0 * finite.fold(1.0, f64::max)).min(f64::MAX);
    links.iter_mut().for_each(|link| link.bandwidth = link.bandwidth.map(|value| value.min(top)));
    let values = counted(count, "infinite bandwidth");
    notices.push(format!("Made {values} ten times the largest other, so as to rank above all."));
}
