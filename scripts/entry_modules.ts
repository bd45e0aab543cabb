// Node starts a process for each test file, which then loads the library anew. To save that time,
// it is given one module for each directory, which imports that directory's test files.

import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "./layout.ts";

/** Writes the modules into `folder`, and returns their paths. `files` are relative to the root. */
export function writeEntryModules(folder: string, files: string[]): string[] {
  mkdirSync(folder, { recursive: true });
  return Array.from(Map.groupBy(files, (file) => file.split("/")[0]!), ([directory, files]) => {
    const specifiers = files.map((file) => relative(folder, root + file).replaceAll("\\", "/"));
    const path = join(folder, `${directory}.mjs`);
    writeFileSync(path, specifiers.map((text) => `import ${JSON.stringify(text)};\n`).join(""));
    return path;
  });
}
