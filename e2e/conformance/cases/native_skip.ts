import { withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

interface Context {
  skip?(): void;
}

test(
  "errs and then calls the runner's own skip",
  withT(function (this: Context, t, context?: Context) {
    t.error("still counts"); // <error>
    (context ?? this)?.skip?.();
  }),
);
