//! `earmark trees`, run as a user would run it.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const TRIANGLE: &str = "a b\nb c\nc a\n";

struct Run {
    status: i32,
    out: String,
    errors: String,
}

fn earmark(arguments: &[&str], input: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_earmark"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A wrong call ends before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), out, errors }
}

fn trees(input: &str, flags: &str) -> Run {
    earmark(&["trees", "-"].into_iter().chain(flags.split_whitespace()).collect::<Vec<_>>(), input)
}

#[track_caller]
fn result(input: &str, flags: &str) -> Value {
    let run = trees(input, &format!("{flags} --json"));
    assert_eq!(run.status, 0, "{}", run.errors);
    serde_json::from_str(&run.out).unwrap()
}

#[test]
fn the_triangle_gives_the_documented_result() {
    let expected = json!({
        "algorithm": "qop", "protects": "links", "root": 0,
        "nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
        "links": [
            {"ends": [0, 1], "bandwidth": null, "length": 1.0},
            {"ends": [1, 2], "bandwidth": null, "length": 1.0},
            {"ends": [2, 0], "bandwidth": null, "length": 1.0},
        ],
        "ears": [{"nodes": [0, 1, 2, 0], "links": [0, 1, 2]}],
        "blue": [null, 0, 1], "red": [null, 1, 2],
        "voltages": {"blue": [5, 4, 2], "red": [0, 3, 1]},
        "qop": 1, "cost": 3, "route_length": 6.0, "total_length": 3.0, "bottleneck": null,
        "bridges": [], "cut_nodes": [], "unreachable": [],
        "failure": {"blue_down": [1, 2], "red_down": [], "lost_end_to_end": [], "lost_with_switching": [], "cut_off": []}
    });
    assert_eq!(result(TRIANGLE, "--fail-link a b"), expected);
    assert_eq!(result(TRIANGLE, "").get("failure"), None);
}

#[test]
fn the_result_can_be_read_again() {
    let first = result("3 1 10\n1 2\n2 3 2.5\n0", "");
    assert_eq!(result(&first.to_string(), ""), first);
}

#[test]
fn a_partly_protected_network_is_a_result() {
    let found = result("a b 5\nb c 5\nc a 2\nc d 9\nx y 1", "--algorithm band-v --root b --fail-node c");
    assert_eq!((&found["protects"], &found["root"], &found["bottleneck"]), (&json!("nodes"), &json!(1), &json!(2.0)));
    assert_eq!(
        (&found["bridges"], &found["cut_nodes"], &found["unreachable"]),
        (&json!([3]), &json!([2]), &json!([4, 5]))
    );
    assert_eq!((&found["blue"][4], &found["voltages"]["red"][4]), (&Value::Null, &Value::Null));
    for set in ["lost_end_to_end", "lost_with_switching", "cut_off"] {
        assert_eq!(found["failure"][set], json!([3]), "{set}");
    }
}

#[test]
fn repeating_a_failure_takes_the_next_parallel_link() {
    let cut_off = |flags: &str| result("a b\na b", flags)["failure"]["cut_off"].clone();
    assert_eq!(cut_off("--fail-link a b"), json!([]));
    assert_eq!(cut_off("--fail-link a b --fail-link b a"), json!([1]));
    assert_eq!(trees("a b\na b", &"--fail-link a b ".repeat(3)).status, 1);
}

#[test]
fn one_node_and_none_have_empty_trees() {
    let (one, none) = (result("a", ""), result("graph {}", ""));
    assert_eq!(
        (&one["root"], &one["cost"], &none["root"], &none["cost"]),
        (&json!(0), &json!(0), &Value::Null, &json!(0))
    );
    assert!(one.as_object().unwrap().keys().eq(none.as_object().unwrap().keys()));
}

#[test]
fn flags_overrule_the_guesses() {
    let table = "from,to,weight,km\na,b,1,30\na,b,2,40";
    assert_eq!(
        result(table, "--bandwidth km --merge-parallel")["links"],
        json!([{"ends": [0, 1], "bandwidth": 70.0, "length": 30.0}])
    );
    assert_eq!(result(table, "--bandwidth=")["bottleneck"], Value::Null);
    let first_name = |flags| result("0 2 3\n2 0 4\n3 4 0", flags)["nodes"][0]["name"].clone();
    assert_eq!(["", "--shape matrix", "--shape list"].map(first_name), ["1", "1", "0"]);
}

