//! What the heading of a column, or the key of a JSON field, says: which end of a link, and what about that end.

use std::sync::LazyLock;

use hashbrown::HashMap;

use super::collect::{bandwidth_rank, length_rank};
use super::text::{heading_words, is_among};

/// Words that tell a link's ends apart whatever else the two headings share, as in `FromNodeId` and `ToNodeId`.
const SIDES: &str = "source/target source/destination source/dest source/cible src/dst src/dest src/tgt from/to \
    origin/destination origin/dest origine/destination origen/destino origem/destino local/remote parent/child \
    tail/head von/nach van/naar quelle/ziel start/end";
/// Marks that nodes' names have too, and so count only beside a known word, as in `Node A` and `Node B`.
const MARKS: &str =
    "1/2 a/b a/z u/v i/j left/right near/far first/second upstream/downstream leaf/spine subject/object";
const NEAR: &str = "source src from origin local";
/// The far end as the near one reports it. In such a table a link may well come twice.
const NEIGHBOUR: &str = "neighbor neighbour neighbors neighbours nbr peer remote rem adjacent connected";
const FAR: &str = "to target destination dest dst uplink";

const DEVICES: &str = "node vertex device dev host hostname switch router system sysname sys equipment ne roadm dpid \
    gerät knoten équipement noeud nœud equipo dispositivo nodo";
const ENDS: &str = "end endpoint side point terminations";
const NAMES: &str = "name id label code number no num";
const PLACES: &str = "site city pop location station airport town office building";
const PORTS: &str = "port interface intf intrfce iface int if ifname nic tp";
const ADDRESSES: &str = "ip address addr mac chassis";
/// What else a column can say about an end or a link.
const DETAILS: &str = "lat latitude lon longitude type kind role rack slot model platform vlan \
    description desc descr status state date time year enabled serial color colour comment comments note notes \
    capability termination";

/// Words that only say where a heading comes from, as in `lldpRemSysName`.
const ORIGINS: &str = "lldp cdp fields";

/// What a heading names, from the likeliest to be a node to the least likely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subject {
    /// `Source`: there is no word but the side.
    Plain,
    Device,
    Name,
    Place,
    /// `u`, `Start`: there is no word but a side that can mean much else.
    Vague,
    Unknown,
    Address,
    Port,
    Detail,
}

/// The two columns that hold a link's ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Ends {
    pub columns: [usize; 2],
    pub subject: Subject,
    /// Whether each row is one node's report of a neighbour, as LLDP gives it.
    pub are_neighbours: bool,
}

fn pairs(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.split(' ').filter_map(|pair| pair.split_once('/'))
}

/// A set of the lists above, a bit each.
type Lists = u16;

const LISTS: [&str; 12] = [SIDES, MARKS, NEAR, NEIGHBOUR, FAR, DEVICES, ENDS, NAMES, PLACES, PORTS, ADDRESSES, DETAILS];
const IN_SIDES: Lists = 1;
const IN_MARKS: Lists = 1 << 1;
const IN_NEAR: Lists = 1 << 2;
const IN_NEIGHBOUR: Lists = 1 << 3;
const IN_FAR: Lists = 1 << 4;
const IN_DEVICES: Lists = 1 << 5;
const IN_ENDS: Lists = 1 << 6;
const IN_NAMES: Lists = 1 << 7;
const IN_PLACES: Lists = 1 << 8;
const IN_PORTS: Lists = 1 << 9;
const IN_ADDRESSES: Lists = 1 << 10;
const IN_DETAILS: Lists = 1 << 11;

/// Each known word, and the lists that have it.
static VOCABULARY: LazyLock<HashMap<&str, Lists>> = LazyLock::new(|| {
    let mut vocabulary = HashMap::new();
    for (place, list) in LISTS.iter().enumerate() {
        list.split([' ', '/']).for_each(|word| *vocabulary.entry(word).or_default() |= 1 << place);
    }
    vocabulary
});

/// A word of a heading, and the lists that have it.
#[derive(Clone, PartialEq)]
struct Word(String, Lists);

impl Word {
    fn new(text: &str) -> Self {
        Self(text.to_owned(), VOCABULARY.get(text).copied().unwrap_or(0))
    }

    fn is(&self, lists: Lists) -> bool {
        self.1 & lists != 0
    }
}

/// A heading's words. Known words that are run together, as in `srcnode`, come apart.
fn words(heading: &str) -> Vec<Word> {
    const LONGEST_KNOWN: usize = 12;
    let parts = |text: &String| {
        let word = Word::new(text);
        let cuts = (1..text.len().min(LONGEST_KNOWN)).filter(|_| word.1 == 0 && text.len() > 3);
        let mut cuts =
            cuts.filter_map(|at| text.split_at_checked(at)).filter(|(first, _)| VOCABULARY.contains_key(first));
        let both_known = cuts.clone().find(|(_, rest)| VOCABULARY.contains_key(rest));
        match both_known.or_else(|| cuts.rfind(|(first, _)| Word::new(first).is(IN_SIDES))) {
            Some((first, rest)) => [vec![Word::new(first)], words(rest)].concat(),
            None => vec![word.clone()],
        }
    };
    heading_words(heading).iter().filter(|word| !is_among(word, ORIGINS)).take(8).flat_map(parts).collect()
}

