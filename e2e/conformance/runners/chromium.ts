// Vitest's browser mode, in the Chromium on the PATH or in $CHROMIUM.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Runner } from "../runner.ts";
import { runners } from "../runners.ts";

function executable(): string {
  const found = Deno.env.get("CHROMIUM") ?? Deno.env.get("PATH")!.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (found) return found;
  throw new Error("Chromium is needed: install it, or put its path in CHROMIUM");
}

/** The runner, for the cases that import nothing of Node's. */
export function chromium(): Runner {
  const launchOptions = { executablePath: executable(), args: ["--disable-gpu", "--disable-quic"] };
  const text = `import { playwright } from "@vitest/browser-playwright";
    const provider = playwright(${JSON.stringify({ launchOptions })});
    const browser = { enabled: true, headless: true, screenshotFailures: false, provider };
    const instances = [{ browser: "chromium" }];
    export default { server: { fs: { strict: false } }, test: { browser: { ...browser, instances } } };`;
  const vitest = runners.find(({ adapter }) => adapter === "vitest")!;
  return {
    ...vitest,
    name: "Chromium",
    config: { "vitest.config.mjs": text },
    inBrowser: true,
    // Its notes are in the output, under headings of another form.
    manyCases: undefined,
  };
}
