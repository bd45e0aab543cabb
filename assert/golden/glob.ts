// Finds the files that a pattern with `*`, `?` and `**` matches.

import { entryAt, listDirectory } from "../../internal/host/files.ts";
import { isWindows } from "../../internal/host/runtime.ts";
import { ACTUAL } from "./actual.ts";

/** The matches of a pattern. Each file's path is `base + name`. */
export interface Matches {
  /** The directories before the first wildcard: empty, or ending in `/`. */
  readonly base: string;
  /** Paths below `base` with `/` between their steps, sorted by code unit. */
  readonly names: readonly string[];
}

/** Matches `pattern`. Throws if a directory that may hold a match cannot be read. */
export function glob(pattern: string): Matches {
  const text = isWindows() ? pattern.replaceAll("\\", "/") : pattern;
  const base = /^(?:[^*?]*\/)?/.exec(text)![0];
  const steps = text.slice(base.length).split(/\/+/);
  if (steps.at(-1) === "**") steps.push("*");
  const found = new Set<string>();

  /** `above` holds the directories that this `**` has passed, as a link can lead back to one. */
  function visit(directory: string, index: number, above: readonly string[]): void {
    const step = steps[index]!;
    const { names, identity } = listDirectory(base + directory || ".");
    if (above.includes(identity)) return;
    if (step === "**") visit(directory, index + 1, []);
    for (const name of /^\.\.?$/.test(step) ? [step] : names.filter(matcher(step))) {
      const path = directory + name;
      const isDirectory = entryAt(base + path) === "a directory";
      if (index === steps.length - 1) {
        if (!isDirectory) found.add(path);
      } else if (isDirectory) {
        if (step === "**") visit(`${path}/`, index, [...above, identity]);
        else visit(`${path}/`, index + 1, []);
      }
    }
  }

  visit("", 0, []);
  return { base, names: [...found].sort() };
}

/** Dot files match only a step that starts with a dot, and `.actual` files one that ends so. */
function matcher(step: string): (name: string) => boolean {
  // macOS may store an accent as a character of its own.
  const source = step.normalize().replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replaceAll("?", ".").replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${source}$`, "su");
  return (name) =>
    pattern.test(name.normalize()) &&
    (step.startsWith(".") || !name.startsWith(".")) &&
    (step.endsWith(ACTUAL) || !name.endsWith(ACTUAL));
}
