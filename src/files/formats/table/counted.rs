//! Candidate: links under a line that counts them, as programming contests and textbooks have it.

use hashbrown::HashSet;

use super::super::collect::{Collector, YAxis};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::number::is_number;
use super::super::text::{is_among, lines};
use super::super::wording::{counted, grouped, quoted};
use super::header::Top;
use super::judge::{Candidate, Support};
use super::layout::{Basis, Layout};
use super::list;
use super::row::{Form, Row};
use super::rows::Rows;
use super::source::Table;

/// What the first rows announce: `n m`, `n` above `m`, or `n` alone.
#[derive(Clone, Copy)]
struct Counts {
    nodes: usize,
    links: Option<usize>,
    /// How many rows come above them, and how many they take up.
    titles: usize,
    height: usize,
    /// Whether more graphs follow, as a contest's other cases do.
    has_others: bool,
    /// A third number, which may count a contest's questions.
    third: Option<usize>,
    /// Whether the numbers are in an unusual order, and so are only to be believed if they are exact.
    is_unusual: bool,
}

/// What is below the counts.
struct Body<'t> {
    /// Rows that list the nodes, as Inet's do, each perhaps with its place.
    node_rows: Vec<Row<'t>>,
    links: Rows<'t>,
    link_count: usize,
    /// How many cells the first link has.
    width: usize,
    is_even: bool,
    names: Names,
    /// The first line below the links, such as a contest's questions.
    left_out: Option<&'t str>,
    /// Whether a count accounts for those lines too.
    is_rest_counted: bool,
    /// A line above the links that is none, such as a value for each node.
    skipped: Option<&'t str>,
}

/// The names that the links use. Most are numbers, which are quicker to keep as such.
#[derive(Default)]
struct Names {
    numbers: HashSet<usize>,
    words: HashSet<String>,
}

impl Names {
    /// `None` if this cannot name one of `count` nodes.
    fn add(&mut self, name: &str, count: usize) -> Option<()> {
        match name.parse() {
            Ok(number) if number <= count => _ = self.numbers.insert(number),
            Err(_) if !name.is_empty() && !is_number(name) => _ = self.words.get_or_insert_with(name, str::to_owned),
            _ => return None,
        }
        Some(())
    }

    fn len(&self) -> usize {
        self.numbers.len() + self.words.len()
    }

    fn has(&self, number: usize) -> bool {
        self.numbers.contains(&number)
    }
}

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    if table.guesses.header == Some(false) && table.asked.is_none() {
        return None;
    }
    let fits = Counts::possible(&table.sample.rows).into_iter().filter_map(|counts| {
        let body = Body::below(table, counts)?;
        (!counts.is_unusual || counts.links == Some(body.link_count) && body.names.len() == counts.nodes)
            .then_some(())?;
        Some((support(table, counts, &body), counts, body))
    });
    let (support, counts, body) = fits.min_by_key(|(support, ..)| std::cmp::Reverse(*support))?;
    Some(Candidate::new(Format::Counted, support, move |out| read(table, counts, body, out)))
}

impl Counts {
    /// Whether the text below the links is a contest's questions, as many as are announced, or its other cases, which
    /// `0 0` closes.
    fn account_for(self, rest: &str, names: &Names) -> bool {
        let mut lines = lines(rest, "#%");
        let (count, last) = (lines.clone().count(), lines.clone().last());
        let is_announced =
            self.third == Some(count) || count > 1 && lines.next().is_some_and(|first| first.parse() == Ok(count - 1));
        names.len() == self.nodes && (is_announced || count > 2 && last == Some("0 0"))
    }

