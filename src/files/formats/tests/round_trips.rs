//! Networks written by us and in every other format, and read back.

use proptest::prelude::*;

use super::*;
use crate::files::export::{self, Table};
use crate::files::formats::edge_text;
use crate::files::formats::specimens::SPECIMENS;
use crate::math::network::{Draft, NodeId, Point, Random};
use crate::testing::{self, multigraphs};

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Small multigraphs whose names are made of what each format gives a meaning to.
fn networks(name: &'static str) -> impl Strategy<Value = Network> {
    let bandwidth =
        prop::option::of(prop_oneof![prop::num::f64::NORMAL, (0..9999).prop_map(|n| f64::from(n) / 1000.0)]);
    let links = prop::collection::vec((0..6_usize, 0..6_usize, bandwidth), 0..8);
    (prop::collection::btree_set(name, 1..6), links).prop_map(|(names, links)| {
        let mut draft = Draft::default();
        let nodes: Vec<NodeId> = names.into_iter().map(|name| draft.add_node(name, None)).collect();
        for (a, b, bandwidth) in links.into_iter().filter(|(a, b, _)| a != b && *a.max(b) < nodes.len()) {
            draft.add_link(nodes[a], nodes[b], bandwidth);
        }
        draft.into()
    })
}

const ANY_NAME: &str = r#"([ \t\n\r"'\\#,;=<>{}-]|\\n|a|1|é|\u{a0}|\u{2028}){1,5}"#;
/// Readers trim names and put them on one line.
const TIDY_NAME: &str = r#"(["'\\#%,;=+@<>{}|\[-]|&amp;|\\N|//|a b|x\ty|1|é|source|target|node|total){1,4}"#;

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_text_pane_keeps_any_name(network in networks(ANY_NAME)) {
        let read = Network::from(edge_text::read(&edge_text::write(&network), Limits::PAGE).unwrap());
        prop_assert_eq!(spelled(&read), spelled(&network));
        prop_assert!(network.nodes().all(|node| read.node_named(network.name(node)).is_some()));
    }

    /// A space at the end of each line keeps a table off the quick way.
    #[test]
    fn plain_lines_read_as_any_others(
        header in prop::sample::select(vec!["", "from~to~bw\n"]),
        lines in prop::collection::vec(r"from~to~bw|([ab1_.]{1,2}~[ab1_.]{1,2}(~[019]{1,2}(\.[05]{0,3})?)?\n){0,40}a~b(~[1.x]{0,3})?", 0..4),
        separator in prop::sample::select(vec![" ", "\t", ",", ";"]),
        end in prop::sample::select(vec!["\n", "\r\n"]),
    ) {
        let text = format!("{header}{}\n", lines.join("\n")).replace('~', separator);
        let read = |space: &str| attempt(text.replace('\n', &format!("{space}{end}")));
        prop_assert_eq!(read(""), read(" "));
    }

    #[test]
    fn exports_read_back(network in networks(TIDY_NAME), with_trees: bool) {
        let trees = with_trees.then(|| testing::trees(&network, "qop"));
        let positions: Vec<Point> = network.nodes().map(|node| Point::new(node.index() as f64, 0.5)).collect();
        for table in [Table::GraphMl, Table::Dot, Table::Csv] {
            let text = export::write(table, &network, &positions, trees.as_ref());
            let read = reading(&text).network;
            prop_assert_eq!(spelled(&read), spelled(&network), "{}", text);
            prop_assert!(table == Table::Csv || read.nodes().all(|node| read.place(node) == Some(positions[node.index()])));
        }
    }
}

#[test]
fn the_text_pane_writes_speeds_short() {
    assert_eq!(edge_text::write(&testing::network("a-b:1e11 b-c:2.5 c-a d")), "a b 100G\nb c 2.5\nc a\nd\n");
}

#[test]
fn the_text_pane_guesses_nothing() {
    let read =
        |text| edge_text::read(text, Limits::PAGE).map(|draft| spelled(&draft.into())).map_err(|error| error.line());
    assert_eq!(
        read("a b\nb a 1 Gb/s # both\n\nc-d\nsource target"),
        Ok("a-b b-a:1000000000 source-target c-d".to_owned())
    );
    assert_eq!(read("ab bc, ca\ncd\nd e 5"), Ok("a-b b-c c-a c-d d-e:5".to_owned()));
    assert_eq!(read("NY LA\nLA SF"), Ok("NY-LA LA-SF".to_owned()));
    assert_eq!(read(""), Ok(String::new()));
    assert_eq!(["a b\nb b", "\na b c", "a\n\"b", "a\n\"\""].map(read), [const { Err(Some(2)) }; 4]);
}

