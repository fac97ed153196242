//! The ways in which courses, contests and programs write a graph.

use super::*;

#[test]
fn a_line_of_counts_is_no_link() {
    check(&[
        ("4 4\n1 2\n2 3\n3 1\n3 4", "1-2 2-3 3-1 3-4"),
        ("5 3\n0 1\n1 2\n2 0", "0-1 1-2 2-0 3 4"),
        ("3\n2\n0 1\n1 2", "0-1 1-2"),
        ("4\n0 1 4\n1 2 4", "0-1:4 1-2:4 3"),
        ("3 2\n1 2 9\n2 3 8\n1\n1 3", "1-2:9 2-3:8"),
        ("3 3\na b\nb c\nc a", "a-b b-c c-a"),
        ("1\n3 3\n1 2\n2 3\n3 1", "1-2 2-3 3-1"),
        ("2\na b\nb c", "a-b b-c"),
        ("4 nodes\n2 edges\n1 2\n2 3", "1-2 2-3 4"),
        ("Nodes: 3\nEdges: 2\n1 2\n2 3", "1-2 2-3"),
        ("n=4 m=2\n1 2\n2 3", "1-2 2-3 4"),
        ("4 3\nA B C D\nA B\nB C\nC A", "A-B B-C C-A D"),
        ("3\nA\nB\nC\nA B\nB C", "A-B B-C"),
        ("3 3\n1 2\n2 3\n3 1\n0 0", "1-2 2-3 3-1"),
        ("3\n0 1\n1 2\n-1 -1", "0-1 1-2"),
        ("2\n3 3\n1 2\n2 3\n3 1\n3 2\n1 2\n2 3", "1-2 2-3 3-1"),
        ("3,3\n1,2\n2,3\n3,1", "1-2 2-3 3-1"),
        ("3 2 undirected d\n0 1 5\n1 2 6", "0-1:5 1-2:6"),
        ("3 2\n0 5 5\n1 6 7\n2 8 9\n0 1 4\n1 2 3", "0-1:4 1-2:3"),
        ("3 5\n1 2 9\n2 3 8", "line 1: the count is 5 links, but the file lists 2"),
        ("4 3\n1 2\n2 3\n2 4", "4-3 1-2 2-3 2-4"),
    ]);
}

