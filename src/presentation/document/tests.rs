use std::sync::Arc;

use super::*;
use crate::files::formats::{Limits, edge_text};
use crate::math::network::{LinkId, Random};
use crate::presentation::drawing::{Paint, Target, View};
use crate::presentation::playback::Run;
use crate::{Failures, Survival};

fn fig_1() -> Document {
    gallery::open("paper-fig1").unwrap()
}

fn text(document: &Document) -> String {
    let network = &document.network;
    network.links().map(|link| network.link_name(link).replace(" – ", "-")).collect::<Vec<_>>().join(" ")
}

/// A session with nothing at its default. The fixtures hold it.
fn busy() -> Session {
    let network = crate::testing::network("Zürich-<b>:2.5 <b>-東京:10 東京-Zürich 東京-Zürich:1 alone");
    let positions = (0..4).map(|index| Point::new(f64::from(index) * 100.5, f64::from(index % 2) * -80.0)).collect();
    let mut document = Document {
        about: "About".to_owned(),
        credit: "Credit".to_owned(),
        ..Document::new("Fixture", network, positions)
    };
    (document.root, document.algorithm) = (Some(NodeId::new(2)), Algorithm::by_id("band-v").unwrap());
    document.own = Arc::new(Run::of(&document.network, NodeId::new(2), document.algorithm).unwrap().ears_as_own(1));
    document.uses_own = true;
    let view_state = ViewState {
        mode: Mode::Fail,
        step: 3,
        view: View::Voltage,
        paint: Paint::Ears,
        failures: Failures { links: [LinkId::new(3)].into(), nodes: [NodeId::new(1)].into() },
        survival: Survival::EndToEnd,
        versus: Algorithm::by_id("cost-e"),
        learn_route: LearnRoute::Predict { seed: 7 },
        display_mode: DisplayMode::Present,
        ..ViewState::default()
    };
    Session { document, view_state }
}

#[test]
fn a_session_survives_each_saved_form() {
    let session = busy();
    assert_eq!(saved::read(&saved::write(&session), Limits::PAGE).unwrap(), session);
    assert_eq!(link::read(&link::whole(&session).unwrap(), &fig_1().into()).unwrap(), session);
    let record = autosave::Record::of(&session, 1, 2, 0.0);
    assert_eq!(autosave::Record::read(2, &record.write()).as_ref(), Some(&record));
    assert_eq!(record.session().unwrap(), session);
}

