import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { afterEach, before, describe, test } from "./runner.mjs";

before(withT((t) => t.log("file")));

describe("suite", () => {
  before(withT(async (t) => {
    t.log("suite");
    await t.run("in a hook", () => note("before"));
  }));
  afterEach((context: { name: string }) => note(context.name));
  test("parent", withT((t) => t.run("child", () => {})));
});
