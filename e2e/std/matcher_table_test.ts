import * as std from "@std/assert";
import { tryMatchers } from "../matcher_table/rows.mjs";

Deno.test("each row of docs/coming-from-js.md holds for @std/assert", async () => {
  std.assertEquals(await tryMatchers(1, std), 22);
});
