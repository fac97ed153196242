//! Text, tables and drawings, and the areas that hold them.

use leptos::prelude::*;

use super::flow::live;
use crate::math::network::Point;
use crate::presentation::bidi::in_reading_order;
use crate::presentation::drawing::svg::{self, Medium};
use crate::presentation::drawing::{Figure, Shape};
use crate::presentation::words::Sentence;

pub fn section(title: impl Into<String>, content: impl IntoAny) -> AnyView {
    fn build(title: String, content: AnyView) -> AnyView {
        view! {
            <section>
                <h2>{title}</h2>
                {content}
            </section>
        }
        .into_any()
    }
    build(title.into(), content.into_any())
}

pub fn row(items: impl IntoIterator<Item = AnyView>) -> AnyView {
    let items: Vec<AnyView> = items.into_iter().collect();
    view! { <div class="row">{items}</div> }.into_any()
}

pub fn aside(text: impl Into<String>) -> AnyView {
    let text = in_reading_order(&text.into());
    view! { <p class="aside">{text}</p> }.into_any()
}

pub fn facts(rows: Vec<(&'static str, String)>) -> AnyView {
    let rows = rows.into_iter().map(|(term, value)| {
        view! {
            <div>
                <dt>{term}</dt>
                <dd>{in_reading_order(&value)}</dd>
            </div>
        }
    });
    view! { <dl class="facts">{rows.collect_view()}</dl> }.into_any()
}

/// The first cell of each row is its heading.
pub fn table(caption: &'static str, heads: &[&str], rows: Vec<Vec<String>>) -> AnyView {
    let heads = heads.iter().map(|&head| view! { <th scope="col">{head.to_owned()}</th> }).collect_view();
    let row = |mut cells: Vec<String>| {
        let rest = cells.split_off(1).into_iter().map(|cell| view! { <td>{in_reading_order(&cell)}</td> });
        view! {
            <tr>
                <th scope="row">{cells.pop().map(|cell| in_reading_order(&cell))}</th>
                {rest.collect_view()}
            </tr>
        }
    };
    view! {
        <table aria-label=caption>
            <thead>
                <tr>{heads}</tr>
            </thead>
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

/// The strip under the canvas: a sentence that screen readers announce, and some controls.
pub fn strip(say: impl Fn() -> Sentence + Send + Sync + 'static, controls: AnyView) -> AnyView {
    let said = Memo::new(move |_| say());
    view! {
        <div class="strip">
            <p class="sentence" role="status" aria-live="polite" tabindex="0">
                {live(move || Some(sentence(said.get())))}
            </p>
            {controls}
        </div>
    }
    .into_any()
}

/// Text in which the two trees' names have their colours.
pub fn coloured(text: &str) -> AnyView {
    let (mut pieces, mut plain) = (Vec::new(), String::new());
    for word in in_reading_order(text).split_inclusive(' ') {
        let bare = word.trim_end_matches([' ', ',', '.', ':', ';']);
        let class = ["blue", "red"].into_iter().find(|colour| bare.eq_ignore_ascii_case(colour));
        if let Some(class) = class {
            pieces.push((std::mem::take(&mut plain), Some(view! { <span class=class>{bare.to_owned()}</span> })));
        }
        plain += if class.is_some() { &word[bare.len()..] } else { word };
    }
    pieces.push((plain, None));
    pieces.into_any()
}

pub fn sentence(Sentence { lead, rest }: Sentence) -> AnyView {
    (view! { <strong>{in_reading_order(&lead)}</strong> }, " ", coloured(&rest)).into_any()
}

/// A drawing that scales to its box. With no title it is decoration.
pub fn drawing(title: &str, size: Point, shapes: &[Shape]) -> AnyView {
    let (label, hidden) =
        (Some(title.to_owned()).filter(|title| !title.is_empty()), title.is_empty().then_some("true"));
    let (area, markup) =
        (format!("0 0 {} {}", svg::Short(size.x), svg::Short(size.y)), svg::fragment(shapes, Medium::Page));
    let (width, height) = (size.x as u32, size.y as u32);
    view! {
        <svg
            class="drawing"
            role="img"
            aria-label=label
            aria-hidden=hidden
            viewBox=area
            width=width
            height=height
            inner_html=markup
        ></svg>
    }
    .into_any()
}

pub fn figure(figure: &Figure) -> AnyView {
    drawing(&figure.title, figure.size, &figure.shapes)
}
