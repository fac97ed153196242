//! Names, bandwidths and lengths as they are typed, on the canvas or in the panel.

use super::app::App;
use crate::files::formats::number::{typed_bandwidth, typed_length};
use crate::math::network::LinkId;
use crate::math::network::bandwidth::Unit;
use crate::math::network::length::Lengths;
use crate::presentation::document::Edit;
use crate::presentation::drawing::Target;

/// A node's name or a link's bandwidth, as it would be typed.
pub fn text_of(app: &'static App, target: Target) -> String {
    let network = app.document.network();
    match target {
        Target::Node(node) if node.index() < network.node_count() => network.name(node).to_owned(),
        Target::Link(link) if link.index() < network.link_count() => {
            network.bandwidth(link).map_or(String::new(), |value| {
                let short = Unit::of(&network).show(value);
                if typed_bandwidth(&short) == Ok(value) { short } else { value.to_string() }
            })
        }
        _ => String::new(),
    }
}

/// Renames one node, or gives some links a bandwidth. An empty text takes the bandwidth away.
pub fn set_text(app: &'static App, targets: &[Target], text: &str) {
    match targets {
        &[Target::Node(node)] => _ = app.edit(Edit::Rename(node, text.to_owned())),
        _ => set_number(app, targets, text, typed_bandwidth, Edit::SetBandwidth),
    }
}

/// A link's stated length, as it would be typed. It is empty if the link has none.
pub fn length_text_of(app: &'static App, link: LinkId) -> String {
    let network = app.document.network();
    let stated = (link.index() < network.link_count()).then(|| network.stated_length(link)).flatten();
    let unit = Lengths::of(&network).unit;
    let plain = |length: f64| [length.to_string(), format!("{length:e}")];
    // Digits such as 1.250 could be taken for thousands, so the text is checked against the parser.
    stated
        .and_then(|length| plain(length).into_iter().find(|text| typed_length(text, unit) == Ok(length)))
        .unwrap_or_default()
}

/// Gives some links a length. An empty text leaves them to be measured on the map, or to count as 1.
pub fn set_length(app: &'static App, targets: &[Target], text: &str) {
    let unit = Lengths::of(&app.document.peek().network).unit;
    set_number(app, targets, text, |text| typed_length(text, unit), Edit::SetLength);
}

fn set_number(
    app: &'static App,
    targets: &[Target],
    text: &str,
    parse: impl Fn(&str) -> Result<f64, String>,
    edit: fn(Vec<LinkId>, Option<f64>) -> Edit,
) {
    match Some(text).filter(|text| !text.trim().is_empty()).map(parse).transpose() {
        Ok(value) => _ = app.edit(edit(targets.iter().filter_map(|target| target.link()).collect(), value)),
        Err(problem) => app.notices.problem(problem),
    }
}
