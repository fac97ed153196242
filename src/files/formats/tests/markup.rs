use super::*;
use crate::math::network::Coordinates;

fn graphml(keys: &str, graph: &str) -> String {
    format!("<graphml>{keys}<graph edgedefault='undirected'>{graph}</graph></graphml>")
}

#[test]
fn graphml_files() {
    let ab = "<node id='a'/><node id='b'/>";
    check(&[
        (&graphml("", "<edge source='b' target='a'/><node id='a'/><node id='b'/><node id='c'/>"), "b-a c"),
        (
            &graphml(
                "<key id='k' attr.name='label'/>",
                "<node id='a'><data key='k'>R&amp;D <![CDATA[<1>]]> &#233;</data></node>",
            ),
            "R&D_<1>_é",
        ),
        (
            &graphml(
                "<key id='k' for='edge' attr.name='Capacity'><default>7</default></key>",
                &format!("{ab}<edge source='a' target='b'/><edge source='a' target='b'><data key='k'>9</data></edge>"),
            ),
            "a-b:7 a-b:9",
        ),
        (
            &graphml(
                "",
                &format!(
                    "{ab}<edge source='a' target='b' directed='true'/><edge source='b' target='a' directed='true'/><edge source='b' target='a'/>"
                ),
            ),
            "a-b b-a",
        ),
        (
            &graphml(
                "",
                "<node id='g'><graph><node id='g::a'><port name='p'/></node></graph></node><node id='b'/><edge source='g::a' target='b'/><hyperedge><endpoint node='b'/></hyperedge>",
            ),
            "g::a-b g",
        ),
        (
            "<g:graphml xmlns:g='x'><g:graph><g:node id='a'/></g:graph><g:graph><g:node id='b'/></g:graph></g:graphml>",
            "a",
        ),
        ("<!DOCTYPE graphml [<!ENTITY e 'boom'>]><graphml><graph><node id='&e;'/></graph></graphml>", "&e;"),
        (&graphml("", ""), ""),
        (&graphml("", "<node id='a'/>\n<edge source='a' target='z'/>"), "line 2: a link names the node \"z\""),
        (&graphml("", "\n\n<edge source='a'/>"), "line 3: this <edge> has no \"target\""),
        (&graphml("", "\n<node id='a'>"), "line 2: expected \"</node>\", but found \"</graph>\""),
        ("<graphml>\n<graph>\n<node id='a'/>\n", "line 3: the file ends before the element \"graph\" is closed"),
        ("<graphml>\n<graph>\n<node id='", "line 3: the file ends before this tag is closed"),
        ("<!DOCTYPE html><html></html>", "line 1: this is a web page"),
    ]);
}

#[test]
fn nodes_keep_the_order_of_their_declarations() {
    let network =
        reading(&graphml("", "<edge source='c' target='a'/><node id='a'/><node id='b'/><node id='c'/>")).network;
    assert_eq!(network.nodes().map(|node| network.name(node)).collect::<String>(), "abc");
}

#[test]
fn gexf_files() {
    let gexf = |edges: &str| {
        format!(
            "<gexf><graph defaultedgetype='directed'><attributes class='edge'><attribute id='0' title='bw'/></attributes><nodes><node id='1' label='a'/><node id='2'/></nodes><edges>{edges}</edges></graph></gexf>"
        )
    };
    check(&[
        (&gexf("<edge source='1' target='2'/><edge source='2' target='1'/>"), "a-2"),
        (
            &gexf("<edge source='1' target='2' weight='3'/><edge source='2' target='1' type='undirected'/>"),
            "a-2:3 2-a:1",
        ),
        (
            &gexf("<edge source='1' target='2' weight='3'><attvalues><attvalue for='0' value='8'/></attvalues></edge>"),
            "a-2:8",
        ),
    ]);
}

