//! Buttons, lists and boxes to type in.

use leptos::prelude::*;

use crate::presentation::document::Named;

/// The icon of a button that closes something.
pub const CLOSE: &str = "M4 4l8 8M12 4l-8 8";

pub fn button(label: impl Into<String>, act: impl Fn() + 'static) -> AnyView {
    styled_button("", label.into(), Box::new(act))
}

pub fn main_button(label: impl Into<String>, act: impl Fn() + 'static) -> AnyView {
    styled_button("main", label.into(), Box::new(act))
}

fn styled_button(class: &'static str, label: String, act: Box<dyn Fn()>) -> AnyView {
    view! {
        <button type="button" class=class on:click=move |_| act()>
            {label}
        </button>
    }
    .into_any()
}

/// `path` is drawn in a square of 16.
pub fn icon(path: &'static str) -> AnyView {
    view! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d=path></path>
        </svg>
    }
    .into_any()
}

/// The face of a button in the bar: its words, or on a phone its icon.
pub fn words_or_icon(words: &'static str, path: &'static str) -> AnyView {
    view! { <span class="words-or-icon">{icon(path)}<span>{words}</span></span> }.into_any()
}

pub fn icon_button(label: &'static str, path: &'static str, act: impl Fn() + 'static) -> AnyView {
    let act: Box<dyn Fn()> = Box::new(act);
    view! {
        <button type="button" class="square" aria-label=label title=label on:click=move |_| act()>
            {icon(path)}
        </button>
    }
    .into_any()
}

/// A row of buttons, of which one is pressed.
pub fn tabs<T: Named + Send + Sync>(
    label: &'static str,
    get: impl Fn() -> T + Copy + Send + Sync + 'static,
    set: impl Fn(T) + Copy + 'static,
) -> AnyView {
    let tab = |&(value, _, text): &(T, &str, &'static str)| {
        toggle(text, Box::new(move || get() == value), Box::new(move || set(value)))
    };
    let tabs: Vec<AnyView> = T::ALL.iter().map(tab).collect();
    view! {
        <div class="tabs" role="group" aria-label=label>
            {tabs}
        </div>
    }
    .into_any()
}

pub fn toggle(text: &'static str, is_on: Box<dyn Fn() -> bool + Send + Sync>, act: Box<dyn Fn()>) -> AnyView {
    view! {
        <button type="button" aria-pressed=move || is_on().to_string() on:click=move |_| act()>
            {text}
        </button>
    }
    .into_any()
}

/// An entry of a drop-down list: its group (or nothing), its value and its text.
pub type Entry = (&'static str, String, String);

pub fn select(
    label: &'static str,
    entries: Vec<Entry>,
    get: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(String) + 'static,
) -> AnyView {
    select_briefly(label, entries, Memo::new(move |_| get()), Box::new(set), |text| text)
}

/// A drop-down list with little room: it shows only the `brief` part of the chosen entry's text.
pub fn select_briefly(
    label: &'static str,
    entries: Vec<Entry>,
    get: Memo<String>,
    set: Box<dyn Fn(String)>,
    brief: fn(&str) -> &str,
) -> AnyView {
    let option = |(_, value, text): &Entry| {
        let (own, text) = (value.clone(), text.clone());
        let is_chosen = Memo::new(move |_| *get.read() == own);
        view! {
            <option value=value.clone() prop:selected=move || is_chosen.get()>
                {move || if is_chosen.get() { brief(&text) } else { &text }.to_owned()}
            </option>
        }
    };
    let group = |group: &[Entry]| match group.iter().map(option).collect_view() {
        options if group[0].0.is_empty() => options.into_any(),
        options => view! { <optgroup label=group[0].0>{options}</optgroup> }.into_any(),
    };
    let groups: Vec<AnyView> = entries.chunk_by(|a, b| a.0 == b.0).map(group).collect();
    view! {
    <label class="field">
        <span>{label}</span>
        <select aria-label=label on:change=move |event| set(event_target_value(&event))>
            {groups}
        </select>
    </label>
    }
    .into_any()
}

/// A drop-down list of all the values of a type.
pub fn select_named<T: Named + Send + Sync>(
    label: &'static str,
    get: impl Fn() -> T + Send + Sync + 'static,
    set: impl Fn(T) + 'static,
) -> AnyView {
    let entries = T::ALL.iter().map(|&(_, id, text)| ("", id.to_owned(), text.to_owned())).collect();
    select(label, entries, move || get().id().to_owned(), move |id| T::by_id(&id).into_iter().for_each(&set))
}

/// A line of text that is handed over when the user presses Enter or leaves it.
pub fn input(
    label: &'static str,
    get: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(String) + 'static,
) -> AnyView {
    fn build(label: &'static str, get: Signal<String>, set: Box<dyn Fn(String)>) -> AnyView {
        view! {
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    autocomplete="off"
                    spellcheck="false"
                    prop:value=get
                    on:change=move |event| set(event_target_value(&event))
                />
            </label>
        }
        .into_any()
    }
    build(label, Signal::derive(get), Box::new(set))
}

/// A text that is selected whole, ready to be copied.
pub fn text_to_copy(label: &'static str, text: String) -> AnyView {
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
    view! { <textarea aria-label=label rows="3" readonly autofocus on:focus=select>{text}</textarea> }.into_any()
}
