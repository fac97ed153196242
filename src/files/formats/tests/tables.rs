use super::*;
use crate::files::formats::TableKind;

#[test]
fn typed_links() {
    check(&[
        ("a b\nb c 10\nd", "a-b b-c:10 d"),
        ("1-2\n2 - 3\n3 -- 1\n\n3, 4\n4\t1", "1-2 2-3 3-1 3-4 4-1"),
        ("a--b\nb—c\nc <-> a", "a-b b-c c-a"),
        ("a -> b\nb -> a\nb -> c", "a-b b-c"),
        ("a - b - c\nc-d-e 5", "a-b b-c c-d:5 d-e:5"),
        ("1-2 2-3 3-1", "1-2 2-3 3-1"),
        ("1-2, 2-3, 3-1", "1-2 2-3 3-1"),
        ("a b\nb --", "line 2: expected two names"),
        ("New York - Boston: 10\nBoston - St. Louis 2,5", "New_York-Boston:10 Boston-St._Louis:2.5"),
        ("Node 1 - Node 2\nNode 2 - Node 3 10", "Node_1-Node_2 Node_2-Node_3:10"),
        ("core-1 core-2\ncore-3", "core-1-core-2 core-3"),
        ("core-1 5\ncore-2 5\n5 core-3", "core-1-5 core-2-5 5-core-3"),
        ("core-1 - core-2", "core-1-core-2"),
        ("\"New York\" Boston 10 Gb/s # trunk", "New_York-Boston:10000000000"),
        ("a b 2,5\nb c 1,25", "a-b:2.5 b-c:1.25"),
        ("a b 2,5", "a-b:2.5"),
        ("(1, 2)\n(2, 3)", "1-2 2-3"),
        ("[(1, 2), (2, 3, 5)]", "1-2 2-3:5"),
        ("[['a b', 'c'],\n [\"c\", \"d\"]]", "a_b-c c-d"),
        ("a b {}\nb c {'color': 'red', 'weight': 3}", "a-b b-c:3"),
        ("a b {'weight': 1, 'x': 2}\nc d {'weight': 3, 'x': 2}", "a-b:1 c-d:3"),
        ("a b\t10\nb c\t20", "a-b:10 b-c:20"),
        ("Perth,+A1 Perth,+A2 1\nPerth,+A2 Darwin,+A3 2", "Perth,+A1-Perth,+A2:1 Perth,+A2-Darwin,+A3:2"),
        ("% c\n// c\n1 2 5 1700000000\n2 3 6 1700000001", "1-2:5 2-3:6"),
        ("-1 -2\n-2 007\n007 7", "-1--2 -2-007 007-7"),
        ("10.0.0.1 10.0.0.2\n::1 10.0.0.1", "10.0.0.1-10.0.0.2 ::1-10.0.0.1"),
        ("graph node\nnode edge", "graph-node node-edge"),
        ("Our campus network links\na b\nb c", "a-b b-c"),
        ("from to speed\na b 1", "a-b:1"),
        ("u v\n1 2\n2 3", "1-2 2-3"),
        ("u,v\nOslo,Bergen", "Oslo-Bergen"),
        ("u v\nw x", "u-v w-x"),
        ("u v", "u-v"),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {'weight': 2}", "0,_0-0,_1 0,_1-1,_1:2"),
        ("start end\nend a", "start-end end-a"),
        ("node1 node2\nnode3 node4", "node1-node2 node3-node4"),
        ("a b\nb,c\nc,d\nd,a", "a-b b-c c-d d-a"),
        ("a b\nNew York Boston", "line 2: expected two names"),
        ("Dear reader, this is no network.\nIt is a letter.", "line 2: expected two names"),
        ("a b\n\"c d", "line 2: a quote is opened here"),
        ("1 2 30 4\n2 3\n3 4", "line 1: the rows differ in length"),
    ]);
}

