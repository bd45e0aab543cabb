import assert from "node:assert/strict";
import { test } from "../../../dev/test.ts";
import { wantsColour } from "./terminal.ts";

test("colour is for a terminal or FORCE_COLOR, and never under NO_COLOR", () => {
  const cases = [
    [{}, true, true],
    [{}, false, false],
    [{ FORCE_COLOR: "1" }, false, true],
    [{ FORCE_COLOR: "0" }, true, false],
    [{ NO_COLOR: "1" }, true, false],
    [{ NO_COLOR: "1", FORCE_COLOR: "1" }, true, false],
    [{ NO_COLOR: "" }, true, true],
  ];
  for (const [env, isTTY, want] of cases) {
    const Deno = { env: { get: (key) => env[key] }, stdout: { isTerminal: () => isTTY } };
    assert.deepEqual(
      [wantsColour({ process: { env, stdout: { isTTY } } }), wantsColour({ Deno })],
      [want, want],
    );
  }
  assert.equal(wantsColour({ process: { env: { FORCE_TTY: "true" } } }), true);
  assert.equal(wantsColour({ process: { env: { TERM: "dumb" }, stdout: { isTTY: true } } }), false);
  assert.equal(wantsColour({}), false);
});
