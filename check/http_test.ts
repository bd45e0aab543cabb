import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

test("status reads a Response or a Node message, and leaves the body", () => {
  const response = new Response("a", { status: 404 });
  passes(check.status(404, response), check.status(200, { statusCode: 200, status() {} }));
  fails((o) => check.status(200, response, o), "expected a different status", {
    want: "200",
    have: "404",
  });
  fails((o) => check.status(200, { status: 201, url: "/a" }, o), "expected a different status", {
    want: "200",
    have: "201",
    url: '"/a"',
  });
  assert.equal(response.bodyUsed, false);
  refuses((o) => check.status("404", response, o), "a status must be an integer", '"404"');
});

test("responseOk accepts 100 to 399, and not a network error", () => {
  passes(check.responseOk({ status: 100 }), check.responseOk({ status: 399 }));
  const header = "expected a response that is not an error";
  fails((o) => check.responseOk({ status: 400, url: "/a" }, o), header, {
    want: "100 to 399",
    have: "400",
    url: '"/a"',
  });
  fails((o) => check.responseOk(Response.error(), o), header, { want: "100 to 399", have: "0" });
});

test("what has no status is a misuse", () => {
  for (const run of [check.responseOk, check.status.bind(null, 200)]) {
    for (
      const [have, given] of [[null, "null"], [{ status: NaN }, "{status: NaN}"], [
        Promise.resolve(),
        "Promise(<hidden>)",
      ]]
    ) {
      refuses((o) => run(have, o), "a response with a status is needed", given);
    }
  }
});
