use super::csv::csv_text;
use super::*;
use crate::testing;

/// A triangle with a tail, and a node alone.
fn written(table: Table) -> String {
    let network = testing::network("a-b:10 b-c c-a c-d =x");
    let positions: Vec<Point> = (0..5).map(|index| Point::new(f64::from(index), 2.0)).collect();
    write(table, &network, &positions, Some(&testing::trees(&network, "qop")))
}

#[test]
fn csv_has_a_row_a_link_that_the_csv_crate_reads() {
    let text = written(Table::Csv);
    let mut reader = ::csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    let rows: Vec<String> = reader.records().map(|row| row.unwrap().iter().collect::<Vec<_>>().join("|")).collect();
    let expected = [
        "source|target|bandwidth|type|ear|blue|red|bridge",
        "a|b|10|undirected|1|forward||",
        "b|c||undirected|1|forward|backward|",
        "c|a||undirected|1||backward|",
        "c|d||undirected||forward|forward|true",
        "'=x|||||||",
    ];
    assert_eq!(rows, expected);
}

#[test]
fn graphml_and_dot_carry_the_trees() {
    let (graphml, dot) = (written(Table::GraphMl), written(Table::Dot));
    assert!(graphml.contains(
        r#"target="n3"><data key="blue">forward</data><data key="red">forward</data><data key="bridge">true"#
    ));
    assert!(
        graphml.contains(r#"<data key="y">-2</data><data key="cut_node">true</data><data key="node_ear">1</data>"#)
    );
    assert!(dot.contains(r#"n0 [label="a", pos="0,-2", root="true", blue_voltage="7", red_voltage="0"];"#), "{dot}");
    assert!(dot.contains(r#"n0 -- n1 [bandwidth="10", ear="1", blue="forward", color="blue"];"#), "{dot}");
}

#[test]
fn text_stays_text() {
    assert_eq!(xml_text("<a b=\"c\">'&\0\u{ffff}\n"), "&lt;a b=&quot;c&quot;&gt;&#39;&amp;&#10;");
    let cells = ["plain name", "=1+1", "@x", " -2", "'+", "\tx", "a,\"b\""].map(csv_text);
    assert_eq!(cells, ["plain name", "\"'=1+1\"", "\"'@x\"", "\"' -2\"", "\"''+\"", "\"'\tx\"", "\"a,\"\"b\"\"\""]);
}

#[test]
fn lengths_are_written_with_their_unit() {
    let mut draft = testing::network("a-b b-c").draft().clone();
    (draft.links[0].length, draft.length_attribute) = (Some(2.5), Some("Delay (ms)".to_owned()));
    let written = |table| write(table, &draft.clone().into(), &[], None);
    let rows = "source,target,bandwidth,type,length,length_unit\r\na,b,,undirected,2.5,ms\r\nb,c,,undirected,,\r\n";
    assert!(written(Table::Csv).ends_with(rows));
    assert!(written(Table::Dot).contains("n0 -- n1 [length=\"2.5\", length_unit=\"ms\"];\n  n1 -- n2;"));
    assert!(written(Table::GraphMl).contains(r#"<data key="length">2.5</data><data key="length_unit">ms</data>"#));
}
