// The page as a user meets it. Every test also fails on a console error or a request to another host.
import { readFileSync } from "node:fs";
import { type Locator, type Page, test as base, expect } from "@playwright/test";

export type Point = { x: number; y: number };

export class Earmark {
  readonly canvas: Locator;
  readonly sentence: Locator;
  readonly alert: Locator;
  readonly edgeList: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.locator("[data-nodes]").first();
    this.sentence = page.locator(".strip .sentence");
    this.alert = page.getByRole("alert");
    this.edgeList = page.getByRole("textbox", { name: "Edge list" });
  }

  async open(fragment = "") {
    await this.page.goto(fragment ? `./#${fragment}` : "./");
    await this.settled();
  }

  async settled() {
    await expect(this.page.locator(".app > main, main.paper").last()).toBeVisible();
    await expect(this.page.locator("[aria-busy=true], progress")).toHaveCount(0);
  }

  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });
  node = (name: string) => this.page.locator(`[data-node=${JSON.stringify(name)}]`).first();
  link = (a: string, b: string) =>
    this.page.locator(`[data-ends=${JSON.stringify(`${a} ${b}`)}], [data-ends=${JSON.stringify(`${b} ${a}`)}]`);

  async press(...names: string[]) {
    for (const name of names) await this.button(name).first().click();
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async choose(label: string, value: string) {
    await this.page.getByRole("combobox", { name: label, exact: true }).selectOption(value);
    await this.settled();
  }

  async clickNodes(names: string) {
    for (const name of names.split(" ")) await this.node(name).click();
  }

  async offer(name: string, content: string | Buffer) {
    await this.page.getByLabel("Open file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  async openFile(name: string, content: string | Buffer, nodes: number) {
    await this.offer(name, content);
    await this.hasNodes(nodes);
    await this.settled();
  }

  async hasNodes(count: number) {
    await expect(this.canvas).toHaveAttribute("data-nodes", String(count));
  }

  /** The names of the nodes that match a selector, in file order, with spaces between. */
  async expectNodes(selector: string, names: string) {
    const nodes = this.canvas.locator(`[data-node]${selector}`);
    const found = () => nodes.evaluateAll((all) => all.map((node) => node.getAttribute("data-node")).join(" "));
    await expect.poll(found).toBe(names);
  }

  async expectLinks(...ends: string[]) {
    const links = this.canvas.locator("[data-link]");
    await expect.poll(() => links.evaluateAll((all) => all.map((link) => link.getAttribute("data-ends")))).toEqual(ends);
  }

  async centre(of: Locator): Promise<Point> {
    const box = await of.boundingBox();
    if (!box) throw new Error(`${of} is not on the screen`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /** A point of the canvas, by its shares of the width and the height. */
  async spot(across: number, down: number): Promise<Point> {
    const box = await this.page.locator(".surface").first().boundingBox();
    if (!box) throw new Error("there is no canvas");
    return { x: box.x + box.width * across, y: box.y + box.height * down };
  }

  async drag(from: Point, to: Point, beforeRelease = async () => {}) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await beforeRelease();
    await this.page.mouse.up();
  }

  /** Moves one or more fingers at once, each from its first point to its second. */
  async swipe(...fingers: [Point, Point][]) {
    const browser = await this.page.context().newCDPSession(this.page);
    const at = (share: number) => fingers.map(([a, b], id) => ({ id, x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share }));
    await browser.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const share of [0.25, 0.5, 0.75, 1]) await browser.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async download(...buttons: string[]): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(...buttons)]);
    return readFileSync(await download.path());
  }

  async copyLink(): Promise<string> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.press("Copy link");
    await expect(this.page.getByText("Link copied")).toBeVisible();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** What Network ▸ Recent lists: each network's title, with its versions' counts of nodes, the latest first. */
  recent(): Promise<string[]> {
    return this.page.locator(".recent > li").evaluateAll((entries) =>
      entries.map((entry) => {
        const counts = [...entry.querySelectorAll(".version span")].map((details) => parseInt(details.textContent?.replace(",", "") ?? ""));
        return `${entry.querySelector("b")?.textContent}: ${counts.join(" ")}`;
      }),
    );
  }

  async newTab(address = "./"): Promise<Earmark> {
    const tab = new Earmark(await this.page.context().newPage());
    await tab.page.goto(address);
    await tab.settled();
    return tab;
  }
}

export const test = base.extend<{ earmark: Earmark; faults: string[] }>({
  faults: async ({ context }, use) => {
    const faults: string[] = [];
    context.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()));
    await use(faults);
    expect(faults).toEqual([]);
  },
  earmark: async ({ page, faults: _ }, use) => use(new Earmark(page)),
});

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export { expect };
