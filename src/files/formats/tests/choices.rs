//! The judge's doubts and refusals, and the user's answers.

use super::*;
use crate::files::formats::Format;

fn answered(text: &str, answer: impl FnOnce(&mut Guesses)) -> String {
    let mut guesses = Guesses::default();
    answer(&mut guesses);
    guessing(text, guesses).map_or_else(|error| error.to_string(), |read| spelled(&read.network))
}

#[test]
fn signs_of_a_wrong_reading_raise_a_doubt_or_refuse_the_table() {
    for sure in ["a b\nb c", "from,to\na,b\nc,d\ne,f", "3 3\n1 2\n2 3\n3 1", "a: b\nb: a", "0 1 1\n1 0 1\n1 1 0"] {
        assert!(!reading(sure).is_doubtful, "{sure}");
    }
    for (text, why) in [
        ("a b\nc d\ne f", "no name comes twice"),
        ("a( b\nc a(", "an odd name"),
        ("a,b,fibre\nb,c,radio", "column 3 holds text"),
        ("Skąd,Dokąd\na,b\nb,c\nc,a", "may be a header (--header"),
        ("4 3\n1 2\n2 3\n2 4", "(--format counted"),
        ("a b\nb a\nb c\nc b\nc a\na c\nc d\nd e\ne f", "(--both-ways"),
    ] {
        let read = reading(text);
        assert!(read.is_doubtful && read.notices.concat().contains(why), "{text}: {:?}", read.notices);
    }
    check(&[
        (
            "Ann,Lee,teacher\nBob,Ray,nurse\nCy,Fox,cook",
            "line 1: this does not look like a list of links: no name comes twice",
        ),
        ("a b\nb f(x", "line 2: this is no list of links: \"f(x\" would be a node's name"),
        ("name: x\nsize: y", "line 1: this is no list of links"),
    ]);
}

#[test]
fn the_user_can_name_the_ends() {
    let ends = |text, a: &str, b: &str| answered(text, |guesses| guesses.ends = Some([a, b].map(str::to_owned)));
    assert_eq!(ends("Title\nwho,what,whom\na,x,b", "WHOM", "who"), "b-a");
    assert_eq!(ends("a x b\nb y c", "1", "3"), "a-b b-c");
    assert_eq!(ends(r#"[{"p":"a","q":"b"}]"#, "p", "q"), "a-b");
    assert_eq!(
        ends("from,to\na,b", "from", "z"),
        "line 1: there is no column \"z\"; try \"from\", \"to\", or a number from 1 to 2"
    );
    assert!(ends("a,b", "1", "1").contains("two different columns"));
}

#[test]
fn the_user_can_say_whether_there_is_a_header() {
    let header = |text, has| answered(text, |guesses| guesses.header = Some(has));
    assert_eq!(header("Skąd,Dokąd\na,b", true), "a-b");
    assert_eq!(header("from,to\nto,b\nb,c", true), "to-b b-c");
    assert_eq!(header("from,to\na,b", false), "from-to a-b");
    assert_eq!(header("3 2\n0 1\n1 2", false), "3-2 0-1 1-2");
    assert_eq!(header("4 3\n1 2\n2 3\n2 4", true), "1-2 2-3 2-4");
}

#[test]
fn the_user_can_name_the_format() {
    let format = |text, name| answered(text, |guesses| guesses.format = Format::named(name));
    assert_eq!(format("1 2 3\n2 4 5", "adjacency-list"), "1-2 1-3 2-4 2-5");
    assert_eq!(format("1 2 3\n2 1 3\n3 1 2", "edge-list"), "1-2:3 2-1:3 3-1:2");
    assert_eq!(format("3 5\n1 2 9\n2 3 8", "counted"), "1-2:9 2-3:8");
    assert_eq!(format("a x b", "sif"), "a-b");
    assert_eq!(format("ab bc", "letter-pairs"), "a-b b-c");
    assert_eq!(format("a b,c d", "csv"), "a_b-c_d");
    assert_eq!(format("[[1, 2], [2, 0], [0, 1], [0, 1]]", "adjacency-list"), "0-1 0-2 1-2 3-0 3-1");
    assert_eq!(format("a b", "matrix"), "line 1: this cannot be read as an adjacency matrix");
    for (_, name, _) in Format::ALL {
        assert!(
            !format("{x", name).is_empty() && Format::named(name).is_some_and(|format| format.name() == name),
            "{name}"
        );
    }
}

#[test]
fn the_user_can_say_whether_links_are_listed_both_ways() {
    assert_eq!(answered("a b\nb a\nb c", |guesses| guesses.both_ways = Some(true)), "a-b b-c");
    assert_eq!(answered("a b\nb a", |guesses| guesses.both_ways = Some(false)), "a-b b-a");
}

#[test]
fn a_table_has_a_preview_even_if_it_is_refused() {
    let preview = reading("Ring\nnode,port,peer,peer port\na,1,b,2").preview.unwrap();
    assert_eq!((preview.above, preview.ends, preview.ports), (2, Some([0, 2]), [Some(1), Some(3)]));
    assert_eq!(attempt("target,bandwidth\na,1").unwrap_err().preview.unwrap().columns, ["target", "bandwidth"]);
}
