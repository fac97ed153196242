//! `earmark ears`, run as a user would run it.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::{Value, json};

const K4: &str = "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n";
const BOWTIE: &str = "a b\nb c\nc a\nc d\nd e\ne c\n";

/// A file of its own for each call, since the tests run side by side.
fn file(content: impl AsRef<[u8]>) -> PathBuf {
    static COUNT: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(0);
    let number = COUNT.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("ears-{number}.txt"));
    std::fs::write(&path, content).unwrap();
    path
}

fn run(network: &Path, flags: &str, answer: Option<&[u8]>) -> Output {
    let check = answer.into_iter().flat_map(|answer| ["--check".into(), file(answer)]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_earmark"));
    command.arg("ears").arg(network).args(flags.split_whitespace()).args(check).output().unwrap()
}

#[track_caller]
fn result(network: &Path, flags: &str) -> Value {
    let output = run(network, &format!("{flags} --json"), None);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn k4_has_three_ears() {
    let result = result(&file(K4), "--st 1 4");
    let ears = json!([
        {"nodes": [0, 2, 1, 0], "links": [1, 3, 0]}, {"nodes": [0, 3, 2], "links": [2, 5]}, {"nodes": [1, 3], "links": [4]},
    ]);
    assert_eq!((&result["algorithm"], &result["ears"], &result["qop"]), (&json!("chains"), &ears, &json!(2)));
    assert_eq!(result["tails"], json!([1, 0, 0, 2, 1, 3]));
    assert_eq!((&result["st_numbering"], &result["obstacle"]), (&json!([1, 3, 2, 4]), &Value::Null));
    let summary = String::from_utf8(run(&file(K4), "--algorithm cost-e", None).stdout).unwrap();
    assert!(summary.contains("Ears in all          3\nBring a node (QoP)   1\n"), "{summary}");
}

#[test]
fn what_does_not_exist_gets_an_obstacle_and_status_0() {
    let blocked = result(&file(BOWTIE), "--st a b");
    assert_eq!(
        (&blocked["obstacle"], &blocked["st_numbering"]),
        (&json!({"kind": "cut-node", "nodes": [2]}), &Value::Null)
    );
    assert_eq!(result(&file(BOWTIE), "--st a e --algorithm odd-ears")["obstacle"], Value::Null);
    let even = result(&file(K4), "--algorithm odd-ears");
    assert_eq!((&even["obstacle"], &even["ears"]), (&json!({"kind": "barrier", "nodes": [0]}), &json!([])));
}

#[test]
fn a_wrong_call_names_its_cause() {
    for (flags, cause) in
        [("--st 1 1", "two different nodes"), ("--st 1 9", "9"), ("--check no-such-file", "no-such-file")]
    {
        let output = run(&file(K4), flags, None);
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{flags}");
    }
}

#[test]
fn a_teachers_script_gets_status_3_for_a_wrong_answer() {
    let check = |answer: &[u8]| {
        let output = run(&file(K4), "--json", Some(answer));
        (output.status.code().unwrap(), serde_json::from_slice::<Value>(&output.stdout).unwrap()["check"].take())
    };
    let (right, text) =
        ((0, json!({"right": true, "open": true, "problems": []})), "P0 = 1 2 3 1\r\nP1 = 1–4–3; P2 = 2 4");
    assert_eq!(check(text.as_bytes()), right);
    assert_eq!(check(&format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), right);
    assert_eq!(check(b"1 2 3 1; 1\x964\x963; 2 4"), right);
    let (status, wrong) = check(b"1 2 3 1; 2 4; 1 4 3");
    assert_eq!((status, &wrong["right"], &wrong["problems"][0]["ear"]), (3, &json!(false), &json!(1)));
}
