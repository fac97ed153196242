//! Answers about a packet between two nodes.

use crate::math::failure::Failures;
use crate::math::routes::Coverage;
use crate::presentation::document::Traffic;
use crate::presentation::drawing::{Paint, SceneSpec, Target};
use crate::presentation::lesson::Exercise;
use crate::presentation::lesson::Feedback::{self, Progress, Right, Wrong};
use crate::presentation::routing::{Findings, Question, picture, story};

impl Exercise {
    /// Shows the packet in place of the trees, as Fail mode would.
    pub(in crate::presentation::lesson) fn show_packet(
        &mut self,
        traffic: Traffic,
        failures: &Failures,
    ) -> (Question, Findings) {
        let run = self.run();
        let question = Question::new(&run.network, run.trees.root(), self.packet, failures);
        let coverage =
            (traffic == Traffic::LoopFree).then(|| Coverage::of(&run.network, question.root, 0, &mut |_| ()));
        let findings = question.answer();
        let spec = picture(&question, &self.spec.positions, traffic, Some(&findings), coverage.as_ref());
        self.spec = SceneSpec { run: Some(run), paint: Paint::Bare, weak_spots: false, ..spec };
        (question, findings)
    }

    /// Fails one thing, which is right if it turns the packet.
    pub(super) fn divert(&mut self, target: Target, wants_node: bool) -> Feedback {
        let failures = match target {
            Target::Link(link) if !wants_node => Failures::of_links([link]),
            Target::Node(node) if self.packet.contains(&Some(node)) && wants_node => {
                return Progress("That is an end of the trip. Pick a node between the two.".to_owned());
            }
            Target::Node(node) if wants_node => Failures { nodes: [node].into(), ..Failures::default() },
            _ if wants_node => return Progress("Click a node here, not a link.".to_owned()),
            _ => return Progress("Click a link here, not a node.".to_owned()),
        };
        let (question, findings) = self.show_packet(Traffic::Between, &failures);
        match findings.trip.filter(|trip| !trip.turns.is_empty()).map(|trip| story::trip(&question, &trip)) {
            // The reason speaks of the arrows, which a lesson brings in between failing a link and failing a node.
            Some(sentence) if !wants_node => Right(sentence.lead),
            Some(sentence) => Right(format!("{} {}", sentence.lead, sentence.rest)),
            None => Wrong("The packet does not pass there, so it goes on as before.".to_owned()),
        }
    }
}
