//! `earmark routes`, and the alternates in `earmark survey`, run as a user would run them.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// A square, a doubled link from c to e, a bridge from e to f, and an island.
const NETWORK: &str = "a b\nb c\nc d\nd a\nc e\nc e\ne f\nx y\n";

/// What was printed, or else the error.
fn earmark(command: &str, flags: &str, input: &str) -> Result<String, String> {
    let mut program = Command::new(env!("CARGO_BIN_EXE_earmark"));
    program.args([command, "-"]).args(flags.split_whitespace());
    let mut child = program.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok(out) } else { Err(errors) }
}

fn as_json(command: &str, flags: &str, input: &str) -> Value {
    serde_json::from_str(&earmark(command, &format!("--json {flags}"), input).unwrap()).unwrap()
}

fn ring(nodes: usize) -> String {
    (0..nodes).map(|node| format!("n{node} n{}\n", (node + 1) % nodes)).collect()
}

#[test]
fn json_has_a_route_for_each_pair_of_the_roots_component() {
    let result = as_json("routes", "", NETWORK);
    let routes = result["routes"].as_array().unwrap();
    assert_eq!(routes.len(), 6 * 5);
    let route = |from, to| routes.iter().find(|route| route["router"] == from && route["destination"] == to).unwrap();
    let expected = json!({
        "router": 1, "destination": 3, "primary": [0, 1], "blue": [1], "red": [0],
        "alternates": [
            {"failed_link": 0, "use": "blue", "protects": "node", "links": [1]},
            {"failed_link": 1, "use": "red", "protects": "node", "links": [0]},
        ],
    });
    assert_eq!(route(1, 3), &expected);
    assert_eq!(
        route(4, 0)["alternates"][0],
        json!({"failed_link": 4, "use": "parallel", "protects": "link", "links": [5]})
    );
    assert_eq!(route(5, 0)["alternates"], json!([{"failed_link": 6, "use": "none", "protects": "none", "links": []}]));

    let trees = as_json("trees", "", NETWORK);
    for field in ["nodes", "links", "root", "bridges", "cut_nodes", "unreachable"] {
        assert_eq!(result[field], trees[field], "{field}");
    }
    assert_eq!(result["order"].as_array().unwrap().len(), 6);
    assert_eq!(result["arrows"][0], json!({"link": 0, "from": 0}));
}

#[test]
fn text_gives_a_summary_or_whole_tables() {
    let table = "\
Router b
  To  Next hop  Blue  Red  If the next hop fails
  a   a         c     a    blue (link only)
  c   c         c     a    red (link only)
  d   a, c      c     a    blue, red
  e   c         c     a    red (link only)
  f   c         c     a    red (link only)
";
    assert_eq!(earmark("routes", "--router b", NETWORK).unwrap(), table);
    let all = earmark("routes", "--all", NETWORK).unwrap();
    assert!(all.contains(table) && all.contains("c #1, c #2") && all.matches("Router ").count() == 6, "{all}");
    let summary = earmark("routes", "", &ring(100)).unwrap();
    assert!(summary.contains("9,900") && summary.contains("and 84 more") && summary.lines().count() < 30, "{summary}");
}

#[test]
fn csv_has_a_row_for_each_pair_and_keeps_names_as_text() {
    let text = earmark("routes", "--csv", "source,target\n=A1,\"b, c\"\n\"b, c\",d\nd,=A1\n").unwrap();
    let rows: Vec<csv::StringRecord> =
        csv::Reader::from_reader(text.as_bytes()).records().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 6);
    assert_eq!(rows[0], vec!["'=A1", "b, c", "0", "0", "2", "red", "link"]);
}

#[test]
fn a_large_network_is_refused_but_for_one_router() {
    let ring = ring(6000);
    let refusal = earmark("routes", "--csv", &ring).unwrap_err();
    assert!(refusal.contains("35,994,000 pairs") && refusal.contains("--router"), "{refusal}");
    assert_eq!(as_json("routes", "--router n7", &ring)["routes"].as_array().unwrap().len(), 5999);
}

#[test]
fn a_router_must_be_connected_to_the_root() {
    assert!(earmark("routes", "--router x", NETWORK).unwrap_err().contains("not connected to the root"));
    assert!(earmark("routes", "--router z", NETWORK).unwrap_err().contains("no node is named"));
    assert_eq!(as_json("routes", "--router x --root y", NETWORK)["routes"].as_array().unwrap().len(), 1);
    assert_eq!(as_json("routes", "", "graph { a }")["routes"], json!([]));
}

#[test]
fn the_survey_sets_ears_beside_loop_free_alternates() {
    // In a ring of five, a router has a loop-free alternate to the two far nodes, and none to its neighbours.
    let found = &as_json("survey", "", &ring(5))["alternates"];
    assert_eq!([&found["total"], &found["loop_free"], &found["ears"]], [20, 10, 20]);
    assert_eq!(found["unprotected"][0], json!({"router": 0, "destinations": 2}));
    let text = earmark("survey", "", &ring(5)).unwrap();
    assert!(text.contains("20 of 20 (100%)") && text.contains("10 of 20 (50.0%)"), "{text}");
}
