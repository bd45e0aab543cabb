import { type StartedT, startT } from "@wanthave/testing";
import { afterEach, beforeEach, describe, test } from "./runner.mjs";

let t: StartedT;

describe("an end that is not awaited", () => {
  beforeEach((context: object) => t = startT(context));
  afterEach(() => void t.end());

  test("fails", () => {
    t.error("still counts"); // <unawaited>
  });
});

describe("an end in an outer suite", () => {
  afterEach(() => t.end());

  describe("with hooks of its own", () => {
    beforeEach((context: object) => t = startT(context));
    afterEach(() => {});

    test("fails", () => {
      t.error("still counts"); // <outer>
    });
  });
});
