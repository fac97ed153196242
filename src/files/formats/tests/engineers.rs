//! The files that network engineers hold.

use super::*;

#[test]
fn cabling_tables_with_any_likely_headings() {
    check(&[
        (
            "Type,Node,Node Interface,Peer Type,Peer Node,Peer Interface\nleaf,l1,Et1,spine,s1,Et1\nleaf,l2,Et1,spine,s1,Et2",
            "l1-s1 l2-s1",
        ),
        ("A Site,A Device,A Port,Z Site,Z Device,Z Port\nx,a,1,y,b,1\ny,b,2,y,c,1", "a-b b-c"),
        (
            "Cable ID;From Rack;From Device;From Port;To Rack;To Device;To Port;Speed\n7;r1;a;1;r2;b;1;10GE",
            "a-b:10000000000",
        ),
        ("Leaf,Leaf Port,Spine,Spine Port\nleaf1,e1,spine1,e1\nleaf2,e1,spine1,e2", "leaf1-spine1 leaf2-spine1"),
        ("Device,Port,Device,Port\na,1,b,1\nb,1,a,1\nb,2,c,1", "a-b b-c"),
        ("ID,Label,Device A,Termination A,Device B,Termination B\n1,,a,eth0,b,eth0", "a-b"),
        ("srcnode,srcif,dstnode,dstif\na,1,b,2", "a-b"),
        ("Switch,Port,Server,NIC\ns1,1,h1,0\ns2,1,h1,1", "s1-h1 s2-h1"),
        ("Hostname,Interface,Connected Device,Connected Port\na,1,b,1\nb,1,a,1", "a-b"),
        ("LINK,A,B,capacity\n0,1,2,10\n1,2,3,40", "1-2:10 2-3:40"),
        ("a,eth1,b,eth1\nb,eth2,c,eth1\nc,eth1,b,eth2", "a-b b-c"),
        ("a Gi0/1 b Gi0/1\nb Gi0/2 c Gi0/1", "a-b b-c"),
        ("# src dst delay_ms capacity\na b 2 100", "a-b:100"),
        ("id,u,v\n1,sw-1,sw-2\n2,sw-1,sw-3", "sw-1-sw-2 sw-1-sw-3"),
        (
            "Local Device  Local Port  Remote Device  Remote Port\nNew York      Gi 0/1      b              Gi 0/2",
            "New_York-b",
        ),
        ("Source Node Target Node Cost\na b 5", "line 1: the header has more words than the rows have cells"),
        ("from,to,bw\n-,-,Gb/s\na,b,1", "a-b:1"),
        ("StartDevice,StartPort,EndDevice,EndPort,BandWidth\na,e0,f,e1,40", "a-f:40"),
        ("Interface,Remote_Interface\na[Gi0/0],b[Gi0/1]\nb[Gi0/1],a[Gi0/0]\nb[Gi0/2],c[Gi0/1]", "a-b b-c"),
        ("name,object,remote_object\nx,a,b\ny,b,a\nz,b,c", "a-b b-c"),
        ("a b 10 Mbps 5ms\nb c 1 Gbps 2ms", "a-b:10000000 b-c:1000000000"),
        ("link a b\nlink b c", "a-b b-c"),
        ("nodes\na\nb\nz\nLinks:\na b", "a-b z"),
        ("Oslo,59.9,10.7\nBergen,60.4,5.3\nRome,41.9,12.5", "line 1: this does not look like a list of links"),
        ("1|2|0\n2|3|-1", "1-2 2-3"),
        ("from,to\n#1 Main St,b\nb,%c d\n%c d,#1 Main St", "#1_Main_St-b b-%c_d %c_d-#1_Main_St"),
        (
            "termination_a_type,termination_a_id,termination_b_type,termination_b_id\nx,1,x,2",
            "line 1: no column names the devices",
        ),
        ("Local Port,Remote Port\neth1,eth2", "line 1: no column names the devices"),
        ("target,bandwidth\na,1\nb,2", "line 1: a link has two ends, but only one column names nodes"),
        (
            "hostname,platform,serial\na,eos,x1\nb,ios,x2",
            "line 1: a link has two ends, but only one column names nodes",
        ),
    ]);
}

