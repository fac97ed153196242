// The Web Worker's script. Trunk does not hash a worker's names, so the page's own hash follows them as a query.
importScripts(`worker.js${location.search}`);
wasm_bindgen({ module_or_path: `worker_bg.wasm${location.search}` }).catch(reportError);