#[test]
fn json_files() {
    check(&[
        (
            r#"{"links":[{"source":7,"target":"b","weight":2}],"nodes":[{"id":7},{"id":"b","label":"B\u00e9"}]}"#,
            "7-Bé:2",
        ),
        (
            r#"{"directed":true,"nodes":[{"id":0},{"id":1},{"id":2}],"edges":[{"source":0,"target":1},{"source":1,"target":0},{"source":1,"target":2}]}"#,
            "0-1 1-2",
        ),
        (
            r#"{"directed":false,"nodes":[{"id":0},{"id":1}],"edges":[{"source":0,"target":1},{"source":1,"target":0}]}"#,
            "0-1 1-0",
        ),
        (
            r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0},{"source":"b","target":"a"}]}"#,
            "b-a b-a",
        ),
        (r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}"#, "a-b"),
        (r#"{"nodes":[{"id":1,"name":"a"},{"id":0,"name":"b"}],"links":[{"source":0,"target":1}]}"#, "b-a"),
        (r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a","x":1},"target":{"id":"b"}}]}"#, "a-b"),
        (
            r#"{"nodes":[{"id":[0, 0]},{"id":[0,1]}],"links":[{"source":[0,0],"target":[0, 1],"bw":NaN,"c":-Infinity}]}"#,
            "(0,_0)-(0,_1)",
        ),
        (r#"{"directed":false,"multigraph":false,"links":[{"source":1,"target":2},{"source":2,"target":1}]}"#, "1-2"),
        (r#"{"graph":{"edges":[{"source":1,"target":2},{"source":2,"target":1},{"source":2,"target":3}]}}"#, "1-2 2-3"),
        (
            r#"{"options":{"type":"mixed"},"edges":[{"source":1,"target":2},{"source":2,"target":1},{"source":2,"target":1,"undirected":true}]}"#,
            "1-2 2-1",
        ),
        (
            r#"{"links":[{"source":1,"target":2,"capacity":Infinity},{"source":2,"target":3,"capacity":4}]}"#,
            "1-2:40 2-3:4",
        ),
        (r#"{"nodes":["a","b"],"edges":[["a","b",4]]}"#, "a-b:4"),
        (
            r#"{"directed":false,"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","weight":2}],[{"id":"a","weight":2}]]}"#,
            "a-b:2",
        ),
        (
            r#"{"graph":{"nodes":{"a":{"label":"A"},"b":{}},"edges":[{"source":"a","target":"b","metadata":{"speed":"1G"}}]}}"#,
            "A-b:1000000000",
        ),
        (
            r#"{"elements":{"nodes":[{"data":{"id":"1","name":"a"}},{"data":{"id":"2"}}],"edges":[{"data":{"source":"1","target":"2"}}]}}"#,
            "a-2",
        ),
        (r#"[{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]"#, "a-b"),
        (r#"[{"from":"a","to":"b","value":1}]"#, "a-b:1"),
        (r#"{"nodes":[{"name":"2"},{"name":"0"}],"links":[{"ends":[1,0],"bandwidth":5}]}"#, "0-2:5"),
        (
            "{\"nodes\":[{\"id\":\"a\"}],\n\"links\":[\n{\"source\":\"a\",\"target\":\"z\"}]}",
            "line 3: a link names the node \"z\"",
        ),
        ("{\"nodes\":[],\n\"links\":[{\"source\":1}]}", "line 2: this link has no \"target\""),
        ("{\"nodes\":[\n{\"id\":1},\n]}", "line 3: the JSON is not valid at column 1"),
        ("{\"nodes\":[\n{\"id\":1}", "line 2: the file ends before"),
        (r#"{"name":"a package"}"#, "line 1: this JSON has no \"nodes\""),
    ]);
}

#[test]
fn sndlib_xml() {
    let text = "<network><networkStructure><nodes coordinatesType='geographical'><node id='a'><coordinates><x>10</x><y>50</y></coordinates></node><node id='b'/></nodes>
        <links><link id='l'><source>a</source><target>b</target><preInstalledModule><capacity>9</capacity></preInstalledModule>
        <additionalModules><addModule><capacity>40</capacity></addModule></additionalModules></link></links></networkStructure>
        <demands><demand id='d'><source>b</source><target>a</target></demand></demands></network>";
    check(&[(text, "a-b:9")]);
    assert_eq!(places(text), [Some((10.0, 50.0)), None]);
    assert_eq!(reading(text).network.draft().coordinates, Coordinates::Geographic);
}

#[test]
fn a_node_drawn_above_the_origin_has_a_negative_y_whatever_the_format() {
    for text in [
        &graphml("", "<node id='a'><data key='x'>1</data><data key='y'>2</data></node>"),
        &graphml(
            "",
            "<node id='a'><data key='d'><y:ShapeNode><y:Geometry x='-4' y='-12' width='10' height='20'/></y:ShapeNode></data></node>",
        ),
        "<gexf><graph><nodes><node id='a'><viz:position x='1' y='2'/></node></nodes></graph></gexf>",
        "graph { a [pos=\"1,2!\"] }",
        "graph [ node [ id 1 graphics [ x 1 y -2 ] ] ]",
        "graph [ node [ id 1 pos 1 pos 2 ] ]",
        r#"{"nodes":[{"id":1,"x":1,"y":-2}]}"#,
        r#"{"nodes":[{"id":1,"pos":[1,2]}]}"#,
        r#"[{"data":{"id":1},"position":{"x":1,"y":-2}}]"#,
        "*Vertices 1\n1 a 1 -2 0.5",
    ] {
        assert_eq!(places(text), [Some((1.0, -2.0))], "{text}");
    }
}

#[test]
fn graph_onlines_older_files_name_the_ends_otherwise() {
    check(&[("<graphml><graph><node id='0'/><node id='1'/><edge vertex1='0' vertex2='1'/></graph></graphml>", "0-1")]);
}
