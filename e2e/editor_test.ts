// What an editor shows for the installed package, asked of TypeScript's language service.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as checks from "../check/checks.ts";
import { where } from "../check/mod.ts";
import { Project } from "../dev/project.ts";
import { tool } from "../dev/runtimes.ts";

const ts = createRequire(import.meta.url)(tool("typescript"));

Deno.test("what is derived from a check shows its doc comment and type parameters", async () => {
  using project = new Project();
  await project.installTarball();
  const names = Object.keys(checks);
  const uses = names.flatMap((name) =>
    ["check", "assert(t)", "verify(t)", "must"].map((owner) => `${owner}.${name};`)
  ).concat(Object.keys(where).map((name) => `check.where.${name};`));
  const source = [
    'import { assert, check, must, type T, verify } from "@wanthave/testing";',
    "declare const t: T;",
    ...uses,
  ].join("\n");
  const file = project.write("hover.ts", source);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
    getScriptVersion: () => "1",
  });
  const hover = (use) => {
    const info = service.getQuickInfoAtPosition(file, source.indexOf(`${use};`) + use.length - 1);
    return {
      doc: ts.displayPartsToString(info.documentation),
      isGeneric: info.displayParts.some(({ kind }) => kind === "typeParameterName"),
    };
  };

  for (const name of names) {
    const { doc, isGeneric } = hover(`check.${name}`);
    assert.notEqual(doc, "", name);
    for (const use of [`assert(t).${name}`, `verify(t).${name}`, `must.${name}`]) {
      // Each overload of these two has a comment of its own, which says what it returns.
      if (name === "throws" || name === "rejects") assert.match(hover(use).doc, /^Checks /, use);
      else assert.equal(hover(use).doc, doc, use);
      if (isGeneric) assert.ok(hover(use).isGeneric, use);
    }
    if (!Object.hasOwn(where, name)) continue;
    const placed = hover(`check.where.${name}`).doc;
    assert.ok(placed.startsWith(name === "throws" ? "Checks that `fn` throws" : doc), name);
  }
  assert.ok(hover("check.equal").isGeneric);
});