    fn possible(rows: &[Row]) -> Vec<Self> {
        let is_title = |row: &&Row| {
            ["input", "example", "graph"].iter().any(|word| row.line.to_lowercase().contains(word))
                || is_among(row.line, "u d directed undirected")
        };
        let titles = rows.iter().take(2).take_while(is_title).count();
        let rows = &rows[titles..];
        let is_label = |word: &&str| {
            word.is_empty() || is_among(word, "n m v e nodes vertices links edges number no no. of enter the total")
        };
        // A row's whole numbers, and whether it has other words after them.
        let numbers = |index: usize| -> (Vec<usize>, bool) {
            let Some(row) = rows.get(index).filter(|row| row.form == Form::Columns && row.cells.len() < 7) else {
                return (Vec::new(), false);
            };
            // `e 1 2` is a link, and `n=4` a count.
            let is_labelled = row.line.contains([':', '=']) || row.line.len() > 6 && row.line.contains("es");
            let words: Vec<&str> = row
                .filled()
                .flat_map(|cell| cell.split([' ', ':', '=', ',']))
                .filter(|word| !(is_labelled && is_label(word)))
                .collect();
            let numbers: Vec<usize> = words.iter().map_while(|word| word.parse().ok()).collect();
            let has_more = numbers.len() < words.len();
            (numbers, has_more)
        };
        let ((first, has_more), (second, second_has_more)) = (numbers(0), numbers(1));
        let third = first.get(2).copied();
        let both = |nodes, links, height| Self {
            nodes,
            links: Some(links),
            titles,
            height,
            has_others: false,
            third,
            is_unusual: false,
        };
        let unusual = |nodes, links| Self { is_unusual: true, ..both(nodes, links, 1) };
        match (&first[..], &second[..]) {
            (&[_], _) if has_more => Vec::new(),
            (&[nodes], &[links]) if !second_has_more => vec![both(nodes, links, 2)],
            // A contest's file starts with its number of cases.
            (&[cases], &[nodes, links, ..]) if cases < nodes => {
                vec![Self { has_others: cases > 1, ..both(nodes, links, 2) }]
            }
            (&[nodes], _) => vec![Self { links: None, ..both(nodes, 0, 1) }],
            // A matrix's rows, columns and entries.
            (&[nodes, columns, links], _) if nodes == columns => vec![both(nodes, links, 1), both(nodes, columns, 1)],
            // The nodes, those of them that are switches, and the links.
            (&[nodes, other, links], _) if rows.last().is_some_and(|last| last.cells.len() != 3) => {
                vec![both(nodes, other, 1), unusual(nodes, links)]
            }
            (&[nodes, links], _) if links < nodes => vec![both(nodes, links, 1), unusual(links, nodes)],
            (&[nodes, links, ..], _) => vec![both(nodes, links, 1)],
            _ => Vec::new(),
        }
    }
}

impl<'t> Body<'t> {
    /// `None` if the rows below cannot be links among that many nodes.
    fn below(table: &Table<'t>, counts: Counts) -> Option<Self> {
        let (mut rows, mut row) = (table.rows(), Row::default());
        (0..counts.titles + counts.height).try_for_each(|_| rows.next(&mut row).ok()?.then_some(()))?;
        let with_nodes = || {
            let (mut below, mut node_rows) = (rows.clone(), Vec::<Row>::new());
            while node_rows.len() < counts.nodes.min(table.limits.nodes) {
                let mut row = Row::default();
                let is_there = below.next(&mut row).ok()?;
                if is_there && node_rows.is_empty() && counts.nodes > 3 && row.cells.len() == counts.nodes {
                    node_rows.extend(row.cells.into_iter().map(|name| Row { cells: vec![name], ..Row::default() }));
                    break;
                }
                let first = node_rows.first().unwrap_or(&row).cell(0).parse::<usize>().ok().filter(|&first| first < 2);
                let is_next = first.is_some_and(|first| row.cell(0).parse() == Ok(first + node_rows.len()));
                (is_there && (is_next && counts.links.is_some() || row.cells.len() == 1))
                    .then(|| node_rows.push(row))?;
            }
            let body = Self::of_links(table, below, counts)?;
            let names: HashSet<&str> = node_rows.iter().map(|row| row.cell(0)).collect();
            let are_nodes = names.len() == node_rows.len()
                && body.names.numbers.iter().all(|number| names.contains(&*number.to_string()));
            drop(names);
            (are_nodes && counts.links.is_none_or(|links| links == body.link_count))
                .then_some(Self { node_rows, ..body })
        };
        // Under `n` alone, such a line has a value for each node of a tree.
        let with_other_line = || {
            let (mut below, mut row) = (rows.clone(), Row::default());
            below.next(&mut row).ok()?;
            let (width, next_width) = (row.filled().count(), below.clone().first()?.filled().count());
            (width != next_width && row.filled().all(is_number) && (counts.links.is_some() || width == counts.nodes))
                .then_some(())?;
            let body = Self::of_links(table, below, counts)?;
            let is_exact = body.link_count == counts.links.unwrap_or(counts.nodes.saturating_sub(1));
            (is_exact && body.is_even && body.names.len() == counts.nodes)
                .then_some(Self { skipped: Some(row.line), ..body })
        };
        let plain = Self::of_links(table, rows.clone(), counts);
        if plain.as_ref().is_some_and(|body| Some(body.link_count) == counts.links) {
            plain
        } else {
            with_nodes().or_else(with_other_line).or(plain)
        }
    }

