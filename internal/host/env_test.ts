import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { envFlag, readEnv, replaceEnv, replaceIn } from "./env.ts";

test("a flag is on for 1 and true only", () => {
  for (const value of ["1", "true", "TRUE", "", "0", "false", "10", "01"]) {
    const restore = replaceEnv("ENV_TEST", value);
    const seen = [readEnv("ENV_TEST") ?? "", envFlag("ENV_TEST")];
    restore();
    assert.deepEqual(seen, [value, ["1", "true", "TRUE"].includes(value)]);
  }
  assert.deepEqual([readEnv("ENV_TEST"), envFlag("ENV_TEST")], [undefined, false]);
  assert.equal(readEnv("toString"), undefined);
});

test("each copy of the environment gets its own value back", () => {
  const copies = [{ A: "" }, {}];
  const restore = replaceIn(copies, "A", "1");
  assert.deepEqual(copies, [{ A: "1" }, { A: "1" }]);
  restore();
  assert.deepEqual(copies, [{ A: "" }, {}]);
});
