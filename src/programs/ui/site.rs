//! The site that the page came from: its other files, and whether it has been deployed anew. `www/boot.js` does the work.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = earmarkSite)]
extern "C" {
    #[wasm_bindgen(js_name = file, catch)]
    async fn fetch_file(name: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_name = reloadIfOutdated)]
    async fn ask_to_reload() -> JsValue;

    /// Whether this tab has just been reloaded because it was from an older deployment.
    #[wasm_bindgen(js_name = wasUpdated)]
    pub fn was_updated() -> bool;
}

/// Reloads a tab that is from an older deployment, since the site's files no longer fit it. Says whether it is one.
pub async fn reload_if_outdated() -> bool {
    ask_to_reload().await.is_truthy()
}

/// The file that `www/index.html` lists with the ID `file-NAME`. `None` if it cannot be fetched.
pub async fn file(name: &str) -> Option<Vec<u8>> {
    let fetched = fetch_file(name).await;
    if fetched.is_err() {
        reload_if_outdated().await;
    }
    Some(js_sys::Uint8Array::new(&fetched.ok()?).to_vec())
}