fn subject(words: &[&Word]) -> Subject {
    let has = |lists| words.iter().any(|word| word.is(lists));
    let all_in = |lists| words.iter().all(|word| word.is(lists));
    let is_device = words.iter().all(|word| word.is(IN_DEVICES | IN_ENDS | IN_NAMES) || word.0 == "termination");
    match () {
        () if words.is_empty() => Subject::Plain,
        () if has(IN_PORTS) && all_in(IN_PORTS | IN_DEVICES | IN_ENDS | IN_NAMES) => Subject::Port,
        () if has(IN_DEVICES) && is_device || all_in(IN_ENDS) => Subject::Device,
        () if has(IN_PORTS | IN_DETAILS) => Subject::Detail,
        () if has(IN_ADDRESSES) => Subject::Address,
        () if all_in(IN_NAMES | IN_ENDS) => Subject::Name,
        () if all_in(IN_PLACES | IN_NAMES | IN_ENDS) => Subject::Place,
        () => Subject::Unknown,
    }
}

/// What some words name, without those that are in these lists.
fn subject_without(words: &[Word], lists: Lists) -> Subject {
    subject(&words.iter().filter(|word| !word.is(lists)).collect::<Vec<_>>())
}

/// What a heading names, whichever end it is about.
pub(super) fn subject_of(heading: &str) -> Subject {
    if bandwidth_rank(heading).or(length_rank(heading)).is_some() {
        return Subject::Detail;
    }
    subject_without(&words(heading), IN_NEAR | IN_NEIGHBOUR | IN_FAR)
}

/// Whether a heading or a key is about a neighbour, as `peer` and `remote_port` are.
pub(super) fn is_of_neighbour(heading: &str) -> bool {
    words(heading).iter().any(|word| word.is(IN_NEIGHBOUR))
}

/// Whether a heading is one of a series such as `Neighbor 1`, `Neighbor 2` or `Uplink 1`, `Uplink 2`.
pub(super) fn is_numbered_neighbour(heading: &str) -> bool {
    matches!(&words(heading)[..], [far, number] if far.is(IN_NEIGHBOUR | IN_FAR) && number.0.parse::<u8>().is_ok())
}

/// Whether a cell is made of words that headings have and nodes' names seldom do.
pub(super) fn is_heading(cell: &str) -> bool {
    let is_link_word = is_among(cell, "link links edge edges cable circuit server nodes connections");
    is_link_word
        || cell.len() > 1 && !cell.contains(|c: char| c.is_ascii_digit()) && subject_of(cell) != Subject::Unknown
}

/// The headings of one table.
pub(super) struct Headings(Vec<Vec<Word>>);

