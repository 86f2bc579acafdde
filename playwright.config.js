import { defineConfig } from "@playwright/test";
import { testLaunchOptions as launchOptions } from "./scripts/chromium.js";

// The release build, under a sub-path.
const port = process.env.TEST_PORT ?? "8471";
const baseURL = `http://127.0.0.1:${port}/some/path/`;

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  reporter: "list",
  fullyParallel: true,
  workers: "100%",
  // These are not speed tests, so the limits are generous.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: { baseURL, launchOptions, viewport: { width: 1440, height: 900 }, actionTimeout: 30_000 },
  webServer: { command: `node scripts/serve.js ${port} /some/path/`, url: baseURL },
});
