// The npm package is bundled. It must offer what the source does, and stay fit to read.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Project } from "../dev/project.ts";
import { root, tool } from "../dev/runtimes.ts";

const ts = createRequire(import.meta.url)(tool("typescript"));
const { name, exports } = JSON.parse(readFileSync(`${root}deno.json`, "utf8"));
const subpaths = Object.entries<string>(exports);

/** The exports of a module, and of the namespaces in it, with the name of each function. */
function outline(value: unknown): unknown {
  if (typeof value === "function") return `function ${value.name}`;
  if (Object.prototype.toString.call(value) !== "[object Module]") return typeof value;
  return Object.fromEntries(Object.entries(value!).map(([key, each]) => [key, outline(each)]));
}

Deno.test("the bundle", async (t) => {
  using project = new Project();
  await project.installTarball();
  const built = (source: string) =>
    join(project.path, "node_modules", name, "dist", source.replace(/ts$/, "js"));
  const load = (path: string) => import(pathToFileURL(path).href);

  await t.step("has the exports of the source, under their own names", async () => {
    for (const [subpath, source] of subpaths) {
      const [have, want] = [await load(built(source)), await load(join(root, source))];
      assert.deepEqual({ [subpath]: outline(have) }, { [subpath]: outline(want) });
    }
  });

  await t.step("is the one home of what every subpath but lint exports", async () => {
    const all = await load(built("mod.ts"));
    const known = new Set([all, all.check, all.jsontype].flatMap(Object.values));
    for (const [subpath, source] of subpaths.filter(([subpath]) => subpath !== "./lint")) {
      const own = Object.entries(await load(built(source))).filter(([, each]) => !known.has(each));
      assert.deepEqual(own, [], subpath);
    }
  });

  await t.step("has short lines", () => {
    const code = readFileSync(built("mod.ts"), "utf8");
    const long = code.split("\n").filter((line) => line.length > 400 && !/^export \{/.test(line));
    assert.deepEqual(long, []);
  });

  await t.step("gives editors a doc comment for every export of every subpath", () => {
    const imports = subpaths.map(([subpath]) => `import "${name}${subpath.slice(1)}";`);
    const file = project.write("all.ts", imports.join("\n"));
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
    const checker = program.getTypeChecker();
    const bare = program.getSourceFile(file).statements.flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
        .map((each) => each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each)
        .filter((each) => !(each.flags & ts.SymbolFlags.ValueModule))
        .filter((each) => each.getDocumentationComment(checker).length === 0)
        .map((each) => `${moduleSpecifier.text}: ${each.name}`)
    );
    assert.deepEqual(bare, []);
  });
});