#[test]
fn pasted_files_are_told_from_edge_lists() {
    for text in
        ["a,b\nb,c", "0 1 1\n1 0 1\n1 1 0", "IheA@GUAo", "<graphml>", "graph {\na -- b", "graph\n[", "*Vertices 2"]
    {
        assert!(edge_text::is_foreign(text), "{text}");
    }
    for text in ["", "a", "a b\nb c 10G", "0 1\n1 2\n2 0", "\"Paris, Texas\" b\n\"Rome, Ohio\" b", "# a, b\na b"] {
        assert!(!edge_text::is_foreign(text), "{text}");
    }
}

/// The links as a sorted list of names and bandwidths, since a matrix has an order of its own.
fn link_set(network: &Network, shift: usize, with_bandwidths: bool) -> Vec<(usize, usize, Option<u64>)> {
    let link = |link| {
        let [a, b] = network.ends(link).map(|end| {
            network.name(end).trim_start_matches(|c: char| !c.is_ascii_digit()).parse::<usize>().unwrap() + shift
        });
        (a.min(b), a.max(b), network.bandwidth(link).filter(|_| with_bandwidths).map(f64::to_bits))
    };
    let mut links: Vec<_> = network.links().map(link).collect();
    links.sort_unstable();
    links
}

#[test]
fn every_format_reads_back() {
    for (network, _) in multigraphs(200).filter(|(network, _)| network.node_count() > 3) {
        // What every format can hold: numbered nodes, no parallel links, and bandwidths above 1.
        let mut draft = Draft::numbered(network.node_count());
        for link in network.links() {
            let [a, b] = network.ends(link);
            if network.links_between(a, b).next() == Some(link) {
                draft.add_link(a, b, Some(network.bandwidth(link).unwrap_or(0.0) + 2.0));
            }
        }
        let network = Network::from(draft);
        for (format, write) in SPECIMENS.iter().filter(|_| network.link_count() > 0) {
            let text = write(&network);
            let read = reading(&text);
            let is_bare = format.ends_with('6');
            assert!(format.starts_with(&read.format), "{} is no {format}: {text}", read.format);
            assert_eq!(
                link_set(&read.network, usize::from(is_bare), !is_bare),
                link_set(&network, 0, !is_bare),
                "{text}"
            );
        }
    }
}

/// The guesses about tables must hold for any network, and not just for the examples that shaped them.
#[test]
fn edge_tables_in_any_style_read_back() {
    let namings: [fn(&str) -> String; 4] =
        [str::to_owned, |n| format!("r{n}"), |n| format!("Node {n}"), |n| format!("core-{n}")];
    let tops = ["", "# comment\n", "Source~Target~Weight\n", "Links of the north ring\n\nfrom~to~bw\n"];
    let (mut random, mut cases) = (Random::new(1), Vec::new());
    for (network, _) in multigraphs(4000).filter(|(network, _)| network.link_count() > 0) {
        let (naming, top) = (random.pick(&namings).unwrap(), random.pick(&tops).unwrap());
        let separator = random.pick(&[" ", "\t", ",", ", ", ";", "|"]).unwrap();
        let (has_bandwidths, has_quotes) =
            (random.below(2) == 0, random.below(4) == 0 || separator == " " && naming("1").contains(' '));
        let mut text = top.replace('~', separator);
        let mut expected = Vec::new();
        // Each link goes from its lower node, so that no line is the reverse of another.
        for link in network.links() {
            let [a, b] = network.ends(link);
            let names = [a.min(b), a.max(b)].map(|end| naming(network.name(end)));
            let bandwidth = network.bandwidth(link).filter(|_| has_bandwidths);
            let cells = names.iter().map(|name| if has_quotes { format!("\"{name}\"") } else { name.clone() });
            text += &(cells.chain(bandwidth.map(|value| value.to_string())).collect::<Vec<_>>().join(separator) + "\n");
            expected.push(
                names.join("-").replace(' ', "_") + &bandwidth.map_or(String::new(), |value| format!(":{value}")),
            );
        }
        cases.push((text, expected.join(" ")));
    }
    check(&cases.iter().map(|(text, expected)| (&**text, &**expected)).collect::<Vec<_>>());
}