#[test]
fn delimited_tables() {
    check(&[
        ("a,b\nb,c", "a-b b-c"),
        ("Node 1,Node 4\nNode 3,Node 2", "Node_1-Node_4 Node_3-Node_2"),
        ("New York\tSan José\t10\nSan José\tRome\t", "New_York-San_José:10 San_José-Rome"),
        ("a|b|3", "a-b:3"),
        ("1\t0;\n3\t2;", "1-0 3-2"),
        ("a, \"b, c\" , 1\n\"say \"\"hi\"\"\",\"two\nlines\",2", "a-b,_c:1 say_\"hi\"-two_lines:2"),
        ("Links, as of May\n\n,,\nId,Target,Source,Capacity (Gb/s)\n1,b,a,10\n,,\n2,c,b,\n", "a-b:10 b-c"),
        ("Ring;;\nVon;Nach;Kapazität\na;b;2,5\nb;c;1.000", "a-b:2.5 b-c:1000"),
        ("My links\na,b\nb,c", "a-b b-c"),
        ("sep=;\na,x;b\nb;c", "a,x-b b-c"),
        (",source,target,weight\n0,a,b,2\n1,b,c,3", "a-b:2 b-c:3"),
        (",left,right,weight\n0,a,b,2\n1,b,c,3", "a-b:2 b-c:3"),
        (",0,1\n0,5,6\n1,6,7\n2,7,5", "5-6 6-7 7-5"),
        (",,a,b,1\n,,b,c,2", "a-b:1 b-c:2"),
        ("Site A,Site B,km\nx,y,12", "x-y"),
        ("FromNodeId,ToNodeId\n1,2", "1-2"),
        ("un,deux,débit\na,b,1\nb,c,2", "a-b:1 b-c:2"),
        ("source,target\n1,2\n2,3", "1-2 2-3"),
        ("#source,target\n#a,#b\n# note, with a comma\n#b,#c", "#a-#b #b-#c"),
        ("source,target\na,b\nsource,target\nb,c", "a-b b-c"),
        ("Source,Target,Type\na,b,Directed\nb,a,Directed\nb,c,Directed", "a-b b-c"),
        ("Source,Target,Type\na,b,Undirected\nb,a,Undirected", "a-b b-a"),
        ("source,target,bw\na,b,1\nc,,\nTotal,,1", "a-b:1 c"),
        ("source,target,bw\na,b,\"1,000\"\nb,c,\"12,500.5\"", "a-b:1000 b-c:12500.5"),
        ("source,target\n'=1+1,''=x", "=1+1-'=x"),
        ("source,target", ""),
        ("source,target\na,b\n,c", "line 3: expected the names of a link's two ends"),
        ("source,target\na,b\nc", "line 3: expected the names of a link's two ends"),
        ("source,target\na,b\nc,\"d\ne,f", "line 3: a quote is opened here"),
        ("id,label,x\n1,Oslo,3\n2,Bergen,4", "line 1: this looks like a table of nodes"),
    ]);
}

