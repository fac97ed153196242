use std::sync::Arc;

use super::task::Task;
use super::*;
use crate::math::network::Point;
use crate::presentation::drawing::Detail;
use crate::presentation::drawing::{Scene, SceneSpec, Target};
use crate::presentation::playback::Run;
use crate::testing::{FIG_1, links, multigraphs, run};
use crate::{Algorithm, Failures};

fn origin(run: &Run) -> Arc<Vec<Point>> {
    Arc::new(vec![Point::default(); run.network.node_count()])
}

fn runs(count: u64) -> impl Iterator<Item = Arc<Run>> {
    multigraphs(count).flat_map(|(network, root)| {
        let network = Arc::new(network);
        Algorithm::all().filter_map(move |algorithm| Run::of(&network, root, algorithm).ok())
    })
}

#[test]
fn every_lesson_plays_to_its_end() {
    assert_eq!(Lesson::all().len() + 1, std::fs::read_dir("assets/lessons").unwrap().count(), "one is the glossary");
    for lesson in Lesson::all() {
        assert!(lesson.picture().is_some(), "{}", lesson.id);
        for index in 0..lesson.screen_count() {
            let place = format!("{}, screen {}", lesson.id, index + 1);
            let mut screen = lesson.screen(index).expect(&place);
            for term in screen.text.iter().flat_map(|text| glossary::terms(text)) {
                assert!(glossary::look_up(term).is_some(), "{place}: {term}");
            }
            assert!(!screen.exercise.is_solved(), "{place}");
            let mut presented = screen.exercise.clone();
            assert!(
                (0..99).any(|_| {
                    presented.advance();
                    presented.is_solved()
                }),
                "{place}"
            );
            screen.exercise.solve();
            assert!(screen.exercise.is_solved(), "{place}: {:?}", screen.exercise.feedback);
        }
    }
}

#[test]
fn the_course_path_speaks_of_no_voltages_and_old_links_find_their_screens() {
    for lesson in Lesson::on(Path::Course) {
        for mut screen in (0..lesson.screen_count()).filter_map(|index| lesson.screen(index)) {
            screen.exercise.solve();
            let said = format!("{:?} {} {:?}", screen.text, screen.exercise.ask, screen.exercise.feedback);
            assert!(!said.contains("voltage"), "{said}");
            assert!(
                screen.exercise.scene().legend(Detail::FULL).iter().all(|key| !key.label.contains("voltage")),
                "{said}"
            );
        }
    }
    let title =
        |id, screen| Lesson::locate(id, screen).and_then(|(lesson, screen)| lesson.screen(screen)).unwrap().title;
    assert_eq!(
        [title("ears", 1), title("ears", 5), title("voltages", 3)],
        ["Add a handle", "One-way streets", "Break the rule"]
    );
}

#[test]
fn lessons_take_their_numbers_from_the_core() {
    let text = "{ears} {cost:cost-e} {pairs-survived} {pairs-survived:cost-e} of {pairs}";
    assert_eq!(figures::fill(text, &run(FIG_1, "qop")).unwrap(), "9 17 214 203 of 231");
    assert_eq!(figures::fill("{no-such}", &run(FIG_1, "qop")), None);
}

#[test]
fn every_step_has_a_sentence_and_lights_one_line() {
    for run in runs(25) {
        for step in 0..=run.last() {
            let sentence = narrate(&SceneSpec { step, ..SceneSpec::of(&run, &origin(&run)) }.into());
            assert!(sentence.lead.ends_with('.') && sentence.rest.ends_with('.'), "{sentence:?}");
            let lit = pseudocode::lines(&run, run.trace.event(step)).iter().filter(|line| line.2).count();
            assert_eq!(
                lit,
                usize::from(step > 0 && step < run.last()),
                "{:?} {sentence:?}",
                run.algorithm.map(Algorithm::id)
            );
        }
    }
}

#[test]
fn an_ear_is_told_with_its_voltages() {
    let run = run(FIG_1, "qop");
    let sentence = narrate(&SceneSpec { step: run.ear_steps[4], ..SceneSpec::of(&run, &origin(&run)) }.into());
    assert_eq!(sentence.lead, "Ear 5 gets its colours: blue runs 6 – 7 – 8, and red 3 – 8 – 7.");
    assert!(
        sentence
            .rest
            .starts_with("Node 6 has the higher blue voltage (13 against 2), so blue enters from 6 and red from 3.")
    );
}

