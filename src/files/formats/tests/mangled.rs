//! Damaged files are read or refused: there is no panic, and no network that breaks the rules.

use super::*;
use crate::files::formats::specimens::SPECIMENS;
use crate::files::formats::{Format, TableKind, edge_text};
use crate::math::network::Random;
use crate::testing;

const LIMITS: Limits = Limits { bytes: 10_000, nodes: 100, links: 200, nesting: 10 };
const MARKS: &str = " \t\n\r\"'\\#%,;:=<>{}[]()*&|~?/.@+0123abE-é→∞\u{a0}\u{301}\u{2003}\0";
const WORDS: &str = "-- -> <-> -1 1e999 99999999999999999999 18446744073709551615 4294967295 9999 NaN inf null subgraph \
    *Matrix sep= <node\tid='1'> </graph> source target peer eth1 km \"links\": [] {} --- %% ::: add_edge( Graph[";

fn files() -> Vec<String> {
    let network = testing::network("1-2:5 2-3:2.5 3-1:7 3-4:10");
    let typed = [
        "a - b: 1\nb->c\n(c, d)\n1-2 2-3 3-1\n\"x y\" z {'bw': 1}",
        "Title;;\n;a;b;c\na;0;1;2\nb;1;0;\nc;2;;0",
        "E = [(1, 'é', {'bw': 2}), {\"a\\\"\", b}; 3 4]",
        "a: b, c\nb: [a]\nc:",
        "```\n#,interaction,name\n---\n1,pp,a (pp) b,{'bw': 1}\n```",
        "[[0, 1, 0], [1, 0, 1], [0, 1, 0]]",
        "strict digraph { node [label=<a<br/>b>] subgraph s { a:p, b } -> { \"c\" + \"d\" } [bw=1] /* c */ }",
        "*Vertices 3 1\n1 \"a\" 0.1 0.2\n*Matrix\n1 2\n*Arcslist\n1 2 3",
        "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0",
        r#"{"nodes":[{"id":[0,1]},{"name":"b"}],"adjacency":[[{"id":1}],[]]}"#,
        "4 3\n1 2 5\n2 3 6\n3 1 7\n1\n1 2",
        "3 2\n0 5 5\n1 6 7\n2 8 9\n0 1 4\n1 2 3",
        "3 2 011\n7 2 5\n7 1 5 3 6\n7 2 6",
        "0 -> 1 -> 2 -> NULL\n1 -> 0 -> NULL\n2 -> 0 -> NULL",
        "1 2 3\n2 1\n3 1",
        "A: B(5), C(3)\nB: C(1)",
        "a pp b c\nb pd c",
        "ab bc, ca v1v2",
        "a -- b, b-c:5; c -- a (5)",
        "0 3 9999\n3 0 5\n9999 5 0",
        "# src dst km bw\na:eth1 b:eth1 1km inf\nb:eth2 c:eth1 2m 1",
        "Node,Port,Peer Node,Peer Port,length,length_unit\na,Gi0/1,B.x,Gi0/2,1,m\nb,Gi0/2,a,Gi0/1,2,km\n#c d,,,",
        "import x\nn = 4\nG = nx.Graph({1: [(2, 3)], 2: {1: 3}}, a=1)\nG.add_edge(1, 'é', w=2)\nG.add_edges_from([(1, 2)])",
        "Graph[{a, b}, {a <-> b, b -> a}, X -> 1]",
        "V = {a, b}, E = {ab}",
        "[[1, 2], [0], [0], []]",
        r#"{"t":{"hosts":{"a":{}},"links":[{"a":{"node":"a","port":1},"z":[{"node":"b"}]},["a","b",{"bw":1}],"a-b"]}}"#,
        "x: &x {kind: é}\ntopology:\n  nodes:\n    a: *x\n    b:\n  links:\n    - endpoints: [a:e1, \"b:e1\"]",
        "c x\np edge 3 2\ne 1 2\na 2 3 4",
        "NODES 2\nlabel x y\na 0 0\nb 1 1\nEDGES 1\nlabel src dest bw\ne 0 1 4",
        "---\ntitle: t\n---\ngraph TD\na[\"x\"] -- 5 --> b((é)) & c:::k; c -.-|1| d@{ label: \"y\" }",
        "graph { subgraph s { edge [bw=1] a -- b [key=1] } subgraph s { b -- a [key=1] } }",
        "<mxfile><diagram><root><mxCell id='a' vertex='1' parent='b'/><object id='b'><mxCell vertex='1' parent='a'/></object><mxCell edge='1' source='a' target='b'/></root></diagram></mxfile>",
        "",
    ];
    SPECIMENS.iter().map(|(_, write)| write(&network)).chain(typed.map(str::to_owned)).collect()
}

