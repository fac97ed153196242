import { readFileSync } from "node:fs";
import { type Earmark, expect, test } from "./earmark";

const fixture = (name: string) => readFileSync(`tests/fixtures/v1/${name}`, "utf8");

async function type(earmark: Earmark, text: string) {
  await earmark.press("Edit");
  await earmark.edgeList.fill(text);
  await expect(earmark.page).toHaveURL(/#doc=/);
}

const ring = (nodes: number) => Array.from({ length: nodes }, (_, node) => `n${node} n${(node + 1) % nodes}`).join("\n");

/** Opens the list of recent networks, as often as it takes for a save that is under way to show. */
async function expectRecent(earmark: Earmark, ...entries: RegExp[]) {
  await expect(async () => {
    await earmark.keys("Escape");
    await earmark.page.locator("button.network").click();
    await expect.poll(() => earmark.recent(), { timeout: 2000 }).toEqual(entries.map((entry) => expect.stringMatching(entry)));
  }).toPass({ timeout: 30_000 });
}

test("a link holds the network, root, algorithm, mode and failures", async ({ earmark }) => {
  await earmark.open();
  await earmark.openFile("square.txt", "a b\nb c\nc d\nd a\n", 4);
  await earmark.choose("Root", "c");
  await earmark.choose("Algorithm", "cost-v");
  await earmark.press("Next ear", "Fail");
  await earmark.clickNodes("b");
  const tab = await earmark.newTab(await earmark.copyLink());
  await tab.expectNodes("[data-service=failed]", "b");
  await expect(tab.page.getByRole("combobox", { name: "Root" })).toHaveValue("c");
  await expect(tab.page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("cost-v");
  await tab.press("Step");
  await tab.expectNodes("[data-on-trees]", "a b c d");
});

test("a link that is cut short says so", async ({ earmark }) => {
  await earmark.open();
  const tab = await earmark.newTab((await earmark.copyLink()).slice(0, -20));
  await expect(tab.alert).toContainText("cut short");
});

test("a network too large for a link is offered as a file", async ({ earmark }) => {
  await earmark.open();
  await earmark.openFile("ring.txt", ring(4000), 4000);
  await earmark.press("Copy link");
  expect(JSON.parse((await earmark.download("Save the file")).toString()).links).toHaveLength(4000);
});

test("a reload, and a later visit, bring the work back", async ({ earmark, page }) => {
  await earmark.open();
  await type(earmark, "a b");
  await earmark.edgeList.fill("a b\nb c");
  await page.reload();
  await earmark.expectNodes("", "a b c");
  await (await earmark.newTab()).expectNodes("", "a b c");
});

test("a reload that comes back with an older address still shows the newer work", async ({ earmark, page }) => {
  await earmark.open();
  await type(earmark, "a b");
  const older = page.url();
  await earmark.edgeList.fill("a b\nb c");
  await expect(page).not.toHaveURL(older);
  await page.addInitScript((address) => history.replaceState(null, "", address), older);
  await page.reload();
  await earmark.expectNodes("", "a b c");
});

test("neither a link nor a second tab overwrites the work", async ({ earmark, page }) => {
  await earmark.open();
  await type(earmark, "a b\nb c");
  await type(await earmark.newTab("./#sample=cube"), "p q\nq r\nr s\ns t");
  const third = await earmark.newTab();
  await third.edgeList.fill("x y");
  await third.page.reload();
  await page.reload();
  await earmark.expectNodes("", "a b c");
  await expectRecent(earmark, /^Edited Cube: 2 5$/, /: 3$/);
  await page.getByText("1 earlier version").click();
  await earmark.button(/5 nodes, 4 links/).click();
  await earmark.expectNodes("", "p q r s t");
});

test("Ctrl+Z does nothing to a drawing that is not on the screen", async ({ earmark, page }) => {
  await earmark.open();
  await type(earmark, "a b\nb c");
  for (const buttons of [["Learn"], [/One tree is fragile/], ["Compare", "Experiments"]]) {
    for (const button of buttons) await earmark.button(button).first().click();
    await earmark.keys("Control+z");
  }
  await earmark.press("Edit");
  await earmark.expectNodes("", "a b c");
  await page.locator("h1").click();
  await earmark.keys("Control+z");
  await earmark.hasNodes(14);
});

test("twenty-five visits to a large network make one entry, and storage is asked to persist", async ({ earmark, page, context }) => {
  test.slow();
  let requests = 0;
  await context.exposeFunction("asked", () => requests++);
  await context.addInitScript("if (navigator.storage) navigator.storage.persist = () => asked()");
  await earmark.open("mode=edit");
  await earmark.openFile("ring.txt", ring(3000), 3000);
  for (let visit = 1; visit <= 25; visit++) {
    await page.goto("about:blank");
    await earmark.open();
    await earmark.hasNodes(2999 + visit);
    await earmark.keys("n");
    await earmark.hasNodes(3000 + visit);
  }
  await page.goto("about:blank");
  await earmark.open("sample=cube");
  await expectRecent(earmark, /^ring: 3025 3024( \d+){18,19}$/);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(requests).toBeGreaterThan(0);
});

test("opening a file again, or only looking at it, stores no copy", async ({ earmark }) => {
  await earmark.open();
  await earmark.openFile("ring.txt", ring(5), 5);
  await expect(earmark.page).toHaveURL(/#doc=/);
  const tab = await earmark.newTab(earmark.page.url());
  await tab.choose("Algorithm", "cost-v");
  await tab.page.reload();
  await tab.openFile("ring.txt", ring(5), 5);
  await tab.page.reload();
  await expectRecent(tab, /^ring: 5$/);
});

test("an idle tab neither makes its version the latest nor brings back what was forgotten", async ({ earmark, page }) => {
  await earmark.open();
  await type(earmark, "a b");
  const [idle, other] = [await earmark.newTab(), await earmark.newTab()];
  await earmark.edgeList.fill("a b\nb c");
  await expectRecent(earmark, /: 3$/);
  await idle.press("Step", "Next step");
  await idle.page.goto("about:blank");
  await (await earmark.newTab()).expectNodes("", "a b c");

  page.once("dialog", (question) => question.accept());
  await earmark.press("Forget this network");
  await expect(page.locator(".recent")).toHaveCount(0);
  await earmark.press("Close", "Step");
  await page.reload();
  await earmark.press("Next step");
  for (const tab of [page, other.page]) await tab.goto("about:blank");
  await (await earmark.newTab()).hasNodes(14);
});

test("an embedded page leaves nothing behind", async ({ earmark, page }) => {
  await earmark.open("sample=cube&as=embed");
  await earmark.press("Next ear");
  await page.goto("about:blank");
  await earmark.open();
  await earmark.hasNodes(14);
  await expect(earmark.button("Edit")).toBeVisible();
});

test("an old release's record is taken in whenever it turns up", async ({ earmark }) => {
  await earmark.open();
  const old = await earmark.newTab();
  await old.page.evaluate((record) => localStorage.setItem("earmark.autosave.7", record), fixture("autosave.txt"));
  await expect.poll(() => old.page.evaluate(() => localStorage.length)).toBe(0);
  await expectRecent(earmark, /^Fixture: 4$/);
});

test("with storage full the warning stays, closing asks, and a reload keeps the newer version", async ({ earmark, page, context }) => {
  await earmark.open();
  await type(earmark, "a b");
  await expectRecent(earmark, /: 2$/);
  await earmark.press("Close");
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  // Chromium looks at its quota only now and then, so the refusal is made here.
  const refuse = `IDBObjectStore.prototype.put = new Proxy(IDBObjectStore.prototype.put, {
    apply(...call) { if (!window.hasRoom) throw new DOMException("", "QuotaExceededError"); return Reflect.apply(...call); } }); 0`;
  await Promise.all([page.evaluate(refuse), context.addInitScript(refuse)]);
  await earmark.edgeList.fill("a b\nb c");
  await expect(earmark.alert).toContainText("storage is full");
  const questions: string[] = [];
  page.on("dialog", (question) => (questions.push(question.type()), question.accept()));
  await page.reload();
  expect(questions).toEqual(["beforeunload"]);
  await earmark.expectNodes("", "a b c");
  await expect(earmark.alert).toContainText("storage is full");

  await earmark.download("Save as a file");
  await expect(earmark.alert).toHaveCount(0);
  await earmark.edgeList.fill("a b\nb c\nc d");
  await expect(earmark.alert).toContainText("storage is full");
  await page.evaluate("window.hasRoom = true");
  await earmark.edgeList.fill("a b\nb c\nc d\nd e");
  await expect(earmark.alert).toHaveCount(0);
  await (await earmark.newTab()).expectNodes("", "a b c d e");
});

test("blocked storage is reported, and work goes on", async ({ earmark, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
  });
  await earmark.open();
  await type(earmark, "a b");
  await expect(earmark.alert).toContainText("blocks storage");
  await earmark.expectNodes("", "a b");
});

test("exporting and opening do not cancel each other, and an export waits for its trees", async ({ earmark, page, context }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route("**/worker_bg.wasm*", (route) => held.then(() => route.continue()));
  await page.goto("./#sample=cube&algorithm=best-qop&step=end");
  await expect(earmark.sentence).toContainText("Building the trees");
  const files: Promise<string>[] = [];
  page.on("download", (download) => files.push(download.path().then((path) => readFileSync(path, "utf8"))));
  await earmark.press("Export", "DOT");
  await earmark.offer("pair.txt", "a b");
  await earmark.press("Export", "SVG");
  release();
  await earmark.hasNodes(2);
  await expect.poll(() => files.length).toBe(2);
  for (const text of await Promise.all(files)) expect(text).toMatch(/blue_voltage|blue tree/);
});

const VERSION_1: Record<string, (earmark: Earmark) => Promise<unknown>> = {
  file: (earmark) => earmark.open().then(() => earmark.openFile("file.json", fixture("file.json"), 4)),
  link: (earmark) => earmark.open(fixture("link.txt").trim()),
  autosave: async (earmark) => {
    await earmark.page.addInitScript((record) => localStorage.setItem("earmark.autosave.1", record), fixture("autosave.txt"));
    await earmark.open();
  },
};
for (const [kind, open] of Object.entries(VERSION_1)) {
  test(`a version 1 ${kind} opens`, async ({ earmark }) => {
    await open(earmark);
    await earmark.expectNodes("", "Zürich <b> 東京 alone");
    await earmark.expectNodes("[data-service=failed]", "<b>");
  });
}
