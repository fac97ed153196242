//! Answers about what fails, and who is lost.

use crate::math::failure::{Failures, Survival};
use crate::math::network::LinkId;
use crate::math::trees::Colour;
use crate::presentation::drawing::{Base, Reach, Scene, SceneSpec, Target};
use crate::presentation::lesson::Feedback::{self, Progress, Right, Wrong};
use crate::presentation::lesson::task::Task;
use crate::presentation::lesson::{Exercise, verdict};

impl Exercise {
    /// Counts the different things tried.
    pub(super) fn tally(&mut self, target: Target, wanted: usize, effect: String) -> Feedback {
        self.picked.extend((!self.picked.contains(&target)).then_some(target));
        match wanted.saturating_sub(self.picked.len()) {
            0 => Right(effect),
            more => Progress(format!("{effect} Try {more} more.")),
        }
    }

    /// Fails one thing and nothing else, and says how many nodes that leaves unserved.
    pub(in crate::presentation::lesson) fn fail_alone(&mut self, target: Target) -> usize {
        let mut failures = Failures::default();
        match target {
            Target::Link(link) => failures.links.extend([link]),
            Target::Node(node) => failures.nodes.extend([node]),
            Target::Ear(_) => {}
        }
        self.spec.failures = Some(failures);
        self.scene().casualties().len()
    }

    pub(in crate::presentation::lesson) fn worst_link(&self) -> Option<(usize, LinkId)> {
        let mut trial = self.clone();
        self.spec.network.links().map(|link| (trial.fail_alone(Target::Link(link)), link)).max()
    }

    pub(super) fn fail_link(&mut self, link: LinkId) -> Feedback {
        self.highlights.clear();
        let Task::Hurt(wanted) = self.task else {
            let harm = self.fail_alone(Target::Link(link));
            return match self.task {
                Task::Try(wanted) => self.tally(Target::Link(link), wanted, self.harm_done()),
                _ if self.worst_link().is_some_and(|(most, _)| harm < most) => {
                    Wrong(self.harm_done() + " Another link does more harm.")
                }
                _ => Right(self.harm_done()),
            };
        };
        // The oldest failure is repaired to make room for a new one.
        let before = self.picked.len();
        self.picked.retain(|&other| other != Target::Link(link));
        self.picked.extend((self.picked.len() == before).then_some(Target::Link(link)));
        self.picked.drain(..self.picked.len().saturating_sub(wanted));
        self.spec.failures = Some(Failures::of_links(self.picked.iter().filter_map(|target| target.link())));
        match (self.scene().casualties().is_empty(), self.picked.len() < wanted) {
            (false, _) => Right(self.harm_done()),
            (true, _) if self.scene().links[link.index()].base == Base::Unused => {
                Wrong("No route uses that link. Try another.".to_owned())
            }
            (true, true) => Progress(self.harm_done() + " Fail another."),
            (true, false) if wanted > 1 => Wrong(self.harm_done() + " Try two links of one ear."),
            (true, false) => Wrong(self.harm_done() + " Try another."),
        }
    }

    pub(in crate::presentation::lesson) fn sought(&self) -> Vec<Target> {
        let trees = &self.run().trees;
        match self.task {
            Task::FindBridges => trees.bridges().iter().copied().map(Target::Link).collect(),
            _ => trees.cut_nodes().iter().copied().filter(|&node| node != trees.root()).map(Target::Node).collect(),
        }
    }

    pub(super) fn find(&mut self, target: Target) -> Feedback {
        self.fail_alone(target);
        let sought = self.sought();
        if !sought.contains(&target) {
            let why = match target {
                _ if !self.run().is_chains() => " There is a way round it.",
                Target::Link(_) => " It is in a chain, so it lies on a cycle.",
                _ => " It starts no later closed chain, and is no end of a bridge with another link.",
            };
            return Wrong(self.harm_done() + why);
        }
        self.picked.extend((!self.picked.contains(&target)).then_some(target));
        if self.picked.len() < sought.len() {
            return Progress(format!("Yes. {} Find {} more.", self.harm_done(), sought.len() - self.picked.len()));
        }
        self.spec.failures = None;
        Right("You found them all.".to_owned())
    }

    /// The picture with the failures' effects on show.
    pub(in crate::presentation::lesson) fn revealed(&self) -> Scene {
        SceneSpec { reach: Some(Reach::Trees(Survival::EndToEnd)), ..self.spec.clone() }.into()
    }

    pub(super) fn casualties(&mut self) -> Feedback {
        let (run, scene) = (self.run(), self.revealed());
        let (lost, name) = (scene.casualties(), |node| run.network.name(node));
        let is_intact = |colour, node| scene.outcome.as_ref().is_some_and(|outcome| outcome.is_intact(colour, node));
        if let Some(node) = self.picked.iter().filter_map(|target| target.node()).find(|node| !lost.contains(node)) {
            return Wrong(match Colour::BOTH.into_iter().find(|&colour| is_intact(colour, node)) {
                _ if node == run.trees.root() => format!("{} is the root, which needs no route.", name(node)),
                Some(colour) => format!(
                    "{} survives: its {} route, {}, is whole.",
                    name(node),
                    colour.name(),
                    verdict::route(&run, colour, node)
                ),
                None => format!("{} was never on the trees, so it has nothing to lose.", name(node)),
            });
        } else if let Some(&node) = lost.iter().find(|&&node| !self.picked.contains(&Target::Node(node))) {
            let [blue, red] = Colour::BOTH.map(|colour| verdict::route(&run, colour, node));
            return Wrong(format!(
                "Look at {}. Its blue route is {blue} and its red route is {red}: is either whole?",
                name(node)
            ));
        }
        self.spec = scene.spec;
        self.picked.clear();
        Right(self.harm_done())
    }
}
