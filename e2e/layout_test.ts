// The shape of the package: what it imports, and that its two manifests agree.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import { e2eFolders, isSource, libraryFiles } from "../scripts/layout.ts";
import { executables, root, succeed } from "../dev/runtimes.ts";

const manifest = (file: string) => JSON.parse(Deno.readTextFileSync(root + file));
const deno = manifest("deno.json");
const npm = manifest("package.json");

/** What each directory may import besides its own files. */
const MAY_IMPORT: Record<string, string[]> = {
  "mod.ts": ["assert", "tester", "check", "notice", "dump", "jsontype"],
  assert: ["tester", "check", "notice", "dump", "internal"],
  tester: ["check", "notice", "dump", "internal"],
  check: ["notice", "dump", "internal"],
  notice: ["dump", "internal"],
  dump: ["internal"],
  jsontype: ["internal"],
  internal: [],
  lint: [],
};

/** Each file that the exports reach, with what it imports as written, types and `import()` too. */
async function importGraph(): Promise<Map<string, string[]>> {
  const base = pathToFileURL(root).href;
  const graph = new Map<string, string[]>();
  for (const entry of Object.values<string>(deno.exports)) {
    const { modules } = JSON.parse(
      (await succeed([executables.deno, "info", "--json", entry])).stdout,
    );
    for (const { specifier, dependencies = [], error } of modules) {
      assert.equal(error, undefined);
      const imports = dependencies.map((dependency: { specifier: string }) => dependency.specifier);
      graph.set(specifier.replace(base, ""), imports);
    }
  }
  return graph;
}

const graph = await importGraph();

Deno.test("the exports reach every source file, and nothing outside the package", () => {
  assert.deepEqual(
    [...graph.keys()].sort(),
    libraryFiles().filter(isSource).sort(),
  );
  assert.deepEqual(
    [...graph.values()].flat().filter((path) => !/^\.\.?\//.test(path)),
    [],
  );
});

Deno.test("imports point down the layout only", () => {
  const layer = (path: string) => path.split("/")[0]!;
  const upward = [...graph].flatMap(([file, imports]) =>
    imports.map((path) => posix.join(posix.dirname(file), path))
      .filter((path) => ![layer(file), ...MAY_IMPORT[layer(file)]!].includes(layer(path)))
      .map((path) => `${file} imports ${path}`)
  );
  assert.deepEqual(upward, []);
});

Deno.test("no files import each other in a circle", () => {
  const finished = new Set<string>();
  const visit = (file: string, above: string[]): void => {
    assert.ok(!above.includes(file), [...above.slice(above.indexOf(file)), file].join(" imports "));
    if (finished.has(file)) return;
    for (const path of graph.get(file)!) {
      visit(posix.join(posix.dirname(file), path), [...above, file]);
    }
    finished.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
});

Deno.test("the tooling folders import nothing from e2e/", async () => {
  const folders = ["bench", "compat", "dev", "scripts"];
  const listing = [
    "git",
    "ls-files",
    "--cached",
    "--others",
    "--exclude-standard",
    ...folders,
  ];
  const files = (await succeed(listing)).stdout.split("\n")
    .filter((file) => /\.(?:ts|mjs)$/.test(file) && existsSync(root + file));
  assert.ok(files.includes("scripts/layout.ts"));
  const relativeImport = /\b(?:from |import |import\()["`](\.[^"`]*)/g;
  const wrong = files.flatMap((file) =>
    [...Deno.readTextFileSync(root + file).matchAll(relativeImport)]
      .map(([, path]) => posix.join(posix.dirname(file), path!))
      .filter((path) => path.startsWith("e2e/"))
      .map((path) => `${file} imports ${path}`)
  );
  assert.deepEqual(wrong, []);
});

Deno.test("deno.json, package.json and the build agree on name, version and exports", () => {
  for (const key of ["name", "version", "license"]) {
    assert.equal(npm[key], deno[key], key);
  }
  const exports = Object.entries<string>(deno.exports);
  assert.deepEqual(
    npm.exports,
    Object.fromEntries(
      exports.map(([name, path]) => [name, `./dist/${path.slice(2, -3)}.js`]),
    ),
  );
  assert.deepEqual(
    manifest("scripts/tsconfig.dist.json").files,
    exports.map(([, path]) => `.${path}`),
  );
});

Deno.test("all runtimes test with one fast-check", () => {
  assert.equal(
    deno.imports["fast-check"],
    `npm:fast-check@${npm.devDependencies["fast-check"]}`,
  );
});

Deno.test("no lock file names a registry", () => {
  for (const folder of [".", ".ci", "scripts/mutate", "scripts/windows", ...e2eFolders()]) {
    const packages = Object.values<object>(
      manifest(`${folder}/package-lock.json`).packages,
    );
    assert.deepEqual(
      packages.filter((entry) => "resolved" in entry),
      [],
      folder,
    );
  }
});