#[test]
fn a_cable_listed_from_both_ends_is_one_link() {
    check(&[
        (
            "hostname,local_interface,neighbor,neighbor_interface\na,Gi0/1,b,GigabitEthernet0/2\nb,Gi0/2,a,GigabitEthernet0/1\nb,Gi0/9,p,1",
            "a-b b-p",
        ),
        ("Local Device,Local Port,Remote Device,Remote Port\na,e1,b,e1\na,e2,b,e2\nb,e1,a,e1\nb,e2,a,e2", "a-b a-b"),
        ("Local Device,Local Port,Remote Device,Remote Port\na,e1,b,e1\nb,e2,a,e2", "a-b b-a"),
        ("device,port,neighbor,neighbor port\na,e1,b,00:1c:73:00:00:01\nb,e1,a,00:1c:73:00:00:02\nb,e2,c,x", "a-b b-c"),
        ("device,neighbor\na,B.example.net\nb,a.example.net\nb,c\nc,", "a-b b-c"),
        ("device,port,peer\na,e1,b\nb,e1,a\nb,e2,\nb,e3,c", "a-b b-c"),
        ("a:eth1 b:eth1\nb:eth1 a:eth1\nb:eth2 c:eth1", "a-b b-c"),
        ("A,B,speed\nr1 Gi0/1,r2 Gi0/1,1G\nr2 Gi0/2,r3 Gi0/1,1G", "r1-r2:1000000000 r2-r3:1000000000"),
        ("a:1 -- b:1\nb:2 -- c:1", "a-b b-c"),
        ("h1-eth0<->s1-eth1 (OK OK)\nh2-eth0<->s1-eth2 (OK OK)", "h1-s1 h2-s1"),
        ("as:1 as:2\nas:2 as:3", "as:1-as:2 as:2-as:3"),
    ]);
}

