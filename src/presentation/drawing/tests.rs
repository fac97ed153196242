use std::sync::Arc;

use super::*;
use crate::Algorithm;
use crate::math::network::{Network, Point, Rect, generate};
use crate::presentation::document::{Named, gallery};
use crate::presentation::layout;
use crate::presentation::playback::Run;
use crate::testing::{FIG_1, multigraphs, run};

fn spec(run: &Arc<Run>) -> SceneSpec {
    SceneSpec::of(run, &Arc::new(layout::initial(&run.network)))
}

fn screen_layout(scene: &Scene) -> ScreenLayout {
    lettered(scene, Lettering::Usual)
}

fn lettered(scene: &Scene, lettering: Lettering) -> ScreenLayout {
    let (arrangement, size) = (Arrangement::of(scene), Point::new(960.0, 540.0));
    ScreenLayout::new(scene, &arrangement, arrangement.fit(&scene.spec.network, size), size, lettering)
}

fn text_area(shape: Shape) -> Rect {
    let Shape::Text(text) = shape else { panic!("a label is text") };
    let whole: String = text.spans.iter().map(|span| span.1.as_str()).collect();
    let size = Point::new(text_width(&whole, text.size), text.size);
    let centre = text.at + Point::new([0.5, 0.0, -0.5][text.anchor as usize] * size.x, 0.0);
    Rect::centred(centre, size * 0.9)
}

fn are_apart(areas: &[Rect]) -> bool {
    areas.iter().enumerate().all(|(index, a)| areas[..index].iter().all(|b| !a.overlaps(*b)))
}

#[test]
fn a_step_changes_only_the_links_that_it_is_about() {
    let run = run(FIG_1, "qop");
    let at = |step| Scene::from(SceneSpec { step, ..spec(&run) }).links;
    let changed = |step: usize| at(step).iter().zip(at(step - 1)).filter(|(now, before)| *now != before).count();
    assert_eq!([changed(2), changed(run.ear_steps[4] - 1), changed(run.ear_steps[4])], [1, 0, 3]);
}

#[test]
fn the_legend_shows_just_what_is_on_screen() {
    let run = run(FIG_1, "qop");
    let keys = |step| {
        Scene::from(SceneSpec { step, ..spec(&run) })
            .legend(Detail::FULL)
            .iter()
            .map(|key| key.label)
            .collect::<Vec<_>>()
    };
    assert_eq!(keys(0), ["root"]);
    assert_eq!(keys(usize::MAX), ["blue tree", "red tree", "root", "cut node", "voltages"]);
}

#[test]
fn an_annotated_key_takes_the_place_of_one_with_the_same_words() {
    let mut spec = spec(&run(FIG_1, "qop"));
    Arc::make_mut(&mut spec.annotations).nodes(Role::Wrong, [crate::NodeId(0)]).explain_nodes(Role::Wrong, "cut node");
    assert_eq!(Scene::from(spec).legend(Detail::FULL).iter().filter(|key| key.label == "cut node").count(), 1);
}

#[test]
fn every_sample_has_labels_that_do_not_overlap_and_links_that_can_be_hit() {
    for gallery::Sample { id, document, .. } in gallery::all() {
        let run = Run::of(&document.network, document.root.unwrap(), Algorithm::standard()).unwrap();
        let scene = Scene::from(SceneSpec::of(&run, &document.positions));
        let screen_layout = screen_layout(&scene);
        let areas: Vec<Rect> = screen_layout
            .nodes
            .iter()
            .flat_map(|&node| screen_layout.label_shapes(node, scene.nodes[node.index()]))
            .filter(|shape| matches!(shape, Shape::Text(_)))
            .map(text_area)
            .collect();
        let is_named =
            |&&node: &&crate::NodeId| screen_layout.inside_size.is_some() || screen_layout.labels.name(node).is_some();
        assert!(screen_layout.nodes.iter().filter(is_named).count() >= screen_layout.nodes.len() * 9 / 10, "{id}");
        assert!(are_apart(&areas), "{id}");
        for &link in &screen_layout.links {
            assert_eq!(screen_layout.hit(&scene, screen_layout.handle(link), 8.0), Some(Target::Link(link)), "{id}");
        }
    }
}

