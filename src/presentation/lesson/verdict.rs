//! Sentences about a finished run: what it achieved, what it cannot protect, and who survives.

use crate::math::algorithms::Bounds;
use crate::math::failure::{Failures, Service, Survival};
use crate::math::network::{Network, NodeId};
use crate::math::search::Protection;
use crate::math::trace::Flaw;
use crate::math::trees::{Colour, Trees};
use crate::presentation::drawing::{Reach, Scene};
use crate::presentation::lengths;
use crate::presentation::playback::Run;
use crate::presentation::words::{self, Sentence, agree, capital, count, list};

pub(crate) fn flaw(network: &Network, flaw: Flaw) -> String {
    match flaw {
        Flaw::Bridge(link) => format!("{} is a bridge", network.link_name(link)),
        Flaw::CutNode(node) => format!("{} is a cut node", network.name(node)),
        Flaw::Unreachable(node) => format!("{} is cut off", network.name(node)),
    }
}

/// What no trees can protect, and why.
pub(crate) fn weak_spots(run: &Run) -> String {
    let (network, trees) = (&run.network, &run.trees);
    let (bridges, cuts, far) = (trees.bridges(), trees.cut_nodes(), trees.unreachable());
    let which = |how_many: usize, noun: &str, names: String| match how_many {
        1 => format!("{names} is a {noun}"),
        2 => format!("{names} are {noun}s"),
        _ => format!("there are {}", count(how_many, noun)),
    };
    let flaws = [
        (!bridges.is_empty()).then(|| {
            which(
                bridges.len(),
                "bridge",
                agree(bridges.len(), "link ", "links ").to_owned()
                    + &list(bridges.iter().map(|&link| network.link_name(link))),
            )
        }),
        (!cuts.is_empty()).then(|| which(cuts.len(), "cut node", words::nodes(network, cuts))),
    ];
    let flaws: Vec<String> = flaws.into_iter().flatten().collect();
    let mut text = match bridges.len() + cuts.len() {
        0 if trees.ladder().len() == 1 && run.is_complete() => "The root has no links.".to_owned(),
        0 => "There is no bridge and no cut node.".to_owned(),
        1 => format!("{}. If it fails, some nodes are cut off, whatever the trees.", capital(&flaws[0])),
        _ => format!(
            "{}. If one of these fails, some nodes are cut off, whatever the trees.",
            capital(&flaws.join(", and "))
        ),
    };
    if !far.is_empty() {
        text += &format!(" No route at all leads from the root to {}.", words::nodes(network, far));
    }
    text
}

pub(crate) fn result(run: &Run) -> Sentence {
    let trees = &run.trees;
    if !run.is_complete() {
        return Sentence::new(
            format!("So far: {}.", count(run.decomposition.ears().len(), "ear")),
            "Some nodes are not on the trees yet. Add more ears in Learn, under Build it yourself.",
        );
    }
    let promise = match (trees.protection(), trees.bridges().is_empty(), trees.cut_nodes().is_empty()) {
        _ if trees.ladder().len() == 1 => "There is nothing to protect.",
        (Protection::Links, true, _) => "Every node on the trees has a blue and a red route that share no link.",
        (Protection::Links, false, _) => {
            "A node's blue and red routes share no link but the bridges that every route must use."
        }
        (Protection::Nodes, true, true) => {
            "Every node on the trees has a blue and a red route that share no link and no node."
        }
        (Protection::Nodes, ..) => {
            "A node's blue and red routes share only the bridges and cut nodes that every route must use."
        }
    };
    let width = match trees.bottleneck(&run.network) {
        _ if !run.is_about_bandwidth() || trees.cost() == 0 => String::new(),
        Some(width) => format!("The bottleneck is {}. ", run.unit.show(width)),
        None => "The trees need a link that has no bandwidth, so their bottleneck is unknown. ".to_owned(),
    };
    let cost = match run.ears_in_all() - trees.qop() {
        0 => String::new(),
        1 => format!("The trees use {}; the link left over is an ear by itself. ", count(trees.cost(), "link")),
        _ => format!("The trees use {}; each link left over is an ear by itself. ", count(trees.cost(), "link")),
    };
    let length = if run.is_about_length() {
        let [routes, total] =
            [Trees::route_length, Trees::total_length].map(|sum| run.lengths().show(sum(trees, &run.network)));
        let total =
            if run.lengths().are_all_one() { String::new() } else { format!(", and the links used to {total}") };
        format!("All routes add up to {routes}{total}. ")
    } else {
        String::new()
    };
    Sentence::new(
        format!("Done: {}.", super::counts::ears(run)),
        format!("{cost}{width}{length}{promise} Click a link to fail it."),
    )
}

