//! Small services of the browser.

use leptos::prelude::{document, set_timeout, window};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, CustomEvent, Element, Event, HtmlAnchorElement, HtmlElement, Url};

pub(crate) use crate::programs::worker::clock;

pub fn random_bits() -> u64 {
    (js_sys::Math::random() * 2_f64.powi(48)) as u64
}

pub fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Whether the user points with a finger, and so has neither hovering nor keys.
pub fn is_touch() -> bool {
    matches("(pointer: coarse)")
}

/// `www/boot.js` listens for these two.
pub fn report_started() {
    announce("earmark-started");
}

pub fn report_panic(message: &str) {
    web_sys::console::error_1(&message.into());
    announce("earmark-panicked");
}

fn announce(name: &str) {
    let _ = CustomEvent::new(name).and_then(|event| window().dispatch_event(&event));
}

/// The nearest element around an event's target that matches a selector.
pub fn around(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        // SVG elements have the same method.
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Scrolls as little as will show an element.
pub fn reveal(selector: &str) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    if let Ok(Some(element)) = document().query_selector(selector) {
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

pub fn blob(text: &str, kind: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)
}

pub fn download(file_name: &str, content: &Blob) -> Result<(), JsValue> {
    let address = Url::create_object_url_with_blob(content)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(file_name);
    anchor.click();
    set_timeout(move || _ = Url::revoke_object_url(&address), std::time::Duration::from_secs(60));
    Ok(())
}

/// Says whether it worked. A page that is not served securely has no clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// The page's address with another fragment.
pub fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}

/// What follows the `#` in the page's address.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}

/// Whether this page was loaded by a reload.
pub fn was_reloaded() -> bool {
    let navigation = window().performance().map(|performance| performance.get_entries_by_type("navigation").get(0));
    navigation.is_some_and(|entry| js_sys::Reflect::get(&entry, &"type".into()).is_ok_and(|kind| kind == "reload"))
}
