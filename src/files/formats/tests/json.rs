//! The many shapes that links have in JSON and YAML.

use super::*;

#[test]
fn nodes_that_carry_their_neighbours() {
    check(&[
        (r#"[{"id":"a","neighbors":[{"id":"b","weight":5}]},{"id":"b","neighbors":[{"id":"a","weight":5}]}]"#, "a-b:5"),
        (r#"{"nodes":[{"name":"a","neighbors":{"b":5}},{"name":"b","adj":[["a",5]]},{"name":"c"}]}"#, "a-b:5 c"),
        (r#"{"nodes":[{"adjacent":[1]},{"adjacent":[0]}]}"#, "0-1"),
        (r#"{"a":{"peers":["b"]},"b":{"peers":["a","z"]}}"#, "line 1: a link names the node \"z\""),
        ("lab:\n  routers:\n    a:\n      neighbors: [b]\n    b:\n      neighbors: [a]", "a-b"),
        (
            "devices:\n- name: a\n  interfaces:\n  - {name: eth1, peer: b, peer_port: eth2}\n  - {name: eth2}\n\
             - name: b\n  interfaces:\n  - {name: eth2, peer: a, peer_port: eth1}",
            "a-b",
        ),
    ]);
}

#[test]
fn what_tools_gather_from_lldp() {
    check(&[
        (
            r#"{"a":{"Et1":[{"hostname":"b.lab","port":"Et2"}]},"b":{"Et2":[{"hostname":"a","port":"Et1"}],"Et3":[{"hostname":"c","port":"Et1"}]}}"#,
            "a-b b-c",
        ),
        (r#"{"a":{"os":"x","net_neighbors":{"Gi0/1":[{"host":"B","port":"Gi0/2"}]}},"b":{"net_neighbors":{}}}"#, "a-b"),
        (r#"[{"host":"a","neighbor":"b.lab"},{"host":"b","neighbor":"a.lab"},{"host":"b","neighbor":"c"}]"#, "a-b b-c"),
        (
            r#"{"links":[{"a":"a:eth1","b":"b:eth1"},{"a":"b:eth1","b":"a:eth1"},{"a":"b:eth2","b":"c:eth1"}]}"#,
            "a-b b-c",
        ),
    ]);
}

#[test]
fn an_end_is_never_named_by_its_brackets() {
    let cable = |a: &str, b: &str| format!(r#"{{"a_terminations":[{a}],"b_terminations":[{b}]}}"#);
    let [a, b] = ["a", "b"].map(|name| format!(r#"{{"device":{{"name":"{name}"}}}}"#));
    check(&[
        (&format!("[{},{}]", cable(&format!("{a},{a}"), &b), cable(&a, "")), "a-b"),
        (r#"{"edges":[{"sources":["a"],"targets":["b"]}]}"#, "a-b"),
        (r#"{"edges":[{"source":{"x":1,"y":2},"target":"b"}]}"#, "line 1: expected the name or the id of a node"),
        (
            "- name: Cable them\n  vars:\n    cables:\n    - termination_a: {device: a, name: e1}\n      termination_b: {device: b, name: e1}",
            "a-b",
        ),
    ]);
}

#[test]
fn a_link_as_a_tuple_or_a_key() {
    check(&[
        (r#"{"links":[["a","eth1","b","eth1"],["b",2,"c",1]]}"#, "a-b b-c"),
        ("links = [(('a', 'eth1'), ('b', 'eth1')), (('b', 'eth1'), ('a', 'eth1'))]", "a-b"),
        ("links = {('a', 'eth1'): ('b', 'eth1'), ('b', 'eth2'): ('c', 'eth1')}", "a-b b-c"),
        ("edges = [(5, 'a', 'b'), (3, 'b', 'c')]", "a-b:5 b-c:3"),
        ("{'a': [(5, 'b')], 'b': [(5, 'a'), (3, 'c')]}", "a-b:5 b-c:3"),
        ("w = {('a', 'b'): 5, ('b', 'c'): 3}", "a-b:5 b-c:3"),
        ("links:\n- r-1 -- r-2\n- r-2 <-> r-3", "r-1-r-2 r-2-r-3"),
        (
            r#"{"core_links":[{"from":"a","to":"b"}],"flows":[{"from":"a","to":"c"}],"edgeLinks":[{"from":"b","to":"c"}]}"#,
            "a-b b-c",
        ),
        (r#"{"links": {"a-b": 5, "b-c": 3}}"#, "a-b:5 b-c:3"),
    ]);
}

#[test]
fn links_as_two_lists_of_ends() {
    check(&[
        (r#"{"source":["a","b"],"target":["b","c"],"weight":[4,5]}"#, "a-b:4 b-c:5"),
        (r#"{"from":{"0":"a","1":"b"},"to":{"0":"b","1":"c"}}"#, "a-b b-c"),
        ("edge_index = torch.tensor([[0, 1, 1, 2], [1, 0, 2, 1]])", "0-1 1-2"),
        ("s = [1 2];\nt = [2 3];\nweights = [7 8];\nG = graph(s, t, weights);", "1-2:7 2-3:8"),
        (r#"{"source":["a"],"target":["a"],"a":["source","target"]}"#, "source-a target-a"),
    ]);
}
