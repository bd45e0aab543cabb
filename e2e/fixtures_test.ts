// Tests the fixtures as another user, in a worker, in a second copy and with other compiler settings.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { withT } from "../tester/mod.ts";
import { executables, root, stripTypes, succeed } from "../dev/runtimes.ts";

const script = (name: string) => `${root}e2e/fixtures/${name}.ts`;

const commands = {
  deno: [executables.deno, "run", "-A"],
  node: [executables.node20, stripTypes],
  bun: [executables.bun],
};

for (const [name, command] of Object.entries(commands)) {
  Deno.test(`${name}: what is read-only in a tempDir is removed, and no link is followed`, async () => {
    const { stdout } = await succeed([...command, script("read_only")]);
    const want = {
      isRoot: false,
      errors: [],
      remains: false,
      outside: [0o500, "kept"],
    };
    assert.deepEqual(JSON.parse(stdout), want);
  });

  Deno.test(
    `${name}: two copies of the package see each other's changes to variables and properties`,
    withT(async (t) => {
      const COPY = t.tempDir();
      for (
        const path of [
          "tester",
          "check",
          "notice",
          "dump",
          "internal",
          "package.json",
        ]
      ) {
        cpSync(root + path, `${COPY}/${path}`, { recursive: true });
      }
      const { stdout } = await succeed([...command, script("two_copies")], {
        env: { COPY },
      });
      assert.deepEqual(JSON.parse(stdout), {
        errors: [
          'setenv cannot set COPIES_E2E_SET: the test "record" has set it and is still running; ' +
          "tests that set the same variable must not overlap",
        ],
        object: { a: "original" },
        variables: [],
      });
    }),
  );

  if (name === "deno") continue;
  Deno.test(`${name}: chdir says that a worker thread cannot`, async () => {
    // Node 20 cannot strip types in a worker.
    const runtime = name === "node" ? executables.nodeCurrent : executables.bun;
    const { stdout } = await succeed([runtime, script("in_worker")]);
    assert.equal(
      stdout,
      'chdir cannot enter "..": a worker thread cannot change the working directory; ' +
        'run this file in a process, as Vitest does with pool: "forks"',
    );
  });
}

Deno.test("deno: each fixture names the permission that it needs, or needs none", async () => {
  const { stdout } = await succeed([
    executables.deno,
    "run",
    script("no_permission"),
  ]);
  assert.deepEqual(stdout.trim().split("\n"), [
    'chdir cannot enter "..": it needs permission to read both directories: run with --allow-read',
    "unsetenv needs permission to unset A: run with --allow-env",
    "patch needs permission to set A: run with --allow-env",
    ...["passed", "passed", "passed"],
  ]);
});

Deno.test(
  "the declaration of use compiles with a lib that has no Disposable",
  withT(async (t) => {
    const dir = t.tempDir();
    const tsc = [executables.node20, `${root}node_modules/typescript/bin/tsc`];
    const flags = [
      "--strict",
      "--module",
      "nodenext",
      "--allowImportingTsExtensions",
    ];
    const emit = [
      "--declaration",
      "--emitDeclarationOnly",
      "--noCheck",
      "--noResolve",
      "--lib",
      "es5",
      "--rootDir",
      root,
      "--outDir",
      dir,
    ];
    await succeed(
      [
        ...tsc,
        ...flags,
        ...emit,
        ...["t", "fixtures/use"].map((file) => `${root}tester/${file}.ts`),
      ],
      { cwd: dir },
    );
    Deno.writeTextFileSync(
      `${dir}/user.ts`,
      `import { use } from "./tester/fixtures/use.js";
      export const port: number = use(null as never, { port: 1 }).port;
      // @ts-expect-error: The lib has none.
      export type Missing = Disposable;`,
    );
    await succeed([
      ...tsc,
      ...flags,
      "--noEmit",
      "--skipDefaultLibCheck",
      "--lib",
      "es2020,dom",
      "user.ts",
    ], { cwd: dir });
  }),
);