#[test]
fn a_verdict_tells_lost_from_cut_off() {
    let run = run(FIG_1, "cost-e");
    let told = |failed: &str| {
        let failures = Some(Failures::of_links(links(&run.network, failed)));
        verdict::survival(&Scene::from(SceneSpec { failures, ..SceneSpec::of(&run, &origin(&run)) })).rest
    };
    assert_eq!(told("1-2 2-3"), "With links 1 – 2 and 2 – 3 down, node 2 is cut off: no route at all is left.");
    assert!(told("9-10 10-11").contains("down, node 10 is lost: the network still connects it"));
    assert!(told("1-2 7-8 12-13 9-10").ends_with("any one more on the trees is fatal."));
}

#[test]
fn every_question_can_be_answered_and_comes_from_its_seed() {
    for (seed, run) in (0..).zip(runs(20)) {
        let questions = quiz::questions(&run, &origin(&run), seed);
        assert_eq!(questions, quiz::questions(&run, &origin(&run), seed));
        for mut question in questions {
            question.solve();
            assert!(question.is_solved(), "{} {:?}", question.ask, question.feedback);
        }
    }
}

#[test]
fn a_seed_keeps_its_questions() {
    let run = run(FIG_1, "qop");
    let expected = [
        "lowpoint of 2?",
        "lowpoint of 4?",
        "ear 1 be?",
        "Ear 3 is",
        "Ear 6 is",
        "ear 8 be?",
        "3 – 1 and 7 – 8",
        "1 – 5 and 10 – 8",
    ];
    let questions = quiz::questions(&run, &origin(&run), 1);
    assert_eq!(questions.len(), expected.len());
    for (question, expected) in questions.iter().zip(expected) {
        assert!(question.ask.contains(expected), "{}", question.ask);
    }
}

#[test]
fn a_right_answer_is_accepted_and_a_wrong_one_explained() {
    let run = run(FIG_1, "qop");
    let answer = |task: Task, step: usize, clicks: &str| {
        let mut exercise = Exercise::new(String::new(), task, SceneSpec { step, ..SceneSpec::of(&run, &origin(&run)) });
        clicks
            .split(' ')
            .for_each(|name| exercise.act(Action::Tap(Target::Node(run.network.node_named(name).unwrap()))));
        exercise.feedback.unwrap()
    };
    let (right, wrong) = (|text: &str| Feedback::Right(text.to_owned()), |text: &str| Feedback::Wrong(text.to_owned()));
    let found = |ear: usize| run.ear_steps[ear - 1] - 1;
    assert_eq!(
        answer(Task::NextEar, found(2) - 1, "3 6 5 1"),
        wrong(
            "3 – 6 – 5 – 1 is an ear, but the algorithm takes another. It takes an ear at the first back edge that leads to the trees."
        )
    );
    assert_eq!(answer(Task::NextEar, found(2) - 1, "3 7 3 4 1"), right("3 – 4 – 1 is the very ear that comes next."));
    assert_eq!(answer(Task::NextEar, found(2) - 1, "3 7"), wrong("No link joins 3 and 7. Start the ear again."));
    assert!(matches!(answer(Task::BlueEnd, found(2), "3"), Feedback::Right(_)), "the root can be either end");
    assert!(matches!(answer(Task::BlueEnd, found(5), "3"), Feedback::Wrong(_)));
    assert_eq!(
        answer(Task::Lowpoint("7".to_owned()), run.search_end, "5"),
        wrong("It can climb higher, to a D smaller than 5. Look at the back edges that leave 8.")
    );
    assert!(matches!(answer(Task::Lowpoint("7".to_owned()), run.search_end, "3"), Feedback::Right(_)));
}

#[test]
fn a_bridge_is_said_to_cut_nodes_off_before_the_trees_are_built() {
    let mut exercise = Lesson::by_id("search").unwrap().screen(3).unwrap().exercise;
    exercise.act(Action::Tap(Target::Link(links(&exercise.spec.network, "D-E")[0])));
    let told = "Yes. With link D – E down, nodes E, F and G are no longer served. Find 1 more.";
    assert_eq!(exercise.feedback, Some(Feedback::Progress(told.to_owned())));
}

#[test]
fn the_lesson_on_lengths_is_right_that_the_shortest_trees_are_one_ring() {
    let run = Lesson::by_id("lengths").unwrap().screen(0).unwrap().exercise.run();
    let bound = crate::math::algorithms::LengthBounds::of(&run.network, run.trees.root(), run.trees.protection());
    assert_eq!(run.trees.qop(), 1);
    assert!(crate::presentation::lengths::meets(run.trees.total_length(&run.network), bound.total), "{bound:?}");
}
