// Debian's Firefox and WebKitGTK. Playwright drives only builds of its own, so these speak WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { type AddressInfo, Socket, connect, createServer } from "node:net";
import { expect, test } from "@playwright/test";
import { onPath } from "./paths";

/** The little that the main story needs of a browser. */
export type Driver = {
  visit(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** The value of an expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  /** A real click, at a point of the window. */
  click(x: number, y: number): Promise<unknown>;
  close(): Promise<unknown>;
};

const clickAt = (x: number, y: number) => ({
  actions: [{ type: "pointer", id: "mouse", actions: [{ type: "pointerMove", x, y }, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }] }],
});

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Debian has no geckodriver, so this speaks Firefox's own Marionette: WebDriver's commands as `LENGTH:JSON` over TCP. */
async function startFirefox(program: string): Promise<Driver> {
  const [port, profile] = [await freePort(), test.info().outputPath("profile")];
  mkdirSync(profile);
  writeFileSync(`${profile}/user.js`, `user_pref("marionette.port", ${port});`);
  const browser = spawn(program, ["--headless", "--marionette", "--no-remote", "--profile", profile], { stdio: "ignore" });
  try {
    let socket = new Socket();
    await expect(() => once((socket = connect(port, "127.0.0.1")), "connect")).toPass({ timeout: 60_000 });
    const chunks = socket.on("error", () => {})[Symbol.asyncIterator]();
    async function receive() {
      for (let bytes = Buffer.alloc(0); ; ) {
        bytes = Buffer.concat([bytes, (await chunks.next()).value]);
        const body = bytes.subarray(bytes.indexOf(":") + 1);
        if (body.length >= parseInt(bytes.toString())) return JSON.parse(body.toString());
      }
    }
    async function send(command: string, parameters = {}) {
      const message = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
      const [, , error, result] = await receive();
      if (error) throw new Error(`${command}: ${error.message}`);
      return result?.value;
    }
    // Firefox begins with a greeting.
    await receive();
    await send("NewSession");
    await send("SetWindowRect", { width: 1366, height: 860 });
    return {
      visit: (url) => send("Navigate", { url }),
      reload: () => send("Refresh"),
      evaluate: (expression) => send("ExecuteScript", { script: `return ${expression}`, args: [] }),
      click: (x, y) => send("PerformActions", clickAt(x, y)),
      close: async () => browser.kill(),
    };
  } catch (error) {
    browser.kill();
    throw error;
  }
}

/** WebKitGTK has no headless mode, so it gets a screen from Xvfb. */
async function startWebKit(driver: string): Promise<Driver> {
  const port = await freePort();
  const server = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x900x24", driver, `--port=${port}`], { detached: true, stdio: "ignore" });
  const stop = () => server.pid && process.kill(-server.pid);
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
    const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
    const post = (path: string, body = {}) => send("POST", session + path, body);
    await post("/window/rect", { width: 1366, height: 820 });
    return {
      visit: (url) => post("/url", { url }),
      reload: () => post("/refresh"),
      evaluate: (expression) => post("/execute/sync", { script: `return ${expression}`, args: [] }),
      click: (x, y) => post("/actions", clickAt(x, y)),
      close: () => send("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const OTHER_BROWSERS = [
  { name: "Firefox", program: onPath("firefox-esr", "firefox"), start: startFirefox },
  { name: "WebKit", program: onPath("WebKitWebDriver"), start: startWebKit },
];
