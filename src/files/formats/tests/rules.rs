//! The rules that all formats share.

use super::*;

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_member_of_a_gzip_file_is_read_and_no_flipped_bit_gives_another_network() {
    let packed = [gzip(b"a b\nb c\n"), gzip(b"c a\n")].concat();
    assert_eq!(spelled(&attempt(&packed).unwrap().network), "a-b b-c c-a");
    for bit in 8 * 3..8 * packed.len() {
        let mut flipped = packed.clone();
        flipped[bit / 8] ^= 1 << (bit % 8);
        assert!(attempt(&flipped).ok().is_none_or(|read| spelled(&read.network) == "a-b b-c c-a"), "bit {bit}");
    }
}

#[test]
fn names_that_look_the_same_are_one_node() {
    check(&[("from,to\na,Be\u{301}ton\nBéton,New\u{a0}York\nNew York,a\u{200b}", "a-Béton Béton-New_York New_York-a")]);
}

#[test]
fn opposite_lines_are_one_link_only_if_nearly_every_line_has_its_reverse() {
    check(&[
        ("a b 5\nb c 1\nb a 3\nc b 1", "a-b:3 b-c:1"),
        ("a b\nb a\nb c", "a-b b-a b-c"),
        ("a b\nb a\nb c\nc b\nc a\na c\nc d", "a-b b-c c-a c-d"),
        ("a b\na b\nb a\nb a\nc c", "a-b a-b c"),
        ("# Directed graph: x\na b\nb a\nb c", "a-b b-c"),
    ]);
}

#[test]
fn repeated_names_are_numbered_around_those_that_are_taken() {
    check(&[("graph { 1 [label=a]; 2 [label=a]; 3 [label=\"a (2)\"]; a; \"\" }", "a a_(3) a_(2) a_(4) unnamed")]);
}

#[test]
fn each_assumption_gives_a_notice() {
    assert_eq!(reading("a b\nb c").notices, [""; 0]);
    for (text, notice) in [
        ("a b\nb b", "Dropped 1 self-loop, at \"b\""),
        ("a b\na b", "Kept 1 parallel link"),
        ("a b\nb a", "Every line has its reverse"),
        ("digraph { a -> b }", "Directions were dropped"),
        ("a b 1\nb c", "1 link has no bandwidth"),
        ("from,to,bw\na,b,fast", "Could not read 1 value as a bandwidth, such as \"fast\""),
        ("from;to;bw\na;b;1,500", "Read 1 bandwidth written like 1,500 as if that meant 1.5"),
        ("from,to,bw\na,b,\"1,500\"", "Read 1 bandwidth written like 1,500 as if that meant 1500"),
        ("Title\nfrom,to\na,b", "Skipped 1 title row"),
        ("from,to,bw\na,b,1\nTotal,,1", "Skipped the rows that name no link"),
        ("Oslo b\nb OSLO", "Kept \"OSLO\" and \"Oslo\" as two nodes"),
        ("3 2\n0 1\n1 2", "Took the first line for a count of 3 nodes and 2 links"),
        (
            "4 3\n1 2\n2 3\n2 4",
            "Read this as a list of links, but it could also be a list of links under a line that counts",
        ),
        ("a,b\n# c,d\nb,c", "Skipped 1 comment"),
        ("a b 1 7\nb c 2 7", "Left out column 4"),
        ("L1,a,b\nL2,b,c", "Took column 2 and column 3"),
    ] {
        let notices = reading(text).notices;
        assert!(
            notices
                .iter()
                .filter(|given| !given.contains("as the bandwidth (--"))
                .map(|given| given.starts_with(notice))
                .eq([true]),
            "{text:?}: {notices:?}"
        );
    }
}

#[test]
fn the_bandwidth_is_the_best_attribute_or_the_one_asked_for() {
    let text = "from,to,value,km,Capacity\na,b,1,2,\nb,c,3,4,5";
    let asking = |name: &str| guessing(text, Guesses { bandwidth: Some(name.to_owned()), ..Guesses::default() });
    let guessed = reading(text);
    assert_eq!((spelled(&guessed.network).as_str(), guessed.bandwidth.as_deref()), ("a-b b-c:5", Some("Capacity")));
    assert_eq!(guessed.choices, ["value", "km", "Capacity"]);
    assert_eq!(spelled(&asking("KM").unwrap().network), "a-b:2 b-c:4");
    assert_eq!(spelled(&asking("").unwrap().network), "a-b b-c");
    assert_eq!(asking("").unwrap().choices, guessed.choices);
    assert_eq!(
        asking("x").unwrap_err().to_string(),
        "no link has a number under \"x\"; try \"value\", \"km\", \"Capacity\""
    );
}

#[test]
fn merging_parallel_links_adds_their_bandwidths() {
    let merged = guessing("a b 1\nb c 7\nb a 2\na b", Guesses { merge_parallel: true, ..Guesses::default() }).unwrap();
    assert_eq!((spelled(&merged.network).as_str(), merged.has_parallel), ("a-b:3 b-c:7", true));
}

#[test]
fn any_usual_encoding_and_line_end_gives_the_same_network() {
    let text = "from,to\nŽilina,Köln\nKöln,b\n";
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        format!("{text}\x1a").into_bytes(),
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(text, u16::to_le_bytes),
        utf_16(text, u16::to_be_bytes),
        marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
        b"from,to\n\x8eilina,K\xf6ln\nK\xf6ln,b".to_vec(),
        b"from,to\n\xc5\xbdilina,K\xc3\xb6ln\nK\xf6ln,b".to_vec(),
        gzip(text.as_bytes()),
    ] {
        assert_eq!(spelled(&attempt(&bytes).unwrap().network), "Žilina-Köln Köln-b", "{bytes:?}");
    }
    let declared =
        b"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xa3\xf3d\xbc'/></graph></graphml>";
    assert_eq!(spelled(&attempt(declared).unwrap().network), "Łódź");
}

