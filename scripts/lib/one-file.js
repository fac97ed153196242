// Packs a built site into earmark.html, which works from a disk. www/boot.js unpacks it.
//   node one-file.js FOLDER
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const [folder = "dist"] = process.argv.slice(2);

/** @param {string} name */
const read = (name) => readFileSync(join(folder, name));

/** A file's text, to go inside an element. @param {string} name */
function text(name) {
  const content = read(name).toString();
  if (/<\/(script|style)|<!--/i.test(content)) throw new Error(`${name} would end its element early`);
  return content;
}

/** @param {string} name */
const packed = (name) => gzipSync(read(name)).toString("base64");
/** @param {string} content */
const hash = (content) => `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
/** An attribute's value. Trunk writes its punctuation as character references. @param {string} tag @param {string} name */
const attribute = (tag, name) =>
  (tag.match(` ${name}="(.*?)"`)?.[1] ?? "").replace(/&#x(\w+);/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

const [STYLE, SCRIPT] = [/<link rel="stylesheet".*?>/g, /<script .*?><\/script>/g];
const page = read("index.html").toString();
const styles = (page.match(STYLE) ?? []).map((tag) => text(attribute(tag, "href"))).join("\n");

let scripts = "";
/** Each element's content, by its ID. @type {Record<string, string>} */
const files = {};
for (const tag of page.match(SCRIPT) ?? []) {
  const [id, name] = [attribute(tag, "id"), attribute(tag, "src")];
  if (id === "page-script") files["file-page-wasm"] = packed(attribute(tag, "data-wasm"));
  if (id.startsWith("file-")) files[id] = packed(name);
  else scripts += `${text(name)}\n`;
}
// A worker cannot load files from a disk, so it is made from its generated script and its WebAssembly.
files["file-worker"] = text("worker.js");
files["file-worker-wasm"] = packed("worker_bg.wasm");

const elements = Object.entries(files).map(([id, content]) => `<script type="text/plain" id="${id}">${content}</script>\n`);
const policy =
  `default-src 'none'; script-src ${hash(scripts)} 'wasm-unsafe-eval'; style-src ${hash(styles)}; ` +
  "img-src data: blob:; worker-src blob:; frame-src 'self' file:; base-uri 'none'; form-action 'none'";

writeFileSync(
  join(folder, "earmark.html"),
  page
    .replace(STYLE, "")
    .replace(SCRIPT, "")
    .replace(/default-src [^"]+/, policy)
    .replace("</head>", () => `<style>${styles}</style></head>`)
    .replace("</body>", () => `${elements.join("")}<script>${scripts}</script></body>`),
);
