// Loads a real npm library for a unit test, on whichever runtime runs it.

import { createRequire } from "node:module";
import { runtime } from "./test.ts";

/** Deno finds it through deno.json. Node and Bun take the copy that their runners depend on. */
// deno-lint-ignore no-explicit-any
export async function library(name: "expect" | "jsdom"): Promise<any> {
  if (runtime === "deno") return await import(name);
  return createRequire(new URL("../e2e/package.json", import.meta.url))(name);
}
