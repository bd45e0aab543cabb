import { execSync } from "node:child_process";
import { verify, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "has large values",
  withT((t) => {
    const rows = () => Array.from({ length: 50_000 }, (_, id) => ({ id, name: `user ${id}` }));
    verify(t).equal(rows(), rows().with(40_000, { id: 40_000, name: "changed" }));
  }),
);

test(
  "has a large error",
  withT(() => {
    execSync("yes output | head -c 900000; echo the cause >&2; exit 1", { stdio: "pipe" });
  }),
);
