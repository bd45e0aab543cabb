// Which files of the checkout are the library, and which are its unit tests.

import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

const directories = ["assert", "check", "dump", "internal", "jsontype", "lint", "notice", "tester"];

/** The TypeScript files at or under `path`, relative to the root, sorted. */
export function filesUnder(path: string): string[] {
  if (!existsSync(join(root, path))) throw new Error(`no such file or directory: ${path}`);
  if (path.endsWith(".ts")) return [path];
  return readdirSync(join(root, path), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(path, name).replaceAll("\\", "/"))
    .sort();
}

export function isTest(path: string): boolean {
  return path.endsWith("_test.ts");
}

export function isSource(path: string): boolean {
  return !isTest(path) && !path.endsWith("_types.ts");
}

/** The library's files with the tests beside them. */
export function libraryFiles(): string[] {
  const top = readdirSync(root).filter((name) => name.endsWith(".ts"));
  return [...top, ...directories].flatMap(filesUnder);
}

/** The tests that run on every runtime: those at or under `paths`, or with no path all of them. */
export function portableTests(paths: string[]): string[] {
  const given = paths.flatMap((path) => filesUnder(relative(root, resolve(path))));
  const files = paths.length > 0 ? given : [...libraryFiles(), ...filesUnder("compat")];
  if (!files.some(isTest)) throw new Error(`no *_test.ts file in ${paths.join(", ")}`);
  return files.filter(isTest);
}

/** Every test file outside e2e/: what `deno task test:unit` runs. */
export function unitTests(): string[] {
  const skipped = /^(?:\..*|node_modules|e2e|dist|coverage)$/;
  const walk = (folder: string): string[] =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter(({ name }) => !skipped.test(name))
      .flatMap((entry) =>
        entry.isDirectory() ? walk(`${folder}${entry.name}/`) : folder + entry.name
      );
  return walk("").filter(isTest).sort();
}

/** The files that the npm package is built from. */
export function packageInputs(): string[] {
  const build = ["package.json", "scripts/bundle.mjs", "scripts/tsconfig.dist.json"];
  return [...libraryFiles().filter(isSource), "LICENSE", "README.md", ...build];
}

/** The folders of the end-to-end tests that have npm packages of their own. */
export function e2eFolders(): string[] {
  return ["e2e", ...readdirSync(join(root, "e2e")).map((name) => `e2e/${name}`)]
    .filter((folder) => existsSync(join(root, folder, "package-lock.json")));
}
