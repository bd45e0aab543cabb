import assert from "node:assert/strict";
import { test } from "../../../dev/test.ts";
import { served } from "./source_map.ts";

/** A page whose server sends `text` for every module. */
function page(text: string) {
  const XMLHttpRequest = function () {
    return { open() {}, send() {}, responseText: text };
  };
  return { location: { origin: "http://localhost:1" }, XMLHttpRequest };
}

test("a position in a served module is followed back through its inline map", () => {
  // Line 1 is from 3:1. On line 3, column 1 is from 20:5 and column 9 from 19:3.
  const map = { sources: ["a.ts"], sourcesContent: ["source"], mappings: "AAEA;;AAiBI,QADF,C" };
  const host = page(
    `code\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}\n`,
  );
  const at = (line, column) =>
    served("http://localhost:1/@fs/a%20b.ts?v=1", { line, column }, host);
  assert.deepEqual(at(1, 7), { file: "/a b.ts", line: 3, column: 1, source: "source" });
  assert.deepEqual([at(3, 8), at(3, 9), at(2, 4)].map(({ line, column }) => [line, column]), [
    [20, 5],
    [19, 3],
    [2, 4],
  ]);
});

test("a module without a map keeps its position, and another server's is not fetched", () => {
  const at = { line: 1, column: 2 };
  assert.deepEqual(served("http://localhost:1/b.js", at, page("code")), {
    file: "/b.js",
    ...at,
    source: undefined,
  });
  assert.equal(served("http://localhost:2/b.js", at, page("code")), undefined);
  assert.equal(served("/b.js", at, {}), undefined);
});