#[test]
fn version_1_still_opens_whole() {
    let fixture = |name: &str| {
        std::fs::read_to_string(format!("{}/tests/fixtures/v1/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    assert_eq!(saved::read(&fixture("file.json"), Limits::PAGE).unwrap(), busy());
    assert_eq!(link::read(fixture("link.txt").trim(), &fig_1().into()).unwrap(), busy());
    let record = autosave::Record::read(1, &fixture("autosave.txt")).unwrap();
    assert_eq!((record.session().unwrap(), record.summary.title.as_str()), (busy(), "Fixture"));
}

#[test]
fn autosaves_are_the_same_work_only_if_the_documents_are() {
    let digest = |session: &Session| autosave::Record::of(session, 1, 1, 1.0).summary.digest;
    let (session, mut moved) = (busy(), busy());
    moved.document = moved.document.edited(Edit::Move(vec![NodeId::new(0)], Point::new(1.0, 0.0))).unwrap();
    assert_eq!(digest(&session), digest(&session.document.clone().into()));
    assert_ne!(digest(&session), digest(&moved));
}

#[test]
fn a_link_cut_anywhere_says_so() {
    let (whole, current) = (link::whole(&busy()).unwrap(), fig_1().into());
    for length in 1..whole.len() {
        assert_eq!(link::read(&whole[..length], &current), Err(OpenError::CutShort), "{length}");
    }
}

#[test]
fn a_short_link_reads_and_writes_alike() {
    let read = |fragment| link::read(fragment, &fig_1().into());
    let session = read("#sample=paper-fig1&algorithm=cost-e&root=5").unwrap();
    assert_eq!((session.document.algorithm.id(), session.document.root), ("cost-e", Some(NodeId::new(4))));
    assert_eq!(link::short(&session).unwrap(), "sample=paper-fig1&root=5&algorithm=cost-e");
    assert_eq!(read("lesson=ears&screen=2").unwrap().view_state.mode, Mode::Learn);
    assert_eq!(read("sample=paper-fig1&root=99").unwrap_err().to_string(), "there is no node called “99”");
}

#[test]
fn a_mangled_file_is_refused_or_opens_sound() {
    let (original, mut random) = (saved::write(&busy()).into_bytes(), Random::new(1));
    let mut opened = 0;
    for _ in 0..3000 {
        let mut bytes = original.clone();
        bytes[random.below(original.len())] = random.pick(b"0123456789-\",[]{}e").unwrap();
        let Ok(Session { document, .. }) = saved::read(&String::from_utf8_lossy(&bytes), Limits::PAGE) else {
            continue;
        };
        let run = document.own.run(&document.network, document.root.unwrap(), None);
        assert!(run.trees.qop() <= 1 && document.positions.len() == document.network.node_count());
        opened += 1;
    }
    assert!(opened > 100);
    assert_eq!(saved::read(r#"{"earmark": 2, "nodes": 5}"#, Limits::PAGE), Err(OpenError::Newer(2)));
}

#[test]
fn the_gallery_holds_every_file_and_the_papers_figures() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/networks")).unwrap();
    assert_eq!(
        gallery::all().len(),
        files.filter(|file| file.as_ref().unwrap().path().extension().is_some_and(|end| end == "json")).count()
    );
    assert!(gallery::all().iter().all(|sample| !sample.document.about.is_empty()));
    assert_eq!(text(&fig_1()), crate::testing::FIG_1);
    assert_eq!(text(&gallery::open("paper-fig2").unwrap()), crate::testing::FIG_2);
}

#[test]
fn gestures_draw_move_and_erase() {
    let (mut document, mut editor) = (Document::blank(), Editor::default());
    let spot = |x: f64, node: Option<usize>| Spot {
        at: Point::new(x, 0.0),
        target: node.map(|node| Target::Node(NodeId::new(node))),
        extends: false,
    };
    let drag = |editor: &mut Editor, document: &Document, from, to| {
        assert!(editor.grab(from));
        editor.drag(to);
        document.edited(editor.release(document).unwrap()).unwrap()
    };
    document = document.edited(editor.tap(spot(0.0, None)).unwrap()).unwrap();
    document = drag(&mut editor, &document, spot(0.0, Some(0)), spot(100.0, None));
    document = drag(&mut editor, &document, spot(100.0, Some(1)), spot(200.0, None));
    document = drag(&mut editor, &document, spot(200.0, Some(2)), spot(0.0, Some(0)));
    assert_eq!(text(&document), "1-2 2-3 3-1");

    assert!(editor.grab(spot(0.0, Some(0))) && editor.abort());
    assert_eq!(editor.release(&document), None);
    assert_eq!(editor.tap(spot(100.0, Some(1))), None);
    document = drag(&mut editor, &document, spot(100.0, Some(1)), spot(130.0, None));
    assert_eq!(document.positions[1], Point::new(130.0, 0.0));

    editor.tool = Tool::Erase;
    document = document.edited(editor.tap(spot(0.0, Some(0))).unwrap()).unwrap();
    assert_eq!(
        (text(&document), document.root, document.positions[0].x),
        ("2-3".to_owned(), Some(NodeId::new(0)), 130.0)
    );
}

#[test]
fn retyping_keeps_places_and_the_root() {
    let before = fig_1();
    let retyped = |text: &str| before.edited(Edit::Retype(edge_text::read(text, Limits::PAGE).unwrap())).unwrap();
    let fewer = retyped("5 4\n4 1");
    assert_eq!(
        (&fewer.positions[..], fewer.root),
        (&[4, 3, 0].map(|node| before.positions[node])[..], Some(NodeId::new(2)))
    );
    let renamed = retyped(&edge_text::write(&before.network).replace("13", "13x"));
    assert_eq!(renamed.positions, before.positions);
    assert!(before.edited(Edit::Rename(NodeId::new(0), " 2 ".to_owned())).is_err());
}
