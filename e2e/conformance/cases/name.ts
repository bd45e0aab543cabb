import { withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { describe, test } from "./runner.mjs";

test("top level", withT((t) => note(t.name())));

describe("outer suite", () => {
  test(
    "inner test",
    withT(async (t) => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      note(t.name());
    }),
  );
});
