use super::*;

#[test]
fn gml_files() {
    check(&[
        (
            "Creator \"x [y]\"\n# note\ngraph[node[id 1 label \"Z&uuml;rich &amp; co\"]node[id 2]edge[value 3 source 1 target 2]]",
            "Zürich_&_co-2:3",
        ),
        (
            "graph [ node [ id a ] node [ id b ] edge [ source a target b ] edge [ source b target a ] directed 1 ]",
            "a-b",
        ),
        ("graph [ node [ id 1 LabelGraphics [ text \"5\"in\" ] graphics [ label \"no\" ] ] ]", "5\"in"),
        ("graph [ node [ id 01 label \"a\"value 1 ] node [ id +2 ] edge [ source 1 target 2 ] ]", "a-2"),
        ("graph [ directed 1 edge [ source 1 target 2 directed 0 ] edge [ source 2 target 1 directed 0 ] ]", "1-2 2-1"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", "line 3: a link names the node \"2\""),
        ("graph [\nnode [ id 1\nnode [ id 2 ]\n]", "line 3: expected the \"]\""),
        ("graph [\nnode [ id 1 label \"a ]\n]", "line 2: a quote is opened here"),
        ("graph [\nnode [ id 1 ]\n", "line 2: the file ends before the list \"graph\" is closed"),
    ]);
}

#[test]
fn dot_files() {
    check(&[
        ("/* c */ graph \"x\" { a -- b -- c [weight=2]; d // c\n# c\n}", "a-b:2 b-c:2 d"),
        ("graph { {a b} -- {c; d} }", "a-c a-d b-c b-d"),
        ("graph { x -- subgraph s { a -- b } y -- subgraph s {} }", "a-b x-a x-b y-a y-b"),
        ("graph { a, b -- c:p:n }", "a-c b-c"),
        ("DiGraph { a->b; b->a; b->c; -1.5->a }", "a-b b-c -1.5-a"),
        ("strict graph { a -- b [bw=1]; b -- a [bw=2] }", "a-b:2"),
        ("strict digraph { a -> b; a -> b; b -> a }", "a-b"),
        (
            "graph { edge [bandwidth=1e+3] a -- b { edge [bandwidth=10G] b -- c } c -- a }",
            "a-b:1000 b-c:10000000000 c-a:1000",
        ),
        ("graph { a; node [label=\"n\"]; a -- b -- c; c [label=\"\\N!\\nx\"] }", "a-n n-c!_x"),
        ("graph { \"a\\\"\" + \"b\" -- \"c\\\nd\"; rankdir=LR }", "a\"b-cd"),
        ("graph { a [label=<<b>R</b>&amp;D<br/>lab>]; b [label=\"<p> x|{y}\", shape=record] }", "R&D_lab x_y"),
        ("graph { a -- b [key=k, bw=1]; b -- a [key=k, bw=2]; a -- b [key=j, bw=3] }", "a-b:2 a-b:3"),
        ("graph { subgraph s { edge [bw=5] a -- b } subgraph s { b -- c } c -- a }", "a-b:5 b-c:5 c-a"),
        ("graph { a [label=\"&alpha;&Omega;&ndash;&omega;\"] }", "αΩ–ω"),
        ("graph {\na -- ;\n}", "line 2: expected a node"),
        ("graph {\na -- b\n", "line 2: the file ends before the closing"),
        ("graph {\na -- \"b\n}", "line 2: a quote is opened here"),
        ("graph { a }\n}", "line 2: expected the end of the file"),
    ]);
}

#[test]
fn pajek_files() {
    check(&[
        ("*Network x\n*vertices 3\n1 \"a b\"\n3 c\n*arcs\n1 2 5 c Red\n2 1 4\n*edges :2 \"r\"\n2 3", "a_b-2:4 2-c:1"),
        ("*Vertices 2\n1 \"LAB\\router\" 0 1\n2 \"C:\\\"\n*Edges\n1 2", "LAB\\router-C:\\"),
        ("*Vertices 3\n*Edgeslist\n1 2 3", "1-2 1-3"),
        ("*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0", "1-2 2-3"),
        ("*Vertices 3 1\n*Matrix\n1 1", "1-2 1-3"),
        ("*Vertices 2\n0 a\n1 b\n*Edges\n0 1", "a-b"),
        ("*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1", "1-2"),
        ("*Vertices 2\n*Edges\n1 3", "line 3: expected the number of one of the 2 vertices"),
        ("*Vertices 2\n*Matrix\n0 1", "line 3: the matrix stops short"),
    ]);
}

#[test]
fn matrix_market_files() {
    check(&[
        ("%%MatrixMarket matrix coordinate real general\n% c\n3 3 3\n1 2 2.5\n2 1 2.5\n3 3 1", "1-2:2.5 3"),
        ("%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 1.0D+01\n1 2 1.0D+01", "2-1:10"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n% 3 3 1\n2 1", "2-1 3"),
        ("%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1", "2-1"),
        ("%%MatrixMarket matrix array real symmetric\n3 3\n0\n4\n0\n0\n5\n0", "2-1:4 3-2:5"),
        ("%%MatrixMarket matrix array real skew-symmetric\n2 2\n4", "2-1:4"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n2 1", "line 2: an adjacency matrix is square"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 2\n2 1", "line 3: the file ends before"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n0 1", "line 3: expected a row and a column"),
    ]);
}

/// The first three codes are the examples in the format's description.
#[test]
fn graph6_files() {
    check(&[
        ("DQc", "0-2 1-3 0-4 3-4"),
        (":Fa@x^", "0-1 0-2 1-2 5-6 3 4"),
        ("&DI?AO?", "0-2 0-4 3-1 3-4"),
        (">>graph6<<Bw\nBw", "0-1 0-2 1-2"),
        ("Oslo\nBergen", "Oslo Bergen"),
        ("Frankfurt[main]x\na b", "a-b Frankfurt[main]x"),
        (">>graph6<<DQ", "line 1: a graph6 code of 5 nodes takes 2 characters"),
    ]);
}

#[test]
fn brite_files() {
    let nodes = "Topology: ( 2 Nodes, 1 Edges )\nModel (1 - RTWaxman): 2\0\n\nNodes: (2)\n0 1 2 1 1 -1 RT_NODE\n1 3 4 1 1 -1 RT_NODE\n";
    check(&[
        (&format!("{nodes}Edges: (1):\n0 0 1 2.8 0.1 10.0 -1 -1 E_RT U"), "0-1:10"),
        (&format!("{nodes}Edges: ( 2 )\n0 0 1 2.8 0.1 10.0 -1 -1 E_RT U"), "line 8: the file ends before"),
    ]);
}

#[test]
fn sndlib_files() {
    let nodes = "?SNDlib native format; type: network\nNODES (\n a ( 1 2 )\n b\n)\n";
    check(&[
        (
            &format!(
                "{nodes}LINKS (\n L ( a b ) 40 0 0 0 ( )\n M ( a b ) 0.00 0 0 0 ( 155 1 )\n)\nDEMANDS (\n D ( b a ) 1 2 UNLIMITED\n)"
            ),
            "a-b:40 a-b:0",
        ),
        (&format!("{nodes}LINKS (\n L ( a b ) 0.00 0 0 0 ( 155 1 )\n)"), "a-b"),
        (&format!("{nodes}LINKS (\n L ( a b ) 0.00 0 0 0 ( 155 1 )\n"), "line 7: the file ends before"),
    ]);
}
