//! Nodes, links and ears as things to point at.

use leptos::prelude::*;

use crate::math::network::{LinkId, NodeId};
use crate::presentation::drawing::Target;
use crate::presentation::lesson::words::number;
use crate::programs::ui::{App, browser};

pub struct Chip {
    pub text: String,
    pub target: Target,
    pub class: &'static str,
}

/// Things that light up everywhere when pointed at. `left_out` is how many come before and after those given.
pub fn chips(
    app: &'static App,
    chips: Vec<Chip>,
    left_out: [usize; 2],
    act: Option<fn(&'static App, Target)>,
) -> AnyView {
    let [before, after] = left_out.map(|count| (count > 0).then(|| view! { <li class="more">"+"{number(count)}</li> }));
    let empty = chips.is_empty().then(|| view! { <li class="more">"none"</li> });
    let chip = move |Chip { text, target, class }| {
        let class = move || format!("chip {class}{}", if app.pointed.get() == Some(target) { " lit" } else { "" });
        match act {
            Some(act) => view! {
                <li>
                    <button type="button" class=class data-target=code(target) on:click=move |_| act(app, target)>
                        {text}
                    </button>
                </li>
            }
            .into_any(),
            None => view! {
                <li class=class data-target=code(target)>
                    {text}
                </li>
            }
            .into_any(),
        }
    };
    view! { <ul class="chips">{before}{chips.into_iter().map(chip).collect_view()}{after}{empty}</ul> }.into_any()
}

/// A target as the value of a `data-target` attribute.
pub fn code(target: Target) -> String {
    match target {
        Target::Node(node) => format!("n{}", node.index()),
        Target::Link(link) => format!("l{}", link.index()),
        Target::Ear(ear) => format!("e{ear}"),
    }
}

/// What an event's element stands for.
pub fn target_of(event: &web_sys::Event) -> Option<Target> {
    let code = browser::around(event, "[data-target]")?.get_attribute("data-target")?;
    let (kind, index) = code.split_at_checked(1)?;
    let index = index.parse().ok()?;
    Some(match kind {
        "n" => Target::Node(NodeId::new(index)),
        "l" => Target::Link(LinkId::new(index)),
        _ => Target::Ear(index),
    })
}
