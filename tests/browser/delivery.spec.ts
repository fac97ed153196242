import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { BrowserContext } from "@playwright/test";
import { type Earmark, expect, test } from "./earmark";

/** The bytes of every response of the first view, gzipped. */
async function firstView(earmark: Earmark) {
  const bodies: Promise<Buffer>[] = [];
  earmark.page.context().on("response", (response) => bodies.push(response.body()));
  await earmark.open();
  const size = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`first view: ${size} bytes gzipped`);
  return size;
}

test("the first view downloads at most 750 kB gzipped", async ({ earmark }) => {
  const size = await firstView(earmark);
  test.fail(true, "This target is missed: see docs/performance.md. Once it is met, remove this line and the next test.");
  expect(size).toBeLessThanOrEqual(750_000);
});

test("while it misses that target, the first view does not grow past 980 kB", async ({ earmark }) => {
  const size = await firstView(earmark);
  expect(size).toBeGreaterThan(100_000);
  expect(size).toBeLessThanOrEqual(980_000);
});

test("earmark.html works alone from a disk, offline, with its worker and lessons", async ({ earmark, page, context }) => {
  copyFileSync("dist/earmark.html", test.info().outputPath("mailed.html"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(test.info().outputPath("mailed.html")).href);
  await earmark.press("Fail");
  await expect(page.getByRole("row", { name: /Two links/ })).toContainText("214 of 231");
  await earmark.button(/^Network Paper/).click();
  await earmark.button(/^Abilene/).click();
  await earmark.press("Map");
  await expect(page.locator(".land path")).toHaveCount(2);
  await earmark.openFile("path.txt", "a b\nb c", 3);
  await earmark.press("Learn");
  await earmark.button(/One tree is fragile/).click();
  await earmark.press("Show me");
  await expect(earmark.sentence).toContainText("✓");
});

test("the first view's files have hashed names", async ({ earmark, page }) => {
  const names: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() || names.push(request.url()));
  await earmark.open();
  expect(names.length).toBeGreaterThan(3);
  expect(names.filter((name) => !/-[0-9a-f]{12,16}(_bg)?\.\w+$/.test(name))).toEqual([]);
});

/** From now on the site is another deployment: the page's WebAssembly has a new name, and the old one is gone. */
async function deployAnew(context: BrowserContext, address: string) {
  const index = await (await context.request.get(address)).text();
  const old = index.match(/data-wasm="\.\/(.*?)"/)?.[1] ?? "";
  await context.route(address, (route) => route.fulfill({ contentType: "text/html", body: index.replace(old, "page-new_bg.wasm") }));
  await context.route("**/page-new_bg.wasm", (route) => route.fulfill({ path: `dist/${old}` }));
  await context.route(`**/${old}`, (route) => route.fulfill({ status: 404 }));
  return index;
}

test("a tab from an older deployment says so, and comes back with its work", async ({ earmark, page, context, baseURL }) => {
  await earmark.open("sample=cube&mode=edit");
  await earmark.press("Add node");
  await earmark.settled();
  await deployAnew(context, baseURL ?? "");
  await earmark.press("Compare");
  await expect(earmark.alert).toContainText("has been updated");
  await expect(page.locator("#page-script")).toHaveAttribute("data-wasm", /page-new/);
  await earmark.hasNodes(9);
  await earmark.openFile("path.txt", "a b\nb c", 3);
});

test("a cached page whose files are gone loads the new one", async ({ earmark, context, baseURL, faults }) => {
  const body = await deployAnew(context, baseURL ?? "");
  await context.route(baseURL ?? "", (route) => route.fulfill({ contentType: "text/html", body }), { times: 1 });
  await earmark.open();
  await earmark.hasNodes(14);
  expect(faults.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("the policy stops a script that is not the page's own", async ({ earmark, page, faults }) => {
  await earmark.open();
  await page.evaluate(() => document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" })));
  await expect.poll(() => faults.length).toBe(1);
  expect(faults.pop()).toContain("Content Security Policy");
  await expect(page).not.toHaveTitle("ran");
});

test("there is something to read while the page loads", async ({ page }) => {
  await page.route("**/*.wasm", () => {});
  await page.goto("./", { waitUntil: "domcontentloaded" });
  await expect(page.getByText("Two trees, one blue and one red")).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("Loading…");
});

test("a browser without WebAssembly is told so", async ({ earmark, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, "WebAssembly"));
  await page.goto("./");
  await expect(earmark.alert).toContainText("needs WebAssembly");
});

test("a panic gets a plain message, and the work is kept", async ({ earmark, page, faults }) => {
  await earmark.open("mode=edit");
  await earmark.edgeList.fill("a b\nb c");
  // Leptos panics if the browser will not make an element.
  await page.evaluate(() => Object.assign(document, { createElement: () => undefined, createElementNS: () => { throw new Error("refused"); } }));
  await earmark.press("Step");
  await expect(earmark.alert).toContainText("Your work is kept");
  faults.length = 0;
  await page.reload();
  await earmark.expectNodes("", "a b c");
});
