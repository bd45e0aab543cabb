// The pairs of the classes in compiled_classes.mjs, in every build that compilers.mjs wrote.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { contentOf } from "../../assert/golden/content.ts";
import { alike, unreadable, varies } from "./pair.mjs";

/** The pairs by the name of the build, and the list of queries that each build has started. */
export async function compiledPairs(folder) {
  const groups = {}, queries = [];
  for (const file of readdirSync(folder)) {
    const build = await import(pathToFileURL(`${folder}/${file}`).href);
    queries.push(build.queries);
    for (const [name, Type] of Object.entries(build.showing)) {
      const isStored = "bytes" in contentOf(new Type(1));
      // Only equals() tells those apart, so no golden file can.
      assert.equal(isStored, name !== "equals", `${file}: a golden file of ${name}`);
    }
    groups[file] = [
      ...Object.entries(build.showing).map(([name, Type]) => varies(name, (n) => new Type(n))),
      ...Object.entries(build.open).map(([name, Type]) => alike(name, () => new Type())),
      // Loose Babel keeps private fields in properties, where they can be compared.
      ...file.startsWith("babel-loose") ? [] : [unreadable("Sealed", () => new build.Sealed(1))],
    ];
  }
  return { groups, queries };
}
