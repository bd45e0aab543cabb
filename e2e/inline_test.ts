// Inline wants under the real runners, whose compilers and source maps decide the positions.

import assert from "node:assert/strict";
import { readFileSync, utimesSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Project } from "../dev/project.ts";
import { executables, root, run, succeed, tool } from "../dev/runtimes.ts";
import { runners } from "./conformance/runners.ts";

const project = new Project();
addEventListener("unload", () => project[Symbol.dispose]());
await project.installTarball();
for (const name of ["vitest", "tsx", "@types/node"]) project.link(name);

const { bun, deno, node20 } = executables;
const UPDATE = { WANTHAVE_UPDATE: "1" };

interface Setup {
  command: string[];
  /** The line that declares `test`. */
  head: string;
  config?: Record<string, string>;
}

const known = (name: string, head: string): Setup => ({
  ...runners.find((runner) => runner.name === name)!,
  head,
});
const NODE_TEST = 'import { test } from "node:test";';
const SETUPS = {
  Deno: known("Deno.test", "const test = Deno.test;"),
  "node:test with tsx": { command: [node20, "--import=tsx", "--test"], head: NODE_TEST },
  Bun: known("bun:test", 'import { test } from "bun:test";'),
  Vitest: known("Vitest", 'import { test } from "vitest";'),
  Jest: known("Jest", ""),
  Mocha: known("Mocha", "const test = it;"),
} satisfies Record<string, Setup>;

let count = 0;

/** A new folder that holds `files`. */
function folderWith(files: Record<string, string>) {
  const name = `suite${count++}`, cwd = `${project.path}/${name}`;
  const write = (file: string, text: string) => project.write(`${name}/${file}`, text);
  for (const [file, text] of Object.entries(files)) write(file, text);
  return { cwd, write, read: (file: string) => readFileSync(`${cwd}/${file}`, "utf8") };
}

/** `«old→new»` marks each argument that an update is to change. */
const before = (text: string) => text.replace(/«([^]*?)→[^]*?»/g, "$1");
const after = (text: string) => text.replace(/«[^]*?→([^]*?)»/g, "$1");

const IMPORT =
  'import { assert, inline, inline as want, must, Spy, type T, withT } from "@wanthave/testing";';

const places = (head: string) =>
  `${IMPORT} const first = inline(«→1»);
${head}

interface Row { text: string; want: number }

const rows: Row[] = [
	{ text: "é😀中中中中中中中中中中", want: inline(«→12») }, { text: "ab", want: want(«0→2») },
	{ text: "", want: inline<number>(«7→0») },
];

function hasLength(t: T, want: number, text: string): void {
	t.helper();
	assert(t).equal(want, [...text].length);
}

test("rows", withT((t) => {
	for (const { text, want } of [...rows].reverse()) hasLength(t, want, text);
}));

test("a helper's message", withT((t) => {
	const spy = new Spy(t).expectFatal().expectLogEqual(inline(«→\`\\
expected values to be equal:
  want: 1
  have: 2\`»)).close();
	spy.capture(() => hasLength(spy, 1, "ab"));
}));

test("one line", async () => {
	await 0;
	must.equal([first, inline(«→2»), inline(«→3»)], [1, 2, 3]);
	must.equal(inline({
		a: 1, // Stays.«→
		b: new Date("1970-01-01T00:00:00.000Z"),»
	}), { a: 1, b: new Date(0) });
});
`;

