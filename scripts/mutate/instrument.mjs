// Prints, as JSON, Stryker's mutants of the files given and its instrumented form of each file.

import { readFileSync } from "node:fs";
import process from "node:process";
import { Instrumenter } from "@stryker-mutator/instrumenter";

const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
const files = process.argv.slice(2).map((name) => ({
  name,
  content: readFileSync(name, "utf8"),
  mutate: true,
}));
const options = { plugins: null, excludedMutations: [], ignorers: [] };
console.log(JSON.stringify(await new Instrumenter(silent).instrument(files, options)));
