import { type StartedT, startT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { afterEach, beforeEach, test } from "./runner.mjs";

let t: StartedT;

beforeEach((context?: object) => void (t = startT(context)));
afterEach(() => t.end());

test("skips", () => {
  t.cleanup(async () => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    note("cleanup");
  });
  t.skip("not today");
});

test("follows", () => note("next"));