const pinned = readFileSync(`${root}assert/inline/testdata/format_v1.txt`, "utf8").split(/^# /m)
  .slice(1).map((section) => /^(\w+)\ninline\(([^]*)\)\n$/.exec(section)!);

const forms = (head: string) =>
  `import { inline, must } from "@wanthave/testing";
import { Buffer } from "node:buffer";
import { samples } from "./samples.ts";
${head}

${
    pinned.map(([, name, text]) =>
      `test("${name}", () => { must.equal(inline(«→${text}»), samples.${name}); });`
    ).join("\n")
  }
`;
const samples = readFileSync(`${root}dev/inline_samples.ts`, "utf8");

const asOnWindows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

for (const [name, { command, head, config }] of Object.entries<Setup>(SETUPS)) {
  Deno.test(`${name}: fails, updates, passes, and then changes nothing`, async () => {
    const marked = { "a.test.ts": asOnWindows(places(head)), "b.test.ts": forms(head) };
    const { cwd, read, write } = folderWith({ ...config, "samples.ts": samples });
    for (const [file, text] of Object.entries(marked)) write(file, before(text));
    const step = async (env: Record<string, string>, passes: boolean, state: typeof after) => {
      const { code, output } = await run([...command, "./a.test.ts", "./b.test.ts"], { cwd, env });
      assert.equal(code === 0, passes, output);
      for (const [file, text] of Object.entries(marked)) assert.equal(read(file), state(text));
      return output;
    };
    assert.match(await step({}, false, before), /inline\(\) has no value yet/);
    assert.match(await step(UPDATE, true, after), /inline: updated a\.test\.ts:1\n/);
    await step({}, true, after);
    assert.doesNotMatch(await step(UPDATE, true, after), /inline: updated/);
  });
}

Deno.test("what is written type-checks, and still matches after deno fmt and Prettier", async () => {
  const text = after(forms(NODE_TEST));
  const { cwd, read } = folderWith({
    "samples.ts": samples,
    "a.test.ts": after(places(NODE_TEST)),
    "deno.test.ts": text,
    "prettier.test.ts": text,
  });
  const flags = "--noEmit --strict --skipLibCheck --allowImportingTsExtensions --types node " +
    "--target es2022 --module nodenext a.test.ts deno.test.ts";
  await succeed([node20, tool("typescript/bin/tsc"), ...flags.split(" ")], { cwd });
  await succeed([deno, "fmt", "deno.test.ts"], { cwd });
  const prettier = [
    `${root}e2e/inline/node_modules/prettier/bin/prettier.cjs`,
    "--single-quote",
    "--write",
  ];
  await succeed([node20, ...prettier, "prettier.test.ts"], { cwd });
  const files = ["deno.test.ts", "prettier.test.ts"];
  for (const file of files) assert.notEqual(read(file), text);
  await succeed([...SETUPS["node:test with tsx"].command, ...files], { cwd });
});

Deno.test("a .tsx file is updated", async () => {
  const text = `/** @jsxRuntime classic */ /** @jsx h */ ${IMPORT}
const h = (tag: string, _: null, text: string): string => tag + text;
Deno.test("renders", () => { const p = <p>it's (</p>; must.equal(inline(«→"pit's ("»), p); });`;
  const { cwd, read } = folderWith({ "a.test.tsx": before(text) });
  await succeed([...SETUPS.Deno.command, "a.test.tsx"], { cwd, env: UPDATE });
  assert.equal(read("a.test.tsx"), after(text));
});

// Deno and Vitest give the second test file the code that they compiled before the first update.
// The three lines that it adds put the call in `b` where the one in `c` was.
const SHARED = `import { inline, must } from "@wanthave/testing";
export function a() {
  must.equal(inline(), "1\\n2\\n3");
}
export function b() {
  must.equal(inline(), "first");
}
export function c() {
  must.equal(inline(), "second");
}
`;

for (const [name, flags] of [["Deno", []], ["Vitest", ["--no-file-parallelism"]]] as const) {
  Deno.test(`${name}: a file that another test file has updated is refused`, async () => {
    const { command, head } = SETUPS[name];
    // Whichever file runs first calls `a`.
    const test = `import { existsSync, writeFileSync } from "node:fs";
import { a, c } from "./shared.ts";
${head}
test("t", () => { if (existsSync("ran")) return c(); writeFileSync("ran", ""); a(); });`;
    const { cwd, read } = folderWith({ "shared.ts": SHARED, "1.test.ts": test, "2.test.ts": test });
    const { code, output } = await run([...command, ...flags], { cwd, env: UPDATE });
    assert.notEqual(code, 0);
    assert.match(output, /not updated: the file has changed since[^]*paste: inline\("second"\)/);
    assert.equal(read("shared.ts"), SHARED.replace("inline()", "inline(`\\\n1\n2\n3`)"));
  });
}

Deno.test("Deno needs no permission to compare, and names the one that an update lacks", async () => {
  const text = `${IMPORT}\nDeno.test("t", () => { must.equal(inline(1), Deno.args.length + 1); });`;
  const { cwd, read } = folderWith({ "a.test.ts": text });
  const test = [deno, "test", "--no-check", "a.test.ts"];
  await succeed(test, { cwd });
  for (const [granted, lacking] of [[[], "read"], [["--allow-read"], "write"]] as const) {
    const { output } = await run([...test, ...granted, "--", "--update"], { cwd });
    assert.match(output, new RegExp(`needs --allow-${lacking}[^]*paste: inline\\(2\\)`));
    assert.equal(read("a.test.ts"), text);
  }
  await succeed([...test, "--allow-read", "--allow-write", "--", "--update"], { cwd });
  assert.equal(read("a.test.ts"), text.replace("inline(1)", "inline(2)"));
});

Deno.test("a switch that a test turns on writes nothing where a failure is expected", async () => {
  const text = `${IMPORT}
must.throws(() => JSON.parse("{"));
Deno.env.set("WANTHAVE_UPDATE", "1");
await must.rejects(async () => { await 0; must.equal(inline(1), 2); });`;
  const { cwd, read } = folderWith({ "a.ts": text });
  for (const env of [{}, UPDATE]) await succeed([deno, "run", "-A", "a.ts"], { cwd, env });
  assert.equal(read("a.ts"), text);
});

Deno.test("compiled code updates its source, unless the source map is stale", async () => {
  const text = `import { inline, must } from "@wanthave/testing";

must.equal(inline(«→1»), 1);
must.equal(inline(«→2»), 2);
`;
  const { cwd, read, write } = folderWith({ "a.ts": before(text) });
  const flags = "--noCheck --sourceMap --target es2022 --module nodenext a.ts".split(" ");
  await succeed([node20, tool("typescript/bin/tsc"), ...flags], { cwd });
  const options = { cwd, env: UPDATE }, mapped = [node20, "--enable-source-maps", "a.js"];

  await succeed([
    bun,
    "build",
    "--target=bun",
    "--sourcemap=linked",
    "--outdir=out",
    "--packages=external",
    "a.ts",
  ], { cwd });

  // The first call's position is now that of the second.
  const moved = before(text).replace("\n\n", "\n");
  write("a.ts", moved);
  const assertRefused = async () => {
    for (const command of [mapped, [deno, "run", "-A", "a.js"], [bun, "out/a.js"]]) {
      assert.match((await run(command, options)).output, /not updated: .*the source map is stale/);
      assert.equal(read("a.ts"), moved);
    }
  };
  await assertRefused();
  // An edit just after a build can get the same time as the build.
  for (const file of ["a.ts", "a.js", "out/a.js"]) utimesSync(`${cwd}/${file}`, 1.5e9, 1.5e9);
  await assertRefused();

  utimesSync(write("a.ts", before(text)), 1e9, 1e9);
  await succeed(mapped, options);
  assert.equal(read("a.ts"), after(text));
});

for (const name of ["Vitest", "Jest", "Bun"] as const) {
  const { command, head, config } = SETUPS[name];
  const start = `${IMPORT}\n${head.replace("test }", "expect, test }")}\n`;

  Deno.test(`${name}: -u updates inline wants, and moves no snapshot of the runner's`, async () => {
    const above = `${start}test("t", () => {
  expect(1).toMatchInlineSnapshot(\`«0→1»\`);
  must.equal(inline(«→\`\\\n1\n2\`»), "1\\n2");
  expect(() => must.equal(inline(1), 2)).toThrow();
  const want = inline(1), compare = () => must.equal(want, 2);
  expect(compare).toThrow();
});
`;
    const below = `${start}test("t", () => {
  must.equal(inline(«→\`\\\n1\n2\`»), "1\\n2");
  expect(1).toMatchInlineSnapshot(\`1\`);
  expect(2).toMatchInlineSnapshot(\`2\`);
});
`;
    const files = { "above.test.ts": before(above), "below.test.ts": before(below) };
    const { cwd, read } = folderWith({ ...config, ...files });
    const { output } = await run([...command, "./above.test.ts", "./below.test.ts", "-u"], { cwd });
    assert.equal(read("above.test.ts"), after(above), output);
    assert.match(output, /not updated: the runner may write an inline snapshot further down/);
    assert.equal(read("below.test.ts"), before(below));
    await succeed([...command, "./above.test.ts", "./below.test.ts"], { cwd, env: UPDATE });
    assert.equal(read("below.test.ts"), after(below));
  });
}

Deno.test("Vitest: an early attempt of vi.waitFor writes nothing, nor does test.fails", async () => {
  const text = `${IMPORT}\nimport { test, vi } from "vitest";
test("t", async () => {
  let count = 0;
  await vi.waitFor(() => must.equal(inline(3), ++count), { timeout: 60_000 });
});
test.fails("a known bug", () => must.equal(inline(1), 2));`;
  const { cwd, read } = folderWith({ "a.test.ts": text });
  await succeed(SETUPS.Vitest.command, { cwd, env: UPDATE });
  assert.equal(read("a.test.ts"), text);
});

Deno.test("Deno: a test file that is edited before its turn is refused", {
  ignore: Deno.build.os !== "linux",
}, async () => {
  const test = (names: string) =>
    `${IMPORT}\n${[...names].map((name) => `const ${name} = () => inline();\n`).join("")}
Deno.test("t", () => { must.equal(a(), "for a"); });`;
  const { cwd, read } = folderWith({
    "1.test.ts": `Deno.writeTextFileSync("2.test.ts", ${JSON.stringify(test("ba"))});
      await new Promise((resolve) => setTimeout(resolve, 50));`,
    "2.test.ts": test("ab"),
  });
  const { output } = await run(SETUPS.Deno.command, { cwd, env: UPDATE });
  assert.match(output, /not updated: the file has changed since it was loaded/);
  assert.equal(read("2.test.ts"), test("ba"));
});

Deno.test("of two processes that update one file, each writes or is refused", async () => {
  const places = (name: string) => `must.equal(inline(), "${name}");\n`.repeat(200);
  // Both have loaded the file before either writes.
  const text = `${IMPORT}
import { existsSync, writeFileSync } from "node:fs";
writeFileSync(process.argv[2], "");
while (!existsSync("a") || !existsSync("b"));
if (process.argv[2] === "a") {\n${places("a")}} else {\n${places("b")}}`;
  const { cwd, read } = folderWith({ "shared.mjs": text.replace(" type T,", "") });
  const start = (name: string) => run([node20, "shared.mjs", name], { cwd, env: UPDATE });
  for (const [i, { output }] of (await Promise.all([start("a"), start("b")])).entries()) {
    const written = read("shared.mjs").split(`inline("${"ab"[i]}")`).length - 1;
    assert.equal(output.split("inline: updated").length - 1, written);
    if (written < 200) assert.match(output, /not updated: the file has changed/);
  }
});

Deno.test("Mocha with tsx: watch mode updates a test file that is edited", async () => {
  const test = (want: string, have: number) =>
    `import { inline, must } from "@wanthave/testing";
it("t", () => { must.equal(inline(${want}), ${have} as number); });`;
  // Mocha reloads only CommonJS.
  const { cwd, read, write } = folderWith({ "package.json": "{}", "a.test.ts": test("", 1) });
  const flags = ["--require=tsx/cjs", "--watch", "--watch-files=a.test.ts", "a.test.ts"];
  const mocha = new Deno.Command(executables.nodeCurrent, {
    args: [tool("mocha/bin/mocha.js"), ...flags],
    cwd,
    env: UPDATE,
    stdout: "null",
    stderr: "null",
  }).spawn();
  const becomes = async (text: string) => {
    for (let i = 0; i < 600 && read("a.test.ts") !== text; i++) await setTimeout(100);
    assert.equal(read("a.test.ts"), text);
    await setTimeout(1000); // The run that the update itself starts.
  };
  try {
    await becomes(test("1", 1));
    // The second is a text that has run before, as after an undo.
    for (const [want, have] of [["1", 2], ["", 1]] as const) {
      write("a.test.ts", test(want, have));
      await becomes(test(`${have}`, have));
    }
  } finally {
    mocha.kill();
    await mocha.status;
  }
});