#[test]
fn what_is_no_text_is_refused() {
    let mut random = crate::math::network::Random::new(1);
    let noise: Vec<u8> = (0..2000).map(|_| random.bits() as u8).collect();
    let packed = gzip(&noise);
    for (bytes, message) in [
        (&noise[..], "this is binary data"),
        (&noise.repeat(5), "this is binary data"),
        (&[0; 100], "this is binary data"),
        (b"PK\x03\x04", "this is a ZIP archive"),
        (&packed[..900], "the compressed data is damaged"),
        (b" \n", "the file is empty"),
    ] {
        let error = attempt(bytes).unwrap_err();
        assert!(error.to_string().starts_with(message) && error.line().is_none(), "{error}");
    }
}

#[test]
fn formats_that_would_pass_for_an_edge_list_are_refused_by_name() {
    check(&[
        ("network N\n{\n submodules:\n  a: Node;\n}", "line 1: this is an OMNeT++ NED file"),
        ("# a\nb 2\nc\n# b\nc", "line 1: this is an LGL file"),
        ("services:\n  web:\n    image: x\n    ports:\n      - 80", "line 1: this is YAML with no list of links"),
        ("R1#show cdp neighbors\nR2 Gi0/1", "line 1: this is the output of a router's show command"),
        ("hostname R1\n!\ninterface Gi0/1", "line 1: this is a router's configuration"),
        ("IGRAPH U--- 2 1 --\n+ edges:\n0--1", "line 1: this is a graph as igraph prints it"),
        ("1 a\n2 b\n3 c\n#\n1 2", "line 1: this is a Trivial Graph Format file"),
        ("sequenceDiagram\nA->>B: hi", "line 1: this is a Mermaid diagram that is no flowchart"),
        ("nodedef>name,label\n1,a", "line 1: this is a GDF file"),
        ("LEDA.GRAPH\nvoid", "line 1: this is a LEDA file"),
        ("dl n=2\ndata:", "line 1: this is a UCINET DL file"),
        ("var networks = require;", "line 1: this is JavaScript"),
        ("<graph label='x'/>", "line 1: this is XGMML"),
        ("#x\n# GMT now\n0 1\n1 {}", "line 4: this is a multiline adjacency list"),
    ]);
    let error = read_with(b"1 a\n2 b\n#\n1 2", "yed.tgf", &Guesses::default(), Limits::PAGE).unwrap_err();
    assert!(error.to_string().contains("Trivial Graph Format"), "{error}");
}

#[test]
fn limits_hold_for_what_a_file_expands_to() {
    let limits = Limits { bytes: 1000, nodes: 4, links: 3, nesting: 5 };
    let read = |bytes: &[u8]| read_with(bytes, "", &Guesses::default(), limits).map_err(|error| error.to_string());
    for within in ["a b\nb c\nc d", "a b\nb a\nb c\nc b\nc d\nd c", "graph {{{{{a}}}}}", "*Vertices 4"] {
        assert!(read(within.as_bytes()).is_ok(), "{within}");
    }
    for (text, message) in [
        (&*"a".repeat(1001), "larger than the limit of 1,000 bytes"),
        ("a b\nc d\ne", "line 3: there are more nodes than the limit of 4"),
        ("a b\nb c\nc d\nd a", "more links than the limit of 3"),
        ("*Vertices 99999999999", "more nodes than"),
        ("%%MatrixMarket matrix coordinate real general\n5 5 0", "more nodes than"),
        ("%%MatrixMarket matrix coordinate real general\n4 4 99999999999", "more links than"),
        (":~~~~~~~~", "more nodes than"),
        ("C~", "more links than"),
        ("p edge 5 0", "more nodes than"),
        ("NODES 5\nlabel x y", "more nodes than"),
        ("5\n2\n1 2\n2 3", "more nodes than"),
        ("n = 5, edges = [[0, 1]]", "more nodes than"),
        ("graph TD\na & b --- c & d", "more links than"),
        ("a: b c d\nb: c d\nc: d\nd: a b c", "more links than"),
        ("links:\n - [[[[[a]]]]]", "deeper than"),
        (
            "a: &a [1,1,1,1,1,1,1,1]\nb: &b [*a,*a,*a,*a,*a,*a,*a,*a]\nlinks: [*b,*b,*b,*b,*b,*b,*b,*b]",
            "unpacks to more than",
        ),
        ("graph { {a b} -- {c d} }", "more links than"),
        ("graph {{{{{{a}}}}}}", "deeper than the limit of 5"),
        ("graph [ a [ a [ a [ a [ a [", "deeper than"),
        ("<graphml><a><a><a><a><a>", "deeper than"),
        ("{\"a\":[[[[[", "deeper than"),
        ("[[[[[[", "deeper than"),
        (&"[".repeat(200), "deeper than"),
        (&"{".repeat(200), "deeper than"),
    ] {
        let error = read(text.as_bytes()).unwrap_err();
        assert!(error.contains(message), "{text}: {error}");
    }
    assert_eq!(read(&gzip(&[b'a'; 5000])).unwrap_err(), "the file unpacks to more than the limit of 1,000 bytes");
}
