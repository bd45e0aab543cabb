import { type StartedT, startT } from "@wanthave/testing";
import { afterEach, beforeEach, test } from "./runner.mjs";

let t: StartedT;

beforeEach((context?: object) => void (t = startT(context)));
afterEach(() => t.end());

test("skips and then fails in a cleanup", () => {
  t.cleanup(() => {
    t.error("left a mess"); // <cleanup>
  });
  t.skip("never mind");
});

test("fails and then calls the runner's own skip", function (this: unknown) {
  t.error("still counts"); // <error>
  (arguments[0] ?? this)?.skip?.();
});
