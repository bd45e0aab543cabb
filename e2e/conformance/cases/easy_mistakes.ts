import { check, Spy, verify, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "an argument that changes after the call",
  withT((t) => {
    const spy = new Spy(t, 0).expectError().ignoreLogs() // <spy>
      .expectCalls([{ method: "error", args: [{ n: 2 }] }]).close();
    const state = { n: 1 };
    spy.error(state);
    state.n = 2;
  }),
);

test(
  "a condition that never answers",
  withT(async (t) => {
    verify(t).not(await check.wait(30, () => new Promise(() => {}))); // <wait>
  }),
);
