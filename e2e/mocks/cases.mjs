// What the checks of calls must do with any mock. `make(object, name)` puts a library's mock in a method's place.

import assert from "node:assert/strict";
import { check, must } from "@wanthave/testing";

export function exercise(make, clear) {
  const mailer = { send: () => "sent" };
  const mock = make(mailer, "send");
  must.calls([], mock);

  mailer.send("ann", { retries: 2 });
  mailer.send();
  must.calls([["ann", { retries: 2 }], []], mailer.send);
  must.calls([[], [check.where.type("string"), { retries: 2 }]], mock, {
    unordered: true,
  });
  assert.equal(
    check.calls([["ann", { retries: 3 }], []], mock).message,
    "expected the mock to have these calls:\n  trail: [0][1].retries\n   want: 3\n   have: 2",
  );
  assert.equal(check.calls([["ann", { retries: 2 }]], mock).trail, "[1]");
  assert.match(
    check.not(check.calls([], mailer)).header,
    /^misuse: a mock of /,
  );

  must.callCount(2, mock);
  must.calledWith(["ann", { retries: 2 }], mock);
  must.lastCalledWith([], mock);
  assert.equal(check.callCount(1, mock).message, "expected 1 call, but the mock had 2");
  assert.equal(check.calledWith(["ann", { retries: 3 }], mock).trail, "[1].retries");
  assert.equal(check.lastCalledWith(["ann", { retries: 2 }], mock).trail, "[0]");

  if (clear === undefined) return;
  clear(mock);
  must.calls([], mock);
}