#[test]
fn adjacency_lists_in_any_spelling() {
    check(&[
        ("a -> b, c\nb -> a\nc -> a", "a-b a-c"),
        ("1 -> 2 3\n2 -> 1\n3 -> 1", "1-2 1-3"),
        ("0 -> 1 -> 2 -> NULL\n1 -> 0 -> NULL\n2 -> 0 -> NULL", "0-1 0-2"),
        ("0 -> 1 -> 2\n1 -> 0\n2 -> 0", "0-1 0-2"),
        ("a - b, c\nb - c", "a-b a-c b-c"),
        ("Vertex 0: 1 2\nVertex 1: 0\nVertex 2: 0", "0-1 0-2"),
        ("adj[0] = [1, 2]\nadj[1] = [0]\nadj[2] = [0]", "0-1 0-2"),
        ("a:b,c\nb:c", "a-b a-c b-c"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3", "1-2 1-4 2-3 3-4"),
        ("3\n0 1 2\n1 0\n2 0", "0-1 0-2"),
        ("1 2 3 4\n2 3\n3 4", "1-2 1-3 1-4 2-3 3-4"),
        ("1 2 2 3\n2 1 1\n3 1 1", "1-2 1-3"),
        ("a\tb c\nb\ta\nc\ta", "a-b a-c"),
        ("3\na b c\nb a\nc a", "a-b a-c"),
        ("r-1 r-2 r-3\nr-2 r-1\nr-3 r-1", "r-1-r-2 r-1-r-3"),
        ("1;2;3;4\n2;4\n3;\n4;", "1-2 1-3 1-4 2-4"),
        ("A;B;C\nB;D\nC;D;E\nD;\nE;", "A-B A-C B-D C-D C-E"),
        ("1 2\n2 3 4\n3\n4", "1-2 2-3 2-4"),
        ("My graph\na;b;c\nb;c", "a-b a-c b-c"),
        ("0 [1, 2]\n1 [0]\n2 [0]", "0-1 0-2"),
        ("1) 2 3\n2) 1\n3) 1", "1-2 1-3"),
        ("0 -> (1, w=4) -> (2, w=3)\n1 -> (0, w=4)\n2 -> (0, w=3)", "0-1:4 0-2:3"),
        ("a;b;c\nb;c\nc;d", "a-b a-c b-c c-d"),
        ("a b c\nb c\nc d", "a-b a-c b-c c-d"),
        ("node,neighbors\na,\"b,c\"\nb,\"a,c\"\nc,\"a,b\"", "a-b a-c b-c"),
        ("1\t2,5\t3,7\n2\t1,5\n3\t1,7", "1-2:5 1-3:7"),
        ("A: B(5), C(3)\nB: C(1)", "A-B:5 A-C:3 B-C:1"),
        ("0: (1, 5) (2, 7)\n1: (2, 4)", "0-1:5 0-2:7 1-2:4"),
        ("a -> b:5, c:3\nb -> c:1", "a-b:5 a-c:3 b-c:1"),
        ("a b 5 c 3\nb c 1", "a-b:5 a-c:3 b-c:1"),
        ("New York Boston\nBoston Chicago\nChicago New York", "line 1: expected two names"),
        ("Paris -> New York\nRome -> Paris", "Paris-New_York Rome-Paris"),
        ("1 -> 2 5\n2 -> 3 7", "1-2:5 2-3:7"),
    ]);
}

#[test]
fn links_on_one_line() {
    check(&[
        ("ab bc ca cd", "a-b b-c c-a c-d"),
        ("12 23 31 34", "1-2 2-3 3-1 3-4"),
        ("1 2; 2 3; 3 1", "1-2 2-3 3-1"),
        ("(1,2)(2,3)", "1-2 2-3"),
        ("AB, BC, CA", "A-B B-C C-A"),
        ("v1v2\nv2v3\nv3v1", "v1-v2 v2-v3 v3-v1"),
        ("NY LA\nLA SF", "NY-LA LA-SF"),
        ("a -- b, b -- c; c -- a 5", "a-b b-c c-a:5"),
        ("1-2,2-3,3-1", "1-2 2-3 3-1"),
        ("a-b:5, b-c:6, c-a:7", "a-b:5 b-c:6 c-a:7"),
        ("a - b (5)\nb-c(6)", "a-b:5 b-c:6"),
        ("core-1,core-2\ncore-2,core-3", "core-1-core-2 core-2-core-3"),
    ]);
}

#[test]
fn literals_inside_assignments_and_calls() {
    check(&[
        ("graph = {\n 'a': ['b', 'c'],  # hub\n 'b': ['a'],\n 'c': [],\n}", "a-b a-c"),
        ("G = Graph({1: [2, 3], 2: [3]}, multiedges=False)", "1-2 1-3 2-3"),
        (r#"{"a": {"b": 5}, "b": {"a": 5, "c": {"weight": 2}}}"#, "a-b:5 b-c:2"),
        ("{'a': [('b', 5)], 'b': [('a', 5)]}", "a-b:5"),
        ("{0: {1, 2}, 1: set(), 2: set([0])}", "0-1 0-2"),
        ("[[1, 2], [0], [0], []]", "0-1 0-2 3"),
        ("[[1, 3], [0, 2], [1, 3], [0, 2]]", "0-1 0-3 1-2 2-3"),
        ("[[(1, 5)], [(0, 5), (2, 7)], [(1, 7)]]", "0-1:5 1-2:7"),
        ("[[3, 2], [0, 1], [1, 2]]", "3-2 0-1 1-2"),
        ("Input: n = 4, connections = [[0,1],[1,2]]\nOutput: [[1,2]]", "0-1 1-2 3"),
        (">>> G.edges\n[(0, 1), (1, 2)]", "0-1 1-2"),
        ("defaultdict(<class 'list'>, {0: [1], 1: [0]})", "0-1"),
        ("{'a': [1, 2], 'b': [3, 4]}", "line 1: this JSON has no"),
        ("EdgeView([(0, 1), (1, 2)])", "0-1 1-2"),
        ("[((0, 0), (0, 1))]", "(0,_0)-(0,_1)"),
        (
            "import networkx as nx\nG = nx.Graph()\nG.add_node(9)\nG.add_edges_from([(1, 2)])\nG.add_edge(2, 3, weight=4)\nnx.draw(G)",
            "1-2 2-3:4 9",
        ),
        ("V = {a, b, c, d}\nE = {ab, bc}", "a-b b-c d"),
        ("G = (V, E), V(G) = {1, 2, 3}, E(G) = {{1, 2}}", "1-2 3"),
        (r#"const edges = [["a", "b"], ["b", "c"]];"#, "a-b b-c"),
        ("int[][] g = {{0, 1, 0}, {1, 0, 1}, {0, 1, 0}};", "1-2 2-3"),
        ("nodes = ['x', 'y', 'z']\nA = [[0, 1, 0], [1, 0, 1], [0, 1, 0]]", "x-y y-z"),
        (r#"g = Graph[{1 <-> 2, 2 \[UndirectedEdge] 3, UndirectedEdge[3, 1]}, VertexLabels -> "Name"]"#, "1-2 2-3 3-1"),
        ("Graph[{a, b, c}, {a -> b, b -> a}]", "a-b c"),
        ("edges = [(i, i + 1) for i in range(5)]", "line 1: this is a program that computes its graph"),
        ("import networkx as nx\nG = nx.cycle_graph(5)", "line 2: this is a program that computes its graph"),
    ]);
}

#[test]
fn matrices_with_a_number_for_no_link() {
    check(&[
        ("0 3 9999\n3 0 5\n9999 5 0", "1-2:3 2-3:5"),
        (",a,b,c\na,0,30,\"9,999\"\nb,30,0,5\nc,\"9,999\",5,0", "a-b:30 b-c:5"),
        (",a,b,c,note\na,0,1,0,x\nb,1,0,1,x\nc,0,1,0,x", "line 1: this looks like an adjacency matrix"),
        ("Node,A,B,C\nA,0,1,0\nB,1,0,1\nC,0,1,0", "A-B B-C"),
        (",Node 1,Node 2,Node 3\nNode 1,0,1,0\nNode 2,1,0,1\nNode 3,0,1,0", "Node_1-Node_2 Node_2-Node_3"),
        ("1 1 0\n1 0 1\n0 1 1\n0 0 0", "line 1: these rows of zeros and ones are no square"),
        ("0 3 -1\n3 0 5\n-1 5 0", "1-2:3 2-3:5"),
        ("999 3 999\n3 999 5\n999 5 999", "1-2:3 2-3:5"),
        ("0 10 1000\n10 0 0\n1000 0 0", "1-2:10 1-3:1000"),
        ("3 2\n0 1 0\n1 0 1\n0 1 0", "1-2 2-3"),
        ("[[0, 3, float('inf')], [3, 0, 5], [INF, 5, 0]]", "1-2:3 2-3:5"),
    ]);
}

#[test]
fn dimacs_pace_metis_and_sif() {
    check(&[
        ("c note\np edge 3 1\ne 1 2", "1-2 3"),
        ("p sp 2 2\na 1 2 5\na 2 1 5", "1-2:5"),
        ("p tw 3 2\n1 2\nc note\n2 3", "1-2 2-3"),
        ("p edge 3 3\ne 1 2", "line 2: the file ends before"),
        ("p edge 2 1\ne 1 3", "line 2: expected two nodes from 1 to 2"),
        ("% note\n4 2\n2\n1 4\n\n2", "1-2 2-4 3"),
        ("3 2 011\n7 2 5\n7 1 5 3 6\n7 2 6", "1-2:5 2-3:6"),
        ("4 4\n2 4\n1 3\n2 4\n1 3", "1-2 1-4 2-3 3-4"),
        ("a pp b c\nb pd c\nd", "a-b a-c b-c d"),
        ("1\tpp\t2\n3\tpp\t2", "1-2 3-2"),
        ("3\tover\t1\n1\tover\t2", "3-1 1-2"),
        ("a likes b\nb likes c", "a-b b-c"),
    ]);
}

#[test]
fn mermaid_flowcharts() {
    check(&[
        (
            "---\ntitle: x\n---\nflowchart LR\n %% note\n a[Oslo] ---|10| b((B)) & c\n classDef k fill:#f9f",
            "Oslo-B:10 Oslo-c:10",
        ),
        (
            "graph TD;\n a-->b; b-->a\n subgraph s [Site]\n r-1[\"x (1)\"]:::k -. slow .-> a\n end\n a ~~~ z",
            "a-b x_(1)-a z",
        ),
        ("graph LR\n a -- 5 --- b <--> c", "a-b:5 b-c"),
        ("graph LR\n a ---", "line 2: expected a node"),
    ]);
}

#[test]
fn graph_onlines_graphml() {
    check(&[(
        r#"<graphml><graph><node id="0" mainText="a"/><node id="1" mainText="b"/><edge source="0" target="1" weight="4" useWeight="false"/></graph></graphml>"#,
        "a-b",
    )]);
}

#[test]
fn a_long_table_is_told_by_its_first_lines_as_a_short_one_is() {
    const NODES: usize = 2500;
    let counts = |line: fn(usize, usize, usize) -> String| {
        let lines = (0..NODES).map(|node| line(node, (node + 1) % NODES, (node + NODES - 1) % NODES) + "\n");
        let read = reading(&lines.collect::<String>());
        (read.format, read.network.node_count(), read.network.link_count())
    };
    let ring = |format: &str| (format.to_owned(), NODES, NODES);
    assert_eq!(counts(|node, next, _| format!("{node} {next}")), ring("edge list"));
    assert_eq!(counts(|node, next, _| format!("{node} {next} 7")), ring("edge list"));
    assert_eq!(counts(|node, next, _| format!("{node}: {next}")), ring("adjacency list"));
    assert_eq!(counts(|node, next, last| format!("{node} {next} {last}")), ring("adjacency list"));
    assert_eq!(counts(|node, next, last| format!("{node} 2 {next} {last}")), ring("adjacency list"));
    assert_eq!(counts(|node, next, last| format!("{node} {next},5 {last},5")), ring("adjacency list"));
}

#[test]
fn programs_as_tutorials_have_them() {
    check(&[
        (
            "\"\"\"Week 3.\"\"\"\nG = nx.Graph()\nG.add_nodes_from(range(1, 4))\nG.add_edge(1, 2)\npos = nx.spring_layout(G)",
            "1-2 3",
        ),
        ("G = nx.Graph()\nG.add_nodes_from(range(4000000000))", "line 2: this is a program that computes"),
        ("g = ig.Graph(n=3, edges=[[0, 1]])", "0-1 2"),
        ("g = Graph(3)\ng.addEdge(0, 1)\ng.addEdge(1, 2)", "0-1 1-2"),
        ("addEdge(adj, 0, 1);\naddEdge(adj, 1, 2);", "0-1 1-2"),
        ("X = 9999\nw = [[0, 3, X], [3, 0, 4], [X, 4, 0]]", "1-2:3 2-3:4"),
        ("I = float('inf')\nw = [[0, 3, I], [3, 0, 4], [I, 4, 0]]", "1-2:3 2-3:4"),
        (">>> G = nx.Graph()\n>>> G.add_edge(1, 2)", "1-2"),
        ("sage: G = Graph({1: [2], 2: [3]})\nsage: G.show()", "1-2 2-3"),
        ("A = [0 1 0\n     1 0 1\n     0 1 0];", "1-2 2-3"),
        ("G = graph([1 2], [2 3], [7 8])", "1-2:7 2-3:8"),
        ("int[][] edges = new int[][]{{1, 2}, {2, 3}};", "1-2 2-3"),
        ("let edges = vec![(1, 2), (2, 3)];", "1-2 2-3"),
        ("{a=[b], b=[a, c], c=[b]}", "a-b b-c"),
        ("edge(a, b).\nedge(b, c).", "a-b b-c"),
        ("V = {1, 2, 3}, E = {(1, 2)}.", "1-2 3"),
        ("Vertices: a, b, c, d\nEdges: a-b, b-c", "a-b b-c d"),
        ("Nodes: a b c\nEdges: (a,b) (b,c)", "a-b b-c"),
    ]);
}

#[test]
fn what_contests_put_around_the_links() {
    check(&[
        ("Sample Input:\n3 3\n1 2\n2 3\n3 1", "1-2 2-3 3-1"),
        ("4 3\n10 20 30 40\n1 2\n2 3\n3 4", "1-2 2-3 3-4"),
        ("4\n1 0 0 1\n1 2\n2 3\n3 4", "1-2 2-3 3-4"),
        ("3 2\n1 3\n1 2 7\n2 3 8", "1-2:7 2-3:8"),
        ("4 4 2\n1 2\n2 3\n3 1\n3 4\n1 4\n2 4", "1-2 2-3 3-1 3-4"),
        ("4 5\n1 2\n2 3\n3 1\n3 4\n4 1\n1\n2 4", "1-2 2-3 3-1 3-4 4-1"),
        ("3 3\n1 2\n2 3\n3 1\n2 1\n1 2\n0 0", "1-2 2-3 3-1"),
        ("3 1 2\n1\n0 1 10G 1ms\n1 2 10G 1ms", "0-1:10000000000 1-2:10000000000"),
        ("3\n0 (1) 1\n1 (2) 0 2\n2 (1) 1", "0-1 1-2"),
        ("3\n1 1 5\n2 0 5 2 6\n1 1 6", "0-1:5 1-2:6"),
        ("Enter the number of vertices: 3\nEnter the number of edges: 1\n0 1", "0-1 2"),
        ("U\n3\n1 2\n2 3", "1-2 2-3"),
        ("a b 4\nEND OF INPUT", "a-b:4"),
        ("p 3 2\ne 1 2\ne 2 3", "1-2 2-3"),
        ("3 3 1 2 2 3 3 1", "line 1: this is one long row of numbers"),
    ]);
    assert!(reading("5 4\n1 2\n2 3\n3 1\n3 4\n4 1").notices[0].contains("--format counted"));
}

#[test]
fn rows_of_three_numbers_are_neighbours_if_each_is_listed_back() {
    check(&[("1 2 3\n2 1 3\n3 1 2", "1-2 1-3 2-3"), ("0,1,3\n1,0,2\n2,1,3\n3,2,0", "0-1 0-3 1-2 2-3")]);
    let with_a_slip = reading("1 2 5\n2 1 3\n3 2 4\n4 3 5\n5 4 2");
    assert!(with_a_slip.is_doubtful && with_a_slip.notices[0].contains("--format adjacency-list"));
}

#[test]
fn links_in_lists_sentences_and_drawings() {
    check(&[
        ("- a - b\n- b - c", "a-b b-c"),
        ("Edge 1: 1 - 2\nEdge 2: 2 - 3", "1-2 2-3"),
        ("e1: 1 2\ne2: 2 3", "1-2 2-3"),
        ("e1: e2 e3\ne2: e1\ne3: e1", "e1-e2 e1-e3"),
        ("a ------ b\nb === c", "a-b b-c"),
        ("Graph:\n1 --> 2 3\n2 --> 1\n3 --> 1", "1-2 1-3"),
        ("Node,Connections\na,\"b, c\"\nb,a\nc,a", "a-b a-c"),
        ("1. a - b\n2. b - c", "a-b b-c"),
        ("a -> b (weight 4)\nb - c, cost: 2\nc d w=3", "a-b:4 b-c:2 c-d:3"),
        ("a --4-- b\nb -2-> c\nc-(7)-a\nc-(1)>d", "a-b:4 b-c:2 c-a:7 c-d:1"),
        ("1-2-3\n3-1", "1-2 2-3 3-1"),
        ("(a, b) = 4\nw(b, c): 2", "a-b:4 b-c:2"),
        ("Oslo to Bergen = 460\nBergen to New York = 5600", "Oslo-Bergen:460 Bergen-New_York:5600"),
        ("a is connected to b, c\nb is connected to a\nc is connected to a", "a-b a-c"),
        ("0 <-> 1, 2\n1 <-> 0\n2 <-> 0", "0-1 0-2"),
        ("a: b\nb: -\nc: none", "a-b c"),
        ("1: 2 3; 2: 1; 3: 1", "1-2 1-3"),
        ("Switch,Uplink 1,Uplink 2\na,x,y\nb,x,", "a-x a-y b-x"),
        ("┌──────┬────┐\n│ from │ to │\n├──────┼────┤\n│ a    │ b  │\n└──────┴────┘", "a-b"),
        ("Old Town\tpp\tb\nb\tpp\tc\nd", "Old_Town-b b-c d"),
        ("[nodes]\na\nb\nc\n[links]\na b", "a-b c"),
        ("[core]\na ansible_host=10.0.0.1", "line 1: this is an INI file"),
        ("r1[0]=A\nr1[1]=B\nr2[0]=A", "line 1: these lines are settings"),
        ("HOST=core1\nPORT=22", "line 1: these lines are settings"),
        ("# Lab\n\nSee below.\n```mermaid\ngraph LR\na --- b\n```\nThe end.", "a-b"),
        ("# Lab\n```mermaid\ngraph LR\na ---\n```", "line 4: expected a node"),
    ]);
}

#[test]
fn matrices_as_they_are_printed_and_ticked() {
    check(&[
        ("0 3 INF 7\n3 0 4 INF\nINF 4 0 INF\n7 INF INF 0", "1-2:3 1-4:7 2-3:4"),
        ("0 3 1000000007\n3 0 4\n1000000007 4 0", "1-2:3 2-3:4"),
        (",p,q,r\na,1,0,1\nb,1,1,0\nc,0,1,1", "line 1: each column has two ones"),
        (",p,q\na,1,1\nb,1,1\nc,0,1", "line 2: these rows of zeros and ones are no square"),
        ("0 & 1 \\\\\n1 & 0", "line 1: this is LaTeX"),
        ("3\n010\n101\n010", "1-2 2-3"),
        ("     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0", "1-2 2-3"),
        ("  | a b c\n--+------\na | 0 1 0\nb | 1 0 1\nc | 0 1 0", "a-b b-c"),
        (",a,b,c\na,,x,\nb,x,,x\nc,,x,", "a-b b-c"),
        (",a,b,c\na,0,5,x\nb,5,0,2\nc,0,2,0", "line 2: expected a number"),
    ]);
}