fn assert_sound(bytes: &[u8], guesses: &Guesses) {
    match read_with(bytes, "", guesses, LIMITS) {
        Ok(Reading { network, .. }) => {
            assert!(network.node_count() <= LIMITS.nodes && network.link_count() <= LIMITS.links);
            for node in network.nodes() {
                assert!(!network.name(node).is_empty() && network.node_named(network.name(node)) == Some(node));
                assert!(network.place(node).is_none_or(|place| place.length().is_finite()));
            }
            for link in network.links() {
                assert!(
                    network.ends(link)[0] != network.ends(link)[1]
                        && network.bandwidth(link).is_none_or(f64::is_finite)
                        && (0.0..f64::INFINITY).contains(&network.length(link))
                );
            }
        }
        Err(error) => {
            // A workbook's rows are no lines of its bytes.
            let is_workbook = bytes.starts_with(b"PK") || bytes.starts_with(b"\xd0\xcf");
            let lines = 1 + bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
            assert!(
                error.line().is_none_or(|line| is_workbook || (1..=lines).contains(&line))
                    && error.to_string().len() < 500,
                "{error}"
            );
        }
    }
}

/// A few edits: a cut, some debris, a piece of the same file, or a piece of another.
pub(super) fn damage(file: &[u8], other: &[u8], random: &mut Random) -> Vec<u8> {
    let (marks, words): (Vec<char>, Vec<&str>) = (MARKS.chars().collect(), WORDS.split(' ').collect());
    let mut bytes = file.to_vec();
    for _ in 0..=random.below(4) {
        let piece = |of: &[u8], random: &mut Random| {
            of[random.below(of.len() + 1)..].iter().copied().take(random.below(30)).collect()
        };
        let added: Vec<u8> = match random.below(8) {
            0 => Vec::new(),
            1 => piece(&bytes, random),
            2 => piece(other, random),
            3 => random.pick(&words).unwrap().into(),
            _ => (0..=random.below(2)).map(|_| random.pick(&marks).unwrap()).collect::<String>().into(),
        };
        let (at, longest_cut) = (random.below(bytes.len() + 1), random.pick(&[1, 2, 6, 200]).unwrap());
        bytes.splice(at..bytes.len().min(at + random.below(longest_cut)), added);
    }
    bytes
}

/// Mostly no answers, and now and then any that a user could give.
fn guesses(random: &mut Random) -> Guesses {
    fn seldom<T: Copy>(random: &mut Random, answers: &[T]) -> Option<T> {
        random.pick(answers).filter(|_| random.below(6) == 0)
    }
    Guesses {
        shape: seldom(random, &[TableKind::Matrix, TableKind::List]),
        format: seldom(random, &Format::ALL.map(|entry| entry.0)),
        ends: seldom(random, &[["1", "3"], ["4", "2"], ["source", "peer"]]).map(|ends| ends.map(str::to_owned)),
        header: seldom(random, &[true, false]),
        both_ways: seldom(random, &[true, false]),
        length: seldom(random, &["3", "weight", ""]).map(str::to_owned),
        merge_parallel: random.below(2) == 0,
        ..Guesses::default()
    }
}

#[test]
fn edits_anywhere() {
    let files = files();
    fuzz(30_000, |random| {
        let [file, other] = [(); 2].map(|()| files[random.below(files.len())].as_bytes());
        (damage(file, other, random), guesses(random))
    });
}

/// Reads so many damaged files. `EARMARK_FUZZ=1000000` tries that many instead, and other ones at each run.
pub(super) fn fuzz(cases: usize, case: impl Fn(&mut Random) -> (Vec<u8>, Guesses)) {
    let asked = std::env::var("EARMARK_FUZZ").ok().and_then(|cases| cases.parse().ok());
    let mut random = Random::new(asked.map_or(1, |_: usize| std::process::id().into()));
    let mut failures = Vec::new();
    for _ in 0..asked.unwrap_or(cases) {
        let (bytes, guesses) = case(&mut random);
        let text = String::from_utf8_lossy(&bytes);
        let outcome = std::panic::catch_unwind(|| {
            assert_sound(&bytes, &guesses);
            let typed = edge_text::read(&text, LIMITS).unwrap_or_default();
            assert!(typed.links.iter().all(|link| link.ends[0] != link.ends[1]));
        });
        failures.extend(outcome.err().map(|_| format!("{text:?} with {guesses:?}")));
    }
    failures.sort_by_key(String::len);
    assert!(
        failures.is_empty(),
        "{} failures, such as:\n{}",
        failures.len(),
        failures[..failures.len().min(10)].join("\n")
    );
}

#[test]
fn a_cut_file_is_refused_if_its_format_marks_its_end() {
    let network = testing::network("1-2:5 2-3:2.5 3-1:7 3-4:10");
    for (format, write) in SPECIMENS {
        let text = write(&network);
        let is_marked =
            ["GraphML", "GEXF", "GML", "DOT", "JSON", "SNDlib"].iter().any(|marked| format.contains(marked));
        for end in (0..text.trim_end().len()).filter(|&end| text.is_char_boundary(end)) {
            assert_sound(&text.as_bytes()[..end], &Guesses::default());
            assert!(!is_marked || end < 10 || attempt(&text[..end]).is_err(), "{}", &text[..end]);
        }
    }
}

#[test]
fn what_longer_runs_have_found() {
    for text in ["3 2\n18446744073709551615", "2 18446744073709551615\n1 2", "18446744073709551615 5\n0 5"] {
        assert_sound(text.as_bytes(), &Guesses::default());
    }
}
