// Lets Node 20 run TypeScript: `node --import ./dev/strip_types.mjs`. Types become blanks, so every
// line and column stays where it is in the source, as with the stripping built into newer Nodes.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { register } from "node:module";
import process from "node:process";
import { isMainThread } from "node:worker_threads";

// Node runs the hooks below on a thread of their own, where this file is loaded a second time.
if (isMainThread) register(import.meta.url);

// Installed with the runtimes themselves; see runtimes.ts.
const tools = new URL("../e2e/node_modules/", import.meta.url);

// Loading the TypeScript parser takes most of a second, and each test file is a process.
const cache = new URL(".cache/strip_types/", tools);

export async function load(url, context, next) {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".ts")) return next(url, context);
  const text = readFileSync(new URL(url), "utf8");
  const cached = new URL(createHash("sha256").update(text).digest("hex"), cache);
  if (!existsSync(cached)) {
    const { default: strip } = await import(
      new URL("ts-blank-space/out/index.js", tools)
    );
    const stripped = strip(text, (node) => {
      throw new SyntaxError(`${url}: not erasable: ${text.slice(node.pos, node.end).trim()}`);
    });
    const draft = new URL(`${cached}.${process.pid}`);
    mkdirSync(cache, { recursive: true });
    writeFileSync(draft, stripped);
    renameSync(draft, cached);
  }
  return { format: "module", source: readFileSync(cached, "utf8"), shortCircuit: true };
}
