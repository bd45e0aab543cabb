// Equality on the values of real libraries, on classes as real compilers build them, and under the
// asymmetric matchers and fake timers of real runners.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { bun, executables, root, stripTypes, succeed, tool } from "../dev/runtimes.ts";

const cwd = `${root}e2e/values`;

const commands = {
  deno: [executables.deno, "run", "-A", "--no-config", "--node-modules-dir=manual"],
  node: [executables.node20, stripTypes],
  bun: [executables.bun],
};

function rightPairs(output: string): number {
  return Number(/(\d+) pairs are right/.exec(output)?.[1] ?? assert.fail(output));
}

Deno.test("no wrong verdict on the values of libraries, nor on compiled classes", async (t) => {
  const built = await Deno.makeTempDir();
  try {
    await succeed([executables.node20, "compilers.mjs", built], { cwd });
    for (const [name, command] of Object.entries(commands)) {
      await t.step(name, async () => {
        const { stdout } = await succeed([...command, "verdicts.mjs", built], { cwd });
        assert.ok(rightPairs(stdout) >= 1700, stdout);
      });
    }
  } finally {
    await Deno.remove(built, { recursive: true });
  }
});

for (const [name, command] of Object.entries(commands)) {
  Deno.test(`no option makes different values of a library equal, on ${name}`, async () => {
    const { stdout } = await succeed([...command, "option_verdicts.mjs"], { cwd });
    assert.ok(rightPairs(stdout) >= 20, stdout);
  });

  Deno.test(`a date made under fake timers is a Date, on ${name}`, async () => {
    const { stdout } = await succeed([...command, "fake_timers.mjs"], { cwd });
    assert.equal(stdout, "dates are dates\n");
  });
}

for (const name of ["deno", "node"] as const) {
  Deno.test(`the asymmetric matchers of Jest and Sinon decide, on ${name}`, async () => {
    const { stdout } = await succeed([...commands[name], "jest_matchers.mjs"], { cwd });
    assert.equal(stdout, "the matchers decide\n");
  });
}

Deno.test("the asymmetric matchers and fake timers of Vitest work", async () => {
  const { output } = await succeed([executables.node20, tool("vitest/vitest.mjs"), "run"], { cwd });
  assert.match(output, /Tests +4 passed/);
});

Deno.test("the asymmetric matchers and fake timers of Bun work", async () => {
  const { output } = await succeed(bun.test([`${cwd}/bun_matchers.mjs`, `${cwd}/bun_timers.mjs`]), {
    cwd,
  });
  assert.match(output, / 4 pass\n/);
});

Deno.test("the fake timers of Jest, and the matchers and mocks of jest-mock-extended, work", async () => {
  const jest = [executables.node20, "--experimental-vm-modules", tool("jest/bin/jest.js")];
  const { output } = await succeed([...jest, "--config=jest.config.json"], { cwd });
  assert.match(output, /Tests: +3 passed/);
});

const browser = ["/usr/bin/chromium", "/usr/bin/google-chrome"].find((path) => existsSync(path));

Deno.test("no wrong verdict on the nodes of a browser", { ignore: !browser }, async () => {
  const dir = await Deno.makeTempDir();
  try {
    const bundle = ["build", "browser.mjs", "--format=iife", `--outfile=${dir}/page.js`];
    await succeed([executables.bun, ...bundle], { cwd });
    const page = '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>';
    await Deno.writeTextFile(`${dir}/page.html`, page);
    const { stdout } = await succeed([
      browser!,
      "--headless",
      "--no-sandbox",
      // The page is a file, and the browser is to reach nothing else.
      "--disable-background-networking",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND",
      `--user-data-dir=${dir}/profile`,
      "--dump-dom",
      pathToFileURL(`${dir}/page.html`).href,
    ]);
    assert.ok(rightPairs(stdout) >= 60, stdout);
  } finally {
    await Deno.remove(dir, { recursive: true });
  }
});
