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