#[test]
fn any_step_of_any_view_is_well_formed_svg() {
    for (seed, (network, root)) in multigraphs(60).enumerate() {
        let Ok(run) = Run::of(&Arc::new(network), root, Algorithm::by_id(["qop", "band-v"][seed % 2]).unwrap()) else {
            continue;
        };
        for (step, &(view, ..)) in (0..=run.last()).step_by(4).zip(View::ALL.iter().cycle()) {
            let scene = Scene::from(SceneSpec { step, view, paint: Paint::ALL[seed % 6].0, ..spec(&run) });
            assert!(screen_layout(&scene).points.iter().all(|point| point.x.is_finite() && point.y.is_finite()));
            let text = svg::document(&Figure::of(&scene, "title"));
            let mut reader = quick_xml::Reader::from_str(&text);
            while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
        }
    }
}

#[test]
fn names_stay_text_in_svg_and_tikz() {
    let figure = Figure::of(&spec(&run(r"<b>&x-\input{x}%_$", "qop")).into(), "<title>\n\\bye");
    let (svg, tikz) = (svg::document(&figure), tikz::document(&figure));
    assert!(svg.contains("&lt;b&gt;&amp;x") && !svg.contains("<b>"));
    assert!(tikz.contains(r"\textbackslash{}input\{x\}\%\_\$") && !tikz.contains(r"\input") && !tikz.contains(r"\bye"));
}

#[test]
fn exported_text_needs_neither_paint_order_nor_an_old_font_encoding() {
    let figure = Figure::of(&spec(&run("Łódź-Kraków", "qop")).into(), "title");
    let svg = svg::document(&figure);
    let on_top = svg.lines().rfind(|line| line.contains("Łódź")).unwrap();
    assert!(!svg.contains("paint-order") && !on_top.contains("stroke"));
    assert!(tikz::document(&figure).contains(r"\iftutex\else\usepackage[T1]{fontenc}"));
}

#[test]
fn one_long_name_puts_all_names_outside() {
    let names_inside = |links: &str| {
        let scene = Scene::from(spec(&run(links, "qop")));
        let screen_layout = screen_layout(&scene);
        let shapes = screen_layout.nodes.iter().flat_map(|&node| screen_layout.node_shapes(&scene, node));
        shapes.filter(|shape| matches!(shape, Shape::Text(_))).count()
    };
    assert_eq!([names_inside("a-b b-c c-a"), names_inside("a-b b-Reykjavik Reykjavik-a")], [3, 0]);
}

#[test]
fn the_ladder_nests_as_the_voltages_do() {
    let run = run(FIG_1, "qop");
    let ladder = ladder::Ladder::of(&SceneSpec { step: run.ear_steps[4], ..spec(&run) }.into(), 20);
    let rungs: Vec<String> = ladder
        .rungs
        .iter()
        .map(|rung| format!("{}@{}:{:?}", run.network.name(rung.node), rung.row, rung.columns))
        .collect();
    assert_eq!(rungs.join(" "), "1@0:0..16 5@1:1..9 6@2:2..8 7@3:3..5 8@3:5..7 4@1:9..11 2@1:11..13 3@1:13..15");
}

#[test]
fn no_two_of_the_first_forty_ears_share_a_colour() {
    let colours: std::collections::BTreeSet<_> = (0..40).map(|ear| ColourRole::Series(ear).name_and_hex().1).collect();
    assert_eq!(colours.len(), 40);
}

#[test]
fn exports_use_the_colours_of_the_light_theme() {
    let theme = std::fs::read_to_string("www/styles/theme.css").unwrap();
    let (light, _dark) = theme.split_once("@media").unwrap();
    use ColourRole::*;
    let trees = [Blue, BlueTint, Red, RedTint, Now, NowTint, Violet, VioletTint, Weak, Picked];
    for colour_role in
        [Text, Muted, Line, Grid, Paper, Card, Shade, Land, Border].into_iter().chain(trees).chain((0..12).map(Series))
    {
        let (name, hex) = colour_role.name_and_hex();
        assert!(light.contains(&format!("--{name}: #{hex};")), "{name}");
    }
}

#[test]
fn back_edges_keep_clear_of_nodes_in_the_lessons() {
    for id in ["barbell", "branches", "bowtie", "paper-fig1"] {
        let document = gallery::open(id).unwrap();
        let run = Run::of(&document.network, document.root.unwrap(), Algorithm::standard()).unwrap();
        let screen_layout =
            screen_layout(&SceneSpec { view: View::SearchTree, ..SceneSpec::of(&run, &document.positions) }.into());
        for &link in &screen_layout.links {
            for node in screen_layout.nodes.iter().filter(|node| !run.network.ends(link).contains(node)) {
                assert!(
                    screen_layout.curve(link).distance(screen_layout.points[node.index()]) > screen_layout.radius,
                    "{id}: {link:?}"
                );
            }
        }
    }
}

