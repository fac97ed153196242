import { defineConfig } from "@playwright/test";
import { onPath } from "./tests/browser/paths";

/** A browser on PATH, or else Playwright's own. */
const executablePath = onPath("chromium", "chromium-browser", "google-chrome");

/** The site is tested under a sub-path, as a static host may serve it. */
const own = { port: 8471, path: "/course/earmark/" };
const address = process.env.EARMARK_ADDRESS ?? `http://127.0.0.1:${own.port}${own.path}`;

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: address,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    launchOptions: { executablePath, args: ["--disable-background-networking", "--disable-component-update"] },
  },
  webServer: process.env.EARMARK_ADDRESS
    ? undefined
    : { command: `node scripts/lib/serve.js dist ${own.port} ${own.path}`, url: address },
});
