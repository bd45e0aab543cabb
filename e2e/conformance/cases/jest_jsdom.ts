/** @jest-environment jsdom */

import { readFileSync, writeFileSync } from "node:fs";
import { assert, check, eventually, golden, sprintf, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test(
  "has no TextEncoder",
  withT(async (t) => {
    note("TextEncoder" in globalThis);
    const path = `${t.tempDir()}/a`;
    writeFileSync(path, "é");
    golden(t, path, "é");
    assert(t).contain("é", readFileSync(path));
    assert(t).json("[1]", Uint8Array.of(91, 49, 93));
    assert(t).equal<unknown>("a", Uint8Array.of(97), { loose: true });
    assert(t).equal("61", sprintf("%x", "a"));
    assert(t).notNil(check.exitCode(0, { exitCode: 1, stderr: Uint8Array.of(97) }));
    let n = 0;
    await eventually(t, { within: "30s" }, () => ++n > 2);
    assert(t, n > 3); // <condition>
  }),
);

test(
  "fails in a timer of the window's",
  withT((t) => {
    setTimeout(() => {
      assert(t).nil(0); // <timer>
    });
    return new Promise(() => {});
  }),
);
