// The README's code runs with the other doc examples. This keeps its output true as well.

import assert from "node:assert/strict";
import { screenshot } from "../scripts/screenshot.ts";
import { Project } from "../dev/project.ts";
import { executables, oldest, root, run, tool, typeCheck } from "../dev/runtimes.ts";

const readme = Deno.readTextFileSync(`${root}README.md`);
const blocks = (language: string) =>
  [...readme.matchAll(new RegExp(`^\`\`\`${language}(?: ignore)?\\n([^]*?)^\`\`\``, "gm"))].map((
    [, text],
  ) => text!);
const example = (word: string) =>
  blocks("ts").find((code) => code.includes(word))!.replace("Deno.test", "test");
const [blindSpot, sideBySide] = blocks("text");

const WRONG_PRICE = `
import { expect, test } from "vitest";
import { must } from "@wanthave/testing";
const order = (price) => ({ items: [{ sku: "tea", price: 450 }, { sku: "jam", price }] });
const [want, have] = [order(350), order(300)];
test("ours", () => must.equal(want, have));
test("theirs", () => expect(have).toEqual(want));
`;

Deno.test("what the README shows", async (t) => {
  using project = new Project();
  await project.installTarball();
  project.link("vitest");
  const vitest = (file: string, code: string, env = {}) => {
    project.write(file, code);
    const command = [executables.nodeCurrent, tool("vitest/vitest.mjs"), "run", "--globals", file];
    return run(command, { cwd: project.path, env });
  };

  await t.step("is what noBlindSpots says without the line", async () => {
    const code = example("noBlindSpots").replace(/.*must\.contain.*\n/, "");
    const { output } = await vitest("blind.test.ts", code);
    assert.ok(output.includes(`:\n${blindSpot!.replace(/^(?=.)/gm, "    ")} ❯`), output);
  });

  await t.step("is what Vitest prints for must.equal and for toEqual", async () => {
    const { output } = await vitest("price.test.ts", WRONG_PRICE);
    const [ours, theirs] = [...output.matchAll(/^AssertionError: ([^]*?)\n+ ❯/gm)]
      .map(([, text]) => text!.split("\n"));
    const left = ["must.equal(want, have)", "", ...ours!];
    const right = ["expect(have).toEqual(want)", "", ...theirs!];
    const rows = right.map((line, i) => `${(left[i] ?? "").padEnd(30)} │ ${line}`.trimEnd());
    assert.equal(sideBySide, `${rows.join("\n")}\n`);
  });

  await t.step("is what an update writes into an empty inline()", async () => {
    const filled = example("inline(");
    const empty = filled.replace(/inline\(`[^]*`\)/, "inline()");
    assert.notEqual(empty, filled);
    const { code, output } = await vitest("pin.test.ts", empty, { WANTHAVE_UPDATE: "1" });
    assert.equal(code, 0, output);
    assert.equal(Deno.readTextFileSync(`${project.path}/pin.test.ts`), filled);
  });

  await t.step("is a matcher that runs and compiles on Vitest", async () => {
    const source = example("asMatcher");
    const { code, output } = await vitest("port.test.ts", source);
    assert.equal(code, 0, output);
    await project.succeed(typeCheck("typescript-current", project.write("port.ts", source)));
  });

  await t.step("is a matcher that the oldest Vitest declares in Assertion", async () => {
    project.link("vitest", oldest("vitest"), "oldest");
    const compile = (code: string) =>
      run(typeCheck("typescript-current", project.write("oldest/port.ts", code)), {
        cwd: project.path,
      });
    const source = example("asMatcher");
    assert.match((await compile(source)).output, /'toBePort' does not exist/);
    const { code, output } = await compile(
      source.replace("interface Matchers", "interface Assertion"),
    );
    assert.equal(code, 0, output);
  });
});

Deno.test("the README's picture is what `deno task screenshot` draws", async () => {
  assert.equal(Deno.readTextFileSync(`${root}docs/failure.svg`), await screenshot());
});
