// Run by `tester_test.ts` under `deno test` with no permission, and with only those named.

import { assert, Spy, type T, withT } from "../../mod.ts";

function isOdd(t: T, have: number): boolean {
  t.helper();
  if (have % 2 !== 0) return true;
  t.errorf("expected %d to be odd", have);
  return false;
}

Deno.test(
  "isOdd reports an even number",
  withT((t) => {
    const spy = new Spy(t).expectError().expectLogEqual("expected 2 to be odd").close();
    assert(t).false(isOdd(spy, 2));
  }),
);

Deno.test("tempDir", withT((t) => t.tempDir())); // @tempDir

Deno.test("setenv", withT((t) => t.setenv("TESTER_E2E", "1"))); // @setenv
