// Puts the site together as Trunk would, so that scripts/serve need not spend five minutes compiling Trunk.
// What the site holds is said only in www/index.html and Trunk.toml.
//   node preview.js FOLDER WASM_BINDGEN FOLDER_OF_WASM_FILES
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify } from "node:util";

const [folder, bindgen, built] = /** @type {[string, string, string]} */ (process.argv.slice(2));

/** @param {string} path */
function hashedStem(path) {
  return `${parse(path).name}-${createHash("sha256").update(readFileSync(path)).digest("hex").slice(0, 16)}`;
}

/** Copies a file that index.html names into the site, and gives its address there. @param {string} name */
function publish(name) {
  const path = join("www", name);
  const published = hashedStem(path) + parse(path).ext;
  writeFileSync(join(folder, published), readFileSync(path));
  return `./${published}`;
}

/** @param {string} binary @param {string} name */
const bind = (binary, name) =>
  promisify(execFile)(bindgen, ["--target=no-modules", "--no-typescript", `--out-dir=${folder}`, `--out-name=${name}`, binary]);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const page = hashedStem(join(built, "page.wasm"));
await Promise.all([bind(join(built, "page.wasm"), page), bind(join(built, "worker.wasm"), "worker")]);

const loader = (readFileSync("Trunk.toml", "utf8").match(/^pattern_script = '(.*)'/m)?.[1] ?? "")
  .replaceAll("{base}", "./")
  .replace("{js}", `${page}.js`)
  .replace("{wasm}", `${page}_bg.wasm`);
const html = readFileSync("www/index.html", "utf8")
  .replace(/<link data-trunk rel="css" href="(.*?)">/g, (_, name) => `<link rel="stylesheet" href="${publish(name)}">`)
  .replace(/<script data-trunk(.*?) src="(.*?)"/g, (_, others, name) => `<script${others} src="${publish(name)}"`)
  .replace(/<link data-trunk rel="rust".*?>/g, (tag) => (tag.includes('data-type="main"') ? loader : ""));
if (html.includes("data-trunk")) throw new Error("www/index.html has a kind of data-trunk tag that preview.js does not know");
writeFileSync(join(folder, "index.html"), html);
