// Starts the WebAssembly, speaks for it when it cannot, and finds the site's files for it.
// In earmark.html, an element that would name a file holds it instead: see scripts/lib/one-file.js.

(() => {
  const UPDATED = "earmark.updated";
  const element = (/** @type {string} */ id) => /** @type {HTMLScriptElement} */ (document.getElementById(id));
  const [splash, status] = [element("splash"), element("splash-status")];
  /** The page's WebAssembly, whose hashed name tells one deployment from another. earmark.html has none. */
  const pageAddress = document.getElementById("page-script")?.dataset.wasm;
  const workerQuery = `?${pageAddress?.replace(/\W/g, "")}`;

  /** @param {string} message */
  function giveUp(message) {
    status.textContent = message;
    status.setAttribute("role", "alert");
    document.body.replaceChildren(splash);
  }

  /** Runs in the page and, as text, in the worker. @param {string} base64 */
  function unpack(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    // Not Blob.stream(), which WebKit refuses to a page on a disk.
    const { readable, writable } = new DecompressionStream("gzip");
    const writer = writable.getWriter();
    writer.write(bytes);
    writer.close();
    return new Response(readable).arrayBuffer();
  }

  /** @param {string} address */
  async function download(address) {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address}: ${response.status}`);
    return response;
  }

  /** The bytes of the file that index.html lists with the ID `file-NAME`. @param {string} name */
  async function file(name) {
    const { src, text } = element(`file-${name}`);
    return src ? (await download(src)).arrayBuffer() : unpack(text);
  }

  function workerAddress() {
    const { src, text } = element("file-worker");
    if (src) return src + workerQuery;
    const start = `wasm_bindgen({ module_or_path: (${unpack})("${element("file-worker-wasm").text}") }).catch(reportError);`;
    return URL.createObjectURL(new Blob([text, "\n", start], { type: "text/javascript" }));
  }

  /** When this tab last reloaded itself for a new deployment. It is 0 if it has not, or if storage is blocked. */
  let updatedAt = 0;
  try {
    updatedAt = Number(sessionStorage.getItem(UPDATED));
    sessionStorage.removeItem(UPDATED);
  } catch {}

  /** Reloads this tab if the site has been deployed anew since it was loaded, and says whether that is so. */
  async function reloadIfOutdated() {
    if (!pageAddress) return false;
    // Asking also renews the copy of index.html that the browser has cached.
    const page = await fetch(location.href, { cache: "no-cache" }).then((response) => response.text()).catch(() => "");
    const deployed = page.match(/data-wasm="(.*?)"/)?.[1];
    if (deployed === undefined || deployed === pageAddress) return false;
    // A host whose servers disagree must not keep the tab reloading.
    if (Date.now() - updatedAt > 30_000) {
      try {
        sessionStorage.setItem(UPDATED, String(Date.now()));
      } catch {}
      location.reload();
    }
    return true;
  }

  async function start() {
    document.querySelector("meta[name=earmark-worker]")?.setAttribute("content", workerAddress());
    // Some hosts do not know the type, and browsers insist on it.
    const typed = (/** @type {Response} */ { body }) => new Response(body, { headers: { "Content-Type": "application/wasm" } });
    await wasm_bindgen({ module_or_path: pageAddress ? download(pageAddress).then(typed) : file("page-wasm") });
  }

  /** @param {unknown} error */
  async function explain(error) {
    if (status.getAttribute("role") === "alert") return;
    if (await reloadIfOutdated()) {
      status.textContent = "Earmark has been updated. If the new version does not appear, reload the page.";
    } else if (error instanceof WebAssembly.CompileError || (!pageAddress && typeof DecompressionStream !== "function")) {
      giveUp("This browser is too old for Earmark, or the page's files are damaged. Any work saved here is untouched.");
    } else {
      giveUp("Earmark could not be loaded. Check the connection, and reload the page. From a disk, open earmark.html.");
    }
  }

  addEventListener("earmark-started", () => splash.remove());
  addEventListener("earmark-panicked", () =>
    giveUp("Earmark has hit a fault of its own, and stopped. Your work is kept in this browser: reload the page to go on."),
  );
  // For src/programs/ui/site.rs.
  Object.assign(window, { earmarkSite: { file, reloadIfOutdated, wasUpdated: () => updatedAt > 0 } });

  if (typeof WebAssembly === "object") start().catch(explain);
  else giveUp("Earmark needs WebAssembly, which this browser lacks or has turned off. Any work saved here is untouched.");
})();
