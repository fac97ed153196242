//! The pictures of traffic between two nodes.

use std::collections::BTreeMap;
use std::f64::consts::{FRAC_PI_2, TAU};
use std::sync::Arc;

use super::{Findings, Question};
use crate::math::network::{LinkId, NodeId, Point};
use crate::math::routes::{Coverage, Hop, Trip};
use crate::math::trees::Colour;
use crate::presentation::document::Traffic;
use crate::presentation::drawing::{Annotations, Notes, Packet, Role, SceneSpec};
use crate::presentation::layout::SPACING;

/// The network with its failures, and whichever of the findings and the coverage have come in.
pub(crate) fn picture(
    question: &Question,
    positions: &Arc<Vec<Point>>,
    traffic: Traffic,
    findings: Option<&Findings>,
    coverage: Option<&Coverage>,
) -> SceneSpec {
    // The root only starts the ears, so it matters only where their arrows are on show.
    let root = (traffic == Traffic::Directed).then_some(question.root);
    let mut spec = SceneSpec::plain(&question.network, positions, root);
    (spec.failures, spec.reach, spec.notes) = (Some(question.failures()), None, Notes::None);
    spec.lengths = matches!(traffic, Traffic::Between | Traffic::Colours);
    let mut marks = Annotations::default();
    if traffic != Traffic::LoopFree {
        marks.nodes(Role::Picked, question.ends.into_iter().flatten()).explain_nodes(Role::Picked, "the packet's ends");
    }
    match (traffic, findings) {
        (_, None) => {}
        (Traffic::Colours, Some(findings)) => both_colours(findings, &mut marks),
        (Traffic::Directed, Some(findings)) => {
            spec.positions = Arc::new(round_a_clock(&findings.order, positions.len()));
            arrows(findings, &mut marks);
        }
        (Traffic::LoopFree, Some(findings)) => unprotected(findings, coverage, &mut marks),
        (_, Some(findings)) => findings.trip.iter().for_each(|trip| way(trip, &mut marks)),
    }
    spec.annotated(marks)
}

fn draw(hops: &[Hop], marks: &mut Annotations) {
    for hop in hops {
        marks.arrow(hop.colour.map_or(Role::Strong, Role::from), hop.link, hop.from);
    }
}

fn way(trip: &Trip, marks: &mut Annotations) {
    draw(&trip.taken, marks);
    marks.explain_links(Role::Strong, "shortest path");
    marks.explain_links(Role::Blue, "marked blue").explain_links(Role::Red, "marked red");
    marks
        .nodes(Role::Now, trip.turns.iter().map(|turn| turn.blocked.from))
        .explain_nodes(Role::Now, "finds its next hop down");
    let hops = trip.taken.iter().map(|hop| (hop.link, hop.colour)).collect();
    marks.packet = Some(Packet { start: trip.ends[0], hops });
}

fn both_colours(findings: &Findings, marks: &mut Annotations) {
    Colour::BOTH.into_iter().for_each(|colour| draw(&findings.coloured[colour as usize], marks));
    marks.explain_links(Role::Blue, "blue route").explain_links(Role::Red, "red route");
}

/// Each link with the node that its arrow leaves. A bridge, and a link parallel to one, has arrows both ways and so
/// no such node.
fn directions(findings: &Findings) -> BTreeMap<LinkId, Option<NodeId>> {
    let mut tails = BTreeMap::new();
    for &(tail, link) in &findings.arrows {
        tails.entry(link).and_modify(|other| *other = None).or_insert(Some(tail));
    }
    tails
}

fn arrows(findings: &Findings, marks: &mut Annotations) {
    let tails = directions(findings);
    // The routes colour their links but leave them their arrows, so that one sees where a route runs against them.
    let routes = findings.coloured.iter().flatten().filter_map(|hop| Some((hop.link, Role::from(hop.colour?))));
    for (link, role) in tails.keys().map(|&link| (link, Role::Strong)).chain(routes) {
        match tails.get(&link).copied().flatten() {
            Some(tail) => marks.arrow(role, link, tail),
            None => marks.links(role, [link]),
        };
    }
    marks.explain_links(Role::Strong, "a link's direction");
    marks.explain_links(Role::Blue, "on the blue route").explain_links(Role::Red, "on the red route");
    for (&node, rank) in findings.order.iter().zip(1_u32..) {
        marks.badge(node, rank);
    }
    marks.explain_badges("place in the order");
}

/// The routers clockwise from the top, in order. Other nodes go in rows below.
fn round_a_clock(order: &[NodeId], node_count: usize) -> Vec<Point> {
    let radius = SPACING * (order.len() as f64 / TAU).max(1.5);
    let mut places = vec![None; node_count];
    for (place, node) in order.iter().enumerate() {
        let on_circle = Point::at_angle(TAU * place as f64 / order.len() as f64 - FRAC_PI_2) * radius;
        places[node.index()] = Some(Point::new(1.4 * on_circle.x, on_circle.y));
    }
    let columns = (2.8 * radius / SPACING) as usize;
    let mut below = (0..).map(|place: usize| {
        Point::new((place % columns) as f64 * SPACING - 1.4 * radius, radius + (1 + place / columns) as f64 * SPACING)
    });
    places.into_iter().filter_map(|place| place.or_else(|| below.next())).collect()
}

fn unprotected(findings: &Findings, coverage: Option<&Coverage>, marks: &mut Annotations) {
    for &(router, count) in coverage.into_iter().flat_map(|coverage| &coverage.unprotected) {
        marks.badge(router, count);
    }
    marks.explain_badges("unprotected destinations");
    marks
        .nodes(Role::Picked, findings.table.iter().map(|(table, _)| table.router))
        .explain_nodes(Role::Picked, "this router");
    marks.nodes(Role::Wrong, findings.unprotected()).explain_nodes(Role::Wrong, "it has no alternate to here");
}