/// How finished trees stand against what is provably possible. Only a bound that is met makes them optimal.
pub(crate) fn against_bounds(trees: &Trees, bounds: Bounds) -> String {
    let ears = match bounds.most_ears {
        most if most == trees.qop() => "The QoP is optimal: no choice of ears has more that bring a node".to_owned(),
        most => format!("However the ears are chosen, at most {} can bring a node", words::number(most)),
    };
    match bounds.least_cost {
        least if least == trees.cost() => format!("{ears}. The cost is optimal."),
        least => format!("{ears}. Any blue and red trees need at least {}.", count(least, "link")),
    }
}

/// `link a – b and node c`.
pub(crate) fn failed(network: &Network, failures: &Failures) -> String {
    let links = match failures.links.len() {
        0 => None,
        many @ 4.. => Some(count(many, "link")),
        few => Some(
            agree(few, "link ", "links ").to_owned()
                + &list(failures.links.iter().map(|&link| network.link_name(link))),
        ),
    };
    let nodes: Vec<NodeId> = failures.nodes.iter().copied().collect();
    list(
        links
            .into_iter()
            .chain((!nodes.is_empty()).then(|| words::nodes(network, &nodes)))
            .collect::<Vec<_>>()
            .into_iter(),
    )
}

/// Who survives the failures on show.
pub(crate) fn survival(scene: &Scene) -> Sentence {
    let (Some((run, _)), Some(failures)) = (scene.moment(), &scene.spec.failures) else {
        return super::narrate(scene);
    };
    let (network, trees) = (&run.network, &run.trees);
    if failures.is_empty() {
        return Sentence::new(
            "Nothing has failed yet.",
            "Click a link or a node to fail it, and again to repair it. Point at a node, or hold it, to see its two routes.",
        );
    } else if failures.nodes.contains(&trees.root()) {
        return Sentence::new(
            "The root has failed.",
            "Both trees start there, so nobody is served. Click it again to repair it.",
        );
    }
    let with = |service: Service| -> Vec<NodeId> {
        network
            .by_name()
            .iter()
            .copied()
            .filter(|&node| trees.contains(node) && scene.service(node) == Some(service))
            .collect()
    };
    let (lost, cut_off) = (with(Service::Lost), with(Service::CutOff));
    let others = trees.ladder().iter().skip(1).filter(|node| !failures.nodes.contains(node)).count();
    let lead = match lost.len() + cut_off.len() {
        0 => format!("All {} {} still served.", count(others, "node"), agree(others, "is", "are")),
        down => format!(
            "{} of {} {} no longer served.",
            words::number(down),
            count(others, "node"),
            agree(down, "is", "are")
        ),
    };
    let mut parts = Vec::new();
    if !lost.is_empty() {
        let (is, them) = (agree(lost.len(), "is", "are"), agree(lost.len(), "it", "them"));
        parts.push(format!(
            "{} {is} lost: the network still connects {them}, but the trees do not",
            words::nodes(network, &lost)
        ));
    }
    if !cut_off.is_empty() {
        parts.push(format!(
            "{} {} cut off: no route at all is left",
            words::nodes(network, &cut_off),
            agree(cut_off.len(), "is", "are")
        ));
    }
    let used = trees.used_links(network);
    let spent = failures.links.iter().filter(|link| used[link.index()]).count();
    let is_switching = scene.spec.reach == Some(Reach::Trees(Survival::WithSwitching));
    if parts.is_empty() && is_switching && spent == trees.qop() && spent > 0 && failures.nodes.is_empty() {
        return Sentence::new(
            lead,
            format!(
                "The trees have lost {}, one for each ear. That leaves {} to join {}, with none to spare: any one more on the trees is fatal.",
                count(spent, "link"),
                words::number(trees.cost() - spent),
                count(trees.ladder().len(), "node"),
            ),
        );
    } else if parts.is_empty() {
        let ways = [
            (Service::Only(Colour::Blue), "on blue alone"),
            (Service::Only(Colour::Red), "on red alone"),
            (Service::Switched, "by changing colour on the way"),
        ];
        let ways: Vec<String> = ways
            .iter()
            .filter_map(|&(service, how)| {
                Some(with(service).len()).filter(|&many| many > 0).map(|many| format!("{} {how}", count(many, "node")))
            })
            .collect();
        parts.push(if ways.is_empty() {
            "no route to them is broken".to_owned()
        } else {
            format!("the trees serve {}", list(ways.into_iter()))
        });
    }
    Sentence::new(lead, format!("With {} down, {}.", failed(network, failures), parts.join("; ")))
}

