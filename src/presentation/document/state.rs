//! The algorithm and the view state as key-value pairs. A short link is made of them, and a saved file holds them.
//!
//! A pair at its default is left out. An unknown key is ignored, so that a newer link still opens.

use super::{Edit, LearnRoute, Mode, Named, OpenError, Session, Traffic, ViewState};
use crate::math::algorithms::Algorithm;
use crate::math::network::LinkId;
use crate::presentation::drawing::View;

pub(super) type Pairs = Vec<(String, String)>;

/// The id that stands for a person's own ears where an algorithm's is expected.
pub(crate) const OWN: &str = "own";

pub(super) fn write(Session { document, view_state }: &Session) -> Pairs {
    fn unusual<T: Named + Default>(value: T) -> Option<String> {
        (value != T::default()).then(|| value.id().to_owned())
    }
    let (lesson, screen, practice, seed) = match &view_state.learn_route {
        LearnRoute::Menu => (None, None, None, None),
        LearnRoute::Lesson { id, screen } => {
            (Some(id.clone()), (*screen > 0).then(|| (screen + 1).to_string()), None, None)
        }
        LearnRoute::Build => (None, None, Some("build".to_owned()), None),
        LearnRoute::Predict { seed } => (None, None, Some("predict".to_owned()), Some(seed.to_string())),
        LearnRoute::Check => (None, None, Some("check".to_owned()), None),
        LearnRoute::Theorem(theorem) => (None, None, Some(theorem.id().to_owned()), None),
    };
    let implied = if view_state.learn_route == LearnRoute::Menu { Mode::Step } else { Mode::Learn };
    let step = if view_state.step == ViewState::END { "end".to_owned() } else { view_state.step.to_string() };
    let [from, to] = view_state.ends.map(|end| Some(document.network.name(end?).to_owned()));
    let singles = [
        ("algorithm", (document.algorithm != Algorithm::standard()).then(|| document.algorithm.id().to_owned())),
        ("algorithm", document.uses_own.then(|| OWN.to_owned())),
        ("lesson", lesson),
        ("screen", screen),
        ("practice", practice),
        ("seed", seed),
        ("mode", (view_state.mode != implied).then(|| view_state.mode.id().to_owned())),
        ("step", (view_state.step > 0).then_some(step)),
        ("view", unusual(view_state.view)),
        ("beside", view_state.side_by_side.then(|| View::SearchTree.id().to_owned())),
        ("show", (view_state.paint != document.usual_paint(view_state.mode)).then(|| view_state.paint.id().to_owned())),
        ("recovery", unusual(view_state.survival)),
        ("from", from),
        ("to", to),
        ("traffic", (view_state.traffic != implied_traffic(view_state)).then(|| view_state.traffic.id().to_owned())),
        ("versus", view_state.versus.map(|versus| versus.id().to_owned())),
        ("as", unusual(view_state.display_mode)),
    ];
    let links = view_state.failures.links.iter().map(|link| ("fail-link", Some(link.index().to_string())));
    let nodes =
        view_state.failures.nodes.iter().map(|&node| ("fail-node", Some(document.network.name(node).to_owned())));
    singles.into_iter().chain(links).chain(nodes).filter_map(|(key, value)| Some((key.to_owned(), value?))).collect()
}

/// Applies the pairs to a session, in order.
pub(super) fn read(Session { mut document, mut view_state }: Session, pairs: &Pairs) -> Result<Session, OpenError> {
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
                view_state.learn_route = LearnRoute::Lesson { id: value.clone(), screen };
            }
            "practice" if value == "build" => view_state.learn_route = LearnRoute::Build,
            "practice" if value == "predict" => {
                view_state.learn_route = LearnRoute::Predict { seed: number_of("seed")?.unwrap_or(1) }
            }
            "practice" if value == "check" => view_state.learn_route = LearnRoute::Check,
            "practice" => {
                view_state.learn_route = LearnRoute::Theorem(Named::by_id(value).ok_or_else(|| unknown("practice"))?)
            }
            "from" => view_state.ends[0] = Some(node?),
            "to" => view_state.ends[1] = Some(node?),
            "traffic" => view_state.traffic = Named::by_id(value).ok_or_else(|| unknown("kind of traffic"))?,
            "mode" => view_state.mode = Named::by_id(value).ok_or_else(|| unknown("mode"))?,
            "step" if value == "end" => view_state.step = ViewState::END,
            "step" => {
                view_state.step =
                    value.parse::<u64>().map_err(|_| unknown("step"))?.try_into().unwrap_or(ViewState::END)
            }
            "view" => view_state.view = Named::by_id(value).ok_or_else(|| unknown("view"))?,
            "beside" => view_state.side_by_side = value == View::SearchTree.id(),
            "show" => view_state.paint = Named::by_id(value).ok_or_else(|| unknown("way to show the trees"))?,
            "recovery" => view_state.survival = Named::by_id(value).ok_or_else(|| unknown("kind of recovery"))?,
            "versus" => view_state.versus = Some(algorithm()?),
            "as" => view_state.display_mode = Named::by_id(value).ok_or_else(|| unknown("setting"))?,
            "fail-node" => _ = view_state.failures.nodes.insert(node?),
            "fail-link" => {
                let index = value.parse().ok().filter(|&index| index < document.network.link_count());
                view_state.failures.links.insert(LinkId::new(index.ok_or_else(|| unknown("link"))?));
            }
            _ => {}
        }
    }
    if value_of("mode").is_none() && value_of("lesson").or(value_of("practice")).is_some() {
        view_state.mode = Mode::Learn;
    }
    if value_of("show").is_none() && value_of("algorithm").is_some() {
        view_state.paint = document.usual_paint(view_state.mode);
    }
    if value_of("traffic").is_none() && value_of("from").or(value_of("to")).is_some() {
        view_state.traffic = implied_traffic(&view_state);
    }
    Ok(Session { document, view_state })
}

/// In Fail mode, naming a packet's ends is enough to ask for the traffic between them.
fn implied_traffic(view_state: &ViewState) -> Traffic {
    if view_state.mode == Mode::Fail && view_state.ends != [None, None] { Traffic::Between } else { Traffic::FromRoot }
}