#[test]
fn the_ends_can_be_in_any_columns() {
    check(&[
        ("Local Device,Local Port,Remote Device,Remote Port\na,p1,b,p2", "a-b"),
        ("Source Port,Source Device,Target Port,Target Device\np1,a,p2,b", "a-b"),
        ("src_ip,dst_ip\n10.0.0.1,10.0.0.2", "10.0.0.1-10.0.0.2"),
        ("A Device,A Port,Z Device,Z Port,capacity_gbps\na,p1,b,p2,10", "a-b:10"),
        ("No.,City,Connected to,Speed in Mbit/s\n1,a,b,10", "a-b:10"),
        ("N°;Origine;Destination;Débit\n1;a;b;2,5", "a-b:2.5"),
        ("#,Source,Target,Link speed\n1,a,b,10", "a-b:10"),
        (":START_ID,bandwidth:float,:END_ID\na,10,b", "a-b:10"),
        ("SUID,interaction,name,weight\n71,pp,New York (interacts with) b,2", "New_York-b:2"),
        ("Lp.,Skąd,Dokąd,Przepustowość\n1,a,b,10\n2,b,c,20", "a-b:10 b-c:20"),
        ("a\tpp\tb\nb\tpp\tc", "a-b b-c"),
        ("hub,a,core,core\nhub,b,core,edge", "hub-a hub-b"),
        ("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"", "a-b b-c"),
        ("  source target weight\n0 a b 2\n1 b c 3", "a-b:2 b-c:3"),
        ("from to\n1 2 5\n2 3 6", "1-2:5 2-3:6"),
        ("From To Capacity\nOslo Rome 1\nOslo New York 2", "line 3: expected one word under each heading"),
    ]);
}

#[test]
fn rules_fences_and_footers_are_no_links() {
    check(&[
        ("| From | To | bw |\n|---|:--|--:|\n| a | b | 1 |", "a-b:1"),
        (" source | target\n--------+-------\n a | b\n(1 row)", "a-b"),
        ("from,to,bw\n,,Gb/s\na,b,1\n,,1\nGrand Total,,1\nSource: annual report,,", "a-b:1"),
        ("```csv\na,b\nb,c\n```\n", "a-b b-c"),
        ("```dot\ngraph {\na -- ;\n}\n```", "line 3: expected a node"),
    ]);
}

#[test]
fn lists_from_programs_and_textbooks() {
    check(&[
        ("a,b,{'weight': 2, 'km': 9}\nb,c,{}", "a-b:2 b-c"),
        ("a,b,{'weight': 2}\nc,d,{'weight': 3}", "a-b:2 c-d:3"),
        ("a b\tc\t{'weight': 2}\nc\td\t{}", "a_b-c:2 c-d"),
        ("[(1, 2, {'km': 9, 'weight': 2}), (2, 3, {})]", "1-2:2 2-3"),
        (r#"[["K\u00f6ln", "say \"hi\""]]"#, "Köln-say_\"hi\""),
        ("E = {{1, 2}, {2, 3}}", "1-2 2-3"),
        ("{a,b}, {b,c}", "a-b b-c"),
        ("(1,2), (2,3), (3,1)", "1-2 2-3 3-1"),
        ("A = [0 1 0; 1 0 1; 0 1 0];", "1-2 2-3"),
        ("array([[0., 1., 0.],\n       [1., 0., 1.],\n       [0., 1., 0.]])", "1-2 2-3"),
        ("[[1, 2],\n [2, 3]", "line 2: the file ends before its brackets are closed"),
    ]);
}

#[test]
fn adjacency_lists() {
    check(&[
        ("1: 2 3\n2: 1 3\n3: 1 2\n4:", "1-2 1-3 2-3 4"),
        ("a: [b, New York]\nb: [c]", "a-b a-New_York b-c"),
        ("#write.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1 2\n1 2\n2\n3", "0-1 0-2 1-2 3"),
        ("1-2: 3\n2-3: 1", "1-2:3 2-3:1"),
        ("fe80:: fe81::\nfe81:: fe82::", "fe80::-fe81:: fe81::-fe82::"),
    ]);
}

#[test]
fn matrices() {
    check(&[
        ("0 1 1\n1 0 0\n1 0 0", "1-2 1-3"),
        ("3\n0 1 1\n1 0 0\n1 0 0", "1-2 1-3"),
        ("0,5,0,\n5,0,1,\n0,1,0,", "1-2:5 2-3:1"),
        ("0 1 0\n0 0 1\n1 0 0", "1-2 2-3 3-1"),
        ("- 2 inf\n2 - 3\ninf 3 -", "1-2:2 2-3:3"),
        ("1.0e+00 1.0e+00 0.0e+00\n1.0e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00", "1-2 3"),
        ("[[0, 1, 0], [1, 0, 1], [0, 1, 0]]", "1-2 2-3"),
        ("Title\n;a;b;c\na;;2,5;\nb;2,5;;\nc;;;", "a-b:2.5 c"),
        ("\ta\tb\na\t0\t1\nb\t1\t0", "a-b"),
        ("a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", "a-b b-c"),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0", "a-b b-c"),
        ("0,1,2\n0,1,0\n1,0,1\n0,1,0", "0-1 1-2"),
        ("a 0 1 0\nb 1 0 1\nc 0 1 0", "a-b b-c"),
        (",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0", "0-1 1-2"),
        ("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0", "1-2 2-3"),
        (",a,b,c\nc,1,0,0\na,0,0,1\nb,0,0,0", "c-a b"),
        (",a,b,c\na,0\nb,4,0\nc,0,5,0", "b-a:4 c-b:5"),
        ("1 2 5\n2 3 5\n3 1 5", "1-2:5 2-3:5 3-1:5"),
        ("0 1 2\n1 2 5\n2 0 1", "0-1:2 1-2:5 2-0:1"),
        ("0 1 1\n1 2 1\n2 0 1", "0-1:1 1-2:1 2-0:1"),
        ("0 1\n1 2", "0-1 1-2"),
        ("0 1 1 0\n1 0 1 1\n1 1 0 1", "line 3: the file ends before row 4"),
        ("0 1 1 0\n1 0 1\n1 1 0 1\n0 1 1 0", "line 2: this row of the matrix has 3 numbers, not 4"),
        (",a,b,c\na,0,1,0\nb,1,0,x\nc,0,1,0", "line 3: expected a number"),
        ("0 1 1 0\n1 0 1 1\n1 1 0 x\n0 1 1 0", "line 3: expected a number"),
    ]);
}

#[test]
fn a_small_square_can_be_read_either_way() {
    let read =
        |text: &str, shape| read_with(text.as_bytes(), "", &Guesses { shape, ..Guesses::default() }, Limits::PAGE);
    let square = "0 2 3\n2 0 4\n3 4 0";
    let [guessed, list] = [None, Some(TableKind::List)].map(|shape| read(square, shape).unwrap());
    assert_eq!((guessed.shape, spelled(&guessed.network).as_str()), (Some(TableKind::Matrix), "1-2:2 1-3:3 2-3:4"));
    assert_eq!((list.shape, spelled(&list.network).as_str()), (Some(TableKind::List), "0-2:3 2-0:4 3-4:0"));
    assert_eq!(read("1 2 5\n2 3 5\n3 1 5", None).unwrap().shape, Some(TableKind::List));
    assert_eq!(read("a b\nb c", None).unwrap().shape, None);
    assert!(read("a b\nb c", Some(TableKind::Matrix)).is_err());
}

#[test]
fn a_matrix_can_be_larger_than_the_sample() {
    let row = |row: usize| {
        (0..300).map(|column| if row.abs_diff(column) == 1 { "7" } else { "0" }).collect::<Vec<_>>().join(" ")
    };
    let found = reading(&(0..300).map(row).collect::<Vec<_>>().join("\n"));
    assert_eq!((found.network.node_count(), found.network.link_count(), found.notices.len()), (300, 299, 1));
}
