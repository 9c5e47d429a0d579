import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

const executablePath = process.env.TEST_CHROMIUM || "/usr/bin/chromium";

/** For `describe.skipIf`. Always true in CI, where a missing Chromium must fail. */
export const hasChromium = existsSync(executablePath) || process.env.CI === "true";
if (!hasChromium) console.warn("Skipping the tests in a browser: install Chromium, or set TEST_CHROMIUM.");

export const openBrowser = () =>
  chromium.launch({ executablePath, args: ["--no-proxy-server", "--disable-gpu", "--disable-background-networking"] });
