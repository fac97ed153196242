/** Starts the WebAssembly. wasm-bindgen generates one for the page, and one for the worker. */
declare function wasm_bindgen(options: { module_or_path: string | Promise<Response | ArrayBuffer> }): Promise<unknown>;

/** Exists in a worker. */
declare function importScripts(...addresses: string[]): void;