    fn of_links(table: &Table, mut rows: Rows<'t>, counts: Counts) -> Option<Self> {
        let mut body = Self {
            node_rows: Vec::new(),
            links: rows.clone(),
            link_count: 0,
            width: 0,
            names: Names::default(),
            is_even: true,
            left_out: None,
            is_rest_counted: false,
            skipped: None,
        };
        let (mut row, mut rest) = (Row::default(), rows.rest);
        while body.link_count <= 2 * table.limits.links && rows.next(&mut row).ok()? {
            let width = row.filled().count();
            let is_due = Some(body.link_count) == counts.links;
            body.is_rest_counted = is_due && counts.account_for(rest, &body.names);
            let is_over = is_due && (counts.has_others || body.is_rest_counted || body.is_even && width < body.width);
            // `0 0` or `-1 -1` may close the list.
            let is_closing = row.filled().all(|cell| cell == row.cell(0) && matches!(cell, "0" | "-1"))
                && rows.rest.trim().is_empty();
            if is_over || is_closing {
                body.links.rest = &body.links.rest[..body.links.rest.len() - rest.len()];
                body.left_out = Some(row.line);
                break;
            }
            body.names.add(row.cell(0), counts.nodes)?;
            body.names.add(row.cell(1), counts.nodes)?;
            (body.names.len() <= counts.nodes.min(table.limits.nodes + 1)).then_some(())?;
            body.width = if body.link_count == 0 { width } else { body.width };
            body.is_even &= width == body.width;
            (body.link_count, rest) = (body.link_count + 1, rows.rest);
        }
        let has_both_extremes = body.names.has(0) && body.names.has(counts.nodes);
        (body.link_count > 0 && !has_both_extremes).then_some(body)
    }
}

