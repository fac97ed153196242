//! Damaged files are read or refused: there is no panic, and no network that breaks the rules.

use proptest::prelude::*;
use proptest::sample::Index;

use super::round_trips::seeded;
use super::*;
use crate::files::formats::specimens::SPECIMENS;
use crate::files::formats::{TableKind, edge_text};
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

proptest! {
    #![proptest_config(seeded(30_000))]

    #[test]
    fn edits_anywhere(
        text in prop::sample::select(files()),
        edits in prop::collection::vec((any::<Index>(), 0..6_usize, DEBRIS), 1..5),
        shape in prop::sample::select(vec![None, None, Some(TableKind::Matrix), Some(TableKind::List)]),
        merge_parallel: bool,
    ) {
        let mut bytes = text.into_bytes();
        for (place, cut, debris) in edits {
            let at = place.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + cut), debris.bytes());
        }
        assert_sound(&bytes, &Guesses { merge_parallel, shape, ..Guesses::default() });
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