impl Headings {
    pub fn new<'h>(headings: impl Iterator<Item = &'h str>) -> Self {
        const MOST: usize = 200;
        Self(headings.take(MOST).map(words).collect())
    }

    /// The columns whose headings best name a link's two ends.
    pub fn ends(&self) -> Option<Ends> {
        let may_be_end =
            |words: &&Vec<Word>| words.iter().any(|word| word.is(!IN_MARKS) || words.len() == 1 && word.is(IN_MARKS));
        self.0.iter().filter(may_be_end).nth(1)?;
        let sided = pairs(SIDES).flat_map(|pair| self.paired(pair));
        // Beside `Port A` and `Port B`, a word in any language names the devices.
        let marked = pairs(MARKS).flat_map(|pair| {
            let has_ports = move || self.paired(pair).any(|ends| ends.subject == Subject::Port);
            self.paired(pair).filter(move |ends| ends.subject != Subject::Unknown || has_ports())
        });
        sided
            .chain(marked)
            .chain(self.unlike())
            .chain(self.extended())
            .chain(self.repeated())
            .chain(self.beside_local_port())
            .min_by_key(|ends| (ends.subject, self.has(ends.columns[0], "id")))
    }

    fn has(&self, column: usize, word: &str) -> bool {
        self.0.get(column).is_some_and(|words| words.iter().any(|own| own.0 == word))
    }

    /// The columns that have this word, each with its other words.
    fn having(&self, word: &'static str) -> impl Iterator<Item = (usize, Vec<&Word>)> {
        let columns = (0..self.0.len()).filter(move |&column| self.has(column, word));
        columns.map(move |column| (column, self.0[column].iter().filter(|own| own.0 != word).collect()))
    }

    /// Headings that differ only in these two words.
    fn paired(&self, (from, to): (&'static str, &'static str)) -> impl Iterator<Item = Ends> {
        self.having(from).filter_map(move |(near, rest)| {
            let (far, _) = self.having(to).find(|(far, other)| *far != near && *other == rest)?;
            let subject = match subject(&rest) {
                Subject::Plain if from == "1" => return None,
                Subject::Plain if from == "start" || Word::new(from).is(IN_MARKS) => Subject::Vague,
                subject => subject,
            };
            Some(Ends { columns: [near, far], subject, are_neighbours: Word::new(to).is(IN_NEIGHBOUR) })
        })
    }

    fn is_far(&self, column: usize) -> bool {
        self.0.get(column).is_some_and(|words| words.iter().any(|word| word.is(IN_NEIGHBOUR | IN_FAR)))
    }

    /// The near or the far column that best fits a test of its subject. A bare `id` or `label` is the link's own.
    fn best(&self, is_far: bool, fits: impl Fn(Subject) -> bool) -> Option<(Subject, usize)> {
        let is_telling = |word: &Word| !word.is(IN_NAMES | IN_ENDS) || word.0 == "name";
        let columns =
            (0..self.0.len()).filter(|&column| self.is_far(column) == is_far && self.0[column].iter().any(is_telling));
        let subjects =
            columns.map(|column| (subject_without(&self.0[column], IN_NEAR | IN_NEIGHBOUR | IN_FAR), column));
        subjects.filter(|&(subject, _)| fits(subject)).min()
    }

    /// Headings such as `hostname` and `neighbor`, or `Node` and `Peer Node`.
    fn unlike(&self) -> Option<Ends> {
        let [near, far] = [false, true].map(|is_far| self.best(is_far, |subject| subject <= Subject::Place));
        let (near, far) = (near?, far?);
        let are_neighbours = self.0[far.1].iter().any(|word| word.is(IN_NEIGHBOUR));
        Some(Ends { columns: [near.1, far.1], subject: near.0.max(far.0), are_neighbours })
    }

    /// A heading, and the same with a word for a neighbour: `object` and `remote_object`.
    fn extended(&self) -> impl Iterator<Item = Ends> {
        self.0.iter().enumerate().filter_map(|(far, words)| {
            let rest: Vec<&Word> = words.iter().filter(|word| !word.is(IN_NEIGHBOUR)).collect();
            (1..words.len()).contains(&rest.len()).then_some(())?;
            let near = self.0.iter().position(|near| near.iter().eq(rest.iter().copied()))?;
            Some(Ends { columns: [near, far], subject: subject(&rest), are_neighbours: true })
        })
    }

    /// One heading twice, as in `Device, Port, Device, Port`.
    fn repeated(&self) -> Option<Ends> {
        (0..self.0.len()).filter(|&near| subject_without(&self.0[near], 0) == Subject::Device).find_map(|near| {
            let far = (near + 1..self.0.len()).find(|&far| self.0[far] == self.0[near])?;
            Some(Ends { columns: [near, far], subject: Subject::Vague, are_neighbours: false })
        })
    }

    fn columns_of(&self, wanted: Subject) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&column| subject_without(&self.0[column], IN_NEAR) == wanted)
    }

    /// A router's own table of neighbours marks only its local port: `Switch, Device ID, Local Interface, Port ID`.
    fn beside_local_port(&self) -> Option<Ends> {
        self.columns_of(Subject::Port).find(|&port| self.has(port, "local"))?;
        let devices: Vec<usize> = self.columns_of(Subject::Device).collect();
        let columns = devices.try_into().ok().filter(|_| !(0..self.0.len()).any(|column| self.is_far(column)))?;
        Some(Ends { columns, subject: Subject::Device, are_neighbours: true })
    }

    /// The columns of the ports at these two ends.
    pub fn ports(&self, ends: [usize; 2]) -> [Option<usize>; 2] {
        let sides = pairs(SIDES).chain(pairs(MARKS)).flat_map(|(from, to)| [(from, to), (to, from)]);
        let mut sides = sides.filter(|(from, to)| self.has(ends[0], from) && self.has(ends[1], to));
        // NetBox heads a port `side_a_name` or `Termination A`, and Nautobot `termination_a_name`.
        let is_port = |found: &Ends| match found.subject {
            Subject::Port => true,
            Subject::Name => self.has(found.columns[0], "side"),
            _ => {
                let near = found.columns[0];
                self.has(near, "termination") && self.0[near].len() == 2 + usize::from(self.has(near, "name"))
            }
        };
        if let Some(found) =
            sides.find_map(|pair| self.paired(pair).find(|found| found.columns != ends && is_port(found)))
        {
            return found.columns.map(Some);
        }
        let ports = if self.beside_local_port().is_some_and(|found| found.columns == ends) {
            [true, false]
                .map(|is_local| self.columns_of(Subject::Port).find(|&port| self.has(port, "local") == is_local))
        } else if self.is_far(ends[0]) == self.is_far(ends[1]) {
            let is_port =
                |column: &usize| self.0.get(*column).is_some_and(|words| subject_without(words, 0) == Subject::Port);
            // The far port may come before its device, as it does along the cable.
            let before = ends[1].checked_sub(1).filter(|&column| column > ends[0] + 1);
            [Some(ends[0] + 1).filter(is_port), Some(ends[1] + 1).filter(is_port).or(before.filter(is_port))]
        } else {
            ends.map(|end| Some(self.best(self.is_far(end), |subject| subject == Subject::Port)?.1))
        };
        ports.map(|port| port.filter(|port| !ends.contains(port)))
    }
}