#[test]
fn the_summary_is_for_a_person_and_notices_go_to_standard_error() {
    let run = trees("a b 1G\nb c 10G\nc a 10G\nc d 10G\nd d", "--fail-link c d");
    let expected = "\
Network              4 nodes, 4 links (edge list)
Algorithm            Many ears (Algorithm 2, EnhancedQoP)
Root                 a
Protects against     any one link failing, but for the bridges
Ears (QoP)           1
Links used (cost)    4
Bounds               The QoP is optimal: no choice of ears has more that bring a node. The cost is optimal.
Lengths              1 for each link
Bottleneck           1 Gb/s (by column 3)
Bridges              1: c – d
Cut nodes            1: c

Failed               1: c – d
Blue path down       1: d
Red path down        1: d
Lost end to end      1: d
Lost with switching  1: d
Cut off              1: d
Longer routes        none
";
    assert_eq!(run.out, expected);
    assert!(run.errors.contains("note: Dropped 1 self-loop"), "{}", run.errors);
}

#[test]
fn bad_input_is_status_1_with_its_cause() {
    for (input, flags, message) in [
        ("a b\n\"c", "", "earmark: standard input: line 2: a quote is opened here"),
        ("", "", "the file is empty"),
        (TRIANGLE, "--root A", "no node is named \"A\"; did you mean \"a\"?"),
        (TRIANGLE, "--fail-node z", "no node is named \"z\""),
        ("a b\nb c", "--fail-link a c", "no link joins \"a\" and \"c\""),
        (TRIANGLE, "--algorithm band-e", "add a third column"),
    ] {
        let run = trees(input, flags);
        assert!(run.status == 1 && run.out.is_empty() && run.errors.contains(message), "{flags}: {}", run.errors);
    }
    let missing = earmark(&["trees", "no-such-file.gml"], "");
    assert!(missing.status == 1 && missing.errors.starts_with("earmark: no-such-file.gml: "));
}

#[test]
fn a_wrong_call_is_status_2() {
    for flags in ["--algorithm nope", "--fail-link a", "--shape round", "--what"] {
        assert_eq!(trees(TRIANGLE, flags).status, 2, "{flags}");
    }
    assert_eq!(earmark(&["trees"], "").status, 2);
}

#[test]
fn names_cannot_drive_the_terminal() {
    let run = trees("a\x1b[2J b\na\x1b[2J a\x1b[2J", "");
    assert!(run.out.contains("a\\u{1b}[2J") && !(run.out + &run.errors).contains('\x1b'));
    let refused = trees("a b\nb c\x1b[2J d", "");
    assert!(refused.errors.contains("c\\u{1b}[2J") && !refused.errors.contains('\x1b'));
}

#[test]
fn a_saved_file_brings_its_root_and_algorithm() {
    let file = include_str!("fixtures/v1/file.json");
    let choices = |flags| ["root", "algorithm"].map(|field| result(file, flags)[field].clone());
    assert_eq!(choices(""), [json!(2), json!("band-v")]);
    assert_eq!(choices("--root Zürich --algorithm qop"), [json!(0), json!("qop")]);
}

const SQUARE: &str = "source,target,km\na,b,10\nb,c,20\nc,d,30\nd,a,40\na,c,25\n";

#[test]
fn lengths_are_given_beside_their_bounds_and_after_a_failure() {
    let summary = trees(SQUARE, "--algorithm best-length-v --fail-link a b").out;
    for line in [
        "Route length         300 km, 46% above the shortest pairs (205 km)",
        "Total length         100 km, which is optimal",
        "Longer routes        The served routes are 150% longer in all",
    ] {
        assert!(summary.contains(line), "{summary}");
    }
    let short = result(SQUARE, "--algorithm short-v");
    assert_eq!([&short["route_length"], &short["total_length"]], [205.0, 125.0]);
    let survey: Value =
        serde_json::from_str(&earmark(&["survey", "-", "--json", "--algorithm", "short-v"], SQUARE).out).unwrap();
    assert_eq!(survey["route_length"], json!({"value": 205.0, "lower_bound": 205.0}));
    assert_eq!(survey["total_length"], json!({"value": 125.0, "lower_bound": 100.0}));
}