#[test]
fn tools_json_follows_one_rule() {
    check(&[
        (
            r#"{"topology":{"nodes":[{"node_id":"x","name":"a"},{"node_id":"y","name":"b"}],"links":[{"nodes":[{"node_id":"x","port_number":0},{"node_id":"y","port_number":0}]}]}}"#,
            "a-b",
        ),
        (
            r#"{"nodes":{"a":{},"b":{}},"links":[{"a":{"node":"a","interface":"e1"},"z":{"node":"b","interface":"e1"}}]}"#,
            "a-b",
        ),
        (
            r#"{"switches":[{"opts":{"hostname":"a"}}],"hosts":[{"opts":{"hostname":"b"}}],"links":[{"src":"a","dest":"b","opts":{"bw":5}}]}"#,
            "a-b:5",
        ),
        (r#"{"hosts":{"h1":{}},"switches":{"s1":{}},"links":[["h1","s1-p1"]]}"#, "h1-s1"),
        (
            r#"{"x:networks":{"network":[{"network-id":"n","node":[{"node-id":"a"},{"node-id":"b"}],"y:link":[{"source":{"source-node":"a"},"destination":{"dest-node":"b"}}]}]}}"#,
            "a-b",
        ),
        (
            r#"{"links":[{"src":{"port":"1","device":"of:1"},"dst":{"port":"2","device":"of:2"}},{"src":{"port":"2","device":"of:2"},"dst":{"port":"1","device":"of:1"}}]}"#,
            "of:1-of:2",
        ),
        (r#"[{"src-switch":"a","src-port":1,"dst-switch":"b","dst-port":2}]"#, "a-b"),
        (
            r#"{"count":1,"results":[{"id":5,"a_terminations":[{"object":{"id":7,"device":{"id":1,"url":"u","name":"a"},"name":"e1"}}],"b_terminations":[{"object":{"id":8,"device":{"id":2,"url":"u","name":"b"},"name":"e1"}}]}]}"#,
            "a-b",
        ),
        (r#"{"links":{"self":"/x"},"data":[{"local_device":"a","remote_device":"b"}]}"#, "a-b"),
        (r#"{"nodes":[{"id":"a","neighbors":["b"]},{"id":"b","neighbors":["a"]}]}"#, "a-b"),
        ("{\"from\":\"a\",\"to\":\"b\"}\n{\"from\":\"b\",\"to\":\"c\"}", "a-b b-c"),
        ("// lab\n{\"nodes\":[{\"id\":\"a\"},{\"id\":\"b\"}],\"links\":[{\"source\":\"a\",\"target\":\"b\"}]}", "a-b"),
        (r#"{"type":"FeatureCollection","features":[]}"#, "line 1: this is GeoJSON"),
        (r#"{"elements":[{"uid":"a"}],"connections":[]}"#, "line 1: this is a GNPy network"),
    ]);
}

#[test]
fn containerlab_and_netlab() {
    check(&[
        (
            "name: x\ntopology:\n  nodes:\n    a:\n    b: {kind: linux}\n  links:\n    - endpoints: [\"a:e1-1\", \"b:eth1\"]\n    - endpoints: [b:eth2, a:e1-2]",
            "a-b b-a",
        ),
        (
            "topology:\n  nodes: {a: , b: }\n  links:\n    - endpoints:\n        - node: a\n          interface: e1\n        - node: b\n          interface: e1\n    - endpoints: [a:e2, \"host:x\"]",
            "a-b",
        ),
        ("---\nnodes: [r-1, r-2, r3]\nlinks:\n- r-1-r-2\n- r3:\n  r-1:\n  bandwidth: 5", "r-1-r-2 r3-r-1:5"),
        (
            "topology:\n  nodes:\n    a:\n  links:\n    - endpoints: [a:e1, z:e1]",
            "line 5: a link names the node \"z:e1\"",
        ),
        ("topology:\n  links: [\n", "line 2: the YAML is not valid"),
    ]);
}

#[test]
fn repetita_files() {
    check(&[
        (
            "NODES 2\nlabel x y\na 0 0\nb 1 1\n\nEDGES 2\nlabel src dest weight bw delay\ne0 0 1 10 40 3\ne1 1 0 10 40 3",
            "a-b:40",
        ),
        ("NODES 1\nlabel x y\na 0 0\nEDGES 1\nlabel src dest\ne0 0 1", "line 6: expected a label, and two positions"),
        ("NODES 2\nlabel x y\na 0 0", "line 3: the file ends before"),
    ]);
}

#[test]
fn draw_io_diagrams_plain_and_packed() {
    use base64::Engine;
    let model = r#"<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
        <mxCell id="t" value="Title" style="text;html=1" vertex="1" parent="1"/>
        <mxCell id="e" edge="1" source="x" target="y" parent="1"/><mxCell id="l" value="10G" vertex="1" parent="e"/>
        <mxCell id="x" value="&lt;b&gt;Core&lt;/b&gt;&lt;br&gt;1" vertex="1" parent="1"/>
        <object id="y" label="b"><mxCell vertex="1" parent="1"/></object>
        <mxCell id="f" edge="1" source="x" parent="1"/></root></mxGraphModel>"#;
    let encoded: String = model.bytes().map(|byte| format!("%{byte:02X}")).collect();
    let packed =
        base64::engine::general_purpose::STANDARD.encode(miniz_oxide::deflate::compress_to_vec(encoded.as_bytes(), 6));
    for page in [model, &packed] {
        let read = reading(&format!("<mxfile><diagram>{page}</diagram><diagram>{model}</diagram></mxfile>"));
        assert_eq!(spelled(&read.network), "Core_1-b:10000000000");
        assert!(["several pages", "1 shape", "1 connector"].iter().all(|what| read.notices.concat().contains(what)));
    }
}
#[test]
fn a_header_may_have_two_rows_or_any_language() {
    check(&[
        ("From,,,To,,\nRack,Device,Port,Rack,Device,Port\nK1,a,1,K2,b,1\nK2,b,2,K2,c,1", "a-b b-c"),
        ("No,Side A,,Side Z,,Speed\nNo,Host,Port,Host,Port,\n1,a,1,b,1,5\n2,b,1,a,1,5", "a-b:5"),
        ("Laite A;Port A;Laite B;Port B\na;1;b;1\nb;2;c;1", "a-b b-c"),
        ("機器,ポート,接続先,接続先ポート\na,Gi0/1,b,Gi0/1\nb,Gi0/2,c,Gi0/1", "a-b b-c"),
        ("subject,predicate,object\nash,feeds,elm\nelm,feeds,oak", "ash-elm elm-oak"),
        ("#Fields:StartDevice,StartDeviceRoom,EndDevice,EndDeviceRoom\na,,b,", "a-b"),
        ("x,y,source,target\na,b,,\nb,c,,", "line 1: the columns \"source\" and \"target\" are empty"),
    ]);
}

#[test]
fn tables_of_neighbours_in_the_routers_own_words() {
    check(&[
        (
            "Switch,Device ID,Local Interface,Platform,Port ID\na,b,Gi 1,x,Gi 2\nb,a,Gi 2,x,Gi 1\nb,c,Gi 3,x,Gi 1",
            "a-b b-c",
        ),
        ("Host,Local Port,Chassis ID,Port ID,System Name\na,1,0:2,1,b\nb,1,0:1,1,a\nb,2,0:3,1,c", "a-b b-c"),
        ("sysName,ifName,lldpRemSysName,lldpRemPortId\na,Et1,b,Ethernet2\nb,Et2,a,Ethernet1", "a-b"),
        ("host,local_port,destination_host,remote_port\nash,1,elm.lab,2\nelm,2,ASH.lab,1", "ash-elm"),
        ("host,neighbor\nash.lab,elm\nelm.lab,ash", "ash.lab-elm.lab"),
        ("host,neighbor\nash.north,ash.south\nash.south,ash", "ash.north-ash.south ash.south-ash"),
        (
            "Switch,Port,Peer,Peer Port\na,1,b,1\n,2,c,1\n,3,-,-\nb,2,N/A,N/A\nspare,1,c,2\nc,2,spare,1",
            "a-b a-c spare-c",
        ),
    ]);
}

#[test]
fn ports_wherever_they_stand() {
    check(&[
        ("Device,Interface,Connected To\na,Gi0/1,b Gi0/2\nb,Gi0/2,a Gi0/1\nb,Gi0/3,c Gi0/1", "a-b b-c"),
        ("Device,Port,Port,Device\na,1,2,b\nb,2,1,a", "a-b"),
        ("a eth1 --- eth2 b\nb eth3 --- eth1 c", "a-b b-c"),
        ("a 1 b 1\na 2 c 1\nb 1 a 1", "a-b a-c"),
        ("Hub 1 Site 2\nHub 1 Site 3\nSite 2 Hub 2", "line 1: expected two names"),
        ("termination_a_device,termination_a_name,termination_b_device,termination_b_name\na,x,b,y\nb,y,a,x", "a-b"),
    ]);
}

#[test]
fn an_icon_is_named_by_the_caption_in_its_group() {
    let cells = "<mxCell id='g' style='group' vertex='1'/><mxCell id='i' vertex='1' parent='g'/>\
        <mxCell id='t' value='a' style='text' vertex='1' parent='g'/><mxCell id='j' value='b' vertex='1'/>\
        <mxCell edge='1' source='i' target='j'/>";
    check(&[(&format!("<mxGraphModel><root>{cells}</root></mxGraphModel>"), "a-b")]);
}

#[test]
fn rows_and_columns_that_are_not_what_they_seem() {
    check(&[
        ("From,From Port,To,To Port\nCore links,,,\na,1,b,1", "a-b"),
        ("| from | to |\n| a | b |\n1 rows in set (0.00 sec)", "a-b"),
        ("local_device_id,local_host,remote_host,remote_device_id\n7,a,b,0\n7,a,c,0", "a-b a-c"),
    ]);
    for (text, hint) in [
        ("source,target\na,b\n\nname,role\na,core", "another table"),
        ("0 1 2 90\n1 2 3 80\n2 3 1 70\n3 1 4 60", "--ends 2 3"),
    ] {
        let read = reading(text);
        assert!(read.is_doubtful && read.notices[0].contains(hint), "{:?}", read.notices);
    }
}

#[test]
fn a_spreadsheet_may_keep_a_routers_headings() {
    check(&[
        ("Switch,Device ID,Local Intrfce,Port ID\na,b,Gi0/1,Gi0/2\nb,a,Gi0/2,Gi0/1\nb,c,Gi0/3,Gi0/1", "a-b b-c"),
        ("Local Device\tLocal Intf \tDevice ID\tPort ID\na\tGi0/1\tb\tGi0/2\nb\tGi0/2\ta\tGi0/1", "a-b"),
        ("Device ID   Local Intrfce   Port ID\nb           Gi0/1           Gi0/2", "line 1: this is the output of a"),
        ("Device ID,Local Intrfce,Port ID\nb,Gi0/1,Gi0/2\nc,Gi0/2,Gi0/2", "line 1: "),
    ]);
}

#[test]
fn spare_rows_of_a_cabling_sheet_are_skipped_with_a_notice() {
    let sheet = "Cable,From,From Port,To,To Port,Colour\n1,a,e1,b,e1,red\n";
    check(&[
        (&format!("{sheet}Rack 2,,,,,\n2,b,e2,c,e1,red\n3,,,,,\n4,,,,,"), "a-b b-c"),
        (&format!("{sheet}2,,,,e1,red"), "line 3: expected the names"),
    ]);
    let notices = reading(&format!("{sheet}2,,,,,")).notices;
    assert!(notices.iter().any(|notice| notice.to_string().starts_with("Skipped the rows that name no link")));
}
