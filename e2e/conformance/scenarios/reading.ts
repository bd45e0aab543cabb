// What a person sees of a failure: the excerpt, the annotation, the diff and the colours.

import assert from "node:assert/strict";
import { given, on, type Scenarios } from "../report.ts";

export const scenarios: Scenarios = {
  top_frame({ ends, runner, at, raw, output }) {
    ends({ failed: 1 });
    assert.match(raw, new RegExp(`${at("blamed")}:\\d+:\n`));
    if (!on(runner, "node", "mocha", "ava")) {
      assert.ok(output.includes("isTwo(t, 31337); // <blamed>"));
    }
    const frames = output.match(/^(?:at|❯|›) .*(?:\.[jt]s|ext:.*):\d+.*/gm);
    assert.ok(frames?.[0]?.includes(at("blamed")), frames?.[0]);
    assert.doesNotMatch(output, /ext:core|@wanthave\/testing\/dist|^\+ .*31337|actual:/m);
  },

  annotation: given({
    only: ["vitest", "bun"],
    env: { GITHUB_ACTIONS: "true" },
    flags: { vitest: ["--reporter=github-actions"] },
  }, ({ at, raw }) => {
    const locations = Array.from(
      raw.matchAll(/^::error file=[^,]*?(case\.test\.ts),.*?line=(\d+)/gm),
      ([, file, line]) => `${file}:${line}`,
    );
    assert.deepEqual(locations, [at("error"), at("must")]);
  }),

  foreign_diff({ ends, output }) {
    ends({ failed: 3 });
    for (const who of ["expect", "chai", "node"]) {
      assert.match(output, new RegExp(`^[-+].*wanted by ${who}`, "m"));
      assert.match(output, new RegExp(`^[-+].*had by ${who}`, "m"));
    }
    assert.ok(output.split("\n").every((line) => line.length < 300));
  },

  capture: given({ passes: true }, ({ ends }) => ends({ passed: 1 })),

  colour: given({ env: { NO_COLOR: "", FORCE_COLOR: "1" }, needsHost: true }, ({ raw }) => {
    assert.ok(raw.includes('\x1b[32m"the \x1b[7mred\x1b[27m\\u001b[31m fox"'));
    assert.ok(raw.includes('\x1b[31m"the \x1b[7mtan\x1b[27m\\u001b[31m fox"'));
    assert.ok(raw.includes("\x1b[2m    a log"));
  }),

  terminal: given(
    {
      only: ["deno", "node", "bun", "vitest", "jest", "mocha", "playwright"],
      onTerminal: true,
      env: { TERM: "xterm" },
      needsHost: true,
    },
    ({ raw }) => {
      assert.ok(raw.includes("\x1b[7mred\x1b[27m"));
    },
  ),

  huge({ ends, shows, output }) {
    ends({ failed: 2 });
    shows("trail: [40000].name");
    assert.match(output, /stderr: "the cause"/);
    assert.ok(output.length < 20_000, `${output.length} characters`);
  },
};
