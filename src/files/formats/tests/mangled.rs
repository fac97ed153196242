//! Damaged files are read or refused: there is no panic, and no network that breaks the rules.

use proptest::prelude::*;
use proptest::sample::Index;

use super::round_trips::seeded;
use super::*;
use crate::files::formats::specimens::SPECIMENS;
use crate::files::formats::{Format, TableKind, edge_text};
use crate::testing;

const LIMITS: Limits = Limits { bytes: 10_000, nodes: 100, links: 200, nesting: 10 };
const DEBRIS: &str = r#"([ \t\n\r"'\\#%,;:=<>{}\[\]()*&|~?/.01a-]|--|->|é|→|\u{a0}|\u{2003}|\x00|-1|1e999|99999999999999999999|NaN|subgraph |\*Matrix\n|\*Vertices 0\n|sep=|<node id='1'>|</graph>){0,6}"#;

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
            let lines = 1 + bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
            assert!(
                error.line().is_none_or(|line| (1..=lines).contains(&line)) && error.to_string().len() < 500,
                "{error}"
            );
        }
    }
}

/// `EARMARK_FUZZ=1000000` tries that many cases, and other ones at each run.
fn config() -> ProptestConfig {
    match std::env::var("EARMARK_FUZZ").ok().and_then(|cases| cases.parse().ok()) {
        Some(cases) => ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Random, ..seeded(cases) },
        None => seeded(30_000),
    }
}

/// Mostly no answers, and now and then any that a user could give.
fn guesses() -> impl Strategy<Value = Guesses> {
    use prop::option::weighted;
    let shape = weighted(0.2, prop::sample::select(vec![TableKind::Matrix, TableKind::List]));
    let format = weighted(0.3, prop::sample::select(Format::ALL.map(|entry| entry.0).to_vec()));
    let ends = weighted(0.1, [1..5_u8, 1..5_u8].prop_map(|ends| ends.map(|end| end.to_string())));
    (shape, format, ends, weighted(0.2, any::<bool>()), weighted(0.1, any::<bool>()), any::<bool>()).prop_map(
        |(shape, format, ends, header, both_ways, merge_parallel)| Guesses {
            shape,
            format,
            ends,
            header,
            both_ways,
            merge_parallel,
            ..Guesses::default()
        },
    )
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn edits_anywhere(
        text in prop::sample::select(files()),
        edits in prop::collection::vec((any::<Index>(), 0..6_usize, DEBRIS), 1..5),
        guesses in guesses(),
    ) {
        let mut bytes = text.into_bytes();
        for (place, cut, debris) in edits {
            let at = place.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + cut), debris.bytes());
        }
        assert_sound(&bytes, &guesses);
        if let Ok(draft) = edge_text::read(&String::from_utf8_lossy(&bytes), LIMITS) {
            prop_assert!(draft.links.iter().all(|link| link.ends[0] != link.ends[1]));
        }
    }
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
