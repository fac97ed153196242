//! Which attribute is the bandwidth, and which the length.

use super::*;

fn lengths(reading: &Reading) -> String {
    let network = &reading.network;
    let shown = |link| network.stated_length(link).map_or("-".to_owned(), |length| length.to_string());
    let name = network.draft().length_attribute.clone().unwrap_or_default();
    format!("{name}: {}", network.links().map(shown).collect::<Vec<_>>().join(" "))
}

fn with_length(text: &str, name: &str) -> Result<Reading, ReadError> {
    guessing(text, Guesses { length: Some(name.to_owned()), ..Guesses::default() })
}

#[test]
fn the_length_is_the_first_of_the_usual_attributes_in_any_unit() {
    for (text, expected) in [
        ("from,to,delay,KM,cost\na,b,1,2,3\nb,c,4,,6", "KM: 2 -"),
        ("from,to,Latency (ms)\na,b,0\nb,c,2.5", "Latency (ms): 0 2.5"),
        ("from,to,cost,distanceMiles\na,b,1,\"1,204\"", "distanceMiles: 1204"),
        ("from,to,length\na,b,2 km\nb,c,500m\nc,d,3", "length (km): 2 0.5 3"),
        ("from,to,length_unit,length\na,b,m,3\nb,c,km,2", "length (m): 3 2000"),
        ("graph { edge [delay=\"5ms\"] a -- b; b -- c [delay=\"1 s\"] }", "delay (ms): 5 1000"),
        (r#"[{"from":1,"to":2,"igp_metric":10}]"#, "igp_metric: 10"),
        ("digraph { a -> b [dist=3]; b -> a [dist=2] }", "dist: 2"),
        ("a b 5\nb c 6", ": - -"),
        ("from,to,weight\na,b,5", ": -"),
    ] {
        assert_eq!(lengths(&reading(text)), expected, "{text}");
    }
}

#[test]
fn the_user_can_pick_the_length() {
    let weighted = with_length("from,to,weight,km\na,b,5,9", "Weight").unwrap();
    assert_eq!((lengths(&weighted).as_str(), spelled(&weighted.network).as_str()), ("weight: 5", "a-b"));
    assert_eq!(lengths(&with_length("a b 5", "3").unwrap()), "column 3: 5");
    assert_eq!(lengths(&with_length("from,to,km\na,b,5", "").unwrap()), ": -");
    assert!(with_length("a b 5", "km").unwrap_err().to_string().contains("try \"column 3\""));
}

#[test]
fn a_faulty_length_is_named_and_refused_only_if_it_was_asked_for() {
    for (value, why) in [("-3", "is negative"), ("far", "is not a number"), ("1e200", "is too great")] {
        let text = format!("from,to,km\na,b,1\nb,c,{value}");
        let fault = format!("\"{value}\" under \"km\" {why}");
        let read = reading(&text);
        assert_eq!(lengths(&read), "km: 1 -");
        assert!(read.notices[1].starts_with(&format!("Left out 1 length: on line 3, {fault}")), "{:?}", read.notices);
        let error = with_length(&text, "km").unwrap_err();
        assert!(error.line() == Some(3) && error.to_string().ends_with(&fault), "{error}");
    }
}

#[test]
fn a_name_that_speaks_of_a_bandwidth_wins_over_a_weight() {
    check(&[
        ("from,to,weight,Link Speed\na,b,1,10GE", "a-b:10000000000"),
        ("from,to,weight,link_capacity\na,b,1,2", "a-b:2"),
        ("from,to,weight,Gbps\na,b,1,2", "a-b:2"),
        ("from,to,km,speed_kph,bandwidth_used\na,b,1,2,3", "a-b"),
        ("from,to,IGP metric\na,b,1", "a-b"),
        ("from,to,capacity\na,b,inf\nb,c,40", "a-b:400 b-c:40"),
    ]);
}

#[test]
fn a_notice_always_names_the_bandwidth_and_the_length() {
    assert_eq!(
        reading("from,to,bandwidth,km\na,b,1,2").notices,
        [
            "Took \"bandwidth\" as the bandwidth (--bandwidth changes this).",
            "Took \"km\" as the length (--length changes this)."
        ]
    );
    let notices = reading("a b 1").notices;
    assert_eq!(crate::files::formats::without_flags(&notices[0]), "Took column 3 as the bandwidth.");
}

#[test]
fn notices_name_another_length_and_links_that_are_not_in_service() {
    let notices = reading("from,to,km,OSPF Cost,Status\na,b,1,2,Connected\nb,c,1,2,Planned").notices;
    assert!(notices[1].starts_with("Left out \"OSPF Cost\", which could be the length instead"), "{notices:?}");
    assert_eq!(
        notices[2],
        "Kept 1 link that may not be in service, with a status such as \"Planned\" under \"Status\"."
    );
}