#[test]
fn bundled_red_arcs_are_dashed_until_the_crowd_would_hide_it() {
    for (nodes, is_dashed) in [(120, true), (220, false)] {
        let network = Arc::new(Network::from(generate::complete(nodes)));
        let run = Run::of(&network, network.default_root().unwrap(), Algorithm::standard()).unwrap();
        let scene = Scene::from(SceneSpec { step: usize::MAX, ..spec(&run) });
        let screen_layout = screen_layout(&scene);
        assert!(screen_layout.is_bundled());
        let markup = svg::fragment(&screen_layout.bundle_shapes(&screen_layout.links, &scene.links), svg::Medium::Page);
        assert!(markup.contains("var(--red)"));
        assert_eq!(markup.contains("stroke-dasharray"), is_dashed);
    }
}

#[test]
fn large_lettering_has_no_small_names_or_numbers() {
    for gallery::Sample { id, document, .. } in gallery::all() {
        let run = Run::of(&document.network, document.root.unwrap(), Algorithm::standard()).unwrap();
        let scene = Scene::from(SceneSpec { step: usize::MAX, ..SceneSpec::of(&run, &document.positions) });
        let screen_layout = lettered(&scene, Lettering::Large);
        let shapes = screen_layout.nodes.iter().flat_map(|&node| {
            let style = scene.nodes[node.index()];
            [screen_layout.node_shapes(&scene, node), screen_layout.label_shapes(node, style)].into_iter().flatten()
        });
        let sizes = shapes.filter_map(|shape| if let Shape::Text(text) = shape { Some(text.size) } else { None });
        assert!(sizes.reduce(f64::min).unwrap() >= 17.0, "{id}");
    }
}

#[test]
fn bandwidths_keep_off_nodes_and_each_other_and_nearest_their_own_links() {
    // In a crowd, many links have their handles away from their middles.
    for seed in 0..10 {
        let mut draft = generate::biconnected(40, 100, seed);
        draft.links.iter_mut().for_each(|link| link.bandwidth = Some(1e10));
        let network = Arc::new(Network::from(draft));
        let run = Run::of(&network, network.default_root().unwrap(), Algorithm::standard()).unwrap();
        let scene = Scene::from(SceneSpec { bandwidths: true, ..spec(&run) });
        let screen_layout = screen_layout(&scene);
        for &link in &screen_layout.links {
            for centre in screen_layout.tag_shapes(&scene, link).into_iter().map(|tag| text_area(tag).centre()) {
                let distance = |link| screen_layout.curve(link).distance(centre);
                assert!(screen_layout.links.iter().all(|&other| distance(other) >= distance(link)), "{seed}");
            }
        }
        let tags = screen_layout.links.iter().flat_map(|&link| screen_layout.tag_shapes(&scene, link));
        let nodes =
            screen_layout.points.iter().map(|&at| Rect::centred(at, Point::new(1.4, 1.4) * screen_layout.radius));
        let areas: Vec<Rect> = tags.map(text_area).chain(nodes).collect();
        assert!(areas.len() > screen_layout.points.len() && are_apart(&areas), "{seed}");
    }
}

/// A sample with a badge on every node.
fn badged(sample: &str) -> Scene {
    let (document, mut annotations) = (gallery::open(sample).unwrap(), Annotations::default());
    document.network.nodes().for_each(|node| _ = annotations.badge(node, node.index()).explain_badges("its index"));
    SceneSpec::plain(&document.network, &document.positions, None).annotated(annotations).into()
}

#[test]
fn badges_keep_off_the_names_and_off_each_other() {
    for sample in ["abilene", "cost266", "germany50"] {
        let screen = screen_layout(&badged(sample));
        let areas = screen.nodes.iter().flat_map(|&node| {
            let areas = [screen.labels.name(node).unwrap().area, screen.labels.badge(node).unwrap()];
            areas.map(|area| Rect::centred(screen.points[node.index()] + area.centre(), area.size()).grown(-2.0))
        });
        assert!(are_apart(&areas.collect::<Vec<_>>()), "{sample}");
    }
}

#[test]
fn badges_are_in_the_legend_only_while_they_are_drawn() {
    let scene = badged("germany50");
    let is_explained = |size: Point| {
        let arrangement = Arrangement::of(&scene);
        let camera = arrangement.fit(&scene.spec.network, size);
        let screen = ScreenLayout::new(&scene, &arrangement, camera, size, Lettering::Usual);
        scene.legend(Detail::of(&screen)).iter().any(|key| key.label == "its index")
    };
    assert_eq!([Point::new(960.0, 540.0), Point::new(200.0, 150.0)].map(is_explained), [true, false]);
}
