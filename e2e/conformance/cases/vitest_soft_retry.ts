import { onlyOnce, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { expect, test } from "./runner.mjs";

test(
  "fails softly each time",
  { retry: 1 },
  withT((t) => {
    onlyOnce(t);
    note("ran");
    expect.soft(1).toBe(2);
  }),
);