/// A node's two routes, or the one that it takes by switching.
pub(crate) fn routes(scene: &Scene, node: NodeId) -> Option<Sentence> {
    let (run, _) = scene.moment().filter(|(run, state)| state.has(node) && node != run.trees.root())?;
    let (network, service) = (&run.network, scene.service(node));
    let lead = format!("{}: {}.", network.name(node), service.map_or("two routes", describe));
    if service == Some(Service::Switched) {
        let route = scene.routes(node);
        let legs = route
            .chunk_by(|a, b| a.0 == b.0)
            .map(|leg| format!("{} to {}", leg[0].0.name(), network.name(leg[leg.len() - 1].1)));
        let length = run.lengths().show(route.iter().map(|&(.., link)| network.length(link)).sum());
        return Some(Sentence::new(
            lead,
            format!(
                "Both its own routes are broken. From the root it takes {}: {length} in all.",
                list(legs.collect::<Vec<_>>().into_iter())
            ),
        ));
    }
    let lengths = Colour::BOTH.map(|colour| run.trees.length_to(network, colour, node));
    let [blue, red] = Colour::BOTH.map(|colour| {
        let is_broken = scene.outcome.as_ref().is_some_and(|outcome| !outcome.is_intact(colour, node));
        let length = run.lengths().show(lengths[colour as usize]);
        format!("{} ({length}{})", route(run, colour, node), if is_broken { ", broken" } else { "" })
    });
    let pair = lengths::pair(run.lengths(), lengths[0] + lengths[1], run.shortest_pair(node));
    Some(Sentence::new(lead, format!("The blue route is {blue}. The red route is {red}. {pair}")))
}

pub(crate) fn route(run: &Run, colour: Colour, node: NodeId) -> String {
    let mut nodes: Vec<NodeId> =
        run.trees.path_back(&run.network, colour, node).map(|(node, _)| node).chain([run.trees.root()]).collect();
    nodes.reverse();
    words::path(&run.network, &nodes)
}

pub(crate) fn describe(service: Service) -> &'static str {
    match service {
        Service::Both => "on both trees",
        Service::Only(Colour::Blue) => "blue only",
        Service::Only(Colour::Red) => "red only",
        Service::Switched => "served by switching",
        Service::Lost => "lost, though still connected",
        Service::CutOff => "cut off",
        Service::Failed => "failed",
    }
}
