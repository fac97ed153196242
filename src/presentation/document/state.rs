//! The algorithm and the stance as key-value pairs. A short link is made of them, and a saved file holds them.
//!
//! A pair at its default is left out. An unknown key is ignored, so that a newer link still opens.

use super::{Course, Edit, Mode, Named, OpenError, Session, Stance};
use crate::math::algorithms::Algorithm;
use crate::math::network::LinkId;

pub(super) type Pairs = Vec<(String, String)>;

/// The id that stands for a person's own ears where an algorithm's is expected.
pub(crate) const OWN: &str = "own";

pub(super) fn write(Session { document, stance }: &Session) -> Pairs {
    fn unusual<T: Named + Default>(value: T) -> Option<String> {
        (value != T::default()).then(|| value.id().to_owned())
    }
    let (lesson, screen, practice, seed) = match &stance.course {
        Course::Menu => (None, None, None, None),
        Course::Lesson { id, screen } => {
            (Some(id.clone()), (*screen > 0).then(|| (screen + 1).to_string()), None, None)
        }
        Course::Build => (None, None, Some("build".to_owned()), None),
        Course::Predict { seed } => (None, None, Some("predict".to_owned()), Some(seed.to_string())),
    };
    let implied = if stance.course == Course::Menu { Mode::Step } else { Mode::Learn };
    let step = if stance.step == Stance::END { "end".to_owned() } else { stance.step.to_string() };
    let singles = [
        ("algorithm", (document.algorithm != Algorithm::standard()).then(|| document.algorithm.id().to_owned())),
        ("algorithm", document.uses_own.then(|| OWN.to_owned())),
        ("lesson", lesson),
        ("screen", screen),
        ("practice", practice),
        ("seed", seed),
        ("mode", (stance.mode != implied).then(|| stance.mode.id().to_owned())),
        ("step", (stance.step > 0).then_some(step)),
        ("view", unusual(stance.view)),
        ("show", unusual(stance.paint)),
        ("recovery", unusual(stance.survival)),
        ("versus", stance.versus.map(|versus| versus.id().to_owned())),
        ("as", unusual(stance.setting)),
    ];
    let links = stance.failures.links.iter().map(|link| ("fail-link", Some(link.index().to_string())));
    let nodes = stance.failures.nodes.iter().map(|&node| ("fail-node", Some(document.network.name(node).to_owned())));
    singles.into_iter().chain(links).chain(nodes).filter_map(|(key, value)| Some((key.to_owned(), value?))).collect()
}

/// Applies the pairs to a session, in order.
pub(super) fn read(Session { mut document, mut stance }: Session, pairs: &Pairs) -> Result<Session, OpenError> {
    let value_of = |wanted: &str| pairs.iter().rfind(|(key, _)| key == wanted).map(|(_, value)| value.as_str());
    let number_of = |key: &'static str| {
        value_of(key).map(|text| text.parse::<u64>().map_err(|_| OpenError::Unknown(key, text.to_owned()))).transpose()
    };
    for (key, value) in pairs {
        let unknown = |what| OpenError::Unknown(what, value.clone());
        let algorithm = || Algorithm::by_id(value).ok_or_else(|| unknown("algorithm"));
        let node = document.network.node_named(value).ok_or_else(|| unknown("node"));
        match key.as_str() {
            "algorithm" if value == OWN => document.uses_own = true,
            "algorithm" => (document.algorithm, document.uses_own) = (algorithm()?, false),
            "root" => {
                document =
                    document.edited(Edit::SetRoot(node?)).map_err(|error| OpenError::Damaged(error.to_string()))?
            }
            "lesson" => {
                let screen = number_of("screen")?.unwrap_or(1).clamp(1, 999) as usize - 1;
                stance.course = Course::Lesson { id: value.clone(), screen };
            }
            "practice" if value == "build" => stance.course = Course::Build,
            "practice" if value == "predict" => {
                stance.course = Course::Predict { seed: number_of("seed")?.unwrap_or(1) }
            }
            "practice" => return Err(unknown("practice")),
            "mode" => stance.mode = Named::by_id(value).ok_or_else(|| unknown("mode"))?,
            "step" if value == "end" => stance.step = Stance::END,
            "step" => {
                stance.step = value.parse::<u64>().map_err(|_| unknown("step"))?.try_into().unwrap_or(Stance::END)
            }
            "view" => stance.view = Named::by_id(value).ok_or_else(|| unknown("view"))?,
            "show" => stance.paint = Named::by_id(value).ok_or_else(|| unknown("way to show the trees"))?,
            "recovery" => stance.survival = Named::by_id(value).ok_or_else(|| unknown("kind of recovery"))?,
            "versus" => stance.versus = Some(algorithm()?),
            "as" => stance.setting = Named::by_id(value).ok_or_else(|| unknown("setting"))?,
            "fail-node" => _ = stance.failures.nodes.insert(node?),
            "fail-link" => {
                let index = value.parse().ok().filter(|&index| index < document.network.link_count());
                stance.failures.links.insert(LinkId::new(index.ok_or_else(|| unknown("link"))?));
            }
            _ => {}
        }
    }
    if value_of("mode").is_none() && value_of("lesson").or(value_of("practice")).is_some() {
        stance.mode = Mode::Learn;
    }
    Ok(Session { document, stance })
}
