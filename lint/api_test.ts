import assert from "node:assert/strict";
import * as checks from "../check/checks.ts";
import { runtime, test } from "../dev/test.ts";
import { CHECKS } from "./api.ts";

test("the table has every check", () => {
  assert.deepEqual(Object.keys(checks).filter((name) => !Object.hasOwn(CHECKS, name)), []);
});

test("the table says which checks are async, and where have stands", async () => {
  const url = import.meta.resolve("../check/checks.ts");
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["doc", "--json", url] })
    .output();
  const { symbols } = JSON.parse(new TextDecoder().decode(stdout)).nodes[url];

  const declared = Object.keys(checks).map((name) => {
    const all = symbols.find((symbol) => symbol.name === name).declarations.map(({ def }) => def);
    const overloads = all.length > 1 ? all.filter(({ hasBody }) => !hasBody) : all;
    const positions = overloads.map(({ params }) => {
      const named = params.findIndex(({ name }) => name === "have");
      if (named >= 0) return named;
      return params.findLastIndex(({ kind, optional }) => kind === "identifier" && !optional);
    });
    const async = overloads.some(({ returnType }) => returnType.repr === "Promise");
    return { name, have: Math.max(...positions), async };
  });
  assert.deepEqual(
    Object.keys(checks).map((name) => {
      const { have, async = false } = CHECKS[name];
      return { name, have, async };
    }),
    declared,
  );
}, { skip: runtime !== "deno" });
