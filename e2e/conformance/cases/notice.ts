import { Notice, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

function notice(subject: string): Notice {
  const first = new Notice("expected %s to match", subject).setTrail("a.b")
    .want(1).have(2);
  const second = new Notice("expected more").append("lines", "one\ntwo");
  return Notice.join(first, second)!;
}

test("throws a notice", () => {
  throw new Notice("expected %s to match", "single").want(3).have(4).append(
    "late",
    "row",
  );
});

test("throws joined notices", () => {
  throw notice("joined");
});

test(
  "throws them in withT",
  withT(() => {
    throw notice("wrapped");
  }),
);