fn support(table: &Table, counts: Counts, body: &Body) -> Support {
    let is_named = |number: usize| body.names.has(number);
    let (is_full, is_sparse) = (body.names.len() == counts.nodes, 2 * body.names.len() < counts.nodes);
    let Some(links) = counts.links else {
        // A lone number that is the last node's name, or the number of links, changes nothing.
        let is_idle = is_full && is_named(counts.nodes) && body.skipped.is_none() && counts.titles == 0 || is_sparse;
        return if is_idle { Support::None } else { Support::Good };
    };
    let Some((first, others)) = table.sample.rows[counts.titles..].split_first() else { return Support::None };
    let is_repeat =
        |row: &Row| row.filled().count() > 1 && row.filled().take(2).all(|name| first.filled().any(|own| own == name));
    let could_be_link = counts.height == 1
        && others.iter().take(body.link_count).any(|row| row.filled().count() == first.filled().count())
        && counts.nodes != links
        && !body.names.numbers.is_empty()
        && first.filled().take(2).all(is_number)
        && body.skipped.is_none()
        && table.guesses.header.is_none();
    let joins_others = is_named(counts.nodes) && is_named(links) && !(is_full && others.iter().any(is_repeat));
    // As a link, the first line would bring in just the nodes that the others leave out.
    let missing = [counts.nodes, links].into_iter().filter(|&number| !is_named(number)).count();
    let fills_gaps =
        !is_full && missing == 1 && (links < 4 || body.names.len() + usize::from(!is_named(0)) == counts.nodes);
    let is_exact = body.link_count == links;
    let is_near =
        is_full && links >= counts.nodes - 1 && (links / 2..=links.saturating_mul(2)).contains(&body.link_count);
    // Two exact counts of many links are no coincidence, unless this is a ring that is listed from its last node.
    let is_telling = is_full && links >= 10 && others.first().is_some_and(|second| second.cell(0) != first.cell(1));
    // A few rows of a list of links can fit its first row by chance.
    if body.left_out.is_some() && !body.is_rest_counted && (!is_full || could_be_link) {
        return if is_sparse { Support::None } else { Support::Fair };
    }
    match (is_exact, could_be_link && !(is_exact && is_telling)) {
        (true, _) if links < 2 && counts.height == 1 || counts.is_unusual && could_be_link => Support::Fair,
        (true, true) if joins_others || fills_gaps || is_sparse || body.width > 2 => Support::Fair,
        (true, _) => Support::Good,
        (false, false)
            if is_near
                || is_full && links > body.link_count && first.filled().count() != body.width
                || counts.height > 1 =>
        {
            Support::Good
        }
        (false, true) if is_near && !is_named(links) => Support::Fair,
        (false, _) => Support::None,
    }
}

fn read<'t>(table: &Table<'t>, counts: Counts, body: Body<'t>, out: &mut Collector) -> Result<(), Cause> {
    // The layout goes by the first links, wherever they are among the first rows.
    let titles = table.sample.rows.iter().take_while(|row| row.line.as_ptr() < body.links.rest.as_ptr()).count();
    let layout =
        Layout { ends: [0, 1], basis: Basis::Position, ..Layout::of(table, Top { titles, ..Top::default() })? };
    out.preview = Some(list::preview(
        table,
        &Layout { top: Top { titles: counts.titles + counts.height, ..Top::default() }, ..layout.clone() },
        Format::Counted,
    ));
    out.seek(table.sample.rows[counts.titles].line);
    out.expect_nodes(counts.nodes as u64)?;
    let is_link_count = counts.links.is_none() && body.link_count == counts.nodes && body.names.len() < counts.nodes;
    let what = match counts.links {
        Some(links) => format!("{} and {}", counted(counts.nodes, "node"), counted(links, "link")),
        None => counted(counts.nodes, if is_link_count { "link" } else { "node" }),
    };
    let lines = if counts.height == 1 { "line" } else { "two lines" };
    let place = if counts.titles > 0 { " below the title" } else { "" };
    out.notice(&format!("Took the first {lines}{place} for a count of {what} (--no-header turns this off)."));
    if let Some(line) = body.skipped {
        out.notice(&format!("Left out {}, above the links.", quoted(line)));
    }
    // Some files list each link from both ends, and count it once.
    if let Some(links) =
        counts.links.filter(|&links| body.link_count != links && body.link_count != links.saturating_mul(2))
    {
        let fault = format!("the count is {}, but the file lists {}", counted(links, "link"), grouped(body.link_count));
        if table.asked.is_none() && table.guesses.header.is_none() {
            return Err(Cause::Malformed(format!("{fault} (--format counted reads them all the same)")));
        }
        out.notice(&format!("Read all the links, though {fault}."));
    }
    for row in &body.node_rows {
        let node = out.node(row.cell(0))?;
        out.details.place(node, row.cell(1), row.cell(2), YAxis::Up);
    }
    list::read(table, &layout, body.links, out)?;
    if let Some(line) = body.left_out {
        out.doubt(&format!("Left out what follows the links, from {}.", quoted(line)));
    }
    if is_link_count || out.node_count() >= counts.nodes {
        return Ok(());
    }
    if body.names.words.is_empty() {
        return out.numbered_nodes(usize::from(!body.names.has(0)), counts.nodes as u64);
    }
    out.notice(&format!("Left out {} that no link names.", counted(counts.nodes - out.node_count(), "node")));
    Ok(())
}
